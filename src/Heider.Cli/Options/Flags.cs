using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

namespace Heider.Cli;

/// <summary>
/// An option whose values are an enum's. It wraps a text option, since each further kind of Option costs start-up
/// time to compile.
/// </summary>
internal sealed record Choice<T>(Option<string?> Option, string[] Names, T[] Values);

/// <summary>Adds options to a command. A bad value gets a message that says what is allowed.</summary>
internal static class Flags
{
    public static Option<bool> Switch(this Command command, string name, string description) =>
        command.With(new Option<bool>(name) { Description = description });

    public static Option<string?> Text(this Command command, string name, string value, string description) =>
        command.With(new Option<string?>(name) { Description = description, HelpName = value });

    public static Option<string[]> Texts(this Command command, string name, string value, string description) =>
        command.With(
            new Option<string[]>(name)
            {
                Description = description,
                HelpName = value,
                Arity = ArgumentArity.OneOrMore,
            }
        );

    public static Option<long?> Whole(
        this Command command,
        string name,
        string value,
        string description,
        long least = 1,
        long most = int.MaxValue
    )
    {
        long? Parse(ArgumentResult result)
        {
            string typed = result.Tokens[0].Value;
            bool isWhole =
                long.TryParse(typed, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number);
            if (isWhole && number >= least && number <= most)
                return number;
            string range = least == long.MinValue ? "" : Invariant($" from {least} to {most}");
            return Refuse<long?>(result, name, $"a whole number{range}");
        }
        return command.Parsed(name, value, description, Parse);
    }

    public static Option<double?> Number(
        this Command command,
        string name,
        string value,
        string description,
        double least,
        double most = double.MaxValue
    )
    {
        double? Parse(ArgumentResult result)
        {
            if (ReadNumber(result.Tokens[0].Value) is { } number && number >= least && number <= most)
                return number;
            string range = most == double.MaxValue
                ? Invariant($"of at least {least}")
                : Invariant($"from {least} to {most}");
            return Refuse<double?>(result, name, $"a number {range}");
        }
        return command.Parsed(name, value, description, Parse);
    }

    public static Choice<T> Choice<T>(this Command command, string name, string description, T[]? allowed = null)
        where T : struct, Enum
    {
        T[] values = allowed ?? Enum.GetValues<T>();
        var names = new string[values.Length];
        for (int i = 0; i < values.Length; i++)
            names[i] = Hyphenate(values[i].ToString());
        return new(command.OneOf(name, description, names), names, values);
    }

    public static T? GetValue<T>(this ParseResult parsed, Choice<T> choice)
        where T : struct, Enum =>
        parsed.GetValue(choice.Option) is { } name ? choice.Values[Array.IndexOf(choice.Names, name)] : null;

    public static Argument<string> Operand(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        command.Add(argument);
        return argument;
    }

    public static Option<T> Needed<T>(this Option<T> option)
    {
        option.Required = true;
        return option;
    }

    private static Option<string?> OneOf(this Command command, string name, string description, string[] names)
    {
        string? Parse(ArgumentResult result)
        {
            string typed = Bare(result.Tokens[0].Value);
            return Array.Find(names, known => Bare(known) == typed)
                ?? Refuse<string?>(result, name, $"one of {string.Join(", ", names)}");
        }
        return command.Parsed(name, string.Join('|', names), description, Parse);
    }

    /// <summary>A choice as it is typed: DegreeCorrected is degree-corrected.</summary>
    private static string Hyphenate(string member)
    {
        var name = new StringBuilder();
        foreach (char letter in member)
        {
            if (char.IsUpper(letter) && name.Length > 0)
                name.Append('-');
            name.Append(char.ToLowerInvariant(letter));
        }
        return name.ToString();
    }

    // Case and punctuation do not matter in a choice: GraphML, graphml and graph-ml are one.
    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>
    /// A number with a point or a comma as its decimal mark. With both, the earlier one groups digits.
    /// </summary>
    private static double? ReadNumber(string typed)
    {
        if (typed.Contains('.') && typed.Contains(','))
            typed = typed.Replace(typed.LastIndexOf('.') < typed.LastIndexOf(',') ? "." : ",", "");
        string plain = typed.Replace("\u00A0", "").Replace(',', '.').Replace('−', '-').Replace('–', '-');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;
    }

    private static Option<T> Parsed<T>(
        this Command command,
        string name,
        string value,
        string description,
        Func<ArgumentResult, T> parse
    ) =>
        command.With(
            new Option<T>(name)
            {
                Description = description,
                HelpName = value,
                CustomParser = parse,
            }
        );

    private static Option<T> With<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }

    private static T? Refuse<T>(ArgumentResult result, string name, string allowed)
    {
        result.AddError($"{name} must be {allowed}, not {Usage.Quote(result.Tokens[0].Value)}.");
        return default;
    }
}
