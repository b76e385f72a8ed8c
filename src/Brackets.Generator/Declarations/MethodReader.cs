using Brackets.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Brackets.Generator.Declarations;

/// <summary>Turns an annotated method into plain values, for the generator and the analyzer alike.</summary>
internal static class MethodReader
{
    public static AnnotatedMethod Read(IMethodSymbol method, AttributeData attribute, CancellationToken cancellation)
    {
        if (!ReferenceEquals(attribute, AttributeReader.FirstOn(method)))
        {
            var problem = new Problem(
                ProblemKind.Shape,
                $"'{method.Name}' already has a formula. Remove this attribute, or move it to a method of its own.");
            return new AnnotatedMethod(Frame: null, Declaration: null, problem);
        }

        var frame = FrameReader.Read(method, cancellation);
        try
        {
            PlacementRules.Check(method, cancellation);
            var declaration = DeclarationReader.Read(method, attribute, cancellation);
            return new AnnotatedMethod(frame, declaration, ShapeProblem: null);
        }
        catch (FormulaException wrongShape)
        {
            return new AnnotatedMethod(frame, Declaration: null, wrongShape.Problem);
        }
    }
}
