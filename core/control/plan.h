#pragma once

#include "core/base/parallel.h"
#include "core/solve/simulate.h"

#include <cstdint>

namespace episiam {

/// A parameter that a plan sets, within its range.
struct PlanInput {
    std::string name;
    double cost = 1;                          ///< Of its square, at each move.
    std::optional<Range> range = {};          ///< In place of the parameter's own.
    std::optional<double> largestChange = {}; ///< From one move to the next.
    std::optional<double> budget = {};        ///< The most that it may add up to, over time.

    bool operator==(const PlanInput&) const = default;
};

/// A compartment or observable, and a level to stay under or to hold.
struct Level {
    std::string output;
    double value = 0;

    bool operator==(const Level&) const = default;
};

struct PlanOptions {
    enum class Method : std::uint8_t {
        WholeHorizon, ///< One optimum for all the moves.
        NonlinearMpc, ///< At each move, plan ahead and make only the first move.
        LinearMpc,    ///< The same on the model linearised at its endemic equilibrium, with bounds only.
    };

    Method method = Method::WholeHorizon;
    double from = 0;
    std::optional<double> to;      ///< By default, the model's end.
    double every = 7;              ///< The time between moves.
    std::vector<PlanInput> inputs; ///< By default, every control.
    std::vector<Level> limits;
    std::optional<double> limitFrom;
    std::vector<Level> targets;
    std::optional<double> changeWeight; ///< Of each squared change of an input: 0, or under MPC 0.01.
    std::optional<std::size_t> horizon; ///< How many moves MPC looks ahead: 12, or if it is linear 35.

    bool operator==(const PlanOptions&) const = default;
};

/// Each input's level from each time on.
struct Moves {
    std::vector<std::string> inputs;
    std::vector<double> times;
    Matrix levels; ///< A row for each time.
};

/// Where a limit is passed by most.
struct Breach {
    Level limit;
    double time;
    double excess;
};

/// What moves do to the full model, by the same solver as every other run.
struct PlanOutcome {
    std::vector<double> times;    ///< Daily, as the limits are checked.
    Matrix values;                ///< With the columns of Model::outputNames().
    std::optional<Breach> breach; ///< Of more than 0.5%.
    double effort = 0;            ///< The sum of the squared levels.
};

struct Plan {
    PlanOptions options; ///< With the defaults filled in.
    Moves moves;
    PlanOutcome outcome;
    std::optional<double> earliest; ///< If the limits cannot be met as asked: from when they can be.
    bool converged = true;
    Matrix linearPrediction; ///< Of linear MPC's targets, after each move.

    [[nodiscard]] bool feasible() const { return !outcome.breach; }
};

/// Fails if the options are wrong. A limit that cannot be met is no failure: the plan then comes as near as
/// it can.
Result<Plan> makePlan(const CompiledModel& model, const PlanOptions& options,
                      const SolverOptions& solver = {}, const Execution& execution = {});

/// `options` are those of a Plan.
Result<PlanOutcome> replay(const CompiledModel& model, const PlanOptions& options, const Moves& moves,
                           const SolverOptions& solver = {}, const std::stop_token& stop = {});

/// The moves as `at` statements, after a model's text.
std::string withMoves(const std::string& modelText, const Moves& moves);

struct PlanTrial {
    double factor; ///< On every flow of new infections, from the plan's start.
    PlanOutcome fixed;
    PlanOutcome replanned; ///< At each move, from the true state but with the wrong model.
};

/// How the plan holds when transmission is 10% and 20% off.
Result<std::vector<PlanTrial>> tryPlan(const CompiledModel& model, const Plan& plan,
                                       const SolverOptions& solver = {}, const Execution& execution = {});

} // namespace episiam
