using System.Globalization;
using System.Text.RegularExpressions;

namespace Heider.Batches;

/// <summary>What the names of a series' networks tell: their short forms, and windows that overlap.</summary>
internal static partial class SeriesNames
{
    // A shared start as short as the S of S93 is part of the name.
    private const int LongestKeptStart = 3;

    /// <summary>Leaves out the files' ending and any long start, where all the names share them.</summary>
    public static string[] Shorten(List<string> names)
    {
        string[] stems = [.. names];
        while (stems.Length > 0 && Ending().Match(stems[0]) is { Success: true, Value: var ending })
        {
            if (!Array.TrueForAll(stems, stem => stem.EndsWith(ending, StringComparison.Ordinal) && stem != ending))
                break;
            stems = Array.ConvertAll(stems, stem => stem[..^ending.Length]);
        }
        if (stems.Length < 2)
            return stems;

        // The cut never falls inside a number or a date.
        string start = BeforeDigits().Match(stems[0]).Value;
        bool isShared = Array.TrueForAll(stems, stem => BeforeDigits().Match(stem).Value == start && stem != start);
        return isShared && start.Length > LongestKeptStart
            ? Array.ConvertAll(stems, stem => stem[start.Length..])
            : stems;
    }

    /// <summary>
    /// Where the names are windows such as 1946-49 and 1947-50, how many places apart two must be to share no year.
    /// Otherwise 1.
    /// </summary>
    public static int LagWithoutOverlap(string[] names)
    {
        var windows = names.Select(WindowOf).OfType<(int First, int Last)>().ToList();

        // Months such as 2001-06 look like windows, but do not move forward at both ends.
        static bool Follows(((int First, int Last) Earlier, (int First, int Last) Later) pair) =>
            pair.Earlier.First < pair.Later.First && pair.Earlier.Last < pair.Later.Last;
        if (windows.Count < names.Length || !windows.Zip(windows.Skip(1)).All(Follows))
            return 1;
        int lag = 1;
        while (windows.Zip(windows.Skip(lag)).Any(pair => Overlap(pair.First, pair.Second)))
            lag++;
        return lag;
    }

    // Seasons such as 1990-91 and 1991-92 only touch.
    private static bool Overlap((int First, int Last) earlier, (int First, int Last) later) =>
        later.First <= earlier.Last && earlier.Last - earlier.First > 1;

    private static (int First, int Last)? WindowOf(string name)
    {
        if (Window().Match(name) is not { Success: true, Groups: var ends })
            return null;
        int first = int.Parse(ends["first"].Value, CultureInfo.InvariantCulture);
        int last = int.Parse(ends["last"].Value, CultureInfo.InvariantCulture);

        // The last year may lack its century, as in 1998-01.
        return (first, last >= first ? last : first + ((last - first) % 100 + 100) % 100);
    }

    [GeneratedRegex(@"\.[A-Za-z]+$")]
    private static partial Regex Ending();

    [GeneratedRegex("^[^0-9]*")]
    private static partial Regex BeforeDigits();

    [GeneratedRegex("^[^0-9]*(?<first>[0-9]{1,9})(-|–|_|to)(?<last>[0-9]{1,9})[^0-9]*$")]
    private static partial Regex Window();
}
