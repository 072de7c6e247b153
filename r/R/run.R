# Runs the tool to its end, and gives its `notes` and its `json` or its `errors`. A batch may have both.
run_tool <- function(tool, arguments, folder) {
  output <- file.path(folder, "result.json")
  process <- start_tool(tool, arguments, output)
  on.exit(process$kill(), add = TRUE)
  progress <- progress_line()
  on.exit(progress$clear(), add = TRUE)

  lines <- character()
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    new <- process$read_error_lines()
    is_progress <- startsWith(new, "progress: ")
    if (any(is_progress)) {
      progress$show(utils::tail(new[is_progress], 1))
    }
    lines <- c(lines, new[!is_progress])
  }
  process$wait()

  lines <- without_folder(lines, folder)
  is_note <- startsWith(lines, "note: ")
  run <- list(notes = sub("^note: ", "", lines[is_note]))
  status <- process$get_exit_status()
  if (status == 0 || (arguments[1] == "batch" && status %in% 1:2 && file.size(output) > 0)) {
    run$json <- jsonlite::parse_json(read_text(output))
  }
  run$errors <- if (status == 0) character() else failure(lines[!is_note], status)
  run
}

# processx draws random numbers, which must not move the caller's own.
start_tool <- function(tool, arguments, output) {
  seed <- globalenv()[[".Random.seed"]]
  if (!is.null(seed)) {
    on.exit(assign(".Random.seed", seed, envir = globalenv()))
  }
  tryCatch(
    processx::process$new(tool, arguments, stdout = output, stderr = "|", encoding = "UTF-8"),
    error = function(error) refuse("The heider tool at ", tool, " does not start. ", install_step)
  )
}

# The caller knows the temporary files as the options that they came from.
without_folder <- function(lines, folder) {
  for (name in c("nodes.csv", "names.csv", "known.heider")) {
    lines <- gsub(file.path(folder, name), paste0(tools::file_path_sans_ext(name), "="), lines, fixed = TRUE)
  }
  gsub(file.path(folder, "x"), "x", lines, fixed = TRUE)
}

failure <- function(lines, status) {
  if (isTRUE(startsWith(lines[1], "heider: "))) {
    return(sub("^heider: ", "", lines[nzchar(lines)]))
  }
  c(paste0("The heider tool stopped with status ", status, "."), lines)
}

# One line of the console, written over as the tool reports "progress: FRACTION STAGE".
progress_line <- function() {
  width <- 0
  write <- function(text) {
    message("\r", formatC(text, width = -width), if (!nzchar(text)) "\r", appendLF = FALSE)
    width <<- nchar(text)
  }
  list(
    show = function(line) {
      if (isTRUE(getOption("heider.progress", interactive()))) {
        words <- strsplit(line, " ", fixed = TRUE)[[1]]
        write(sprintf("%3.0f%% %s", 100 * as.numeric(words[2]), paste(words[-(1:2)], collapse = " ")))
      }
    },
    clear = function() if (width > 0) write("")
  )
}
