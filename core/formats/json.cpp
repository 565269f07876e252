#include "core/formats/json.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/text/language.h"

#include <QJsonDocument>

#include <array>
#include <cmath>

namespace episiam {

std::span<const char* const> keywords(Smoothing /*any*/) {
    static constexpr std::array words{"none", "weekly", "mean7"};
    return words;
}

std::span<const char* const> keywords(TimeUnit /*any*/) {
    static constexpr std::array words{"day", "week", "month", "year"};
    return words;
}

std::span<const char* const> keywords(Series::Measure /*any*/) {
    static constexpr std::array words{"unknown", "count", "cumulative", "stock"};
    return words;
}

std::span<const char* const> keywords(SolverOptions::Method /*any*/) {
    static constexpr std::array words{"auto", "explicit", "stiff"};
    return words;
}

std::span<const char* const> keywords(FitOptions::Method /*any*/) {
    static constexpr std::array words{"levenberg-marquardt", "nelder-mead", "bobyqa"};
    return words;
}

std::span<const char* const> keywords(SpeciesUnit /*any*/) {
    static constexpr std::array words{"given", "amount", "concentration"};
    return words;
}

std::span<const char* const> keywords(Loss /*any*/) {
    static constexpr std::array words{"sse", "poisson", "negbin"};
    return words;
}

std::span<const char* const> keywords(Verdict /*any*/) {
    static constexpr std::array words{"determined", "not-identifiable", "at-bound"};
    return words;
}

std::span<const char* const> keywords(ForecastOptions::Method /*any*/) {
    static constexpr std::array words{"model", "trend"};
    return words;
}

std::span<const char* const> keywords(PlanOptions::Method /*any*/) {
    static constexpr std::array words{"whole", "mpc", "linear-mpc"};
    return words;
}

std::span<const char* const> keywords(Chance /*any*/) {
    static constexpr std::array words{"none", "leaping", "exact"};
    return words;
}

std::span<const char* const> keywords(Response::Kind /*any*/) { return Response::kindWords; }

Result<std::size_t> findKeyword(const QString& word, std::span<const char* const> known) {
    for (std::size_t i = 0; i < known.size(); ++i)
        if (word == known[i])
            return i;
    return message("unknown-choice", "“%1” is not one of: %2.")
        .with(excerpt(word.toStdString()), joined({known.begin(), known.end()}));
}

QJsonValue JsonFields::typed(const QString& key, QJsonValue::Type type) const {
    if (has(key) && object_[key].type() != type)
        throw JsonError(key);
    return object_[key];
}

QJsonArray JsonFields::list(const QString& key, QJsonValue::Type type) const {
    const QJsonArray items = typed(key, QJsonValue::Array).toArray();
    if (!std::all_of(items.begin(), items.end(), [&](const QJsonValue& item) { return item.type() == type; }))
        throw JsonError(key);
    return items;
}

std::string JsonFields::text(const QString& key) const {
    return typed(key, QJsonValue::String).toString().toStdString();
}

bool JsonFields::flag(const QString& key, bool otherwise) const {
    return typed(key, QJsonValue::Bool).toBool(otherwise);
}

std::optional<double> JsonFields::number(const QString& key) const {
    return has(key) ? std::optional(typed(key, QJsonValue::Double).toDouble()) : std::nullopt;
}

std::size_t JsonFields::count(const QString& key, std::size_t otherwise) const {
    const double value = number(key).value_or(static_cast<double>(otherwise));
    if (value < 0 || value > 0x1p53 || value != std::floor(value))
        throw JsonError(key);
    return static_cast<std::size_t>(value);
}

std::optional<double> JsonFields::time(const QString& key) const {
    if (!object_[key].isString())
        return number(key);
    const Result<Date> date = Date::parse(text(key));
    if (!date)
        throw JsonError(key);
    return date->day;
}

Label JsonFields::label(const QString& key) const {
    return {object(key).text("text"), object(key).text("thai")};
}

JsonFields JsonFields::object(const QString& key) const {
    return JsonFields(typed(key, QJsonValue::Object).toObject());
}

std::vector<JsonFields> JsonFields::objects(const QString& key) const {
    std::vector<JsonFields> items;
    for (const QJsonValue item : list(key, QJsonValue::Object))
        items.emplace_back(item.toObject());
    return items;
}

std::vector<std::string> JsonFields::texts(const QString& key) const {
    std::vector<std::string> items;
    for (const QJsonValue item : list(key, QJsonValue::String))
        items.push_back(item.toString().toStdString());
    return items;
}

std::vector<double> JsonFields::numbers(const QString& key) const {
    std::vector<double> items;
    for (const QJsonValue item : list(key, QJsonValue::Double))
        items.push_back(item.toDouble());
    return items;
}

std::size_t JsonFields::keywordIndex(const QString& key, std::span<const char* const> known) const {
    const Result<std::size_t> index = findKeyword(qs(text(key)), known);
    if (!index)
        throw JsonError(key);
    return *index;
}

QJsonValue toJson(double number) { return std::isfinite(number) ? QJsonValue(number) : QJsonValue(); }
QJsonValue toJson(const std::optional<double>& number) { return number ? toJson(*number) : QJsonValue(); }
QJsonValue toJson(const std::string& text) { return qs(text); }
QJsonValue toJson(const Label& label) {
    return QJsonObject{{"text", qs(label.text)}, {"thai", qs(label.thai)}};
}
QJsonValue toJson(const Message& message) {
    return QJsonObject{{"code", message.code}, {"text", sentences(message)}};
}

QJsonValue timeToJson(const std::optional<double>& time, bool dated) {
    if (!time || !dated)
        return toJson(time);
    const Date date = Date::containing(*time);
    return date.day == *time && Date::parse(date.iso()) ? toJson(date.iso()) : toJson(time);
}

QJsonObject namedValues(const std::vector<std::string>& names, std::span<const double> values) {
    QJsonObject object;
    for (std::size_t i = 0; i < names.size(); ++i)
        object[qs(names[i])] = toJson(values[i]);
    return object;
}

QByteArray toJsonText(const QJsonObject& object) { return QJsonDocument(object).toJson(); }

} // namespace episiam
