#include "core/control/controller.h"
#include "core/control/linear_mpc.h"
#include "core/control/plan.h"
#include "core/control/plant.h"
#include "core/control/scenarios.h"
#include "expect.h"
#include "models.h"

using namespace episiam;

namespace {

void plans(const CompiledModel& model, const PlantState& start) {
    const PlanOptions options{PlanOptions::Method::WholeHorizon,
                              0,
                              56,
                              14,
                              {PlanInput{"u", 1, Range{0, 1}, {}, {}}},
                              {Level{"I", 100}},
                              {},
                              {},
                              0,
                              {}};
    const Plan plan = must(makePlan(model, options));
    EXPECT(plan.feasible() && plan.moves.times.size() == 4 &&
           near(plan.outcome.values.column(1).back(), 100, 0.01));
    EXPECT(near(must(replay(model, plan.options, plan.moves)).effort, plan.outcome.effort));
    EXPECT(must(replay(model, plan.options, Moves{{"u"}, {0}, Matrix(1, 1)})).breach->excess > 500);
    const std::vector<PlanTrial> trials = must(tryPlan(model, plan));
    EXPECT(trials.size() == 4 && checksPerMove(model.model(), 14) >= 1);

    const Plant plant(model, plan.options, start);
    const Decision decision = decideNonlinear(plant, Outlook{start, std::vector(4, 0.5), 56, {0}, 200}, {});
    const Plant::Course course = plant.run(start, decision.levels, 56, false);
    EXPECT(decision.converged && near(course.end.state[1], 100, 0.01));

    const std::vector<Scenario> scenarios{{"As it is", sisText}, {"Planned", withMoves(sisText, plan.moves)}};
    const auto summaries =
        must(compareScenarios(scenarios, ScenarioQuestion{"I", 200, 56, {}, SharedUncertainty{}}));
    EXPECT(near(summaries[1].measures[ScenarioSummary::Peak].value, 100, 0.01));
    EXPECT(summaries[1].measures[ScenarioSummary::CasesAverted].value > 0);
}

void linearControl(const CompiledModel& model, const PlantState& start) {
    Matrix one(1, 1);
    one(0, 0) = 1;
    const DiscreteSystem system = discretize(Matrix(1, 1), one, 3);
    EXPECT(near(system.a(0, 0), 1) && near(system.b(0, 0), 3));
    std::vector<double> x{0};
    EXPECT(solveBoxQp(one, std::vector{-5.0}, {{0, 2}}, x) && x[0] == 2);

    const Plan plan = must(
        makePlan(model, {.method = PlanOptions::Method::LinearMpc, .targets = {{"I", 300}}, .horizon = 4}));
    const Plant plant(model, plan.options, start);
    const LinearMpc controller = must(LinearMpc::create(plant, start, {}));
    std::vector<double> levels(4);
    EXPECT(controller.decide(start, plant.levelsOf(start), levels) &&
           near(levels[0], plan.moves.levels(0, 0), 1e-4));
}

} // namespace

int main() {
    const CompiledModel model = must(CompiledModel::fromText(sisText));
    const Values values = must(model.values());
    const PlantState start{0, values.parameters, values.initial};
    plans(model, start);
    linearControl(model, start);
    return failures;
}
