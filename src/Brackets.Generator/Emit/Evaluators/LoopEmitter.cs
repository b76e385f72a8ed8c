using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Writes a struct for each series, with the loop over its term ratio.</summary>
internal sealed class LoopEmitter(RungScope scope)
{
    /// <summary>A constant below this, and a multiple of its reciprocal, is added to an index without rounding.</summary>
    private const int ExactShift = 1 << 20;

    private readonly List<TermRatio> ratios = [];

    private CodeWriter Writer => scope.Writer;

    /// <summary>The expression that makes a series. Its struct is written by <see cref="Emit"/>.</summary>
    public string New(TermRatio ratio)
    {
        if (!ratios.Contains(ratio))
        {
            ratios.Add(ratio);
        }

        return $"new {NameOf(ratio)}({string.Join(", ", InputsOf(ratio).Select(input => input.Name))})";
    }

    public void Emit()
    {
        foreach (var ratio in ratios)
        {
            var parameters = string.Join(", ", InputsOf(ratio).Select(scope.Declaration));
            Writer.Gap();
            Writer.Comment(ratio.ToString());
            using var type = Writer.Block($"file readonly struct {NameOf(ratio)}({parameters}) : ISeries<{scope.Number}>");
            Writer.Line("[MethodImpl(MethodImplOptions.AggressiveInlining)]");
            Writer.Line($"public {scope.Number} Sum<T, TSum>(TSum {scope.Local("sum")}, double {scope.Tolerance})");
            Writer.Line($"    where T : struct, ITerms<T, {scope.Number}>");
            using var body = Writer.Block($"    where TSum : struct, IPartialSum<T, {scope.Number}>");
            EmitLoop(ratio);
        }
    }

    private string NameOf(TermRatio ratio) => $"{(scope.IsComplex ? "Complex" : "")}Series{ratios.IndexOf(ratio) + 1}";

    private IEnumerable<Input> InputsOf(TermRatio ratio)
    {
        var symbols = ratio.Expressions().SelectMany(expr => expr.Symbols()).Where(symbol => symbol.Kind == SymbolKind.Argument);
        return scope.Signature.Inputs.Where(input => symbols.Any(symbol => symbol.Index == input.Index));
    }

    private void EmitLoop(TermRatio ratio)
    {
        var (sum, n, z) = (scope.Local("sum"), scope.Local("n"), scope.Local("z"));
        var (uppers, lowers) = (scope.Local("upper"), scope.Local("lower"));
        Writer.Line($"{scope.Number} {z} = {scope.Text.Of(ratio.Z)};");
        var (upper, lower) = (Declare(ratio.Upper, "upper"), Declare(ratio.Lower, "lower"));
        var spans = $"{uppers} = [{string.Join(", ", upper)}], {lowers} = [{string.Join(", ", lower)}]";
        Writer.Line($"ReadOnlySpan<{scope.Number}> {spans};");
        using (Writer.Block($"if (!{sum}.Start({z}, {uppers}, {lowers}, {scope.Tolerance}))"))
        {
            Writer.Line($"return {scope.Ball}.Unknown;");
        }

        var dividend = $"T.From({z})" + string.Concat(upper.Select(parameter => $" * ({n} + {parameter})"));
        var quotient = BallText.Quotient(dividend, lower.ConvertAll(parameter => $"({n} + {parameter})"));
        Writer.Gap();
        Writer.Line($"var {n} = T.FirstIndices;");
        using (Writer.Block($"while ({sum}.Advance({quotient}))"))
        {
            Writer.Line($"{n}++;");
        }

        Writer.Gap();
        Writer.Line($"return {sum}.Total({z}, {uppers}, {lowers});");
    }

    /// <summary>The parameters' names; those that are neither arguments nor plain constants get a local.</summary>
    private List<string> Declare(IReadOnlyList<Expr> parameters, string stem)
    {
        var names = new List<string>();
        foreach (var parameter in parameters)
        {
            var isPlain = parameter is Symbol { Kind: SymbolKind.Argument }
                || (parameter.Value is { } number && (number * ExactShift).IsInteger && number.Abs < ExactShift);
            var name = isPlain ? scope.Text.Of(parameter) : scope.Local($"{stem}{names.Count + 1}");
            if (!isPlain)
            {
                Writer.Line($"{scope.Number} {name} = {scope.Text.Of(parameter)};");
            }

            names.Add(name);
        }

        return names;
    }
}
