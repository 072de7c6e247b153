# The options of reading that only some objects in memory have use for.
shape_options <- c("source", "target", "sign", "two_mode")

own_options <- function(command) {
  setdiff(names(formals(get(command, mode = "function"))), c("x", "..."))
}

# The options that are set, from a function's `frame` and its dots.
given_options <- function(command, reading, frame) {
  own <- own_options(command)
  check_reading_names(reading, command)
  Filter(Negate(is.null), c(lapply(structure(own, names = own), get, envir = frame), reading))
}

check_reading_names <- function(reading, command) {
  given <- names(reading) %||% character(length(reading))
  if (!all(nzchar(given))) {
    namesake <- if (command %in% c("modularity", "compare")) paste0(" For igraph's, write igraph::", command, "().")
    refuse("The options of heider::", command, "() need their names, as in threshold = 2.", namesake)
  }
  if (anyDuplicated(given)) {
    refuse(given[anyDuplicated(given)], "= is given twice. Give several values as one vector.")
  }
  for (name in setdiff(given, reading_options)) {
    refuse(command, "() has no option ", name, "=. ", option_hint(name, command))
  }
}

option_hint <- function(name, command) {
  if (name == "weighted") {
    return("Leave it out, or give it to frustration(), modularity() or score().")
  }
  if (name == "directed") {
    return("Leave it out, or give it to camps(), predict(), frustration(), modularity(), score() or measures().")
  }
  valid <- c(own_options(command), reading_options)
  distances <- utils::adist(name, valid, ignore.case = TRUE)
  if (min(distances) <= 2) {
    return(paste0("Did you mean ", valid[which.min(distances)], "=?"))
  }
  paste0("See ?heider::", command, " and ?heider_input.")
}

# Each value is joined to its flag, so that one which starts with - or @ stays a value.
as_flags <- function(options) {
  as.character(unlist(Map(option_flags, names(options), options), use.names = FALSE))
}

option_flags <- function(name, value) {
  flag <- paste0("--", gsub("_", "-", name, fixed = TRUE))
  if (name %in% switch_options) {
    return(if (is_on(value, name)) flag)
  }
  if (name %in% presence_options && is.logical(value)) {
    value <- if (is_on(value, name)) "present" else "absent"
  }
  check_value(name, value)
  text <- if (name %in% path_options) path.expand(value) else as_text(value)
  sprintf("%s=%s", flag, text)
}

is_on <- function(value, name) {
  if (!is.null(value) && !isTRUE(value) && !isFALSE(value)) {
    refuse(name, "= must be TRUE or FALSE.")
  }
  isTRUE(value)
}

check_value <- function(name, value) {
  if (name %in% path_options && !is.character(value)) {
    refuse(name, "= must be a path.")
  }
  if (!is.atomic(value) || anyNA(value) || !all(nzchar(as.character(value)))) {
    refuse(name, "= must be numbers or text, and neither NA nor empty.")
  }
  if (length(value) != 1 && !name %in% list_options) {
    refuse(name, "= takes one value, not ", length(value), ".")
  }
}

# Refuses the options of reading that mean nothing for an object in memory.
check_options_apply <- function(options, what, applicable) {
  remedies <- c(
    where = "Take the links that you want first.",
    positive_column = "Give the links as a data frame.",
    negative_column = "Give the links as a data frame."
  )
  for (name in intersect(names(options), setdiff(c(file_options, shape_options), applicable))) {
    if (name == "two_mode" && isFALSE(options[[name]])) next
    remedy <- if (name %in% names(remedies)) remedies[[name]] else "Leave it out."
    refuse(name, "= does not apply to ", what, ". ", remedy)
  }
}
