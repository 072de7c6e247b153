using Heider.Core;
using Heider.Reading;

namespace Heider.Output;

/// <summary>One figure of the reduction from rows to links, with its JSON key and its meaning in words.</summary>
internal sealed record ReductionCount(string Key, string Meaning, long Value);

/// <summary>A network and its origin in plain words.</summary>
internal static class NetworkWords
{
    // The tool gives this name to data that a package hands over in a temporary file.
    private const string Unnamed = "the network";

    public static string Subject(SignedNetwork network) =>
        network.Reading?.File switch
        {
            null or Unnamed => "The network",
            "-" => "Standard input",
            var file => Wording.Printable(Path.GetFileName(file)),
        };

    public static string Heading(SignedNetwork network) => $"{Subject(network)}: {Size(network)}";

    /// <summary>The nodes and links, and any tests that they came from.</summary>
    public static string Size(SignedNetwork network) =>
        $"{Explanation.Size(network)}." + (network.Reading?.Tests is { } tests ? $" {TieWords.Summary(tests)}" : "");

    public static ReductionCount[] Reduction(ReadReport reading) =>
        [
            new("rows", "rows read", reading.Rows),
            new("rowsWithoutLink", "rows that gave no link", reading.WithoutValue),
            new("selfLoops", "self-loops dropped", reading.SelfLoops),
            new("mergedRows", "rows merged with another", reading.MergedRows),
            new("oneWayPairs", "one-way pairs dropped", reading.OneWayPairs),
            new("conflicts", $"{(reading.Options.Directed ? "arcs" : "pairs")} with both signs", reading.Conflicts),
            new("droppedNodes", "nodes dropped", reading.DroppedNodes),
            new("droppedLinks", "links dropped with them", reading.DroppedLinks),
        ];
}
