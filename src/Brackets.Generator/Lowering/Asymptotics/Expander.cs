using Brackets.Generator.Algebra;
using Brackets.Generator.Lowering.Integrals;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>Expands an integrand along one approach to the boundary, on which each variable is a given series in t → 0.</summary>
internal sealed class Expander(Coordinates x, Cases cases, Func<Symbol, List<Asymptote>> approach)
{
    /// <summary>The most terms of each series that are worked out in search of one that does not cancel.</summary>
    private const int DeepestCancellation = 16;

    /// <summary>The terms of an argument that are enough to find its leading one, even at a zero of the argument.</summary>
    private const int ArgumentDepth = 3;

    public SeriesAlgebra Algebra { get; } = new(x.Context, cases);

    public Cases Cases => cases;

    public Context Context => x.Context;

    /// <param name="depth">How many terms of each series to work out.</param>
    public List<Asymptote> Expand(Expr expr, int depth) => expr switch
    {
        Guard guard => SeriesAlgebra.Constant(cases.Decide(guard.Condition) ? 1 : 0),
        _ when !Varies(expr) => SeriesAlgebra.Constant(expr),
        Symbol symbol => approach(symbol),
        Sum => OfSum(expr, depth),
        Product => OfProduct(expr, depth),
        Power power => OfPower(power.Base, power.Exponent, depth),
        Call { Function: Function.Exp } call => OfExponential(call.Argument, depth),
        Call { Function: Function.Log } call => OfLogarithm(call.Argument, depth),
        Call { Function: Function.Abs } call => OfPower(call, 1, depth),
        Call { Function: Function.Cos, Argument: var z } => OfSum((Turn(z) + Turn(-z)) / 2, depth),
        Call { Function: Function.Sin, Argument: var z } => OfSum((Turn(z) - Turn(-z)) / (2 * Expr.I), depth),
        Behaviour function => OfFunction(function, depth),
        Kernel kernel => new KernelExpansion(this, kernel.Integral).Expand(depth),
        _ => OfStep(expr.Children[0]),
    };

    /// <summary>An algebraic expression as its leading term times 1 + Correction; null if it is zero in this case.</summary>
    public (Asymptote Lead, List<Asymptote> Correction)? Leading(Expr expr, int depth = 1)
    {
        var terms = Expand(expr, Math.Max(depth, ArgumentDepth));
        while (terms.Count > 0)
        {
            var lead = terms.Aggregate((a, b) => cases.Decide(Condition.Positive(a.Power - b.Power)) ? b : a);
            terms = terms.FindAll(term => term != lead);

            // A lone term that falls to zero tells the same story if its coefficient is zero already.
            var mayVanish = terms.Count > 0 || !cases.IsPositive(lead.Power);
            if (mayVanish && cases.Decide(Condition.Zero(x.Split(expr).Coefficient)))
            {
                return null;
            }

            if (lead.Coefficient is null || !mayVanish || !cases.Decide(Condition.Zero(x.Split(lead.Coefficient).Coefficient)))
            {
                var reciprocal = new Asymptote(-lead.Power, lead.Coefficient?.Pow(-1));
                return (new(lead.Power, lead.Coefficient), Algebra.Multiply(terms, [reciprocal]));
            }
        }

        return null;
    }

    public bool Varies(Expr expr) => x.OccurIn(expr) || expr.Nodes().Any(node => node is Guard);

    /// <summary>exp(i angle), kept from folding.</summary>
    private static Call Turn(Expr angle) => new(Function.Exp, Expr.I * angle);

    private static Expr Binomial(Expr top, int k) =>
        Expr.Multiply(Enumerable.Range(0, k).Select(j => top - j)) / Rational.Factorial(k);

    private List<Asymptote> OfSum(Expr sum, int depth)
    {
        var terms = SeriesAlgebra.Collect(sum.Terms.SelectMany(term => Expand(term, depth)));
        if (depth < DeepestCancellation && terms.Exists(term => term.IsRemainder && !Algebra.IsLed(term, terms)))
        {
            return OfSum(sum, 2 * depth);
        }

        return terms.ConvertAll(term => term.Coefficient is { } coefficient && MayCancel(coefficient)
            ? term with { Absent = term.Absent | Condition.Zero(coefficient) }
            : term);

        bool MayCancel(Expr coefficient) =>
            !x.OccurIn(coefficient) && (coefficient is Sum || !coefficient.Nodes().Any(node => node is Call));
    }

