#' Results
#'
#' Every analysis gives a list of class `heider_COMMAND` and `heider`. Its fields are the keys of the tool's JSON in
#' snake case, such as `lower_bound`. Tables are data frames, and a value that is undefined is `NA`.
#'
#' `membership` is each node's group as the printed answer has it: the leading camps where camps were weighed, and
#' otherwise the blocks. `partition` is the tool's own key, which may be finer: the groups of the verdict in [camps()],
#' and the block model's blocks in [assess()]. Every vector over the nodes is in the vertices' own order, with their
#' names. A node that an option such as `giant` left out is `NA`.
#'
#' Among the tables are `misplaced`, the links that break balance in [frustration()]; `cells`, the links inside and
#' between the groups of `membership` in [camps()]; and `null_samples`, with a row for each random network of [test()].
#'
#' @param x,object A result.
#' @param row.names,optional,... Not used.
#' @return `print()` shows the opening of the answer, and `summary()` all of it. `as.data.frame()` gives a row for each
#'   node; for [compare()] a row for each method, for [test()] a row for each statistic, and for [predict()] its
#'   predictions, or without pairs the surprising links. For [ties()] it gives the ties, and for
#'   [batch()] and [info()] a row for each network.
#' @seealso [plot.heider()]
#' @name heider_result
NULL

# Keys whose null means that a whole part is absent. Any other null is an undefined value.
part_keys <- c(
  "camps", "strong", "weak", "relaxed", "alternative", "stability", "firmness", "optima", "transitiveTriples",
  "check", "negativity", "gives", "draws"
)

labels_in <- function(json) {
  names(json[["partition"]] %||% json[["perNode"]] %||% json[["camps"]][["partition"]])
}

as_result <- function(json, nodes) {
  convert <- switch(json$command, compare = from_comparison, frustration = from_frustration, from_object)
  result <- convert(json, nodes)
  camps <- camps_of(result)
  result$membership <- if (is.null(camps)) result[["partition"]] else camps$membership
  structure(result, nodes = nodes$values, class = c(paste0("heider_", json$command), "heider"))
}

camps_of <- function(result) {
  if (result[["command"]] == "camps") result else result[["camps"]]
}

leading_reading <- function(camps) {
  if (camps$leading == "none") camps else camps[[camps$leading]]
}

# jsonlite's own simplifying is not used, as it would turn the label "NA" into NA.
from_json <- function(value, key, nodes) {
  if (is.null(value)) {
    return(if (!key %in% part_keys) NA)
  }
  if (!is.list(value)) {
    return(value)
  }
  switch(key,
    membership = ,
    partition = by_node(value, nodes),
    negativity = ,
    gives = ,
    draws = ,
    firmness = by_node(lapply(value, as.double), nodes),
    unattached = own_nodes(value, nodes),
    rivals = lapply(value, function(rival) list(weight = rival$weight, moves = own_nodes(rival$moves, nodes))),
    predictions = tie_table(value, nodes, "negative"),
    surprising = tie_table(value, nodes, c("sign", "negative")),
    ties = tie_table(value, nodes, c("sign", "strength", "p")),
    nullSamples = samples_table(value),
    optima = node_matrix(value, nodes),
    perNode = per_node_table(value, nodes),
    elsewhere = elsewhere_table(value, nodes),
    census = data.frame(signs = names(value), as_table(value)),
    options = structure(lapply(value, unlist), names = snake_case(names(value))),
    if (is.null(names(value))) from_array(value) else from_object(value, nodes)
  )
}

from_object <- function(object, nodes) {
  fields <- Map(from_json, object, names(object), MoreArgs = list(nodes = nodes))
  structure(fields, names = snake_case(names(object)))
}

from_array <- function(items) {
  if (length(items) == 0) character() else if (is.list(items[[1]])) as_table(items) else as_column(items)
}

from_comparison <- function(json, nodes) {
  result <- from_object(json[setdiff(names(json), c("methods", "agreement"))], nodes)
  result$methods <- as_table(json$methods, setdiff(names(json$methods[[1]]), c("sizes", "partition")))
  methods <- result$methods$method
  result$partitions <- node_matrix(lapply(json$methods, `[[`, "partition"), nodes)
  colnames(result$partitions) <- methods
  result$agreement <- do.call(rbind, lapply(json$agreement, as_column))
  dimnames(result$agreement) <- list(methods, methods)
  result
}

# The misplaced links get the columns that misplaced= would save.
from_frustration <- function(json, nodes) {
  result <- from_object(json[names(json) != "misplaced"], nodes)
  # An older tool, of which the caller is warned, lists none.
  if (is.null(json[["misplaced"]])) {
    return(result)
  }
  links <- lapply(json[["misplaced"]], unlist)
  source <- match(links$source, nodes$labels)
  target <- match(links$target, nodes$labels)
  blocks <- unname(result$partition)
  result$misplaced <- list2DF(list(
    source = nodes$values[source], target = nodes$values[target], sign = as.integer(links$sign),
    source_block = blocks[source], target_block = blocks[target]
  ))
  if ("weight" %in% names(links)) {
    result$misplaced$weight <- as.double(links$weight)
  }
  result
}

samples_table <- function(columns) {
  list2DF(structure(lapply(columns, function(items) as.double(as_column(items))), names = snake_case(names(columns))))
}

snake_case <- function(keys) {
  gsub("([a-z])([A-Z])", "\\1_\\L\\2", keys, perl = TRUE)
}

as_column <- function(items) {
  items[lengths(items) == 0] <- NA
  unlist(items, use.names = FALSE)
}

as_table <- function(rows, keys = names(rows[[1]])) {
  columns <- lapply(keys, function(key) as_column(lapply(rows, `[[`, key)))
  list2DF(structure(columns, names = snake_case(keys)))
}

by_node <- function(object, nodes) {
  structure(as_column(object)[match(nodes$labels, names(object))], names = nodes$names)
}

node_matrix <- function(partitions, nodes) {
  do.call(cbind, lapply(partitions, by_node, nodes))
}

own_nodes <- function(labels, nodes) {
  nodes$values[nodes$labels %in% unlist(labels)]
}

tie_table <- function(rows, nodes, keys) {
  column <- function(key, type) vapply(rows, `[[`, type, key)
  ends <- list(source = column("source", ""), target = column("target", ""))
  nodes <- with_labels(nodes, unlist(ends))
  ends <- lapply(ends, function(labels) nodes$values[match(labels, nodes$labels)] %||% character())
  list2DF(c(ends, sapply(keys, column, 0, simplify = FALSE)))
}

per_node_table <- function(object, nodes) {
  rows <- match(nodes$labels, names(object))
  list2DF(c(list(node = nodes$values), lapply(as_table(object), `[`, rows)))
}

elsewhere_table <- function(rows, nodes) {
  table <- if (length(rows) > 0) as_table(rows) else list(node = character(), known = character(), group = integer())
  table$node <- nodes$values[match(table$node, nodes$labels)]
  list2DF(as.list(table))
}
