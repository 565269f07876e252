#pragma once

#include "core/formats/json.h"
#include "core/report/findings.h"

// Findings as a project's file holds them. Unlike those of findings_json.h, these forms lose nothing.
// Reading throws JsonError at anything that is damaged or inconsistent, so what it returns can be painted.

namespace episiam::detail {

QJsonObject storeFindings(const Findings& findings);
Findings restoreFindings(const JsonFields& fields);

QJsonObject storeFigure(const Figure& figure);
Figure restoreFigure(const JsonFields& fields);

} // namespace episiam::detail
