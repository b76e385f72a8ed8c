using Brackets.Generator.Diagnostics;

namespace Brackets.Generator.Declarations;

/// <summary>
/// What is read from the compiler about one attribute. It compares by value, so an edit elsewhere leaves it equal.
/// </summary>
/// <param name="Frame">Null where C# allows no implementation to be added.</param>
/// <param name="Declaration">Null where the shape is wrong.</param>
/// <param name="ShapeProblem">What is wrong with the shape.</param>
internal sealed record AnnotatedMethod(MethodFrame? Frame, FormulaDeclaration? Declaration, Problem? ShapeProblem);

/// <summary>The C# that must be repeated to implement a partial method.</summary>
/// <param name="FileName">Unique in the compilation, whatever the letter case.</param>
/// <param name="UniqueName">An identifier that no other annotated method has.</param>
/// <param name="Containers">The headers of the namespace and the types around the method, outermost first.</param>
/// <param name="Arguments">The names of all the parameters, unescaped.</param>
/// <param name="Documentation">The user's own documentation comment as XML, or nothing.</param>
internal sealed record MethodFrame(
    string FileName,
    string UniqueName,
    EquatableArray<string> Containers,
    string Signature,
    EquatableArray<string> Arguments,
    string Documentation);
