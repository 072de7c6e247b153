namespace Heider.Reading;

/// <summary>The kinds of value that a file has shown, which tell whether its signs are ambiguous.</summary>
internal sealed class SeenValues
{
    private bool sawZero,
        sawOne,
        sawOtherPositive,
        sawNegativeNumber,
        sawPositiveWord,
        sawNegativeWord,
        sawMagnitude;
    private string? dash;

    public void Number(double number)
    {
        sawZero |= number == 0;
        sawOne |= number == 1;
        sawNegativeNumber |= number < 0;
        sawOtherPositive |= number > 0 && number != 1;
        sawMagnitude |= Math.Abs(number) is not (0 or 1);
    }

    public void Word(ReadOnlySpan<char> text, double sign)
    {
        sawPositiveWord |= sign > 0;
        sawNegativeWord |= sign < 0;
        dash ??= SignWords.IsDash(text) ? text.ToString() : null;
    }

    /// <summary>Refuses or notes what is doubtful where the user has named no value.</summary>
    public void Judge(LinkRows rows)
    {
        bool anyNegative = sawNegativeNumber || sawNegativeWord,
            anyPositive = sawOne || sawOtherPositive || sawPositiveWord;

        // 0 may mean "no link" or "negative", and in some collections 1 is the negative one. Tables print a dash for
        // zero.
        if (sawZero && sawOne && !sawOtherPositive && !sawPositiveWord && !anyNegative)
        {
            throw rows.Error(
                $"values of only 0 and 1 are ambiguous.",
                $"Say what they mean: {ReadOption.Positive.With("1")} {ReadOption.Negative.With("0")},",
                $"{ReadOption.Positive.With("0")} {ReadOption.Negative.With("1")},",
                $"or {ReadOption.Positive.With("1")} alone if 0 is no link."
            );
        }

        if (dash is not null && !sawPositiveWord)
            JudgeDash(dash, rows);

        if (anyPositive && !anyNegative)
        {
            rows.Report.Notes.Add(
                "No value is negative, so every link is positive. "
                    + $"If some should be negative, see {ReadOption.Sign} and {ReadOption.Negative}."
            );
        }
    }

    private void JudgeDash(string mark, LinkRows rows)
    {
        if (sawNegativeNumber)
        {
            // Naming both values makes every other one no link.
            string named = sawMagnitude
                ? ""
                : $", or give {ReadOption.Positive.With("1")} {ReadOption.Negative.With("-1")}";
            throw rows.Error(
                $"a lone '{mark}' among negative numbers is ambiguous.",
                $"Give {ReadOption.Negative.With(mark)} if it is a negative link;",
                $"if it is no link, replace it by 0{named}."
            );
        }
        if (sawOne || sawOtherPositive)
            rows.Report.Notes.Add($"A lone '{mark}' was read as a negative link. If it is no link, replace it by 0.");
    }
}
