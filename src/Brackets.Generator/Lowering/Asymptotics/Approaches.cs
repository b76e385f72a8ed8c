using Brackets.Generator.Algebra;
using Brackets.Generator.Lowering.Integrals;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>A way to a place where an integral may diverge, as t falls to 0.</summary>
/// <param name="Place">To follow "converges": "as x → 0".</param>
/// <param name="Exists">When there is such a place.</param>
/// <param name="Volume">The element of volume is t^Volume dt/t.</param>
/// <param name="Path">Within one case, each variable as a series in t.</param>
internal sealed record Approach(string Place, Condition Exists, Expr Volume, Func<Cases, Func<Symbol, List<Asymptote>>> Path);

/// <summary>Finds every place where an integral may diverge.</summary>
internal static class Approaches
{
    /// <summary>
    /// The directions x = t^w in the space of the logarithms. Walls divide it where one term of a sum overtakes another, or the
    /// argument of a function turns from small to large. Between them the integrand is a power, so their edges are enough.
    /// </summary>
    public static IEnumerable<Approach> Ends(Coordinates x, Expr integrand)
    {
        var count = x.Symbols.Count;
        var walls = count == 1 ? [] : Walls(x, integrand).Where(IsNotZero).Select(Normalised).Distinct().ToList();
        var edges = RuleE3.Choices(walls.Count, count - 1).Select(Edge).Where(IsNotZero).Select(Normalised).Distinct();
        return
            from edge in edges
            from sign in Facts.Signs
            select Ray(x, [.. edge.Select(part => sign * part)]);

        EquatableArray<Expr> Edge(int[] chosen)
        {
            x.Context.Tick();
            return [.. Matrix.Normal([.. chosen.Select(place => walls[place].ToArray())])];
        }
    }

    /// <summary>In one variable, both sides of each zero of a sum and of each singular point of a function.</summary>
    public static IEnumerable<Approach> Points(Coordinates x, Expr integrand)
    {
        var singularities = integrand.Nodes().OfType<Kernel>().SelectMany(kernel => Singularities(x, kernel));
        return
            from point in Zeros(x, integrand).Concat(singularities)
            where !point.Exists.IsFalse
            group point.Exists by point.Position into same
            from side in Facts.Signs.Reverse()
            let place = $"at {x.Symbols[0]} = {same.Key}"
            select new Approach(place, Condition.Any(same), Volume: 1, cases => Beside(cases.Resolve(same.Key), side));
    }

    /// <summary>The powers that may be infinite where a sum in their base is zero.</summary>
    public static IEnumerable<Power> SingularPowers(Coordinates x, Expr integrand) =>
        integrand.Nodes().OfType<Power>()
            .Where(power => !power.Exponent.IsNonNegative() && x.SumsIn(power.Base).Any()).Distinct();

    private static Func<Symbol, List<Asymptote>> Beside(Expr position, int side) =>
        _ => [new(0, position), new(1, side * position)];

    private static IEnumerable<(Expr Position, Condition Exists)> Zeros(Coordinates x, Expr integrand)
    {
        foreach (var sum in SingularPowers(x, integrand).SelectMany(power => x.SumsIn(power.Base)))
        {
            if (x.Terms(sum) is [var first, var second] && x.AsScaledPower(second.Shape / first.Shape) is var (_, power)
                && !Positivity.TermByTerm([first, second]).Given(x.Context.Required).IsTrue)
            {
                var (low, high, order) = power.Terms[0].Coefficient.Sign > 0 ? (first, second, power) : (second, first, -power);
                var ratio = -low.Coefficient / high.Coefficient;
                yield return (ratio.Pow(1 / order), Condition.Positive(ratio) & Condition.Real(ratio));
            }
        }
    }

