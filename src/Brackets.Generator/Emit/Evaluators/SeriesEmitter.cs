using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators.Residues;
using Brackets.Generator.Emit.Methods;

namespace Brackets.Generator.Emit.Evaluators;

/// <summary>Writes the sum of the residues on one side of a contour, and a loop for each of its series.</summary>
internal sealed class SeriesEmitter(RungScope scope)
{
    /// <summary>
    /// A constant that is a multiple of 1/this, and no larger than this, is added to an index without rounding.
    /// </summary>
    private const int ExactShift = 1 << 20;

    private readonly List<TermRatio> loops = [];

    private CodeWriter Writer => scope.Writer;

    private BallText Text => scope.Text;

    private string LoopName => scope.IsComplex ? "ComplexSeries" : "Series";

    private string RowType => Text.IsFine ? "FineBall" : "Ball";

    /// <param name="method">The parameter that chooses between a series and its asymptotic expansion, if there is one.</param>
    public void EmitSide(Side side, string variable, string? method)
    {
        DeclareSharedPowers(side);
        var names = side.Rows.Select((_, i) => scope.Local($"row{i + 1}")).ToList();
        foreach (var (row, name) in side.Rows.Zip(names, (row, name) => (row, name)))
        {
            var poles = (row.Order == 1 ? "" : $" of order {row.Order}") + $" at {variable} = {row.Place}";
            var start = row.Lead.IsOne ? "" : $"{row.Lead} × ";
            Writer.Comment(
                row.Ratio is null ? $"The pole{poles}."
                : row.Order == 1 ? $"The poles{poles}: {start}{row.Ratio}."
                : $"The poles{poles}: the coefficient of ε^{row.Order - 1} when {start}{row.Ratio} is summed over n + ε.");
            Writer.Line(names.Count == 1 ? $"return {Residues(row, method)};" : $"{scope.Ball} {name} = {Residues(row, method)};");
            Writer.Gap();
        }

        if (names.Count != 1)
        {
            Writer.Line($"return {(names.Count == 0 ? $"{scope.Ball}.Zero" : string.Join(" + ", names))};");
        }

        Text.ForgetLocals();
    }

    public void EmitSideFinely(Side side)
    {
        Text.IsFine = true;
        DeclareSharedPowers(side);
        for (var i = 0; i < side.Rows.Count; i++)
        {
            Writer.Line($"FineBall {scope.Local($"row{i + 1}")} = {Residues(side.Rows[i], method: null)};");
        }

        Writer.Line($"return {string.Join(" + ", side.Rows.Select((_, i) => scope.Local($"row{i + 1}")))};");
        Text.ForgetLocals();
        Text.IsFine = false;
    }

    public void EmitLoops()
    {
        for (var i = 0; i < loops.Count; i++)
        {
            var parameters = string.Join(", ", InputsOf(loops[i]).Select(scope.Declaration));
            Writer.Gap();
            Writer.Comment(loops[i].ToString());
            using (Writer.Block($"file readonly struct {LoopName}{i + 1}({parameters}) : ISeries<{scope.Number}>"))
            {
                EmitLoop(loops[i]);
            }
        }
    }

    /// <summary>A power of the variable that several rows have, some perhaps as a divisor, is taken once.</summary>
    private void DeclareSharedPowers(Side side)
    {
        var shared = side.Rows.SelectMany(row => row.Lead.Factors).OfType<Power>()
            .Where(power => power.Exponent is not Literal && scope.Varies(power))
            .GroupBy(power => power.Exponent.Terms[0].Coefficient.Sign > 0 ? power : power.Base.Pow(-power.Exponent))
            .Where(like => like.Count() > 1)
            .ToList();
        for (var i = 0; i < shared.Count; i++)
        {
            Text.Declare(Writer, RowType, scope.Local($"power{i + 1}"), shared[i].Key);
        }

        if (shared.Count > 0)
        {
            Writer.Gap();
        }
    }

    private string Residues(PoleRow row, string? method)
    {
        if (row.Ratio is null)
        {
            return row.Order > 1 ? $"{scope.Factors(row.Lead)}({VariationOf(row)}).Coefficient({row.Order - 1})"
                : scope.Product(row.Lead);
        }

        if (!loops.Exists(loop => ReferenceEquals(loop, row.Ratio)))
        {
            loops.Add(row.Ratio);
        }

        var inputs = string.Join(", ", InputsOf(row.Ratio).Select(input => input.Name));
        var series = $"new {LoopName}{loops.FindIndex(loop => ReferenceEquals(loop, row.Ratio)) + 1}({inputs})";
        return scope.Factors(row.Lead) + (
            scope.IsComplex ? $"Series.SumComplex({series}, {scope.Tolerance})"
            : Text.IsFine ? $"Series.SumFinely({series})"
            : row.Order == 1 ? $"Series.Sum({series}, {(method is null ? "" : $"{method}, ")}{scope.Tolerance})"
            : $"Series.SumLogarithmic({series}, {VariationOf(row)}, order: {row.Order - 1}, {scope.Tolerance})");
    }

