using System.Text.RegularExpressions;

namespace Heider.Reading;

/// <summary>Looks through a text far faster than it can be parsed.</summary>
internal static class TextSearch
{
    // Blocks overlap by more than any keyword is long.
    private const int Overlap = 32;

    /// <summary>False only if the keyword occurs once at most.</summary>
    public static bool MayRepeat(InputFile file, Regex keyword)
    {
        using var text = file.OpenText();
        var block = new char[1 << 15];
        int found = 0;
        for (int kept = 0; ; kept = Overlap)
        {
            int length = kept + text.ReadBlock(block.AsSpan(kept));
            found += keyword.Count(block.AsSpan(0, length));
            if (found > 1 || length < block.Length)
                return found > 1;
            block.AsSpan(length - Overlap).CopyTo(block);
        }
    }
}
