#' @rdname heider_result
#' @export
print.heider <- function(x, ...) {
  if (inherits(x, c("heider_batch", "heider_info"))) {
    writeLines(trimws(x$text, "right"))
    return(invisible(x))
  }
  paragraphs <- strsplit(x$text, "\n\n", fixed = TRUE)[[1]]
  if (inherits(x, "heider_measures")) {
    writeLines(paragraphs[1])
    print(unlist(x[c("triangles", "walks", "frustration_index", "algebraic_conflict")]), digits = 4)
  } else {
    writeLines(trimws(paragraphs[1], "right"))
  }
  if (inherits(x, c("heider_predict", "heider_ties"))) {
    return(print_ties(x))
  }
  rest <- paste(paragraphs[-1], collapse = "\n\n")
  # Where camps were weighed, a close call of the block model is not about the printed answer.
  if (is.null(camps_of(x)) || length(camps_of(x)$close_calls) > 0) {
    writeLines(first_sentence(rest, if (is.null(camps_of(x))) "Close call: " else "Close call: (?!k = )"))
  }
  if (!is.null(x[["known"]])) {
    writeLines(first_sentence(rest, "Agreement of the |The nodes were not divided"))
  }
  if (identical(x[["end"]], "time-limit")) {
    writeLines("The search stopped at time_limit=, and this is the best so far.")
  }
  writeLines("See summary() for the whole answer, as.data.frame() for its table, and plot().")
  invisible(x)
}

print_ties <- function(result) {
  ties <- as.data.frame(result)
  if (nrow(ties) > 0) {
    print(utils::head(ties, 3), digits = 3)
  }
  writeLines("See summary() for the whole answer, and as.data.frame() for its table.")
  invisible(result)
}

# From the first line that starts so, up to a full stop that ends a line; nothing if there is none.
first_sentence <- function(text, start) {
  regmatches(text, regexpr(paste0("(?ms)^(", start, ").*?[.]$"), text, perl = TRUE))
}

#' @rdname heider_result
#' @export
summary.heider <- function(object, ...) {
  structure(list(text = object$text, notes = object$notes), class = "summary.heider")
}

#' @export
print.summary.heider <- function(x, ...) {
  writeLines(trimws(x$text, "right"))
  if (length(x$notes) > 0) {
    writeLines(c("", strwrap(paste("Note:", x$notes), width = 100, exdent = 2)))
  }
  invisible(x)
}

#' @rdname heider_result
#' @export
as.data.frame.heider <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint: object_name_linter.
  switch(x$command,
    batch = x$rows,
    info = data.frame(x$network, x[c("density", "components", "largest_component", "isolated")]),
    measures = x$per_node,
    compare = x$methods,
    predict = x[["predictions"]] %||% x$surprising,
    ties = x$ties,
    test = statistics_table(x),
    groups_table(x)
  )
}

groups_table <- function(result) {
  columns <- list(node = attr(result, "nodes"))
  camps <- camps_of(result)
  if (!is.null(camps)) {
    columns$camp <- result$membership
    columns$firmness <- leading_reading(camps)[["firmness"]]
  }
  if (result$command != "camps") {
    columns$block <- result$partition
  }
  if (result$command == "score") {
    columns$block_name <- result$block_names[result$partition]
  }
  for (key in intersect(c("gives", "draws", "negativity"), names(camps))) {
    columns[[key]] <- camps[[key]] %||% rep(NA_real_, length(columns$node))
  }
  list2DF(lapply(columns, unname))
}

statistics_table <- function(result) {
  keys <- c("observed", "mean", "z", "p")
  triangles <- result$triangles
  tested <- list(result$frustration, triangles, triangles$weak)
  census <- triangles$census
  rbind(
    data.frame(statistic = c("frustration", "strong triangles", "weak triangles"), as_table(tested, keys)),
    data.frame(statistic = census$signs, census[setdiff(keys, "p")], p = NA)
  )
}
