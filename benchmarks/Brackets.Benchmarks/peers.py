"""Times mpmath and SciPy, whichever is installed, on the ranges of Workload.cs. Prints: workload, library, ns a point."""
import random
import timeit
from importlib.util import find_spec


def report(workload, library, function, ranges, count=24, is_vectorised=False):
    draw = random.Random(1)
    rows = [[draw.uniform(*bounds) for bounds in ranges] for _ in range(count)]
    columns = numpy.array(rows).T.copy() if is_vectorised else None
    run = (lambda: function(*columns)) if is_vectorised else (lambda: [function(*row) for row in rows])
    print(workload, library, min(timeit.repeat(run, number=1, repeat=5)) / count * 1e9)


def fox_ratio(a, m, b, n, x):
    def on_the_line(t):
        s = 1j * t
        return numpy.exp(special.loggamma(m + s / a) + special.loggamma(n - s / b) - s * numpy.log(x)).real

    return integrate.quad(on_the_line, 0, numpy.inf, epsabs=0, epsrel=1e-12, full_output=True)[0] / numpy.pi


if find_spec("mpmath"):
    from mpmath import meijerg

    report("Outage", "mpmath", lambda a, b, x: meijerg([[1], []], [[a, b], [0]], x), [(2, 11), (1, 7), (0.05, 20)])
    report("OutageBatch", "mpmath", lambda x: meijerg([[1], []], [[4, 2], [0]], x), [(0.05, 20)])
    report("Capacity", "mpmath", lambda m, x: meijerg([[1 - m, 1, 1], []], [[1], [0]], x), [(0.5, 5), (0.2, 50)])

if find_spec("scipy"):
    import numpy
    from scipy import integrate, special

    report("FoxRatio", "SciPy", fox_ratio, [(1, 4), (1, 4), (1, 4), (1, 4), (0.2, 5)])
    report("Gauss", "SciPy", special.hyp2f1, [(0.1, 3), (0.1, 3), (1, 5), (-0.9, 0.9)], 4096, is_vectorised=True)
    for name, bounds in [("SeriesBatch", (-0.6, 0.6)), ("GaussBatch", (-5, 0.9))]:
        report(name, "SciPy", lambda x: special.hyp2f1(0.3, 1.7, 2.2, x), [bounds], 4096, is_vectorised=True)
