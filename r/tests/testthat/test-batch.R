nodes <- 10:21
years <- c("9", "10", "11")

# Node 10 changes sides in the last year.
sides <- function(year) structure(ifelse(year == "11" & nodes == 10, 1, nodes %% 2), names = nodes)

links <- function(year) {
  pairs <- utils::combn(nodes, 2)[, seq_len(54 + as.integer(year))]
  side <- matrix(sides(year)[as.character(pairs)], 2)
  data.frame(from = pairs[1, ], to = pairs[2, ], sign = ifelse(side[1, ] == side[2, ], 1, -1))
}

frames <- sapply(years, links, simplify = FALSE)
long <- do.call(rbind, Map(cbind, frames, year = as.integer(years)))
quick <- function(...) quietly(batch(..., effort = "quick"))

graph <- function(year) {
  vertices <- data.frame(name = nodes, party = nodes %% 2, seat = paste("seat", nodes))
  igraph::graph_from_data_frame(links(year), directed = FALSE, vertices = vertices)
}

expect_same_numbers <- function(found, expected) {
  keys <- setdiff(names(expected$rows), c("name", "file", "notes"))
  testthat::expect_equal(unname(as.list(found$rows[snake_case(keys)])), unname(as.list(expected$rows[keys])))
}

test_that("each kind of series gives the table of its files", {
  skip_without_tool()
  folder <- withr::local_tempdir()
  files <- file.path(folder, paste0(years, ".csv"))
  Map(utils::write.csv, frames, files, row.names = FALSE)
  expected <- tool_json("batch", files, "--out", file.path(folder, "out"), "--effort=quick", "--json")
  cube <- simplify2array(lapply(frames, adjacency, nodes))
  dated <- transform(long, year = as.Date(paste0(2000 + year, "-05-01")))

  results <- list(
    quick(frames),
    quick(list(`9` = adjacency(frames[[1]], nodes), files[2], `11` = frames[[3]])),
    quick(cube),
    quick(aperm(cube, c(3, 1, 2))),
    quick(long, by = "year"),
    quick(file.path(folder, "*.csv"))
  )
  for (found in results) {
    expect_same_numbers(found, expected)
    expect_identical(as.data.frame(found)$name, years)
    expect_identical(lapply(found$steps$switched, as.character), list(character(), "10"))
    expect_identical(found$membership, unlist(expected$consensus))
    expect_equal(found$consensus$support, unname(unlist(expected$support)))
    expect_identical(nrow(found$tracks), 36L)
  }
  expect_same_numbers(quick(dated, by = "year", every = "year"), expected)

  found <- results[[1]]
  expect_setequal(found$consensus$node, nodes)
  expect_type(found$tracks$node, "integer")
  expect_identical(names(found$gaps), names(found$steps))
  expect_output(print(found), trimws(found$text), fixed = TRUE)
  expect_setequal(paste0(names(attr(found, "figures")), ".svg"), list.files(file.path(folder, "out"), "[.]svg$"))
  skip_if_not_installed("rsvg")
  withr::local_pdf(NULL)
  expect_identical(plot(found), found)
})

test_that("votes are split as in a file", {
  skip_without_tool()
  votes <- expand.grid(year = years, voter = nodes, bill = 1:40, stringsAsFactors = FALSE)
  side <- mapply(function(year, voter) sides(year)[[as.character(voter)]], votes$year, votes$voter)
  votes$vote <- ifelse(xor(side == votes$bill %% 2, seq_along(side) %% 23 == 0), "yea", "nay")
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(votes, file, row.names = FALSE)
  flags <- c("--from=votes", "--by=year", "--effort=quick", "--json")
  found <- quick(votes, from = "votes", by = "year", known = sides("9"))
  expect_same_numbers(found, tool_json("batch", file, "--out", withr::local_tempdir(), flags))
  expect_identical(found$rows$known_agreement == 1, c(TRUE, TRUE, FALSE))
  expect_identical(found$steps$switched[[2]], 10L)
})

