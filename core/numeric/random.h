#pragma once

#include <cstdint>
#include <limits>

namespace episiam {

/// Random numbers as a hash of a seed, a stream and a counter (the SplitMix64 finaliser). Each sample has
/// its own stream, so it draws the same numbers whichever thread or machine computes it.
class Random {
public:
    using result_type = std::uint64_t;

    Random(std::uint64_t seed, std::uint64_t stream)
        : key_(mixed(mixed(seed) + stream * 0xD1342543DE82EF95ULL)) {}

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
    result_type operator()() { return mixed(key_ + ++counter_ * 0x9E3779B97F4A7C15ULL); }

    /// Between 0 and 1, and never either.
    double uniform() { return (static_cast<double>((*this)() >> 12U) + 0.5) * 0x1p-52; }
    double normal();
    double poisson(double mean);
    double binomial(double trials, double chance);
    /// With variance mean + mean^2 / size.
    double negativeBinomial(double mean, double size);

    static constexpr std::uint64_t mixed(std::uint64_t x) {
        x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        x = (x ^ (x >> 27U)) * 0x94D049BB133111EBULL;
        return x ^ (x >> 31U);
    }

private:
    std::uint64_t key_;
    std::uint64_t counter_ = 0;
};

/// One coordinate, between 0 and 1, of one point of a Latin hypercube. Any point can be had without the rest.
double latinHypercube(std::uint64_t seed, std::uint64_t dimension, std::uint64_t point, std::uint64_t points);

} // namespace episiam
