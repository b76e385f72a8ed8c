namespace Brackets.Runtime.Fast;

/// <summary>The nodes u = k·Step of the trapezoid rule, as sinh u and cosh u - 1.</summary>
internal sealed class Grid
{
    /// <summary>The nodes reach to this u, which is some ten thousand times the contour's scale.</summary>
    private const double Reach = 10;

    /// <summary>The weights that pick out 7/8 of the highest frequency that a grid can show repeat after so many nodes.</summary>
    public const int Period = 16;

    private Grid(double step, Grid? finer)
    {
        (Step, Finer) = (step, finer);
        Aliasing = Math.Exp(-2 * Math.PI * Hyperbola.StripWidth / step);
        var count = Period * (int)Math.Ceiling(Reach / step / Period);
        (Sinh, CoshLessOne) = (new double[count], new double[count]);
        for (var k = 0; k < count; k++)
        {
            var half = Math.Sinh(k * step / 2);
            (Sinh[k], CoshLessOne[k]) = (Math.Sinh(k * step), 2 * half * half);
        }
    }

    public static double[] Alternating { get; } = Weights(k => double.CosPi(k));

    public static double[] NearCos { get; } = Weights(k => double.CosPi(k * 7.0 / 8));

    public static double[] NearSin { get; } = Weights(k => double.SinPi(k * 7.0 / 8));

    /// <summary>The steps have few bits, so that every u is exact. Each is about 1/√2 of the one before.</summary>
    private static Grid Coarsest { get; } = new(
        25.0 / 64, new(18.0 / 64, new(13.0 / 64, new(9.0 / 64, new(13.0 / 128, new(9.0 / 128, new(3.0 / 64, new(1.0 / 32, null))))))));

    public double Step { get; }

    /// <summary>The relative error that a pole at the edge of the contour's strip causes.</summary>
    public double Aliasing { get; }

    public Grid? Finer { get; }

    public double[] Sinh { get; }

    public double[] CoshLessOne { get; }

    /// <summary>The coarsest grid that leaves a margin for the integrand's growth off the contour.</summary>
    public static Grid For(double tolerance)
    {
        var grid = Coarsest;
        while (grid.Aliasing * 100 > tolerance && grid.Finer is { } finer)
        {
            grid = finer;
        }

        return grid;
    }

    /// <summary>The finer grid that should reach a goal, since the logarithm of the aliasing goes as 1/Step.</summary>
    public Grid Refined(double aliasing, double goal)
    {
        var step = Step * Rough.Log(aliasing) / Rough.Log(goal);
        var grid = Finer ?? this;
        while (grid.Step > step && grid.Finer is { } finer)
        {
            grid = finer;
        }

        return grid;
    }

    private static double[] Weights(Func<int, double> weight) => [.. Enumerable.Range(0, Period).Select(weight)];
}
