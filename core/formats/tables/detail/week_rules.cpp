#include "core/formats/tables/detail/week_rules.h"

#include "core/formats/tables/detail/headings.h"

#include <algorithm>
#include <set>

namespace episiam {
namespace {

constexpr int extraWeek = 53;

/// How a table's weeks fare under one rule.
struct WeekRuleFit {
    WeekRule rule;
    const NumberedWeek* lacking = nullptr; ///< The first that has a value and does not exist.
    std::size_t skipped = 0;               ///< Weeks 53 that exist, and that the table passes over.
    std::size_t witnessed = 0;             ///< Weeks that start or end on the date beside them.
};

WeekRuleFit fitOfWeekRule(WeekRule rule, const std::vector<NumberedWeek>& weeks) {
    WeekRuleFit fit{rule};
    std::set<std::pair<int, int>> present;
    for (const NumberedWeek& week : weeks) {
        const std::optional<Date> start = startOfWeek(week.year, week.week, rule);
        if (week.week != extraWeek || week.moment->hasValue)
            present.emplace(week.year, week.week);
        if (!start && week.moment->hasValue && fit.lacking == nullptr)
            fit.lacking = &week;
        const TimeText witness = scanTime(week.moment->witness);
        const auto bounds = [&](DateOrder order) {
            const std::optional<Date> date = witness.date.date(order);
            return date && (date == start || *date + 1 == endOfWeek(*start, rule));
        };
        if (start && witness.shape == TimeText::Shape::Day &&
            (bounds(DateOrder::DayFirst) || bounds(DateOrder::MonthFirst)))
            ++fit.witnessed;
    }
    for (const auto& [year, week] : present)
        if (week == extraWeek - 1 && present.contains({year + 1, 1}) &&
            !present.contains({year, extraWeek}) && startOfWeek(year, extraWeek, rule))
            ++fit.skipped;
    return fit;
}

} // namespace

Result<WeekRule> weighWeekRules(const std::vector<NumberedWeek>& weeks, const TimeContext& context,
                                ImportLog& log) {
    using enum WeekRule;
    const std::string headings = context.heading + ' ' + context.yearHeading.value_or("");
    const std::optional<WeekRule> named = weekRuleNamed(headings + ' ' + context.title);
    const std::optional<WeekRule> suggested = weekRuleSuggested(context.heading);
    const bool notation = weeks[0].moment->text.isoNotation && suggested != Sunday;
    const WeekRule likelier = named.value_or(notation ? Iso : suggested.value_or(Sunday));
    std::vector<WeekRuleFit> fits;
    for (const WeekRule rule : {likelier, likelier == Iso ? Sunday : Iso, FirstSunday, January, Spreadsheet})
        fits.push_back(fitOfWeekRule(rule, weeks));

    const WeekRuleFit& witnessed = *std::ranges::max_element(fits, {}, &WeekRuleFit::witnessed);
    if (10 * witnessed.witnessed >= 9 * weeks.size() && witnessed.lacking == nullptr)
        return witnessed.rule;
    const WeekRuleFit& first = fits[0];
    const WeekRuleFit& second = fits[1];
    if (first.lacking == nullptr && (named || notation))
        return first.rule;

    std::optional<WeekRule> rule;
    if (first.lacking == nullptr)
        rule = second.lacking == nullptr && first.skipped > 0 && second.skipped == 0 && !suggested
                   ? second.rule
                   : first.rule;
    else if (!named && second.lacking == nullptr)
        rule = second.rule;
    else if (!named && first.lacking->week == 0 && fits[2].lacking == nullptr)
        rule = FirstSunday;
    if (!rule)
        return message("no-such-week",
                       "“%1” on line %2 is a week that %3 does not have, as weeks are usually numbered.")
            .with(first.lacking->moment->cells.text(), first.lacking->moment->line, first.lacking->year);
    const auto example = std::ranges::find_if(weeks, [&](const NumberedWeek& week) {
        return week.moment->rows > 0 && startOfWeek(week.year, week.week, *rule);
    });
    if (example != weeks.end())
        log.warn(message("week-numbers",
                         "The table does not say how its weeks are numbered. “%1” was taken to start on %2.")
                     .with(example->moment->cells.text(),
                           startOfWeek(example->year, example->week, *rule)->iso()));
    return *rule;
}

Message weekRuleSentence(WeekRule rule) {
    const std::array sentences{
        message("reading-sunday-weeks", "The times are epidemiological weeks, from Sunday."),
        message("reading-iso-weeks", "The times are ISO weeks, from Monday."),
        message("reading-first-sunday-weeks", "The times are weeks from the first Sunday of the year."),
        message("reading-january-weeks", "The times are weeks from 1 January."),
        message("reading-spreadsheet-weeks", "The times are weeks from Sunday, cut at New Year.")};
    return sentences.at(static_cast<std::size_t>(rule));
}

} // namespace episiam
