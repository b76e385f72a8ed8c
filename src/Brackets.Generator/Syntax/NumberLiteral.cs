using System.Numerics;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>Reads the numbers of a formula, within the limits on their size.</summary>
internal static class NumberLiteral
{
    public static NumberSyntax Read(string text, TextRange range)
    {
        if (text.Count(char.IsDigit) > SyntaxLimits.Digits || BigInteger.Abs(DecimalText.Exponent(text)) > SyntaxLimits.DecimalExponent)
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
