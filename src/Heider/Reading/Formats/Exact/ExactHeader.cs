using System.Text.Json;
using Heider.Core;

namespace Heider.Reading;

/// <summary>The line of JSON in an <see cref="ExactFile"/>.</summary>
/// <param name="Labels">Every node, with or without links.</param>
/// <param name="Links">The length of each array.</param>
/// <param name="Directed">False if every link goes both ways.</param>
/// <param name="Words">If there are any, a link's value is a place among them.</param>
/// <param name="Attributes">One value or null for each node. Without a type, the values decide.</param>
internal sealed record ExactHeader(
    string[] Labels,
    long Links,
    bool Directed,
    string[]? Words,
    List<(string Name, AttributeType? Type, string?[] Values)> Attributes
)
{
    /// <summary>The columns among which the signs are to be found. Null in version 1, which has one.</summary>
    public List<ExactColumn>? Columns { get; private init; }

    /// <summary>There are no labels, as the nodes too are to be found among the columns.</summary>
    public bool IsTable { get; private init; }

    /// <summary>The table's first column names its rows.</summary>
    public bool HasRowNames { get; private init; }

    /// <summary>The table is an array of numbers, and not a data frame.</summary>
    public bool IsArray { get; private init; }

    /// <summary>If the table is a matrix without labels, its first node is 0.</summary>
    public bool CountsFromZero { get; private init; }

    public static ExactHeader Parse(byte[] line, bool hasColumns, BinarySource source)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            var root = document.RootElement;
            JsonElement Needed(string key) => Optional(root, key) ?? throw source.Damaged($"its header lacks '{key}'");
            bool IsSet(string key) => Optional(root, key)?.GetBoolean() ?? false;

            bool isTable = hasColumns && Optional(root, "labels") is null;
            string[] labels = isTable ? [] : Texts(Needed("labels"));
            long links = Needed("links").GetInt64();
            if (links < 0)
                throw source.Damaged($"the number of links is negative");
            bool directed = !isTable && Needed("directed").GetBoolean();
            var header = new ExactHeader(labels, links, directed, Texts(root, "words"), [])
            {
                Columns = hasColumns ? [.. Needed("columns").EnumerateArray().Select(Column)] : null,
                IsTable = isTable,
                HasRowNames = IsSet("rowNames"),
                IsArray = IsSet("array"),
                CountsFromZero = IsSet("fromZero"),
            };
            if (Optional(root, "attributes") is { } attributes)
                header.AddAttributes(attributes, source);
            return header;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
        {
            throw source.Damaged($"its header is not the JSON that the format asks for");
        }
    }

    private static JsonElement? Optional(JsonElement root, string key) =>
        root.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static ExactColumn Column(JsonElement column)
    {
        var (words, labels) = (Texts(column, "words"), Texts(column, "labels"));
        if (labels is not null && labels.Length != words?.Length)
            throw new JsonException();
        var lacking = Optional(column, "lacking")?.EnumerateArray().Select(link => link.GetInt32());
        return new(Optional(column, "name")?.GetString(), words, labels, [.. lacking ?? []]);
    }

    private static string[]? Texts(JsonElement owner, string key) =>
        Optional(owner, key) is { } list ? Texts(list) : null;

    private static string[] Texts(JsonElement list) =>
        [.. list.EnumerateArray().Select(item => item.GetString() ?? throw new JsonException())];

    private static string? Scalar(JsonElement value) =>
        value.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
            ? value.GetRawText()
            : value.GetString();

    private void AddAttributes(JsonElement attributes, BinarySource source)
    {
        foreach (var attribute in attributes.EnumerateObject())
        {
            var items = attribute.Value.EnumerateArray();
            string?[] values = [.. items.Select(Scalar)];
            if (values.Length != Labels.Length)
            {
                string name = Wording.Quote(attribute.Name);
                throw source.Error($"the attribute {name} has {values.Length} values for {Labels.Length} nodes.");
            }
            bool hasText = items.Any(item => item.ValueKind == JsonValueKind.String);
            Attributes.Add((attribute.Name, hasText ? AttributeType.Text : null, values));
        }
    }
}
