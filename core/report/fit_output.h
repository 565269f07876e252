#pragma once

#include "core/infer/periods.h"
#include "core/project/project.h"
#include "core/report/findings.h"

#include <QJsonObject>

namespace episiam {

QString displayName(Loss loss);

/// "SSE … RMSD … R² …", on one line.
QString goodnessInWords(const Goodness& goodness);

/// A row for each estimate.
Table estimateTable(const Model& model, const std::vector<Estimate>& estimates);

/// The outcome, estimates, correlations, residuals and profiles.
Findings describeFit(const Model& model, const Comparison& comparison, const Fit& fit);
Findings describePeriodFits(const std::vector<PeriodFit>& fits);

FitRecord recordOf(const Comparison& comparison, const Fit& fit);
/// AIC differences are given only between fits to the same data as the last.
Table fitComparisonTable(const std::vector<FitRecord>& records);

/// The results, with the model and settings that repeat them.
QJsonObject fitToJson(const Project& project, const Model& model, const Fit& fit);
/// The same as the content of a file that ends in json, csv, xlsx or tex.
Result<QByteArray> fitToFile(const Project& project, const Model& model, const Comparison& comparison,
                             const Fit& fit, const QString& suffix);

/// Adds bands to a plot whose x axis is the data's own.
void addBands(Figure& figure, const std::vector<Prediction>& predictions, Ink ink, std::size_t match = 0);

} // namespace episiam
