namespace Heider.Tests;

public class AsSavedTests : Workspace
{
    [Theory]
    [InlineData("Stranke94.net", 10, 18, 27)]
    [InlineData("GAMA.NET", 16, 29, 29)]
    [InlineData("ucidata-gama.txt", 16, 29, 29)]
    [InlineData("GAMA.DAT --positive GAMAPOS --negative GAMANEG", 16, 29, 29)]
    [InlineData("SAM_AFF4.NET", 18, 40, 38)]
    [InlineData("sc2001signed.net", 35, 147, 85)]
    [InlineData("soc-sign-bitcoinotc.csv", 5881, 18233, 3259)]
    [InlineData("soc-sign-bitcoinotc.csv --giant", 5875, 18230, 3259)]
    [InlineData("soc-sign-bitcoinalpha.csv", 3783, 12724, 1400)]
    [InlineData("soc-sign-bitcoinalpha.csv --giant", 3775, 12721, 1399)]
    [InlineData("sign-bitcoinalpha", 3783, 12724, 1400)]
    [InlineData("sign-bitcoinalpha --giant", 3775, 12721, 1399)]
    [InlineData("Edges_t1.csv", 409, 5315, 1194)]
    [InlineData("Edges_t1.csv --pairs mutual --drop-isolates", 359, 1890, 158)]
    [InlineData("EGFR.signed-graph --positive 0 --negative 1 --conflict drop --giant", 313, 499, 256)]
    [InlineData("H108.csv", 444, 5173, 14211)]
    [InlineData("H108.csv --drop-isolates", 443, 5173, 14211)]
    [InlineData("soc-sign-Slashdot090221.txt.gz", 82140, 380933, 119548)]
    [InlineData("wikielections.txt", 7115, 78440, 22253)]
    [InlineData("signed.G", 21, 155, 47)]
    [InlineData("signed.graphml", 21, 155, 47)]
    [InlineData("all.graphml --sign Polarite", 67, 123, 20)]
    [InlineData("corr40-7.gml", 40, 382, 381)]
    [InlineData("LiverPKNDREAM.sif --conflict drop", 40, 56, 2)]
    public void Published_files_give_their_networks(string command, int nodes, int positive, int negative)
    {
        string[] words = command.Split(' ');
        var network = Run(["info", Data($"as-saved/{words[0]}"), "--json", .. words[1..]]).Json["network"]!;
        Assert.Equal((nodes, positive, negative), ((int)network["nodes"]!, (int)network["positive"]!, (int)network["negative"]!));
    }

    // Some copies of this file carry the parliament's comments above another, smaller matrix. So the entries themselves are the reference.
    [Fact]
    public void The_matrix_market_file_gives_its_own_entries()
    {
        string path = Data("as-saved/Stranke94.mtx");
        string[][] lines = [.. File.ReadLines(path).Where(line => line is not ("" or ['%', ..])).Select(line => line.Split(' '))];
        var network = SignedNetwork.Read(path);
        int negative = lines.Count(line => line[2][0] == '-');
        Assert.Equal(
            (lines[0][0], lines.Length - 1 - negative, negative),
            (Invariant($"{network.NodeCount}"), network.PositiveCount, network.NegativeCount)
        );
    }

    [Theory]
    [InlineData("GAMA.DAT", "'GAMAPOS', 'GAMANEG'")]
    [InlineData("EGFR.signed-graph", "only 0 and 1")]
    [InlineData("bitcoinalpha.gexf", "no signs")]
    public void Ambiguous_files_are_refused(string file, string cause) => Run("info", Data($"as-saved/{file}")).AssertRefused(cause);

    [Fact]
    public void A_project_says_which_network_was_read_and_offers_the_other()
    {
        string path = Data("as-saved/Sampson.paj");
        Assert.Contains("'Sampson', 'Sampson_T4'. The first was read", Run("frustration", path).Error);
        Assert.Equal(18, SignedNetwork.Read(path, new() { Network = "Sampson_T4" }).NodeCount);
    }
}
