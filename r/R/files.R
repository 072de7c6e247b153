# The tool's exact format: two lines of text, then all sources, all targets and all values.
write_network <- function(network, path) {
  value <- network$value
  header <- list(
    labels = network$nodes$labels,
    links = jsonlite::unbox(length(value)),
    directed = jsonlite::unbox(network$directed)
  )
  if (!is.numeric(value)) {
    text <- as_text(value)
    header$words <- unique(text[!is.na(text)])
    value <- match(text, header$words) - 1
  }
  if (isTRUE(network$sends_attributes) && length(network$attributes) > 0) {
    header$attributes <- lapply(network$attributes, attribute_values)
  }
  value <- as.double(value)
  value[is.na(value)] <- NaN

  connection <- file(path, "wb")
  on.exit(close(connection))
  json <- jsonlite::toJSON(header, na = "null", digits = NA)
  writeLines(c("heider-network 1", enc2utf8(json)), connection, useBytes = TRUE)
  writeBin(as.integer(network$source) - 1L, connection, size = 4, endian = "little")
  writeBin(as.integer(network$target) - 1L, connection, size = 4, endian = "little")
  writeBin(value, connection, size = 8, endian = "little")
  path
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
  ends <- lapply(pairs, function(nodes) quoted_labels(observed_labels(as_text(nodes), network), "new_pairs"))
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
