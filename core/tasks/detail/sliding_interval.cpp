#include "core/tasks/detail/sliding_interval.h"

#include "core/report/detail/matched_data.h"

namespace episiam::detail {

SlidingInterval::SlidingInterval(const TimeCourse& course, std::size_t column) : timeline_(course.timeline) {
    if (!course.model.isCount(column))
        return;
    const Match* match = matchOf(course, column);
    if (match == nullptr) {
        span_ = std::min(1.0, course.horizon / 2);
        lead_ = course.dated() ? 0 : 1;
        return;
    }
    const Series& data = match->data;
    const double usual = data.usualSpan();
    const Sample typical = std::ranges::min(
        data.samples, {}, [&](const Sample& sample) { return std::abs(sample.to - sample.from - usual); });
    lead_ = (typical.time - typical.from) / (typical.to - typical.from);
    span_ = data.dated ? convertedDuration(usual, TimeUnit::Day, timeline_.unit) : usual;
    divisor_ = data.perDay ? usual : 1;
    calendar_ = calendarCadenceOf(data);
    days_ = data.dated && timeline_.unit == TimeUnit::Month ? usual : 0;
}

TimeCourse emptyCourse(const Project& project, const CompiledModel& model, Values values) {
    const double horizon = project.horizon.value_or(defaultHorizon(model.model(), values));
    TimeCourse course{model, std::move(values), Timeline::of(model.model()), horizon};
    if (project.matches.empty())
        return course;
    Result<Comparison> comparison = project.comparison(model);
    if (!comparison) {
        course.report.warnings.push_back(comparison.error());
        return course;
    }
    course.timeline = comparison->timeline();
    // A model's own end is no reason to hide data that it is compared with.
    const double dataEnd = comparison->schedule().times().back();
    if (!project.horizon && dataEnd > 0)
        course.horizon = model.model().start ? std::max(course.horizon, dataEnd) : dataEnd;
    course.comparison = std::move(*comparison);
    return course;
}

} // namespace episiam::detail
