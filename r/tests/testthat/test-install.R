skip_on_os("windows")

local_empty_home <- function(frame = parent.frame()) {
  home <- withr::local_tempdir(.local_envir = frame)
  withr::local_envvar(HEIDER_TOOL = NA, R_USER_DATA_DIR = home, .local_envir = frame)
}

# A build whose tool only runs these shell commands.
local_build <- function(script, frame = parent.frame()) {
  folder <- file.path(withr::local_tempdir(.local_envir = frame), "heider build")
  dir.create(folder)
  writeLines(c("#!/bin/sh", script), file.path(folder, "heider"))
  file.create(file.path(folder, c("LICENSE", "solver.so")))
  folder
}

says_version <- paste("echo", utils::packageVersion("heider"))

test_that("a missing tool names the step that installs it", {
  local_empty_home()
  expect_refusal(camps(guilds), "heider::install_tool(from)")
  withr::local_envvar(HEIDER_TOOL = "no-such-tool")
  expect_refusal(camps(guilds), "HEIDER_TOOL names no-such-tool")
})

test_that("a folder and an archive are installed with what lies beside the binary", {
  local_empty_home()
  build <- local_build(says_version)
  archive <- withr::local_tempfile(fileext = ".tar.gz")
  withr::with_dir(dirname(build), utils::tar(archive, basename(build), compression = "gzip", tar = "internal"))
  for (from in c(build, archive)) {
    expect_message(tool <- install_tool(from), "Installed")
    expect_identical(find_tool(), normalizePath(tool))
    expect_setequal(list.files(dirname(tool)), c("heider", "LICENSE", "solver.so"))
    unlink(dirname(tool), recursive = TRUE)
  }
})

test_that("a bad source is refused, and the installed tool stays", {
  local_empty_home()
  tool <- suppressMessages(install_tool(local_build(says_version)))
  expect_refusal(install_tool(local_build("echo 0.0.1")), "is version 0.0.1")
  expect_refusal(install_tool(local_build("exit 1")), "does not run here")
  expect_refusal(install_tool(withr::local_tempdir()), "holds no heider tool")
  expect_refusal(install_tool(guilds_file), "cannot be unpacked")
  expect_refusal(install_tool("no-such-archive.zip"), "does not exist")
  expect_identical(readLines(tool)[2], says_version)
  expect_length(list.files(dirname(dirname(tool))), 1)
})

test_that("older tools go once the new one works, and nothing else does", {
  local_empty_home()
  parent <- dirname(tool_home())
  for (name in c("0.0.1", "0.0.2", "0.0.3", "99.0.0", "mine")) {
    dir.create(file.path(parent, name), recursive = TRUE)
    file.create(file.path(parent, name, c("heider", "LICENSE")))
  }
  dir.create(file.path(parent, "0.0.4"))
  linked <- local_build("")
  file.symlink(linked, file.path(parent, "0.0.5"))
  withr::local_envvar(HEIDER_TOOL = file.path(parent, "0.0.3", "heider"))
  before <- list.files(parent)
  expect_refusal(install_tool(local_build("exit 1")), "does not run here")
  expect_identical(list.files(parent), before)

  said <- capture_messages(install_tool(local_build(says_version)))
  expect_identical(said[-1], paste0("Removed the older tool in ", file.path(parent, c("0.0.1", "0.0.2")), "\n"))
  expect_setequal(list.files(parent), c(setdiff(before, c("0.0.1", "0.0.2")), own_version()))
  expect_length(list.files(linked), 3)
})

test_that("a tool that dies is an error with its last words", {
  tool <- file.path(local_build("echo broken >&2; exit 9"), "heider")
  Sys.chmod(tool, "755")
  withr::local_envvar(HEIDER_TOOL = tool)
  expect_refusal(camps(guilds), "status 9.\nbroken")
})
