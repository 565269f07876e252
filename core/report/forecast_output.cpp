#include "core/report/forecast_output.h"

#include "core/expr/token_reader.h"
#include "core/formats/json.h"
#include "core/report/fit_output.h"
#include "core/report/import_output.h"
#include "core/text/display.h"

#include <span>

namespace episiam {
namespace {

Table::Cell timeCell(double time, bool dated) {
    return dated ? Table::Cell(displayDate(Date::containing(time))) : Table::Cell(time);
}

Table scoreTable() {
    return {{Tr::tr("Ahead"), Tr::tr("Method"), "n", "MAE", "RMSPE", "R²", Tr::tr("95% cover"), "WIS",
             Tr::tr("MAE ratio")},
            {},
            Tr::tr("Scores")};
}

/// A forecast's row, and under it the baseline's.
void addScores(Table& table, const Table::Cell& ahead, const std::vector<Prediction>& predictions,
               const std::vector<Prediction>& baseline) {
    for (const bool own : {true, false}) {
        const ForecastScore score = scoreOf(own ? predictions : baseline);
        table.rows.push_back({ahead, own ? Tr::tr("Forecast") : Tr::tr("Same as the last value"),
                              static_cast<double>(score.count), score.mae, score.rmspe, score.r2,
                              displayPercent(score.coverage), score.wis, score.mae / scoreOf(baseline).mae});
    }
}

Table predictionTable(const std::vector<Prediction>& predictions, bool dated) {
    Table table{{Tr::tr("Time"), Tr::tr("Forecast"), Tr::tr("95% from"), Tr::tr("95% to"), Tr::tr("Data")},
                {},
                Tr::tr("Forecast")};
    for (const Prediction& prediction : predictions)
        table.rows.push_back({timeCell(prediction.sample.time, dated), prediction.value,
                              prediction.quantiles.front(), prediction.quantiles.back(),
                              prediction.sample.value});
    return table;
}

void addPredictions(Figure& figure, const std::vector<Prediction>& predictions) {
    addBands(figure, predictions, paletteInk(2));
    Figure::Curve& line =
        figure.add(Tr::tr("Forecast"),
                   predictions.size() > 1 ? Figure::Curve::Style::Line : Figure::Curve::Style::OpenPoints,
                   paletteInk(2));
    for (const Prediction& prediction : predictions)
        line.add(prediction.sample.time, prediction.value);
}

QJsonObject scoreToJson(const std::vector<Prediction>& predictions) {
    const ForecastScore score = scoreOf(predictions);
    return {{"count", static_cast<double>(score.count)},
            {"mae", toJson(score.mae)},
            {"rmspe", toJson(score.rmspe)},
            {"r2", toJson(score.r2)},
            {"coverage", toJson(score.coverage)},
            {"wis", toJson(score.wis)}};
}

/// A Forecast that a program has put together itself may have only its last value.
std::vector<Prediction> baselineOf(const Forecast& forecast) {
    if (!forecast.baseline.empty())
        return forecast.baseline;
    std::vector<Prediction> baseline = forecast.predictions;
    for (Prediction& prediction : baseline)
        prediction.value = forecast.lastValue;
    return baseline;
}

Messages warningsOf(const Forecast& forecast) {
    Messages warnings = forecast.notes;
    if (!forecast.fit)
        return warnings;
    warnings.insert(warnings.end(), forecast.fit->warnings.begin(), forecast.fit->warnings.end());
    if (!forecast.fit->converged())
        warnings.push_back(forecast.fit->verdict());
    return warnings;
}

/// Each is made from the two totals before it.
constexpr std::size_t totalsBeforeForecast = 2;

std::vector<Prediction> logisticForecasts(const LogisticQuestion& question, const Logistic& curve) {
    if (!question.totals || question.totals->samples.size() <= totalsBeforeForecast + 1)
        return {};
    return curve.oneStepForecasts(*question.totals, totalsBeforeForecast, question.origin);
}

QJsonObject predictionToJson(const Prediction& prediction, bool dated) {
    return {{"time", timeToJson(prediction.sample.time, dated)},
            {"value", toJson(prediction.value)},
            {"lower", toJson(prediction.quantiles.front())},
            {"upper", toJson(prediction.quantiles.back())},
            {"observed", toJson(prediction.sample.value)}};
}

QString heldValuesCaveat() {
    return Tr::tr(
        "Values that are not fitted, and the starting values of those that are, come from the model as it stands. They must not have been tuned on later data.");
}

} // namespace

void addForecast(Figure& figure, const Forecast& forecast) {
    const std::size_t first = figure.curves.size();
    addPredictions(figure, forecast.predictions);
    // A band that is many times as high as the forecast would flatten it and the data, so it may run off the
    // top.
    constexpr double tallestBand = 4;
    const double height = largestMagnitude(figure.curves.back().y);
    for (Figure::Curve& curve : std::span(figure.curves).subspan(first))
        if (curve.style == Figure::Curve::Style::Band && largestMagnitude(curve.y) > tallestBand * height &&
            height > 0)
            curve.faint = true;
    Figure::Curve& baseline =
        figure.add(Tr::tr("Same as the last value"), Figure::Curve::Style::Dashed, plainInk);
    for (const Prediction& prediction : baselineOf(forecast))
        baseline.add(prediction.sample.time, prediction.value);
}

Findings describeForecast(const Forecast& forecast, const Series& data) {
    Findings findings{.tables = {predictionTable(forecast.predictions, data.dated)}};
    const std::vector<Prediction> baseline = baselineOf(forecast);
    findings.remarks
        << Tr::tr("The last value before the cut-off is %1.").arg(displayNumber(forecast.lastValue));
    if (const ForecastScore score = scoreOf(forecast.predictions); score.count > 0)
        findings.remarks
            << Tr::tr(
                   "Against what came after, the mean absolute error is %1. Repeating the last value gives %2.")
                   .arg(displayNumber(score.mae), displayNumber(scoreOf(baseline).mae));
    if (forecast.fit && forecast.fit->converged())
        findings.remarks << sentences(forecast.fit->verdict());
    if (forecast.fit && forecast.fit->r0 && forecast.fit->reproductionAtStart)
        findings.remarks << Tr::tr("R₀ = %1. Where the fit begins, R at the start = %2.")
                                .arg(displayNumber(*forecast.fit->r0),
                                     displayNumber(*forecast.fit->reproductionAtStart))
                         << Tr::tr("Those have no interval here, and the data may not identify them.");
    if (forecast.fit)
        findings.remarks << heldValuesCaveat();
    findings.warn(warningsOf(forecast));
    return findings;
}

QJsonObject forecastToJson(const Forecast& forecast, bool dated) {
    const std::vector<Prediction> baseline = baselineOf(forecast);
    QJsonArray points;
    for (std::size_t i = 0; i < forecast.predictions.size(); ++i) {
        const Prediction& prediction = forecast.predictions[i];
        QJsonObject point = predictionToJson(prediction, dated);
        point["interval"] = prediction.sample.to - prediction.sample.from;
        point["baseline"] = toJson(baseline.at(i).value);
        points.append(point);
    }
    return {{"forecast", points},
            {"last_value", forecast.lastValue},
            {"r0", forecast.fit && forecast.fit->r0 ? toJson(*forecast.fit->r0) : QJsonValue()},
            {"r_at_start", forecast.fit ? toJson(forecast.fit->reproductionAtStart) : QJsonValue()},
            {"converged", !forecast.fit || forecast.fit->converged()},
            {"warnings", toJson(warningsOf(forecast))}};
}

Findings describeBacktest(const Backtest& backtest, const Series& data) {
    Findings findings{
        .remarks =
            {Tr::tr(
                 "Each forecast used only the data before its origin. An MAE ratio below 1 beats repeating the last value."),
             heldValuesCaveat()},
        .tables = {scoreTable()}};
    if (backtest.failures + backtest.unconverged > 0)
        findings.warnings << Tr::tr("Origins with no forecast: %1. Fits that did not converge: %2.")
                                 .arg(backtest.failures)
                                 .arg(backtest.unconverged);
    findings.warn(backtest.warnings);
    for (std::size_t h = 0; h < backtest.horizons.size(); ++h) {
        const Backtest::Horizon& horizon = backtest.horizons[h];
        addScores(findings.tables[0], static_cast<double>(h + 1), horizon.predictions, horizon.baseline);
        if (h > 0 && h + 1 < backtest.horizons.size())
            continue;
        Figure& figure = findings.figures.emplace_back(seriesFigure(data));
        figure.title = Tr::tr("Forecasts %1 ahead").arg(h + 1);
        figure.key = "backtest-" + std::to_string(h + 1) + '/' + figure.key;
        addPredictions(figure, horizon.predictions);
        figure.curves[1].faint = true;
    }
    return findings;
}

QJsonObject backtestToJson(const Backtest& backtest) {
    QJsonArray horizons;
    for (const Backtest::Horizon& horizon : backtest.horizons)
        horizons.append(QJsonObject{{"ahead", horizons.size() + 1},
                                    {"forecast", scoreToJson(horizon.predictions)},
                                    {"last_value", scoreToJson(horizon.baseline)}});
    return {{"horizons", horizons},
            {"failures", static_cast<double>(backtest.failures)},
            {"unconverged", static_cast<double>(backtest.unconverged)},
            {"warnings", toJson(backtest.warnings)}};
}

void addCaseReproduction(Figure& figure, const std::vector<CaseReproduction>& estimates) {
    Figure::Curve band{"", Figure::Curve::Style::Band, paletteInk(2), {}, {}, {}};
    Figure::Curve line{
        Tr::tr("Rₜ from the cases alone"), Figure::Curve::Style::Line, paletteInk(2), {}, {}, {}};
    for (const CaseReproduction& estimate : estimates) {
        line.add(estimate.time, estimate.mean);
        band.add(estimate.time, estimate.interval.high);
        band.base.push_back(estimate.interval.low);
    }
    figure.curves.insert(figure.curves.end(), {band, line});
    figure.key = "case-rt";
}

Table caseReproductionTable(const std::vector<CaseReproduction>& estimates, bool dated) {
    Table table{{dated ? "date" : "t", "rt", "lower", "upper"}, {}, Tr::tr("Rₜ from the cases alone")};
    for (const CaseReproduction& estimate : estimates)
        table.rows.push_back(
            {dated ? Table::Cell(qs(Date::containing(estimate.time).iso())) : Table::Cell(estimate.time),
             estimate.mean, estimate.interval.low, estimate.interval.high});
    return table;
}

Result<Findings> describeLogistic(const LogisticQuestion& question) {
    const Result<Logistic> curve = Logistic::create(question.k, question.capacity, question.removal);
    const Result<double> removal =
        curve ? (question.cap ? Logistic::removalForCap(question.k, question.capacity, *question.cap) : 0)
              : curve.error();
    if (!removal)
        return removal.error();
    Table table{{Tr::tr("Quantity"), Tr::tr("Value")},
                {{Tr::tr("Ceiling N (stable)"), curve->ceiling},
                 {Tr::tr("Threshold T (unstable)"), curve->threshold},
                 {Tr::tr("Inflection point"), curve->inflection()},
                 {Tr::tr("Time of the inflection"), curve->inflectionTime(question.start)}},
                Tr::tr("Logistic growth")};
    if (question.cap)
        table.rows.insert(table.rows.end(), {{Tr::tr("Removal that gives the cap"), *removal},
                                             {Tr::tr("Its threshold"), question.capacity - *question.cap}});
    Findings findings{
        .formulas = {{"x", false, *parseFormula("(N - T * w) / (1 - w)")},
                     {"w", false, *parseFormula("(x_0 - N) / (x_0 - T) * exp(-k * (N - T) * t)")}},
        .tables = {table}};
    if (const std::vector<Prediction> predictions = logisticForecasts(question, *curve);
        !predictions.empty()) {
        addScores(findings.tables.emplace_back(scoreTable()), 1.0, predictions,
                  lastValueForecasts(*question.totals, totalsBeforeForecast));
        findings.tables.push_back(predictionTable(predictions, question.totals->dated));
        addPredictions(findings.figures.emplace_back(seriesFigure(*question.totals)), predictions);
        findings.figures.back().key.insert(0, "logistic/");
    }
    return findings;
}

QJsonArray logisticForecastsToJson(const LogisticQuestion& question, const Logistic& curve) {
    QJsonArray points;
    for (const Prediction& prediction : logisticForecasts(question, curve))
        points.append(predictionToJson(prediction, question.totals->dated));
    return points;
}

} // namespace episiam
