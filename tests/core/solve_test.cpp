#include "core/solve/stepper.h"
#include "tests/support/fixtures.h"

#include <cmath>
#include <numbers>

namespace episiam::test {
namespace {

using Method = SolverOptions::Method;
using testing::ElementsAre;
using testing::HasSubstr;

void expectReference(const char* name, const QString& file, double end) {
    const CompiledModel model = libraryModel(name);
    const Trajectory run = solved(model, end);
    const Columns expected = referenceCurves(file);
    for (std::size_t i = 0; i < model.model().compartments.size(); ++i)
        EXPECT_TRUE(followsCurve(run.values.column(i), expected.at(model.model().compartments[i].name), 1e-6))
            << name << ' ' << i;
}

TEST(Solver, MatchesTheReferenceTrajectories) {
    expectReference("policy-control", "policy-control.csv", 700);
    expectReference("vaccine-doses", "vaccine-doses.csv", 272);
    expectReference("seir-periods", "seir-weeks-18-40.csv", 22);
}

TEST(Solver, CountsIncidenceOnTheFlow) {
    std::vector<double> expected = referenceCurves("policy-control.csv").at("isolated_to_date");
    std::adjacent_difference(expected.begin(), expected.end(), expected.begin());
    const CompiledModel model = libraryModel("policy-control");
    EXPECT_TRUE(
        followsCurve(solved(model, 700).values.column(must(model.outputNamed("cases"))), expected, 1e-6));
}

/// The errors at the end and in the middle of the last step, for x' = cos(t) x^2, x = 1 / (2 - sin t).
std::pair<double, double> fixedStepErrors(const decltype(&makeRosenbrock) make, int steps) {
    const CompiledModel model = compiled("compartment x = 0.5\nflow f: -> x = cos(t) * x^2");
    const auto exact = [](double t) { return 1 / (2 - std::sin(t)); };
    OdeSystem system(model.dynamics());
    system.hold({});
    const auto stepper = make(system);
    SolutionPoint from(1);
    SolutionPoint to(1);
    to.state = {0.5};
    system(0, to.state, to.slope);
    std::vector<double> scratch(1);
    for (int i = 1; i <= steps; ++i) {
        from = to;
        to.time = 1.0 * i / steps;
        stepper->step(from, to, scratch);
    }
    const double middle = (from.time + to.time) / 2;
    stepper->interpolate(from, to, middle, scratch);
    return {std::abs(to.state[0] - exact(1)), std::abs(scratch[0] - exact(middle))};
}

TEST(Solver, StepsShowTheirOrderOnATimeDependentProblem) {
    for (const auto& [make, order] : {std::pair(&makeDormandPrince, 5), std::pair(&makeRosenbrock, 4)}) {
        const auto coarse = fixedStepErrors(make, 32);
        const auto fine = fixedStepErrors(make, 64);
        EXPECT_NEAR(std::log2(coarse.first / fine.first), order, 0.3);
        EXPECT_GT(std::log2(coarse.second / fine.second), order - 0.5);
    }
}

TEST(Solver, TurnsImplicitOnlyWhileTheModelIsStiff) {
    const SolverStatistics stiff = solved(libraryModel("seir-periods"), 22).report.statistics;
    EXPECT_GT(stiff.stiffSteps, 0);
    EXPECT_LT(stiff.steps, 1000);
    EXPECT_EQ(solved(libraryModel("policy-control"), 365).report.statistics.stiffSteps, 0);
    const Trajectory eased = solved(
        compiled("parameter k = 1e6\ncompartment x = 1\nflow f: -> x = k * (2 + sin(t) - x)\nat 1: k = 0.1"),
        500);
    EXPECT_GT(eased.report.statistics.stiffSteps, 0);
    EXPECT_LT(eased.report.statistics.stiffSteps, eased.report.statistics.steps / 2);
}

TEST(Solver, SolvesALargeStiffChain) {
    std::string text = "compartment x0 = 1\n";
    for (int i = 1; i <= 300; ++i)
        text += QString("compartment x%1 = 0\nflow x%2 -> x%1 = %3 * x%2\n")
                    .arg(i)
                    .arg(i - 1)
                    .arg(i == 1 ? 0.1 : 1e6)
                    .toStdString();
    const Trajectory run = solved(compiled(text), 10);
    EXPECT_GT(run.report.statistics.stiffSteps, 0);
    EXPECT_NEAR(lastOf(run, 300), 1 - std::exp(-0.1 * (10 - 299e-6)), 1e-7);
}

class EitherMethod : public testing::TestWithParam<Method> {
protected:
    static Trajectory run(const std::string& text, double end, double step = 1) {
        return solved(compiled(text), end, step, {.method = GetParam()});
    }
};
INSTANTIATE_TEST_SUITE_P(Solver, EitherMethod, testing::Values(Method::Explicit, Method::Stiff));

TEST_P(EitherMethod, KeepsThePopulationAndMeetsTheFinalSizeRelation) {
    const Trajectory sir = run(must(libraryProject("sir")).modelText, 600);
    EXPECT_NEAR(lastOf(sir, 0) + lastOf(sir, 1) + lastOf(sir, 2), 1e5, 1e-6);
    EXPECT_NEAR(std::log(lastOf(sir, 0) / 99990), -3 * lastOf(sir, 2) / 1e5, 1e-6);
}

TEST_P(EitherMethod, NeverStepsOverAPulse) {
    const std::map<std::string, double> pulses{
        {"if(t >= 100 and t < 107, 1000, 0)", 7000},
        {"if(t > 100, if(t <= 107, 1000, 0), 0)", 7000},
        {"1000 * (abs(t - 200) < 0.0005)", 1},
        {"max(0, 1 - abs(t - 100))", 1},
        {"if(sin(t) > 0.999, 1, 0)", 58 * (std::numbers::pi - 2 * std::asin(0.999))},
        {"exp(-(t - 200)^2)", std::sqrt(std::numbers::pi)},
        {"if(t <= 4, sqrt(4 - t), 0)", 16.0 / 3},
        {"if(sin(t)^2 + cos(t)^2 > 1.5, 1, 2)", 730}};
    for (const auto& [rate, total] : pulses)
        EXPECT_THAT(lastOf(run("compartment x = 0\nflow f: -> x = " + rate, 365), 0), isCloseTo(total, 1e-6))
            << rate;
}

TEST_P(EitherMethod, AppliesChangesAtTheirTimes) {
    const Trajectory result = run("parameter k = 0\nparameter seen = 1\ncompartment x = 0\nflow f: -> x = k\n"
                                  "observe c = seen * incidence(f)\nobserve now = k\n"
                                  "at 3: k = 0, x = x + 100, seen = 0.5\nat 1: k = 10\nat 1: k = k * 2",
                                  4);
    EXPECT_TRUE(followsCurve(result.values.column(0), {0, 0, 20, 140, 140}, 1e-12));
    EXPECT_TRUE(followsCurve(result.values.column(1), {0, 0, 20, 20, 0}, 1e-12));
    EXPECT_THAT(result.values.column(2), ElementsAre(0, 20, 20, 0, 0));
}

TEST_P(EitherMethod, LocatesASwitchOnTheStateWhateverTheGrid) {
    const std::string text = "compartment x = 1\nflow f: -> x = if(x < 10, x, 1)";
    EXPECT_NEAR(lastOf(run(text, 20), 0), 10 + 20 - std::log(10), 1e-6);
    EXPECT_EQ(lastOf(run(text, 20, 0.01), 0), lastOf(run(text, 20, 20), 0));
}

TEST_P(EitherMethod, CrossesAThresholdPastWhichItsBranchIsUndefined) {
    const Trajectory result = run("compartment x = 1\nflow f: x -> = if(x > 0, 1 + sqrt(x), 0)", 5);
    EXPECT_EQ(codeOf(result.report.failure), "no error");
    EXPECT_NEAR(lastOf(result, 0), 0, 1e-8);
}

TEST_P(EitherMethod, SlidesAlongAThreshold) {
    const Trajectory result =
        run("compartment x = 0\ncompartment y = 0\nflow f: -> x = 1\nflow g: x -> y = if(x > 2, 3, 0)", 10);
    EXPECT_NEAR(lastOf(result, 0), 2, 1e-3);
    EXPECT_NEAR(lastOf(result, 1), 8, 1e-3);
    EXPECT_THAT(codesOf(result.report.warnings), ElementsAre("sliding"));
}

TEST_P(EitherMethod, NamesTheFlowAndTimeOfAFault) {
    const auto words = [](const std::optional<Message>& fault) { return fault ? fault->english() : ""; };
    const Trajectory undefined =
        run("compartment x = 1\nflow fine: -> x = 1\nflow root: -> x = sqrt(2.5 - t)", 5);
    EXPECT_THAT(words(undefined.report.failure), HasSubstr("“root” is not a number at t = 2.5"));
    EXPECT_THAT(undefined.times, ElementsAre(0, 1, 2));
    EXPECT_THAT(words(run("compartment x = 0\nflow ratio: -> x = x / x", 5).report.failure),
                HasSubstr("“ratio” is not a number at t = 0"));
    EXPECT_THAT(
        words(run("compartment x = 0.5\nflow fine: -> x = 0\nflow square: -> x = x^2", 5).report.failure),
        HasSubstr("t = 2: the flow “square”"));

    const Trajectory drained = run("compartment S = 70\nflow slow: S -> = 0.01\nflow doses: S -> = 9.99", 10);
    ASSERT_THAT(codesOf(drained.report.warnings), ElementsAre("emptied"));
    EXPECT_THAT(drained.report.warnings[0].english(),
                HasSubstr("“S” is empty at t = 7. While it is, the flow “doses”"));
}

TEST(Solver, StopsWhenAskedAndRefusesBadRequests) {
    const CompiledModel model = libraryModel("sir");
    const Values values = must(model.values());
    const Schedule schedule = must(Schedule::regular(10, 1));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_EQ(codeOf(must(simulate(model, values, schedule, {}, stop.get_token())).report.failure),
              "cancelled");
    EXPECT_EQ(codeOf(simulate(model, values, schedule, {.relativeTolerance = 0})), "relative-tolerance");
    EXPECT_EQ(codeOf(Schedule::regular(1e6, 1e-3)), "too-many-rows");
    EXPECT_EQ(codeOf(Schedule::regular(-1, 1)), "end-range");
    EXPECT_THAT(must(Schedule::regular(0.35, 0.1)).times(), ElementsAre(0, 0.1, 0.2, 0.3, 0.35));
}

} // namespace
} // namespace episiam::test
