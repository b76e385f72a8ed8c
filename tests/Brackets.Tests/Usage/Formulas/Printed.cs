namespace Brackets.Tests.Usage.Formulas;

/// <summary>Formulas from the literature, typed as they are printed or as their LaTeX source.</summary>
internal static partial class Printed
{
    [Integral("e^(−p x) J₀(a x) J₁(a x)")]
    [Gives(1.25, 0.75, Value = 0.13981336252457588)]
    [Gives(1.5, 2, Value = 0.11140866945278534)]
    public static partial double LaplaceOfTwoBessels(double p, double a);

    [Integral("x e^(−p² x²) J_ν(a x) J_ν(b x)")]
    [Gives(0.75, 1.25, 1, 2, Value = 0.10248233016420791)]
    [Gives(1, 0, 0.5, 0.25, Value = 0.4628761032052143)]
    public static partial double WebersSecondIntegral(double p, double nu, double a, double b);

    [Integral("cos(x t) / (t² + 1)^(ν + ½)", Over = "t")]
    [Gives(0.75, 2, Value = 0.25011198970906917)]
    [Gives(1, 25, Value = 8.831945182999835e-11)]
    public static partial double Basset(double nu, double x);

    [Integral("k J₀(k r) / (k² + m²)", Over = "k")]
    [Gives(1.5, 0.5, Value = 0.6105824221164641)]
    [Gives(10, 3, Value = 2.1324774964630563e-14)]
    public static partial double SommerfeldIdentity(double r, double m);

    [Integral("e^(−t²) / (t + z)", Over = "t")]
    [Gives(0.125, Value = 1.9746110873568719)]
    [Gives(7, Value = 0.11751605060085098)]
    public static partial double GoodwinStaton(double z);

    [Integral("t^n exp(−t² − x/t)", Over = "t")]
    [Gives(0, 0.5, Value = 0.2987173528367589)]
    [Gives(2, 30, Value = 7.980178533198898e-08)]
    public static partial double Abramowitz(int n, double x);

    [Integral("x K_{5/3}(ξ)", Over = "ξ", From = "x")]
    [Gives(0.25, Value = 0.9157998878007424)]
    [Gives(12, Value = 2.822107083400769e-05)]
    public static partial double SynchrotronKernel(double x);

    [Integral("(K + 1)/Ω · e^(−K − (K + 1)x/Ω) I₀(2√(K(K + 1)x/Ω))", To = "y")]
    [Gives(3, 2, 0.5, Value = 0.09386311341649524)]
    [Gives(0.5, 1, 3, Value = 0.9562840284213643)]
    public static partial double RiceOutage(double K, double Ω, double y);

    [Integral("x exp(−(x² + a²)/2) I₀(a x)", From = "b")]
    [Gives(1, 2, Value = 0.26901206003591)]
    [Gives(2.5, 0.5, Value = 0.993784228054392)]
    public static partial double MarcumQ(double a, double b);

    [Formula("G^{3,0}_{1,3}(α β x | ξ² + 1; ξ², α, β) ξ² / (x Γ(α) Γ(β))")]
    [Gives(4.25, 2, 1.125, 0.75, Value = 0.4167900506026565)]
    [Gives(8, 4, 2, 3, Value = 0.01015537422081284)]
    public static partial double MalagaDensity(double alpha, double beta, double xi, double x);

    [Formula("H^{1,0}_{1,1}[|x| / t^(β/2) | (1 − β/2, β/2); (0, 1)] / (2 t^(β/2))")]
    [Gives(0.75, -1.5, 2, Value = 0.13972353877270682)]
    [Gives(1.25, 1, 0.75, Value = 0.28026508330031347)]
    public static partial double FractionalGreen(double beta, double x, double t);

    [Formula("ρ^(l + 1) e^(−i ρ) ₁F₁(l + 1 − i η; 2l + 2; 2 i ρ)")]
    [Gives(1, 0.5, 3, Value = 7.558584218188762)]
    [Gives(0, -2, 12, Value = -0.11805663592817248)]
    public static partial double CoulombWave(int l, double eta, double rho);

