#include "core/formats/tables/detail/time_axis.h"

#include "core/base/limits.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/calendar_periods.h"
#include "core/formats/tables/detail/day_times.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/mangled_dates.h"
#include "core/formats/tables/detail/rival_units.h"
#include "core/formats/tables/detail/short_forms.h"
#include "core/model/timeline.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// Finds what most of the times look like, and hands them to the reader of that form.
class TimePlacer {
public:
    TimePlacer(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log)
        : moments_(moments), context_(context), log_(log) {}

    Result<TimeAxis> run() {
        const Survey::Time& time = context_.time;
        if (time.yearless || time.within.size() > 1)
            return periods(PeriodUnit::Day);
        if (time.daysInStep > 0)
            return stepsOfYears();
        if (auto error = expandShortForms(moments_, context_, log_))
            return *error;
        mendMangledDates(moments_, context_, log_);
        const Shape shape = usualShape();
        if (!time.within.empty() && shape == Shape::Number && !mostAre(isCoded)) {
            const bool months =
                unit() == TableTimeUnit::Month || (!time.weeks && unit() != TableTimeUnit::Week);
            return periods(time.quarters ? PeriodUnit::Quarter
                                         : (months ? PeriodUnit::Month : PeriodUnit::Week));
        }
        switch (shape) {
        case Shape::Day: return placeDays(moments_, context_, log_);
        case Shape::Week: return periodsOrNumbers(PeriodUnit::Week);
        case Shape::Month: return periodsOrNumbers(PeriodUnit::Month);
        case Shape::Quarter: return periods(PeriodUnit::Quarter);
        case Shape::Year: return periods(PeriodUnit::Year);
        case Shape::YearAndNumber:
        case Shape::MonthAndNumber: return rivals();
        case Shape::CountedDay: return countedDays();
        case Shape::None:
        case Shape::Pair:
        case Shape::Number: break;
        }
        return numbers();
    }

private:
    using Shape = TimeText::Shape;

    [[nodiscard]] const std::optional<TableTimeUnit>& unit() const { return log_.used.timeUnit; }
    static bool isCoded(const TimeText& time) { return time.asYearAndNumber().shape != Shape::None; }

    [[nodiscard]] Shape usualShape() const {
        std::map<Shape, std::size_t> counts;
        std::size_t serials = 0;
        for (const RowTime& moment : moments_) {
            counts[moment.text.shape] += moment.rows > 0 ? 1 : 0;
            serials += moment.rows > 0 && isLikelySerial(moment.text.value) ? 1 : 0;
        }
        // A spreadsheet turns the typed dates that it can into serial numbers.
        if (counts[Shape::Day] > 0) {
            counts[Shape::Day] += serials;
            counts[Shape::Number] -= serials;
        }
        counts.erase(Shape::None);
        return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    }

    /// Of the rows that are read, so that a slip in one does not change the meaning of the rest.
    [[nodiscard]] bool mostAre(const std::function<bool(const TimeText&)>& test) const {
        std::size_t passed = 0;
        std::size_t all = 0;
        for (const RowTime& moment : moments_) {
            all += moment.rows;
            passed += test(moment.text) ? moment.rows : 0;
        }
        return 4 * passed >= 3 * all;
    }

    [[nodiscard]] bool allAre(const std::function<bool(const TimeText&)>& test) const {
        return std::ranges::all_of(
            moments_, [&](const RowTime& moment) { return moment.rows == 0 || test(moment.text); });
    }

    Result<TimeAxis> periods(PeriodUnit period) { return placePeriods(moments_, period, context_, log_); }

    Result<TimeAxis> rivals() {
        const Result<PeriodUnit> period = weighUnits(moments_, context_, log_);
        return period ? periods(*period) : period.error();
    }

    /// Weeks and months with no year are dated if something gives the year. Otherwise they count from the
    /// start.
    Result<TimeAxis> periodsOrNumbers(PeriodUnit period) {
        const bool ownYears =
            context_.yearHeading || mostAre([](const TimeText& time) { return time.year.has_value(); });
        const bool named = period == PeriodUnit::Month &&
                           mostAre([](const TimeText& time) { return time.shape == Shape::Month; });
        if (ownYears || log_.used.year || (named && !unit()) ||
            (unit() != TableTimeUnit::Model && needsCalendar(moments_, period, context_)))
            return periods(period);
        for (RowTime& moment : moments_) {
            if (moment.text.shape == Shape::Number && std::abs(moment.text.value) <= limits::horizon)
                moment.time = moment.text.value;
            else if (moment.text.shape == (period == PeriodUnit::Week ? Shape::Week : Shape::Month))
                moment.time = moment.text.number;
        }
        if (const std::optional<TitleYear> year = impliedYear(context_))
            log_.warn(message("year-not-used",
                              "The times under “%1” were counted from the start, and not dated in %2.")
                          .with(log_.used.time, year->year));
        log_.used.timeUnit =
            unit().value_or(period == PeriodUnit::Week ? TableTimeUnit::Week : TableTimeUnit::Month);
        return undated();
    }

