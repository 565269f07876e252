#include "core/report/time_course.h"

#include "core/base/number.h"
#include "core/data/series_axis.h"
#include "core/formats/json.h"
#include "core/report/detail/matched_data.h"
#include "core/report/figure_edits.h"
#include "core/text/display.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using detail::calendarCadenceOf;
using detail::matchOf;
using Style = Figure::Curve::Style;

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

QString outputTitle(const TimeCourse& course, std::size_t column) {
    const Model& model = course.model.model();
    const Definition& item = model.output(column);
    QString name = displayName(item);
    if (column < model.compartments.size() && !item.label.empty())
        name = displaySymbol(item.name) + ": " + name;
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
    axis.quantity = drawingKey("time", {}, spelling(course.timeline.unit));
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
    const Match* match = matchOf(course, column);
    const std::string interval = output.span > 0 ? formatNumber(output.span, 6) : "";
    curve.key = drawingKey("output", {course.model.model().output(column).name},
                           match != nullptr && match->data.perDay ? interval + "-mean" : interval);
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
        const DataMatch& match = project.matches[i];
        usual.key = drawingKey(
            "data", {}, match.dataset + '/' + match.series + '/' + keyword(match.smoothing).toStdString());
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
    figure.key = mainPlotKey;
    for (const Figure::Curve& curve : figure.curves)
        if (!curve.key.empty())
            figure.y.quantity += '/' + curve.key;
    return figure;
}

} // namespace episiam
