namespace Brackets.Generator.Syntax;

/// <summary>Bounds far above real use, which keep every later stage quick and its recursion shallow.</summary>
internal static class SyntaxLimits
{
    public const int Length = 4000;

    public const int Nesting = 48;

    /// <summary>Operators along any path from the root of the tree: the terms of a sum, for one.</summary>
    public const int Chain = 200;

    public const int Digits = 100;

    /// <summary>The size of the exponent in 1e-3.</summary>
    public const int DecimalExponent = 400;

    /// <summary>The size of Order.</summary>
    public const int Order = 20;
}
