using Heider.Analyses;
using Heider.Core;

namespace Heider;

/// <summary>The answer of an analysis. It can be written as JSON, as text or as a report.</summary>
public abstract class AnalysisResult
{
    private protected AnalysisResult(SignedNetwork network) => Network = network;

    /// <summary>The network that was analysed.</summary>
    public SignedNetwork Network { get; }

    /// <summary>How the groups compare with known ones; null unless this result came from <c>Against</c>.</summary>
    public KnownAgreement? Known { get; private set; }

    /// <summary>Warnings of the analysis itself, with their options not yet spelled.</summary>
    internal List<string> Notes { get; } = [];

    /// <summary>What the analysis warns of, a sentence each. The notes on reading are the network's.</summary>
    public IReadOnlyList<string> NotesIn(OptionSpelling spelling) =>
        Notes.ConvertAll(note => OptionName.Spell(note, spelling));

    /// <summary>Calls the visitor's case for this kind of result.</summary>
    internal abstract T Accept<T>(IResultVisitor<T> visitor);

    internal AnalysisResult With(KnownAgreement known)
    {
        var copy = (AnalysisResult)MemberwiseClone();
        copy.Known = known;
        return copy;
    }

    private protected void Note(string? note)
    {
        if (note is not null)
            Notes.Add(note);
    }
}
