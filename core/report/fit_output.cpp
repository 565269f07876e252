#include "core/report/fit_output.h"

#include "core/project/project_json.h"
#include "core/text/display.h"
#include "core/text/vocabulary.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <array>

namespace episiam {
namespace {

QString verdictInWords(Verdict verdict) {
    const std::array words{Tr::tr("determined"), Tr::tr("not identifiable"), Tr::tr("at its bound")};
    return words.at(static_cast<std::size_t>(verdict));
}

double correlation(const Matrix& covariance, std::size_t i, std::size_t j) {
    return covariance(i, j) / std::sqrt(covariance(i, i) * covariance(j, j));
}

Figure profileFigure(std::string key, const QString& name, const Profile& profile, double threshold) {
    Figure figure{.title = Tr::tr("Profile of %1").arg(name),
                  .x = {name},
                  .y = {.title = Tr::tr("Rise in deviance"), .range = Range{-0.1 * threshold, 2 * threshold}},
                  .guides = {{false, threshold, "95%"}},
                  .key = std::move(key)};
    const auto positive = std::ranges::upper_bound(profile.values, 0.0);
    figure.x.logarithmic = positive != profile.values.end() && profile.values.front() >= 0 &&
                           profile.values.back() > 1000 * *positive;
    figure.add("", Figure::Curve::Style::Line, paletteInk(0), profile.values, profile.rises);
    figure.add("", Figure::Curve::Style::Points, paletteInk(0), profile.values, profile.rises);
    return figure;
}

Figure residualFigure(const Comparison& comparison, const Fit& fit) {
    Figure figure{.title = Tr::tr("Residuals"),
                  .x = {.dates = comparison.matches()[0].data.dated},
                  .y = {Tr::tr("Standard deviations")},
                  .guides = {{false, 0, {}}},
                  .key = "residuals"};
    for (const Match& match : comparison.matches())
        figure
            .add(displaySymbol(match.output), Figure::Curve::Style::Points, paletteInk(figure.curves.size()))
            .key = drawingKey("residuals", {match.output});
    for (std::size_t i = 0; i < fit.residuals.size(); ++i)
        figure.curves[comparison.points()[i].match].add(comparison.points()[i].sample.time, fit.residuals[i]);
    return figure;
}

std::optional<Estimate> reproductionEstimate(const Fit& fit) {
    if (!fit.r0)
        return std::nullopt;
    return Estimate{
        "R₀", *fit.r0, 0, {}, fit.r0Profile ? std::optional(fit.r0Profile->interval) : std::nullopt};
}

QJsonObject intervalToJson(double value, const std::optional<ConfidenceInterval>& interval) {
    QJsonObject entry{{"value", toJson(value)},
                      {"lower", QJsonValue()},
                      {"upper", QJsonValue()},
                      {"identifiable", QJsonValue()}};
    if (interval) {
        entry["lower"] = toJson(interval->range.low);
        entry["upper"] = toJson(interval->range.high);
        entry["identifiable"] = interval->verdict != Verdict::NotIdentifiable;
        entry["verdict"] = keyword(interval->verdict);
    }
    return entry;
}

} // namespace

QString displayName(Loss loss) {
    const std::array words{Tr::tr("Least squares"), Tr::tr("Poisson"), Tr::tr("Negative binomial")};
    return words.at(static_cast<std::size_t>(loss));
}

QString goodnessInWords(const Goodness& goodness) {
    return Tr::tr("SSE %1, RMSD %2, R² %3 over %4 points")
        .arg(displayNumber(goodness.sse, 6), displayNumber(goodness.rmsd), displayNumber(goodness.r2),
             QString::number(goodness.points));
}

Table estimateTable(const Model& model, const std::vector<Estimate>& estimates) {
    const bool intervals = std::ranges::any_of(
        estimates, [](const Estimate& estimate) { return estimate.interval.has_value(); });
    Table table{{Tr::tr("Name"), Tr::tr("Value")}, {}, Tr::tr("Estimates"), true};
    if (intervals)
        table.headings << Tr::tr("95% from") << Tr::tr("95% to") << Tr::tr("Verdict");
    table.headings << Tr::tr("Unit");
    for (const Estimate& estimate : estimates) {
        Table::Row& row = table.rows.emplace_back(Table::Row{qs(estimate.name), estimate.value});
        if (const auto& interval = estimate.interval)
            row.insert(row.end(),
                       {interval->range.low, interval->range.high, verdictInWords(interval->verdict)});
        row.resize(static_cast<std::size_t>(table.headings.size()));
        if (const Quantity* quantity = model.quantity(estimate.name))
            row.back() = displayUnit(quantity->unit);
    }
    return table;
}

Findings describeFit(const Model& model, const Comparison& comparison, const Fit& fit) {
    Findings findings{.remarks = {sentences(fit.verdict()), goodnessInWords(fit.goodness)}};
    for (std::size_t i = 0; i < comparison.matches().size() && comparison.matches().size() > 1; ++i)
        findings.remarks << namesInWords(comparison.matches()[i].output) + ": " +
                                goodnessInWords(comparison.goodness(fit.predicted, i));
    findings.warn(fit.warnings);
    std::vector<Estimate> estimates = fit.estimates;
    if (const std::optional<Estimate> r0 = reproductionEstimate(fit))
        estimates.push_back(*r0);
    findings.tables.push_back(estimateTable(model, estimates));
    if (fit.residuals.empty())
        return findings;
    findings.remarks << displayName(fit.loss) + ", AIC " + displayNumber(fit.aic, 5) +
                            (fit.loss == Loss::NegativeBinomial
                                 ? ", " + Tr::tr("dispersion k = %1").arg(displayNumber(fit.dispersion))
                                 : QString());
    if (fit.covariance && fit.estimates.size() > 1) {
        Table& table = findings.tables.emplace_back(Table{{""}, {}, Tr::tr("Correlations"), true});
        for (std::size_t i = 0; i < fit.estimates.size(); ++i) {
            table.headings << qs(fit.estimates[i].name);
            Table::Row& row = table.rows.emplace_back(1, table.headings.back());
            for (std::size_t j = 0; j < fit.estimates.size(); ++j)
                row.emplace_back(std::round(1000 * correlation(*fit.covariance, i, j)) / 1000);
        }
    }
    findings.figures.push_back(residualFigure(comparison, fit));
    for (std::size_t i = 0; i < fit.profiles.size() && std::isfinite(fit.threshold); ++i)
        findings.figures.push_back(profileFigure(drawingKey("profile", {fit.estimates[i].name}),
                                                 displaySymbol(fit.estimates[i].name), fit.profiles[i],
                                                 fit.threshold));
    if (fit.r0Profile && std::isfinite(fit.threshold))
        findings.figures.push_back(profileFigure("r0-profile", "R₀", *fit.r0Profile, fit.threshold));
    return findings;
}

Findings describePeriodFits(const std::vector<PeriodFit>& fits) {
    Findings findings{
        .remarks = {Tr::tr(
            "The first period starts with the model. Each later one starts where the last ended, but a compartment with data starts at its first value.")}};
    Table table{{Tr::tr("Period")}, {}, Tr::tr("Fits by period")};
    const bool dated = fits[0].comparison.matches()[0].data.dated;
    Figure figure{.title = table.title,
                  .x = {.dates = dated},
                  .key = drawingKey("period-fits", {fits[0].comparison.matches()[0].output})};
    for (const Estimate& estimate : fits[0].fit.estimates)
        table.headings << qs(estimate.name);
    table.headings << "SSE"
                   << "R²"
                   << "R₀" << Tr::tr("R at the start");

    for (const auto& [comparison, fit] : fits) {
        const Series& data = comparison.matches()[0].data;
        const QString name = dated ? displayDate(Date::containing(data.samples[0].time))
                                   : QString::number(table.rows.size() + 1);
        Table::Row& row = table.rows.emplace_back(1, name);
        for (const Estimate& estimate : fit.estimates)
            row.emplace_back(estimate.value);
        row.insert(row.end(), {fit.goodness.sse, fit.goodness.r2, fit.r0.value_or(std::nan("")),
                               fit.reproductionAtStart.value_or(std::nan(""))});
        Messages warnings = fit.warnings;
        if (!fit.converged())
            warnings.push_back(fit.verdict());
        for (const Message& warning : warnings)
            findings.warnings << name + ": " + sentences(warning);
        figure.add(name, Figure::Curve::Style::Line, paletteInk(table.rows.size() - 1)).key =
            drawingKey("period", {}, std::to_string(data.samples[0].time));
        figure.add(Tr::tr("Data"), Figure::Curve::Style::Points, plainInk);
        for (std::size_t i = 0; i < fit.predicted.size() && comparison.points()[i].match == 0; ++i) {
            const Sample& sample = comparison.points()[i].sample;
            figure.curves[figure.curves.size() - 2].add(sample.time, fit.predicted[i]);
            figure.curves.back().add(sample.time, sample.value);
        }
    }
    findings.tables.push_back(std::move(table));
    findings.figures.push_back(std::move(figure));
    return findings;
}

FitRecord recordOf(const Comparison& comparison, const Fit& fit) {
    const auto finite = [](double value) { return std::isfinite(value) ? value : 0; };
    FitRecord record{
        fit.estimates, fit.loss, finite(fit.aic), finite(fit.goodness.r2), comparison.points().size(), 0, {}};
    for (const Comparison::Point& point : comparison.points())
        record.dataTotal += point.sample.value;
    if (fit.covariance && allFinite(fit.covariance->cells()))
        record.covariance.assign(fit.covariance->cells().begin(), fit.covariance->cells().end());
    if (fit.r0 && std::isfinite(*fit.r0))
        record.r0 = reproductionEstimate(fit);
    return record;
}

Table fitComparisonTable(const std::vector<FitRecord>& records) {
    Table table{{"#", Tr::tr("Loss"), "R²", "AIC", "ΔAIC", Tr::tr("Values to fit")},
                {},
                Tr::tr("Fits compared (lower AIC is better)")};
    const auto comparable = [&](const FitRecord& record) {
        return record.points == records.back().points && record.dataTotal == records.back().dataTotal;
    };
    const double least = std::ranges::min(records, {}, [&](const FitRecord& record) {
                             return comparable(record) ? record.aic : HUGE_VAL;
                         }).aic;
    for (const FitRecord& record : records) {
        QStringList names;
        for (const Estimate& estimate : record.estimates)
            names << displaySymbol(estimate.name);
        table.rows.push_back(
            {static_cast<double>(table.rows.size() + 1), displayName(record.loss), record.r2, record.aic,
             comparable(record) ? Table::Cell(record.aic - least) : Table::Cell(Tr::tr("other data")),
             names.join(", ")});
    }
    return table;
}

QJsonObject fitToJson(const Project& project, const Model& model, const Fit& fit) {
    QJsonObject parameters;
    for (std::size_t i = 0; i < fit.estimates.size(); ++i) {
        const Estimate& estimate = fit.estimates[i];
        QJsonObject entry = intervalToJson(estimate.value, estimate.interval);
        entry["start"] = estimate.start;
        entry["bounds"] = QJsonArray{toJson(estimate.bounds.low), toJson(estimate.bounds.high)};
        entry["at_bound"] = estimate.atBound();
        entry["unit"] = qs(model.quantity(estimate.name)->unit);
        QJsonObject correlations;
        for (std::size_t j = 0; j < fit.estimates.size() && fit.covariance; ++j)
            correlations[qs(fit.estimates[j].name)] = toJson(correlation(*fit.covariance, i, j));
        entry["correlation"] = correlations;
        parameters[qs(estimate.name)] = entry;
    }
    return {
        {"parameters", parameters},
        {"r0", fit.r0 ? QJsonValue(intervalToJson(
                            *fit.r0, fit.r0Profile ? std::optional(fit.r0Profile->interval) : std::nullopt))
                      : QJsonValue()},
        {"sse", toJson(fit.goodness.sse)},
        {"rmsd", toJson(fit.goodness.rmsd)},
        {"r2", toJson(fit.goodness.r2)},
        {"aic", toJson(fit.aic)},
        {"dispersion", toJson(fit.dispersion)},
        {"points", static_cast<double>(fit.goodness.points)},
        {"converged", fit.converged()},
        {"outcome", toJson(fit.verdict())},
        {"evaluations", static_cast<double>(fit.evaluations)},
        {"warnings", toJson(fit.warnings)},
        {"model", qs(project.modelText)},
        {"settings", projectToJson(project)},
    };
}

Result<QByteArray> fitToFile(const Project& project, const Model& model, const Comparison& comparison,
                             const Fit& fit, const QString& suffix) {
    Table data{{Tr::tr("Series"), Tr::tr("Time"), Tr::tr("Data"), Tr::tr("Model")}, {}, Tr::tr("Data")};
    QJsonArray points;
    for (const Comparison::Point& point : comparison.points()) {
        const Match& match = comparison.matches()[point.match];
        const QJsonValue time = timeToJson(point.sample.time, match.data.dated);
        points.append(QJsonObject{{"output", qs(match.output)},
                                  {"time", time},
                                  {"value", point.sample.value},
                                  {"model", toJson(fit.predicted[data.rows.size()])}});
        data.rows.push_back({qs(match.output),
                             time.isString() ? Table::Cell(time.toString()) : Table::Cell(point.sample.time),
                             point.sample.value, fit.predicted[data.rows.size()]});
    }
    if (suffix == "json") {
        QJsonObject whole = fitToJson(project, model, fit);
        whole["data"] = points;
        return toJsonText(whole);
    }
    Findings findings = describeFit(model, comparison, fit);
    const QStringList settings =
        QString::fromUtf8(toJsonText(projectToJson(project))).split('\n') + qs(project.modelText).split('\n');
    if (suffix == "tex")
        return *toFileContent(findings.tables, suffix) + ("\n% " +
                                                          (findings.remarks + findings.warnings + settings)
                                                              .join('\n')
                                                              .split(QRegularExpression("[\r\n]"))
                                                              .join("\n% ") +
                                                          '\n')
                                                             .toUtf8();
    const auto addLines = [&](const QString& title, const QStringList& lines) {
        Table& table = findings.tables.emplace_back(Table{{title}, {}, title});
        for (const QString& line : lines)
            table.rows.push_back({line});
    };
    addLines(Tr::tr("Outcome"), findings.remarks + findings.warnings);
    findings.tables.push_back(std::move(data));
    addLines(
        Tr::tr("To repeat it"),
        QStringList{QString::fromUtf8(QJsonDocument(projectToJson(project)).toJson(QJsonDocument::Compact))} +
            qs(project.modelText).split('\n'));
    return toFileContent(findings.tables, suffix);
}

void addBands(Figure& figure, const std::vector<Prediction>& predictions, Ink ink, std::size_t match) {
    Figure::Curve observations{
        Tr::tr("95% of observations"), Figure::Curve::Style::Band, ink, {}, {}, {}, true};
    Figure::Curve curve{Tr::tr("95% for the curve"), Figure::Curve::Style::Band, ink, {}, {}, {}};
    for (const Prediction& prediction : predictions) {
        if (prediction.match != match)
            continue;
        observations.add(prediction.sample.time, prediction.quantiles.back());
        observations.base.push_back(prediction.quantiles.front());
        curve.add(prediction.sample.time, prediction.confidence.high);
        curve.base.push_back(prediction.confidence.low);
    }
    observations.key = "observations-band";
    curve.key = "curve-band";
    observations.faint = allFinite(curve.y);
    figure.curves.push_back(std::move(observations));
    if (allFinite(curve.y))
        figure.curves.push_back(std::move(curve));
}

} // namespace episiam
