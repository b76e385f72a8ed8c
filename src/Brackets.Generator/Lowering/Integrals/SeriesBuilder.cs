using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>Makes the bracket series of one product of kernels, edges and powers: rule P2 on each sum, then rule P1.</summary>
internal sealed class SeriesBuilder
{
    /// <summary>The multiple of δ that moves an edge's exponent off a pole; no other use of δ has this denominator.</summary>
    private static readonly Rational EdgeShift = new(1, 7);

    private readonly Interval interval;
    private readonly SumSigns signs;
    private readonly Coordinates x;
    private readonly List<Edge> edges;
    private readonly HashSet<Edge> usedEdges = [];
    private readonly List<PowerOfSum> pending = [];
    private Term series;

    private SeriesBuilder(Interval interval, Monomial product, Condition when)
    {
        (this.interval, x, edges) = (interval, interval.X, [.. product.Shape.Factors.OfType<Edge>()]);
        series = new Term(Scalars.Of(x.Context, product.Coefficient)) { When = when };
        signs = new SumSigns(interval, when);
    }

    private Context Context => x.Context;

    public static Term Build(Interval interval, Monomial product, Condition when)
    {
        var builder = new SeriesBuilder(interval, product, when);
        foreach (var factor in product.Shape.Factors.Where(factor => factor is not Edge))
        {
            builder.Include(factor);
        }

        builder.ExpandSums();
        return interval.X.Symbols.Aggregate(builder.series, RuleP1.Apply).Collected();
    }

    private void Include(Expr factor)
    {
        var (@base, exponent) = factor.AsPower;
        if (@base is not Kernel kernel)
        {
            Include(new PowerFactor(@base, LinearForm.Constant(exponent)), factor, isInner: false);
            return;
        }

        for (Rational copy = 0; copy < exponent.Coefficient; copy += 1)
        {
            var integral = kernel.Integral;
            for (var place = 0; place < integral.Contours.Count; place++)
            {
                integral = integral.Rename(integral.Contours[place], NewContour(place));
            }

            Include(integral, kernel.Source);
        }
    }

    private void Include(Term part, Expr source)
    {
        series *= part with { Powers = [] };
        var count = series.Sums.Count + series.Contours.Count;
        RuleLimits.Check(count, RuleLimits.Variables, "sums and contours", "Do some of the integrations by hand.");
        foreach (var power in part.Powers)
        {
            Include(power, source, isInner: true);
        }
    }

    /// <param name="isInner">Whether the power is part of a larger base, which only a positive factor may leave.</param>
    private void Include(PowerFactor power, Expr source, bool isInner)
    {
        var (@base, exponent) = power;
        if (@base is Symbol || !x.OccurIn(@base))
        {
            series = series.Times(power);
        }
        else if (@base is Sum && !(isInner && IsNegative(@base)))
        {
            Postpone(new PowerOfSum(@base, exponent, source, isInner));
        }
        else if (@base is Sum or Product or Power)
        {
            var (scale, shape) = x.Split(@base);
            foreach (var (factor, own) in shape.Factors.Select(factor => factor.AsPower))
            {
                Context.Require(Condition.Real(own), Refusal.Inaccurate, $"the power of {factor} is real");
                var sign = own.IsInteger() && factor is Sum && IsNegative(factor) ? -1 : 1;
                scale *= ((Expr)sign).Pow(own);
                Include(new PowerFactor(sign * factor, exponent * own), source, isInner: true);
            }

            series = series.Times(new PowerFactor(scale, exponent));
        }
        else
        {
            throw Context.OutsideClass(source, "its argument must be made of powers of the variable, such as c*x^p.");
        }
    }

    private bool IsNegative(Expr sum) => interval.IsSurelyPositive(-sum) && !interval.IsSurelyPositive(sum);

    /// <summary>Powers of one sum are collected, so that it is expanded once.</summary>
    private void Postpone(PowerOfSum power)
    {
        var isWhole = power.Exponent is { IsConstant: true, Offset: var exponent } && exponent.IsInteger();
        for (var place = 0; place < pending.Count; place++)
        {
            var other = pending[place];
            if ((other.Sum == power.Sum ? 1 : x.Ratio(power.Sum, other.Sum)) is { } ratio && (isWhole || ratio.IsPositive()))
            {
                series = series.Times(new PowerFactor(ratio, power.Exponent));
                pending[place] = other with
                {
                    Exponent = other.Exponent + power.Exponent,
                    IsInner = other.IsInner || power.IsInner,
                };
                return;
            }
        }

        pending.Add(power);
    }

    /// <summary>
    /// The longest sum goes first, since its terms may hold the others. An edge that no sum ends on is a plain step.
    /// </summary>
    private void ExpandSums()
    {
        while (true)
        {
            Context.Tick();
            var sums = pending.SelectMany(power => x.SumsIn(power.Sum)).ToList();
            var step = edges.Find(edge => !usedEdges.Contains(edge) && sums.TrueForAll(sum => edge.Along(x, sum) is null));
            if (step is not null)
            {
                usedEdges.Add(step);
                Include(RuleP2.OfStep(step.Large, step.Small, step.Logarithms, NewContour()), step);
            }
            else if (pending.OrderByDescending(power => power.Sum.Key.Length).FirstOrDefault() is { } power)
            {
                pending.Remove(power);
                Include(AlongEdge(power) ?? TermByTerm(power), power.Source);
            }
            else
            {
                return;
            }
        }
    }

    private Term? AlongEdge(PowerOfSum power)
    {
        foreach (var edge in edges)
        {
            if (edge.Along(x, power.Sum) is { } along)
            {
                usedEdges.Add(edge);
                signs.RequireAtEdge(power, along);
                var isPole = power.Exponent.IsConstant && Poles.IsPole(Regulator.AtZero(power.Exponent.Offset + 1));
                if (isPole && !interval.RegulatesAlone(edge, power.Sum))
                {
                    throw Context.OutsideClass(
                        power.Source, "its pole at the limit would have to cancel that of another sum. Use one divisor.");
                }

                var exponent = isPole ? power.Exponent + EdgeShift * Expr.Regulator : power.Exponent;
                return RuleP2.OfEdge(along.Large, along.Small, exponent, NewContour());
            }
        }

        return null;
    }

    private Term TermByTerm(PowerOfSum power)
    {
        if (power.Exponent == LinearForm.Zero)
        {
            return new Term(1);
        }

        var (scale, terms) = signs.Require(power, isBounded: edges.Count > 0);
        var indices = terms.Select((_, place) => Context.NewVariable($"n{series.Sums.Count + place + 1}")).ToList();
        return RuleP2.Of([.. terms.Select(term => term.Value)], power.Exponent, indices)
            .Times(new PowerFactor(scale, power.Exponent));
    }

    private Symbol NewContour(int skipped = 0)
    {
        var place = series.Contours.Count + skipped;
        return Context.NewVariable(Context.ContourNames(place + 1)[place]);
    }
}

/// <param name="Source">What the user wrote, for messages.</param>
/// <param name="IsInner">Whether the sum was a factor of a larger base.</param>
internal sealed record PowerOfSum(Expr Sum, LinearForm Exponent, Expr Source, bool IsInner);
