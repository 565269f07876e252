#include "core/formats/tables/detail/value_marks.h"

#include "core/base/utf8.h"

#include <algorithm>
#include <array>
#include <set>

namespace episiam {
namespace {

std::optional<double> missingCodeAmong(const std::set<double>& values) {
    constexpr std::array codes{99.0, 999.0, 9'999.0, 99'999.0, 999'999.0, 9'999'999.0};
    constexpr double timesTheRest = 5;
    if (values.size() < 3)
        return std::nullopt;
    const double largest = *values.rbegin();
    const bool standsOut = largest > timesTheRest * *std::next(values.rbegin());
    return standsOut && std::ranges::count(codes, largest) > 0 ? std::optional(largest) : std::nullopt;
}

} // namespace

std::string_view numberBeforeQualifier(std::string_view cell) {
    std::string_view number;
    if (const std::size_t open = cell.find('('); open != std::string_view::npos && cell.ends_with(')')) {
        std::string_view note = cell.substr(open + 1, cell.size() - open - 2);
        note = note.substr(0, note.find_last_not_of(" %") + 1);
        number = isNumberText(note) ? cell.substr(0, open) : std::string_view();
    }
    for (const std::string_view unit : {"ราย", "คน", "case", "cases", "death", "deaths", "persons", "people"})
        if (cell.ends_with(unit))
            number = cell.substr(0, cell.size() - unit.size());
    number = number.substr(0, number.find_last_not_of(' ') + 1);
    return !number.empty() && isNumberText(number) ? number : std::string_view();
}

bool hasQualifiedNumbers(const Survey::Column& column) {
    return std::ranges::any_of(
        column.values, [](const std::string& value) { return !numberBeforeQualifier(value).empty(); });
}

void takeOffQualifiers(GatheredRows& rows, ImportLog& log) {
    bool told = false;
    for (std::vector<ValueEntry>* entries : {&rows.entries, &rows.totals}) {
        for (ValueEntry& entry : *entries) {
            const std::string_view number = numberBeforeQualifier(entry.cell);
            if (number.empty())
                continue;
            if (entry.cell.ends_with(')') && !told) {
                told = true;
                log.warn(
                    message(
                        "first-number-read",
                        "“%1” on line %2 was read as %3. Numbers in brackets after a value were passed over.")
                        .with(excerpt(plainCell(entry.cell)), entry.line, number));
            }
            entry.cell = number;
        }
    }
}

void warnOfMarkedNumbers(const GatheredRows& rows, ImportLog& log) {
    const auto isMarked = [](const ValueEntry& entry) {
        return !entry.value && entry.cell.find_first_of("0123456789") != std::string_view::npos;
    };
    if (const auto first = std::ranges::find_if(rows.entries, isMarked); first != rows.entries.end())
        log.warn(message("values-unread",
                         "“%1” on line %2 is no plain number, and was left out. Such values in all: %3.")
                     .with(excerpt(plainCell(first->cell)), first->line,
                           std::ranges::count_if(rows.entries, isMarked)));
}

void warnOfMissingCode(const GatheredRows& rows, const Survey::Column& column,
                       const std::map<double, double>& sums, ImportLog& log) {
    std::set<double> inColumn;
    for (const std::string& text : column.values)
        if (const std::optional<double> value = readNumber(text, *log.used.decimal))
            inColumn.insert(*value);
    std::set<double> inSeries;
    for (const auto& [time, sum] : sums)
        inSeries.insert(sum);
    std::optional<double> code = missingCodeAmong(inSeries);
    if (!code)
        code = missingCodeAmong(inColumn);
    const auto first = code ? std::ranges::find(rows.entries, code, &ValueEntry::value) : rows.entries.end();
    if (first != rows.entries.end())
        log.warn(
            message(
                "missing-code",
                "%1 on line %2 is far above the other values, and may be a code for a missing one. It was read as a number.")
                .with(*code, first->line));
}

} // namespace episiam
