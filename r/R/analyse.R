# One call from start to end: the caller's objects become files, the tool runs, and its JSON becomes a result.
analyse <- function(command, x, reading, frame) {
  options <- given_options(command, reading, frame)
  if (command == "predict" && !is.null(options[["pairs"]]) && !is_string(options[["pairs"]])) {
    refuse("pairs= is an option of reading. Give the pairs to predict as new_pairs=.")
  }
  tool <- find_tool()
  folder <- tempfile("heider")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE), add = TRUE)

  network <- as_network(x, options)
  request <- write_request(command, network, options, folder)
  stale <- figure_times(request$figures)
  run <- run_tool(tool, c(command, request$arguments, "--json", "--caller=r"), folder)
  notes <- warn_notes(run$notes)
  if (is.null(run$json)) {
    refuse(paste(with_row_numbers(run$errors, network), collapse = "\n"))
  }
  check_version(run$json$version, tool)

  nodes <- with_labels(found_nodes(network, request$kept, run$json, options), labels_in(run$json))
  run$json[["ends"]] <- NULL
  result <- as_result(run$json, nodes)
  if (!is.null(request$pairs)) {
    result$predictions <- own_predictions(result$predictions, request$pairs)
  }
  # The notes of info() are a part of its answer, and so are not warnings.
  notes <- c(notes, if (command == "info") result$notes)
  result$notes <- c(notes, warn_notes(stranger_note(request$grouped, nodes, groups_option(command))))
  result["file"] <- list(network$path)
  if (!is_name(options[["names"]]) && !is.null(result$options[["names"]])) {
    result$options["names"] <- list(NULL)
  }
  attr(result, "figures") <- read_figures(request$figures, stale)
  result
}

# Writes what the tool must read into a folder, and gives the arguments that name it.
write_request <- function(command, network, options, folder) {
  network$is_two_mode <- isTRUE(options[["two_mode"]])
  kept <- NULL
  if (!is.null(options[["nodes"]]) && !is_string(options[["nodes"]])) {
    kept <- kept_nodes(options[["nodes"]], network)
    options[["nodes"]] <- write_node_list(observed_labels(kept$labels, network), file.path(folder, "nodes.csv"))
  }
  options[["names"]] <- names_source(options[["names"]], folder)
  option <- groups_option(command)
  groups <- if (!is.null(options[[option]])) groups_source(options[[option]], option, network, folder)
  options[[option]] <- groups$source
  operands <- network$path %||% write_object(network, folder)
  if (command == "score") {
    operands <- c(operands, groups$source)
    options[["partition"]] <- NULL
  }
  pairs <- NULL
  if (is_string(options[["new_pairs"]])) {
    operands <- c(operands, input_path(options[["new_pairs"]]))
  } else if (!is.null(options[["new_pairs"]])) {
    pairs <- pair_table(options[["new_pairs"]], options)
    operands <- c(operands, write_pairs(pairs, network, file.path(folder, "pairs.csv")))
  }
  options[["new_pairs"]] <- NULL
  # plot() comes after the tool has ended, so the figures are drawn now.
  if (is.logical(options[["figures"]])) {
    options[["figures"]] <- if (is_on(options[["figures"]], "figures")) file.path(folder, "figures")
  }
  flags <- as_flags(options_for_files(list(network), options))
  list(
    arguments = c(operands, flags), kept = kept, grouped = groups$labels, figures = options[["figures"]],
    pairs = pairs
  )
}

# The caller's own nodes. Where they have no order of their own, those that are `kept` give one.
found_nodes <- function(network, kept, json, options) {
  if (!is.null(network$table)) {
    return(observed_nodes(network, json, options[["names"]]))
  }
  if (is_whole_table(network)) kept %||% table_nodes(network, json, options) else network$nodes %||% kept
}

write_object <- function(network, folder) {
  object <- network$table %||% network$stored
  if (is.null(object)) {
    return(write_network(network, file.path(folder, "network.heider")))
  }
  path <- file.path(folder, "x")
  saveRDS(object, path, compress = FALSE, version = 2)
  path
}

groups_option <- function(command) {
  if (command == "score") "partition" else "known"
}

figure_times <- function(folder) {
  paths <- list.files(folder %||% character(), "[.]svg$", full.names = TRUE)
  structure(as.numeric(file.mtime(paths)), names = paths)
}

# The caller's folder may also hold the figures of an earlier run.
read_figures <- function(folder, stale) {
  times <- figure_times(folder)
  before <- stale[names(times)]
  paths <- names(times)[is.na(before) | before != times]
  structure(lapply(paths, read_text), names = tools::file_path_sans_ext(basename(paths)))
}
