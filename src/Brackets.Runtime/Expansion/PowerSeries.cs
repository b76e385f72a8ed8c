using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Expansion;

/// <summary>A truncated Laurent series of balls.</summary>
/// <param name="Lowest">The power of the first coefficient. Those below it are exactly zero.</param>
/// <param name="Coefficients">All that are known.</param>
internal sealed record PowerSeries<T>(int Lowest, Number<T>[] Coefficients)
    where T : struct, IReal<T>
{
    public int Order => Lowest + Coefficients.Length - 1;

    public Number<T> this[int power] => power < Lowest ? default : Coefficients[power - Lowest];

    public static PowerSeries<T> From(int lowest, int order, Func<int, Number<T>> coefficient)
    {
        var coefficients = new Number<T>[Math.Max(0, order - lowest + 1)];
        for (var k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] = coefficient(lowest + k);
        }

        return new(order + 1 - coefficients.Length, coefficients);
    }
}
