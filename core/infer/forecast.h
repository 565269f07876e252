#pragma once

#include "core/infer/bands.h"

namespace episiam {

struct ForecastOptions {
    enum class Method : std::uint8_t {
        Model, ///< Fit the model, and run it on.
        Trend, ///< Carry on the latest growth, damped. It needs no model.
    };

    Method method = Method::Model;
    std::optional<double> cutoff; ///< On the data's axis. By default, the end of the data.
    std::size_t ahead = 4;        ///< In the data's own intervals.
    /// Fit only so many of the latest points; 0 for all. If a free value sets an initial value, the model
    /// begins afresh there. Otherwise it goes on from a fit of the earlier points.
    std::size_t window = 0;

    /// Refuses a cut-off that is NaN, and no intervals ahead or too many.
    [[nodiscard]] std::optional<Message> validate() const;
    bool operator==(const ForecastOptions&) const = default;
};

struct Forecast {
    double cutoff = 0;
    double lastValue = 0;                ///< The baseline that any forecast must beat.
    std::vector<Prediction> predictions; ///< For the first series, one interval after another.
    std::optional<Fit> fit;
    std::vector<Prediction> baseline = {}; ///< The last value, at its own rate over each of those intervals.
    Messages notes = {};                   ///< What was assumed or left out. The fit has its own warnings.
};

/// Uses only the samples that were complete at the cut-off. A last count over part of an interval is set
/// aside too, and that whole interval is the first to be forecast. Months and years follow the calendar.
/// Fails on bad options, on fewer than three points, or if the fit does. The trend ignores `fitOptions`.
Result<Forecast> forecast(const CompiledModel& model, const std::vector<Match>& matches,
                          const FitOptions& fitOptions, const ForecastOptions& options,
                          const Execution& execution = {});

struct ForecastScore {
    std::size_t count = 0;
    double rmspe = 0; ///< Over the values that are not zero.
    double mae = 0;
    double r2 = 0;
    double coverage = 0; ///< Of the 95% intervals.
    double wis = 0;      ///< The weighted interval score (Bracher and others 2021).
};

ForecastScore scoreOf(const std::vector<Prediction>& predictions);

struct Backtest {
    struct Horizon {
        std::vector<Prediction> predictions;
        std::vector<Prediction>
            baseline; ///< "The same as the last value", with bands from its own past errors.
    };

    std::vector<Horizon> horizons; ///< One interval ahead, two, and so on.
    std::size_t failures = 0;      ///< Origins with no forecast. The baseline leaves them out too.
    std::size_t unconverged = 0;
    Messages warnings = {}; ///< The first of each kind, from the notes and fits of all the origins.
};

/// A forecast from the end of each sample, from the cut-off on (by default, from a third of the way).
/// Fails on bad options, or if no origin gives a forecast.
Result<Backtest> backtest(const CompiledModel& model, const std::vector<Match>& matches,
                          const FitOptions& fitOptions, const ForecastOptions& options,
                          const Execution& execution = {});

} // namespace episiam
