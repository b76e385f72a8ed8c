using Brackets.Generator.Declarations;
using Brackets.Generator.Diagnostics;
using Brackets.Generator.Rules;
using Brackets.Generator.Syntax;

namespace Brackets.Generator.Lowering;

/// <summary>Rejects methods that call each other in a circle, or too deeply, before any is written out.</summary>
internal sealed class CallGraph(Siblings siblings)
{
    /// <summary>How many methods may call each other in a row.</summary>
    private const int DeepestCall = 16;

    private readonly HashSet<FormulaDeclaration> cleared = [];

    public void Check(Sibling root) => Visit(root, [root.Declaration], rootCall: null);

    private static IEnumerable<CallSyntax> Calls(FormulaSyntax syntax) => syntax switch
    {
        CallSyntax call => call.Arguments.SelectMany(Calls).Append(call),
        NegationSyntax negation => Calls(negation.Operand),
        BinarySyntax binary => Calls(binary.Left).Concat(Calls(binary.Right)),
        ListSyntax list => list.Items.SelectMany(Calls),
        BracketSyntax bracket => Calls(bracket.Content),
        _ => [],
    };

    /// <param name="path">The methods from the one being compiled down to this one.</param>
    /// <param name="rootCall">The call that led here from the method being compiled, at which faults are reported.</param>
    private void Visit(Sibling method, List<FormulaDeclaration> path, TextRange? rootCall)
    {
        foreach (var call in method.Formula.Bounds().Append(method.Formula.Body).SelectMany(Calls))
        {
            var range = rootCall ?? call.Range;
            foreach (var callee in Callees(method.Declaration, call, rootCall))
            {
                if (path.Exists(caller => caller with { Siblings = [] } == callee.Declaration))
                {
                    var circle = string.Join(" → ", path.Append(callee.Declaration).Select(caller => caller.Name));
                    throw new FormulaException(
                        ProblemKind.Name,
                        $"These methods call each other in a circle: {circle}. Write one of them without the others.",
                        range);
                }

                RuleLimits.Check(
                    path.Count, DeepestCall, "methods that call each other in a row", "Write some of them out.", range);
                if (!cleared.Contains(callee.Declaration))
                {
                    Visit(callee, [.. path, callee.Declaration], range);
                    cleared.Add(callee.Declaration);
                }
            }
        }
    }

    /// <summary>The methods that a call may mean, with real arguments and with complex ones.</summary>
    private IEnumerable<Sibling> Callees(FormulaDeclaration caller, CallSyntax call, TextRange? rootCall)
    {
        var overloads = rootCall is { } range ? Siblings.Blaming(caller.Name, range, Resolve) : Resolve();
        return overloads.OfType<Sibling>();

        Sibling?[] Resolve() =>
            [siblings.Resolve(call, caller, isComplex: false), siblings.Resolve(call, caller, isComplex: true)];
    }
}
