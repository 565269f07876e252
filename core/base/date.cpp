#include "core/base/date.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>

namespace episiam {

namespace chrono = std::chrono;

std::optional<Date> Date::fromParts(Parts parts) {
    if (parts.year < 1 || parts.year > 9999 || parts.month < 1 || parts.month > 12 || parts.day < 1 ||
        parts.day > 31)
        return std::nullopt;
    const chrono::year_month_day date = chrono::year(parts.year) / parts.month / parts.day;
    if (!date.ok())
        return std::nullopt;
    return Date{static_cast<int>(chrono::sys_days(date).time_since_epoch().count())};
}

Date Date::containing(double moment) {
    constexpr double yearOne = -719162;
    constexpr double year9999 = 2932896;
    // The margin keeps a day that was converted to weeks and back from slipping to the day before.
    return {static_cast<int>(std::clamp(std::floor(moment + 1e-6), yearOne, year9999))};
}

bool Date::looksLike(std::string_view text) {
    return std::ranges::equal(text, std::string_view("0000-00-00"), [](char c, char shape) {
        return shape == '-' ? c == '-' : c >= '0' && c <= '9';
    });
}

Result<Date> Date::parse(std::string_view text) {
    if (!looksLike(text))
        return message("date-form", "“%1” is not a date of the form YYYY-MM-DD.").with(text);
    const auto field = [&](std::size_t at, std::size_t size) {
        return std::stoi(std::string(text.substr(at, size)));
    };
    const Parts parts{field(0, 4), field(5, 2), field(8, 2)};
    if (parts.year >= 2400 && parts.year < 2800)
        return message("date-era", "%1 looks like a Buddhist-era date. Write the year as %2.")
            .with(text, parts.year - buddhistEraOffset);
    if (const auto date = fromParts(parts))
        return *date;
    return message("date-invalid", "The calendar has no day %1.").with(text);
}

Date::Parts Date::parts() const {
    const chrono::year_month_day date{chrono::sys_days(chrono::days(day))};
    return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day()))};
}

std::string Date::iso() const {
    const Parts date = parts();
    std::array<char, 40> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02d-%02d", date.year, date.month, date.day);
    return text.data();
}

int Date::daysSinceSunday() const {
    return static_cast<int>(chrono::weekday(chrono::sys_days(chrono::days(day))).c_encoding());
}

} // namespace episiam
