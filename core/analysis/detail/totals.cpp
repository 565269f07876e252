#include "core/analysis/detail/totals.h"

#include "core/base/limits.h"

#include <algorithm>

namespace episiam::detail {
namespace {

using Rows = std::vector<std::vector<double>>;

/// Brings the rows to reduced echelon form, drops those that become zero, and returns each one's leading
/// column.
std::vector<std::size_t> reduceRows(Rows& rows, std::size_t columns) {
    // The entries are small whole numbers, or the sizes of batches.
    constexpr double negligible = 1e-9;
    std::vector<std::size_t> leads;
    for (std::size_t column = 0; column < columns && leads.size() < rows.size(); ++column) {
        const auto next = rows.begin() + static_cast<std::ptrdiff_t>(leads.size());
        const auto pivot = std::ranges::max_element(next, rows.end(), {},
                                                    [&](const auto& row) { return std::abs(row[column]); });
        const double size = (*pivot)[column];
        if (std::abs(size) < negligible)
            continue;
        std::iter_swap(next, pivot);
        for (double& entry : *next)
            entry /= size;
        for (std::vector<double>& row : rows) {
            const double factor = &row == &*next ? 0 : row[column];
            for (std::size_t j = 0; factor != 0 && j < columns; ++j) {
                row[j] -= factor * (*next)[j];
                row[j] = std::abs(row[j]) < negligible ? 0 : row[j];
            }
        }
        leads.push_back(column);
    }
    rows.resize(leads.size());
    return leads;
}

/// The weights on `compartments` whose sum no event changes.
Rows weightsKeptByEvents(const FlowField& field, const Values& values,
                         const std::vector<std::size_t>& compartments) {
    const std::vector<bool> runs = field.runningFlows(values);
    const Equations& equations = field.model().equations();
    Rows effects;
    for (const std::vector<std::size_t>& event : field.events()) {
        if (!runs[event[0]])
            continue;
        std::vector<double>& effect = effects.emplace_back(compartments.size());
        for (const std::size_t flow : event)
            for (std::size_t j = 0; j < compartments.size(); ++j)
                effect[j] += field.model().model().flows[flow].batch *
                             ((equations.ends[flow].to == compartments[j] ? 1 : 0) -
                              (equations.ends[flow].from == compartments[j] ? 1 : 0));
    }

    const std::vector<std::size_t> leads = reduceRows(effects, compartments.size());
    Rows weights;
    for (std::size_t free = 0; free < compartments.size(); ++free) {
        if (std::ranges::binary_search(leads, free))
            continue;
        std::vector<double>& row = weights.emplace_back(compartments.size());
        row[free] = 1;
        for (std::size_t k = 0; k < leads.size(); ++k)
            row[leads[k]] = -effects[k][free];
    }
    return weights;
}

std::vector<std::size_t> uninfectedFirst(const Model& model, std::vector<std::size_t> compartments) {
    std::stable_partition(compartments.begin(), compartments.end(),
                          [&](std::size_t i) { return !model.compartments[i].infected; });
    return compartments;
}

} // namespace

double ConservedTotal::of(std::span<const double> state) const {
    double sum = 0;
    for (const Member& member : members)
        sum += member.weight * state[member.compartment];
    return sum;
}

std::vector<ConservedTotal> conservedTotals(const FlowField& field, const Values& values,
                                            const std::vector<FlowField::Population>& populations) {
    const Model& model = field.model().model();
    std::vector<ConservedTotal> totals;
    std::vector<std::size_t> active;
    for (const FlowField::Population& population : populations) {
        active.insert(active.end(), population.members.begin(), population.members.end());
        if (!population.conserved)
            continue;
        ConservedTotal& total = totals.emplace_back();
        for (const std::size_t i : uninfectedFirst(model, population.members))
            total.members.push_back({i, 1});
    }
    // Only an event with several parts can tie one population to another.
    if (field.events().size() == model.flows.size() || active.size() > limits::equilibriumCompartments)
        return totals;

    active = uninfectedFirst(model, std::move(active));
    Rows weights = weightsKeptByEvents(field, values, active);
    for (const ConservedTotal& total : totals) {
        std::vector<double>& row = weights.emplace_back(active.size());
        for (const ConservedTotal::Member& member : total.members)
            row[static_cast<std::size_t>(std::ranges::find(active, member.compartment) - active.begin())] = 1;
    }
    reduceRows(weights, active.size());
    totals.assign(weights.size(), {});
    for (std::size_t k = 0; k < weights.size(); ++k)
        for (std::size_t j = 0; j < active.size(); ++j)
            if (weights[k][j] != 0)
                totals[k].members.push_back({active[j], weights[k][j]});
    return totals;
}

} // namespace episiam::detail
