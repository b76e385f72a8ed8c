using System.Numerics;
using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Evaluators.Residues;

/// <summary>Turns the series of rule E3 into rows of poles whose terms follow from each other by rational ratios.</summary>
/// <remarks>
/// A series is split by its index modulo the slopes' common denominator. Poles that several series share are summed once, with
/// their true order, by the first of them. The first few poles of a series may have an order of their own, and stand alone.
/// </remarks>
internal sealed class PoleRows
{
    /// <summary>Beyond these sizes quadrature is quicker than the series, and its code is shorter.</summary>
    private const int MostRows = 12;
    private const int MostParameters = 16;
    private const int LongestPeriod = 8;

    /// <summary>The runtime expands beside a pole to the third power.</summary>
    private const int HighestOrder = 4;

    private readonly PlanTerm term;
    private readonly Region region;
    private readonly List<PoleRow> rows = [];

    private PoleRows(PlanTerm term, Region region) => (this.term, this.region) = (term, region);

    private Integrand Integrand => term.Integrand;

    private Symbol Variable => Integrand.Variables[0];

    /// <summary>The rows of one side of a one-fold integrand, or null if they have no such form or are too many.</summary>
    public static IReadOnlyList<PoleRow>? Of(PlanTerm term, Region region)
    {
        var builder = new PoleRows(term, region);
        var isRational = term.Integrand.Gammas.All(gamma => gamma.Argument[builder.Variable].Value is not null);
        return isRational && Enumerable.Range(0, region.Series.Count).All(builder.AddSeries) && builder.rows.Count <= MostRows
            ? builder.rows
            : null;
    }

    private static IReadOnlyList<StepFactor> Regular(StepFactor factor)
    {
        // Γ(δ - j) = (-1)^j/(j!·δ) × Γ(1 + δ)·Γ(1 - δ)·j!/Γ(1 + j - δ)
        var mirrored = factor with { Slope = -factor.Slope };
        var divisor = mirrored with { Argument = 1 - factor.Argument, Power = -factor.Power };
        return factor switch
        {
            { IsSingular: false } => [factor],
            { IsLinear: true } => [],
            _ => [factor with { Argument = 1 }, mirrored with { Argument = 1 }, divisor],
        };
    }

    private static Expr Lead(StepFactor factor)
    {
        var lead = factor switch
        {
            { IsSingular: false } => factor.IsLinear ? factor.Argument : factor.Argument.Apply(Function.Gamma),
            { IsLinear: true } => factor.Slope,
            _ => ((Expr)(-1)).Pow(factor.Argument) / (factor.Slope * (1 - factor.Argument).Apply(Function.Gamma)),
        };
        return lead.Pow(factor.Power);
    }

    private bool AddSeries(int place)
    {
        var series = region.Series[place];
        var solution = series.Solution[0];
        var spacing = -1 / Integrand.Gammas[series.Poles[0]].Argument[Variable].Coefficient;
        var slopes = Integrand.Gammas.Select(gamma => gamma.Argument[Variable].Coefficient * spacing).ToList();
        var period = slopes.Select(slope => slope.Denominator).Aggregate(BigInteger.One, Rational.LeastCommonMultiple);
        if (period > LongestPeriod || slopes.Any(slope => (slope * period).Abs > MostParameters)
            || Integrand.Gammas.Any(gamma => Math.Abs(gamma.Power) > MostParameters))
        {
            return false;
        }

        var stride = spacing * period;
        return Integrand.Gammas[series.Poles[0]].IsLinear
            ? AddRow(place, solution.Offset, stride, isSingle: true)
            : Enumerable.Range(0, (int)period).All(remainder => AddClass(place, solution.Offset + spacing * remainder, stride));
    }

    private bool AddClass(int place, Expr start, Rational stride)
    {
        var steady = FactorsAt(start, stride).Select(factor => factor.SteadyFrom).Append(0).Max();
        return steady.AsInt(MostRows) is { } singles
            && Enumerable.Range(0, singles + 1).All(n => AddRow(place, start + stride * n, stride, isSingle: n < singles));
    }

    private bool AddRow(int place, Expr start, Rational stride, bool isSingle)
    {
        var factors = FactorsAt(start, stride);
        if (factors.Where((_, i) => Integrand.Gammas[i].HasPoles).Any(factor => factor is { IsSingular: true, Slope: > 0 }))
        {
            // A pole of the other side lies here too.
            return false;
        }

        var order = factors.Where(factor => factor.IsSingular).Sum(factor => factor.IsLinear ? -factor.Power : factor.Power);
        if (order <= 0 || region.Series.Take(place).Any(earlier => factors[earlier.Poles[0]].IsSingular))
        {
            return true;
        }

        // On either side, the contour gives -|ds/dn| times the residue in n.
        var exponential = Integrand.Exponential[Variable];
        var lead = Expr.Multiply(
        [
            -stride.Abs,
            term.Coefficient,
            .. factors.Select(Lead),
            .. Integrand.Powers.Select(power => power.Base.Pow(ValueAt(power.Exponent, start))),
            (exponential * start).Apply(Function.Exp),
        ]);
        var step = Expr.Multiply(Integrand.Powers.Select(power => power.Base.Pow(power.Exponent[Variable] * stride)));
        var ratio = isSingle ? null : TermRatio.Of(factors, step * (exponential * stride).Apply(Function.Exp));
        var where = isSingle ? start : start + stride * (Expr)new Symbol("n", SymbolKind.Variable, 0, Domain.Integer);
        rows.Add(new(where, order, GammaQuotients.Cancel(lead), VariationOf(factors, stride), ratio));
        return order <= HighestOrder && !(ratio?.Upper.Count + ratio?.Lower.Count > MostParameters) && rows.Count <= MostRows;
    }

    private Variation VariationOf(IEnumerable<StepFactor> factors, Rational stride)
    {
        var combined = factors.SelectMany(Regular)
            .GroupBy(factor => factor with { Power = 0 })
            .Select(like => like.Key with { Power = like.Sum(factor => factor.Power) });
        return new([.. combined.Where(factor => factor.Power != 0)], Logarithms.OfArgument(Integrand) * stride);
    }

    private List<StepFactor> FactorsAt(Expr start, Rational stride) =>
    [
        .. from gamma in Integrand.Gammas
           let step = (int)(gamma.Argument[Variable].Coefficient * stride).Numerator
           select new StepFactor(ValueAt(gamma.Argument, start), step, gamma.Power, gamma.IsLinear),
    ];

    private Expr ValueAt(LinearForm form, Expr place) => (form.Offset + form[Variable] * place).Tidy();
}
