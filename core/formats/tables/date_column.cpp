#include "core/formats/tables/date_column.h"

#include "core/base/utf8.h"
#include "core/formats/tables/survey.h"

#include <algorithm>
#include <cstdlib>

namespace episiam {
namespace {

using Dates = std::vector<std::optional<Date>>;

class DateJudge {
public:
    DateJudge(const std::vector<WrittenDate>& written, ShortYears years) : written_(written), years_(years) {}

    [[nodiscard]] Dates readAs(DateReading reading) const {
        if (reading == DateReading::Mixed)
            return repaired();
        Dates dates(written_.size());
        std::ranges::transform(written_, dates.begin(), [&](const WrittenDate& item) {
            return dateOf(item, static_cast<DateOrder>(reading));
        });
        return dates;
    }

    Result<DateReading> judge(Messages& notes) const {
        const Dates dayFirst = readAs(DateReading::DayFirst);
        const Dates monthFirst = readAs(DateReading::MonthFirst);
        const WrittenDate* onlyDayFirst = firstOnlyIn(dayFirst, monthFirst);
        const WrittenDate* onlyMonthFirst = firstOnlyIn(monthFirst, dayFirst);
        if (onlyDayFirst != nullptr && onlyMonthFirst != nullptr)
            return message(
                       "mixed-date-order",
                       "Day and month are swapped in part of the column: “%1” on line %2 has the day first, but “%3” on line %4 has the month first.")
                .with(excerpt(onlyDayFirst->cell), onlyDayFirst->line, excerpt(onlyMonthFirst->cell),
                      onlyMonthFirst->line);
        // 21-04-01, 21-04-02 and so on read as days too, but then a year apart.
        if (const Dates yearFirst = readAs(DateReading::YearFirst);
            firstOnlyIn(dayFirst, yearFirst) == nullptr && firstOnlyIn(monthFirst, yearFirst) == nullptr &&
            4 * span(yearFirst) <
                std::min(span(dayFirst), onlyDayFirst != nullptr ? span(dayFirst) : span(monthFirst))) {
            notes.push_back(
                message("assumed-year-first",
                        "Dates were read as year, month, day, which keeps them closest together."));
            return DateReading::YearFirst;
        }
        if (onlyDayFirst == nullptr && onlyMonthFirst == nullptr && dayFirst != monthFirst)
            return chooseByRegularity(dayFirst, monthFirst, notes);
        const DateReading reading =
            onlyMonthFirst != nullptr ? DateReading::MonthFirst : DateReading::DayFirst;
        const Dates& literal = onlyMonthFirst != nullptr ? monthFirst : dayFirst;
        // A spreadsheet swaps just the dates that it can, and the column then leaps back and forth by months.
        const Dates mended = repaired();
        if (literal != mended && leaps(literal) > 0 && 3 * wandering(mended) < wandering(literal) &&
            leaps(mended) == 0) {
            const auto at =
                static_cast<std::size_t>(std::ranges::mismatch(literal, mended).in1 - literal.begin());
            return message(
                       "swapped-dates",
                       "Day and month seem to be swapped in part of the column, as a spreadsheet does to the dates that it can: “%1” on line %2 is probably %3.")
                .with(excerpt(withoutMark(written_[at].cell)), written_[at].line,
                      mended[at].value_or(Date()).iso());
        }
        return reading;
    }

private:
    [[nodiscard]] std::optional<Date> dateOf(const WrittenDate& item, DateOrder order) const {
        DateText text = item.text;
        // Typed as 1/4/64, a Buddhist date is stored by a spreadsheet as one of 1964.
        if (years_ == ShortYears::Buddhist && item.cell.starts_with(Sheet::storedDate) &&
            text.parts[0] / 100 == 19)
            text.parts[0] -= 1900;
        return order == DateOrder::YearFirst && text.form == DateText::Form::Numbers && text.parts[2] > 31
                   ? std::nullopt
                   : text.date(order, years_);
    }

    [[nodiscard]] const WrittenDate* firstOnlyIn(const Dates& these, const Dates& others) const {
        for (std::size_t i = 0; i < these.size(); ++i)
            if (these[i] && !others[i])
                return &written_[i];
        return nullptr;
    }

    static std::vector<int> steps(const Dates& dates) {
        std::vector<int> result;
        std::optional<Date> last;
        for (const std::optional<Date>& date : dates) {
            if (date && last)
                result.push_back(*date - *last);
            last = date ? date : last;
        }
        return result;
    }

    static long long wandering(const Dates& dates) {
        long long total = 0;
        for (const int step : steps(dates))
            total += std::abs(step);
        return total;
    }

    /// Steps of four weeks or more against the way that the column runs.
    static std::ptrdiff_t leaps(const Dates& dates) {
        const std::vector<int> all = steps(dates);
        return std::min(std::ranges::count_if(all, [](int step) { return step < -26; }),
                        std::ranges::count_if(all, [](int step) { return step > 26; }));
    }

