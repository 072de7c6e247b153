namespace Heider.Reading;

/// <summary>One of the networks that a file holds side by side.</summary>
/// <param name="Name">The file's name for it, which may be empty or shared.</param>
/// <param name="Parse">Gives its rows, or throws its <see cref="InputException"/>. Any thread may call it.</param>
internal sealed record FileMember(string Name, Func<LinkRows> Parse);

/// <summary>What a file holds, in its own order.</summary>
/// <param name="Networks">All that looks like a network, faulty or not.</param>
/// <param name="LeftOut">The rest, as a note would mention it.</param>
internal sealed record FileMembers(List<FileMember> Networks, List<string> LeftOut)
{
    /// <summary>For a file that cannot hold a series.</summary>
    public static FileMembers None => new([], []);
}
