#include "core/control/detail/replay.h"

#include "core/base/check.h"
#include "core/base/number.h"
#include "core/control/detail/plan_times.h"
#include "core/control/detail/sampled_curve.h"

namespace episiam::detail {
namespace {

/// Whether a move changes the output at once.
bool readsInput(const CompiledModel& model, const PlanOptions& options, const Level& level) {
    const std::size_t column = *model.outputNamed(level.output);
    const std::size_t compartments = model.model().compartments.size();
    if (column < compartments)
        return false;
    const Graph& graph = model.equations().graph;
    return std::ranges::any_of(
        graph.reachable({&model.equations().observables[column - compartments], 1}), [&](Node node) {
            return graph[node].op == Op::Name && graph[node].input == Input::Fixed &&
                   indexOf(options.inputs, model.model().parameters[graph[node].index].name);
        });
}

} // namespace

Result<Replay> Replay::run(const CompiledModel& model, const PlanOptions& options, const Moves& moves,
                           double end, const SolverOptions& solver, const std::stop_token& stop) {
    EPISIAM_CHECK(moves.levels.rows() == moves.times.size());
    EPISIAM_CHECK(moves.times.empty() || moves.levels.columns() == moves.inputs.size());
    for (std::size_t level = 0; level < levelCount(options); ++level)
        if (const Result<std::size_t> column = model.outputNamed(levelOf(options, level).output); !column)
            return column.error();

    Model steered = model.model();
    for (std::size_t move = 0; move < moves.times.size(); ++move) {
        Change& change = steered.changes.emplace_back(Change{Expr::constant(moves.times[move]), {}, {}});
        for (std::size_t j = 0; j < moves.inputs.size(); ++j)
            change.assignments.push_back({moves.inputs[j], Expr::constant(moves.levels(move, j))});
    }
    const Result<CompiledModel> compiled = CompiledModel::compile(std::move(steered));
    const Result<Values> values = compiled ? compiled->values() : compiled.error();
    const Result<DenseSolution> solution =
        values ? DenseSolution::solve(*compiled, *values, end, solver, stop) : values.error();
    if (!solution)
        return solution.error();
    return Replay(*compiled, options, *solution);
}

Replay::Replay(CompiledModel model, const PlanOptions& options, DenseSolution solution)
    : model_(std::move(model)), options_(&options), solution_(std::move(solution)) {
    for (std::size_t level = 0; level < levelCount(options); ++level)
        curves_.push_back(
            solution_.output(*model_.outputNamed(levelOf(options, level).output), countInterval(options)));
}

double Replay::scaleOfLimit(std::size_t limit) const {
    // Nothing that decays ever reaches zero, so it is held to a tiny share of what it has been.
    constexpr double shareOfPeak = 1e-6;
    constexpr double smallest = 1e-6;
    const double value = std::abs(options_->limits[limit].value);
    return value > 0 ? value : std::max(shareOfPeak * curves_[limit].peak().value, smallest);
}

std::vector<DenseCurve::Stretch> Replay::excursions(std::size_t limit, double share) const {
    const double value = options_->limits[limit].value;
    const double allowed = value + share * scaleOfLimit(limit);
    std::vector<DenseCurve::Stretch> found =
        curves_[limit].above(value, firstJudgedTime(model_, *options_, limit), solution_.end());
    std::erase_if(found, [&](DenseCurve::Stretch stretch) {
        return curves_[limit].peak(stretch.from, stretch.to).value <= allowed;
    });
    return found;
}

PlanOutcome Replay::outcome(const Moves& moves) const {
    PlanOutcome result{.effort = dot(moves.levels.cells(), moves.levels.cells()),
                       .brokenRules = brokenRules(moves),
                       .warnings = solution_.warnings()};
    tabulate(result);
    judgeLimits(result);
    judgeTargets(result);
    if (!curves_.empty())
        result.aim = sampleCurve(curves_.front(), options_->from, *options_->to);
    return result;
}

void Replay::tabulate(PlanOutcome& outcome) const {
    const PlanOptions& options = *options_;
    const double gap = options.every / static_cast<double>(usualChecksPerMove(model_.model(), options));
    const double lastRegular = justBefore(options, *options.to);
    for (std::size_t k = 0; options.from + static_cast<double>(k) * gap < lastRegular; ++k)
        outcome.times.push_back(options.from + static_cast<double>(k) * gap);
    outcome.times.push_back(*options.to);

    const std::size_t compartments = model_.model().compartments.size();
    outcome.values = Matrix(outcome.times.size(), compartments + model_.model().observables.size());
    for (std::size_t row = 0; row < outcome.times.size(); ++row) {
        const double time = outcome.times[row];
        std::copy_n(solution_.stateAt(time).begin(), compartments, outcome.values.row(row).begin());
        for (std::size_t column = compartments; column < outcome.values.columns(); ++column)
            outcome.values(row, column) =
                solution_.outputOver(column, std::max(0.0, time - countInterval(options)), time);
    }
}

void Replay::judgeLimits(PlanOutcome& outcome) const {
    const PlanOptions& options = *options_;
    double worstShare = 0;
    for (std::size_t k = 0; k < options.limits.size(); ++k) {
        const Level& limit = options.limits[k];
        const double first = firstJudgedTime(model_, options, k);
        const DenseCurve::Point peak = curves_[k].peak(first, *options.to);
        outcome.highest.push_back(peak.value);

        const double scale = scaleOfLimit(k);
        const double share = (peak.value - limit.value) / scale;
        if (share <= limitAllowance)
            continue;
        const bool atStart = first == options.from && !readsInput(model_, options, limit) &&
                             curves_[k].at(first) > limit.value + limitAllowance * scale;
        outcome.breaches.push_back({limit, peak.time, peak.value - limit.value, atStart});
        if (!(share <= worstShare)) {
            worstShare = share;
            outcome.breach = outcome.breaches.back();
        }
    }
}

/// A target takes time to reach, so only the end of the plan is judged.
void Replay::judgeTargets(PlanOutcome& outcome) const {
    constexpr double judgedShare = 0.1;
    constexpr double missedShare = 0.05;
    const PlanOptions& options = *options_;
    for (std::size_t k = options.limits.size(); k < curves_.size(); ++k) {
        const Level& target = levelOf(options, k);
        const DenseCurve& curve = curves_[k];
        const double first = firstJudgedTime(model_, options, k);
        outcome.highest.push_back(
            curve.peak(std::max(first, options.limitFrom.value_or(first)), *options.to).value);
        // Linear MPC takes a limit as a target, and being under a limit is no miss.
        if (std::ranges::count(options.limits, target) > 0)
            continue;

        const double late = std::max(first, std::lerp(*options.to, options.from, judgedShare));
        const SampledCurve points = sampleCurve(curve, late, *options.to);
        Breach worst{target, late, 0};
        for (std::size_t i = 0; i < points.times.size(); ++i)
            if (!(std::abs(points.values[i] - target.value) <= std::abs(worst.excess)))
                worst = {target, points.times[i], points.values[i] - target.value};
        const double scale = target.value != 0 ? target.value : curve.peak().value;
        if (!(std::abs(worst.excess) <= missedShare * std::abs(scale)))
            outcome.misses.push_back(worst);
    }
}

Messages Replay::brokenRules(const Moves& moves) const {
    // Levels are kept to seven digits.
    constexpr double rounding = 1e-5;
    constexpr int digits = 4;
    Messages broken;
    for (std::size_t j = 0; j < moves.inputs.size(); ++j) {
        const auto index = indexOf(options_->inputs, moves.inputs[j]);
        if (!index)
            continue;
        const PlanInput& input = options_->inputs[*index];
        double spent = 0;
        double largestChange = 0;
        for (std::size_t move = 0; move < moves.times.size(); ++move) {
            spent += moves.levels(move, j) * timeInForce(*options_, moves.times[move]);
            if (move > 0)
                largestChange =
                    std::max(largestChange, std::abs(moves.levels(move, j) - moves.levels(move - 1, j)));
        }

        const Range range = input.range.value_or(Range());
        const double noise = rounding * (range.high - range.low);
        if (input.budget &&
            spent > *input.budget * (1 + rounding) + noise * timeInForce(*options_, options_->from))
            broken.push_back(message("over-budget", "“%1” adds up to %2, which is over its budget of %3.")
                                 .with(input.name, roundToDigits(spent, digits), *input.budget));
        if (input.largestChange && largestChange > *input.largestChange + noise)
            broken.push_back(
                message("over-largest-change", "“%1” changes by %2 in one move, where at most %3 is allowed.")
                    .with(input.name, roundToDigits(largestChange, digits), *input.largestChange));
    }
    return broken;
}

} // namespace episiam::detail
