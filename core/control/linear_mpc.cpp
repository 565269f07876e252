#include "core/control/linear_mpc.h"

#include "core/analysis/equilibria.h"
#include "core/control/detail/plan_times.h"

namespace episiam {
namespace {

/// The step to the least point over the free variables.
std::optional<std::vector<double>> newtonStep(const Matrix& h, std::span<const double> slope,
                                              const std::vector<std::size_t>& free) {
    Matrix reduced(free.size(), free.size());
    std::vector<double> right(free.size());
    for (std::size_t i = 0; i < free.size(); ++i) {
        right[i] = -slope[free[i]];
        for (std::size_t j = 0; j < free.size(); ++j)
            reduced(i, j) = h(free[i], free[j]);
    }
    return solveLinear(reduced, right);
}

} // namespace

DiscreteSystem discretize(const Matrix& a, const Matrix& b, double step) {
    const std::size_t size = a.rows();
    // Scaling B down keeps the exponential from squaring more often than A needs.
    const double scale = std::max(largestMagnitude(b.cells()) * step, 1.0);
    Matrix joint(size + b.columns(), size + b.columns());
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t j = 0; j < joint.columns(); ++j)
            joint(i, j) = step * (j < size ? a(i, j) : b(i, j - size) / scale);
    joint = exponential(joint);
    DiscreteSystem result{a, b};
    for (std::size_t i = 0; i < size; ++i)
        for (std::size_t j = 0; j < joint.columns(); ++j)
            (j < size ? result.a(i, j) : result.b(i, j - size)) = joint(i, j) * (j < size ? 1 : scale);
    return result;
}

bool solveBoxQp(const Matrix& h, std::span<const double> g, const std::vector<Range>& bounds,
                std::vector<double>& x) {
    std::vector<std::size_t> free;
    for (std::size_t i = 0; i < x.size(); ++i) {
        x[i] = std::clamp(x[i], bounds[i].low, bounds[i].high);
        if (x[i] > bounds[i].low && x[i] < bounds[i].high)
            free.push_back(i);
    }
    const double noise = 1e-12 * std::max(largestMagnitude(g), 1e-300);
    const auto slopeAtX = [&] {
        std::vector<double> slope = h * x;
        std::ranges::transform(slope, g, slope.begin(), std::plus());
        return slope;
    };
    for (std::size_t iteration = 0; iteration < 20 * x.size() + 20; ++iteration) {
        const auto step = newtonStep(h, slopeAtX(), free);
        if (!step)
            return false;
        const auto wall = [&](std::size_t k) {
            return (*step)[k] > 0 ? bounds[free[k]].high : bounds[free[k]].low;
        };
        double share = 1;
        std::optional<std::size_t> blocking;
        for (std::size_t k = 0; k < free.size(); ++k) {
            if (const double room = (wall(k) - x[free[k]]) / (*step)[k]; (*step)[k] != 0 && room < share) {
                share = room;
                blocking = k;
            }
        }
        for (std::size_t k = 0; k < free.size(); ++k)
            x[free[k]] = k == blocking ? wall(k) : x[free[k]] + share * (*step)[k];
        if (blocking) {
            free.erase(free.begin() + static_cast<std::ptrdiff_t>(*blocking));
            continue;
        }
        std::vector<double> pull = slopeAtX();
        for (std::size_t i = 0; i < x.size(); ++i)
            pull[i] = std::ranges::count(free, i) > 0 ? 0 : (x[i] == bounds[i].low ? -pull[i] : pull[i]);
        const auto strongest = std::ranges::max_element(pull);
        if (*strongest <= noise)
            return true;
        free.push_back(static_cast<std::size_t>(strongest - pull.begin()));
    }
    return false;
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

void LinearMpc::condense() {
    const PlanOptions& options = plant_->options();
    const std::size_t moves = *options.horizon;
    const std::size_t inputs = options.inputs.size();
    const std::size_t targets = options.targets.size();
    response_ = Matrix(moves * targets, moves * inputs);
    Matrix effect = system_.b;
    for (std::size_t lag = 0; lag < moves; ++lag, effect = system_.a * effect) {
        const Matrix seen = linear_.c * effect;
        for (std::size_t move = 0; move + lag < moves; ++move)
            for (std::size_t k = 0; k < targets; ++k)
                for (std::size_t j = 0; j < inputs; ++j)
                    response_((move + lag) * targets + k, move * inputs + j) =
                        seen(options.limits.size() + k, j) / plant_->scaleOf(options.limits.size() + k);
    }
    hessian_ = transposed(response_) * response_;
    for (std::size_t k = 0, j = 0; k < hessian_.rows(); ++k, j = j + 1 < inputs ? j + 1 : 0) {
        hessian_(k, k) += options.inputs[j].cost + *options.changeWeight + 1e-10;
        if (k >= inputs) {
            hessian_(k - inputs, k - inputs) += *options.changeWeight;
            hessian_(k, k - inputs) -= *options.changeWeight;
            hessian_(k - inputs, k) -= *options.changeWeight;
        }
    }
}

bool LinearMpc::decide(const PlantState& now, std::span<const double> previous,
                       std::vector<double>& levels) const {
    const PlanOptions& options = plant_->options();
    // The errors with every input at zero. The response adds the rest.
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
    std::vector<double> offset(rest_.size());
    std::vector<double> push(restLevels_.size());
    std::ranges::transform(now.state, rest_, offset.begin(), std::minus());
    std::ranges::transform(levels.first(push.size()), restLevels_, push.begin(), std::minus());
    std::ranges::transform(system.a * offset, system.b * push, offset.begin(), std::plus());
    std::ranges::transform(offset, rest_, now.state.begin(), std::plus());
    std::vector<double> outputs;
    for (std::size_t k = plant_->options().limits.size(); k < linear_.outputs.size(); ++k)
        outputs.push_back(linear_.outputs[k] + dot(linear_.c.row(k), offset));
    return outputs;
}

} // namespace episiam
