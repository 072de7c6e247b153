using Heider.Models;

namespace Heider.Search;

/// <summary>The evidence as the exact sum over every partition into k groups, for tiny networks.</summary>
internal sealed class Enumeration
{
    private const double MostPartitions = 70_000;

    // A term this far below the sum so far changes none of its digits.
    private const double Negligible = -45;
    private readonly GroupModel model;
    private double sum = double.NegativeInfinity;

    private Enumeration(GroupModel model) => this.model = model;

    public static bool IsCheap(int nodes, int k)
    {
        if (nodes > 24)
            return false;

        // Stirling numbers of the second kind, row by row.
        var ways = new double[k + 1];
        ways[0] = 1;
        for (int node = 0; node < nodes; node++)
        {
            for (int groups = k; groups > 0; groups--)
                ways[groups] = groups * ways[groups] + ways[groups - 1];
            ways[0] = 0;
        }
        return ways[k] <= MostPartitions;
    }

    public static double Evidence(SignedNetwork network, GroupModelFactory factory, int k)
    {
        var enumeration = new Enumeration(factory(new(network, new byte[network.NodeCount], k)));
        enumeration.Place(1, 1);
        return enumeration.sum + LogMath.Factorial(k);
    }

    // Groups are numbered in order of their first member, so each partition is met once.
    private void Place(int node, int used)
    {
        int left = model.GroupOf.Length - node;
        if (left == 0)
        {
            double term = model.LogJoint();
            sum = term - sum < Negligible ? sum : LogMath.Add(sum, term);
            return;
        }
        int k = model.K;
        for (int group = used + left == k ? used : 0; group <= Math.Min(used, k - 1); group++)
        {
            model.Move(node, group);
            Place(node + 1, Math.Max(used, group + 1));
        }
    }
}
