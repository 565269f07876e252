#pragma once

#include "core/control/plan.h"
#include "core/control/plant.h"

namespace episiam::detail {

/// Formulas, and their derivatives that are not always zero.
struct DifferentiatedTape {
    Tape plain;
    Tape full; ///< The values, and after them a derivative for each place.
    std::vector<MatrixPlace> places;
};

/// A model's formulas, differentiated by all that a plan's levels can affect. Those are the "variables": the
/// states, then the `steered` parameters, and then (for outputs) each counter's rise or (for margins) time.
struct PlantEquations {
    PlantEquations(const CompiledModel& source, const PlanOptions& options, const PlantState& start);

    [[nodiscard]] std::size_t variables() const { return states + steered.size(); }
    [[nodiscard]] std::size_t counters() const { return states - compartments; }
    /// The variable that an `at` statement sets, if it is one.
    [[nodiscard]] std::optional<std::size_t> variableOf(const Equations::Assignment& assignment) const;

    CompiledModel model; ///< With limited drains, as the solver runs it.
    std::size_t compartments;
    std::size_t states;
    /// The plan's inputs, and then the parameters that an `at` statement computes from a variable.
    std::vector<std::size_t> steered;

    /// In these three, each condition on the state is a switch: a fixed input after the parameters.
    DifferentiatedTape slopes;
    Tape conditions;
    DifferentiatedTape margins; ///< One side of each condition, less the other.

    DifferentiatedTape outputs;
    bool hasCounts = false;
    std::vector<DifferentiatedTape> changes;
    std::vector<double> changeTimes;

    std::vector<bool> matters; ///< Whether any output depends on a variable.
    std::vector<double>
        negligible;         ///< For each state, a size below which its relative error is of no account.
    double smallAmount = 0; ///< The same for any state that is not yet above zero.

private:
    void findSteered(const PlanOptions& options);
    void findWhatMatters();
    void findNegligible(const PlantState& start);
};

} // namespace episiam::detail
