#pragma once

#include "core/analysis/flow_field.h"
#include "core/analysis/stability.h"

#include <optional>
#include <vector>

namespace episiam {

/// The equations of an equilibrium, over the compartments that do more than accumulate. In a population
/// whose total is conserved, one balance is redundant, and gives way to "the total is the initial one".
class SteadyState {
public:
    struct Linearization {
        std::vector<double> residual;
        Matrix jacobian;
    };

    /// The field must outlive this.
    SteadyState(const FlowField& field, const Values& values);

    /// Other values for the same equations.
    void setValues(const Values& values);

    [[nodiscard]] const std::vector<std::size_t>& compartments() const { return active_; }
    [[nodiscard]] bool hasTotals() const { return !totals_.empty(); }
    [[nodiscard]] std::vector<double> unknownsOf(std::span<const double> state) const;
    /// Compartments that only accumulate are zero.
    [[nodiscard]] std::vector<double> stateOf(std::span<const double> unknowns) const;
    [[nodiscard]] double infectedIn(std::span<const double> unknowns) const;

    /// With `endemic`, the infected balances are divided by the number infected. That removes the
    /// disease-free root, which would otherwise attract almost every search.
    [[nodiscard]] Linearization linearize(std::span<const double> unknowns, bool endemic) const;

    /// Newton's method, kept non-negative. `scale` is a typical population.
    [[nodiscard]] std::optional<std::vector<double>> solve(std::vector<double> unknowns, bool endemic,
                                                           double scale) const;

    /// Whether these values hold every conserved total, and no closed population has grown.
    [[nodiscard]] bool isReachable(std::span<const double> unknowns) const;

    /// Judged within any conserved totals.
    [[nodiscard]] Stability stability(std::span<const double> unknowns) const;

private:
    struct Total {
        std::vector<std::size_t> members; ///< Among the unknowns. The first one's balance gives way.
        std::vector<double> weights;
        double value = 0;

        [[nodiscard]] double of(std::span<const double> unknowns) const;
    };

    [[nodiscard]] bool isInfected(std::size_t unknown) const {
        return field_.model().model().compartments[active_[unknown]].infected;
    }

    const FlowField& field_;
    Values values_;
    std::vector<std::size_t> active_;
    std::vector<Total> totals_;
    std::vector<Total> ceilings_; ///< Of the populations that can only lose members.
    SlopeSum jacobian_;
};

} // namespace episiam
