#include "core/solve/caputo.h"
#include "core/solve/diagnosis.h"
#include "core/solve/due_changes.h"
#include "core/solve/ensemble.h"
#include "core/solve/integrate.h"
#include "core/solve/lane_code.h"
#include "core/solve/lane_job.h"
#include "core/solve/lanes.h"
#include "core/solve/sensitivities.h"
#include "core/solve/simulate.h"
#include "core/solve/solver_options.h"
#include "core/solve/step_control.h"
#include "core/solve/stepper.h"
#include "core/solve/stochastic.h"
#include "core/solve/switches.h"
#include "expect.h"
#include "models.h"

#include <utility>

using namespace episiam;

namespace {

const std::vector<double> times{0, 2};
const double atTwo = 100 / std::exp(1);

void wholeRuns(const CompiledModel& model, const Values& values) {
    const SolverOptions stiff{SolverOptions::Method::Stiff, 1e-9, 1e-9, 0.01};
    EXPECT(!stiff.validate() && stiff.fractionalStep == 0.01 &&
           SolverOptions{.relativeTolerance = -1}.validate());
    const Solution solution = must(integrate(model, values, times, stiff));
    EXPECT(near(solution.states(1, 0), atTwo) && solution.report.statistics.stiffSteps > 0);

    const Schedule schedule({Reading{0, 2}});
    EXPECT(near(must(simulate(model, values, schedule)).values(0, 0), atTwo));
    EXPECT(must(Schedule::regular(defaultHorizon(model.model(), values), 1)).readings().size() == 11);

    const auto sensitivities = Sensitivities::create(model, {"k"}, {0});
    const Trajectory slopes = must(sensitivities->run({{"k", 0.5}}, schedule));
    EXPECT(near(slopes.values(0, sensitivities->slopeColumn(0, 0)), -2 * atTwo, 1e-5));

    // At order 1/2, x = 100 exp(k^2 t) erfc(k sqrt(t)).
    Values half = values;
    half.order = 0.5;
    EXPECT(!checkFractionalStep(2, usualFractionalStep(2)) && checkStochastic(half));
    EXPECT(near(must(integrateFractional(model, half, times, {}, {})).states(1, 0),
                100 * std::exp(0.5) * std::erfc(std::sqrt(0.5)), 1e-3));

    const StochasticRun run = runStochastic(model, values, std::vector{0.0, 100.0},
                                            model.dynamics().triggers(), Chance::Exact, Random(1, 0));
    EXPECT(run.solution.states(0, 0) == 100 && run.solution.states(1, 0) == 0);

    const Ensemble ensemble{model, {"k"}, schedule, {0}, {}, Chance::None, 7};
    const auto visit = [](const Ensemble::Member& member) {
        EXPECT(near(member.curves[0][0], 100 * std::exp(-2 * member.drawn[0]), 1e-5));
    };
    const Draw draw = latinDraw(must(priorsOf(model, {"k"})), 40, ensemble.seed);
    const EnsembleCounts counts = must(ensemble.run(0, 40, draw, visit, {.threads = 1}));
    EXPECT(counts.runs == 40 && counts.failed == 0);
}

void steps(const CompiledModel& model, const Values& values) {
    Switches switches(model.dynamics(), values.parameters);
    switches.settle(0, values.initial);
    EXPECT(!switches.watchesState() && !switches.nextFlipInTime(0, 2));
    EXPECT(!DueChanges(model, values, model.dynamics().triggers()).mayBeDue(2));

    OdeSystem system(model.dynamics());
    system.hold(switches.fixed());
    SolutionPoint from(1);
    SolutionPoint to(1);
    from.state = values.initial;
    system(0, from.state, from.slope);
    std::vector<double> error(1);
    for (const auto& stepper : {makeDormandPrince(system), makeRosenbrock(system)}) {
        to.time = 0.1;
        stepper->step(from, to, error);
        EXPECT(near(to.state[0], 100 * std::exp(-0.05)));
    }
    StepControl control(system, withAbsoluteTolerance({}, values.initial), 2, 0);
    EXPECT(control.advance(from, to, 2) && near(to.state[0], 100 * std::exp(-to.time / 2)));
    EXPECT(diagnoseFailure(model, values.parameters, to).english().find("loss") != std::string::npos);
    EXPECT(diagnoseNegative(model, values.parameters, 0, 0, from.state).english().find("loss") !=
           std::string::npos);
}

void lanes(const CompiledModel& model, const Values& values) {
    const LaneJob job(model, times);
    EXPECT(!LaneCode(job.derivatives, job.derivatives.loop, laneCount).instructions.empty());

    LaneEvaluator evaluator(job.derivatives, 1);
    evaluator.setFixed(0, values.parameters);
    evaluator.hoist();
    LaneRows state(1, 1);
    LaneRows slope(1, 1);
    state[0][0] = 100;
    evaluator.run(times.data(), state, slope);
    EXPECT(slope[0][0] == -50);

    Solution solution;
    std::optional<LaneRun> waiting = LaneRun{&values, &solution};
    LaneCurves curves(job.kept, times);
    double last = 0;
    integrateLanes(
        job, {}, curves, [&](std::size_t) { return std::exchange(waiting, std::nullopt); },
        [&](std::size_t lane) { last = curves.curve(lane, 0)[1]; });
    EXPECT(near(last, atTwo, 1e-5));
}

} // namespace

int main() {
    const CompiledModel model = must(CompiledModel::fromText(decayText));
    const Values values = must(model.values());
    wholeRuns(model, values);
    steps(model, values);
    lanes(model, values);
    return failures;
}
