using static Heider.Tests.BinaryFormatTests;

namespace Heider.Tests;

/// <summary>Networks that R, NumPy and MATLAB keep in several parts, or in classes of their own.</summary>
public class StoredPartsTests : Workspace
{
    private const string Links = "0+1 0-2 1-3 2+3";

    [Theory]
    [InlineData("layers-array.rds", "help", "harm", "name them with --positive and --negative")]
    [InlineData("layers-graphs.rds", "help", "harm", "name them with --positive and --negative")]
    [InlineData("layers-logical.mat", "help", "harm", "name them with --positive and --negative")]
    [InlineData("layers-ends.npz", "help_edges", "harm_edges", "name them with --positive and --negative")]
    [InlineData("layers-statnet.rds", "help", "harm", "name your own values with --positive and --negative")]
    [InlineData("layers-frames.rds", "help", "harm", "give --positive help --negative harm")]
    [InlineData("layers-signed.mat", "help", "harm", "give --positive help --negative harm")]
    public void Layers_are_asked_for_and_then_joined(string name, string positive, string negative, string remedy)
    {
        Run("info", Sample(name)).AssertRefused(remedy);
        var network = Read(name, new() { Positive = [positive], Negative = [negative] });
        Assert.EndsWith($": {Links}", Oracle.Describe(network));
        Assert.Equal(4, network.NodeCount);
    }

    [Fact]
    public void Layers_keep_their_direction()
    {
        var options = new ReadOptions { Positive = ["help_edges"], Negative = ["harm_edges"], Directed = true };
        var arcs = Read("layers-ends.npz", options).EachTie.Select(tie => (tie.Source, tie.Target, tie.Sign));
        Assert.Equal([(0, 1, 1), (0, 2, -1), (1, 0, 1), (1, 3, -1), (2, 0, -1), (2, 3, 1)], arcs.Order());
    }

    [Fact]
    public void A_positive_layer_cannot_hold_negative_values() =>
        Run("info", Sample("layers-signed.mat"), "--positive", "harm", "--negative", "help")
            .AssertRefused("layer of positive links");

    [Fact]
    public void A_count_beside_the_ends_adds_the_nodes_without_links() =>
        Assert.Equal($"0|1|2|3|4: {Links}", Oracle.Describe(Read("counted.npz", new())));

    [Theory]
    [InlineData("ends.npy", "signs are missing")]
    [InlineData("transposed.npy", "transposed")]
    public void The_numbers_of_nodes_are_not_taken_for_signs(string name, string remedy) =>
        Run("info", Sample(name)).AssertRefused(remedy);

    [Fact]
    public void A_network_of_statnet_keeps_its_direction_and_attributes()
    {
        var network = Read("arcs-statnet.rds", new() { Directed = true });
        Assert.Equal([(0, 2), (1, 3), (2, 3)], network.EachTie.Select(tie => (tie.Source, tie.Target)));
        var party = Assert.Single(network.NodeAttributes);
        Assert.Equal(["L", "L", "R", "R"], Enumerable.Range(0, 4).Select(party.Value));
    }

    [Theory]
    [InlineData("same-statnet.rds", "1 link marked as missing")]
    [InlineData("same-statnet-layers.rds", "the layers '+', '-'")]
    [InlineData("same-integer64-ascii.rds", "only the sign of a negative number")]
    [InlineData("timed-anywhere.rds", "read in UTC")]
    public void What_the_file_has_not_kept_is_told(string name, string note) =>
        Assert.Contains(note, string.Join(' ', Read(name, new()).Notes));

    [Fact]
    public void Magnitudes_that_text_has_lost_are_not_made_up()
    {
        Run("info", Sample("same-integer64-ascii.rds"), "--weighted").AssertRefused("without ascii = TRUE");
        Run("info", Sample("same-integer64-ascii.rds"), "--from", "series").AssertRefused("without ascii = TRUE");
        var whole = Read("same-integer64.rds", new() { Weighted = true });
        Assert.Equal([3.0, 3, 3, 3], whole.EachTie.Select(tie => tie.Magnitude));
    }

    [Theory]
    [InlineData("timed.rds", "time<1991-01-01")]
    [InlineData("timed-anywhere.rds", "time<1990-12-31 15:00")]
    public void Times_are_compared_in_their_own_zone(string name, string condition)
    {
        Assert.SkipUnless(TimeZoneInfo.TryFindSystemTimeZoneById("Asia/Tokyo", out _), "This test needs tzdata.");
        Assert.Equal($"a|b|c|d: {Links}", Oracle.Describe(Read(name, new() { Where = [condition] })));
    }

    [Fact]
    public void Too_many_cells_are_refused_before_they_become_links()
    {
        const int Size = 3000;
        string header = $"{{'descr': '|i1', 'fortran_order': False, 'shape': ({Size}, {Size})}}\n";
        var cells = new byte[Size * Size];
        Array.Fill(cells, (byte)0xFF);
        byte[] start = [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header.Select(letter => (byte)letter)];
        File.WriteAllBytes(PathOf("full.npy"), [.. start, .. cells]);

        var options = new ReadOptions { Limits = new() { Links = 8_000_000 } };
        long before = GC.GetAllocatedBytesForCurrentThread();
        var refusal = Assert.Throws<InputException>(() => SignedNetwork.Read(PathOf("full.npy"), options));
        Assert.Contains("8000000 links", refusal.Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, cells.Length);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(0, false)]
    public void One_cell_off_the_diagonal_shows_a_sign(double corner, bool hasPositiveLink)
    {
        const int Size = 20;
        int looks = 0;
        double Cell(int place)
        {
            looks++;
            return place % (Size + 1) == 0 ? 1
                : place == Size - 1 ? corner
                : -1;
        }
        var matrix = new Reading.DenseMatrix(Size, Size, new Reading.ComputedCells(Size * Size, Cell), 0, Size, 1);
        Assert.True(matrix.HasNegative);
        Assert.Equal(2, looks);
        Assert.Equal(hasPositiveLink, matrix.HasPositiveLink);
    }

    [Theory]
    [InlineData("numbered-f8.npy")]
    [InlineData("numbered-csr.npz")]
    [InlineData("numbered-7-sparse.mat")]
    [InlineData("same-matrix.rds")]
    public void A_matrix_at_the_limit_is_read(string name)
    {
        Assert.EndsWith(Links, Oracle.Describe(Read(name, new() { Limits = new() { Links = 8 } })));
        Run("info", Sample(name), "--max-links", "3").AssertRefused("--max-links");
    }

    private static SignedNetwork Read(string name, ReadOptions options) => SignedNetwork.Read(Sample(name), options);
}
