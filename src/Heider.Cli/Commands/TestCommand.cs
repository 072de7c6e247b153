namespace Heider.Cli;

internal sealed class TestCommand : NetworkCommand<TestResult>
{
    private const string Summary = "Test whether the network is more balanced than chance.";

    private readonly NullFlags nulls;

    public TestCommand(Terminal terminal)
        : base("test", Summary, terminal)
    {
        nulls = new(
            this,
            "What the random networks keep: the number of links of each sign (srgm), each node's degrees (scm), "
                + "the links (shuffle, the default), or the links and negative degrees (signed-degrees)."
        );
        AddTableFlag(
            "--triangles",
            "Save every triangle, by label.",
            (writer, result) => Export.Triangles(writer, result.Network)
        );
        AddSearchFlags();
    }

    protected override TestResult Analyse(SignedNetwork network) =>
        Search(network.Test, nulls.Options(Parsed) ?? new());
}
