using System.Globalization;
using System.Numerics;
using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Syntax;

/// <summary>Reads decimal numbers as exact fractions.</summary>
internal static class NumberLiteral
{
    public static NumberSyntax Read(string text, TextRange range)
    {
        var parts = text.Split('e');
        var digits = parts[0].Replace(".", "");
        var exponent = parts.Length > 1 ? Integer(parts[1]) : 0;
        if (digits.Length > SyntaxLimits.Digits || BigInteger.Abs(exponent) > SyntaxLimits.DecimalExponent)
        {
            throw new FormulaException(
                ProblemKind.Limit,
                $"A number may have {SyntaxLimits.Digits} digits and an exponent up to {SyntaxLimits.DecimalExponent}. "
                    + "Shorten this one, or rescale the formula.",
                range);
        }

        var point = parts[0].IndexOf('.');
        var scale = (int)exponent - (point < 0 ? 0 : digits.Length - point);
        var power = BigInteger.Pow(10, Math.Abs(scale));
        return scale < 0 ? new NumberSyntax(Integer(digits), power, range) : new NumberSyntax(Integer(digits) * power, 1, range);
    }

    private static BigInteger Integer(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
}
