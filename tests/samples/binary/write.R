# Writes the samples of R's formats into this folder. Unless a name says otherwise, each holds one network:
# a likes b and dislikes c, b dislikes d, and c likes d.
suppressPackageStartupMessages({
  library(igraph)
  library(Matrix)
})

nodes <- c("a", "b", "c", "d")
ties <- data.frame(from = c("a", "a", "b", "c"), to = c("b", "c", "d", "d"), sign = c(1, -1, -1, 1))
graph <- graph_from_data_frame(ties, directed = FALSE)
adjacency <- as_adjacency_matrix(graph, attr = "sign", sparse = FALSE)
sparse <- as(as(adjacency, "CsparseMatrix"), "generalMatrix")

# Without compression, a mutated sample reaches the parser.
plain <- function(value, name, ...) saveRDS(value, paste0(name, ".rds"), compress = FALSE, ...)

for (packing in c("gzip", "bzip2", "xz")) save(ties, file = paste0("same-", packing, ".rda"), compress = packing)
save(ties, file = "same-version-2.rda", version = 2, compress = FALSE)
save(ties, file = "same-ascii.rda", ascii = TRUE)
plain(transform(ties, sign = sign * 0.3), "same-hexadecimal", ascii = NA)
writeBin(serialize(ties, NULL, xdr = FALSE), "same-native.rds")

plain(data.frame(lapply(ties, function(x) factor(x, levels = rev(unique(x))))), "same-factors")
plain(rbind(ties, data.frame(from = "a", to = "d", sign = NA))[5:1, ], "same-missing")
plain(`rownames<-`(ties, c("w", "x", "y", "z")), "same-row-names")
plain(transform(ties, sign = .Internal(wrap_meta(sign, 0L, 0L)), id = 1:4), "same-wrapped")
plain(as.list(ties), "same-vectors")
plain(as.matrix(ties), "same-strings")
tibble <- structure(ties, class = c("tbl_df", "tbl", "data.frame"))
tibble$extra <- list(1:2, NULL, "x", sum)
plain(tibble, "same-tibble")

plain(adjacency, "same-matrix")
plain(adjacency[, c(3, 1, 4, 2)], "same-reordered")
plain(as.data.frame(adjacency), "same-matrix-frame")
plain(data.frame(node = nodes, adjacency, row.names = NULL), "same-labelled-frame")
plain(`storage.mode<-`(replace(adjacency, adjacency == 0, NA), "integer"), "same-integers")
plain(as.dist(adjacency), "same-dist")
plain(sparse, "same-dgC")
plain(as(sparse, "TsparseMatrix"), "same-dgT")
plain(as(sparse, "RsparseMatrix"), "same-dgR")
plain(forceSymmetric(sparse, "L"), "same-dsC")
plain(triu(sparse), "same-dtC")
plain(as(sparse, "denseMatrix"), "same-dge")
stale <- replace(adjacency, lower.tri(adjacency), -9)
plain(new("dsyMatrix", x = c(stale), Dim = c(4L, 4L), Dimnames = list(NULL, nodes), uplo = "U"), "same-dsy")
for (half in c("U", "L")) plain(pack(forceSymmetric(adjacency, half)), paste0("same-dsp", half))

plain(graph, "same-igraph")
plain(structure(unclass(graph)[1:9], class = "igraph"), "same-igraph-nine-parts")
# The layout of igraph 1.5 and later, made by hand.
without_indices <- unclass(graph)
without_indices[5:8] <- list(NULL)
plain(structure(without_indices, class = c("tbl_graph", "igraph")), "same-igraph-no-indices")

people <- data.frame(name = nodes, x = c(-1, 2, -3, 4), y = c(1, 1, 2, 2))
code <- compiler::cmpfun(function(x, ...) if (x > 1) sapply(x, function(y) y + stats::sd(x)) else quote(z))
scope <- new.env()
scope$self <- scope
others <- list(1i, as.raw(1:3), y ~ x, sum, expression(1 + 2), asNamespace("stats"), 1:2e9)
save(people, code, scope, others, ties, file = "same-workspace.rda", compress = FALSE)

