#pragma once

#include "core/analysis/flow_field.h"

namespace episiam::detail {

/// What is to come to rest: the numbers, or in a population that grows or shrinks for ever, the shares.
enum class Settling : std::uint8_t { Numbers, Shares };

/// Follows the `moving` compartments to rest by implicit Euler steps of growing length, and returns whether
/// they got there. Unlike Newton's method, this keeps conserved totals, and does not jump to an unstable
/// state.
bool settle(const FlowField& field, std::span<const double> parameters,
            const std::vector<std::size_t>& moving, Settling what, std::vector<double>& state);

double sumOver(std::span<const double> values, const std::vector<std::size_t>& members);

} // namespace episiam::detail
