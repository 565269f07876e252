#pragma once

#include "core/model/equations.h"

namespace episiam::detail {

/// The compartments whose gains depend on themselves, directly or through other compartments' gains.
std::vector<std::size_t> selfAmplifyingCompartments(const Equations& equations, std::size_t compartments);

} // namespace episiam::detail
