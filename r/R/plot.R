#' Draw a result
#'
#' Results of [camps()], [assess()], [frustration()], [compare()] and [batch()] carry the tool's own figures, which need
#' the rsvg package to be drawn here. For print, save them as SVG with the option `figures`, or for a batch `out`.
#'
#' @param x A result.
#' @param which The figure. The tool's are `"network"`, `"matrix"`, `"evidence"`, `"check"`, `"criterion"`,
#'   `"matrix-finer"`, `"matrix-blocks"`, `"timeline"` and `"flow"`, where the analysis has them. Base graphics draw
#'   `"sizes"` of the groups, the table of `"cells"`, each node's `"balance"` from [measures()], and `"chance"`
#'   from [test()]. The default is the first of these that can be drawn.
#' @param main A title.
#' @param ... Not used; anything given here draws a warning.
#' @return `x`, invisibly.
#' @examplesIf heider:::has_tool()
#' found <- camps(system.file("extdata", "three-guilds.csv", package = "heider"))
#' plot(found)
#' plot(found, "sizes")
#' @export
plot.heider <- function(x, which = NULL, main = NULL, ...) {
  chkDots(...)
  figures <- attr(x, "figures")
  charts <- charts_of(x)
  if (length(figures) + length(charts) == 0) {
    refuse("This result has no figure. as.data.frame() gives its table.")
  }
  which <- which %||% default_figure(names(figures), names(charts))
  choices <- c(names(figures), names(charts))
  if (!is_string(which) || !which %in% choices) {
    refuse("which= must be one of ", listing(choices), " for this result.")
  }
  if (which %in% names(figures)) draw_svg(figures[[which]], main) else charts[[which]](x, main)
  invisible(x)
}

default_figure <- function(figures, charts) {
  if (length(figures) > 0 && !requireNamespace("rsvg", quietly = TRUE)) {
    message("Install the rsvg package to draw the tool's own figures.")
    return(c(charts, figures)[1])
  }
  c(intersect(c("network", "matrix", "timeline"), figures), charts)[1]
}

charts_of <- function(result) {
  charts <- list(
    cells = if (is.data.frame(result[["cells"]])) draw_cells,
    sizes = if (length(result[["membership"]]) > 0) draw_sizes,
    balance = if (result$command == "measures") draw_balance,
    chance = if (result$command == "test") draw_chance
  )
  Filter(Negate(is.null), charts)
}

draw_svg <- function(svg, main) {
  if (!requireNamespace("rsvg", quietly = TRUE)) {
    refuse("This figure needs the rsvg package. Install it, or save the figures as SVG with figures=.")
  }
  image <- rsvg::rsvg_nativeraster(charToRaw(svg), width = 1680)
  margins <- graphics::par(mar = c(0, 0, if (is.null(main)) 0 else 3, 0))
  on.exit(graphics::par(margins))
  graphics::plot.new()
  graphics::plot.window(c(0, ncol(image)), c(0, nrow(image)), asp = 1, xaxs = "i", yaxs = "i")
  graphics::rasterImage(image, 0, 0, ncol(image), nrow(image))
  graphics::title(main)
}

draw_sizes <- function(result, main) {
  group <- if (is.null(camps_of(result)) && result$command != "batch") "Block" else "Camp"
  graphics::barplot(table(result$membership), xlab = group, ylab = "Nodes", main = main, border = NA)
}

draw_cells <- function(result, main) {
  cells <- result$cells
  is_camps <- result$command == "camps"
  k <- if (is_camps) leading_reading(result)$k else result$k
  title <- paste("Ties between", if (is_camps) "groups:" else "blocks:", "positive (blue) to negative (red)")
  lead <- matrix(NA_real_, k, k)
  lead[cbind(cells$row, cells$column)] <- (cells$positive - cells$negative) / (cells$positive + cells$negative)
  lead[lower.tri(lead)] <- t(lead)[lower.tri(lead)]
  edges <- 0:k + 0.5
  graphics::image(
    edges, edges, lead,
    zlim = c(-1, 1), ylim = rev(range(edges)), col = grDevices::hcl.colors(21, "RdBu"), axes = FALSE,
    xlab = "", ylab = "", main = main %||% title
  )
  for (side in 1:2) {
    graphics::axis(side, seq_len(k), result[["block_names"]] %||% seq_len(k), tick = FALSE)
  }
}

draw_balance <- function(result, main) {
  nodes <- result$per_node
  if (all(is.na(nodes$local_balance))) {
    refuse("There is no local balance to draw. ", result$about$local_balance$remark)
  }
  graphics::plot(
    nodes$negative / (nodes$positive + nodes$negative), nodes$local_balance,
    xlim = c(0, 1), xlab = "Share of a node's links that are negative", ylab = "Local balance", pch = 19, main = main
  )
}

draw_chance <- function(result, main) {
  census <- result$triangles$census
  graphics::barplot(
    rbind(census$observed, census$mean),
    beside = TRUE, names.arg = census$signs, legend.text = c("Observed", "By chance"), border = NA, main = main,
    ylim = c(0, 1.3 * max(census$observed, census$mean, 1, na.rm = TRUE)), xlab = "Signs", ylab = "Triangles"
  )
}
