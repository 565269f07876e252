#include "core/study/detail/panels.h"

#include "core/tasks/scenarios.h"

#include <memory>

namespace episiam::detail {

namespace {

void drawDataPlainly(Figure& figure) {
    for (Figure::Curve& curve : figure.curves)
        if (curve.style == Figure::Curve::Style::Points || curve.style == Figure::Curve::Style::OpenPoints)
            curve.ink = plainInk;
}

} // namespace

Project openingOn(Project project, const char* workspace, const char* topic) {
    project.view = {{"workspace", workspace}};
    if (topic != nullptr)
        project.view[workspace] = topic;
    return project;
}

PanelSource curvesPanel(Workpiece work, std::vector<std::string> outputs, Words title) {
    const std::size_t first = required(work.model.outputNamed(outputs.at(0)));
    work.project.shown = std::move(outputs);
    const auto course = std::make_shared<const TimeCourse>(work.course());
    if (!title)
        title = [course, first] { return outputTitle(*course, first); };
    const Project project = openingOn(work.project, "explorePage");
    return taskPanel(
        project,
        [project, course] {
            Figure figure = timeCourseFigure(project, *course);
            // Beside its one curve, the data is easier to tell apart in the colour of text.
            if (project.shown->size() == 1)
                drawDataPlainly(figure);
            return figure;
        },
        std::move(title));
}

PanelSource familyPanel(Workpiece present, Words presentName, const std::vector<Variant>& pinned,
                        const std::string& output, Words title) {
    std::vector<Words> names;
    for (const Variant& variant : pinned) {
        present.project.scenarios.push_back({variant.name().toStdString(), variant.modelText});
        names.push_back(variant.name);
    }
    names.push_back(std::move(presentName));
    present.project.scenarioOutput = output;
    present.project.shown = {output};
    const auto compared = std::make_shared<const tasks::ScenariosResult>(
        required(tasks::runScenarios(present.subject(), {names.back()().toStdString()}, present.execution)));
    const auto course = std::make_shared<const TimeCourse>(present.course());
    const std::size_t column = required(present.model.outputNamed(output));

    return [project = openingOn(present.project, "scenariosPage"), names, compared, course, column,
            title = std::move(title)] {
        Article::Panel panel{compared->figure(), project};
        for (std::size_t k = 0; k < names.size(); ++k) {
            panel.figure.curves.at(k).name = names[k]();
            if (k < project.scenarios.size())
                panel.project.scenarios[k].name = names[k]().toStdString();
        }
        panel.figure.title = title ? title() : outputTitle(*course, column);
        panel.figure.y.title = title ? outputTitle(*course, column) : QString();
        addData(panel.figure, project, *course);
        drawDataPlainly(panel.figure);
        return panel;
    };
}

PanelSource taskPanel(Project project, std::function<Figure()> figure, Words title) {
    return [project = std::move(project), figure = std::move(figure), title = std::move(title)] {
        Article::Panel panel{figure(), project};
        panel.figure.title = title();
        if (panel.figure.y.title == panel.figure.title)
            panel.figure.y.title.clear();
        for (Figure::Curve& curve : panel.figure.curves)
            if (curve.name == panel.figure.title)
                curve.name.clear();
        for (Figure::Guide& guide : panel.figure.guides)
            guide.handle = -1;
        return panel;
    };
}

PanelSource adjusted(PanelSource source, std::function<void(Figure&)> adjust) {
    return [source = std::move(source), adjust = std::move(adjust)] {
        Article::Panel panel = source();
        adjust(panel.figure);
        return panel;
    };
}

} // namespace episiam::detail
