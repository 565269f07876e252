#include "core/model/detail/carriers.h"

#include "core/base/suggestion.h"
#include "core/expr/derivative.h"
#include "core/expr/terms.h"
#include "core/numeric/components.h"

#include <algorithm>
#include <set>

namespace episiam::detail {
namespace {

class CarrierSearch {
public:
    CarrierSearch(const Model& model, const std::vector<Structure::Transition>& transitions,
                  const Drivers& drivers, const Graph& graph)
        : model_(model), transitions_(transitions), drivers_(drivers), graph_(graph),
          size_(model.compartments.size()), isContact_(transitions.size()), isSusceptible_(size_) {
        for (std::size_t k = 0; k < transitions.size(); ++k) {
            const auto [from, to] = transitions[k].ends;
            isContact_[k] =
                from && to && !drivers[k].empty() && vanishesWith(graph, transitions[k].rate, *from);
            if (isContact_[k])
                isSusceptible_[*from] = true;
        }
        for (std::size_t k = 0; k < transitions.size(); ++k)
            if (isContact_[k])
                isSusceptible_[*transitions[k].ends.to] = false;
    }

    Carriers run() {
        std::vector<bool> marked(size_);
        for (std::size_t i = 0; i < size_; ++i)
            marked[i] = model_.compartments[i].infected;
        const std::vector<bool> spreading = withTheirCycles(spreadingByContact());
        if (std::ranges::count(marked, true) == 0) {
            Carriers result{spreading, {}, {}};
            if (const std::string names = namesIn(spreading, marked); !names.empty())
                result.remarks.push_back(
                    message("infected-inferred",
                            "No compartment is marked as infected. By the flows, these are: %1.")
                        .with(names));
            return result;
        }

        Carriers result{withTheirCycles(marked), {}, {}};
        if (const std::string names = namesIn(result.infected, marked); !names.empty())
            result.warnings.push_back(
                message(
                    "infected-unmarked",
                    "Infection passes through compartments that are not marked as infected, so R₀ counts them too: %1.")
                    .with(names));
        if (const std::string names = namesIn(spreading, result.infected); !names.empty())
            result.warnings.push_back(
                message("spreading-unmarked",
                        "These spread by contact but are not marked as infected, so R₀ leaves them out: %1.")
                    .with(names));
        for (std::size_t i = 0; i < size_; ++i)
            if (marked[i] && isSusceptible_[i] && !spreading[i] && catchesInfection(i, spreading))
                result.warnings.push_back(
                    message(
                        "susceptible-marked",
                        "“%1” is marked as infected, but by the flows it holds those who catch the infection.")
                        .with(model_.compartments[i].name)
                        .at(model_.compartments[i].nameSpan));
        return result;
    }

private:
    [[nodiscard]] std::string namesIn(const std::vector<bool>& set, const std::vector<bool>& without) const {
        constexpr std::size_t mostNames = 12;
        std::vector<std::string> names;
        for (std::size_t i = 0; i < size_; ++i)
            if (set[i] && !without[i] && names.size() <= mostNames)
                names.push_back(names.size() < mostNames ? model_.compartments[i].name : "…");
        return joined(names);
    }

    [[nodiscard]] bool catchesInfection(std::size_t compartment, const std::vector<bool>& infected) const {
        for (std::size_t k = 0; k < transitions_.size(); ++k)
            if (isContact_[k] && transitions_[k].ends.from == compartment &&
                infected[*transitions_[k].ends.to])
                return true;
        return false;
    }

    /// From one compartment to another if a few in the first give rise to some in the second, while the
    /// `known` infected are few too.
    [[nodiscard]] std::vector<Edge> begetting(const std::vector<bool>& known) const {
        const auto isKnown = [&](std::size_t i) { return i < size_ && known[i]; };
        std::vector<Edge> edges;
        for (std::size_t k = 0; k < transitions_.size(); ++k) {
            const auto [from, to] = transitions_[k].ends;
            if (!to)
                continue;
            // In S * I, with I known to be infected, S begets nothing.
            const Node rate = transitions_[k].rate;
            const bool needsKnown = vanishesWith(graph_, rate, isKnown);
            for (const std::size_t driver : drivers_[k])
                if (known[driver] || !needsKnown)
                    edges.emplace_back(driver, *to);

            if (!from || !vanishesWith(graph_, rate, *from))
                continue;
            const auto isDriver = [&](std::size_t i) { return std::ranges::binary_search(drivers_[k], i); };
            if (known[*from] || (!isSusceptible_[*from] && !vanishesWith(graph_, rate, isDriver)))
                edges.emplace_back(*from, *to);
        }
        return edges;
    }

