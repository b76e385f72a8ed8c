namespace Brackets.Generator.Algebra;

/// <summary>Applies a function, folding the values and identities that are known exactly.</summary>
internal static class FunctionValues
{
    /// <summary>Gammas of whole and half numbers up to this size are multiplied out.</summary>
    private const int LargestFoldedGamma = 20;

    public static Expr Apply(Function function, Expr z) => function switch
    {
        Function.Gamma when z.Value is { } number => Gamma(number),
        Function.Exp when z is Call { Function: Function.Log } log => log.Argument,
        Function.Exp => z.IsZero ? 1 : Rotation(z / Expr.I),
        Function.Log when z.IsOne => 0,
        Function.Log when z is Call { Function: Function.Exp } exp && exp.Argument.IsReal() => exp.Argument,
        Function.Sin => Cosine(z - Expr.Pi / 2),
        Function.Cos => Cosine(z),
        Function.Tan or Function.Sinh or Function.Atan when z.IsZero => 0,
        Function.Cosh when z.IsZero => 1,
        Function.Unmoved when z.IsConstant() => z,
        Function.Abs => Abs(z),
        Function.Re => Part(z, Function.Re),
        Function.Im => Part(z, Function.Im),
        Function.Arg => z.IsNonNegative() ? 0 : (-z).IsPositive() ? Expr.Pi : null,
        _ => null,
    } ?? new Call(function, z);

    private static Expr? Gamma(Rational z)
    {
        if (!(z * 2).IsInteger || z.Abs > LargestFoldedGamma || (z.IsInteger && z.Sign <= 0))
        {
            return null;
        }

        if (z == 1 || z == Rational.Half)
        {
            return z == 1 ? 1 : Expr.Pi.Pow(Expr.Half);
        }

        return z > 1 ? (z - 1) * Gamma(z - 1)! : Gamma(z + 1)! / z;
    }

    /// <summary>exp(i angle), if the angle is a whole number of right angles.</summary>
    private static Expr? Rotation(Expr angle)
    {
        var isMultipleOfPi = angle.IsZero || angle.Factors is [Symbol { Kind: SymbolKind.Pi }];
        var rightAngles = angle.Coefficient * 2;
        return isMultipleOfPi && rightAngles.IsInteger ? Expr.I.Pow(rightAngles) : null;
    }

    private static Expr? Cosine(Expr angle) => Rotation(angle)?.Apply(Function.Re);

    private static Expr? Abs(Expr z)
    {
        if (z.IsNonNegative() || (-z).IsNonNegative())
        {
            return z.IsNonNegative() ? z : -z;
        }

        return z switch
        {
            Symbol { Kind: SymbolKind.ImaginaryUnit } => 1,
            Product product => product.Scale.Abs * Expr.Multiply(product.Factors.Select(factor => factor.Apply(Function.Abs))),
            Power { Exponent: Literal } power => power.Base.Apply(Function.Abs).Pow(power.Exponent),
            _ => null,
        };
    }

    /// <summary>The real or the imaginary part, taken term by term with real factors in front.</summary>
    private static Expr? Part(Expr z, Function part)
    {
        if (z.IsReal())
        {
            return part == Function.Re ? z : 0;
        }

        if (z is Sum)
        {
            return Expr.Add(z.Terms.Select(term => term.Apply(part)));
        }

        if (z is Call { Function: Function.Exp, Argument: var w })
        {
            var modulus = w.Apply(Function.Re).Apply(Function.Exp);
            return modulus * w.Apply(Function.Im).Apply(part == Function.Re ? Function.Cos : Function.Sin);
        }

        if (z.Factors.Contains(Expr.I))
        {
            return part == Function.Re ? -(z / Expr.I).Apply(Function.Im) : (z / Expr.I).Apply(Function.Re);
        }

        var real = z.Coefficient * Expr.Multiply(z.Factors.Where(factor => factor.IsReal()));
        return real.IsOne ? null : real * Expr.Multiply(z.Factors.Where(factor => !factor.IsReal())).Apply(part);
    }
}
