#include "core/study/recipe.h"

#include "core/model/edit.h"
#include "core/model/printer.h"
#include "core/project/library.h"
#include "core/tasks/analysing.h"
#include "core/tasks/curves.h"
#include "core/tasks/fitting.h"
#include "core/tasks/time_course.h"
#include "core/text/display.h"

namespace episiam {
namespace {

Analysis::Invasion invasionOf(const Workpiece& work) {
    const Analysis analysis = required(tasks::runAnalysis(work.subject(), work.execution)).analysis;
    if (!analysis.invasion)
        throw RecipeStopped(analysis.notes.at(0));
    return *analysis.invasion;
}

} // namespace

Workpiece::Workpiece(const std::string& libraryName, const Execution& shared)
    : project(required(libraryProject(libraryName))),
      model(required(CompiledModel::fromText(project.modelText))), execution{
                                                                       shared.stop, {}, shared.threads} {}

Workpiece& Workpiece::rewrite(const std::string& modelText) {
    if (execution.stopped())
        throw RecipeStopped(cancelled());
    model = required(CompiledModel::fromText(modelText));
    project.modelText = modelText;
    return *this;
}

Workpiece& Workpiece::set(const Settings& values) {
    return rewrite(withValues(project.modelText, model.model(), values));
}

Workpiece& Workpiece::during(const char* firstDay, const char* lastDay) {
    Model moved = model.model();
    moved.start = required(Date::parse(firstDay));
    moved.end = Stated<Moment>{required(Date::parse(lastDay)), {}};
    project.period = {dayNumber(firstDay), dayNumber(lastDay)};
    return rewrite(toText(moved));
}

Workpiece& Workpiece::vary(const char* parameter, const std::vector<double>& times) {
    for (const double time : times) {
        const ChangePoint point = required(withChangePoint(project.modelText, parameter, time));
        tasks::adopt(project, point);
        rewrite(point.text);
    }
    return *this;
}

double Workpiece::endemic(const char* compartment) const {
    const Equilibria equilibria = required(tasks::runAnalysis(subject(), execution)).analysis.equilibria;
    return !equilibria.found.empty() && equilibria.found.back().endemic
               ? equilibria.found.back().state[required(model.outputNamed(compartment))]
               : std::nan("");
}

std::vector<double> Workpiece::predicted() const {
    return required(tasks::predictData(subject(), execution));
}

double Workpiece::r0() const { return invasionOf(*this).reproduction.r0; }

double Workpiece::rAtStart() const { return invasionOf(*this).atStart; }

TimeCourse Workpiece::course() const { return required(runTimeCourse(project, model, {}, execution.stop)); }

Fit Workpiece::fit() {
    Fit result = required(tasks::runFit(subject(), execution)).fit;
    set(result.settings());
    return result;
}

std::function<Figure()> Workpiece::figure(std::function<QString()> title) const {
    return [shown = project, run = course(), title = std::move(title)] {
        Figure figure = timeCourseFigure(shown, run);
        figure.title = title();
        return figure;
    };
}

void Section::compare(const char* symbol, Phrase name, double published, double computed, double tolerance,
                      Phrase note) const {
    add(symbol, name, computed, note);
    result_.rows.back().published = published;
    result_.rows.back().tolerance = tolerance;
}

void Section::add(const char* symbol, Phrase name, double computed, Phrase note) const {
    const auto quantity = [heading = heading_, text = std::string(symbol), name] {
        return (heading ? heading() + ": " : QString()) + (name().isEmpty() ? displaySymbol(text) : name());
    };
    result_.rows.push_back({id_ + '/' + symbol, quantity, {}, computed, 0, note});
}

void Section::explain(bool borneOut, std::function<QString()> reason) const {
    StudyRow& row = result_.rows.back();
    if (row.verdict() == StudyRow::Verdict::Reproduced)
        return;
    if (borneOut)
        row.reason = std::move(reason);
    else if (row.verdict() == StudyRow::Verdict::Differs)
        row.reason = Tr::later("The cause is not known.");
}

double dayNumber(const char* isoDate) { return required(Date::parse(isoDate)).day; }

} // namespace episiam
