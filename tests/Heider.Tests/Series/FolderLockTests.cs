namespace Heider.Tests;

/// <summary>One batch at a time in a folder.</summary>
public class FolderLockTests : Workspace
{
    private string Network => field ??= Save("n.csv", "a,b,1\nb,c,-1");

    private string[] Command => ["batch", Network, "--out", PathOf("out")];

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public void A_second_batch_is_refused_with_or_without_the_locks_of_the_system(string withoutLocks)
    {
        var first = new Batch([Network], PathOf("out"));
        using (first.Reserve())
        {
            first.Prepare();
            string plan = File.ReadAllText(PathOf("out/batch.json"));
            string setting = $"DOTNET_SYSTEM_IO_DISABLEFILELOCKING={withoutLocks}";
            Execute(Program("env"), [setting, "dotnet", ToolPath, .. Command, "--seed", "2"]).AssertRefused("another batch");
            Assert.Throws<InputException>(() => new Batch([Network], PathOf("out")).Run(null, Token));
            Assert.Equal(plan, File.ReadAllText(PathOf("out/batch.json")));
            Assert.Equal(SearchEnd.Completed, first.Run(null, Token).End);
        }
        Assert.Equal(0, Run(Command).Code);
    }

    [Fact]
    public void The_claim_of_another_machine_holds_until_it_is_no_longer_renewed()
    {
        string path = Claim("elsewhere\n12\nx\n");
        Run(Command).AssertRefused("process 12 on elsewhere", "try again in");
        Assert.Equal("elsewhere\n12\nx\n", File.ReadAllText(path));

        File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddMinutes(-2));
        Assert.Equal(0, Run(Command).Code);
    }

    [Fact]
    public void The_claim_of_a_process_that_has_ended_is_void_at_once()
    {
        using var ended = Start("dotnet", ToolPath, "--version");
        Finish(ended);
        Claim(FormattableString.Invariant($"{Environment.MachineName}\n{ended.Id}\nx\n"));
        Assert.Equal(0, Run(Command).Code);
    }

    private string Claim(string text)
    {
        Directory.CreateDirectory(PathOf("out"));
        return Save("out/batch.lock", text);
    }
}
