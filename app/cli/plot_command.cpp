#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/report/figure_edits.h"
#include "core/report/findings_json.h"
#include "core/tasks/analysing.h"
#include "core/tasks/time_course.h"
#include "widgets/figure/diagram.h"

namespace episiam::cli {
namespace {

using tasks::PortraitKind;

/// The two names that an option gives for the axes, across and up.
std::pair<std::string, std::string> axisNames(const QString& option, const std::vector<std::string>& names) {
    if (names.size() != 2)
        throw Failure(message("two-names", "Give two names, as A,B.").in("--" + option.toStdString()));
    return {names[0], names[1]};
}

std::vector<std::string> compartmentsIn(const Job& job, const Arguments& arguments, const QString& option) {
    std::vector<std::string> names = arguments.list(option);
    for (const std::string& name : names)
        Arguments::within(option, compartmentNamed(job.model.model(), name));
    return names;
}

std::string onlyName(const QString& option, const std::vector<std::string>& names) {
    if (names.size() != 1)
        throw Failure(message("one-name", "Give one name.").in("--" + option.toStdString()));
    return names[0];
}

/// Takes its axes into the project. Nothing, if the curves through time are wanted.
std::optional<PortraitKind> readPortrait(Job& job, const Arguments& arguments) {
    PortraitAxes& axes = job.project.axes;
    if (arguments.has("bifurcation")) {
        axes.acrossParameter = onlyName("bifurcation", job.quantitiesIn(arguments, "bifurcation"));
        if (arguments.has("show"))
            axes.branchHeight = onlyName("show", compartmentsIn(job, arguments, "show"));
        return PortraitKind::Bifurcation;
    }
    if (arguments.has("phase")) {
        std::vector<std::string> names = compartmentsIn(job, arguments, "phase");
        // One compartment gives its phase line.
        if (names.size() == 1)
            names.push_back(names[0]);
        std::tie(axes.acrossCompartment, axes.upCompartment) = axisNames("phase", names);
        return PortraitKind::Phase;
    }
    if (arguments.has("r0-map")) {
        std::tie(axes.acrossParameter, axes.upParameter) =
            axisNames("r0-map", job.quantitiesIn(arguments, "r0-map"));
        return PortraitKind::ReproductionMap;
    }
    return arguments.has("rt") ? std::optional(PortraitKind::Effective) : std::nullopt;
}

Figure curvesFigure(Job& job, const Arguments& arguments) {
    job.reportData();
    if (arguments.has("show"))
        job.project.shown = job.outputsIn(arguments, "show");
    const TimeCourse course = job.need(runTimeCourse(job.project, job.model));
    job.report(course.report);
    return timeCourseFigure(job.project, course);
}

Figure figureOf(Job& job, const Arguments& arguments) {
    const std::optional<PortraitKind> kind = readPortrait(job, arguments);
    if (kind != PortraitKind::Bifurcation && kind != PortraitKind::ReproductionMap) {
        job.readData(arguments, "data-to");
        job.readEndAndStep(arguments);
    }
    Figure figure = kind ? job.need(tasks::runPortrait(job, *kind)).figure() : curvesFigure(job, arguments);
    figure = withSavedEdits(keyed(std::move(figure), {}), job.project.figures);
    if (arguments.has("log")) {
        if (kind && kind != PortraitKind::Effective)
            throw Failure(message("log-needs-time", "Only a plot through time can have a logarithmic scale.")
                              .in("--log"));
        figure.y.logarithmic = true;
        if (figure.y.low.value_or(1) <= 0 || figure.y.high.value_or(1) <= 0)
            warn(Tr::tr(
                "The saved range reaches zero, which a logarithmic scale cannot. That end is not used."));
    }
    for (const auto& [option, words] :
         {std::pair("title", &figure.title), std::pair("x-label", &figure.x.title),
          std::pair("y-label", &figure.y.title)})
        if (arguments.has(option))
            *words = arguments.text(option);
    return figure;
}

QJsonObject diagramToJson(const Model& model) {
    const auto end = [](const std::string& name) { return name.empty() ? QJsonValue() : qs(name); };
    QJsonArray flows;
    for (const Flow& flow : model.flows)
        flows.append(QJsonObject{{"name", qs(flow.name)},
                                 {"from", end(flow.from)},
                                 {"to", end(flow.to)},
                                 {"rate", qs(toText(flow.formula))}});
    return {{"compartments", toJson(namesOf(model.compartments))}, {"flows", flows}};
}

/// A project that opens on a result, as those of a study's figures do, may be taken to plot that result.
Messages warningsOfOtherFigure(const Project& project) {
    const std::map<std::string, const char*> commands{
        {"analysisPage", "plot --phase, --bifurcation, --r0-map, --rt"},
        {"uncertaintyPage", "sample, prcc, back"},
        {"forecastPage", "forecast, logistic"},
        {"scenariosPage", "scenarios"},
        {"policyPage", "control"}};
    const auto workspace = project.view.find("workspace");
    if (workspace == project.view.end() || !commands.contains(workspace->second))
        return {};
    return {
        message(
            "other-figure",
            "This is the model through time, and not the figure that the project opens on. For that, see: %1.")
            .with(commands.at(workspace->second))};
}

void runPlot(const Arguments& arguments) {
    if (!arguments.has("json"))
        arguments.require("output");
    constexpr std::array kinds{"diagram", "bifurcation", "phase", "r0-map", "rt"};
    if (std::ranges::count_if(kinds, [&](const char* kind) { return arguments.has(kind); }) > 1)
        throw Failure(message("several-plots",
                              "Give only one of --diagram, --bifurcation, --phase, --r0-map and --rt."));
    if (arguments.has("diagram") &&
        (arguments.has("title") || arguments.has("x-label") || arguments.has("y-label")))
        throw Failure(message("diagram-has-no-labels", "A diagram has no title or axes.").in("--diagram"));
    Job job(arguments);
    if (std::ranges::none_of(kinds, [&](const char* kind) { return arguments.has(kind); }))
        job.report(warningsOfOtherFigure(job.project));
    const std::optional<Figure> figure =
        arguments.has("diagram") ? std::nullopt : std::optional(figureOf(job, arguments));
    if (arguments.has("output"))
        must(savePicture(figure ? Picture::of(*figure) : diagramPicture(job.project), pageSetupOf(arguments),
                         arguments.text("output")));
    if (arguments.has("json"))
        print(toJsonText(figure ? figureToJson(*figure) : diagramToJson(job.model.model())));
}

} // namespace

Command plotCommand() {
    const Options own{
        {{"o", "output"}, "FILE", Tr::tr("The .png, .svg or .pdf file to write.")},
        endOption(),
        {{"show"}, "A,B", Tr::tr("The compartments and observables to draw.")},
        {{"diagram"}, "", Tr::tr("Draw the boxes and arrows instead.")},
        {{"bifurcation"},
         "NAME",
         Tr::tr("Draw the equilibria against this parameter. --show picks a compartment.")},
        {{"phase"}, "A,B", Tr::tr("Draw the phase plane of two compartments, or the phase line of one.")},
        {{"r0-map"}, "A,B", Tr::tr("Draw R₀ over the ranges of two parameters.")},
        {{"rt"}, "", Tr::tr("Draw the model's Rₜ through time.")},
        {{"title"}, "TEXT", Tr::tr("The figure's title.")},
        {{"x-label"}, "TEXT", Tr::tr("The label of the horizontal axis.")},
        {{"y-label"}, "TEXT", Tr::tr("The label of the vertical axis.")},
        {{"log"}, "", Tr::tr("Use a logarithmic scale.")},
        {{"json"}, "", Tr::tr("Print the figure's numbers as JSON. No file is then needed.")},
        dataEndOption(),
    };
    return {"plot", "MODEL", Tr::tr("Draw a model's curves, with data if you give any."),
            own + pageOptions() + dataOptions() + modelOptions(), runPlot};
}

} // namespace episiam::cli
