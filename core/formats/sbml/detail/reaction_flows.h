#pragma once

#include "core/model/model.h"

#include <functional>

namespace episiam::sbml::detail {

/// What a reaction, or a term of the rate rules, does to one variable.
struct Share {
    std::string compartment;
    double amount; ///< Negative for a loss.
    Expr scale;    ///< From the reaction's extent to the variable.
};

/// The value multiplied or divided by a factor, unless that is 1.
Expr scaledBy(Op op, Expr value, const Expr& factor);

bool isOneFlow(std::vector<Share> shares);

/// Losses are paired with gains, so that S + I -> 2 I becomes the one flow S -> I. Each flow's batch is the
/// amount that it takes of the pattern. All but the first flow are named through `freshName`.
std::vector<Flow> pairedFlows(const Flow& pattern, std::vector<Share> shares,
                              const std::function<std::string(std::string)>& freshName);

} // namespace episiam::sbml::detail
