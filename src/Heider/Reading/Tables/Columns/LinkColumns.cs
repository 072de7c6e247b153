using Heider.Core;

namespace Heider.Reading;

/// <summary>Which columns of an edge list hold the source, the target and the sign, counted from 0.</summary>
internal sealed record LinkColumns(int Source, int Target, int Sign) : IWeighed
{
    public static readonly string[] SourceNames =
    [
        "source",
        "from",
        "src",
        "sender",
        "ego",
        "node1",
        "nodea",
        "fromnodeid",
        "sourceid",
        "fromid",
        "sourcenode",
        "fromnode",
        "rater",
        "actor1",
        "id1",
        "vertex1",
    ];

    public static readonly string[] TargetNames =
    [
        "target",
        "to",
        "dst",
        "dest",
        "tgt",
        "receiver",
        "alter",
        "node2",
        "nodeb",
        "tonodeid",
        "targetid",
        "toid",
        "targetnode",
        "tonode",
        "ratee",
        "actor2",
        "id2",
        "vertex2",
    ];

    public double Doubt { get; init; }

    public bool IsCustomary { get; init; }

    public static bool NamesEnd(string heading) =>
        SourceNames.Contains(SignColumn.Bare(heading)) || TargetNames.Contains(SignColumn.Bare(heading));

    public static bool AreNamedIn(SampleRow header)
    {
        // Rows of a wide matrix come here too, and their numbers need not be spelled bare.
        var names = new List<string>();
        foreach (string cell in header.Cells)
        {
            if (cell is not ([] or ['-' or (>= '0' and <= '9'), ..]))
                names.Add(SignColumn.Bare(cell));
        }
        return Array.Exists(SourceNames, names.Contains) && Array.Exists(TargetNames, names.Contains);
    }

    /// <summary>Ranks the pairs of columns that could hold the nodes; null if there are too few columns.</summary>
    public static Ranking<LinkColumns>? Rank(TableTop top) =>
        new ColumnDoubts(top, SettledColumns.Of(top)).All() is [_, ..] all ? new(all, (_, _) => true) : null;

    /// <summary>The columns that clearly win.</summary>
    /// <exception cref="InputException">None do, or the options name columns that cannot serve.</exception>
    public static LinkColumns Choose(TableTop top, Ranking<LinkColumns>? ranking)
    {
        var rows = top.Rows;
        var settled = SettledColumns.Checked(top);
        if (top.Width < 2)
        {
            throw rows.Error(
                $"a link needs three fields (source, target, sign), separated by commas, semicolons, tabs or spaces,",
                $"and this line has one."
            );
        }
        if (ranking is null)
            throw rows.Error($"there are too few columns for a source, a target and a sign.");

        var pair = ranking.Leader;
        if (!settled.HasNodes)
            pair.CheckGuess(top, ranking);
        var columns = pair with { Sign = settled.Sign >= 0 ? settled.Sign : SignChoice.Find(top, pair, settled) };
        if (!settled.HasNodes)
            TwoKinds.Check(top, columns);
        columns.Note(top, settled, ranking);
        return columns;
    }

    /// <summary>The columns that have no role.</summary>
    public List<int> Others(TableTop top, SettledColumns settled)
    {
        var others = new List<int>();
        for (int column = 0; column < top.Width; column++)
        {
            if (column != Source && column != Target && column != Sign && !settled.Holds(column))
                others.Add(column);
        }
        return others;
    }

    private void CheckGuess(TableTop top, Ranking<LinkColumns> ranking)
    {
        var rows = top.Rows;
        if (HoldsValuesAsNodes(top) && rows.Options.Format != FileFormat.EdgeList)
        {
            string twoMode = rows.Options.TwoMode ? "" : $", unless {ReadOption.TwoMode} is given";
            throw rows.Error(
                $"the first columns hold signs, not nodes. A matrix must be square{twoMode};",
                $"for an edge list, name the columns with {ReadOption.Source} and {ReadOption.Target}."
            );
        }

        // Where no column holds signs, that is the fault to tell.
        if (ranking.Rival is not { } rival || Sign < 0 || !top.Profile(Sign).HoldsSigns)
            return;

        // Two kinds of node share no labels. Nothing then speaks for one pair but that its columns look alike.
        bool skipsColumn = Source > 0 && !top.IsHeadedOtherwise(Source - 1) && !top.Profile(Source - 1).IsNumeric;
        if (ranking.IsClear && !(ranking.IsClose && skipsColumn && !top.ShareLabels(Source, Target)))
            return;
        throw rows.Error(
            $"the nodes could be in the columns {Pair(top)}, or in {rival.Pair(top)}.",
            $"Name them with {ReadOption.Source} and {ReadOption.Target}, or put quotes around labels with spaces."
        );
    }

    private bool HoldsValuesAsNodes(TableTop top)
    {
        // Labels such as 1.2 are possible, but they recur, where measurements hardly do.
        bool HoldsValues(ColumnProfile cells) =>
            cells.Texts == 0
            && (cells.NegativeNumbers > 0 || (top.Width > 3 && cells is { Fractions: > 0, Repeats: 0 }));
        if (HoldsValues(top.Profile(Source)) || HoldsValues(top.Profile(Target)))
            return true;

        // In a matrix that is not square, some two columns may happen to hold no negative value.
        int signed = Enumerable.Range(0, Math.Min(top.Width, TableOutline.Border))
            .Count(column => top.Profile(column).NegativeNumbers > 0);
        return signed > 1 && Sign < Target && top.Profile(Target).IsNumeric;
    }

    private string Pair(TableTop top) => $"{top.Quote(Source)} and {top.Quote(Target)}";

    private void Note(TableTop top, SettledColumns settled, Ranking<LinkColumns> ranking)
    {
        var report = top.Rows.Report;
        var others = Others(top, settled);
        others.RemoveAll(column => top.Data.TrueForAll(row => row[column].Length == 0));

        // Without a header, numbers after the sign are times or counts by custom.
        bool IsRival(int column) => column < Sign || top.Header is not null || !top.Profile(column).IsNumeric;
        bool hadChoice = others.Exists(column => !top.IsHeadedOtherwise(column) && IsRival(column));
        bool isUnusual = Sign < Math.Max(Source, Target) && top.Profile(Target).IsNumeric;
        if (IsCustomary && ranking is { IsTie: true, Rival: { } rival })
        {
            report.Notes.Add(
                $"The nodes were taken from the columns {Pair(top)}. If they are in {rival.Pair(top)}, "
                    + $"give {ReadOption.Source} and {ReadOption.Target}."
            );
        }
        else if (!settled.HasNodes && (hadChoice || isUnusual))
        {
            report.Notes.Add(
                $"The nodes were taken from the columns {Pair(top)} (see {ReadOption.Source} and {ReadOption.Target})."
            );
        }

        if (others.Count == 0 || settled.Sign >= 0)
            return;
        report.Notes.Add(
            $"The signs were taken from the column {top.Quote(Sign)}, not from "
                + $"{Wording.List(others.Select(top.Quote), 4)} (see {ReadOption.Sign})."
        );
    }
}
