#include "app/cli/job.h"

#include "app/cli/table_options.h"
#include "core/base/number.h"
#include "core/data/date_text.h"
#include "core/data/series_axis.h"
#include "core/expr/token_reader.h"
#include "core/model/drawing.h"
#include "core/model/edit.h"
#include "core/model/review.h"
#include "core/project/open_project.h"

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

Options modelOptions() {
    return {
        {{"set"}, "NAME=X", Tr::tr("Set a parameter or an initial value. May be repeated.")},
        {{"order"}, "η", Tr::tr("The Caputo order, above 0 and at most 1.")},
        {{"fractional-step"},
         "H",
         Tr::tr("A fixed step for a fractional order. By default it is halved until the curves settle.")},
        {{"infected"}, "A,B", Tr::tr("Mark these compartments as infected, as an SBML model needs.")},
        {{"species"},
         "given|amount|concentration",
         Tr::tr("What an SBML species is reported as. By default, as its initial value is given.")},
        {{"solver"},
         "auto|explicit|stiff",
         Tr::tr("The method. By default it changes when the model is stiff.")},
        {{"rtol"}, "R", Tr::tr("The relative tolerance (1e-8).")},
        {{"atol"}, "A", Tr::tr("The absolute tolerance (scaled to the initial values).")},
    };
}

Option smoothOption() {
    return {{"smooth"},
            "none|weekly|mean7",
            Tr::tr("Sum the data by week, Sunday to Saturday, or take its 7-day mean.")};
}

Options dataOptions() {
    return Options{
               {{"data"}, "FILE", Tr::tr("A table, or “thailand” for the built-in series.")},
               {{"match"},
                "OUTPUT=COLUMN",
                Tr::tr("Compare a compartment or observable with a series. May be repeated.")},
               smoothOption(),
               {{"range"}, "NAME", Tr::tr("Use the data of a named wave.")},
               {{"from"}, "X", Tr::tr("The first date or time of the data to use.")},
           } +
           tableOptions();
}

Option jsonOption() { return {{"json"}, "", Tr::tr("Print JSON.")}; }

Options randomOptions() {
    return {{{"seed"}, "N", Tr::tr("The seed of the random numbers (1).")},
            {{"threads"},
             "N",
             Tr::tr("How many threads to use (one for each core). The result is the same for any number.")}};
}

std::uint64_t seedOf(const Arguments& arguments, std::uint64_t otherwise) {
    return arguments.count("seed", otherwise, 0, std::size_t{1} << 53U);
}

Execution executionOf(const Arguments& arguments) {
    return {.threads = static_cast<unsigned>(arguments.count("threads", 0, 0, 1024))};
}

void present(const Arguments& arguments, const Findings& findings, const QJsonObject& json) {
    print(arguments.has("json") ? toJsonText(json) : toPlainText(findings).toUtf8());
    for (const QString& warning : findings.warnings)
        warn(Tr::tr("Warning: %1").arg(warning));
}

Job::Job(const Arguments& arguments)
    : source(arguments.operand().toStdString()), model(load(arguments)), values(need(model.values())) {
    project.solver.method = arguments.choice("solver", project.solver.method);
    project.solver.relativeTolerance = arguments.number("rtol").value_or(project.solver.relativeTolerance);
    if (arguments.has("atol"))
        project.solver.absoluteTolerance = arguments.number("atol");
    if (arguments.has("fractional-step"))
        project.solver.fractionalStep = arguments.number("fractional-step");
    must(project.solver.validate());
    report(reviewModel(model));
}

CompiledModel Job::compile() const {
    Messages errors;
    Result<CompiledModel> compiled = CompiledModel::fromText(project.modelText, &errors);
    if (compiled)
        return *std::move(compiled);
    for (std::size_t i = 0; i + 1 < errors.size(); ++i)
        warn(Tr::tr("Error: %1").arg(inWords(errors[i].in(source))));
    throw Failure(errors.back().in(source));
}

/// The options are written into the text, as the window's sliders are, so that it repeats the result.
CompiledModel Job::load(const Arguments& arguments) {
    Messages notes;
    project =
        must(openProject(arguments.operand(), notes, arguments.choice("species", SpeciesUnit::AsGiven)));
    warn(notes);
    CompiledModel loaded = compile();
    Settings settings;
    for (const auto& [name, text] : arguments.pairs("set")) {
        const Quantity* quantity = loaded.model().quantity(name);
        const double value = settings[name] =
            Arguments::within("set", quantity != nullptr ? numberFromFormula(text.toStdString())
                                                         : unknownQuantity(loaded.model(), name));
        if (quantity->range && (value < quantity->range->low || value > quantity->range->high))
            warn({message("outside-range", "“%1” is set outside its range, %2 to %3.")
                      .with(name, quantity->range->low, quantity->range->high)});
    }
    if (!settings.empty()) {
        project.modelText = withValues(project.modelText, loaded.model(), settings);
        loaded = compile();
    }
    for (const std::string& name : arguments.list("infected")) {
        Drawing drawing(project.modelText);
        Arguments::within("infected", compartmentNamed(drawing.model(), name));
        drawing.setInfected(name, true, false);
        project.modelText = drawing.text();
        loaded = compile();
    }
    if (const auto order = arguments.number("order")) {
        if (!(*order > 0 && *order <= 1))
            throw Failure(message("order-range", "The order must be above 0 and at most 1, not %1.")
                              .with(*order)
                              .in("--order"));
        const std::string statement = "order " + formatNumber(*order);
        const auto& stated = loaded.model().order;
        project.modelText = stated ? replaced(project.modelText, {{stated->span, statement}})
                                   : project.modelText + '\n' + statement + '\n';
        loaded = compile();
    }
    return loaded;
}

void Job::readData(const Arguments& arguments, const QString& to) {
    std::string dataset = project.matches.empty() ? "thailand" : project.matches[0].dataset;
    if (arguments.has("data")) {
        arguments.require("match");
        dataset = arguments.text("data").toStdString();
        if (project.dataset(dataset) == nullptr || QFileInfo(arguments.text("data")).isFile()) {
            const TableFile file(arguments.text("data"), arguments);
            for (const auto& [output, column] : arguments.pairs("match")) {
                const Result<std::size_t> index = model.outputNamed(output);
                dataset =
                    project.store(QFileInfo(arguments.text("data")).fileName().toStdString(),
                                  file.read(column.toStdString(), index && !model.isCount(*index)).series);
            }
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
    if (!meantAsDate(text))
        return Arguments::within(option, numberFromFormula(text.toStdString()));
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

void Job::rewrite(std::string modelText) {
    project.modelText = std::move(modelText);
    model = compile();
    values = need(model.values());
}

double Job::horizon(const Arguments& arguments) const {
    return time(arguments, "to").value_or(project.horizon.value_or(defaultHorizon(model.model(), values)));
}

Comparison Job::comparison() const {
    Comparison result = need(project.comparison(model));
    report(result.notes());
    reportAnomalies();
    return result;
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
