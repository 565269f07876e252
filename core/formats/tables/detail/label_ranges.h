#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace episiam {

/// How labels that are ranges, such as the ages 0-4, 0-14 and 65+, lie within one another.
struct RangeNesting {
    std::vector<std::size_t> madeUp; ///< The labels whose range others make up exactly.
    /// Two labels that overlap in any other way.
    std::optional<std::pair<std::size_t, std::size_t>> overlapping;
};

RangeNesting nestingOfRanges(std::span<const std::string_view> labels);

} // namespace episiam
