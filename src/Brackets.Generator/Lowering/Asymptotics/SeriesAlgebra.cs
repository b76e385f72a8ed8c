using Brackets.Generator.Algebra;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>Arithmetic on truncated expansions, within one case.</summary>
internal sealed class SeriesAlgebra(Context context, Cases cases)
{
    public static List<Asymptote> Constant(Expr? value) => value is { IsZero: true } ? [] : [new(0, value)];

    /// <summary>Adds like terms, and drops those that a term of unknown size already stands for.</summary>
    public static List<Asymptote> Collect(IEnumerable<Asymptote> terms)
    {
        var collected = terms.GroupBy(term => (term.Power, term.Logarithms, term.Exponentials), (_, like) => Add([.. like]))
            .Where(term => term.Coefficient?.Vanishes() != true && !term.Absent.IsTrue)
            .ToList();
        var bounds = collected.FindAll(term => term.Coefficient is null && term.Absent.IsFalse);
        return collected.FindAll(term => !bounds.Exists(bound => IsSmaller(term, bound)));

        static bool IsSmaller(Asymptote term, Asymptote bound) =>
            bound.Exponentials == term.Exponentials && (term.Power - bound.Power).Value is { Sign: > 0 };
    }

    public List<Asymptote> Multiply(List<Asymptote> left, List<Asymptote> right)
    {
        context.Tick();
        return Collect(left.SelectMany(_ => right, Multiply));
    }

    /// <summary>Σ coefficient(k) u^k for a small u, to so many terms and a remainder, by Horner's rule.</summary>
    public List<Asymptote> Taylor(IEnumerable<Asymptote> small, int count, Func<int, Expr> coefficient)
    {
        var u = small.Select(term => term with { Absent = Condition.False }).ToList();
        List<Asymptote> sum = [new(0) { IsRemainder = true }];
        for (var k = u.Count == 0 ? 0 : count - 1; k >= 0; k--)
        {
            sum = Collect([.. Constant(coefficient(k)), .. Multiply(u, sum)]);
        }

        return sum;
    }

    /// <summary>
    /// Whether a larger term of the same kind is known, as it is unless all that were worked out have cancelled.
    /// </summary>
    public bool IsLed(Asymptote term, IEnumerable<Asymptote> all) => all
        .Where(other => !other.IsRemainder && other.Exponentials == term.Exponentials)
        .Any(other => cases.IsPositive(term.Power - other.Power));

    private static Asymptote Add(List<Asymptote> like) => like.Count == 1 ? like[0] : like[0] with
    {
        Coefficient = like.Exists(term => term.Coefficient is null) ? null : Expr.Add(like.Select(term => term.Coefficient!)),
        Absent = Condition.All(like.Select(term => term.Absent)),
        IsRemainder = like.Exists(term => term.IsRemainder),
    };

    private Asymptote Multiply(Asymptote a, Asymptote b)
    {
        return new(a.Power + b.Power, a.Coefficient is null || b.Coefficient is null ? null : a.Coefficient * b.Coefficient)
        {
            Logarithms = a.Logarithms + b.Logarithms,
            Exponentials = a.Exponentials.Count == 0 ? b.Exponentials : b.Exponentials.Aggregate(a.Exponentials, Combine),
            Absent = a.Absent.IsFalse ? b.Absent : a.Absent | b.Absent,
            IsRemainder = a.IsRemainder || b.IsRemainder,
        };
    }

    private EquatableArray<Exponential> Combine(EquatableArray<Exponential> all, Exponential added)
    {
        var byOrder = all.ToLookup(part => cases.SignOf(part.Order - added.Order));
        var (faster, alike, slower) = (byOrder[1], byOrder[0], byOrder[-1]);
        var rate = Expr.Add(alike.Select(part => part.Rate).Append(added.Rate));
        return rate.IsZero ? [.. faster, .. slower] : [.. faster, added with { Rate = rate }, .. slower];
    }
}
