#include "core/solve/detail/trough_guard.h"

#include <algorithm>
#include <cmath>

namespace episiam::detail {

double TroughGuard::shareFor(const SolverOptions& options) {
    return std::min(looseness * options.relativeTolerance, loosestShare);
}

TroughGuard::TroughGuard(std::vector<std::size_t> watched, const SolverOptions& options, std::size_t states)
    : watched_(std::move(watched)), guarded_(states), sunk_(states),
      absolute_(options.absoluteTolerance.value()), share_(shareFor(options)) {}

void TroughGuard::noteJump(std::span<const double> before, std::span<const double> after) {
    for (const std::size_t i : watched_) {
        if (after[i] != before[i]) {
            guarded_[i] = static_cast<char>(after[i] != 0);
            sunk_[i] = 0;
        }
    }
}

void TroughGuard::noteBinding() {
    // Far more than real troughs need. A rate such as N - S - R, which is rounding noise, takes so many.
    constexpr std::size_t mostSteps = 300'000;
    if (++bindingSteps_ < mostSteps)
        return;
    gaveUp_ = true;
    watched_.clear();
    std::ranges::fill(guarded_, 0);
}

} // namespace episiam::detail
