namespace Brackets.Tests.Usage.Formulas;

/// <summary>Integrals from the literature with limits, shifts, logarithms and several variables.</summary>
internal static partial class Textbook
{
    [Integral("x^2 exp(-x^2/(2 σ^2))", From = "a", To = "b")]
    [Gives(1.5, 0.5, 2, Value = 1.5679898631497566)]
    [Gives(1, 7, 8, Value = 1.6338658081596054e-10)]
    [Gives(1, 3, 1, Value = -0.9675097229473052)]
    public static partial double TruncatedGaussian(double sigma, double a, double b);

    [Integral("x^k exp(-(x - μ)^2/(2 σ^2))")]
    [Gives(1.5, 2, 0.75, Value = 5.607742820081817)]
    [Gives(2, -1, 1, Value = 0.18884883113406947)]
    public static partial double ShiftedGaussian(double k, double mu, double sigma);

    [Integral("sqrt(lam/(2*pi*x**3)) * exp(-lam*(x - mu)**2/(2*mu**2*x))", To = "y")]
    [Gives(2, 1, 1.5, Value = 0.8244079562051371)]
    [Gives(0.5, 3, 0.25, Value = 0.1850045197878569)]
    public static partial double InverseGaussianCdf(double lam, double mu, double y);

    [Integral("(t - τ)^(α - 1) sin(ω τ) / Γ(α)", Over = "τ", To = "t")]
    [Gives(0.5, 2, 3, Value = -0.4597754313343739)]
    [Gives(1.75, 1, 10, Value = 6.953533918539482)]
    public static partial double RiemannLiouville(double alpha, double omega, double t);

    [Integral("(t - x)^(a - 1) t^(-b) exp(-t)", Over = "t", From = "x")]
    [Gives(0.5, 1.25, 2, Value = 0.08192971806435656)]
    [Gives(3, 1, 0.125, Value = 0.7975508153956486)]
    public static partial double WeylOfExp(double a, double b, double x);

    [Integral("exp(-h^2 (1 + x^2)/2) / (2 pi (1 + x^2))", To = "a")]
    [Gives(0.5, 0.75, Value = 0.08854921402151783)]
    [Gives(2, 3, Value = 0.01137506597154504)]
    public static partial double Owen(double h, double a);

    [Integral("1/(2 sqrt((t + x)(t + y)(t + z)))", Over = "t")]
    [Gives(1, 2, 4, Value = 0.6850858166334359)]
    [Gives(0.5, 0.5, 3, Value = 0.9768180523022533)]
    public static partial double CarlsonRF(double x, double y, double z);

    [Integral("1/sqrt(om*(1 + z)**3 + 1 - om)", Over = "z", To = "y")]
    [Gives(0.3, 1.5, Value = 1.0189379201672653)]
    public static partial double LuminosityDistance(double om, double y);

    [Integral("cos(x^2)", From = "u")]
    [Gives(0.5, Value = 0.1297730394429554)]
    [Gives(6, Value = 0.08245304327056555)]
    public static partial double FresnelTail(double u);

    [Integral("(sin(x)/x)^3 cos(a x)")]
    [Gives(0.5, Value = 1.0799224746714915)]
    [Gives(2, Value = 0.19634954084936207)]
    public static partial double SincCubed(double a);

    [Integral("exp(-2 r u) (1 + 1/(2u^2)) sqrt(u^2 - 1)/u^2", Over = "u", From = "1")]
    [Gives(0.125, Value = 0.941790404991692)]
    [Gives(3, Value = 0.00020572812838636222)]
    public static partial double Uehling(double r);

    [Integral("x (1 - x) log(1 + q2 x (1 - x))", To = "1")]
    [Gives(2, Value = 0.05555555555555555)]
    [Gives(50, Value = 0.3924944963595732)]
    public static partial double VacuumPolarisation(double q2);

    [Integral("(m2 + q2 x (1 - x))^(-a)", To = "1")]
    [Gives(1, 2, 0.75, Value = 0.8131521941590443)]
    [Gives(0.5, 30, 2, Value = 0.14164928625787407)]
    public static partial double FeynmanParameter(double m2, double q2, double a);

    [Integral("log(1 + a x/(1 + b y)) exp(-x - y)", Over = "x, y")]
    [Gives(5, 2, Value = 0.9507301907475152)]
    [Gives(0.5, 3, Value = 0.1590954839043719)]
    public static partial double TwoRayleigh(double a, double b);

    [Integral("exp(-x - y - z/(x y)) / (x y)", Over = "x, y")]
    [Gives(0.5, Value = 0.3757021237846899)]
    [Gives(40, Value = 3.600262208681247e-05)]
    public static partial double ProductOfThree(double z);

    [Integral("x^(a-1) y^(b-1) / (1 + x + y)^c", Over = "x, y")]
    [Gives(0.5, 1.5, 4, Value = 0.26179938779914946)]
    [Gives(2, 2, 4.5, Value = 0.1523809523809524)]
    public static partial double DirichletMoment(double a, double b, double c);

