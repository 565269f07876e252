#pragma once

#include "core/report/readouts.h"
#include "widgets/workbench/controls/background_job.h"
#include "widgets/workbench/document/document.h"

#include <memory>

namespace episiam {

/// What is always on show, computed again off the window's thread whenever the document changes.
/// While the model has errors, the last good results stay.
class LiveResults : public QObject {
    Q_OBJECT

public:
    struct Run {
        Project project; ///< As it was when solved, but for what has no bearing on the curves.
        TimeCourse course;
        Messages cautions; ///< See reviewModel().
    };

    explicit LiveResults(Document& document);

    /// Each is null until it is first known.
    [[nodiscard]] const Run* run() const { return run_.get(); }
    [[nodiscard]] const RunSummary* summary() const { return summary_.get(); }
    [[nodiscard]] const Equilibria* equilibria() const { return equilibria_.get(); }
    /// Why the curves are not those of the present model, if they are not.
    [[nodiscard]] const std::optional<Message>& fault() const { return fault_; }
    BackgroundJob& job() { return job_; }

    /// The moment that the plot, the readouts and the diagram all look at, in the model's time.
    [[nodiscard]] std::optional<double> cursor() const { return cursor_; }
    void setCursor(std::optional<double> time);
    /// The main plot's time axis: the one on show, or else the model's own.
    [[nodiscard]] Timeline axis() const;

signals:
    void runChanged();
    void summaryChanged();
    void cursorMoved();

private:
    void follow(Document::Changes changes);
    void compute(const BackgroundJob::Context& context, const Project& project, const CompiledModel& model);
    void refreshLooks();
    void fail(const Message& cause);

    Document& document_;
    std::shared_ptr<Run> run_;
    std::shared_ptr<const RunSummary> summary_;
    std::shared_ptr<const Equilibria> equilibria_;
    std::optional<Message> fault_;
    std::optional<double> cursor_;
    BackgroundJob job_;
};

} // namespace episiam
