#pragma once

#include "core/report/findings.h"

#include <QJsonObject>

// Tables and figures as JSON, for programs that draw or check them. What is not a number becomes null.

namespace episiam {

QJsonObject tableToJson(const Table& table);
/// An axis of dates says so, and its values are days since 1970-01-01.
QJsonObject figureToJson(const Figure& figure);
QJsonObject findingsToJson(const Findings& findings);

/// A table of numbers, or of numbers and dates, as an array for each heading.
QJsonObject columnsToJson(const Table& table);

} // namespace episiam
