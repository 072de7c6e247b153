using System.Text.Json.Nodes;

namespace Heider.Output;

/// <summary>The keys with which the JSON of every analysis begins.</summary>
internal static class Envelope
{
    /// <param name="command">The tool's name for the analysis.</param>
    /// <param name="network">The network, which knows how it was read.</param>
    /// <param name="options">The analysis's own options. Those of the search and of reading are added.</param>
    /// <param name="search">Null for an analysis that does not search.</param>
    public static JsonObject Of(string command, SignedNetwork network, JsonObject options, SearchOptions? search = null)
    {
        var reading = network.Reading;
        if (search is not null)
            options.And(ResultJson.Options(search));
        options.And(ResultJson.Options(reading?.Options ?? new(), reading?.Options.NodesFile));

        var json = ResultJson.Start(command);
        json["file"] = reading?.File;
        json["seed"] = search?.Seed;
        json["options"] = options;
        json["network"] = ResultJson.Network(network);
        json["dependentTies"] = network.HasDependentTies;
        json["notes"] = ResultJson.Texts(network.NotesIn(OptionSpelling.CommandLine));
        return json;
    }
}
