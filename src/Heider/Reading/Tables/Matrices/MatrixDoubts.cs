namespace Heider.Reading;

/// <summary>Weighs one layout of a matrix against the table. See <see cref="IWeighed.Doubt"/> for the scale.</summary>
internal sealed class MatrixDoubts(MatrixLayout layout, LinkRows rows)
{
    private const double AnyMatrix = 1;
    private const double AnyTwoModeMatrix = 4;
    private const double TwoNodes = 3;
    private const double FrameOfNumbers = -6;
    private const double AgreeingNames = -12;
    private const double MostlyAgreeingNames = -2;
    private const double NamesByPlace = 1;
    private const double UnrelatedNames = 8;
    private const double Title = 1;
    private const double Footnote = 5;
    private const double LevelNames = 2;
    private const double FurtherLevel = 1;
    private const double CommentAsHeader = -6;
    private const double EdgeListHeading = 10;
    private const double MissingHeading = 10;
    private const double TextColumn = 5;
    private const double RowWithText = 3;
    private const double MostlyText = 16;
    private const double ShortRow = 8;
    private const double NumberedTriangle = 6;
    private const double OddCorner = 12;

    private readonly MatrixGrid grid = layout.Grid;
    private readonly MatrixFrame frame = layout.Grid.Frame;
    private readonly MatrixLabels labels = layout.Labels;

    /// <summary>Text that stands on both sides is next to proof of a matrix.</summary>
    private bool NamesAgree =>
        labels.Match is LabelMatch.Same or LabelMatch.Respelled or LabelMatch.Shifted or LabelMatch.Partial
        && Array.Exists(labels.RowLabels!, label => rows.Signs.Peek(label) is null);

    public double Total()
    {
        double doubt = Surroundings() + Labels() + Texts();
        if (double.IsPositiveInfinity(doubt))
            return doubt;
        doubt += UnlabelledSides();
        if (rows.Options.TwoMode)
            return doubt + AnyTwoModeMatrix;
        if (ListsPairs() || HasNamesOnDiagonal())
            return double.PositiveInfinity;
        return doubt + AnyMatrix + Size() + new MatrixPattern(layout).Doubt();
    }

    // Four cells have no pattern to show, and a triangle none to mirror, so only their labels can speak for them.
    private double Size() =>
        layout.IsFramedByLabels && !NamesAgree && (labels.Names.Length == 2 || grid.IsStrict) ? FrameOfNumbers
        : labels.Names.Length == 2 ? TwoNodes
        : 0;

    // Two links without signs make a square of ids. Only one value down its diagonal would speak for a matrix.
    private bool ListsPairs()
    {
        if (labels.Names.Length != 2 || grid.Shape != MatrixShape.Full || NamesAgree || layout.IsFramedByLabels)
            return false;
        var cells = grid.Rows.SelectMany(row => grid.Columns.Select(field => row[field])).ToList();
        bool headsPairs = labels.Headings is { } headings && (NamesEnds() || Array.Exists(headings, Numbering.IsId));
        bool isEven = cells is [var first, _, _, var last] && first == last && (first == "0" || !headsPairs);
        return rows.Options.Format != FileFormat.Matrix && cells.TrueForAll(Numbering.IsId) && !isEven;
    }

    // People fill the diagonal with one mark, or with each row's own label. Other words there are a short list's
    // targets.
    private bool HasNamesOnDiagonal()
    {
        var marks = new HashSet<string>();
        for (int row = 0; row < Math.Min(grid.Rows.Count, TableOutline.Border) && !NamesAgree; row++)
        {
            int field = layout.DiagonalField(row);
            if (grid.Rows[row].TextFields.Contains(field) && grid.Rows[row][field] != labels.RowLabels?[row])
                marks.Add(grid.Rows[row][field].ToUpperInvariant());
        }
        return marks.Count > 1 && rows.Options.Format != FileFormat.Matrix;
    }

    private double Surroundings() =>
        Title * frame.Titles.Count
        + (SkipsHeader() ? double.PositiveInfinity : 0)
        + Footnote * frame.Footnotes
        + (frame.HasLevelNames ? LevelNames : 0)
        + FurtherLevel * (Math.Max(frame.Header.Count - 1, 0) + Math.Max(frame.LabelColumns - 1, 0))
        + (grid.ShortRow is null ? 0 : NamesAgree ? ShortRow : double.PositiveInfinity)
        + grid.Totals.Doubt;

    // Text with a word for each column is a header, though it has none for the row labels.
    private bool SkipsHeader() =>
        frame is { HasHeader: false, HasRowLabels: true, Titles: [.., var title] }
        && title.Width >= grid.Columns.Count
        && title.Width <= grid.Columns[^1] + 1
        && rows.Options.Header != Presence.Absent;

