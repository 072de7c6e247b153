# A batch from start to end. Its objects become files in its folder, where a later call and a cluster's jobs find them.
analyse_series <- function(command, x, reading, frame) {
  given <- given_options(command, reading, frame)
  tool <- find_tool()
  scratch <- tempfile("heider")
  dir.create(scratch)
  on.exit(unlink(scratch, recursive = TRUE), add = TRUE)
  options <- replace(given, "out", batch_folder(given, scratch))
  inputs <- kept_inputs(file.path(options[["out"]], "inputs"))

  series <- series_members(x, options)
  members <- lapply(seq_along(series$items), function(place) {
    write_member(series$items[[place]], series$names[place], options, scratch, inputs)
  })
  arguments <- series_arguments(members, options, scratch, inputs)
  stale <- figure_times(options[["out"]])
  run <- run_tool(tool, c(command, arguments, "--json", "--caller=r"), scratch)
  in_own_terms <- inputs$without_paths
  if (is.null(given[["out"]])) {
    run$notes <- sub("^(The report has all .*)", "\\1 Give out= to keep it.", run$notes)
  }
  notes <- warn_notes(c(series$notes, unlist(lapply(members, `[[`, "notes")), in_own_terms(run$notes)))
  if (is.null(run$json) || all(vapply(run$json$rows, function(row) !is.null(row[["error"]]), TRUE))) {
    refuse(paste(in_own_terms(run$errors), collapse = "\n"))
  }
  notes <- c(notes, warn_notes(in_own_terms(run$errors)))
  check_version(run$json$version, tool)

  result <- series_result(run$json, series_nodes(members, run$json, options))
  result$rows$error <- in_own_terms(result$rows$error)
  result$rows$file[result$rows$file %in% unlist(lapply(members, `[[`, "written"))] <- NA
  result$text <- inputs$without_paths(result$text)
  for (name in intersect(names(result$options), c("by", "source", "target", "sign", "known"))) {
    result$options[name] <- list(if (name != "known" || is_name(given[[name]])) given[[name]])
  }
  result$notes <- notes
  attr(result, "figures") <- read_figures(options[["out"]], stale)
  result
}

batch_folder <- function(options, scratch) {
  if (is.null(options[["out"]])) {
    if (isTRUE(options[["slurm"]])) {
      refuse("slurm= needs out=, a folder that the cluster's nodes can see.")
    }
    return(file.path(scratch, "batch"))
  }
  check_value("out", options[["out"]])
  absolute_path(options[["out"]])
}

# Unlike normalizePath(), this keeps a link's own name, and takes a path that does not exist yet.
absolute_path <- function(path) {
  path <- path.expand(path)
  if (grepl("^([/\\\\]|[A-Za-z]:)", path)) path else file.path(getwd(), path)
}

# A network's `name` and `file`, and its `network`; or the package's `refusal`, which the file passes on to the tool.
write_member <- function(x, name, options, scratch, inputs) {
  if (is_path(x)) {
    return(list(name = name, file = absolute_path(x), network = list(path = x)))
  }
  title <- if (is.na(name)) "x" else name
  opening <- if (!is.na(name)) paste0(name, ": ")
  network <- tryCatch(member_network(x, options, scratch), heider_error = identity)
  if (inherits(network, "heider_error")) {
    refusal <- paste0(opening, conditionMessage(network))
    file <- inputs$keep(write_lines(refusal, file.path(scratch, "x.heider-refusal")), title)
    return(list(name = name, file = file, written = file, refusal = refusal))
  }
  file <- inputs$keep(network$written, title)
  notes <- if (length(network$notes) > 0) paste0(opening, network$notes)
  list(name = name, file = file, written = file, network = network, notes = notes)
}

namesake_note <- paste(
  "Some nodes share a name or lack one, and are told apart by their order, which may differ in the next network.",
  "id= names attributes to follow."
)

member_network <- function(x, options, scratch) {
  if (!is.null(options[["by"]]) && !is.data.frame(x)) {
    refuse("by= names a column of a data frame or a file. Leave it out for graphs and matrices.")
  }
  network <- as_network(x, options)
  # Whatever the options, so that adding known= or id= changes no file and repeats no task.
  network$sends_attributes <- TRUE
  if (!is.null(network$nodes$names) && !identical(network$nodes$names, network$nodes$labels)) {
    network$attributes[["name"]] <- network$nodes$names
    network$notes <- c(network$notes, if (is.null(options[["id"]])) namesake_note)
  }
  if (inherits(network$table, "igraph")) {
    network$table <- without_identity(network$table)
  }
  c(network, list(written = write_object(network, scratch)))
}

# igraph gives each graph a random id, in an environment, which would make its file differ from call to call.
without_identity <- function(graph) {
  parts <- lapply(unclass(graph), function(part) if (is.environment(part)) emptyenv() else part)
  structure(parts, class = class(graph))
}

series_arguments <- function(members, options, scratch, inputs) {
  networks <- Filter(Negate(is.null), lapply(members, `[[`, "network"))
  if (length(networks) == 0) {
    refuse(members[[1]]$refusal)
  }
  axes <- unlist(lapply(networks, `[[`, "axes"), recursive = FALSE)
  whole <- list(axes = axes, is_two_mode = isTRUE(options[["two_mode"]]))
  options <- options_for_files(networks, options)
  if (!is.null(options[["nodes"]]) && !is_string(options[["nodes"]])) {
    labels <- observed_labels(kept_nodes(options[["nodes"]], whole)$labels, whole)
    options[["nodes"]] <- inputs$keep(write_node_list(labels, file.path(scratch, "nodes.csv")), "nodes=")
  }
  if (!is.null(options[["names"]])) {
    source <- names_source(options[["names"]], scratch)
    options[["names"]] <- if (is_name(options[["names"]])) source else inputs$keep(source, "names=")
  }
  if (!is.null(known <- series_groups(options[["known"]], networks))) {
    source <- groups_source(known, "known", whole, scratch)$source
    options[["known"]] <- if (is_name(known)) source else inputs$keep(source, "known=")
  }
  entries <- data.frame(name = vapply(members, `[[`, "", "name"), file = vapply(members, `[[`, "", "file"))
  listing <- write_lines(jsonlite::toJSON(entries, na = "null"), file.path(scratch, "x.heider-series"))
  c(inputs$keep(listing, "x"), as_flags(options))
}

# The tool has one set of options for all its files.
options_for_files <- function(networks, options) {
  if (isFALSE(options[["two_mode"]])) {
    options[["two_mode"]] <- NULL
  }
  choices <- unique(lapply(networks, function(network) {
    c(options[setdiff(names(options), c(network$used, names(network$layout)))], network$layout)
  }))
  if (length(choices) > 1) {
    refuse(
      "The options that choose columns cannot apply to files and to objects in memory at once. ",
      "Give all the networks in one way."
    )
  }
  choices[[1]]
}

# A table of observations has no room for the attributes of the graph that it came from.
series_groups <- function(known, networks) {
  if (!is.null(known) && is.atomic(known) && is.null(names(known)) && !is_name(known)) {
    refuse("known= needs the nodes as its names, since it serves the whole series.")
  }
  described <- Filter(function(network) !is.null(network$table) && is_name(known), networks)
  groups <- lapply(described, function(network) {
    values <- network$attributes[[known]]
    if (!is.null(values)) structure(as_text(values), names = network$axes[[1]]$labels)
  })
  unlist(unname(groups)) %||% known
}
