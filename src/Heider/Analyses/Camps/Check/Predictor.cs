using Heider.Search;

namespace Heider.Analyses;

/// <summary>A model near its posterior, and how it predicted the hidden signs.</summary>
/// <param name="K">Its number of groups.</param>
/// <param name="On">Sets up a copy of it.</param>
/// <param name="Hidden">Its chances for the hidden signs.</param>
internal sealed record Predictor(int K, ModelOnLinks On, Predictions Hidden)
{
    public double Loss => Hidden.Loss;

    public Gain Over(Predictor other) => Hidden.Over(other.Hidden);
}
