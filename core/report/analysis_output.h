#pragma once

#include "core/analysis/analysis.h"
#include "core/report/findings.h"

#include <QJsonObject>

namespace episiam {

QString displayName(Stability::Kind kind);
QString displayKind(const Equilibrium& point);

/// R0 with its working and elasticities.
Findings describeInvasion(const Analysis& analysis);
/// The equilibria with their eigenvalues and Routh-Hurwitz conditions.
Findings describeEquilibria(const Analysis& analysis);

QJsonObject analysisToJson(const Analysis& analysis);

/// Bars for named values, the largest at the top.
Figure tornado(QString title, const std::vector<std::string>& names, const std::vector<double>& values);

} // namespace episiam
