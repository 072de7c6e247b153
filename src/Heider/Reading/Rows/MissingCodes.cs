namespace Heider.Reading;

/// <summary>Numbers such as -9 and 999, which surveys and archives write for a missing value.</summary>
internal static class MissingCodes
{
    // A code is refused when it is this many times the greatest other magnitude, and doubted from the second ratio on.
    private const double FarOut = 5;
    private const double StandsOut = 2;
    private const int FewestForAScale = 3;

    public static bool IsCode(double value) =>
        Math.Abs(value) is 9 or 99 or 999 or 9999 or 99_999 or 999_999
        || value is -66 or -77 or -88 or -97 or -98 or -666 or -777 or -888 or -997 or -998 or int.MinValue;

    /// <summary>Refuses or doubts the values of links where a code stands out from the others.</summary>
    public static void Judge(LinkRows rows)
    {
        // A group of rows has been judged as part of its file.
        if (rows.Values is not { } values || rows.Report.Options.Groups?.Only is not null)
            return;
        bool endsInCode = IsCode(rows.Range.Lowest) || IsCode(rows.Range.Highest);
        if (endsInCode && LeastCode(values) is { } code && !rows.Signs.Names(code))
            Judge(code, values, rows);
    }

    /// <summary>The code at either end of a series that stands out from its other values, if there is one.</summary>
    public static double? InSeries(ReadOnlySpan<double> series)
    {
        // Archives of weather and of returns write nines after the point too, perhaps in single precision.
        static bool IsNines(double value) => (float)Math.Abs(value) is 9.99f or 99.9f or 99.99f or 999.9f or 9999.9f;
        var (codes, others) = (new ValueRange(), new ValueRange());
        int count = 0;
        foreach (double value in series)
        {
            bool isCode = IsCode(value) || IsNines(value);
            (isCode ? codes : others).Add(value);
            count += isCode || double.IsNaN(value) ? 0 : 1;
        }
        if (count < FewestForAScale)
            return null;

        // A count or a price may well be 9 or 99, so a positive code must lie further out.
        if (codes.Lowest < 0 && (others.Lowest >= 0 || -codes.Lowest >= StandsOut * others.GreatestMagnitude))
            return codes.Lowest;
        return codes.Highest >= FarOut * others.GreatestMagnitude ? codes.Highest : null;
    }

    private static void Judge(double code, List<double> values, LinkRows rows)
    {
        // Beside -9, the codes -8 and -7 give other reasons for a missing answer.
        bool hasReasons = code == -9;
        int count = 0;
        var scale = new ValueRange();
        foreach (double value in values)
        {
            bool isCode = IsCode(value) && Math.Abs(value) >= Math.Abs(code);
            if (isCode || (hasReasons && value is -8 or -7))
                continue;
            count++;
            scale.Add(value);
        }
        if (count == 0)
            return;

        double ratio = Math.Abs(code) / scale.GreatestMagnitude;
        string number = Invariant($"{code}");
        string others = Invariant($"the other values ({scale.Lowest:G4} to {scale.Highest:G4})");
        bool spoilsSigns = code < 0 || scale.Lowest < 0;
        if (ratio >= FarOut && count >= FewestForAScale && spoilsSigns && !TieTable.IsAskedFor(rows.Options))
        {
            var itsSign = code < 0 ? ReadOption.Negative : ReadOption.Positive;
            throw rows.Error(
                $"{number} lies far from {others}, as a code for a missing value does.",
                $"If it is one, replace it by NA, or name the real values with {ReadOption.Positive} and",
                $"{ReadOption.Negative}. If it is a link, give {itsSign.With(number)}."
            );
        }
        if (ratio >= StandsOut || (code < 0 && scale.Lowest > 0))
        {
            rows.Report.Notes.Add(
                $"{number} was read as a link, though beside {others} it looks like a code for a missing value. "
                    + "If it is one, replace it by NA."
            );
        }
    }

    /// <summary>Of the codes that no ordinary value of their sign surpasses, the one to judge the scale by.</summary>
    private static double? LeastCode(List<double> values)
    {
        double lowest = 0;
        double highest = 0;
        var codes = new List<double>();
        foreach (double value in values)
        {
            if (!IsCode(value))
                (lowest, highest) = (Math.Min(lowest, value), Math.Max(highest, value));
            else if (!codes.Contains(value))
                codes.Add(value);
        }
        codes.RemoveAll(code => code > lowest && code < highest);

        // On a scale that reaches 8, a 9 is just the next step.
        if (codes.Exists(code => Math.Abs(code) > 9) && Math.Max(-lowest, highest) * StandsOut > 9)
            codes.RemoveAll(code => Math.Abs(code) == 9);
        return codes.Count == 0 ? null : codes.Order().MinBy(Math.Abs);
    }
}
