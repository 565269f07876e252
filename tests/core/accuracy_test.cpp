#include "core/report/ensemble_output.h"
#include "core/solve/dense_solution.h"
#include "core/solve/ensemble.h"
#include "tests/support/fixtures.h"

#include <cmath>
#include <numbers>

namespace episiam::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using Method = SolverOptions::Method;

const std::string lockdownModel = R"(
parameter beta = 0.5
compartment S = 999900
compartment I = 100 infected
compartment R = 0
flow S -> I = beta * S * I / 1e6
flow I -> R = 0.25 * I
)";

DenseSolution solvedDensely(const std::string& text, double end, const SolverOptions& options = {}) {
    const CompiledModel model = compiled(text);
    return must(DenseSolution::solve(model, must(model.values()), end, options));
}

/// The first column's last value, or its peak, in one member of an ensemble.
double memberOfEnsemble(const std::string& text, std::size_t column, double end, bool peak,
                        std::size_t alone) {
    Ensemble ensemble{compiled(text), {}, must(Schedule::regular(end, end)), {column}};
    ensemble.peaks = peak;
    double value = 0;
    const EnsembleCounts counts = must(ensemble.run(
        0, 1, [](std::size_t, std::span<double>) {},
        [&](const Ensemble::Member& member) { value = member.curves[0].back(); }, {}));
    EXPECT_EQ(counts.alone, alone);
    return value;
}

TEST(Troughs, TheWaveAfterAYearsLockdownComesOnTime) {
    for (const Method method : {Method::Automatic, Method::Stiff}) {
        const DenseCurve::Point peak =
            solvedDensely(lockdownModel + "during 10 to 375: beta = 0.05", 900, {.method = method})
                .output(1)
                .peak(400, 900);
        EXPECT_NEAR(peak.time, 695, 0.6);
        EXPECT_THAT(peak.value, isCloseTo(152081, 1e-3));
    }
}

TEST(Troughs, SlowWaningBringsTheSecondWaveOnTime) {
    const std::string model = "compartment S = 999990\ncompartment I = 10\ncompartment R = 0\n"
                              "flow S -> I = S * I / 1e6\nflow I -> R = I / 3\nflow R -> S = R / 3650";
    for (const Method method : {Method::Automatic, Method::Stiff}) {
        const DenseCurve::Point peak =
            solvedDensely(model, 3650, {.method = method}).output(1).peak(400, 3650);
        EXPECT_NEAR(peak.time, 2705, 0.6);
        EXPECT_THAT(peak.value, isCloseTo(48923, 1e-3));
    }
}

TEST(Troughs, WhatFallsByAHundredOrdersComesBackToWhereItWas) {
    const std::string model =
        "parameter b = 0\ncompartment x = 7\nflow -> x = b * x\nflow x -> = x\nat 230: b = 2";
    EXPECT_THAT(lastOf(solved(compiled(model), 460), 0), isCloseTo(7, 1e-3));
    EXPECT_THAT(memberOfEnsemble(model, 0, 460, false, 0), isCloseTo(7, 1e-3));
}

TEST(Troughs, OneTooDeepForDoublesIsReported) {
    const std::string model =
        "parameter b = 0\ncompartment x = 7\nflow -> x = b * x\nflow x -> = x\nat 900: b = 2";
    EXPECT_THAT(codesOf(solved(compiled(model), 1100).report.warnings), testing::Contains("trough-too-deep"));
}

TEST(Troughs, AnImportRefillsAChainFromTheDeep) {
    std::string model = "compartment x0 = 1\nflow -> x0 = if(t > 300, 1, 0) + 1e-9 * x9\nflow x9 -> = x9\n";
    for (int i = 1; i < 10; ++i) {
        const std::string from = 'x' + std::to_string(i - 1);
        const std::string to = 'x' + std::to_string(i);
        model.append("compartment ")
            .append(to)
            .append(" = 0\nflow ")
            .append(from)
            .append(" -> ")
            .append(to)
            .append(" = ")
            .append(from)
            .append("\n");
    }
    const Trajectory run = solved(compiled(model), 400);
    EXPECT_THAT(run.report.warnings, IsEmpty());
    EXPECT_THAT(lastOf(run, 9), isCloseTo(1, 1e-6));
}

TEST(EmptyCompartments, AFixedCapacityStopsWithItsLastPatient) {
    const Trajectory run = solved(
        compiled("compartment S = 9990\ncompartment I = 10\ncompartment R = 0\n"
                 "flow S -> I = 0.3 * S * I / 10000\nflow I -> R = 0.1 * I\nflow I -> R = if(I > 0, 3, 0)"),
        300);
    EXPECT_THAT(run.report.warnings, IsEmpty());
    EXPECT_THAT(lastOf(run, 0), isCloseTo(9980.32, 1e-6));
    EXPECT_EQ(lastOf(run, 1), 0);
}

TEST(EmptyCompartments, OutflowsShareWhatComesInAndResumeWhenThereIsMore) {
    const std::string model =
        "compartment S = 70\ncompartment A = 0\ncompartment B = 0\n"
        "flow -> S = if(t < 20, 3, 12)\nflow a: S -> A = 6\nflow S -> B = 4\nobserve rate = a";
    const Trajectory run = solved(compiled(model), 30);
    EXPECT_THAT(codesOf(run.report.warnings), ElementsAre("emptied"));
    EXPECT_EQ(run.values(15, 0), 0);
    EXPECT_NEAR(run.values(15, 3), 1.8, 1e-9);
    EXPECT_NEAR(lastOf(run, 0), 20, 1e-7);
    EXPECT_NEAR(lastOf(run, 1), 60 + 18 + 60, 1e-7);
    EXPECT_NEAR(lastOf(run, 2), 40 + 12 + 40, 1e-7);
}

