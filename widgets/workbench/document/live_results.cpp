#include "widgets/workbench/document/live_results.h"

#include "core/model/review.h"
#include "core/tasks/overview.h"
#include "core/tasks/time_course.h"

namespace episiam {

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
    context.post([this, summary = std::make_shared<RunSummary>(
                            tasks::summarizeRun(project, *course, {context.stop}))] {
        summary_ = summary;
        emit summaryChanged();
    });
    auto found = std::make_shared<Equilibria>(tasks::equilibriaOfRun(*course, {context.stop}));
    context.post([this, found = context.stop.stop_requested() ? nullptr : found] {
        equilibria_ = found;
        emit summaryChanged();
    });
}

void LiveResults::refreshLooks() {
    if (run_ && run_->project.solvesLike(document_.project())) {
        run_->project = document_.project();
    } else if (run_) {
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
