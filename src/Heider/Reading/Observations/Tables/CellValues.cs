using Heider.Core;

namespace Heider.Reading;

/// <summary>Reads the cells of one table as observations of the kind that was asked for.</summary>
internal sealed class CellValues
{
    private readonly CellGrid grid;
    private readonly ObservationKind kind;
    private readonly Codebook? codebook;
    private readonly CellCodes codes;
    private readonly Code[] codeOfWord;
    private readonly double[] numberOfWord;
    private bool zeroIsNay;

    public CellValues(CellGrid grid, ReadOptions options)
    {
        this.grid = grid;
        kind = options.From!.Value;
        codebook = kind == ObservationKind.Votes ? Codebook.Of(grid) : null;
        codes = new(options, codebook, hasPlus: grid.Words.Contains("+"));
        codeOfWord = [.. grid.Words.Select(codes.Of)];
        numberOfWord = [.. grid.Words.Select(word => NumberText.TryRead(word, out double n) ? n : double.NaN)];
    }

    /// <summary>What a node has where the table says nothing.</summary>
    public double Absent => kind == ObservationKind.Memberships ? 0 : double.NaN;

    public string Noun =>
        kind switch
        {
            ObservationKind.Votes => "vote",
            ObservationKind.Memberships => "membership",
            _ => "number",
        };

    public FormattableString Remedy =>
        kind switch
        {
            ObservationKind.Votes =>
                $"Name the codes of yea and nay with {ReadOption.Positive} and {ReadOption.Negative}",
            ObservationKind.Memberships => $"Name the codes of taking part with {ReadOption.Positive}",
            _ => (FormattableString)$"Write a number, or leave the cell empty",
        };

    private bool AreAllNamed => codes.AreAllNamed;

    public ColumnContent[] Survey(List<int> selected)
    {
        ColumnContent[] columns = [.. Enumerable.Range(0, grid.Width).Select(_ => new ColumnContent())];
        foreach (int row in selected)
        {
            for (int column = 0; column < columns.Length; column++)
                Count(grid[row, column], columns[column]);
        }
        return columns;
    }

    /// <summary>Settles what 0 means, once for the whole table, so that all its parts are read alike.</summary>
    public void Settle(List<ColumnContent> observed, LinkRows rows)
    {
        var report = rows.Report;
        if (kind == ObservationKind.Series)
        {
            if (grid.DecimalComma is { } example)
                report.Notes.Add($"The comma in numbers such as {Wording.Quote(example)} was read as a decimal mark.");
            return;
        }
        if (AreAllNamed)
        {
            if (observed.TrueForAll(column => column.Yeses == 0))
                throw rows.Error($"no observation has a value given to {ReadOption.Positive}.");
            var others = observed.SelectMany(column => column.Examples.Values).Select(cell => grid.Text(cell));
            string examples = Wording.List(others.Distinct().Select(text => Wording.Quote(text)));
            report.Note(observed.Sum(column => (long)column.Others), "cell", $"read as no {Noun}: {examples}.");
        }
        if (kind != ObservationKind.Votes)
            return;

        bool hasZeros = observed.Exists(column => column.Zeros > 0);
        zeroIsNay = !observed.Exists(column => column.Noes > 0);
        if (codebook is not null && !AreAllNamed)
            report.Facts["codes"] = $"{codebook.Source}: yea {Spell(codebook.Yea)}; nay {Spell(codebook.Nay)}";
        else if (hasZeros)
            report.Facts["codes"] = zeroIsNay ? "0 is nay" : "0 is no vote";
        string? lacking =
            zeroIsNay && !hasZeros ? "nay"
            : observed.TrueForAll(column => column.Yeses == 0) ? "yea"
            : null;
        if (lacking is not null && observed.TrueForAll(column => AreAllNamed || column.Others == 0))
            throw rows.Error($"no vote in the table is a {lacking}, so no voters differ.", $"{Remedy}.");
        if (grid.Words.Contains("-") && codes.Of("-") == Code.Gap && !AreAllNamed)
            report.Notes.Add($"A lone '-' is no vote. If it is a nay, give {ReadOption.Negative.With("-")}.");
        if (rows.Signs.AnyNamed && !AreAllNamed)
        {
            report.Notes.Add(
                "The usual codes, such as 1 for a yea, count beside those that were named. "
                    + $"To count only yours, give both {ReadOption.Positive} and {ReadOption.Negative}."
            );
        }
    }

    public double Read(int row, int column, LinkRows rows)
    {
        double cell = grid[row, column];
        if (kind == ObservationKind.Series)
        {
            double number = Number(cell);
            return !double.IsNaN(number) || CodeOf(cell) == Code.Gap ? number : throw Stray(row, column, rows);
        }
        return CodeOf(cell) switch
        {
            Code.Yes => 1,
            Code.No when kind == ObservationKind.Votes => -1,
            Code.Zero when zeroIsNay => -1,
            Code.Unknown when !AreAllNamed => throw Stray(row, column, rows),
            _ => Absent,
        };
    }

    /// <summary>NaN for a gap, and for a word that spells no number.</summary>
    public double Number(double cell) => CellGrid.WordOf(cell) is var word and >= 0 ? numberOfWord[word] : cell;

    private static string Spell(double[] numbers) => string.Join(", ", numbers.Select(Cells.Spell));

    private Code CodeOf(double cell)
    {
        if (!double.IsNaN(cell))
            return codes.Of(cell);
        return CellGrid.WordOf(cell) is var word and >= 0 ? codeOfWord[word] : Code.Gap;
    }

    private void Count(double cell, ColumnContent column)
    {
        if (kind == ObservationKind.Series && !double.IsNaN(Number(cell)))
        {
            column.Values++;
            return;
        }
        var code = CodeOf(cell);
        if (code == Code.Unknown)
        {
            column.AddOther(cell);
        }
        else if (code != Code.Gap)
        {
            column.Values++;
            column.Spelled += double.IsNaN(cell) && code != Code.Abstention ? 1 : 0;
            column.Yeses += code == Code.Yes ? 1 : 0;
            column.Noes += code == Code.No ? 1 : 0;
            column.Zeros += code == Code.Zero ? 1 : 0;
        }
    }

    private InputException Stray(int row, int column, LinkRows rows) =>
        Refusal.At(
            rows.File,
            grid.Line(row),
            $"{Wording.Quote(grid.Text(row, column))} in column {grid.Mention(column)} is not a {Noun}.",
            $"{Remedy}, or leave the column out with {ReadOption.SkipColumn}."
        );
}
