using Heider.Output;

namespace Heider;

/// <summary>
/// Writes networks and partitions for other programs. The writer is left open. In CSV, a label that a spreadsheet
/// would run as a formula gets a leading apostrophe, which reading removes again.
/// </summary>
public static class Export
{
    /// <summary>CSV of source, target and sign, or signed weight. An isolated node gets a row with 0.</summary>
    public static void EdgeList(TextWriter writer, SignedNetwork network)
    {
        Check(writer, network);
        EdgeListWriter.Write(writer, network);
    }

    /// <summary>CSV of node and block.</summary>
    public static void PartitionTable(TextWriter writer, SignedNetwork network, Partition partition)
    {
        Check(writer, network, partition);
        PartitionWriter.Write(writer, network, partition);
    }

    /// <summary>
    /// CSV of source, target and negative; without pairs, of the surprising ties and their signs too.
    /// </summary>
    public static void Predictions(TextWriter writer, PredictResult result)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(result);
        PredictionWriter.Write(writer, result);
    }

    /// <summary>CSV of source, target, sign, strength and p.</summary>
    public static void Ties(TextWriter writer, TiesResult result)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(result);
        TiesWriter.Write(writer, result);
    }

    /// <summary>CSV of node, camp and firmness, for the reading in <see cref="CampsResult.Leading"/>.</summary>
    public static void CampTable(TextWriter writer, CampsResult result)
    {
        Check(writer, result);
        PartitionWriter.WriteCamps(writer, result.Network, result.Leading);
    }

    /// <summary>A Pajek .net, with the vertices in the order in which the input declared them.</summary>
    public static void Pajek(TextWriter writer, SignedNetwork network)
    {
        Check(writer, network);
        PajekWriter.WriteNetwork(writer, network);
    }

    /// <summary>
    /// A Pajek .clu that lines up with the file that <see cref="Pajek"/> writes. With <paramref name="withDropped"/> it
    /// lines up with the input instead: a vertex that reading dropped gets block 0.
    /// </summary>
    public static void PajekPartition(TextWriter writer, SignedNetwork network, Partition partition, bool withDropped)
    {
        Check(writer, network, partition);
        PajekWriter.WritePartition(writer, network, partition, withDropped);
    }

    /// <summary>
    /// GraphML, with each node's block and each link's sign, status and any weight. Where the result has camps, each
    /// node also has its leading camp and its firmness there. The input's node attributes are kept; where one has such
    /// a name, the result's is called heider_block, heider_camp or heider_firmness.
    /// </summary>
    /// <returns>A sentence for each attribute that was renamed.</returns>
    /// <exception cref="NotSupportedException">The result is of an analysis that finds no groups.</exception>
    public static IReadOnlyList<string> GraphMl(TextWriter writer, AnalysisResult result)
    {
        Check(writer, result);
        var notes = new List<string>();
        GraphMlWriter.Write(writer, ExportedGraph.Of(result), notes);
        return notes;
    }

    /// <summary>GEXF, with the same content as <see cref="GraphMl"/>.</summary>
    /// <returns>A sentence for each attribute that was renamed.</returns>
    /// <exception cref="NotSupportedException">The result is of an analysis that finds no groups.</exception>
    public static IReadOnlyList<string> Gexf(TextWriter writer, AnalysisResult result)
    {
        Check(writer, result);
        var notes = new List<string>();
        GexfWriter.Write(writer, ExportedGraph.Of(result), notes);
        return notes;
    }

    /// <summary>CSV of the links that a result misplaces, by its pattern if it has one.</summary>
    public static void MisplacedLinks(TextWriter writer, FrustrationResult result)
    {
        Check(writer, result);
        MisplacedWriter.Write(writer, result);
    }

    /// <summary>
    /// CSV of each node's two degrees, local balance and centralities. A missing value is an empty cell.
    /// </summary>
    public static void MeasuresTable(TextWriter writer, MeasuresResult result)
    {
        Check(writer, result);
        MeasuresWriter.Write(writer, result);
    }

    /// <summary>CSV of every triangle, with its signs and its kind of balance.</summary>
    public static void Triangles(TextWriter writer, SignedNetwork network)
    {
        Check(writer, network);
        TriangleWriter.Write(writer, network);
    }

    private static void Check(TextWriter writer, AnalysisResult result)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(result);
    }

    private static void Check(TextWriter writer, SignedNetwork network)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(network);
    }

    private static void Check(TextWriter writer, SignedNetwork network, Partition partition)
    {
        Check(writer, network);
        ArgumentNullException.ThrowIfNull(partition);
        InputException.ThrowIf(
            partition.Index.Length != network.NodeCount,
            $"The partition has {partition.Index.Length} nodes and the network has {network.NodeCount}."
        );
    }
}
