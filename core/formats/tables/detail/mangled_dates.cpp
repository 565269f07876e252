#include "core/formats/tables/detail/mangled_dates.h"

#include "core/formats/tables/detail/headings.h"

#include <algorithm>

namespace episiam {
namespace {

/// The dates, if they are all of one year and would be months in a row were their days years.
std::vector<RowTime*> datesThatStepByMonths(std::vector<RowTime>& moments) {
    std::vector<RowTime*> dates;
    for (RowTime& moment : moments) {
        if (moment.text.shape == TimeText::Shape::None)
            continue;
        if (moment.text.shape != TimeText::Shape::Day || moment.text.date.form != DateText::Form::Settled ||
            moment.text.lastDate || !moment.cells.end.empty())
            return {};
        if (!dates.empty()) {
            const auto [year, month, day] = moment.text.date.parts;
            const auto [lastYear, lastMonth, lastDay] = dates.back()->text.date.parts;
            if (year != lastYear || std::abs(12 * (day - lastDay) + month - lastMonth) != 1)
                return {};
        }
        dates.push_back(&moment);
    }
    return dates;
}

} // namespace

void mendMangledDates(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log) {
    constexpr std::size_t fewestDates = 3;
    constexpr int thisCentury = 2000;
    const std::vector<RowTime*> dates = datesThatStepByMonths(moments);
    if (dates.size() < fewestDates || log.used.timeUnit == TableTimeUnit::Day)
        return;
    const RowTime& first = *dates[0];
    const int day = first.text.date.parts[2];
    const bool stored = first.cells.main.starts_with(Sheet::storedDate);
    const bool ofMonths = strengthAsField(context.heading, CalendarField::Month) > 0;
    // Months are often dated by their first, middle or last days.
    constexpr int middle = 15;
    constexpr int earliestEnd = 28;
    const bool dayMayBeYear = stored && day > 12 && day != middle && day < earliestEnd;

    if (day != dates.back()->text.date.parts[2] ||
        (dayMayBeYear && log.used.timeUnit == TableTimeUnit::Month)) {
        log.warn(
            message(
                "months-as-days",
                "A spreadsheet seems to have turned months into days, so “%1” was read as a month of %2, and the rest likewise.")
                .with(first.cells.text(), thisCentury + day));
        for (RowTime* date : dates)
            date->text = {.shape = TimeText::Shape::Month,
                          .year = thisCentury + date->text.date.parts[2],
                          .number = date->text.date.parts[1]};
    } else if (dayMayBeYear && ofMonths) {
        log.warn(
            message(
                "days-may-be-years",
                "“%1” and the rest were read as days, but a spreadsheet may have made them from months of %2.")
                .with(first.cells.text(), thisCentury + day));
    } else if (stored && day <= 12 && log.used.dateOrder == DateReading::Mixed) {
        for (RowTime* date : dates)
            std::swap(date->text.date.parts[1], date->text.date.parts[2]);
    } else if (stored && day > 1 && day <= 12 && !ofMonths && !log.used.dateOrder) {
        log.warn(
            message(
                "may-be-swapped",
                "Every date is day %1 of a month. They were read so, but a spreadsheet may have swapped day and month.")
                .with(day));
    }
}

} // namespace episiam
