#pragma once

#include "core/solve/solver_options.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace episiam::detail {

/// An epidemic may sink to 1e-40 of a person and rise again, and the next wave's timing then rests on that
/// number. So a compartment that can multiply itself is held to a relative tolerance however small it is.
class TroughGuard {
public:
    /// The tolerance in a trough is this many times the usual relative one: enough to time a wave to a
    /// millionth, at fewer than half the steps.
    static constexpr double looseness = 100;
    static constexpr double loosestShare = 1e-3;
    /// Below this, doubles have too little room left for a step's arithmetic.
    static constexpr double deepest = 1e-250;
    /// A compartment that fills from zero has no relative accuracy to keep until it is so many times the
    /// absolute tolerance.
    static constexpr double resolved = 100;

    static double shareFor(const SolverOptions& options);

    /// The options' absolute tolerance must be set.
    TroughGuard(std::vector<std::size_t> watched, const SolverOptions& options, std::size_t states);

    /// Takes up the compartments that a start or a change has given a value.
    void noteJump(std::span<const double> before, std::span<const double> after);
    void noteStep(std::span<const double> state);

    [[nodiscard]] double absoluteTolerance(std::size_t state, double size) const {
        return guarded_[state] != 0 ? std::min(absolute_, share_ * size + deepest) : absolute_;
    }
    /// For a compartment that is being filled from outside, far faster than it was emptying.
    void release(std::size_t state) { guarded_[state] = 0; }
    /// Counts a step that the guard made short, and ends the guard after too many.
    void noteBinding();

    /// A compartment that sank past `deepest` and has begun to rise from there.
    [[nodiscard]] std::optional<std::size_t> lostCompartment() const { return lost_; }
    [[nodiscard]] bool gaveUp() const { return gaveUp_; }

private:
    std::vector<std::size_t> watched_;
    std::vector<char> guarded_;
    std::vector<char> sunk_;
    double absolute_;
    double share_;
    std::size_t bindingSteps_ = 0;
    std::optional<std::size_t> lost_;
    bool gaveUp_ = false;
};

inline void TroughGuard::noteStep(std::span<const double> state) {
    // Growth passes through this band on its way up. An import leaps over it.
    constexpr double risingFrom = 1e10 * deepest;
    constexpr double risingTo = 1e30 * deepest;
    for (const std::size_t i : watched_) {
        const double size = std::abs(state[i]);
        if (size > resolved * absolute_) {
            guarded_[i] = 1;
            sunk_[i] = 0;
        } else if (guarded_[i] != 0 && size < deepest) {
            sunk_[i] = 1;
        } else if (sunk_[i] != 0 && size > risingFrom && size < risingTo && !lost_) {
            lost_ = i;
        }
    }
}

} // namespace episiam::detail
