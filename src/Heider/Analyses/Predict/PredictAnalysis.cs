using Heider.Core;
using Heider.Models;
using Heider.Reading;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>The kinds of model that may predict.</summary>
internal enum PredictingModel
{
    Negativity,
    Camps,
    Groups,
}

/// <summary>Predicts signs by whichever model of the check did best on hidden ones.</summary>
internal static class PredictAnalysis
{
    private const int MostSurprising = 20;

    // Each tenth that is hidden takes a copy of the links.
    private const int MostLinksAllHidden = 1_000_000;

    // A prediction that is reported is averaged over this many times the check's sweeps.
    private const int Length = 5;

    public static PredictResult Run(SignedNetwork network, PredictOptions options, SearchRun run)
    {
        InputException.ThrowIf(network.LinkCount == 0, $"The network has no links to predict from.");
        var (linked, signs, kind, model) = BestModel(network, options, run);
        var rng = Rng.ForTask(options.Seed, -2);
        run.Report("Predicting", 0);

        // The surprises are sought among all ties, where the check was content with some.
        var heldOut = signs.HeldOut;
        var hidden = model.Hidden;
        var guessing = signs.Guessing;
        bool canHideMore = heldOut.Folds.Length < HeldOut.Tenths && network.LinkCount <= MostLinksAllHidden;
        if (options.Pairs is null && canHideMore && !run.ShouldStop())
        {
            heldOut = new(signs.Network, signs.Arcs, signs.Schedule, HeldOut.Tenths);
            guessing = heldOut.Guess();
            hidden = heldOut.Predict(model.On, rng, run);
        }
        var returned = signs.Arcs is null ? null : new ReturnedArcs(signs.Arcs, heldOut.Hidden, hidden.Negative);
        hidden = returned is null ? hidden : new(heldOut, returned.Adjust(heldOut.Hidden, hidden.Negative));

        var notes = new List<string>();
        var pairs = options.Pairs ?? [];
        var ties = pairs.Count == 0 ? [] : Ties(network, linked, signs.Arcs, pairs, notes);
        var sink = new NegativeChances(ties);
        if (ties.Length > 0)
        {
            new GibbsSampler(model.On(signs.Network, signs.Arcs), rng).Run(
                Length * signs.Schedule.PredictionSweeps,
                sink,
                run
            );
        }

        float[] chances = returned?.Adjust(ties, sink.Means()) ?? sink.Means();

        (string, string, int, double) Labelled((SignedTie Tie, double Negative) surprise)
        {
            var (source, target, isNegative) = surprise.Tie;
            return (network.Labels[source], network.Labels[target], isNegative ? -1 : 1, surprise.Negative);
        }
        var result = new PredictResult(network, options)
        {
            Predictions = [.. pairs.Select((pair, at) => (pair.Source, pair.Target, (double)chances[at]))],
            Auc = hidden.Auc(),
            Accuracy = hidden.Accuracy,
            Surprising = hidden.MostSurprising(MostSurprising, linked.NodeInWhole).ConvertAll(Labelled),
            Model = kind,
            GuessingAccuracy = guessing.Accuracy,
            HiddenShare = heldOut.HiddenShare,
            End = run.End,
        };
        result.Notes.AddRange(notes);
        return result;
    }

    private static (LinkedNetwork, HiddenSigns, PredictingModel, Predictor) BestModel(
        SignedNetwork network,
        PredictOptions options,
        SearchRun run
    )
    {
        if (CampsAnalysis.RunKeepingModels(network, CampsOptions.Like(options), run.Share(0.7)).Models is not { } tried)
        {
            // A cut leaves time for the simplest model alone.
            var linked = new LinkedNetwork(network);
            var schedule = new Schedule(linked.Network, options.Effort);
            var own = new HiddenSigns(
                linked.Network,
                linked.ArcsOf(network),
                schedule,
                new(options.Seed),
                run.Share(0.5)
            );
            return (linked, own, PredictingModel.Negativity, own.NegativityAlone);
        }

        // Groups that were fitted to all the signs are a little flattered, so they must be clearly ahead.
        var (kind, best) = (PredictingModel.Negativity, tried.Signs.NegativityAlone);
        if (tried.Rule.Camps.Over(best).IsClear)
            (kind, best) = (PredictingModel.Camps, tried.Rule.Camps);
        if (tried.Rule.Free.Over(best).IsClear)
            (kind, best) = (PredictingModel.Groups, tried.Rule.Free);
        return (tried.Linked, tried.Signs, kind, best);
    }

    private static SignedTie[] Ties(
        SignedNetwork network,
        LinkedNetwork linked,
        Arcs? arcs,
        IReadOnlyList<(string Source, string Target)> pairs,
        List<string> notes
    )
    {
        var finder = NodeFinder.In(network);
        int[] nodeOf = linked.NodeOfWhole();
        var strangers = new List<string>();
        int Node(string label)
        {
            if (finder.TryFind(label, out int node))
                return nodeOf[node] < 0 ? NegativeChances.Typical : nodeOf[node];
            strangers.Add(label);
            return NegativeChances.Typical;
        }

        // Arcs are listed in no order.
        bool IsKnown(SignedTie tie) =>
            arcs is null
                ? linked.Network.SignOf(tie.Source, tie.Target) != 0
                : arcs.Given.Neighbours(tie.Source, 0).Contains(tie.Target)
                    || arcs.Given.Neighbours(tie.Source, 1).Contains(tie.Target);

        var ties = new SignedTie[pairs.Count];
        int known = 0;
        for (int at = 0; at < ties.Length; at++)
        {
            var (source, target) = pairs[at];
            ties[at] = new(Node(source), Node(target), IsNegative: false);
            bool areNodes = Math.Min(ties[at].Source, ties[at].Target) >= 0;
            InputException.ThrowIf(
                source == target || (areNodes && ties[at].Source == ties[at].Target),
                $"Pair {at + 1} joins {Wording.Quote(source)} to itself. Leave it out."
            );
            known += areNodes && IsKnown(ties[at]) ? 1 : 0;
        }

        finder.AddNote(notes, "the pairs");
        if (strangers.Distinct().ToList() is { Count: > 0 } labels)
        {
            string some = Wording.List(labels.Select(label => Wording.Quote(label)), 5);
            notes.Add($"Taken as typical nodes, since the network lacks them: {some}.");
        }
        if (known > 0)
        {
            notes.Add(
                $"The network already has the sign of {Wording.Count(known, "pair")}, and the model has seen it."
            );
        }

        return ties;
    }
}
