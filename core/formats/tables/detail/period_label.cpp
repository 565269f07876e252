#include "core/formats/tables/detail/period_label.h"

#include "core/formats/tables/detail/title_year.h"

namespace episiam {
namespace {

using LabelShape = TimeText::Shape;

bool takeYear(PeriodLabel& label, const TimeText& text) {
    const bool number = text.isWhole(0, 99) || (text.isWhole(0, 9999) && startOfCalendarYear(text.value));
    if (!number && !text.isYear())
        return false;
    label.year = number ? static_cast<int>(text.value) : text.year;
    label.season = text.season;
    label.fiscal = text.fiscal;
    return true;
}

bool takeYearCell(PeriodLabel& label, std::string_view cell) {
    if (takeYear(label, scanTime(cell)))
        return true;
    const std::optional<TitleYear> title = yearInTitle(plainCell(cell));
    if (title) {
        label.year = title->year;
        label.season = title->season;
        label.fiscal = title->fiscal;
    }
    return title.has_value();
}

std::optional<PeriodLabel> labelOfDay(const RowTime& moment) {
    const TimeText& text = moment.text;
    if (text.shape == LabelShape::MonthAndNumber)
        return PeriodLabel{.number = text.month, .day = text.number};
    if (moment.cells.day.empty() && text.isWhole(1'00'00, 99'12'31)) {
        const auto digits = static_cast<int>(text.value);
        return PeriodLabel{digits / 10'000, digits / 100 % 100, digits % 100};
    }
    const TimeText day = scanTime(moment.cells.day);
    if (!day.isWhole(1, 31) || !(text.shape == LabelShape::Month || text.isWhole(1, 12)))
        return std::nullopt;
    return PeriodLabel{text.year,
                       text.shape == LabelShape::Month ? text.number : static_cast<int>(text.value),
                       static_cast<int>(day.value)};
}

std::optional<PeriodLabel> labelWithinYear(const TimeText& text, PeriodUnit unit) {
    const LabelShape own = unit == PeriodUnit::Week
                               ? LabelShape::Week
                               : (unit == PeriodUnit::Month ? LabelShape::Month : LabelShape::Quarter);
    if (text.shape == own)
        return PeriodLabel{
            .year = text.year, .number = text.number, .season = text.season, .fiscal = text.fiscal};
    if (text.shape == LabelShape::MonthAndNumber && unit == PeriodUnit::Month)
        return PeriodLabel{text.number, text.month};
    if (text.isWhole(0, 99))
        return PeriodLabel{.number = static_cast<int>(text.value)};
    const TimeText pair = text.shape == LabelShape::Number ? text.asYearAndNumber() : text;
    return pair.shape == LabelShape::YearAndNumber ? std::optional(PeriodLabel{pair.year, pair.number})
                                                   : std::nullopt;
}

} // namespace

std::optional<PeriodLabel> labelOf(const RowTime& moment, PeriodUnit unit) {
    if (unit == PeriodUnit::Year) {
        PeriodLabel label{.number = 1};
        return takeYear(label, moment.text) ? std::optional(label) : std::nullopt;
    }
    std::optional<PeriodLabel> label =
        unit == PeriodUnit::Day ? labelOfDay(moment) : labelWithinYear(moment.text, unit);
    // Some ways of numbering have a week 0, or a week 54.
    const int spare = unit == PeriodUnit::Week ? 1 : 0;
    if (!label || label->number < 1 - spare || label->number > periodsInYear(unit) + 2 * spare)
        return std::nullopt;
    return label->year || moment.cells.year.empty() || takeYearCell(*label, moment.cells.year) ? label
                                                                                               : std::nullopt;
}

int periodsInYear(PeriodUnit unit) {
    constexpr std::array counts{12, 52, 12, 4, 1};
    return counts.at(static_cast<std::size_t>(unit));
}

} // namespace episiam
