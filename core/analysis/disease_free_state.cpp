#include "core/analysis/disease_free_state.h"

#include "core/analysis/detail/settling.h"
#include "core/analysis/detail/totals.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <numeric>

namespace episiam {
namespace {

using detail::Settling;
using detail::sumOver;

/// Less than this share of a population is what rounding leaves of nobody.
constexpr double nobodyShare = 1e-11;

class DiseaseFreeSearch {
public:
    DiseaseFreeSearch(const FlowField& field, const Values& values)
        : field_(field), model_(field.model().model()), ends_(field.model().equations().ends),
          start_(afterOpeningChanges(field.model(), values)), populations_(field.populations(start_)),
          isSusceptible_(field.size()), kinds_(populations_.size()) {
        result_.state = start_.initial;
        result_.settled.resize(field.size());
        for (std::size_t flow = 0; flow < ends_.size(); ++flow) {
            if (field.infects(flow) && ends_[flow].from && !isInfected(*ends_[flow].from)) {
                infections_.push_back(flow);
                isSusceptible_[*ends_[flow].from] = true;
            }
        }
    }

    DiseaseFreeState run() {
        returnFirstCases();
        unsettled_ = result_.state;

        // One population may feed on another's size, as mosquitoes on hosts, so go round until none moves.
        constexpr int mostRounds = 50;
        for (int round = 0; round < mostRounds; ++round) {
            const std::vector<double> before = result_.state;
            for (std::size_t p = 0; p < populations_.size(); ++p)
                kinds_[p] = settlePopulation(populations_[p]);
            const auto close = [](double a, double b) { return std::abs(a - b) <= 1e-12 * std::abs(a); };
            if (populations_.size() < 2 || std::ranges::equal(before, result_.state, close))
                break;
        }
        explain();
        return std::move(result_);
    }

private:
    using Kind = DiseaseFreeState::Kind;

    [[nodiscard]] bool isInfected(std::size_t i) const { return model_.compartments[i].infected; }

    /// Each infected compartment's nearest source of infection; and of several, the one that supplies most.
    [[nodiscard]] std::vector<std::optional<std::size_t>> sourcesOfInfection() {
        std::vector<double> seeded = start_.initial;
        const double few = 1e-6 * largestMagnitude(seeded);
        for (std::size_t i = 0; i < seeded.size(); ++i)
            seeded[i] += isInfected(i) ? few : 0;
        const std::vector<double> rates = field_.rates(start_.parameters, seeded);
        std::ranges::stable_sort(infections_, std::greater(), [&](std::size_t flow) {
            return std::pair(std::isfinite(rates[flow]) ? rates[flow] : 0, seeded[*ends_[flow].from]);
        });

        std::vector<std::vector<std::size_t>> onward(field_.size());
        for (const auto& [from, to] : ends_)
            if (from && to && isInfected(*from) && isInfected(*to))
                onward[*from].push_back(*to);
        std::vector<std::optional<std::size_t>> sources(field_.size());
        std::vector<std::size_t> reached;
        const auto reach = [&](std::size_t compartment, std::optional<std::size_t> source) {
            if (sources[compartment])
                return;
            sources[compartment] = source;
            reached.push_back(compartment);
        };
        for (const std::size_t flow : infections_)
            reach(*ends_[flow].to, ends_[flow].from);
        for (std::size_t next = 0; next < reached.size();) {
            const std::size_t from = reached[next++];
            for (const std::size_t to : onward[from])
                reach(to, sources[from]);
        }
        return sources;
    }

    void returnFirstCases() {
        result_.returnedTo = sourcesOfInfection();
        for (const std::size_t i : infectedCompartments(model_)) {
            if (result_.returnedTo[i])
                result_.state[*result_.returnedTo[i]] += result_.state[i];
            result_.state[i] = 0;
        }
        // A patient who is made well gives a bed back too.
        for (const detail::ConservedTotal& total : detail::conservedTotals(field_, start_, populations_)) {
            const std::size_t first = total.members[0].compartment;
            const double missing = total.of(start_.initial) - total.of(result_.state);
            if (!isInfected(first) && std::abs(missing) > nobodyShare * std::abs(total.of(start_.initial)))
                result_.state[first] += missing;
        }
    }

    /// The uninfected members; and in a closed population, where they may go for good, as the vaccinated do.
    [[nodiscard]] std::vector<std::size_t> movingIn(const FlowField::Population& population) const {
        std::vector<std::size_t> moving = population.members;
        std::erase_if(moving, [&](std::size_t i) { return isInfected(i); });
        if (population.hasBirths)
            return moving;
        std::vector<bool> isMoving(field_.size());
        for (const std::size_t i : moving)
            isMoving[i] = true;
        for (const auto& [from, to] : ends_) {
            if (from && to && isMoving[*from] && !isMoving[*to] && !isInfected(*to) &&
                field_.onlyAccumulates(*to)) {
                moving.push_back(*to);
                isMoving[*to] = true;
            }
        }
        return moving;
    }

