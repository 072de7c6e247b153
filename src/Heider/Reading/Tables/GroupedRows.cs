namespace Heider.Reading;

/// <summary>
/// The rows of an edge list, kept by group as the file is read, so that no group needs it read again.
/// </summary>
internal sealed class GroupedRows(EdgeListPreamble preamble)
{
    private readonly Dictionary<string, List<Row>> rowsByGroup = [];

    public EdgeListPreamble Preamble => preamble;

    public List<string> Names => RowGroups.InOrder(rowsByGroup.Keys);

    public void Add(string group, int source, int target, double value, double dropped, bool bothWays)
    {
        if (!rowsByGroup.TryGetValue(group, out var rows))
            rowsByGroup[group] = rows = [];
        rows.Add(new(source, target, value, (float)dropped, bothWays));
    }

    /// <summary>Adds one group's rows, in the file's order.</summary>
    public void CopyTo(LinkRows rows, string group, LinkRows whole)
    {
        (rows.LabelsAreExact, rows.MarksDirection) = (whole.LabelsAreExact, whole.MarksDirection);
        rows.UnusedStrength = whole.UnusedStrength;
        var labels = whole.Labels;
        foreach (var row in rowsByGroup[group])
        {
            int source = rows.Node(labels[row.Source]);
            int target = rows.Node(labels[row.Target]);
            rows.Add(source, target, row.Value, row.BothWays);
            rows.KeepWeak(source, target, row.Dropped);
        }
    }

    private readonly record struct Row(int Source, int Target, double Value, float Dropped, bool BothWays);
}
