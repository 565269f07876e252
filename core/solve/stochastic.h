#pragma once

#include "core/numeric/random.h"
#include "core/solve/integrate.h"

#include <cstdint>

namespace episiam {

enum class Chance : std::uint8_t {
    None,    ///< The differential equations.
    Leaping, ///< Events one by one where few people are involved, and in leaps where many are (Cao and others
             ///< 2006).
    Exact,   ///< Every event (Gillespie 1977).
};

struct StochasticRun {
    Solution solution;
    /// Nobody is infected at the end, fewer than a tenth of the susceptible hosts ever were, and the run
    /// never came near the wave of the differential equations.
    bool diedOut = false;
};

/// Why the model allows no stochastic simulation, if it allows none.
std::optional<Message> checkStochastic(const Values& values);

/// Each of the model's events (see Structure) happens one at a time, at its rate. Initial values are rounded,
/// and nothing goes negative. `triggers` is the tape of the model's own.
StochasticRun runStochastic(const CompiledModel& model, const Values& values, std::span<const double> times,
                            const Tape& triggers, Chance method, Random random,
                            const std::stop_token& stop = {});

} // namespace episiam
