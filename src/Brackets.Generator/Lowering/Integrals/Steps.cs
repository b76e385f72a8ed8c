using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>Turns steps and absolute values into edges, and leaves as few of those in a product as it can.</summary>
internal static class Steps
{
    public const string Name = "Step";

    public static Expr Of(Expr argument) => new Application(Name, [argument]);

    /// <summary>The product with one step or absolute value rewritten, or null if it has none.</summary>
    public static Expr? Open(Coordinates x, Expr product)
    {
        foreach (var factor in product.Factors.Where(x.OccurIn))
        {
            var (@base, exponent) = factor.AsPower;
            var rewritten = @base switch
            {
                Call { Function: Function.Abs, Argument: var z } => Of(z) * z.Pow(exponent) + Of(-z) * (-z).Pow(exponent),
                Application { Name: Name, Children: [var z] } => AsEdges(x, z, @base),
                Edge when !exponent.IsOne => @base,
                _ => null,
            };
            if (rewritten is not null)
            {
                x.Context.Inherit(rewritten, @base);
                return product / factor * rewritten;
            }
        }

        return null;
    }

    /// <summary>The product with two plain edges made one, or null if it has no two.</summary>
    public static Expr? Join(Coordinates x, Expr product) =>
        Edge.PlainIn(x, product).FindAll(edge => edge.Logarithms == 0) is [var first, var second, ..]
            ? product / (first * second) * Overlap(x, first, second)
            : null;

    private static Expr AsEdges(Coordinates x, Expr argument, Expr source)
    {
        var terms = x.Terms(argument);
        x.Context.Require(Positivity.AreReal(terms), Refusal.Undefined, $"{argument} is real");
        var signs = terms.Select(term => Condition.Positive(term.Coefficient)).ToList();
        if (terms.Any(term => !term.Shape.IsPositive()))
        {
            throw x.Context.OutsideClass(source, "its argument must be a sum of powers of the variables.");
        }

        if (terms is [var first, var second])
        {
            return Guard.Of(signs[0] & signs[1])
                + Guard.Of(signs[0] & !signs[1]) * new Edge(-second.Value, first.Value)
                + Guard.Of(!signs[0] & signs[1]) * new Edge(-first.Value, second.Value);
        }

        if (terms.Count < 2)
        {
            return Guard.Of(Condition.Any(signs));
        }

        // Of several terms, each is taken to have the sign that it is written with.
        var sides = terms.ToLookup(term => term.Coefficient.Sign() ?? term.Coefficient.Coefficient.Sign);
        var asWritten = Condition.All(
            from side in sides from term in side select Condition.NonNegative(side.Key * term.Coefficient));
        x.Context.Require(asWritten, Refusal.Inaccurate, $"the terms of {argument} have the signs that they are written with");
        var (small, large) = (-Expr.Add(sides[-1].Select(term => term.Value)), Expr.Add(sides[1].Select(term => term.Value)));
        return large.IsZero ? 0 : small.IsZero ? 1 : (Expr)new Edge(small, large);
    }

    /// <summary>
    /// Of two bounds on one side the tighter holds. Between two is all below the upper one, less all below the lower.
    /// </summary>
    private static Expr Overlap(Coordinates x, Edge first, Edge second)
    {
        var (a, isUpper) = first.Bound(x)!.Value;
        var (b, isSecondUpper) = second.Bound(x)!.Value;
        if (isUpper == isSecondUpper)
        {
            var isFirstTighter = Condition.Positive(isUpper ? b - a : a - b);
            return Guard.Of(isFirstTighter) * first + Guard.Of(!isFirstTighter) * second;
        }

        var (upper, high, low) = isUpper ? (first, a, b) : (second, b, a);
        var belowLower = Guard.Of(Condition.Positive(low)) * new Edge(x.Symbols[0], low);
        return Guard.Of(Condition.Positive(high - low)) * (upper - belowLower);
    }
}
