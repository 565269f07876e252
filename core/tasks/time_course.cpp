#include "core/tasks/time_course.h"

#include "core/base/limits.h"
#include "core/report/detail/matched_data.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using detail::calendarCadenceOf;
using detail::matchOf;

/// Several hundred steps, which fall on whole days (or units) wherever they can.
double plotStep(const TimeCourse& course) {
    const double unit = course.timeline.start ? convertedDuration(1, TimeUnit::Day, course.timeline.unit) : 1;
    return unit * std::exp2(std::ceil(std::log2(course.horizon / unit / 1000)));
}

/// The interval over which an output is drawn as it slides along. That of a stock is empty.
class SlidingInterval {
public:
    SlidingInterval(const TimeCourse& course, std::size_t column) : timeline_(course.timeline) {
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
        const Sample typical = std::ranges::min(data.samples, {}, [&](const Sample& sample) {
            return std::abs(sample.to - sample.from - usual);
        });
        lead_ = (typical.time - typical.from) / (typical.to - typical.from);
        span_ = data.dated ? convertedDuration(usual, TimeUnit::Day, timeline_.unit) : usual;
        divisor_ = data.perDay ? usual : 1;
        calendar_ = calendarCadenceOf(data);
        days_ = data.dated && timeline_.unit == TimeUnit::Month ? usual : 0;
    }

    [[nodiscard]] double span() const { return span_; }
    [[nodiscard]] double endFrom(double time) const {
        if (calendar_)
            return timeline_.toModel(calendar_->after(timeline_.toAxis(time)));
        return days_ > 0 ? timeline_.toModel(timeline_.toAxis(time) + days_) : time + span_;
    }
    /// A count stands in its interval where the data's times do: at the start, the middle or the end.
    [[nodiscard]] double placeOf(const Reading& reading) const {
        return std::lerp(reading.from, reading.to, lead_);
    }
    [[nodiscard]] double divisor() const { return divisor_; }

    [[nodiscard]] bool slidesLike(const SlidingInterval& other) const {
        return span_ == other.span_ && days_ == other.days_ && !calendar_ && !other.calendar_;
    }

private:
    Timeline timeline_;
    double span_ = 0;
    double lead_ = 0;
    double divisor_ = 1;
    double days_ = 0; ///< Its length, where the model's unit has no fixed length.
    std::optional<Cadence> calendar_;
};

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

void attachData(const Project& project, TimeCourse& course, const std::stop_token& stop) {
    if (project.matches.empty())
        return;
    Result<Comparison> comparison = project.comparison(course.model);
    if (!comparison) {
        course.report.warnings.push_back(comparison.error());
        return;
    }
    course.timeline = comparison->timeline();
    // A model's own end is no reason to hide data that it is compared with.
    const double dataEnd = comparison->schedule().times().back();
    if (!project.horizon && dataEnd > 0)
        course.horizon = course.model.model().start ? std::max(course.horizon, dataEnd) : dataEnd;
    if (const auto predicted = comparison->predict(course.model, course.values, project.solver, stop))
        course.goodness = comparison->goodness(*predicted);
    course.comparison = std::move(*comparison);
}

} // namespace

Result<TimeCourse> runTimeCourse(const Project& project, const CompiledModel& model, const Settings& settings,
                                 const std::stop_token& stop) {
    Result<Values> values = model.values(settings);
    if (!values)
        return values.error();
    const double horizon = project.horizon.value_or(defaultHorizon(model.model(), *values));
    TimeCourse course{model, std::move(*values), Timeline::of(model.model()), horizon, {}, {}, {}, {}};
    attachData(project, course, stop);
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
