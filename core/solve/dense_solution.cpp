#include "core/solve/dense_solution.h"

#include "core/base/check.h"
#include "core/base/limits.h"
#include "core/expr/evaluator.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

/// Chebyshev-Lobatto points, as shares of a step. Six of them fix the quintic that Dormand-Prince
/// interpolates with.
constexpr std::array stepNodes{
    0.0, 0.09549150281252627, 0.3454915028125263, 0.6545084971874737, 0.9045084971874737, 1.0};
using NodeWeights = std::array<double, stepNodes.size()>;

/// What each node's value weighs at a share of the step (Berrut and Trefethen 2004).
NodeWeights nodeWeightsAt(double share) {
    constexpr NodeWeights barycentric{0.5, -1, 1, -1, 1, -0.5};
    NodeWeights weights{};
    if (const auto* node = std::ranges::find(stepNodes, share); node != stepNodes.end()) {
        weights.at(static_cast<std::size_t>(node - stepNodes.begin())) = 1;
        return weights;
    }
    double total = 0;
    for (std::size_t k = 0; k < weights.size(); ++k) {
        weights[k] = barycentric[k] / (share - stepNodes[k]);
        total += weights[k];
    }
    for (double& weight : weights)
        weight /= total;
    return weights;
}

std::vector<double> evenTimes(double end, std::size_t gaps) {
    std::vector<double> times(gaps + 1);
    for (std::size_t k = 0; k <= gaps; ++k)
        times[k] = std::lerp(0.0, end, static_cast<double>(k) / static_cast<double>(gaps));
    return times;
}

} // namespace

struct DenseSolution::Record {
    CompiledModel model;
    std::size_t size = model.equations().derivatives.size();
    std::vector<double> knots;  ///< Where each step begins, and then the end.
    std::vector<double> values; ///< For each step and each of its nodes, the state.
    Solution ending;            ///< Its last row is the state at the end.

    /// A time, as the states at the nodes around it and their weights.
    struct Place {
        const double* states;
        std::size_t stride;
        NodeWeights weights;

        [[nodiscard]] double operator[](std::size_t state) const {
            // Taken from the first node, a state that holds still stays exactly as it is.
            double change = 0;
            for (std::size_t k = 1; k < weights.size(); ++k)
                change += weights[k] * (states[k * stride + state] - states[state]);
            return states[state] + change;
        }
    };

    [[nodiscard]] Place placeOf(double time) const {
        if (time >= knots.back())
            return {ending.states.row(ending.states.rows() - 1).data(), 0, {}};
        const auto next = std::ranges::upper_bound(knots, std::max(time, 0.0));
        const auto step = static_cast<std::size_t>(next - knots.begin()) - 1;
        const double share = (std::max(time, 0.0) - knots[step]) / (*next - knots[step]);
        return {&values[step * stepNodes.size() * size], size, nodeWeightsAt(share)};
    }

    [[nodiscard]] bool isFull() const { return values.size() > limits::outputValues; }

    void addStep(double from, double to, const StateWithinStep& stateAt) {
        if (from == 0) {
            knots.clear();
            values.clear();
        }
        if (isFull())
            return;
        knots.push_back(from);
        for (const double share : stepNodes) {
            values.resize(values.size() + size);
            stateAt(std::lerp(from, to, share), std::span(values).last(size));
        }
    }
};

class DenseSolution::OutputReader {
public:
    OutputReader(std::shared_ptr<const Record> record, std::size_t column)
        : record_(std::move(record)), compartments_(record_->model.model().compartments.size()),
          column_(column), inputs_(2 * record_->size - compartments_) {
        if (column_ >= compartments_)
            observables_.emplace(record_->model.asSolved().observables());
    }

