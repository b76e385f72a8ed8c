using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Fast;

/// <summary>The residues at simple poles, each from its own gammas, so that the slopes may be any numbers.</summary>
internal static class Residues
{
    /// <summary>Of one factor. The shift that takes a gamma to Stirling's series is not much longer.</summary>
    private const int MostCrossed = 24;

    /// <summary>What must be added to the integral through a centre, for the poles that lie on the wrong side of it.</summary>
    [MethodImpl(Jit.Apart)]
    public static Ball Crossed(ReadOnlySpan<Factor> factors, in Scaled scale, in FineBall logArgument, double centre)
    {
        var sum = Ball.Zero;
        for (var i = 0; i < factors.Length; i++)
        {
            var depth = factors[i].HasPoles ? -factors[i].ArgumentAt(centre) : 0;
            var count = factors[i].IsLinear ? Math.Min(depth, 1) : depth;
            if (count > MostCrossed)
            {
                return Ball.Unknown;
            }

            for (var n = 0; n < count; n++)
            {
                sum += At(factors, i, n, scale, logArgument);
            }
        }

        return sum;
    }

    /// <summary>The term of the n-th pole of one factor: (-1)^n/(n!·|slope|) times the rest of the integrand there.</summary>
    [MethodImpl(Jit.Apart)]
    private static Ball At(ReadOnlySpan<Factor> factors, int place, int n, in Scaled scale, in FineBall logArgument)
    {
        ref readonly var own = ref factors[place];
        var s = -(own.Offset + n) / own.Slope;
        var product = scale * Scaled.Exp(logArgument * s);
        for (var i = 0; i < factors.Length; i++)
        {
            if (i != place || n > 1)
            {
                product *= i == place ? Scaled.Gamma(n + 1, power: -1) : factors[i].At(s);
            }
        }

        var value = product.Value / BallMath.Abs(own.Slope);
        return Math.Abs(own.Power) > 1 ? Ball.Unknown : n % 2 == 0 ? value : -value;
    }
}
