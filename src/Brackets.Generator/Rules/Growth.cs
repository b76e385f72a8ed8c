using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>
/// What Stirling's formula says of an integrand Θ(s) z^(-s) in one variable, in the usual notation for Fox's H.
/// </summary>
internal sealed class Growth(Term integral)
{
    /// <summary>The side of the contour that has the poles of gammas with positive slopes.</summary>
    public const int Left = 1;

    public const int Right = -1;

    private readonly Symbol variable = integral.Contours[0];

    public static IReadOnlyList<int> Sides { get; } = [Left, Right];

    /// <summary>Δ, the sum of the slopes above the line less those below. The left series converge if it is positive.</summary>
    public Expr Excess => Expr.Add(Gammas.Select(gamma => gamma.Power * SlopeOf(gamma))).Tidy();

    /// <summary>a*, the same sum of the slopes' sizes. A vertical line converges for |arg z| &lt; a* π/2.</summary>
    public Expr Aperture => Expr.Add(Gammas.Select(gamma => gamma.Power * SlopeOf(gamma).Apply(Function.Abs)));

    /// <summary>μ: but for exponential factors, Θ grows like s^μ.</summary>
    public Expr Degree => Expr.Add(
        integral.Gammas.Select(gamma => gamma.IsLinear ? gamma.Power : gamma.Power * (gamma.Argument.Offset - Expr.Half)));

    /// <summary>The value of |z| that parts the left series from the right ones when Δ = 0.</summary>
    public Expr Radius =>
        Expr.Multiply(Gammas.Select(gamma => SlopeOf(gamma).Apply(Function.Abs).Pow(gamma.Power * SlopeOf(gamma))));

    /// <summary>|z|.</summary>
    public Expr Modulus => Expr.Multiply(
        integral.Powers.Select(power => power.Base.Apply(Function.Abs).Pow(-power.Exponent[variable].Apply(Function.Re)))
            .Append((-integral.Exponential[variable]).Apply(Function.Re).Apply(Function.Exp)));

    /// <summary>arg z, which may lie beyond ±π.</summary>
    public Expr Phase => -Expr.Add(
        integral.Powers.Select(power => power.Exponent[variable] * power.Base.Apply(Function.Arg))
            .Append(integral.Exponential[variable].Apply(Function.Im)));

    /// <summary>Δ = 0, and the phase is such that a vertical line no longer converges exponentially.</summary>
    public Condition IsAtEdgeOfSector => Excess.Sign() is 1 or -1 || (Aperture / 2 - WidestPhase).IsPositive()
        ? Condition.False
        : Condition.Zero(Excess) & Condition.NonNegative(Phase.Apply(Function.Abs) - Aperture * Expr.Pi / 2);

    /// <summary>Whether the phase is such that a vertical line diverges exponentially.</summary>
    public Condition IsPastSector => (Aperture / 2 - WidestPhase).IsNonNegative()
        ? Condition.False
        : Condition.Positive(Phase.Apply(Function.Abs) - Aperture * Expr.Pi / 2);

    /// <summary>The most that the phase can be, in half turns, since each base is on its principal branch.</summary>
    public Expr WidestPhase => Expr.Add(
        integral.Powers.Select(power => HalfTurns(power.Base) * power.Exponent[variable].Apply(Function.Abs))
            .Append((integral.Exponential[variable].Apply(Function.Im) / Expr.Pi).Apply(Function.Abs)));

    private IEnumerable<GammaFactor> Gammas => integral.Gammas.Where(gamma => !gamma.IsLinear);

    public Expr SlopeOf(GammaFactor factor) => factor.Argument[variable];

    /// <summary>Where the series of the poles on one side converge.</summary>
    public Condition Converges(int side, bool includeRadius = false)
    {
        var (excess, modulus) = (side * Excess, Modulus);

        // Of |x| < R and 1/|x| > 1/R, the first reads better and holds at x = 0.
        var isInverted = modulus.Factors.Count > 0
            && modulus.Factors.All(factor => factor.AsPower.Exponent.Value is { Sign: < 0 });
        var margin = side * (isInverted ? 1 / modulus - 1 / Radius : Radius - modulus);
        var isWithin = includeRadius ? Condition.NonNegative(margin) : Condition.Positive(margin);
        return Condition.Positive(excess) | (Condition.Zero(excess) & isWithin);
    }

    /// <summary>When the series of one side are in powers of zero.</summary>
    public Condition HasZeroArgument(int side) => Condition.Any(
        from power in integral.Powers
        select Condition.Zero(power.Base) & Condition.Positive(-side * power.Exponent[variable]));

    /// <summary>A bound on |arg z|/π.</summary>
    private static Rational HalfTurns(Expr z) => z switch
    {
        _ when z.IsNonNegative() => 0,
        { Coefficient.Sign: > 0, Factors: [Power { Exponent.Value: { } root }] } when root.Abs < 1 => root.Abs,
        _ => 1,
    };
}
