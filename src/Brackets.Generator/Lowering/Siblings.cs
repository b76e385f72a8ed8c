using Brackets.Generator.Catalog;
using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Syntax;

namespace Brackets.Generator.Lowering;

/// <summary>An annotated method with its strings parsed.</summary>
internal sealed record Sibling(FormulaDeclaration Declaration, ParsedFormula Formula);

/// <summary>The annotated methods that a formula may call.</summary>
internal sealed class Siblings(FormulaDeclaration root)
{
    /// <summary>How many methods may call each other in a row.</summary>
    private const int DeepestCall = 16;

    private readonly Dictionary<FormulaDeclaration, Sibling> parsed = [];

    public IEnumerable<string> Names => root.Siblings.Select(sibling => sibling.Name);

    /// <summary>The method that a call means, or null if it means a built-in function or nothing.</summary>
    /// <param name="isComplex">Whether some argument may be complex, which decides between overloads.</param>
    public Sibling? Resolve(CallSyntax call, FormulaDeclaration caller, bool isComplex)
    {
        var overloads = root.Siblings.Where(sibling => sibling.Name == call.Name).ToList();
        var chosen = overloads.Where(overload => overload.Parameters.Count == call.Arguments.Count)
            .OrderBy(overload => overload.Options.Expand is not null)
            .ThenBy(overload => overload.Parameters.Any(parameter => parameter.Type == NumberType.Complex) != isComplex)
            .FirstOrDefault();

        // A method may wrap the built-in function whose name it bears.
        var isBuiltIn = Functions.Named(call.Name).Any() || CallBinder.Direct.ContainsKey(call.Name);
        var wraps = caller.Name == call.Name && isBuiltIn && (chosen is null || caller.Parameters.Count == call.Arguments.Count);
        if (overloads.Count == 0 || wraps)
        {
            return null;
        }

        if (chosen is null)
        {
            var parameters = string.Join(", ", overloads[0].Parameters.Select(parameter => parameter.Name));
            throw new FormulaException(
                ProblemKind.Name,
                $"The method {call.Name}({parameters}) does not take {call.Arguments.Count} arguments. "
                    + "Give one for each parameter.",
                call.Range);
        }

        return chosen.Options.Expand is null
            ? Parse(chosen, call)
            : throw new FormulaException(
                ProblemKind.OutsideClass,
                $"'{call.Name}' returns a Laurent series. Call a method that takes the variable as a parameter.",
                call.Range);
    }

    /// <summary>Rejects methods that call each other in a circle, before any is written out.</summary>
    public void CheckCalls(Sibling method) => CheckCalls(method, [method.Declaration], [], default);

    /// <summary>Reports a fault inside a called method at the call.</summary>
    public static T Blaming<T>(string name, TextRange range, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (FormulaException error)
        {
            throw new FormulaException(
                error.Problem.Kind, $"In '{name}', which this formula calls: {error.Problem.Message}", range);
        }
    }

    private static IEnumerable<CallSyntax> Calls(FormulaSyntax syntax) => syntax switch
    {
        CallSyntax call => call.Arguments.SelectMany(Calls).Append(call),
        NegationSyntax negation => Calls(negation.Operand),
        BinarySyntax binary => Calls(binary.Left).Concat(Calls(binary.Right)),
        ListSyntax list => list.Items.SelectMany(Calls),
        BracketSyntax bracket => Calls(bracket.Content),
        _ => [],
    };

    private void CheckCalls(Sibling method, List<FormulaDeclaration> path, HashSet<FormulaDeclaration> cleared, TextRange? first)
    {
        var calls = root.Siblings.Count == 0 ? [] : method.Formula.Bounds().Append(method.Formula.Body).SelectMany(Calls);
        foreach (var call in calls)
        {
            var range = first ?? call.Range;
            foreach (var callee in ((bool[])[false, true]).Select(isComplex => Callee(call, isComplex)).OfType<Sibling>())
            {
                if (path.Exists(caller => caller with { Siblings = [] } == callee.Declaration))
                {
                    var circle = string.Join(" → ", path.Append(callee.Declaration).Select(caller => caller.Name));
                    throw new FormulaException(
                        ProblemKind.Name,
                        $"These methods call each other in a circle: {circle}. Write one of them without the others.",
                        range);
                }

                Rules.RuleLimits.Check(
                    path.Count, DeepestCall, "methods that call each other in a row", "Write some of them out.", range);
                if (!cleared.Contains(callee.Declaration))
                {
                    CheckCalls(callee, [.. path, callee.Declaration], cleared, range);
                    cleared.Add(callee.Declaration);
                }
            }
        }

        Sibling? Callee(CallSyntax call, bool isComplex) => first is { } range
            ? Blaming(method.Declaration.Name, range, () => Resolve(call, method.Declaration, isComplex))
            : Resolve(call, method.Declaration, isComplex);
    }

    private Sibling Parse(FormulaDeclaration declaration, CallSyntax call) => parsed.TryGetValue(declaration, out var known)
        ? known
        : parsed[declaration] = new Sibling(declaration, Blaming(call.Name, call.Range, () => FormulaParser.Parse(declaration)));
}
