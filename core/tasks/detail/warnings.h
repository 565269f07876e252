#pragma once

#include "core/report/findings.h"

#include <QJsonObject>

namespace episiam::tasks::detail {

void append(Messages& messages, const Messages& more);

/// The findings, with a task's own warnings after those of its analysis.
Findings withWarnings(Findings findings, const Messages& warnings);
/// The same under the key "warnings".
QJsonObject withWarnings(QJsonObject json, const Messages& warnings);

} // namespace episiam::tasks::detail
