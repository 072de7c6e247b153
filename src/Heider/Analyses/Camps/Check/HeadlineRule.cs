using Heider.Search;

namespace Heider.Analyses;

/// <summary>Chooses the answer. Camps lead only if they predict hidden signs better than unequal nodes do.</summary>
internal sealed class HeadlineRule(ModelSearch search, List<ModelFit> fits, HiddenSigns signs, Placement placement)
{
    /// <summary>
    /// Negativity has only eight levels, and on a dense network a second group gains up to about 1% of what they do
    /// just by acting as further ones. Camps must gain twice that.
    /// </summary>
    public const double LeastShareOfNegativity = 0.02;

    private const double Firm = 0.9;

    // A smaller gain, odds of 10 to 1, is not even a hint of camps.
    private static readonly double Hint = Math.Log(10);
    private List<CampVerdict> superseded = [];

    /// <summary>The best model with camps that was tried, once the answer has been chosen.</summary>
    public Predictor Camps { get; private set; } = signs.NegativityAlone;

    public bool Passed { get; private set; }

    public Predictor Free => signs.Try(fits[^1]);

    /// <param name="blocks">The number of groups, if it is fixed.</param>
    public Headline Choose(int? blocks)
    {
        var small = SmallCamps.Find(search.Starts, fits, signs);
        superseded = small?.Supersedes ?? [];
        if (!signs.NegativityIsRival)
            return WithoutRival(ByEvidence(fits), small);

        var rough = ByEvidence([fits.MaxBy(fit => fit.Evidence)!]);
        int likely = rough.Leading == CampVerdict.Weak ? small?.Camps.K ?? Fit(CampVerdict.Weak).K : 2;
        var found = new UnequalCampsSearch(search, signs).Run(blocks, likely);
        Headline? leanings = null;

        // Where the best groups only lean, fewer or others may yet be camps.
        var candidates = Enumerable.Reverse(found).SelectMany(camps => camps.AndRunnersUp()).ToList();
        var first = candidates.Find(camps => BeatsRivals(camps.Best) || signs.IsNarrow(camps.Best));
        if (first is not null && signs.IsNarrow(first.Best))
        {
            signs.ConfirmRival();
            first.Best = signs.Confirmed(first.Best);
        }
        foreach (var camps in candidates.Where(Survives))
        {
            var groups = placement.Of(camps, signs);
            Passed = true;
            if (groups.Shape.AreCamps)
                return WithoutSplinters(WithCamps(camps.Best, groups), found[0]);
            if (groups.Shape.Camps >= 2 && !AreVague(groups, camps.Best))
                leanings ??= Leanings(groups, camps.Best);
        }
        Camps = found[^1].Best;
        return leanings ?? WithoutCamps(found[^1]);
    }

    /// <summary>The answer of the evidence alone, refined until the margins among some fits are settled.</summary>
    private Headline ByEvidence(List<ModelFit> among)
    {
        search.Refine(among, fit => VerdictRule.Distance(Weighing.Of(fit), among.ConvertAll(Weighing.Of)));
        return Headline.ByEvidence(VerdictRule.Choose(fits.ConvertAll(Weighing.Of), superseded));
    }

    // Where the hidden signs choose the number of camps, the margin between two and more does not matter.
    private Headline CampsAgainstFree() => ByEvidence([fits[..^1].MaxBy(fit => fit.Evidence)!, fits[^1]]);

    private ModelFit Fit(CampVerdict kind) => fits.Find(fit => Weighing.Of(fit).Kind == kind) ?? fits[0];

    private bool Survives(UnequalCamps camps)
    {
        if (!camps.IsConfirmed && BeatsRivals(camps.Best) && signs.IsNarrow(camps.Best))
            camps.Best = signs.Confirmed(camps.Best);
        return BeatsRivals(camps.Best);
    }

    // Such groups come and go with the seed, and no node can be named as a member.
    private bool AreVague(CampReading groups, Predictor model) =>
        signs.IsNarrow(model) && 4 * groups.Firmness.Count(chance => chance >= Firm) < groups.Firmness.Count;

    private bool BeatsRivals(Predictor camps) =>
        fits.Exists(fit => VerdictRule.BeatsChance(Weighing.Of(fit)))
        && camps.Over(signs.NegativityAlone).IsClear
        && camps.Over(signs.NegativityAlone).Value >= LeastShareOfNegativity * signs.Fall(signs.NegativityAlone)
        && signs.Fall(camps) >= signs.Fall(Free) / 2;

