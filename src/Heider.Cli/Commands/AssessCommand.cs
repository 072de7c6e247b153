using Heider.Reports;

namespace Heider.Cli;

internal sealed class AssessCommand : NetworkCommand
{
    private readonly Option<Criterion?> criterion;
    private readonly Option<long?> blocks;
    private readonly Option<SearchMethod?> method;
    private readonly PartitionFlags saving;
    private readonly ReportFlags reporting;
    private readonly SearchFlags search;

    public AssessCommand(Terminal terminal)
        : base("assess", "Find the blocks of a signed network and say whether it is strongly, weakly or relaxedly balanced.", terminal)
    {
        criterion = this.Choice<Criterion>("--criterion", "Fit by this criterion only (default: ICL, with BIC beside it).");
        blocks = this.Whole("--blocks", "K", "Exactly K blocks (default: chosen by the criterion).");
        method = this.Choice<SearchMethod>("--search", "'paper' runs the published greedy search on BIC, for replication.");
        reporting = new(this);
        saving = new(this);
        search = new(this);
    }

    protected override void Run()
    {
        var options = search.Apply(Parsed, new AssessOptions
        {
            Criterion = Parsed.GetValue(criterion),
            Blocks = (int?)Parsed.GetValue(blocks),
            Search = Parsed.GetValue(method) ?? default,
        });
        var outputs = Outputs();
        var save = saving.Prepare(Parsed, outputs);
        var report = reporting.Prepare(Parsed, outputs, options.Seed);
        var network = Read();
        var result = Terminal.Search((progress, cancellation) => network.Assess(options, progress, cancellation));
        if (WantsJson)
            PrintJson(network, options, result);
        else
            PrintText(network, options, result);
        Terminal.Out.Flush();
        save(network, result.Fit.Partition);
        report?.Invoke(() => ResultReports.Assessment(Subject, network, result).Reading(network));
    }

    private void PrintJson(SignedNetwork network, AssessOptions options, Assessment result)
    {
        var json = new JsonObject { ["end"] = result.End.Name() }.And(ResultJson.Fit(network, result.Fit));
        if (result.Alternative is { } alternative)
            json["alternative"] = ResultJson.Fit(network, alternative);
        PrintJson(network, options, new() { ["criterion"] = options.Criterion?.Name(), ["search"] = options.Search.Name(), ["blocks"] = options.Blocks }, json);
    }

    private void PrintText(SignedNetwork network, AssessOptions options, Assessment result)
    {
        var (page, fit) = (new Page(Terminal.Out), result.Fit);
        FitText.Verdict(page, fit);
        page.Paragraph(Explanation.Cautions(result.End));
        page.Blank();
        page.Paragraph(Heading(network));
        FitText.Blocks(page, network, fit.Partition);
        page.Blank();
        FitText.Cells(page, fit);
        page.Blank();
        FitText.Summary(page, network, fit, Terminal.ShowsColour, Explanation.NeighbouringScores(fit), Explanation.CloseCall(fit));
        if (options.Blocks is null && fit.Partition.BlockCount == BlockSearch.MostBlocks)
            page.Paragraph(Invariant($"The search tries no more than {BlockSearch.MostBlocks} blocks; more might score better."));
        if (options.Search == SearchMethod.Paper)
            page.Paragraph("This is the paper's greedy search, which stops early; the default search usually finds a lower BIC.");
        if (result.Alternative is { } alternative)
        {
            page.Blank();
            page.Paragraph(Explanation.Alternative(fit, alternative));
        }
        page.Paragraph(Explanation.Advice(network, fit));
    }
}
