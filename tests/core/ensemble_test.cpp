#include "core/analysis/global_sensitivity.h"
#include "core/infer/back_analysis.h"
#include "tests/support/fixtures.h"

#include <numbers>

namespace episiam::test {
namespace {

const std::string smallSir = R"(parameter beta = 0.5 in [0.2, 1]
parameter gamma = 0.2 in [0.1, 0.4]
parameter n = 2000
compartment S = n - I
compartment I = 1 infected
compartment R = 0
flow infection: S -> I = beta * S * I / n
flow I -> R = gamma * I
observe cases = incidence(infection)
)";

/// Checks every member against a run of its own.
EnsembleCounts expectSameAsAlone(const CompiledModel& model, const std::vector<std::size_t>& columns,
                                 const SolverOptions& solver = {}) {
    const std::vector<Prior> priors = must(priorsOf(model, {}));
    const Ensemble ensemble{model, namesOf(priors), must(Schedule::regular(60, 1)), columns, solver};
    std::size_t visits = 0;
    EnsembleCounts counts =
        must(ensemble.run(0, 37, latinDraw(priors, 37, 3),
                          [&](const Ensemble::Member& member) {
                              Settings settings;
                              for (std::size_t j = 0; j < priors.size(); ++j)
                                  settings[priors[j].name] = member.drawn[j];
                              const Trajectory alone = solved(model, 60, 1, solver, settings);
                              for (std::size_t k = 0; k < columns.size(); ++k)
                                  EXPECT_TRUE(followsCurve({member.curves[k].begin(), member.curves[k].end()},
                                                           alone.values.column(columns[k]), 1e-5))
                                      << member.index;
                              ++visits;
                          },
                          {.threads = 1}));
    EXPECT_EQ(visits, 37 - counts.failed);
    return counts;
}

TEST(Ensemble, EachLaneIsTheRunThatItWouldBeAlone) {
    EXPECT_EQ(expectSameAsAlone(compiled(smallSir), {2, 1}).alone, 0U);
    EXPECT_EQ(
        expectSameAsAlone(
            compiled(smallSir +
                     "flow R -> S = exp(-t / 9) * sqrt(R + 1) / 99\nat 20 * beta: gamma = 0.1, I = I + 5"),
            {1, 3})
            .alone,
        0U);
    EXPECT_EQ(expectSameAsAlone(compiled(smallSir + "when I > 50: beta = 0.1"), {1}).alone, 37U);
    EXPECT_EQ(expectSameAsAlone(compiled(smallSir + "parameter eta = 1 in [0.6, 1]\norder eta"), {1, 3},
                                {.fractionalStep = 0.25})
                  .alone,
              0U);
}

TEST(Ensemble, StiffAndFailingMembersFallBackAndAreCounted) {
    const EnsembleCounts counts = expectSameAsAlone(
        compiled(
            "parameter a = 0 in [-2, 6]\ncompartment x = 1\nflow -> x = 10^a * (cos(t) - x) + sqrt(a + 1)"),
        {0});
    EXPECT_THAT(counts.failed, testing::AnyOf(4U, 5U));
    EXPECT_GT(counts.alone, 15U);
    EXPECT_LT(counts.alone, 30U);
}

TEST(Ensemble, CountsTheMembersThatGoNegative) {
    const auto negativeIn = [](const std::string& lines) {
        const CompiledModel model = compiled("parameter a = 1 in [0, 4]\ncompartment x = 10\n" + lines);
        const Ensemble ensemble{model, {"a"}, must(Schedule::regular(10, 0.1)), {0}};
        return must(fanOf(ensemble, 0, 40, latinDraw(must(priorsOf(model, {})), 40, 1))).counts.negative;
    };
    // This takes more than there is when a is above 1: three quarters of the range.
    EXPECT_EQ(negativeIn("at 5: x = x - 10 * a"), 30U);
    // A flow stops when its compartment is empty.
    EXPECT_EQ(negativeIn("flow x -> = a"), 0U);
    EXPECT_EQ(negativeIn("flow x -> = a * x"), 0U);
}

TEST(Tally, QuantilesAreWithinHalfAPercent) {
    Tally tally;
    for (int i = -1000; i <= 3000; ++i)
        tally.add(i * 1.7e-3);
    for (const double level : {0.025, 0.2, 0.5, 0.975})
        EXPECT_THAT(tally.quantile(level), isCloseTo((4000 * level - 1000) * 1.7e-3, 0.005));
}

TEST(Chance, AnOutbreakFromOneCaseDiesOutWithProbabilityOneOverR0) {
    for (const auto& [chance, people] : {std::pair(Chance::Exact, "2000"), {Chance::Leaping, "1e6"}}) {
        std::string text = smallSir;
        const Ensemble ensemble{compiled(text.replace(text.find("2000"), 4, people)),
                                {},
                                must(Schedule::regular(200, 10)),
                                {0, 1, 2},
                                {},
                                chance};
        const Fan fan = must(fanOf(ensemble, 0, 1500, latinDraw({}, 1, 1)));
        EXPECT_NEAR(static_cast<double>(fan.counts.diedOut) / 1500, 0.4, 0.04);
        // The root of z = 1 - exp(-2.5 z).
        EXPECT_THAT(fan.curve(2, 0.7).back(), isCloseTo(0.89264 * std::stod(people), 0.01));
        for (std::size_t k = 0; k < 3; ++k)
            EXPECT_THAT(fan.curve(k, 1e-9), testing::Each(testing::Ge(0)));
    }
}

TEST(Chance, AModelInSharesIsRefused) {
    const Ensemble ensemble{
        libraryModel("vaccine-doses"), {}, must(Schedule::regular(9, 1)), {0}, {}, Chance::Exact};
    EXPECT_EQ(codeOf(fanOf(ensemble, 0, 5, latinDraw({}, 1, 1))), "needs-people");
}

TEST(Sensitivity, SobolIndicesAreThoseOfTheIshigamiFunction) {
    const CompiledModel model = compiled(
        "parameter a = 0\nparameter b = 0\nparameter c = 0\ncompartment y = sin(a) + 7 * sin(b)^2 + 0.1 * c^4 * sin(a)");
    const Range turn{-std::numbers::pi, std::numbers::pi};
    const SobolIndices found = must(sobolIndices(
        model, {{Response::Kind::Final, "y"}, {{"a", turn}, {"b", turn}, {"c", turn}}, 1, 40'000}));
    constexpr std::array first{0.3139, 0.4424, 0.0};
    constexpr std::array total{0.5576, 0.4424, 0.2437};
    for (std::size_t j = 0; j < 3; ++j) {
        EXPECT_NEAR(found.first[j].value, first.at(j), 0.015);
        EXPECT_NEAR(found.total[j].value, total.at(j), 0.015);
    }
}

TEST(Sensitivity, EachKindOfResponseHasItsKnownIndices) {
    const CompiledModel model = compiled(
        "parameter a = 2 in [1, 3]\nparameter k = 1 in [0.5, 2]\nparameter z = 1 in [0, 2]\ncompartment x = 0\nflow -> x = a^2\nflow x -> = k * x");
    for (const char* text : {"peak:x", "final:x", "equilibrium:x", "time:x"}) {
        const SensitivityOptions options{must(Response::parse(text)), must(priorsOf(model, {})), 40, 200};
        EXPECT_THAT(must(localIndices(model, options)),
                    testing::Pointwise(testing::DoubleNear(1e-4), std::vector{2.0, -1.0, 0.0}))
            << text;
        const std::vector<SensitivityIndex> ranks = must(prcc(model, options)).indices.back();
        EXPECT_TRUE(ranks[0].interval.low > 0.9 && ranks[1].interval.high < -0.8 &&
                    std::abs(ranks[2].value) < 0.2)
            << text;
    }
}

TEST(BackAnalysis, RecoversKnownValuesAndTheOrder) {
    const auto against = [](const CompiledModel& model, const Settings& truth) {
        const Trajectory run = solved(model, 60, 3, {}, truth);
        std::vector<Match> matches{{"I", {.name = "I"}}, {"R", {.name = "R"}}};
        for (std::size_t row = 1; row < run.times.size(); ++row)
            for (std::size_t k = 0; k < 2; ++k)
                matches[k].data.samples.push_back(
                    {run.times[row], run.times[row] - 3, run.times[row], run.values(row, k + 1)});
        return must(Comparison::create(model, matches));
    };
    const CompiledModel model = compiled(smallSir + "parameter eta = 0.8 in [0.5, 1]\norder eta");
    const Comparison comparison = against(model, {{"beta", 0.6}, {"gamma", 0.25}});
    BackAnalysisOptions options{
        must(priorsOf(model, {"beta", "gamma"})), 4000, 0.15, false, 1, {.fractionalStep = 0.25}};
    const BackAnalysis found = must(backAnalysis(model, comparison, options));
    ASSERT_FALSE(found.kept.empty());
    EXPECT_THAT(found.best().values, testing::Pointwise(testing::DoubleNear(0.03), std::vector{0.6, 0.25}));
    // Of 4,000 draws, the best is nearer along the direction that the data fixes best.
    EXPECT_NEAR(found.best().values[0] - found.best().values[1], 0.35, 0.005);
    EXPECT_EQ(std::ranges::min(found.orderSweep, {}, &std::pair<double, double>::second).first, 0.8);

    options.priors = must(priorsOf(model, {}));
    options.samples = 12'000;
    const Posterior posterior = must(sequentialAbc(model, comparison, options));
    EXPECT_THAT((std::vector{posterior.mean(0), posterior.mean(1), posterior.mean(2)}),
                testing::Pointwise(testing::DoubleNear(0.005), std::vector{0.6, 0.25, 0.8}));
    EXPECT_EQ(must(sequentialAbc(model, comparison, options, {.threads = 1})).tolerances,
              posterior.tolerances);
}

} // namespace
} // namespace episiam::test
