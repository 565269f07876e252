#include "core/solve/diagnosis.h"

#include <algorithm>
#include <cmath>

namespace episiam {

Message diagnoseFailure(const CompiledModel& model, std::span<const double> parameters,
                        const SolutionPoint& point) {
    const std::vector<Flow>& flows = model.model().flows;
    Evaluator<> rates(model.rates(), parameters);
    std::vector<double> ahead = point.state;
    for (const double lead : {0.0, 1e-12, 1e-9, 1e-6}) {
        const double step = lead * std::max(1.0, point.time);
        for (std::size_t i = 0; i < ahead.size() && step > 0; ++i)
            ahead[i] = point.state[i] + step * point.slope[i];
        if (!allFinite(ahead))
            break;
        rates.run(point.time + step, ahead);
        for (std::size_t k = 0; k < flows.size(); ++k)
            if (std::isnan(rates[k]) || (step == 0 && std::isinf(rates[k])))
                return message(
                           "flow-not-a-number",
                           "The flow “%1” is not a number at t = %2. Look for a division by zero, or a root or logarithm of a negative value.")
                    .with(flows[k].name, point.time)
                    .at(flows[k].formulaSpan);
    }
    const std::vector<double> now = rates(point.time, point.state);
    const auto largest = std::ranges::max_element(now, {}, [](double rate) { return std::abs(rate); });
    if (largest == now.end())
        return message("state-not-a-number", "The state is not a finite number at t = %1.").with(point.time);
    const Flow& flow = flows[static_cast<std::size_t>(largest - now.begin())];
    return message("blow-up", "The solution blows up at t = %2: the flow “%1” grows without bound.")
        .with(flow.name, point.time)
        .at(flow.formulaSpan);
}

std::optional<Message> diagnoseCutFlow(const CompiledModel& asWritten, const CompiledModel& limited,
                                       std::span<const double> parameters, std::size_t compartment,
                                       const SolutionPoint& point) {
    // The flow may be rising from nothing at this very moment.
    const double time = point.time + 1e-9 * std::max(1.0, point.time);
    const std::vector<double> wanted = Evaluator<>(asWritten.rates(), parameters)(time, point.state);
    const std::vector<double> moved = Evaluator<>(limited.rates(), parameters)(time, point.state);
    const Flow* culprit = nullptr;
    double deepestCut = 0;
    for (std::size_t k = 0; k < wanted.size(); ++k) {
        if (asWritten.equations().ends[k].from == compartment && wanted[k] - moved[k] > deepestCut) {
            deepestCut = wanted[k] - moved[k];
            culprit = &asWritten.model().flows[k];
        }
    }
    if (culprit == nullptr)
        return std::nullopt;
    return message(
               "emptied",
               "“%1” is empty at t = %2. While it is, the flow “%3” moves only what comes in, which is less than its formula says.")
        .with(culprit->from, point.time, culprit->name)
        .at(culprit->formulaSpan);
}

Message diagnoseNegative(const CompiledModel& model, std::span<const double> parameters,
                         std::size_t compartment, double time, std::span<const double> state) {
    const std::vector<double> rates = Evaluator<>(model.rates(), parameters)(time, state);
    const Flow* culprit = nullptr;
    double fastest = 0;
    for (std::size_t k = 0; k < rates.size(); ++k) {
        const Equations::Ends ends = model.equations().ends[k];
        const double drain =
            (ends.from == compartment ? rates[k] : 0) - (ends.to == compartment ? rates[k] : 0);
        if (drain > fastest) {
            fastest = drain;
            culprit = &model.model().flows[k];
        }
    }
    const Compartment& drained = model.model().compartments[compartment];
    if (culprit == nullptr)
        return message("negative-value", "“%1” is negative at t = %2.")
            .with(drained.name, time)
            .at(drained.formulaSpan);
    return message("negative-population",
                   "“%1” goes negative at t = %2: the flow “%3” keeps draining it when it is empty.")
        .with(drained.name, time, culprit->name)
        .at(culprit->formulaSpan);
}

} // namespace episiam
