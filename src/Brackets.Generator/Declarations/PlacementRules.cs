using Brackets.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Brackets.Generator.Declarations;

/// <summary>Where an attribute may stand: on a static partial method, inside types that are all partial.</summary>
internal static class PlacementRules
{
    private const LanguageVersion OldestLanguage = LanguageVersion.CSharp12;

    public static void Check(IMethodSymbol method, CancellationToken cancellation)
    {
        if (method.MethodKind != MethodKind.Ordinary)
        {
            throw Wrong("The attribute belongs on a static partial method of a type. Move it to one.");
        }

        if (method.EnclosingTypes().FirstOrDefault(type => type.IsFileLocal) is { } fileLocal)
        {
            throw Wrong($"'{fileLocal.Name}' is a file type, which a generated file cannot add to. Make it internal.");
        }

        if (!method.IsPartialDefinition)
        {
            throw Mendable($"'{method.Name}' must be declared 'static partial', with no body: the formula supplies that.");
        }

        if (!method.IsStatic)
        {
            throw Mendable($"'{method.Name}' must be static. Add the modifier 'static'.");
        }

        if (method.EnclosingTypes().FirstOrDefault(type => !IsPartial(type, cancellation)) is { } closed)
        {
            throw Mendable(
                $"'{closed.Name}' must be partial, so that '{method.Name}' can be implemented. Add the modifier 'partial'.");
        }

        if (method.HasWrittenImplementation())
        {
            throw Wrong($"'{method.Name}' already has an implementation. Remove that, or the attribute.");
        }

        if (method.IsGenericMethod)
        {
            throw Wrong($"'{method.Name}' must not be generic. Declare one overload for double and one for Complex.");
        }

        if (method.Locations[0].SourceTree?.Options is CSharpParseOptions { LanguageVersion: < OldestLanguage })
        {
            throw Wrong($"The generated code needs C# {OldestLanguage.ToDisplayString()}. Raise the project's LangVersion.");
        }
    }

    /// <summary>Whether the method's place is itself an error of C#, after which a command-line build runs no analyzer.</summary>
    public static bool StopsCompiler(IMethodSymbol method, CancellationToken cancellation) =>
        method.IsPartialDefinition && method.EnclosingTypes().Any(type => type.IsFileLocal || !IsPartial(type, cancellation));

    /// <summary>The types around a member, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> EnclosingTypes(this ISymbol member)
    {
        for (var type = member.ContainingType; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }

    /// <summary>The analyzer, unlike the generator, also sees the generated half, which does not count.</summary>
    public static bool HasWrittenImplementation(this IMethodSymbol method) =>
        method.PartialImplementationPart?.Locations[0].SourceTree is { } tree
        && !tree.FilePath.EndsWith(FrameReader.FileSuffix, StringComparison.Ordinal);

    private static bool IsPartial(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.DeclaringSyntaxReferences.Take(1).All(part =>
            part.GetSyntax(cancellation) is not TypeDeclarationSyntax syntax || syntax.Modifiers.Any(SyntaxKind.PartialKeyword));

    private static FormulaException Wrong(string message) =>
        new(ProblemKind.Shape, message, new TextRange(DeclarationPart.Method));

    private static FormulaException Mendable(string message) =>
        new(ProblemKind.Shape, message, new TextRange(DeclarationPart.Modifiers));
}
