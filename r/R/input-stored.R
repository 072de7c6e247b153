# Objects that the tool takes apart itself, as it does when they are saved: statnet's networks and stacks of layers.

statnet_network <- function(x, options) {
  check_options_apply(options, "a network object", "sign")
  vertices <- unclass(x)[["val"]]
  attribute <- function(name) as_field(lapply(vertices, `[[`, name), length(vertices))
  named <- lapply(vertices, `[[`, "vertex.names")
  names <- if (all(lengths(named) == 1)) unlist(lapply(named, as.vector)) else seq_along(vertices)

  # ergm.sign holds each node once in every layer.
  is_first <- if (anyNA(attribute(".LayerName"))) rep(TRUE, length(names)) else !duplicated(names)
  nodes <- node_set(names[is_first])
  if (all(is_first)) {
    class <- class(x)
    x <- unclass(x)
    x[["val"]] <- Map(replace, vertices, "vertex.names", nodes$labels)
    class(x) <- class
  }
  described <- setdiff(unique(unlist(lapply(vertices, names))), c("na", "vertex.names"))
  attributes <- sapply(described, function(name) attribute(name)[is_first], simplify = FALSE)
  list(stored = x, nodes = nodes, attributes = attributes)
}

layered_network <- function(x, options) {
  check_options_apply(options, "an array", c("sign", "network", "two_mode"))
  is_plain <- !isTRUE(options[["two_mode"]]) && dim(x)[1] == dim(x)[2] && dim(x)[2] != dim(x)[3]
  list(stored = unclass(x), nodes = if (is_plain) node_set(rownames(x) %||% colnames(x), nrow(x)))
}
