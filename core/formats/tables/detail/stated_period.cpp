#include "core/formats/tables/detail/stated_period.h"

#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/period_label.h"

#include <algorithm>

namespace episiam {
namespace {

struct StatedPeriod {
    PeriodUnit unit;
    int number; ///< Within its year; or of a year, its number in the common era.
};

std::optional<StatedPeriod> periodStatedIn(Sheet::Cells cells, const Survey& survey,
                                           const Survey::Time& time) {
    using enum TimeText::Shape;
    const std::size_t column = time.within.empty() ? time.column : time.within[0];
    const TimeText written = scanTime(cells[column]);
    const TimeText text = written.asYearAndNumber().isDated() ? written.asYearAndNumber() : written;
    const bool weeks = time.weeks || strengthAsField(survey.columns[column].name, CalendarField::Week) > 0;
    const PeriodUnit numbered =
        weeks ? PeriodUnit::Week : (time.quarters ? PeriodUnit::Quarter : PeriodUnit::Month);
    switch (text.shape) {
    case Week: return StatedPeriod{PeriodUnit::Week, text.number};
    case Month: return StatedPeriod{PeriodUnit::Month, text.number};
    case Quarter: return StatedPeriod{PeriodUnit::Quarter, text.number};
    case MonthAndNumber:
        return weeks ? std::nullopt : std::optional(StatedPeriod{PeriodUnit::Month, text.month});
    case YearAndNumber: return StatedPeriod{numbered, text.number};
    default: break;
    }
    if (!time.within.empty() && text.isWhole(1, periodsInYear(numbered) + 1))
        return StatedPeriod{numbered, static_cast<int>(text.value)};
    if (text.shape == Number && text.isYear())
        return StatedPeriod{PeriodUnit::Year,
                            commonYear(static_cast<int>(text.value), ShortYears::Automatic)};
    return std::nullopt;
}

/// How many periods later the date is, at the least. The stated year may be fiscal, so it is not used.
int periodsBehind(Date date, const StatedPeriod& period) {
    const Date::Parts parts = date.parts();
    const int count = periodsInYear(period.unit);
    if (period.unit == PeriodUnit::Year)
        return parts.year - period.number;
    if (period.unit != PeriodUnit::Week)
        return ((parts.month - 1) * count / 12 + 1 - period.number + count) % count;
    int least = count;
    for (const WeekRule rule : {WeekRule::Sunday, WeekRule::Iso, WeekRule::FirstSunday, WeekRule::January})
        for (int year = parts.year - 1; year <= parts.year + 1; ++year)
            if (const std::optional<Date> start = startOfWeek(year, period.number, rule);
                start && start->day <= date.day)
                least = std::min(least, (date.day - start->day) / 7);
    return least;
}

} // namespace

bool datesFollowPeriods(const Survey& survey, const Sheet& sheet, std::size_t dates,
                        const Survey::Time& period) {
    if (period.within.size() > 1 || period.yearless || period.daysInStep > 0 || period.end)
        return false;
    constexpr int rowsToSee = 200;
    // A later date than this has some other meaning. In the order of PeriodUnit.
    constexpr std::array longestDelays{0, 8, 3, 1, 1};
    constexpr std::array orders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};
    std::array<int, orders.size()> late{};
    std::array<int, orders.size()> within{};
    int rows = 0;
    int seen = 0;
    static_cast<void>(survey.forEachRecord(sheet, [&](Sheet::Cells cells, int /*line*/) {
        const TimeText text = scanTime(cells[dates]);
        const std::optional<StatedPeriod> stated =
            text.shape == TimeText::Shape::Day ? periodStatedIn(cells, survey, period) : std::nullopt;
        rows += stated ? 1 : 0;
        for (std::size_t i = 0; stated && i < orders.size(); ++i) {
            const std::optional<Date> date = text.date.date(orders.at(i));
            const int behind = date ? periodsBehind(*date, *stated) : -1;
            within.at(i) += behind == 0 ? 1 : 0;
            late.at(i) +=
                behind > 0 && behind <= longestDelays.at(static_cast<std::size_t>(stated->unit)) ? 1 : 0;
        }
        return ++seen < rowsToSee;
    }));
    return 2 * std::ranges::max(late) > rows && 2 * std::ranges::max(within) < rows;
}

} // namespace episiam
