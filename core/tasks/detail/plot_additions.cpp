#include "core/tasks/detail/plot_additions.h"

#include "core/report/detail/findings_store.h"
#include "core/text/language.h"

namespace episiam::tasks::detail {

PlotAdditions PlotAdditions::of(const Draw& draw, Project project, const TimeCourse& course) {
    const Model& model = course.model.model();
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < course.outputs.size(); ++column)
        if (project.shows(model, column) ||
            std::ranges::count(project.matches, model.output(column).name, &DataMatch::output) > 0)
            columns.push_back(column);

    PlotAdditions additions;
    const auto drawnWith = [&](std::vector<std::string> shown) {
        project.shown = std::move(shown);
        Figure figure{.x = timeAxis(course)};
        // An empty line stands for the model's own curves, to show what is done to them.
        figure.add({}, Figure::Curve::Style::Line, plainInk);
        draw(figure, project, course);
        additions.fadesCurves_ = figure.curves.front().faint;
        figure.curves.erase(figure.curves.begin());
        figure.guides.clear();
        return figure;
    };
    additions.common_ = drawnWith({});
    if (additions.common_.x.range != timeAxis(course).range)
        additions.reach_ = additions.common_.x.range->high;
    const auto isCommon = [&](const Figure::Curve& curve) {
        return std::ranges::any_of(additions.common_.curves, [&](const Figure::Curve& other) {
            return other.name == curve.name && other.style == curve.style && other.x == curve.x;
        });
    };
    for (const std::size_t column : columns) {
        Figure figure = drawnWith({model.output(column).name});
        std::erase_if(figure.curves, isCommon);
        if (!figure.curves.empty())
            additions.outputs_.push_back(
                {model.output(column).name, project.inkOf(model, column), std::move(figure)});
    }
    return additions;
}

PlotAdditions PlotAdditions::fromJson(const JsonFields& fields) {
    PlotAdditions additions;
    additions.common_ = episiam::detail::restoreFigure(fields.object("common"));
    additions.fadesCurves_ = fields.flag("fades_curves");
    additions.reach_ = fields.number("reach");
    for (const JsonFields& output : fields.objects("outputs"))
        additions.outputs_.push_back({output.text("name"), static_cast<Ink>(output.count("ink", 0)),
                                      episiam::detail::restoreFigure(output.object("figure"))});
    return additions;
}

QJsonObject PlotAdditions::json() const {
    QJsonArray outputs;
    for (const OfOutput& output : outputs_)
        outputs.append(QJsonObject{{"name", qs(output.name)},
                                   {"ink", static_cast<double>(output.ink)},
                                   {"figure", episiam::detail::storeFigure(output.figure)}});
    return {{"common", episiam::detail::storeFigure(common_)},
            {"fades_curves", fadesCurves_},
            {"reach", toJson(reach_)},
            {"outputs", outputs}};
}

void PlotAdditions::drawOn(Figure& plot, const Project& project, const Model& model) const {
    for (Figure::Curve& curve : plot.curves)
        curve.faint = curve.faint || (fadesCurves_ && curve.style == Figure::Curve::Style::Line);
    if (!common_.y.title.isEmpty())
        plot.y.title = common_.y.title;
    const std::vector<std::string> names = model.outputNames();
    QStringList inLegend;
    for (const OfOutput& output : outputs_) {
        const auto column = static_cast<std::size_t>(std::ranges::find(names, output.name) - names.begin());
        if (column == names.size() || !project.shows(model, column))
            continue;
        for (Figure::Curve curve : output.figure.curves) {
            if (curve.ink == output.ink)
                curve.ink = project.inkOf(model, column);
            if (inLegend.contains(curve.name))
                curve.name.clear();
            inLegend << curve.name;
            plot.curves.push_back(std::move(curve));
        }
    }
    plot.curves.insert(plot.curves.end(), common_.curves.begin(), common_.curves.end());
    if (plot.x.range && reach_)
        plot.x.range->high = std::max(plot.x.range->high, *reach_);
}

} // namespace episiam::tasks::detail
