using System.Globalization;
using static Heider.Reading.SignWords;

namespace Heider.Reading;

/// <summary>What the columns of observations are called, as <see cref="SignColumn.Bare"/> spells it.</summary>
internal static class Headings
{
    public static readonly string[] Nodes = Words(
        "voter legislator senator member mp justice judge deputy councillor participant respondent person actor",
        "sponsor cosponsor author node ticker symbol stock asset gene roi series variable name bioname fullname label",
        "country countryname icpsr voterid memberid legislatorid personid participantid nodeid userid user source"
    );

    public static readonly string[] Times = Words(
        "date datetime timestamp time day week month quarter year period step timestep timepoint frame"
    );

    public static readonly string[] Events = Words(
        "motion rollcall rollnumber rcid voteid votenumber motionid rollcallid division divisionid bill billid case",
        "caseid docket resolution proposal statement commentid question item issue event eventid meeting paper target"
    );

    public static readonly string[] Occasions = [.. Events, .. Times, "committee", "club", "group"];

    public static readonly string[] Values = Words(
        "vote castcode cast ballot position choice option response value sign return returns ret attended present"
    );

    /// <summary>Columns that are no series, even though they hold numbers.</summary>
    public static readonly string[] Indices = [.. Times, .. Words("id index unnamed0 row obs observation")];

    /// <summary>Columns that are no motion or event, even if they hold only 1 and 0.</summary>
    public static readonly string[] Descriptions =
    [
        .. Indices,
        .. Nodes,
        .. Events,
        .. Words(
            "party partycode partyid faction group groupid bloc caucus coalition state district constituency region",
            "chamber congress session term gender sex female male age incumbent"
        ),
    ];

    private static readonly string[] Totals = Words("total totals grandtotal sum mean average");

    /// <summary>SUM is a ticker.</summary>
    public static bool IsTotal(string text) => text != "SUM" && Totals.Contains(SignColumn.Bare(text));

    /// <summary>A date, a time of day, a quarter such as 2020Q1, or a step such as t12.</summary>
    public static bool IsTime(string text)
    {
        string stem = Stem(text);
        bool isStep = stem.Length < text.Length && (stem is "t" or "q" || Times.Contains(stem));
        return isStep || DateTime.TryParse(text, CultureInfo.InvariantCulture, out _) || IsDayFirst(text);
    }

    /// <summary>The labels only count, as V1, V2 and V3 do.</summary>
    public static bool AreNumbered(IEnumerable<string> labels) =>
        labels.All(label => label.Any(char.IsAsciiDigit)) && labels.Select(Stem).Distinct().Count() <= 1;

    private static bool IsDayFirst(string text) =>
        Stem(text) is "" && text.Count(letter => letter is '/' or '.' or '-') == 2;

    /// <summary>The letters alone, in lower case.</summary>
    public static string Stem(string text) => string.Concat(text.Where(char.IsLetter)).ToLowerInvariant();
}