    private static IEnumerable<(Expr Position, Condition Exists)> Singularities(Coordinates x, Kernel kernel)
    {
        if (kernel.Integral.Contours.Count != 1 || !new Growth(kernel.Integral).Excess.IsZero)
        {
            yield break;
        }

        var growth = new Growth(kernel.Integral);
        if (x.AsScaledPower(growth.Modulus) is var (scale, power))
        {
            var isOnPath = new Growth(x.WithoutVariables(kernel.Integral)).IsAtEdgeOfSector;
            yield return ((growth.Radius / scale).Pow(1 / power), Condition.NonZero(scale) & isOnPath);
        }
    }

    private static Approach Ray(Coordinates x, Expr[] powers)
    {
        var moves = x.Symbols.Zip(powers, (symbol, power) => (symbol, power)).Where(move => !move.power.IsZero).ToList();
        var place = moves.TrueForAll(move => move.power.Sign() is not null)
            ? "as " + string.Join(" and ", moves.Select(move => $"{move.symbol} → {(move.power.Sign() > 0 ? "0" : "∞")}"))
            : $"along {string.Join(", ", moves.Select(move => $"{move.symbol} ~ t^{MathText.Atom(move.power)}"))} as t → 0";
        return new(place, Condition.Any(powers.Select(Condition.NonZero)), Volume: Expr.Add(powers), _ => Path);

        // With several variables, each stays in its own path to stand for the position across the ray.
        List<Asymptote> Path(Symbol symbol) =>
            [new(moves.Find(move => move.symbol == symbol).power ?? 0, x.Symbols.Count == 1 ? Expr.One : symbol)];
    }

    private static IEnumerable<EquatableArray<Expr>> Walls(Coordinates x, Expr integrand)
    {
        var arguments = integrand.Nodes().Where(x.OccurIn).SelectMany(node => node switch
        {
            Kernel { Integral: var integral } =>
                integral.Contours.Select(s => Expr.Multiply(integral.Powers.Select(power => power.Base.Pow(power.Exponent[s])))),
            Call call => [call.Argument],
            _ => [],
        });
        var scales = arguments.SelectMany(argument => Leads(x, argument)).Distinct().ToList();
        return x.SumsIn(integrand).SelectMany(sum => Differences(Leads(x, sum))).Concat(scales).Concat(Differences(scales));
    }

    private static IEnumerable<EquatableArray<Expr>> Differences(List<EquatableArray<Expr>> vectors) =>
        vectors.SelectMany((_, place) => vectors.Take(place), (a, b) => a.Zip(b, (p, q) => p - q).ToEquatableArray());

    /// <summary>The exponents of each monomial that leads an expression in some direction.</summary>
    private static List<EquatableArray<Expr>> Leads(Coordinates x, Expr expr)
    {
        x.Context.Tick();
        return expr switch
        {
            Sum when x.OccurIn(expr) => [.. expr.Terms.SelectMany(term => Leads(x, term)).Distinct()],
            Product when x.OccurIn(expr) => expr.Factors.Select(factor => Leads(x, factor)).Aggregate(Sums),
            Power power => Leads(x, power.Base).ConvertAll(lead => lead.Select(part => part * power.Exponent).ToEquatableArray()),
            Call { Function: Function.Abs } call => Leads(x, call.Argument),
            _ => [[.. x.Symbols.Select(symbol => symbol == expr ? Expr.One : Expr.Zero)]],
        };
    }

    private static List<EquatableArray<Expr>> Sums(List<EquatableArray<Expr>> left, List<EquatableArray<Expr>> right) =>
        [.. left.SelectMany(_ => right, (a, b) => a.Zip(b, (p, q) => p + q).ToEquatableArray())];

    private static bool IsNotZero(EquatableArray<Expr> vector) => vector.Any(part => !part.Vanishes());

    private static EquatableArray<Expr> Normalised(EquatableArray<Expr> vector)
    {
        var first = vector.First(part => !part.Vanishes());
        var divisor = vector.All(part => part / first is Literal) ? first : first.Terms[0].Coefficient;
        return [.. vector.Select(part => part / divisor)];
    }
}
