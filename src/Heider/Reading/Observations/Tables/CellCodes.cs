namespace Heider.Reading;

/// <summary>What a cell says as a vote or a membership.</summary>
internal enum Code : byte
{
    Gap,
    Yes,
    No,
    Zero,
    Abstention,
    Unknown,
}

/// <summary>The words and numbers that stand for votes and memberships.</summary>
internal sealed class CellCodes
{
    private const string YesWords = "yea yeas yes y aye ayes for infavour infavor favour favor agree pro true";
    private const string NoWords = "nay nays no n noe noes against disagree con contra oppose opposed false";
    private const string MemberWords = "yes y true x member present attended";
    private const string OutsiderWords = "no n false absent";
    private const string AbstentionWords =
        "abstain abstained abstains abstention abst abs absent notvoting didnotvote novote nv present pass excused";

    private readonly Dictionary<string, Code> words = [];
    private readonly Dictionary<string, Code> named = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<double, Code> numbers = [];
    private readonly Code[] small;

    public CellCodes(ReadOptions options, Codebook? codebook = null, bool hasPlus = false)
    {
        bool isVote = options.From == ObservationKind.Votes;
        bool namesYes = options.Positive.Count > 0;
        bool namesNo = options.Negative.Count > 0;
        AreAllNamed = namesYes && (namesNo || !isVote);
        if (options.From != ObservationKind.Series && !AreAllNamed)
        {
            Learn(isVote ? YesWords : MemberWords, Code.Yes);
            Learn(isVote ? NoWords : OutsiderWords, Code.No);
            if (isVote)
                Learn(AbstentionWords, Code.Abstention);
            Learn(codebook?.Yea ?? [1], Code.Yes);
            Learn(codebook?.Nay ?? (isVote ? [-1] : []), Code.No);
            Learn(codebook?.Absent ?? [0], codebook is null ? Code.Zero : Code.Abstention);
            named["+"] = Code.Yes;
            named["?"] = Code.Gap;

            // Beside any other way of saying yes, a dash fills a cell that holds nothing.
            named["-"] = hasPlus ? Code.No : Code.Gap;
        }
        Name(options.Positive, Code.Yes);
        Name(options.Negative, Code.No);
        small = [.. Enumerable.Range(-1, 11).Select(number => numbers.GetValueOrDefault(number, Code.Unknown))];
    }

    /// <summary>The user has named every code that counts, so any other is no vote or no membership.</summary>
    public bool AreAllNamed { get; }

    public Code Of(double number) =>
        (int)number is var whole and >= -1 and <= 9 && whole == number
            ? small[whole + 1]
            : numbers.GetValueOrDefault(number, Code.Unknown);

    public Code Of(string text)
    {
        if (NumberText.TryRead(text, out double number))
            return Of(number);
        if (named.TryGetValue(text.Trim(), out var code))
            return code;
        return SignWords.IsMissing(text) ? Code.Gap : words.GetValueOrDefault(SignColumn.Bare(text), Code.Unknown);
    }

    private void Learn(string list, Code code)
    {
        foreach (string word in list.Split(' '))
            words[word] = code;
    }

    private void Learn(double[] list, Code code)
    {
        foreach (double number in list)
            numbers[number] = code;
    }

    private void Name(IEnumerable<string> values, Code code)
    {
        foreach (string value in values)
        {
            if (NumberText.TryRead(value, out double number))
                numbers[number] = code;
            else
                named[value.Trim()] = code;
        }
    }
}
