#include "core/study/study.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/pages/pages.h"

namespace episiam {
namespace {

/// A published study's table and figures. They come from the library's model, whatever the sliders say.
class StudyPage : public TaskPage {
public:
    StudyPage(Document& document, LiveResults& results)
        : TaskPage("studyPage", Tr::later("Study"), document, results, 0.7) {
        form_->hide();
        connect(&document, &Document::replaced, this, [this] { shown_.clear(); });
        followDocument([this](Document::Changes /*changes*/) {
            const std::string name = document_.project().study;
            if (name.empty() || std::exchange(shown_, name) == name)
                return;
            setHint(Tr::later("Recomputing the study…"));
            job_.run(
                [name](const BackgroundJob::Context& context) { return runStudy(name, context.execution()); },
                [this](const Result<StudyResult>& result) {
                    result ? present([result] { return describeStudy(*result); }, std::nullopt)
                           : presentError(result.error());
                });
        });
    }

    [[nodiscard]] bool isWanted() const override { return !document_.project().study.empty(); }

private:
    std::string shown_;
};

} // namespace

Page* makeStudyPage(Document& document, LiveResults& results) { return new StudyPage(document, results); }

} // namespace episiam
