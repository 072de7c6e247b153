using System.Text;
using Heider.Core;

namespace Heider.Reading;

/// <summary>The conditions of <see cref="ReadOptions.Where"/>, on the columns of one table.</summary>
internal sealed class RowFilter
{
    private const int MostExamples = 8;
    private readonly Condition[] conditions;

    // A row must meet one condition of each set.
    private readonly Condition[][] sets;
    private readonly LinkRows rows;
    private long kept;
    private long leftOut;

    public RowFilter(TableTop top, LinkRows rows)
    {
        this.rows = rows;
        conditions = [.. rows.Options.Where.Select(text => new Condition(text, top))];
        var alternatives = conditions.Where(condition => condition.IsEquality).GroupBy(condition => condition.Column);
        var others = conditions.Where(condition => !condition.IsEquality);
        sets = [.. alternatives.Select(set => set.ToArray()), .. others.Select(condition => new[] { condition })];
    }

    public IEnumerable<int> Columns => conditions.Select(condition => condition.Column);

    public bool Keeps(Fields fields)
    {
        bool keeps = true;
        foreach (var set in sets)
        {
            bool met = false;
            foreach (var condition in set)
                met |= condition.Holds(FormulaGuard.Remove(fields[condition.Column]));
            keeps &= met;
        }
        kept += keeps ? 1 : 0;
        leftOut += keeps ? 0 : 1;
        return keeps;
    }

    public void Finish()
    {
        string all = Wording.List(conditions.Select(condition => Wording.Quote(condition.Text)));
        var unmet = Array.FindAll(conditions, condition => !condition.WasMet);
        if (kept == 0)
        {
            string seen = unmet is [var first, ..]
                ? $" Its column holds values such as {Wording.List(first.Examples)}."
                : "";
            string what = unmet.Length > 0 ? Wording.Quote(unmet[0].Text) : $"{all} together";
            throw Refusal.In(rows.File, $"no row meets {ReadOption.Where} {what}.{seen}");
        }
        rows.Report.Facts[TableOptions.WhereFact] = all;
        rows.Report.Note(leftOut, "row", $"left out by {ReadOption.Where}, with any node that only they name.");
        foreach (var condition in unmet)
            rows.Report.Notes.Add($"No row meets {ReadOption.Where} {Wording.Quote(condition.Text)}.");
    }

    private static (string Column, string Relation, string Value) Parts(string text)
    {
        int start = text.Contains('=') ? text.IndexOf('=') : text.AsSpan().IndexOfAny('<', '>');
        int end = start + 1;
        if (start > 0 && text[start] == '=' && text[start - 1] is '!' or '<' or '>')
            start--;
        InputException.ThrowIf(
            start <= 0,
            $"{ReadOption.Where} needs a column and a value, such as year=1990, not {Wording.Quote(text)}."
        );

        // R and Python users write ==.
        int value = text.AsSpan(start).StartsWith("==") ? end + 1 : end;
        return (text[..start].Trim(), text[start..end], text[value..].Trim());
    }

    private sealed class Condition
    {
        private readonly string relation;
        private readonly string value;
        private readonly double? number;

        public Condition(string text, TableTop top)
        {
            Text = text;
            (string column, relation, value) = Parts(text);
            Column = top.Column(column, ReadOption.Where);
            number = SignValues.TryNumber(value, out double parsed) ? parsed : null;
            value = UnicodeForms.Decomposed(value);
        }

        public string Text { get; }

        public int Column { get; }

        public bool IsEquality => relation == "=";

        public bool WasMet { get; private set; }

        public SortedSet<string> Examples { get; } = new(StringComparer.Ordinal);

        public bool Holds(ReadOnlySpan<char> cell)
        {
            int? order = Compare(cell);
            bool holds = relation switch
            {
                "=" => order == 0,
                "!=" => order != 0,
                "<" => order < 0,
                "<=" => order <= 0,
                ">" => order > 0,
                _ => order >= 0,
            };
            WasMet |= holds;
            if (!WasMet && Examples.Count < MostExamples)
                Examples.Add(Wording.Quote(cell));
            return holds;
        }

        /// <summary>Numbers by value, and text in any case, which suits ISO dates. Null if unlike in kind.</summary>
        private int? Compare(ReadOnlySpan<char> cell)
        {
            // Long ids differ in digits that a double does not hold.
            if (LabelOrder.IsNumber(value) && LabelOrder.IsNumber(cell))
                return LabelOrder.Key(cell).CompareTo(LabelOrder.Key(value));
            if (number is { } wanted)
                return SignValues.TryNumber(cell, out double held) ? held.CompareTo(wanted) : null;
            if (!Ascii.IsValid(cell))
                cell = UnicodeForms.Decomposed(cell.ToString());
            int order = cell.CompareTo(value, StringComparison.OrdinalIgnoreCase);
            return order != 0 && SignWords.IsMissing(cell) ? null : order;
        }
    }
}
