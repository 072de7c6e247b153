using Heider.Models;
using Heider.Search;

namespace Heider.Analyses;

/// <summary>A model of the signs that is weighed against chance, and the reading that it stands for.</summary>
/// <param name="Key">Its name in the table of evidence by k.</param>
/// <param name="Title">Its name for people.</param>
/// <param name="Model">The model, and the least k at which it is weighed.</param>
internal sealed record Hypothesis(string Key, string Title, WeighedModel Model)
{
    public static Hypothesis Camps { get; } = new("camps", "Camps", new(state => new CampCells(state), IsCamps: true));

    public static Hypothesis Free { get; } =
        new("free", "Any mix of signs", new(state => new FreeCells(state), IsCamps: false));

    public static Hypothesis Alike { get; } =
        new("alike", "Camps alike", new(state => new CampsAlike(state), IsCamps: true, LeastK: 3));

    public static Hypothesis[] All { get; } = [Camps, Free, Alike];

    public static Hypothesis Of(ModelFit fit) => Array.Find(All, hypothesis => hypothesis.Model == fit.Model)!;

    public CampVerdict ReadingAt(int k) =>
        !Model.IsCamps ? CampVerdict.Relaxed : k == 2 ? CampVerdict.Strong : CampVerdict.Weak;
}

/// <summary>The evidence for one hypothesis at one k, and its standard error.</summary>
internal sealed record Weighing(Hypothesis Hypothesis, int K, double Evidence, double Error)
{
    public CampVerdict Kind => Hypothesis.ReadingAt(K);

    public static Weighing Of(ModelFit fit) => new(Hypothesis.Of(fit), fit.K, fit.Evidence, fit.Estimate!.Error);
}
