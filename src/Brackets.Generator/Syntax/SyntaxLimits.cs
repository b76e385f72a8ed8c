using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>Bounds far above real use, which keep every later stage quick and its recursion shallow.</summary>
internal static class SyntaxLimits
{
    public const int Length = 4000;

    public const int NameLength = 100;

    public const int Nesting = 48;

    /// <summary>Operators along any path from the root of the tree: the terms of a sum, for one.</summary>
    public const int Chain = 200;

    public const int Digits = 100;

    /// <summary>The size of the exponent in 1e-3.</summary>
    public const int DecimalExponent = 400;

    /// <summary>The size of Order.</summary>
    public const int Order = 20;

    public static void Check(int count, int limit, string what, TextRange range)
    {
        if (count > limit)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                $"This is past the limit of {limit} {what}. Simplify it, or split it over several methods.",
                range);
        }
    }
}
