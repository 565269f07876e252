#pragma once

#include "core/analysis/tally.h"
#include "core/solve/ensemble.h"

#include <array>

namespace episiam {

/// The spread of an ensemble's curves through time.
struct Fan {
    static constexpr std::array levels{0.025, 0.25, 0.5, 0.75, 0.975};

    std::vector<double> times;
    std::vector<std::string> outputs;
    std::vector<Tally> tallies; ///< For each time, one for each output.
    EnsembleCounts counts;
    bool byChance = false;
    bool hasInfection = true; ///< Whether the model has infected compartments, and so an outbreak to die out.
    bool coarse = false;      ///< Some part was tallied by the first release, to 0.4% of each value.

    [[nodiscard]] std::vector<double> curve(std::size_t output, double level) const;
    /// Adds the members of another part of the same ensemble.
    void add(const Fan& other);
};

/// The fan of the members from `first` up to `last`. Parts add up to exactly the fan of the whole.
///
/// The quantiles of a small ensemble are exact. A large one has its bins fixed by a pilot of its first
/// members, which every part runs; so `draw` may be asked for any member before `last`. Fails as
/// Ensemble::run does, or if there would be too many times and outputs.
Result<Fan> fanOf(const Ensemble& ensemble, std::size_t first, std::size_t last, const Draw& draw,
                  const Execution& execution = {});

/// Wilson's 95% interval for a probability.
Range shareInterval(std::size_t hits, std::size_t tries);

} // namespace episiam
