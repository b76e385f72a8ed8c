using System.ComponentModel;
using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Fast;

/// <summary>A real Mellin-Barnes integral by quadrature through its saddle, in double. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Contour
{
    /// <summary>The nodes are summed until they fall below this share of the tolerance.</summary>
    private const double TailShare = 1.0 / 64;

    /// <summary>A grid is refined while its aliasing exceeds this share of the tolerance, but no more than so often.</summary>
    private const double AliasingShare = 0.5;
    private const int MostRefinements = 2;

    /// <summary>scale/2πi × ∫ Π factors · exp(logArgument·s) ds on Barnes's contour.</summary>
    [MethodImpl(Jit.Apart)]
    public static Ball Integrate(ReadOnlySpan<Factor> factors, in Scaled scale, in FineBall logArgument, double tolerance)
    {
        if (!Factor.AreOrdinary(factors, logArgument))
        {
            return Ball.Unknown;
        }

        var far = FarField.Of(factors, logArgument.High);
        var gap = Gap.Choose(factors, logArgument.High, far.Excess);
        var contour = Hyperbola.Through(gap, factors, logArgument.High, far, boldness: 1);
        var integral = Along(contour, gap, factors, scale, logArgument, tolerance);
        return integral.Meets(tolerance) ? integral : integral.OrBetter(Retry(contour, gap, far, factors, scale, logArgument, tolerance));
    }

    /// <summary>
    /// Leans less, and moves past the poles that the saddle was pressed against. Their residues begin a convergent or an
    /// asymptotic series, and the integral is only its remainder, whose cancellation does less harm.
    /// </summary>
    [MethodImpl(Jit.Apart)]
    private static Ball Retry(
        Hyperbola contour, Gap gap, in FarField far, ReadOnlySpan<Factor> factors, in Scaled scale, in FineBall logArgument, double tolerance)
    {
        var best = Ball.Unknown;
        var direction = double.IsFinite(gap.Right - gap.Left) ? contour.Centre - gap.Left < gap.Right - contour.Centre ? -1 : 1 : 0;
        foreach (var poles in direction == 0 ? [0] : (ReadOnlySpan<int>)[1, 2, 5])
        {
            gap = gap.Moved(factors, poles, direction);
            contour = Hyperbola.Through(gap, factors, logArgument.High, far, boldness: 0.6);
            best = best.OrBetter(Along(contour, gap, factors, scale, logArgument, tolerance));
            if (best.Meets(tolerance))
            {
                break;
            }
        }

        return best;
    }

    [MethodImpl(Jit.Inline)]
    private static Ball Along(
        in Hyperbola contour, in Gap gap, ReadOnlySpan<Factor> factors, in Scaled scale, in FineBall logArgument, double tolerance)
    {
        var crossed = gap.IsBarnes ? Ball.Zero : Residues.Crossed(factors, scale, logArgument, contour.Centre);
        if (!(contour.Scale > 0 && crossed.Error >= 0))
        {
            return Ball.Unknown;
        }

        var integration = new Integration(factors, in contour, in scale, in logArgument, tolerance, crossed.Value);
        return Widest.Run<Integration, Ball>(ref integration) + crossed;
    }

    private readonly ref struct Integration(
        ReadOnlySpan<Factor> factors,
        ref readonly Hyperbola contour,
        ref readonly Scaled scale,
        ref readonly FineBall logArgument,
        double tolerance,
        double crossed) : IKernel<Ball>
    {
        private readonly ReadOnlySpan<Factor> factors = factors;
        private readonly ref readonly Hyperbola contour = ref contour;
        private readonly ref readonly Scaled scale = ref scale;
        private readonly ref readonly FineBall logArgument = ref logArgument;

        [SkipLocalsInit]
        [MethodImpl(Jit.Apart)]
        public Ball Run<T>()
            where T : struct, ILanes<T>
        {
            Unsafe.SkipInit(out PerFactor<RationalPart> rationals);
            Unsafe.SkipInit(out PerFactor<StirlingPart> stirlings);
            var integrand = new CentredIntegrand(rationals, stirlings);
            integrand.Prepare<T>(factors, contour, scale.Log, logArgument);
            var size = integrand.Common.Scale() * scale.Factor;
            if (!double.IsFinite(integrand.Common.Error + size.Error))
            {
                return Ball.Unknown;
            }

            var grid = Grid.Within(contour.StepFor(tolerance));
            for (var refinements = 0; ; refinements++)
            {
                var sum = Trapezoid<T>.Sum(integrand, contour, grid, tolerance * TailShare);
                var (aliasing, allowed) = (sum.Aliasing * Math.Abs(size.Value), tolerance * Math.Abs(sum.Value.Value * size.Value + crossed));
                var isCoarse = aliasing > AliasingShare * allowed && sum.Aliasing > sum.Value.Error / 2;
                var finer = isCoarse ? grid.Refined(sum.Aliasing / sum.Size, tolerance * AliasingShare) : grid;
                if (refinements == MostRefinements || grid == finer)
                {
                    var isSure = sum.Value.Error >= 0 && Descent.IsSure(factors, logArgument.High, contour, sum.End);
                    return isSure ? sum.Value * size : Ball.Unknown;
                }

                grid = finer;
            }
        }
    }

    [InlineArray(Factor.Most)]
    private struct PerFactor<T>
    {
        private T element;
    }
}
