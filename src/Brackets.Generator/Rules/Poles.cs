using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Rules;

/// <summary>Two factors with a pole in common, though the contour should pass between their poles.</summary>
/// <param name="Pole">The form that is zero at that pole.</param>
internal sealed record Pinch(GammaFactor First, GammaFactor Second, LinearForm Pole);

/// <summary>Coincidences of poles that hold for every value of the parameters.</summary>
internal static class Poles
{
    /// <summary>How many poles of a family are examined; a pinch beyond them is found at run time.</summary>
    private const int Reach = 64;

    public static bool IsPole(Expr z) => z.Value is { IsInteger: true, Sign: <= 0 };

    /// <summary>Whether a gamma of this form in the indices is at a pole for all their values.</summary>
    public static bool MeetsAll(LinearForm argument) =>
        IsPole(argument.Offset) && argument.Slopes.All(entry => IsPole(entry.Slope));

    /// <summary>Whether a factor of a series is at a pole for some value of one index, the others being zero.</summary>
    public static bool MeetsSome(GammaFactor factor)
    {
        if (factor.Argument.Offset.Value is not { } offset)
        {
            return false;
        }

        return IsAt(offset) || factor.Argument.Slopes.Any(entry => entry.Slope.Value is { } slope && Meets(slope));

        bool IsAt(Rational z) => factor.IsLinear ? z.IsZero : z is { IsInteger: true, Sign: <= 0 };

        // A falling argument is whole at some step if and only if its offset is a multiple of 1/(the slope's denominator).
        bool Meets(Rational slope) =>
            factor.IsLinear ? offset / slope is { IsInteger: true, Sign: <= 0 }
            : slope.Sign < 0 ? (offset * slope.Denominator).IsInteger
            : Enumerable.Range(1, Reach).Any(n => IsAt(offset + slope * n));
    }

    /// <summary>A pinch that no zero may cancel.</summary>
    public static Pinch? FindPinch(Term term) =>
        Pinches(term).FirstOrDefault(pinch => !term.Gammas.Any(gamma => !gamma.HasPoles && IsSingularOn(gamma, pinch.Pole)));

    public static IEnumerable<Pinch> Pinches(Term term)
    {
        var factors = term.Gammas.Where(gamma => gamma.HasPoles).ToList();
        return factors.SelectMany(_ => factors, PinchOf).OfType<Pinch>();
    }

    /// <summary>A factor that has a pole on the straight contour, with no zero there to cancel it.</summary>
    public static GammaFactor? FindOnLine(Term term)
    {
        var singular = term.Gammas.Where(gamma => IsSingular(gamma, OnLine(term, gamma.Argument))).ToList();
        return singular.All(gamma => gamma.HasPoles) ? singular.FirstOrDefault() : null;
    }

    /// <summary>The value of a form where the straight contour crosses the real axes.</summary>
    public static Expr OnLine(Term term, LinearForm form) =>
        Expr.Add(term.Contours.Select((variable, place) => form[variable] * term.Line[place]).Append(form.Offset)).Tidy();

    /// <summary>Whether a factor has a pole or a zero at this value of its argument.</summary>
    public static bool IsSingular(GammaFactor factor, Expr argument) => factor.IsLinear ? argument.IsZero : IsPole(argument);

    private static Pinch? PinchOf(GammaFactor first, GammaFactor second)
    {
        // The second argument must be ratio × the first + gap, with a negative ratio.
        var variable = first.Argument.Slopes[0].Variable;
        var ratio = second.Argument[variable] / first.Argument[variable];
        if (ratio.Coefficient.Sign >= 0 || second.Argument - first.Argument * ratio is not { IsConstant: true, Offset: var gap })
        {
            return null;
        }

        var mayOverlap = ratio.Value is null || gap.Value is { Sign: <= 0 };
        var polesOfFirst = first.IsLinear ? 1 : Reach;
        for (var n = 0; mayOverlap && n < polesOfFirst; n++)
        {
            if (IsSingular(second, gap - ratio * n))
            {
                return new Pinch(first, second, first.Argument + n);
            }
        }

        return null;
    }

    private static bool IsSingularOn(GammaFactor factor, LinearForm pole)
    {
        var variable = pole.Slopes[0].Variable;
        var argument = factor.Argument.Substitute(variable, pole.SolveFor(variable));
        return argument.IsConstant && IsSingular(factor, argument.Offset);
    }
}
