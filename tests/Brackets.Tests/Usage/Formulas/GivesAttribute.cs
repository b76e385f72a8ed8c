namespace Brackets.Tests.Usage.Formulas;

/// <summary>
/// States, beside a formula, its value at some arguments: mpmath's at 25 digits or more, by a closed form or quadrature.
/// </summary>
/// <param name="arguments">One number for each parameter, or two for a complex one.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class GivesAttribute(params double[] arguments) : Attribute
{
    public double[] Arguments => arguments;

    public double Value { get; set; }

    public double Imaginary { get; set; }
}
