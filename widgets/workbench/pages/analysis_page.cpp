#include "core/tasks/analysing.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/pages/pages.h"

namespace episiam {
namespace {

/// One half of an analysis, as a topic shows it.
struct AnalysisPart {
    tasks::AnalysisResult result;
    Findings (tasks::AnalysisResult::*part)() const;

    [[nodiscard]] Findings findings() const { return (result.*part)(); }
};

class AnalysisPage : public TaskPage {
public:
    AnalysisPage(Document& document, LiveResults& results)
        : TaskPage("analysisPage", Tr::later("Analyse"), document, results, 0.62) {
        topic_ = form_->addChoice("topic", Tr::later("Show"), [] {
            return Choice::numbered({Tr::tr("R₀ and its working"), Tr::tr("Equilibria"),
                                     Tr::tr("Rₜ through time"), Tr::tr("Bifurcation diagram"),
                                     Tr::tr("Phase plane or line"), Tr::tr("R₀ over two parameters")});
        });
        const auto parameters = [this] { return Choice::named(namesOf(document_.model().parameters)); };
        const auto compartments = [this] { return Choice::named(namesOf(document_.model().compartments)); };
        acrossParameter_ = form_->addChoice("acrossParameter", Tr::later("Across"), parameters);
        upParameter_ = form_->addChoice("upParameter", Tr::later("Up"), parameters);
        height_ = form_->addChoice("branchHeight", Tr::later("Up"), [=] {
            Choice::Items items = compartments();
            items.insert(items.begin(), {"", Tr::tr("All infected")});
            return items;
        });
        acrossCompartment_ = form_->addChoice("acrossCompartment", Tr::later("Across"), compartments);
        upCompartment_ = form_->addChoice("upCompartment", Tr::later("Up"), compartments);
        axes_ = {{acrossParameter_, &PortraitAxes::acrossParameter},
                 {upParameter_, &PortraitAxes::upParameter},
                 {height_, &PortraitAxes::branchHeight},
                 {acrossCompartment_, &PortraitAxes::acrossCompartment},
                 {upCompartment_, &PortraitAxes::upCompartment}};
        for (const auto& axis : axes_)
            connect(axis.first, &Choice::activated, this, &AnalysisPage::storeAxes);
        connect(topic_, &Choice::activated, this, &AnalysisPage::compute);
        followDocument([this](Document::Changes changes) {
            const bool otherAxes = document_.project().axes != computedFor_;
            if (changes.structure || otherAxes)
                showAxes();
            if (changes.run || otherAxes)
                compute();
        });
    }

private:
    enum class Topic : std::uint8_t { Invasion, Equilibria, Effective, Bifurcation, Phase, Map };

    void showAxes() {
        form_->refresh();
        const PortraitAxes axes = tasks::portraitAxes(document_.project(), document_.model());
        for (const auto& [choice, name] : axes_)
            choice->setKey(qs(axes.*name));
    }

    void storeAxes() {
        document_.edit(Tr::later("change of view"), [this](Project& project) {
            for (const auto& [choice, name] : axes_)
                project.axes.*name = choice->name();
        });
    }

    void compute() {
        const auto topic = static_cast<Topic>(topic_->currentIndex());
        form_->showRow(acrossParameter_, topic == Topic::Bifurcation || topic == Topic::Map);
        form_->showRow(upParameter_, topic == Topic::Map);
        form_->showRow(height_, topic == Topic::Bifurcation);
        form_->showRow(acrossCompartment_, topic == Topic::Phase);
        form_->showRow(upCompartment_, topic == Topic::Phase);
        computedFor_ = document_.project().axes;
        switch (topic) {
        case Topic::Invasion: return analyse(&tasks::AnalysisResult::invasion);
        case Topic::Equilibria: return analyse(&tasks::AnalysisResult::equilibria);
        case Topic::Effective: return portray(tasks::PortraitKind::Effective);
        case Topic::Bifurcation: return portray(tasks::PortraitKind::Bifurcation);
        case Topic::Phase: return portray(tasks::PortraitKind::Phase);
        case Topic::Map: return portray(tasks::PortraitKind::ReproductionMap);
        }
    }

    void analyse(Findings (tasks::AnalysisResult::*part)() const) {
        perform([part](const tasks::Subject& subject, const Execution& execution) -> Result<AnalysisPart> {
            Result<tasks::AnalysisResult> result = tasks::runAnalysis(subject, execution);
            if (!result)
                return result.error();
            return AnalysisPart{std::move(*result), part};
        });
    }

    void portray(tasks::PortraitKind kind) {
        perform([kind](const tasks::Subject& subject, const Execution& execution) {
            return tasks::runPortrait(subject, kind, execution);
        });
    }

    std::vector<std::pair<Choice*, std::string PortraitAxes::*>> axes_;
    PortraitAxes computedFor_;
    Choice* topic_;
    Choice* acrossParameter_;
    Choice* upParameter_;
    Choice* height_;
    Choice* acrossCompartment_;
    Choice* upCompartment_;
};

} // namespace

Page* makeAnalysisPage(Document& document, LiveResults& results) {
    return new AnalysisPage(document, results);
}

} // namespace episiam
