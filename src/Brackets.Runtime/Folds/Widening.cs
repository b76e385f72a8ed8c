using Brackets.Runtime.Contours;
using Brackets.Runtime.Folds.Geometry;
using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Folds;

/// <summary>A term whose contour can be straight.</summary>
internal sealed record StraightTerm<T>(Number<T> Weight, MellinBarnesIntegral<T> Integral, Outline Outline, Polytope Polytope)
    where T : struct, IReal<T>;

/// <summary>Continues an integral analytically in its offsets, as a sum of integrals with room for a straight contour.</summary>
/// <remarks>
/// Where there is no room, some arguments z_j have a positive combination Σ λ_j z_j = C that is free of the variables
/// and small or negative. Multiplying the integrand by 1 = Σ λ_j z_j / C turns one Γ(z_j) into Γ(z_j + 1) in each term.
/// No residue is taken, so multiple poles need no derivatives, and a pinch shows as C = 0.
/// </remarks>
internal static class Widening
{
    /// <summary>The step shrinks with the depth; below this, a few roomy integrals cost less than one cramped one.</summary>
    private const double LeastDepth = 0.12;

    private const int MostIntegrals = 2000;

    /// <summary>The terms of an integral in Barnes's form; null if they are too many.</summary>
    public static List<StraightTerm<T>>? Split<T>(MellinBarnesIntegral<T> integral, Outline outline, Effort effort)
        where T : struct, IReal<T>
    {
        List<StraightTerm<T>> terms = [];
        List<(int[] Raises, Number<T> Weight)> level = [(new int[integral.Factors.Count], 1)];
        for (var count = 0; level.Count > 0;)
        {
            List<(int[] Raises, Number<T> Weight)> next = [];
            foreach (var (raises, weight) in level)
            {
                var (raised, origins) = Raise(integral, raises);
                var raisedOutline = count == 0 ? outline : Outline.Of(raised);
                if (++count > MostIntegrals || !effort.Spend<T>(100) || Polytope.Of(raisedOutline) is not { } polytope)
                {
                    return null;
                }

                if (polytope.Depth >= LeastDepth)
                {
                    terms.Add(new(weight, raised, raisedOutline, polytope));
                    continue;
                }

                var shares = Shares(raised, raisedOutline, polytope.Tightest);
                if (!shares[0].Radius.IsFinite)
                {
                    return [new(shares[0], raised, raisedOutline, polytope)];
                }

                for (var k = 0; k < shares.Length; k++)
                {
                    int[] further = [.. raises];
                    further[origins[polytope.Tightest[k]]]++;
                    Accumulate(next, further, weight * shares[k]);
                }
            }

            level = next;
        }

        return terms;
    }

    private static void Accumulate<T>(List<(int[] Raises, Number<T> Weight)> terms, int[] raises, Number<T> weight)
        where T : struct, IReal<T>
    {
        var known = terms.FindIndex(term => term.Raises.AsSpan().SequenceEqual(raises));
        if (known < 0)
        {
            terms.Add((raises, weight));
        }
        else
        {
            terms[known] = (raises, terms[known].Weight + weight);
        }
    }

    /// <summary>The integral with its gammas' offsets raised, and the original place of each factor. A raised 1/z is gone.</summary>
    private static (MellinBarnesIntegral<T> Integral, List<int> Origins) Raise<T>(MellinBarnesIntegral<T> integral, int[] raises)
        where T : struct, IReal<T>
    {
        List<GammaFactor<T>> factors = new(raises.Length);
        List<int> origins = new(raises.Length);
        for (var j = 0; j < raises.Length; j++)
        {
            var factor = integral.Factors[j];
            if (raises[j] == 0 || !factor.IsLinear)
            {
                factors.Add(raises[j] == 0 ? factor : factor with { Offset = factor.Offset + raises[j] });
                origins.Add(j);
            }
        }

        return (integral with { Factors = factors }, origins);
    }

    /// <summary>λ_j / C for each of the tightest factors; the λ_j are cofactors of their slopes.</summary>
    private static Number<T>[] Shares<T>(MellinBarnesIntegral<T> integral, Outline outline, int[] tightest)
        where T : struct, IReal<T>
    {
        // k dependent rows have rank k - 1, so some k - 1 of the columns determine the dependence.
        var columns = SmallMatrix.Subsets(integral.Variables, tightest.Length - 1).MaxBy(Independence)!;
        var rows = Array.ConvertAll(tightest, j => Array.ConvertAll(columns, i => integral.Factors[j].Slopes[i]));
        Number<T>[] lambdas = [.. tightest.Select((_, k) => SmallMatrix.Determinant(rows, withoutRow: k) * (k % 2 == 0 ? 1 : -1))];
        for (var i = 0; i < integral.Variables; i++)
        {
            if (!BarnesForm.Dot(lambdas, Array.ConvertAll(tightest, j => integral.Factors[j].Slopes[i])).IsZero)
            {
                return [Number<T>.Unknown];
            }
        }

        var constant = BarnesForm.Dot(lambdas, Array.ConvertAll(tightest, j => integral.Factors[j].Offset));
        return Array.ConvertAll(lambdas, lambda => lambda / constant);

        double Independence(int[] chosen) => Math.Abs(SmallMatrix.Determinant(
            Array.ConvertAll(tightest[1..], j => Array.ConvertAll(chosen, i => outline.Factors[j].Slopes[i]))));
    }
}
