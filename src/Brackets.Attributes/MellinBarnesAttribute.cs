namespace Brackets;

/// <summary>Implements a static partial method as (1/2πi)^N times a contour integral over N variables.</summary>
/// <param name="formula">The integrand: gammas of linear forms in the variables, and powers.</param>
/// <example>
/// <code>
/// [MellinBarnes("Gamma(s) * Gamma(s - nu) * (x/2)^(nu - 2*s) / 2")]
/// public static partial double BesselK(double nu, double x);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class MellinBarnesAttribute(string formula) : BracketsAttribute(formula)
{
    /// <summary>The variables of integration, such as <c>"s, t"</c>. The default is <c>"s"</c>.</summary>
    public string Over { get; set; } = "s";

    /// <summary>
    /// The real part of a straight contour for each variable, such as <c>"-1/2"</c>; it may use the parameters.
    /// The default is Barnes's contour, which keeps the poles of Γ(a + s) on its left and those of Γ(a − s) on its right.
    /// </summary>
    public string? Contour { get; set; }
}
