using System.Globalization;
using System.Numerics;

namespace Brackets.Generator.Algebra;

/// <summary>An exact fraction in lowest terms. The default value is zero.</summary>
internal readonly record struct Rational : IComparable<Rational>
{
    private readonly BigInteger denominatorLessOne;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsOne)
        {
            Numerator = numerator;
            return;
        }

        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        (Numerator, denominatorLessOne) = (numerator / divisor, denominator / divisor - 1);
    }

    public static Rational Half { get; } = new(1, 2);

    public BigInteger Numerator { get; }

    public BigInteger Denominator => denominatorLessOne + 1;

    public int Sign => Numerator.Sign;

    public bool IsZero => Numerator.IsZero;

    public bool IsInteger => denominatorLessOne.IsZero;

    public Rational Abs => Sign < 0 ? -this : this;

    public BigInteger Floor => BigInteger.Divide(Sign < 0 ? Numerator - denominatorLessOne : Numerator, Denominator);

    /// <summary>Roughly how many bits it takes to write the number down.</summary>
    public double Bits => BigInteger.Log(BigInteger.Abs(Numerator) + 1, 2) + BigInteger.Log(Denominator, 2);

    public static implicit operator Rational(int value) => new(value, 1);

    public static implicit operator Rational(BigInteger value) => new(value, 1);

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator +(Rational a, Rational b) =>
        new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    public static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) => a / BigInteger.GreatestCommonDivisor(a, b) * b;

    public static Rational Factorial(int n) => Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, k) => product * k);

    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public Rational Pow(int exponent) => exponent < 0
        ? new(BigInteger.Pow(Denominator, -exponent), BigInteger.Pow(Numerator, -exponent))
        : new(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent));

    /// <summary>The value as an int, if it is a whole number no larger in size than the limit.</summary>
    public int? AsInt(int limit = int.MaxValue) => IsInteger && BigInteger.Abs(Numerator) <= limit ? (int)Numerator : null;

    /// <summary>The nearest double, for values in the normal range.</summary>
    public double ToDouble()
    {
        if (IsZero)
        {
            return 0;
        }

        // A quotient of 58 to 61 bits whose last bit records a remainder is rounded correctly by the conversion from long.
        var size = BigInteger.Abs(Numerator);
        var shift = 59 - (int)Math.Floor(BigInteger.Log(size, 2) - BigInteger.Log(Denominator, 2));
        var quotient = BigInteger.DivRem(size << Math.Max(shift, 0), Denominator << Math.Max(-shift, 0), out var remainder);
        double rounded = (long)quotient | (remainder.IsZero ? 0L : 1L);
        return Sign * rounded * Math.Pow(2, -(shift / 2)) * Math.Pow(2, shift / 2 - shift);
    }

    public override string ToString() => IsInteger ? Digits(Numerator) : $"{Digits(Numerator)}/{Digits(Denominator)}";

    private static string Digits(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);
}
