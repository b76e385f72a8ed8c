using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;
using Brackets.Generator.Syntax;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>A function in guards and kernels.</summary>
/// <param name="VanishesAtZero">Whether the function is zero when its argument is.</param>
internal sealed record KernelForm(Expr Value, Condition VanishesAtZero);

/// <summary>A product, as two functions that have one form together and the other factors.</summary>
internal sealed record Pair(Expr First, Expr Second, KernelForm Form, Expr Others);

/// <summary>Gives the functions of an integrand their Mellin-Barnes forms, singly or in pairs.</summary>
internal sealed class Kernels(Coordinates x, NormalForm normal)
{
    private readonly Dictionary<Expr, KernelForm> known = [];

    private Context Context => x.Context;

    public static Expr ArgumentOf(Expr function) => function.Children[function.Children.Count - 1];

    /// <summary>Whether this is a function of the variables that has such a form.</summary>
    public bool IsFunction(Expr expr) => x.OccurIn(expr) && expr is
        Call { Function: Function.Exp or Function.Sin or Function.Cos or Function.Atan }
        or (Application { Name: not Steps.Name } and not (Kernel or Edge));

    /// <summary>Parts off the orders at which a function is better written as another.</summary>
    public Expr Reflected(Expr integrand) => integrand.Replace(node =>
        node is Application call && IsFunction(call) && Instance.Reflection(Context, call) is var (when, value)
            ? Guard.Of(!when) * call + Guard.Of(when) * value
            : null);

    public KernelForm Of(Expr function) => Remembered(function, () =>
    {
        if (function is MethodCall call)
        {
            return new(Lowerer.Expand(Context, call), Condition.False);
        }

        var entry = Functions.Find(NameOf(function), function.Children.Count)!;
        return Define(entry, Instance.Match(entry, function.Children)!, function);
    });

    /// <summary>The first of the entries that fits two functions of the product.</summary>
    public Pair? FindPair(Expr product, IEnumerable<Entry> entries)
    {
        // Each function is listed twice at most, which is enough to pair it with itself.
        List<Expr> functions =
        [
            .. product.Factors.Select(factor => factor.AsPower).Where(power => IsFunction(power.Base))
                .SelectMany(power => Enumerable.Repeat(power.Base, power.Exponent.IsOne ? 1 : 2)),
        ];
        var candidates =
            from entry in functions.Count < 2 ? [] : entries
            from i in Enumerable.Range(0, functions.Count)
            where entry.Name == NameOf(functions[i])
            from j in Enumerable.Range(0, functions.Count)
            where i != j
            let values = Match(entry, functions[i], functions[j])
            where values is not null
            select (entry, values, functions[i], functions[j]);
        if (candidates.FirstOrDefault() is not ({ } chosen, var arguments, var first, var second))
        {
            return null;
        }

        var rest = Expr.Multiply(
            from factor in product.Factors
            let power = factor.AsPower
            let taken = (power.Base == first ? 1 : 0) + (power.Base == second ? 1 : 0)
            select power.Base.Pow(power.Exponent - taken));
        var form = Remembered(new Application(chosen.Usage, [first, second]), () =>
        {
            Context.Derivation.Note($"Rule P3 lowers the index by taking {first}·{second} as one function.");
            return Define(chosen, arguments, first);
        });
        return new(first, second, form, product.Coefficient * rest);
    }

    private static string NameOf(Expr function) =>
        function is Call call ? call.Function.ToString().ToLowerInvariant() : ((Application)function).Name;

    private Dictionary<string, Expr>? Match(Entry entry, Expr first, Expr second)
    {
        var values = new Dictionary<string, Expr>();
        var pattern = (BinarySyntax)entry.Pattern;
        var fits = Fits((CallSyntax)pattern.Left, first) && Fits((CallSyntax)pattern.Right, second);
        return fits && !(entry.NeedsProportion && x.OccurIn(values["z"] / values["w"])) ? values : null;

        bool Fits(CallSyntax call, Expr function) =>
            call.Name == NameOf(function) && call.Arguments.Count == function.Children.Count
            && call.Arguments.Zip(function.Children, FitsArgument).All(fit => fit);

        bool FitsArgument(FormulaSyntax syntax, Expr argument)
        {
            if (syntax is NameSyntax name && !values.ContainsKey(name.Name))
            {
                values[name.Name] = argument;
            }

            return (Binder.ForEntry(Context, values).Bind(syntax) - argument).Vanishes();
        }
    }

    private KernelForm Define(Entry entry, Dictionary<string, Expr> values, Expr source) => new(
        Instance.Expand(Context, entry, values, source),
        entry.PowerAtZero is { } power
            ? Condition.Positive(Binder.ForEntry(Context, values).Bind(power))
            : Condition.False);

    private KernelForm Remembered(Expr key, Func<KernelForm> define)
    {
        if (!known.TryGetValue(key, out var form))
        {
            form = define();
            var admitted = form.Value.Replace(node => node is Kernel kernel ? Admission.Admit(x, kernel) : null);
            form = form with { Value = normal.Of(admitted) };
            known[key] = form;
        }

        return form;
    }
}
