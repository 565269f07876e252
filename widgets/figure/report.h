#pragma once

#include "core/report/report_section.h"
#include "core/report/time_course.h"

#include <stop_token>

namespace episiam {

/// The user's own, or else the model's.
QString reportTitle(const Project& project, const Model& model);

/// The plot, diagram, equations and values; then the sections; then the model's text and the `settings` that
/// repeat it. The format is "pdf" or "html", which is one file with its figures inside.
Result<QByteArray> toReport(const Project& project, const TimeCourse& course,
                            const std::vector<ReportSection>& sections, const QString& format,
                            const std::stop_token& stop = {}, const Table& settings = {});

} // namespace episiam
