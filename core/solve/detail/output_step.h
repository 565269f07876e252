#pragma once

#include <cmath>

namespace episiam::detail {

/// The time between the rows of a run: whole units where the run is long enough, and as few of them as keep
/// it within `mostRows`.
inline double outputStep(double horizon, double mostRows) {
    constexpr double shortRun = 10;
    constexpr double rowsOfShortRun = 100;
    return horizon < shortRun ? horizon / rowsOfShortRun : std::ceil(horizon / mostRows);
}

} // namespace episiam::detail
