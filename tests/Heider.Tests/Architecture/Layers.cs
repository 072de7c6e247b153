using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Heider.Tests;

/// <summary>The rules of the library's layers. Each gives a line for every fault in files named LAYER/….cs.</summary>
internal static partial class Layers
{
    public static readonly string[] InOrder = ["Core", "Reading", "Models", "Search", "Analyses", "Output", "Batches"];

    private const string GlobalUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static System.FormattableString;
        """;

    // A partial method or property has no body here, since source generators do not run.
    private static readonly string[] LeftToGenerators = ["CS8795", "CS9248"];

    // The framework and the packages, but no build of Heider, which would supply the layers that were left out.
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Heider", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static SyntaxTree Parse(string path, string code) => CSharpSyntaxTree.ParseText(code, path: path);

    public static string Of(SyntaxTree file) => file.FilePath.Split('/')[0];

    /// <summary>
    /// Compiles a layer with those before it and no others. Whatever it takes from a later layer is then an error,
    /// even a public type in the shared namespace or a member from another part of a partial type.
    /// </summary>
    public static IEnumerable<string> UsesOfLaterLayers(IEnumerable<SyntaxTree> files, string layer)
    {
        string[] allowed = InOrder[..(Array.IndexOf(InOrder, layer) + 1)];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [Parse("GlobalUsings.cs", GlobalUsings), .. files.Where(file => allowed.Contains(Of(file)))],
            References,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Enable)
        );

        // The files of earlier layers are checked in their own turn.
        var errors = compilation
            .SyntaxTrees.Where(file => Of(file) == layer)
            .SelectMany(file => compilation.GetSemanticModel(file).GetDiagnostics())
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return errors.Where(error => !LeftToGenerators.Contains(error.Id)).Select(error => error.ToString());
    }

    /// <summary>Public types belong in Heider, and internal ones in the namespace of their layer.</summary>
    public static IEnumerable<string> MisplacedTypes(SyntaxTree file)
    {
        foreach (var type in file.GetRoot().DescendantNodes().OfType<MemberDeclarationSyntax>())
        {
            if (type is not (BaseTypeDeclarationSyntax or DelegateDeclarationSyntax) || type.Parent is TypeDeclarationSyntax)
                continue;
            string wanted = type.Modifiers.Any(SyntaxKind.PublicKeyword) ? "Heider" : $"Heider.{Of(file)}";
            if ((type.Parent as BaseNamespaceDeclarationSyntax)?.Name.ToString() != wanted)
                yield return $"{Place(type.GetLocation())}: this type belongs in {wanted}";
        }
    }

    public static IEnumerable<string> SpelledFlags(SyntaxTree file) =>
        from token in file.GetRoot().DescendantTokens()
        where token.Parent is LiteralExpressionSyntax or InterpolatedStringTextSyntax
        from flag in Flag().Matches(token.ValueText)
        select $"{Place(token.GetLocation())}: {flag.Value}";

    private static string Place(Location location) =>
        Invariant($"{location.SourceTree!.FilePath}:{location.GetLineSpan().StartLinePosition.Line + 1}");

    // Not a CSS variable, as in var(--ink), nor the start of an XML comment.
    [GeneratedRegex(@"(?<!var\(|<!|[\w-])--[a-z][a-z-]*")]
    private static partial Regex Flag();
}
