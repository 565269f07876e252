#pragma once

#include "core/tasks/answer.h"
#include "core/tasks/subject.h"
#include "core/tasks/time_course.h"

namespace episiam::tasks {

/// The project's curves and data with an answer drawn over them, as the window shows it.
template <DrawnAnswer Value>
Result<Figure> mainPlot(const Subject& subject, const Value& answer, const Execution& execution = {}) {
    const Result<TimeCourse> course = runTimeCourse(subject.project, subject.model, {}, execution.stop);
    if (!course)
        return course.error();
    Figure plot = timeCourseFigure(subject.project, *course);
    answer.draw(plot, subject.project, *course);
    return plot;
}

} // namespace episiam::tasks
