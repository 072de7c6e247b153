namespace Heider.Cli;

/// <summary>A command with the many options of reading, which its help lists apart.</summary>
internal interface IReadsNetwork
{
    IReadOnlyList<Option> ReadingOptions { get; }

    /// <summary>The few of them that its help shows unasked.</summary>
    IReadOnlyList<Option> CommonOptions { get; }

    /// <summary>Those of them that mean nothing for a package's data in memory.</summary>
    IReadOnlyList<Option> FileOptions { get; }
}
