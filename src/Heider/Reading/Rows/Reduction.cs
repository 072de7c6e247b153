using System.Runtime.InteropServices;
using Heider.Core;

namespace Heider.Reading;

/// <summary>
/// Turns rows, which may be directed, repeated or in conflict, into undirected signs, and on request into weighted
/// links or arcs as well. It counts each change.
/// </summary>
internal static class Reduction
{
    public static SignedNetwork Apply(LinkRows rows)
    {
        var (options, report) = (rows.Options, rows.Report);
        rows.Line = 0;
        report.HasDependentTies = CorrelationMatrix.Fits(rows);
        var (names, nodeOf) = NodeSpellings.Of(rows);
        if (nodeOf is not null)
            MergeNodes(rows, nodeOf);
        int named = names.Count;
        var listed = options.Nodes is null ? null : ListedNodes.Find(options.Nodes, names, rows);
        if (report.DeclaredOrder is { } declared && declared != names)
            report.DeclaredOrder = [.. declared, .. names[named..]];

        int[] order = LabelOrder.Sort(names);
        var number = new int[order.Length];
        var labels = new string[order.Length];
        for (int node = 0; node < order.Length; node++)
        {
            number[order[node]] = node;
            labels[node] = names[order[node]];
        }
        foreach (ref var link in CollectionsMarshal.AsSpan(rows.Links))
            link = link.Renumbered(number);

        var merger = options.Weighted || options.Directed ? new TieMerger(rows) : null;
        var sorted = options.Weighted && rows.Values is { } weights
            ? PackedLink.SortByPair(rows.Links, weights, labels.Length)
            : PackedLink.Sort(rows.Links, rows.MergedValues);
        var links = MergePairs(sorted, rows, merger);
        var ties = merger?.Ties;
        if (options.Directed)
            (report.MergedRows, report.Conflicts) = (merger!.MergedRows, merger.Conflicts);
        ReductionNotes.Add(rows, merger);
        report.Note(labels.Length - named, "node", $"from {ReadOption.Nodes} added without links.");

        if (listed is not null)
        {
            var kept = listed.Select(node => number[node]).ToHashSet();
            Keep(kept.Contains, $"not in {ReadOption.Nodes}", ref labels, ref links, ties, rows);
        }
        if (options.DropIsolates || options.Giant)
        {
            var components = Components(labels.Length, links, ties);
            bool InLargest(int node) => components.Index[node] == 0;
            bool IsLinked(int node) => components.Sizes[components.Index[node]] > 1;
            if (options.Giant)
                Keep(InLargest, "outside the largest component", ref labels, ref links, ties, rows);
            else
                Keep(IsLinked, "without links", ref labels, ref links, ties, rows);
        }

        if (labels.Length < 2)
        {
            throw rows.Error(
                $"{Wording.Count(labels.Length, "node")} left after reading, and a network needs at least two.",
                $"{string.Join(' ', report.Notes)}"
            );
        }

        if (rows.HasTextLabels || listed is not null)
            report.Notes.AddRange(LabelDoubts.Notes(labels, "label"));
        var network = new SignedNetwork(labels, links) { Reading = report };
        return ties is null ? network : network.WithTies([.. ties], options.Weighted, options.Directed);
    }

    // Two arcs of opposite signs join their nodes, even where the pair is given no sign.
    private static Partition Components(int nodes, Span<PackedLink> links, List<Tie>? ties)
    {
        var sets = new DisjointSets(nodes);
        foreach (var link in ties is null ? links : [])
            sets.Join(link.Low, link.High);
        ties?.ForEach(tie => sets.Join(tie.Source, tie.Target));
        return new(sets.ToArray());
    }

    // A row between two spellings of one label is a self-loop.
    private static void MergeNodes(LinkRows rows, int[] nodeOf)
    {
        var (links, values) = (rows.Links, rows.Values);
        int kept = 0;
        for (int row = 0; row < links.Count; row++)
        {
            var link = links[row].Renumbered(nodeOf);
            if (link.Low == link.High)
                continue;
            values?[kept] = values[row];
            links[kept++] = link;
        }
        rows.Report.SelfLoops += links.Count - kept;
        values?.RemoveRange(kept, links.Count - kept);
        links.RemoveRange(kept, links.Count - kept);
    }

    private static Span<PackedLink> MergePairs(Span<PackedLink> links, LinkRows rows, TieMerger? merger)
    {
        var (options, report) = (rows.Options, rows.Report);
        int kept = 0;
        for (int first = 0, end; first < links.Length; first = end)
        {
            var pair = links[first];
            bool forward = false,
                backward = false;
            int negatives = 0;
            for (end = first; end < links.Length && links[end].JoinsSamePair(pair); end++)
            {
                forward |= links[end].GoesForward;
                backward |= links[end].GoesBackward;
                negatives += links[end].Layer;
            }
            report.MergedRows += end - first - 1;
            report.HasOneWayPair |= forward != backward;
            if (options.Pairs == PairRule.Mutual && !(forward && backward))
            {
                report.OneWayPairs++;
                continue;
            }
            merger?.AddPair(links, first, end);
            int sign = negatives == 0 ? 1 : -1;
            if (negatives > 0 && negatives < end - first)
            {
                report.Conflicts++;
                var values = rows.MergedValues is { } all ? CollectionsMarshal.AsSpan(all)[first..end] : [];
                sign = MergedValue.SignInConflict(options.Conflict, values);
            }
            if (sign != 0)
                links[kept++] = new(pair.Low, pair.High, sign < 0);
        }
        return links[..kept];
    }

    private static void Keep(
        Func<int, bool> keeps,
        string reason,
        ref string[] labels,
        ref Span<PackedLink> links,
        List<Tie>? ties,
        LinkRows rows
    )
    {
        var report = rows.Report;
        var number = new int[labels.Length];
        int nodes = 0,
            kept = 0;
        for (int node = 0; node < labels.Length; node++)
        {
            number[node] = keeps(node) ? nodes++ : -1;
            if (number[node] >= 0)
                labels[number[node]] = labels[node];
        }
        foreach (var link in links)
        {
            if (number[link.Low] >= 0 && number[link.High] >= 0)
                links[kept++] = link.Renumbered(number);
        }
        report.DroppedNodes += labels.Length - nodes;
        int dropped = ties is null ? links.Length - kept : KeepTies(ties, number);
        report.DroppedLinks += dropped;
        string noun = rows.Options.Directed ? "arc" : "link";
        string withLinks = dropped > 0 ? $", with {Wording.Count(dropped, noun)}" : "";
        report.Note(labels.Length - nodes, "node", $"{reason} dropped{withLinks}.");
        labels = labels[..nodes];
        links = links[..kept];
    }

    /// <summary>
    /// Renumbers the ties among the nodes that have a new number, and tells how many others there were.
    /// </summary>
    private static int KeepTies(List<Tie> ties, int[] number)
    {
        int dropped = ties.RemoveAll(tie => number[tie.Source] < 0 || number[tie.Target] < 0);
        foreach (ref var tie in CollectionsMarshal.AsSpan(ties))
            tie = new(number[tie.Source], number[tie.Target], tie.Weight);
        return dropped;
    }
}
