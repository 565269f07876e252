#include "core/report/detail/findings_store.h"

#include "core/base/limits.h"
#include "core/project/detail/figure_settings_json.h"
#include "core/text/language.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace episiam::detail {
namespace {

constexpr std::array storedStyles{"line",        "dashed", "steps",   "points",
                                  "open-points", "band",   "columns", "bars"};
constexpr std::array storedOperations{
    "number", "name", "incidence", "cumulative", "+",     "-",   "*",   "/",    "^",    "negate", "<",
    "<=",     ">",    ">=",        "==",         "!=",    "and", "or",  "not",  "if",   "exp",    "log",
    "sqrt",   "sin",  "cos",       "abs",        "floor", "min", "max", "atan", "tanh", "initial"};
static_assert(storedOperations.size() == static_cast<std::size_t>(Op::Initial) + 1);

/// A table's cell is text that starts with one of these.
constexpr char numberMark = '=';
constexpr char textMark = '\'';

void requireSound(bool sound, const QString& key) {
    if (!sound)
        throw JsonError(key);
}

/// As text with spaces between, since JSON's own numbers cannot be NaN or infinite.
QString storeNumbers(std::span<const double> numbers) {
    std::string text;
    std::array<char, 32> digits{};
    for (const double number : numbers) {
        if (!text.empty())
            text += ' ';
        text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    }
    return qs(text);
}

QString storeNumber(double number) { return storeNumbers(std::array{number}); }

QString storeRange(Range range) { return storeNumbers(std::array{range.low, range.high}); }

double numberInText(std::string_view text, const QString& key) {
    double number = 0;
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, number);
    requireSound(error == std::errc() && end == last, key);
    return number;
}

std::vector<double> restoreNumbers(const JsonFields& fields, const QString& key) {
    const std::string text = fields.text(key);
    std::vector<double> numbers;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end = std::min(text.find(' ', begin), text.size());
        numbers.push_back(numberInText(std::string_view(text).substr(begin, end - begin), key));
        begin = end + 1;
    }
    return numbers;
}

double restoreNumber(const JsonFields& fields, const QString& key) {
    return numberInText(fields.text(key), key);
}

Range restoreRange(const JsonFields& fields, const QString& key) {
    const std::vector<double> ends = restoreNumbers(fields, key);
    requireSound(ends.size() == 2, key);
    return {ends[0], ends[1]};
}

int restoreInteger(const JsonFields& fields, const QString& key, int otherwise) {
    const double value = fields.number(key).value_or(otherwise);
    requireSound(value == std::floor(value) && std::abs(value) <= std::numeric_limits<int>::max(), key);
    return static_cast<int>(value);
}

QStringList restoreTexts(const JsonFields& fields, const QString& key) {
    QStringList texts;
    for (const std::string& text : fields.texts(key))
        texts << qs(text);
    return texts;
}

template <class Enum>
Enum restoreWord(const JsonFields& fields, const QString& key, std::span<const char* const> words) {
    const Result<std::size_t> index = findKeyword(qs(fields.text(key)), words);
    requireSound(static_cast<bool>(index), key);
    return static_cast<Enum>(*index);
}

template <class Item>
QJsonArray storeEach(const std::vector<Item>& items, QJsonObject (*store)(const Item&)) {
    QJsonArray array;
    for (const Item& item : items)
        array.append(store(item));
    return array;
}

template <class Item>
std::vector<Item> restoreEach(const JsonFields& fields, const QString& key,
                              Item (*restore)(const JsonFields&)) {
    std::vector<Item> items;
    for (const JsonFields& item : fields.objects(key))
        items.push_back(restore(item));
    return items;
}

QJsonObject storeAxis(const Figure::Axis& axis) {
    QJsonObject json{{"title", axis.title},
                     {"dates", axis.dates},
                     {"logarithmic", axis.logarithmic},
                     {"categories", QJsonArray::fromStringList(axis.categories)},
                     {"quantity", qs(axis.quantity)}};
    if (axis.range)
        json["range"] = storeRange(*axis.range);
    if (axis.low)
        json["low"] = storeNumber(*axis.low);
    if (axis.high)
        json["high"] = storeNumber(*axis.high);
    return json;
}

Figure::Axis restoreAxis(const JsonFields& fields) {
    Figure::Axis axis{.title = qs(fields.text("title")),
                      .dates = fields.flag("dates"),
                      .logarithmic = fields.flag("logarithmic"),
                      .categories = restoreTexts(fields, "categories"),
                      .quantity = fields.text("quantity")};
    if (fields.has("range"))
        axis.range = restoreRange(fields, "range");
    if (fields.has("low"))
        axis.low = restoreNumber(fields, "low");
    if (fields.has("high"))
        axis.high = restoreNumber(fields, "high");
    return axis;
}

