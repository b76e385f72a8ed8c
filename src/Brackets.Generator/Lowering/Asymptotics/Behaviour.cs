using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;
using Brackets.Generator.Lowering.Integrals;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>
/// A function of the catalog, in the form that best shows how it behaves for a small argument, and that for any other.
/// </summary>
/// <param name="vanishes">Whether it is zero when its argument is.</param>
internal sealed class Behaviour(Expr argument, Expr small, Expr large, Condition vanishes)
    : Application("~", [argument, small, large])
{
    public Expr Argument => Children[0];

    public Expr Small => Children[1];

    public Expr Large => Children[2];

    public Condition Vanishes { get; } = vanishes;

    /// <summary>
    /// The integrand with each function in this form, but for exponentials and sines, which are expanded as they are.
    /// </summary>
    public static Expr Throughout(Kernels kernels, Expr integrand)
    {
        var pairs = Products.All.Where(entry => entry.HasContour);
        return Convert(integrand);

        Expr Convert(Expr expr) => expr.Replace(node => node switch
        {
            Kernel or Behaviour or Call { Function: not Function.Atan } => node,
            Product or Power when kernels.FindPair(node, pairs) is { } pair => OfPair(pair),
            _ when !kernels.IsFunction(node) => null,
            MethodCall => Convert(kernels.Of(node).Value),
            _ => Of(node, Unreflected(kernels.Reflected(node)), kernels.Of(node)),
        });

        // A pair shows what cancels between its two functions at infinity.
        Expr OfPair(Pair pair) => Convert(pair.Others) * Of(pair.First, Convert(pair.First) * Convert(pair.Second), pair.Form);

        Expr Unreflected(Expr cases) => cases.Replace(node => kernels.IsFunction(node) ? Convert(kernels.Of(node).Value) : null);

        Expr Of(Expr function, Expr small, KernelForm form) =>
            new Behaviour(Kernels.ArgumentOf(function), small, Convert(form.Value), form.VanishesAtZero);
    }
}
