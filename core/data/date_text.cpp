#include "core/data/date_text.h"

#include "core/base/utf8.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace episiam {
namespace {

struct MonthNames {
    std::string_view english;
    std::string_view thai;
    std::string_view thaiShort; ///< Without its dots.
};

constexpr std::array<MonthNames, 12> monthNames{{
    {"january", "มกราคม", "มค"},
    {"february", "กุมภาพันธ์", "กพ"},
    {"march", "มีนาคม", "มีค"},
    {"april", "เมษายน", "เมย"},
    {"may", "พฤษภาคม", "พค"},
    {"june", "มิถุนายน", "มิย"},
    {"july", "กรกฎาคม", "กค"},
    {"august", "สิงหาคม", "สค"},
    {"september", "กันยายน", "กย"},
    {"october", "ตุลาคม", "ตค"},
    {"november", "พฤศจิกายน", "พย"},
    {"december", "ธันวาคม", "ธค"},
}};

bool isFiller(std::string_view word) {
    constexpr std::array<std::string_view, 12> exact{"st", "nd", "rd", "th", "of", "be",
                                                     "ad", "ce", "พศ", "คศ", "ที่",  "เดือน"};
    constexpr std::array<std::string_view, 7> weekdays{"sunday",   "monday", "tuesday", "wednesday",
                                                       "thursday", "friday", "saturday"};
    return std::ranges::count(exact, word) > 0 || word.starts_with("วัน") ||
           std::ranges::any_of(
               weekdays, [&](std::string_view day) { return word.size() >= 3 && day.starts_with(word); });
}

struct DatePieces {
    std::vector<int> numbers;
    std::vector<int> widths;
    int month = 0;
    bool week = false;
    char32_t firstSeparator = 0;
    char32_t secondSeparator = 0;
};

bool isDateLetter(char32_t c) {
    return ((c | 0x20U) >= U'a' && (c | 0x20U) <= U'z') || (c >= U'ก' && c < U'๐');
}

class DateScanner {
public:
    explicit DateScanner(std::string_view text) : rest_(text) {}

    std::optional<DatePieces> run() {
        while (!rest_.empty() && !isComplete()) {
            if (!readPiece())
                return std::nullopt;
        }
        // All that may follow is a time of day, or an era's name.
        const bool timeFollows =
            rest_.find(':') < 12 || rest_.ends_with("น.") || (rest_.starts_with('T') && rest_.size() > 4);
        const bool moreDigits =
            std::ranges::any_of(characters(rest_), [](char32_t c) { return decimalDigit(c) >= 0; });
        return timeFollows || (!moreDigits && rest_.size() < 12) ? std::optional(pieces_) : std::nullopt;
    }

private:
    bool readPiece() {
        const char32_t next = peek();
        if (decimalDigit(next) >= 0)
            return readNumber();
        return isDateLetter(next) ? readWord() : readSeparator();
    }

    [[nodiscard]] char32_t peek() const { return rest_.empty() ? 0 : firstCharacter(rest_).code; }
    void skip() { rest_.remove_prefix(firstCharacter(rest_).size); }
    [[nodiscard]] bool isComplete() const {
        return pieces_.numbers.size() + (pieces_.month > 0 || pieces_.week ? 1 : 0) == 3 ||
               (pieces_.widths.size() == 1 && pieces_.widths[0] == 8);
    }

    bool readNumber() {
        int value = 0;
        int width = 0;
        for (; decimalDigit(peek()) >= 0 && width <= 8; skip(), ++width)
            value = 10 * value + decimalDigit(peek());
        pieces_.numbers.push_back(value);
        pieces_.widths.push_back(width);
        return width <= 8 && peek() != U':';
    }

    bool readWord() {
        std::string word;
        for (; isDateLetter(peek()) || peek() == U'.'; skip())
            if (peek() != U'.')
                word += peek() < 0x80 ? std::string(1, static_cast<char>(peek() | 0x20U))
                                      : std::string(rest_.substr(0, firstCharacter(rest_).size));
        if (const int month = monthNamed(word); month > 0 && pieces_.month == 0)
            pieces_.month = month;
        else if (word == "w" || word == "wk" || word == "week")
            pieces_.week = true;
        else
            return isFiller(word);
        return true;
    }

