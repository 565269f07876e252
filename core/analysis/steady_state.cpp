#include "core/analysis/steady_state.h"

#include "core/analysis/detail/totals.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace episiam {
namespace {

std::vector<std::size_t> activeCompartments(const FlowField& field) {
    std::vector<std::size_t> active(field.size());
    std::iota(active.begin(), active.end(), std::size_t{0});
    std::erase_if(active, [&](std::size_t i) { return field.onlyAccumulates(i); });
    return active;
}

} // namespace

SteadyState::SteadyState(const FlowField& field, const Values& values)
    : field_(field.restated()), active_(activeCompartments(field_)),
      jacobian_(SlopeSum::jacobian(field_, active_)) {
    const auto add = [&](Total& total, std::size_t compartment, double weight) {
        total.members.push_back(
            static_cast<std::size_t>(std::ranges::lower_bound(active_, compartment) - active_.begin()));
        total.weights.push_back(weight);
    };
    const Values start = afterOpeningChanges(field_.model(), values);
    const std::vector<FlowField::Population> populations = field_.populations(start);
    for (const detail::ConservedTotal& conserved : detail::conservedTotals(field_, start, populations)) {
        Total& total = totals_.emplace_back();
        for (const auto& [compartment, weight] : conserved.members)
            add(total, compartment, weight);
    }

    std::vector<bool> mayGain(field_.size());
    for (const auto& [from, to] : field_.model().equations().ends)
        if (to && (!from || field_.onlyAccumulates(*from)))
            mayGain[*to] = true;
    for (const FlowField::Population& population : populations) {
        if (std::ranges::any_of(population.members, [&](std::size_t i) { return mayGain[i]; }))
            continue;
        Total& ceiling = ceilings_.emplace_back();
        for (const std::size_t compartment : population.members)
            add(ceiling, compartment, 1);
    }
    setValues(values);
}

double SteadyState::Total::of(std::span<const double> unknowns) const {
    double sum = 0;
    for (std::size_t k = 0; k < members.size(); ++k)
        sum += weights[k] * unknowns[members[k]];
    return sum;
}

void SteadyState::setValues(const Values& values) {
    values_ = afterOpeningChanges(field_.model(), values);
    const std::vector<double> start = unknownsOf(values_.initial);
    for (std::vector<Total>* sums : {&totals_, &ceilings_})
        for (Total& total : *sums)
            total.value = total.of(start);
}

bool SteadyState::isReachable(std::span<const double> unknowns) const {
    const double slack = 1e-7 * std::max(largestMagnitude(unknownsOf(values_.initial)), 1e-300);
    return std::ranges::all_of(
               totals_,
               [&](const Total& total) { return std::abs(total.of(unknowns) - total.value) <= slack; }) &&
           std::ranges::all_of(ceilings_, [&](const Total& ceiling) {
               return ceiling.of(unknowns) <= ceiling.value + slack;
           });
}

std::vector<double> SteadyState::unknownsOf(std::span<const double> state) const {
    std::vector<double> unknowns(active_.size());
    std::ranges::transform(active_, unknowns.begin(), [&](std::size_t i) { return state[i]; });
    return unknowns;
}

std::vector<double> SteadyState::stateOf(std::span<const double> unknowns) const {
    std::vector<double> state(field_.size());
    for (std::size_t i = 0; i < active_.size(); ++i)
        state[active_[i]] = unknowns[i];
    return state;
}

double SteadyState::infectedIn(std::span<const double> unknowns) const {
    double total = 0;
    for (std::size_t i = 0; i < active_.size(); ++i)
        total += isInfected(i) ? unknowns[i] : 0;
    return total;
}

SteadyState::Linearization SteadyState::linearize(std::span<const double> unknowns, bool endemic) const {
    const std::vector<double> state = stateOf(unknowns);
    Linearization result{unknownsOf(field_.balance(field_.rates(values_.parameters, state))),
                         jacobian_.dense(field_.slopes(values_.parameters, state))};
    const double infected = infectedIn(unknowns);
    for (std::size_t i = 0; i < active_.size() && endemic; ++i) {
        if (!isInfected(i))
            continue;
        result.residual[i] /= infected;
        for (std::size_t j = 0; j < active_.size(); ++j)
            result.jacobian(i, j) =
                (result.jacobian(i, j) - (isInfected(j) ? result.residual[i] : 0)) / infected;
    }
    for (const Total& total : totals_) {
        const std::size_t row = total.members[0];
        std::ranges::fill(result.jacobian.row(row), 0);
        result.residual[row] = total.of(unknowns) - total.value;
        for (std::size_t k = 0; k < total.members.size(); ++k)
            result.jacobian(row, total.members[k]) = total.weights[k];
    }
    return result;
}

std::optional<std::vector<double>> SteadyState::solve(std::vector<double> unknowns, bool endemic,
                                                      double scale) const {
    for (int iteration = 0; iteration < 80; ++iteration) {
        const Linearization local = linearize(unknowns, endemic);
        const auto step = solveLinear(local.jacobian, local.residual);
        if (!step)
            return std::nullopt;
        const double tiny = 1e-14 * std::max(largestMagnitude(unknowns), 1e-3 * scale);
        bool settled = true;
        for (std::size_t i = 0; i < unknowns.size(); ++i) {
            settled = settled && std::abs((*step)[i]) <= 1e-10 * unknowns[i] + tiny;
            unknowns[i] = std::max(unknowns[i] - (*step)[i], 0.02 * unknowns[i]);
        }
        if (endemic && infectedIn(unknowns) < tiny)
            return std::nullopt;
        if (settled) {
            std::ranges::replace_if(
                unknowns, [&](double value) { return value < 10 * tiny; }, 0);
            return field_.isAtRest(values_.parameters, stateOf(unknowns)) ? std::optional(unknowns)
                                                                          : std::nullopt;
        }
    }
    return std::nullopt;
}

Stability SteadyState::stability(std::span<const double> unknowns) const {
    Matrix full = jacobian_.dense(field_.slopes(values_.parameters, stateOf(unknowns)));
    // Within a total, its first member is whatever the others leave.
    std::vector<std::size_t> kept(active_.size());
    std::iota(kept.begin(), kept.end(), std::size_t{0});
    for (const Total& total : totals_) {
        std::erase(kept, total.members[0]);
        for (std::size_t row = 0; row < full.rows(); ++row)
            for (std::size_t k = 1; k < total.members.size(); ++k)
                full(row, total.members[k]) -= total.weights[k] * full(row, total.members[0]);
    }
    Matrix reduced(kept.size(), kept.size());
    for (std::size_t i = 0; i < kept.size(); ++i)
        for (std::size_t j = 0; j < kept.size(); ++j)
            reduced(i, j) = full(kept[i], kept[j]);
    return stabilityOf(reduced, values_.order);
}

} // namespace episiam
