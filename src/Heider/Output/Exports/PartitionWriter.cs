namespace Heider.Output;

/// <summary>A partition as CSV, with one node in each row.</summary>
internal static class PartitionWriter
{
    public static void Write(TextWriter writer, SignedNetwork network, Partition partition)
    {
        Csv.WriteRow(writer, "node", "block");
        for (int node = 0; node < network.NodeCount; node++)
            Csv.WriteRow(writer, network.Labels[node], partition.BlockOf(node));
    }

    public static void WriteCamps(TextWriter writer, SignedNetwork network, CampReading camps)
    {
        Csv.WriteRow(writer, "node", "camp", "firmness");
        for (int node = 0; node < network.NodeCount; node++)
        {
            double firmness = ConfidenceWords.Rounded(camps.Firmness[node]);
            Csv.WriteRow(writer, network.Labels[node], camps.Partition.BlockOf(node), firmness);
        }
    }
}
