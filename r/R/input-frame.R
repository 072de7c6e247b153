# A data frame or a matrix that the tool gets whole, and reads as it would the same table in a file.

table_options <- c("source", "target", "sign", "two_mode", "format", "where", "positive_column", "negative_column")

# `fields` are its columns, after any row names. The tool chooses among them.
table_network <- function(x, options) {
  check_options_apply(options, if (is.matrix(x)) "a matrix" else "a data frame", table_options)
  columns <- if (is.matrix(x)) lapply(seq_len(ncol(x)), function(column) x[, column]) else as.list(x)
  fields <- lapply(columns, as_field, nrow(x))
  rows <- if (is.matrix(x) || names_its_rows(x, options)) rownames(x)
  headings <- if (has_headings(x, options)) colnames(x)
  list(
    fields = if (is.null(rows)) fields else c(list(rows), fields),
    count = nrow(x),
    headings = headings,
    has_row_names = !is.null(rows),
    is_array = is.matrix(x) && is.numeric(x) && (nrow(x) != ncol(x) || is.null(rows) || !could_end_in_totals(x)),
    # Should the tool find it to be an adjacency matrix.
    nodes = if (nrow(x) == ncol(x)) node_set(rows %||% headings, nrow(x))
  )
}

# Numbers as row names are what is left of a count, unless the frame has the shape of a matrix.
names_its_rows <- function(frame, options) {
  rows <- attr(frame, "row.names")
  could_be_matrix <- isTRUE(options[["two_mode"]]) || nrow(frame) <= ncol(frame)
  is.character(rows) || (could_be_matrix && !identical(rows, seq_along(rows)))
}

# R calls the columns of a table without a header V1, V2 and so on, which matters only if an option does too.
has_headings <- function(x, options) {
  is_numbered <- identical(colnames(x), paste0("V", seq_len(ncol(x))))
  !is_numbered || any(grepl("V[0-9]", unlist(options[c(table_options, "by")]), ignore.case = TRUE))
}

# One number or text for each row. Factors, dates and truth values are known by how they print.
as_field <- function(values, count) {
  if (inherits(values, "integer64")) {
    return(long_integers(values))
  }
  if (is.list(values) && !inherits(values, "POSIXlt")) {
    values <- single_cells(values)
  }
  if (is.object(values) || !is.numeric(values)) {
    values <- as_text(if (inherits(values, "AsIs")) as.vector(values) else values)
  }
  if (length(values) == count) as.vector(values) else rep(NA_real_, count)
}

# The cells of a list as a vector; NULL if any holds several values.
single_cells <- function(cells) {
  if (!is.data.frame(cells) && all(lengths(cells) <= 1)) {
    unlist(lapply(cells, function(cell) if (length(cell) == 1 && is.atomic(cell)) as.vector(cell) else NA))
  }
}

# as.matrix() and as.vector() would take the bytes of these for reals, and so lose every negative number.
without_long_integers <- function(x) {
  if (inherits(x, "integer64") && is.array(x)) {
    return(array(long_integers(x), dim(x), dimnames(x)))
  }
  if (is.data.frame(x)) {
    is_long <- vapply(x, function(column) inherits(column, "integer64") && !is.array(column), TRUE)
    x[is_long] <- lapply(x[is_long], long_integers)
  }
  x
}

# The package bit64 keeps integers in the bytes of reals. The least stands for NA, and a negative one is a NaN.
long_integers <- function(values) {
  bytes <- writeBin(as.vector(unclass(values)), raw(), endian = "little")
  parts <- matrix(readBin(bytes, "integer", 4 * length(values), size = 2, signed = FALSE, endian = "little"), 4)
  parts[4, ] <- parts[4, ] - 65536 * (parts[4, ] >= 32768)
  numbers <- ((parts[4, ] * 65536 + parts[3, ]) * 65536 + parts[2, ]) * 65536 + parts[1, ]
  numbers[numbers == -2^63] <- NA
  plain_nan <- 2^63 - 2^51
  if (plain_nan %in% numbers) {
    warn_notes("A column is integer64 that was saved as text, which keeps only the sign of a negative number.")
    numbers[numbers %in% plain_nan] <- -1
  }
  if (all(abs(numbers) < 2^53, na.rm = TRUE)) {
    return(numbers)
  }
  if (!requireNamespace("bit64", quietly = TRUE)) {
    refuse("x holds very long integers. Install the package bit64, which can read them.")
  }
  as.character(values)
}

# The caller's nodes, once the tool has told the `ends` of the links or found a matrix.
table_nodes <- function(network, json, options) {
  labels <- labels_in(json)
  ends <- network$fields[unlist(json[["ends"]]) + 1]
  if (length(ends) == 0) {
    return(fitting_nodes(network, labels, options))
  }
  if (isTRUE(options[["two_mode"]])) {
    ends <- Map(function(mode, cells) paste(mode, as_text(unique(cells[!is.na(cells)]))), c("row", "column"), ends)
  } else if (!all(vapply(ends, is.numeric, TRUE))) {
    ends <- lapply(ends, function(cells) as_text(unique(cells)))
  }
  values <- unique(unlist(ends, use.names = FALSE))
  values <- values[!is.na(values) & !values %in% ""]
  nodes <- node_set(values, ordered = FALSE)
  # Rows that were not read add no nodes, and neither do cells that hold more than a node.
  is_partial <- any(c("where", "positive_column", "negative_column") %in% names(options))
  if (is_partial || !all(labels %in% nodes$labels)) node_set(values[nodes$labels %in% labels]) else nodes
}

# The nodes of the row names, columns or headings that hold the tool's labels, the best fitting first.
fitting_nodes <- function(network, labels, options) {
  if (all(labels %in% network$nodes$labels) && length(labels) == length(network$nodes$labels)) {
    return(network$nodes)
  }
  places <- c(Filter(could_be_nodes, network$fields), list(network$headings))
  places <- lapply(places, function(cells) unique(cells[!is.na(cells)]))
  fitting <- function(prefix) {
    spelled <- lapply(places, function(cells) sprintf("%s%s", prefix, as_text(cells)))
    misfits <- vapply(spelled, function(texts) length(texts) - 2 * sum(texts %in% labels), 0)
    values <- NULL
    for (at in order(misfits)) {
      is_new <- spelled[[at]] %in% setdiff(labels, as_text(values))
      values <- c(values, if (any(is_new)) (if (nzchar(prefix)) spelled[[at]] else places[[at]])[is_new])
    }
    values
  }
  values <- unlist(lapply(if (isTRUE(options[["two_mode"]])) c("row ", "column ") else "", fitting))
  if (length(values) > 0) node_set(values, ordered = FALSE)
}

is_whole_table <- function(network) {
  !is.null(network$fields) && is.null(network$directed)
}

# The tool counts the lines that the table would have as text.
with_row_numbers <- function(messages, network) {
  place <- regexpr("(?<=^the network), line [0-9]+", messages, perl = TRUE)
  rows <- as.numeric(sub(", line ", "", regmatches(messages, place), fixed = TRUE)) - !is.null(network$headings)
  regmatches(messages, place) <- as.character(ifelse(rows > 0, sprintf(", row %.0f", rows), ""))
  messages
}
