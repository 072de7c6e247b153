using System.Globalization;

namespace Heider.Reading;

/// <summary>R's days and times, spelled as write.csv would, so that they are compared and grouped as in text.</summary>
internal static class RTimes
{
    private const int SecondsInDay = 86_400;

    // A day inside the range of DateTime at either end, which leaves room for any time zone.
    private const int FirstDay = -719_161;
    private const int LastDay = 2_932_895;

    public static Cells Days(Cells days) =>
        new TextCells(days.Count, index => Spell(Time(days.Number(index) * SecondsInDay), hasClock: false));

    /// <param name="seconds">Since 1970 began in UTC.</param>
    /// <param name="zoneName">The attribute tzone, which is empty for the local time of whoever looks.</param>
    public static Cells Times(Cells seconds, string zoneName)
    {
        var zone = Zone(zoneName);
        DateTime? Local(int index) =>
            Time(seconds.Number(index)) is { } time
                ? TimeZoneInfo.ConvertTimeFromUtc(time, zone ?? TimeZoneInfo.Utc)
                : null;
        bool hasClock = Enumerable.Range(0, seconds.Count).Any(index => Local(index)?.TimeOfDay > TimeSpan.Zero);
        return new TextCells(seconds.Count, index => Spell(Local(index), hasClock))
        {
            Caveat = zone is null ? "holds times without a known time zone, which were read in UTC." : null,
        };
    }

    private static TimeZoneInfo? Zone(string name)
    {
        if (name is "UTC" or "GMT")
            return TimeZoneInfo.Utc;

        // The system takes the name as a path among its files of zones.
        bool isPlain = name is [not '/', ..] && name.All(one => char.IsAsciiLetterOrDigit(one) || "/_+-".Contains(one));
        return isPlain && TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) ? zone : null;
    }

    private static DateTime? Time(double seconds) =>
        seconds / SecondsInDay is >= FirstDay and <= LastDay
            ? DateTime.UnixEpoch.AddSeconds(Math.Floor(seconds))
            : null;

    private static string Spell(DateTime? time, bool hasClock) =>
        time?.ToString(hasClock ? "yyyy-MM-dd HH:mm:ss" : "yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "";
}
