#include "core/analysis/analysis.h"
#include "core/analysis/bifurcation.h"
#include "core/analysis/r0_formula.h"
#include "core/expr/token_reader.h"
#include "core/report/findings.h"
#include "core/tasks/portraits.h"
#include "tests/support/fixtures.h"

#include <cmath>
#include <random>

namespace episiam::test {
namespace {

using Kind = Stability::Kind;

const std::map<std::string, std::string> textbook{
    {"host-vector", R"(parameter a = 0.3
parameter b = 0.5
parameter c = 0.4
parameter r = 0.05
parameter g = 0.1
compartment Sh = 990
compartment Ih = 10 infected
compartment Sv = 5000
compartment Iv = 0 infected
flow Sh -> Ih = a * b * Iv * Sh / (Sh + Ih)
flow Ih -> Sh = r * Ih
flow -> Sv = g * (Sv + Iv)
flow Sv -> Iv = a * c * Sv * Ih / (Sh + Ih)
flow Sv -> = g * Sv
flow Iv -> = g * Iv)"},
    {"two groups", R"(parameter b11 = 0.5
parameter b12 = 0.1
parameter b21 = 0.2
parameter b22 = 0.3
parameter g = 0.25
compartment S1 = 1
compartment I1 = 0 infected
compartment S2 = 1
compartment I2 = 0 infected
flow S1 -> I1 = S1 * (b11 * I1 + b12 * I2)
flow S2 -> I2 = S2 * (b21 * I1 + b22 * I2)
flow I1 -> S1 = g * I1
flow I2 -> S2 = g * I2)"},
    {"staged", R"(parameter b1 = 0.2
parameter b2 = 0.4
parameter v1 = 0.3
parameter v2 = 0.2
parameter mu = 0.01
parameter A = 10
compartment S = 1
compartment I1 = 1 infected
compartment I2 = 0 infected
compartment D = 0
flow -> S = A
flow S -> I1 = (b1 * I1 + b2 * I2) * S / 1000
flow I1 -> I2 = v1 * I1
flow I2 -> D = v2 * I2
flow S -> = mu * S
flow I1 -> = mu * I1
flow I2 -> = mu * I2)"},
    {"waning", R"(parameter beta = 0.5
parameter gamma = 0.2
parameter omega = 0.01
compartment S = 900
compartment I = 100 infected
compartment R = 0
flow S -> I = beta * S * I / (S + I + R)
flow I -> R = gamma * I
flow R -> S = omega * R)"},
    // van den Driessche and Watmough (2000): contacts rise with prevalence.
    {"backward", R"(parameter beta = 0.8 in [0.2, 1.5]
parameter nu = 5
compartment S = 0.9
compartment I = 0.1 infected
flow S -> I = beta * (1 + nu * I) * S * I
flow I -> S = I)"},
    {"relapse", R"(parameter beta = 0.5
parameter gamma = 0.2
parameter rho = 0.05
parameter mu = 0.01
compartment S = 1
compartment I = 0 infected
compartment L = 0 infected
flow S -> I = beta * S * I
flow I -> L = gamma * I
flow L -> I = rho * L
flow I -> = mu * I
flow L -> = mu * L)"},
    {"logistic births",
     "parameter K = 500\nparameter beta = 0.001\ncompartment S = 100\ncompartment I = 1 infected\n"
     "flow -> S = 0.1 * S * (1 - S / K)\nflow S -> I = beta * S * I\nflow I -> = 0.2 * I"},
};

Analysis analysisOf(const std::string& name) {
    return must(analyze(textbook.contains(name) ? compiled(textbook.at(name)) : libraryModel(name)));
}

void expectState(const Equilibrium& point, const std::vector<double>& expected, Kind stability,
                 double relative = 1e-8) {
    for (std::size_t i = 0; i < expected.size(); ++i)
        EXPECT_THAT(point.state.at(i), isCloseTo(expected[i], relative)) << "compartment " << i;
    EXPECT_EQ(point.stability.kind, stability);
}

TEST(Equilibria, MatchTheReference) {
    for (const auto& [name, key] : {std::pair("vaccine-doses", "endemic_S_Sv_I_H1_C_H2_R"),
                                    std::pair("policy-control", "endemic_Su_to_R")}) {
        const std::vector<Equilibrium> found = analysisOf(name).equilibria.found;
        ASSERT_EQ(found.size(), 2) << name;
        EXPECT_EQ(found[0].stability.kind, Kind::Unstable);
        EXPECT_FALSE(found[0].endemic);
        expectState(found[1], referenceValues(name).numbers(key), Kind::Stable, 1e-7);
        EXPECT_TRUE(std::isnan(found[1].state.back())) << "the dead only accumulate";
    }
}

TEST(Equilibria, OfTheLogisticModels) {
    const std::vector<Equilibrium> removal = analysisOf("logistic-removal").equilibria.found;
    ASSERT_EQ(removal.size(), 2);
    expectState(removal[0], {19}, Kind::Unstable);
    expectState(removal[1], {3981}, Kind::Stable);
    const std::vector<Equilibrium> plain = analysisOf("logistic").equilibria.found;
    ASSERT_EQ(plain.size(), 2);
    expectState(plain[0], {0}, Kind::Unstable);
    expectState(plain[1], {4000}, Kind::Stable);
}

TEST(Equilibria, OfTextbookModelsMatchTheirClosedForms) {
    const double squared = 5 * 0.09 * 0.2 / 0.005;
    const double hosts = (squared - 1) / (squared + 0.12 / 0.1);
    const double vectors = 0.12 * hosts / (0.12 * hosts + 0.1);
    expectState(analysisOf("host-vector").equilibria.found.at(1),
                {1000 * (1 - hosts), 1000 * hosts, 5000 * (1 - vectors), 5000 * vectors}, Kind::Stable);

    const double r0 = 0.2 / 0.31 + 0.4 * 0.3 / 0.31 / 0.21;
    const double first = 10 * (1 - 1 / r0) / 0.31;
    expectState(analysisOf("staged").equilibria.found.at(1), {1000 / r0, first, first * 0.3 / 0.21},
                Kind::Stable);

    const std::vector<Equilibrium> waning = analysisOf("waning").equilibria.found;
    ASSERT_EQ(waning.size(), 2);
    expectState(waning[1], {400, 600 * 0.01 / 0.21, 600 * 0.2 / 0.21}, Kind::Stable);
    EXPECT_EQ(waning[1].stability.eigenvalues.size(), 2);

    const std::vector<double> groups = analysisOf("two groups").equilibria.found.at(1).state;
    EXPECT_NEAR((1 - groups[1]) * (0.5 * groups[1] + 0.1 * groups[3]), 0.25 * groups[1], 1e-12);
    EXPECT_GT(groups[1], 0.5);
}

TEST(Equilibria, ABackwardBifurcationHasTwoEndemicStatesBelowTheThreshold) {
    const std::vector<Equilibrium> found = analysisOf("backward").equilibria.found;
    ASSERT_EQ(found.size(), 3);
    EXPECT_EQ(found[0].stability.kind, Kind::Stable);
    const double root = std::sqrt(16 - 20 * 0.25) / 10;
    expectState(found[1], {0.6 + root, 0.4 - root}, Kind::Unstable);
    expectState(found[2], {0.6 - root, 0.4 + root}, Kind::Stable);
}

TEST(Equilibria, AClosedEpidemicHasOnlyItsLineOfDiseaseFreeStates) {
    for (const char* name : {"sir", "seir", "dengue", "thailand-2021", "seir-periods", "fractional"}) {
        const Equilibria result = analysisOf(name).equilibria;
        ASSERT_EQ(result.found.size(), 1) << name;
        EXPECT_FALSE(result.found[0].endemic) << name;
        EXPECT_THAT(codesOf(result.notes), testing::Contains("search-incomplete"));
    }
}

TEST(Stability, RouthHurwitzAgreesWithTheEigenvalues) {
    EXPECT_THAT(hurwitzDeterminants(characteristicPolynomial({-1, -2, -3})),
                testing::Pointwise(testing::DoubleNear(1e-9), {6, 60, 360}));
    std::mt19937 random(6);
    int stable = 0;
    for (int trial = 0; trial < 200; ++trial) {
        Matrix jacobian(5, 5);
        for (std::size_t i = 0; i < 25; ++i)
            jacobian(i / 5, i % 5) = static_cast<double>(random()) / 0x1p31 - (i % 6 == 0 ? 2 : 1);
        const Stability result = stabilityOf(jacobian);
        EXPECT_EQ(std::ranges::min(hurwitzDeterminants(characteristicPolynomial(result.eigenvalues))) > 0,
                  result.kind == Kind::Stable);
        stable += result.kind == Kind::Stable ? 1 : 0;
    }
    EXPECT_THAT(stable, testing::AllOf(testing::Gt(30), testing::Lt(170)));
}

TEST(Stability, AFractionalOrderSteadiesASpiral) {
    Matrix spiral(2, 2);
    spiral(0, 0) = spiral(1, 1) = spiral(0, 1) = 1;
    spiral(1, 0) = -1;
    EXPECT_EQ(stabilityOf(spiral, 0.51).kind, Kind::Unstable);
    EXPECT_EQ(stabilityOf(spiral, 0.49).kind, Kind::Stable);
}

TEST(Invasion, ElasticitiesMatchTheReference) {
    const Analysis analysis = analysisOf("vaccine-doses");
    const JsonFields expected = referenceValues("vaccine-doses").object("r0_elasticity");
    for (std::size_t i = 0; i < analysis.values.parameters.size(); ++i) {
        const QString name = qs(analysis.model.model().parameters[i].name).replace("lambda", "lam");
        EXPECT_NEAR(analysis.invasion->elasticities.at(i), expected.number(name).value_or(0), 1e-7)
            << name.toStdString();
    }
}

TEST(Invasion, GrowthHerdImmunityAndRtOfSir) {
    const Analysis analysis = analysisOf("sir");
    EXPECT_NEAR(analysis.invasion->growthRate, 0.2, 1e-12);
    EXPECT_NEAR(analysis.invasion->doublingTime(), std::log(2) / 0.2, 1e-10);
    EXPECT_NEAR(analysis.invasion->herdImmunity(), 2.0 / 3, 1e-12);
    EXPECT_NEAR(analysis.invasion->matrices->generation(0, 0), 3, 1e-12);
    const Trajectory run = solved(analysis.model, 160, 10);
    std::vector<double> expected = run.values.column(0);
    for (double& susceptible : expected)
        susceptible *= 3 / 1e5;
    EXPECT_TRUE(
        followsCurve(effectiveReproduction(analysis.model, analysis.values, run.times), expected, 1e-9));
}

TEST(R0Formula, ReadsAsTheTextbooksWriteIt) {
    const auto formula = [](const char* name) { return toText(analysisOf(name).invasion->formula.value()); };
    EXPECT_EQ(formula("sir"), "beta / gamma");
    EXPECT_EQ(formula("seir"), "beta * (1 - u) / gamma");
    EXPECT_EQ(formula("seirs"), "beta * sigma / ((sigma + mu) * (gamma + mu))");
    EXPECT_EQ(formula("seir-periods"), "215320 * beta / alpha");
    EXPECT_EQ(formula("logistic births"), "5 * beta * S");
}

TEST(R0Formula, EvaluatesToTheNumericalR0OverRandomParameters) {
    std::vector<std::string> names{"sir",           "seir",          "seirs",
                                   "dengue",        "thailand-2021", "seir-periods",
                                   "vaccine-doses", "fractional",    "policy-control"};
    for (const auto& entry : textbook)
        names.push_back(entry.first);
    std::mt19937 random(7);
    for (const std::string& name : names) {
        const Analysis analysis = analysisOf(name);
        ASSERT_TRUE(analysis.invasion->formula) << name;
        const Expr formula = must(parseFormula(toText(*analysis.invasion->formula)));
        const FlowField field(analysis.model);
        for (int trial = 0; trial < 20; ++trial) {
            Settings settings;
            for (const Parameter& item : analysis.model.model().parameters) {
                const double usual = analysis.model.valueOf(item.name, analysis.values);
                settings[item.name] =
                    (usual == 0 ? 0.5 : usual) * (0.1 + 0.9 * static_cast<double>(random()) / 0x1p32);
            }
            const Values values = must(analysis.model.values(settings));
            const Reproduction numeric = must(reproductionNumber(field, values));
            ASSERT_THAT(evaluateFormula(formula, analysis.model.model(), values.parameters,
                                        numeric.diseaseFree.state),
                        isCloseTo(numeric.r0, 1e-8))
                << name;
        }
    }
    EXPECT_NEAR(analysisOf("two groups").invasion->reproduction.r0, (0.8 + std::sqrt(0.04 + 0.08)) / 0.5,
                1e-12);
    EXPECT_NEAR(analysisOf("relapse").invasion->reproduction.r0, 0.5 * 0.06 / (0.21 * 0.06 - 0.01), 1e-10);
}

TEST(Bifurcation, FollowsABranchRoundItsFold) {
    const std::vector<Branch> branches =
        must(traceBranches(FlowField(compiled(textbook.at("backward"))), "beta", {0.2, 1.5}));
    ASSERT_EQ(branches.size(), 2);
    for (const BranchPoint& point : branches[1]) {
        const double infected = point.state[1];
        EXPECT_NEAR(point.parameter * (1 + 5 * infected) * (1 - infected), 1, 1e-7);
        EXPECT_TRUE(point.stable == (infected > 0.4) || std::abs(infected - 0.4) < 1e-6) << infected;
    }
    EXPECT_NEAR(std::ranges::min(branches[1], {}, &BranchPoint::parameter).parameter, 1 / 1.8, 1e-3);
    EXPECT_NEAR(
        std::ranges::min(branches[1], {}, [](const BranchPoint& point) { return point.state[1]; }).parameter,
        1, 1e-3);

    const std::vector<Branch> removal =
        must(traceBranches(FlowField(libraryModel("logistic-removal")), "R", {0, 150'000}));
    ASSERT_EQ(removal.size(), 1);
    EXPECT_THAT(std::ranges::max(removal[0], {}, &BranchPoint::parameter).parameter,
                isCloseTo(0.03 * 4000 * 4000 / 4, 1e-3));
    EXPECT_EQ(must(traceBranches(FlowField(libraryModel("vaccine-doses")), "beta", {0, 5})).size(), 2);
    EXPECT_EQ(must(traceBranches(FlowField(libraryModel("policy-control")), "beta", {0, 2})).size(), 2);
}

TEST(Bifurcation, TheDiseaseFreeBranchLosesItsStabilityWhereR0IsOne) {
    const std::vector<Branch> branches =
        must(traceBranches(FlowField(compiled(textbook.at("backward"))), "beta", {0.2, 1.5}));
    EXPECT_NEAR(std::ranges::find(branches.at(0), false, &BranchPoint::stable)->parameter, 1, 1e-6);
}

TEST(Portraits, TheContourLiesWhereR0IsOne) {
    const Figure::Curve contour = must(reproductionMap(libraryModel("sir"), "beta", "gamma"))().curves.at(0);
    ASSERT_GT(contour.x.size(), 50);
    for (std::size_t i = 0; i < contour.x.size(); ++i)
        EXPECT_FALSE(std::abs(contour.x[i] - contour.y[i]) > 0.01) << contour.x[i];
}

TEST(Latex, SetsSymbolsFractionsAndUsersText) {
    const auto latex = [](const char* text) { return toLatex(must(parseFormula(text))); };
    EXPECT_EQ(latex("beta_2 * (1 - u) * S * Iicu / N"),
              R"(\frac{\beta_{2} \left(1 - u\right) S I_{\text{icu}}}{N})");
    EXPECT_EQ(latex("-(a + b)^2 * 3 - σ * seed"),
              R"(-{\left(a + b\right)}^{2} \cdot 3 - \sigma \cdot \text{seed})");
    EXPECT_TRUE(toLatex(equationsOf(libraryModel("sir").model()))
                    .contains(R"(\frac{dI}{dt} &= \frac{\beta S I}{N} - \gamma I)"));
    EXPECT_EQ(escapedForLatex("50% \\input{x}"), R"(50\% \textbackslash{}input\{x\})");
}

} // namespace
} // namespace episiam::test
