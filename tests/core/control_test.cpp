#include "core/control/linear_mpc.h"
#include "core/control/scenarios.h"
#include "core/model/printer.h"
#include "core/numeric/random.h"
#include "tests/support/fixtures.h"

#include <numeric>

namespace episiam::test {
namespace {

TEST(BoxQp, MeetsTheOptimalityConditionsAndAgreesWithCoordinateDescent) {
    for (std::uint64_t trial = 0; trial < 40; ++trial) {
        Random random(5, trial);
        const std::size_t size = 1 + trial % 12;
        Matrix root(size + 3, size);
        std::generate_n(root.row(0).data(), root.cells().size(), [&] { return random.normal(); });
        const Matrix h = transposed(root) * root;
        std::vector<double> g(size);
        std::ranges::generate(g, [&] { return 4 * random.normal(); });
        std::vector<double> x(size);
        ASSERT_TRUE(solveBoxQp(h, g, std::vector<Range>(size, {-0.5, 1}), x));
        std::vector<double> other(size);
        for (std::size_t k = 0; k < 2000 * size; ++k)
            other[k % size] = std::clamp(other[k % size] - (dot(h.row(k % size), other) + g[k % size]) /
                                                               h(k % size, k % size),
                                         -0.5, 1.0);
        EXPECT_THAT(x, testing::Pointwise(testing::DoubleNear(1e-7), other));
        for (std::size_t i = 0; i < size; ++i)
            EXPECT_NEAR(std::clamp(x[i] - dot(h.row(i), x) - g[i], -0.5, 1.0), x[i], 1e-9);
    }
}

TEST(Discretize, MatchesAFineIntegrationWhereAIsSingular) {
    Matrix a(2, 2);
    Matrix b(2, 1);
    a(0, 0) = -0.3;
    a(1, 0) = 0.2;
    b(0, 0) = 500;
    b(1, 0) = -2;
    const DiscreteSystem system = discretize(a, b, 7);
    const Trajectory run = solved(
        compiled(
            "compartment x = 3\ncompartment y = 4\nflow -> x = 500 * 0.4 - 0.3 * x\nflow -> y = 0.2 * x - 2 * 0.4"),
        7, 7, {.relativeTolerance = 1e-12});
    for (std::size_t i = 0; i < 2; ++i)
        EXPECT_THAT(dot(system.a.row(i), std::array{3.0, 4.0}) + 0.4 * system.b(i, 0),
                    isCloseTo(lastOf(run, i), 1e-10));
}

TEST(Plant, SlopesAreThoseOfItsOwnPredictions) {
    const CompiledModel model = libraryModel("policy-control");
    const PlanOptions options{.inputs = {{"u_so", 1, Range()}, {"q", 1, Range()}},
                              .limits = {{"Iicu", 1}, {"cases", 1}}};
    PlantState start{0, must(model.values()).parameters, must(model.values()).initial};
    start.state.resize(model.equations().derivatives.size());
    const Plant plant(model, options, start);
    const std::vector levels{0.1, 0.2, 0.3, 0.1, 0.5, 0.4};
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_EQ(plant.run(start, levels, 19, true, stop.get_token()).end.time, 0);
    const Plant::Course course = plant.run(start, levels, 19, true);
    for (std::size_t j = 0; j < levels.size(); ++j) {
        std::vector<double> moved = levels;
        moved[j] += 1e-7;
        const Plant::Course other = plant.run(start, moved, 19, false);
        for (std::size_t k = 0; k < course.values.cells().size(); ++k)
            EXPECT_NEAR(course.slopes(k, j), (other.values.cells()[k] - course.values.cells()[k]) / 1e-7,
                        1e-4);
    }
}

TEST(Planner, FindsTheLeastDistancingAndSaysWhenALimitCannotBeMet) {
    const Project project = must(libraryProject("policy-control"));
    const Plan plan = must(makePlan(compiled(project.modelText), project.plan));
    EXPECT_TRUE(plan.feasible() && plan.converged);
    EXPECT_THAT(plan.outcome.effort, isCloseTo(2.020979, 0.002));
    const std::vector<double> icu =
        solved(compiled(withMoves(project.modelText, plan.moves)), 487).values.column(7);
    EXPECT_THAT(largestMagnitude(std::span(icu).subspan(347)), isCloseTo(1920, 0.002));

    PlanOptions early = project.plan;
    early.limitFrom = 300;
    const Plan late = must(makePlan(compiled(project.modelText), early));
    ASSERT_FALSE(late.feasible());
    EXPECT_EQ(late.outcome.breach->time, 300);
    EXPECT_EQ(late.earliest, 291 + 37);
}

TEST(Planner, KeepsToRatesOfChangeAndBudgets) {
    const CompiledModel model = libraryModel("policy-control");
    const Plan plan = must(makePlan(model, {.from = 291,
                                            .inputs = {{"u_so", 1, {}, 0.25}, {"u_v", 0.1, {}, {}, 0.2}},
                                            .limits = {{"Iicu", 1920}},
                                            .limitFrom = 361}));
    EXPECT_TRUE(plan.feasible());
    const std::vector<double> doses = plan.moves.levels.column(1);
    EXPECT_NEAR(7 * std::accumulate(doses.begin(), doses.end(), 0.0), 0.2, 1e-4);
    double last = 0;
    for (const double level : plan.moves.levels.column(0))
        EXPECT_LE(std::abs(level - std::exchange(last, level)), 0.25 + 1e-6);
}

TEST(Planner, PlanningAgainHoldsWhereAFixedPlanFails) {
    const Project project = must(libraryProject("policy-control"));
    const CompiledModel model = compiled(project.modelText);
    const std::vector<PlanTrial> trials = must(tryPlan(model, must(makePlan(model, project.plan))));
    EXPECT_FALSE(trials[0].fixed.breach);
    EXPECT_LT(trials[0].replanned.effort, trials[0].fixed.effort);
    EXPECT_LT(trials[3].replanned.breach.value_or(Breach{}).excess,
              trials[3].fixed.breach.value().excess / 10);
}

TEST(Planner, LinearMpcHoldsATargetNearTheEquilibrium) {
    const CompiledModel model = compiled(
        "control u = 0 in [0, 1]\ncompartment S = 500\ncompartment I = 500 infected\nflow S -> I = 0.2 * (1 - u) * S * I / 1000\nflow I -> S = 0.1 * I");
    const Plan plan = must(makePlan(model, {.method = PlanOptions::Method::LinearMpc,
                                            .to = 210,
                                            .inputs = {{"u", 0}},
                                            .targets = {{"I", 490}}}));
    EXPECT_NEAR(plan.linearPrediction.column(0).back(), 490, 0.01);
    EXPECT_NEAR(plan.outcome.values.column(1).back(), 490, 0.5);
}

TEST(During, TheInterventionThatBeganLaterIsAppliedLater) {
    const CompiledModel model = compiled(
        "start 2021-01-01\nparameter k = 1\ncompartment x = 0\nflow -> x = k\nduring 2 to 3: k = k / 2\nduring 2021-01-02 to 5: k = 10\nat 4: k = k + 1");
    EXPECT_THAT(
        solved(model, 6).values.column(0),
        testing::Pointwise(testing::DoubleNear(1e-9), std::vector{0.0, 1.0, 11.0, 16.0, 26.0, 36.0, 38.0}));
    EXPECT_TRUE(compiled(toText(model.model())).model() == model.model());
    EXPECT_EQ(codeOf(CompiledModel::fromText("parameter k = 1\ncompartment x = 0\nduring 3 to 2: k = 0")),
              "during-span");
    EXPECT_EQ(codeOf(CompiledModel::fromText("compartment x = 0\nduring 1 to 2: x = 0")), "during-formula");
}

TEST(Scenarios, AreComparedOnTheSameDraws) {
    const std::string text =
        "parameter k = 10\nparameter m = 0\ncompartment D = 0\nflow f: -> D = k - m\nobserve cases = 2 * incidence(f)\n";
    const auto found = must(compareScenarios({{"a", text}, {"b", text + "during 0 to 5: m = 4"}},
                                             {"D", 55, 10, {}, {{"k"}, {{0, 20}}, {1}}}));
    using enum ScenarioSummary::Measure;
    EXPECT_NEAR(found[1].measures[Peak].value, 80, 1e-6);
    EXPECT_NEAR(found[1].measures[Peak].interval->high, 80 + 19.6, 1);
    EXPECT_NEAR(found[0].measures[TimeOver].value, 4.5, 1e-9);
    EXPECT_NEAR(found[1].measures[CasesAverted].value, 40, 1e-6);
    EXPECT_NEAR(found[1].measures[DeathsAverted].interval->low, 20, 1e-6);
}

} // namespace
} // namespace episiam::test
