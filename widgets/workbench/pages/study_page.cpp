#include "core/study/study.h"
#include "widgets/workbench/controls/job_bar.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/plot/findings_view.h"

#include <QBoxLayout>

namespace episiam {
namespace {

/// A published study's table and figures. They come from the library's model, whatever the sliders say.
class StudyPage : public Page {
public:
    StudyPage(Document& document, LiveResults& results)
        : Page("studyPage", Tr::later("Study"), document, results), view_(new FindingsView(document)),
          job_(this) {
        auto* column = new QVBoxLayout(this);
        column->addWidget(new JobBar(job_));
        column->addWidget(view_);
        connect(&document, &Document::replaced, this, [this] { shown_.clear(); });
        followDocument([this](Document::Changes /*changes*/) {
            const std::string name = document_.project().study;
            if (name.empty() || std::exchange(shown_, name) == name)
                return;
            view_->presentHint(Tr::later("Recomputing the study…"));
            job_.run(
                [name](const BackgroundJob::Context& context) { return runStudy(name, context.execution()); },
                [this](const Result<StudyResult>& result) {
                    result ? view_->present([result] { return describeStudy(*result); })
                           : view_->presentError(result.error());
                });
        });
    }

    [[nodiscard]] bool isWanted() const override { return !document_.project().study.empty(); }

    [[nodiscard]] Findings findings() const override { return view_->findings(); }

private:
    FindingsView* view_;
    BackgroundJob job_;
    std::string shown_;
};

} // namespace

Page* makeStudyPage(Document& document, LiveResults& results) { return new StudyPage(document, results); }

} // namespace episiam
