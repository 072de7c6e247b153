using System.Runtime.CompilerServices;

namespace Heider.Reading;

/// <summary>Series with mean 0 and variance 1, whose gaps hold 0, and how each remembers its past.</summary>
internal sealed class StandardSeries
{
    // A series wanders if n(1 − ρ₁) is below this, as that of four random walks in five is, and its memory is long.
    private const double UnitRoot = 12;
    private const double LongMemory = 0.6;
    private readonly int lags;
    private readonly double[] memory;
    private readonly double[] firstLags;

    /// <summary>Changes the table in place.</summary>
    public StandardSeries(ObservationTable table, bool removeCommon)
    {
        Table = table;
        Present = new(table, value => !double.IsNaN(value));
        Counts = [.. Enumerable.Range(0, table.Nodes).Select(node => Present.Shared(node, node))];
        IsConstant = new bool[table.Nodes];
        StandardiseAll();
        if (removeCommon)
        {
            RemoveCommon();

            // A series that was all common has only rounding left.
            StandardiseAll(leastDeviation: 1e-9);
        }
        foreach (ref double value in table.Values.AsSpan(0, table.Nodes * table.Count))
            value = double.IsNaN(value) ? 0 : value;

        lags = Math.Max((int)(2 * Math.Sqrt(table.Count)) - 1, 0);
        memory = new double[table.Nodes * lags];
        firstLags = new double[table.Nodes];
        for (int node = 0; node < table.Nodes; node++)
            Remember(node);
    }

    public ObservationTable Table { get; }

    public BitRows Present { get; }

    /// <summary>Each series' values, without its gaps.</summary>
    public int[] Counts { get; }

    /// <summary>Such a series is all 0.</summary>
    public bool[] IsConstant { get; }

    /// <summary>The changes from each time to the next.</summary>
    public static ObservationTable Differences(ObservationTable table)
    {
        var changes = new ObservationTable(table.Labels, table.Count - 1, new double[table.Nodes * (table.Count - 1)]);
        for (int node = 0; node < table.Nodes; node++)
        {
            var row = table.Row(node);
            for (int time = 1; time < row.Length; time++)
                changes.Row(node)[time - 1] = row[time] - row[time - 1];
        }
        return changes;
    }

    /// <summary>The autocorrelations from lag 1 on, tapered by Tukey's window.</summary>
    public ReadOnlySpan<double> Memory(int node) => memory.AsSpan(node * lags, lags);

    public bool Wanders(int node) => firstLags[node] > LongMemory && Counts[node] * (1 - firstLags[node]) < UnitRoot;

    /// <returns>Whether the values vary by more than their rounding.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Standardise(Span<double> row, double leastDeviation)
    {
        // Scaling first keeps the squares of very large or small numbers in range.
        double largest = double.Epsilon;
        foreach (double value in row)
            largest = Math.Abs(value) > largest ? Math.Abs(value) : largest;
        double sum = 0;
        int count = 0;
        foreach (double value in row)
        {
            sum += double.IsNaN(value) ? 0 : value / largest;
            count += double.IsNaN(value) ? 0 : 1;
        }
        double mean = sum / Math.Max(count, 1);
        double squares = 0;
        foreach (ref double value in row)
        {
            value = value / largest - mean;
            squares += double.IsNaN(value) ? 0 : value * value;
        }
        double deviation = Math.Sqrt(squares / Math.Max(count, 1));
        bool varies = deviation > 1e-13 && deviation * largest > leastDeviation;
        foreach (ref double value in row)
            value *= varies ? 1 / deviation : 0;
        return varies;
    }

    private void StandardiseAll(double leastDeviation = 0)
    {
        for (int node = 0; node < Table.Nodes; node++)
            IsConstant[node] = !Standardise(Table.Row(node), leastDeviation);
    }

    /// <summary>Takes from each series its regression on the mean of all.</summary>
    private void RemoveCommon()
    {
        var common = new double[Table.Count];
        var known = new int[Table.Count];
        for (int node = 0; node < Table.Nodes; node++)
        {
            var row = Table.Row(node);
            for (int time = 0; time < row.Length && !IsConstant[node]; time++)
            {
                common[time] += double.IsNaN(row[time]) ? 0 : row[time];
                known[time] += double.IsNaN(row[time]) ? 0 : 1;
            }
        }
        for (int time = 0; time < common.Length; time++)
            common[time] /= known[time];
        Standardise(common, leastDeviation: 1e-9);

        for (int node = 0; node < Table.Nodes; node++)
        {
            var row = Table.Row(node);
            double products = 0;
            double squares = 1e-300;
            for (int time = 0; time < row.Length; time++)
            {
                bool isKnown = !double.IsNaN(row[time] + common[time]);
                products += isKnown ? row[time] * common[time] : 0;
                squares += isKnown ? common[time] * common[time] : 0;
            }
            for (int time = 0; time < row.Length; time++)
                row[time] -= double.IsNaN(common[time]) ? 0 : products / squares * common[time];
        }
    }

    private void Remember(int node)
    {
        var row = Table.Row(node);
        for (int lag = 1; lag <= Math.Min(lags, row.Length - 1); lag++)
        {
            double correlation = Products.Of(row[lag..], row[..^lag]).Sum / Math.Max(Counts[node], 1);
            memory[node * lags + lag - 1] = correlation * (1 + Math.Cos(Math.PI * lag / (lags + 1))) / 2;
            firstLags[node] = lag == 1 ? correlation : firstLags[node];
        }
    }
}
