#include "core/infer/likelihood.h"

#include "core/base/check.h"
#include "core/numeric/distributions.h"

#include <cmath>
#include <numbers>

namespace episiam {
namespace {

/// A count's mean must be positive.
double countMean(double predicted) { return std::max(predicted, 1e-9); }

} // namespace

Result<Likelihood> Likelihood::create(const Comparison& comparison, Loss loss, bool scaleSeries) {
    Likelihood result;
    result.loss_ = loss;
    for (const Match& match : comparison.matches()) {
        if (auto error = match.validate())
            return *error;
        double squares = 0;
        for (const Sample& sample : match.data.samples)
            squares += sample.value * sample.value / static_cast<double>(match.data.samples.size());
        result.seriesWeights_.push_back(match.weight /
                                        (scaleSeries && loss == Loss::Squares && squares > 0 ? squares : 1));
    }
    for (const Comparison::Point& point : comparison.points()) {
        if (loss != Loss::Squares && point.sample.value < 0)
            return message(
                       "negative-counts",
                       "“%1” has negative values, which cannot be counts. Exclude them, or use least squares.")
                .with(comparison.matches()[point.match].data.name);
        result.data_.push_back(point.sample.value);
        result.weights_.push_back(result.seriesWeights_[point.match]);
    }
    return result;
}

std::vector<double> Likelihood::residuals(std::span<const double> predicted, double dispersion) const {
    EPISIAM_CHECK(predicted.size() == data_.size());
    std::vector<double> result(data_.size());
    for (std::size_t i = 0; i < data_.size(); ++i) {
        const double y = data_[i];
        if (loss_ == Loss::Squares) {
            result[i] = (predicted[i] - y) * std::sqrt(weights_[i]);
            continue;
        }
        const double m = countMean(predicted[i]);
        const double rest =
            loss_ == Loss::Poisson ? y - m : (y + dispersion) * std::log1p((y - m) / (m + dispersion));
        result[i] = std::copysign(
            std::sqrt(std::max(0.0, 2 * weights_[i] * ((y > 0 ? y * std::log1p((y - m) / m) : 0) - rest))),
            m - y);
    }
    return result;
}

double Likelihood::slope(std::size_t point, double predicted, double residual, double dispersion) const {
    if (loss_ == Loss::Squares)
        return std::sqrt(weights_[point]);
    const double m = countMean(predicted);
    const double spread = (loss_ == Loss::Poisson ? m : m + m * m / dispersion) / weights_[point];
    return std::abs(residual) < 1e-3 ? 1 / std::sqrt(spread) : (m - data_[point]) / (spread * residual);
}

double Likelihood::deviance(std::span<const double> predicted, double dispersion) const {
    EPISIAM_CHECK(predicted.size() == data_.size());
    const double shared = loss_ == Loss::NegativeBinomial ? logGamma(dispersion) : 0;
    double total = 0;
    for (std::size_t i = 0; i < data_.size(); ++i) {
        const double y = data_[i];
        const double m = countMean(predicted[i]);
        if (loss_ == Loss::Squares)
            total += std::log(2 * std::numbers::pi * dispersion / weights_[i]) +
                     weights_[i] * std::pow(predicted[i] - y, 2) / dispersion;
        else if (loss_ == Loss::Poisson)
            total -= 2 * weights_[i] * (y * std::log(m) - m - logGamma(y + 1));
        else
            total -= 2 * weights_[i] *
                     (logGamma(y + dispersion) - shared - logGamma(y + 1) -
                      dispersion * std::log1p(m / dispersion) - y * std::log1p(dispersion / m));
    }
    return total;
}

double Likelihood::bestDispersion(std::span<const double> predicted) const {
    if (loss_ == Loss::Poisson)
        return 1;
    if (loss_ == Loss::Squares) {
        const std::vector<double> misses = residuals(predicted, 1);
        // A perfect fit is still only as good as the solver.
        const std::vector<double> sizes = residuals(std::vector<double>(data_.size()), 1);
        return std::max({dot(misses, misses), 1e-14 * dot(sizes, sizes), 1e-300}) /
               static_cast<double>(data_.size());
    }
    // A golden-section search in log k. At the upper end the counts are as good as Poisson.
    Range range{std::log(1e-2), std::log(1e6)};
    const auto cost = [&](double at) { return deviance(predicted, std::exp(at)); };
    double inner = between(range, 1 / std::numbers::phi);
    for (double least = cost(inner); range.high - range.low > 1e-3;) {
        const double other = range.low + range.high - inner;
        const double value = cost(other);
        const double worse = value < least ? std::exchange(inner, other) : other;
        least = std::min(least, value);
        (worse < inner ? range.low : range.high) = worse;
    }
    return std::exp(inner);
}

double Likelihood::variance(std::size_t match, double predicted, double dispersion) const {
    if (loss_ == Loss::Squares)
        return dispersion / seriesWeights_[match];
    const double m = countMean(predicted);
    return (loss_ == Loss::Poisson ? m : m + m * m / dispersion) / seriesWeights_[match];
}

double Likelihood::draw(Random& random, std::size_t match, double predicted, double dispersion) const {
    if (loss_ == Loss::Squares)
        return predicted + std::sqrt(variance(match, predicted, dispersion)) * random.normal();
    return loss_ == Loss::Poisson ? random.poisson(predicted)
                                  : random.negativeBinomial(predicted, dispersion);
}

double Likelihood::threshold(std::size_t freeValues) const {
    if (loss_ == Loss::Poisson)
        return std::pow(normalQuantile(0.975), 2);
    const auto points = static_cast<double>(data_.size());
    const double degrees = points - static_cast<double>(freeValues);
    return degrees > 0 ? points * std::log1p(std::pow(studentQuantile(0.975, degrees), 2) / degrees)
                       : HUGE_VAL;
}

} // namespace episiam
