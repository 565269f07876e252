#include "core/infer/fit.h"
#include "core/numeric/random.h"
#include "tests/support/fixtures.h"

#include <cmath>
#include <map>

namespace episiam::test {
namespace {

const std::string massAction = R"(parameter beta = 6e-10
parameter gamma = 0.2
compartment S = 999999960
compartment I = 40 infected
compartment R = 0
flow infection: S -> I = beta * S * I
flow recovery: I -> R = gamma * I
observe cases = incidence(infection)
)";

const std::string twoRoutes = R"(parameter direct = 3e-8
parameter water = 2e-11
parameter sigma = 0.4
compartment S = 1e7
compartment E = 0 infected
compartment I = 20 infected
compartment W = 5e4 infected
flow infection: S -> E = (direct * I + water * W) * S
flow E -> I = sigma * E
flow I -> = 0.1 * I
flow W -> = 0.05 * W
)";

/// The model's own curve at `rows` times, with 2% of noise.
Comparison noisyCurveOf(const CompiledModel& model, const char* output, double end, int rows = 20) {
    const Trajectory run = solved(model, end, end / rows);
    const std::size_t column = must(model.outputNamed(output));
    Series series{.dated = false};
    Random random(5, 0);
    for (std::size_t row = 1; row < run.times.size(); ++row)
        series.samples.push_back({run.times[row], run.times[row - 1], run.times[row],
                                  run.values(row, column) * (1 + 0.02 * random.normal())});
    return must(Comparison::create(model, {{output, series}}));
}

/// Starts each value so many decades from the truth, and expects the fit that starts at the truth.
void expectFoundFrom(const CompiledModel& model, const Comparison& comparison, FitOptions options,
                     const std::vector<double>& decades) {
    const Fit near = must(fit(model, comparison, {.free = options.free, .loss = options.loss}));
    for (std::size_t j = 0; j < decades.size(); ++j)
        options.settings[options.free[j]] = near.estimates[j].start * std::pow(10, decades[j]);
    const Fit far = must(fit(model, comparison, options));
    EXPECT_TRUE(far.converged() && std::abs(far.aic - near.aic) < 0.01 &&
                codesOf(far.warnings) == codesOf(near.warnings))
        << testing::PrintToString(options.settings) << " ended at " << testing::PrintToString(far.settings())
        << ", R2 " << far.goodness.r2 << ", " << far.verdict().code
        << testing::PrintToString(codesOf(far.warnings));
}

const std::map<std::string, FitOptions> farSearches{
    {"Default", {}},
    {"Logarithmic", {.logarithmic = true}},
    {"LogarithmicFromFourStarts", {.logarithmic = true, .starts = 4}},
    {"NegativeBinomial", {.loss = Loss::NegativeBinomial}},
    {"NelderMead", {.method = FitOptions::Method::NelderMead}},
    {"Bobyqa", {.method = FitOptions::Method::Bobyqa}}};

class FarFit : public testing::TestWithParam<std::string> {
protected:
    static FitOptions freeing(std::vector<std::string> names) {
        FitOptions options = farSearches.at(GetParam());
        options.free = std::move(names);
        return options;
    }
};
INSTANTIATE_TEST_SUITE_P(Fit, FarFit,
                         testing::Values("Default", "Logarithmic", "LogarithmicFromFourStarts",
                                         "NegativeBinomial", "NelderMead", "Bobyqa"),
                         [](const testing::TestParamInfo<std::string>& search) { return search.param; });

TEST_P(FarFit, FindsOneRateFromAboveAndBelow) {
    const CompiledModel model = compiled(massAction);
    for (const double decades : {-11.3, 6.2}) {
        expectFoundFrom(model, noisyCurveOf(model, "I", 12), freeing({"beta"}), {decades});
        expectFoundFrom(model, noisyCurveOf(model, "cases", 80), freeing({"beta"}), {-decades / 2});
    }
}

TEST_P(FarFit, FindsTwoRatesWhicheverWayEachIsOut) {
    const CompiledModel model = compiled(massAction);
    const Comparison comparison = noisyCurveOf(model, "I", 80);
    for (const double beta : {-6.3, 7.2})
        for (const double gamma : {-5.5, 4.4})
            expectFoundFrom(model, comparison, freeing({"beta", "gamma"}), {beta, gamma});
}

TEST_P(FarFit, FindsRatesThatHideOneAnother) {
    const CompiledModel model = compiled(twoRoutes);
    const Comparison comparison = noisyCurveOf(model, "I", 120, 40);
    for (const std::vector<double>& decades :
         {std::vector{6.0, 8.5, 0.0}, {-5.0, -6.0, 0.0}, {5.5, -4.0, 0.0}, {-4.0, 7.0, 0.0}, {0.0, 0.0, 6.0}})
        expectFoundFrom(model, comparison, freeing({"direct", "water", "sigma"}), decades);
}