    [[nodiscard]] std::vector<bool> withTheirCycles(std::vector<bool> infected) const {
        const std::vector<std::size_t> component = strongComponents(size_, begetting(infected));
        std::set<std::size_t> withInfected;
        for (std::size_t i = 0; i < size_; ++i)
            if (infected[i])
                withInfected.insert(component[i]);
        // People who go round at a fixed force of infection are a cycle too, but beget nobody.
        std::set<std::size_t> multiplying;
        for (std::size_t k = 0; k < transitions_.size(); ++k) {
            const std::optional<std::size_t> to = transitions_[k].ends.to;
            const auto isOnCycle = [&](std::size_t driver) { return component[driver] == component[*to]; };
            if (to && (isContact_[k] || infected[*to]) && withInfected.contains(component[*to]) &&
                std::ranges::any_of(drivers_[k], isOnCycle))
                multiplying.insert(component[*to]);
        }
        for (std::size_t i = 0; i < size_; ++i)
            infected[i] = infected[i] || multiplying.contains(component[i]);
        return infected;
    }

    /// Where contacts lead that are themselves driven by what they lead to.
    [[nodiscard]] std::vector<bool> spreadingByContact() const {
        const std::vector<std::size_t> component =
            strongComponents(size_, begetting(std::vector<bool>(size_)));
        std::vector<std::size_t> cyclic;
        std::set<std::size_t> cycles;
        for (std::size_t k = 0; k < transitions_.size(); ++k) {
            const auto isOnCycle = [&](std::size_t driver) {
                return component[driver] == component[*transitions_[k].ends.to];
            };
            if (isContact_[k] && std::ranges::any_of(drivers_[k], isOnCycle)) {
                cyclic.push_back(k);
                cycles.insert(component[*transitions_[k].ends.to]);
            }
        }
        // An admission that needs a free bed is such a contact too, but draws on those who are already
        // infected.
        std::vector<bool> spreading(size_);
        for (const std::size_t k : cyclic)
            if (!cycles.contains(component[*transitions_[k].ends.from]))
                spreading[*transitions_[k].ends.to] = true;
        return spreading;
    }

    const Model& model_;
    const std::vector<Structure::Transition>& transitions_;
    const Drivers& drivers_;
    const Graph& graph_;
    std::size_t size_;
    std::vector<bool> isContact_;     ///< The transition needs both its source and somebody else.
    std::vector<bool> isSusceptible_; ///< Contacts lead out of the compartment, and none leads in.
};

} // namespace

Drivers findDrivers(const std::vector<Structure::Transition>& transitions, std::size_t compartments,
                    Graph& graph, Probes& probes) {
    // Most transitions of a large model are a rate times their source, and have no driver.
    std::vector<std::size_t> others;
    std::vector<Node> rates;
    for (std::size_t k = 0; k < transitions.size(); ++k) {
        const Graph::Entry& rate = graph[transitions[k].rate];
        const Graph::Entry& factor = graph[rate.operands[1]];
        if (rate.op == Op::Multiply && !graph[rate.operands[0]].readsState && factor.op == Op::Name &&
            factor.input == Input::State && transitions[k].ends.from == factor.index)
            continue;
        others.push_back(k);
        rates.push_back(transitions[k].rate);
    }

    std::vector<Node> states(compartments);
    for (std::size_t i = 0; i < compartments; ++i)
        states[i] = graph.input(Input::State, i);
    const SparseFormulas slopes = differentiate(graph, rates, states);
    Drivers drivers(transitions.size());
    for (std::size_t n = 0; n < slopes.places.size(); ++n) {
        const auto [row, compartment] = slopes.places[n];
        const Probes::Sample slope = probes(slopes.nodes[n]);
        const Probes::Sample size = probes(states[compartment]);
        const Probes::Sample rate = probes(rates[row]);
        constexpr double leastElasticity = 1e-12;
        bool drives = transitions[others[row]].ends.from != compartment;
        for (std::size_t probe = 0; probe < slope.size(); ++probe)
            drives = drives && slope[probe] * size[probe] > leastElasticity * std::abs(rate[probe]);
        if (drives)
            drivers[others[row]].push_back(compartment);
    }
    return drivers;
}

Carriers findCarriers(const Model& model, const std::vector<Structure::Transition>& transitions,
                      const Drivers& drivers, const Graph& graph) {
    return CarrierSearch(model, transitions, drivers, graph).run();
}

} // namespace episiam::detail
