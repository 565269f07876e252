#include "app/cli/job.h"

#include "app/cli/replaced_data.h"
#include "app/cli/table_options.h"
#include "core/base/number.h"
#include "core/data/date_text.h"
#include "core/data/series_axis.h"
#include "core/expr/token_reader.h"
#include "core/model/review.h"
#include "core/project/open_project.h"
#include "core/project/project_vocabulary.h"
#include "core/project/thailand.h"
#include "core/tasks/importing.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace episiam::cli {
namespace {

/// Taken as arithmetic, a date in another form would be a wrong time with no complaint.
bool meantAsDate(const QString& text) {
    return QRegularExpression(R"(^\d+([-/.])\d+\1\d+$)").match(text).hasMatch();
}

/// The day that a number such as 1995 stands for, beside data that is dated by years.
std::optional<Date> asCalendarYear(const QString& text, const Series& series) {
    const auto isNewYear = [](const Sample& sample) {
        const Date::Parts date = Date::containing(sample.time).parts();
        return date.month == 1 && date.day == 1;
    };
    const std::optional<double> number = parseNumber(text.toStdString());
    return number && series.dated && std::ranges::all_of(series.samples, isNewYear)
               ? startOfCalendarYear(*number)
               : std::nullopt;
}

} // namespace

Option smoothOption() {
    return {{"smooth"},
            "none|weekly|mean7",
            Tr::tr("Sum the data by week, Sunday to Saturday, or take its 7-day mean.")};
}

Options dataOptions() {
    return Options{
               {{"data"},
                "FILE",
                Tr::tr(
                    "A table, the name of one that the project keeps, or “thailand” for the built-in series.")},
               {{"match"},
                "OUTPUT=COLUMN",
                Tr::tr("Compare a compartment or observable with a series. May be repeated.")},
               smoothOption(),
               {{"range"}, "NAME", Tr::tr("Use the data of a named wave.")},
               {{"from"}, "X", Tr::tr("The first date or time of the data to use.")},
           } +
           tableOptions();
}

Option endOption() { return {{"to"}, "T", Tr::tr("The last time or date (the model's own end).")}; }

Option dataEndOption() { return {{"data-to"}, "X", Tr::tr("The last date or time of the data to use.")}; }

Option stepOption() {
    return {
        {"step"}, "H", Tr::tr("The time between rows (1). A count covers the step that ends at its row.")};
}

Option threadsOption() {
    return {{"threads"},
            "N",
            Tr::tr("How many threads to use (one for each core). The result is the same for any number.")};
}

Options randomOptions() {
    return {{{"seed"}, "N", Tr::tr("The seed of the random numbers (1).")}, threadsOption()};
}

std::uint64_t seedOf(const Arguments& arguments, std::uint64_t otherwise) {
    return arguments.count("seed", otherwise, 0, std::size_t{1} << 53U);
}

Execution executionOf(const Arguments& arguments) {
    return {.threads = static_cast<unsigned>(arguments.count("threads", 0, 0, 1024))};
}

Job::Job(const Arguments& arguments)
    : Subject(openModel(arguments)), source(arguments.operand().toStdString()) {
    project.solver.method = arguments.choice("solver", project.solver.method);
    project.solver.relativeTolerance = arguments.number("rtol").value_or(project.solver.relativeTolerance);
    if (arguments.has("atol"))
        project.solver.absoluteTolerance = arguments.number("atol");
    if (arguments.has("fractional-step"))
        project.solver.fractionalStep = arguments.number("fractional-step");
    must(project.solver.validate());
    setVocabulary(vocabularyOf(project, model.model()));
    report(reviewModel(model));
}

void Job::readData(const Arguments& arguments, const QString& to) {
    const Project saved = project;
    chooseData(arguments, to);
    if (isProjectFile(arguments.operand()))
        settleReplacedData(saved, project, arguments);
    setVocabulary(vocabularyOf(project, model.model()));
}

