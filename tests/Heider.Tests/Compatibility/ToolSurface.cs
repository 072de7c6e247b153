using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Heider.Tests;

/// <summary>What scripts rely on in a build of the tool, as lines that can be stored and compared.</summary>
internal static partial class ToolSurface
{
    private const string Demand = " needs ";

    /// <summary>Objects whose keys are the user's labels.</summary>
    private static readonly string[] ByLabel =
    [
        ".partition",
        ".firmness",
        ".optima[]",
        ".perNode",
        ".membership",
        "$.negativity",
        ".camps.negativity",
        ".gives",
        ".draws",
        ".consensus",
        ".support",
    ];

    /// <summary>Every command's flags, their choices and what it must be given, read from its help.</summary>
    public static IEnumerable<string> Flags(Func<string[], string> tool) => Flags(tool, []);

    public static bool IsDemand(string line) => line.Contains(Demand, StringComparison.Ordinal);

    public static string CommandOf(string demand) => demand.Split(Demand)[0];

    /// <summary>The path and kind of every value, such as "$.cells[].row number".</summary>
    public static IEnumerable<string> Keys(JsonNode? json) => Keys(json, "$").Distinct().Order(StringComparer.Ordinal);

    private static List<string> Flags(Func<string[], string> tool, string[] command)
    {
        string name = string.Join(' ', ["heider", .. command]);
        string help = tool([.. command, "--help-all"]).ReplaceLineEndings("\n");
        var lines = new List<string>();
        foreach (var (position, operand) in Entries(help, "Arguments").Index())
        {
            if (operand.StartsWith('<'))
                lines.Add(Invariant($"{name}{Demand}operand {position + 1}"));
        }
        foreach (string option in Entries(help, "Options").Concat(Entries(help, "Reading options")))
        {
            string value = Value().Match(option).Groups[1].Value;
            foreach (string flag in option.Split(' ', ',').Where(word => word.StartsWith('-')))
            {
                lines.AddRange(Values(value).Select(taken => $"{name} {flag} {taken}".TrimEnd()));
                if (option.Contains("(REQUIRED)", StringComparison.Ordinal))
                    lines.Add($"{name}{Demand}{flag}");
            }
        }
        foreach (string subcommand in Entries(help, "Commands"))
            lines.AddRange(Flags(tool, [.. command, subcommand.Split(' ')[0]]));
        return lines;
    }

    // The word that stands for a free value, such as N or FILE, may change.
    private static string[] Values(string value) =>
        value.Length == 0 || value.Contains('|') ? value.Split('|') : ["VALUE"];

    /// <summary>The first column of one section of the help.</summary>
    private static IEnumerable<string> Entries(string help, string section) =>
        help.Split('\n')
            .SkipWhile(line => line != $"{section}:")
            .Skip(1)
            .TakeWhile(line => line.Length > 0)
            .Where(line => !line.StartsWith("   ", StringComparison.Ordinal))
            .Select(line => line.TrimStart().Split("  ")[0]);

    private static IEnumerable<string> Keys(JsonNode? json, string path)
    {
        bool byLabel = ByLabel.Any(ending => path.EndsWith(ending, StringComparison.Ordinal));
        IEnumerable<string> inside = json switch
        {
            JsonObject members => members.SelectMany(member => Keys(member.Value, $"{path}.{(byLabel ? "*" : member.Key)}")),
            JsonArray items => items.SelectMany(item => Keys(item, $"{path}[]")),
            _ => [],
        };
        return inside.Prepend($"{path} {Kind(json)}");
    }

    private static string Kind(JsonNode? json) =>
        (json?.GetValueKind() ?? JsonValueKind.Null) switch
        {
            JsonValueKind.True or JsonValueKind.False => "boolean",
            var kind => kind.ToString().ToLowerInvariant(),
        };

    [GeneratedRegex("<(.*)>")]
    private static partial Regex Value();
}
