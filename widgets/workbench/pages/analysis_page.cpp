#include "core/tasks/analysing.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/pages/task_page.h"

#include <QBoxLayout>
#include <QLabel>

#include <array>

namespace episiam {
namespace {

/// One half of an analysis, as a topic shows it.
struct AnalysisPart {
    tasks::AnalysisResult result;
    Findings (tasks::AnalysisResult::*part)() const;

    [[nodiscard]] Findings findings() const { return (result.*part)(); }
    [[nodiscard]] QJsonObject json() const { return result.json(); }
};

class AnalysisPage : public TaskPage {
public:
    AnalysisPage(Document& document, LiveResults& results)
        : TaskPage("analysisPage", Tr::later("Analyse"), document, results, Arrangement::NoPlot) {
        topic_ = addChoice("topic", Tr::later("Show"), [] { return topicChoices(topics); });
        const auto parameters = [this] { return Choice::named(namesOf(document_.model().parameters)); };
        const auto compartments = [this] { return Choice::named(namesOf(document_.model().compartments)); };
        acrossParameter_ = addChoice("acrossParameter", Tr::later("Across"), parameters);
        upParameter_ = addChoice("upParameter", Tr::later("Up"), parameters);
        height_ = addChoice("branchHeight", Tr::later("Up"), [=] {
            Choice::Items items = compartments();
            items.insert(items.begin(), {"", Tr::tr("All infected")});
            return items;
        });
        acrossCompartment_ = addChoice("acrossCompartment", Tr::later("Across"), compartments);
        upCompartment_ = addChoice("upCompartment", Tr::later("Up"), compartments);
        axes_ = {{acrossParameter_, &PortraitAxes::acrossParameter},
                 {upParameter_, &PortraitAxes::upParameter},
                 {height_, &PortraitAxes::branchHeight},
                 {acrossCompartment_, &PortraitAxes::acrossCompartment},
                 {upCompartment_, &PortraitAxes::upCompartment}};
        for (const auto& axis : axes_)
            connect(axis.first, &Choice::activated, this, &AnalysisPage::storeAxes);
        buttons_->addStretch();
        connect(topic_, &Choice::activated, this, [this](int index) {
            setViewed(topics.at(static_cast<std::size_t>(index)));
            compute();
        });
        followDocument([this](Document::Changes /*changes*/) { compute(); });
    }

private:
    static constexpr std::array topics{Topic::Invasion,    Topic::Equilibria, Topic::Effective,
                                       Topic::Bifurcation, Topic::Phase,      Topic::ReproductionMap};

    Choice* addChoice(const char* name, Phrase label, std::function<Choice::Items()> items) {
        auto* choice = new Choice(std::move(items));
        identify(choice, name, label);
        choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        choice->setMinimumContentsLength(6);
        labels_[choice] = makeLabel(label);
        buttons_->addWidget(labels_[choice]);
        buttons_->addWidget(choice);
        return choice;
    }

    void showChoice(Choice* choice, bool shown) {
        choice->setVisible(shown);
        labels_[choice]->setVisible(shown);
    }

    void showAxes() {
        for (const auto& axis : axes_)
            axis.first->refresh();
        const PortraitAxes axes = tasks::portraitAxes(document_.project(), document_.model());
        for (const auto& [choice, name] : axes_)
            choice->setKey(qs(axes.*name));
    }

    void storeAxes() {
        document_.changeLooks([this](Project& project) {
            for (const auto& [choice, name] : axes_)
                project.axes.*name = choice->name();
        });
    }

    void compute() {
        const std::size_t viewed = viewedAmong(topics);
        topic_->setCurrentIndex(static_cast<int>(viewed));
        setTopic(topics.at(viewed));
        showAxes();
        showChoice(acrossParameter_, topic() == Topic::Bifurcation || topic() == Topic::ReproductionMap);
        showChoice(upParameter_, topic() == Topic::ReproductionMap);
        showChoice(height_, topic() == Topic::Bifurcation);
        showChoice(acrossCompartment_, topic() == Topic::Phase);
        showChoice(upCompartment_, topic() == Topic::Phase);
        switch (topic()) {
        case Topic::Invasion: return analyse(&tasks::AnalysisResult::invasion);
        case Topic::Equilibria: return analyse(&tasks::AnalysisResult::equilibria);
        case Topic::Effective: return portray(tasks::PortraitKind::Effective);
        case Topic::Bifurcation: return portray(tasks::PortraitKind::Bifurcation);
        case Topic::Phase: return portray(tasks::PortraitKind::Phase);
        default: return portray(tasks::PortraitKind::ReproductionMap);
        }
    }

    void analyse(Findings (tasks::AnalysisResult::*part)() const) {
        keepCurrent(
            [part](const tasks::Subject& subject, const Execution& execution) -> Result<AnalysisPart> {
                Result<tasks::AnalysisResult> result = tasks::runAnalysis(subject, execution);
                if (!result)
                    return result.error();
                return AnalysisPart{std::move(*result), part};
            });
    }

    void portray(tasks::PortraitKind kind) {
        keepCurrent([kind](const tasks::Subject& subject, const Execution& execution) {
            return tasks::runPortrait(subject, kind, execution);
        });
    }

    std::vector<std::pair<Choice*, std::string PortraitAxes::*>> axes_;
    std::map<Choice*, QLabel*> labels_;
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
