namespace Brackets;

/// <summary>Implements a static partial method as the value that the method of brackets assigns to a bracket series.</summary>
/// <param name="formula">The summand with its brackets. The factor (−1)^n/n! of each index n is implied.</param>
/// <example>
/// <code>
/// [BracketSeries("x^n * &lt;n + a&gt;")]
/// public static partial double GammaOverPower(double a, double x);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class BracketSeriesAttribute(string formula) : BracketsAttribute(formula)
{
    /// <summary>The indices of summation, such as <c>"m, n"</c>. The default is <c>"n"</c>.</summary>
    public string Over { get; set; } = "n";

    /// <summary>Variables that are integrated along Mellin-Barnes contours, each with its factor 1/2πi.</summary>
    public string? Contours { get; set; }
}