    bool readSeparator() {
        // The full-width forms of ASCII lie at a fixed distance from it.
        const char32_t mark = peek() >= U'！' && peek() <= U'～' ? peek() - U'！' + U'!' : peek();
        skip();
        if (pieces_.numbers.size() == 2 && pieces_.secondSeparator == 0)
            pieces_.secondSeparator = mark;
        if (pieces_.numbers.size() == 1 && pieces_.firstSeparator == 0)
            pieces_.firstSeparator = mark;
        // With commas or spaces alone between them, numbers are more likely groups of thousands.
        const bool loose = mark == U' ' || mark == U',' || mark == 0xA0;
        return loose || mark == U'/' || mark == U'-' || mark == U'.' || mark == U'–' || mark == U'\'';
    }

    std::string_view rest_;
    DatePieces pieces_;
};

bool isPlausibleYear(int year) { return (year >= 1500 && year < 2200) || (year >= 2400 && year < 2800); }

constexpr int daysInWeek = 7;

/// It may lie in the year before.
Date startOfFirstWeek(Date newYear, WeekRule rule) {
    const auto sundayBy = [](Date day) { return day + -day.daysSinceSunday(); };
    switch (rule) {
    case WeekRule::Sunday: return sundayBy(newYear + 3);
    case WeekRule::Iso: return sundayBy(newYear + 2) + 1;
    case WeekRule::FirstSunday: return sundayBy(newYear + 6);
    case WeekRule::Spreadsheet: return sundayBy(newYear);
    case WeekRule::January: break;
    }
    return newYear;
}

std::optional<DateText> withNamedMonth(const DatePieces& pieces) {
    const std::vector<int>& n = pieces.numbers;
    if (n.size() == 1)
        return pieces.widths[0] == 4
                   ? std::optional(DateText{DateText::Form::Settled, {n[0], pieces.month, 1}})
                   : std::nullopt;
    const bool yearFirst = pieces.widths[0] == 4;
    if (!yearFirst && pieces.widths[1] % 2 == 1)
        return std::nullopt;
    return DateText{DateText::Form::Settled, {n[yearFirst ? 0 : 1], pieces.month, n[yearFirst ? 1 : 0]}};
}

} // namespace

int decimalDigit(char32_t character) {
    for (const char32_t zero : {U'0', U'๐', U'０'})
        if (character >= zero && character <= zero + 9)
            return static_cast<int>(character - zero);
    return -1;
}

int monthNamed(std::string_view word) {
    if (word.ends_with("พศ") || word.ends_with("คศ"))
        word.remove_suffix(std::string_view("พศ").size());
    for (std::size_t i = 0; i < monthNames.size(); ++i)
        if ((word.size() >= 3 && monthNames[i].english.starts_with(word)) || word == monthNames[i].thai ||
            word == monthNames[i].thaiShort)
            return static_cast<int>(i + 1);
    return 0;
}

int commonYear(int year, ShortYears years) {
    if (year >= 100)
        return year >= 2400 ? year - buddhistEraOffset : year;
    if (years == ShortYears::Buddhist || (years == ShortYears::Automatic && year >= 40 && year < 80))
        return 2500 + year - buddhistEraOffset;
    return year + (year < 40 ? 2000 : 1900);
}