    static int dayNumberOf(const TimeText& time) {
        if (time.shape == Shape::CountedDay)
            return time.number;
        return time.isWhole(1, 31) ? static_cast<int>(time.value) : 0;
    }

    /// Gives numbered days the month of their title or their block, and returns whether it did.
    bool takeMonthOfTitle() {
        int last = 0;
        for (const RowTime& moment : moments_) {
            const int day = dayNumberOf(moment.text);
            if (moment.text.shape != Shape::None && (day < 1 || day > 31))
                return false;
            last = std::max(last, day);
        }
        const std::string around = context_.title + '\n' + context_.heading + '\n' + context_.valueHeading;
        const std::optional<int> titled = monthInTitle(around);
        const std::optional<int> month = titled ? titled : monthInTitle(context_.sheetName);
        if (!month) {
            if (log_.used.year)
                log_.warn(message("month-needed",
                                  "The days under “%1” were not dated, since no title names their month.")
                              .with(log_.used.time));
            return false;
        }
        // "Influenza in a school, January 1978" may well count the days of the outbreak.
        constexpr int shortestMonth = 28;
        if (!log_.used.year && last < shortestMonth && !headsDates(context_.heading) &&
            !context_.acrossHeader && !mentions(around, {"เดือน", "month of"})) {
            log_.warn(
                message(
                    "month-not-used",
                    "The days under “%1” were counted from the start, and not dated in the month of the title.")
                    .with(log_.used.time));
            return false;
        }
        for (RowTime& moment : moments_)
            if (const int day = dayNumberOf(moment.text); day > 0)
                moment.text = {.shape = Shape::MonthAndNumber,
                               .number = day,
                               .month = monthInTitle(plainCell(moment.cells.year)).value_or(*month)};
        log_.state(message("reading-title-month", "The month is taken from the title or a heading."));
        return true;
    }

    Result<TimeAxis> countedDays() {
        if (unit().value_or(TableTimeUnit::Day) == TableTimeUnit::Day && takeMonthOfTitle())
            return periods(PeriodUnit::Day);
        for (RowTime& moment : moments_)
            if (moment.text.shape == Shape::CountedDay)
                moment.time = moment.text.number;
        log_.used.timeUnit = unit().value_or(TableTimeUnit::Day);
        return undated();
    }

    /// The days of each year, or its fortnights, numbered from 1 January. The last fortnight takes the odd
    /// days.
    Result<TimeAxis> stepsOfYears() {
        const int step = context_.time.daysInStep;
        TimeAxis axis;
        for (RowTime& moment : moments_) {
            const double year = scanTime(moment.cells.year).value;
            if (!isLikelyYear(year) || !moment.text.isWhole(1, 366))
                continue;
            const int nextYear = startOfCalendarYear(year + 1)->day;
            const int start =
                startOfCalendarYear(year)->day + step * (static_cast<int>(moment.text.value) - 1);
            if (start + step > nextYear)
                continue;
            moment.time = start;
            if (step > 1) {
                moment.end = start + 2 * step > nextYear ? nextYear : start + step;
                axis.ends[start] = *moment.end;
            }
        }
        log_.state(
            message("reading-steps", "The times are numbered from 1 January. Days in each: %1.").with(step));
        return axis;
    }

