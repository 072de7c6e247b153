namespace Heider.Models;

/// <summary>Finds which group of one partition answers to which of another.</summary>
internal static class GroupMatching
{
    /// <summary>
    /// A name for each of k groups, such that no exchange of two names would raise the total overlap. Groups keep their
    /// names unless that loses. Cost: O(k²) for each pass.
    /// </summary>
    /// <param name="overlap">At r × stride + s, what group r gains from the name s.</param>
    /// <param name="stride">At least k.</param>
    /// <param name="names">Is given the k names.</param>
    /// <returns>Whether any group has a new name.</returns>
    public static bool Match(ReadOnlySpan<float> overlap, int stride, Span<int> names)
    {
        for (int r = 0; r < names.Length; r++)
            names[r] = r;
        bool renamed = false;
        for (bool gained = true; gained; renamed |= gained)
        {
            gained = false;
            for (int r = 0; r < names.Length; r++)
            {
                for (int s = 0; s < r; s++)
                {
                    double kept = (double)overlap[r * stride + names[r]] + overlap[s * stride + names[s]];
                    if ((double)overlap[r * stride + names[s]] + overlap[s * stride + names[r]] <= kept)
                        continue;
                    (names[r], names[s]) = (names[s], names[r]);
                    gained = true;
                }
            }
        }
        return renamed;
    }
}
