using System.Xml;

namespace Heider.Reading;

/// <summary>How an export spells what XML cannot hold, and so what to look for when it is read back.</summary>
internal static class XmlSpelling
{
    /// <summary>XML has no way to write most control characters, so they are spelled as \u0007.</summary>
    public static string Of(string text) =>
        text.All(XmlConvert.IsXmlChar) ? text : string.Concat(text.Select((_, at) => Spelled(text, at)));

    /// <summary>Labels that stay distinct, even where another label has such a spelling as its own.</summary>
    public static string[] OfLabels(IReadOnlyList<string> labels)
    {
        string[] spelled = [.. labels.Select(Of)];
        HashSet<string>? taken = null;
        for (int node = 0; node < spelled.Length; node++)
        {
            if (spelled[node] == labels[node])
                continue;
            taken ??= [.. labels];
            while (!taken.Add(spelled[node]))
                spelled[node] += "'";
        }
        return spelled;
    }

    private static string Spelled(string text, int at)
    {
        bool isPaired = char.IsSurrogatePair(text, at) || (at > 0 && char.IsSurrogatePair(text, at - 1));
        return isPaired || XmlConvert.IsXmlChar(text[at]) ? text[at].ToString() : Invariant($"\\u{(int)text[at]:X4}");
    }
}
