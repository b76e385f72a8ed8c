using Brackets.Runtime.Numbers;

namespace Brackets.Runtime.Folds.Lattices;

/// <summary>Fills a table in double-double, one entry at a time.</summary>
internal static class PreciseFill
{
    /// <summary>Measured, in the units of <see cref="Effort"/>: one factor at one entry.</summary>
    public const double Cost = 400;

    public static void Run(Table table, ReadOnlySpan<Strand> strands, Wave wave, int from, int to)
    {
        var roundoff = Number<DoubleDouble>.Roundoff.ToDouble();
        var ln2 = DoubleDouble.Constants.Ln2;
        for (var n = from; n <= to; n++)
        {
            var log = wave.Rate * n;
            var error = Math.Abs(n) * wave.Error + roundoff * (4 + 2 * log.ToComplex().Magnitude);
            var vanishes = false;
            foreach (ref readonly var strand in strands)
            {
                var z = strand.Start + new Complex<DoubleDouble>(default, strand.Step * n);
                var approximate = z.ToComplex();
                if (z.IsReal && z.Re.Sign <= 0 && (z.Re - (strand.IsLinear ? default : DoubleDouble.Round(z.Re))).Sign == 0)
                {
                    vanishes = true;
                    continue;
                }

                // Beside a zero the error is not relative; that of the neighbouring entries covers it.
                var fromPole = strand.IsLinear ? approximate.Magnitude : LogGamma.DistanceToPole(approximate);
                var slope = LogGamma.SmoothSlope(approximate) + 2 / (fromPole + Math.Abs(strand.Step.High));
                var argumentError = strand.StartError + Math.Abs(n) * strand.StepError + roundoff * Math.Abs(approximate.Imaginary);
                log += (strand.IsLinear ? z.Log() : LogGamma.Of(z)) * strand.Power;
                error += Math.Abs(strand.Power) * (slope * argumentError + roundoff * LogGamma.Roundoffs<DoubleDouble>(approximate));
            }

            var twos = Math.Round(log.Re.High / ln2.High);
            table.SetMantissa(n, vanishes ? default : (log - ln2 * twos).Exp());
            table.At(Table.Twos, n) = vanishes ? Table.Vanishing : twos;
            table.At(Table.Error, n) = error;
        }
    }
}
