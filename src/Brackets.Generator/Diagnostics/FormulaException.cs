namespace Brackets.Generator.Diagnostics;

/// <summary>Abandons a formula at its first error. The compiler catches it and hands on the problem.</summary>
internal sealed class FormulaException(Problem problem) : Exception(problem.Message)
{
    public FormulaException(ProblemKind kind, string message, TextRange range = default)
        : this(new Problem(kind, message, range))
    {
    }

    public Problem Problem { get; } = problem;
}
