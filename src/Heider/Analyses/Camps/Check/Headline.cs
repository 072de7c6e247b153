namespace Heider.Analyses;

/// <summary>The answer that the text opens with, and what it rests on.</summary>
/// <param name="Answer">Its form.</param>
/// <param name="Verdict">The finest reading that is needed.</param>
/// <param name="Leading">The reading that holds the answer's groups.</param>
internal sealed record Headline(CampAnswer Answer, CampVerdict Verdict, CampVerdict Leading)
{
    /// <summary>Groups that take the place of those of their reading, which the evidence alone chose.</summary>
    public List<CampReading> Groups { get; init; } = [];

    /// <summary>Null if nothing was found, or the check was not made.</summary>
    public Predictor? Model { get; init; }

    public static Headline ByEvidence((CampVerdict Verdict, CampVerdict Leading) choice)
    {
        var answer = choice.Leading switch
        {
            CampVerdict.None => CampAnswer.Nothing,
            CampVerdict.Relaxed => CampAnswer.OtherGroups,
            _ => CampAnswer.Camps,
        };
        return new(answer, choice.Verdict, choice.Leading);
    }
}