TEST(Fit, LeavesAPlateauThatOtherRatesMakeLookLikeAFit) {
    // With everybody infected at once, the two other rates still draw a rise and a fall.
    const CompiledModel model = compiled(R"(parameter beta = 1e-6
parameter sigma = 0.3
parameter gamma = 0.05
compartment S = 1e6
compartment E = 0 infected
compartment I = 2000 infected
flow S -> E = beta * S * I
flow E -> I = sigma * E
flow I -> = gamma * I)");
    for (const double end : {40, 150})
        expectFoundFrom(model, noisyCurveOf(model, "I", end, 30), {.free = {"beta", "sigma", "gamma"}},
                        {5.5, 0.1, -0.1});
}

TEST(Fit, FindsATinyRateWithinAWideRange) {
    const CompiledModel model = compiled(massAction);
    Series series{.dated = false};
    for (double day = 0;
         const double count : {40, 60, 89, 133, 198, 296, 441, 658, 981, 1464, 2184, 3258, 4860}) {
        series.samples.push_back({day, day, day, count});
        ++day;
    }
    for (const double start : {0.0, 0.001, 0.1}) {
        const Fit result = must(fit(model, must(Comparison::create(model, {{"I", series}})),
                                    {.free = {"beta"},
                                     .settings = {{"beta", start}},
                                     .logarithmic = true,
                                     .bounds = {{"beta", {0, 0.1}}},
                                     .starts = 8}));
        EXPECT_THAT(result.estimates[0].value, isCloseTo(6e-10, 1e-3));
        EXPECT_FALSE(result.estimates[0].atBound());
    }
}

TEST(Fit, LeavesAStartThatOverflows) {
    const CompiledModel model = compiled("parameter k = 0.1\ncompartment x = 1\nflow -> x = k * x");
    expectFoundFrom(model, noisyCurveOf(model, "x", 30), {.free = {"k"}}, {5});
}

TEST(Fit, DoesNotCallAPlateauConverged) {
    const CompiledModel model = compiled(massAction);
    // The truth lies outside these bounds, and within them everybody is infected at once.
    const Fit result =
        must(fit(model, noisyCurveOf(model, "cases", 12),
                 {.free = {"beta"}, .settings = {{"beta", 0.01}}, .bounds = {{"beta", {1e-3, 1}}}}));
    EXPECT_TRUE(!result.converged() || result.estimates[0].atBound());
    EXPECT_THAT(codesOf(result.warnings), testing::Contains("no-effect"));
}

TEST(Fit, SaysWhenARateRunsOffToInfinity) {
    // The data rises at once, so any fast enough rate fits.
    const CompiledModel truth = compiled("compartment x = 0\nobserve y = t + 0.5");
    const CompiledModel model = compiled("parameter k = 1\ncompartment x = 0\nobserve y = t - 1 / k");
    const Comparison comparison = must(Comparison::create(model, noisyCurveOf(truth, "y", 10).matches()));
    EXPECT_THAT(codesOf(must(fit(model, comparison, {.free = {"k"}})).warnings),
                testing::Contains(testing::AnyOf("on-plateau", "no-effect")));
}

TEST(Fit, GivesTheSameInAnyUnitOfTimeAndOfPeople) {
    const auto inUnits = [](double time, double people) {
        const CompiledModel model = compiled(
            QString("parameter beta = 5e-7 * %1 / %2\nparameter gamma = 0.2 * %1\nparameter imports = 0\n"
                    "compartment S = 1e6 * %2\ncompartment I = 10 * %2 infected\n"
                    "flow S -> I = beta * S * I + imports\nflow I -> = gamma * I")
                .arg(time)
                .arg(people)
                .toStdString());
        const Fit result = must(fit(model, noisyCurveOf(model, "I", 80 / time),
                                    {.free = {"beta", "gamma", "imports"}, .intervals = true}));
        const std::array units{time / people, time, time * people};
        std::vector<double> numbers;
        for (std::size_t j = 0; j < units.size(); ++j) {
            const Estimate& estimate = result.estimates[j];
            for (const double number : {estimate.value, std::sqrt((*result.covariance)(j, j)),
                                        estimate.interval.value().range.low, estimate.interval->range.high})
                numbers.push_back(number / units.at(j));
        }
        return numbers;
    };
    const std::vector<double> usual = inUnits(1, 1);
    for (const auto& [time, people] : {std::pair(365.25, 1e-6), {1e-5, 1e4}, {1e-5, 1e-6}, {365.25, 1e4}}) {
        const std::vector<double> other = inUnits(time, people);
        for (std::size_t i = 0; i < usual.size(); ++i)
            EXPECT_NEAR(other[i], usual[i], 0.02 * usual[i / 4 * 4 + 1]) << time << ' ' << people << ' ' << i;
    }
}

} // namespace
} // namespace episiam::test
