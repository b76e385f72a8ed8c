using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>A factor that is 1 where the first of two positive quantities is the smaller, and 0 elsewhere.</summary>
/// <param name="logarithms">If this is k, the factor is log(large/small)^k/k! in place of 1.</param>
internal sealed class Edge(Expr small, Expr large, int logarithms = 0) : Application("<", [small, large, logarithms])
{
    public int Logarithms { get; } = logarithms;

    public Expr Small => Children[0];

    public Expr Large => Children[1];

    /// <summary>
    /// The same edge in the terms of a sum that is zero on it, so that the sum is Large - Small; null for any other sum.
    /// </summary>
    public Edge? Along(Coordinates x, Expr sum)
    {
        if (Logarithms > 0)
        {
            return null;
        }

        if (x.Ratio(sum, Large - Small) is { } ratio)
        {
            return new(ratio * Small, ratio * Large);
        }

        if (Bound(x) is not var (position, isUpper) || x.Terms(sum) is not [var first, var second]
            || x.AsScaledPower(second.Shape / first.Shape) is not var (_, power)
            || !sum.Substitute(x.Symbols[0], position).Vanishes())
        {
            return null;
        }

        // A power whose sign is not known is taken as it is written.
        var sign = power.Sign() ?? power.Terms[0].Coefficient.Sign;
        x.Context.Require(Condition.Positive(sign * power), Refusal.Inaccurate, $"{sum} keeps its sign up to the limit");
        var firstDominates = isUpper ? sign > 0 : sign < 0;
        return firstDominates ? new(-second.Value, first.Value) : new(-first.Value, second.Value);
    }

    /// <summary>In one variable: where the edge is, and whether the integral lies below it.</summary>
    public (Expr Position, bool IsUpper)? Bound(Coordinates x) =>
        x.AsScaledPower(Small / Large) is var (scale, power) && power.Sign() is { } sign
            ? (scale.Pow(-1 / power), sign > 0)
            : null;

    /// <summary>In one variable, the edges of a product on which none of its sums is zero.</summary>
    public static List<Edge> PlainIn(Coordinates x, Expr product)
    {
        var sums = product.Factors.Where(factor => factor is not Edge).SelectMany(x.SumsIn);
        var bounds = product.Factors.OfType<Edge>().Where(edge => edge.Bound(x) is not null);
        return [.. bounds.Where(edge => sums.All(sum => edge.Along(x, sum) is null))];
    }

    protected internal override Application Rebuild(IReadOnlyList<Expr> arguments) =>
        new Edge(arguments[0], arguments[1], Logarithms);
}
