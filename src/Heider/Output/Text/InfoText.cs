using Heider.Core;

namespace Heider.Output;

internal static class InfoText
{
    public static void Write(Page page, NetworkInfo result)
    {
        var degrees = result.Degrees;
        string spread =
            Invariant($"from {degrees.Least} to {degrees.Greatest}; ")
            + Invariant($"median {degrees.Median}, mean {degrees.Mean:0.#}, ")
            + Invariant($"standard deviation {degrees.Deviation:0.#}");
        string largest = Wording.Count(result.Components.Sizes[0], "node");
        page.Paragraph(NetworkWords.Heading(result.Network));
        page.Table([
            ["density", Invariant($"{result.Density:G3}")],
            ["components", Invariant($"{result.Components.BlockCount}; the largest has {largest}")],
            ["isolated nodes", Invariant($"{degrees.Isolated}")],
            ["degrees", spread],
        ]);
        if (result.Network.Reading is not { } reading)
            return;

        var rows = new List<string[]>();
        foreach (var (name, value) in reading.Facts)
            rows.Add([name, Wording.Printable(value)]);
        foreach (var count in NetworkWords.Reduction(reading))
            rows.Add([count.Meaning, Invariant($"{count.Value}")]);
        page.Blank();
        page.Line("How it was read:");
        page.Table(rows);
        if (reading.Notes.Count > 0)
            page.Blank();
        reading.Notes.ForEach(page.Paragraph);
    }
}
