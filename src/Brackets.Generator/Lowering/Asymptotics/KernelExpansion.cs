using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>
/// Reads the behaviour of a function off its Mellin-Barnes integral: powers from the poles that the contour is pushed across,
/// and exponentials from its saddle points. So the catalog needs no table of strips, and a user's own integral has them too.
/// </summary>
internal sealed class KernelExpansion(Expander expander, Term integral)
{
    /// <summary>How many poles of a family are looked at, beyond those wanted, for one that no zero cancels.</summary>
    private const int CancelledPoles = 8;

    private Cases Cases => expander.Cases;

    /// <summary>When the function is a polynomial, with no exponential part and no singular point.</summary>
    private Condition Terminates => Vanishes(integral.Coefficient, integral.Coefficient);

    public List<Asymptote> Expand(int depth)
    {
        // The integrand is that of `frozen` times t^drift, with a relative error of the order of t^contact.
        var (frozen, drift, contact) = (integral with { Powers = [] }, LinearForm.Zero, Expr.One);
        foreach (var power in integral.Powers)
        {
            if (expander.Leading(power.Base) is not var (lead, rest))
            {
                return SeriesAlgebra.Constant(null);
            }

            frozen = frozen.Times(power with { Base = lead.Coefficient ?? 1 });
            drift += power.Exponent * lead.Power;
            contact = rest.FirstOrDefault()?.Power ?? contact;
        }

        if (integral.Contours is not [var s])
        {
            return SeriesAlgebra.Collect(Vertices(drift));
        }

        var side = Cases.SignOf(drift[s]);
        if (side == 0)
        {
            return SeriesAlgebra.Collect(AtFiniteArgument(frozen, drift.Offset, contact));
        }

        // A small argument is a large one of the integral in -s.
        var large = frozen.Map(form => form.Substitute(s, LinearForm.Of(s) * side));
        return SeriesAlgebra.Collect([.. Residues(drift, side, depth), .. Saddles(large, side * drift[s], drift.Offset)]);
    }

    /// <summary>When a product is zero through a gamma that it and another product both divide by.</summary>
    private static Condition Vanishes(Expr product, Expr divisors)
    {
        var zeros = Condition.Any(Gammas(product, -1).Intersect(Gammas(divisors, -1)).Select(Condition.Pole));
        return zeros.IsFalse ? zeros : zeros & !Condition.Any(Gammas(product, 1).Select(Condition.Pole));

        static IEnumerable<Expr> Gammas(Expr expr, int side) =>
            from power in expr.Factors.Select(factor => factor.AsPower)
            where power.Base is Call { Function: Function.Gamma } && power.Exponent.Value?.Sign == side
            select power.Base.Children[0];
    }

    /// <summary>The terms from the poles on the side to which the contour is pushed.</summary>
    private IEnumerable<Asymptote> Residues(LinearForm drift, int side, int depth)
    {
        var s = integral.Contours[0];
        return
            from family in integral.Gammas
            where family.HasPoles && Cases.SignOf(family.Argument[s]) == -side
            let absent = Vanishes(Residue(family, 0).Coefficient, integral.Coefficient)
            from term in FirstPoles(family, drift, depth)
            select term with { Absent = absent };
    }

    /// <summary>The terms of so many poles of one factor. Of the last, and of any multiple pole, only the size is kept.</summary>
    private List<Asymptote> FirstPoles(GammaFactor family, LinearForm drift, int wanted)
    {
        var s = integral.Contours[0];
        var last = family.IsLinear ? 0 : wanted + CancelledPoles;
        var terms = new List<Asymptote>();
        var found = 0;
        for (var k = 0; k <= last && found < wanted; k++)
        {
            var position = (family.Argument + k).SolveFor(s);
            var singular = integral.Gammas
                .Where(gamma => Poles.IsSingular(gamma, gamma.Argument.Substitute(s, position).Offset))
                .ToList();
            var order = singular.Sum(gamma => gamma.IsLinear ? -gamma.Power : gamma.Power);

            // Where the search gives up, even a cancelled pole must stand for those behind it.
            var givesUp = k == last && !family.IsLinear;
            if (order <= 0 && !givesUp)
            {
                continue;
            }

            found++;
            var isSimple = order == 1 && singular.Count == 1;
            terms.AddRange(isSimple && found < wanted && !givesUp
                ? expander.Expand(Residue(family, k).Collected().Coefficient, wanted)
                : [new(drift.Substitute(s, position).Offset) { IsRemainder = isSimple }]);
        }

        return terms;
    }

