#include "core/control/detail/steering.h"

#include "core/base/number.h"
#include "core/control/detail/plan_times.h"
#include "core/control/linear_mpc.h"

namespace episiam::detail {
namespace {

/// The most evaluations of one search.
constexpr int wholePlanEvaluations = 1000;
constexpr int mpcEvaluations = 200;
/// A trial's later searches start warm, and each need only improve on the last.
constexpr int trialEvaluations = 40;

/// Model predictive control: at each move it plans ahead, makes only the first move, and goes on from where
/// that leads. A plan of the whole horizon can be steered so too, and its outlook then shrinks as its end
/// nears.
class RecedingHorizon {
public:
    /// With no `truth`, the controller steers its own model. For linear MPC that is the linear one, as
    /// published.
    RecedingHorizon(const Plant& plant, const Plant* truth, const PlantState& start,
                    std::vector<double> guess, const Execution& execution)
        : plant_(plant), truth_(truth), options_(plant.options()), execution_(execution),
          shrinks_(options_.method == PlanOptions::Method::WholeHorizon),
          outlook_{start, std::move(guess), shrinks_ ? *options_.to : HUGE_VAL,
                   std::vector<double>(options_.inputs.size()), mpcEvaluations},
          inForce_(plant.levelsOf(start)) {}

    Result<Steering> run() {
        const std::size_t moves = moveCount(options_);
        if (options_.method == PlanOptions::Method::LinearMpc) {
            Result<LinearMpc> made = LinearMpc::create(plant_, outlook_.now, execution_.stop);
            if (!made)
                return made.error();
            linear_ = std::move(*made);
        }
        result_.linearPrediction = Matrix(linear_ ? moves : 0, options_.targets.size());

        for (std::size_t move = 0; move < moves; ++move) {
            if (execution_.stopped())
                return cancelled();
            const bool converged =
                linear_ ? linear_->decide(outlook_.now, inForce_, outlook_.guess) : searchAhead(move);
            if (!converged)
                result_.decision.converged = false;

            makeFirstMove();
            advance(move);
            shiftGuess();
            if (execution_.progress)
                execution_.progress(static_cast<double>(move + 1) / static_cast<double>(moves));
        }
        return std::move(result_);
    }

private:
    /// Leaves the levels ahead as the outlook's guess, and returns whether the search converged.
    bool searchAhead(std::size_t move) {
        Decision decision = decideNonlinear(plant_, outlook_, execution_.stop);
        outlook_.guess = std::move(decision.levels);
        outlook_.mostEvaluations = truth_ != nullptr ? trialEvaluations : mpcEvaluations;
        // Many starts are costly, and having failed once they would fail again a move later.
        outlook_.manyStarts = decision.withinLimits;
        if (move == 0)
            result_.decision.safest = std::move(decision.safest);
        return decision.converged;
    }

    void makeFirstMove() {
        std::copy_n(outlook_.guess.begin(), inForce_.size(), inForce_.begin());
        std::ranges::copy(inForce_, std::back_inserter(result_.decision.levels));
        for (std::size_t input = 0; input < inForce_.size(); ++input)
            outlook_.spent[input] += inForce_[input] * timeInForce(options_, outlook_.now.time);
    }

    /// Moves the state on to the time of the next move.
    void advance(std::size_t move) {
        if (linear_ && truth_ == nullptr) {
            const std::vector<double> outputs = linear_->predictWithinPlan(outlook_.now, inForce_);
            std::ranges::copy(outputs, result_.linearPrediction.row(move).begin());
            return;
        }
        const Plant& world = truth_ != nullptr ? *truth_ : plant_;
        outlook_.now = world.run(outlook_.now, inForce_, *options_.to, false, execution_.stop).end;
    }

    /// The next search starts from the rest of this one. An outlook that keeps its length repeats its last
    /// move.
    void shiftGuess() {
        std::vector<double>& guess = outlook_.guess;
        std::shift_left(guess.begin(), guess.end(), std::ssize(inForce_));
        if (shrinks_)
            guess.resize(guess.size() - inForce_.size());
    }

    const Plant& plant_;
    const Plant* truth_;
    const PlanOptions& options_;
    const Execution& execution_;
    bool shrinks_;
    Outlook outlook_;
    std::vector<double> inForce_; ///< The level of each input.
    std::optional<LinearMpc> linear_;
    Steering result_;
};

} // namespace

Result<PlantState> stateAtStart(const CompiledModel& model, double from, const SolverOptions& solver,
                                const std::stop_token& stop) {
    const Result<Solution> before =
        requireComplete(integrate(model, *model.values(), std::array{from}, solver, stop));
    if (!before)
        return before.error();
    return PlantState{
        from, before->parametersAt(from), {before->states.row(0).begin(), before->states.row(0).end()}};
}

Moves movesOf(const PlanOptions& options, std::span<const double> levels) {
    constexpr int timeDigits = 12;
    const std::size_t count = std::min(moveCount(options), levels.size() / options.inputs.size());
    Moves moves{namesOf(options.inputs), {}, Matrix(count, options.inputs.size())};
    std::copy_n(levels.begin(), moves.levels.cells().size(), moves.levels.row(0).data());
    for (std::size_t move = 0; move < count; ++move)
        moves.times.push_back(
            roundToDigits(options.from + static_cast<double>(move) * options.every, timeDigits));
    return moves;
}

std::vector<double> lowestLevels(const PlanOptions& options, std::size_t moves) {
    std::vector<double> levels;
    for (std::size_t move = 0; move < moves; ++move)
        for (const PlanInput& input : options.inputs)
            levels.push_back(std::clamp(0.0, input.range->low, input.range->high));
    return levels;
}

Outlook wholeOutlook(const PlanOptions& options, const PlantState& start) {
    return {start, lowestLevels(options, moveCount(options)), *options.to,
            std::vector<double>(options.inputs.size()), wholePlanEvaluations};
}

Result<Steering> steer(const Plant& plant, const PlantState& start, std::span<const double> earlier,
                       const Execution& execution) {
    const PlanOptions& options = plant.options();
    if (options.method != PlanOptions::Method::WholeHorizon)
        return RecedingHorizon(plant, nullptr, start, lowestLevels(options, *options.horizon), execution)
            .run();
    Outlook outlook = wholeOutlook(options, start);
    std::ranges::copy(earlier, outlook.guess.begin());
    return Steering{decideNonlinear(plant, outlook, execution.stop)};
}

Result<Steering> steerWithFeedback(const Plant& plant, const Plant& truth, const PlantState& start,
                                   std::vector<double> guess, const Execution& execution) {
    return RecedingHorizon(plant, &truth, start, std::move(guess), execution).run();
}

} // namespace episiam::detail
