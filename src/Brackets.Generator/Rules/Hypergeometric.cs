using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>First × pFq(Upper; Lower; Argument).</summary>
internal sealed record Hypergeometric(Expr First, EquatableArray<Expr> Upper, EquatableArray<Expr> Lower, Expr Argument)
{
    /// <summary>A gamma of this slope gives as many parameters, and more are not worth reading.</summary>
    private const int SteepestSlope = 4;

    /// <summary>
    /// A series in one index as one pFq or, if its slopes are fractions, as one for each remainder of the index.
    /// </summary>
    /// <returns>None if the slopes are known only at run time, or are too awkward.</returns>
    public static IReadOnlyList<Hypergeometric> From(Series series)
    {
        if (series.Summand.Variables is not [var n] || series.Summand.Gammas.Any(gamma => gamma.Argument[n].Value is null))
        {
            return [];
        }

        var slopes = series.Summand.Gammas.Select(gamma => gamma.Argument[n].Coefficient).Append(1).ToList();
        var period = slopes.Select(slope => slope.Denominator).Aggregate(Rational.LeastCommonMultiple);
        return slopes.Exists(slope => slope.Abs * period > SteepestSlope)
            ? []
            : [.. Enumerable.Range(0, (int)period).Select(remainder => Subseries(series, n, (int)period, remainder))];
    }

    public override string ToString()
    {
        var function = (Upper.Count, Lower.Count) is (0, 0)
            ? $"exp({Argument})"
            : $"{Upper.Count}F{Lower.Count}({string.Join(", ", Upper)}; {string.Join(", ", Lower)}; {Argument})";
        return Argument.IsZero ? $"{First}"
            : First.IsOne ? function
            : $"{(First is Sum ? MathText.Atom(First) : First)} × {function}";
    }

    /// <summary>The terms n = period × m + remainder, by Gauss's multiplication formula for Pochhammer symbols.</summary>
    private static Hypergeometric Subseries(Series series, Symbol n, int period, int remainder)
    {
        var summand = Term.Of(series)
            .Times(new GammaFactor(LinearForm.Of(n) + 1, -1))
            .Times(new PowerFactor(-1, LinearForm.Of(n)))
            .Map(form => form.Substitute(n, LinearForm.Of(n) * period + remainder));

        // The upper 1 cancels the m! that pFq implies, since the summand holds its own.
        List<Expr> upper = [1], lower = [];
        List<Expr> argument = [.. summand.Powers.Select(power => power.Base.Pow(power.Exponent[n]))];
        argument.Add(summand.Exponential[n].Apply(Function.Exp));
        foreach (var gamma in summand.Gammas)
        {
            var (offset, slope) = (gamma.Argument.Offset, (int)gamma.Argument[n].Coefficient.Numerator);
            if (gamma.IsLinear)
            {
                Add(offset / slope + 1, gamma.Power);
                Add(offset / slope, -gamma.Power);
                continue;
            }

            argument.Add(((Expr)slope).Pow(slope * gamma.Power));
            for (var j = 0; j < Math.Abs(slope); j++)
            {
                Add(((slope > 0 ? offset : 1 - offset) + j) / Math.Abs(slope), Math.Sign(slope) * gamma.Power);
            }
        }

        var endsAtOnce = upper.Exists(parameter => parameter.IsZero);
        var first = summand.Fix(n, LinearForm.Zero).Collected().Coefficient;
        return new(first, [.. upper], [.. lower], endsAtOnce ? 0 : Expr.Multiply(argument));

        void Add(Expr parameter, int power)
        {
            var (own, opposite) = power > 0 ? (upper, lower) : (lower, upper);
            for (var copy = 0; copy < Math.Abs(power); copy++)
            {
                if (!opposite.Remove(parameter))
                {
                    own.Add(parameter);
                }
            }
        }
    }
}
