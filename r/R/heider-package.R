#' Structural balance in signed networks
#'
#' Is a network of positive and negative ties balanced, into which groups, and how sure can one be? Start with
#' [camps()]; [assess()] adds the block model. The classical answers are in [frustration()], [modularity()], [test()]
#' and [measures()]. [compare()] sets the methods side by side, and [score()] judges groups of your own. [predict()]
#' gives the likely signs of new ties, and [ties()] builds a network from votes or series. [batch()] follows the camps
#' through a series of networks, and [info()] shows how data were read.
#'
#' The analysis is done by the `heider` tool, which [install_tool()] puts in place once. [heider_input] says what a
#' network may be, and [heider_result] what comes back.
#'
#' @section Names shared with igraph:
#' igraph also exports `modularity` and `compare`, and the package attached last wins. Write `heider::modularity()`
#' and `heider::compare()` where both are attached.
#'
#' @section Notes, errors and progress:
#' Whatever reading changed or doubted is a warning of class `heider_note`, and stays in the result's `notes`. Bad
#' input is an error of class `heider_error`. An interactive session shows the progress of long runs;
#' `options(heider.progress = )` turns that on or off. An interrupt ends the tool and gives no result. Use
#' `time_limit` for the best result so far.
#'
#' @keywords internal
"_PACKAGE"
