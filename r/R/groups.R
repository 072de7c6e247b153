# Groups that the caller brings, for known= and for score().

# What the tool gets for them: a path, or for known= perhaps an attribute's name.
groups_source <- function(groups, option, network, folder) {
  if (is_name(groups) && !is.null(network$table %||% network$stored) && groups %in% names(network$attributes)) {
    groups <- unname(network$attributes[[groups]])
  }
  if (is_name(groups)) {
    if (option == "known") {
      return(list(source = path.expand(groups)))
    }
    if (!groups %in% names(network$attributes)) {
      return(list(source = input_path(groups)))
    }
    groups <- unname(network$attributes[[groups]])
  }
  table <- group_table(groups, network, option)
  list(source = write_groups(table, option, file.path(folder, paste0(option, ".heider"))), labels = table$node)
}

# `nodes` are those of the result, since only then are those of a file known.
stranger_note <- function(labels, nodes, option) {
  strangers <- setdiff(labels, nodes$labels)
  if (length(strangers) > 0) {
    paste0("These names in ", option, "= are not nodes of the network, and were skipped: ", listing(strangers), ".")
  }
}

is_name <- function(x) {
  is_string(x) && is.null(names(x))
}

# The columns `node` and `group`, without the nodes whose group is NA.
group_table <- function(groups, network, option) {
  if (inherits(groups, c("heider", "communities"))) {
    groups <- found_groups(groups)
  }
  if (is.data.frame(groups) && ncol(groups) == 2) {
    groups <- structure(as_text(groups[[2]]), names = as_text(groups[[1]]))
  }
  if (!is_plain_vector(groups)) {
    refuse(option, "= must be a vector of groups, a data frame of two columns (node and group), or a name or path.")
  }
  nodes <- if (is.null(network$table)) network$nodes else axis_of_length(network, length(groups))
  labels <- group_labels(groups, nodes, option)
  if (!identical(labels, nodes$labels)) {
    labels <- with_modes(observed_labels(labels, network), network)
  }
  given <- !is.na(groups) & !is.na(labels) & nzchar(labels)
  table <- unique(list2DF(list(node = labels[given], group = as_text(groups)[given])))
  if (anyDuplicated(table$node)) {
    refuse(option, "= puts the node ", listing(table$node[anyDuplicated(table$node)]), " in two groups. Keep one.")
  }
  table
}

found_groups <- function(result) {
  if (inherits(result, "communities")) igraph::membership(result) else result[["membership"]]
}

group_labels <- function(groups, nodes, option) {
  if (!is.null(names(groups))) {
    # Going by position also tells apart the nodes that share a name.
    names <- as_text(names(groups))
    return(if (identical(names, nodes$names)) nodes$labels else names)
  }
  if (!isTRUE(nodes$ordered)) {
    refuse(option, "= needs the nodes as its names, since a file or a data frame gives them no order of their own.")
  }
  if (length(groups) != length(nodes$labels)) {
    refuse(option, "= has ", length(groups), " values for ", length(nodes$labels), " nodes.")
  }
  nodes$labels
}
