#pragma once

#include "core/report/findings.h"
#include "widgets/figure/picture.h"
#include "widgets/workbench/plot/plot_panel.h"

#include <QWidget>

class QHBoxLayout;

namespace episiam {

class FindingsView;
class Form;

/// One way of working on the document, under the main plot.
class Page : public QWidget, public PlotOverlay {
    Q_OBJECT

public:
    /// `share` is how much of the height it would like.
    Page(const char* name, Phrase title, Document& document, LiveResults& results, double share = 0.5);

    [[nodiscard]] QString title() const { return title_(); }
    [[nodiscard]] virtual double share() const { return share_; }

    /// Whether the project has any use for the page.
    [[nodiscard]] virtual bool isWanted() const { return true; }

    /// What the page has found so far, for a report.
    [[nodiscard]] virtual Findings findings() const { return {}; }
    [[nodiscard]] virtual std::vector<Picture> pictures() const;

signals:
    /// The main plot should ask decorate() again.
    void overlayChanged();
    void shareChanged();
    /// The user wants to work on this project in place of the open one.
    void openRequested(const episiam::Project& project);

protected:
    void setShare(double share);
    /// Calls `update` after each change of the document, but puts that off while the page is hidden.
    void followDocument(std::function<void(Document::Changes)> update);
    void showEvent(QShowEvent* event) override;

    Document& document_;
    LiveResults& results_;

private:
    Phrase title_;
    double share_;
    std::function<void(Document::Changes)> update_;
    std::optional<Document::Changes> missed_ = Document::Changes{true, true, true};
};

/// A page with its controls on the left, and on the right its buttons, its progress and its findings.
class TaskPage : public Page {
    Q_OBJECT

public:
    TaskPage(const char* name, Phrase title, Document& document, LiveResults& results, double share = 0.55);

    [[nodiscard]] Findings findings() const override;

protected:
    using Report = std::function<Findings()>;

    /// Runs a task on the present project, off the window's thread, and shows its findings or its error.
    /// `task` takes a Subject and an Execution. `take` is then given a pointer to the answer, or null.
    template <class Task, class Take>
    void perform(Task task, Take take) {
        const std::optional<tasks::Subject> subject = subjectOrComplain();
        if (!subject)
            return;
        job_.run([subject, task](
                     const BackgroundJob::Context& context) { return task(*subject, context.execution()); },
                 [this, basis = subject->project, take]<class Value>(Result<Value> result) {
                     if (!result) {
                         presentError(result.error());
                         return take(std::shared_ptr<const Value>());
                     }
                     const auto answer = std::make_shared<const Value>(*std::move(result));
                     present([answer] { return answer->findings(); }, basis);
                     take(answer);
                 });
    }
    template <class Task>
    void perform(Task task) {
        perform(std::move(task), [](const auto& /*answer*/) {});
    }

    /// Shows results, which are marked as out of date once the project would give others.
    void present(Report report, const std::optional<Project>& basis);
    void presentError(const Message& error);
    /// Forgets the results, and says what to do to get some.
    void setHint(Phrase hint);
    /// The project with its compiled model; or nothing, after saying why.
    std::optional<tasks::Subject> subjectOrComplain();

    Form* form_;
    QHBoxLayout* columns_;
    QHBoxLayout* buttons_;
    BackgroundJob job_;

private:
    FindingsView* view_;
    QLabel* stale_;
    std::optional<Project> basis_;
    Phrase hint_;
    bool hasResults_ = false;
};

} // namespace episiam
