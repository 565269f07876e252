#pragma once

#include "core/report/time_course.h"

namespace episiam {

/// The numbers behind the main plot, with `settings` in place of the model's own values. A run that fails
/// part of the way is still a result: see its report.
Result<TimeCourse> runTimeCourse(const Project& project, const CompiledModel& model,
                                 const Settings& settings = {}, const std::stop_token& stop = {});

} // namespace episiam