    [[nodiscard]] double susceptibleIn(const std::vector<double>& state,
                                       const std::vector<std::size_t>& members) const {
        double sum = 0;
        for (const std::size_t i : members)
            sum += isSusceptible_[i] ? state[i] : 0;
        return sum;
    }

    Kind settlePopulation(const FlowField::Population& population) {
        const std::vector<std::size_t> moving = movingIn(population);
        const double total = sumOver(unsettled_, moving);
        const auto restart = [&] {
            for (const std::size_t i : moving) {
                result_.state[i] = unsettled_[i];
                result_.settled[i] = false;
            }
        };
        const auto reaches = [&](Settling what) {
            restart();
            if (!detail::settle(field_, start_.parameters, moving, what, result_.state))
                return false;
            const double size = sumOver(result_.state, moving);
            constexpr double mostGrowth = 1e12;
            constexpr double vanished = 1e-9;
            const double susceptible = susceptibleIn(unsettled_, moving);
            return total == 0 || (size > vanished * total && size < mostGrowth * total &&
                                  susceptibleIn(result_.state, moving) >= vanished * susceptible);
        };

        Kind kind = Kind::Equilibrium;
        if (!reaches(Settling::Numbers)) {
            const bool changesSize = population.hasBirths && !population.conserved && total > 0;
            kind = changesSize && reaches(Settling::Shares) ? Kind::Shares : Kind::Start;
        }
        if (kind == Kind::Start) {
            restart();
            return kind;
        }

        const double size = sumOver(result_.state, moving);
        const bool moved = population.hasBirths || std::ranges::any_of(moving, [&](std::size_t i) {
                               return result_.state[i] != unsettled_[i];
                           });
        // Long steps let the total drift by rounding.
        const double correction = population.conserved && size > 0 ? total / size : 1;
        for (const std::size_t i : moving) {
            result_.state[i] =
                std::abs(result_.state[i]) < nobodyShare * size ? 0 : result_.state[i] * correction;
            result_.settled[i] = moved;
        }
        return kind;
    }

    void explain() {
        for (std::size_t p = 0; p < populations_.size(); ++p) {
            const std::vector<std::size_t>& members = populations_[p].members;
            // A population that infection never draws on, such as a budget, may do as it likes.
            if (kinds_[p] == Kind::Start && susceptibleIn(unsettled_, members) == 0)
                continue;
            const std::string& name = model_.compartments[members.front()].name;
            result_.kind = std::max(result_.kind, kinds_[p]);
            if (kinds_[p] == Kind::Shares)
                result_.warnings.push_back(
                    message(
                        "no-demographic-equilibrium",
                        "The population of “%1” grows or shrinks without end. R₀ is for its starting size, in the shares that it settles to.")
                        .with(name));
            if (kinds_[p] == Kind::Start)
                result_.warnings.push_back(
                    message(
                        "nobody-stays-susceptible",
                        "Even without infection, the population of “%1” does not settle with anybody susceptible. R₀ is therefore taken as that population starts, and holds only at first.")
                        .with(name));
        }
        if (result_.kind != Kind::Equilibrium)
            return;
        if (std::ranges::count(result_.settled, true) == 0)
            result_.notes.push_back(message(
                "disease-free-initial",
                "The disease-free state is the initial state, with the first cases counted as susceptible."));
        else
            result_.notes.push_back(
                message("disease-free-equilibrium",
                        "The disease-free state is the equilibrium of the uninfected compartments."));
    }

    const FlowField& field_;
    const Model& model_;
    const std::vector<Equations::Ends>& ends_;
    Values start_;
    std::vector<FlowField::Population> populations_;
    std::vector<std::size_t> infections_; ///< The flows that infect somebody who was not infected.
    std::vector<bool> isSusceptible_;
    std::vector<Kind> kinds_;
    std::vector<double> unsettled_; ///< With the first cases returned.
    DiseaseFreeState result_;
};

} // namespace

DiseaseFreeState diseaseFreeState(const FlowField& field, const Values& values) {
    return DiseaseFreeSearch(field.restated(), values).run();
}

std::optional<std::vector<double>> diseaseFreeEquilibrium(const FlowField& written, const Values& values) {
    const FlowField& field = written.restated();
    const std::vector<double> parameters = afterOpeningChanges(field.model(), values).parameters;
    std::vector<double> state = diseaseFreeState(field, values).state;
    if (field.isAtRest(parameters, state))
        return state;

    std::vector<std::size_t> moving;
    for (std::size_t i = 0; i < field.size(); ++i)
        if (!field.onlyAccumulates(i) && !field.model().model().compartments[i].infected)
            moving.push_back(i);
    const double total = sumOver(state, moving);
    if (!detail::settle(field, parameters, moving, Settling::Numbers, state))
        return std::nullopt;
    for (const std::size_t i : moving)
        state[i] = state[i] < nobodyShare * total ? 0 : state[i];
    constexpr double mostGrowth = 1e9;
    return field.isAtRest(parameters, state) && sumOver(state, moving) <= mostGrowth * total
               ? std::optional(state)
               : std::nullopt;
}

} // namespace episiam
