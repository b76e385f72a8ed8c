namespace Brackets;

/// <summary>Implements a static partial method as a formula in special functions, Meijer G and Fox H among them.</summary>
/// <param name="formula">The value. It may call the other annotated methods of the type.</param>
/// <example>
/// <code>
/// [Formula("MeijerG({{1}, {}}, {{a, b}, {0}}, a*b*x) / (Gamma(a) * Gamma(b))")]
/// public static partial double Outage(double a, double b, double x);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class FormulaAttribute(string formula) : BracketsAttribute(formula);
