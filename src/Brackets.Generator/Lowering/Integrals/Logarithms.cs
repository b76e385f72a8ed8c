using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>
/// Removes logarithms from a product. Any is the derivative of a power, but two kinds have forms that need no limit.
/// </summary>
internal static class Logarithms
{
    /// <summary>The product one step further, or null if it has no logarithm of a variable.</summary>
    public static Expr? Rewrite(Coordinates x, Expr product)
    {
        var factor = product.Factors.FirstOrDefault(
            factor => factor.AsPower.Base is Call { Function: Function.Log } && x.OccurIn(factor));
        if (factor is null)
        {
            return null;
        }

        var (logarithm, count) = factor.AsPower;
        var (z, rest) = (logarithm.Children[0], product / factor);
        var derivative = (z.Pow(Expr.Regulator) - z.Pow(-Expr.Regulator)) / (2 * Expr.Regulator);
        x.Context.Inherit(derivative, logarithm);
        var byLimit = rest * derivative.Pow(count);
        var special = IntoEdge(x, z, product) ?? (count.IsOne ? OnePlus(x, z, rest) : null);
        return special is var (applies, exact) ? Guard.Of(applies) * exact + Guard.Of(!applies) * byLimit : byLimit;
    }

    /// <summary>
    /// log x is the logarithm of a limit less that of their ratio, which only raises the order of the step's pole.
    /// </summary>
    private static (Condition Applies, Expr Product)? IntoEdge(Coordinates x, Expr z, Expr product)
    {
        if (z is not Symbol || Edge.PlainIn(x, product) is not [var edge, ..])
        {
            return null;
        }

        var (scale, power) = x.AsScaledPower(edge.Small / edge.Large)!.Value;
        var raised = (edge.Logarithms + 1) * new Edge(edge.Small, edge.Large, edge.Logarithms + 1);
        var position = scale.Pow(-1 / power).Apply(Function.Log);
        return (Condition.NonZero(scale), product / (z.Apply(Function.Log) * edge) * (position * edge - raised / power));
    }

    /// <summary>log(1 + w) has a contour of its own, but cannot share it with a power of the same sum, or with an edge.</summary>
    private static (Condition Applies, Expr Product)? OnePlus(Coordinates x, Expr z, Expr rest)
    {
        var terms = x.Summands(z);
        if (terms.Count != 2 || terms.FirstOrDefault(term => term.Shape.IsOne) is not { } constant || rest.Factors.Any(Shares))
        {
            return null;
        }

        var scale = constant.Coefficient;
        var call = new Application(Functions.LogOnePlus, [terms.First(term => term != constant).Value / scale]);
        x.Context.Inherit(call, z);
        return (Condition.Real(scale) & Condition.Positive(scale), rest * (scale.Apply(Function.Log) + call));

        bool Shares(Expr factor) => factor is Edge edge
            ? edge.Along(x, z) is not null
            : x.SumsIn(factor).Any(sum => x.Ratio(sum, z) is not null);
    }
}
