skip_without_tool()

results <- list(
  camps = camps(guilds),
  assess = assess(guilds),
  frustration = frustration(guilds),
  modularity = heider::modularity(guilds),
  measures = measures(guilds),
  compare = heider::compare(guilds),
  test = test(guilds, samples = 19)
)
results$score <- score(guilds, results$camps)

test_that("every result prints briefly, and in full as a summary", {
  for (result in results) {
    expect_lte(length(utils::capture.output(print(result))), 8)
    expect_output(print(summary(result)), "30 nodes, 118 positive and 127 negative links")
    expect_no_match(result$text, tempdir(), fixed = TRUE)
  }
  expect_output(print(results$camps), "Three camps, of 12, 10 and 8 nodes")
})

test_that("every result has a table", {
  tables <- lapply(results, as.data.frame)
  expect_named(tables$camps, c("node", "camp", "firmness", "negativity"))
  expect_named(tables$assess, c("node", "camp", "firmness", "block", "negativity"))
  expect_named(tables$modularity, c("node", "block"))
  expect_named(tables$measures, c("node", "positive", "negative", "local_balance", "pn", "eigenvector"))
  expect_identical(unname(vapply(tables, nrow, 1L)), c(30L, 30L, 30L, 30L, 30L, 7L, 7L, 30L))
})

test_that("every figure draws something", {
  skip_if_not_installed("rsvg")
  drawn_size <- function(draw) {
    path <- withr::local_tempfile(fileext = ".pdf")
    withr::with_pdf(path, draw)
    file.size(path)
  }
  blank <- drawn_size(graphics::plot.new())
  for (result in results) {
    expect_gt(drawn_size(plot(result)), blank + 100)
  }
  for (which in c("matrix", "evidence", "criterion", "cells", "sizes")) {
    expect_gt(drawn_size(plot(results$assess, which)), blank + 100)
  }
  expect_refusal(plot(results$test, "network"), "which= must be one of 'chance'")
})

test_that("membership is what the tool saves as the camps", {
  # Two camps, one of which holds a small group that is at odds with itself.
  links <- two_sides(1:40)
  links$sign[links$from %in% seq(1, 15, 2) & links$to %in% seq(1, 15, 2)] <- -1
  path <- withr::local_tempfile(fileext = ".csv")
  found <- camps(links, camps = path)
  saved <- utils::read.csv(path)
  expect_gt(found$k, max(found$membership))
  expect_equal(as.data.frame(found)[names(saved)], saved[match(1:40, saved$node), ], ignore_attr = TRUE)
})

test_that("a folder of figures is filled, and its older files are ignored", {
  folder <- withr::local_tempdir()
  writeLines("<svg/>", file.path(folder, "older.svg"))
  expect_setequal(names(attr(frustration(guilds, figures = folder), "figures")), c("matrix", "network"))
  expect_true(file.exists(file.path(folder, "matrix.svg")))
  expect_refusal(plot(frustration(guilds, figures = FALSE), "matrix"), "must be one of 'sizes'")
})

test_that("the name of a picture does not become a folder", {
  folder <- withr::local_tempdir()
  expect_refusal(frustration(guilds, figures = file.path(folder, "fig.png")), "figures= takes a folder")
  expect_length(dir(folder), 0)
})

test_that("notes are warnings, and stay in the result", {
  looped <- rbind(guilds, data.frame(source = "Bakers", target = "Bakers", sign = 1))
  expect_warning(found <- frustration(looped), "self-loop", class = "heider_note")
  expect_match(found$notes, "self-loop")
})

test_that("a known group for a name that is no node is noted", {
  known <- c(results$camps$membership, Jugglers = 1)
  expect_warning(found <- frustration(guilds_file, known = known), "'Jugglers'", class = "heider_note")
  expect_equal(found$known$agreement, 1)
})

test_that("print shows the agreement with known groups", {
  known <- results$camps$membership
  for (analysis in list(camps, assess, frustration)) {
    expect_output(print(analysis(guilds, known = known, figures = FALSE)), "Agreement of the .*: 1.00 .*chance[)]")
  }
})

test_that("print shows a close call", {
  # Two camps, and two nodes that are friends with each other and mostly at odds with both.
  links <- two_sides(1:12)
  links$sign[links$to > 10] <- -1
  links$sign[links$to > 10 & links$from %in% c(1, 3, 11)] <- 1
  found <- camps(links, figures = FALSE)
  expect_gt(length(found$close_calls), 0)
  expect_output(print(found), "Close call: .* fit about as well")
})

test_that("a plot takes a title, and warns of what it does not use", {
  skip_if_not_installed("rsvg")
  drawn <- function(...) {
    path <- withr::local_tempfile(fileext = ".pdf")
    withr::with_pdf(path, plot(...), compress = FALSE, useKerning = FALSE)
    readBin(path, "raw", file.size(path))
  }
  figures <- c(camps = "network", camps = "sizes", assess = "cells", measures = "balance", test = "chance")
  for (at in seq_along(figures)) {
    page <- drawn(results[[names(figures)[at]]], figures[[at]], main = "My title")
    expect_length(grepRaw("(My title)", page, fixed = TRUE), 1)
  }
  expect_warning(drawn(results$camps, "sizes", col = "red"), "col")
})
