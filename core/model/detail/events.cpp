#include "core/model/detail/events.h"

#include <algorithm>
#include <set>

namespace episiam::detail {
namespace {

using Transition = Structure::Transition;

std::set<std::string> letsNamedBy(const Model& model, const Transition& transition) {
    std::set<std::string> names;
    forEachName(model.flows[transition.parts[0].flow].formula, [&](const Expr& use) {
        if (indexOf(model.lets, use.name))
            names.insert(use.name);
    });
    return names;
}

/// As r_2 is of r, when both read one `let`. A reaction that takes two of a kind is written so.
bool isSequelOf(const Model& model, const Transition& later, const Transition& first) {
    const std::string& name = model.flows[later.parts[0].flow].name;
    return name.starts_with(model.flows[first.parts[0].flow].name + '_') &&
           !letsNamedBy(model, first).empty() && letsNamedBy(model, first) == letsNamedBy(model, later);
}

bool shareACompartment(const Equations::Ends& a, const Equations::Ends& b) {
    return (a.from && (a.from == b.from || a.from == b.to)) || (a.to && (a.to == b.from || a.to == b.to));
}

} // namespace

double batchOf(const Model& model, const Transition& transition) {
    return model.flows[transition.parts[0].flow].batch;
}

std::vector<Structure::Event> findEvents(const Model& model, const std::vector<Transition>& transitions,
                                         const Graph& graph, Probes& probes) {
    std::vector<Probes::Sample> frequencies;
    for (const Transition& transition : transitions) {
        Probes::Sample& frequency = frequencies.emplace_back(probes(transition.rate));
        for (double& value : frequency)
            value /= batchOf(model, transition);
    }
    const auto belongs = [&](std::size_t k, const Structure::Event& event) {
        const Transition& first = transitions[event[0]];
        if (!areAlike(frequencies[k], frequencies[event[0]]))
            return false;
        // Two steady flows of one size are two processes, unless one name stands for both.
        if (!graph[first.rate].readsState) {
            const std::set<std::string> names = letsNamedBy(model, first);
            if (names.empty() || names != letsNamedBy(model, transitions[k]))
                return false;
        }
        // Two ways out of one compartment compete, unless they are named as parts of one.
        return isSequelOf(model, transitions[k], first) ||
               std::ranges::none_of(event, [&](std::size_t other) {
                   return shareACompartment(transitions[other].ends, transitions[k].ends);
               });
    };

    std::vector<Structure::Event> events;
    for (std::size_t k = 0; k < transitions.size(); ++k) {
        const auto event =
            std::ranges::find_if(events, [&](const Structure::Event& other) { return belongs(k, other); });
        (event == events.end() ? events.emplace_back() : *event).push_back(k);
    }
    return events;
}

} // namespace episiam::detail
