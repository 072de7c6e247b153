#' What a network may be, and how it is read
#'
#' Every analysis takes its network as `x`, and the options below by name.
#'
#' @section Networks:
#' * **A path** to a file in any format that the tool reads: edge lists, matrices, workbooks, Pajek, UCINET, GraphML
#'   and more.
#' * **A data frame** with one link in each row. The ends are the columns `source` and `target`, or `from` and `to`,
#'   or the like; else the only two beside the signs, or with a warning the only two before them.
#'   The nodes are in the order of [igraph::graph_from_data_frame()].
#' * **An adjacency matrix**, plain or from the Matrix package. Its row or column names name the nodes. A symmetric
#'   matrix is undirected. A data frame counts as one if its columns are named after its rows, or after its first
#'   column.
#' * **An igraph graph** with the edge attribute `sign`, as signnet has it. The vertex attribute `name` names the
#'   nodes.
#'
#' Without a column or attribute `sign`, the signs are in the only other one, or the only one with a name such as
#' `weight` or `rating`. They may be numbers, or words such as `"friend"` and `"enemy"`; 0 and `NA` are no link.
#' Beside signs of 1 and -1, `weighted` and `threshold` take magnitudes from a column such as `weight`.
#'
#' @section Observations:
#' With `from`, `x` is a table of votes, memberships or series: a path, a data frame, a matrix, a `ts` object, a
#' `rollcall` object of pscl, or a two-mode igraph graph. It is read as the same table in a file would be. [ties()]
#' gives the network that is built from it. For a matrix of correlations, give `observations`.
#'
#' @name heider_input
NULL

# A network is a `path`, a `table` of observations, or else `nodes` and the `source`, `target` and `value` of each link.
# `used` names the options that went into making it, which the tool does not get.
as_network <- function(x, options) {
  if (is_path(x)) {
    return(list(path = input_path(x)))
  }
  if (!is.null(options[["from"]])) {
    return(observed_network(x, options))
  }
  network <- if (inherits(x, "igraph")) {
    graph_network(x, options)
  } else if (is_adjacency(x)) {
    matrix_network(x, options)
  } else if (is.data.frame(x)) {
    frame_network(x, options)
  } else {
    refuse("x must be one path, a data frame, a matrix or an igraph graph, not an object of class ", class(x)[1], ".")
  }
  c(network, list(used = shape_options))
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
  signs <- link_values(igraph::edge_attr(graph), options, "edge attribute")
  list(
    nodes = node_set(attributes[["name"]], igraph::vcount(graph)),
    source = ends[, 1],
    target = ends[, 2],
    value = signs$value,
    directed = igraph::is_directed(graph),
    attributes = Filter(is_plain_vector, attributes[names(attributes) != "name"]),
    sends_attributes = !is.null(options[["known"]]) || !is.null(options[["export"]]),
    notes = signs$notes
  )
}

is_plain_vector <- function(x) {
  is.atomic(x) && !is.null(x) && length(dim(x)) <= 1
}
