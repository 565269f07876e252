#include "widgets/workbench/controls/column_widths.h"

#include <numeric>

namespace episiam {
namespace {

int widestWord(const QString& text, const QFontMetrics& metrics) {
    int widest = 0;
    for (const QString& word : text.split(' '))
        widest = std::max(widest, metrics.horizontalAdvance(word));
    return widest;
}

/// Never much more than a few words wide: Thai has no spaces, and wraps all the same.
int wrappedWidth(const QString& text, int width, const QFontMetrics& metrics) {
    const int line = metrics.height();
    return std::min(width, std::clamp(std::max(widestWord(text, metrics), width / 4), 5 * line, 7 * line));
}

} // namespace

ColumnWidths columnWidths(const Table& table, const QFontMetrics& metrics, int room, int padding,
                          bool wraps) {
    const int line = metrics.height();
    const auto columns = static_cast<std::size_t>(table.headings.size());
    // A large table is judged by rows from all through it.
    const std::size_t stride = 1 + table.rows.size() / std::max<std::size_t>(20, 2000 / (columns + 1));
    std::vector<int> least;
    std::vector<int> most;
    for (const QString& heading : table.headings) {
        int narrow = widestWord(heading, metrics);
        int wide = metrics.horizontalAdvance(heading);
        for (std::size_t row = 0; row < table.rows.size(); row += stride) {
            if (least.size() >= table.rows[row].size())
                continue;
            const Table::Cell& cell = table.rows[row][least.size()];
            const QString text = displayCell(cell).left(300);
            const int width = metrics.horizontalAdvance(stride > 1 ? text + '0' : text);
            wide = std::max(wide, width);
            const bool mayWrap = wraps && std::holds_alternative<QString>(cell);
            narrow = std::max(narrow, mayWrap ? wrappedWidth(text, width, metrics) : width);
        }
        least.push_back(std::min(narrow, 16 * line) + padding);
        most.push_back(std::min(wide, 40 * line) + padding);
    }
    const double needed = std::accumulate(least.begin(), least.end(), 0.0);
    const double wanted = std::accumulate(most.begin(), most.end(), 0.0);
    const double share = wanted > needed ? std::clamp((room - needed) / (wanted - needed), 0.0, 1.0) : 1;
    ColumnWidths result;
    for (const QString& heading : table.headings) {
        const std::size_t column = result.widths.size();
        result.widths.push_back(least[column] + static_cast<int>(share * (most[column] - least[column])));
        const QRect words =
            metrics.boundingRect(0, 0, result.widths.back() - padding + 2, 0, Qt::TextWordWrap, heading);
        result.headingLines = std::clamp((words.height() + line / 2) / line, result.headingLines, 4);
    }
    return result;
}

} // namespace episiam
