skip_without_tool()

test_that("the misplaced links are what the tool saves", {
  links <- transform(guilds, sign = sign * (1.5 + seq_along(sign) %% 3))
  path <- withr::local_tempfile(fileext = ".csv")
  for (options in list(list(), list(weighted = TRUE), list(pattern = "-,+;+,*", effort = "quick"))) {
    found <- quietly(do.call(frustration, c(list(links, misplaced = path), options)))
    saved <- utils::read.csv(path)
    expect_gt(nrow(saved), 0)
    expect_identical(found$misplaced, stats::setNames(saved, snake_case(names(saved))))
  }
})

test_that("the misplaced links hold the caller's nodes", {
  for (nodes in list(c(1e5, 2.5, 7, 8, 9, 10), c("NA", "=b", "c", "d", "e", "f"))) {
    links <- two_sides(nodes)
    none <- quietly(frustration(links))$misplaced
    expect_named(none, c("source", "target", "sign", "source_block", "target_block"))
    expect_identical(none$source, nodes[0])
    links$sign[1] <- 1
    one <- quietly(frustration(links))$misplaced
    expect_identical(sort(c(one$source, one$target)), sort(nodes[1:2]))
  }
})

test_that("the cells count the links among the camps", {
  found <- camps(guilds, figures = FALSE)
  ends <- cbind(found$membership[guilds$source], found$membership[guilds$target])
  count <- function(row, column, sign) {
    sum(pmin(ends[, 1], ends[, 2]) == row & pmax(ends[, 1], ends[, 2]) == column & guilds$sign == sign)
  }
  expect_identical(found$cells$positive, mapply(count, found$cells$row, found$cells$column, 1))
  expect_identical(found$cells$negative, mapply(count, found$cells$row, found$cells$column, -1))
  expect_identical(c(nrow(found$cells), nrow(found$strong$cells)), c(6L, 3L))
  withr::local_pdf(NULL)
  plot(found, "cells")
  expect_identical(graphics::par("usr"), c(0.5, 3.5, 3.5, 0.5))
})

test_that("the null samples give the test's figures", {
  found <- test(guilds, samples = 19)
  expect_named(found$null_samples, c("frustration", "triangles", "weak_triangles", "+++", "++-", "+--", "---"))
  expect_identical(nrow(found$null_samples), 19L)
  expect_equal(unname(colMeans(found$null_samples)), as.data.frame(found)$mean)
  path <- data.frame(from = 1:4, to = 2:5, sign = c(1, -1))
  expect_identical(test(path, samples = 3)$null_samples$triangles, rep(NA_real_, 3))
})
