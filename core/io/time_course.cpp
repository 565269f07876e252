#include "core/io/time_course.h"

#include "core/base/limits.h"
#include "core/data/cadence.h"
#include "core/data/series_axis.h"
#include "core/io/display.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using Style = Figure::Curve::Style;

/// Several hundred steps, which fall on whole days (or units) wherever they can.
double plotStep(const TimeCourse& course) {
    const double unit = course.timeline.start ? convertedDuration(1, TimeUnit::Day, course.timeline.unit) : 1;
    return unit * std::exp2(std::ceil(std::log2(course.horizon / unit / 1000)));
}

const Match* matchOf(const TimeCourse& course, std::size_t column) {
    if (!course.comparison)
        return nullptr;
    const std::vector<Match>& matches = course.comparison->matches();
    const auto found = std::ranges::find(matches, course.model.model().output(column).name, &Match::output);
    return found == matches.end() ? nullptr : &*found;
}

/// The calendar's cadence, if most of a series' intervals are months or years.
std::optional<Cadence> calendarCadenceOf(const Series& data) {
    const Cadence cadence = Cadence::ofIntervals(data);
    const bool usual = cadence.months() > 0 && std::abs(data.usualSpan() / cadence.meanLength() - 1) < 0.1;
    return usual ? std::optional(cadence) : std::nullopt;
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

/// The points outside the range, or excluded.
void addUnused(Figure::Curve& curve, const Project& project, const DataMatch& match,
               const TimeCourse& course) {
    const Result<Series> used = project.seriesOf(match, project.period);
    const Result<Series> all = project.dataset(match.dataset)->select(match.series, match.smoothing);
    if (!used || !all)
        return;
    for (const Sample& sample : all->samples)
        if (!std::ranges::binary_search(used->samples, sample.time, {}, &Sample::time))
            curve.add(course.placeOf(*used, sample.time), sample.value);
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

bool TimeCourse::dated() const {
    return timeline.start && convertedDuration(horizon, timeline.unit, TimeUnit::Day) >= 3;
}

Timeline TimeCourse::axis() const { return dated() ? timeline : Timeline{std::nullopt, timeline.unit}; }

double TimeCourse::placeOf(const Series& series, double time) const {
    return series.dated && dated() ? time : axis().toAxis(SeriesAxis(series, timeline).toModel(time));
}

double TimeCourse::seriesTimeAt(const Series& series, double x) const {
    return series.dated && dated() ? x : SeriesAxis(series, timeline).toSeries(axis().toModel(x));
}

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

QString outputTitle(const TimeCourse& course, std::size_t column) {
    const Model& model = course.model.model();
    const Definition& item = model.output(column);
    QString name = displayName(item);
    if (column < model.compartments.size() && !item.label.empty())
        name = qs(item.name) + ": " + name;
    if (course.outputs[column].span == 0)
        return name;
    const Match* match = matchOf(course, column);
    if (const auto calendar = match != nullptr ? calendarCadenceOf(match->data) : std::nullopt) {
        const double years = convertedDuration(calendar->months(), TimeUnit::Month, TimeUnit::Year);
        return Tr::tr("%1 in %2")
            .arg(name, years >= 1 ? displayDuration(years, TimeUnit::Year)
                                  : displayDuration(calendar->months(), TimeUnit::Month));
    }
    const double days = convertedDuration(course.outputs[column].span, model.timeUnit, TimeUnit::Day);
    if (std::abs(days - 1) < 1e-6 || (match != nullptr && match->data.perDay))
        return Tr::tr("%1 per day").arg(name);
    if (std::abs(days - 7) < 1e-6)
        return Tr::tr("%1 per week").arg(name);
    return Tr::tr("%1 in %2").arg(name, displayDuration(course.outputs[column].span, model.timeUnit));
}

Figure::Axis timeAxis(const TimeCourse& course) {
    Figure::Axis axis;
    axis.dates = course.dated();
    axis.title = axis.dates ? QString() : timeAxisTitle(course.timeline.unit);
    axis.range = Range{course.axis().toAxis(0), course.axis().toAxis(course.horizon)};
    return axis;
}

Figure::Curve outputCurve(const Project& project, const TimeCourse& course, std::size_t column) {
    const TimeCourse::Output& output = course.outputs[column];
    Figure::Curve curve{outputTitle(course, column),
                        Style::Line,
                        project.inkOf(course.model.model(), column),
                        output.times,
                        output.values,
                        {}};
    const Timeline axis = course.axis();
    for (double& x : curve.x)
        x = axis.toAxis(x);
    return curve;
}

void addData(Figure& figure, const Project& project, const TimeCourse& course) {
    if (!course.comparison)
        return;
    const Model& model = course.model.model();
    for (std::size_t i = 0; i < project.matches.size(); ++i) {
        const Series& data = course.comparison->matches()[i].data;
        const std::size_t column = *course.model.outputNamed(project.matches[i].output);
        if (!project.shows(model, column))
            continue;
        const Ink ink = project.matches.size() > 1 ? project.inkOf(model, column) : plainInk;
        Figure::Curve usual{Tr::tr("Data: %1").arg(displayName(data)), Style::Points, ink, {}, {}, {}};
        Figure::Curve uneven{Tr::tr("Shorter or longer interval"), Style::OpenPoints, ink, {}, {}, {}};
        Figure::Curve unused{"", Style::Points, ink, {}, {}, {}, true};
        const double span = data.usualSpan();
        const bool counts = data.measure == Series::Measure::Count || course.model.isCount(column);
        for (const Sample& sample : data.samples)
            (counts && std::abs(sample.to - sample.from - span) > 0.1 * span ? uneven : usual)
                .add(course.placeOf(data, sample.time), sample.value);
        addUnused(unused, project, project.matches[i], course);
        for (Figure::Curve* curve : {&unused, &usual, &uneven})
            if (!curve->x.empty())
                figure.curves.push_back(std::move(*curve));
        if (const Label& credit = project.dataset(project.matches[i].dataset)->credit; !credit.empty())
            figure.credit = inWords(credit);
    }
}

Figure timeCourseFigure(const Project& project, const TimeCourse& course) {
    const Model& model = course.model.model();
    Figure figure;
    figure.title = inWords(model.title);
    figure.x = timeAxis(course);
    figure.y.logarithmic = project.logScale;
    for (std::size_t column = 0; column < course.outputs.size(); ++column)
        if (project.shows(model, column))
            figure.curves.push_back(outputCurve(project, course, column));
    if (figure.curves.size() == 1)
        figure.y.title = figure.curves[0].name;
    addData(figure, project, course);
    return figure;
}

} // namespace episiam
