using System.ComponentModel;
using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Fast;

/// <summary>A real Mellin-Barnes integral by quadrature through its saddle, in double. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Contour
{
    /// <summary>The nodes are summed until they fall below this share of the tolerance.</summary>
    private const double TailShare = 1.0 / 256;

    /// <summary>A grid is refined while its aliasing exceeds this share of the tolerance, but no more than so often.</summary>
    private const double AliasingShare = 0.5;
    private const int MostRefinements = 2;

    /// <summary>(1/2πi) ∫ Π factors · exp(logConstant + logArgument·s) ds on Barnes's contour.</summary>
    public static Ball Integrate(ReadOnlySpan<Factor> factors, FineBall logConstant, FineBall logArgument, double tolerance)
    {
        if (!BallTests.IsFinite(logArgument) || !Hyperbola.TryChoose(factors, logArgument.High, out var contour))
        {
            return Ball.Unknown;
        }

        var integration = new Integration(factors, contour, new CommonPart(logConstant, logArgument, contour.Centre), tolerance);
        var sum = Widest.Run<Integration, QuadratureSum>(ref integration);
        return sum.Value.Error >= 0 && Descent.IsSure(factors, logArgument.High, contour, sum.End) ? sum.Value : Ball.Unknown;
    }

    private readonly ref struct Integration(ReadOnlySpan<Factor> factors, Hyperbola contour, CommonPart common, double tolerance)
        : IKernel<QuadratureSum>
    {
        private readonly ReadOnlySpan<Factor> factors = factors;

        [SkipLocalsInit]
        public QuadratureSum Run<T>()
            where T : struct, ILanes<T>
        {
            var integrand = new CentredIntegrand(stackalloc RationalPart[factors.Length], stackalloc StirlingPart[factors.Length], common);
            integrand.Prepare<T>(factors, contour);
            var scale = integrand.Common.Scale();
            if (!double.IsFinite(integrand.Common.Error + scale.Error))
            {
                return QuadratureSum.Unknown;
            }

            var grid = Grid.For(tolerance);
            for (var refinements = 0; ; refinements++, grid = grid.Finer)
            {
                var sum = Trapezoid<T>.Sum(integrand, contour, grid, tolerance * TailShare);
                var isCoarse = sum.Aliasing > tolerance * AliasingShare * Math.Abs(sum.Value.Value) && sum.Aliasing > sum.Value.Error / 2;
                if (!isCoarse || refinements == MostRefinements || grid.Finer is null)
                {
                    return sum with { Value = sum.Value * scale };
                }
            }
        }
    }
}