    /// <summary>Guards and steps go first: where one of them is zero, no question need be asked of the other factors.</summary>
    private List<Asymptote> OfProduct(Expr product, int depth)
    {
        var factors = product.Factors.ToLookup(Varies);
        return factors[true].OrderBy(factor => factor is not (Guard or Application { Name: Steps.Name })).Aggregate(
            SeriesAlgebra.Constant(product.Coefficient * Expr.Multiply(factors[false])),
            (terms, factor) => terms.Count == 0 ? terms : Algebra.Multiply(terms, Expand(factor, depth)));
    }

    private List<Asymptote> OfPower(Expr @base, Expr exponent, int depth)
    {
        if (@base is Symbol symbol && approach(symbol) is [{ Coefficient: { } scale } only])
        {
            return [new(only.Power * exponent, scale.Pow(exponent))];
        }

        var abs = @base is Call { Function: Function.Abs } call ? call : null;
        if (abs is null && @base is not Symbol && exponent.Value?.AsInt() is > 0 and var count)
        {
            return Enumerable.Repeat(Expand(@base, depth), count).Aggregate(Algebra.Multiply);
        }

        if (Leading(abs?.Argument ?? @base, depth) is not var (lead, rest))
        {
            return SeriesAlgebra.Constant(null);
        }

        var coefficient = abs is null ? lead.Coefficient : lead.Coefficient?.Apply(Function.Abs);
        var binomial = Algebra.Taylor(rest, depth, k => Binomial(exponent, k));
        return Algebra.Multiply([new(lead.Power * exponent, coefficient?.Pow(exponent))], binomial);
    }

    private List<Asymptote> OfExponential(Expr exponent, int depth)
    {
        var terms = Expand(exponent, Math.Max(depth, ArgumentDepth)).ToLookup(term => cases.SignOf(term.Power));
        var (growing, constant, small) = (terms[-1], terms[0], terms[1]);
        var series = Algebra.Taylor(small, depth, k => 1 / Rational.Factorial(k));
        foreach (var term in growing.Concat(constant))
        {
            var factor = term.Coefficient switch
            {
                null => new Asymptote(0),
                var value when constant.Contains(term) => new Asymptote(0, value.Apply(Function.Exp)),
                var rate => new Asymptote(0, 1) { Exponentials = [new(-term.Power, rate)] },
            };
            series = Algebra.Multiply(series, [factor]);
        }

        return series;
    }

    private List<Asymptote> OfLogarithm(Expr z, int depth)
    {
        var abs = z is Call { Function: Function.Abs } call ? call : null;
        if (Leading(abs?.Argument ?? z, depth) is not var (lead, rest))
        {
            return SeriesAlgebra.Constant(null);
        }

        var coefficient = abs is null ? lead.Coefficient : lead.Coefficient?.Apply(Function.Abs);
        return SeriesAlgebra.Collect(
        [
            new(0, lead.Power) { Logarithms = 1 },
            .. SeriesAlgebra.Constant(coefficient?.Apply(Function.Log)),
            .. Algebra.Taylor(rest, depth + 1, k => k == 0 ? Expr.Zero : new Rational(k % 2 == 0 ? -1 : 1, k)),
        ]);
    }

    private List<Asymptote> OfFunction(Behaviour function, int depth) => Leading(function.Argument) is var (lead, _)
        ? Expand(cases.Decide(Condition.Positive(lead.Power)) ? function.Small : function.Large, depth)
        : SeriesAlgebra.Constant(cases.Decide(function.Vanishes) ? Expr.Zero : null);

    private List<Asymptote> OfStep(Expr argument)
    {
        if (Leading(argument) is not var (lead, _))
        {
            return [];
        }

        var isOn = lead.Coefficient is null ? null : Condition.Positive(lead.Coefficient);
        if (isOn is null || isOn.Subjects().Any(x.OccurIn))
        {
            return SeriesAlgebra.Constant(null);
        }

        return SeriesAlgebra.Constant(cases.Decide(isOn) ? 1 : 0);
    }
}