void Job::chooseData(const Arguments& arguments, const QString& to) {
    std::string dataset = project.matches.empty() ? "thailand" : project.matches[0].dataset;
    std::optional<Project> beforeReading;
    if (arguments.has("data")) {
        arguments.require("match");
        dataset = arguments.text("data").toStdString();
        if (project.dataset(dataset) == nullptr || QFileInfo(arguments.text("data")).isFile()) {
            dataset = readTableFile(arguments);
        } else if (keptTable(project, dataset) != nullptr) {
            beforeReading = project;
            readKeptTable(arguments);
        } else if (project.dataset(dataset) != &thailand() && asksForReading(arguments)) {
            throw Failure(
                message(
                    "no-kept-table",
                    "The project has series from “%1”, but not the table to read others from. Give its file.")
                    .with(dataset)
                    .in("--data"));
        }
        project.period = {};
    } else if (project.matches.empty() && arguments.has("match")) {
        arguments.require("data");
    }
    if (arguments.has("match")) {
        project.matches.clear();
        project.shown.reset();
        for (const auto& [output, series] : arguments.pairs("match"))
            project.matches.push_back({output, dataset, series.toStdString()});
    }
    for (DataMatch& match : project.matches)
        match.smoothing = arguments.choice("smooth", match.smoothing);
    if (project.matches.empty())
        return;
    if (const auto unit = chosenTimeUnit(arguments))
        restateTimeUnits(*unit);
    if (beforeReading)
        keepStartOf(*beforeReading);
    if (arguments.has("range"))
        project.period = Arguments::within(
            "range", project.dataset(dataset)->periodNamed(arguments.text("range").toStdString()));
    if (const QString from = arguments.text("from"); arguments.has("from")) {
        const Series whole = must(project.seriesOf(project.matches[0], {}));
        if (whole.dated && !meantAsDate(from) && !asCalendarYear(from, whole))
            keepStart();
        project.period.from = dataTime("from", from);
    }
    if (arguments.has(to))
        project.period.to = dataTime(to, arguments.text(to));
}

bool Job::isStock(const std::string& output) const {
    const Result<std::size_t> index = model.outputNamed(output);
    return index && !model.isCount(*index);
}

std::string Job::readTableFile(const Arguments& arguments) {
    const TableFile file(arguments.text("data"), arguments);
    std::string dataset;
    for (const auto& [output, column] : arguments.pairs("match")) {
        const ImportedSeries imported = file.read(column.toStdString(), isStock(output));
        dataset = project.store(QFileInfo(arguments.text("data")).fileName().toStdString(), imported.series);
        // An earlier file of this name must not pass for the source of the new series.
        if (keepsTable || keptTable(project, dataset) != nullptr)
            file.keepIn(project, dataset, imported);
    }
    return dataset;
}

void Job::readKeptTable(const Arguments& arguments) {
    const std::string dataset = arguments.text("data").toStdString();
    const KeptTable table = *keptTable(project, dataset);
    for (const auto& [output, text] : arguments.pairs("match")) {
        const std::string column = text.toStdString();
        if (indexOf(project.dataset(dataset)->series, column) && !asksForReading(arguments))
            continue;
        const TableFile file(dataset, table, column, arguments);
        const ImportedSeries imported = file.read(column, isStock(output));
        project.store(dataset, imported.series);
        file.keepIn(project, dataset, imported);
    }
}

void Job::keepStartOf(const Project& before) {
    if (const std::optional<Message> kept = tasks::keepStart(before, project)) {
        rewrite(project.modelText);
        warn({*kept});
    }
}

void Job::restateTimeUnits(TableTimeUnit unit) {
    for (const DataMatch& match : project.matches) {
        project.timeUnits.erase({match.dataset, match.series});
        if (unit != TableTimeUnit::Model && !must(project.seriesOf(match, {})).dated)
            project.timeUnits[{match.dataset, match.series}] = static_cast<TimeUnit>(unit);
    }
}

