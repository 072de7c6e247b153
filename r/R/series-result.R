# The caller's own `values` for the `labels` of a series. Ids and names are not nodes, even where they read alike.
series_nodes <- function(members, json, options) {
  labels <- unique(c(vapply(json$tracks, `[[`, "", "node"), names(json$consensus)))
  if (!is.null(options[["id"]]) || !is.null(options[["names"]])) {
    return(list(values = labels, labels = labels))
  }
  sets <- lapply(members, function(member) member_nodes(member$network, labels, options))
  known <- unlist(lapply(sets, `[[`, "labels"))
  values <- unlist(lapply(sets, `[[`, "values"))
  added <- setdiff(labels, known)
  is_first <- !duplicated(known)
  list(values = c(values[is_first], if (length(added) > 0) added), labels = c(known[is_first], added))
}

# For a table of observations, the axis or column that holds the most of these labels.
member_nodes <- function(network, labels, options) {
  if (is_whole_table(network)) {
    return(fitting_nodes(network, labels, options))
  }
  if (is.null(network$table)) {
    return(network$nodes)
  }
  columns <- lapply(Filter(could_be_nodes, network$columns), function(cells) node_set(unique(cells[!is.na(cells)])))
  places <- c(network$axes, columns)
  places[[which.max(vapply(places, function(nodes) sum(nodes$labels %in% labels), 0))]]
}

series_result <- function(json, nodes) {
  own <- function(labels) nodes$values[match(labels, nodes$labels)] %||% character()
  tables <- c("rows", "steps", "gaps", "tracks", "consensus", "support")
  result <- from_object(json[setdiff(names(json), tables)], nodes)
  result$rows <- rows_table(json$rows)
  result$steps <- steps_table(json$steps, own)
  result$gaps <- steps_table(json$gaps, own)
  result$tracks <- typed_table(json$tracks, list(name = "", node = "", camp = 0L, firmness = 0))
  result$tracks$node <- own(result$tracks$node)

  labels <- as.character(names(json$consensus))
  camp <- as.integer(as_column(json$consensus))
  support <- as.double(as_column(json$support[labels]))
  result$consensus <- list2DF(list(node = own(labels), camp = camp, support = support))
  result$membership <- structure(camp, names = labels)
  result$support <- structure(support, names = labels)
  structure(result, class = c("heider_batch", "heider"))
}

rows_table <- function(rows) {
  # The fullest row gives the order, as one with an error lacks most columns.
  keys <- unique(c(names(rows[[which.max(lengths(rows))]]), unlist(lapply(rows, names))))
  table <- as_table(rows, setdiff(keys, c("notes", "error")))
  table$error <- typed_table(rows, list(error = ""))$error
  table$notes <- lapply(rows, function(row) as.character(row[["notes"]]))
  table
}

steps_table <- function(steps, own) {
  table <- typed_table(steps, list(from = "", to = "", shared = 0L, agreement = 0, evidence = 0, changed = NA))
  table$switched <- lapply(steps, function(step) own(unlist(step[["switched"]])))
  table
}

# A table whose columns have the types of these examples, even where it is empty or all their values are undefined.
typed_table <- function(rows, examples) {
  column <- function(example, key) c(example[0], as_column(lapply(rows, `[[`, key)))
  list2DF(Map(column, examples, names(examples)))
}
