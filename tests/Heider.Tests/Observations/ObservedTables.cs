using Heider.Core;
using Heider.Reading;

namespace Heider.Tests;

/// <summary>Seeded tables of observations: noise of the kinds that fool a cut-off, and the same with two camps.</summary>
internal sealed record ObservedTables(ObservationTable Table, ReadOptions Options)
{
    public static readonly string[] Kinds = ["independent", "autocorrelated", "volatile", "factor", "votes", "memberships"];

    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="pull">How strongly even and odd nodes follow opposite leads; 0 for noise.</param>
    /// <param name="seed">Also draws the table's size.</param>
    public static ObservedTables Of(string kind, double pull, int seed)
    {
        var random = new Random(seed);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        int nodes = 20 + random.Next(80);
        int count = (pull == 0 ? 30 : 200) + random.Next(300);
        double[] Each(int length, Func<double> draw) => [.. Enumerable.Range(0, length).Select(_ => draw())];
        double memory = kind == "autocorrelated" ? 0.3 + 0.4 * random.NextDouble() : 0;
        var (lead, common, own) = (Each(count, Normal), Each(count, Normal), Each(nodes, Normal));

        var table = new ObservationTable(LabelOrder.Numbered(nodes), count, new double[nodes * count]);
        for (int node = 0; node < nodes; node++)
        {
            var row = table.Row(node);
            double absent = 0.5 * Math.Pow(random.NextDouble(), 3);
            for (int at = 0; at < count; at++)
            {
                double value = Normal() + pull * (node % 2 == 0 ? lead[at] : -lead[at]);
                row[at] = kind switch
                {
                    "volatile" => value * Math.Exp(0.6 * common[at]),
                    "factor" => value + (1.5 + 0.3 * own[node]) * common[at],
                    "votes" => random.NextDouble() < absent ? double.NaN : value + 1 + common[at] > 0 ? 1 : -1,
                    "memberships" => random.NextDouble() < 1 / (1 + Math.Exp(1.5 - own[node] - common[at] - 1.7 * pull * (node % 2 == 0 ? lead[at] : -lead[at]))) ? 1 : 0,
                    _ => value + (at == 0 ? 0 : memory * row[at - 1]),
                };
            }
        }
        var from = kind switch
        {
            "votes" => ObservationKind.Votes,
            "memberships" => ObservationKind.Memberships,
            _ => ObservationKind.Series,
        };
        return new(table, new() { From = from, RemoveCommon = kind == "factor" });
    }

    public SignedNetwork Network()
    {
        var rows = new LinkRows("the table", Options) { LabelsAreExact = true };
        ObservedTies.Add(Table with { Values = [.. Table.Values] }, rows);
        return Reduction.Apply(rows);
    }
}
