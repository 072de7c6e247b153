namespace Heider.Models;

/// <summary>
/// Doubt about nodes that stand between camps. A model of camps takes every tie to be equally telling, so it is sure of
/// a node with 20 ties for one camp and 17 for the other, though other ties of that node would as surely say the
/// reverse. Here a tie speaks for the camp of a typical node with one chance, and for that of a torn node with a chance
/// of its own, uniform on (0, 1). That one chance and the share of torn nodes are fitted, by expectation and
/// maximisation.
/// </summary>
internal static class TornNodes
{
    private const int Rounds = 50;

    /// <summary>For each node and each other camp, the probability that it is torn and leans to that camp.</summary>
    /// <remarks>
    /// Cost: O(links + nodes × camps), and the ties that speak against a node's camp once for each camp.
    /// </remarks>
    public static IEnumerable<double[]> Doubts(SignedNetwork network, Partition camps)
    {
        var closest = Enumerable
            .Range(0, network.NodeCount)
            .Select(node => Contests(network, camps, node).Where((_, camp) => camp != camps.Index[node]))
            .Select(contests => contests.MinBy(contest => contest.For - contest.Against))
            .ToList();
        var (share, chance) = Fit([.. closest.CountBy(contest => contest)]);
        for (int node = 0; node < network.NodeCount; node++)
        {
            double torn = ChanceTorn(closest[node], share, chance);
            double[] doubts = Array.ConvertAll(Contests(network, camps, node), contest => torn * LeansAway(contest));
            doubts[camps.Index[node]] = 0;
            yield return doubts;
        }
    }

    /// <summary>
    /// Against each camp, the node's ties that speak for its own camp, and those that speak for that one.
    /// </summary>
    private static (int For, int Against)[] Contests(SignedNetwork network, Partition camps, int node)
    {
        var ties = new int[camps.BlockCount, 2];
        for (int layer = 0; layer < 2; layer++)
        {
            foreach (int other in network.Neighbours(node, layer))
                ties[camps.Index[other], layer]++;
        }
        int own = camps.Index[node];
        (int, int) Against(int camp) => (ties[own, 0] + ties[camp, 1], ties[camp, 0] + ties[own, 1]);
        return [.. Enumerable.Range(0, camps.BlockCount).Select(Against)];
    }

    private static (double Share, double Chance) Fit(List<KeyValuePair<(int For, int Against), int>> contests)
    {
        var (share, chance) = (0.1, 0.9);
        for (int round = 0; round < Rounds; round++)
        {
            // One tie of each kind is added, so that the chance stays below 1.
            var (torn, nodes, speakFor, ties) = (0.0, 0.0, 1.0, 2.0);
            foreach (var (contest, count) in contests)
            {
                double typical = 1 - ChanceTorn(contest, share, chance);
                double rightSide = 1 / (1 + Math.Pow((1 - chance) / chance, contest.For - contest.Against));
                torn += count * (1 - typical);
                nodes += count;
                speakFor += count * typical * (rightSide * contest.For + (1 - rightSide) * contest.Against);
                ties += count * typical * (contest.For + contest.Against);
            }
            (share, chance) = (torn / nodes, speakFor / ties);
        }
        return (share, chance);
    }

    private static double ChanceTorn((int For, int Against) contest, double share, double chance)
    {
        var (ayes, noes) = contest;
        double ifTorn = LogMath.Factorial(ayes) + LogMath.Factorial(noes) - LogMath.Factorial(ayes + noes + 1);
        double OverTorn(int right, int wrong) =>
            Math.Exp(right * Math.Log(chance) + wrong * Math.Log(1 - chance) - ifTorn);

        // A typical node may be in either of the two camps.
        return share / (share + (1 - share) * (OverTorn(ayes, noes) + OverTorn(noes, ayes)) / 2 + double.Epsilon);
    }

    /// <summary>The probability that a torn node's own chance is below ½, which is a tail of the binomial.</summary>
    private static double LeansAway((int For, int Against) contest)
    {
        int tosses = contest.For + contest.Against + 1;
        double all = LogMath.Factorial(tosses) - tosses * Math.Log(2);
        double tail = 0;
        for (int heads = 0; heads <= contest.Against; heads++)
            tail += Math.Exp(all - LogMath.Factorial(heads) - LogMath.Factorial(tosses - heads));
        return tail;
    }
}
