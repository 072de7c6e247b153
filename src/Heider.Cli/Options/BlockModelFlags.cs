using System.CommandLine.Parsing;
using System.Globalization;

namespace Heider.Cli;

/// <summary>The sizes and chances of a block model to generate.</summary>
internal sealed class BlockModelFlags
{
    private const int MostBlocks = 5000;

    private readonly Option<int[]> sizes = new("--sizes")
    {
        Description = "The blocks' sizes, such as 30,20,10; 20x500 is 20 blocks of 500.",
        HelpName = "LIST",
        Arity = ArgumentArity.ExactlyOne,
        Required = true,
        CustomParser = ParseSizes,
    };
    private readonly Option<double[][]> positive = Chances("--p-positive", "positive");
    private readonly Option<double[][]> negative = Chances("--p-negative", "negative");

    public BlockModelFlags(Command command)
    {
        command.Add(sizes);
        command.Add(positive);
        command.Add(negative);
    }

    public PlantedNetwork Draw(ParseResult parsed, long seed)
    {
        int[] blocks = parsed.GetRequiredValue(sizes);
        double[][] plus = InFull(parsed.GetRequiredValue(positive), blocks.Length);
        double[][] minus = InFull(parsed.GetRequiredValue(negative), blocks.Length);
        return PlantedNetwork.Blocks(blocks, plus, minus, seed);
    }

    private static Option<double[][]> Chances(string name, string sign) =>
        new(name)
        {
            Description =
                $"The chances of a {sign} link: rows such as '0.5,0.1;0.1,0.4', "
                + "or INSIDE,BETWEEN for all blocks alike.",
            HelpName = "MATRIX",
            Arity = ArgumentArity.ExactlyOne,
            Required = true,
            CustomParser = result => ParseRows(result, name),
        };

    private static int[] ParseSizes(ArgumentResult result)
    {
        var sizes = new List<int>();
        foreach (string item in result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries))
        {
            int[] parts = Array.ConvertAll(item.Split('x'), WholeOrZero);
            if (parts.Length > 2 || parts.Contains(0))
            {
                return Refuse<int>(
                    result,
                    $"--sizes must be whole numbers above 0, such as 30,20,10 or 20x500, not '{item}'."
                );
            }
            int repeats = parts.Length == 2 ? parts[0] : 1;
            if (repeats > MostBlocks - sizes.Count)
                return Refuse<int>(result, Invariant($"--sizes may name at most {MostBlocks} blocks."));
            sizes.AddRange(Enumerable.Repeat(parts[^1], repeats));
        }
        return [.. sizes];
    }

    private static int WholeOrZero(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0;

    private static double[][] ParseRows(ArgumentResult result, string name)
    {
        var rows = new List<double[]>();
        foreach (string line in result.Tokens[0].Value.Split(';', StringSplitOptions.RemoveEmptyEntries))
        {
            var row = new List<double>();
            foreach (string text in line.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
            {
                if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double chance))
                    return Refuse<double[]>(result, $"{name} holds '{text}', which is not a number.");
                row.Add(chance);
            }
            rows.Add([.. row]);
        }
        return [.. rows];
    }

    /// <summary>Two numbers stand for the chances inside and between all blocks.</summary>
    private static double[][] InFull(double[][] rows, int k)
    {
        if (rows is not [[var inside, var between]])
            return rows;
        var full = new double[k][];
        for (int r = 0; r < k; r++)
        {
            full[r] = new double[k];
            Array.Fill(full[r], between);
            full[r][r] = inside;
        }
        return full;
    }

    private static T[] Refuse<T>(ArgumentResult result, string problem)
    {
        result.AddError(problem);
        return [];
    }
}
