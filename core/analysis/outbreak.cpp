#include "core/analysis/outbreak.h"

#include "core/analysis/reproduction.h"
#include "core/model/structure.h"
#include "core/solve/dense_solution.h"

#include <algorithm>

namespace episiam {
namespace {

/// A model with counters of new infections, and where they are in its state.
struct CountingModel {
    CompiledModel model;
    std::vector<std::size_t> counters;
};

CountingModel countingFlows(const CompiledModel& model,
                            const std::vector<const Structure::Transition*>& infections) {
    Model counting = model.model();
    for (const Structure::Transition* infection : infections) {
        Definition& total = counting.observables.emplace_back();
        const std::string& flow = counting.flows[infection->parts[0].flow].name;
        total.name = '#' + flow; // No user's name can begin so.
        total.formula = Expr::named(flow);
        total.formula.op = Op::Cumulative;
    }
    CountingModel result{*CompiledModel::compile(std::move(counting)), {}};
    const std::vector<std::size_t>& counted = result.model.equations().countedFlows;
    for (const Structure::Transition* infection : infections)
        result.counters.push_back(
            model.model().compartments.size() +
            static_cast<std::size_t>(std::ranges::find(counted, infection->parts[0].flow) - counted.begin()));
    return result;
}

/// For infections that are only terms of their flows, and so have no name to count them by.
CountingModel countingTerms(const CompiledModel& model,
                            const std::vector<const Structure::Transition*>& infections) {
    Model counting = model.model();
    Equations equations = model.equations();
    counting.observables.clear();
    equations.observables.clear();
    equations.graph = model.structure().graph();
    std::vector<std::size_t> counters;
    for (const Structure::Transition* infection : infections) {
        counters.push_back(equations.derivatives.size());
        equations.derivatives.push_back(infection->rate);
        equations.countedFlows.push_back(infection->parts[0].flow);
    }
    return {CompiledModel::fromEquations(std::move(counting), std::move(equations)), counters};
}

CountingModel countingInfections(const CompiledModel& model, const std::vector<std::size_t>& hosts) {
    std::vector<const Structure::Transition*> infections;
    for (const Structure::Transition& transition : model.structure().transitions())
        if (transition.isNewInfection && std::ranges::binary_search(hosts, *transition.ends.to))
            infections.push_back(&transition);
    return std::ranges::all_of(infections, &Structure::Transition::isWholeFlow)
               ? countingFlows(model, infections)
               : countingTerms(model, infections);
}

} // namespace

Result<Outbreak> summarizeOutbreak(const CompiledModel& model, const Values& values, double horizon,
                                   const SolverOptions& options, const std::stop_token& stop) {
    Outbreak result{.infected = model.structure().infectedHosts(), .hosts = model.structure().hosts()};
    if (result.infected.empty())
        return message("no-outbreak", "No compartment is marked as infected.");
    const CountingModel counting = countingInfections(model, result.hosts);
    const Result<DenseSolution> run = DenseSolution::solve(counting.model, values, horizon, options, stop);
    if (!run)
        return run.error();

    const DenseCurve infected = run->sumOf(result.infected);
    const DenseCurve::Point peak = infected.peak();
    result.peak = peak.value;
    result.peakTime = peak.time;
    result.stillRising = peak.time >= horizon;

    std::vector<double> last = run->stateAt(horizon);
    for (const std::size_t counter : counting.counters)
        result.finalSize += last[counter];
    const std::vector<double> first = afterOpeningChanges(model, values).initial;
    for (const std::size_t i : result.hosts.empty() ? result.infected : result.hosts)
        result.population += first[i];

    constexpr double endedShare = 0.01;
    if (infected.at(horizon) > endedShare * result.peak)
        return result;
    // Compartments that the peak leaves out, such as the mosquitoes, may still hold the infection.
    const bool remains =
        std::ranges::any_of(model.structure().infected(), [&](std::size_t i) { return last[i] > 0; });
    last.resize(values.initial.size());
    const FlowField field(model, Divisors::Held);
    const Result<double> effective =
        NextGeneration(field).effectiveRadius(run->parametersAt(horizon), last, horizon);
    result.mayReturn = remains && effective && *effective > 1;
    result.ended = !result.mayReturn;
    return result;
}

} // namespace episiam
