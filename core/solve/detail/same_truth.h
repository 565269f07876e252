#pragma once

#include <cmath>

namespace episiam::detail {

/// Whether a condition still agrees with its switch. One inside a branch that is not taken may well be
/// undefined, and stay so.
inline bool sameTruth(double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); }

} // namespace episiam::detail
