using Heider.Core;

namespace Heider.Reading;

/// <summary>Takes a file's rows for correlations, and leaves only the ties that their observations establish.</summary>
internal static class TestedCorrelations
{
    public static void Replace(LinkRows rows)
    {
        RefuseOtherValues(rows);
        var correlations = OnePerPair(rows);

        // The nodes stay, and with them their order and attributes.
        rows.ClearLinks();
        ObservedTies.Add([.. rows.Labels], correlations, rows);
    }

    private static void RefuseOtherValues(LinkRows rows)
    {
        var range = rows.Range;
        if (range.GreatestMagnitude > 1 + CorrelationMatrix.Slack)
        {
            double extreme = range.Highest >= -range.Lowest ? range.Highest : range.Lowest;
            throw Refusal(rows, $"they lie between -1 and 1, and the file has {extreme:G7}");
        }
        if (rows.OtherDiagonal is { } diagonal)
            throw Refusal(rows, $"their diagonal is 1, and the file's has {diagonal:G7}");
        if (rows.Links.Count > 0 && range.LeastMagnitude == 1)
            throw Refusal(rows, $"the file has only signs");
        if (rows.Options.TwoMode)
            throw Refusal(rows, $"with {ReadOption.TwoMode} the file has two kinds of node");
    }

    private static List<Tie> OnePerPair(LinkRows rows)
    {
        var values = rows.Values ?? [];
        var links = PackedLink.Sort(rows.Links, values);
        var correlations = new List<Tie>();
        bool anyMirrored = false;
        Tie? oneWay = null;
        for (int first = 0, end; first < links.Length; first = end)
        {
            var pair = new Tie(links[first].Low, links[first].High, Math.Clamp(values[first], -1, 1));
            for (end = first + 1; end < links.Length && links[end].JoinsSamePair(links[first]); end++)
            {
                if (!CorrelationMatrix.Agree(values[first], values[end]))
                    throw Asymmetry(rows, pair, values[end]);
                anyMirrored |= links[end].GoesForward != links[first].GoesForward;
            }
            bool isAlone = end == first + 1 && links[first].GoesForward != links[first].GoesBackward;
            if (isAlone && !CorrelationMatrix.Agree(pair.Weight, 0))
                oneWay ??= pair;
            correlations.Add(pair);
        }

        // Where both halves are given, a cell without its mirror image stands opposite a zero.
        if (anyMirrored && oneWay is { } unmatched)
            throw Asymmetry(rows, unmatched, 0);
        return correlations;
    }

    private static InputException Asymmetry(LinkRows rows, Tie pair, double other)
    {
        string source = Wording.Quote(rows.Labels[pair.Source]);
        string target = Wording.Quote(rows.Labels[pair.Target]);
        return Refusal(rows, $"they are symmetric, and {source} and {target} have {pair.Weight:G7} and {other:G7}");
    }

    private static InputException Refusal(LinkRows rows, FormattableString reason) =>
        rows.Error(
            $"{ReadOption.Observations} is for correlations, but {Invariant(reason)}.",
            $"Leave it out, or give the series themselves with {ReadOption.From.With(ObservationKind.Series)}."
        );
}