    private string VariationOf(PoleRow row)
    {
        var constant = row.Variation.Factors.Where(factor => factor.Argument.IsConstant()).ToList();
        var varying = row.Variation.Factors.Where(factor => scope.Varies(factor.Argument)).ToList();
        var bound = row.Variation.Factors.Except(constant).Except(varying).ToList();
        string[] parts =
        [
            $"Variation.Exp({Text.Of(row.Variation.Rate)})",
            constant.Count == 0 ? "" : Text.Constant("Variation", () => Product(constant)),
            bound.Count == 0 ? "" : scope.Remembered("Variation", Product(bound)),
            Product(varying),
        ];
        return string.Join(" * ", parts.Where(part => part.Length > 0));

        string Product(IEnumerable<StepFactor> factors) => string.Join(" * ", factors.Select(factor =>
            $"Variation.{(factor.IsLinear ? "Linear" : "Gamma")}({Text.Of(factor.Argument)}, {factor.Slope}"
            + (factor.Power == 1 ? ")" : $", power: {factor.Power})")));
    }

    private IEnumerable<Input> InputsOf(TermRatio ratio) => ratio.Expressions().SelectMany(expr => expr.Symbols())
        .Where(symbol => symbol.Kind == SymbolKind.Argument).Select(symbol => symbol.Index).Distinct().OrderBy(index => index)
        .Select(index => scope.Signature.Inputs[index]);

    private void EmitLoop(TermRatio ratio)
    {
        var (sum, n, z) = (scope.Local("sum"), scope.Local("n"), scope.Local("z"));
        var (upperSpan, lowerSpan) = (scope.Local("upper"), scope.Local("lower"));
        Writer.Line("[MethodImpl(MethodImplOptions.AggressiveInlining)]");
        Writer.Line($"public {scope.Number} Sum<T, TSum>(TSum {sum}, double {scope.Tolerance})");
        Writer.Line($"    where T : struct, ITerms<T, {scope.Number}>");
        using (Writer.Block($"    where TSum : struct, IPartialSum<T, {scope.Number}>"))
        {
            Writer.Line($"{scope.Number} {z} = {Text.Of(ratio.Z)};");
            var (upper, lower) = (Declare(ratio.Upper, "a"), Declare(ratio.Lower, "b"));
            Writer.Line($"ReadOnlySpan<{scope.Number}> {upperSpan} = [{string.Join(", ", upper)}], {lowerSpan} = [{string.Join(", ", lower)}];");
            using (Writer.Block($"if (!{sum}.Start({z}, {upperSpan}, {lowerSpan}, {scope.Tolerance}))"))
            {
                Writer.Line($"return {scope.Ball}.Unknown;");
            }

            var above = string.Concat(upper.Select(parameter => $" * ({n} + {parameter})"));
            var below = string.Join(" * ", lower.Select(parameter => $"({n} + {parameter})"));
            var quotient = $"T.From({z}){above}" + (lower.Count == 0 ? "" : lower.Count == 1 ? $" / {below}" : $" / ({below})");
            Writer.Gap();
            Writer.Line($"var {n} = T.FirstIndices;");
            using (Writer.Block($"while ({sum}.Advance({quotient}))"))
            {
                Writer.Line($"{n}++;");
            }

            Writer.Gap();
            Writer.Line($"return {sum}.Total({z}, {upperSpan}, {lowerSpan});");
        }
    }

    /// <summary>The parameters' names; those that are neither arguments nor plain constants get a local.</summary>
    private List<string> Declare(IReadOnlyList<Expr> parameters, string stem)
    {
        var names = new List<string>();
        foreach (var parameter in parameters)
        {
            var isPlain = parameter is Symbol { Kind: SymbolKind.Argument }
                || (parameter.Value is { } number && (number * ExactShift).IsInteger && number.Abs < ExactShift);
            names.Add(isPlain ? Text.Of(parameter) : scope.Local($"{stem}{names.Count + 1}"));
            if (!isPlain)
            {
                Writer.Line($"{scope.Number} {names[names.Count - 1]} = {Text.Of(parameter)};");
            }
        }

        return names;
    }
}
