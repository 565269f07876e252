#include "core/tasks/calibration.h"

#include "core/report/ensemble_output.h"
#include "core/report/findings_json.h"
#include "core/report/plot_guides.h"
#include "core/tasks/detail/ensembles.h"
#include "core/tasks/detail/warnings.h"
#include "core/text/display.h"

#include <cmath>

namespace episiam::tasks {
namespace {

using CalibratedRuns = std::variant<BackAnalysis, Posterior>;

/// A back analysis weighs all that it keeps alike.
Posterior asPosterior(const CalibratedRuns& runs) {
    const auto* back = std::get_if<BackAnalysis>(&runs);
    if (back == nullptr)
        return std::get<Posterior>(runs);
    Posterior posterior{back->kept.empty() ? back->nearest : back->kept};
    for (ScoredRun& run : posterior.particles)
        run.weight = 1 / static_cast<double>(posterior.particles.size());
    return posterior;
}

template <class Runs>
Result<CalibratedRuns> eitherKind(Result<Runs> runs) {
    if (!runs)
        return runs.error();
    return CalibratedRuns(std::move(*runs));
}

std::optional<Message> addPosteriorBands(CalibrationResult& result, const Subject& subject,
                                         const Execution& execution) {
    // Enough to have a dozen runs beyond each of the 2.5% and 97.5% quantiles.
    constexpr std::size_t bandRuns = 500;
    const Result<Ensemble> ensemble = detail::ensembleOf(subject, result.options.priors);
    if (!ensemble)
        return ensemble.error();
    const Posterior posterior = asPosterior(result.runs);
    const Draw draw = posterior.draw(bandRuns);
    Result<Fan> fan = fanOf(*ensemble, 0, bandRuns, draw, execution);
    if (!fan)
        return fan.error();
    Result<std::vector<OutputBands>> plotted =
        detail::bandsForPlot(subject, *ensemble, draw, *fan, execution);
    if (!plotted)
        return plotted.error();
    result.bands = std::move(*fan);
    result.plotted = std::move(*plotted);
    return std::nullopt;
}

/// Leaves them out if the run cannot be repeated alone.
void addRmse(CalibrationResult& result, const Subject& subject, const Execution& execution) {
    const Result<Values> best = subject.model.values(result.best());
    if (!best)
        return;
    const Result<std::vector<double>> predicted =
        result.comparison.predict(subject.model, *best, subject.project.solver, execution.stop);
    for (std::size_t match = 0; predicted && match < result.comparison.matches().size(); ++match)
        result.rmse.push_back(result.comparison.goodness(*predicted, match).rmsd);
}

double combinedRmse(const std::vector<double>& rmse) { return std::sqrt(dot(rmse, rmse)); }

void describeRmse(const CalibrationResult& result, Findings& found) {
    Table table{{Tr::tr("Name"), "RMSE"}, {}, Tr::tr("The best run's root mean square errors"), true};
    for (std::size_t match = 0; match < result.rmse.size(); ++match)
        table.rows.push_back({qs(result.comparison.matches()[match].output), result.rmse[match]});
    found.tables.push_back(std::move(table));
    found.remarks
        << Tr::tr(
               "θ sums the squared errors over all the points. With their mean in each series, and no weights, the best run's error (RMSE) is %1.")
               .arg(displayNumber(combinedRmse(result.rmse)));
}

QJsonObject rmseToJson(const CalibrationResult& result) {
    QJsonArray series;
    for (std::size_t match = 0; match < result.rmse.size(); ++match)
        series.append(QJsonObject{{"output", qs(result.comparison.matches()[match].output)},
                                  {"rmse", toJson(result.rmse[match])}});
    return {{"total", toJson(combinedRmse(result.rmse))}, {"series", series}};
}

} // namespace

Findings CalibrationResult::findings() const {
    const auto* back = std::get_if<BackAnalysis>(&runs);
    Findings found = back != nullptr ? describeBackAnalysis(*back, comparison, options)
                                     : describePosterior(std::get<Posterior>(runs), options.priors);
    if (!rmse.empty())
        describeRmse(*this, found);
    found.remarks << draws.inWords();
    found.warn(draws.warnings);
    found.figuresFirst = true;
    return found;
}

QJsonObject CalibrationResult::json() const {
    const auto* back = std::get_if<BackAnalysis>(&runs);
    QJsonObject result = back != nullptr ? backAnalysisToJson(*back, options)
                                         : posteriorToJson(std::get<Posterior>(runs), options.priors);
    result["quantiles"] = bands ? QJsonValue(columnsToJson(fanTable(*bands))) : QJsonValue();
    result["rmse"] = rmse.empty() ? QJsonValue() : QJsonValue(rmseToJson(*this));
    return draws.addedTo(std::move(result));
}

void CalibrationResult::draw(Figure& plot, const Project& project, const TimeCourse& course) const {
    addOutputBands(plot, plotted, project, course);
    if (project.sampling.topic == SamplingSettings::Topic::BackAnalysis)
        addDataBand(plot, project, course);
}

Settings CalibrationResult::best() const {
    const ScoredRun nearest = std::ranges::min(asPosterior(runs).particles, {}, &ScoredRun::theta);
    Settings values;
    for (std::size_t j = 0; j < options.priors.size(); ++j)
        values[options.priors[j].name] = nearest.values[j];
    return values;
}

Result<CalibrationResult> runCalibration(const Subject& subject, const Execution& execution) {
    Result<Comparison> comparison = subject.comparison();
    if (!comparison)
        return comparison.error();
    Result<Draws> draws = Draws::of(subject);
    if (!draws)
        return draws.error();
    detail::append(draws->warnings, comparison->notes());
    const SamplingSettings& settings = subject.project.sampling;
    const BackAnalysisOptions options{draws->priors,        settings.samples, settings.bandPercent / 100,
                                      settings.scaleSeries, settings.seed,    subject.project.solver};
    Result<CalibratedRuns> runs =
        settings.topic == SamplingSettings::Topic::Abc
            ? eitherKind(sequentialAbc(subject.model, *comparison, options, execution))
            : eitherKind(backAnalysis(subject.model, *comparison, options, execution));
    if (!runs)
        return runs.error();
    CalibrationResult result{options, std::move(*draws), std::move(*comparison), std::move(*runs)};
    addRmse(result, subject, execution);
    if (const std::optional<Message> error = addPosteriorBands(result, subject, execution.stage(1, 1)))
        result.draws.warnings.push_back(
            message("no-bands", "The bands of these runs cannot be drawn.").followedBy(*error));
    return result;
}

} // namespace episiam::tasks
