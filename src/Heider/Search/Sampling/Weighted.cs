namespace Heider.Search;

/// <summary>A mode, or what stands for it, and its share of the posterior.</summary>
internal sealed record Weighted<T>(T Mode, double Weight);
