using System.Text.Json.Nodes;

namespace Heider.Reports;

/// <summary>What the report's script needs to name the cell of a matrix under the pointer.</summary>
internal static class MatrixHover
{
    public static JsonObject Of(MatrixAxis axis, bool directed, bool everyLink)
    {
        static JsonArray Numbers(IEnumerable<int> numbers) => new([.. numbers.Select(number => (JsonNode)number)]);
        static JsonNode Describe(Band band) =>
            new JsonObject
            {
                ["name"] = band.Name,
                ["first"] = band.FirstPlace,
                ["nodes"] = band.Nodes,
                ["start"] = band.Start,
                ["length"] = band.Length,
            };
        JsonArray Counts(int sign)
        {
            double[,] counts = axis.Sum(tie => tie.Sign == sign ? 1 : 0, axis.Bands.Count, axis.BandOf);
            return Numbers(counts.Cast<double>().Select(count => (int)count));
        }
        return new()
        {
            ["bands"] = new JsonArray([.. axis.Bands.Select(Describe)]),
            ["positive"] = Counts(1),
            ["negative"] = Counts(-1),
            ["directed"] = directed,
            ["order"] = everyLink ? Numbers(axis.Order) : null,
        };
    }
}
