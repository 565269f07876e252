#include "core/tasks/time_course.h"

#include "core/base/limits.h"
#include "core/tasks/detail/sliding_interval.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using detail::SlidingInterval;

/// Several hundred steps, which fall on whole days (or units) wherever they can.
double plotStep(const TimeCourse& course) {
    const double unit = course.timeline.start ? convertedDuration(1, TimeUnit::Day, course.timeline.unit) : 1;
    return unit * std::exp2(std::ceil(std::log2(course.horizon / unit / 1000)));
}

/// One run serves every interval. In order of time, a run that fails keeps what it reached.
std::vector<Reading> readingsFor(const std::vector<SlidingInterval>& intervals, const Schedule& grid,
                                 double horizon) {
    std::vector<Reading> readings;
    std::vector<const SlidingInterval*> served;
    for (const SlidingInterval& interval : intervals) {
        if (std::ranges::any_of(served,
                                [&](const SlidingInterval* other) { return interval.slidesLike(*other); }))
            continue;
        served.push_back(&interval);
        for (const double time : grid.times())
            if (const double end = interval.endFrom(time); end <= horizon * (1 + 1e-12))
                readings.push_back({time, end});
    }
    const auto order = [](const Reading& reading) { return std::pair(reading.to, reading.from); };
    std::ranges::sort(readings, {}, order);
    readings.erase(std::unique(readings.begin(), readings.end(),
                               [&](const Reading& a, const Reading& b) { return order(a) == order(b); }),
                   readings.end());
    return readings;
}

TimeCourse::Output outputOver(const SlidingInterval& interval, std::size_t column,
                              const std::vector<Reading>& readings, const Trajectory& run) {
    TimeCourse::Output output{{}, {}, interval.span()};
    for (std::size_t row = 0; row < run.times.size(); ++row) {
        if (readings[row].to == interval.endFrom(readings[row].from)) {
            output.times.push_back(interval.placeOf(readings[row]));
            output.values.push_back(run.values(row, column) / interval.divisor());
        }
    }
    return output;
}

} // namespace

Result<TimeCourse> runTimeCourse(const Project& project, const CompiledModel& model, const Settings& settings,
                                 const std::stop_token& stop) {
    Result<Values> values = model.values(settings);
    if (!values)
        return values.error();
    TimeCourse course = detail::emptyCourse(project, model, std::move(*values));
    if (course.comparison)
        if (const auto predicted = course.comparison->predict(model, course.values, project.solver, stop))
            course.goodness = course.comparison->goodness(*predicted);
    if (!(course.horizon > 1e-9 && course.horizon <= limits::horizon))
        return message("end-range", "The end time must lie between 0 and %1.").with(limits::horizon);

    const Result<Schedule> grid = Schedule::regular(course.horizon, plotStep(course));
    if (!grid)
        return grid.error();
    std::vector<SlidingInterval> intervals;
    for (std::size_t column = 0;
         column < model.model().compartments.size() + model.model().observables.size(); ++column)
        intervals.emplace_back(course, column);
    const std::vector<Reading> readings = readingsFor(intervals, *grid, course.horizon);
    Result<Trajectory> run = simulate(model, course.values, Schedule(readings), project.solver, stop);
    if (!run)
        return run.error();
    for (std::size_t column = 0; column < intervals.size(); ++column)
        course.outputs.push_back(outputOver(intervals[column], column, readings, *run));
    run->report.warnings.insert(run->report.warnings.end(), course.report.warnings.begin(),
                                course.report.warnings.end());
    course.report = std::move(run->report);
    return course;
}

} // namespace episiam
