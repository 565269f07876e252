#include "core/model/structure.h"

#include "core/expr/terms.h"
#include "core/model/detail/carriers.h"
#include "core/model/detail/events.h"
#include "core/model/detail/hosts.h"
#include "core/model/detail/transitions.h"
#include "core/numeric/components.h"

#include <algorithm>

namespace episiam {
namespace {

/// Decides which transitions are new infections, and so which populations are hosts.
class InfectionReading {
public:
    InfectionReading(const Model& model, const Structure& structure, const detail::Drivers& drivers)
        : model_(model), structure_(structure), drivers_(drivers), populationOf_(model.compartments.size()) {
        for (std::size_t p = 0; p < structure.populations().size(); ++p)
            for (const std::size_t i : structure.populations()[p].members)
                populationOf_[i] = p;
    }

    [[nodiscard]] bool entersInfection(std::size_t k) const {
        const Structure::Transition& transition = structure_.transitions()[k];
        const Flow::Role role = model_.flows[transition.parts[0].flow].role;
        return structure_.isInfected(transition.ends.to) &&
               (role == Flow::Role::Automatic ? !structure_.isInfected(transition.ends.from)
                                              : role == Flow::Role::NewInfection);
    }

    /// Germs that the infected release into a reservoir infect nobody yet, and nor do those that multiply
    /// there. So R0 counts people by people.
    [[nodiscard]] bool feedsReservoir(std::size_t k) const {
        const std::vector<Structure::Transition>& transitions = structure_.transitions();
        if (transitions[k].ends.from ||
            model_.flows[transitions[k].parts[0].flow].role != Flow::Role::Automatic)
            return false;
        const std::size_t reservoir = populationOf_[*transitions[k].ends.to];
        if (!isAllInfected(reservoir) || drivers_[k].empty() || gainsOf(k).others)
            return false;
        for (std::size_t other = 0; other < transitions.size(); ++other)
            if (const auto [from, to] = transitions[other].ends;
                !from && populationOf_[*to] == reservoir && gainsOf(other).shedding)
                return true;
        return false;
    }

    [[nodiscard]] std::vector<detail::HostCandidate>
    candidates(std::vector<Structure::Population>& populations) const {
        const std::vector<Structure::Transition>& transitions = structure_.transitions();
        std::map<std::size_t, detail::HostCandidate> found;
        std::vector<bool> catchesIt(populationOf_.size());
        for (std::size_t k = 0; k < transitions.size(); ++k) {
            if (!transitions[k].isNewInfection)
                continue;
            const auto [from, to] = transitions[k].ends;
            const std::size_t p = populationOf_[*to];
            detail::HostCandidate& candidate =
                found.try_emplace(p, detail::HostCandidate{&populations[p]}).first->second;
            const auto isOwn = [&](std::size_t i) {
                return populationOf_[i] == p && structure_.isInfected(i);
            };
            if (from)
                catchesIt[*from] = true;
            // Where the susceptible are a compartment, an infection from outside is a birth.
            if ((from || isAllInfected(p)) && std::ranges::any_of(drivers_[k], isOwn))
                candidate.infectsItself = true;
        }
        for (const Structure::Transition& transition : transitions) {
            const auto [from, to] = transition.ends;
            if (!to || !structure_.isInfected(from) || structure_.isInfected(to) ||
                !found.contains(populationOf_[*from]))
                continue;
            detail::HostCandidate& candidate = found.at(populationOf_[*from]);
            if (populationOf_[*to] != populationOf_[*from] ||
                detail::isNamedForTheDead(model_.compartments[*to]))
                continue;
            candidate.recovers = true;
            candidate.becomesImmune = candidate.becomesImmune || !catchesIt[*to];
        }
        std::vector<detail::HostCandidate> list;
        list.reserve(found.size());
        for (const auto& entry : found)
            list.push_back(entry.second);
        return list;
    }

private:
    /// What the terms of an inflow are, beside a population's own growth.
    struct Gains {
        bool shedding = false; ///< In proportion to the infected of a population that has uninfected too.
        bool others = false;
    };

    [[nodiscard]] bool isAllInfected(std::size_t population) const {
        return std::ranges::all_of(structure_.populations()[population].members,
                                   [&](std::size_t i) { return structure_.isInfected(i); });
    }

    [[nodiscard]] Gains gainsOf(std::size_t k) const {
        const std::size_t own = populationOf_[*structure_.transitions()[k].ends.to];
        Graph graph = structure_.graph();
        Gains gains;
        for (const SumTerm& term : termsOf(graph, structure_.transitions()[k].rate)) {
            const std::vector<bool> read =
                detail::compartmentsRead(graph, std::array{term.shape}, populationOf_.size());
            const auto isRead = [&](std::size_t i) { return read[i]; };
            const auto isForeign = [&](std::size_t i) { return read[i] && populationOf_[i] != own; };
            const auto sheds = [&](std::size_t i) {
                return !read[i] || (structure_.isInfected(i) && !isAllInfected(populationOf_[i]));
            };
            if (std::ranges::none_of(drivers_[k], isForeign))
                continue;
            const bool isShedding = std::ranges::none_of(structure_.populations()[own].members, isRead) &&
                                    std::ranges::all_of(drivers_[k], sheds);
            (isShedding ? gains.shedding : gains.others) = true;
        }
        return gains;
    }

