namespace Heider.Reports;

/// <summary>A way to make a network with known blocks from a seed.</summary>
internal sealed record Setting(string Name, Func<long, PlantedNetwork> Draw)
{
    /// <summary>Every seed gives the same network, as with a ring or a complete graph.</summary>
    public bool IsFixed => Draw(1).Network.Links.SequenceEqual(Draw(2).Network.Links);
}

/// <summary>Counts how often each method finds exactly the planted partition.</summary>
/// <param name="trials">Runs the searches.</param>
/// <param name="settings">One for each row.</param>
/// <param name="pictured">The method whose blocks the figures show.</param>
internal sealed class Recovery(Trials trials, Setting[] settings, Method pictured = Method.Icl)
{
    private static readonly Method[] Methods = Enum.GetValues<Method>();

    private int Runs => trials.Options.Draws;

    public PlannedExperiment Plan(string name, string title)
    {
        string legend =
            Invariant($"Runs out of {Runs} in which a method gives exactly the planted partition, ")
            + "and in brackets its median k. Q is under srgm.";
        if (settings.Any(setting => setting.IsFixed))
        {
            legend += " Where a setting is one fixed network, its runs differ only in the search's seed: "
                + "it is one case.";
        }
        string[] header = ["Setting", "Planted k", .. Methods.Select(Trials.Heading), "Networks", "Seeds for each"];
        return new(new(name, title, legend, header), Fill);
    }

    private void Fill(Experiment experiment)
    {
        foreach (var (done, setting) in settings.Index())
        {
            trials.Run.Report(experiment.Title, (double)done / settings.Length);
            var outcomes = new Outcome[Runs];
            trials.Run.For(Runs, number =>
            {
                if (!trials.ShouldStop())
                    outcomes[number] = RunOnce(setting, trials.Options.Seed + number);
            });
            if (trials.ShouldStop())
                return;
            experiment.AddRow(Row(setting, outcomes));
            experiment.Figures.Add(Picture(experiment.Name, setting, outcomes[0]));
        }
    }

    private Outcome RunOnce(Setting setting, long seed)
    {
        var (network, planted) = setting.Draw(seed);
        int threads = Math.Max(1, trials.Run.Threads / Runs);
        return new(planted, Array.ConvertAll(Methods, method => trials.Find(method, network, seed, threads)));
    }

    private string[] Row(Setting setting, Outcome[] outcomes)
    {
        int networks = setting.IsFixed ? 1 : Runs;
        return
        [
            setting.Name,
            Invariant($"{outcomes[0].Planted.BlockCount}"),
            .. Methods.Select(method => Cell(method, outcomes)),
            Invariant($"{networks}"),
            Invariant($"{Runs / networks}"),
        ];
    }

    private static string Cell(Method method, Outcome[] outcomes)
    {
        int recovered = outcomes.Count(outcome => outcome.FoundBy(method).SameAs(outcome.Planted));
        int[] blockCounts = Array.ConvertAll(outcomes, outcome => outcome.FoundBy(method).BlockCount);
        Array.Sort(blockCounts);
        return Invariant($"{recovered} ({blockCounts[outcomes.Length / 2]})");
    }

    private Figure Picture(string experiment, Setting setting, Outcome first)
    {
        var network = setting.Draw(trials.Options.Seed).Network;
        string name = $"{experiment}-{setting.Name.Replace(' ', '-')}";
        var figure = MatrixFigure.Draw(network, first.FoundBy(pictured), name);
        string shown = setting.IsFixed ? "the network" : "the first draw";
        string caption = $"{setting.Name}: {shown}, in the blocks that {Trials.Heading(pictured)} finds.";
        return figure with { Caption = caption };
    }

    private sealed record Outcome(Partition Planted, Partition[] Found)
    {
        public Partition FoundBy(Method method) => Found[(int)method];
    }
}