std::optional<DateText> DateText::scan(std::string_view text) {
    const std::optional<DatePieces> pieces = text.size() < 200 ? DateScanner(text).run() : std::nullopt;
    if (!pieces || pieces->numbers.empty())
        return std::nullopt;
    const std::vector<int>& n = pieces->numbers;
    const std::vector<int>& width = pieces->widths;
    if (pieces->month > 0)
        return withNamedMonth(*pieces);
    if (pieces->week)
        return n.size() == 2 && isPlausibleYear(std::max(n[0], n[1]))
                   ? std::optional(DateText{Form::Week, {std::max(n[0], n[1]), std::min(n[0], n[1])}})
                   : std::nullopt;
    if (n.size() == 1 && width[0] == 8)
        return isPlausibleYear(n[0] / 10000)
                   ? std::optional(DateText{Form::Settled, {n[0] / 10000, n[0] / 100 % 100, n[0] % 100}})
                   : std::nullopt;
    const char32_t mark = pieces->firstSeparator;
    if (n.size() == 2 && (mark == U'-' || mark == U'/') && isPlausibleYear(std::max(n[0], n[1])) &&
        std::min(n[0], n[1]) <= 12)
        return DateText{Form::Settled, {std::max(n[0], n[1]), std::min(n[0], n[1]), 1}};
    // "2021-01,3" and "2021-01 3" are a month and a value.
    const bool valueFollows =
        pieces->secondSeparator == U',' || (pieces->secondSeparator == U' ' && mark != U' ' && width[0] == 4);
    if (n.size() != 3 || width[1] > 2 || mark == U',' || valueFollows)
        return std::nullopt;
    if (width[0] == 4 && width[2] <= 2)
        return DateText{Form::Settled, {n[0], n[1], n[2]}};
    return width[0] <= 2 && width[2] != 3 && width[2] <= 4
               ? std::optional(DateText{Form::Numbers, {n[0], n[1], n[2]}})
               : std::nullopt;
}

int DateText::writtenYear(DateOrder order) const {
    return form != Form::Numbers || order == DateOrder::YearFirst ? parts[0] : parts[2];
}

std::optional<Date> DateText::date(DateOrder order, ShortYears years) const {
    const int year = commonYear(writtenYear(order), years);
    if (year < 1500 || year > 2256)
        return std::nullopt;
    if (form == Form::Week)
        return startOfWeek(year, parts[1]);
    if (form == Form::Settled || order == DateOrder::YearFirst)
        return Date::fromParts({year, parts[1], parts[2]});
    return order == DateOrder::DayFirst ? Date::fromParts({year, parts[1], parts[0]})
                                        : Date::fromParts({year, parts[0], parts[1]});
}

std::optional<Date> startOfCalendarYear(double year) {
    constexpr double firstBuddhist = 2400;
    constexpr double earliest = 1500;
    constexpr double latest = 2200;
    const double common = year >= firstBuddhist ? year - buddhistEraOffset : year;
    if (!(common >= earliest && common <= latest))
        return std::nullopt;
    const auto whole = static_cast<int>(common);
    const Date first = Date::fromParts({whole, 1, 1}).value();
    const int days = Date::fromParts({whole + 1, 1, 1}).value() - first;
    return first + static_cast<int>(std::lround((common - whole) * days));
}

std::optional<Date> startOfWeek(int year, int week) {
    if (!isPlausibleYear(year))
        return std::nullopt;
    const int common = commonYear(year, ShortYears::Common);
    if (week != 0)
        return startOfWeek(common, week, WeekRule::Sunday);
    const std::optional<Date> first = startOfWeek(common, 1, WeekRule::Sunday);
    return first ? std::optional(*first + -daysInWeek) : std::nullopt;
}

std::optional<Date> startOfWeek(int year, int week, WeekRule rule) {
    constexpr int mostWeeks = 54;
    const std::optional<Date> newYear = Date::fromParts({year, 1, 1});
    const std::optional<Date> nextYear = Date::fromParts({year + 1, 1, 1});
    if (!newYear || !nextYear || week < (rule == WeekRule::FirstSunday ? 0 : 1) || week > mostWeeks)
        return std::nullopt;
    const Date start = startOfFirstWeek(*newYear, rule) + daysInWeek * (week - 1);
    if (rule == WeekRule::Sunday || rule == WeekRule::Iso)
        return start < startOfFirstWeek(*nextYear, rule) ? std::optional(start) : std::nullopt;
    const bool inYear = start + daysInWeek > *newYear && start < *nextYear;
    return inYear ? std::optional(std::max(start, *newYear)) : std::nullopt;
}

Date endOfWeek(Date start, WeekRule rule) {
    const bool toSaturday = rule == WeekRule::FirstSunday || rule == WeekRule::Spreadsheet;
    const Date end = start + (daysInWeek - (toSaturday ? start.daysSinceSunday() : 0));
    const bool cutAtNewYear = rule == WeekRule::January || rule == WeekRule::Spreadsheet;
    return cutAtNewYear ? std::min(end, Date::fromParts({start.parts().year + 1, 1, 1}).value_or(end)) : end;
}

} // namespace episiam
