# The help page of each analysis. Its function and the help of its arguments are generated.

#' Are there camps?
#'
#' Weighs the evidence in the signs for two hostile camps (`"strong"`), more camps (`"weak"`), other groups
#' (`"relaxed"`), or `"none"`. Camps must also predict hidden signs better than each node's negativity alone. That does
#' not rule out a continuum of opinion, or ties that depend on one another.
#'
#' @return A [heider_result] with the printed `answer`, its `explanation` and `membership`, the `unattached` nodes, each
#'   node's `negativity` (with `directed` also `gives` and `draws`), the `check` on hidden signs, `verdict` and
#'   `evidence_by_k`. Each of `strong`, `weak` and `relaxed` has that reading's `evidence`, `k`, `partition`,
#'   `firmness` and `rivals`.
#' @examplesIf heider:::has_tool()
#' ties <- read.csv(system.file("extdata", "three-guilds.csv", package = "heider"))
#' found <- camps(ties)
#' found
#' head(as.data.frame(found))
#' @name camps
NULL

#' The camps, and then the block model
#'
#' Weighs the [camps()], and then fits the signed block model of Gallo, Garlaschelli and Squartini, which also
#' explains who is linked at all.
#'
#' @return A [heider_result]. `camps` holds what [camps()] finds, and `membership` its leading camps. `verdict`, `k`,
#'   `partition`, `cells`, `icl` and `bic` are the block model's.
#' @examplesIf heider:::has_tool()
#' found <- assess(system.file("extdata", "three-guilds.csv", package = "heider"))
#' found$camps$verdict
#' found$cells
#' @name assess
NULL

#' Predict signs
#'
#' Gives the chance that a tie is negative for each of some pairs, or finds the most surprising links. Whatever is
#' not a network, such as a fitted model, goes on to [stats::predict()] with its arguments.
#'
#' @return A [heider_result] with `auc` and `accuracy` on hidden signs, the data frame `surprising`, and with
#'   `new_pairs` the data frame `predictions`. In both, `negative` is the chance of a negative tie.
#' @examplesIf heider:::has_tool()
#' ties <- read.csv(system.file("extdata", "three-guilds.csv", package = "heider"))
#' heider::predict(ties, ties[1:3, 1:2])$predictions
#' @name predict
NULL

#' Least frustration
#'
#' Finds the fewest links that stand between the network and perfect balance: negative links inside blocks and
#' positive links between them.
#'
#' @return A [heider_result] with `frustration`, `lower_bound`, `proved`, `k` and `membership`.
#' @examplesIf heider:::has_tool()
#' least <- frustration(system.file("extdata", "three-guilds.csv", package = "heider"))
#' least$frustration
#' least$proved
#' @name frustration
NULL

#' Signed modularity
#'
#' Finds the partition with the greatest signed modularity Q. igraph has a function of the same name, so write
#' `heider::modularity()` where both are attached. [score()] gives the Q of groups that you already have.
#'
#' @return A [heider_result] with `modularity`, `normalised` (Q as papers print it), `k` and `membership`.
#' @examplesIf heider:::has_tool()
#' heider::modularity(system.file("extdata", "three-guilds.csv", package = "heider"))$normalised
#' @name modularity
NULL

#' Standard indices of balance, and centralities
#'
#' @return A [heider_result] with `triangles`, `walks`, `frustration_index`, `algebraic_conflict` and the data frame
#'   `per_node`. `about` gives each measure's source, and the reason for an `NA`.
#' @examplesIf heider:::has_tool()
#' indices <- measures(system.file("extdata", "three-guilds.csv", package = "heider"))
#' indices$triangles
#' head(indices$per_node)
#' @name measures
NULL

#' The methods side by side
#'
#' Finds groups by the block model, frustration, modularity and the camps, and scores each partition by every
#' measure. igraph and testthat have functions of the same name, so write `heider::compare()` beside them.
#'
#' @return A [heider_result] with `camps`, the data frame `methods`, the matrix `partitions` with a column for each
#'   method, and `agreement`, their adjusted Rand indices.
#' @examplesIf heider:::has_tool()
#' heider::compare(system.file("extdata", "three-guilds.csv", package = "heider"))$methods
#' @name compare
NULL

#' More balanced than chance?
#'
#' Sets the network's least frustration and its triangles against those of random networks.
#'
#' @return A [heider_result] whose `frustration` and `triangles` each have `observed`, `mean`, `z` and `p`.
#' @examplesIf heider:::has_tool()
#' as.data.frame(test(system.file("extdata", "three-guilds.csv", package = "heider"), samples = 99))
#' @name test
NULL

#' Judge groups of your own
#'
#' @return A [heider_result] with `verdict`, `frustration`, `modularity`, `icl`, `bic` and `cells`. `block_names` has
#'   your name for each block number.
#' @examplesIf heider:::has_tool()
#' ties <- data.frame(from = c("a", "a", "b"), to = c("b", "c", "c"), sign = c(1, -1, -1))
#' score(ties, c(a = "left", b = "left", c = "right"))$frustration
#' @name score
NULL

#' Ties from votes, memberships, series or correlations
#'
#' Tests every pair of nodes, and keeps the ties whose sign is established. Give `from` for a table of observations,
#' or `observations` for a matrix of correlations. Every other analysis takes these options too.
#'
#' @return A [heider_result] with the data frame `ties`, of `source`, `target`, `sign`, `strength` and `p`, which every
#'   analysis takes as its network.
#' @examplesIf heider:::has_tool()
#' ties(log(EuStockMarkets), from = "series", differences = TRUE)
#' @name ties
NULL

#' How the data were read
#'
#' Shows how the data were read, and the network's size, components and degrees.
#'
#' @return A [heider_result] with `network`, `reading`, `reduction`, `density`, `components` and `degrees`.
#' @examplesIf heider:::has_tool()
#' info(system.file("extdata", "three-guilds.csv", package = "heider"))
#' @name info
NULL

#' A series of networks
#'
#' Weighs the camps in each network, and follows them from one to the next. A network that cannot be read draws a
#' warning, and its row has an `error`.
#'
#' @return A [heider_result] with the data frames `rows` (one for each network), `steps` (from each to the next), `gaps`
#'   (across stretches without camps), `tracks` (each node's camp in each network) and `consensus`, whose camps are also
#'   the `membership`. [plot()][plot.heider] draws the `"timeline"` and the `"flow"`.
#' @examplesIf heider:::has_tool()
#' ties <- read.csv(system.file("extdata", "three-guilds.csv", package = "heider"))
#' found <- batch(list(early = ties[1:200, ], late = ties[46:245, ]))
#' found$steps
#' @name batch
NULL
