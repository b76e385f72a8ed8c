using Brackets.Generator.Algebra;
using Brackets.Generator.Rules;

namespace Brackets.Generator.Lowering.Asymptotics;

/// <summary>
/// Lets an analysis branch on what is known only at run time. It is run once for each way to answer its questions, and the
/// results are joined into one condition.
/// </summary>
internal sealed class Cases
{
    private readonly List<bool> answers;
    private readonly List<Condition> questions = [];
    private Condition known;

    private Cases(Condition known, IEnumerable<bool> answers) => (this.known, this.answers) = (known, [.. answers]);

    public static Condition Explore(Condition known, Func<Cases, Condition> analyse)
    {
        var runs = 0;
        return Beyond([]);

        // A run answers yes to each new question. Each of those is then tried with no, from the last one back.
        Condition Beyond(IReadOnlyList<bool> settled)
        {
            RuleLimits.Check(
                ++runs, RuleLimits.Cases, "cases to tell where it converges", "Make some powers or slopes constant.");
            var run = new Cases(known, settled);
            var result = analyse(run).Given(run.known);
            for (var place = run.questions.Count - 1; place >= settled.Count; place--)
            {
                result = Choose(run.questions[place], result, Beyond([.. run.answers.Take(place), false]));
            }

            return result;
        }
    }

    public bool Decide(Condition question)
    {
        question = question.Given(known);
        if (question.IsTrue || question.IsFalse)
        {
            return question.IsTrue;
        }

        if (questions.Count == answers.Count)
        {
            answers.Add(true);
        }

        var answer = answers[questions.Count];
        questions.Add(question);
        known = (known & (answer ? question : !question)).Simplified();
        return answer;
    }

    /// <summary>The sign of the real part.</summary>
    public int SignOf(Expr expr) =>
        expr.Value?.Sign ?? (Decide(Condition.Positive(expr)) ? 1 : Decide(Condition.Positive(-expr)) ? -1 : 0);

    /// <summary>Whether the real part is sure to be positive in this case, with no question asked.</summary>
    public bool IsPositive(Expr expr) =>
        expr.Value is { } number ? number.Sign > 0 : Condition.Positive(expr).Given(known).IsTrue;

    /// <summary>The expression with the absolute values of real quantities worked out.</summary>
    public Expr Resolve(Expr expr) => expr.Replace(node => node switch
    {
        Call { Function: Function.Abs, Argument: var z } when z is not Sum && z.IsReal() => SignOf(z) * z,
        _ => null,
    });

    /// <summary>"If question then yes else no", as short as it can be made.</summary>
    private static Condition Choose(Condition question, Condition yes, Condition no)
    {
        if (yes == no)
        {
            return yes;
        }

        if (yes.Conjuncts.Intersect(no.Conjuncts).ToList() is { Count: > 0 } common)
        {
            return Condition.All(common)
                & Choose(question, Condition.All(yes.Conjuncts.Except(common)), Condition.All(no.Conjuncts.Except(common)));
        }

        if (yes.Disjuncts.Intersect(no.Disjuncts).ToList() is { Count: > 0 } either)
        {
            return Condition.Any(either)
                | Choose(question, Condition.Any(yes.Disjuncts.Except(either)), Condition.Any(no.Disjuncts.Except(either)));
        }

        return no.Given(question) == yes ? no
            : yes.Given(!question) == no ? yes
            : yes.IsTrue ? no | question
            : no.IsTrue ? yes | !question
            : (!question & no) | (question & yes);
    }
}