    static long long span(const Dates& dates) {
        Dates known = dates;
        std::ranges::sort(known);
        return wandering(known);
    }

    /// Every day and month is 12 or less. The reading that makes a much shorter series is taken, unless
    /// the other is the first of each month.
    Result<DateReading> chooseByRegularity(const Dates& dayFirst, const Dates& monthFirst,
                                           Messages& notes) const {
        const auto at =
            static_cast<std::size_t>(std::ranges::mismatch(dayFirst, monthFirst).in1 - dayFirst.begin());
        const auto monthly = [](const Dates& dates) {
            return std::ranges::all_of(dates,
                                       [](const auto& date) { return !date || date->parts().day == 1; });
        };
        const int year = written_[at].text.writtenYear(DateOrder::DayFirst);
        const bool thai = year >= 2400 || (year >= 40 && year < 80 && years_ != ShortYears::Common);
        const auto overAYear = [&](const Dates& dates) { return monthly(dates) && span(dates) > 366; };
        bool isDayFirst = thai || 3 * wandering(dayFirst) < wandering(monthFirst);
        bool plain = thai || ((isDayFirst || 3 * wandering(monthFirst) < wandering(dayFirst)) &&
                              !monthly(isDayFirst ? monthFirst : dayFirst));
        if (overAYear(dayFirst) || overAYear(monthFirst)) {
            isDayFirst = overAYear(dayFirst);
            plain = true;
        }
        if (!plain)
            return message("ambiguous-date-order",
                           "The order of day and month cannot be told: “%1” on line %2 could be %3 or %4.")
                .with(excerpt(written_[at].cell), written_[at].line, dayFirst[at]->iso(),
                      monthFirst[at]->iso());
        notes.push_back(
            message("assumed-date-order", "Every date reads both ways. “%1” was taken as %2.")
                .with(excerpt(written_[at].cell), (isDayFirst ? dayFirst : monthFirst)[at]->iso()));
        return isDayFirst ? DateReading::DayFirst : DateReading::MonthFirst;
    }

    [[nodiscard]] Dates repaired() const {
        Dates dates = readAs(DateReading::DayFirst);
        Dates others = readAs(DateReading::MonthFirst);
        const bool hasText = std::ranges::any_of(
            written_, [](const WrittenDate& item) { return item.text.form == DateText::Form::Numbers; });
        std::optional<std::size_t> anchor;
        for (std::size_t i = 0; i < dates.size(); ++i) {
            if (dates[i] && hasText && written_[i].cell.starts_with(Sheet::storedDate))
                others[i] =
                    Date::fromParts({dates[i]->parts().year, dates[i]->parts().day, dates[i]->parts().month});
            if (!dates[i] || !others[i])
                dates[i] = others[i] = dates[i] ? dates[i] : others[i];
            if (!anchor && dates[i] && dates[i]->parts().day > 12)
                anchor = i;
        }
        const auto follow = [&](std::size_t i, Date& near) {
            if (dates[i])
                near = *(dates[i] =
                             std::abs(*others[i] - near) < std::abs(*dates[i] - near) ? others[i] : dates[i]);
        };
        if (!anchor)
            return dates;
        Date near = *dates[*anchor];
        for (std::size_t i = *anchor; i-- > 0;)
            follow(i, near);
        near = *dates[*anchor];
        for (std::size_t i = *anchor; i < dates.size(); ++i)
            follow(i, near);
        return dates;
    }

    const std::vector<WrittenDate>& written_;
    ShortYears years_;
};

} // namespace

Result<DateColumn> readDates(const std::vector<WrittenDate>& written, std::optional<DateReading> chosen,
                             ShortYears years) {
    const DateJudge judge(written, years);
    DateColumn column;
    if (std::ranges::any_of(
            written, [](const WrittenDate& item) { return item.text.form == DateText::Form::Numbers; })) {
        const Result<DateReading> reading = chosen ? *chosen : judge.judge(column.notes);
        if (!reading)
            return reading.error();
        column.reading = *reading;
    }
    column.dates = judge.readAs(column.reading.value_or(DateReading::DayFirst));
    for (std::size_t i = 0; i < written.size() && years == ShortYears::Automatic; ++i) {
        const int year = written[i].text.writtenYear(
            column.reading == DateReading::YearFirst ? DateOrder::YearFirst : DateOrder::DayFirst);
        if (column.dates[i] && year >= 40 && year < 80)
            column.notes.push_back(
                message("assumed-buddhist-years", "Two-digit years were taken as Buddhist: “%1” is %2.")
                    .with(excerpt(written[i].cell), column.dates[i]->iso()));
        else if (written[i].cell.starts_with(Sheet::storedDate) && year >= 1950 && year < 1980)
            column.notes.push_back(
                message(
                    "stored-short-years",
                    "The spreadsheet holds dates in %1. They may have been typed with two-digit Buddhist years.")
                    .with(year));
        else
            continue;
        break;
    }
    return column;
}

} // namespace episiam