years <- list(`1990` = graph, `1991` = -adjacency)
save(years, file = "years.rda", compress = FALSE)
plain(array(c(adjacency, -adjacency), c(4, 4, 2), list(nodes, nodes, c("1990", "1991"))), "years-array")
days <- as.Date(c("1990-05-01", "1991-05-01"))
plain(cbind(rbind(ties, transform(ties, sign = -sign)), day = rep(days, each = 4)), "dated")
plain(data.frame(from = 1:3, to = as.character(c(2, 3, 1e5)), sign = -1), "sequences")
endless <- list(from = 1:2e9, to = 1:2e9, sign = 1:2e9)
plain(structure(endless, class = "data.frame", row.names = c(NA, -2000000000L)), "endless")
plain(add_vertices(graph, 1, name = "e"), "isolate")
plain(matrix(c(1, -1, 0, 1, -1, 0), 2, dimnames = list(c("a", "b"), c("a", "y", "z"))), "two-mode")
plain(as(sparse, "nMatrix"), "pattern")
plain(array(0, c(0, 4, 3)), "empty")
plain(Reduce(function(inner, i) list(inner), 1:150, adjacency), "deep")

accents <- data.frame(from = "Zo\u00eb", to = c(iconv("Jos\u00e9", "UTF-8", "latin1"), "\u674e \"x\""), sign = c(1, -1))
plain(accents, "accents")
plain(accents, "accents-ascii", ascii = TRUE)
plain(data.frame(from = "Zo\xeb", to = "a", sign = -1), "unmarked", version = 2)

# The network package masks some of igraph's functions, so it is not attached.
statnet <- network::as.network(rbind(ties, list("a", "d", 1), list("b", "c", 1)), directed = FALSE)
statnet <- network::delete.edges(statnet, 5)
statnet <- network::set.edge.attribute(statnet, "na", TRUE, 6)
statnet <- network::set.vertex.attribute(statnet, "name", c("w", "x", "y", "z"))
plain(statnet, "same-statnet")
plain(network::network(unname(adjacency), ignore.eval = FALSE, names.eval = "tie"), "numbered-statnet")
plain(network::as.network(ties[-1, ], vertices = data.frame(nodes, party = c("L", "L", "R", "R"))), "arcs-statnet")
layered <- function(names) {
  both <- network::network(as.matrix(bdiag(adjacency > 0, adjacency < 0)) + 0, directed = FALSE)
  copies <- list(vertex.names = rep(nodes, 2), .LayerID = rep(1:2, each = 4), .LayerName = rep(names, each = 4))
  for (name in names(copies)) both <- network::set.vertex.attribute(both, name, copies[[name]])
  both
}
plain(layered(c("+", "-")), "same-statnet-layers")
plain(layered(c("help", "harm")), "layers-statnet")

plain(array(adjacency, c(4, 4, 1), list(nodes, nodes, "only")), "same-one-slice")
relations <- list(nodes, nodes, c("meets", "help", "harm"))
plain(array(c(adjacency != 0, adjacency > 0, adjacency < 0), c(4, 4, 3), relations), "layers-array")
graph_of <- function(kept) graph_from_data_frame(ties[kept, 1:2], directed = FALSE)
plain(list(harm = graph_of(ties$sign < 0), help = graph_of(ties$sign > 0)), "layers-graphs")
plain(list(harm = ties[ties$sign < 0, ], help = ties[ties$sign > 0, ]), "layers-frames")

# Half past midnight on New Year's Day in Tokyo is still the old year in UTC.
times <- as.POSIXct(c("1990-12-31 23:30", "1991-01-01 00:30"), tz = "Asia/Tokyo")
timed <- cbind(rbind(ties, transform(ties, sign = -sign)), time = rep(times, each = 4))
plain(timed, "timed")
attr(timed$time, "tzone") <- ""
plain(timed, "timed-anywhere")
long <- rbind(ties, list("a", "d", NA))
long$sign <- bit64::as.integer64(long$sign * 3)
plain(long, "same-integer64")
plain(long, "same-integer64-ascii", ascii = TRUE)
