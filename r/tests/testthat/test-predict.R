test_that("fitted models still reach stats::predict", {
  fit <- stats::lm(mpg ~ wt, mtcars)
  cars <- data.frame(wt = 2:3)
  expected <- stats::predict(fit, cars)
  expect_identical(predict(fit), stats::predict(fit))
  expect_identical(predict(fit, cars), expected)
  expect_identical(predict(newdata = cars, fit), expected)
  expect_identical(predict(object = fit, newdata = cars), expected)
  expect_identical(lapply(list(fit), predict, cars)[[1]], expected)
  expect_identical(predict(fit, cars, TRUE), stats::predict(fit, cars, TRUE))
  expect_identical(predict(fit, cars, se = TRUE), stats::predict(fit, cars, se.fit = TRUE))
  curve <- stats::smooth.spline(mtcars$wt, mtcars$mpg)
  expect_identical(predict(curve, x = 2:3), stats::predict(curve, x = 2:3))
  basis <- stats::poly(1:9, 2)
  expect_identical(predict(basis, 3), stats::predict(basis, 3))

  fits <- 0
  fitting <- function() {
    fits <<- fits + 1
    fit
  }
  predict(fitting(), cars)
  expect_identical(fits, 1)
})

skip_without_tool()

test_that("any node can be in a pair", {
  links <- two_sides(c("'=1+1", "#tag", "say \"a, b\"", "source", "target", " pad ", "NA", "-1", letters[1:4]))
  found <- quietly(heider::predict(links, links))
  expect_identical(as.data.frame(found)[1:2], data.frame(source = links$from, target = links$to))
  expect_identical(found$predictions$negative > 0.5, links$sign < 0)
  expect_output(print(found), "hidden signs")
})

test_that("pairs may be a frame, a matrix, a list or a file, and may name strangers", {
  links <- two_sides(1:12)
  pairs <- data.frame(source = 1:2, target = c(3L, 5L))
  path <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(pairs, path, row.names = FALSE)
  expected <- quietly(predict(links, pairs))$predictions
  for (given in list(unname(as.matrix(pairs)), list(c(1, 3), c(2, 5)), path)) {
    expect_equal(quietly(predict(links, given))$predictions, expected)
  }
  expect_identical(quietly(predict(links, list(c(1, 99))))$predictions$target, 99)
  expect_refusal(predict(links, pairs = pairs), "new_pairs=")
  for (given in list(1:3, list(), list(c(1, NA)), matrix(1:3, 1))) {
    expect_refusal(predict(links, given), "new_pairs=")
  }
})

test_that("a wrong sign is the most surprising", {
  links <- two_sides(1:12)
  links$sign[2] <- -1
  first <- as.data.frame(predict(links))[1, ]
  expect_identical(sort(c(first$source, first$target)), c(1L, 3L))
})

test_that("the keys of the camps hold the caller's nodes", {
  links <- rbind(two_sides(12:1), data.frame(from = 12:1, to = 99L, sign = -1))
  found <- camps(links, directed = TRUE, figures = FALSE)
  for (key in c("membership", "negativity", "gives", "draws")) {
    expect_named(found[[key]], as.character(c(12:1, 99)))
  }
  expect_identical(found$unattached, 99L)
  expect_named(found$check$loss, c("base", "negativity", "camps"))
})
