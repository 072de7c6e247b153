using System.Numerics;
using System.Runtime.CompilerServices;

namespace Heider.Reading;

/// <summary>
/// Counts two voters' agreements on the motions on which both voted. With y yeas and n nays, two voters agree with
/// chance (y(y−1) + n(n−1)) / ((y+n)(y+n−1)). The strength is their share of agreements less the share expected.
/// </summary>
internal sealed class VoteTest : PairTest
{
    private readonly BitRows yeas;
    private readonly BitRows nays;
    private readonly BitRows present;
    private readonly Cumulants[] motions;

    // Where most votes are cast, it is quicker to start from all motions and take out those that either voter missed.
    private readonly BitRows? absent;
    private readonly Cumulants all;
    private readonly Cumulants[] missed = [];

    public VoteTest(ObservationTable table)
    {
        Nodes = table.Nodes;
        yeas = new(table, vote => vote > 0);
        nays = new(table, vote => vote < 0);
        present = new(table, vote => !double.IsNaN(vote));
        var (yes, no) = (new double[table.Count], new double[table.Count]);
        for (int node = 0; node < Nodes; node++)
        {
            var row = table.Row(node);
            for (int motion = 0; motion < row.Length; motion++)
            {
                yes[motion] += row[motion] > 0 ? 1 : 0;
                no[motion] += row[motion] < 0 ? 1 : 0;
            }
        }
        motions =
        [
            .. yes.Zip(no, (y, n) =>
                Cumulants.OfToss((y * (y - 1) + n * (n - 1)) / Math.Max((y + n) * (y + n - 1), 1))
            ),
        ];
        if (2 * (yes.Sum() + no.Sum()) < (double)Nodes * table.Count)
            return;

        absent = new(table, double.IsNaN);
        all = motions.Aggregate((sum, motion) => sum + motion);
        missed = [.. Enumerable.Range(0, Nodes).Select(node => SumOverBoth(absent, node, node))];
    }

    public override int Nodes { get; }

    protected override TestedPair Test(int source, int target)
    {
        int shared = present.Shared(source, target);
        if (shared == 0)
            return new(source, target, 0, 1);
        var expected = absent is null
            ? SumOverBoth(present, source, target)
            : all + (missed[source] + missed[target]) * -1 + SumOverBoth(absent, source, target);
        int agreements = yeas.Shared(source, target) + nays.Shared(source, target);
        return new(source, target, (agreements - expected.Mean) / shared, Tails.OfCount(agreements, expected));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cumulants SumOverBoth(BitRows rows, int first, int second)
    {
        var own = rows[first];
        var other = rows[second];
        Cumulants sum = default;
        for (int word = 0; word < own.Length; word++)
        {
            for (ulong both = own[word] & other[word]; both != 0; both &= both - 1)
                sum += motions[64 * word + BitOperations.TrailingZeroCount(both)];
        }
        return sum;
    }
}