    [Integral("-log(1 - t)/t", Over = "t", To = "z")]
    [Gives(0.5, Value = 0.5822405264650125)]
    [Gives(1, Value = 1.6449340668482264)]
    public static partial double Dilogarithm(double z);

    [Integral("x^(a-1) (1-x)^(b-1) log(x) log(1 - x)", To = "1")]
    [Gives(1.5, 2.5, Value = 0.0766909159630938)]
    [Gives(1, 1, Value = 0.35506593315177354)]
    public static partial double LogBeta(double a, double b);

    [Integral("sin(t)/(t + z)", Over = "t")]
    [Gives(0.5, Value = 0.8605267657261586)]
    [Gives(20, Value = 0.04975700265902129)]
    public static partial double CosineIntegralAux(double z);

    [Integral("exp(-a t) cos(w t + phi)", Over = "t")]
    [Gives(0.5, 3, 1, Value = -0.24370397853941833)]
    [Gives(2, 0, 0.25, Value = 0.48445621085532237)]
    public static partial double PhaseShift(double a, double w, double phi);

    [Integral("1/((x - x0)^2 + g^2)")]
    [Gives(2, 0.5, Value = 5.793227980925858)]
    [Gives(-1, 3, Value = 0.41634859079941816)]
    public static partial double Lorentzian(double x0, double g);

    [Integral("x^n 2^(-x)")]
    [Gives(2.5, Value = 11.986353860073377)]
    public static partial double PowerBase(double n);

    [Integral("Q(sqrt(g x))^2 exp(-x)")]
    [Gives(3, Value = 0.02520018625039497)]
    [Gives(100, Value = 0.0009028226650873803)]
    public static partial double GaussianQSquared(double g);

    [Integral("x Y_0(a x) K_0(b x)")]
    [Gives(2, 0.5, Value = 0.20765703543778974)]
    [Gives(0.25, 1, Value = -0.830628141751159)]
    public static partial double YTimesK(double a, double b);

    [Integral("k^2 exp(-k^2) SphericalBesselJ(1, k r)^2", Over = "k")]
    [Gives(0.75, Value = 0.031606205729045225)]
    [Gives(4, Value = 0.024232770999041496)]
    public static partial double SphericalBesselPair(double r);

    [Integral("r^(2l + 2) exp(-2r/n) LaguerreL(n - l - 1, 2l + 1, 2r/n) exp(-k r)", Over = "r")]
    [Gives(3, 1, 0.5, Value = 12.690222611326913)]
    [Gives(4, 0, 1, Value = 0.1755829903978052)]
    public static partial double HydrogenRadial(int n, int l, double k);

    [MellinBarnes("π/sin(π s) · Γ(s + a) x^(−s)", Contour = "1/2")]
    [Gives(0.75, 2, Value = 0.2710371243334957)]
    [Gives(2, 0.125, Value = 0.9037434727077652)]
    public static partial double SineKernel(double a, double x);

    [MellinBarnes("Gamma[-s] (-z)^s / Gamma[mu + lambda s]")]
    [Gives(0.5, 1, 3, Value = 14.781124457968376)]
    [Gives(-0.375, 0.625, -2, Value = 0.18087950951053675)]
    public static partial double WrightFunction(double lambda, double mu, double z);

    [MellinBarnes("exp(-z^2/4) z^nu Gamma(s) Gamma(-nu - 2s) (2 z^2)^(s) / Gamma(-nu)")]
    [Gives(-0.75, 1.5, Value = 0.3529515293263894)]
    [Gives(1.25, 4, Value = 0.10261598038847396)]
    public static partial double ParabolicCylinder(double nu, double z);

    [MellinBarnes("Γ(s) Γ(t) Γ(1 - s - t + a) x^(-s) y^(-t) / Γ(1 + a)", Over = "s, t")]
    [Gives(1.5, 0.25, 3, Value = 0.026855155713365587)]
    [Gives(0.5, 0.5, 0.5, Value = 0.3535533905932738)]
    public static partial double BivariateH(double a, double x, double y);

    [BracketSeries("Pochhammer(a, n) b^n ⟨2n + s⟩")]
    [Gives(3, 2, 1.5, Value = 0.2063870312961767)]
    public static partial double RamanujanMaster(double a, double b, double s);

    [Integral("x exp(-x^2/2) (1 + erf(a x/sqrt(2)))")]
    [Gives(2, Value = 1.894427190999916)]
    [Gives(-0.5, Value = 0.552786404500042)]
    public static partial double SkewNormalMean(double a);

    [Integral("x^(d-1) exp(-(x/a)^p) log(x/a)")]
    [Gives(2.5, 3, 1.5, Value = 1.136835188797603)]
    public static partial double GeneralizedGammaEntropy(double d, double a, double p);

    [Integral("x^3 exp(-x^2) besseli(0, 2*sqrt(K)*x) * log(1 + g*x^2)")]
    [Gives(3, 10, Value = 157.7186374315564)]
    [Gives(0.5, 0.25, Value = 0.6200615272636241)]
    public static partial double Ricean(double K, double g);

    [Integral("exp(-a x) cosh(x)^2")]
    [Gives(3, Value = 0.4666666666666667)]
    public static partial double TanhDecay(double a);
}
