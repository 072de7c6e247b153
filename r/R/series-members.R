# The `items` of a series, from whatever holds them, and their `names`. Where one is NA, the tool gives the name.
series_members <- function(x, options) {
  if (length(dim(x)) == 3) {
    return(array_members(without_long_integers(x), options))
  }
  if (length(dim(x)) == 2 || inherits(x, network_classes)) {
    if (is.null(options[["by"]])) {
      refuse("This is one network. Give a list of them, or by= for a data frame's column of times.")
    }
    return(list(items = list(x), names = NA_character_))
  }
  if (!is.list(x) && !is.character(x)) {
    refuse("x must be a list, an array, a data frame or paths, not an object of class ", class(x)[1], ".")
  }
  listed_members(as.list(x))
}

listed_members <- function(items) {
  if (length(items) == 0) {
    refuse("A batch needs at least one network.")
  }
  names <- as_text(names(items) %||% character(length(items)))
  is_unnamed <- is.na(names) | !nzchar(names)
  is_file <- is_unnamed & vapply(items, is_path, TRUE)
  names[is_unnamed] <- which(is_unnamed)
  names[is_file] <- NA
  if (anyDuplicated(names, incomparables = NA)) {
    refuse("Two networks are named ", listing(names[anyDuplicated(names, incomparables = NA)]), ". Rename one.")
  }
  items <- Map(function(item, is_file) if (is_file) as.list(fitting_files(item)) else list(item), items, is_file)
  list(items = do.call(c, unname(items)), names = rep(names, lengths(items)))
}

# A pattern that fits nothing stays as it is, as in a shell, and is then a file that is missing.
fitting_files <- function(pattern) {
  paths <- if (file.exists(pattern)) character() else Sys.glob(pattern)
  paths <- enc2utf8(paths[!dir.exists(paths)])
  if (length(paths) == 0) pattern else sort(paths, method = "radix")
}

array_members <- function(x, options) {
  along <- function(axis) {
    slice <- function(cells) array(cells, dim(x)[-axis], dimnames(x)[-axis])
    structure(lapply(asplit(unclass(x), axis), slice), dim = NULL, names = dimnames(x)[[axis]])
  }
  axis <- series_axis(x, options, function(axis) all(vapply(along(axis), is_mirrored, TRUE)))
  notes <- if (is.na(axis)) {
    "The array's dimensions are of one length, and the last was taken for the series. A list is clearer."
  }
  c(listed_members(along(if (is.na(axis)) 3 else axis)), list(notes = notes))
}

# The last dimension, as is usual in R, unless only the first leaves adjacency matrices. NA if nothing tells.
series_axis <- function(x, options, has_symmetric_slices) {
  fits <- dim(x)[2] == dim(x)[c(3, 1)]
  if (isTRUE(options[["two_mode"]]) || !is.null(options[["from"]]) || !fits[1]) {
    return(3)
  }
  if (!fits[2]) {
    return(1)
  }
  labels <- dimnames(x) %||% vector("list", 3)
  fits <- c(setequal(labels[[2]], labels[[3]]), setequal(labels[[2]], labels[[1]]))
  if (fits[1] == fits[2]) {
    fits <- c(has_symmetric_slices(1), has_symmetric_slices(3))
  }
  if (fits[2]) 3 else if (fits[1]) 1 else NA
}

is_mirrored <- function(cells) {
  all(cells == t(cells), na.rm = TRUE)
}
