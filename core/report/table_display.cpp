#include "core/report/table_display.h"

#include "core/base/number.h"
#include "core/text/display.h"
#include "core/text/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace episiam {
namespace {

/// Down to the second digit of the interval's width, but never fewer than two digits.
double roundedForWidth(double value, double width) {
    constexpr double fewestDigits = 2;
    constexpr double mostDigits = 15;
    if (value == 0 || !std::isfinite(value))
        return value;
    const double wanted =
        fewestDigits + std::floor(std::log10(std::abs(value))) - std::floor(std::log10(width));
    const int digits = static_cast<int>(std::clamp(wanted, fewestDigits, mostDigits));
    const double rounded = roundToDigits(value, digits);
    // With no trailing zero, 1.0 would read as exactly 1.
    const bool isOneDigit = std::abs(rounded) < 10 && rounded == std::round(rounded);
    return isOneDigit ? roundToDigits(value, digits + 1) : rounded;
}

/// The cells are an estimate, and its lower and upper limits.
void roundToInterval(std::span<Table::Cell, 3> cells) {
    if (!std::ranges::all_of(cells,
                             [](const Table::Cell& cell) { return std::holds_alternative<double>(cell); }))
        return;
    const double width = std::get<double>(cells[2]) - std::get<double>(cells[1]);
    if (!(width > 0))
        return;
    // Where one side is far the longer, the digits must still show the shorter.
    const double value = std::get<double>(cells[0]);
    const double shorter = std::min(value - std::get<double>(cells[1]), std::get<double>(cells[2]) - value);
    constexpr double mostLopsided = 100;
    const double scale = shorter > width / mostLopsided ? 2 * shorter : width;
    for (Table::Cell& cell : cells)
        cell = roundedForWidth(std::get<double>(cell), scale);
}

void showDateInThai(Table::Cell& cell) {
    constexpr qsizetype isoLength = 10;
    if (const QString* text = std::get_if<QString>(&cell); text != nullptr && text->size() == isoLength)
        if (const Result<Date> date = Date::parse(text->toStdString()))
            cell = displayDate(*date);
}

} // namespace

Table displayTable(Table table) {
    const qsizetype lowerLimit = table.headings.indexOf(Tr::tr("95% from"));
    const bool hasIntervals = lowerLimit > 0 && table.headings.value(lowerLimit + 1) == Tr::tr("95% to");
    const std::shared_ptr<const Vocabulary> vocabulary = currentVocabulary();
    for (QString& heading : table.headings)
        if (const std::string name = heading.toStdString(); vocabulary->names.contains(name))
            heading = displaySymbol(name);
    for (Table::Row& row : table.rows) {
        if (table.startsWithNames && !row.empty() && std::holds_alternative<QString>(row[0]))
            row[0] = displaySymbol(std::get<QString>(row[0]).toStdString());
        if (hasIntervals && std::ssize(row) > lowerLimit + 1)
            roundToInterval(std::span(row).subspan(static_cast<std::size_t>(lowerLimit - 1)).first<3>());
        if (currentLanguage() == Language::Thai)
            std::ranges::for_each(row, showDateInThai);
    }
    table.startsWithNames = false;
    return table;
}

} // namespace episiam
