#include "core/report/plot_guides.h"

#include "core/text/display.h"

#include <utility>

namespace episiam {

void addChangePoints(Figure& plot, const TimeCourse& course) {
    const std::vector<Change>& changes = course.model.model().changes;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const double time = course.values.changeTimes[i];
        if (!std::isfinite(time))
            continue;
        // A time that is a formula belongs to its slider.
        const Expr* formula = std::get_if<Expr>(&changes[i].when);
        const bool movable = formula == nullptr || constantValue(*formula);
        const Definition& first = changes[i].assignments[0];
        const std::string& level = first.formula.op == Op::Name ? first.formula.name : first.name;
        plot.guides.push_back(
            {true, course.axis().toAxis(time), displaySymbol(level), movable ? static_cast<int>(i) : -1});
    }
}

void addCutoff(Figure& plot, const Project& project, const TimeCourse& course, bool backtest) {
    if (!course.comparison)
        return;
    const Result<Series> series = project.seriesOf(project.matches[0], project.period);
    if (!series)
        return;
    const std::vector<Sample>& samples = series->samples;
    const std::size_t third = (samples.size() + 2) / 3 % samples.size();
    const double usual = backtest ? samples[third].to : samples.back().to;
    plot.guides.push_back(
        {true, course.placeOf(*series, project.forecast.cutoff.value_or(usual)), Tr::tr("Cut-off"), 0});
}

void addDataBand(Figure& plot, const Project& project, const TimeCourse& course) {
    if (!course.comparison)
        return;
    const double share = project.sampling.bandPercent / 100;
    QString name = Tr::tr("The data ±%1").arg(displayPercent(share));
    for (const Match& match : course.comparison->matches()) {
        if (!project.shows(course.model.model(), *course.model.outputNamed(match.output)))
            continue;
        Figure::Curve& band = plot.add(std::exchange(name, {}), Figure::Curve::Style::Band, plainInk);
        for (const Sample& sample : match.data.samples) {
            band.add(course.placeOf(match.data, sample.time), sample.value * (1 + share));
            band.base.push_back(sample.value * (1 - share));
        }
    }
}

void placeOnPlot(std::span<Figure::Curve> curves, const Series& series, const TimeCourse& course) {
    for (Figure::Curve& curve : curves)
        for (double& x : curve.x)
            x = course.placeOf(series, x);
}

} // namespace episiam
