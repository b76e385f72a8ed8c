using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.Generator.Declarations;

/// <summary>Mirrors a partial method of any signature, since one of the wrong shape must get a body too.</summary>
internal static class FrameReader
{
    public const string FileSuffix = ".Brackets.g.cs";

    /// <summary>Leaves room for the folders in a path of 260 characters.</summary>
    private const int LongestFileStem = 80;

    private static readonly SymbolDisplayFormat SignatureFormat = SymbolDisplayFormat.FullyQualifiedFormat
        .WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeRef
                | SymbolDisplayMemberOptions.IncludeParameters)
        .WithParameterOptions(
            SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName
                | SymbolDisplayParameterOptions.IncludeModifiers | SymbolDisplayParameterOptions.IncludeExtensionThis)
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat TypeFormat = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeVariance,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    public static MethodFrame? Read(IMethodSymbol method, CancellationToken cancellation)
    {
        var types = method.EnclosingTypes().Reverse().ToList();
        if (!method.IsPartialDefinition || method.HasWrittenImplementation()
            || types.Any(type => type.IsFileLocal || !SyntaxFacts.IsValidIdentifier(type.Name))
            || method.DeclaringSyntaxReferences[0].GetSyntax(cancellation) is not MethodDeclarationSyntax syntax)
        {
            return null;
        }

        var home = method.ContainingNamespace;
        List<string> containers = home.IsGlobalNamespace ? [] : [$"namespace {home.ToDisplayString()}"];
        containers.AddRange(types.Select(type => $"partial {Keyword(type)} {type.ToDisplayString(TypeFormat)}"));

        var signature = method.ToDisplayString(SignatureFormat);
        var hash = Hash($"{string.Join(" ", containers)} {signature}");
        var documentation = syntax.HasStructuredTrivia
            ? method.GetDocumentationCommentXml(expandIncludes: true, cancellationToken: cancellation)
            : null;
        return IsRepeated(method, signature) ? null : new MethodFrame(
            $"{FileStem([.. types, method])}.{hash:x8}{FileSuffix}",
            $"{method.Name}_{hash:x8}",
            [.. containers],
            $"{string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text))} {signature}",
            [.. method.Parameters.Select(parameter => parameter.Name)],
            documentation ?? "");
    }

    private static string Keyword(INamedTypeSymbol type) => type.TypeKind switch
    {
        TypeKind.Interface => "interface",
        TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
        _ => type.IsRecord ? "record" : "class",
    };

    /// <summary>
    /// A method that was just copied and pasted would claim its twin's file name, which stops the whole generator.
    /// </summary>
    private static bool IsRepeated(IMethodSymbol method, string signature) => method.ContainingType.GetMembers(method.Name)
        .TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, method))
        .Any(other => other.ToDisplayString(SignatureFormat) == signature);

    /// <summary>FNV-1a, because GetHashCode differs from run to run.</summary>
    private static uint Hash(string identity) =>
        Encoding.UTF8.GetBytes(identity).Aggregate(2166136261u, (sum, next) => unchecked((sum ^ next) * 16777619u));

    private static string FileStem(IEnumerable<ISymbol> path)
    {
        var stem = string.Join(".", path.Select(symbol => symbol.Name));
        return stem.Substring(Math.Max(0, stem.Length - LongestFileStem));
    }
}
