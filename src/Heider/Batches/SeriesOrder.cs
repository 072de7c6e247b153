namespace Heider;

/// <summary>The order of a batch's networks.</summary>
public enum SeriesOrder
{
    /// <summary>By the files' names, with numbers by value, so that S99 comes before S100.</summary>
    Natural,

    /// <summary>As the files are given.</summary>
    Given,

    /// <summary>They have no order, as subjects have none. No steps are weighed, and the consensus leads.</summary>
    None,
}
