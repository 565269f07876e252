#pragma once

#include "core/report/readouts.h"
#include "core/tasks/answer.h"
#include "core/tasks/subject.h"

namespace episiam::tasks {

/// What the window always has on show: the main plot and the readouts above it.
struct Overview {
    Project project;
    TimeCourse course;
    RunSummary summary;
    Equilibria equilibria;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
};

Result<Overview> runOverview(const Subject& subject, const Execution& execution = {});

// Its stages after runTimeCourse(), for a window that shows each as soon as it is known.

RunSummary summarizeRun(const Project& project, const TimeCourse& course, const Execution& execution = {});
Equilibria equilibriaOfRun(const TimeCourse& course, const Execution& execution = {});

/// The estimates of the last fit that was applied, unless a value has been changed since; and then the
/// parameters.
std::vector<Table> valueTables(const Project& project, const TimeCourse& course);

} // namespace episiam::tasks
