#pragma once

#include "core/analysis/global_sensitivity.h"
#include "core/base/label.h"
#include "core/base/result.h"
#include "core/control/plan.h"
#include "core/data/series.h"
#include "core/data/transforms.h"
#include "core/formats/sbml/sbml.h"
#include "core/infer/forecast.h"
#include "core/solve/stochastic.h"

#include <QJsonArray>
#include <QJsonObject>

#include <exception>
#include <span>

// The JSON forms of small values, shared by the built-in data, projects and the command line's output.

namespace episiam {

/// The words for an enumeration's values, in order, in files and on the command line.
std::span<const char* const> keywords(Smoothing);
std::span<const char* const> keywords(TimeUnit);
std::span<const char* const> keywords(Loss);
std::span<const char* const> keywords(Verdict);
std::span<const char* const> keywords(ForecastOptions::Method);
std::span<const char* const> keywords(SpeciesUnit);
std::span<const char* const> keywords(PlanOptions::Method);
std::span<const char* const> keywords(Chance);
std::span<const char* const> keywords(Response::Kind);
std::span<const char* const> keywords(Series::Measure);
std::span<const char* const> keywords(SolverOptions::Method);
std::span<const char* const> keywords(FitOptions::Method);

template <class Enum>
QString keyword(Enum value) {
    return keywords(value)[static_cast<std::size_t>(value)];
}

Result<std::size_t> findKeyword(const QString& word, std::span<const char* const> known);

/// A value of the wrong type or out of range. Readers of whole files catch it.
struct JsonError : std::exception {
    explicit JsonError(QString field) : key(std::move(field)) {}
    QString key;
};

/// Typed fields of an object. One that is absent or null has its default; a wrong one throws JsonError.
class JsonFields {
public:
    explicit JsonFields(QJsonObject object) : object_(std::move(object)) {}

    [[nodiscard]] bool has(const QString& key) const {
        return !object_[key].isUndefined() && !object_[key].isNull();
    }
    [[nodiscard]] QStringList keys() const { return object_.keys(); }
    [[nodiscard]] std::string text(const QString& key) const;
    [[nodiscard]] bool flag(const QString& key, bool otherwise = false) const;
    [[nodiscard]] std::optional<double> number(const QString& key) const;
    [[nodiscard]] std::size_t count(const QString& key, std::size_t otherwise) const;
    /// A number, or an ISO date as its day number.
    [[nodiscard]] std::optional<double> time(const QString& key) const;
    [[nodiscard]] Period period() const { return {time("from"), time("to")}; }
    [[nodiscard]] Label label(const QString& key) const;
    [[nodiscard]] JsonFields object(const QString& key) const;
    [[nodiscard]] std::vector<JsonFields> objects(const QString& key) const;
    [[nodiscard]] std::vector<std::string> texts(const QString& key) const;
    [[nodiscard]] std::vector<double> numbers(const QString& key) const;

    template <class Enum>
    [[nodiscard]] Enum choice(const QString& key, Enum otherwise) const {
        return has(key) ? static_cast<Enum>(keywordIndex(key, keywords(otherwise))) : otherwise;
    }

private:
    [[nodiscard]] QJsonValue typed(const QString& key, QJsonValue::Type type) const;
    [[nodiscard]] QJsonArray list(const QString& key, QJsonValue::Type type) const;
    [[nodiscard]] std::size_t keywordIndex(const QString& key, std::span<const char* const> known) const;

    QJsonObject object_;
};

/// Null for a number that JSON cannot hold.
QJsonValue toJson(double number);
QJsonValue toJson(const std::optional<double>& number);
QJsonValue toJson(const std::string& text);
QJsonValue toJson(const Label& label);
/// The code, and the words in the current language.
QJsonValue toJson(const Message& message);

template <class Item>
QJsonArray toJson(const std::vector<Item>& items) {
    QJsonArray array;
    for (const Item& item : items)
        array.append(toJson(item));
    return array;
}

/// An ISO date on a dated axis, and otherwise the number.
QJsonValue timeToJson(const std::optional<double>& time, bool dated);
QJsonObject namedValues(const std::vector<std::string>& names, std::span<const double> values);

QByteArray toJsonText(const QJsonObject& object);

} // namespace episiam
