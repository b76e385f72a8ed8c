using System.Numerics;
using Brackets.Runtime.Evaluation;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Functions;

/// <summary>Fox's integrand for orders known only at run time, which travel among the arguments.</summary>
/// <remarks>The arguments are m, z, n, p, and then the pairs (a, A) and (b, B), so that every offset has an even index.</remarks>
internal readonly struct FoxHFormula : IFormula
{
    private const int Header = 4;

    public static ulong OffsetArguments => 0x5555_5555_5555_5555;

    public static Complex[] Pack<TItem>(
        ReadOnlySpan<TItem> an,
        ReadOnlySpan<TItem> ap,
        ReadOnlySpan<TItem> bm,
        ReadOnlySpan<TItem> bq,
        Complex z,
        Func<TItem, (Complex Offset, double Slope)> toPair)
    {
        List<Complex> arguments = [bm.Length, z, an.Length, an.Length + ap.Length];
        foreach (var item in (ReadOnlySpan<TItem>)[.. an, .. ap, .. bm, .. bq])
        {
            var (offset, slope) = toPair(item);
            arguments.AddRange(offset, slope);
        }

        return [.. arguments];
    }

    public static Number<T> Evaluate<T>(Evaluator<T> e)
        where T : struct, IReal<T>
    {
        var (m, n, p) = (Order(0), Order(2), Order(3));
        var integral = e.Integral(1).Power(e.Argument(1), 0, [-1]);
        for (var j = 0; Header + 2 * j < e.ArgumentCount; j++)
        {
            // Γ(1 - a - A s) and Γ(b + B s) stand above, Γ(a + A s) and Γ(1 - b - B s) below.
            var (offset, slope) = (e.Argument(Header + 2 * j), e.Exact(Header + 2 * j + 1));
            var isNumerator = j < n || (j >= p && j < p + m);
            var isReflected = j < n || j >= p + m;
            integral.Gamma(isReflected ? 1 - offset : offset, [isReflected ? -slope : slope], isNumerator ? 1 : -1);
        }

        return integral.Value();

        int Order(int index) => (int)e.Exact(index).ToComplex().Real;
    }
}