    double operator()(double from, double to) {
        const Record::Place after = record_->placeOf(to);
        if (!observables_)
            return after[column_];

        const Record::Place before = record_->placeOf(from);
        for (std::size_t i = 0; i < record_->size; ++i)
            inputs_[i] = after[i];
        for (std::size_t i = compartments_; i < record_->size; ++i)
            inputs_[record_->size + i - compartments_] = inputs_[i] - before[i];

        // A change at the very end of a count's interval comes too late for it.
        const bool count = record_->model.isCount(column_);
        observables_->setFixed(record_->ending.parametersAt(to, count));
        observables_->run(count ? std::nextafter(to, 0.0) : to, inputs_);
        return (*observables_)[column_ - compartments_];
    }

private:
    std::shared_ptr<const Record> record_;
    std::size_t compartments_;
    std::size_t column_;
    std::vector<double> inputs_;
    std::optional<Evaluator<>> observables_;
};

Result<DenseSolution> DenseSolution::solve(const CompiledModel& model, const Values& values, double end,
                                           const SolverOptions& options, const std::stop_token& stop) {
    const auto record = std::make_shared<Record>(Record{.model = model});
    // The fractional method has no polynomials, and goes in straight lines between its steps.
    constexpr std::size_t fractionalGaps = 4000;
    const std::vector<double> times = values.isOrdinary() ? std::vector{end} : evenTimes(end, fractionalGaps);
    const auto keep = [&](double from, double to, const StateWithinStep& stateAt) {
        record->addStep(from, to, stateAt);
    };
    Result<Solution> run = requireComplete(integrateVisiting(model, values, times, keep, options, stop));
    if (!run)
        return run.error();

    for (std::size_t row = 0; row + 1 < times.size() && end > 0; ++row)
        keep(times[row], times[row + 1], [&](double time, std::span<double> state) {
            const double share = (time - times[row]) / (times[row + 1] - times[row]);
            for (std::size_t i = 0; i < state.size(); ++i)
                state[i] = std::lerp(run->states(row, i), run->states(row + 1, i), share);
        });
    if (record->isFull())
        return message("too-many-steps-kept",
                       "The run has too many steps to search for its peaks. Make it shorter.")
            .inComputation();
    record->knots.push_back(end);
    record->ending = std::move(*run);
    return DenseSolution(record);
}

double DenseSolution::end() const { return record_->knots.back(); }

const Messages& DenseSolution::warnings() const { return record_->ending.report.warnings; }

std::vector<double> DenseSolution::stateAt(double time) const {
    const Record::Place place = record_->placeOf(time);
    std::vector<double> state(record_->size);
    for (std::size_t i = 0; i < state.size(); ++i)
        state[i] = place[i];
    return state;
}

const std::vector<double>& DenseSolution::parametersAt(double time) const {
    return record_->ending.parametersAt(time);
}

DenseCurve DenseSolution::output(std::size_t column, double interval) const {
    EPISIAM_CHECK(column <
                  record_->model.model().compartments.size() + record_->model.model().observables.size());
    const CompiledModel& model = record_->model;
    const std::size_t compartments = model.model().compartments.size();
    const double span = model.isCount(column) ? std::min(interval, end()) : 0;

    std::vector<double> knots = record_->knots;
    for (std::size_t k = 0; span > 0 && k < record_->knots.size(); ++k)
        knots.push_back(record_->knots[k] + span);
    // An observable that reads t may move while the state, and so the solver, rests.
    constexpr std::size_t gapsInTime = 1000;
    const Equations& equations = model.equations();
    if (column >= compartments && equations.graph[equations.observables[column - compartments]].readsTime)
        std::ranges::copy(evenTimes(end(), gapsInTime), std::back_inserter(knots));
    std::erase_if(knots, [&](double time) { return time < span || time > end(); });
    std::ranges::sort(knots);
    knots.erase(std::unique(knots.begin(), knots.end()), knots.end());

    return {
        [read = OutputReader(record_, column), span](double time) mutable { return read(time - span, time); },
        knots};
}

double DenseSolution::outputOver(std::size_t column, double from, double to) const {
    return OutputReader(record_, column)(from, to);
}

DenseCurve DenseSolution::sumOf(std::vector<std::size_t> compartments) const {
    return {[record = record_, compartments = std::move(compartments)](double time) {
                const Record::Place place = record->placeOf(time);
                double total = 0;
                for (const std::size_t i : compartments)
                    total += place[i];
                return total;
            },
            record_->knots};
}

} // namespace episiam
