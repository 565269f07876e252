#pragma once

#include "core/solve/ensemble.h"

#include <array>

namespace episiam {

/// Counts of values in bins that are 1/128 of an octave wide, so quantiles are good to 0.4% and whole numbers
/// below 256 are exact. Counts add, so the order of the values and their sharing among threads do not matter.
class Tally {
public:
    void add(double value);
    void add(const Tally& other);
    /// NaN if it is empty.
    [[nodiscard]] double quantile(double probability) const;

    /// The bins that are not empty, as a key and then its count. That is all there is to store.
    [[nodiscard]] std::vector<double> bins() const;
    /// Returns false if those are not such pairs.
    bool addBins(std::span<const double> pairs);

private:
    struct Side {
        int first = 0;
        std::vector<std::uint32_t> counts;
    };

    void addKey(int key, std::uint32_t count);

    std::array<Side, 2> sides_; ///< Negative, then positive.
    std::uint32_t zeros_ = 0;
};

/// The spread of an ensemble's curves through time.
struct Fan {
    static constexpr std::array levels{0.025, 0.25, 0.5, 0.75, 0.975};

    std::vector<double> times;
    std::vector<std::string> outputs;
    std::vector<Tally> tallies; ///< For each time, one for each output.
    EnsembleCounts counts;
    bool byChance = false;

    [[nodiscard]] std::vector<double> curve(std::size_t output, double level) const;
    /// Adds the members of another part of the same ensemble.
    void add(const Fan& other);
};

Result<Fan> fanOf(const Ensemble& ensemble, std::size_t first, std::size_t last, const Draw& draw,
                  const Execution& execution = {});

/// Wilson's 95% interval for a probability.
Range shareInterval(std::size_t hits, std::size_t tries);

} // namespace episiam
