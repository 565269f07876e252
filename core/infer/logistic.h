#pragma once

#include "core/infer/bands.h"

namespace episiam {

/// The closed forms of logistic growth with a constant removal, x' = k x (P - x) - R = k (N - x)(x - T),
/// after Areepong and Sunthornwat (2021). With R = 0, N is P and T is 0.
struct Logistic {
    double growth;
    double ceiling;   ///< N, which is stable.
    double threshold; ///< T, below which cases die out.

    /// Fails if the removal is more than growth can ever match.
    static Result<Logistic> create(double k, double capacity, double removal);
    /// The removal that makes `cap` the ceiling. A cap below half the capacity cannot be one.
    static Result<double> removalForCap(double k, double capacity, double cap);

    [[nodiscard]] double at(double time, double start) const;
    /// Where growth is fastest. It is half the capacity, whatever the removal.
    [[nodiscard]] double inflection() const { return (ceiling + threshold) / 2; }
    [[nodiscard]] double inflectionTime(double start) const;

    /// The paper's forecasts of running totals, each from the two before it, for the samples from `first`
    /// on. Time counts from `origin`. The bands are Student-t intervals from these forecasts' own errors.
    /// `asPrinted` repeats the slip in its equations 13 and 14, which multiply where they should divide.
    [[nodiscard]] std::vector<Prediction> oneStepForecasts(const Series& totals, std::size_t first,
                                                           double origin, bool asPrinted = false) const;

private:
    [[nodiscard]] double odds(double x) const { return (x - ceiling) / (x - threshold); }
    [[nodiscard]] double fromOdds(double w) const { return (ceiling - threshold * w) / (1 - w); }
};

/// "The same as the last value", for the same samples.
std::vector<Prediction> lastValueForecasts(const Series& series, std::size_t first);

} // namespace episiam
