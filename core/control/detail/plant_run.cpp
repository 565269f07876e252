#include "core/control/detail/plant_run.h"

#include "core/base/limits.h"
#include "core/solve/detail/same_truth.h"

namespace episiam::detail {

std::vector<double> withSettledSwitches(const PlantEquations& equations, const PlantState& at) {
    const std::size_t switches = equations.conditions.outputs.size();
    std::vector<double> fixed = at.parameters;
    fixed.resize(fixed.size() + switches);
    // A condition reads only switches nested inside it, so each pass settles one more level.
    for (bool moved = switches > 0; moved;) {
        const std::vector<double> truths = Evaluator<>(equations.conditions, fixed)(at.time, at.state);
        const std::span<double> held = std::span(fixed).last(switches);
        moved = !std::ranges::equal(truths, held, sameTruth);
        std::ranges::copy(truths, held.begin());
    }
    return fixed;
}

PlantRun::PlantRun(const PlantEquations& equations, PlantState from, std::size_t levels, double tolerance,
                   const std::stop_token& stop)
    : equations_(equations), at_(std::move(from)), tolerance_(tolerance), stop_(stop),
      stepper_(equations, 1 + levels), timeSwitches_(equations.model.dynamics(), at_.parameters),
      conditions_(equations.conditions),
      outputs_(levels > 0 ? equations.outputs.full : equations.outputs.plain),
      observed_(equations.states + equations.counters()) {
    for (std::size_t i = 0; i < equations.states; ++i)
        stepper_.table()(i, 0) = at_.state[i];
    outputs_.setFixed(at_.parameters);
}

const PlantState& PlantRun::state() {
    for (std::size_t i = 0; i < equations_.states; ++i)
        at_.state[i] = stepper_.table()(i, 0);
    return at_;
}

void PlantRun::restart() {
    fixed_ = withSettledSwitches(equations_, state());
    conditions_.setFixed(fixed_);
    stepper_.restart(at_.time, fixed_);
    mustRestart_ = false;
}

bool PlantRun::advanceTo(double time) {
    const bool switchesInTime = !equations_.model.dynamics().timeSwitches().empty();
    while (at_.time < time) {
        std::optional<double> flip;
        if (switchesInTime) {
            std::ranges::copy(at_.parameters, timeSwitches_.parameters().begin());
            timeSwitches_.settle(at_.time, state().state);
            flip = timeSwitches_.nextFlipInTime(at_.time, time);
        }
        stepper_.setLastTime(flip ? std::nextafter(*flip, at_.time) : HUGE_VAL);
        if (!advanceSmoothly(flip.value_or(time)))
            return false;
        mustRestart_ = mustRestart_ || flip.has_value();
    }
    return true;
}

bool PlantRun::advanceSmoothly(double end) {
    // Doubling a step multiplies its estimated error by 16.
    constexpr double errorToDouble = 1.0 / 20;
    constexpr double stiffShare = 1.0 / 16;
    constexpr double smallestShare = 1e-12;
    // A condition that flips this often holds the model at its threshold. Short steps then stand in for that.
    constexpr int slidingFlips = 8;
    constexpr double slidingShare = 1.0 / 32;
    constexpr double rounding = 1e-6;

    const double gap = end - at_.time;
    int flips = 0;
    while (at_.time < end) {
        if (stop_.stop_requested() || ++attempts_ > limits::solverSteps)
            return false;
        if (mustRestart_)
            restart();
        const bool sliding = wasSliding_ || flips >= slidingFlips;
        const double longest = sliding ? std::min(step_, slidingShare * gap) : step_;
        const double stepsLeft = std::max(1.0, std::ceil((end - at_.time) / longest - rounding));
        const double step = (end - at_.time) / stepsLeft;

        const double error = stepper_.tryStep(at_.time, step) / tolerance_;
        if (error > 1) {
            if (step < stiffShare * gap && stepper_.detectStiffness(at_.time, step))
                continue;
            if (step > smallestShare * std::max(gap, at_.time))
                step_ = step / 2;
            else if (!nudge(step))
                return false;
            continue;
        }
        if (error < errorToDouble)
            step_ = std::max(step_, 2 * step);

        const double reached = stepsLeft == 1 ? end : at_.time + step;
        const bool flipped = flippedByTriedStep(reached).has_value();
        flips += flipped ? 1 : 0;
        if (flipped && !sliding) {
            at_.time = std::min(reached, at_.time + stepToFlip(step));
            const std::optional<std::size_t> condition = flippedByTriedStep(at_.time);
            stepper_.acceptStep();
            crossSwitch(condition.value_or(0));
        } else {
            stepper_.acceptStep();
            at_.time = reached;
            mustRestart_ = flipped;
        }
    }
    wasSliding_ = flips >= (wasSliding_ ? 2 : slidingFlips);
    return true;
}

std::optional<std::size_t> PlantRun::flippedByTriedStep(double time) {
    if (conditions_.size() == 0)
        return std::nullopt;
    conditions_.run(time, stepper_.triedState());
    for (std::size_t k = 0; k < conditions_.size(); ++k)
        if (!sameTruth(conditions_[k], fixed_[at_.parameters.size() + k]))
            return k;
    return std::nullopt;
}

/// Tries the shortest step at whose end a condition has flipped, and returns its length.
double PlantRun::stepToFlip(double step) {
    constexpr int halvings = 34;
    const std::size_t width = stepper_.width();
    stepper_.setWidth(1);
    Range steps{0, step};
    for (int i = 0; i < halvings; ++i) {
        const double middle = between(steps, 0.5);
        stepper_.tryStep(at_.time, middle);
        (flippedByTriedStep(at_.time + middle) ? steps.high : steps.low) = middle;
    }
    stepper_.setWidth(width);
    stepper_.tryStep(at_.time, steps.high);
    return steps.high;
}

/// A level moves the time of the flip, and with it the state by the jump in its slope.
void PlantRun::crossSwitch(std::size_t condition) {
    std::vector<double> slopesBefore(equations_.states);
    for (std::size_t i = 0; i < slopesBefore.size(); ++i)
        slopesBefore[i] = stepper_.slopeOf(i);

    Matrix& table = stepper_.table();
    const DifferentiatedTape& margins = equations_.margins;
    const std::vector<double> entries = Evaluator<>(margins.full, fixed_)(at_.time, state().state);
    std::vector<double> marginByLevel(stepper_.width());
    double marginByTime = 0;
    for (std::size_t k = 0; k < margins.places.size(); ++k) {
        const auto [row, by] = margins.places[k];
        if (row != condition)
            continue;
        const double entry = entries[conditions_.size() + k];
        if (by == equations_.variables()) {
            marginByTime += entry;
            continue;
        }
        marginByTime += by < equations_.states ? entry * slopesBefore[by] : 0;
        for (std::size_t j = 1; j < marginByLevel.size(); ++j)
            marginByLevel[j] += entry * table(by, j);
    }

    restart();
    for (std::size_t i = 0; i < equations_.states; ++i) {
        const double jump = (stepper_.slopeOf(i) - slopesBefore[i]) / marginByTime;
        for (std::size_t j = 1; j < marginByLevel.size() && equations_.matters[i] && std::isfinite(jump); ++j)
            table(i, j) += jump * marginByLevel[j];
    }
    mustRestart_ = true;
}

/// In if(x > 0, sqrt(x), 0) the held branch is undefined past its threshold, so no step can reach the flip. A
/// tiny step along the slope gets across.
bool PlantRun::nudge(double step) {
    constexpr std::size_t mostNudges = 1000;
    for (std::size_t i = 0; i < equations_.states; ++i)
        stepper_.table()(i, 0) += step * stepper_.slopeOf(i);
    at_.time += step;
    mustRestart_ = true;
    return ++nudges_ < mostNudges && allFinite(state().state);
}

void PlantRun::makeMove(std::size_t move, std::span<const double> levels) {
    Matrix& table = stepper_.table();
    const std::size_t firstColumn = 1 + move * levels.size();
    for (std::size_t j = 0; j < levels.size(); ++j) {
        at_.parameters[equations_.steered[j]] = levels[j];
        if (table.columns() == 1)
            continue;
        const std::size_t variable = equations_.states + j;
        std::ranges::fill(table.row(variable), 0);
        table(variable, firstColumn + j) = 1;
        stepper_.setFirstColumn(variable, firstColumn + j);
        stepper_.setWidth(firstColumn + levels.size());
    }
    outputs_.setFixed(at_.parameters);
    mustRestart_ = true;
}

void PlantRun::applyChange(std::size_t change) {
    Matrix& table = stepper_.table();
    const std::vector<Equations::Assignment>& assignments = equations_.model.equations().changes[change];
    const DifferentiatedTape& formulas = equations_.changes[change];
    const std::vector<double> entries = Evaluator<>(formulas.full, at_.parameters)(at_.time, state().state);

    Matrix assigned(assignments.size(), table.columns());
    for (std::size_t k = 0; k < formulas.places.size(); ++k)
        for (std::size_t j = 1; j < stepper_.width(); ++j)
            assigned(formulas.places[k].row, j) +=
                entries[assignments.size() + k] * table(formulas.places[k].column, j);

    for (std::size_t k = 0; k < assignments.size(); ++k) {
        assigned(k, 0) = entries[k];
        if (!assignments[k].toCompartment)
            at_.parameters[assignments[k].index] = entries[k];
        if (const auto variable = equations_.variableOf(assignments[k])) {
            std::ranges::copy(assigned.row(k), table.row(*variable).begin());
            stepper_.setFirstColumn(*variable, 1);
        }
    }
    outputs_.setFixed(at_.parameters);
    mustRestart_ = true;
}

Matrix PlantRun::counters() {
    Matrix rows(equations_.counters(), stepper_.width());
    for (std::size_t k = 0; k < rows.rows(); ++k)
        std::copy_n(stepper_.table().row(equations_.compartments + k).begin(), rows.columns(),
                    rows.row(k).begin());
    return rows;
}

void PlantRun::observe(double time, const Matrix& before, std::size_t row, Plant::Course& course) {
    const Matrix& table = stepper_.table();
    for (std::size_t i = 0; i < equations_.states; ++i)
        observed_[i] = table(i, 0);
    for (std::size_t k = 0; k < before.rows(); ++k)
        observed_[equations_.states + k] = table(equations_.compartments + k, 0) - before(k, 0);
    outputs_.run(time, observed_);

    const std::size_t count = course.values.columns();
    for (std::size_t k = 0; k < count; ++k)
        course.values(row, k) = outputs_[k];
    for (std::size_t k = 0; k + count < outputs_.size(); ++k) {
        const auto [output, by] = equations_.outputs.places[k];
        const std::span<double> target = course.slopes.row(row * count + output);
        const double entry = outputs_[count + k];
        const bool byRise = by >= equations_.variables();
        const std::size_t counter = byRise ? by - equations_.variables() : 0;
        const std::size_t variable = byRise ? equations_.compartments + counter : by;
        for (std::size_t j = 1; j < stepper_.width(); ++j)
            target[j - 1] += entry * table(variable, j);
        for (std::size_t j = 1; byRise && j < before.columns(); ++j)
            target[j - 1] -= entry * before(counter, j);
    }
}

} // namespace episiam::detail