    const Model& model_;
    const Structure& structure_;
    const detail::Drivers& drivers_;
    std::vector<std::size_t> populationOf_;
};

} // namespace

Structure::Structure(const CompiledModel& model) : graph_(model.equations().graph) {
    const Model& source = model.model();
    detail::Probes probes(model, graph_);
    transitions_ = detail::findTransitions(model, graph_, probes, warnings_);
    events_ = detail::findEvents(source, transitions_, graph_, probes);
    findPopulations(source);

    const detail::Drivers drivers =
        detail::findDrivers(transitions_, source.compartments.size(), graph_, probes);
    detail::Carriers carriers = detail::findCarriers(source, transitions_, drivers, graph_);
    infected_ = std::move(carriers.infected);
    warnings_.insert(warnings_.end(), carriers.warnings.begin(), carriers.warnings.end());
    remarks_ = std::move(carriers.remarks);

    const InfectionReading reading(source, *this, drivers);
    for (std::size_t k = 0; k < transitions_.size(); ++k) {
        const bool enters = reading.entersInfection(k);
        transitions_[k].isNewInfection = enters && !reading.feedsReservoir(k);
        if (enters && !transitions_[k].isNewInfection)
            remarks_.push_back(
                message(
                    "shedding",
                    "The flow “%1” is read as feeding a reservoir, and so as a transfer. Write “new” after it to count it as a generation of its own.")
                    .with(source.flows[transitions_[k].parts[0].flow].name));
    }
    detail::chooseHosts(source, reading.candidates(populations_));

    infectedHosts_ = std::ranges::any_of(populations_, &Population::isHost) ? hosts() : infected();
    const auto isMarked = [&](std::size_t i) { return source.compartments[i].infected; };
    const bool hasMarks = std::ranges::any_of(infectedHosts_, isMarked);
    std::erase_if(infectedHosts_, [&](std::size_t i) { return hasMarks ? !isMarked(i) : !infected_[i]; });

    std::vector<Node> rates;
    for (const Event& event : events_) {
        const Transition& first = transitions_[event[0]];
        rates.push_back(
            graph_.apply(Op::Divide, first.rate, graph_.constant(detail::batchOf(source, first))));
    }
    eventRates_ = Tape(graph_, rates);
    rates.insert(rates.end(), model.equations().triggers.begin(), model.equations().triggers.end());
    forcing_ = Tape(graph_, forcingIn(graph_, rates));
    restate(model);
}

void Structure::findPopulations(const Model& model) {
    const std::size_t size = model.compartments.size();
    std::vector<Node> rates;
    rates.reserve(transitions_.size());
    for (const Transition& transition : transitions_)
        rates.push_back(transition.rate);
    const std::vector<bool> read = detail::compartmentsRead(graph_, rates, size);

    // One box for all the dead does not make people and mosquitoes one population.
    std::vector<bool> isJoined(size);
    std::vector<Edge> edges;
    for (const Transition& transition : transitions_) {
        const auto [from, to] = transition.ends;
        if (!from || !to || (!read[*to] && isJoined[*to]))
            continue;
        edges.emplace_back(*from, *to);
        isJoined[*to] = true;
    }
    const std::vector<std::size_t> component = connectedComponents(size, edges);
    for (std::size_t i = 0; i < size; ++i) {
        populations_.resize(std::max(populations_.size(), component[i] + 1));
        populations_[component[i]].members.push_back(i);
    }
}

void Structure::restate(const CompiledModel& model) {
    const Model& source = model.model();
    bool isPlain = transitions_.size() == source.flows.size();
    for (std::size_t k = 0; isPlain && k < transitions_.size(); ++k)
        isPlain = transitions_[k].isWholeFlow && transitions_[k].parts.size() == 1 &&
                  transitions_[k].isNewInfection == isMarkedAsNewInfection(source, model.equations(), k);
    for (std::size_t i = 0; isPlain && i < infected_.size(); ++i)
        isPlain = infected_[i] == source.compartments[i].infected;
    if (isPlain)
        return;

    Model stated = source;
    Equations equations = model.equations();
    equations.graph = graph_;
    stated.flows.clear();
    equations.ends.clear();
    equations.rates.clear();
    for (std::size_t i = 0; i < infected_.size(); ++i)
        stated.compartments[i].infected = infected_[i];
    for (const Transition& transition : transitions_) {
        Flow& flow = stated.flows.emplace_back(source.flows[transition.parts[0].flow]);
        flow.from = transition.ends.from ? source.compartments[*transition.ends.from].name : "";
        flow.to = transition.ends.to ? source.compartments[*transition.ends.to].name : "";
        flow.role = transition.isNewInfection ? Flow::Role::NewInfection : Flow::Role::Transfer;
        equations.ends.push_back(transition.ends);
        equations.rates.push_back(transition.rate);
    }
    restated_ = CompiledModel::fromEquations(std::move(stated), std::move(equations));
}

std::vector<std::size_t> Structure::infected() const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < infected_.size(); ++i)
        if (infected_[i])
            found.push_back(i);
    return found;
}

std::vector<std::size_t> Structure::hosts() const {
    std::vector<std::size_t> found;
    for (const Population& population : populations_)
        if (population.isHost)
            found.insert(found.end(), population.members.begin(), population.members.end());
    std::ranges::sort(found);
    return found;
}

bool isMarkedAsNewInfection(const Model& model, const Equations& equations, std::size_t flow) {
    const auto infected = [&](std::optional<std::size_t> end) {
        return end && model.compartments[*end].infected;
    };
    const Equations::Ends ends = equations.ends[flow];
    const Flow::Role role = model.flows[flow].role;
    return infected(ends.to) &&
           (role == Flow::Role::Automatic ? !infected(ends.from) : role == Flow::Role::NewInfection);
}

} // namespace episiam
