using Brackets.Generator.Algebra;

namespace Brackets.Generator.Plan;

/// <summary>Series that are added together: those whose cones hold one direction.</summary>
/// <param name="Direction">
/// A positive combination of the slope vectors of each series' poles. With one contour it is [1] for the left poles and
/// [-1] for the right ones.
/// </param>
internal sealed record Region(EquatableArray<Rational> Direction, EquatableArray<Series> Series)
{
    public Convergence Convergence { get; init; } = Convergence.DependsOnArguments;

    /// <summary>Where the series converge, if that is known; always known with one contour. The boundary is left out.</summary>
    public Condition? Converges { get; init; }
}

internal enum Convergence
{
    Everywhere,

    /// <summary>On one side of a radius.</summary>
    WithinRadius,

    /// <summary>Nowhere, unless they terminate. Rule E3 discards them, but they are asymptotic.</summary>
    Asymptotic,

    /// <summary>The slopes are known only at run time, or there are several indices.</summary>
    DependsOnArguments,
}

/// <summary>
/// Coefficient × Σ φ(n1)…φ(nN) Summand, with φ(n) = (-1)^n/n!: the residues where the argument of the k-th of the chosen
/// factors is -nk. The term's own coefficient is not included.
/// </summary>
/// <param name="Poles">
/// The chosen factors, as places in the integrand's Gammas. The index of a linear one takes only the value 0.
/// </param>
/// <param name="Solution">Each contour variable as a form in the indices, which are the summand's variables.</param>
/// <param name="Coefficient">1/|det| of the chosen slopes, times the factors that no longer depend on an index.</param>
/// <param name="Summand">The other factors at the solution. A pole's factor of power p leaves Γ(-n)^(p - 1).</param>
internal sealed record Series(EquatableArray<int> Poles, EquatableArray<LinearForm> Solution, Expr Coefficient, Integrand Summand)
{
    /// <summary>
    /// When the series belongs to its region; this is not always, if the sign of a slope is known only at run time.
    /// </summary>
    public Condition When { get; init; } = Condition.True;

    public SeriesKind Kind { get; init; }
}

/// <summary>What is certain at compile time. Poles of a plain series may still collide for some arguments.</summary>
internal enum SeriesKind
{
    Plain,

    /// <summary>Terms are infinite as written, since poles coincide: the true residues hold logarithms.</summary>
    Colliding,

    /// <summary>A gamma below the line makes every term zero.</summary>
    Null,
}
