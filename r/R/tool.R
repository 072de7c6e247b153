install_step <- paste(
  "Run heider::install_tool(from), where `from` is the path of a Heider archive for this system,",
  "of the folder unpacked from one, or of a clone of the repository."
)

#' Install the tool
#'
#' The package calls the `heider` tool, which this puts in R's folder for user data. Run it once for each version of
#' the package. Nothing is downloaded, except that a build from a clone fetches the libraries that it needs.
#'
#' Once the new tool has run, the tools that this installed for older versions of the package are removed, unless
#' `HEIDER_TOOL` names one. Newer ones stay, since another library may hold a newer package.
#'
#' The environment variable `HEIDER_TOOL` names a binary to use in place of the installed one. To uninstall, delete the
#' folder `tools::R_user_dir("heider")`.
#'
#' @param from The path of a Heider archive for this system, of the folder unpacked from one, or of a clone of the
#'   repository. A clone is built, which needs Python 3 and the .NET 10 SDK and takes a few minutes.
#' @return The path of the installed binary, invisibly.
#' @examples
#' \dontrun{
#' install_tool("heider-VERSION-linux-x64.tar.gz")
#' }
#' @export
install_tool <- function(from) {
  if (missing(from) || !is_string(from)) {
    refuse("install_tool() needs a path. ", install_step)
  }
  if (!file.exists(from)) {
    refuse(listing(from), " does not exist. ", install_step)
  }
  # The new tool waits beside its place, so that a failure leaves the old one whole.
  home <- tool_home()
  staging <- tempfile("staging", dirname(home))
  if (!dir.create(staging, showWarnings = FALSE, recursive = TRUE)) {
    refuse("Cannot write in ", dirname(home), ". The environment variable R_USER_DATA_DIR chooses another folder.")
  }
  on.exit(unlink(staging, recursive = TRUE))

  folder <- stage_tool(normalizePath(from), staging)
  check_staged(file.path(folder, tool_name()), from)
  unlink(home, recursive = TRUE)
  if (!file.rename(folder, home)) {
    refuse("Cannot replace ", home, ". End any session that is using the tool, and try again.")
  }
  message("Installed the heider tool in ", home)
  remove_older_tools(dirname(home))
  invisible(file.path(home, tool_name()))
}

remove_older_tools <- function(parent) {
  for (folder in Filter(is_older_tool, list.files(parent, full.names = TRUE))) {
    # The binary goes first: where the system refuses that because it is running, its libraries must stay too.
    if (unlink(file.path(folder, tool_name()), expand = FALSE) == 0) {
      unlink(folder, recursive = TRUE, expand = FALSE)
    }
    if (dir.exists(folder)) {
      message("The older tool in ", folder, " could not be removed. Delete it when no session is using it.")
    } else {
      message("Removed the older tool in ", folder)
    }
  }
}

# install_tool() makes real folders that are named by a version and hold a build. Anything else is the user's own.
is_older_tool <- function(folder) {
  version <- package_version(basename(folder), strict = FALSE)
  resolved <- function(path) normalizePath(path, winslash = "/", mustWork = FALSE)
  is_link <- resolved(folder) != file.path(resolved(dirname(folder)), basename(folder))
  is_chosen <- startsWith(resolved(tool_path()), paste0(resolved(folder), "/"))
  isTRUE(version < own_version()) && is_build(folder) && !is_link && !is_chosen
}

# Fills `staging`, and gives the folder in it that holds the binary.
stage_tool <- function(from, staging) {
  if (!dir.exists(from)) {
    unpack(from, staging)
  } else if (file.exists(file.path(from, "packaging", "build.py"))) {
    build_clone(from, file.path(staging, "build"))
  } else if (is_build(from)) {
    file.copy(from, staging, recursive = TRUE)
  }
  Find(is_build, c(staging, list.dirs(staging, recursive = FALSE))) %||%
    refuse(listing(from), " holds no heider tool for this system. ", install_step)
}

# The licence tells a build from some larger folder that the binary was put in, which must not be copied whole.
is_build <- function(folder) {
  all(utils::file_test("-f", file.path(folder, c(tool_name(), "LICENSE"))))
}

unpack <- function(archive, folder) {
  tryCatch(
    if (grepl("[.]zip$", archive, ignore.case = TRUE)) {
      utils::unzip(archive, exdir = folder)
    } else {
      # It warns of the pax headers that it reads well.
      suppressWarnings(utils::untar(archive, exdir = folder, tar = "internal"))
    },
    error = function(error) refuse(listing(archive), " cannot be unpacked. ", install_step)
  )
}

build_clone <- function(clone, folder) {
  python <- Find(nzchar, Sys.which(c(if (is_windows()) "py", "python3", "python")))
  if (is.null(python) || !nzchar(Sys.which("dotnet"))) {
    refuse("A clone is built with Python 3 and the .NET 10 SDK. Put both on the path, or give an archive instead.")
  }
  message("Building the heider tool. This takes a few minutes.")
  arguments <- c(file.path(clone, "packaging", "build.py"), "--runtime", runtime(), "--folder", folder)
  build <- processx::run(python, arguments, error_on_status = FALSE, stderr_to_stdout = TRUE, cleanup_tree = TRUE)
  if (build$status != 0) {
    last <- utils::tail(strsplit(build$stdout, "\n", fixed = TRUE)[[1]], 10)
    refuse("The build failed:\n", paste(last, collapse = "\n"))
  }
}

check_staged <- function(tool, from) {
  Sys.chmod(tool, "755")
  run <- tryCatch(processx::run(tool, "--version", error_on_status = FALSE), error = function(error) NULL)
  if (is.null(run) || run$status != 0) {
    older <- if (runtime() == "linux-x64") ", or on an older machine its portable form"
    refuse("The tool in ", listing(from), " does not run here. Give the build ", runtime(), older, ". ", run$stderr)
  }
  version <- trimws(run$stdout)
  if (version != own_version()) {
    refuse("The tool in ", listing(from), " is version ", version, ", and this package needs ", own_version(), ".")
  }
}

find_tool <- function() {
  if (has_tool()) {
    return(normalizePath(tool_path()))
  }
  if (nzchar(Sys.getenv("HEIDER_TOOL"))) {
    refuse("HEIDER_TOOL names ", tool_path(), ", which is not a file. Mend it, or unset it. ", install_step)
  }
  refuse("Version ", own_version(), " of the heider tool is not installed. ", install_step)
}

has_tool <- function() {
  utils::file_test("-f", tool_path())
}

tool_path <- function() {
  chosen <- Sys.getenv("HEIDER_TOOL")
  if (nzchar(chosen)) chosen else file.path(tool_home(), tool_name())
}

check_version <- function(version, tool) {
  if (!identical(version, own_version())) {
    warning(tool, " is version ", version, ", and the package is ", own_version(), ".", call. = FALSE)
  }
}

tool_home <- function() {
  file.path(tools::R_user_dir("heider", "data"), own_version())
}

tool_name <- function() {
  if (is_windows()) "heider.exe" else "heider"
}

own_version <- function() {
  unname(getNamespaceVersion("heider"))
}

is_windows <- function() {
  .Platform$OS.type == "windows"
}

# This system, as .NET names it.
runtime <- function() {
  system <- switch(Sys.info()[["sysname"]], Windows = "win", Darwin = "osx", "linux")
  paste0(system, if (Sys.info()[["machine"]] %in% c("aarch64", "arm64")) "-arm64" else "-x64")
}
