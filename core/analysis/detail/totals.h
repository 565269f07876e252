#pragma once

#include "core/analysis/flow_field.h"

namespace episiam::detail {

/// A weighted sum of compartments that never changes.
struct ConservedTotal {
    struct Member {
        std::size_t compartment;
        double weight;
    };

    /// The first has weight 1, is in no other total, and is uninfected if any can be.
    std::vector<Member> members;

    [[nodiscard]] double of(std::span<const double> state) const;
};

/// The totals of the compartments that do more than accumulate, at these values: that of each closed
/// population, and those across populations, such as the free beds and the patients in the others. The field
/// is a restated one.
std::vector<ConservedTotal> conservedTotals(const FlowField& field, const Values& values,
                                            const std::vector<FlowField::Population>& populations);

} // namespace episiam::detail
