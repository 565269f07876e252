#include "core/tasks/importing.h"

#include "core/project/library.h"
#include "core/project/thailand.h"
#include "core/tasks/detail/import_place.h"
#include "core/tasks/detail/starting_values.h"
#include "core/text/language.h"

#include <QRegularExpression>

namespace episiam::tasks {
namespace {

using Purpose = ImportRequest::Purpose;

/// Whether every point is a whole number of events, which is what a count likelihood describes.
bool comparesCounts(const Subject& subject, const Comparison& comparison) {
    return std::ranges::all_of(comparison.points(), [&](const Comparison::Point& point) {
        const Series& data = comparison.matches()[point.match].data;
        const double value = point.sample.value;
        const bool events =
            data.measure == Series::Measure::Count || data.measure == Series::Measure::Unknown;
        return events && !data.perDay && subject.model.isCount(point.column) && value >= 0 &&
               value == std::floor(value);
    });
}

void noteComparison(const Comparison& comparison, Messages& notes) {
    for (const Message& note : comparison.notes()) {
        if (note.is("points-before-start"))
            notes.push_back(note.followedBy(message(
                "begin-earlier", "To include them, make the model's start earlier, or choose a new model.")));
        else if (!note.is("start-from-data"))
            notes.push_back(note);
    }
    if (comparison.matches()[0].data.measure == Series::Measure::Cumulative)
        notes.push_back(
            message("fit-running-totals",
                    "These running totals are compared with “%1”. To fit new cases, turn them into counts.")
                .with(comparison.matches()[0].output));
}

bool hasDatedStatements(const Model& model) {
    const auto isDate = [](const Moment& moment) { return std::holds_alternative<Date>(moment); };
    return (model.end && isDate(model.end->value)) ||
           std::ranges::any_of(model.changes, isDate, &Change::when) ||
           std::ranges::any_of(model.interventions, isDate, &Intervention::from) ||
           std::ranges::any_of(model.interventions, isDate, &Intervention::to);
}

/// A library model without the study, the data and the start date that it was published with.
Result<Project> freedLibraryModel(const std::string& name, Messages& notes) {
    Result<Project> project = libraryProject(name);
    const Result<CompiledModel> model =
        project ? CompiledModel::fromText(project->modelText) : project.error();
    if (!model)
        return model.error();
    project->study.clear();
    project->matches.clear();
    project->period = {};
    if (hasDatedStatements(model->model()) && model->model().start)
        notes.push_back(
            message("model-keeps-dates", "This model has dates of its own, so it still starts on %1.")
                .with(model->model().start->iso()));
    else
        project->modelText =
            qs(project->modelText)
                .remove(QRegularExpression("^start .*\n", QRegularExpression::MultilineOption))
                .toStdString();
    return project;
}

/// Whether the curve does better than a flat line through the data's mean.
bool followsData(const Project& project, const std::stop_token& stop) {
    const Result<Subject> subject = Subject::of(project);
    const Result<Comparison> comparison = subject ? subject->comparison() : subject.error();
    const Result<std::vector<double>> curve =
        comparison ? comparison->predict(subject->model, subject->values, project.solver, stop)
                   : comparison.error();
    return curve && comparison->goodness(*curve).r2 > 0;
}

void takeStartingValues(const Subject& subject, ImportResult& result, const std::stop_token& stop) {
    const std::vector<detail::StartingValue> values = detail::startingValues(subject, stop);
    if (values.empty()) {
        result.notes.push_back(message(
            "own-starting-values",
            "No starting values could be taken from the data. Bring the curve near it before you fit."));
        return;
    }
    result.project.modelText = detail::withStartingValues(subject, values);
    FitOptions& fit = result.project.fit;
    QStringList names;
    for (const detail::StartingValue& value : values) {
        if (value.free && std::ranges::count(fit.free, value.name) == 0)
            fit.free.push_back(value.name);
        fit.bounds.erase(value.name);
        names << qs(value.name);
    }
    result.notes.push_back(
        message("starting-values", "The starting values and ranges of %1 are taken from the data.")
            .with(names.join(", ").toStdString()));
    if (!followsData(result.project, stop))
        result.notes.push_back(
            message("poor-start", "Even so, the curve is far from the data, which this model may not suit."));
}

ImportResult storeImport(const Project& project, const ImportRequest& request, const std::stop_token& stop) {
    const detail::ImportPlace place = detail::placeImport(project, request, stop);
    Series series = request.series;
    series.name = place.series;
    ImportResult result{project, place.notes, {}, series.name};
    result.dataset = result.project.store(place.dataset, series);
    std::map<std::string, ImportOptions> readings{{series.name, request.reading}};
    for (const detail::ImportPlace::Sister& sister : place.sisters) {
        Series renewed = sister.series;
        // The user may have set another unit since.
        const auto unit = project.timeUnits.find({result.dataset, renewed.name});
        renewed.timeUnit = unit == project.timeUnits.end() ? std::nullopt : std::optional(unit->second);
        result.project.store(result.dataset, renewed);
        readings[renewed.name] = sister.reading;
    }
    if (!request.table)
        result.project.tables.erase(result.dataset);
    else if (const std::optional<Message> refusal = keepTable(
                 result.project, result.dataset, {request.table->bytes, request.table->format, readings}))
        result.notes.push_back(*refusal);
    return result;
}

/// The points that were excluded were those of the old series, so they go with it.
void passOnComparisons(const Project& before, const std::string& changed, bool dated, ImportResult& result) {
    Project& project = result.project;
    const Result<Series> old = before.seriesOf({"", result.dataset, changed}, {});
    for (DataMatch& match : project.matches) {
        if (match.dataset != result.dataset || match.series != changed)
            continue;
        match.series = result.series;
        if (old && old->dated != dated) {
            match.smoothing = Smoothing::None;
            project.period = {};
        }
    }
    if (changed != result.series)
        project.forget(result.dataset, changed);
}

void reviewWithOwnModel(const Project& before, Purpose purpose, ImportResult& result) {
    Project& project = result.project;
    if (const std::optional<Message> kept = keepStart(before, project))
        result.notes.push_back(*kept);
    const Result<Subject> subject = Subject::of(project);
    if (!subject || project.matches.empty())
        return;
    const Result<Comparison> comparison = subject->comparison();
    if (comparison) {
        noteComparison(*comparison, result.notes);
        if (project.fit.loss == Loss::Squares && comparesCounts(*subject, *comparison))
            result.notes.push_back(message(
                "suggest-counts",
                "These are counts, so the negative binomial suits them better than least squares. The Fit page has it."));
        return;
    }
    result.notes.push_back(comparison.error());
    // A comparison that worked is not given up for one that cannot.
    if (purpose == Purpose::Compare && !before.matches.empty() && before.matches != project.matches) {
        project.matches = before.matches;
        project.period = before.period;
        project.horizon = before.horizon;
        project.shown = before.shown;
        result.notes.push_back(
            message("stored-only", "The series is stored, but not compared. To fit it, choose a new model."));
    }
}

} // namespace

std::optional<Message> keepStart(const Project& before, Project& after) {
    const Result<CompiledModel> model = CompiledModel::fromText(after.modelText);
    if (!model || model->model().start)
        return std::nullopt;
    const std::optional<Date> start = before.timeline(*model).start;
    if (!start || after.timeline(*model).start == start)
        return std::nullopt;
    after.modelText += (after.modelText.ends_with('\n') ? "start " : "\nstart ") + start->iso() + '\n';
    return message("start-kept", "t = 0 stays at %1, which is now written in the model as its start.")
        .with(start->iso());
}

void compareKeepingDates(Project& project, const std::optional<CompiledModel>& model,
                         const std::string& dataset, const std::string& series,
                         std::optional<std::size_t> position) {
    const Project before = project;
    project.compareWith(model, dataset, series, position);
    const bool hasChanges =
        model && !(model->model().changes.empty() && model->model().interventions.empty());
    if (position.value_or(0) > 0 || (hasChanges && dataset != thailand().name))
        keepStart(before, project);
}

Result<ImportResult> withLibraryModel(const Project& project, const std::string& name,
                                      const std::stop_token& stop) {
    ImportResult result;
    const Result<Project> model =
        project.matches.empty() ? libraryProject(name) : freedLibraryModel(name, result.notes);
    if (!model)
        return model.error();
    result.project = model->withDataOf(project);
    if (project.matches.empty())
        return result;

    const Result<Subject> subject = Subject::of(result.project);
    const Result<Comparison> comparison = subject ? subject->comparison() : subject.error();
    if (!comparison)
        return result.notes.empty() ? comparison.error() : result.notes[0].followedBy(comparison.error());
    noteComparison(*comparison, result.notes);
    takeStartingValues(*subject, result, stop);
    const bool counts = comparesCounts(*subject, *comparison);
    result.project.fit.loss = counts ? Loss::NegativeBinomial : Loss::Squares;
    if (counts)
        result.notes.push_back(
            message("count-likelihood", "These are counts, so the fit will use the negative binomial."));
    return result;
}

Result<ImportResult> runImport(const Project& project, const ImportRequest& request,
                               const std::stop_token& stop) {
    ImportResult result = storeImport(project, request, stop);
    if (request.purpose == Purpose::Change)
        passOnComparisons(project, request.changed, request.series.dated, result);

    const bool compared = std::ranges::any_of(result.project.matches, [&](const DataMatch& match) {
        return match.dataset == result.dataset && match.series == result.series;
    });
    const bool newModel = !request.libraryModel.empty();
    if (newModel ? !compared || result.project.matches.size() > 1
                 : request.purpose == Purpose::Compare && !compared) {
        const Result<CompiledModel> model = CompiledModel::fromText(project.modelText);
        result.project.compareWith(model ? std::optional(*model) : std::nullopt, result.dataset,
                                   result.series);
    } else if (!compared) {
        return result;
    }
    if (!newModel) {
        reviewWithOwnModel(project, request.purpose, result);
        return result;
    }

    Result<ImportResult> prepared = withLibraryModel(result.project, request.libraryModel, stop);
    if (!prepared)
        return prepared.error();
    result.project = std::move(prepared->project);
    result.hasOtherModel = true;
    result.notes.insert(result.notes.end(), prepared->notes.begin(), prepared->notes.end());
    return result;
}

} // namespace episiam::tasks
