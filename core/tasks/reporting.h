#pragma once

#include "core/report/report_section.h"
#include "core/tasks/record.h"

#include <vector>

namespace episiam::tasks {

/// What a report says beyond the model itself, in the language that was current, with the user's edits.
struct ReportContent {
    TimeCourse course;
    std::vector<ReportSection> sections;
    Table settings; ///< The solver's and the data's.
};

/// The topics that the user may tick: the equilibria, and those of the records but for R0.
std::vector<ResultTopic> reportableTopics(const std::vector<Record>& records);
/// Whether the project has it ticked.
bool isReported(const Project& project, ResultTopic topic);

/// R0 and the equilibria are worked out afresh. Each ticked record follows, with the settings that gave it,
/// or else with a warning that it is out of date.
Result<ReportContent> runReport(const Subject& subject, const std::vector<Record>& records,
                                const Execution& execution = {});

} // namespace episiam::tasks
