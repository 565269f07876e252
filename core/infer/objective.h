#pragma once

#include "core/infer/fit.h"
#include "core/infer/least_squares.h"
#include "core/solve/sensitivities.h"

namespace episiam {

/// A comparison's predictions and their derivatives, as functions of the free values.
class Predictor {
public:
    /// The model, comparison and options must outlive it, and the free names must exist.
    Predictor(const CompiledModel& model, const Comparison& comparison, const FitOptions& options,
              std::stop_token stop);

    [[nodiscard]] Settings settingsAt(std::span<const double> x) const;
    [[nodiscard]] Result<std::vector<double>> values(std::span<const double> x,
                                                     Messages* warnings = nullptr) const;

    /// A free value's size, for where the value itself is zero: its present size, or a tenth of its range, or
    /// what it takes to move the curve.
    [[nodiscard]] double usualSize(std::size_t value) const { return usualSizes_[value]; }
    [[nodiscard]] const std::vector<double>& usualSizes() const { return usualSizes_; }

    struct Linear {
        std::vector<double> values;
        Matrix slopes; ///< A row for each free value.
    };
    /// By forward sensitivities, where the model has them.
    [[nodiscard]] std::optional<Linear> exactSlopes(std::span<const double> x) const;
    /// The same, or failing that by differences.
    [[nodiscard]] std::optional<Linear> slopes(std::span<const double> x,
                                               const std::vector<Range>& bounds) const;

    const CompiledModel& model;
    const Comparison& comparison;
    const FitOptions& options;
    const std::stop_token stop;

private:
    std::vector<std::size_t> columns_; ///< One for each match.
    std::optional<Sensitivities> sensitivities_;
    std::vector<double> usualSizes_;
};

struct Optimum {
    std::vector<double> x;
    std::vector<double> predicted;
    double dispersion = 1;
    double deviance = HUGE_VAL; ///< Infinite if the start could not be solved.
    SearchEnd end = SearchEnd::Stalled;
    std::size_t evaluations = 0;
};

struct SearchRequest {
    std::vector<double> start;
    std::vector<Range> bounds;
    FitOptions::Method method = FitOptions::Method::LevenbergMarquardt;
    double tolerance = 1e-9;
    /// One more residual, to pull a derived quantity towards a value. It is no part of the deviance.
    std::function<double(std::span<const double>)> pull = {};
    std::function<void(const Optimum&)> improved = {};
    std::optional<std::size_t> mostEvaluations = {}; ///< If fewer than the options allow.
};

/// One local search. A dispersion is fitted in turns with the free values.
Optimum minimizeDeviance(const Predictor& predictor, const Likelihood& likelihood, SearchRequest request);

/// The inverse of the information. A direction that the data says nothing of is as wide as its bounds.
std::optional<Matrix> covarianceAt(const Predictor& predictor, const Likelihood& likelihood,
                                   const Optimum& best, const std::vector<Range>& bounds);
/// The same, where the slopes at the optimum are at hand.
std::optional<Matrix> covarianceAt(const Predictor& predictor, const Likelihood& likelihood,
                                   const Optimum& best, const std::vector<Range>& bounds, Matrix slopes);

/// The gradient of a function that is cheap beside a solve, by central differences.
std::vector<double> gradientOf(const std::function<double(std::span<const double>)>& function,
                               std::span<const double> x);
/// The same for free values, whose usual sizes set the steps where they are zero.
std::vector<double> gradientOf(const std::function<double(std::span<const double>)>& function,
                               std::span<const double> x, const Predictor& predictor);

} // namespace episiam
