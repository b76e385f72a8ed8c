using System.Runtime.CompilerServices;
using Brackets.Runtime.Batches;
using Brackets.Runtime.Vectors;

namespace Brackets;

/// <summary>
/// A formula with its parameters bound, as a function of the one variable that is left. An annotated method that returns a
/// <see cref="Curve"/> makes it.
/// </summary>
/// <remarks>
/// It keeps the promise of any other evaluator. The first point between two powers of two costs some tens of ordinary calls,
/// which fit a checked polynomial there; later points cost a few nanoseconds. It is safe to share between threads, and its
/// results do not depend on the order of calls.
/// </remarks>
public sealed class Curve
{
    private readonly LastingPieces pieces;

    internal Curve(LastingPieces pieces) => this.pieces = pieces;

    /// <summary>The value where it is real; otherwise NaN.</summary>
    public double At(double x)
    {
        ref readonly var piece = ref pieces.PieceAt(x);
        var p = Polynomial.At(in piece, x);
        return !(Math.Abs(p) > piece.Floor) ? new Lookup(pieces).Alone(x) : piece.Exponential == 0 ? p : piece.Scale * Math.Exp(p);
    }

    /// <summary>The values at many points. The result may be the span of arguments itself.</summary>
    /// <exception cref="ArgumentException">The spans differ in length, or overlap in part.</exception>
    public void At(ReadOnlySpan<double> x, Span<double> result)
    {
        Spans.Check(x, result, nameof(x));
        if (x.Length >= 2 * Widest.Lanes)
        {
            Sweep<Lookup>.Over(new(pieces), x, result);
            return;
        }

        for (var i = 0; i < x.Length; i++)
        {
            result[i] = At(x[i]);
        }
    }

    /// <summary>The value with its error bound, status and method.</summary>
    public Estimate<double> EstimateAt(double x)
    {
        ref readonly var piece = ref pieces.PieceAt(x);
        if (!(Math.Abs(Polynomial.At(in piece, x)) > piece.Floor))
        {
            return pieces.Alone(x);
        }

        var value = At(x);
        var error = piece.Exponential == 0 ? piece.Error : piece.Error * Math.Abs(value);
        return new(value, error, EvaluationStatus.Converged, EvaluationMethod.Interpolation);
    }

    private readonly struct Lookup(LastingPieces pieces) : IPiecewise
    {
        [MethodImpl(Jit.Inline)]
        public ref readonly Piece PieceAt(double x) => ref pieces.PieceAt(x);

        [MethodImpl(Jit.Apart)]
        public double Alone(double x) => pieces.Alone(x) is { Status: EvaluationStatus.Converged } estimate ? estimate.Value : double.NaN;
    }

    private readonly ref struct Polynomial : IKernel<double>
    {
        private readonly ref readonly Piece piece;
        private readonly double x;

        private Polynomial(ref readonly Piece piece, double x)
        {
            this.piece = ref piece;
            this.x = x;
        }

        [MethodImpl(Jit.Apart)]
        public static double At(ref readonly Piece piece, double x)
        {
            var kernel = new Polynomial(in piece, x);
            return Widest.Run<Polynomial, double>(ref kernel);
        }

        [MethodImpl(Jit.Inline)]
        public double Run<T>()
            where T : struct, ILanes<T> => piece.At<T>(x);
    }
}
