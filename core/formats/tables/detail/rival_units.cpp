#include "core/formats/tables/detail/rival_units.h"

#include "core/formats/tables/detail/headings.h"

#include <algorithm>
#include <set>

namespace episiam {
namespace {

/// A row that is lost counts for more than a gap, which real tables have too.
constexpr int faultsOfUnreadTime = 3;

struct UnitReading {
    PeriodUnit unit;
    int faults = 0;
};

/// The period's place in a plain count of such periods.
std::optional<int> ordinalOf(const PeriodLabel& label, PeriodUnit unit) {
    constexpr int leapYear = 2000;
    const int year = commonYear(label.year.value_or(leapYear), ShortYears::Automatic);
    if (unit != PeriodUnit::Day)
        return year * periodsInYear(unit) + std::min(label.number, periodsInYear(unit));
    const std::optional<Date> date = Date::fromParts({year, label.number, label.day});
    return date ? std::optional(date->day) : std::nullopt;
}

int faultsOf(const std::vector<RowTime>& moments, PeriodUnit unit) {
    int faults = 0;
    std::set<int> ordinals;
    for (const RowTime& moment : moments) {
        if (moment.text.shape == TimeText::Shape::None)
            continue;
        const std::optional<PeriodLabel> label = labelOf(moment, unit);
        if (const std::optional<int> ordinal = label ? ordinalOf(*label, unit) : std::nullopt)
            ordinals.insert(*ordinal);
        else
            faults += faultsOfUnreadTime;
    }
    // Dates may come daily or weekly.
    int gaps = 0;
    std::optional<int> last;
    for (const int ordinal : ordinals) {
        const int step = ordinal - last.value_or(ordinal - 1);
        gaps += step == 1 || (unit == PeriodUnit::Day && step == 7) ? 0 : 1;
        last = ordinal;
    }
    return faults + gaps;
}

std::optional<PeriodUnit> unitNamedFor(const TimeContext& context, bool withMonthNames) {
    const std::optional<TimeUnit> named = unitInHeading(context.heading);
    if (named == TimeUnit::Month)
        return PeriodUnit::Month;
    if (named == TimeUnit::Week || strengthAsField(context.heading, CalendarField::Week) > 0)
        return withMonthNames ? PeriodUnit::Day : PeriodUnit::Week;
    if (strengthAsField(context.heading, CalendarField::Quarter) > 0)
        return PeriodUnit::Quarter;
    if (strengthAsField(context.heading, CalendarField::Month) > 0)
        return PeriodUnit::Month;
    const bool weekly = mentions(context.title + context.valueHeading, {"weekly", "by week", "รายสัปดาห์"});
    const bool monthly = mentions(context.title + context.valueHeading, {"monthly", "by month", "รายเดือน"});
    if (weekly == monthly)
        return std::nullopt;
    return monthly ? PeriodUnit::Month : (withMonthNames ? PeriodUnit::Day : PeriodUnit::Week);
}

} // namespace

Result<PeriodUnit> weighUnits(const std::vector<RowTime>& moments, const TimeContext& context,
                              ImportLog& log) {
    using Shape = TimeText::Shape;
    const RowTime& first = *std::ranges::find_if(moments, [](const RowTime& moment) {
        return moment.rows > 0 && (moment.text.isDated() || moment.text.asYearAndNumber().isDated());
    });
    const bool withMonthNames = first.text.month > 0 || first.text.shape == Shape::Month;
    const bool digits = first.text.shape == Shape::Number;
    std::optional<TableTimeUnit>& chosen = log.used.timeUnit;
    if (chosen && chosen != TableTimeUnit::Model) {
        constexpr std::array units{PeriodUnit::Day, PeriodUnit::Week, PeriodUnit::Month, PeriodUnit::Year};
        return withMonthNames && chosen == TableTimeUnit::Week ? PeriodUnit::Day
                                                               : units.at(static_cast<std::size_t>(*chosen));
    }

    const std::optional<PeriodUnit> named = unitNamedFor(context, withMonthNames);
    std::vector<UnitReading> rivals{{PeriodUnit::Month},
                                    {withMonthNames ? PeriodUnit::Day : PeriodUnit::Week}};
    if (digits)
        rivals.push_back({PeriodUnit::Day});
    else if (!withMonthNames)
        rivals.push_back({PeriodUnit::Year});
    if (named == PeriodUnit::Quarter)
        return PeriodUnit::Quarter;
    for (UnitReading& rival : rivals)
        rival.faults = faultsOf(moments, rival.unit);
    std::ranges::stable_sort(
        rivals, {}, [&](const UnitReading& rival) { return std::pair(rival.faults, rival.unit != named); });

    const PeriodUnit best = rivals[0].unit;
    const Message doubt =
        (withMonthNames
             ? message("ambiguous-period", "“%1” on line %2 could be a month of a year, or a day of a month.")
             : message("ambiguous-period",
                       "Whether “%1” on line %2 is a week, a month or another period cannot be told."))
            .with(first.cells.text(), first.line);
    // With nothing else to go by, 2023-01 is a month, as ISO 8601 has it.
    const bool tied = rivals[0].faults == rivals[1].faults;
    const bool standard = best == PeriodUnit::Month && !digits && !withMonthNames;
    if (named ? best != named : tied && !standard)
        return doubt;
    if (tied && !named)
        log.warn(
            message("assumed-months", "Times such as “%1” were read as months, though they could be weeks.")
                .with(first.cells.text()));
    constexpr std::array asOptions{TableTimeUnit::Day, TableTimeUnit::Week, TableTimeUnit::Month,
                                   TableTimeUnit::Month, TableTimeUnit::Year};
    chosen = asOptions.at(static_cast<std::size_t>(best));
    return best;
}

} // namespace episiam
