# The tool's exact format: two lines of text, then any sources and targets, and the values or each of the fields.
write_network <- function(network, path) {
  columns <- lapply(network$fields %||% list(network$value), coded)
  header <- list(links = jsonlite::unbox(network$count %||% length(network$value)))
  if (is.null(network$directed)) {
    header$rowNames <- jsonlite::unbox(network$has_row_names)
    header$array <- jsonlite::unbox(network$is_array)
  } else {
    header$labels <- network$nodes$labels
    header$directed <- jsonlite::unbox(network$directed)
  }
  if (is.null(network$fields)) {
    header$words <- columns[[1]]$words
  } else {
    names <- c(if (isTRUE(network$has_row_names)) NA, as_text(network$headings))[seq_along(columns)]
    declared <- function(column, name) c(list(name = jsonlite::unbox(name)), column[names(column) == "words"])
    header$columns <- unname(Map(declared, columns, names))
  }
  if (isTRUE(network$sends_attributes) && length(network$attributes) > 0) {
    header$attributes <- lapply(network$attributes, attribute_values)
  }

  connection <- file(path, "wb")
  on.exit(close(connection))
  opening <- paste("heider-network", if (is.null(network$fields)) 1 else 2)
  writeLines(c(opening, enc2utf8(jsonlite::toJSON(header, na = "null", digits = NA))), connection, useBytes = TRUE)
  writeBin(as.integer(c(network$source, network$target)) - 1L, connection, size = 4, endian = "little")
  for (column in columns) {
    writeBin(replace(column$numbers, is.na(column$numbers), NaN), connection, size = 8, endian = "little")
  }
  path
}

# Numbers, or places among `words`. The tool would spell a very large number in another way.
coded <- function(values) {
  if (is.numeric(values) && !any(abs(values) >= 2^53 & is.finite(values))) {
    return(list(numbers = as.double(values)))
  }
  distinct <- unique(values[!is.na(values)])
  list(numbers = match(values, distinct) - 1, words = as_text(distinct))
}

attribute_values <- function(values) {
  if (is.object(values) || !(is.numeric(values) || is.logical(values))) as_text(values) else as.vector(values)
}

# Groups travel as the attribute of a network without links.
write_groups <- function(table, name, path) {
  network <- list(
    nodes = list(labels = table$node),
    value = double(),
    directed = FALSE,
    attributes = structure(list(table$group), names = name),
    sends_attributes = TRUE
  )
  write_network(network, path)
}

write_node_list <- function(labels, path) {
  write_lines(c("node", quoted_labels(labels, "nodes")), path)
}

write_pairs <- function(pairs, network, path) {
  ends <- lapply(pairs, function(nodes) {
    quoted_labels(with_modes(observed_labels(as_text(nodes), network), network), "new_pairs")
  })
  write_lines(c("source,target", paste(ends$source, ends$target, sep = ",")), path)
}

names_source <- function(given, folder) {
  if (is_name(given)) path.expand(given) else if (!is.null(given)) write_names(given, file.path(folder, "names.csv"))
}

name_columns <- function(given) {
  if (is_plain_vector(given) && !is.null(names(given))) {
    given <- list2DF(list(node = names(given), name = unname(given)))
  }
  if (!is.data.frame(given)) {
    refuse("names= must be a path, a data frame, or a vector of names that is named by id.")
  }
  columns <- Filter(is_plain_vector, as.list(given))
  if (is.character(attr(given, "row.names"))) c(list(node = rownames(given)), columns) else columns
}

write_names <- function(given, path) {
  columns <- name_columns(given)
  cells <- lapply(unname(columns), function(column) ifelse(is.na(column), "", quoted_labels(as_text(column), "names")))
  header <- paste(quoted_labels(names(columns), "names"), collapse = ",")
  write_lines(c(header, do.call(paste, c(cells, sep = ","))), path)
}

# Cells of CSV, quoted so that the tool takes each label as it is.
quoted_labels <- function(labels, option) {
  if (any(grepl("\r", labels, fixed = TRUE))) {
    refuse(option, "= cannot name a node whose name holds a carriage return. Take the links that you want first.")
  }
  sprintf("\"%s\"", gsub("\"", "\"\"", guarded(labels), fixed = TRUE))
}

# The tool takes one apostrophe off text that a spreadsheet would otherwise run.
guarded <- function(labels) {
  seems_guarded <- grepl("^'+(\t|\\s*[-=+@])", labels, perl = TRUE) & !grepl("^'+-[0-9]+$", labels, perl = TRUE)
  replace(labels, seems_guarded, paste0("'", labels[seems_guarded]))
}

write_lines <- function(lines, path) {
  connection <- file(path, "wb")
  on.exit(close(connection))
  writeLines(enc2utf8(lines), connection, useBytes = TRUE)
  path
}

read_text <- function(path) {
  text <- rawToChar(readBin(path, "raw", file.size(path)))
  Encoding(text) <- "UTF-8"
  text
}
