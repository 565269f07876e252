#pragma once

#include "core/infer/comparison.h"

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
    std::size_t mostEvaluations = 20'000;
};

struct Estimate {
    std::string name;
    double value;
    double start;
    Range bounds;

    [[nodiscard]] bool atBound() const;
};

struct Fit {
    enum class End : std::uint8_t { Converged, OutOfEvaluations, Stalled, Cancelled };

    std::vector<Estimate> estimates; ///< The best values seen, however the search ended.
    Goodness goodness;
    std::vector<double> predicted; ///< For each of the comparison's points.
    End end = End::Stalled;
    std::size_t evaluations = 0;
    Messages warnings;

    [[nodiscard]] bool converged() const { return end == End::Converged; }
    /// `base` with the estimates set.
    [[nodiscard]] Settings settings(Settings base = {}) const;
    /// Why the search ended.
    [[nodiscard]] Message verdict() const;
};

/// Called on the fitting thread with each improvement.
using FitProgress = std::function<void(const Fit&)>;

/// Finds the nearest least-squares optimum. Fails if the options are wrong, or if the model cannot be
/// solved at the starting values.
Result<Fit> fit(const CompiledModel& model, const Comparison& comparison, const FitOptions& options,
                const std::stop_token& stop = {}, const FitProgress& progress = {});

} // namespace episiam
