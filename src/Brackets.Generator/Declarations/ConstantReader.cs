using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;

namespace Brackets.Generator.Declarations;

/// <summary>Reads the numeric constants that a formula may name, as exact fractions.</summary>
internal static class ConstantReader
{
    private const int LargestDenominator = 1000;

    /// <summary>The nearest constant of that name in the types around the method.</summary>
    public static NamedConstant? Find(IMethodSymbol method, string name)
    {
        var field = method.EnclosingTypes().SelectMany(type => type.GetMembers(name)).FirstOrDefault() as IFieldSymbol;
        var digits = field is { IsConst: true, Type.TypeKind: not TypeKind.Enum } ? Digits(field.ConstantValue) : null;
        if (digits is null)
        {
            return null;
        }

        var (numerator, denominator) = SimpleFraction(field!.ConstantValue) ?? DecimalText.ToFraction(digits);
        return new NamedConstant(name, numerator, denominator);
    }

    /// <summary>
    /// The constant 1.0 / 3 stands for a third, so that poles collide and slopes stay small as they would in a formula.
    /// </summary>
    private static (BigInteger, BigInteger)? SimpleFraction(object? value)
    {
        for (var denominator = 1; denominator <= LargestDenominator && value is double number and > -1e6 and < 1e6; denominator++)
        {
            var numerator = Math.Round(number * denominator);
            if (numerator / denominator == number)
            {
                return ((BigInteger)numerator, denominator);
            }
        }

        return null;
    }

    /// <summary>
    /// A double stands for the decimal that the user most likely wrote: 0.1 is a tenth here, as it is in a formula.
    /// </summary>
    private static string? Digits(object? value) => value switch
    {
        double number => double.IsNaN(number) || double.IsInfinity(number) ? null : DecimalText.Of(number),
        float number => Digits((double)number),
        sbyte or byte or short or ushort or int or uint or long or ulong or decimal =>
            Convert.ToString(value, CultureInfo.InvariantCulture),
        _ => null,
    };
}