QJsonObject storeCurve(const Figure::Curve& curve) {
    return {{"name", curve.name},
            {"style", storedStyles.at(static_cast<std::size_t>(curve.style))},
            {"color", inkToJson(curve.ink)},
            {"x", storeNumbers(curve.x)},
            {"y", storeNumbers(curve.y)},
            {"base", storeNumbers(curve.base)},
            {"faint", curve.faint},
            {"framed", curve.framed},
            {"arrows", curve.arrows},
            {"key", qs(curve.key)}};
}

Figure::Curve restoreCurve(const JsonFields& fields) {
    Figure::Curve curve{
        qs(fields.text("name")),      restoreWord<Figure::Curve::Style>(fields, "style", storedStyles),
        inkFromJson(fields, "color"), restoreNumbers(fields, "x"),
        restoreNumbers(fields, "y"),  restoreNumbers(fields, "base"),
        fields.flag("faint"),         fields.flag("framed"),
        fields.flag("arrows"),        fields.text("key")};
    requireSound(curve.y.size() == curve.x.size(), "y");
    const bool hasBase = !curve.base.empty() || curve.style == Figure::Curve::Style::Band;
    requireSound(!hasBase || curve.base.size() == curve.x.size(), "base");
    return curve;
}

QJsonObject storeGuide(const Figure::Guide& guide) {
    return {{"vertical", guide.vertical},
            {"value", storeNumber(guide.value)},
            {"label", guide.label},
            {"handle", guide.handle}};
}

Figure::Guide restoreGuide(const JsonFields& fields) {
    return {fields.flag("vertical", true), restoreNumber(fields, "value"), qs(fields.text("label")),
            restoreInteger(fields, "handle", -1)};
}

QJsonObject storeSpan(const Figure::Span& span) {
    return {{"x", storeRange(span.x)},
            {"label", span.label},
            {"color", inkToJson(span.ink)},
            {"handle", span.handle},
            {"chosen", span.chosen}};
}

Figure::Span restoreSpan(const JsonFields& fields) {
    return {restoreRange(fields, "x"), qs(fields.text("label")), inkFromJson(fields, "color"),
            restoreInteger(fields, "handle", -1), fields.flag("chosen")};
}

QJsonObject storeHeatMap(const Figure::HeatMap& map) {
    return {{"title", map.title},
            {"neutral", storeNumber(map.neutral)},
            {"columns", static_cast<double>(map.values.columns())},
            {"values", storeNumbers(map.values.cells())}};
}

Figure::HeatMap restoreHeatMap(const JsonFields& fields) {
    const std::vector<double> cells = restoreNumbers(fields, "values");
    const std::size_t columns = fields.count("columns", 0);
    if (columns == 0 || cells.empty() || cells.size() % columns != 0)
        throw JsonError("values");
    Matrix values(cells.size() / columns, columns);
    for (std::size_t i = 0; i < cells.size(); ++i)
        values(i / columns, i % columns) = cells[i];
    return {std::move(values), qs(fields.text("title")), restoreNumber(fields, "neutral")};
}

QJsonObject storeRow(const Table::Row& row) {
    QJsonArray cells;
    for (const Table::Cell& cell : row) {
        const double* number = std::get_if<double>(&cell);
        cells.append(number != nullptr ? numberMark + storeNumber(*number)
                                       : textMark + std::get<QString>(cell));
    }
    return {{"cells", cells}};
}

Table::Row restoreRow(const JsonFields& fields) {
    Table::Row row;
    for (const std::string& cell : fields.texts("cells")) {
        requireSound(cell.starts_with(numberMark) || cell.starts_with(textMark), "cells");
        const std::string_view content = std::string_view(cell).substr(1);
        if (cell.starts_with(numberMark))
            row.emplace_back(numberInText(content, "cells"));
        else
            row.emplace_back(qs(content));
    }
    return row;
}

QJsonObject storeTable(const Table& table) {
    return {{"title", table.title},
            {"headings", QJsonArray::fromStringList(table.headings)},
            {"rows", storeEach(table.rows, storeRow)},
            {"starts_with_names", table.startsWithNames}};
}

Table restoreTable(const JsonFields& fields) {
    Table table{restoreTexts(fields, "headings"), restoreEach(fields, "rows", restoreRow),
                qs(fields.text("title")), fields.flag("starts_with_names")};
    for (const Table::Row& row : table.rows)
        requireSound(!table.headings.isEmpty() && std::ssize(row) <= table.headings.size(), "rows");
    return table;
}

