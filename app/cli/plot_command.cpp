#include "app/cli/commands.h"
#include "app/cli/job.h"
#include "core/tasks/time_course.h"
#include "widgets/figure/diagram.h"

namespace episiam::cli {
namespace {

PageSetup pageSetup(const Arguments& arguments) {
    PageSetup setup;
    setup.widthMm = arguments.number("width").value_or(setup.widthMm);
    setup.heightMm = arguments.number("height").value_or(setup.heightMm);
    setup.dotsPerInch = static_cast<int>(arguments.count("dpi", 300, 30, 2400));
    setup.greyscale = arguments.has("greyscale");
    return setup;
}

void runPlot(const Arguments& arguments) {
    arguments.require("output");
    Job job(arguments);
    Project& project = job.project;
    if (arguments.has("diagram"))
        return must(savePicture(diagramPicture(project), pageSetup(arguments), arguments.text("output")));
    job.readData(arguments, "data-to");
    if (!project.matches.empty())
        static_cast<void>(job.comparison());
    if (arguments.has("to"))
        project.horizon = job.time(arguments, "to");
    if (arguments.has("show"))
        project.shown = arguments.list("show");
    for (const std::string& name : arguments.list("show"))
        Arguments::within("show", job.model.outputNamed(name));
    project.logScale = project.logScale || arguments.has("log");

    const TimeCourse course = job.need(runTimeCourse(project, job.model));
    job.report(course.report);
    must(savePicture(Picture::of(timeCourseFigure(project, course)), pageSetup(arguments),
                     arguments.text("output")));
}

} // namespace

Command plotCommand() {
    const Options own{
        {{"o", "output"}, "FILE", Tr::tr("The .png, .svg or .pdf file to write.")},
        {{"to"}, "T", Tr::tr("The last time or date (the model's own end).")},
        {{"show"}, "A,B", Tr::tr("The compartments and observables to draw.")},
        {{"diagram"}, "", Tr::tr("Draw the boxes and arrows instead.")},
        {{"log"}, "", Tr::tr("Use a logarithmic scale.")},
        {{"width"}, "MM", Tr::tr("The width in millimetres (170).")},
        {{"height"}, "MM", Tr::tr("The height in millimetres (105).")},
        {{"dpi"}, "N", Tr::tr("The resolution of a PNG (300).")},
        {{"greyscale"}, "", Tr::tr("Tell lines apart by dashes, not colours.")},
        {{"data-to"}, "X", Tr::tr("The last date or time of the data to use.")},
    };
    return {"plot", "MODEL", Tr::tr("Draw a model's curves, with data if you give any."),
            own + dataOptions() + modelOptions(), runPlot};
}

} // namespace episiam::cli
