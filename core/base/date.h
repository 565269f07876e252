#pragma once

#include "core/base/result.h"

#include <compare>
#include <optional>
#include <string>
#include <string_view>

namespace episiam {

inline constexpr int buddhistEraOffset = 543;

/// A day of the Gregorian calendar. It has no time zone, so it never shifts.
struct Date {
    int day = 0; ///< Days since 1970-01-01.

    struct Parts {
        int year;
        int month;
        int day;
    };

    static std::optional<Date> fromParts(Parts parts);
    /// The day that holds this moment, given in days since 1970-01-01.
    static Date containing(double moment);
    /// Reads YYYY-MM-DD. A Buddhist-era year is refused with the date that was probably meant.
    static Result<Date> parse(std::string_view text);
    static bool looksLike(std::string_view text);

    [[nodiscard]] Parts parts() const;
    [[nodiscard]] std::string iso() const;
    [[nodiscard]] int daysSinceSunday() const;

    Date operator+(int days) const { return {day + days}; }
    int operator-(Date other) const { return day - other.day; }
    auto operator<=>(const Date&) const = default;
};

} // namespace episiam
