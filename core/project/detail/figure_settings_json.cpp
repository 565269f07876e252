#include "core/project/detail/figure_settings_json.h"

#include "core/text/language.h"

#include <QRegularExpression>

#include <array>

namespace episiam {

std::span<const char* const> keywords(LegendPlace /*any*/) {
    static constexpr std::array words{"above",     "below",       "right",        "top-left",
                                      "top-right", "bottom-left", "bottom-right", "none"};
    return words;
}

} // namespace episiam

namespace episiam::detail {
namespace {

template <class Value, class Convert>
QJsonObject keyedToJson(const std::map<std::string, Value>& byKey, Convert convert) {
    QJsonObject json;
    for (const auto& [key, value] : byKey)
        json[qs(key)] = convert(value);
    return json;
}

template <class Value>
std::map<std::string, Value> keyedFromJson(const JsonFields& fields, Value (*convert)(const JsonFields&)) {
    std::map<std::string, Value> byKey;
    for (const QString& key : fields.keys())
        byKey[key.toStdString()] = convert(fields.object(key));
    return byKey;
}

std::optional<std::string> editedText(const JsonFields& fields, const QString& key) {
    return fields.has(key) ? std::optional(fields.text(key)) : std::nullopt;
}

QJsonObject axisEditsToJson(const AxisEdits& axis) {
    QJsonObject json;
    if (axis.label)
        json["label"] = qs(*axis.label);
    if (axis.low)
        json["low"] = *axis.low;
    if (axis.high)
        json["high"] = *axis.high;
    if (axis.logarithmic)
        json["logarithmic"] = *axis.logarithmic;
    return json;
}

AxisEdits axisEditsFromJson(const JsonFields& fields) {
    AxisEdits axis{editedText(fields, "label"), fields.number("low"), fields.number("high"), {}};
    if (fields.has("logarithmic"))
        axis.logarithmic = fields.flag("logarithmic");
    if (axis.low && axis.high && *axis.low >= *axis.high)
        throw JsonError("high");
    return axis;
}

QJsonObject curveEditsToJson(const CurveEdits& curve) {
    QJsonObject json;
    if (curve.name)
        json["name"] = qs(*curve.name);
    if (curve.ink)
        json["color"] = inkToJson(*curve.ink);
    return json;
}

CurveEdits curveEditsFromJson(const JsonFields& fields) {
    return {editedText(fields, "name"),
            fields.has("color") ? std::optional(inkFromJson(fields, "color")) : std::nullopt};
}

QJsonObject figureEditsToJson(const FigureEdits& edits) {
    QJsonObject json{{"titles", keyedToJson(edits.titles, qs)},
                     {"x", keyedToJson(edits.x, axisEditsToJson)},
                     {"y", keyedToJson(edits.y, axisEditsToJson)},
                     {"curves", keyedToJson(edits.curves, curveEditsToJson)}};
    if (edits.legend)
        json["legend"] = keyword(*edits.legend);
    return json;
}

FigureEdits figureEditsFromJson(const JsonFields& fields) {
    FigureEdits edits{.x = keyedFromJson(fields.object("x"), axisEditsFromJson),
                      .y = keyedFromJson(fields.object("y"), axisEditsFromJson),
                      .curves = keyedFromJson(fields.object("curves"), curveEditsFromJson)};
    const JsonFields titles = fields.object("titles");
    for (const QString& quantity : titles.keys())
        edits.titles[quantity.toStdString()] = titles.text(quantity);
    if (fields.has("legend"))
        edits.legend = fields.choice("legend", LegendPlace::Above);
    return edits;
}

} // namespace

QString inkToJson(Ink ink) {
    return ink == plainInk ? QString("plain") : QString("#%1").arg(ink, 6, 16, QChar('0')).toUpper();
}

Ink inkFromJson(const JsonFields& fields, const QString& key) {
    static const QRegularExpression form(R"(\A#[0-9A-Fa-f]{6}\z)");
    const QString text = qs(fields.text(key));
    if (text == "plain")
        return plainInk;
    if (!form.match(text).hasMatch())
        throw JsonError(key);
    return text.mid(1).toUInt(nullptr, 16);
}

QJsonObject figureSettingsToJson(const FigureSettings& settings) {
    return {{"report_title", toJson(settings.reportTitle)},
            {"unreported", toJson(settings.unreported)},
            {"edits", keyedToJson(settings.edits, figureEditsToJson)}};
}

FigureSettings figureSettingsFromJson(const JsonFields& fields) {
    return {fields.text("report_title"), fields.texts("unreported"),
            keyedFromJson(fields.object("edits"), figureEditsFromJson)};
}

} // namespace episiam::detail
