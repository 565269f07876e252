#pragma once

#include "core/base/parallel.h"
#include "core/solve/simulate.h"

#include <cstdint>

namespace episiam {

/// A plan is feasible while it passes no limit by more than this share.
inline constexpr double limitAllowance = 0.005;
/// The planner works until it passes no limit by more than this share, which counts as riding the limit.
inline constexpr double ridingAllowance = 0.001;

/// A parameter that a plan sets, within its range.
struct PlanInput {
    std::string name;
    double cost = 1;                          ///< Of its square, at each move.
    std::optional<Range> range = {};          ///< In place of the parameter's own.
    std::optional<double> largestChange = {}; ///< From one move to the next.
    std::optional<double> budget = {};        ///< The most that it may add up to, over time.

    bool operator==(const PlanInput&) const = default;
};

/// A compartment or observable, and a level to stay under or to hold. The level of a count is for any
/// window of one interval: see PlanOptions::countInterval.
struct Level {
    std::string output;
    double value = 0;

    bool operator==(const Level&) const = default;
};

/// Times and intervals are in the model's unit, and times count from its t = 0.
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
    /// What a level of a count is per: one unit of time by default, and never longer than the plan. Windows
    /// that begin before the plan does are not judged.
    std::optional<double> countInterval = {};

    /// Refuses times that are out of order, costs, budgets and levels that cannot be, an input that is named
    /// twice, too many levels to seek, and a plan with no aim. What depends on the model is for makePlan().
    [[nodiscard]] std::optional<Message> validate() const;
    bool operator==(const PlanOptions&) const = default;
};

/// The time between moves to offer for a plan of this length: 7 units if that gives several moves, and
/// otherwise a week, or a day, or a tenth of the plan.
double suitableTimeBetweenMoves(TimeUnit unit, double length);

/// Each input's level from each time on.
struct Moves {
    std::vector<std::string> inputs;
    std::vector<double> times;
    Matrix levels; ///< A row for each time.
};

/// Where a limit is passed by most, or a target is missed by most.
struct Breach {
    Level limit;
    double time;
    double excess;              ///< Negative below a target.
    bool passedAtStart = false; ///< The output is above the limit before any move can act.
};

/// Points to draw, which include the peak.
struct SampledCurve {
    std::vector<double> times;
    std::vector<double> values;
};

/// What moves do to the full model, by the same solver as every other run. Limits are judged at every moment.
struct PlanOutcome {
    std::vector<double> times;         ///< About daily.
    Matrix values;                     ///< With the columns of Model::outputNames(). Counts are per interval.
    std::optional<Breach> breach;      ///< The worst of `breaches`.
    double effort = 0;                 ///< The sum of the squared levels.
    std::vector<Breach> breaches = {}; ///< Of each limit that is passed by more than the allowance.
    std::vector<Breach> misses = {};   ///< Of each target that is over 5% off in the plan's last tenth.
    std::vector<double> highest = {}; ///< Of each limit's and then each target's output, from `limitFrom` on.
    SampledCurve aim = {};            ///< The output of the first limit, or else of the first target.
    Messages brokenRules = {};        ///< Budgets and limits on change that the moves do not keep to.
    Messages warnings = {};           ///< The solver's.
};

/// How closely the planner looks. It looks closer wherever the replay of a plan shows the need.
struct PlanResolution {
    std::size_t checksPerMove = 0;   ///< Or 0 for about one a day.
    std::vector<double> checks = {}; ///< More times at which the limits are imposed, in order.
    std::vector<double> stops = {};  ///< More times that no step may span, in order.
    double tolerance = 1e-4;         ///< Of the relative error that is estimated for one step.
};

struct Plan {
    PlanOptions options; ///< With the defaults filled in.
    Moves moves;
    PlanOutcome outcome;
    /// If the limits cannot be met as asked: from when they can be, in whole days after the plan starts
    /// unless it lasts less than two weeks.
    std::optional<double> earliest;
    bool converged = true;   ///< Under MPC, whether every move's search did.
    Matrix linearPrediction; ///< Of linear MPC's targets, after each move.
    Messages warnings = {};  ///< Where the model or the options may not mean what they seem to.
    /// The largest gap between the planner's own prediction and the replay, as a share of the output or
    /// level.
    double predictionError = 0;
    PlanResolution resolution = {};

    [[nodiscard]] bool feasible() const { return !outcome.breach && outcome.brokenRules.empty(); }
};

/// Fails if the options are wrong. A limit that cannot be met is no failure: the plan then comes as near as
/// it can.
Result<Plan> makePlan(const CompiledModel& model, const PlanOptions& options,
                      const SolverOptions& solver = {}, const Execution& execution = {});

/// Runs moves on the full model, and judges them. `options` are those of a Plan, but need have no aim.
/// Fails if they are wrong or have no end, or if the run fails.
Result<PlanOutcome> replay(const CompiledModel& model, const PlanOptions& options, const Moves& moves,
                           const SolverOptions& solver = {}, const std::stop_token& stop = {});

/// A limit that is passed once the plan is over.
struct Rebound {
    Level limit;
    double from;
    double peakTime;
    double peak;
};

/// What follows if the inputs go back to their earlier values when the plan ends. It looks ahead for four
/// times the plan's length, and at least two years. Nothing if the limits that were met go on being met.
Result<std::optional<Rebound>> reboundAfter(const CompiledModel& model, const Plan& plan,
                                            const SolverOptions& solver = {},
                                            const std::stop_token& stop = {});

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
