# Tables of votes, memberships and series. The tool gets them whole, and decides where their nodes are.

# `axes` are the nodes of the rows and of the columns, the likelier first. `attributes` describe the first.
observed_network <- function(x, options) {
  settled <- c("format", "sheet", "network", "delimiter", "encoding", "header", "row_names", "diagonal")
  check_options_apply(options, "an object in memory", setdiff(c(file_options, shape_options), settled))
  in_rows <- if (is.null(options[["nodes_in"]])) {
    !identical(options[["from"]], "series")
  } else {
    identical(options[["nodes_in"]], "rows")
  }
  network <- if (inherits(x, "igraph")) {
    observed_graph(x, in_rows)
  } else if (inherits(x, "rollcall")) {
    observed_roll_call(x)
  } else if (is.data.frame(x)) {
    observed_frame(x)
  } else if (is.matrix(x) || inherits(x, "Matrix")) {
    observed_matrix(x)
  } else {
    refuse(
      "With from=, x must be one path, a data frame, a matrix, several time series, a rollcall object or a two-mode ",
      "graph, not an object of class ", class(x)[1], "."
    )
  }
  network$axes <- if (in_rows) network$axes else rev(network$axes)
  network
}

observed_matrix <- function(x) {
  # The tool's limit, which must be applied before a sparse matrix is filled in.
  if (prod(dim(x)) > 250e6) {
    refuse("A table of ", nrow(x), " by ", ncol(x), " is past the limit of 250000000 cells. Take a part of it.")
  }
  x <- as.matrix(x)
  check_cells(x)
  axes <- list(row_nodes(rownames(x), nrow(x)), node_set(colnames(x), ncol(x)))
  labels <- lapply(axes, function(axis) if (!is.null(axis$names)) axis$labels)
  labels[1] <- list(if (!is.null(rownames(x))) guarded(labels[[1]]))
  list(table = matrix(as.vector(unclass(x)), nrow(x), ncol(x), dimnames = labels), axes = axes)
}

observed_frame <- function(frame) {
  columns <- lapply(frame, function(column) if (is.object(column)) as.character(column) else column)
  if (!all(vapply(frame, function(column) is_plain_vector(column) || inherits(column, "POSIXlt"), TRUE))) {
    refuse("Each column of x must hold one number or word in each row.")
  }
  across <- node_set(names(frame))
  # Some columns are not nodes, such as one of dates.
  across$is_partial <- TRUE
  cells <- lapply(columns, function(column) if (is.character(column)) guarded(column) else column)
  table <- list2DF(structure(cells, names = across$labels), nrow(frame))
  has_names <- is.character(attr(frame, "row.names"))
  rows <- row_nodes(if (has_names) rownames(frame), nrow(frame))
  if (has_names) {
    rownames(table) <- guarded(rows$labels)
  } else if (!is.null(naming <- Find(names_rows, columns))) {
    rows <- node_set(naming)
  }
  list(table = table, axes = list(rows, across), columns = columns)
}

# The tool reads a cell such as 1e3 or +1 as a number, and spells it anew unless it is plain already.
row_nodes <- function(values, count) {
  nodes <- node_set(values, count)
  is_number <- grepl("^\\s*[-+\u2212]?[0-9.,]*[0-9][0-9.,]*([eE][-+]?[0-9]+)?\\s*$", nodes$labels)
  plain <- "^([0-9]+|-[1-9][0-9]*|-?(0(?![.]0000)|[1-9][0-9]{0,6})[.][0-9]{0,7}[1-9])$"
  awkward <- is_number & !grepl(plain, nodes$labels, perl = TRUE)
  nodes$labels[awkward] <- sprintf("'%s'", nodes$labels[awkward])
  nodes
}

could_be_nodes <- function(column) {
  is.character(column) || (is.numeric(column) && all(column == round(column), na.rm = TRUE))
}

names_rows <- function(column) {
  length(column) > 3 && could_be_nodes(column) && !anyNA(column) && !anyDuplicated(column)
}

observed_roll_call <- function(x) {
  votes <- observed_matrix(x$votes)
  x$votes <- votes$table
  list(table = x, axes = votes$axes)
}

observed_graph <- function(graph, in_rows) {
  attributes <- igraph::vertex_attr(graph)
  if (is.null(attributes[["type"]]) || !all(attributes[["type"]] %in% 0:1)) {
    refuse("from= needs a two-mode graph, whose vertices all have TRUE or FALSE as their type.")
  }
  nodes <- row_nodes(attributes[["name"]], igraph::vcount(graph))
  is_row <- attributes[["type"]] == 0
  side <- function(chosen) c(lapply(nodes[c("values", "names", "labels")], `[`, chosen), ordered = TRUE)
  described <- Filter(is_plain_vector, attributes[names(attributes) != "name"])
  list(
    table = igraph::set_vertex_attr(graph, "name", value = ifelse(is_row, guarded(nodes$labels), nodes$labels)),
    axes = list(side(is_row), side(!is_row)),
    attributes = lapply(described, `[`, is_row == in_rows)
  )
}

# The tool's labels for nodes that the caller names.
observed_labels <- function(names, network) {
  axis <- Find(function(axis) any(names %in% axis$names), network$axes)
  if (is.null(axis)) {
    return(names)
  }
  places <- match(names, axis$names)
  replace(names, !is.na(places), axis$labels[places[!is.na(places)]])
}

# The nodes to which a vector of this length belongs.
axis_of_length <- function(network, count) {
  Find(function(axis) length(axis$labels) == count, network$axes) %||% network$axes[[1]]
}

# The axis or column in which the tool found its nodes. NULL if a file gave them other names.
observed_nodes <- function(network, json, names) {
  ends <- lapply(c(json[["ties"]], json[["surprising"]]), `[`, c("source", "target"))
  labels <- unique(c(labels_in(json), unlist(ends, use.names = FALSE)))
  holds_all <- function(nodes) all(labels %in% nodes$labels)
  nodes <- Find(holds_all, network$axes)
  # The rows' mere numbers may also be the ids in a long table.
  if (is.null(nodes$names)) {
    nodes <- column_of_nodes(network$columns, holds_all) %||% nodes
  }
  if (is.null(nodes) && !is.null(names) && !is_name(names)) {
    return(renamed_nodes(network, labels, lapply(name_columns(names), as_text)))
  }
  if (isTRUE(nodes$is_partial)) {
    nodes <- lapply(nodes[c("values", "names", "labels")], `[`, nodes$labels %in% labels)
  }
  nodes
}

# The labels that the tool took from these columns of names, in the order of their nodes.
renamed_nodes <- function(network, labels, columns) {
  best <- function(choices, wanted) {
    choices[[which.max(vapply(choices, function(texts) length(intersect(texts, wanted)), 0))]]
  }
  places <- c(lapply(Filter(could_be_nodes, network$columns), as_text), lapply(network$axes, `[[`, "labels"))
  keys <- best(columns, unlist(places))
  ids <- unique(best(places, keys))
  names <- rev(best(columns, labels))[match(ids, rev(keys))]
  # The tool adds its id to a name that is shared, and leaves the id to a node without one.
  spellings <- rbind(sprintf("%s (%s)", names, ids), ifelse(is.na(names) | !nzchar(names), ids, names))
  node_set(intersect(as.vector(spellings), labels))
}

column_of_nodes <- function(columns, holds_all) {
  for (column in Filter(could_be_nodes, columns)) {
    nodes <- node_set(unique(column[!is.na(column)]), ordered = FALSE)
    if (holds_all(nodes)) {
      return(c(nodes, is_partial = TRUE))
    }
  }
  NULL
}
