# A dist object, or a stack of one matrix, as a plain matrix.
as_one_matrix <- function(x) {
  if (inherits(x, "dist")) {
    return(if (is.null(attr(x, "Labels"))) unname(as.matrix(x)) else as.matrix(x))
  }
  if (length(dim(x)) > 2 && sum(dim(x) != 1) == 2) drop(x) else x
}

# Is this plainly a cell for each pair, with nothing to choose? Any other table goes to the tool whole.
is_adjacency <- function(x, options) {
  if (inherits(x, "Matrix")) {
    return(TRUE)
  }
  for_lists <- c(setdiff(table_options, c("two_mode", "format")), "by")
  if (any(for_lists %in% names(options)) || identical(options[["format"]], "edge-list")) {
    return(FALSE)
  }
  if (is.data.frame(x)) is_plain_frame(x) else is.matrix(x) && is_plain_matrix(x, options)
}

is_plain_frame <- function(frame) {
  cells <- frame[utils::tail(seq_along(frame), nrow(frame))]
  is_plain <- vapply(cells, function(column) is.numeric(column) || is.logical(column), TRUE)
  !is.null(matrix_row_names(frame)) && all(is_plain) && !could_end_in_totals(as.matrix(cells))
}

is_plain_matrix <- function(x, options) {
  if (isTRUE(options[["two_mode"]])) {
    return(!is.null(rownames(x)) || is.null(colnames(x)))
  }
  is_settled <- identical(options[["format"]], "matrix") || is.list(x) || is.complex(x)
  is_settled || (nrow(x) == ncol(x) && is_plain_square(x))
}

is_plain_square <- function(x) {
  if (!is.null(rownames(x)) && !is.null(colnames(x))) {
    is_labelled <- same_names(rownames(x), colnames(x)) || setequal(rownames(x), colnames(x))
    return(is_labelled && !could_end_in_totals(x))
  }
  # A square array may be as many links, if it is small or its columns are named.
  could_list_links <- !is.null(colnames(x)) || (ncol(x) %in% 3:4 && !all(diag(x) %in% c(0, NA, "")))
  !could_list_links || is_mirrored(x)
}

# Totals are often rounded after they were added.
could_end_in_totals <- function(cells) {
  last <- cells[nrow(cells), ]
  is.numeric(cells) && nrow(cells) > 2 && any(abs(last) > 1, na.rm = TRUE) &&
    isTRUE(all(abs(colSums(cells, na.rm = TRUE) - 2 * last) < 0.05, na.rm = TRUE))
}

# A data frame is a matrix if its columns are named after its rows, or after its first column. Otherwise NULL.
matrix_row_names <- function(frame) {
  extra <- ncol(frame) - nrow(frame)
  if (nrow(frame) == 0 || !extra %in% 0:1) {
    return(NULL)
  }
  rows <- if (extra == 0) rownames(frame) else as.character(frame[[1]])
  if (same_names(rows, utils::tail(names(frame), nrow(frame)))) rows
}

# read.csv() respells the names of columns.
same_names <- function(rows, columns) {
  identical(rows, columns) || identical(make.names(rows, unique = TRUE), columns)
}

matrix_network <- function(x, options) {
  check_options_apply(options, "a matrix", c("two_mode", if (identical(options[["format"]], "matrix")) "format"))
  if (is.data.frame(x)) {
    rows <- matrix_row_names(x)
    x <- as.matrix(x[utils::tail(seq_along(x), nrow(x))])
    rownames(x) <- rows
  }
  check_cells(x)
  if (is_on(options[["two_mode"]], "two_mode")) {
    return(two_mode_network(x, options))
  }
  x <- aligned(x)
  cells <- linked_cells(x, options)
  symmetric <- is_symmetric(cells, is_rounded = !is.null(options[["observations"]]))
  if (symmetric) {
    cells <- lapply(cells, `[`, cells$source <= cells$target)
  }
  c(cells, list(nodes = node_set(rownames(x) %||% colnames(x), nrow(x)), directed = !symmetric, used = table_options))
}

check_cells <- function(x) {
  if (is.list(x) || is.complex(x)) {
    refuse("A matrix must hold numbers or words.")
  }
}

two_mode_network <- function(x, options) {
  cells <- linked_cells(x, options)
  cells$target <- cells$target + nrow(x)
  rows <- sprintf("row %s", rownames(x) %||% seq_len(nrow(x)))
  columns <- sprintf("column %s", colnames(x) %||% seq_len(ncol(x)))
  c(cells, list(nodes = node_set(c(rows, columns)), directed = FALSE, used = table_options))
}

# The matrix with its columns in the order of its rows.
aligned <- function(x) {
  remedy <- "If rows and columns are two kinds of node, give two_mode = TRUE. Give a list of links as a data frame."
  if (nrow(x) != ncol(x)) {
    refuse("The matrix has ", nrow(x), " rows and ", ncol(x), " columns, so it is not square. ", remedy)
  }
  rows <- rownames(x)
  if (is.null(rows) || is.null(colnames(x)) || same_names(rows, colnames(x))) {
    return(x)
  }
  order <- match(rows, colnames(x))
  if (anyNA(order) || anyDuplicated(order)) {
    refuse("The matrix's rows and columns have different names. ", remedy)
  }
  x[, order, drop = FALSE]
}

# Zeros are left out unless an option gives them a sign. NA is sent, so that the tool counts it in a note.
linked_cells <- function(x, options) {
  named <- as.character(c(options[["positive"]], options[["negative"]]))
  if (any(c("0", "FALSE") %in% named)) {
    x <- as.matrix(x)
    places <- which(row(x) != col(x), arr.ind = TRUE)
  } else if (inherits(x, "Matrix")) {
    places <- Matrix::which(x != 0 | is.na(x), arr.ind = TRUE)
  } else {
    filled <- if (is.character(x)) x != "" & x != "0" else x != 0
    places <- which(filled | is.na(x), arr.ind = TRUE)
  }
  list(source = unname(places[, 1]), target = unname(places[, 2]), value = as.vector(x[places]))
}

is_symmetric <- function(cells, is_rounded) {
  by_row <- order(cells$source, cells$target)
  by_column <- order(cells$target, cells$source)
  identical(cells$source[by_row], cells$target[by_column]) &&
    identical(cells$target[by_row], cells$source[by_column]) &&
    same_values(cells$value[by_row], cells$value[by_column], is_rounded)
}

# The two halves of computed correlations, such as cov2cor() gives, may differ in their last digits.
same_values <- function(one, other, is_rounded) {
  if (!is_rounded || !is.numeric(one)) {
    return(identical(one, other))
  }
  identical(is.na(one), is.na(other)) && all(abs(one - other) < 1e-6, na.rm = TRUE)
}
