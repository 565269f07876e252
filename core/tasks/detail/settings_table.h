#pragma once

#include "core/formats/table.h"
#include "core/tasks/basis.h"
#include "core/tasks/subject.h"

// A project's settings in words, for a report.

namespace episiam::tasks::detail {

/// The solver, the length of the run and the data.
Table runSettingsTable(const Subject& subject);
/// What the task on that topic is asked. It has no rows if the result already says all that.
Table taskSettingsTable(ResultTopic topic, const Subject& subject);

} // namespace episiam::tasks::detail
