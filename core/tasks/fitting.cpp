#include "core/tasks/fitting.h"

#include "core/base/number.h"
#include "core/data/series_axis.h"
#include "core/formats/json.h"
#include "core/model/edit.h"
#include "core/project/convert.h"
#include "core/report/fit_output.h"
#include "core/report/plot_guides.h"
#include "core/tasks/detail/fit_request.h"
#include "core/tasks/detail/warnings.h"
#include "core/tasks/time_course.h"
#include "core/text/language.h"

namespace episiam::tasks {
namespace {

using detail::FitRequest;

FitResult fitResultOf(const Subject& subject, const FitRequest& request, const Fit& best,
                      const std::stop_token& stop) {
    FitResult result{subject, request.comparison, best, request.warnings};
    // A cancelled fit still shows the best that it found, so this run is not stopped.
    if (Result<TimeCourse> curves = runTimeCourse(subject.project, subject.model, best.settings()))
        result.curves = std::move(*curves);
    if (!best.covariance)
        return result;
    if (Result<std::vector<Prediction>> bands = predictionBands(
            subject.model, request.comparison, request.comparison, request.options, best, stop))
        result.bands = std::move(*bands);
    return result;
}

/// The times of the model's `at` statements, on the first series' axis.
std::vector<double> changeCuts(const Subject& subject, const FitRequest& request) {
    const SeriesAxis axis(request.matches[0].data, request.comparison.timeline());
    std::vector<double> cuts;
    for (const double time : subject.values.changeTimes)
        if (time > 0 && std::isfinite(time))
            cuts.push_back(axis.toSeries(time));
    return cuts;
}

bool isSameFit(const FitRecord& one, const FitRecord& other) {
    constexpr double rounding = 1e-3;
    return one.loss == other.loss && one.points == other.points && one.dataTotal == other.dataTotal &&
           namesOf(one.estimates) == namesOf(other.estimates) && std::abs(one.aic - other.aic) < rounding;
}

} // namespace

Findings FitResult::findings() const {
    Findings found = describeFit(subject.model.model(), comparison, fit);
    found.warn(warnings);
    if (!finished)
        found.remarks[0] = Tr::tr("Fitting…");
    if (fit.residuals.empty())
        return found;
    const FitRecord latest = recordOf(comparison, fit);
    std::vector<FitRecord> records = subject.project.fits;
    std::erase_if(records, [&](const FitRecord& earlier) { return isSameFit(earlier, latest); });
    records.push_back(latest);
    if (records.size() > 1)
        found.tables.push_back(fitComparisonTable(records));
    return found;
}

QJsonObject FitResult::json() const {
    return detail::withWarnings(fitToJson(subject.project, subject.model.model(), fit), warnings);
}

void FitResult::draw(Figure& plot, const Project& project, const TimeCourse& course) const {
    addChangePoints(plot, course);
    for (std::size_t i = 0; curves && i < comparison.matches().size(); ++i) {
        const Match& match = comparison.matches()[i];
        const std::size_t column = *curves->model.outputNamed(match.output);
        if (!project.shows(curves->model.model(), column))
            continue;
        Figure::Curve curve = outputCurve(project, *curves, column);
        const std::size_t earlier = plot.curves.size();
        if (!bands.empty())
            addBands(plot, bands, curve.ink, i);
        placeOnPlot(std::span(plot.curves).subspan(earlier), match.data, course);
        curve.name = Tr::tr("Fit, not yet applied");
        curve.key = "unapplied-fit";
        curve.style = Figure::Curve::Style::Dashed;
        if (subject.project.solvesLike(project))
            plot.curves.push_back(std::move(curve));
    }
}

Settings FitResult::estimates() const {
    // More digits than the search can tell apart would only clutter the text.
    constexpr int digits = 8;
    Settings values = fit.settings();
    for (auto& entry : values)
        entry.second = roundToDigits(entry.second, digits);
    return values;
}

Proposal FitResult::proposal() const {
    return {estimates(), fit.residuals.empty() ? std::nullopt : std::optional(recordOf(comparison, fit))};
}

Project FitResult::appliedTo(Project project) const {
    project.modelText = withValues(subject.project.modelText, subject.model.model(), estimates());
    if (!fit.residuals.empty())
        project.fits.push_back(recordOf(comparison, fit));
    return project;
}

Result<QByteArray> FitResult::toFile(const QString& suffix) const {
    if (suffix != "epi" && suffix != "episiam")
        return fitToFile(subject.project, subject.model.model(), comparison, fit, suffix);
    Project fitted = appliedTo(subject.project);
    if (suffix == "episiam")
        keepIn(fitted,
               Record::of(ResultTopic::Fit, subject, std::make_shared<const FitResult>(*this), proposal()));
    Messages lostInText;
    return convertProject(fitted, suffix, lostInText);
}

Result<FitResult> runFit(const Subject& subject, const Execution& execution, const FitWatcher& watcher) {
    const Result<FitRequest> request = FitRequest::of(subject);
    if (!request)
        return request.error();
    const FitProgress progress = [&](const Fit& best) {
        if (!watcher.isDue())
            return;
        FitResult partial = fitResultOf(subject, *request, best, execution.stop);
        partial.finished = false;
        watcher.report(std::move(partial));
    };
    const Result<Fit> best = fit(subject.model, request->comparison, request->options, execution,
                                 watcher.report ? progress : FitProgress());
    if (!best)
        return best.error();
    return fitResultOf(subject, *request, *best, execution.stop);
}

Findings PeriodFitsResult::findings() const {
    Findings found = describePeriodFits(fits);
    const Table overview = found.tables[0];
    for (std::size_t i = 0; i < fits.size() && subject.project.fit.intervals; ++i) {
        Table& table = found.tables.emplace_back(estimateTable(subject.model.model(), fits[i].fit.estimates));
        table.title += ": " + displayCell(overview.rows[i][0]);
    }
    found.warn(warnings);
    return found;
}

QJsonObject PeriodFitsResult::json() const {
    QJsonArray periods;
    for (const PeriodFit& period : fits) {
        QJsonObject entry = fitToJson(subject.project, subject.model.model(), period.fit);
        entry["r_at_start"] = toJson(period.fit.reproductionAtStart);
        periods.append(entry);
    }
    return {{"periods", periods}, {"warnings", toJson(warnings)}};
}

Result<PeriodFitsResult> runPeriodFits(const Subject& subject, const std::optional<std::vector<double>>& cuts,
                                       const Execution& execution) {
    Result<FitRequest> request = FitRequest::of(subject);
    if (!request)
        return request.error();
    if (!cuts)
        for (const Change& change : subject.model.model().changes)
            std::erase(request->options.free, change.assignments[0].formula.name);
    Result<std::vector<PeriodFit>> fits =
        fitByPeriod(subject.model, request->matches, cuts ? *cuts : changeCuts(subject, *request),
                    request->options, execution);
    if (!fits)
        return fits.error();
    return PeriodFitsResult{subject, std::move(*fits), std::move(request->warnings)};
}

Result<std::optional<ChangePoint>> runChangePointSearch(const Subject& subject, const std::string& parameter,
                                                        const Execution& execution) {
    const Result<FitRequest> request = FitRequest::of(subject);
    if (!request)
        return request.error();
    const auto found = suggestChangePoint(subject.project.modelText, request->matches, parameter,
                                          request->options, execution);
    if (!found)
        return found.error();
    return *found ? std::optional((*found)->first) : std::nullopt;
}

void adopt(Project& project, const ChangePoint& point) {
    project.modelText = point.text;
    project.fit.free.push_back(point.level);
}

} // namespace episiam::tasks
