using System.ComponentModel;
using System.Runtime.CompilerServices;
using Brackets.Runtime.Vectors;

namespace Brackets.Runtime.Fast;

/// <summary>Sums a generated series on the widest vectors. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Series
{
    /// <summary>The share of the tolerance that one sum may use; the rest is for its coefficient and its neighbours.</summary>
    private const double Share = 0.75;

    /// <summary>Sums in double, and in twice that precision if cancellation asks for it.</summary>
    [MethodImpl(Jit.Inline)]
    public static Ball Sum<TSeries>(TSeries series, double tolerance)
        where TSeries : struct, ISeries
    {
        var kernel = new Summing<TSeries>(series, tolerance);
        return Widest.Run<Summing<TSeries>, Ball>(ref kernel);
    }

    /// <summary>Sums the coefficient of ε^order in each term at n + ε, given how the first term varies with ε.</summary>
    public static Ball SumLogarithmic<TSeries>(TSeries series, Variation start, int order, double tolerance)
        where TSeries : struct, ISeries
    {
        var kernel = new LogarithmicSumming<TSeries>(series, start, order, tolerance);
        return Widest.Run<LogarithmicSumming<TSeries>, Ball>(ref kernel);
    }

    private struct LogarithmicSumming<TSeries>(TSeries series, Variation start, int order, double tolerance) : IKernel<Ball>
        where TSeries : struct, ISeries
    {
        public Ball Run<T>()
            where T : struct, ILanes<T> => series.Sum<HarmonicTerms<T>, LogarithmicSum<T>>(new(start, order), tolerance);
    }

    private struct Summing<TSeries>(TSeries series, double tolerance) : IKernel<Ball>
        where TSeries : struct, ISeries
    {
        [MethodImpl(Jit.Inline)]
        public Ball Run<T>()
            where T : struct, ILanes<T>
        {
            var sum = In<PlainTerms<T>, PlainSum<T>>();
            return sum.Meets(tolerance * Share) ? sum : In<DoubledTerms<T>, DoubledSum<T>>();
        }

        [MethodImpl(Jit.Apart)]
        private Ball In<T, TSum>()
            where T : struct, ITerms<T>
            where TSum : struct, IPartialSum<T> => series.Sum<T, TSum>(default, tolerance);
    }
}
