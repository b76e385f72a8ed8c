using Brackets.Generator.Algebra;
using Brackets.Generator.Declarations;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>A parameter of the user's method, with its place and its name in generated code.</summary>
internal sealed record Input(FormulaParameter Parameter, int Index, string Name)
{
    public bool IsComplex => Parameter.Type == NumberType.Complex;

    public string ElementType => CSharpText.TypeName(Parameter.Type);

    public string Declaration => Parameter.IsSpan ? $"ReadOnlySpan<{ElementType}> {Name}" : $"{ElementType} {Name}";

    public string RealPart => IsComplex ? $"{Name}.Real" : Name;
}

/// <summary>The user's parameters and result, spelt for generated code.</summary>
internal sealed class Signature
{
    private readonly FormulaDeclaration declaration;
    private readonly Dictionary<string, string> locals = [];

    public Signature(FormulaDeclaration declaration)
    {
        this.declaration = declaration;
        Inputs = [.. declaration.Parameters.Select((parameter, i) => new Input(parameter, i, Names.Allocate(parameter.Name)))];
        var spans = Inputs.Where(input => input.Parameter.IsSpan).ToList();
        var onlySpan = IsAllReal && spans is [{ Parameter.Type: NumberType.Double } span] ? span : null;
        ServesManyPoints = declaration.Shape == ResultShape.Curve || onlySpan is not null;
        Variable = onlySpan ?? Inputs.LastOrDefault(input => input.Parameter.Type != NumberType.Int);
    }

    public NameAllocator Names { get; } = new();

    public IReadOnlyList<Input> Inputs { get; }

    /// <summary>The input that the rungs take at each call, while they hold the others; null if all are integers.</summary>
    public Input? Variable { get; }

    public IEnumerable<Input> Bound => Inputs.Where(input => input != Variable);

    /// <summary>Whether one set of rungs evaluates many values of the variable.</summary>
    public bool ServesManyPoints { get; }

    public double Tolerance => declaration.Options.Tolerance;

    public bool IsReal => declaration.ResultType != NumberType.Complex;

    public bool IsEstimate => declaration.Shape == ResultShape.Estimate;

    public string ValueType => CSharpText.TypeName(declaration.ResultType);

    /// <summary>Of one point.</summary>
    public string ReturnType => IsEstimate ? $"Estimate<{ValueType}>" : ValueType;

    /// <summary>The parameters of one point, with an element in place of each span.</summary>
    public string PointParameters => string.Join(", ", Inputs.Select(input => $"{input.ElementType} {input.Name}"));

    /// <summary>Whether the result and all inputs are real.</summary>
    public bool IsAllReal => IsReal && !Inputs.Any(input => input.IsComplex);

    public string NewComplexRungs => $"new ComplexRungs({string.Join(", ", Bound.Select(input => input.Name))})";

    public string NewRungs => $"new Rungs({string.Join(", ", Bound.Select(input => input.RealPart))})";

    /// <summary>The call that has the ladder evaluate one point.</summary>
    public string LadderCall
    {
        get
        {
            var method = IsEstimate ? IsReal ? "EvaluateReal" : "Evaluate" : IsReal ? "RealValue" : "Value";
            return $"Ladder.{method}<Formula>([{string.Join(", ", Inputs.Select(input => input.Name))}], Tolerance)";
        }
    }

    /// <summary>Of an argument, or of the field that holds a definition.</summary>
    public string NameOf(Symbol symbol) => symbol.Kind == SymbolKind.Argument ? Inputs[symbol.Index].Name : Local(symbol.Name);

    /// <summary>A name that is not the user's, and is the same each time it is asked for.</summary>
    public string Local(string wish) => locals.TryGetValue(wish, out var name) ? name : locals[wish] = Names.Allocate(wish);
}
