#include "core/formats/tables/detail/day_times.h"

#include "core/base/number.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace episiam {
namespace {

constexpr double hoursInDay = 24;

class DayPlacer {
public:
    DayPlacer(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log)
        : moments_(moments), context_(context), log_(log) {}

    Result<TimeAxis> run() {
        for (RowTime& moment : moments_) {
            add(moment.cells.main, moment.text, moment.line, moment.time);
            if (moment.text.lastDate)
                add(moment.cells.main, {.shape = TimeText::Shape::Day, .date = *moment.text.lastDate},
                    moment.line, moment.end);
            else if (!moment.cells.end.empty())
                add(moment.cells.end, scanTime(moment.cells.end), moment.line, moment.end);
        }
        const Result<DateColumn> column = readDates(written_, log_.used.dateOrder, log_.used.years);
        if (!column)
            return column.error();
        log_.used.dateOrder = column->reading;
        for (const Message& note : column->notes)
            log_.warn(note);
        for (std::size_t i = 0; i < targets_.size(); ++i)
            if (column->dates[i])
                *targets_[i] = column->dates[i]->day;
        if (hasSerials_)
            log_.warn(message("serial-dates", "The numbers under “%1” were read as a spreadsheet's dates.")
                          .with(log_.used.time));
        if (!(std::abs(log_.used.utcOffset.value_or(0)) <= hoursInDay))
            return message("utc-offset-range", "Local time cannot be more than 24 hours from UTC.");
        moveFromUtc();
        TimeAxis axis = periodsOfRanges();
        state(axis);
        return axis;
    }

private:
    void add(std::string_view cell, const TimeText& text, int line, std::optional<double>& target) {
        const bool number = text.shape == TimeText::Shape::Number;
        if (text.shape == TimeText::Shape::Day) {
            written_.push_back({cell, text.date, line});
            targets_.push_back(&target);
        } else if (number && isLikelySerial(text.value)) {
            const Date::Parts parts = dateOfSerial(text.value, context_.from1904).parts();
            written_.push_back({cell, {DateText::Form::Settled, {parts.year, parts.month, parts.day}}, line});
            targets_.push_back(&target);
            hasSerials_ = true;
        } else if (const std::optional<double> days = number ? daysOfEpochTime(text.value) : std::nullopt) {
            target = days;
            hasEpochTimes_ = true;
        }
    }

    /// Midnight east of Greenwich is the evening before in UTC, and a program that stores days writes it so.
    void moveFromUtc() {
        std::set<double> hours;
        std::vector<RowTime*> inUtc;
        for (RowTime& moment : moments_) {
            const std::string_view cell = moment.cells.main;
            const bool hasHour = cell.ends_with(':') && cell.size() > 3;
            if (!moment.time || !(hasHour || (moment.text.shape == TimeText::Shape::Number &&
                                              daysOfEpochTime(moment.text.value))))
                continue;
            if (hasHour)
                *moment.time += parseNumber(cell.substr(cell.size() - 3, 2)).value_or(0) / hoursInDay;
            hours.insert(roundToDigits(hoursInDay * (*moment.time - std::floor(*moment.time)), 6));
            inUtc.push_back(&moment);
        }
        if (inUtc.empty())
            return;
        if (!log_.used.utcOffset)
            guessOffset(hours);
        constexpr double aSecond = 1 / 86'400.0;
        const auto localDay = [&](double time) {
            return std::floor(time + *log_.used.utcOffset / hoursInDay + aSecond / 2);
        };
        for (RowTime* moment : inUtc) {
            moment->time = localDay(*moment->time);
            if (moment->end && hasEpochTimes_)
                moment->end = localDay(*moment->end);
        }
    }

    void guessOffset(const std::set<double>& hours) {
        constexpr double thaiMidnight = 17;
        const double earliest = *hours.begin();
        // Summer time moves midnight by an hour.
        const bool steady = *hours.rbegin() - earliest <= 1;
        // A time that is written out may well be that of a daily report, so only Thailand's is taken for
        // midnight.
        const bool midnight =
            steady && (hasEpochTimes_ ? earliest > hoursInDay / 2 : earliest == thaiMidnight);
        log_.used.utcOffset = midnight ? hoursInDay - earliest : 0;
        if (midnight)
            log_.warn(
                message(
                    "assumed-time-zone",
                    "The times are in UTC, and all seem to be midnight where clocks are %1 hours ahead. They were dated as there.")
                    .with(*log_.used.utcOffset));
        else if (*hours.rbegin() > 0)
            log_.warn(message("utc-days", "The times are in UTC, and were dated by the day in UTC."));
    }

    TimeAxis periodsOfRanges() {
        std::set<double> starts;
        for (const RowTime& moment : moments_)
            if (moment.time)
                starts.insert(*moment.time);
        std::size_t ranges = 0;
        std::size_t touching = 0;
        for (const RowTime& moment : moments_) {
            const bool range = moment.time && moment.end >= moment.time;
            ranges += range ? 1 : 0;
            touching += range && moment.end > moment.time && starts.contains(*moment.end) ? 1 : 0;
        }
        const bool periods = 2 * ranges > starts.size() && !(log_.used.countRows && context_.time.end);
        // Some tables give the first day of the next period for the end.
        const double lastDay = 2 * touching >= ranges ? 0 : 1;
        TimeAxis axis;
        for (RowTime& moment : moments_) {
            if (!periods || !moment.time || !moment.end || *moment.end + lastDay <= *moment.time) {
                moment.end.reset();
                moment.time = periods ? std::nullopt : moment.time;
                continue;
            }
            *moment.end += lastDay;
            if (moment.rows > 0)
                axis.ends[*moment.time] = *moment.end;
        }
        return axis;
    }

    void state(const TimeAxis& axis) {
        const std::array orders{
            message("reading-day-first", "The dates have the day first."),
            message("reading-month-first", "The dates have the month first."),
            message("reading-year-first", "The dates have the year first."),
            message("reading-mixed-order", "Each date has the order that suits its neighbours.")};
        if (!axis.ends.empty())
            log_.state(message("reading-ranges", "Each row gives the first and last day of its period."));
        if (log_.used.dateOrder)
            log_.state(orders.at(static_cast<std::size_t>(*log_.used.dateOrder)));
        else if (hasEpochTimes_)
            log_.state(message("reading-epoch", "The times are seconds or milliseconds since 1970."));
        else if (axis.ends.empty())
            log_.state(message("reading-dates", "The times are dates."));
    }

    std::vector<RowTime>& moments_;
    const TimeContext& context_;
    ImportLog& log_;
    std::vector<WrittenDate> written_;
    std::vector<std::optional<double>*> targets_; ///< Where each written date goes.
    bool hasSerials_ = false;
    bool hasEpochTimes_ = false;
};

} // namespace

Result<TimeAxis> placeDays(std::vector<RowTime>& moments, const TimeContext& context, ImportLog& log) {
    return DayPlacer(moments, context, log).run();
}

} // namespace episiam
