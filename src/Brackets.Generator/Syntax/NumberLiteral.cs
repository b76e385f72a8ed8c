using System.Numerics;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>Reads the numbers of a formula, within the limits on their size.</summary>
internal static class NumberLiteral
{
    /// <summary>Whether the character is one such as ½.</summary>
    public static bool IsVulgarFraction(char character) => character is >= '¼' and <= '¾' or >= '⅐' and <= '⅞';

    public static NumberSyntax Read(string text, TextRange range)
    {
        if (IsVulgarFraction(text[0]))
        {
            var size = char.GetNumericValue(text[0]);
            var parts = Enumerable.Range(2, 9).First(count => Math.Abs(size * count - Math.Round(size * count)) < 1e-9);
            return new NumberSyntax((int)Math.Round(size * parts), parts, range);
        }

        var exponent = DecimalText.Exponent(text);
        if (text.Count(char.IsDigit) > SyntaxLimits.Digits || BigInteger.Abs(exponent) > SyntaxLimits.DecimalExponent)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                $"A number may have {SyntaxLimits.Digits} digits and an exponent up to {SyntaxLimits.DecimalExponent}. "
                    + "Shorten this one, or rescale the formula.",
                range);
        }

        var (numerator, denominator) = DecimalText.ToFraction(text);
        return new NumberSyntax(numerator, denominator, range);
    }
}
