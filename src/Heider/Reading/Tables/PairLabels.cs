using Heider.Core;

namespace Heider.Reading;

/// <summary>Turns the cells of a table's two columns of nodes into nodes.</summary>
internal sealed class PairLabels
{
    private readonly LinkRows rows;
    private readonly bool twoMode;
    private readonly bool exact;
    private readonly bool sourcesAreReals;
    private readonly bool targetsAreReals;
    private bool sawExponent;

    public PairLabels(List<SampleRow> data, int source, int target, bool twoMode, LinkRows rows)
    {
        this.rows = rows;
        this.twoMode = twoMode;
        exact = rows.LabelsAreExact;
        rows.Report.Ends = (source, target);
        if (twoMode || exact || data.Count == 0)
            return;

        // pandas writes a whole column as 7.0 once it has held a missing value. Elsewhere 7.0 is a name of its own.
        bool IsRealBeside(int column, int other) =>
            data.TrueForAll(row => NumberLabels.HasDecimals(row[column]) && LabelOrder.IsNumber(row[other]));
        sourcesAreReals = IsRealBeside(source, target);
        targetsAreReals = IsRealBeside(target, source);
        if (sourcesAreReals || targetsAreReals)
        {
            string real = data[0][sourcesAreReals ? source : target];
            rows.Report.Notes.Add(
                $"Only the {(sourcesAreReals ? "sources" : "targets")} are written with decimals, so labels such as "
                    + $"{Wording.Quote(NumberLabels.WithoutDecimals(real))} and {Wording.Quote(real)} are one node."
            );
        }
    }

    /// <summary>A number is the same node in both columns.</summary>
    public bool IsOneMode => !twoMode;

    public int Source(ReadOnlySpan<char> cell) => rows.Node(SourceLabel(cell));

    public int Target(ReadOnlySpan<char> cell) => rows.Node(TargetLabel(cell));

    public ReadOnlySpan<char> SourceLabel(ReadOnlySpan<char> cell) =>
        twoMode ? OfMode("row", cell) : Label(cell, sourcesAreReals);

    public ReadOnlySpan<char> TargetLabel(ReadOnlySpan<char> cell) =>
        twoMode ? OfMode("column", cell) : Label(cell, targetsAreReals);

    private ReadOnlySpan<char> Label(ReadOnlySpan<char> cell, bool isReal) =>
        isReal ? NumberLabels.WithoutDecimals(cell)
        : exact ? cell
        : FormulaGuard.Remove(cell);

    private ReadOnlySpan<char> OfMode(string mode, ReadOnlySpan<char> cell)
    {
        if (!exact)
            cell = InFull(cell) ?? FormulaGuard.Remove(cell);
        return cell.IsEmpty ? cell : $"{mode} {cell}";
    }

    private string? InFull(ReadOnlySpan<char> cell)
    {
        string? digits = NumberLabels.FromExponent(cell);
        if (digits is not null && !sawExponent)
        {
            rows.Report.Notes.Add(
                $"Labels with an exponent were read as whole numbers: {Wording.Quote(cell)} is {digits}."
            );
        }
        sawExponent |= digits is not null;
        return digits;
    }
}
