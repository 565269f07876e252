#pragma once

#include "core/model/equations.h"

namespace episiam::detail {

/// The flows that could go on taking from their source when it is empty, as a fixed number of doses does.
std::vector<std::size_t> overdrawingFlows(const Model& model, const Equations& equations);

/// What holds an empty compartment at zero.
struct DrainLimit {
    std::size_t compartment;
    Node binds; ///< It is empty, and its outflows would take more than comes in.
    Node slope; ///< Its derivative then, exactly: a balance of flows would leave rounding errors.
};

/// Changes the rates of those flows so that, while their source is empty, they share what comes into it in
/// proportion to what they ask for.
std::vector<DrainLimit> limitDrains(Equations& equations, const std::vector<std::size_t>& flows);

/// The equations of a model that has no errors, with limitDrains() applied.
Equations deriveLimitedEquations(const Model& model);

} // namespace episiam::detail
