using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering;

/// <summary>Sets apart the special functions that are just numbers where they stand, as definitions of the plan.</summary>
internal static class Scalars
{
    /// <summary>An expression that is free of variables, with a symbol or a closed form for each special function.</summary>
    public static Expr Of(Context context, Expr expr) => expr.Replace(node => node switch
    {
        Application { Name: not Marks.List } call => ValueOf(context, call),
        _ => null,
    });

    /// <summary>The same for those calls in an integrand or a summand that hold no variable.</summary>
    public static Expr Within(Context context, Expr expr) => expr.Replace(node => node switch
    {
        Application { Name: not (Marks.List or Marks.Bracket) } call when !call.Has(IsBound) => ValueOf(context, call),
        _ => null,
    });

    public static bool HasGenericForm(Expr expr) =>
        expr is Application call && Functions.Find(call.Name, call.Children.Count)?.Generic is not null;

    private static bool IsBound(Symbol symbol) => symbol.Kind is SymbolKind.Variable or SymbolKind.Coordinate;

    private static Expr ValueOf(Context context, Application call)
    {
        if (call is not Kernel && call.Has(IsBound))
        {
            throw context.OutsideClass(
                call, "a special function of the variable can only be a factor, to a whole positive power.");
        }

        if (Functions.Find(call.Name, call.Children.Count) is { Generic: { } generic } entry && !call.Children.Any(Poles.IsPole))
        {
            var values = Instance.Match(entry, [.. call.Children.Select(argument => Of(context, argument))])!;
            return Binder.ForEntry(context, values).Bind(generic);
        }

        if (!context.Scalars.TryGetValue(call, out var value))
        {
            var terms = FormulaLowering.Lower(context, call);
            var isClosed = terms.All(term => term is { Contours.Count: 0, When.IsTrue: true });
            value = isClosed ? Expr.Add(terms.Select(term => term.Coefficient)) : context.Define(terms);
            context.Scalars[call] = value;
        }

        return value;
    }
}
