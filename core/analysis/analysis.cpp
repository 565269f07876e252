#include "core/analysis/analysis.h"

#include "core/analysis/r0_formula.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace episiam {
namespace {

Analysis::Invasion describeInvasion(const FlowField& field, const Values& values, Reproduction reproduction,
                                    const std::stop_token& stop) {
    constexpr std::size_t readable = 30;
    constexpr std::size_t dense = 500;
    const std::vector<double> parameters = afterOpeningChanges(field.model(), values).parameters;
    const NextGeneration generation(field);
    Analysis::Invasion result{std::move(reproduction),
                              {},
                              reproductionFormula(field, values, stop),
                              elasticities(field, {}, stop),
                              std::nan("")};
    const std::vector<double>& state = result.reproduction.diseaseFree.state;
    if (generation.infected().size() <= readable)
        result.matrices = generation.matrices(parameters, state);
    if (generation.infected().size() <= dense)
        if (const auto spectrum = eigenvalues(
                SlopeSum::jacobian(field, generation.infected()).dense(field.slopes(parameters, state))))
            result.growthRate = spectrum->front().real();
    return result;
}

} // namespace

double Analysis::Invasion::herdImmunity() const { return std::max(0.0, 1 - 1 / reproduction.r0); }

double Analysis::Invasion::doublingTime() const { return std::numbers::ln2 / growthRate; }

Result<Analysis> analyze(const CompiledModel& model, const std::stop_token& stop) {
    const Result<Values> values = model.values();
    if (!values)
        return values.error();
    const FlowField field(model);
    Analysis result{model, *values, {}, findEquilibria(field, *values, stop), {}};
    if (Result<Reproduction> reproduction = reproductionNumber(field, *values)) {
        result.notes = reproduction->notes;
        result.invasion = describeInvasion(field, *values, std::move(*reproduction), stop);
        const auto infected = [&](const FlowField::Population& population) {
            return std::ranges::any_of(population.members,
                                       [&](std::size_t i) { return model.model().compartments[i].infected; });
        };
        if (std::ranges::count_if(field.populations(*values), infected) > 1)
            result.notes.push_back(message(
                "herd-several-populations",
                "The herd-immunity threshold assumes the same share immune in every population, vectors included."));
    } else {
        result.notes.push_back(reproduction.error());
        if (field.changesWithTime(*values))
            result.notes.push_back(message(
                "rates-change", "The rates change with time. These results use their values at t = 0."));
    }
    if (stop.stop_requested())
        return cancelled();
    return result;
}

} // namespace episiam
