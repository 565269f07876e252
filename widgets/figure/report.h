#pragma once

#include "core/report/findings.h"
#include "core/report/time_course.h"

namespace episiam {

struct ReportSection {
    QString title;
    Findings findings; ///< A section with none is left out.
};

/// The plot, diagram, equations, values and last fit; then the sections; then the text and settings that
/// repeat it. The format is "pdf" or "html", which is one file with its figures inside.
Result<QByteArray> toReport(const Project& project, const TimeCourse& course,
                            const std::vector<ReportSection>& sections, const QString& format,
                            const std::stop_token& stop = {});

} // namespace episiam
