using System.Numerics;

namespace Brackets.Tests.Usage.Formulas;

/// <summary>Formulas from the literature, pasted from Mathematica, Python and MATLAB.</summary>
internal static partial class Pasted
{
    [Integral("Log[2, 1 + x] Exp[-x/a] (1 - Exp[-x/b])/a")]
    [Gives(10, 2, Value = 2.707438898205596)]
    [Gives(0.5, 30, Value = 0.01501848068179648)]
    public static partial double RayleighSecrecy(double a, double b);

    [Integral("x^n AiryAi[x]^2")]
    [Gives(0, Value = 0.06698748377966397)]
    [Gives(2.5, Value = 0.026041666666666668)]
    public static partial double AirySquaredMoment(double n);

    [Integral("x^a E^-x LaguerreL[2, a, x]^2")]
    [Gives(0.5, Value = 1.6616754852239213)]
    [Gives(3, Value = 60.0)]
    public static partial double LaguerreNorm(double a);

    [Integral("Erf[a x] Erfc[b x]/x")]
    [Gives(1, 2, Value = 0.31017538682985496)]
    [Gives(3, 0.5, Value = 1.8975385144631511)]
    public static partial double ErfProduct(double a, double b);

    [Integral("ArcTan[a x]/(x (1 + x^2))")]
    [Gives(0.5, Value = 0.6369031024598003)]
    [Gives(1, Value = 1.088793045151801)]
    [Gives(20, Value = 4.7823246620205975)]
    public static partial double ArcTanKernel(double a);

    [Integral("(2/(Pi b)) x Sin[x] Exp[-(x/b)^(3/2)]")]
    [Gives(0.5, Value = 0.09459614698275426)]
    [Gives(5, Value = 0.0411802371938163)]
    public static partial double Holtsmark(double b);

    [Integral("Exp[-s t] StruveH[0, t]", Over = "t")]
    [Gives(0.25, Value = 1.293719391254362)]
    [Gives(3, Value = 0.0659212322597485)]
    public static partial double StruveLaplace(double s);

    [Integral(@"Cos[t x]/(Pi (1 + t^\[Alpha]))", Over = "t")]
    [Gives(1.5, 2, Value = 0.058113457397859204)]
    [Gives(0.75, 0.5, Value = 0.1709879616627611)]
    public static partial double Linnik(double alpha, double x);

    [Integral("EllipticK[m] m^(s - 1)", Over = "m", To = "1")]
    [Gives(1, Value = 2.0)]
    [Gives(2.5, Value = 0.9214806467246857)]
    public static partial double EllipticMoment(double s);

    [Integral("Exp[-s x]/(Pi Sqrt[x (1 - x)])", To = "1")]
    [Gives(3, Value = 0.36743360905415834)]
    [Gives(-2, Value = 3.4415238691253354)]
    public static partial double ArcsineLaplace(double s);

    [Integral("Exp[-a x^2] Sinh[b x] x")]
    [Gives(0.5, 3, Value = 338.45922977858885)]
    [Gives(2, -1, Value = -0.1775238719882304)]
    public static partial double DampedSinh(double a, double b);

    [Integral("x**(k - 1) * np.exp(-x/theta) / (special.gamma(k) * theta**k) * special.gammaincc(m, gamma * x)")]
    [Gives(2.5, 1.5, 3, 0.75, Value = 0.5392613166085923)]
    [Gives(1, 4, 0.5, 2, Value = 0.05719095841793664)]
    public static partial double GammaMixture(double k, double theta, double m, double gamma);

    [Integral("r * (r/ell)**nu * sp.kv(nu, r/ell) * sp.j0(k*r)", Over = "r")]
    [Gives(1.5, 2, 0.75, Value = 0.7898284662541198)]
    [Gives(1, 1, 30, Value = 2.4636579654373423e-06)]
    public static partial double MaternSpectrum(double nu, double ell, double k);

    [Integral("2*np.pi*r*np.exp(-b*((r/re)**(1/n) - 1))", Over = "r", To = "R")]
    [Gives(7.669, 2, 4, 3, Value = 55.551921037487915)]
    [Gives(1.678, 1, 1, 0.25, Value = 0.7988767479668216)]
    public static partial double SersicMass(double b, double re, double n, double R);