    /// <summary>What the k-th pole of a family adds, if it is simple. The powers are still apart from the coefficient.</summary>
    private Term Residue(GammaFactor family, int k)
    {
        var s = integral.Contours[0];
        var others = integral with { Gammas = [.. integral.Gammas.Where(gamma => gamma != family)] };
        var atPole = others.Fix(s, (family.Argument + k).SolveFor(s));
        var weight = ((Rational)(-1)).Pow(k) / (Rational.Factorial(k) * family.Argument[s].Apply(Function.Abs));
        return (atPole with { Powers = [] }).Times(weight).Collected() with { Powers = atPole.Powers };
    }

    /// <summary>
    /// For z = C/t^speed and Δ > 0, Stirling's formula has saddles at s = (z e^(∓iπF)/R)^(1/Δ), where F = (a* - Δ)/2, and each
    /// gives z^((μ + 1/2)/Δ) exp(-Δ s). If F > 0, a saddle counts only once the phase of z has reached ±a* π/2.
    /// </summary>
    private IEnumerable<Asymptote> Saddles(Term frozen, Expr speed, Expr offset)
    {
        var growth = new Growth(frozen);
        var excess = growth.Excess;
        if (!Cases.Decide(Condition.Positive(excess)))
        {
            yield break;
        }

        var (s, aperture, widest) = (frozen.Contours[0], Cases.Resolve(growth.Aperture), growth.WidestPhase);
        var falling = (aperture - excess) / 2;
        var root = Cases.Resolve(growth.Radius.Pow(-1 / excess)) * (-frozen.Exponential[s] / excess).Apply(Function.Exp)
            * Expr.Multiply(frozen.Powers.Select(power => power.Base.Pow(-power.Exponent[s] / excess)));
        foreach (var half in falling.IsZero ? [1] : Facts.Signs)
        {
            var isReached = Cases.IsPositive(aperture / 2 - widest)
                ? Condition.False
                : Condition.NonNegative(half * growth.Phase - aperture * Expr.Pi / 2);
            var rate = -excess * root * (-half * Expr.I * Expr.Pi * falling / excess).Apply(Function.Exp);
            yield return Saddle(rate, Condition.NonNegative(-falling) | isReached);
        }

        // Past a half turn of the saddle others come in, of which none grows faster than this.
        var turn = excess + falling;
        if (!(turn - widest).IsNonNegative())
        {
            var isPast = Condition.Positive(growth.Phase.Apply(Function.Abs) - turn * Expr.Pi);
            yield return Saddle(excess * root.Apply(Function.Abs), isPast);
        }

        Asymptote Saddle(Expr rate, Condition counts) => new((offset - speed * (growth.Degree + Expr.Half) / excess).Tidy())
        {
            Exponentials = [new((speed / excess).Tidy(), rate)],
            Absent = Terminates | !counts,
        };
    }

    /// <summary>
    /// A balanced integral is singular where its argument is on the radius and at the edge of its sector, as (1 - z)^(-μ - 1).
    /// </summary>
    /// <param name="contact">The power of t by which the argument differs from its limit.</param>
    private IEnumerable<Asymptote> AtFiniteArgument(Term frozen, Expr offset, Expr contact)
    {
        yield return new(offset);
        var growth = new Growth(frozen);
        if (growth.Excess.IsZero && !growth.Modulus.Has(SymbolKind.Coordinate)
            && Cases.Decide(growth.IsAtEdgeOfSector & Condition.Zero(growth.Modulus - growth.Radius)))
        {
            yield return new(offset - contact * (growth.Degree + 1)) { Absent = Terminates };
        }
    }

    /// <summary>
    /// With several contours, the leading powers come from the corners of the poles whose cones hold the drift.
    /// </summary>
    private IEnumerable<Asymptote> Vertices(LinearForm drift)
    {
        var poles = integral.Gammas.Where(gamma => gamma.HasPoles).Select(gamma => gamma.Argument).ToList();
        foreach (var choice in RuleE3.Choices(poles.Count, integral.Contours.Count))
        {
            expander.Context.Tick();
            List<Expr[]> rows = [.. choice.Select(place => integral.Contours.Select(s => poles[place][s]).ToArray())];
            if (Matrix.Determinant(rows) is var determinant && determinant.Vanishes())
            {
                continue;
            }

            // By Cramer's rule, the drift's slopes are minus these multiples of those of the chosen gammas.
            var slopes = integral.Contours.Select(s => drift[s]).ToList();
            var weights = rows.Select((_, row) => -Matrix.Dot(Matrix.Cofactors(rows, row), slopes) / determinant).ToList();
            if (Cases.Decide(Condition.All(weights.Select(Condition.NonNegative))))
            {
                yield return new((drift.Offset + Matrix.Dot(weights, choice.Select(place => poles[place].Offset))).Tidy());
            }
        }
    }
}
