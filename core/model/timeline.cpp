#include "core/model/timeline.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

constexpr int monthsInYear = 12;
constexpr int lastYear = 9999;

/// Past the years that a Date can hold, months have their mean length.
bool isInCalendar(Date start, double months) {
    const double year = start.parts().year + months / monthsInYear;
    return year > 3 && year < lastYear - 3;
}

} // namespace

Date monthsAfter(Date date, int months) {
    const Date::Parts from = date.parts();
    const int count = std::clamp(from.year * monthsInYear + from.month - 1 + months, monthsInYear,
                                 lastYear * monthsInYear + monthsInYear - 1);
    for (int day = from.day;; --day)
        if (const auto later = Date::fromParts({count / monthsInYear, count % monthsInYear + 1, day}))
            return *later;
}

double convertedDuration(double length, TimeUnit from, TimeUnit to) {
    return from == to ? length : length * daysIn(from) / daysIn(to);
}

double Timeline::toModel(double day) const {
    if (!start)
        return day;
    const double mean = (day - start->day) / daysIn(unit);
    if (unit != TimeUnit::Month || !isInCalendar(*start, mean))
        return mean;

    auto whole = static_cast<int>(std::floor(mean));
    while (monthsAfter(*start, whole).day > day)
        --whole;
    while (monthsAfter(*start, whole + 1).day <= day)
        ++whole;
    const Date first = monthsAfter(*start, whole);
    return whole + (day - first.day) / (monthsAfter(*start, whole + 1) - first);
}

double Timeline::toAxis(double time) const {
    if (!start)
        return time;
    if (unit != TimeUnit::Month || !isInCalendar(*start, time))
        return start->day + time * daysIn(unit);

    const auto whole = static_cast<int>(std::floor(time));
    const Date first = monthsAfter(*start, whole);
    return first.day + (time - whole) * (monthsAfter(*start, whole + 1) - first);
}

Date Timeline::dateAt(double time) const {
    const double years = std::round(time);
    const bool anniversary = unit == TimeUnit::Year && std::abs(time - years) < 1e-9 &&
                             isInCalendar(start.value(), years * monthsInYear);
    return anniversary ? monthsAfter(*start, static_cast<int>(years) * monthsInYear)
                       : Date::containing(toAxis(time));
}

} // namespace episiam
