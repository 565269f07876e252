#pragma once

#include "core/analysis/flow_field.h"

#include <stop_token>
#include <string>
#include <vector>

namespace episiam {

struct BranchPoint {
    double parameter;
    std::vector<double> state;
    bool stable;
};

/// Equilibria in the order that they are met along one curve, which may fold back in the parameter.
using Branch = std::vector<BranchPoint>;

/// Follows the equilibria as one parameter crosses a range, by pseudo-arclength continuation (Keller
/// 1977) from those found at nine values. A branch that lies wholly between two of these is missed.
Result<std::vector<Branch>> traceBranches(const FlowField& field, const std::string& parameter, Range range,
                                          const std::stop_token& stop = {});

/// The range of a parameter's slider: its own, or else from zero to twice its value.
Range rangeOrDefault(const Quantity& quantity, double value);

} // namespace episiam
