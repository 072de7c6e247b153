namespace Heider.Cli;

internal sealed class AssessCommand : NetworkCommand<Assessment>
{
    private const string Summary = "Find the camps, then fit the finer block model.";

    private readonly FitFlags fitting;
    private readonly Option<long?> stability;
    private readonly Choice<SearchMethod> method;
    private readonly PartitionFlags saving;

    public AssessCommand(Terminal terminal)
        : base("assess", Summary, terminal)
    {
        AddReportFlags();
        saving = AddPartitionFlags(result => result.Fit.Partition, result => result.Camps);
        fitting = new(this, "camps, then ICL with BIC beside it");
        stability = this.Whole(
            "--stability",
            "M",
            "Refit this many times without a tenth of the links. Count how often the headline on camps holds, "
                + "and how often the block model's verdict and k do."
        );
        method = this.Choice<SearchMethod>(
            "--search",
            "'paper' runs the greedy search on BIC of Gallo, Garlaschelli and Squartini, and leaves out the camps."
        );
        AddSearchFlags();
    }

    protected override Assessment Analyse(SignedNetwork network)
    {
        var options = fitting.Options(Parsed) with
        {
            Search = Parsed.GetValue(method) ?? default,
            Stability = (int?)Parsed.GetValue(stability) ?? 0,
        };
        if (saving.SavesCamps(Parsed) && (options.Criterion is not null || options.Search == SearchMethod.Paper))
        {
            string cause = options.Criterion is null ? "--search paper" : "--criterion";
            throw new UsageException(
                $"--camps has nothing to save: {cause} fits only the block model. Leave one of them out."
            );
        }
        return Search(network.Assess, options);
    }
}
