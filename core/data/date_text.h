#pragma once

#include "core/base/date.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace episiam {

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

/// What a two-digit year means. Automatic takes 00-39 as 20xx, 40-79 as Buddhist 25xx and the rest as 19xx.
enum class ShortYears : std::uint8_t { Automatic, Common, Buddhist };

/// A date as it was written, before its order is known: one cell cannot tell 3/4 from 4/3.
struct DateText {
    enum class Form : std::uint8_t {
        Numbers, ///< Three, in an order to be decided.
        Settled, ///< Year, month and day, as a month's name or a leading year made plain.
        Week,    ///< A year and a week number.
    };

    Form form = Form::Numbers;
    std::array<int, 3> parts{};

    /// Reads digits (Thai ones too) and English or Thai month names, and passes over a weekday, an era's
    /// name and a time of day. A month with no day stands for its first.
    static std::optional<DateText> scan(std::string_view text);

    /// Years from 2400 on are Buddhist, and are converted before the day is checked: 29/02/2563 exists.
    [[nodiscard]] std::optional<Date> date(DateOrder order, ShortYears years = ShortYears::Automatic) const;
    [[nodiscard]] int writtenYear(DateOrder order) const;
};

/// 1 January of a year from 1500 to 2200, or of a Buddhist one from 2400 to 2743; and for 1990.5, the day
/// half way through. Nothing for any other number.
std::optional<Date> startOfCalendarYear(double year);

/// The Sunday that starts an epidemiological week. Week 1 is the first with four days in the year. Nothing
/// for week 53 of a year that has 52.
std::optional<Date> startOfWeek(int year, int week);

/// How the weeks of a year are numbered.
enum class WeekRule : std::uint8_t {
    Sunday,      ///< From Sunday, and week 1 holds 4 January: the MMWR week of the CDC and PAHO.
    Iso,         ///< From Monday, and week 1 holds 4 January: ISO 8601, as the WHO and ECDC use it.
    FirstSunday, ///< Week 1 starts on the year's first Sunday, and any days before it are week 0.
    January,     ///< Seven days at a time from 1 January, so week 53 has one day or two.
    Spreadsheet, ///< From Sunday, and cut at both ends of the year, as WEEKNUM has them.
};

/// The first day of a week of a year of the common era. Nothing if that year has no such week.
std::optional<Date> startOfWeek(int year, int week, WeekRule rule);
/// The day after the week that starts on this one.
Date endOfWeek(Date start, WeekRule rule);

/// The year of the common era for one of two or four digits, in either era.
int commonYear(int year, ShortYears years);
/// From 1 to 12 for a month's name in English lower case or in Thai, whole or shortened, without dots; else
/// 0.
int monthNamed(std::string_view word);
/// Of an ASCII, Thai or full-width digit; else -1.
int decimalDigit(char32_t character);

} // namespace episiam
