# What predict() needs: the caller's pairs, and a way back to the generic that it hides.

# The columns `source` and `target`, with the caller's own values.
pair_table <- function(pairs, options) {
  if (is.matrix(pairs)) {
    pairs <- as.data.frame(pairs)
  }
  if (is.data.frame(pairs)) {
    ends <- pair_columns(pairs, options)
  } else if (is.list(pairs) && all(lengths(pairs) == 2)) {
    pairs <- lapply(pairs, vertex_names)
    ends <- lapply(1:2, function(end) unlist(lapply(pairs, function(pair) as.vector(pair[[end]])), use.names = FALSE))
  } else {
    refuse("new_pairs= must be a path, a data frame or matrix of two columns, or a list of pairs.")
  }
  if (length(ends[[1]]) == 0) {
    refuse("new_pairs= is empty. Leave it out to get the most surprising links.")
  }
  ends <- lapply(ends, vertex_names)
  is_named <- function(nodes) is_plain_vector(nodes) && !anyNA(nodes) && all(nzchar(as_text(nodes)))
  if (!all(vapply(ends, is_named, TRUE)) || length(ends[[1]]) != length(ends[[2]])) {
    refuse("Each pair in new_pairs= needs two nodes, neither NA nor empty.")
  }
  list2DF(list(source = ends[[1]], target = ends[[2]]))
}

pair_columns <- function(frame, options) {
  for (names in list(c(options[["source"]], options[["target"]]), c("source", "target"), c("from", "to"))) {
    if (length(names) == 2 && all(names %in% names(frame))) {
      return(as.list(frame)[names])
    }
  }
  if (ncol(frame) != 2) {
    refuse("new_pairs= needs two columns, source and target. This has ", ncol(frame), ".")
  }
  as.list(frame)
}

# Counted from the end, as the tool takes the header for a pair if a node is called "source".
own_predictions <- function(predictions, pairs) {
  pairs$negative <- utils::tail(predictions$negative, nrow(pairs))
  pairs
}

# Some fitted models are also data frames or matrices, and have a method of their own.
is_network_data <- function(x) {
  has_method <- function(class) !is.null(utils::getS3method("predict", class, TRUE, asNamespace("stats")))
  is_data <- is.character(x) || is.array(x) || is.data.frame(x) || inherits(x, network_classes)
  is_data && !any(vapply(class(x), has_method, TRUE))
}

# Makes the caller's call again, to the generic. Methods may look at the other arguments' expressions, which stay.
pass_on <- function(generic, call, frame, caller) {
  call <- match.call(function(...) NULL, call, envir = caller)
  call[[1]] <- generic
  if (eval(quote(missing(x)), frame)) {
    return(eval(call, caller))
  }
  # x has been evaluated already, and must not be a second time: it may fit a model.
  names <- names(call) %||% character(length(call))
  place <- if ("x" %in% names) match("x", names) else which(!nzchar(names))[2]
  call[[place]] <- quote(.object)
  eval(call, list(.object = frame$x), caller)
}