    private Headline WithoutRival(Headline plain, SmallCamps? small)
    {
        bool areSmall = small is not null && plain.Leading == CampVerdict.Weak;
        Camps = areSmall ? small!.Camps : signs.Try(plain.Answer == CampAnswer.Camps ? Fit(plain.Leading) : fits[0]);
        if (plain.Answer != CampAnswer.Camps)
            return plain with { Model = plain.Answer == CampAnswer.OtherGroups ? Free : null };

        Passed = true;
        var groups = areSmall ? placement.Of(Camps, signs) : placement.Of(Fit(plain.Leading));
        if (groups.Shape.AreCamps)
            return plain with { Groups = [groups], Model = Camps };
        return groups.Shape.Camps >= 2 ? Leanings(groups, Camps) : OtherGroups();
    }

    private Headline WithCamps(Predictor camps, CampReading groups)
    {
        // The verdict stays finer than the headline where the evidence has it so, unless the camps do better.
        bool isFiner = !camps.Over(Free).IsClear && CampsAgainstFree().Verdict == CampVerdict.Relaxed;
        Camps = camps;
        return new(CampAnswer.Camps, isFiner ? CampVerdict.Relaxed : groups.Kind, groups.Kind)
        {
            Groups = [groups],
            Model = camps,
        };
    }

    /// <summary>Two camps and a few splinters lead as two camps, and the verdict keeps the splinters.</summary>
    private Headline WithoutSplinters(Headline finer, UnequalCamps two)
    {
        bool holdsMost = signs.Fall(two.Best) >= VerdictRule.TwoCampsOfMore * signs.Fall(Camps);
        if (
            finer.Groups is not [{ Kind: CampVerdict.Weak, Shape.Camps: 2 }]
            || two.Best.K > 2
            || !holdsMost
            || !Survives(two)
        )
        {
            return finer;
        }

        var groups = placement.Of(two, signs);
        if (!groups.Shape.AreCamps)
            return finer;
        Camps = two.Best;
        return finer with { Leading = CampVerdict.Strong, Groups = [groups, .. finer.Groups], Model = two.Best };
    }

    private Headline Leanings(CampReading groups, Predictor model) =>
        new(CampAnswer.Leanings, CampVerdict.Relaxed, CampVerdict.Relaxed)
        {
            Groups = [groups.AsLeanings(Weighing.Of(fits[^1]))],
            Model = model,
        };

    private Headline OtherGroups() =>
        new(CampAnswer.OtherGroups, CampVerdict.Relaxed, CampVerdict.Relaxed) { Model = Free };

    private Headline WithoutCamps(UnequalCamps camps)
    {
        var plain = CampsAgainstFree();
        Passed = false;
        var alone = signs.NegativityAlone;
        bool groupsBeatChance = VerdictRule.BeatsChance(Weighing.Of(fits[^1]));
        bool groupsDoMost = Free.Over(alone).IsClear && signs.Fall(alone) < signs.Fall(Free) / 2;
        bool groupsHaveNoRival = plain.Answer == CampAnswer.OtherGroups && !signs.NegativityIsClear;
        if (groupsBeatChance && (groupsDoMost || groupsHaveNoRival))
            return OtherGroups();

        var gain = camps.Best.Over(alone);
        bool isOpen = !gain.IsClear && gain.Value + 2 * gain.Error >= VerdictRule.Decisive && gain.Value >= Hint;
        if (plain.Answer == CampAnswer.Camps && (isOpen || !signs.NegativityIsClear))
        {
            var groups = placement.Of(camps, signs);
            if (groups.Shape.AreCamps)
            {
                return new(CampAnswer.Undecided, CampVerdict.None, CampVerdict.None)
                {
                    Groups = [groups],
                    Model = alone,
                };
            }
        }

        // The evidence may have seen the unequal nodes more clearly than hidden signs do.
        bool isNegativity = signs.NegativityIsClear || plain.Answer != CampAnswer.Nothing;
        return isNegativity ? new(CampAnswer.Negativity, CampVerdict.None, CampVerdict.None) { Model = alone } : plain;
    }
}
