namespace Heider.Cli;

/// <summary>The options that say how a file becomes a network.</summary>
internal sealed class ReadFlags(Command command)
{
    private readonly Option<string?> source = command.Text("--source", "COLUMN", "The column of first nodes, by name or number.");
    private readonly Option<string?> target = command.Text("--target", "COLUMN", "The column of second nodes, by name or number.");
    private readonly Option<string?> sign = command.Text("--sign", "COLUMN", "The column or link attribute that holds the sign.");
    private readonly Option<string[]> positive = command.Texts("--positive", "VALUE", "A value, word or layer that means a positive link. Repeat it for several.");
    private readonly Option<string[]> negative = command.Texts("--negative", "VALUE", "A value, word or layer that means a negative link. Repeat it for several.");
    private readonly Option<double?> threshold = command.Number("--threshold", "T", "Values of smaller magnitude are no link.", 0);
    private readonly Option<PairRule?> pairs = command.Choice<PairRule>("--pairs", "Link a pair on any row, or only on a row in each direction (default: any).");
    private readonly Option<ConflictRule?> conflict = command.Choice<ConflictRule>("--conflict", "What a pair with both signs becomes (default: negative).");
    private readonly Option<bool> dropIsolates = command.Switch("--drop-isolates", "Leave out nodes without links.");
    private readonly Option<bool> giant = command.Switch("--giant", "Keep only the largest connected component.");

    public ReadOptions Options(ParseResult parsed) => new()
    {
        Source = parsed.GetValue(source),
        Target = parsed.GetValue(target),
        Sign = parsed.GetValue(sign),
        Positive = parsed.GetValue(positive) ?? [],
        Negative = parsed.GetValue(negative) ?? [],
        Threshold = parsed.GetValue(threshold) ?? 0,
        Pairs = parsed.GetValue(pairs) ?? default,
        Conflict = parsed.GetValue(conflict) ?? default,
        DropIsolates = parsed.GetValue(dropIsolates),
        Giant = parsed.GetValue(giant),
    };
}
