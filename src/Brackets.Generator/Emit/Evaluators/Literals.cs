using System.Numerics;
using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Spells rational numbers so that a FineBall gets all of their digits.</summary>
internal static class Literals
{
    private const int MantissaBits = 52;
    private const int ExponentBias = 1023;

    private static readonly BigInteger ExactIntegers = BigInteger.One << (MantissaBits + 1);

    public static string Of(Rational number)
    {
        if (Exact(number) is { } literal)
        {
            return literal;
        }

        if (Exact(number.Numerator) is { } above && Exact(number.Denominator) is { } below)
        {
            return $"Ratio({above}, {below})";
        }

        var high = number.ToDouble();
        var low = (number - ValueOf(high)).ToDouble();
        return $"FineBall.Rounded({CSharpText.Literal(high)}, {CSharpText.Literal(low)})";
    }

    /// <summary>The number as a plain literal, if a double holds it exactly.</summary>
    public static string? Exact(Rational number)
    {
        var isDyadic = number.Denominator.IsPowerOfTwo && BigInteger.Abs(number.Numerator) < ExactIntegers;
        return number.AsInt() is not null ? number.ToString() : isDyadic ? CSharpText.Literal(number.ToDouble()) : null;
    }

    private static Rational ValueOf(double normal)
    {
        var bits = BitConverter.DoubleToInt64Bits(Math.Abs(normal));
        var mantissa = (Rational)new BigInteger(bits & ((1L << MantissaBits) - 1) | 1L << MantissaBits);
        return Math.Sign(normal) * mantissa * ((Rational)2).Pow((int)(bits >> MantissaBits) - ExponentBias - MantissaBits);
    }
}
