#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace episiam::detail {

constexpr std::uint64_t keySignBit = std::uint64_t{1} << 63U;

/// A double as a whole number that sorts in the same order.
inline std::uint64_t orderedKey(double value) {
    // Adding zero turns -0 into 0.
    const auto bits = std::bit_cast<std::uint64_t>(value + 0.0);
    const std::uint64_t onesIfNegative = 0 - (bits >> 63U);
    return bits ^ (onesIfNegative | keySignBit);
}

inline double valueOfKey(std::uint64_t key) {
    return std::bit_cast<double>(key >= keySignBit ? key ^ keySignBit : ~key);
}

/// A complete binary tree whose root is at 1, and whose node i has children 2i and 2i + 1 (Eytzinger's
/// layout). The edges must rise.
std::vector<std::uint64_t> searchTreeOf(std::span<const std::uint64_t> edges);

/// Where each of a batch of values lies among some edges.
struct Placements {
    static constexpr std::size_t size = 64;

    std::array<std::uint64_t, size> keys;
    std::array<std::uint64_t, size> edgesBelow; ///< At or below. For NaN, none or at least all.
};

/// Uses AVX-512 where the processor has it. The result is the same either way.
void placeAmongEdges(std::span<const std::uint64_t> tree, std::span<const double, Placements::size> values,
                     Placements& placed);
/// What other processors do.
void placeAmongEdgesPortably(std::span<const std::uint64_t> tree,
                             std::span<const double, Placements::size> values, Placements& placed);

} // namespace episiam::detail