TEST(EmptyCompartments, ASecondDoseCannotOutrunTheFirst) {
    const std::string model =
        "compartment V2 = 0\ncompartment V1 = 0\ncompartment S = 100\nflow V1 -> V2 = 20\nflow S -> V1 = 10";
    const Trajectory run = solved(compiled(model), 30);
    EXPECT_NEAR(run.values(5, 0), 50, 1e-7);
    EXPECT_NEAR(lastOf(run, 0), 100, 1e-7);
    EXPECT_NEAR(memberOfEnsemble(model, 0, 30, false, 1), 100, 1e-7);
}

TEST(EmptyCompartments, AnEnsembleCountsTheRunsThatEmptyOne) {
    const CompiledModel model = compiled("parameter a = 1 in [0, 4]\ncompartment x = 10\nflow x -> = a");
    const Ensemble ensemble{model, {"a"}, must(Schedule::regular(10, 1)), {0}};
    const Fan fan = must(fanOf(ensemble, 0, 40, latinDraw(must(priorsOf(model, {})), 40, 1)));
    // It is empty by t = 10 when a is above 1: three quarters of the range.
    EXPECT_EQ(fan.counts.emptied, 30U);
    EXPECT_EQ(fan.curve(0, 0.025).back(), 0);
    EXPECT_TRUE(describeCounts(fan.counts).warnings.at(0).endsWith("its source is empty: 30."));
}

TEST(EmptyCompartments, ASignedOneGoesBelowZeroWithAWarning) {
    const Trajectory run = solved(compiled("compartment x = 10 signed\nflow x -> = 1"), 30);
    EXPECT_NEAR(lastOf(run, 0), -20, 1e-9);
    EXPECT_THAT(codesOf(run.report.warnings), ElementsAre("negative-population"));
}

TEST(Pulses, NoneIsSteppedOverHoweverNarrow) {
    const double rootPi = std::sqrt(std::numbers::pi);
    const std::vector<std::pair<std::string, double>> areas{
        {"exp(-((t - 203) / 0.5)^2)", 0.5 * rootPi},
        {"exp(-((t - 5000.3) / 0.001)^2)", 0.001 * rootPi},
        {"1 / (1 + exp(-40 * (t - 1000))) - 1 / (1 + exp(-40 * (t - 1001)))", 1},
        {"tanh(30 * (t - 777)) - tanh(30 * (t - 778))", 2},
        {"1e-3 * sin(t * 6.283185307179586 / 365) + exp(-((t - 3001) / 0.2)^2)", 0.2 * rootPi},
        // Twenty yearly pulses, each the integral of a von Mises density.
        {"exp(1e5 * (cos(6.283185307179586 * (t - 100) / 365) - 1))",
         20 * 365 / std::sqrt(2e5 * std::numbers::pi)}};
    for (const auto& [pulse, area] : areas) {
        const std::string model = "compartment x = 100\nflow -> x = " + pulse;
        for (const Method method : {Method::Automatic, Method::Stiff})
            EXPECT_THAT(lastOf(solved(compiled(model), 7300, 7300, {.method = method}), 0) - 100,
                        isCloseTo(area, 2e-3))
                << pulse;
        EXPECT_THAT(memberOfEnsemble(model, 0, 7300, false, 0) - 100, isCloseTo(area, 2e-3)) << pulse;
    }
}

TEST(Pulses, AFractionalRunFindsOneOrSaysThatItHasNotSettled) {
    const auto runWith = [](const char* width) {
        return solved(compiled(std::string("order 0.9\ncompartment x = 1\nflow -> x = exp(-((t - 203.3) / ") +
                               width + ")^2)"),
                      2000, 1000);
    };
    // Long after it, a pulse of area A leaves A t^(order - 1) / Gamma(order).
    const double left = 0.02 * std::sqrt(std::numbers::pi) * std::pow(2000 - 203.3, -0.1) / std::tgamma(0.9);
    EXPECT_THAT(lastOf(runWith("0.02"), 0) - 1, isCloseTo(left, 0.02));
    EXPECT_THAT(codesOf(runWith("1e-6").report.warnings), ElementsAre("fractional-unsettled"));
}

TEST(DenseSolution, FindsThePeakOfSirInItsClosedForm) {
    const double peak = 1e6 - 5e5 * (1 + std::log(999900 / 5e5));
    for (const double end : {100.0, 1e5}) {
        EXPECT_THAT(solvedDensely(lockdownModel, end).output(1).peak().value, isCloseTo(peak, 1e-7));
        EXPECT_THAT(memberOfEnsemble(lockdownModel, 1, std::min(end, 400.0), true, 0), isCloseTo(peak, 2e-5));
    }
}

TEST(DenseSolution, FindsCrossingsCountsAndJumps) {
    const DenseSolution run = solvedDensely(
        "compartment x = 100\nflow f: x -> = 0.5 * x\nobserve c = incidence(f)\nat 3.25: x = 200", 10);
    EXPECT_NEAR(run.output(0).timeAbove(50, 0, 10), 2 * std::log(2) + 2 * std::log(4), 1e-7);
    EXPECT_EQ(run.output(0).peak().time, 3.25);
    EXPECT_EQ(run.output(0).peak().value, 200);
    const DenseCurve::Point busiest = run.output(1, 2).peak();
    EXPECT_NEAR(busiest.time, 5.25, 1e-6);
    EXPECT_THAT(busiest.value, isCloseTo(200 * (1 - std::exp(-1)), 1e-7));
}

} // namespace
} // namespace episiam::test
