#' What a network may be, and how it is read
#'
#' Every analysis takes its network as `x`, and the options below by name.
#'
#' @section Networks:
#' * **A path** to a file in any format that the tool reads: edge lists, matrices, workbooks, Pajek, UCINET, GraphML
#'   and more.
#' * **A data frame** with one link in each row. Its columns are chosen as those of a file are, and `source`, `target`
#'   and `sign` settle them. The nodes are in the order of [igraph::graph_from_data_frame()].
#' * **An adjacency matrix**, plain, from the Matrix package, a `dist` object or a stack of one. Its row or column
#'   names name the nodes. A symmetric matrix is undirected. A data frame may be one too.
#' * **An igraph graph** with an edge attribute such as `sign`, as signnet has it. The vertex attribute `name` names
#'   the nodes.
#' * **A `network` object** of statnet or ergm.sign.
#'
#' The signs may be numbers, or words such as `"friend"` and `"enemy"`; 0 and `NA` are no link.
#' Beside signs of 1 and -1, `weighted` takes magnitudes from a column such as `weight`.
#'
#' @section Observations:
#' With `from`, `x` is a table of votes, memberships or series: a path, a data frame, a matrix, a `ts` object, a
#' `rollcall` object of pscl, or a two-mode igraph graph. It is read as the same table in a file would be. [ties()]
#' gives the network that is built from it. For a matrix of correlations, give `observations`.
#'
#' @name heider_input
NULL

network_classes <- c("igraph", "network", "Matrix", "dist", "rollcall")

# A network is a `path`, a `table` of observations, an object to be `stored` as it is, or `fields` among which the tool
# chooses. A graph's have the `source` and `target` of each link beside them, and a matrix has one `value` for each.
# `used` names the options that went into making it, which the tool does not get, and `layout` those that it gets anew.
as_network <- function(x, options) {
  if (is_path(x)) {
    return(list(path = input_path(x)))
  }
  x <- without_long_integers(x)
  if (!is.null(options[["from"]])) {
    return(observed_network(x, options))
  }
  x <- as_one_matrix(x)
  if (inherits(x, "igraph")) {
    graph_network(x, options)
  } else if (inherits(x, "network")) {
    statnet_network(x, options)
  } else if (is_adjacency(x, options)) {
    matrix_network(x, options)
  } else if (is.data.frame(x) || is.matrix(x)) {
    table_network(x, options)
  } else if (length(dim(x)) == 3) {
    layered_network(x, options)
  } else {
    refuse("x must be one path, a data frame, a matrix or a graph, not an object of class ", class(x)[1], ".")
  }
}

is_path <- function(x) {
  is_string(x) && !is.matrix(x)
}

# The tool would take a leading - for an option or for standard input, and a leading @ for a file of arguments.
input_path <- function(path) {
  if (grepl("^[-@]", path)) file.path(".", path) else path.expand(path)
}

graph_network <- function(graph, options) {
  check_options_apply(options, "a graph", "sign")
  attributes <- igraph::vertex_attr(graph)
  ends <- igraph::as_edgelist(graph, names = FALSE)
  fields <- lapply(igraph::edge_attr(graph), as_field, nrow(ends))
  # The tool knows attributes by name alone.
  sign <- if (is.numeric(options[["sign"]])) names(fields)[match(options[["sign"]], seq_along(fields))]
  list(
    nodes = node_set(attributes[["name"]], igraph::vcount(graph)),
    source = ends[, 1],
    target = ends[, 2],
    fields = fields,
    count = nrow(ends),
    headings = names(fields),
    directed = igraph::is_directed(graph),
    attributes = Filter(is_plain_vector, attributes[names(attributes) != "name"]),
    sends_attributes = !is.null(options[["known"]]) || !is.null(options[["export"]]),
    layout = if (is_string(sign)) list(sign = sign)
  )
}

is_plain_vector <- function(x) {
  is.atomic(x) && !is.null(x) && length(dim(x)) <= 1
}
