#pragma once

#include "core/infer/comparison.h"
#include "core/numeric/random.h"

#include <cstdint>

namespace episiam {

enum class Loss : std::uint8_t { Squares, Poisson, NegativeBinomial };

/// How far a prediction is from the data, as residuals whose squares a least-squares search can minimise.
/// For counts these are deviance residuals. The `dispersion` is the variance of a weighted residual under
/// least squares, and the size k (variance m + m^2/k) under the negative binomial.
class Likelihood {
public:
    /// With `scaleSeries`, least squares divides each series by its root mean square. Fails if counts are
    /// negative.
    static Result<Likelihood> create(const Comparison& comparison, Loss loss, bool scaleSeries);

    [[nodiscard]] Loss loss() const { return loss_; }
    [[nodiscard]] std::vector<double> residuals(std::span<const double> predicted, double dispersion) const;
    /// A residual's derivative by its prediction.
    [[nodiscard]] double slope(std::size_t point, double predicted, double residual, double dispersion) const;
    [[nodiscard]] double bestDispersion(std::span<const double> predicted) const;
    /// Minus twice the log-likelihood.
    [[nodiscard]] double deviance(std::span<const double> predicted, double dispersion) const;
    /// Of an observation from one of the series.
    [[nodiscard]] double variance(std::size_t match, double predicted, double dispersion) const;
    [[nodiscard]] double draw(Random& random, std::size_t match, double predicted, double dispersion) const;
    /// How far the deviance may rise within a 95% interval. Where the dispersion is fitted too, it allows for
    /// few points.
    [[nodiscard]] double threshold(std::size_t freeValues) const;

private:
    Loss loss_ = Loss::Squares;
    std::vector<double> data_;
    std::vector<double> weights_;
    std::vector<double> seriesWeights_;
};

} // namespace episiam
