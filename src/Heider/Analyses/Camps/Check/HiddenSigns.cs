using Heider.Core;
using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>Tries models on the same hidden signs of one network.</summary>
internal sealed class HiddenSigns
{
    // In errors. Short chains can move a gain by as much as its error, and it is worse to pass by luck than to fail.
    private const double NarrowFrom = 1.5;
    private const double NarrowUpTo = 4;
    private const double BarelyUpTo = 2.5;

    private readonly Dictionary<ModelFit, Predictor> ofFits = [];
    private readonly Rng rng;

    /// <param name="network">The linked nodes.</param>
    /// <param name="arcs">Null unless direction is heeded.</param>
    /// <param name="schedule">How much work to do.</param>
    /// <param name="rng">The random numbers.</param>
    /// <param name="run">The clock and the threads.</param>
    public HiddenSigns(SignedNetwork network, Arcs? arcs, Schedule schedule, Rng rng, SearchRun run)
    {
        Network = network;
        Arcs = arcs;
        Schedule = schedule;
        Run = run;
        this.rng = rng;
        HeldOut = new(network, arcs, schedule, schedule.Folds);
        Guessing = HeldOut.Guess();

        var alone = new Negativity(network, arcs, new byte[network.NodeCount], 1);
        Negativity = new(network.NodeCount);
        Settle(alone, Negativity, schedule.AveragingSweeps, rng);
        NegativityAlone = Try(1, alone.On, rng);
    }

    public SignedNetwork Network { get; }

    public Arcs? Arcs { get; }

    public HeldOut HeldOut { get; }

    public Schedule Schedule { get; }

    public SearchRun Run { get; }

    /// <summary>By the share of negative ties.</summary>
    public Predictions Guessing { get; }

    public Predictor NegativityAlone { get; private set; }

    public NodeNegativity Negativity { get; }

    /// <summary>Negativity alone predicts better than guessing, however slightly.</summary>
    public bool NegativityIsRival => NegativityAlone.Loss < Guessing.Loss;

    public bool NegativityIsClear => NegativityAlone.Hidden.Over(Guessing).IsClear;

    /// <summary>How much less a model loses than guessing.</summary>
    public double Fall(Predictor predictor) => Guessing.Loss - predictor.Loss;

    public Rng Fork() => rng.Fork();

    /// <summary>Brings a model near its posterior on all the ties, and gives so many later draws to a sink.</summary>
    public void Settle(Negativity model, IDrawSink sink, int draws, Rng random)
    {
        // The levels and the curve start as guesses. Until they fit the camps, they would melt them.
        var sampler = new GibbsSampler(model, random);
        model.HoldsCamps = true;
        sampler.Run(Schedule.ForgettingSweeps / 2, null, Run);
        model.HoldsCamps = false;
        sampler.Run(Schedule.PredictionSweeps, null, Run);
        sampler.Run(draws, sink, Run);
    }

    public Predictor Try(int k, ModelOnLinks on, Rng random) => new(k, on, HeldOut.Predict(on, random, Run));

    /// <summary>Whether the gain of camps is so near its margin that it must be measured afresh.</summary>
    public bool IsNarrow(Predictor camps)
    {
        var (gain, error) = camps.Over(NegativityAlone);
        return gain >= VerdictRule.Decisive && gain >= NarrowFrom * error && gain < NarrowUpTo * error;
    }

    /// <summary>Measures camps afresh, and once more if they then pass by no more than those chains vary.</summary>
    public Predictor Confirmed(Predictor camps)
    {
        var again = Afresh(camps, Schedule.Confirming);
        var gain = again.Over(NegativityAlone);
        return gain.IsClear && gain.Value < BarelyUpTo * gain.Error ? Afresh(camps, Schedule.Confirming) : again;
    }

    // What the rival still remembers of the hidden signs only makes it harder to beat.
    public void ConfirmRival()
    {
        var chains = Schedule.Confirming with { Forgetting = Schedule.ForgettingSweeps };
        NegativityAlone = Afresh(NegativityAlone, chains);
    }

    /// <summary>A model of the groups alone, from its greatest mode.</summary>
    public Predictor Try(ModelFit fit)
    {
        if (ofFits.TryGetValue(fit, out var known))
            return known;
        byte[] groupOf = fit.Estimate!.Modes[0].Mode.GroupOf;
        return ofFits[fit] = Try(fit.K, (links, _) => fit.Model.Factory(new(links, [.. groupOf], fit.K)), rng);
    }

    private Predictor Afresh(Predictor model, Chains chains)
    {
        var hidden = HeldOut.Predict(model.On, rng, Run, chains);
        return Run.ShouldStop() ? model : model with { Hidden = hidden };
    }
}
