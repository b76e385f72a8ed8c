using Brackets.Runtime.Fast;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Batches;

/// <summary>Interpolation at the extrema of a Chebyshev polynomial, which include both ends of the interval.</summary>
internal static class Chebyshev
{
    /// <summary>The interpolant magnifies errors in its samples by no more than this.</summary>
    public const double Lebesgue = 3;

    private const int Size = Piece.Size;
    private const int Degree = Size - 1;

    /// <summary>The last so many coefficients measure what is left out.</summary>
    private const int TailLength = 4;

    /// <summary>Enough even for coefficients that fall only like 1/n², as they do beside a kink.</summary>
    private const double TailMargin = 16;

    private static readonly double[] NodeTable = [.. Enumerable.Range(0, Size).Select(j => double.CosPi((double)j / Degree))];
    private static readonly double[] ToCoefficients = CosineTransform();
    private static readonly double[] ToPowers = PowersOfPolynomials();

    /// <summary>From 1 down to -1.</summary>
    public static ReadOnlySpan<double> Nodes => NodeTable;

    /// <summary>Sets the piece's polynomial to offset + the interpolant, and gives the error of truncation and rounding.</summary>
    public static double Interpolate<T>(in PieceVector values, double offset, ref Piece piece)
        where T : struct, ILanes<T>
    {
        var coefficients = Apply<T>(ToCoefficients, values);
        var powers = Apply<T>(ToPowers, coefficients);
        var (tail, largest, powerSum) = (0.0, 0.0, 0.0);
        for (var k = 0; k < Size; k++)
        {
            tail += k < Size - TailLength ? 0 : Math.Abs(coefficients[k]);
            (largest, powerSum) = (double.MaxNative(largest, Math.Abs(values[k])), powerSum + Math.Abs(powers[k]));
            piece.Coefficients[k] = k < Degree ? powers[k + 1] : 0;
        }

        piece.Constant = offset + powers[0];
        return TailMargin * tail + Rounding.Unit * (12 * largest + 8 * powerSum + 2 * Math.Abs(offset));
    }

    /// <summary>The sum of the matrix's rows, each times its weight, from the last row, whose terms are the smallest.</summary>
    private static PieceVector Apply<T>(double[] rows, in PieceVector weights)
        where T : struct, ILanes<T>
    {
        var result = default(PieceVector);
        for (var column = 0; column < Size; column += T.Count)
        {
            T sum = default;
            for (var row = Degree; row >= 0; row--)
            {
                sum = T.MultiplyAdd(T.Load(rows, row * Size + column), weights[row], sum);
            }

            sum.Store(result, column);
        }

        return result;
    }

    private static double[] CosineTransform()
    {
        var rows = new double[Size * Size];
        for (var node = 0; node < Size; node++)
        {
            for (var k = 0; k < Size; k++)
            {
                var turn = node * k % (2 * Degree);
                rows[node * Size + k] = 2 * Weight(node) * Weight(k) * NodeTable[Math.Min(turn, 2 * Degree - turn)] / Degree;
            }
        }

        return rows;

        static double Weight(int index) => index is 0 or Degree ? 0.5 : 1;
    }

    /// <summary>Row n holds the coefficients of T(n) = 2t·T(n - 1) - T(n - 2).</summary>
    private static double[] PowersOfPolynomials()
    {
        var rows = new double[Size * Size];
        rows[0] = rows[Size + 1] = 1;
        for (var n = 2; n < Size; n++)
        {
            for (var k = 0; k <= n; k++)
            {
                rows[n * Size + k] = (k == 0 ? 0 : 2 * rows[(n - 1) * Size + k - 1]) - rows[(n - 2) * Size + k];
            }
        }

        return rows;
    }
}
