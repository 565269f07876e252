#include "core/formats/tables/detail/separator.h"

#include "core/formats/tables/detail/time_text.h"

#include <algorithm>
#include <map>

namespace episiam {
namespace {

constexpr int rowsToSplit = 200;

bool hasLoneQuote(std::string_view cell) { return std::ranges::count(cell, '"') % 2 == 1; }

bool isTimeOrNumber(std::string_view cell) { return scanTime(cell).shape != TimeText::Shape::None; }

/// From 0 to 1, how like a table the first rows are when split so.
double meritOfSeparator(Sheet sheet, char separator) {
    sheet.separator = separator;
    std::map<std::size_t, double> widths;
    double rows = 0;
    double split = 0;
    double typed = 0;
    double misquoted = 0;
    const auto error = sheet.forEachRow([&](Sheet::Cells cells, int /*line*/) {
        if (isComment(cells) || cells.empty() || (cells.size() == 1 && cells[0].empty()))
            return true;
        ++rows;
        if (cells.size() > 1) {
            ++split;
            ++widths[cells.size()];
            typed += std::ranges::any_of(cells, isTimeOrNumber) ? 1 : 0;
            misquoted += std::ranges::any_of(cells, hasLoneQuote) ? 1 : 0;
        }
        return rows < rowsToSplit;
    });
    if (widths.empty() || (error && rows < 2))
        return 0;
    // Rows may leave off their empty last cells, so any row that splits counts for something.
    const double usual =
        std::ranges::max_element(widths, {}, [](const auto& entry) { return entry.second; })->second;
    const double evenness = (usual + 2 * split) / (3 * rows);
    constexpr double weightOfCells = 0.3;
    const double sense = 2 * typed >= split - 1 ? 1 : 1 - weightOfCells;
    return evenness * sense * (1 - weightOfCells * misquoted / split);
}

/// Dates such as "Feb 28, 2020", one to a line, have commas and spaces that separate nothing.
bool isColumnOfDates(Sheet sheet, char separator) {
    sheet.separator = Sheet::oneColumn;
    int dates = 0;
    int rows = 0;
    static_cast<void>(sheet.forEachRow([&](Sheet::Cells cells, int /*line*/) {
        const std::string_view line = cells[0];
        const std::size_t comma = line.rfind(',');
        const bool commaOfDate =
            comma == std::string_view::npos ||
            (line.substr(comma).starts_with(", ") && line.size() - comma >= sizeof ", 2020" - 1 &&
             line.find(':') == std::string_view::npos);
        const TimeText time = scanTime(line);
        // "Nov-18 30" is a month and a value, though it would make a date.
        const bool valueFollows = separator == Sheet::anySpace && line.find('-') != std::string_view::npos &&
                                  line.find(' ') != std::string_view::npos &&
                                  line.find(':') == std::string_view::npos;
        dates += time.isDated() && commaOfDate && !valueFollows ? 1 : 0;
        return ++rows < rowsToSplit;
    }));
    return 2 * dates >= rows;
}

} // namespace

char guessSeparator(const Sheet& sheet) {
    // Excel's own hint.
    if (sheet.text.startsWith("sep=") && sheet.text.size() > 4)
        return sheet.text[4];
    // Semicolons come before commas, which beside them are decimal commas or groups of thousands. So a later
    // separator must win by a margin, and spaces, which any text has, by a wider one.
    constexpr double margin = 0.12;
    constexpr double marginOfSpaces = 0.2;
    char best = Sheet::oneColumn;
    double score = 0.4;
    for (const char separator : {'\t', ';', '|', ',', Sheet::wideSpace, Sheet::anySpace}) {
        const bool spaced = separator == Sheet::wideSpace || separator == Sheet::anySpace;
        const bool rivalsAMark = spaced && best != Sheet::oneColumn && best != Sheet::wideSpace;
        const double merit = meritOfSeparator(sheet, separator);
        if (merit > score + (rivalsAMark ? marginOfSpaces : margin)) {
            best = separator;
            score = merit;
        }
    }
    return (best == Sheet::anySpace || best == ',') && isColumnOfDates(sheet, best) ? Sheet::oneColumn : best;
}

} // namespace episiam
