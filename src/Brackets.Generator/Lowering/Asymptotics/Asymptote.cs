using Brackets.Generator.Algebra;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>exp(Rate / t^Order), with a positive order.</summary>
internal sealed record Exponential(Expr Order, Expr Rate);

/// <summary>One term of an expansion as t falls to 0: Coefficient × t^Power × log(t)^Logarithms × Π Exponentials.</summary>
/// <param name="Coefficient">
/// Null if only the size of the term is known; it then stands for all smaller ones of its kind too.
/// </param>
internal sealed record Asymptote(Expr Power, Expr? Coefficient = null)
{
    public int Logarithms { get; init; }

    /// <summary>From the fastest to the slowest.</summary>
    public EquatableArray<Exponential> Exponentials { get; init; }

    /// <summary>The special values of the parameters at which the term is not there.</summary>
    public Condition Absent { get; init; } = Condition.False;

    /// <summary>Whether this is where a series was cut off, so that more of its terms would tell more.</summary>
    public bool IsRemainder { get; init; }

    /// <summary>When this term and its mirror image among the others are a sine whose frequency is zero.</summary>
    public Condition Stalls(IEnumerable<Asymptote> others)
    {
        if (Coefficient is null || Exponentials is not [var only])
        {
            return Condition.False;
        }

        var mirror = this with { Coefficient = -Coefficient, Exponentials = [only with { Rate = -only.Rate }] };
        return others.Contains(mirror) ? Condition.Zero(only.Rate) : Condition.False;
    }

    /// <summary>When the integral of the term over dt/t converges at 0.</summary>
    public Condition Converges()
    {
        // With no decay, oscillation makes up for as much growth as its order.
        var oscillates = Exponentials.Select(part =>
            Condition.NonZero(part.Rate.Apply(Function.Im)) & Condition.Positive(Power + part.Order));
        var converges = Condition.Positive(Power) | Condition.Any(oscillates);
        foreach (var part in Exponentials.Reverse())
        {
            converges = Condition.Positive(-part.Rate) | (Condition.Zero(part.Rate.Apply(Function.Re)) & converges);
        }

        return converges | (Exponentials.Count == 0 && MovesWithPower(Absent) ? Condition.False : Absent);
    }

    /// <summary>
    /// A coefficient may vanish just where the power gives the integral a pole. The rules would take the limit of their product,
    /// as if the term were there, so its absence is no excuse.
    /// </summary>
    private bool MovesWithPower(Condition absent) => absent is Junction junction
        ? junction.Parts.Any(MovesWithPower)
        : absent is Comparison { Relation: Relation.Zero or Relation.Integer } test && test.Subject.Symbols().Any(Power.Has);
}
