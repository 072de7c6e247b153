namespace Heider.Output;

/// <summary>One row for each node. A missing value is an empty cell, which R and pandas read as such.</summary>
internal static class MeasuresWriter
{
    public static void Write(TextWriter writer, MeasuresResult result)
    {
        var network = result.Network;
        var measures = MeasureWords.OfNodes(result);
        var degrees = MeasureWords.OfArcs(result);
        var keys = measures.Select(column => column.Words.Key).Concat(degrees.Select(column => column.Key));
        Csv.WriteRow(writer, ["node", "positive", "negative", .. keys]);
        for (int node = 0; node < network.NodeCount; node++)
        {
            var values = measures.Select(column => (object?)column.Measure.Values[node]);
            values = values.Concat(degrees.Select(column => (object?)column.Counts[node]));
            Csv.WriteRow(writer, [network.Labels[node], network.Degree(node, 0), network.Degree(node, 1), .. values]);
        }
    }
}
