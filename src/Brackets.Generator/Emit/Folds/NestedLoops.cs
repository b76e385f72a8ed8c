using Brackets.Generator.Algebra;
using Brackets.Generator.Emit.Evaluators;

namespace Brackets.Generator.Emit.Folds;

/// <summary>The loops of one series. Each starts from the term of the loop around it, and steps by its own ratio.</summary>
internal sealed class NestedLoops(RungScope scope, NestedSeries series, string sum)
{
    private static readonly string[] IndexNames = ["l", "m", "n"], TermNames = ["plane", "row", "term"];

    private readonly string[] indices = [.. IndexNames.Skip(IndexNames.Length - series.Arguments.Count).Select(scope.Local)];
    private readonly string[] terms = [.. TermNames.Skip(TermNames.Length - series.Arguments.Count).Select(scope.Local)];
    private readonly string[] arguments = [.. series.Arguments.Select((_, k) => scope.Local($"z{(Rational)(k + 1)}"))];
    private readonly string[] offsets = [.. series.Symbols.Select((_, j) => scope.Local($"a{(Rational)(j + 1)}"))];

    public string Description
    {
        get
        {
            var symbols = series.Symbols.ToLookup(symbol => symbol.Power > 0, symbol =>
                $"({symbol.Offset})_({Steps(symbol.Gains, indices.Length, 0)})"
                    + (Math.Abs(symbol.Power) > 1 ? $"^{(Rational)Math.Abs(symbol.Power)}" : ""));
            var above = symbols[true].Concat(series.Arguments.Select((argument, k) => $"({argument})^{indices[k]}"));
            var below = symbols[false].Concat(indices.Select(index => $"{index}!"));
            return $"Σ {string.Join(" ", above)} / ({string.Join(" ", below)})";
        }
    }

    public void Emit()
    {
        Declare(arguments, series.Arguments);
        Declare(offsets, [.. series.Symbols.Select(symbol => symbol.Offset)]);
        Emit(level: 0);
    }

    private void Declare(string[] names, IReadOnlyList<Expr> values)
    {
        for (var k = 0; k < names.Length; k++)
        {
            scope.Writer.Line($"var {names[k]} = NestedSum.Rounded({scope.Text.Of(values[k])});");
        }
    }

    private void Emit(int level)
    {
        var (index, term, position) = (indices[level], terms[level], string.Join(", ", indices.Take(level + 1)));
        var first = level == 0 ? "1" : terms[level - 1];
        using (scope.Writer.Block($"for (double {index} = 0, {term} = {first}; {sum}.Holds({position}); {index}++)"))
        {
            if (level == indices.Length - 1)
            {
                scope.Writer.Line($"{sum}.Add({term}, {position});");
            }
            else
            {
                Emit(level + 1);
                scope.Writer.Gap();
            }

            scope.Writer.Line($"{term} *= {Ratio(level)};");
        }
    }

    /// <summary>
    /// (a)_(k + g)/(a)_k is (a + k) … (a + k + g - 1), or for a negative g the reciprocal of (a + k - 1) … (a + k + g).
    /// </summary>
    private string Ratio(int level)
    {
        List<string> above = [arguments[level]], below = [$"({indices[level]} + 1)"];
        for (var j = 0; j < offsets.Length; j++)
        {
            var (gains, power) = (series.Symbols[j].Gains, series.Symbols[j].Power);
            foreach (var shift in Enumerable.Range(Math.Min(0, gains[level]), Math.Abs(gains[level])))
            {
                // The whole numbers are added first, which is exact.
                var steps = Steps(gains, level + 1, shift);
                var addend = steps.Contains(' ') ? $"+ ({steps})" : steps[0] == '-' ? $"- {steps.Substring(1)}" : $"+ {steps}";
                var factor = $"({offsets[j]} {addend})";
                (gains[level] * power > 0 ? above : below).AddRange(Enumerable.Repeat(factor, Math.Abs(power)));
            }
        }

        return $"{string.Join(" * ", above)} / {(below.Count == 1 ? below[0] : $"({string.Join(" * ", below)})")}";
    }

    /// <summary>gains·indices + shift, over the first so many indices.</summary>
    private string Steps(int[] gains, int count, int shift)
    {
        var parts = gains.Take(count)
            .Select((gain, k) => (Sign: gain, Text: (Math.Abs(gain) == 1 ? "" : $"{(Rational)Math.Abs(gain)} * ") + indices[k]))
            .Append((Sign: shift, Text: $"{(Rational)Math.Abs(shift)}"))
            .Where(part => part.Sign != 0);
        return string.Concat(parts.Select((part, place) => (place, part.Sign) switch
        {
            (0, > 0) => part.Text,
            (0, _) => $"-{part.Text}",
            (_, > 0) => $" + {part.Text}",
            _ => $" - {part.Text}",
        }));
    }
}
