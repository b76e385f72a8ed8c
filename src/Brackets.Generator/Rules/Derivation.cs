namespace Brackets.Generator.Rules;

/// <summary>The record of the rules applied, for the hover and the head of the generated file.</summary>
internal sealed class Derivation(int capacity = Derivation.MostLines)
{
    /// <summary>More than fits on a screen helps nobody.</summary>
    private const int MostLines = 60;

    private const int LongestLine = 400;

    private readonly List<string> lines = [];

    /// <summary>Records nothing, and spends no time on text.</summary>
    public static Derivation Silent { get; } = new(0);

    public IReadOnlyList<string> Lines => lines;

    public void Note(FormattableString step)
    {
        if (lines.Count < capacity)
        {
            var line = lines.Count == capacity - 1 ? "…" : FormattableString.Invariant(step);
            lines.Add(line.Length > LongestLine ? line.Substring(0, LongestLine) + " …" : line);
        }
    }
}
