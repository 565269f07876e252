#include "core/formats/tables/rivals.h"

#include "core/text/language.h"

#include <algorithm>
#include <map>

namespace episiam {
namespace {

/// What a doubt is about, where its answers can be listed.
enum class Question : std::uint8_t {
    Other,
    DateOrder,
    Decimal,
    Period,
    Weeks,
    YearKind,
    MonthOne,
    Totals,
    LongRows,
    Time,
    Label
};

struct Settlement {
    const char* options;
    Question question = Question::Other;
};

const Settlement* settlementOf(const Message& doubt) {
    using enum Question;
    constexpr const char* weeks = "--weeks sunday|iso|first-sunday|january|spreadsheet";
    constexpr const char* totals = "--totals parts|total|add, --where";
    constexpr const char* yearKind = "--year-kind calendar|fiscal|season";
    constexpr const char* era = "--years common|buddhist";
    constexpr const char* repeats = "--repeats add|separate";
    constexpr const char* measure = "--measure count|cumulative|stock";
    static const std::map<std::string_view, Settlement> settlements{
        {"mixed-date-order", {"--date-order mixed|dmy|mdy", DateOrder}},
        {"swapped-dates", {"--date-order mixed|dmy|mdy", DateOrder}},
        {"ambiguous-date-order", {"--date-order dmy|mdy", DateOrder}},
        {"assumed-date-order", {"--date-order dmy|mdy"}},
        {"assumed-year-first", {"--date-order dmy|mdy|ymd"}},
        {"assumed-buddhist-years", {era}},
        {"assumed-common-years", {era}},
        {"stored-short-years", {era}},
        {"ambiguous-period", {"--time-unit day|week|month|year", Period}},
        {"assumed-months", {"--time-unit week|month", Period}},
        {"no-such-week", {weeks, Weeks}},
        {"week-numbers", {weeks}},
        {"year-needed", {"--year"}},
        {"years-run-on", {"--year"}},
        {"quarters-undated", {"--year"}},
        {"season-in-title", {yearKind, YearKind}},
        {"months-of-calendar", {"--month-one january|opening", MonthOne}},
        {"other-blocks", {"--header"}},
        {"ditto-marks", {"--empty-labels above|empty"}},
        {"no-times-across", {"--layout long, --header"}},
        {"year-not-used", {"--year"}},
        {"ambiguous-year-kind", {yearKind, YearKind}},
        {"assumed-fiscal-years", {yearKind, YearKind}},
        {"week-of-last-year", {yearKind}},
        {"year-begins-needed", {"--year-begins"}},
        {"assumed-time-zone", {"--utc-offset"}},
        {"utc-days", {"--utc-offset"}},
        {"ambiguous-decimal", {"--decimal point|comma", Decimal}},
        {"dash-as-zero", {"--dash zero|missing"}},
        {"dates-start-intervals", {"--dates-end"}},
        {"dates-end-intervals", {"--dates-start"}},
        {"sparse-values", {"--interval"}},
        {"interval-changes", {"--interval"}},
        {"counted-by-week", {"--interval"}},
        {"counted-by-month", {"--interval"}},
        {"interval-needs-unit", {"--time-unit"}},
        {"incomplete-totals", {"--where"}},
        {"guessed-encoding", {"--encoding"}},
        {"groups-added", {"--where, --repeats"}},
        {"unlike-rows", {"--where", Label}},
        {"rates-added", {"--where", Label}},
        {"groups-overlap", {"--where"}},
        {"subset-left-out", {"--where, --totals add"}},
        {"second-breakdown", {"--where, --totals add"}},
        {"counts-ignored", {"--column"}},
        {"heading-repeated", {"--column"}},
        {"last-year", {"--year"}},
        {"month-not-used", {"--year"}},
        {"fiscal-note", {yearKind, YearKind}},
        {"months-as-days", {"--time-unit day|month"}},
        {"days-may-be-years", {"--time-unit day|month"}},
        {"may-be-swapped", {"--date-order mixed|dmy"}},
        {"duplicates-added", {repeats}},
        {"replicates-kept", {repeats}},
        {"replicates-averaged", {repeats}},
        {"unit-assumed", {"--time-unit"}},
        {"calendar-years", {"--time-unit, --year-kind"}},
        {"total-of-period", {"--difference"}},
        {"rising-values", {measure}},
        {"assumed-running-total", {measure}},
        {"whole-among-parts", {"--where"}},
        {"ambiguous-total", {totals, Totals}},
        {"total-differs", {totals, Totals}},
        {"total-by-sum", {totals}},
        {"nested-periods", {"--totals parts|total, --where", Totals}},
        {"row-too-long", {"--long-rows cut|skip", LongRows}},
        {"numbers-joined", {"--long-rows join|cut|skip"}},
        {"filled-down", {"--empty-labels above|empty"}},
        {"other-sheets", {"--sheet"}},
        {"other-times", {"--time", Time}},
        {"finer-time", {"--time YEAR+WEEK|YEAR+MONTH|YEAR"}},
        {"overlapping-ranges", {"--where, --totals add"}},
        {"not-a-series", {"--column, --layout long"}},
        {"no-time-column", {"--time"}},
        {"no-value-column", {"--count-rows"}}};
    const auto found = settlements.find(doubt.code);
    return found == settlements.end() ? nullptr : &found->second;
}

/// One for each name, which stands for the enumerator in its place.
template <class Value, class Member>
std::vector<RivalReading> eachValueOf(Member member, const QStringList& names, const ImportOptions& asked) {
    std::vector<RivalReading> rivals;
    for (const QString& name : names) {
        ImportOptions options = asked;
        options.*member = static_cast<Value>(rivals.size());
        rivals.push_back({name, std::move(options)});
    }
    return rivals;
}

std::vector<RivalReading> eachTimeOf(const Survey& survey, const ImportOptions& asked) {
    std::vector<RivalReading> rivals;
    for (const Survey::Time& time : survey.possibleTimes()) {
        rivals.push_back({qs(survey.nameOf(time)), asked});
        rivals.back().options.time = survey.nameOf(time);
    }
    return rivals;
}

std::vector<RivalReading> eachLabelOf(const Survey& survey, const std::string& heading,
                                      const ImportOptions& asked) {
    std::vector<RivalReading> rivals;
    if (const Result<std::size_t> column = survey.columnNamed(heading)) {
        for (const std::string& label : survey.columns[*column].values) {
            rivals.push_back({qs(label), asked});
            rivals.back().options.where.emplace_back(heading, label);
        }
    }
    return rivals;
}

} // namespace

std::vector<RivalReading> rivalReadings(const Message& doubt, const SurveyedSheet& source,
                                        const ImportOptions& asked) {
    const Settlement* settlement = settlementOf(doubt);
    switch (settlement == nullptr ? Question::Other : settlement->question) {
    case Question::DateOrder:
        return eachValueOf<DateReading>(&ImportOptions::dateOrder, dateOrderChoices(), asked);
    case Question::Decimal:
        return eachValueOf<DecimalMark>(&ImportOptions::decimal, {"1,234.5", "1.234,5"}, asked);
    case Question::Period:
        return eachValueOf<TableTimeUnit>(
            &ImportOptions::timeUnit, {Tr::tr("Days"), Tr::tr("Weeks"), Tr::tr("Months"), Tr::tr("Years")},
            asked);
    case Question::Weeks: return eachValueOf<WeekRule>(&ImportOptions::weeks, weekRuleChoices(), asked);
    case Question::YearKind: return eachValueOf<YearKind>(&ImportOptions::yearKind, yearKindChoices(), asked);
    case Question::MonthOne: return eachValueOf<MonthOne>(&ImportOptions::monthOne, monthOneChoices(), asked);
    case Question::Totals: return eachValueOf<TotalRows>(&ImportOptions::totals, totalRowsChoices(), asked);
    case Question::LongRows: return eachValueOf<LongRows>(&ImportOptions::longRows, longRowsChoices(), asked);
    case Question::Time: return eachTimeOf(source.survey, asked);
    case Question::Label: return eachLabelOf(source.survey, doubt.arguments.back(), asked);
    case Question::Other: break;
    }
    return {};
}

std::string optionsThatSettle(const Message& doubt) {
    const Settlement* settlement = settlementOf(doubt);
    return settlement == nullptr ? "" : settlement->options;
}

QStringList dateOrderChoices() {
    return {Tr::tr("Day, month, year"), Tr::tr("Month, day, year"), Tr::tr("Year, month, day"),
            Tr::tr("Mixed: mend by neighbours")};
}

QStringList weekRuleChoices() {
    return {Tr::tr("From Sunday (MMWR)"), Tr::tr("From Monday (ISO)"), Tr::tr("From the first Sunday"),
            Tr::tr("From 1 January"), Tr::tr("As in a spreadsheet")};
}

QStringList yearKindChoices() {
    return {Tr::tr("Calendar years"), Tr::tr("Fiscal: named for the end"),
            Tr::tr("Seasons: named for the start")};
}

QStringList monthOneChoices() { return {Tr::tr("January"), Tr::tr("The fiscal year's first")}; }

QStringList totalRowsChoices() {
    return {Tr::tr("Use the parts"), Tr::tr("Use the total"), Tr::tr("No row is a total")};
}

QStringList longRowsChoices() {
    return {Tr::tr("Join split numbers"), Tr::tr("Ignore extra cells"), Tr::tr("Leave the row out")};
}

} // namespace episiam
