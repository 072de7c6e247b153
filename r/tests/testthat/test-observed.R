voters <- sprintf("n%d", 12:1)
sides <- rep(c(1, -1), 6)
withr::with_seed(1, {
  votes <- outer(sides, sample(c(1, -1), 150, TRUE)) * sample(c(1, -1, NA), 1800, TRUE, c(0.88, 0.07, 0.05))
  series <- outer(stats::rnorm(200), sides) + stats::rnorm(2400)
})
dimnames(votes) <- list(voters, sprintf("m%d", 1:150))
colnames(series) <- voters

ties_of <- function(...) {
  found <- suppressWarnings(ties(...), classes = "heider_note")$ties
  testthat::expect_gt(nrow(found), 0)
  pairs <- paste(pmin(found$source, found$target), pmax(found$source, found$target))
  structure(found$sign * found$strength, names = pairs)[order(pairs)]
}

ties_of_file <- function(table, ...) {
  path <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(table, path)
  ties_of(path, ...)
}

test_that("votes in any shape give the ties of their file", {
  skip_without_tool()
  expected <- ties_of_file(votes, from = "votes")
  words <- ifelse(votes == 1, "yea", "nay")
  long <- stats::setNames(as.data.frame(as.table(words)), c("voter", "motion", "vote"))
  codes <- ifelse(is.na(votes), 9, ifelse(votes == 1, 1, 6))
  meanings <- list(yea = 1:3, nay = 4:6, notInLegis = 0, missing = 7:9)
  roll_call <- structure(list(votes = codes, codes = meanings, n = 12, m = 150), class = "rollcall")
  named <- data.frame(voter = voters, votes, row.names = NULL)
  for (x in list(votes, words, votes == 1, as.data.frame(words, stringsAsFactors = TRUE), named, long, roll_call)) {
    expect_equal(ties_of(x, from = "votes"), expected)
    expect_named(quietly(camps(x, from = "votes"))$membership, voters)
  }
  expect_equal(ties_of(t(votes), from = "votes", nodes_in = "columns"), expected)
})

test_that("series may be a matrix, a ts or a frame with dates", {
  skip_without_tool()
  expected <- ties_of_file(series, from = "series")
  dated <- data.frame(date = as.Date("2020-01-01") + 1:200, series)
  for (x in list(series, stats::ts(series, start = 1990, frequency = 12), dated)) {
    expect_equal(ties_of(x, from = "series"), expected)
    found <- quietly(camps(x, from = "series"))
    expect_named(found$membership, voters)
    expect_two_sides(found$membership)
  }
  expect_identical(as.data.frame(quietly(camps(unname(series), from = "series")))$node, 1:12)
})

test_that("memberships may be sparse or a two-mode graph", {
  skip_without_tool()
  skip_if_not_installed("igraph")
  skip_if_not_installed("Matrix")
  attended <- 1 * (votes == 1 & !is.na(votes))
  expected <- ties_of_file(attended, from = "memberships")
  graph <- igraph::graph_from_incidence_matrix(attended)
  igraph::V(graph)$side <- c(sides, rep(NA, 150))
  expect_equal(ties_of(Matrix::Matrix(attended, sparse = TRUE), from = "memberships"), expected)
  expect_equal(ties_of(graph, from = "memberships"), expected)
  expect_equal(quietly(score(graph, "side", from = "memberships"))$frustration, 0)
  expect_refusal(ties(igraph::make_ring(4), from = "memberships"), "needs a two-mode graph")
})

test_that("any label survives, and groups and nodes go by it", {
  skip_without_tool()
  labels <- c("a", "a", "", " a", "NA", "'=x", "a,\"b\"\n", "\u00e9", "1", "01", "1.0", "+1")
  rownames(votes) <- colnames(series) <- labels
  for (found in quietly(list(camps(votes, from = "votes"), camps(series, from = "series")))) {
    expect_named(found$membership, labels)
    expect_two_sides(found$membership)
  }
  expect_equal(quietly(camps(series, from = "series", known = sides))$known$agreement, 1)
  kept <- quietly(camps(votes, from = "votes", nodes = labels[4:12]))
  expect_identical(unname(which(!is.na(kept$membership))), 4:12)
})

test_that("rows and columns can be chosen, and nodes named", {
  skip_without_tool()
  frame <- data.frame(series, year = rep(2020:2021, c(120, 80)))
  chosen <- ties_of(frame, from = "series", where = "year=2021", skip_column = c("year", "n1"))
  expect_equal(chosen, ties_of(series[121:200, 1:11], from = "series"))
  for (names in list(data.frame(id = voters, name = toupper(voters)), stats::setNames(toupper(voters), voters))) {
    expect_named(quietly(camps(votes, from = "votes", names = names))$membership, toupper(voters))
  }
})

test_that("messages show no temporary file, and correlations draw none", {
  skip_without_tool()
  error <- expect_error(quietly(camps(apply(series, 2, cumsum), from = "series")), "differences=")
  expect_match(conditionMessage(error), "^x: ")
  expect_two_sides(expect_silent(camps(stats::cov2cor(stats::cov(series)), observations = 200))$membership)
})

test_that("ties are a table that camps() takes", {
  skip_without_tool()
  found <- quietly(ties(series, from = "series"))
  expect_named(as.data.frame(found), c("source", "target", "sign", "strength", "p"))
  expect_output(print(found), "strength")
  from_table <- quietly(camps(found$ties))
  expect_identical(from_table$notes, "Only signs are kept, not the magnitudes in 'strength'.")
  expect_two_sides(from_table$membership[voters])
  empty <- quietly(ties(series, from = "series", threshold = 0.99))
  expect_identical(as.data.frame(empty), found$ties[0, ])
  expect_output(print(empty), "summary()", fixed = TRUE)
})
