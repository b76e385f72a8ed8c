using System.Numerics;
using Brackets.Generator.Algebra;

namespace Brackets.Generator.Tests.Mathematics;

/// <summary>
/// Whatever is simplified as it is built must keep its value, which is worked out beside it with no simplification.
/// </summary>
public class AlgebraTests
{
    private static readonly Symbol[] Symbols =
    [
        new("a", SymbolKind.Argument, 0, Domain.Real),
        new("b", SymbolKind.Argument, 1, Domain.Real),
        new("x", SymbolKind.Coordinate, 2, Domain.Positive),
        new("z", SymbolKind.Argument, 3, Domain.Complex),
    ];

    private readonly Random random = new(7);

    [Fact]
    public void Expressions_keep_their_principal_values()
    {
        Complex[] values = [-1.3, 0.7, 2.1, new(-0.6, -0.9)];
        var compared = 0;
        for (var trial = 0; trial < 5000; trial++)
        {
            var (expr, value) = Expression(values, depth: 3);
            if (value.Magnitude is > 1e-6 and < 1e6)
            {
                compared++;
                Assert.True((Evaluate(expr, values) - value).Magnitude < 1e-9 * value.Magnitude, $"{expr} is not {value}");
                Assert.True(
                    (Evaluate(expr.Expand(), values) - value).Magnitude < 1e-7 * value.Magnitude, $"{expr} expands wrongly");
                Assert.False(expr.IsReal() && value.Imaginary != 0, $"{expr} is not real");
                Assert.False(expr.IsNonNegative() && value.Real < 0, $"{expr} is negative");
            }
        }

        Assert.InRange(compared, 4000, 5000);
    }

    [Fact]
    public void Conditions_keep_their_truth()
    {
        for (var trial = 0; trial < 1500; trial++)
        {
            Complex[] values = [random.Next(-3, 4) / 2.0, random.Next(-3, 4) / 2.0];
            var (condition, holds) = Statement(values, depth: 3);
            var (other, otherHolds) = Statement(values, depth: 2);
            var known = otherHolds ? other : !other;

            Assert.True(Holds(condition, values) == holds, $"{condition} at {values[0]}, {values[1]}");
            Assert.True(Holds(condition.Simplified(), values) == holds, $"{condition}, simplified");
            Assert.True(Holds(condition.Given(known), values) == holds, $"{condition}, given {known}");
        }
    }

    private static bool Holds(Condition condition, Complex[] values) => condition switch
    {
        Junction { IsAll: true } all => all.Parts.All(part => Holds(part, values)),
        Junction any => any.Parts.Any(part => Holds(part, values)),
        _ => (((Comparison)condition).Relation, Math.Round(Evaluate(((Comparison)condition).Subject, values).Real, 9)) switch
        {
            (Relation.Positive, var value) => value > 0,
            (Relation.NonNegative, var value) => value >= 0,
            (Relation.Zero, var value) => value == 0,
            (Relation.NonZero, var value) => value != 0,
            (var relation, var value) => double.IsInteger(value) == (relation == Relation.Integer),
        },
    };

    private static Complex Evaluate(Expr expr, Complex[] values)
    {
        var parts = expr.Children.Select(child => Evaluate(child, values)).ToList();
        return Snapped(expr switch
        {
            Literal literal => literal.Number.ToDouble(),
            Symbol { Kind: SymbolKind.ImaginaryUnit } => Complex.ImaginaryOne,
            Symbol symbol => values[symbol.Index],
            Sum => parts.Aggregate(Complex.Add),
            Product product => parts.Aggregate(Complex.Multiply) * product.Scale.ToDouble(),
            Power => Complex.Pow(parts[0], parts[1]),
            Call { Function: Function.Abs } => parts[0].Magnitude,
            Call { Function: Function.Re } => parts[0].Real,
            Call { Function: Function.Im } => parts[0].Imaginary,
            _ => throw new ArgumentException($"{expr} was not expected.", nameof(expr)),
        });
    }

    /// <summary>Rounding must not move a negative number to the other side of the cut.</summary>
    private static Complex Snapped(Complex z) => Math.Abs(z.Imaginary) <= 1e-12 * z.Magnitude ? z.Real : z;

    private (Expr Expr, Complex Value) Expression(Complex[] values, int depth)
    {
        var number = new Rational(random.GetItems<int>([-4, -3, -2, -1, 1, 2, 3, 4], 1)[0], random.Next(1, 3));
        if (depth == 0)
        {
            return random.Next(5) is < 4 and var place ? (Symbols[place], values[place]) : (number, number.ToDouble());
        }

        var ((left, u), (right, v)) = (Expression(values, depth - 1), Expression(values, random.Next(depth)));
        var (expr, value) = random.Next(u.Magnitude < 1e-6 ? 3 : 9) switch
        {
            0 => (left + right, u + v),
            1 or 2 => (left * right, u * v),
            3 => (left.Apply(Function.Abs), u.Magnitude),
            4 => (left.Apply(Function.Re), u.Real),
            5 => (left.Pow(Symbols[1]), Complex.Pow(u, values[1])),
            _ => (left.Pow(number), Complex.Pow(u, number.ToDouble())),
        };
        return (expr, value.Magnitude < 1e-9 ? 0 : Snapped(value));
    }

    private (Condition Condition, bool Holds) Statement(Complex[] values, int depth)
    {
        if (depth == 0)
        {
            var (a, b) = (Symbols[0], Symbols[1]);
            var subject = random.GetItems<Expr>([a, a, -a, b, a - b, a * b, a * a * b], 1)[0]
                + random.GetItems<int>([0, 0, 1, -1], 1)[0];
            var value = Math.Round(Evaluate(subject, values).Real, 9);
            return random.Next(4) switch
            {
                0 => (Condition.Zero(subject), value == 0),
                1 => (Condition.Integer(subject), double.IsInteger(value)),
                _ => (Condition.Positive(subject), value > 0),
            };
        }

        var ((left, p), (right, q)) = (Statement(values, depth - 1), Statement(values, random.Next(depth)));
        return random.Next(4) switch
        {
            0 => (left & right, p && q),
            1 => (left | right, p || q),
            2 => (!left & right, !p && q),
            _ => (!left | !right, !p || !q),
        };
    }
}
