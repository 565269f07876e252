#include "core/control/linear_mpc.h"

#include "core/analysis/equilibria.h"
#include "core/base/check.h"
#include "core/control/detail/plan_times.h"

namespace episiam {

/// The exponential of [A B; 0 0] times the step holds both of the discrete matrices in its first rows.
DiscreteSystem discretize(const Matrix& a, const Matrix& b, double step) {
    EPISIAM_CHECK(a.rows() == a.columns() && b.rows() == a.rows());
    const std::size_t states = a.rows();
    const std::size_t inputs = b.columns();

    // Scaling B down keeps the exponential from squaring more often than A needs.
    const double scale = std::max(largestMagnitude(b.cells()) * step, 1.0);
    Matrix joint(states + inputs, states + inputs);
    for (std::size_t i = 0; i < states; ++i) {
        for (std::size_t j = 0; j < states; ++j)
            joint(i, j) = step * a(i, j);
        for (std::size_t j = 0; j < inputs; ++j)
            joint(i, states + j) = step * (b(i, j) / scale);
    }

    const Matrix flow = exponential(joint);
    DiscreteSystem result{Matrix(states, states), Matrix(states, inputs)};
    for (std::size_t i = 0; i < states; ++i) {
        for (std::size_t j = 0; j < states; ++j)
            result.a(i, j) = flow(i, j);
        for (std::size_t j = 0; j < inputs; ++j)
            result.b(i, j) = flow(i, states + j) * scale;
    }
    return result;
}

Result<LinearMpc> LinearMpc::create(const Plant& plant, const PlantState& start,
                                    const std::stop_token& stop) {
    Values values = *plant.model().values();
    values.parameters = start.parameters;
    const Equilibria equilibria = findEquilibria(FlowField(plant.model()), values, stop);
    if (equilibria.found.empty() || !equilibria.found.back().endemic)
        return message(
            "no-endemic",
            "Linear MPC needs an endemic equilibrium, and none was found. Use a nonlinear method.");

    // A compartment that only fills, as the dead do, has no equilibrium and keeps its present value.
    LinearMpc result(plant);
    result.rest_ = start.state;
    for (std::size_t i = 0; i < values.initial.size(); ++i)
        if (const double value = equilibria.found.back().state[i]; !std::isnan(value))
            result.rest_[i] = value;
    result.restLevels_ = plant.levelsOf(start);

    result.linear_ = plant.linearize({start.time, start.parameters, result.rest_});
    result.system_ = discretize(result.linear_.a, result.linear_.b, plant.options().every);
    result.condense();
    return result;
}

/// Eliminates the states, so that the cost is a quadratic in the levels alone.
void LinearMpc::condense() {
    // This keeps the Hessian positive definite where an input has neither a cost nor an effect.
    constexpr double ridge = 1e-10;

    const PlanOptions& options = plant_->options();
    const std::size_t moves = *options.horizon;
    const std::size_t inputs = options.inputs.size();
    const std::size_t targets = options.targets.size();
    const std::size_t firstTarget = options.limits.size();

    // An input's effect on the outputs `lag` moves later is the Markov parameter C A^lag B.
    response_ = Matrix(moves * targets, moves * inputs);
    Matrix onStates = system_.b;
    for (std::size_t lag = 0; lag < moves; ++lag) {
        const Matrix onOutputs = linear_.c * onStates;
        for (std::size_t move = 0; move + lag < moves; ++move)
            for (std::size_t k = 0; k < targets; ++k)
                for (std::size_t j = 0; j < inputs; ++j)
                    response_((move + lag) * targets + k, move * inputs + j) =
                        onOutputs(firstTarget + k, j) / plant_->scaleOf(firstTarget + k);
        onStates = system_.a * onStates;
    }

    // The targets' squared errors come first. Each level then adds its own square, and that of its change.
    const double changeWeight = *options.changeWeight;
    hessian_ = transposed(response_) * response_;
    for (std::size_t move = 0; move < moves; ++move) {
        for (std::size_t j = 0; j < inputs; ++j) {
            const std::size_t level = move * inputs + j;
            hessian_(level, level) += options.inputs[j].cost + changeWeight + ridge;
            if (move == 0)
                continue;
            const std::size_t before = level - inputs;
            hessian_(before, before) += changeWeight;
            hessian_(level, before) -= changeWeight;
            hessian_(before, level) -= changeWeight;
        }
    }
}

bool LinearMpc::decide(const PlantState& now, std::span<const double> previous,
                       std::vector<double>& levels) const {
    const PlanOptions& options = plant_->options();
    EPISIAM_CHECK(previous.size() == options.inputs.size());

    // The free response gives the targets' errors with every input at zero.
    PlantState ahead = now;
    std::vector<double> errors;
    std::vector<Range> bounds;
    for (std::size_t move = 0; move < *options.horizon; ++move) {
        const std::vector<double> outputs = predict(ahead, std::vector<double>(previous.size()));
        for (std::size_t k = 0; k < outputs.size(); ++k)
            errors.push_back((outputs[k] - options.targets[k].value) /
                             plant_->scaleOf(options.limits.size() + k));
        for (const PlanInput& input : options.inputs)
            bounds.push_back(*input.range);
    }

    // The first move's change is from the levels now in force.
    std::vector<double> gradient = transposed(response_) * errors;
    for (std::size_t j = 0; j < previous.size(); ++j)
        gradient[j] -= *options.changeWeight * previous[j];
    return solveBoxQp(hessian_, gradient, bounds, levels);
}

std::vector<double> LinearMpc::predict(PlantState& now, std::span<const double> levels) const {
    now.time += plant_->options().every;
    return advance(system_, now, levels);
}

std::vector<double> LinearMpc::predictWithinPlan(PlantState& now, std::span<const double> levels) const {
    const double duration = detail::timeInForce(plant_->options(), now.time);
    if (duration == plant_->options().every)
        return predict(now, levels);
    now.time += duration;
    return advance(discretize(linear_.a, linear_.b, duration), now, levels);
}

std::vector<double> LinearMpc::advance(const DiscreteSystem& system, PlantState& now,
                                       std::span<const double> levels) const {
    EPISIAM_CHECK(now.state.size() == rest_.size() && levels.size() >= restLevels_.size());

    // The linear model is in deviations from the equilibrium, and from the levels that hold it there.
    std::vector<double> deviation(rest_.size());
    std::vector<double> push(restLevels_.size());
    std::ranges::transform(now.state, rest_, deviation.begin(), std::minus());
    std::ranges::transform(levels.first(push.size()), restLevels_, push.begin(), std::minus());

    const std::vector<double> unforced = system.a * deviation;
    const std::vector<double> forced = system.b * push;
    std::ranges::transform(unforced, forced, deviation.begin(), std::plus());
    std::ranges::transform(deviation, rest_, now.state.begin(), std::plus());

    std::vector<double> outputs;
    for (std::size_t k = plant_->options().limits.size(); k < linear_.outputs.size(); ++k)
        outputs.push_back(linear_.outputs[k] + dot(linear_.c.row(k), deviation));
    return outputs;
}

} // namespace episiam
