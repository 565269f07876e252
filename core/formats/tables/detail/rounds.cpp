#include "core/formats/tables/detail/rounds.h"

#include "core/base/utf8.h"
#include "core/formats/tables/detail/calendar_periods.h"
#include "core/formats/tables/detail/headings.h"

#include <algorithm>
#include <set>
#include <utility>

namespace episiam {
namespace {

std::optional<PeriodUnit> unitOfRounds(const TimeText& time, const std::string& heading) {
    const auto is = [&](TimeText::Shape shape, CalendarField field) {
        return time.shape == shape ||
               (time.shape == TimeText::Shape::Number && strengthAsField(heading, field) > 0);
    };
    if (is(TimeText::Shape::Week, CalendarField::Week))
        return PeriodUnit::Week;
    if (is(TimeText::Shape::Month, CalendarField::Month))
        return PeriodUnit::Month;
    return is(TimeText::Shape::Quarter, CalendarField::Quarter) ? std::optional(PeriodUnit::Quarter)
                                                                : std::nullopt;
}

/// The round of each entry. Empty unless the times of every part follow one another with no gap.
std::vector<int> roundsOfEntries(const GatheredRows& rows, PeriodUnit unit) {
    std::vector<int> numbers;
    for (const RowTime& moment : rows.moments) {
        const std::optional<PeriodLabel> label = labelOf(moment, unit);
        if (moment.rows > 0 && (!label || label->year))
            return {};
        numbers.push_back(label ? label->number : 0);
    }
    struct Run {
        int first;
        int latest;
        int line;
        int linesApart = 0;
        int round = 0;
    };
    std::map<std::size_t, Run> runs;
    std::vector<int> rounds;
    for (const ValueEntry& entry : rows.entries) {
        const int number = numbers[entry.identity.moment];
        const auto [place, added] = runs.try_emplace(entry.identity.part, Run{number, number, entry.line});
        Run& run = place->second;
        if (!added) {
            const bool follows =
                number == run.latest + 1 || (number == 1 && run.latest >= periodsInYear(unit));
            // A line between two rounds may head something else.
            const bool setApart = number == run.first && entry.line - run.line > run.linesApart;
            if (!follows || setApart)
                return {};
            run.round += number == run.first ? 1 : 0;
            run.linesApart = entry.line - run.line;
            run.latest = number;
            run.line = entry.line;
        }
        rounds.push_back(run.round);
    }
    const auto beginsAlike = [&](const auto& run) { return run.second.first == runs.begin()->second.first; };
    return std::ranges::all_of(runs, beginsAlike) ? rounds : std::vector<int>();
}

void giveRoundsMoments(GatheredRows& rows, const std::vector<int>& rounds) {
    std::map<std::pair<std::size_t, int>, std::size_t> later;
    for (std::size_t i = 0; i < rounds.size(); ++i) {
        if (rounds[i] == 0)
            continue;
        RowIdentity& row = rows.entries[i].identity;
        const auto [place, added] = later.try_emplace({row.moment, rounds[i]}, rows.moments.size());
        if (added) {
            RowTime moment = rows.moments[row.moment];
            moment.line = rows.entries[i].line;
            moment.rows = 0;
            moment.round = rounds[i];
            rows.moments.push_back(moment);
        }
        --rows.moments[row.moment].rows;
        row.moment = place->second;
        ++rows.moments[row.moment].rows;
        // The same count in the same month of another year is no copy.
        row.contents += static_cast<std::size_t>(rounds[i]);
    }
}

} // namespace

std::optional<Message> separateRounds(GatheredRows& rows, const TimeContext& context, ImportLog& log) {
    const ImportOptions& used = log.used;
    if (rows.entries.empty() || !context.time.within.empty() || used.timeUnit == TableTimeUnit::Model ||
        used.repeats == RepeatedTimes::Replicates)
        return std::nullopt;
    const std::optional<PeriodUnit> unit = unitOfRounds(rows.momentOf(rows.entries[0]).text, context.heading);
    const std::optional<TitleYear> title = unit ? impliedYear(context) : std::nullopt;
    if (!unit || !(used.year || title))
        return std::nullopt;
    const std::vector<int> rounds = roundsOfEntries(rows, *unit);
    const auto second = std::ranges::find(rounds, 1);
    if (second == rounds.end())
        return std::nullopt;

    const ValueEntry& again = rows.entries[static_cast<std::size_t>(second - rounds.begin())];
    const std::string time = rows.momentOf(again).cells.text();
    if (!used.year && !(title->season && std::ranges::max(rounds) == 1)) {
        if (used.repeats)
            return std::nullopt;
        return message(
                   "years-run-on",
                   "“%1” on line %2 comes a second time. If it is of the next year, state the first year.")
            .with(time, again.line);
    }
    log.warn(
        message("next-year", "“%1” on line %2 comes a second time, and was taken to be of the next year.")
            .with(time, again.line));
    giveRoundsMoments(rows, rounds);
    return std::nullopt;
}

std::optional<Message> dropRepeatingBlocks(GatheredRows& rows, ImportLog& log) {
    std::map<std::pair<std::size_t, double>, std::string_view> firstBlocks;
    std::map<std::size_t, double> latest;
    std::set<std::string_view> repeating;
    for (const ValueEntry& entry : rows.entries) {
        const RowTime& moment = rows.momentOf(entry);
        const std::string_view block = moment.cells.year;
        const auto [first, added] = firstBlocks.try_emplace({entry.identity.part, *moment.time}, block);
        const bool adjoins = std::exchange(latest[entry.identity.part], *moment.time) == *moment.time;
        if (added || repeating.contains(block) || (adjoins && first->second == block))
            continue;
        if (first->second == block)
            return message(
                       "time-comes-round",
                       "“%1” on line %2 comes a second time, and may be of another year. Give each row its year in a column.")
                .with(moment.cells.text(), entry.line);
        if (repeating.empty())
            log.warn(
                message(
                    "other-blocks",
                    "The rows under “%1”, from line %2, have the same times as those above. Such blocks were left out.")
                    .with(excerpt(plainCell(block)), entry.line));
        repeating.insert(block);
    }
    if (!repeating.empty())
        rows.drop(
            log, message("row-other-quantity", "It is under a heading of something else."),
            [&](const ValueEntry& entry) { return repeating.contains(rows.momentOf(entry).cells.year); });
    return std::nullopt;
}

} // namespace episiam