    [MellinBarnes("Γ(s) Γ(γ − s) / (Γ(γ) Γ(β − α s)) · x^(−s)")]
    [Gives(0.625, 1.25, 2.5, 3, Value = -0.0015281110081384584)]
    [Gives(0.875, 1, 2, 40, Value = -0.00014404034419286115)]
    public static partial double Prabhakar(double alpha, double beta, double gamma, double x);

    [Integral("x³ e^(−x) / (1 + a x)²")]
    [Gives(0.01, Value = 5.553350089585981)]
    [Gives(5, Value = 0.030045945584293066)]
    public static partial double Debye(double a);

    [Integral(
        @"\log_2(1+\gamma) \frac{k}{\lambda} \left(\frac{\gamma}{\lambda}\right)^{k-1} e^{-(\gamma/\lambda)^k}",
        Over = "gamma")]
    [Gives(1.5, 10, Value = 3.0370596201551474)]
    [Gives(2, 0.5, Value = 0.5111986873600024)]
    public static partial double WeibullCapacity(double k, double lambda);

    [Integral(
        @"\frac{m^m \gamma^{m-1}}{\bar{\gamma}^m \Gamma(m)} e^{-m\gamma/\bar{\gamma}} Q\left(\sqrt{2\gamma}\right)",
        Over = "gamma")]
    [Gives(2.5, 10, Value = 0.003283135913781503)]
    [Gives(1, 1000, Value = 0.0002498126561134042)]
    public static partial double NakagamiErrorRate(double m, double gammaBar);

    [Formula(@"\frac{1}{\Gamma(m_1)\Gamma(m_2)} G^{2,1}_{1,3}\left[m_1m_2x \middle| {1 \atop m_1, m_2, 0}\right]")]
    [Gives(2, 3, 0.25, Value = 0.17055675267551404)]
    [Gives(1.5, 1.5, 4, Value = 0.9637083125548187)]
    public static partial double DoubleNakagamiCdf(double m1, double m2, double x);

    [Formula(
        @"\gamma^{\mu-1} e^{-\mu(1+\kappa)\gamma} {}_1F_1\left(m; \mu; \frac{\mu^2\kappa(1+\kappa)}{\mu\kappa+m}\gamma\right)")]
    [Gives(4, 1.5, 2.25, 0.75, Value = 0.5156783070308246)]
    [Gives(10, 3, 0.5, 30, Value = 3.0741767240269107e-12)]
    public static partial double KappaMuShadowed(double kappa, double mu, double m, double gamma);

    [Integral(@"t^{\nu-1} e^{-t^{\rho} - \frac{x}{t}}", Over = "t")]
    [Gives(1.75, -0.5, 2, Value = 0.054653284542814276)]
    [Gives(3, 2, 0.125, Value = 0.3621301030771596)]
    public static partial double Kraetzel(double rho, double nu, double x);

    [Integral(@"x^{\mu-1} e^{-\alpha x^2} K_\nu(\beta x)")]
    [Gives(2.5, 0.75, 1, 2, Value = 0.16593663397197742)]
    [Gives(1, 3, 0, 0.25, Value = 1.5560718812244807)]
    public static partial double GaussianTimesK(double mu, double alpha, double nu, double beta);

    [Integral(@"\gamma^2 \sqrt{\gamma^2-1}\, e^{-\gamma/\theta}", Over = "gamma", From = "1")]
    [Gives(0.125, Value = 2.810769873378447e-05)]
    [Gives(4, Value = 1527.8384021429147)]
    public static partial double JuettnerEnergy(double theta);

    [Integral(@"\left(1+\frac{x^2}{\nu}\right)^{-\frac{\nu+1}{2}}", From = "t")]
    [Gives(3, 2, Value = 0.1895320148950098)]
    [Gives(7.5, 40, Value = 6.632608196795285e-10)]
    public static partial double StudentTail(double nu, double t);

    [Integral(@"x^{a-1} e^{-bx} \ln^2(x)")]
    [Gives(2.5, 3, Value = 0.05515244241638292)]
    [Gives(1, 1, Value = 1.978111990655945)]
    public static partial double LogGammaMoment(double a, double b);
}
