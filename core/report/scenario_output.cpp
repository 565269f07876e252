#include "core/base/number.h"
#include "core/model/structure.h"
#include "core/report/detail/policy_display.h"
#include "core/report/plan_output.h"
#include "core/text/vocabulary.h"

namespace episiam {
namespace {

constexpr std::array measureKeys{"peak",      "peak_time",     "cases",         "deaths",
                                 "time_over", "cases_averted", "deaths_averted"};

/// The question's output, and then each of its other limits.
std::vector<Level> loadsAsked(const ScenarioQuestion& question) {
    std::vector<Level> levels{{question.output, question.capacity.value_or(std::nan(""))}};
    levels.insert(levels.end(), question.otherLimits.begin(), question.otherLimits.end());
    return levels;
}

QString loadTitle(const std::vector<ScenarioSummary>& summaries, std::size_t load,
                  const ScenarioQuestion& question, TimeUnit unit) {
    const QString name = namesInWords(loadsAsked(question)[load].output);
    const bool count = std::ranges::any_of(summaries, [&](const ScenarioSummary& summary) {
        return load < summary.loads.size() && summary.loads[load].isCount;
    });
    return count ? detail::countTitle(name, question.countInterval, unit) : name;
}

void addSequelWarnings(const ScenarioSummary& summary, const ScenarioQuestion& question,
                       const Timeline& timeline, Messages& warnings) {
    using detail::numberInWords;
    const std::optional<ScenarioSummary::Sequel>& sequel = summary.sequel;
    if (summary.peaksLater(question.horizon)) {
        Message warning =
            message("peak-not-reached", "In “%1”, %2 has not reached its peak by the end of the run.")
                .with(summary.name, question.output);
        if (sequel)
            warning = warning.followedBy(
                message("later-peak", "In a longer run it reaches %1, on %2.")
                    .with(numberInWords(sequel->measures[ScenarioSummary::Peak]),
                          detail::timeInWords(sequel->measures[ScenarioSummary::PeakTime], timeline)));
        warnings.push_back(warning);
    }

    for (const ScenarioSummary::Measure averted :
         {ScenarioSummary::CasesAverted, ScenarioSummary::DeathsAverted}) {
        if (!summary.changesLater(averted))
            continue;
        const Message warning =
            averted == ScenarioSummary::CasesAverted
                ? message(
                      "cases-averted-so-far",
                      "The %1 cases averted in “%2” hold only up to the end of the run, since a wave has not ended or is only put off.")
                : message(
                      "deaths-averted-so-far",
                      "The %1 deaths averted in “%2” hold only up to the end of the run, since a wave has not ended or is only put off.");
        const std::string later = numberInWords(sequel->measures.at(averted));
        warnings.push_back(
            warning.with(numberInWords(summary.measures.at(averted).value), summary.name)
                .followedBy(
                    sequel->ended
                        ? message("averted-in-the-end", "Once the waves have ended, the number is %1.")
                              .with(later)
                        : message("averted-later", "Infection goes on, and by %1 the number is %2.")
                              .with(detail::timeInWords(sequel->horizon, timeline), later)));
    }
}

void addMeasureRows(const std::vector<ScenarioSummary>& summaries, std::size_t measure, const QString& name,
                    const Timeline& timeline, Table& table) {
    const auto isKnown = [&](const ScenarioSummary& summary) {
        return !std::isnan(summary.measures.at(measure).value);
    };
    if (std::ranges::none_of(summaries, isKnown))
        return;
    const bool isTime = measure == ScenarioSummary::PeakTime;
    const auto shown = [&](Range range) {
        return isTime ? displayTime(range.low, timeline) + " – " + displayTime(range.high, timeline)
                      : displayRange(range);
    };
    Table::Row values{name};
    Table::Row intervals{"  95%"};
    for (const ScenarioSummary& summary : summaries) {
        const auto& [value, interval] = summary.measures.at(measure);
        values.push_back(isTime ? Table::Cell(displayTime(value, timeline)) : value);
        intervals.emplace_back(interval ? shown(*interval) : QString());
    }
    table.rows.push_back(values);
    if (summaries[0].measures.at(measure).interval)
        table.rows.push_back(intervals);
}

void addOtherLimitRows(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                       TimeUnit unit, Table& table) {
    for (std::size_t load = 1; load < summaries[0].loads.size(); ++load) {
        const QString title = loadTitle(summaries, load, question, unit);
        Table::Row peaks{Tr::tr("Peak of %1").arg(title)};
        Table::Row times{Tr::tr("Time with %1 over %2")
                             .arg(title, displayNumber(question.otherLimits.at(load - 1).value)) +
                         " (" + timeAxisTitle(unit).toLower() + ')'};
        for (const ScenarioSummary& summary : summaries) {
            peaks.emplace_back(summary.loads[load].peak);
            times.emplace_back(summary.loads[load].timeOver);
        }
        table.rows.push_back(peaks);
        table.rows.push_back(times);
    }
}

QJsonArray limitsToJson(const ScenarioSummary& summary, const ScenarioQuestion& question) {
    const std::vector<Level> levels = loadsAsked(question);
    QJsonArray limits;
    for (std::size_t k = question.capacity ? 0 : 1; k < summary.loads.size(); ++k) {
        const ScenarioSummary::Load& load = summary.loads[k];
        limits.append(
            QJsonObject{{"output", qs(levels.at(k).output)},
                        {"value", levels.at(k).value},
                        {"interval", load.isCount ? QJsonValue(question.countInterval) : QJsonValue()},
                        {"peak", toJson(load.peak)},
                        {"peak_time", toJson(load.peakTime)},
                        {"time_over", toJson(load.timeOver)},
                        {"time_riding", toJson(load.timeRiding)}});
    }
    return limits;
}

QJsonObject summaryToJson(const ScenarioSummary& summary) {
    QJsonObject entry{{"name", qs(summary.name)}};
    QJsonObject later;
    for (std::size_t measure = 0; measure < measureKeys.size(); ++measure) {
        const auto& [value, interval] = summary.measures.at(measure);
        entry[measureKeys.at(measure)] = QJsonObject{{"value", toJson(value)},
                                                     {"lower", interval ? interval->low : QJsonValue()},
                                                     {"upper", interval ? interval->high : QJsonValue()}};
        if (summary.sequel)
            later[measureKeys.at(measure)] = toJson(summary.sequel->measures.at(measure));
    }
    if (summary.sequel) {
        later["to"] = summary.sequel->horizon;
        later["ended"] = summary.sequel->ended;
        entry["longer_run"] = later;
    }
    return entry;
}

} // namespace

Figure scenarioFigure(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                      const Timeline& timeline) {
    Figure figure = detail::figureThroughTime(Tr::tr("Scenarios"), timeline);
    figure.y.title = loadTitle(summaries, 0, question, timeline.unit);
    figure.key = "scenarios";
    figure.y.quantity = drawingKey("output", {question.output}, formatNumber(question.countInterval, 6));
    double first = question.horizon;
    for (const ScenarioSummary& summary : summaries)
        first = std::min({first, summary.from, summary.times.empty() ? first : summary.times.front()});
    figure.x.range = {timeline.toAxis(summaries.empty() ? 0 : first), timeline.toAxis(question.horizon)};
    for (const ScenarioSummary& summary : summaries)
        figure
            .add(qs(summary.name), Figure::Curve::Style::Line, paletteInk(figure.curves.size()),
                 detail::onAxis(summary.times, timeline), summary.curve)
            .key = drawingKey("scenario", {}, summary.name);
    if (question.capacity)
        figure.guides.push_back({false, *question.capacity, Tr::tr("Limit")});
    return figure;
}

Messages scenarioWarnings(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                          const Timeline& timeline) {
    Messages warnings = summaries.empty() ? Messages() : summaries.front().caveats;
    for (const ScenarioSummary& summary : summaries) {
        addSequelWarnings(summary, question, timeline, warnings);
        for (const Message& warning : summary.warnings)
            warnings.push_back(warning.in(summary.name));
    }
    return warnings;
}

Findings describeScenarios(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                           const Timeline& timeline) {
    const std::array names{
        Tr::tr("Peak of %1").arg(loadTitle(summaries, 0, question, timeline.unit)),
        Tr::tr("Time of the peak"),
        Tr::tr("Total cases"),
        Tr::tr("Deaths"),
        QString(Tr::tr("Time over the limit") + " (" + timeAxisTitle(timeline.unit).toLower() + ')'),
        Tr::tr("Cases averted"),
        Tr::tr("Deaths averted")};
    Findings findings{.tables = {{{""}, {}, Tr::tr("Scenarios")}},
                      .figures = {scenarioFigure(summaries, question, timeline)}};
    Table& table = findings.tables[0];
    for (const ScenarioSummary& summary : summaries)
        table.headings << qs(summary.name);
    for (std::size_t measure = 0; measure < names.size(); ++measure)
        addMeasureRows(summaries, measure, names.at(measure), timeline, table);
    addOtherLimitRows(summaries, question, timeline.unit, table);

    findings.remarks << Tr::tr("Numbers averted are against “%1”.").arg(qs(summaries[0].name));
    findings.remarks << Tr::tr("The figures are from %1 to %2.")
                            .arg(displayTime(summaries[0].from, timeline),
                                 displayTime(question.horizon, timeline));
    if (summaries[0].measures[0].interval)
        findings.remarks << Tr::tr(
            "Intervals come from the last fit, with the same draws for every scenario.");
    for (const ScenarioSummary& summary : summaries)
        for (std::size_t k = 0; k < summary.loads.size(); ++k)
            if (summary.loads[k].timeRiding > 0)
                findings.remarks
                    << Tr::tr(
                           "In “%1”, %2 is above its limit by less than 0.1% for %3, which is not counted as time over it.")
                           .arg(qs(summary.name), namesInWords(loadsAsked(question).at(k).output),
                                displayDuration(summary.loads[k].timeRiding, timeline.unit));
    detail::warnWithPlaces(findings, scenarioWarnings(summaries, question, timeline));
    return findings;
}

QJsonObject scenariosToJson(const std::vector<ScenarioSummary>& summaries) {
    QJsonArray list;
    for (const ScenarioSummary& summary : summaries)
        list.append(summaryToJson(summary));
    return {{"scenarios", list}};
}

QJsonObject scenariosToJson(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                            const Timeline& timeline) {
    QJsonArray list;
    for (const ScenarioSummary& summary : summaries) {
        QJsonObject entry = summaryToJson(summary);
        entry["limits"] = limitsToJson(summary, question);
        list.append(entry);
    }
    const bool count = !summaries.empty() && !summaries[0].loads.empty() && summaries[0].loads[0].isCount;
    return {{"scenarios", list},
            {"output", qs(question.output)},
            {"interval", count ? QJsonValue(question.countInterval) : QJsonValue()},
            {"time_unit", qs(spelling(timeline.unit))},
            {"from", summaries.empty() ? 0 : summaries[0].from},
            {"to", question.horizon},
            {"warnings", toJson(scenarioWarnings(summaries, question, timeline))}};
}

} // namespace episiam
