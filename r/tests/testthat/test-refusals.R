skip_without_tool()

test_that("an option of files is refused for an object in memory", {
  for (name in setdiff(file_options, table_options)) {
    option <- structure(list("1"), names = name)
    expect_refusal(do.call(camps, c(list(guilds), option)), paste0(name, "= does not apply to a data frame"))
  }
  expect_refusal(camps(adjacency(guilds), sheet = "x"), "sheet= does not apply to a matrix")
})

test_that("a bad option is named by its keyword", {
  expect_refusal(camps(guilds, treshold = 2), "Did you mean threshold=?")
  expect_refusal(camps(guilds, weighted = TRUE), "give it to frustration()")
  expect_refusal(heider::modularity(guilds, 1:30), "igraph::modularity()")
  expect_refusal(camps(guilds, giant = "yes"), "giant= must be TRUE or FALSE")
  expect_refusal(camps(guilds, seed = 1:2), "seed= takes one value")
  expect_refusal(camps(guilds, seed = NA), "seed= must be")
  expect_refusal(camps(guilds, partition = 1:30), "partition= must be a path")
  expect_refusal(camps(guilds, time_limit = -1), "time_limit=")
  expect_refusal(camps(guilds, effort = "great"), "effort=")
})

test_that("a bad network is refused with its remedy", {
  expect_refusal(camps(list(1)), "x must be")
  expect_refusal(camps("no-such-file.csv"), "no-such-file.csv")
  expect_refusal(camps(guilds[1:2]), "the links have no signs")
  expect_refusal(camps(guilds[0, ]), "no links below it")
  expect_refusal(camps(guilds, sign = "mood"), "sign= 'mood' is not a column")
  expect_refusal(camps(cbind(guilds[1:2], a = guilds$sign, b = -guilds$sign)), "with sign=")
  expect_refusal(camps(transform(guilds, target = replace(target, 5, NA))), "the network, row 5: a node has no name")
  expect_refusal(camps(transform(guilds, sign = sign > 0)), "positive=")
  expect_refusal(camps(matrix(1, 2, 3)), "two_mode=")
  skip_if_not_installed("igraph")
  expect_refusal(camps(igraph::make_ring(4)), "there is no sign attribute")
})

test_that("unnamed ends are found as in a file", {
  links <- data.frame(a = c("x", "y"), b = c("y", "z"), weight = c(1, -1), year = 1990)
  expect_warning(found <- frustration(links, figures = FALSE), "not from 'year'", class = "heider_note")
  expect_identical(found$membership, c(x = 1L, y = 1L, z = 2L))
  expect_identical(quietly(frustration(links[c(4, 1:3)], figures = FALSE))$membership, found$membership)
  named <- structure(links[c(4, 1:3)], names = c("year", "rater", "ratee", "weight"))
  expect_identical(quietly(frustration(named, figures = FALSE))$membership, found$membership)
  expect_identical(frustration(links[c(3, 1, 2)], figures = FALSE)$membership, found$membership)
})

test_that("groups must say which node they belong to", {
  expect_refusal(score(guilds), "needs partition=")
  expect_refusal(score(guilds, rep(1:2, 15)), "partition= needs the nodes as its names")
  expect_refusal(camps(adjacency(guilds), known = 1:3), "known= has 3 values for 30 nodes")
  expect_refusal(score(guilds, c(Bakers = 1, Bakers = 2)), "'Bakers' in two groups")
  expect_refusal(score(guilds, c(Bakers = 1, Millers = 2)), "no block is given for 28 nodes")
})
