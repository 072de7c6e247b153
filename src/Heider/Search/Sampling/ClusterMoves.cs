using Heider.Core;
using Heider.Models;

namespace Heider.Search;

/// <summary>
/// Moves that exchange two groups among all the members of a cluster. A close circle that is loosely tied to the rest
/// could as well be in another camp, and moves of one node would never find that out. Each move undoes itself, and the
/// clusters are fixed before sampling, so the posterior is kept.
/// </summary>
internal sealed class ClusterMoves
{
    // A move that loses more than this at the start is not worth offering again and again.
    private const double HopelessLoss = 15;

    // A cluster is tried if its move would misplace at most so many more links, and one more for every two members.
    private const int FewLinks = 4;

    // The work of weighing a move, in links.
    private const int WeighingWork = 100;
    private readonly long workPerSweep;
    private long credit;
    private int next;

    /// <summary>Keeps those of the clusters that have some chance to move from where the model has them.</summary>
    public ClusterMoves(SignModel model, IEnumerable<int[]> clusters)
    {
        // Moves take about as long as the sweep that follows them, at most.
        workPerSweep = (model.Network.NodeCount + model.Network.LinkCount) / 2;
        var isMember = new bool[model.GroupOf.Length];
        var pull = new int[model.K];
        foreach (int[] members in model.K > 1 ? clusters : [])
        {
            if (IsLoose(model, members, isMember, pull))
                Loose.Add(members);
        }
    }

    public List<int[]> Loose { get; } = [];

    /// <summary>Offers a move to the next few clusters, and tells whether any was made.</summary>
    /// <param name="model">Is changed in place.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="logDensity">
    /// Of a cluster and two groups, the terms that a move changes; the posterior's if null.
    /// </param>
    public bool Offer(SignModel model, Rng rng, Func<int[], int, int, double>? logDensity = null)
    {
        double Score(int[] members, int r, int s) => logDensity?.Invoke(members, r, s) ?? model.LogJointAround(r, s);

        bool hasJumped = false;
        credit = Math.Min(credit + workPerSweep, workPerSweep);
        for (int offered = 0; offered < Loose.Count && credit > 0; offered++)
        {
            int[] members = Loose[next];
            next = (next + 1) % Loose.Count;
            int r = model.GroupOf[members[rng.Next(members.Length)]];
            int s = (r + 1 + rng.Next(model.K - 1)) % model.K;
            double before = Score(members, r, s);
            credit -= WeighingWork + Exchange(model, members, r, s);

            // Barker's rule. Under Metropolis's, a cluster with even odds would move every time.
            if (rng.NextDouble() * (1 + Math.Exp(before - Score(members, r, s))) < 1)
                hasJumped = true;
            else
                Exchange(model, members, r, s);
        }
        return hasJumped;
    }

    /// <returns>The number of links that were handled.</returns>
    private static int Exchange(SignModel model, int[] members, int r, int s)
    {
        int links = 0;
        foreach (int node in members)
        {
            int own = model.GroupOf[node];
            if (own != r && own != s)
                continue;
            model.Move(node, r + s - own);
            links += model.Network.Degree(node);
        }
        return links;
    }

    private static bool IsLoose(SignModel model, int[] members, bool[] isMember, int[] pull)
    {
        int r = model.GroupOf[members[0]];
        var (s, moreMisplaced) = LikeliestExchange(model, members, isMember, pull);
        if (moreMisplaced > FewLinks + members.Length / 2)
            return false;
        double before = model.LogJointAround(r, s);
        Exchange(model, members, r, s);
        double loss = before - model.LogJointAround(r, s);
        Exchange(model, members, r, s);
        return loss < HopelessLoss;
    }

    /// <summary>
    /// The group whose exchange with that of the first member misplaces the fewest links, and how many.
    /// </summary>
    private static (int Group, int MoreMisplaced) LikeliestExchange(
        SignModel model,
        int[] members,
        bool[] isMember,
        int[] pull
    )
    {
        byte[] groupOf = model.GroupOf;
        int r = groupOf[members[0]];
        Array.Clear(pull);
        foreach (int node in members)
            isMember[node] = true;
        foreach (int node in members)
        {
            int own = groupOf[node];
            for (int layer = 0; layer < 2; layer++)
            {
                int sign = 1 - 2 * layer;
                foreach (int other in model.Network.Neighbours(node, layer))
                {
                    if (isMember[other])
                        continue;
                    if (own == r)
                        pull[groupOf[other]] += sign;
                    else
                        pull[own] += groupOf[other] == r ? sign : groupOf[other] == own ? -sign : 0;
                }
            }
        }
        foreach (int node in members)
            isMember[node] = false;

        int best = r == 0 ? 1 : 0;
        for (int s = 0; s < pull.Length; s++)
            best = s != r && pull[s] > pull[best] ? s : best;
        return (best, pull[r] - pull[best]);
    }
}
