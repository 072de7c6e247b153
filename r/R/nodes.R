# The caller's own `values` for the nodes, and the unique `labels` by which the tool knows them.
# `ordered` says that the caller knows their order, as in a graph or a matrix.
node_set <- function(values, count = length(values), ordered = TRUE) {
  named <- !is.null(values)
  values <- unname(values %||% seq_len(count))
  names <- as_text(values)
  labels <- names
  blank <- is.na(labels) | !nzchar(labels)
  labels[blank] <- sprintf("node %d", which(blank))
  if (anyDuplicated(labels)) {
    # Names that were given keep their spelling, so they go first.
    order <- order(blank)
    labels[order] <- make.unique(labels[order], sep = " #")
  }
  list(values = values, names = if (named) names, labels = enc2utf8(labels), ordered = ordered)
}

# A sequence of igraph's vertices holds their places, and has their names beside them.
vertex_names <- function(values) {
  if (inherits(values, "igraph.vs")) igraph::as_ids(values) else values
}

# In a two-mode network, a bare name means a row, unless only a column is known to have it.
with_modes <- function(names, network) {
  if (!isTRUE(network$is_two_mode)) {
    return(names)
  }
  labels <- if (!is.null(network$directed)) network$nodes$labels
  rows <- paste("row", names)
  columns <- paste("column", names)
  has_mode <- if (is.null(labels)) grepl("^(row|column) .", names) else names %in% labels
  moded <- ifelse(columns %in% labels & !rows %in% labels, columns, rows)
  ifelse(has_mode | is.na(names) | !nzchar(names), names, moded)
}

kept_nodes <- function(values, network) {
  values <- vertex_names(values)
  if (!is_plain_vector(values) || is.logical(values) || anyNA(values)) {
    refuse("nodes= must be a path, or a vector of the nodes' names without NA.")
  }
  if (isTRUE(network$is_two_mode)) {
    values <- with_modes(as_text(values), network)
  }
  node_set(unique(if (is.object(values)) as.character(values) else values), ordered = FALSE)
}

# Adds the labels that only the tool knew of: those of a file, or of nodes=.
with_labels <- function(nodes, labels) {
  added <- setdiff(labels, nodes$labels)
  if (length(added) == 0) {
    return(nodes)
  }
  names <- c(nodes$names %||% nodes$labels, added)
  list(values = names, names = names, labels = c(nodes$labels, added))
}

# UTF-8 text in which whole numbers have no exponent, and different numbers differ.
as_text <- function(x) {
  if (is.double(x) && !is.object(x)) {
    return(number_text(x))
  }
  text <- enc2utf8(as.character(x))
  if (!all(validUTF8(text))) {
    refuse("The text ", listing(text[!validUTF8(text)], 1), " is not valid UTF-8. Convert it with iconv().")
  }
  text
}

number_text <- function(x) {
  x <- as.vector(x) + 0 # Adding zero turns -0 into 0.
  text <- rep(NA_character_, length(x))
  whole <- which(x == round(x) & abs(x) < 1e21)
  text[whole] <- sprintf("%.0f", x[whole])
  other <- which(is.na(text) & !is.na(x))
  # The fewest digits that give the number back, as the tool spells it.
  for (digits in 15:17) {
    text[other] <- sprintf("%.*g", digits, x[other])
    other <- other[as.numeric(text[other]) != x[other]]
  }
  text
}
