using Brackets.Generator.Algebra;
using Brackets.Generator.Catalog;
using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Rules;
using Brackets.Generator.Syntax;

namespace Brackets.Generator.Lowering;

/// <summary>Finds what a call means: another annotated method, an elementary function, or an entry of the catalog.</summary>
internal static class CallBinder
{
    /// <summary>The functions of one argument that need no entry.</summary>
    public static Dictionary<string, Function> Direct { get; } = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Gamma"] = Function.Gamma,
        ["exp"] = Function.Exp,
        ["log"] = Function.Log,
        ["ln"] = Function.Log,
        ["abs"] = Function.Abs,
        ["sin"] = Function.Sin,
        ["cos"] = Function.Cos,
        ["tan"] = Function.Tan,
        ["sinh"] = Function.Sinh,
        ["cosh"] = Function.Cosh,
        ["atan"] = Function.Atan,
        ["arctan"] = Function.Atan,
    };

    public static Expr Bind(Binder binder, CallSyntax call)
    {
        binder.Context.Tick();
        if (binder.Instance?.BindWord(binder, call) is { } word)
        {
            return word;
        }

        var arguments = call.Arguments.Select(binder.Bind).ToList();
        var isComplex = !arguments.TrueForAll(Facts.IsReal);
        if (binder.Method is { } caller && binder.Context.Siblings.Resolve(call, caller, isComplex) is { } sibling)
        {
            RejectLists(call);
            return sibling.Declaration.Kind == FormulaKind.Formula
                ? Siblings.Blaming(call.Name, call.Range, () => Inline(binder, sibling, arguments, call.Range))
                : new MethodCall(sibling, arguments);
        }

        if (arguments is [var only] && Direct.TryGetValue(call.Name, out var function))
        {
            RejectLists(call);
            if (function == Function.Gamma && Poles.IsPole(only))
            {
                binder.Instance?.NoteSingularity();
            }

            return only.Apply(function);
        }

        return BindEntry(binder, call, arguments);
    }

    private static Expr BindEntry(Binder binder, CallSyntax call, List<Expr> arguments)
    {
        var entry = Functions.Named(call.Name).FirstOrDefault(entry => entry.Parameters.Count == arguments.Count)
            ?? throw Unknown(binder, call);
        if (Instance.Match(entry, arguments) is not { } values)
        {
            throw new FormulaException(
                ProblemKind.Name, $"The arguments do not have the right shape. Write {entry.Usage}.", call.Range);
        }

        var inner = Binder.ForEntry(binder.Context, values) with { Instance = binder.Instance };
        if (Abbreviations.All.Contains(entry))
        {
            return inner.Bind(entry.Definition);
        }

        if (entry.Generic is not { } generic || !arguments.Exists(LinearForm.HasVariable))
        {
            return new Application(entry.Name, arguments);
        }

        // (-3)ₛ is the limit of Γ(a + s)/Γ(a). The catalog takes such limits itself, in an order of its own.
        var shift = binder.Instance is null ? Expr.Regulator : Expr.Zero;
        var nearby = values.Values.Select(value => Poles.IsPole(value) ? value + shift : value);
        return inner.With(values.Keys, nearby).Bind(generic);
    }

    private static Expr Inline(Binder binder, Sibling sibling, List<Expr> arguments, TextRange range)
    {
        var body = Binder.For(binder.Context, sibling.Declaration, arguments).Bind(sibling.Formula.Body);
        foreach (var factor in binder.IsRoot ? body.Terms.SelectMany(term => term.Factors) : [])
        {
            binder.Context.Mark(factor, range);
        }

        return body;
    }

    private static void RejectLists(CallSyntax call)
    {
        if (call.Arguments.OfType<ListSyntax>().FirstOrDefault() is { } list)
        {
            throw new FormulaException(ProblemKind.Name, $"'{call.Name}' takes no list. Remove the braces.", list.Range);
        }
    }

    private static FormulaException Unknown(Binder binder, CallSyntax call)
    {
        var forms = Functions.Named(call.Name).Select(entry => entry.Usage).ToList();
        if (Direct.ContainsKey(call.Name))
        {
            forms.Insert(0, $"{call.Name}(z)");
        }

        if (forms.Count > 0)
        {
            var count = call.Arguments.Count == 1 ? "1 argument" : $"{call.Arguments.Count} arguments";
            return new FormulaException(
                ProblemKind.Name, $"'{call.Name}' does not take {count}. Write {string.Join(" or ", forms)}.", call.Range);
        }

        var known = Direct.Keys.Concat(
            Abbreviations.All.Concat(Functions.Special).SelectMany(entry => entry.Aliases.Prepend(entry.Name)));
        var nearest = Spelling.Nearest(call.Name, binder.Context.Siblings.Names.Concat(known));
        var advice = nearest is null
            ? "Declare it as an annotated method of this type."
            : $"Did you mean '{nearest}'? If not, declare it as one.";
        var message = $"'{call.Name}' is not a function of the catalog or an annotated method. {advice}";
        return new FormulaException(
            new Problem(ProblemKind.Name, message, call.NameRange)
            {
                Replacements = nearest is null ? [] : [nearest],
            });
    }
}
