#pragma once

#include "core/report/forecast_output.h"
#include "core/tasks/answer.h"
#include "core/tasks/portraits.h"
#include "core/tasks/subject.h"

namespace episiam {

/// The project's first series, unsmoothed and with its unit stated. There must be one.
Result<Series> casesForReproduction(const Project& project, const Model& model, const Period& period);

/// Reads k, P and the removal off a model of one compartment whose rate of change is a parabola, and takes
/// the project's data if those are running totals.
Result<LogisticQuestion> logisticQuestionOf(const Project& project, const CompiledModel& model);

namespace tasks {

struct ForecastResult {
    Forecast forecast;
    Series data; ///< The series that is forecast.
    Messages warnings;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    void draw(Figure& plot, const Project& project, const TimeCourse& course) const;
};

/// Forecasts the project's first series, by its forecast and fit settings.
Result<ForecastResult> runForecast(const Subject& subject, const Execution& execution = {});

struct BacktestResult {
    Backtest backtest;
    Series data;
    Messages warnings;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
};

/// The same from every origin after the cut-off, scored against what followed.
Result<BacktestResult> runBacktest(const Subject& subject, const Execution& execution = {});

struct CaseReproductionResult {
    std::vector<CaseReproduction> estimates; ///< On the axis of `cases`.
    Series cases;
    SerialInterval serial;
    Timeline timeline;
    std::optional<Portrait> modelCurve; ///< The model's own Rt, if it has one.

    [[nodiscard]] Table table() const;
    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
};

/// Rt from the daily cases of the project's first series, within its period and by its serial interval.
Result<CaseReproductionResult> runCaseReproduction(const Subject& subject, const Execution& execution = {});

struct LogisticResult {
    LogisticQuestion question;
    Logistic curve;
    std::optional<double> removalForCap;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
};

/// The closed forms of a logistic model, with the project's cap.
Result<LogisticResult> runLogistic(const Subject& subject);

} // namespace tasks
} // namespace episiam
