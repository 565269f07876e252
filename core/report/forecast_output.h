#pragma once

#include "core/infer/case_reproduction.h"
#include "core/infer/forecast.h"
#include "core/infer/logistic.h"
#include "core/project/project.h"
#include "core/report/findings.h"

#include <QJsonArray>
#include <QJsonObject>

namespace episiam {

/// The forecast with its bands, and the last value beside it, on a plot whose x axis is the data's own.
void addForecast(Figure& figure, const Forecast& forecast);
Findings describeForecast(const Forecast& forecast, const Series& data);
QJsonObject forecastToJson(const Forecast& forecast, bool dated);

Findings describeBacktest(const Backtest& backtest, const Series& data);
QJsonObject backtestToJson(const Backtest& backtest);

/// Adds the estimates to a plot of the model's Rt.
void addCaseReproduction(Figure& figure, const std::vector<CaseReproduction>& estimates);
Table caseReproductionTable(const std::vector<CaseReproduction>& estimates, bool dated);

struct LogisticQuestion {
    double k = 0.03;
    double capacity = 4000;
    double removal = 0;
    double start = 1;
    std::optional<double> cap;
    std::optional<Series> totals; ///< To forecast one step at a time.
    double origin = 0;            ///< Where t = 0 lies on their axis.
};

Result<Findings> describeLogistic(const LogisticQuestion& question);
/// The one-step forecasts of the question's totals; empty if there are too few.
QJsonArray logisticForecastsToJson(const LogisticQuestion& question, const Logistic& curve);

} // namespace episiam
