using Heider.Analyses;
using Heider.Core;

namespace Heider.Output;

/// <summary>What a measure is called, whose it is and how to read it.</summary>
internal sealed record MeasureWords(string Key, string Name, string Source, string Reading)
{
    public static MeasureWords Triangles { get; } =
        new(
            "triangles",
            "Balanced triangles",
            "Cartwright and Harary",
            "The share of triangles with no negative link or two; 1 if all are balanced."
        );

    public static MeasureWords Walks { get; } =
        new(
            "walks",
            "Walk balance",
            "Estrada and Benzi",
            "Positive less negative closed walks as a share of all, with short ones weighing most. "
                + "1 is balanced; dense networks fall towards 0."
        );

    public static MeasureWords FrustrationIndex { get; } =
        new(
            "frustrationIndex",
            "Frustration index",
            "Aref and Wilson",
            "1 - 2F/L, where F of the L links are misplaced by the best split in two. 1 is balanced."
        );

    public static MeasureWords AlgebraicConflict { get; } =
        new(
            "algebraicConflict",
            "Algebraic conflict",
            "Kunegis and others",
            "The least eigenvalue of the signed Laplacian. 0 is balanced, and more is further from balance."
        );

    public static MeasureWords TransitiveTriples { get; } =
        new(
            "transitiveTriples",
            "Transitive triples",
            "Aref and others",
            "The share of triples with arcs from a to b, b to c and a to c whose signs have a positive product."
        );

    public static MeasureWords LocalBalance { get; } =
        new(
            "localBalance",
            "Local balance",
            "Diaz-Diaz, Bartesaghi and Estrada",
            "Walk balance over the walks that return to one node. Near 0, the node lies on many negative cycles."
        );

    public static MeasureWords Pn { get; } =
        new(
            "pn",
            "PN centrality",
            "Everett and Borgatti",
            "Friends raise it and enemies lower it, the more so if they are central. A node without links has 1."
        );

    public static MeasureWords Eigenvector { get; } =
        new(
            "eigenvector",
            "Eigenvector centrality",
            "Bonacich and Lloyd",
            "From -1 to 1. Opposite signs are opposite sides, and the magnitude is the weight on that side."
        );

    /// <summary>The indices that every network has, as one number each.</summary>
    public static (MeasureWords Words, Measure Measure)[] Indices(MeasuresResult result) =>
        [
            (Triangles, result.Triangles),
            (Walks, result.Walks),
            (FrustrationIndex, result.FrustrationIndex),
            (AlgebraicConflict, result.AlgebraicConflict),
        ];

    public static (MeasureWords Words, NodeMeasure Measure)[] OfNodes(MeasuresResult result) =>
        [(LocalBalance, result.LocalBalance), (Pn, result.Pn), (Eigenvector, result.Eigenvector)];

    /// <summary>The in- and out-degrees under their keys; none unless the network is directed.</summary>
    public static (string Key, int[] Counts)[] OfArcs(MeasuresResult result) =>
        result.ArcDegrees is { } degrees
            ? [
                ("positiveIn", degrees.PositiveIn),
                ("positiveOut", degrees.PositiveOut),
                ("negativeIn", degrees.NegativeIn),
                ("negativeOut", degrees.NegativeOut),
            ]
            : [];

    /// <summary>The share of transitive triples that are balanced.</summary>
    public static Measure TripleShare(MeasuresResult result) =>
        result.TransitiveTriples switch
        {
            null when result.Network.IsDirected => new(null, MeasuresPlan.Stopped),
            null => new(null, $"Undefined without {AnalysisOption.Directed}."),
            (0, _) => new(null, "Undefined: there are no transitive triples."),
            var (total, balanced) => new((double)balanced / total, Invariant($"Balanced: {balanced} of {total}.")),
        };
}