    Result<TimeAxis> numbers() {
        const bool plain = headsPlainTime(context_.heading) && context_.heading.size() == 1;
        if (unit() != TableTimeUnit::Model && !(plain && !unit()) && mostAre(isCoded))
            return rivals();
        if (!unit() && !plain && areInstants())
            return placeDays(moments_, context_, log_);

        if (strengthAsField(context_.heading, CalendarField::Quarter) > 0 && allAre([](const TimeText& time) {
                return time.isWhole(1, periodsInYear(PeriodUnit::Quarter));
            })) {
            if (log_.used.year || (!unit() && impliedYear(context_)))
                return periods(PeriodUnit::Quarter);
            log_.warn(message("quarters-undated",
                              "The quarters under “%1” were not dated, since they have no year.")
                          .with(log_.used.time));
        }

        const std::optional<TimeUnit> named = unitInHeading(context_.heading);
        const TableTimeUnit chosen =
            unit().value_or(named ? static_cast<TableTimeUnit>(*named) : TableTimeUnit::Model);
        if (chosen == TableTimeUnit::Week &&
            mostAre([](const TimeText& time) { return time.isWhole(0, 54); }))
            return periodsOrNumbers(PeriodUnit::Week);
        if (chosen == TableTimeUnit::Month &&
            mostAre([](const TimeText& time) { return time.isWhole(1, 12); }))
            return periodsOrNumbers(PeriodUnit::Month);
        const bool days = chosen == TableTimeUnit::Day || (!unit() && !named && headsDates(context_.heading));
        if (days && takeMonthOfTitle())
            return periods(PeriodUnit::Day);
        if (!unit() && !named && !headsPlainTime(context_.heading))
            log_.warn(message("unit-assumed",
                              "The times under “%1” name no unit, so they are taken to be in the model's.")
                          .with(log_.used.time));
        log_.used.timeUnit = chosen;
        readNumbers();
        return chosen == TableTimeUnit::Year ? years() : undated();
    }

    [[nodiscard]] bool areInstants() const {
        const bool headed = headsDates(context_.heading);
        return mostAre([](const TimeText& time) { return daysOfEpochTime(time.value).has_value(); }) ||
               mostAre([&](const TimeText& time) {
                   return headed ? isLikelySerial(time.value) : isSerialOfThisCentury(time.value);
               });
    }

    void readNumbers() {
        DecimalEvidence evidence;
        for (const RowTime& moment : moments_)
            evidence.add(moment.cells.main);
        const DecimalMark mark =
            log_.used.decimal.value_or(evidence.verdict(false).value_or(DecimalMark::Point));
        for (RowTime& moment : moments_) {
            moment.time = readNumber(moment.cells.main, mark);
            if (moment.time && std::abs(*moment.time) > limits::horizon)
                moment.time.reset();
        }
    }

    Result<TimeAxis> years() {
        const bool shortYears = (log_.used.years != ShortYears::Automatic ||
                                 namesFiscalYears(context_.heading) || mentions(context_.heading, {"พ.ศ"})) &&
                                allAre([](const TimeText& time) { return time.isWhole(0, 99); });
        const auto isYear = [](const TimeText& time) {
            return time.isYear() || startOfCalendarYear(time.value).has_value();
        };
        if (!shortYears && !mostAre(isYear))
            return undated();
        if (allAre([](const TimeText& time) { return time.value == std::floor(time.value); }))
            return periods(PeriodUnit::Year);
        for (RowTime& moment : moments_) {
            const std::optional<Date> date = moment.time ? startOfCalendarYear(*moment.time) : std::nullopt;
            moment.time = date ? std::optional<double>(date->day) : std::nullopt;
        }
        warnOfCalendarYears(moments_, log_);
        log_.state(message("reading-instants", "The times are moments within calendar years."));
        return TimeAxis{};
    }

    TimeAxis undated() {
        const std::array sentences{
            message("reading-days-counted", "The times count days from the start."),
            message("reading-weeks-counted", "The times count weeks from the start."),
            message("reading-months-counted", "The times count months from the start."),
            message("reading-years-counted", "The times count years from the start."),
            message("reading-model-time", "The times are in the model's unit.")};
        log_.state(sentences.at(static_cast<std::size_t>(*unit())));
        return {.dated = false,
                .unit = unit() == TableTimeUnit::Model ? std::nullopt
                                                       : std::optional(static_cast<TimeUnit>(*unit()))};
    }

    std::vector<RowTime>& moments_;
    const TimeContext& context_;
    ImportLog& log_;
};

} // namespace

double TimeAxis::endOf(double day) const {
    if (const auto stated = ends.find(day); stated != ends.end())
        return stated->second;
    if (weeks)
        return endOfWeek(Date::containing(day), *weeks).day;
    return months > 0 ? monthsAfter(Date::containing(day), months).day : day + 1;
}

Result<TimeAxis> placeTimes(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log) {
    return TimePlacer(moments, context, log).run();
}

} // namespace episiam