test_that("attributes give known groups and identities, and a second call reuses the tasks", {
  skip_without_tool()
  skip_if_not_installed("igraph")
  out <- withr::local_tempdir()
  stamps <- function() file.info(list.files(file.path(out, c("tasks", "inputs")), full.names = TRUE))["mtime"]
  quick(lapply(years[1:2], graph), out = out)
  before <- stamps()
  found <- quick(lapply(years, graph), out = out, known = "party", id = "seat")
  expect_true("4 of 12 tasks already done." %in% found$notes)
  expect_identical(stamps()[rownames(before), , drop = FALSE], before)
  expect_identical(found$rows$known_agreement == 1, c(TRUE, TRUE, FALSE))
  expect_identical(found$steps$switched[[2]], "seat 10")

  changed <- jsonlite::read_json(file.path(out, "batch.json"))$tasks[[1]]$file
  writeLines("mine", changed)
  expect_refusal(batch(list(graph("9")), out = out), "was changed after a batch wrote it")
  expect_identical(readLines(changed), "mine")
})

test_that("a two-mode graph that is built again is the same file", {
  skip_without_tool()
  skip_if_not_installed("igraph")
  clubs <- function() {
    ties <- subset(expand.grid(name = nodes, club = 101:140), (name + club) %% 2 == 0)
    vertices <- data.frame(name = c(nodes, 101:140), type = rep(c(FALSE, TRUE), c(12, 40)), party = 1:52 %% 2)
    list(igraph::graph_from_data_frame(ties, directed = FALSE, vertices = vertices))
  }
  out <- withr::local_tempdir()
  quick(clubs(), from = "memberships", out = out)
  found <- quick(clubs(), from = "memberships", out = out, known = "party")
  expect_true("2 of 3 tasks already done." %in% found$notes)
  expect_equal(found$rows$known_agreement, 1)
})

test_that("a bad network does not lose the others", {
  skip_without_tool()
  words <- transform(frames[[1]], sign = "x")
  series <- list(good = frames[[1]], lost = "no.csv", oblong = matrix(1, 2, 3), words = words, odd = sum)
  warnings <- capture_warnings(found <- batch(series, effort = "quick"))
  expect_identical(found$rows$nodes, c(12L, NA, NA, NA, NA))
  expect_match(found$rows$error[2], "no such file")
  expect_match(found$rows$error[3], "^oblong: this is a 2 by 3 matrix")
  expect_match(found$rows$error[4], "^words: ")
  expect_match(found$rows$error[5], "^odd: x must be")
  expect_identical(substr(warnings, 1, 12), substr(found$rows$error[-1], 1, 12))
})

test_that("the saved table and report give the package's reason for a refusal", {
  skip_without_tool()
  out <- withr::local_tempdir()
  found <- quietly(batch(list(good = long, oblong = matrix(1, 2, 3)), by = "year", out = out, effort = "quick"))
  reason <- utils::tail(found$rows$error, 1)
  expect_match(reason, "^oblong: by= names a column")
  expect_identical(utils::tail(utils::read.csv(file.path(out, "table.csv"))$error, 1), reason)
  expect_match(read_text(file.path(out, "report.html")), reason, fixed = TRUE)
})

test_that("what cannot be a batch is refused", {
  skip_without_tool()
  expect_refusal(batch("no*.csv"), "no such file")
  expect_refusal(batch(list(matrix(1, 2, 3))), "must be square")
  expect_refusal(batch(list()), "at least one")
  expect_refusal(batch(long), "one network")
  expect_refusal(batch(long, by = "month"), "is not a column")
  expect_refusal(batch(list(a = long, a = long)), "Two networks are named 'a'")
  expect_refusal(batch(list(diag(5), "10.csv"), two_mode = TRUE), "in one way")
  expect_refusal(batch(frames, known = 1:12), "needs the nodes as its names")
  expect_refusal(batch(frames, slurm = TRUE), "needs out=")
  expect_refusal(batch(frames, out = guilds_file), "Check out=")
})
