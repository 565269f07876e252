#pragma once

#include "core/infer/bands.h"
#include "core/infer/detail/reports.h"

namespace episiam {

/// Growth in the logarithm of a series, which fades by `damping` with each step of its cadence. With a
/// damping of 0 it is the last value.
///
/// Counts are first scaled to intervals of one length, and growth is taken over the time that really passed,
/// so short months, part weeks and gaps are not mistaken for a change.
class DampedTrend {
public:
    /// The reports must outlive it.
    explicit DampedTrend(const Reports& reports);

    /// The one that would have done best as far ahead as `sample`, on the past alone.
    [[nodiscard]] double bestDamping(const Sample& sample) const;
    /// The bands are those of its own latest errors, taken both ways. With no errors yet they have no width.
    [[nodiscard]] Prediction predict(const Sample& sample, double damping) const;
    [[nodiscard]] bool hasBands(const Sample& sample) const { return !trialsLike(sample).empty(); }

private:
    /// A forecast that could have been made, from one known point for another.
    struct Trial {
        std::size_t origin;
        std::size_t target;
    };

    [[nodiscard]] std::vector<Trial> trialsLike(const Sample& sample) const;
    [[nodiscard]] double logAt(std::size_t origin, double position, double damping) const;

    const Reports& reports_;
    double lag_;                    ///< The steps over which growth is measured.
    std::vector<double> positions_; ///< In steps.
    std::vector<double> logs_;
    std::vector<double> growth_;
    std::size_t firstWithGrowth_ = 0;
};

} // namespace episiam
