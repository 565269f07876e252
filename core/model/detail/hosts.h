#pragma once

#include "core/model/structure.h"

namespace episiam::detail {

/// What is known of a population in which new infections happen.
struct HostCandidate {
    Structure::Population* population;
    bool infectsItself = false; ///< Directly, and not only through another population.
    bool recovers = false;
    bool becomesImmune = false;
};

/// D, Dv, D_h, Dead, deaths.
bool isNamedForTheDead(const Compartment& compartment);

/// Marks as hosts the populations of people, as far as their names and their flows tell them from vectors and
/// animals. Where nothing tells, it marks only one, since the wrong one is better than a sum of both.
void chooseHosts(const Model& model, const std::vector<HostCandidate>& candidates);

} // namespace episiam::detail
