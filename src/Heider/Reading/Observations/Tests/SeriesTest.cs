using System.Numerics;
using System.Runtime.CompilerServices;

namespace Heider.Reading;

/// <summary>
/// Fisher's z of two series' correlation, which is the strength. The number of observations is cut for their
/// autocorrelation (Bartlett), and for being wild at the same times.
/// </summary>
internal sealed class SeriesTest : PairTest
{
    // More than single precision can be off in a correlation.
    private const double Slack = 1e-3;
    private readonly StandardSeries series;
    private readonly int times;

    // A quick first look in single precision spares most pairs the test. Rows are padded, and so are the last tiles.
    private readonly float[] rounded;
    private readonly int stride;

    public SeriesTest(StandardSeries series)
    {
        this.series = series;
        times = series.Table.Count;
        stride = (times + Products.Lanes - 1) / Products.Lanes * Products.Lanes;
        rounded = new float[(Nodes + Tile) * stride];
        for (int node = 0; node < Nodes; node++)
        {
            var row = series.Table.Row(node);
            for (int time = 0; time < times; time++)
                rounded[node * stride + time] = (float)row[time];
        }
    }

    public override int Nodes => series.Table.Nodes;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TestTile(int firstSource, int firstTarget, double mostP, List<TestedPair> found)
    {
        // The cuts only raise p, so a pair that fails without them fails with them.
        double least = (Tails.LeastCorrelation(mostP, times) - Slack) * times;
        Span<float> sums = stackalloc float[8];
        for (int four = firstSource; four < Math.Min(firstSource + Tile, Nodes); four += 4)
        {
            for (int two = Math.Max(firstTarget, four); two < Math.Min(firstTarget + Tile, Nodes); two += 2)
            {
                Products.OfBlock(ref rounded[four * stride], ref rounded[two * stride], (nuint)stride, sums);
                for (int at = 0; at < sums.Length; at++)
                {
                    var (source, target) = (four + at / 2, two + at % 2);
                    if (source >= target || target >= Nodes || (Math.Abs(sums[at]) < least && AreWhole(source, target)))
                        continue;
                    if (Test(source, target) is var pair && pair.P <= mostP && pair.Strength != 0)
                        found.Add(pair);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override TestedPair Test(int source, int target)
    {
        var (products, squares) = Products.Of(series.Table.Row(source), series.Table.Row(target));
        var (count, correlation, scale) = AreWhole(source, target)
            ? (times, products / times, 1)
            : OverSharedTimes(source, target, products);
        if (!double.IsFinite(correlation))
            return new(source, target, 0, 1);

        double memory = 1 + 2 * Products.Of(series.Memory(source), series.Memory(target)).Sum;
        double wildness = squares / count / scale / (1 + 2 * correlation * correlation);
        double observations = count / Math.Max(1, memory) / Math.Max(1, wildness);
        return new(source, target, Math.Clamp(correlation, -1, 1), Tails.OfCorrelation(correlation, observations));
    }

    private bool AreWhole(int source, int target) => series.Counts[source] + series.Counts[target] == 2 * times;

    /// <returns>Their number, the correlation over them, and the product of the two mean squares.</returns>
    private (int Count, double Correlation, double Scale) OverSharedTimes(int source, int target, double products)
    {
        int count = series.Present.Shared(source, target);
        var (x, xx) = WithoutGapsOf(target, source);
        var (y, yy) = WithoutGapsOf(source, target);
        double variances = (xx - x * x / count) * (yy - y * y / count);
        double correlation = variances > 1e-9 ? (products - x * y / count) / Math.Sqrt(variances) : double.NaN;
        return (count, correlation, xx / count * yy / count);
    }

    /// <summary>The sum of a series and of its squares, less the times that another lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Sum, double Squares) WithoutGapsOf(int other, int node)
    {
        var row = series.Table.Row(node);
        var own = series.Present[node];
        var theirs = series.Present[other];
        double sum = 0;
        double squares = series.IsConstant[node] ? 0 : series.Counts[node];
        for (int word = 0; word < own.Length; word++)
        {
            for (ulong lacking = own[word] & ~theirs[word]; lacking != 0; lacking &= lacking - 1)
            {
                double value = row[64 * word + BitOperations.TrailingZeroCount(lacking)];
                sum -= value;
                squares -= value * value;
            }
        }
        return (sum, squares);
    }
}
