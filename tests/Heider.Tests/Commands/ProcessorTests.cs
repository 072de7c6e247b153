namespace Heider.Tests;

public sealed class ProcessorTests : Workspace
{
    [Theory]
    [InlineData("assess", "--criterion", "icl")]
    [InlineData("camps")]
    [InlineData("frustration")]
    [InlineData("modularity")]
    public void One_seed_gives_one_answer_whatever_the_vector_instructions(params string[] command)
    {
        // Large enough for the fast sweeps, and noisy enough for one other move to change the end.
        string file = PathOf("planted.csv");
        string[] model = ["--sizes", "8x150", "--p-positive", "0.05,0.004", "--p-negative", "0.004,0.006"];
        Assert.Equal(0, Run(["generate", "blocks", .. model, "--out", file]).Code);
        string[] line = [command[0], file, .. command[1..], "--effort", "quick", "--json"];
        var expected = Run(line).Json;

        foreach (string setting in (string[])["DOTNET_EnableAVX2=0", "DOTNET_EnableHWIntrinsic=0"])
        {
            var narrower = Execute(Program("env"), [setting, "dotnet", ToolPath, .. line]).Json;
            Assert.Equal(expected.ToJsonString(), narrower.ToJsonString());
        }
    }
}
