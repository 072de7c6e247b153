using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Heider.Tests;

public class LayerTests
{
    private static readonly SyntaxTree[] Library = Sources("Heider");

    // The last layer may use all the others, which the build itself checks.
    public static TheoryData<string> LayersWithLaterOnes => [.. Layers.InOrder[..^1]];

    public static TheoryData<string> Libraries => ["Heider", "Heider.Exact", "Heider.Reports"];

    [Fact]
    public void Every_file_is_in_a_layer_and_every_layer_has_files() =>
        Assert.Equal(Layers.InOrder.Order(), Library.Select(Layers.Of).Distinct().Order());

    [Theory]
    [MemberData(nameof(LayersWithLaterOnes))]
    public void A_layer_compiles_without_those_after_it(string layer) => AssertNone(Layers.UsesOfLaterLayers(Library, layer));

    [Fact]
    public void Every_type_is_in_its_namespace() => AssertNone(Library.SelectMany(Layers.MisplacedTypes));

    [Theory]
    [MemberData(nameof(Libraries))]
    public void The_tool_sees_no_internals(string library)
    {
        var friends = Assembly.Load(library).GetCustomAttributes<InternalsVisibleToAttribute>();
        Assert.DoesNotContain("Heider.Cli", friends.Select(friend => friend.AssemblyName));
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void No_library_sentence_spells_a_flag(string library)
    {
        // The code that calls Slurm must spell the flags of Slurm's own programs.
        var files = Sources(library).Where(file => !file.FilePath.Contains("Slurm", StringComparison.Ordinal));
        AssertNone(files.SelectMany(Layers.SpelledFlags));
    }

    [Theory]
    [InlineData("Heider.Search.Chain? chain;", "namespace Heider.Search; internal class Chain;")]
    [InlineData("Fit? fit;", "namespace Heider; public class Fit;")]
    [InlineData("int Twice => 2 * Score;", "namespace Heider; public partial class Network { int Score => 1; }")]
    [InlineData("void Run() => this.Fit();", "namespace Heider; public static class Calls { public static void Fit(this Network n) { } }")]
    public void A_use_of_a_later_layer_is_caught(string member, string later)
    {
        SyntaxTree[] files =
        [
            Layers.Parse("Core/Network.cs", $"namespace Heider; public partial class Network {{ {member} }}"),
            Layers.Parse("Search/Later.cs", later),
        ];
        Assert.StartsWith("Core/Network.cs", Assert.Single(Layers.UsesOfLaterLayers(files, "Core")));
        Assert.Empty(Layers.UsesOfLaterLayers(files, "Search"));
        Assert.Empty(Layers.UsesOfLaterLayers([files[0], Layers.Parse("Core/Later.cs", later)], "Core"));
    }

    [Theory]
    [InlineData("namespace Heider; internal class Rng;", "Heider.Core")]
    [InlineData("namespace Heider.Search; enum Move;", "Heider.Core")]
    [InlineData("namespace Heider.Core; public record Seed;", "Heider")]
    public void A_misplaced_type_is_caught(string code, string wanted) =>
        Assert.Equal([$"Core/A.cs:1: this type belongs in {wanted}"], Layers.MisplacedTypes(Layers.Parse("Core/A.cs", code)));

    [Fact]
    public void A_spelled_flag_is_caught_in_strings_but_not_in_comments()
    {
        const string Code = """
            // --seed
            class A { string a = "Use --sign.", b = $"{1} needs --time-limit", c = "+-- var(--ink)"; }
            """;
        Assert.Equal(["A.cs:2: --sign", "A.cs:2: --time-limit"], Layers.SpelledFlags(Layers.Parse("A.cs", Code)));
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        string all = string.Join('\n', faults);
        Assert.True(all.Length == 0, all);
    }

    private static SyntaxTree[] Sources(string project)
    {
        string folder = Path.Combine(Workspace.Repository, "src", project);
        var files =
            from path in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            let name = Path.GetRelativePath(folder, path).Replace('\\', '/')
            where name.Split('/')[0] is not ("bin" or "obj")
            select Layers.Parse(name, File.ReadAllText(path));
        return [.. files];
    }
}
