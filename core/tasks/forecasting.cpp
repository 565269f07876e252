#include "core/tasks/forecasting.h"

#include "core/analysis/flow_field.h"
#include "core/base/number.h"
#include "core/data/series_axis.h"
#include "core/formats/json.h"
#include "core/report/plot_guides.h"
#include "core/tasks/detail/fit_request.h"
#include "core/tasks/detail/warnings.h"
#include "core/text/display.h"

namespace episiam {

Result<Series> casesForReproduction(const Project& project, const Model& model, const Period& period) {
    DataMatch daily = project.matches.at(0);
    daily.smoothing = Smoothing::None;
    Result<Series> series = project.seriesOf(daily, period);
    if (series && !series->dated && !series->timeUnit)
        series->timeUnit = model.timeUnit;
    return series;
}

Result<LogisticQuestion> logisticQuestionOf(const Project& project, const CompiledModel& model) {
    const Message refusal = message(
        "not-logistic",
        "These tools are for a model of one compartment that grows as kx(P − x) − R, such as the library's logistic ones.");
    const Result<Values> values = model.values();
    const FlowField field(model);
    if (!values || field.size() != 1 || field.changesWithTime(*values))
        return values ? refusal : values.error();
    const double unit = 1000 * std::max(1.0, values->initial[0]);
    const auto rate = [&](double x) {
        return field.balance(field.rates(values->parameters, std::array{x * unit}))[0];
    };
    const double bend = rate(2) - 2 * rate(1) + rate(0);
    if (!(bend < 0 && std::abs(rate(3) - 2 * rate(2) + rate(1) - bend) < -1e-8 * bend))
        return refusal;
    LogisticQuestion question{-bend / (2 * unit * unit), unit * (1 - 2 * (rate(1) - rate(0)) / bend),
                              -rate(0), values->initial[0]};
    if (const Result<Comparison> comparison = project.comparison(model)) {
        question.totals = meansOfReplicates(comparison->matches()[0].data);
        question.origin = question.totals->dated ? comparison->timeline().toAxis(0) : 0;
    }
    return question;
}

namespace tasks {
namespace {

std::optional<Message> checkMatched(const Project& project) {
    if (project.matches.empty())
        return message("nothing-matched", "Choose data to compare the model with.");
    return std::nullopt;
}

/// A forecast is given each series whole, since it must itself set aside what follows its cut-off.
Result<std::vector<Match>> matchesToForecast(const Project& project) {
    if (const std::optional<Message> error = checkMatched(project))
        return *error;
    return project.selectedMatches();
}

Messages forecastWarnings(const Subject& subject) {
    if (subject.project.forecast.method != ForecastOptions::Method::Model)
        return {};
    return detail::warningsOfLostNames(subject.model.model(), subject.project.fit.free);
}

/// Past the end of the chosen range there is nothing to stand on, so the forecast starts from that end.
Messages warningsOfLateCutoff(const Project& project, const Series& data) {
    const std::optional<double> cutoff = project.forecast.cutoff;
    if (!cutoff || data.samples.empty() || *cutoff < data.samples.back().to + data.usualSpan())
        return {};
    const Sample& last = data.samples.back();
    const std::string end = data.dated ? Date::containing(last.to - 1).iso() : formatNumber(last.time, 6);
    return {
        message(
            "cutoff-past-data",
            "The chosen range of the data ends at %1, before the cut-off, so the forecast and its last value are from there. To use later data, widen the range.")
            .with(end)};
}

/// The data's own name, with the interval of the output that it is compared with.
QString titleOfData(const Series& data, const TimeCourse& course) {
    const std::size_t column = *course.model.outputNamed(course.comparison->matches()[0].output);
    if (course.outputs[column].span == 0)
        return displayName(data);
    return outputTitle(course, column)
        .replace(displayName(course.model.model().output(column)), displayName(data));
}

} // namespace

Findings ForecastResult::findings() const {
    return detail::withWarnings(describeForecast(forecast, data), warnings);
}

QJsonObject ForecastResult::json() const {
    return detail::withWarnings(forecastToJson(forecast, data.dated), warnings);
}

void ForecastResult::draw(Figure& plot, const Project& project, const TimeCourse& course) const {
    addCutoff(plot, project, course, false);
    if (!course.comparison)
        return;
    // The model's own curve has seen the future.
    for (Figure::Curve& curve : plot.curves)
        curve.faint = curve.faint || curve.style == Figure::Curve::Style::Line;
    // A trend uses no model, whose output may be another quantity than the data.
    if (!forecast.fit)
        plot.y.title = titleOfData(data, course);
    const std::size_t earlier = plot.curves.size();
    addForecast(plot, forecast);
    placeOnPlot(std::span(plot.curves).subspan(earlier), data, course);
    const double end = course.placeOf(data, forecast.predictions.back().sample.to);
    plot.x.range->high = std::max(plot.x.range->high, end);
}

Result<ForecastResult> runForecast(const Subject& subject, const Execution& execution) {
    const Project& project = subject.project;
    const Result<std::vector<Match>> matches = matchesToForecast(project);
    if (!matches)
        return matches.error();
    Result<Forecast> made = forecast(subject.model, *matches, project.fitOptions(subject.model.model()),
                                     project.forecast, execution);
    if (!made)
        return made.error();
    Messages warnings = forecastWarnings(subject);
    detail::append(warnings, warningsOfLateCutoff(project, matches->front().data));
    return ForecastResult{std::move(*made), matches->front().data, std::move(warnings)};
}

Findings BacktestResult::findings() const {
    return detail::withWarnings(describeBacktest(backtest, data), warnings);
}

QJsonObject BacktestResult::json() const { return detail::withWarnings(backtestToJson(backtest), warnings); }

Result<BacktestResult> runBacktest(const Subject& subject, const Execution& execution) {
    const Project& project = subject.project;
    const Result<std::vector<Match>> matches = matchesToForecast(project);
    if (!matches)
        return matches.error();
    Result<Backtest> made = backtest(subject.model, *matches, project.fitOptions(subject.model.model()),
                                     project.forecast, execution);
    if (!made)
        return made.error();
    return BacktestResult{std::move(*made), matches->front().data, forecastWarnings(subject)};
}

Table CaseReproductionResult::table() const { return caseReproductionTable(estimates, cases.dated); }

Findings CaseReproductionResult::findings() const {
    Figure figure = modelCurve ? (*modelCurve)()
                               : Figure{.title = Tr::tr("Effective reproduction number"),
                                        .x = {.dates = timeline.start.has_value()}};
    // Undated estimates go on the axis of the model's own curve, which has dates if the model does.
    std::vector<CaseReproduction> placed = estimates;
    if (!cases.dated)
        for (CaseReproduction& estimate : placed)
            estimate.time = timeline.toAxis(SeriesAxis(cases, timeline).toModel(estimate.time));
    addCaseReproduction(figure, placed);
    return {
        .remarks = {Tr::tr(
            "By the method of Cori and others (2013), over the week up to each day. It lags the model's Rₜ by the delay to reporting.")},
        .tables = {table()},
        .figures = {std::move(figure)},
        .figuresFirst = true};
}

QJsonObject CaseReproductionResult::json() const {
    QJsonArray points;
    for (const CaseReproduction& estimate : estimates)
        points.append(QJsonObject{{"time", timeToJson(estimate.time, cases.dated)},
                                  {"value", toJson(estimate.mean)},
                                  {"lower", toJson(estimate.interval.low)},
                                  {"upper", toJson(estimate.interval.high)}});
    return {{"rt", points}, {"serial_mean", serial.mean}, {"serial_sd", serial.deviation}};
}

Result<CaseReproductionResult> runCaseReproduction(const Subject& subject, const Execution& execution) {
    const Project& project = subject.project;
    if (const std::optional<Message> error = checkMatched(project))
        return *error;
    Result<Series> cases = casesForReproduction(project, subject.model.model(), project.period);
    if (!cases)
        return cases.error();
    Result<std::vector<CaseReproduction>> estimates = reproductionFromCases(*cases, project.serialInterval);
    if (!estimates)
        return estimates.error();
    CaseReproductionResult result{std::move(*estimates), std::move(*cases), project.serialInterval,
                                  subject.timeline()};
    if (Result<Portrait> curve = reproductionCurve(project, subject.model, execution.stop))
        result.modelCurve = std::move(*curve);
    return result;
}

Findings LogisticResult::findings() const { return *describeLogistic(question); }

QJsonObject LogisticResult::json() const {
    return {{"k", question.k},
            {"capacity", question.capacity},
            {"removal", question.removal},
            {"ceiling", toJson(curve.ceiling)},
            {"threshold", toJson(curve.threshold)},
            {"inflection", toJson(curve.inflection())},
            {"inflection_time", toJson(curve.inflectionTime(question.start))},
            {"removal_for_cap", toJson(removalForCap)},
            {"forecast", logisticForecastsToJson(question, curve)}};
}

Result<LogisticResult> runLogistic(const Subject& subject) {
    Result<LogisticQuestion> question = logisticQuestionOf(subject.project, subject.model);
    if (!question)
        return question.error();
    question->cap = subject.project.logisticCap;
    const Result<Logistic> curve = Logistic::create(question->k, question->capacity, question->removal);
    if (!curve)
        return curve.error();
    LogisticResult result{*question, *curve};
    if (!question->cap)
        return result;
    const Result<double> removal = Logistic::removalForCap(question->k, question->capacity, *question->cap);
    if (!removal)
        return removal.error();
    result.removalForCap = *removal;
    return result;
}

} // namespace tasks
} // namespace episiam
