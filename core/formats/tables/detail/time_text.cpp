#include "core/formats/tables/detail/time_text.h"

#include "core/base/utf8.h"
#include "core/formats/tables/number_text.h"
#include "core/formats/tables/survey.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace episiam {
namespace {

using TimeShape = TimeText::Shape;

constexpr int century = 100;
constexpr int highestWeek = 54;

/// The numbers of a short label, and what its words make of them.
struct TimeTokens {
    struct Number {
        int value;
        int width;
        bool afterUnit; ///< It follows a word such as "week".
    };

    std::vector<Number> numbers;
    TimeShape unit = TimeShape::None;
    int month = 0;
    int lastMonth = 0; ///< Of a range of months.
    bool yearWord = false;
    bool fiscal = false;
    bool bareW = false;
    bool joinedByMark = false; ///< A hyphen, slash or underscore stands in it.
    bool dotted = false;
};

class TimeTokenizer {
public:
    explicit TimeTokenizer(std::string_view text) : rest_(text) {}

    /// Nothing if it holds a word or mark that no time has.
    std::optional<TimeTokens> run() {
        while (!rest_.empty()) {
            const bool known =
                decimalDigit(peek()) >= 0 ? readNumber() : (isLetter(peek()) ? readWord() : readMark());
            if (!known)
                return std::nullopt;
        }
        return std::move(tokens_);
    }

private:
    static bool isLetter(char32_t c) {
        return ((c | 0x20U) >= U'a' && (c | 0x20U) <= U'z') || (c >= U'ก' && c < U'๐');
    }
    [[nodiscard]] char32_t peek() const { return rest_.empty() ? 0 : firstCharacter(rest_).code; }
    std::string_view take() {
        const std::string_view taken = rest_.substr(0, firstCharacter(rest_).size);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    bool readNumber() {
        constexpr int widest = 6;
        TimeTokens::Number number{0, 0, std::exchange(afterUnit_, false)};
        for (; decimalDigit(peek()) >= 0 && number.width <= widest; take()) {
            number.value = 10 * number.value + decimalDigit(peek());
            ++number.width;
        }
        tokens_.numbers.push_back(number);
        return number.width <= widest;
    }

    bool readMark() {
        const char32_t mark = peek();
        take();
        const bool joins = std::u32string_view(U"-/_–－／").find(mark) != std::u32string_view::npos;
        tokens_.joinedByMark = tokens_.joinedByMark || joins;
        tokens_.dotted = tokens_.dotted || mark == U'.';
        return joins || std::u32string_view(U" \u00A0.,'’()").find(mark) != std::u32string_view::npos;
    }

    bool readWord() {
        std::string word;
        while (isLetter(peek()) || peek() == U'.') {
            const std::string_view letter = take();
            if (letter.size() > 1)
                word += letter;
            else if (letter != ".")
                word += static_cast<char>(letter[0] | 0x20);
        }
        return understand(word);
    }

    bool understand(std::string_view word) {
        const auto is = [&](std::initializer_list<std::string_view> words) {
            return std::ranges::count(words, word) > 0;
        };
        // Thai joins its words, as in เดือนมกราคม and ปีพศ.
        for (const std::string_view prefix : {"เดือน", "ปี"})
            if (word.starts_with(prefix) &&
                (monthNamed(word.substr(prefix.size())) > 0 || word.ends_with("ศ")))
                word.remove_prefix(prefix.size());
        if (const int month = monthNamed(word); month > 0)
            return std::exchange(tokens_.month == 0 ? tokens_.month : tokens_.lastMonth, month) == 0;
        tokens_.bareW = tokens_.bareW || is({"w", "kw"});
        if (is({"w", "wk", "week", "ew", "epiweek", "se", "kw", "semana", "สัปดาห์", "สัปดาห์ที่"}))
            return nameUnit(TimeShape::Week);
        if (is({"q", "qtr", "quarter", "ไตรมาส", "ไตรมาสที่"}))
            return nameUnit(TimeShape::Quarter);
        if (is({"day", "วันที่"}))
            return nameUnit(TimeShape::CountedDay);
        if (is({"m", "month", "เดือน", "เดือนที่"}))
            return nameUnit(TimeShape::Month);
        const bool fiscal = is({"fy", "fiscal", "ปีงบ", "ปีงบฯ", "ปีงบประมาณ", "ปีงปม", "งปม"});
        const bool year = fiscal || is({"year", "yr", "y", "x", "season", "be", "ad", "ปี", "พศ", "คศ"});
        tokens_.fiscal = tokens_.fiscal || fiscal;
        tokens_.yearWord = tokens_.yearWord || year;
        return year || is({"of", "epi", "iso", "mmwr", "ที่"});
    }

    bool nameUnit(TimeShape unit) {
        afterUnit_ = true;
        return std::exchange(tokens_.unit, unit) == TimeShape::None;
    }

    std::string_view rest_;
    TimeTokens tokens_;
    bool afterUnit_ = false;
};

bool isFullYear(const TimeTokens::Number& number) {
    return number.width == 4 && startOfCalendarYear(number.value).has_value();
}

bool makeASeason(const TimeTokens::Number& first, const TimeTokens::Number& second) {
    return isFullYear(first) && (second.value == first.value + 1 ||
                                 (second.width == 2 && second.value == (first.value + 1) % century));
}

/// 2020-W11, Q1 2020, week 5, 2019/20 W40.
TimeText numberedPeriod(TimeTokens tokens) {
    auto own = std::ranges::find_if(tokens.numbers, [&](const auto& number) {
        return number.afterUnit && number.width <= (tokens.numbers.size() == 1 ? 3 : 2);
    });
    if (own == tokens.numbers.end())
        return {};
    TimeText time{.shape = tokens.unit, .number = own->value, .fiscal = tokens.fiscal};
    tokens.numbers.erase(own);
    const std::vector<TimeTokens::Number>& years = tokens.numbers;
    if (years.empty())
        return time;
    if (time.shape == TimeShape::CountedDay)
        return {};
    time.year = years[0].value;
    time.season = years.size() == 2 && makeASeason(years[0], years[1]);
    time.isoNotation = tokens.bareW;
    return time.season || (years.size() == 1 && (isFullYear(years[0]) || years[0].width == 2)) ? time
                                                                                               : TimeText();
}

TimeText namedMonth(const TimeTokens& tokens) {
    if (tokens.numbers.empty())
        return {.shape = TimeShape::Month, .number = tokens.month};
    const TimeTokens::Number& number = tokens.numbers[0];
    if (tokens.numbers.size() > 1 || (number.width > 2 && !isFullYear(number)))
        return {};
    if (isFullYear(number) || tokens.yearWord)
        return {
            .shape = TimeShape::Month, .year = number.value, .number = tokens.month, .fiscal = tokens.fiscal};
    return {.shape = TimeShape::MonthAndNumber, .number = number.value, .month = tokens.month};
}

/// Jan-Mar, or Oct-Dec 2022. Its number is that of the calendar's quarter.
TimeText quarterOfMonths(const TimeTokens& tokens) {
    constexpr int quarterLength = 3;
    const std::vector<TimeTokens::Number>& years = tokens.numbers;
    const bool spansQuarter =
        tokens.lastMonth % quarterLength == 0 && tokens.lastMonth - tokens.month + 1 == quarterLength;
    if (!spansQuarter || !tokens.joinedByMark || tokens.unit != TimeShape::None || years.size() > 1 ||
        (!years.empty() && !isFullYear(years[0]) && years[0].width != 2))
        return {};
    return {.shape = TimeShape::Quarter,
            .year = years.empty() ? std::nullopt : std::optional(years[0].value),
            .number = tokens.lastMonth / quarterLength,
            .fiscal = tokens.fiscal};
}

TimeText yearOrPair(const TimeTokens& tokens) {
    const std::vector<TimeTokens::Number>& n = tokens.numbers;
    if (n.size() == 1 && tokens.yearWord &&
        (isFullYear(n[0]) || (n[0].width == 2 && (tokens.fiscal || n[0].value > highestWeek))))
        return {.shape = TimeShape::Year, .year = n[0].value, .fiscal = tokens.fiscal};
    if (n.size() != 2 || tokens.dotted)
        return {};
    if (tokens.joinedByMark ? n[0].width <= 2 && n[1].width <= 2 : isFullYear(n[0]) && n[1].width <= 2)
        return {.shape = TimeShape::Pair, .number = n[0].value, .month = n[1].value};
    if (!tokens.joinedByMark)
        return {};
    const bool season = makeASeason(n[0], n[1]);
    if (season && (tokens.yearWord || n[1].value > highestWeek))
        return {.shape = TimeShape::Year, .year = n[0].value, .season = true, .fiscal = tokens.fiscal};
    const auto& [year, other] = isFullYear(n[0]) ? std::tie(n[0], n[1]) : std::tie(n[1], n[0]);
    if (!isFullYear(year) || other.width > 2 || other.value > highestWeek)
        return {};
    return {.shape = TimeShape::YearAndNumber, .year = year.value, .number = other.value, .season = season};
}

TimeText scanLabel(std::string_view text) {
    constexpr std::size_t longest = 120;
    const std::optional<TimeTokens> tokens = text.size() < longest ? TimeTokenizer(text).run() : std::nullopt;
    if (!tokens)
        return {};
    if (tokens->month > 0)
        return tokens->lastMonth > 0 ? quarterOfMonths(*tokens) : namedMonth(*tokens);
    return tokens->unit != TimeShape::None ? numberedPeriod(*tokens) : yearOrPair(*tokens);
}

/// The first day of a range, which may leave its month and year to the last: 1-7 Jan 2023.
std::optional<DateText> startOfRange(std::string_view text, DateText last) {
    const TimeText start = scanLabel(text);
    if (start.shape == TimeShape::None || start.shape == TimeShape::Pair) {
        if (const std::optional<DateText> whole = DateText::scan(text))
            return whole;
    }
    while (text.ends_with(' '))
        text.remove_suffix(1);
    const double day = start.shape == TimeShape::MonthAndNumber
                           ? start.number
                           : readNumber(text, DecimalMark::Point).value_or(0);
    if (last.form != DateText::Form::Settled ||
        !TimeText{.shape = TimeShape::Number, .value = day}.isWhole(1, 31))
        return std::nullopt;
    auto& [year, month, lastDay] = last.parts;
    const int firstMonth = start.month > 0 ? start.month : (day > lastDay ? (month + 10) % 12 + 1 : month);
    return DateText{last.form, {year - (firstMonth > month ? 1 : 0), firstMonth, static_cast<int>(day)}};
}

TimeText scanRange(std::string_view text) {
    for (const std::string_view joint : {" - ", "–", " to ", "ถึง", "/", "-"}) {
        for (std::size_t at = text.find(joint); at != std::string_view::npos; at = text.find(joint, at + 1)) {
            const std::string_view rest = text.substr(at + joint.size());
            const std::optional<DateText> last = DateText::scan(rest);
            if (!last || scanLabel(rest).shape != TimeShape::None)
                continue;
            if (const std::optional<DateText> first = startOfRange(text.substr(0, at), *last))
                return {.shape = TimeShape::Day, .date = *first, .lastDate = last};
        }
    }
    return {};
}

/// "2021*", "2021 (provisional)", or "Week 1 (1-7 Jan 2023)".
TimeText scanAnnotated(std::string_view text) {
    const std::size_t note = std::min(text.find_first_of("*("), text.find("†"));
    if (note == 0 || note == std::string_view::npos)
        return {};
    if (text[note] == '(' && text.ends_with(')'))
        if (const TimeText days = scanRange(text.substr(note + 1, text.size() - note - 2)); days.lastDate)
            return days;
    const TimeText time = scanTime(text.substr(0, text.find_last_not_of(' ', note - 1) + 1));
    return time.shape != TimeShape::Number || time.isYear() ? time : TimeText();
}

} // namespace

bool TimeText::isDated() const {
    if (shape == Shape::Day)
        return date.date(DateOrder::DayFirst) || date.date(DateOrder::MonthFirst) ||
               date.date(DateOrder::YearFirst);
    return shape == Shape::MonthAndNumber || (year && shape != Shape::Year);
}

bool TimeText::isYear() const {
    return shape == Shape::Year || (shape == Shape::YearAndNumber && season) ||
           (shape == Shape::Number && isLikelyYear(value));
}

bool TimeText::isWhole(double least, double most) const {
    return shape == Shape::Number && value >= least && value <= most && value == std::floor(value);
}

TimeText TimeText::asYearAndNumber() const {
    // Earlier Buddhist years would be mistaken for serial numbers that were typed in that era.
    if (!isWhole(1800'00, 2100'00) && !isWhole(2490'00, 2643'00))
        return {};
    const auto digits = static_cast<int>(value);
    return digits % century <= highestWeek
               ? TimeText{.shape = Shape::YearAndNumber, .year = digits / century, .number = digits % century}
               : TimeText();
}

TimeText scanTime(std::string_view cell) {
    constexpr std::size_t longest = 200;
    if (cell.empty() || cell.size() > longest)
        return {};
    const std::string_view text = withoutMark(cell);
    if (const std::optional<double> number = readNumber(cell, DecimalMark::Point)) {
        TimeText time{.shape = TimeShape::Number, .value = *number};
        const std::optional<DateText> date =
            time.isWhole(1500'00'00, 2800'00'00) ? DateText::scan(text) : std::nullopt;
        if (date && date->date(DateOrder::YearFirst))
            time = {.shape = TimeShape::Day, .value = *number, .date = *date};
        return time;
    }
    if (const TimeText label = scanLabel(text); label.shape != TimeShape::None)
        return label;
    if (const std::optional<DateText> date = DateText::scan(text); date && date->form != DateText::Form::Week)
        return {.shape = TimeShape::Day, .date = *date};
    if (const std::optional<double> number = readNumber(cell, DecimalMark::Comma))
        return {.shape = TimeShape::Number, .value = *number};
    const TimeText range = scanRange(text);
    return range.shape != TimeShape::None ? range : scanAnnotated(text);
}

bool isLikelyYear(double number) {
    return number == std::floor(number) &&
           ((number >= 1800 && number <= 2100) || (number >= 2400 && number <= 2643));
}

bool isLikelySerial(double number) {
    return (number > 2e4 && number < 8e4) || (number > 2.3e5 && number < 2.49e5);
}

bool isSerialOfThisCentury(double number) { return number >= 36'526 && number < 54'789; }

Date dateOfSerial(double serial, bool from1904) {
    // The 1900 system counts a 29 February 1900, which there never was.
    constexpr double falseLeapDay = 60;
    const Date::Parts zero =
        from1904 ? Date::Parts{1904, 1, 1} : Date::Parts{1899, 12, serial < falseLeapDay ? 31 : 30};
    // Sums of fractions of a day may fall just short of midnight, which the spreadsheet still shows.
    constexpr double halfASecond = 0.5 / 86'400;
    return Date::containing(Date::fromParts(zero)->day + serial + halfASecond);
}

std::optional<double> daysOfEpochTime(double number) {
    constexpr double secondsInDay = 86'400;
    for (const double perSecond : {1.0, 1e3})
        if (const double seconds = number / perSecond; seconds >= 1e8 && seconds < 4.1e9)
            return seconds / secondsInDay;
    return std::nullopt;
}

} // namespace episiam
