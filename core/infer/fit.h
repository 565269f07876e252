#pragma once

#include "core/base/parallel.h"
#include "core/infer/likelihood.h"

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace episiam {

struct FitOptions {
    enum class Method : std::uint8_t { LevenbergMarquardt, NelderMead, Bobyqa };

    /// Parameters, and compartments whose initial value is sought. Each starts from its present value and
    /// keeps to its range; one with no range stays at or above zero, unless it starts below.
    std::vector<std::string> free;
    Settings settings;
    Method method = Method::LevenbergMarquardt;
    SolverOptions solver;
    std::size_t mostEvaluations = 20'000; ///< From each start.
    Loss loss = Loss::Squares;
    bool scaleSeries = false;
    bool logarithmic = false;            ///< Search by factors, for values whose size is unknown.
    bool unbounded = false;              ///< Ignore the ranges, even zero.
    std::map<std::string, Range> bounds; ///< In place of the ranges.
    std::size_t starts = 1; ///< The first is the present values; the rest fill a Latin hypercube.
    std::uint64_t seed = 1;
    bool intervals = false; ///< Profile the likelihood.

    /// Refuses no free value or a repeated one, bounds of a free value that do not rise, no starts or too
    /// many, no evaluations, and bad solver options. Whether the names exist is for fit() to say.
    [[nodiscard]] std::optional<Message> validate() const;
    bool operator==(const FitOptions&) const = default;
};

enum class Verdict : std::uint8_t { Determined, NotIdentifiable, AtBound };

struct ConfidenceInterval {
    Range range; ///< At 95%. Where the data does not close it, it ends at the bound.
    Verdict verdict = Verdict::Determined;

    bool operator==(const ConfidenceInterval&) const = default;
};

struct Estimate {
    std::string name;
    double value;
    double start;
    Range bounds;
    std::optional<ConfidenceInterval> interval = {};

    [[nodiscard]] bool atBound() const;
    bool operator==(const Estimate&) const = default;
};

/// The least deviance, above the best fit's, at each value of one quantity.
struct Profile {
    std::vector<double> values;
    std::vector<double> rises;
    ConfidenceInterval interval;
};

struct Fit {
    enum class End : std::uint8_t { Converged, OutOfEvaluations, Stalled, Cancelled, Plateau };

    std::vector<Estimate> estimates; ///< The best values seen, however the search ended.
    Goodness goodness;
    std::vector<double> predicted; ///< For each of the comparison's points, as are the residuals.
    std::vector<double> residuals; ///< Data less model, in standard deviations.
    Loss loss = Loss::Squares;
    double dispersion = 1;
    double aic = 0;
    std::optional<Matrix> covariance; ///< From the curvature at the optimum.
    std::optional<double> r0;
    std::vector<Profile> profiles; ///< For each estimate, if they were asked for.
    std::optional<Profile> r0Profile;
    double threshold = 0; ///< The rise that ends an interval.
    End end = End::Stalled;
    std::size_t evaluations = 0;
    Messages warnings;
    /// For one period of several, or the latest points: R with the susceptible that it begins with.
    std::optional<double> reproductionAtStart = {};

    [[nodiscard]] bool converged() const { return end == End::Converged; }
    /// `base` with the estimates set.
    [[nodiscard]] Settings settings(Settings base = {}) const;
    /// Why the search ended.
    [[nodiscard]] Message verdict() const;
};

/// Called with each improvement, by one thread at a time. It has only the estimates and their goodness.
using FitProgress = std::function<void(const Fit&)>;

/// A local search from each start. If that ends on a poor fit or on a plateau, the values are also tried many
/// orders of magnitude away, within their bounds.
/// Fails if the options are wrong, or if the model cannot be solved at the starting values or at any of
/// those.
Result<Fit> fit(const CompiledModel& model, const Comparison& comparison, const FitOptions& options,
                const Execution& execution = {}, const FitProgress& progress = {});

} // namespace episiam
