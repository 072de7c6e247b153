namespace Heider.Search;

/// <summary>The best distinct modes found for one model at one k, from the highest down.</summary>
internal sealed class ModeSet
{
    // Twice ln 100, as the rough evidence is itself a few units off.
    private const double WithinReach = 9;
    private const int MostKept = 8;

    // A smaller gain may be the luck of a short chain.
    private const double ClearGain = 2;
    private readonly List<Mode> modes = [];

    public Mode Best => modes[0];

    public bool IsEmpty => modes.Count == 0;

    public List<Mode> Highest(int most) => modes[..Math.Min(most, modes.Count)];

    /// <returns>Whether the mode is clearly higher than any before.</returns>
    public bool Offer(Mode? mode)
    {
        double top = IsEmpty ? double.NegativeInfinity : Best.RoughEvidence;
        if (mode is null || mode.RoughEvidence < top - WithinReach)
            return false;
        var twin = modes.Find(mode.IsSameAs);
        if (twin?.RoughEvidence >= mode.RoughEvidence)
            return false;

        modes.RemoveAll(known => known == twin || known.RoughEvidence < mode.RoughEvidence - WithinReach);
        modes.Insert(modes.FindLastIndex(known => known.RoughEvidence >= mode.RoughEvidence) + 1, mode);
        if (modes.Count > MostKept)
            modes.RemoveAt(MostKept);
        return mode.RoughEvidence > top + ClearGain;
    }
}
