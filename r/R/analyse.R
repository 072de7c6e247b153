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
  notes <- warn_notes(c(network$notes, run$notes))
  if (is.null(run$json)) {
    refuse(paste(run$errors, collapse = "\n"))
  }
  check_version(run$json$version, tool)

  nodes <- if (is.null(network$table)) request$nodes else observed_nodes(network, run$json, options[["names"]])
  nodes <- with_labels(nodes, labels_in(run$json))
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
  nodes <- network$nodes
  if (!is.null(options[["nodes"]]) && !is_string(options[["nodes"]])) {
    kept <- kept_nodes(options[["nodes"]])
    options[["nodes"]] <- write_node_list(observed_labels(kept$labels, network), file.path(folder, "nodes.csv"))
    nodes <- if (isTRUE(nodes$ordered)) nodes else kept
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
  flags <- as_flags(options[setdiff(names(options), network$used)])
  list(
    arguments = c(operands, flags), nodes = nodes, grouped = groups$labels, figures = options[["figures"]],
    pairs = pairs
  )
}

write_object <- function(network, folder) {
  if (is.null(network$table)) {
    return(write_network(network, file.path(folder, "network.heider")))
  }
  path <- file.path(folder, "x")
  saveRDS(network$table, path, compress = FALSE, version = 2)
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
