using System.ComponentModel;
using System.Numerics;
using Brackets.Runtime.Evaluation;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Expansion;

/// <summary>Expands a formula in its last argument, at rising precision. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Expander
{
    /// <summary>The series where it is real; otherwise undefined.</summary>
    public static Laurent<double> RealSeries<TFormula>(ReadOnlySpan<Complex> parameters, string variable, int order, double tolerance)
        where TFormula : IFormula
    {
        var verdict = Climb<TFormula>(parameters, order, tolerance);
        verdict = Array.TrueForAll(verdict.Coefficients, Complex.IsRealNumber) ? verdict : SeriesVerdict.None(EvaluationStatus.Undefined);
        return new(Array.ConvertAll(verdict.Coefficients, coefficient => coefficient.Real), order, Bound(verdict), verdict.Status, variable);
    }

    /// <summary>The series.</summary>
    public static Laurent<Complex> Series<TFormula>(ReadOnlySpan<Complex> parameters, string variable, int order, double tolerance)
        where TFormula : IFormula
    {
        var verdict = Climb<TFormula>(parameters, order, tolerance);
        return new(verdict.Coefficients, order, Bound(verdict), verdict.Status, variable);
    }

    private static double Bound(SeriesVerdict verdict) => verdict.Error.IsZero ? 0 : verdict.Error.ToDouble() + double.Epsilon;

    private static SeriesVerdict Climb<TFormula>(ReadOnlySpan<Complex> parameters, int order, double tolerance)
        where TFormula : IFormula
    {
        var given = parameters.ToArray();
        return Array.TrueForAll(given, Complex.IsFinite)
            ? Precisions.Climb(new Attempt<TFormula>(given, order, tolerance), tolerance)
            : SeriesVerdict.None(EvaluationStatus.Undefined);
    }

    private sealed class Attempt<TFormula>(Complex[] parameters, int order, double tolerance) : IAttempt<SeriesVerdict>
        where TFormula : IFormula
    {
        /// <summary>Differences that have not settled by this precision, with steps of 1e-18 or so, mean a branch point.</summary>
        private const int DecisiveBits = 704;

        private int lastPrecision;

        public SeriesVerdict At<T>(Effort effort)
            where T : struct, IReal<T>
        {
            if (T.Precision == Binary64.Precision || T.Precision == lastPrecision)
            {
                return SeriesVerdict.None(EvaluationStatus.Inaccurate);
            }

            lastPrecision = T.Precision;
            effort.Aim(T.Precision - 8);
            var stencil = new Stencil<TFormula, T>(Array.ConvertAll(parameters, Number<T>.Of), order, effort);
            return stencil.Expand(logRadius: 0) is { } series ? SeriesVerdict.On(series, tolerance)
                : stencil.HasStalled ? SeriesVerdict.None(T.Precision >= DecisiveBits ? EvaluationStatus.Undefined : EvaluationStatus.Inaccurate)
                : SeriesVerdict.None(effort.Refusal ?? (stencil.Failure.IsSingular ? effort.Singularity : EvaluationStatus.Inaccurate));
        }
    }
}
