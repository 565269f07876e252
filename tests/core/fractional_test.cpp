#include "core/infer/fit.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

const std::string relaxation =
    "parameter eta = 0.5 in [0.3, 1]\norder eta\ncompartment x = 1\nflow f: x -> = x\n";

/// The scheme with its whole history summed, as Diethelm, Ford and Freed give it, for x' = -x^2 + sin t.
double plainScheme(double order, int steps, double h) {
    const auto slope = [](double t, double x) { return std::sin(t) - x * x; };
    std::vector<double> f{slope(0, 1)};
    double x = 1;
    for (int n = 0; n < steps; ++n) {
        double guess = 0;
        double past = (std::pow(n, order + 1) - (n - order) * std::pow(n + 1, order)) * f[0];
        for (int j = 0; j <= n; ++j) {
            const int m = n - j;
            const double value = f[static_cast<std::size_t>(j)];
            guess += (std::pow(m + 1, order) - std::pow(m, order)) * value;
            past +=
                j == 0
                    ? 0
                    : (std::pow(m + 2, order + 1) - 2 * std::pow(m + 1, order + 1) + std::pow(m, order + 1)) *
                          value;
        }
        guess = 1 + guess * std::pow(h, order) / std::tgamma(order + 1);
        x = 1 + (past + slope((n + 1) * h, guess)) * std::pow(h, order) / std::tgamma(order + 2);
        f.push_back(slope((n + 1) * h, x));
    }
    return x;
}

TEST(Caputo, TheFastHistoryIsThePlainOne) {
    const CompiledModel model =
        compiled("parameter eta = 1\norder eta\ncompartment x = 1\nflow -> x = sin(t) - x^2");
    for (const double order : {0.4, 0.7, 0.95, 0.99999})
        EXPECT_NEAR(lastOf(solved(model, 3, 1, {.fractionalStep = 0.005}, {{"eta", order}}), 0),
                    plainScheme(order, 600, 0.005), 1e-5)
            << order;
}

TEST(Caputo, GivesMittagLefflerValuesAtTheExpectedOrder) {
    const JsonFields expected = referenceValues("fractional").object("mittag_leffler_at_t_5");
    for (const QString& key : expected.keys()) {
        const double order = key.toDouble();
        const auto error = [&](std::optional<double> step) {
            return std::abs(
                lastOf(solved(compiled(relaxation), 5, 1, {.fractionalStep = step}, {{"eta", order}}), 0) -
                *expected.number(key));
        };
        EXPECT_LT(error({}), 1e-5);
        EXPECT_NEAR(std::log2(error(0.05) / error(0.025)), 1 + order, 0.2) << order;
    }
}

TEST(Caputo, MatchesTheReferenceAndMeetsTheOrdinaryModel) {
    const CompiledModel model = libraryModel("fractional");
    const Trajectory run = solved(model, 183, 1, {}, {{"eta", 0.9}});
    const Trajectory nearly = solved(model, 183, 1, {}, {{"eta", 1 - 1e-7}});
    const Trajectory ordinary = solved(model, 183);
    const Columns expected = referenceCurves("fractional-order-0.9.csv");
    for (std::size_t column = 0; column < run.values.columns(); ++column) {
        EXPECT_TRUE(
            followsCurve(run.values.column(column), expected.at(model.model().output(column).name), 1e-3));
        EXPECT_TRUE(followsCurve(nearly.values.column(column), ordinary.values.column(column), 1e-3));
    }
}

TEST(Caputo, EachCompartmentMayHaveItsOwnOrder) {
    const Trajectory run =
        solved(compiled("compartment x = 1 order 0.5\ncompartment y = 1\nflow x -> = x\nflow y -> = y"), 5);
    EXPECT_NEAR(lastOf(run, 0), std::exp(5) * std::erfc(std::sqrt(5)), 1e-5);
    EXPECT_NEAR(lastOf(run, 1), std::exp(-5), 1e-5);
    EXPECT_THAT(codesOf(run.report.warnings), testing::ElementsAre("mixed-orders"));
}

TEST(Caputo, FollowsChangesAndCounters) {
    const Trajectory run = solved(
        compiled(
            "order 0.6\nparameter k = 1\ncompartment x = 0\nflow f: -> x = k\nobserve c = cumulative(f)\nat 1: k = 0, x = x + 2"),
        3);
    const double inflow = (std::pow(3, 0.6) - std::pow(2, 0.6)) / std::tgamma(1.6);
    EXPECT_NEAR(lastOf(run, 0), inflow + 2, 1e-4);
    EXPECT_NEAR(lastOf(run, 1), inflow, 1e-4);
}

TEST(Caputo, AnUnstableStepIsReportedAndNotPlotted) {
    const CompiledModel model = compiled("order 0.7\ncompartment x = 1\nflow x -> = 20 * x");
    const Trajectory run =
        must(simulate(model, must(model.values()), must(Schedule::regular(50, 1)), {.fractionalStep = 0.05}));
    EXPECT_EQ(codeOf(run.report.failure), "unstable-step");
    EXPECT_LE(largestMagnitude(run.values.cells()), 1);
    EXPECT_NEAR(lastOf(solved(model, 50), 0), 1 / (20 * std::pow(50, 0.7) * std::tgamma(0.3)), 2e-5);
}

TEST(Caputo, TheOrderCanBeFittedFromEitherEnd) {
    const CompiledModel model = compiled(relaxation);
    const Trajectory truth = solved(model, 8, 1, {}, {{"eta", 0.73}});
    Series data{.name = "x"};
    for (std::size_t row = 1; row < truth.times.size(); ++row)
        data.samples.push_back(
            {truth.times[row], truth.times[row] - 1, truth.times[row], truth.values(row, 0)});
    for (const double start : {0.5, 1.0})
        EXPECT_NEAR(must(fit(model, must(Comparison::create(model, {{"x", data}})),
                             {.free = {"eta"}, .settings = {{"eta", start}}}))
                        .estimates[0]
                        .value,
                    0.73, 1e-3)
            << start;
}

} // namespace
} // namespace episiam::test
