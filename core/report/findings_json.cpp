#include "core/report/findings_json.h"

#include "core/formats/json.h"
#include "core/text/language.h"

#include <array>

namespace episiam {
namespace {

QJsonValue cellToJson(const Table::Cell& cell) {
    const double* number = std::get_if<double>(&cell);
    return number != nullptr ? toJson(*number) : QJsonValue(std::get<QString>(cell));
}

QJsonObject axisToJson(const Figure::Axis& axis) {
    QJsonObject json{{"title", axis.title}, {"dates", axis.dates}, {"logarithmic", axis.logarithmic}};
    if (axis.range)
        json["range"] = QJsonArray{toJson(axis.range->low), toJson(axis.range->high)};
    if (axis.low)
        json["low"] = toJson(axis.low);
    if (axis.high)
        json["high"] = toJson(axis.high);
    if (!axis.categories.isEmpty())
        json["categories"] = QJsonArray::fromStringList(axis.categories);
    return json;
}

QJsonObject curveToJson(const Figure::Curve& curve) {
    constexpr std::array styles{"line",        "dashed", "steps",   "points",
                                "open-points", "band",   "columns", "bars"};
    QJsonObject json{{"name", curve.name},
                     {"style", styles.at(static_cast<std::size_t>(curve.style))},
                     {"x", toJson(curve.x)},
                     {"y", toJson(curve.y)}};
    if (!curve.base.empty())
        json["base"] = toJson(curve.base);
    return json;
}

QJsonObject heatMapToJson(const Figure::HeatMap& map) {
    QJsonArray rows;
    for (std::size_t i = 0; i < map.values.rows(); ++i)
        rows.append(toJson(std::vector<double>(map.values.row(i).begin(), map.values.row(i).end())));
    return {{"title", map.title}, {"values", rows}};
}

template <class Item, class Convert>
QJsonArray arrayOf(const std::vector<Item>& items, Convert convert) {
    QJsonArray array;
    for (const Item& item : items)
        array.append(convert(item));
    return array;
}

} // namespace

QJsonObject tableToJson(const Table& table) {
    return {{"title", table.title},
            {"headings", QJsonArray::fromStringList(table.headings)},
            {"rows", arrayOf(table.rows, [](const Table::Row& row) { return arrayOf(row, cellToJson); })}};
}

QJsonObject figureToJson(const Figure& figure) {
    const auto guideToJson = [](const Figure::Guide& guide) {
        return QJsonObject{{guide.vertical ? "x" : "y", toJson(guide.value)}, {"label", guide.label}};
    };
    QJsonObject json{{"title", figure.title},
                     {"credit", figure.credit},
                     {"x", axisToJson(figure.x)},
                     {"y", axisToJson(figure.y)},
                     {"curves", arrayOf(figure.curves, curveToJson)},
                     {"guides", arrayOf(figure.guides, guideToJson)}};
    if (figure.heatMap)
        json["heat_map"] = heatMapToJson(*figure.heatMap);
    if (!figure.spans.empty())
        json["spans"] = arrayOf(figure.spans, [](const Figure::Span& span) {
            return QJsonObject{
                {"from", toJson(span.x.low)}, {"to", toJson(span.x.high)}, {"label", span.label}};
        });
    return json;
}

QJsonObject findingsToJson(const Findings& findings) {
    const auto formulaToJson = [](const Equation& line) {
        return qs(line.name + " = " + toText(line.right));
    };
    return {{"remarks", QJsonArray::fromStringList(findings.remarks)},
            {"warnings", QJsonArray::fromStringList(findings.warnings)},
            {"formulas", arrayOf(findings.formulas, formulaToJson)},
            {"tables", arrayOf(findings.tables, tableToJson)},
            {"figures", arrayOf(findings.figures, figureToJson)}};
}

QJsonObject columnsToJson(const Table& table) {
    QJsonObject columns;
    for (std::size_t column = 0; const QString& heading : table.headings) {
        columns[heading] =
            arrayOf(table.rows, [&](const Table::Row& row) { return cellToJson(row.at(column)); });
        ++column;
    }
    return columns;
}

} // namespace episiam
