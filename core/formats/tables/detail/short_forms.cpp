#include "core/formats/tables/detail/short_forms.h"

#include "core/formats/tables/detail/headings.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using ShortShape = TimeText::Shape;

TimeText yearWith(int year, int number) {
    return {.shape = ShortShape::YearAndNumber, .year = year, .number = number};
}

/// A year and a week or month in one number, other than as six digits.
std::optional<TimeText> splitNumber(const RowTime& moment) {
    const double value = moment.text.value;
    if (moment.text.isWhole(18'000, 26'439) && isLikelyYear(std::floor(value / 10)))
        return yearWith(static_cast<int>(value) / 10, static_cast<int>(value) % 10);
    const double hundredths = 100 * (value - std::floor(value));
    if (!isLikelyYear(std::floor(value)) || hundredths == 0 ||
        std::abs(hundredths - std::round(hundredths)) > 1e-6)
        return std::nullopt;
    // As text, 2023.1 is the first. A spreadsheet stores 2023.10 so.
    const std::string_view cell = moment.cells.main;
    const bool oneDigit = !cell.starts_with(Sheet::storedNumber) && cell.find('.') + 2 == cell.size();
    return yearWith(static_cast<int>(value), static_cast<int>(std::lround(hundredths)) / (oneDigit ? 10 : 1));
}

void expandNumbers(std::vector<RowTime>& moments) {
    constexpr int century = 100;
    const auto hasShortYear = [](const RowTime& moment) {
        return moment.text.shape != ShortShape::Number ||
               (moment.text.isWhole(1001, 9953) && std::fmod(moment.text.value - 1, century) < 53);
    };
    const bool shortYears = std::ranges::all_of(moments, hasShortYear);
    const bool splits = std::ranges::all_of(moments, [](const RowTime& moment) {
        return moment.text.shape != ShortShape::Number || splitNumber(moment) ||
               moment.text.asYearAndNumber().isDated();
    });
    for (RowTime& moment : moments) {
        const auto digits = shortYears ? static_cast<int>(moment.text.value) : 0;
        if (moment.text.shape == ShortShape::Number && shortYears)
            moment.text = yearWith(digits / century, digits % century);
        else if (moment.text.shape == ShortShape::Number && splits)
            moment.text = splitNumber(moment).value_or(moment.text.asYearAndNumber());
    }
}

void expandNumberedMonths(std::vector<RowTime>& moments) {
    const auto count = [&](auto test) { return std::ranges::count_if(moments, test, &RowTime::text); };
    const auto numbered = count(std::mem_fn(&TimeText::isNumberedMonth));
    if (numbered < 2 ||
        numbered < count([](const TimeText& time) { return time.shape == ShortShape::MonthAndNumber; }))
        return;
    for (RowTime& moment : moments)
        if (moment.text.isNumberedMonth())
            moment.text = {.shape = ShortShape::Month, .number = moment.text.month};
}

/// Of a pair, the number that changes less often from row to row is of the longer unit.
bool firstIsSlower(const std::vector<RowTime*>& pairs) {
    int balance = 0;
    for (std::size_t i = 1; i < pairs.size(); ++i) {
        balance += pairs[i]->text.month != pairs[i - 1]->text.month ? 1 : 0;
        balance -= pairs[i]->text.number != pairs[i - 1]->text.number ? 1 : 0;
    }
    return balance > 0 || pairs[0]->text.number > 99;
}

} // namespace

std::optional<Message> expandShortForms(std::vector<RowTime>& moments, const TimeContext& context,
                                        ImportLog& log) {
    using enum TableTimeUnit;
    std::optional<TableTimeUnit> unit = log.used.timeUnit;
    if (!unit && strengthAsField(context.heading, CalendarField::Week) > 0)
        unit = Week;
    if (!unit && strengthAsField(context.heading, CalendarField::Month) > 0)
        unit = Month;
    if ((unit == Week || unit == Month) && !context.yearHeading)
        expandNumbers(moments);

    expandNumberedMonths(moments);

    std::vector<RowTime*> pairs;
    std::size_t others = 0;
    for (RowTime& moment : moments) {
        if (moment.text.shape == ShortShape::Pair)
            pairs.push_back(&moment);
        else if (moment.text.shape != ShortShape::None)
            ++others;
    }
    if (pairs.size() <= others)
        return std::nullopt;
    const bool slowFirst = firstIsSlower(pairs);
    const auto slow = [&](const RowTime* pair) { return slowFirst ? pair->text.number : pair->text.month; };
    const bool mayBeDays =
        std::ranges::all_of(pairs, [&](const RowTime* pair) { return slow(pair) >= 1 && slow(pair) <= 12; });
    if (!unit && mayBeDays && headsDates(context.heading))
        unit = Day;
    // Under "week", 6/1 and 13/1 are the days on which weeks start.
    const bool days = unit == Day || (unit == Week && mayBeDays);
    if (!days && unit != Week && unit != Month)
        return message("ambiguous-period",
                       "Whether “%1” on line %2 is a week, a month or another period cannot be told.")
            .with(pairs[0]->cells.text(), pairs[0]->line);
    for (RowTime* pair : pairs) {
        const int fast = slowFirst ? pair->text.month : pair->text.number;
        pair->text = days ? TimeText{.shape = ShortShape::MonthAndNumber, .number = fast, .month = slow(pair)}
                          : yearWith(slow(pair), fast);
    }
    log.used.timeUnit = days ? Day : unit;
    return std::nullopt;
}

} // namespace episiam
