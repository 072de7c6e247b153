source_names <- c("source", "from", "src", "sender", "ego", "node1", "rater")
target_names <- c("target", "to", "dst", "receiver", "alter", "node2", "ratee")

frame_network <- function(frame, options) {
  check_options_apply(options, "a data frame", shape_options)
  columns <- as.list(frame)
  ends <- end_columns(names(columns), options)
  if (is.numeric(options[["sign"]])) {
    options[["sign"]] <- names(columns)[find_column(names(columns), options[["sign"]], "sign", "column")]
  }
  signs <- link_values(columns[-ends$places], options, "column")
  source <- end_values(columns, ends$places[1])
  target <- end_values(columns, ends$places[2])
  two_mode <- is_on(options[["two_mode"]], "two_mode")
  if (two_mode) {
    source <- sprintf("row %s", as_text(source))
    target <- sprintf("column %s", as_text(target))
  } else if (!(is.numeric(source) && is.numeric(target))) {
    source <- as_text(source)
    target <- as_text(target)
  }
  nodes <- unique(c(source, target))
  source <- match(source, nodes)
  target <- match(target, nodes)
  list(
    nodes = node_set(nodes, ordered = FALSE),
    source = source,
    target = target,
    value = signs$value,
    directed = !two_mode && rows_are_arcs(source, target, options),
    notes = c(ends$notes, signs$notes)
  )
}

# Rows that never run both ways are plain pairs, which lose no direction, unless an option asks for one.
rows_are_arcs <- function(source, target, options) {
  if (isTRUE(options[["directed"]]) || !is.null(options[["pairs"]])) {
    return(TRUE)
  }
  count <- as.double(max(0, source, target))
  any((source * count + target) %in% (target * count + source) & source != target)
}

# The places of the two ends: as the options say, else by their names, else the only ones beside or before the signs.
end_columns <- function(names, options) {
  if (length(names) < 3) {
    refuse("A data frame needs three columns, for a link's two ends and its sign. This one has ", length(names), ".")
  }
  place <- function(option, usual) {
    if (is.null(options[[option]])) match(TRUE, tolower(names) %in% usual) else
      find_column(names, options[[option]], option, "column")
  }
  places <- c(place("source", source_names), place("target", target_names))
  sign <- place("sign", sign_names)
  if (anyDuplicated(c(places, sign), incomparables = NA)) {
    refuse("source=, target= and sign= must be three different columns.")
  }
  unnamed <- is.na(places)
  if (!any(unnamed)) {
    return(list(places = places))
  }
  free <- spare_columns(names, places, sign)
  if (length(free) != sum(unnamed)) {
    refuse(
      "It is unclear which two columns hold the nodes. Choose among ", listing(names), " with source= and target=."
    )
  }
  places[unnamed] <- free
  notes <- if (length(names) > 3) {
    paste0("The ends of the links were taken from ", listing(names[places]), ". source= and target= choose others.")
  }
  list(places = places, notes = notes)
}

# The columns that may hold an end which has no name.
spare_columns <- function(names, places, sign) {
  free <- setdiff(seq_along(names), places)
  if (is.na(sign)) {
    sign <- free[match(TRUE, tolower(names[free]) %in% value_names)]
  }
  if (length(names) > 3) {
    return(free[which(free < sign)])
  }
  setdiff(free, if (is.na(sign)) max(free) else sign)
}

end_values <- function(columns, place) {
  values <- columns[[place]]
  name <- listing(names(columns)[place])
  if (!is_plain_vector(values)) {
    refuse("The column ", name, " must hold one name or number in each row.")
  }
  # Factors, dates and 64-bit integers are known by how they print.
  if (is.object(values)) {
    values <- as.character(values)
  }
  absent <- is.na(values) | (if (is.character(values)) !nzchar(values) else FALSE)
  if (any(absent)) {
    refuse(
      "Row ", which(absent)[1], " has no node in ", name, ". Leave out such rows. ",
      "If a node is called NA, read the table with na.strings = \"\"."
    )
  }
  values
}
