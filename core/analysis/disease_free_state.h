#pragma once

#include "core/analysis/flow_field.h"

#include <vector>

namespace episiam {

struct DiseaseFreeState {
    /// From the best to the worst that any population allows.
    enum class Kind : std::uint8_t {
        Equilibrium,
        Shares, ///< A population grows or shrinks for ever. It has its starting size, in the shares that it
                ///< tends to.
        Start,  ///< A population would have nobody left to infect, or never settles. It is as it starts.
    };

    std::vector<double> state; ///< Every compartment.
    std::vector<bool> settled; ///< Which were moved to equilibrium, rather than left at their start.
    Messages notes;            ///< Which rule gave the state.
    Messages warnings;         ///< Why it is no equilibrium, if it is not.
    Kind kind = Kind::Equilibrium;
    /// For each infected compartment, the one to which its first cases were returned, if any.
    std::vector<std::optional<std::size_t>> returnedTo;
};

/// The state before the infection came. The first cases go back to the compartment that they were infected
/// from, so every conserved total is kept, and the uninfected then settle: by births and deaths, waning,
/// vaccination and movement. Parameters are those in force at t = 0.
DiseaseFreeState diseaseFreeState(const FlowField& field, const Values& values);

/// That state if it is at rest, and otherwise where the uninfected compartments come to rest from it. Nothing
/// if they never do, or if infection is imported.
std::optional<std::vector<double>> diseaseFreeEquilibrium(const FlowField& field, const Values& values);

} // namespace episiam
