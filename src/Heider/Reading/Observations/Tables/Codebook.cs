namespace Heider.Reading;

/// <summary>The codes of a known source of votes. The user's own codes take their place.</summary>
internal sealed record Codebook(string Source, double[] Yea, double[] Nay, double[] Absent)
{
    private static readonly Codebook Voteview = new("Voteview", [1, 2, 3], [4, 5, 6], [0, 7, 8, 9]);
    private static readonly Codebook Polis = new("Pol.is", [1], [-1], [0]);

    public static Codebook? Of(CellGrid grid) =>
        grid.Codebook ?? (IsVoteview(grid) ? Voteview : IsPolis(grid) ? Polis : null);

    public static bool IsVoteview(CellGrid grid) => Has(grid, "castcode", "icpsr", "rollnumber");

    public static bool IsPolis(CellGrid grid) => Has(grid, "participant", "groupid", "nvotes", "nagree", "ndisagree");

    private static bool Has(CellGrid grid, params string[] names) => names.All(name => grid.Find(name) >= 0);
}
