#pragma once

#include <algorithm>
#include <vector>

namespace episiam::detail {

/// A run of moves on which an input is concentrated.
struct SpendingWindow {
    std::size_t first;
    std::size_t count;

    [[nodiscard]] bool holds(std::size_t move) const { return move >= first && move < first + count; }
};

/// Windows that begin at up to eight evenly spaced moves, and double in length until they reach the end.
inline std::vector<SpendingWindow> spendingWindows(std::size_t moves) {
    constexpr std::size_t mostBeginnings = 8;
    const std::size_t spacing = (moves + mostBeginnings - 1) / mostBeginnings;
    std::vector<SpendingWindow> windows;
    for (std::size_t first = 0; first < moves; first += spacing) {
        for (std::size_t count = std::max<std::size_t>(1, spacing / 2); first + count < moves; count *= 2)
            windows.push_back({first, count});
        windows.push_back({first, moves - first});
    }
    return windows;
}

} // namespace episiam::detail
