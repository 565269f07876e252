// Every use of Boost.Math and Boost.Random, in one file so that they are compiled once. Boost's draws are
// the same on every platform, which the standard library's are not.

#include "core/numeric/distributions.h"

#include "core/base/check.h"
#include "core/numeric/random.h"

#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/random/binomial_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

#include <bit>
#include <numeric>

namespace episiam {
namespace {

namespace math = boost::math;

/// NaN for a bad argument, rather than an exception.
using Quiet = math::policies::policy<math::policies::domain_error<math::policies::ignore_error>,
                                     math::policies::overflow_error<math::policies::ignore_error>,
                                     math::policies::pole_error<math::policies::ignore_error>,
                                     math::policies::evaluation_error<math::policies::ignore_error>,
                                     math::policies::promote_double<false>>;

} // namespace

double normalQuantile(double probability) {
    return math::quantile(math::normal_distribution<double, Quiet>(), probability);
}
double studentQuantile(double probability, double degrees) {
    return math::quantile(math::students_t_distribution<double, Quiet>(degrees), probability);
}
double gammaQuantile(double probability, double shape, double scale) {
    return math::quantile(math::gamma_distribution<double, Quiet>(shape, scale), probability);
}
double gammaProbability(double x, double shape, double scale) {
    return x > 0 ? math::cdf(math::gamma_distribution<double, Quiet>(shape, scale), x) : 0;
}
double logGamma(double x) { return math::lgamma(x, Quiet()); }

double mean(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double standardDeviation(std::span<const double> values) {
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - centre) * (value - centre);
    return std::sqrt(squares / (static_cast<double>(values.size()) - 1));
}

double quantile(std::span<const double> sorted, double probability) {
    EPISIAM_CHECK(probability >= 0 && probability <= 1);
    if (sorted.empty())
        return std::nan("");
    const double position = probability * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     position - std::floor(position));
}

double Random::normal() { return boost::random::normal_distribution<>()(*this); }

double Random::poisson(double mean) {
    if (!(mean > 0 && mean < 1e12))
        return mean > 0 ? std::round(mean + std::sqrt(mean) * normal()) : 0;
    return static_cast<double>(boost::random::poisson_distribution<std::int64_t>(mean)(*this));
}

double Random::binomial(double trials, double chance) {
    if (!(trials >= 1 && chance > 0) || chance >= 1)
        return chance >= 1 ? std::floor(trials) : 0;
    return static_cast<double>(
        boost::random::binomial_distribution<std::int64_t>(static_cast<std::int64_t>(trials), chance)(*this));
}

double Random::negativeBinomial(double mean, double size) {
    return poisson(mean * boost::random::gamma_distribution<>(size, 1 / size)(*this));
}

double latinHypercube(std::uint64_t seed, std::uint64_t dimension, std::uint64_t point,
                      std::uint64_t points) {
    EPISIAM_CHECK(point < points);
    // A Feistel network shuffles the numbers below a power of two; those past the end are shuffled again.
    const std::uint64_t key = Random(~seed, dimension)();
    const auto bits = std::max(4U, static_cast<unsigned>(std::bit_width(points - 1)));
    const unsigned low = bits / 2;
    const unsigned high = bits - low;
    std::uint64_t stratum = point;
    do {
        for (std::uint64_t round = 0; round < 6; ++round) {
            const std::uint64_t kept = stratum & ((std::uint64_t{1} << low) - 1);
            stratum = (kept << high) |
                      ((stratum >> low) ^ (Random::mixed(key + round + (kept << 3U)) >> (64 - high)));
        }
    } while (stratum >= points);
    return (static_cast<double>(stratum) + Random(key, point).uniform()) / static_cast<double>(points);
}

} // namespace episiam