    [Integral("4*math.pi*r**2 / ((r/rs) * (1 + r/rs)**2)", Over = "r", To = "R")]
    [Gives(2, 15, Value = 126.43912382600418)]
    [Gives(1, 0.001, Value = 6.27481714150534e-06)]
    public static partial double NfwMass(double rs, double R);

    [Integral("r * (1 - 1/(1 + s*r**(-alpha)))", Over = "r", From = "d")]
    [Gives(2, 3.5, 1, Value = 0.9384802121231138)]
    [Gives(10, 4, 0.5, Value = 2.358906510891761)]
    public static partial double InterferenceLaplace(double s, double alpha, double d);

    [Integral("np.pi*lam*np.exp(-np.pi*lam*v*b - T*v**(alpha/2))", Over = "v")]
    [Gives(0.25, 1.75, 0.125, 3.5, Value = 0.5181984180067875)]
    [Gives(1, 2, 3, 4, Value = 0.44499884736270495)]
    public static partial double Coverage(double lam, double b, double T, double alpha);

    [Integral("np.exp(-y - b**2/(4*y)) / y", Over = "y", From = "u")]
    [Gives(0.125, 0.5, Value = 1.3282162310245833)]
    [Gives(2, 3, Value = 0.020990156779140488)]
    public static partial double TheisLeaky(double u, double b);

    [Integral("mp.exp(1j*k*x) * mp.exp(-c/(2*x)) / mp.power(x, mp.mpf(3)/2)")]
    [Gives(1.5, 0.75, Value = 0.4893320618953543, Imaginary = 0.87452954489962)]
    [Gives(-2, 3, Value = -0.09619820750980906, Imaginary = -0.07973654206979856)]
    public static partial Complex LevyFourier(double k, double c);

    [Integral("sc.exp1(x)**2 * np.exp(-a*x)")]
    [Gives(0.5, Value = 1.2996545078058301)]
    [Gives(3, Value = 1.0316485090495018)]
    public static partial double ExpIntegralSquared(double a);

    [Formula("(m.*x./ms).^m ./ (m.*beta(m, ms)) .* hypergeom([m m+ms], m+1, -m.*x./ms)")]
    [Gives(2, 5, 0.75, Value = 0.41990660910759053)]
    [Gives(3.5, 1.5, 40, Value = 0.9941644792087457)]
    public static partial double FisherCdf(double m, double ms, double x);

    [Formula("meijerG([0], [1], [0 0 k m], [], k*m/snr) / (log(2)*gamma(k)*gamma(m))")]
    [Gives(2, 3, 10, Value = 2.9876560234281455)]
    [Gives(1.5, 0.75, 1000, Value = 8.328595241472463)]
    public static partial double KCapacity(double k, double m, double snr);

    [Integral("qfunc(sqrt(2*x)) .* exp(-(1+q^2)^2*x/(4*q^2*g)) .* besseli(0, (1-q^4)*x/(4*q^2*g))")]
    [Gives(0.5, 10, Value = 0.22453101269932438)]
    [Gives(0.75, 1, Value = 0.1427234157613661)]
    public static partial double HoytErrorRate(double q, double g);

    [Integral("2*besselj(1, x).^2 ./ x", To = "r")]
    [Gives(3.8317, Value = 0.8377848691733143)]
    [Gives(50, Value = 0.9873764274558263)]
    public static partial double EncircledEnergy(double r);

    [Integral("-x.^(k/2-1).*exp(-x/2).*((k/2-1)*log(x) - x/2)")]
    [Gives(3, Value = 2.845477851052717)]
    [Gives(10, Value = -2916.141616102643)]
    public static partial double ChiSquareEntropy(double k);

    [Integral("log(1 + snr*x).^2 .* exp(-x)")]
    [Gives(10, Value = 4.889604606597592)]
    [Gives(0.25, Value = 0.07367067014177239)]
    public static partial double LogSquaredCapacity(double snr);

    [Integral("L*(1 - exp(-x)).^2 .* exp(-x) .* erfc(sqrt(g*x))/2")]
    [Gives(3, 5, Value = 0.003140280808812166)]
    [Gives(3, 1000, Value = 9.325965213116333e-10)]
    public static partial double SelectionCombining(double L, double g);
}
