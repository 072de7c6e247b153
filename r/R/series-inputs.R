# A folder whose files are named by their content, so that no call replaces what another one's tasks read.
kept_inputs <- function(folder) {
  titles <- character()
  list(
    # Gives the path of a lasting copy, which messages are to call by the title.
    keep = function(written, title) {
      digest <- unname(tools::md5sum(written))
      path <- file.path(folder, paste0(digest, sub("^[^.]*", "", basename(written))))
      if (!file.exists(path)) {
        store_input(written, path)
      } else if (!identical(unname(tools::md5sum(path)), digest)) {
        refuse(path, " was changed after a batch wrote it. Remove it, or choose another out=.")
      }
      titles[path] <<- if (path %in% names(titles)) titles[[path]] else title
      path
    },
    without_paths = function(lines) {
      for (path in names(titles)) {
        lines <- gsub(path, basename(path), lines, fixed = TRUE)
        title <- gsub("\\", "\\\\", titles[[path]], fixed = TRUE)
        lines <- gsub(paste0(basename(path), "(:[0-9]+|, line [0-9]+)?"), title, lines)
      }
      lines
    }
  )
}

# An interrupt must not leave a part of the content under the name of the whole.
store_input <- function(written, path) {
  dir.create(dirname(path), showWarnings = FALSE, recursive = TRUE)
  part <- tempfile("part", dirname(path))
  on.exit(unlink(part))
  if (!suppressWarnings(file.copy(written, part) && file.rename(part, path))) {
    refuse("The data cannot be kept in ", dirname(path), ". Check out=.")
  }
}
