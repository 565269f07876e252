#include "core/analysis/analysis.h"

#include "core/analysis/r0_formula.h"
#include "core/base/limits.h"
#include "core/model/structure.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace episiam {
namespace {

double largestRealPart(const Matrix& matrix) {
    const auto spectrum = eigenvalues(matrix);
    return spectrum ? spectrum->front().real() : std::nan("");
}

/// With Caputo derivatives an outbreak grows at last as exp(s t), where s^order takes the place of an
/// eigenvalue.
double fractionalGrowthRate(const Matrix& jacobian, const std::vector<std::size_t>& infected,
                            const Values& values) {
    const double ordinary = largestRealPart(jacobian);
    if (!(ordinary > 0))
        return std::nan("");
    if (values.orders.empty())
        return std::pow(ordinary, 1 / values.order);

    Range logRate{-100, 100};
    constexpr int halvings = 50;
    for (int i = 0; i < halvings; ++i) {
        const double middle = between(logRate, 0.5);
        Matrix shifted = jacobian;
        for (std::size_t k = 0; k < infected.size(); ++k)
            shifted(k, k) -= std::exp(values.orders[infected[k]] * middle);
        (largestRealPart(shifted) > 0 ? logRate.low : logRate.high) = middle;
    }
    return std::exp(logRate.low);
}

Analysis::Invasion describeInvasion(const CompiledModel& model, const FlowField& field, const Values& values,
                                    Reproduction reproduction, const std::stop_token& stop) {
    const std::vector<double> parameters = afterOpeningChanges(model, values).parameters;
    const NextGeneration generation(field);
    Analysis::Invasion result{
        std::move(reproduction),       {},           reproductionFormula(field, values, stop),
        elasticities(field, {}, stop), std::nan(""), reproductionAtStart(model, values),
        generation.infected()};
    const std::vector<double>& state = result.reproduction.diseaseFree.state;
    result.herdThreshold = generation.herdThreshold(parameters, state).value_or(std::nan(""));
    if (result.infected.size() <= limits::shownMatrixRows)
        result.matrices = generation.matrices(parameters, state);
    if (result.infected.size() <= limits::growthCompartments) {
        const Matrix jacobian =
            SlopeSum::jacobian(field, result.infected).dense(field.slopes(parameters, state));
        result.growthRate = values.isOrdinary() ? largestRealPart(jacobian)
                                                : fractionalGrowthRate(jacobian, result.infected, values);
    }
    return result;
}

/// R0, the growth rate and the stability are found apart, and must tell one story.
Messages disagreements(const Analysis::Invasion& invasion, const Equilibria& equilibria) {
    // Nearer to 1 than this, rounding decides.
    constexpr double margin = 1e-6;
    const double r0 = invasion.reproduction.r0;
    Messages found;
    if (std::abs(r0 - 1) < margin)
        return found;
    if ((r0 - 1) * invasion.growthRate < 0)
        found.push_back(
            message(
                "r0-against-growth",
                "R₀ is %1, but the growth rate is %2. They disagree, so check which flows are new infections.")
                .with(r0, invasion.growthRate));

    const std::vector<double>& state = invasion.reproduction.diseaseFree.state;
    const double tolerance = margin * largestMagnitude(state);
    for (const Equilibrium& point : equilibria.found) {
        // NaN stands for a compartment that only accumulates.
        const auto same = [&](double a, double b) { return !(std::abs(a - b) > tolerance); };
        if (point.endemic || !std::ranges::equal(point.state, state, same))
            continue;
        if (r0 > 1 && point.stability.holds())
            found.push_back(message(
                "r0-above-yet-stable",
                "R₀ is above 1, but the disease-free state is stable. They disagree, so check which compartments are infected."));
        if (r0 < 1 && point.stability.kind == Stability::Kind::Unstable)
            found.push_back(message(
                "r0-below-yet-unstable",
                "R₀ is below 1, but the disease-free state is unstable. Something that is not counted as infected can grow there."));
    }
    if (r0 < 1 && std::ranges::any_of(equilibria.found, [](const Equilibrium& point) {
            return point.endemic && point.stability.kind == Stability::Kind::Stable;
        }))
        found.push_back(message(
            "endemic-below-one",
            "R₀ is below 1, but there is a stable endemic state. The infection can persist once it is established."));
    return found;
}

} // namespace

double Analysis::Invasion::herdImmunity() const {
    return herdThreshold.value_or(std::max(0.0, 1 - 1 / reproduction.r0));
}

double Analysis::Invasion::doublingTime() const { return std::numbers::ln2 / growthRate; }

Result<Analysis> analyze(const CompiledModel& model, const std::stop_token& stop) {
    const Result<Values> values = model.values();
    if (!values)
        return values.error();
    const FlowField written(model);
    const FlowField& field = written.restated();
    Analysis result{model, *values, {}, findEquilibria(field, *values, stop), {}};
    if (Result<Reproduction> reproduction = reproductionNumber(field, *values)) {
        result.notes = reproduction->notes;
        result.invasion = describeInvasion(model, field, *values, std::move(*reproduction), stop);
        for (Message& warning : disagreements(*result.invasion, result.equilibria))
            result.notes.push_back(std::move(warning));

        const Structure& structure = model.structure();
        const auto infectsOthersThanHosts =
            [&, hosts = structure.hosts()](const Structure::Transition& transition) {
                return transition.isNewInfection && !std::ranges::binary_search(hosts, *transition.ends.to);
            };
        if (std::ranges::any_of(structure.transitions(), infectsOthersThanHosts))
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
