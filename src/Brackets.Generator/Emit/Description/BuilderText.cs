using Brackets.Generator.Algebra;
using Brackets.Generator.Plan;

namespace Brackets.Generator.Emit.Description;

/// <summary>Spells an integrand as calls on the runtime's <c>IntegralBuilder</c>.</summary>
internal static class BuilderText
{
    /// <summary>The method that takes a factor by itself.</summary>
    public static string MethodOf(GammaFactor factor) => factor.IsLinear ? "Linear" : "Gamma";

    /// <summary>One call for each factor, and one for the line.</summary>
    /// <param name="gammas">The integrand's gammas, each with the method that takes it.</param>
    public static IEnumerable<string> Calls(
        NumberText text, Integrand integrand, IEnumerable<(string Method, GammaFactor Factor)> gammas)
    {
        foreach (var (method, gamma) in gammas)
        {
            yield return $".{method}({Form(gamma.Argument)}{(gamma.Power == 1 ? "" : $", power: {text.Of(gamma.Power)}")})";
        }

        foreach (var power in integrand.Powers)
        {
            yield return $".Power({text.Of(power.Base)}, {Form(power.Exponent)})";
        }

        if (integrand.Exponential != LinearForm.Zero)
        {
            yield return $".Exponential({Form(integrand.Exponential)})";
        }

        if (integrand.Line.Count > 0)
        {
            yield return $".Line({List(integrand.Line)})";
        }

        string Form(LinearForm form) => $"{text.Of(form.Offset)}, {List(integrand.SlopesOf(form))}";

        string List(IEnumerable<Expr> items) => $"[{string.Join(", ", items.Select(item => text.Of(item)))}]";
    }
}