/// Each operation follows its operands in one flat list, since a long sum would nest too deeply for JSON.
void storeTree(const Expr& formula, QJsonArray& nodes) {
    for (const Expr& operand : formula.operands)
        storeTree(operand, nodes);
    QJsonObject node{{"op", storedOperations.at(static_cast<std::size_t>(formula.op))}};
    if (formula.op == Op::Number)
        node["number"] = storeNumber(formula.number);
    if (!formula.name.empty())
        node["name"] = qs(formula.name);
    if (formula.date)
        node["day"] = formula.date->day;
    nodes.append(node);
}

Expr restoreTree(const JsonFields& fields, const QString& key) {
    struct Subtree {
        Expr formula;
        int depth;
    };
    std::vector<Subtree> stack;
    for (const JsonFields& node : fields.objects(key)) {
        Subtree next{{.op = restoreWord<Op>(node, "op", storedOperations), .name = node.text("name")}, 1};
        const Op op = next.formula.op;
        const int operands = operandCount(op);
        if (op == Op::Number)
            next.formula.number = restoreNumber(node, "number");
        else if (operands == 0)
            requireSound(!next.formula.name.empty(), "name");
        if (node.has("day"))
            next.formula.date = Date::containing(restoreInteger(node, "day", 0));
        requireSound(std::ssize(stack) >= operands, key);
        for (auto operand = stack.end() - operands; operand != stack.end(); ++operand) {
            next.depth = std::max(next.depth, operand->depth + 1);
            next.formula.operands.push_back(std::move(operand->formula));
        }
        requireSound(next.depth <= limits::formulaDepth, key);
        stack.erase(stack.end() - operands, stack.end());
        stack.push_back(std::move(next));
    }
    requireSound(stack.size() == 1, key);
    return std::move(stack.front().formula);
}

QJsonObject storeEquation(const Equation& equation) {
    QJsonArray nodes;
    storeTree(equation.right, nodes);
    return {{"name", qs(equation.name)}, {"derivative", equation.derivative}, {"right", nodes}};
}

Equation restoreEquation(const JsonFields& fields) {
    requireSound(!fields.text("name").empty(), "name");
    return {fields.text("name"), fields.flag("derivative"), restoreTree(fields, "right")};
}

} // namespace

QJsonObject storeFigure(const Figure& figure) {
    QJsonObject json{{"title", figure.title},
                     {"credit", figure.credit},
                     {"x", storeAxis(figure.x)},
                     {"y", storeAxis(figure.y)},
                     {"curves", storeEach(figure.curves, storeCurve)},
                     {"guides", storeEach(figure.guides, storeGuide)},
                     {"spans", storeEach(figure.spans, storeSpan)},
                     {"legend", keyword(figure.legend)},
                     {"key", qs(figure.key)}};
    if (figure.heatMap)
        json["heat_map"] = storeHeatMap(*figure.heatMap);
    return json;
}

Figure restoreFigure(const JsonFields& fields) {
    Figure figure{.title = qs(fields.text("title")),
                  .credit = qs(fields.text("credit")),
                  .x = restoreAxis(fields.object("x")),
                  .y = restoreAxis(fields.object("y")),
                  .curves = restoreEach(fields, "curves", restoreCurve),
                  .guides = restoreEach(fields, "guides", restoreGuide),
                  .spans = restoreEach(fields, "spans", restoreSpan),
                  .legend = fields.choice("legend", LegendPlace::Above),
                  .key = fields.text("key")};
    if (fields.has("heat_map"))
        figure.heatMap = restoreHeatMap(fields.object("heat_map"));
    return figure;
}

QJsonObject storeFindings(const Findings& findings) {
    return {{"remarks", QJsonArray::fromStringList(findings.remarks)},
            {"warnings", QJsonArray::fromStringList(findings.warnings)},
            {"formulas", storeEach(findings.formulas, storeEquation)},
            {"tables", storeEach(findings.tables, storeTable)},
            {"figures", storeEach(findings.figures, storeFigure)},
            {"figures_first", findings.figuresFirst}};
}

Findings restoreFindings(const JsonFields& fields) {
    return {restoreTexts(fields, "remarks"),
            restoreTexts(fields, "warnings"),
            restoreEach(fields, "formulas", restoreEquation),
            restoreEach(fields, "tables", restoreTable),
            restoreEach(fields, "figures", restoreFigure),
            fields.flag("figures_first")};
}

} // namespace episiam::detail
