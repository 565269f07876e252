#include "core/io/time_course.h"

#include "core/base/limits.h"
#include "core/io/display.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace episiam {
namespace {

using Style = Figure::Curve::Style;

/// Several hundred steps, which fall on whole days (or units) wherever they can.
double plotStep(const TimeCourse& course) {
    const double unit = course.timeline.start ? 1 / daysIn(course.timeline.unit) : 1;
    return unit * std::exp2(std::ceil(std::log2(course.horizon / unit / 1000)));
}

const Match* matchOf(const TimeCourse& course, std::size_t column) {
    if (!course.comparison)
        return nullptr;
    const std::vector<Match>& matches = course.comparison->matches();
    const auto found = std::ranges::find(matches, course.model.model().output(column).name, &Match::output);
    return found == matches.end() ? nullptr : &*found;
}

/// Dated counts stand at the start of their interval, and others at its end.
bool countsLookAhead(const TimeCourse& course, std::size_t column) {
    const Match* match = matchOf(course, column);
    return match != nullptr ? match->data.dated : course.dated();
}

double spanOf(const TimeCourse& course, std::size_t column) {
    if (!course.model.isCount(column))
        return 0;
    const Match* match = matchOf(course, column);
    if (match == nullptr)
        return std::min(1.0, course.horizon / 2);
    return match->data.usualSpan() / (match->data.dated ? daysIn(course.timeline.unit) : 1);
}

void fillOutput(TimeCourse& course, std::size_t column, const std::vector<Reading>& readings,
                const Trajectory& run) {
    TimeCourse::Output& output = course.outputs[column];
    const Match* match = matchOf(course, column);
    const double days =
        output.span > 0 && match != nullptr && match->data.perDay ? match->data.usualSpan() : 1;
    // A mean stands at its middle day.
    const double lead = output.span * (countsLookAhead(course, column) ? (days - 1) / (2 * days) : 1);
    for (std::size_t row = 0; row < run.times.size(); ++row) {
        if (readings[row].to == readings[row].from + output.span) {
            output.times.push_back(readings[row].from + lead);
            output.values.push_back(run.values(row, column) / days);
        }
    }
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

bool TimeCourse::dated() const { return timeline.start && horizon * daysIn(timeline.unit) >= 3; }

Timeline TimeCourse::axis() const { return dated() ? timeline : Timeline{std::nullopt, timeline.unit}; }

Result<TimeCourse> runTimeCourse(const Project& project, const CompiledModel& model, const Settings& settings,
                                 const std::stop_token& stop) {
    Result<Values> values = model.values(settings);
    if (!values)
        return values.error();
    const double horizon = project.horizon.value_or(defaultHorizon(model.model(), *values));
    TimeCourse course{
        model, std::move(*values), {model.model().start, model.model().timeUnit}, horizon, {}, {}, {}, {}};
    attachData(project, course, stop);
    if (!(course.horizon > 1e-9 && course.horizon <= limits::horizon))
        return message("end-range", "The end time must lie between 0 and %1.").with(limits::horizon);

    const Result<Schedule> grid = Schedule::regular(course.horizon, plotStep(course));
    if (!grid)
        return grid.error();
    course.outputs.resize(model.model().compartments.size() + model.model().observables.size());
    std::set<double> spans;
    for (std::size_t column = 0; column < course.outputs.size(); ++column)
        spans.insert(course.outputs[column].span = spanOf(course, column));
    // One run serves every length of interval. In order of time, a run that fails keeps what it reached.
    std::vector<Reading> readings;
    for (const double span : spans)
        for (const double time : grid->times())
            if (time + span <= course.horizon * (1 + 1e-12))
                readings.push_back({time, time + span});
    std::ranges::stable_sort(readings, {}, &Reading::to);
    Result<Trajectory> run = simulate(model, course.values, Schedule(readings), project.solver, stop);
    if (!run)
        return run.error();
    for (std::size_t column = 0; column < course.outputs.size(); ++column)
        fillOutput(course, column, readings, *run);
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
    const double days = course.outputs[column].span * daysIn(model.timeUnit);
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
        const auto x = [&](const Sample& sample) {
            return course.axis().toAxis(data.dated ? course.timeline.toModel(sample.time) : sample.time);
        };
        const Ink ink = project.matches.size() > 1 ? project.inkOf(model, column) : plainInk;
        Figure::Curve usual{Tr::tr("Data: %1").arg(displayName(data)), Style::Points, ink, {}, {}, {}};
        Figure::Curve uneven{Tr::tr("Shorter or longer interval"), Style::OpenPoints, ink, {}, {}, {}};
        Figure::Curve unused{"", Style::Points, ink, {}, {}, {}, true};
        const double span = data.usualSpan();
        const bool counts = data.measure == Series::Measure::Count || course.model.isCount(column);
        for (const Sample& sample : data.samples)
            (counts && std::abs(sample.to - sample.from - span) > 0.1 * span ? uneven : usual)
                .add(x(sample), sample.value);
        if (const Result<Series> all =
                project.dataset(project.matches[i].dataset)->select(data.name, project.matches[i].smoothing))
            for (const Sample& sample : all->samples)
                if (!std::ranges::binary_search(data.samples, sample.time, {}, &Sample::time))
                    unused.add(x(sample), sample.value);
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