/// A range that begins at one of the model's times must not move the t = 0 that it is counted from.
void Job::keepStart() {
    const std::optional<Date> start = project.timeline(model).start;
    if (model.model().start || !start)
        return;
    rewrite(project.modelText + "\nstart " + start->iso() + '\n');
    warn({message("start-from-data", "The model has no start date, so t = 0 is the data's first day, %1.")
              .with(start->iso())});
}

std::optional<double> Job::time(const Arguments& arguments, const QString& name) const {
    return arguments.has(name) ? std::optional(time(name, arguments.text(name))) : std::nullopt;
}

double Job::time(const QString& option, const QString& text) const {
    if (!meantAsDate(text)) {
        const double number = Arguments::within(option, numberFromFormula(text.toStdString()));
        const std::optional<Date> year = startOfCalendarYear(number);
        if (year && model.model().timeUnit == TimeUnit::Year && timeline().start)
            warn({message(
                      "time-like-year",
                      "%1 is read as so many years after the model's start. For the calendar year, write %2.")
                      .with(number, year->iso())
                      .in("--" + option.toStdString())});
        return number;
    }
    const Date date = Arguments::within(option, Date::parse(text.toStdString()));
    const Timeline timeline = project.timeline(model);
    if (!timeline.start)
        throw Failure(message("date-without-start", "A date needs the model to have a “start” date.")
                          .in("--" + option.toStdString()));
    return timeline.toModel(date.day);
}

double Job::dataTime(const QString& option, const QString& text) const {
    const Series whole = must(project.seriesOf(project.matches[0], {}));
    if (!whole.dated && !meantAsDate(text))
        return time(option, text);
    if (whole.dated && meantAsDate(text))
        return Arguments::within(option, Date::parse(text.toStdString())).day;
    if (const std::optional<Date> year = asCalendarYear(text, whole))
        return year->day;
    Timeline timeline = project.timeline(model);
    if (whole.dated && !timeline.start)
        timeline.start = Date::containing(whole.samples[0].from);
    const double modelTime = time(option, text);
    if (whole.dated && timeline.unit == TimeUnit::Year && modelTime == std::floor(modelTime))
        return timeline.dateAt(modelTime).day;
    const double converted = SeriesAxis(whole, timeline).toSeries(modelTime);
    // A time that was meant to fall on one of the data's must not be rounded to just beside it.
    constexpr double rounding = 1e-6;
    return std::abs(converted - std::round(converted)) < rounding ? std::round(converted) : converted;
}

std::vector<std::string> Job::quantitiesIn(const Arguments& arguments, const QString& option) const {
    std::vector<std::string> names = arguments.list(option);
    for (const std::string& name : names)
        if (model.model().quantity(name) == nullptr)
            throw Failure(unknownQuantity(model.model(), name).in("--" + option.toStdString()));
    return names;
}

std::vector<std::string> Job::outputsIn(const Arguments& arguments, const QString& option) const {
    std::vector<std::string> names = arguments.list(option);
    for (const std::string& name : names)
        Arguments::within(option, model.outputNamed(name));
    return names;
}

void Job::rewrite(std::string modelText) {
    project.modelText = std::move(modelText);
    static_cast<Subject&>(*this) = compiled(project, source);
}

void Job::readEndAndStep(const Arguments& arguments) {
    if (arguments.has("to"))
        project.horizon = time(arguments, "to");
    if (arguments.has("step"))
        project.step = arguments.number("step");
}

void Job::reportData() const {
    if (project.matches.empty())
        return;
    report(need(comparison()).notes());
    reportAnomalies();
}

void Job::reportAnomalies() const {
    for (const Label& anomaly : project.anomalies())
        warn(Tr::tr("Note: %1").arg(inWords(anomaly)));
}

void Job::report(const Messages& warnings) const {
    for (const Message& warning : warnings)
        warn({placed(warning)});
}

void Job::report(const RunReport& run) const {
    report(run.warnings);
    if (run.failure)
        throw Failure(placed(*run.failure), Failure::Computation);
}

} // namespace episiam::cli
