using Brackets.Generator.Declarations;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>A parameter of the user's method, with its name in generated code.</summary>
internal sealed record Input(FormulaParameter Parameter, string Name)
{
    public string ElementType => CSharpText.TypeName(Parameter.Type);

    public string Declaration => Parameter.IsSpan ? $"ReadOnlySpan<{ElementType}> {Name}" : $"{ElementType} {Name}";
}

/// <summary>The user's parameters and result, spelt for generated code.</summary>
internal sealed class Signature
{
    private readonly FormulaDeclaration declaration;

    public Signature(FormulaDeclaration declaration)
    {
        this.declaration = declaration;
        Inputs = [.. declaration.Parameters.Select(parameter => new Input(parameter, Names.Allocate(parameter.Name)))];
    }

    public NameAllocator Names { get; } = new();

    public IReadOnlyList<Input> Inputs { get; }

    public string Parameters => string.Join(", ", Inputs.Select(input => input.Declaration));

    public string ValueType => CSharpText.TypeName(declaration.ResultType);

    public string ReturnType => declaration.Shape == ResultShape.Estimate ? $"Estimate<{ValueType}>" : ValueType;

    /// <summary>The call that has the ladder evaluate one point.</summary>
    public string LadderCall(IEnumerable<string> arguments)
    {
        var isReal = declaration.ResultType != NumberType.Complex;
        var method = declaration.Shape == ResultShape.Estimate ? isReal ? "EvaluateReal" : "Evaluate" : isReal ? "RealValue" : "Value";
        return $"Ladder.{method}<Formula>([{string.Join(", ", arguments)}], Tolerance)";
    }
}
