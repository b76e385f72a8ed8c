using System.Numerics;

namespace Brackets.Generator.Algebra;

/// <summary>Builds sums, products and powers in normal form, using only identities that hold on the principal branch.</summary>
internal static class Simplifier
{
    public static Expr Add(IEnumerable<Expr> terms)
    {
        var like = new SortedDictionary<string, (Rational Coefficient, Expr Term)>(StringComparer.Ordinal);
        foreach (var term in terms.SelectMany(term => term.Terms))
        {
            var key = term is Literal ? "~" : string.Join(",", term.Factors.Select(factor => factor.Key));
            like[key] = (like.TryGetValue(key, out var seen) ? seen.Coefficient + term.Coefficient : term.Coefficient, term);
        }

        var collected = new List<Expr>();
        foreach (var (coefficient, term) in like.Values.Where(entry => !entry.Coefficient.IsZero))
        {
            collected.Add(coefficient == term.Coefficient ? term : Join(coefficient, term.Factors));
        }

        return collected.Count switch { 0 => Expr.Zero, 1 => collected[0], _ => new Sum(collected) };
    }

    public static Expr Scale(Rational scale, Expr expr) =>
        scale.IsZero || expr.IsZero ? Expr.Zero
        : scale == 1 ? expr
        : expr is Sum ? new Sum([.. expr.Terms.Select(term => Scale(scale, term))])
        : Join(scale * expr.Coefficient, expr.Factors);

    public static Expr Multiply(IEnumerable<Expr> operands)
    {
        Rational scale = 1;
        var like = new SortedDictionary<string, Expr>(StringComparer.Ordinal);
        var pending = new Stack<Expr>(operands);
        while (pending.Count > 0)
        {
            var operand = pending.Pop();
            scale *= operand.Coefficient;
            foreach (var factor in operand.Factors)
            {
                var (@base, exponent) = factor.AsPower;
                if (like.TryGetValue(@base.Key, out var seen))
                {
                    like.Remove(@base.Key);
                    pending.Push(Raise(@base, seen.AsPower.Exponent + exponent));
                }
                else
                {
                    like[@base.Key] = factor;
                }
            }
        }

        return scale.IsZero ? Expr.Zero : Join(scale, [.. like.Values]);
    }

    public static Expr Raise(Expr @base, Expr exponent)
    {
        if (exponent.IsZero || @base.IsOne)
        {
            return Expr.One;
        }

        if (exponent.IsOne)
        {
            return @base;
        }

        if (@base.Value is { } number && exponent.Value is { } power)
        {
            return RaiseNumber(number, power) ?? new Power(@base, exponent);
        }

        var isWhole = exponent.Value is { IsInteger: true };
        return @base switch
        {
            Symbol { Kind: SymbolKind.ImaginaryUnit } when isWhole => PowerOfI(exponent.Coefficient.Numerator),

            // (ab)^p = a^p b^p if p is whole or a is not negative.
            Product product when isWhole =>
                Multiply(product.Factors.Append(product.Scale).Select(factor => Raise(factor, exponent))),
            Product product when product.Factors.FirstOrDefault(IsScale) is { } scale && scale != product =>
                Raise(scale, exponent) * Raise(product / scale, exponent),
            Product product when exponent is Literal && product.Factors.All(Facts.IsNonNegative) => Multiply(
                product.Factors.Append(product.Scale.Abs).Append(product.Scale.Sign).Select(factor => Raise(factor, exponent))),

            // For real x, an even power is that of |x|.
            Call { Function: Function.Abs } abs when abs.Argument.IsReal() && IsEven(exponent) => Raise(abs.Argument, exponent),
            Power inner when !isWhole && exponent is Literal && inner.Base.IsReal() && IsEven(inner.Exponent) =>
                Raise(inner.Base.Apply(Function.Abs), inner.Exponent * exponent),

            // (a^q)^p = a^(qp) if p is whole or q log a is real.
            Power inner when isWhole || (inner.Base.IsNonNegative() && inner.Exponent.IsReal()) =>
                Raise(inner.Base, inner.Exponent * exponent),
            Call { Function: Function.Exp } call when isWhole || call.Argument.IsReal() =>
                (call.Argument * exponent).Apply(Function.Exp),
            _ => new Power(@base, exponent),
        };
    }

    /// <summary>
    /// Positive factors in the variables of an integral leave a power's base, so that rule P1 can collect them.
    /// </summary>
    private static bool IsScale(Expr factor) => factor.Has(SymbolKind.Coordinate) && factor.IsPositive();

    private static bool IsEven(Expr exponent) => exponent.Value is { IsInteger: true, Numerator.IsEven: true };

    private static Expr Join(Rational scale, IReadOnlyList<Expr> factors)
    {
        AlgebraLimits.CheckBits(scale.Bits);
        return factors switch
        {
            [] => scale,
            [var only] when scale == 1 => only,
            [Sum sum] => Scale(scale, sum),
            _ => new Product(scale, factors),
        };
    }

    private static Expr PowerOfI(BigInteger exponent) =>
        (int)(exponent & 3) switch { 0 => 1, 1 => Expr.I, 2 => -1, _ => -Expr.I };

    private static Expr? RaiseNumber(Rational number, Rational power)
    {
        if (number.IsZero)
        {
            return power.Sign > 0 ? Expr.Zero : null;
        }

        if (number == -1)
        {
            return (power * 2).IsInteger ? PowerOfI((power * 2).Numerator) : null;
        }

        if (power.IsInteger)
        {
            // A power too large to write out is left to the run time, which keeps the exponent apart.
            var bits = (number.Bits - 1) * power.Abs.ToDouble();
            return bits > AlgebraLimits.NumberBits / 4 && power != -1 ? null : number.Pow((int)power.Numerator);
        }

        var (top, bottom) = (Root(number.Numerator, power.Denominator), Root(number.Denominator, power.Denominator));
        return top is null || bottom is null ? null : RaiseNumber(new Rational(top.Value, bottom.Value), power.Numerator);
    }

    /// <summary>The exact root of a positive number of everyday size, if it has one.</summary>
    private static BigInteger? Root(BigInteger value, BigInteger degree)
    {
        if (value < 0 || value > long.MaxValue || degree > 64)
        {
            return null;
        }

        var root = new BigInteger(Math.Round(Math.Pow((double)value, 1 / (double)degree)));
        return BigInteger.Pow(root, (int)degree) == value ? root : null;
    }
}
