using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Algebra;

/// <summary>Bounds on what exact arithmetic may build, so that no formula can exhaust the editor.</summary>
internal static class AlgebraLimits
{
    /// <summary>Numerator and denominator together: some 2,400 decimal digits.</summary>
    public const int NumberBits = 8000;

    /// <summary>Characters of an expression's key, about ten for each symbol or number in it.</summary>
    private const int ExpressionSize = 60_000;

    public static void CheckSize(int keyLength)
    {
        if (keyLength > ExpressionSize)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                "Working out this formula gives an expression of thousands of symbols, which is past the limit. "
                    + "Compute some part of it in C#, and pass that as a parameter.");
        }
    }

    public static void CheckBits(double bits)
    {
        if (bits > NumberBits)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                $"A number in this formula needs more than the limit of {NumberBits} bits to be exact. Rescale the formula.");
        }
    }
}
