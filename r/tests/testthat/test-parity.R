commands <- c(
  "assess", "camps", "frustration", "modularity", "measures", "compare", "test", "score", "predict", "ties",
  "batch", "info"
)

test_that("the exports are the analyses and the installer", {
  expect_setequal(getNamespaceExports("heider"), c(commands, "install_tool"))
})

test_that("the package and the tool have one version", {
  skip_without_tool()
  expect_identical(trimws(processx::run(tool_path(), "--version")$stdout), format(utils::packageVersion("heider")))
})

test_that("the citation has a year and the version", {
  cited <- expect_silent(utils::citation("heider"))
  expect_match(format(cited, "text")[1], "^The Heider developers \\([0-9]{4}\\)")
  expect_identical(cited[[1]]$note, paste("R package version", own_version()))
})

test_that("every option of the tool is an option of the package, of the same kind", {
  skip_without_tool()
  listed <- tool_json("options")
  for (command in commands) {
    options <- listed[[command]]
    options <- options[!options$flag %in% c("--json", "--help"), ]
    keywords <- gsub("-", "_", sub("^--", "", options$flag))
    operand <- switch(command, score = "partition", predict = "new_pairs")
    offered <- setdiff(c(own_options(command), reading_options), operand)
    expect_setequal(offered, keywords)
    expect_setequal(intersect(offered, switch_options), keywords[options$kind == "switch"])
    expect_setequal(intersect(offered, list_options), keywords[options$kind == "list"])
  }
})

test_that("every option of reading is in the help", {
  page <- paste(as.character(tools::Rd_db("heider")[["heider_input.Rd"]]), collapse = "")
  skip_if(!nzchar(page), "This test needs the installed help.")
  documented <- vapply(sprintf("\\code{%s}", reading_options), grepl, TRUE, page, fixed = TRUE)
  expect_identical(reading_options[!documented], character())
})

test_that("info gives the facts and the words of the tool", {
  skip_without_tool()
  expected <- tool_json("info", guilds_file, "--threshold=0.5", "--json", "--caller=r")
  found <- info(guilds_file, threshold = 0.5)
  expect_identical(found[c("network", "reading", "degrees")], expected[c("network", "reading", "degrees")])
  expect_output(print(found), trimws(expected$text), fixed = TRUE)
  twice <- info(rbind(guilds, guilds))
  expect_match(twice$notes, "245 rows merged", fixed = TRUE)
  expect_identical(unlist(as.data.frame(twice)[c("nodes", "positive")]), c(nodes = 30L, positive = 118L))
})
