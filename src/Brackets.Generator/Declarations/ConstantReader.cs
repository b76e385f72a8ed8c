using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Brackets.Generator.Declarations;

/// <summary>Reads the numeric constants that a formula may name, as exact fractions.</summary>
internal static class ConstantReader
{
    /// <summary>The nearest constant of that name in the types around the method.</summary>
    public static NamedConstant? Find(IMethodSymbol method, string name)
    {
        var field = method.EnclosingTypes().SelectMany(type => type.GetMembers(name)).FirstOrDefault() as IFieldSymbol;
        var digits = field is { IsConst: true, Type.TypeKind: not TypeKind.Enum } ? Digits(field.ConstantValue) : null;
        if (digits is null)
        {
            return null;
        }

        var (numerator, denominator) = DecimalText.ToFraction(digits);
        return new NamedConstant(name, numerator, denominator);
    }

    /// <summary>A double stands for the decimal that the user most likely wrote: 0.1 is a tenth here, as it is in a formula.</summary>
    private static string? Digits(object? value) => value switch
    {
        double number => double.IsNaN(number) || double.IsInfinity(number) ? null : DecimalText.Of(number),
        float number => Digits((double)number),
        sbyte or byte or short or ushort or int or uint or long or ulong or decimal =>
            Convert.ToString(value, CultureInfo.InvariantCulture),
        _ => null,
    };
}
