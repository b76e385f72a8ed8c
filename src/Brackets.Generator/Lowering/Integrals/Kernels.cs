using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;
using Brackets.Generator.Plan;
using Brackets.Generator.Rules;
using Brackets.Generator.Syntax;

namespace Brackets.Generator.Lowering.Integrals;

/// <summary>Gives the functions of an integrand their Mellin-Barnes forms, singly or in pairs.</summary>
internal sealed class Kernels(Coordinates x, NormalForm normal)
{
    private readonly Dictionary<Expr, Expr> known = [];

    private Context Context => x.Context;

    /// <summary>Whether this is a function of the variables that has such a form.</summary>
    public bool IsFunction(Expr expr) => x.OccurIn(expr) && expr is
        Call { Function: Function.Exp or Function.Sin or Function.Cos or Function.Atan }
        or (Application { Name: not Steps.Name } and not (Kernel or Edge));

    /// <summary>Parts off the orders at which a function is better written as another.</summary>
    public Expr Reflected(Expr integrand) => integrand.Replace(node =>
        IsFunction(node) && Functions.Reflections.FirstOrDefault(entry => entry.Name == NameOf(node)) is { } entry
            ? Instance.Expand(Context, entry, Instance.Match(entry, node.Children)!, node)
            : null);

    public Expr Of(Expr function) => Remembered(function, () =>
    {
        if (function is MethodCall call)
        {
            return Lowerer.Expand(Context, call);
        }

        var entry = Functions.Find(NameOf(function), function.Children.Count)!;
        return Define(entry, Instance.Match(entry, function.Children)!, function);
    });

    /// <summary>The product with two of its functions replaced by an entry of the catalog, or null if none fits.</summary>
    public Expr? Paired(Expr product, IEnumerable<Entry> entries)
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

        var rest = Expr.Multiply(product.Factors.Select(factor => factor.AsPower)
            .Select(power => power.Base.Pow(power.Exponent - (power.Base == first ? 1 : 0) - (power.Base == second ? 1 : 0))));
        return product.Coefficient * rest * Remembered(new Application(chosen.Text, [first, second]), () =>
        {
            Context.Derivation.Note($"Rule P3 lowers the index by taking {first}·{second} as one function.");
            return Define(chosen, arguments, first);
        });
    }

    private static string NameOf(Expr function) =>
        function is Call call ? call.Function.ToString().ToLowerInvariant() : ((Application)function).Name;

    private Dictionary<string, Expr>? Match(Entry entry, Expr first, Expr second)
    {
        var values = new Dictionary<string, Expr>();
        var pattern = (BinarySyntax)entry.Pattern;
        var fits = Fits((CallSyntax)pattern.Left, first) && Fits((CallSyntax)pattern.Right, second);
        return fits && !(entry.NeedsProportion && x.OccurIn(values["z"] / values["w"])) ? values : null;

        bool Fits(CallSyntax call, Expr function) => call.Name == NameOf(function) && call.Arguments.Count == function.Children.Count
            && call.Arguments.Zip(function.Children, FitsArgument).All(fit => fit);

        bool FitsArgument(FormulaSyntax syntax, Expr argument)
        {
            if (syntax is NameSyntax name && !values.ContainsKey(name.Name))
            {
                values[name.Name] = argument;
            }

            return (new Binder(Context, null, values).Bind(syntax) - argument).Vanishes();
        }
    }

    /// <summary>A function that vanishes with its scale drops out there, though its integral may not be continuous in the scale.</summary>
    private Expr Define(Entry entry, Dictionary<string, Expr> values, Expr source)
    {
        var vanishes = entry.PowerAtZero is { } power
            ? Condition.Zero(x.Split(values["z"]).Coefficient) & Condition.Positive(new Binder(Context, null, values).Bind(Entry.Parse(power)))
            : Condition.False;
        return Guard.Of(!vanishes) * Instance.Expand(Context, entry, values, source);
    }

    private Expr Remembered(Expr key, Func<Expr> define)
    {
        if (!known.TryGetValue(key, out var definition))
        {
            known[key] = definition = normal.Of(define().Replace(node => node is Kernel kernel ? Admitted(kernel) : null));
        }

        return definition;
    }

    /// <summary>A kernel on Barnes's contour, along which the order of the integrations may be changed.</summary>
    private Kernel Admitted(Kernel kernel)
    {
        var integral = kernel.Integral;
        var forms = integral.Gammas.Select(gamma => gamma.Argument).Concat(integral.Powers.Select(power => power.Exponent));
        if (forms.Append(integral.Exponential).Select(form => form.ToExpr()).Concat(integral.Line).Any(x.OccurIn))
        {
            throw Context.OutsideClass(kernel.Source, "the variable may stand only in the bases of its powers, not in gammas or exponents.");
        }

        if (integral.Line.Count == 0)
        {
            return kernel;
        }

        var (bent, separates) = StraightContour.AsBarnes(integral);
        Context.Require(separates, Refusal.Inaccurate, "the straight contour splits no family of poles");
        return new Kernel(bent, kernel.Source);
    }
}
