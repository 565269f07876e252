#include "widgets/workbench/document/live_results.h"

#include "core/expr/evaluator.h"
#include "core/model/review.h"
#include "core/model/structure.h"
#include "core/tasks/time_course.h"

namespace episiam {
namespace {

QString namesInBrief(const Model& model, const std::vector<std::size_t>& compartments) {
    constexpr qsizetype mostNames = 12;
    QStringList names;
    for (const std::size_t i : compartments)
        names << qs(model.compartments[i].name);
    return names.mid(0, mostNames).join(", ") + (names.size() > mostNames ? ", …" : "");
}

LiveResults::Summary summarize(const Project& project, const TimeCourse& course,
                               const std::stop_token& stop) {
    const FlowField field(course.model);
    LiveResults::Summary summary{
        reproductionNumber(field, course.values),
        summarizeOutbreak(course.model, course.values, course.horizon, project.solver, stop),
        {},
        {},
        {}};
    // Rt costs a factorisation at each time, so a large model gets fewer.
    const std::vector<double>& all = course.outputs[0].times;
    for (std::size_t i = 0; i<all.size(); i += field.size()> 40 ? 16 : 2)
        summary.times.push_back(all[i]);
    if (!all.empty() && summary.times.back() != all.back())
        summary.times.push_back(all.back());
    summary.effective =
        effectiveReproduction(course.model, course.values, summary.times, project.solver, stop);
    if (const Result<Solution> solution =
            integrate(course.model, course.values, summary.times, project.solver, stop)) {
        summary.flows = Matrix(solution->states.rows(), course.model.model().flows.size());
        for (std::size_t row = 0; row < summary.flows.rows(); ++row)
            Evaluator<>(course.model.asSolved().rates(), solution->parametersAt(summary.times[row]))
                .run(summary.times[row], solution->states.row(row), summary.flows.row(row));
    }
    summary.strongestFlow = largestMagnitude(summary.flows.cells());
    if (summary.outbreak) {
        summary.infectedNames = namesInBrief(course.model.model(), summary.outbreak->infected);
        summary.hostNames = namesInBrief(course.model.model(), summary.outbreak->hosts);
    }
    summary.atStart = reproductionAtStart(course.model, course.values);
    summary.markWarnings = course.model.structure().warnings();
    return summary;
}

} // namespace

LiveResults::LiveResults(Document& document) : document_(document), job_(this) {
    connect(&document, &Document::changed, this, &LiveResults::follow);
    connect(&job_, &BackgroundJob::failed, this, &LiveResults::fail);
    connect(&document, &Document::replaced, this, [this] {
        job_.drop();
        run_.reset();
        summary_.reset();
        equilibria_.reset();
        fault_.reset();
        cursor_.reset();
        emit runChanged();
        emit summaryChanged();
    });
}

void LiveResults::follow(Document::Changes changes) {
    if (!changes.run) {
        refreshLooks();
    } else if (const std::optional<CompiledModel>& compiled = document_.compiled()) {
        job_.start([this, project = document_.project(), model = *compiled](const auto& context) {
            compute(context, project, model);
        });
    } else {
        job_.drop();
        if (document_.model().compartments.empty()) {
            run_.reset();
            summary_.reset();
            equilibria_.reset();
        }
        fail(document_.errors().front());
        emit summaryChanged();
    }
}

/// On the worker. The curves go first, since a drag waits for them.
void LiveResults::compute(const BackgroundJob::Context& context, const Project& project,
                          const CompiledModel& model) {
    const Result<TimeCourse> course = runTimeCourse(project, model, {}, context.stop);
    if (!course || (course->report.failure && course->outputs[0].times.size() < 2)) {
        context.post([this, cause = course ? *course->report.failure : course.error()] { fail(cause); });
        return;
    }
    context.post([this, run = std::make_shared<Run>(Run{project, *course, reviewModel(model)})] {
        run_ = run;
        fault_ = run->course.report.failure;
        refreshLooks();
    });
    context.post([this, summary = std::make_shared<Summary>(summarize(project, *course, context.stop))] {
        summary_ = summary;
        emit summaryChanged();
    });
    auto found = std::make_shared<Equilibria>(findEquilibria(FlowField(model), course->values, context.stop));
    context.post([this, found = context.stop.stop_requested() ? nullptr : found] {
        equilibria_ = found;
        emit summaryChanged();
    });
}

void LiveResults::refreshLooks() {
    if (run_) {
        run_->project.layout = document_.project().layout;
        run_->project.shown = document_.project().shown;
        run_->project.logScale = document_.project().logScale;
    }
    emit runChanged();
}

void LiveResults::fail(const Message& cause) {
    fault_ = cause;
    emit runChanged();
}

void LiveResults::setCursor(std::optional<double> time) {
    if (std::exchange(cursor_, time) != time)
        emit cursorMoved();
}

Timeline LiveResults::axis() const {
    return run_ ? run_->course.axis() : Timeline{document_.model().start, document_.model().timeUnit};
}

} // namespace episiam
