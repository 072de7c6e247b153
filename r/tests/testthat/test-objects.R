skip_without_tool()

ends <- data.frame(from = c("a", "a", "b", "c"), to = c("b", "c", "c", "d"))
correlations <- c(0.7, -0.7, -0.2, 0.9)
sides <- c(a = 1L, b = 1L, c = 2L, d = 2L)
groups <- function(x, ...) quietly(frustration(x, ..., figures = FALSE))$membership

test_that("an unsigned weight does not hide the signs", {
  skip_if_not_installed("igraph")
  for (signs in list(list(cor = correlations), list(relation = ifelse(correlations > 0, "friend", "enemy")))) {
    links <- data.frame(ends, weight = abs(correlations), signs)
    expect_identical(groups(links), sides)
    expect_identical(groups(igraph::graph_from_data_frame(links, directed = FALSE)), sides)
  }
})

test_that("a column of provenance is no node", {
  links <- data.frame(regulator = c(4, 4, 2, 3, 1), target = c(2, 3, 3, 1, 4), effect = c(1, -1, -1, 1, -1))
  links$source <- c("atlas", "atlas", "handbook", "atlas", "handbook")
  found <- quietly(frustration(links, figures = FALSE))
  expect_identical(as.data.frame(found)$node, c(4, 2, 3, 1))
  expect_identical(match(found$membership, found$membership), c(1L, 1L, 3L, 3L))
})

test_that("a matrix of three links is no adjacency matrix", {
  sign <- c(1, -1, -1)
  expect_identical(groups(cbind(from = c(5, 5, 6), to = c(6, 7, 7), sign)), c(`5` = 1L, `6` = 1L, `7` = 2L))
  expect_identical(groups(cbind(from = ends$from[1:3], to = ends$to[1:3], sign)), sides[1:3])
  expect_refusal(groups(cbind(c(1, 1, 2), c(2, 3, 3), c(1, -1, -1))), "format=\"edge-list\"")
})

test_that("a sequence of vertices names its nodes", {
  skip_if_not_installed("igraph")
  graph <- igraph::graph_from_data_frame(two_sides(c("4", "3", "2", "1")), directed = FALSE)
  found <- groups(graph, nodes = igraph::V(graph)[c("4", "3", "2")])
  expect_identical(found, c(`4` = 1L, `3` = 2L, `2` = 1L, `1` = NA))
  predicted <- quietly(predict(graph, list(igraph::V(graph)[c("4", "3")])))$predictions
  expect_identical(c(predicted$source, predicted$target), c("4", "3"))
})

test_that("known groups may name the rows of two modes", {
  votes <- outer(3 - 2 * sides, c(a = 1, x = -1, y = 1))
  for (x in list(votes, as.data.frame(votes), as.data.frame(as.table(votes)))) {
    found <- quietly(frustration(x, two_mode = TRUE, known = sides, figures = FALSE))
    expect_equal(found$known[c("compared", "agreement")], list(compared = 4, agreement = 1))
    expect_named(found$membership, c(paste("row", names(sides)), paste("column", colnames(votes))))
    expect_false(any(grepl("skipped", found$notes, fixed = TRUE)))
  }
})

test_that("a dist object and a stack of one are matrices, and totals are no node", {
  cells <- adjacency(data.frame(ends, sign = c(4, -2, -3, 7)))
  stack <- array(cells, c(4, 4, 1), c(dimnames(cells), "only"))
  for (x in list(stats::as.dist(cells), stack, aperm(stack, c(3, 1, 2)), stats::addmargins(cells))) {
    expect_identical(groups(x), sides)
  }
  expect_identical(groups(stats::as.dist(unname(cells))), unname(sides))
})

test_that("a network of statnet keeps its order, its isolated nodes and its attributes", {
  skip_if_not_installed("network")
  vertices <- data.frame(name = c("d", "c", "alone", "b", "a"), party = c("y", "y", NA, "x", "x"))
  x <- network::as.network(data.frame(ends, sign = sign(correlations)), directed = FALSE, vertices = vertices)
  found <- quietly(frustration(x, known = "party", figures = FALSE))
  expect_named(found$membership, vertices$name)
  expect_identical(c(found$frustration, found$known$compared), c(0L, 4L))
  expect_equal(found$known$agreement, 1)
  expect_identical(quietly(batch(list(x), effort = "quick"))$rows$negative, 2L)
})

test_that("a number is one node in a column of numbers and in one of text, however it is spelled", {
  expect_named(groups(data.frame(from = c(1e5, 1e5, 2), to = c("2", "x", "x"), sign = -1)), c("100000", "2", "x"))
  nodes <- c(1e-7, 1 / 3, 2.5, 7)
  expect_identical(as.data.frame(quietly(frustration(two_sides(nodes))))$node, nodes)
})

test_that("long integers keep their signs in a matrix and in a table of votes", {
  skip_without_tool()
  skip_if_not_installed("bit64")
  long_frame <- function(cells) as.data.frame(lapply(as.data.frame(cells), bit64::as.integer64), rownames(cells))
  cells <- adjacency(two_sides(letters[1:6]))
  long_matrix <- structure(bit64::as.integer64(cells), dim = dim(cells), dimnames = dimnames(cells))
  for (x in list(long_frame(cells), long_matrix)) {
    expect_identical(info(x)$network, list(nodes = 6L, positive = 6L, negative = 9L))
  }
  votes <- outer(c(a = 1, b = -1, c = 1, d = -1), rep(c(1, -1), 30))
  expect_identical(quietly(ties(long_frame(votes), from = "votes"))$ties, quietly(ties(votes, from = "votes"))$ties)
})
