#include "core/report/analysis_output.h"
#include "core/tasks/portraits.h"
#include "widgets/workbench/controls/form.h"
#include "widgets/workbench/pages/pages.h"

namespace episiam {
namespace {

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
        connect(form_, &Form::edited, this, &AnalysisPage::compute);
        followDocument([this](Document::Changes changes) {
            if (changes.structure)
                chooseAxes();
            if (changes.run)
                compute();
        });
    }

private:
    enum class Topic : std::uint8_t { Invasion, Equilibria, Effective, Bifurcation, Phase, Map };

    void chooseAxes() {
        form_->refresh();
        if (upParameter_->key() == acrossParameter_->key() && upParameter_->count() > 1)
            upParameter_->setCurrentIndex(acrossParameter_->currentIndex() == 0 ? 1 : 0);
        const std::vector<std::size_t> infected = infectedCompartments(document_.model());
        if (upCompartment_->key() == acrossCompartment_->key() && upCompartment_->count() > 1)
            upCompartment_->setCurrentIndex(infected.empty() ? 1 : static_cast<int>(infected.back()));
    }

    void compute() {
        const auto topic = static_cast<Topic>(topic_->currentIndex());
        form_->showRow(acrossParameter_, topic == Topic::Bifurcation || topic == Topic::Map);
        form_->showRow(upParameter_, topic == Topic::Map);
        form_->showRow(height_, topic == Topic::Bifurcation);
        form_->showRow(acrossCompartment_, topic == Topic::Phase);
        form_->showRow(upCompartment_, topic == Topic::Phase);
        const std::string across = (topic == Topic::Phase ? acrossCompartment_ : acrossParameter_)->name();
        const std::string up =
            (topic == Topic::Phase ? upCompartment_ : (topic == Topic::Map ? upParameter_ : height_))->name();
        perform([=](const Project& project, const CompiledModel& model,
                    const BackgroundJob::Context& context) -> Result<Report> {
            switch (topic) {
            case Topic::Effective: return shown(reproductionCurve(project, model, context.stop));
            case Topic::Bifurcation: return shown(bifurcationDiagram(model, across, up, context.stop));
            case Topic::Phase: return shown(phasePortrait(project, model, across, up, context.stop));
            case Topic::Map: return shown(reproductionMap(model, across, up, context.stop));
            default: break;
            }
            const Result<Analysis> analysis = analyze(model, context.stop);
            if (!analysis)
                return analysis.error();
            return Report([=] {
                return topic == Topic::Invasion ? describeInvasion(*analysis) : describeEquilibria(*analysis);
            });
        });
    }

    static Result<Report> shown(const Result<Portrait>& portrait) {
        if (!portrait)
            return portrait.error();
        return Report([draw = *portrait] { return Findings{.figures = {draw()}}; });
    }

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
