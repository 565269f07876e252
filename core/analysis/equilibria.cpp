#include "core/analysis/equilibria.h"

#include "core/analysis/disease_free_state.h"
#include "core/analysis/steady_state.h"
#include "core/base/limits.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace episiam {
namespace {

class EquilibriumSearch {
public:
    EquilibriumSearch(const FlowField& field, const Values& values)
        : field_(field), values_(values), problem_(field, values), base_(problem_.unknownsOf(values.initial)),
          hasInfected_(problem_.infectedIn(std::vector<double>(base_.size(), 1)) > 0) {}

    std::vector<Equilibrium> run(int starts, const std::stop_token& stop) {
        if (const auto diseaseFree = hasInfected_ ? diseaseFreeEquilibrium(field_, values_) : std::nullopt) {
            keep(problem_.unknownsOf(*diseaseFree));
            if (largestMagnitude(problem_.unknownsOf(*diseaseFree)) > 0)
                base_ = problem_.unknownsOf(*diseaseFree);
        }
        scale_ = largestMagnitude(base_) > 0 ? largestMagnitude(base_) : 1;
        if (const auto empty = problem_.solve(std::vector<double>(base_.size()), false, scale_))
            keep(*empty);

        for (int start = 0; start < starts && found_.size() < limits::equilibria && !stop.stop_requested();
             ++start) {
            const bool endemic = hasInfected_ && start % 6 != 5;
            if (const auto root = problem_.solve(guess(start), endemic, scale_))
                keep(*root);
        }
        const Model& model = field_.model().model();
        std::ranges::stable_sort(found_, {},
                                 [&](const Equilibrium& point) { return prevalence(model, point.state); });
        return std::move(found_);
    }

private:
    double uniform() { return static_cast<double>(random_()) / 0x1p32; }

    /// Levels of infection from tiny to total, with the rest near the disease-free state or anywhere.
    std::vector<double> guess(int start) {
        const double level =
            hasInfected_ ? std::pow(10, -7 * std::pow(uniform(), 2)) : std::pow(10, 12 * uniform() - 5);
        std::vector<double> point(base_.size());
        for (std::size_t i = 0; i < point.size(); ++i) {
            const bool infected = field_.model().model().compartments[problem_.compartments()[i]].infected;
            if (infected || !hasInfected_)
                point[i] = scale_ * level * std::pow(10, (start % 2 == 0 ? -1 : -4) * uniform());
            else
                point[i] = start % 3 == 0 ? scale_ * std::pow(10, -3 * uniform())
                                          : (base_[i] + scale_ * level) * (0.05 + uniform());
        }
        return point;
    }

    void keep(const std::vector<double>& unknowns) {
        if (!problem_.isReachable(unknowns))
            return;
        const auto same = [&](double a, double b) {
            return std::abs(a - b) <= 1e-6 * std::max(a, b) + 1e-12 * scale_;
        };
        for (const Equilibrium& known : found_)
            if (std::ranges::equal(problem_.unknownsOf(known.state), unknowns, same))
                return;
        Equilibrium point{(hasInfected_ ? problem_.infectedIn(unknowns) : largestMagnitude(unknowns)) > 0,
                          problem_.stateOf(unknowns), problem_.stability(unknowns)};
        // One point stands for a whole line of equilibria.
        const auto sameLine = [&](const Equilibrium& known) {
            const bool bothOnLines =
                known.stability.hasZeroEigenvalue() && point.stability.hasZeroEigenvalue();
            return known.endemic == point.endemic &&
                   (bothOnLines || restsBetween(problem_.unknownsOf(known.state), unknowns));
        };
        if (std::ranges::any_of(found_, sameLine))
            return;
        for (std::size_t i = 0; i < field_.size(); ++i)
            if (field_.onlyAccumulates(i))
                point.state[i] = std::nan("");
        found_.push_back(std::move(point));
    }

    /// Rounding can hide a double zero among the eigenvalues.
    [[nodiscard]] bool restsBetween(std::vector<double> a, const std::vector<double>& b) const {
        constexpr double arbitraryShare = 0.382;
        std::ranges::transform(a, b, a.begin(),
                               [](double x, double y) { return std::lerp(x, y, arbitraryShare); });
        return field_.isAtRest(afterOpeningChanges(field_.model(), values_).parameters, problem_.stateOf(a));
    }

    const FlowField& field_;
    const Values& values_;
    SteadyState problem_;
    std::vector<double> base_;
    bool hasInfected_;
    double scale_ = 1;
    std::mt19937 random_{1};
    std::vector<Equilibrium> found_;
};

/// Each start costs about the cube of the number of compartments, so a larger model gets fewer.
int startsFor(std::size_t compartments) {
    struct Tier {
        std::size_t compartments;
        int starts;
    };
    constexpr int fewest = 6;
    for (const Tier tier : {Tier{20, 120}, Tier{80, 24}})
        if (compartments <= tier.compartments)
            return tier.starts;
    return fewest;
}

} // namespace

Equilibria findEquilibria(const FlowField& written, const Values& values, const std::stop_token& stop) {
    const FlowField& field = written.restated();
    const std::size_t size = SteadyState(field, values).compartments().size();
    if (size == 0)
        return {{},
                {message("all-accumulate",
                         "No flow depends on any compartment, so there are no equilibria to find.")}};
    if (size > limits::equilibriumCompartments)
        return {{},
                {message("too-large-for-equilibria",
                         "Equilibria are sought only in models of up to %1 compartments.")
                     .with(limits::equilibriumCompartments)}};
    Equilibria result{EquilibriumSearch(field, values).run(startsFor(size), stop), {}};
    const auto onLine = [](const Equilibrium& point) { return point.stability.hasZeroEigenvalue(); };
    if (std::ranges::any_of(result.found, onLine))
        result.notes.push_back(
            message("line-of-equilibria",
                    "A zero eigenvalue usually means a whole line of equilibria, of which one is shown."));
    if (result.found.size() >= limits::equilibria)
        result.notes.push_back(message("too-many-equilibria", "The search stopped after %1 equilibria.")
                                   .with(limits::equilibria));
    result.notes.push_back(
        message("search-incomplete", "Equilibria were sought from %1 starting points. Others may exist.")
            .with(startsFor(size)));
    return result;
}

double prevalence(const Model& model, std::span<const double> state) {
    const bool hasInfected = std::ranges::any_of(model.compartments, &Compartment::infected);
    double total = 0;
    for (std::size_t i = 0; i < model.compartments.size(); ++i)
        if ((model.compartments[i].infected || !hasInfected) && !std::isnan(state[i]))
            total += state[i];
    return total;
}

} // namespace episiam
