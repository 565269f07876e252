#include "widgets/figure/table_picture.h"

#include "core/report/table_display.h"

#include <numeric>

namespace episiam {
namespace {

void paintTable(QPainter& painter, const Table& table, QRectF area, const Look& look) {
    const Look bold = look.withFontScaled(1, true);
    const double line = 1.15 * look.lineHeight();
    const double gap = 0.8 * line;
    std::vector<Table::Row> rows = table.rows;
    rows.insert(rows.begin(), {table.headings.begin(), table.headings.end()});
    std::vector<double> widths(rows[0].size());
    std::vector<bool> numeric(widths.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        rows[row].resize(widths.size(), QString());
        for (std::size_t column = 0; column < widths.size(); ++column) {
            widths[column] = std::max(
                widths[column], (row == 0 ? bold : look).textWidth(displayCell(rows[row][column], 4)) + gap);
            numeric[column] = numeric[column] || std::holds_alternative<double>(rows[row][column]);
        }
    }
    const QSizeF size(std::accumulate(widths.begin(), widths.end(), 0.0),
                      line * static_cast<double>(rows.size()));
    const double scale = std::min({1.0, area.width() / size.width(), area.height() / size.height()});
    painter.save();
    painter.translate(area.center().x() - scale * size.width() / 2, area.top());
    painter.scale(scale, scale);
    painter.setPen(QPen(look.text, 0.8 * look.unit));
    for (const double y : {0.0, line, size.height()})
        painter.drawLine(QLineF(0, y, size.width(), y));
    for (std::size_t row = 0; row < rows.size(); ++row) {
        double left = 0;
        for (std::size_t column = 0; column < widths.size(); left += widths[column++])
            (row == 0 ? bold : look)
                .write(painter,
                       {left + (numeric[column] ? widths[column] - gap / 2 : gap / 2),
                        line * (static_cast<double>(row) + 0.5)},
                       numeric[column] ? Qt::AlignRight : Qt::AlignLeft, displayCell(rows[row][column], 4));
    }
    painter.restore();
}

} // namespace

Picture tablePicture(Table table) {
    const QString title = table.title;
    return {title,
            [shown = displayTable(std::move(table))](QPainter& painter, QRectF area, const Look& look) {
                paintTable(painter, shown, area, look);
            }};
}

} // namespace episiam
