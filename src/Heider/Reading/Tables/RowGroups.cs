using System.Globalization;
using Heider.Core;

namespace Heider.Reading;

/// <summary>Splits the rows of an edge list by a column of groups or times.</summary>
/// <param name="Column">By name or by number from 1.</param>
/// <param name="Every">
/// Null for each distinct value; year, month or day; or the width of an interval of numbers.
/// </param>
internal sealed record RowGroups(string Column, string? Every)
{
    /// <summary>The one group to read. When null, all rows are read and the groups are listed in the report.</summary>
    public string? Only { get; init; }

    /// <summary>
    /// By value when all are numbers, or else in natural order, which suits dates that start with the year.
    /// </summary>
    public static List<string> InOrder(IEnumerable<string> groups)
    {
        var sorted = groups.Order(StringComparer.Ordinal).ToList();
        return sorted.TrueForAll(group => SignValues.TryNumber(group, out _))
            ? [.. sorted.OrderBy(group => SignValues.TryNumber(group, out double number) ? number : 0)]
            : [.. sorted.OrderBy(NaturalOrder.Key, StringComparer.Ordinal)];
    }

    public void Check() =>
        InputException.ThrowIf(
            Every is not (null or "year" or "month" or "day")
                && !(SignValues.TryNumber(Every, out double width) && width is >= 1e-9 and <= 1e18),
            $"{ReadOption.Every} must be year, month, day or a number above 0, not {Wording.Quote(Every)}."
        );

    public string GroupOf(ReadOnlySpan<char> value, LinkRows rows)
    {
        if (value.IsEmpty)
            throw rows.Error($"the row has nothing in the column of {ReadOption.By}. Fill it in, or remove the row.");
        if (Every is null)
            return value.ToString();
        bool numeric = SignValues.TryNumber(value, out double number);
        if (SignValues.TryNumber(Every, out double width))
        {
            if (numeric && Math.Abs(number) < 1e18)
                return Invariant($"{Math.Floor((decimal)number / (decimal)width) * (decimal)width}");
            throw rows.Error($"{Wording.Quote(value)} is not a number, which {ReadOption.Every.With(Every)} needs.");
        }

        // 01/02/2024 could be either of two days, and 20240102 a date or a count of seconds, so both are refused.
        string form = Every switch
        {
            "year" => "yyyy",
            "month" => "yyyy-MM",
            _ => "yyyy-MM-dd",
        };
        if (numeric && number is >= 1e8 and < 1e11)
            return DateTime.UnixEpoch.AddSeconds(number).ToString(form, CultureInfo.InvariantCulture);

        var start = value[..Math.Min(value.Length, form.Length)];
        bool isDate = DateTime.TryParseExact(start, form, CultureInfo.InvariantCulture, default, out var date);
        if (isDate && (!numeric || value.Length == 4))
            return date.ToString(form, CultureInfo.InvariantCulture);
        throw rows.Error(
            $"{Wording.Quote(value)} is not a date.",
            $"{ReadOption.Every.With(Every)} needs dates such as 2024-01-31, or Unix seconds from 1974 on."
        );
    }
}
