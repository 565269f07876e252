#pragma once

#include "core/data/date_text.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace episiam {

/// What one cell shows of a time. Some shapes have two meanings, which only the whole column can decide.
struct TimeText {
    enum class Shape : std::uint8_t {
        None,
        Number,         ///< 3, 2566, 202301 or 45152.
        Day,            ///< 13/4/2021, or 1-7 Jan 2023 with a last day.
        Week,           ///< 2020-W11, or Wk 11 with no year.
        Month,          ///< Nov 2018, or ม.ค. with no year.
        Quarter,        ///< 2020-Q1, or Q1 with no year.
        Year,           ///< ปี 2566, FY2023, or the season 2019-2020.
        YearAndNumber,  ///< 2020-11: a month, a week or a season.
        MonthAndNumber, ///< Nov-18: a month of 2018, or a day of some year.
        Pair,           ///< 52/65 or 13/4, which is a time only under a heading that says so.
        CountedDay,     ///< Day 3.
    };

    Shape shape = Shape::None;
    std::optional<int> year = {}; ///< As written. Of a season, its first.
    int number = 0;               ///< The week, month or quarter; or the number that has two meanings.
    int month = 0;                ///< Of MonthAndNumber; or the second number of a Pair.
    double value = 0;             ///< Of a Number.
    DateText date = {};
    std::optional<DateText> lastDate = {};
    bool season = false; ///< Two years are named, or may be, as in 2019/20.
    bool fiscal = false;
    bool isoNotation = false;

    /// Whether it places itself in the calendar, or at least seems to, with no help from another cell.
    [[nodiscard]] bool isDated() const;
    /// Whether it is a year: a number that could be one in either era, a year in words, or a season.
    [[nodiscard]] bool isYear() const;
    /// Whether it may be a month with its own number, such as "02 Feb", which keeps a list of months in
    /// order.
    [[nodiscard]] bool isNumberedMonth() const { return shape == Shape::MonthAndNumber && number == month; }
    /// Whether it is a whole number in this range.
    [[nodiscard]] bool isWhole(double least, double most) const;
    /// 202301 as 2023 and 1. Any other number, and any other shape, gives None.
    [[nodiscard]] TimeText asYearAndNumber() const;
};

TimeText scanTime(std::string_view cell);

/// From 1800 to 2100, or from 2400 to 2643 in the Buddhist era.
bool isLikelyYear(double number);
/// A spreadsheet's number for a day from 1954 to 2119, or for one that was typed with a Buddhist year.
bool isLikelySerial(double number);
/// From 2000 to 2049. Such a number may be a date even under a heading that does not say so.
bool isSerialOfThisCentury(double number);
/// The day that a spreadsheet's serial number stands for.
Date dateOfSerial(double serial, bool from1904);
/// The days since 1970 in a count of seconds or milliseconds, if that makes a day from 1973 to 2100.
std::optional<double> daysOfEpochTime(double number);

} // namespace episiam