    private double Labels()
    {
        bool hasLevels = frame.Header.Count > 1 || frame.LabelColumns > 1;
        if (hasLevels && labels.Match is LabelMatch.ByPlace or LabelMatch.Unrelated)
            return double.PositiveInfinity;
        if (labels.RowLabels?.Contains("") == true || (labels.Headings?.Contains("") == true && !NamesAgree))
            return double.PositiveInfinity;

        double doubt = labels.Match switch
        {
            LabelMatch.Same or LabelMatch.Respelled or LabelMatch.Shifted =>
                NamesAgree || frame.Header.Count > 1 ? AgreeingNames : 0,
            LabelMatch.ByPlace => NamesByPlace,
            LabelMatch.Partial => NamesAgree ? MostlyAgreeingNames : UnrelatedNames,
            LabelMatch.Unrelated => UnrelatedNames,
            _ => 0,
        };
        if (labels.RowLabels is { } rowLabels)
        {
            doubt += LabelLineDoubts.AsLabels(rowLabels, layout, rows.Signs);
            if (grid.Shape != MatrixShape.Full && !frame.HasHeader && Numbering.IsId(rowLabels[0]))
                doubt += NumberedTriangle;
        }
        return doubt + (labels.Headings is { } headings ? Headings(headings) : 0);
    }

    private double Headings(string[] headings)
    {
        double doubt = LabelLineDoubts.AsLabels(headings, layout, rows.Signs);
        if (!NamesAgree && NamesEveryRole(headings) && rows.Options.Format != FileFormat.Matrix)
            return double.PositiveInfinity;
        if (!NamesAgree && HeadsEdgeList(headings))
            return doubt + EdgeListHeading;
        if (!frame.HeaderIsComment)
            return doubt + (headings.Contains("") ? MissingHeading : 0);

        // A comment is no row of cells, so it can only add names to a matrix that is whole without it.
        bool namesNodes = double.IsFinite(doubt) && Numbering.AreDistinct(headings) && !layout.IsFaulty;
        return namesNodes ? CommentAsHeader : double.PositiveInfinity;
    }

    private bool HeadsEdgeList(string[] headings) => NamesSigns(headings) || NamesEnds();

    private bool NamesEveryRole(string[] headings) => NamesSigns(headings) && NamesEnds();

    private static bool NamesSigns(string[] headings) =>
        headings.Length <= 6 && Array.Exists(headings, SignColumn.IsKnownName);

    private bool NamesEnds() => LinkColumns.AreNamedIn(new(0, frame.Header[^1].Cells, false));

    // A few bad cells are left for the reader to name. Text all down a column may be an edge list's targets.
    private double Texts()
    {
        var skipped = grid.TextColumns.ToHashSet();
        int spoiled = 0;
        for (int row = 0; row < grid.Rows.Count; row++)
        {
            int diagonal = grid.Rows[row].TextFields.Count == 0 ? -1 : layout.DiagonalField(row);
            bool IsCell(int field) => field >= frame.LabelColumns && field != diagonal && !skipped.Contains(field);
            spoiled += grid.Rows[row].TextFields.Exists(IsCell) ? 1 : 0;
        }
        if (NamesAgree)
            return skipped.Count + (2 * spoiled > grid.Rows.Count ? MostlyText : Math.Min(spoiled, RowWithText));
        return 4 * spoiled > grid.Rows.Count
            ? double.PositiveInfinity
            : TextColumn * skipped.Count + RowWithText * Math.Min(spoiled, 2);
    }

    private double UnlabelledSides()
    {
        if (grid.Shape != MatrixShape.Full || (frame.HasHeader && frame.HasRowLabels))
            return 0;
        var inner = new List<double>();
        foreach (var row in grid.Rows.Skip(1).Take(TableOutline.Border))
            inner.AddRange(grid.Columns.Skip(1).Select(row.Value).Where(double.IsFinite));
        double doubt = 0;
        if (!frame.HasHeader)
            doubt += LabelLineDoubts.AsCells(layout.FirstRow, inner);
        if (!frame.HasRowLabels)
            doubt += LabelLineDoubts.AsCells(layout.FirstColumn, inner);
        return doubt + (!frame.HasHeader && !frame.HasRowLabels && HasOddCorner() ? OddCorner : 0);
    }

    // The corner is empty or text, and the diagonal beyond the room for labels is not.
    private bool HasOddCorner()
    {
        bool IsMarked(int place) =>
            grid.Rows[place][grid.Columns[place]].Length == 0
            || double.IsNaN(grid.Rows[place].Value(grid.Columns[place]));
        int known = Math.Min(Math.Min(grid.Rows.Count, grid.Columns.Count), TableOutline.Border / 2);
        int corner = Enumerable.Range(0, known).TakeWhile(IsMarked).Count();
        return grid.Rows[0].Width > 0
            && corner > 0
            && 2 * corner <= known
            && !Enumerable.Range(corner, known - corner).Any(IsMarked);
    }
}
