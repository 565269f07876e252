#pragma once

#include "core/formats/tables/import.h"
#include "core/report/findings.h"

#include <QJsonObject>

namespace episiam {

/// "7", or "7–9".
QString linesOf(const LeftOut& rows);
QString displayName(Series::Measure measure);
/// In the order of TableTimeUnit.
QStringList timeUnitChoices();

/// What was found in a sheet: its time, and each column with its kind and first values.
Findings describeSurvey(const Workbook& book, const SurveyedSheet& source);
/// The sheet's first rows, under their headings.
Table previewTable(const SurveyedSheet& source, std::size_t rows);
Table leftOutTable(const ImportedSeries& imported);

/// Columns date (or t) and value, as a program wants them.
Table seriesTable(const Series& series);
Figure seriesFigure(const Series& series);
QJsonObject importToJson(const ImportedSeries& imported);

} // namespace episiam
