#include "core/analysis/disease_free_state.h"

#include "core/numeric/shifted_solver.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

double sumOver(std::span<const double> values, const std::vector<std::size_t>& members) {
    double sum = 0;
    for (const std::size_t i : members)
        sum += values[i];
    return sum;
}

/// Follows the `moving` compartments to rest by implicit Euler steps of growing length. Unlike Newton's
/// method, this keeps conserved totals, and does not jump to the empty state that is always at rest.
bool relax(const FlowField& field, std::span<const double> parameters, const std::vector<std::size_t>& moving,
           std::vector<double>& state) {
    const SlopeSum jacobian = SlopeSum::jacobian(field, moving);
    ShiftedSolver solver(moving.size(), jacobian.places());
    double step = 0;
    int polishes = 0;
    for (int iteration = 0; iteration < 400; ++iteration) {
        const std::vector<double> rates = field.rates(parameters, state);
        const std::vector<double> balance = field.balance(rates);
        std::vector<double> change(moving.size());
        std::ranges::transform(moving, change.begin(), [&](std::size_t i) { return balance[i]; });
        if (!allFinite(change))
            return false;
        const double imbalance = largestMagnitude(change);
        const std::vector<double> entries = jacobian.entries(field.slopes(parameters, state));
        const double fastest = largestMagnitude(entries);
        const double scale = sumOver(field.turnover(rates), moving) + fastest * sumOver(state, moving);
        if (imbalance == 0 || (imbalance <= 1e-13 * scale && ++polishes > 2))
            return true;

        step = step > 0 ? step : 0.5 / (fastest > 0 ? fastest : 1);
        solver.factorize(1 / step, entries);
        solver.solve(change);
        const double noise = 1e-14 * sumOver(state, moving);
        bool plausible = allFinite(change);
        for (std::size_t k = 0; k < moving.size(); ++k)
            plausible = plausible && state[moving[k]] + change[k] >= -noise;
        for (std::size_t k = 0; k < moving.size() && plausible; ++k)
            state[moving[k]] = std::max(0.0, state[moving[k]] + change[k]);
        if (polishes == 0)
            step *= plausible ? 3 : 0.25;
    }
    return false;
}

/// Brings the uninfected members to equilibrium, if they have one with anybody in it.
bool settle(const FlowField& field, const Values& values, const FlowField::Population& population,
            DiseaseFreeState& result) {
    std::vector<std::size_t> moving = population.members;
    std::erase_if(moving, [&](std::size_t i) { return field.model().model().compartments[i].infected; });
    std::vector<double> state = result.state;
    // The infected still count where births only replace deaths. A start with nobody else needs them too.
    const std::size_t largest =
        *std::ranges::max_element(moving, {}, [&](std::size_t i) { return state[i]; });
    const double total = sumOver(values.initial, population.members);
    state[largest] += total - sumOver(state, moving);
    if (!relax(field, values.parameters, moving, state))
        return false;
    const double settled = sumOver(state, moving);
    if (settled <= 1e-9 * total || (total > 0 && settled > 1e12 * total))
        return false;
    for (const std::size_t i : moving) {
        result.state[i] =
            state[i] < 1e-11 * settled ? 0 : state[i] * (population.conserved ? total / settled : 1);
        result.settled[i] = true;
    }
    return true;
}

} // namespace

DiseaseFreeState diseaseFreeState(const FlowField& field, const Values& values) {
    const Values start = afterOpeningChanges(field.model(), values);
    const Model& model = field.model().model();
    DiseaseFreeState result{start.initial, std::vector<bool>(field.size()), {}};
    for (const std::size_t i : infectedCompartments(model))
        result.state[i] = 0;

    std::vector<FlowField::Population> open = field.populations(start);
    const std::size_t closed =
        std::erase_if(open, [](const auto& population) { return !population.hasBirths; });
    // One population may feed on another's size, as mosquitoes on hosts, so go round until none moves.
    std::vector<bool> settled(open.size());
    for (std::size_t round = 0; round < 50; ++round) {
        const std::vector<double> before = result.state;
        for (std::size_t p = 0; p < open.size(); ++p)
            settled[p] = settle(field, start, open[p], result);
        const auto close = [](double a, double b) { return std::abs(a - b) <= 1e-12 * std::abs(a); };
        if (open.size() < 2 || std::ranges::equal(before, result.state, close))
            break;
    }

    if (std::ranges::find(settled, true) == settled.end())
        result.notes.push_back(
            message("disease-free-initial",
                    "The disease-free state is the initial state with the infected compartments emptied."));
    else if (closed == 0)
        result.notes.push_back(
            message("disease-free-equilibrium",
                    "The disease-free state is the equilibrium of the uninfected compartments."));
    else
        result.notes.push_back(message(
            "disease-free-mixed",
            "In the disease-free state, compartments with births are at equilibrium and the others are as they start."));
    for (std::size_t p = 0; p < open.size(); ++p)
        if (!settled[p])
            result.notes.push_back(
                message(
                    "no-demographic-equilibrium",
                    "Births and deaths never balance in the population of “%1”, so its initial state is used.")
                    .with(model.compartments[open[p].members.front()].name));
    return result;
}

std::optional<std::vector<double>> diseaseFreeEquilibrium(const FlowField& field, const Values& values) {
    const std::vector<double> parameters = afterOpeningChanges(field.model(), values).parameters;
    std::vector<double> state = diseaseFreeState(field, values).state;
    std::vector<std::size_t> moving;
    for (std::size_t i = 0; i < field.size(); ++i)
        if (!field.onlyAccumulates(i) && !field.model().model().compartments[i].infected)
            moving.push_back(i);
    const double total = sumOver(state, moving);
    if (!field.isAtRest(parameters, state) && !relax(field, parameters, moving, state))
        return std::nullopt;
    for (const std::size_t i : moving)
        state[i] = state[i] < 1e-11 * total ? 0 : state[i];
    return field.isAtRest(parameters, state) && sumOver(state, moving) <= 1e9 * total ? std::optional(state)
                                                                                      : std::nullopt;
}

} // namespace episiam
