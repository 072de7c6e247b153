skip_without_tool()
skip_if_not_installed("igraph")
folder <- Sys.getenv("HEIDER_CASES", test_path("..", "..", "..", "tests", "cases", "reading"))
skip_if_not(dir.exists(folder), "This test needs the repository's tests/cases/reading, in HEIDER_CASES.")
cases <- utils::read.delim(file.path(folder, "cases.tsv"), quote = "", colClasses = c(options = "character"))

without_header <- c(
  "arrows.txt", "matrix-3x3-empty-diagonal.csv", "matrix-3x3-real.txt", "matrix-4x4-asymmetric.csv",
  "matrix-unlabelled-real-unit-diagonal.txt", "matrix-unlabelled-real-zero-diagonal.tsv", "numpy-savetxt-edges.txt",
  "numpy-savetxt-edges-4x4.txt", "regulation-activation-repression.tsv", "sign-in-middle-numeric-ids.txt",
  "two-mode-count-line.txt", "unknown-arrow-in-middle.txt"
)

not_objects <- c(
  # Comments, records or Python's dictionaries hold a part of their meaning.
  "key-value-records.txt", "konect-cut-short.tsv", "konect-dynamic.tsv", "networkx-comma-delimiter.csv",
  # igraph does not open them.
  "networkx-numpy2.gml",
  # Labels in memory are exact, so two spellings of a letter are two nodes.
  "labels-nfc-nfd.csv"
)

load_table <- function(path) {
  first <- readLines(path, 1)
  separator <- Find(function(mark) grepl(mark, first, fixed = TRUE), c("\t", ","), nomatch = "")
  has_header <- !basename(path) %in% without_header
  utils::read.table(path, has_header, separator, quote = "\"", comment.char = "", fill = TRUE, encoding = "UTF-8")
}

loaders <- list(
  csv = load_table, tsv = load_table, txt = load_table,
  graphml = function(path) igraph::read_graph(path, "graphml"),
  gml = function(path) igraph::read_graph(path, "gml"),
  lgl = function(path) igraph::read_graph(path, "lgl"),
  rds = readRDS,
  rda = function(path) get(load(path)[1])
)

keywords <- function(options) {
  words <- strsplit(strsplit(options, " ?--")[[1]][-1], " ", fixed = TRUE)
  given <- split(lapply(words, `[`, -1), gsub("-", "_", vapply(words, `[`, "", 1), fixed = TRUE))
  given <- lapply(given, function(values) if (length(values[[1]]) == 0) TRUE else unlist(values))
  if (is.null(given$nodes)) given else replace(given, "nodes", file.path(folder, given$nodes))
}

# The counts, or the words of the refusal after its place. read.table() turns a heading's hyphens into dots.
outcome <- function(x, options) {
  tryCatch(
    unlist(suppressWarnings(do.call(info, c(list(x), keywords(options))), classes = "heider_note")$network),
    heider_error = function(refusal) chartr("-", ".", sub("^.*?: ", "", conditionMessage(refusal), perl = TRUE))
  )
}

test_that("every case of reading that R can load gives the counts or the refusal of its file", {
  for (row in which(tools::file_ext(cases$file) %in% names(loaders) & !cases$file %in% not_objects)) {
    case <- cases[row, ]
    path <- file.path(folder, case$file)
    is_read <- case$outcome %in% c("read", "read-with-note")
    expected <- if (is_read) unlist(case[c("nodes", "positive", "negative")]) else outcome(path, case$options)
    x <- suppressWarnings(loaders[[tools::file_ext(path)]](path))
    expect_identical(outcome(x, case$options), expected, label = case$file)
  }
})
