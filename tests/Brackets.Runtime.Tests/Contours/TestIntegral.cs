using System.Numerics;
using Brackets.Runtime.Evaluation;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Tests.Contours;

/// <summary>Γ(offset + slope s)^power, or a linear factor.</summary>
internal sealed record TestFactor(Complex Offset, double Slope, int Power = 1, bool IsLinear = false);

/// <summary>(1/2πi) ∫ z^(-s) Π factors, given as data.</summary>
internal sealed record TestIntegral(Complex Z, params TestFactor[] Factors) : IFormula
{
    public static ulong OffsetArguments => 0x4444_4444_4444_4444;

    public double? Line { get; init; }

    /// <summary>The value is multiplied by 2 to this power, to bring it into double's range.</summary>
    public double Twos { get; init; }

    public static Number<T> Evaluate<T>(Evaluator<T> e)
        where T : struct, IReal<T>
    {
        var integral = e.Integral(1).Power(e.Argument(0), 0, [-1]);
        for (var i = 2; i + 3 < e.ArgumentCount; i += 4)
        {
            var power = (int)e.Exact(i + 2).ToComplex().Real;
            _ = e.Exact(i + 3).IsZero
                ? integral.Gamma(e.Argument(i), [e.Exact(i + 1)], power)
                : integral.Linear(e.Argument(i), [e.Exact(i + 1)], power);
        }

        return (e.Exact(1).IsReal ? integral.Line([e.Exact(1)]) : integral).Value().ScaleB(e.Exact(e.ArgumentCount - 1).ToComplex().Real);
    }

    public Estimate<Complex> Estimate(double tolerance = 1e-13) => Ladder.Evaluate<TestIntegral>(
        [Z, Line ?? Complex.ImaginaryOne, .. Factors.SelectMany(f => new[] { f.Offset, f.Slope, f.Power, f.IsLinear ? 1 : 0 }), Twos],
        tolerance);

    public override string ToString() => $"z = {Z:R}, line {Line}: {string.Join(", ", Factors.AsEnumerable())}";
}
