#include "core/tasks/scenarios.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/overlay_editor.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/pages/task_page.h"

#include <QBoxLayout>
#include <QPushButton>

namespace episiam {
namespace {

/// Edits of a curve are kept by its scenario's name. They follow a new name, and go with a deleted scenario.
void moveCurveEdits(Project& project, const std::string& name, const std::optional<std::string>& newName) {
    for (auto& figure : project.figures.edits) {
        auto& curves = figure.second.curves;
        if (auto edits = curves.extract(drawingKey("scenario", {}, name)); edits && newName)
            curves[drawingKey("scenario", {}, *newName)] = std::move(edits.mapped());
    }
}

/// Its list holds the overlays, and then the pinned copies of the model.
class ScenariosPage : public TaskPage {
public:
    ScenariosPage(Document& document, LiveResults& results)
        : TaskPage("scenariosPage", Tr::later("Scenarios"), document, results, Arrangement::PlotBeside),
          name_(new QLineEdit) {
        addFields();
        changes_ = new OverlayEditor(document, results, *form_);
        buttons_->addWidget(
            makeButton("pin", Tr::later("Pin a copy of the model as it is"), [this] { pin(); }));
        setTopic(Topic::Scenarios);

        connect(changes_, &OverlayEditor::overlayAdded, this, [this] { choose(overlayCount() - 1); });
        connect(changes_, &OverlayEditor::choiceChanged, this, &Page::overlayChanged);
        connect(&results, &LiveResults::runChanged, this, [this] {
            if (isVisible())
                refresh();
        });
        followDocument([this](Document::Changes /*changes*/) {
            refresh();
            keepCurrent([](const tasks::Subject& subject, const Execution& execution) {
                return tasks::runScenarios(subject, {}, execution);
            });
            emit overlayChanged();
        });
    }

    void decorate(Figure& figure, const LiveResults::Run& run) const override {
        if (replacesCurves()) {
            const bool logarithmic = figure.y.logarithmic;
            figure = record()->findings().figures.at(0);
            figure.y.logarithmic = logarithmic;
        }
        // From the project, so that a bar follows the pointer at once while the curves catch up.
        figure.spans.clear();
        for (std::size_t i = 0; i < document_.project().overlays.size(); ++i)
            std::ranges::move(i == chosenOverlay() ? changes_->bars()
                                                   : tasks::barsOf(document_.project(), i, document_.model(),
                                                                   run.course.timeline),
                              std::back_inserter(figure.spans));
    }

    [[nodiscard]] bool replacesCurves() const override {
        return record() && !record()->findings().figures.empty();
    }
    void chooseSpan(int handle) override { changes_->choose(handle); }
    void dragSpan(int handle, Range x) override { changes_->moveBar(handle, x); }

private:
    void addFields() {
        output_ = form_->addChoice("scenarioOutput", Tr::later("Compare"),
                                   [this] { return Choice::named(document_.model().outputNames()); });
        connect(output_, &Choice::activated, this, [this] {
            document_.changeLooks([this](Project& project) { project.scenarioOutput = output_->name(); });
        });
        which_ = form_->addChoice("scenario", Tr::later("Scenario"), [this] {
            QStringList names;
            for (const Overlay& overlay : document_.project().overlays)
                names << qs(overlay.name);
            for (const Scenario& scenario : document_.project().scenarios)
                names << Tr::tr("%1 (pinned copy)").arg(qs(scenario.name));
            return Choice::numbered(names);
        });
        connect(which_, &Choice::activated, this, &ScenariosPage::choose);
        identify(name_, "scenarioName", Tr::later("Name"));
        form_->addRow(Tr::later("Name"), name_);
        connect(name_, &QLineEdit::editingFinished, this, &ScenariosPage::rename);
        remove_ = makeButton("removeScenario", Tr::later("Delete"), [this] { remove(); });
        form_->addButtons({makeButton("newScenario", Tr::later("New scenario"), [this] { add(); }), remove_});
    }

    [[nodiscard]] int overlayCount() const { return static_cast<int>(document_.project().overlays.size()); }

    [[nodiscard]] std::optional<std::size_t> chosenOverlay() const {
        const int index = which_->currentIndex();
        return index >= 0 && index < overlayCount() ? std::optional(static_cast<std::size_t>(index))
                                                    : std::nullopt;
    }

    template <class AnyProject>
    auto& chosenName(AnyProject& project) const {
        return chosenOverlay()
                   ? project.overlays[*chosenOverlay()].name
                   : project.scenarios.at(static_cast<std::size_t>(which_->currentIndex() - overlayCount()))
                         .name;
    }

    void choose(int index) {
        document_.setView("scenario", std::to_string(index));
        refresh();
        emit overlayChanged();
    }

    void add() {
        document_.edit(Tr::later("new scenario"), [](Project& project) {
            project.overlays.push_back({tasks::freeScenarioName(project, Tr::tr("Scenario %1"))});
        });
        choose(overlayCount() - 1);
        name_->setFocus();
        name_->selectAll();
    }

    void pin() {
        document_.edit(Tr::later("new scenario"), [](Project& project) {
            project.scenarios.push_back(
                {tasks::freeScenarioName(project, Tr::tr("Copy %1")), project.modelText});
        });
        choose(which_->count() - 1);
    }

    void rename() {
        const std::string typed = name_->text().trimmed().toStdString();
        const bool edited = name_->isModified();
        name_->setModified(false);
        if (edited && !typed.empty() && which_->count() > 0)
            document_.edit(Tr::later("change of a scenario"), [&](Project& project) {
                moveCurveEdits(project, chosenName(project), typed);
                chosenName(project) = typed;
            });
        refresh();
    }

    void remove() {
        document_.edit(Tr::later("deletion"), [&](Project& project) {
            moveCurveEdits(project, chosenName(project), std::nullopt);
            if (chosenOverlay())
                project.overlays.erase(project.overlays.begin() + which_->currentIndex());
            else
                project.scenarios.erase(project.scenarios.begin() +
                                        (which_->currentIndex() - overlayCount()));
        });
    }

    void refresh() {
        output_->refresh();
        which_->refresh();
        const bool any = which_->count() > 0;
        if (any)
            which_->setCurrentIndex(
                std::clamp(qs(document_.view("scenario")).toInt(), 0, which_->count() - 1));
        form_->showRow(which_, any);
        form_->showRow(name_, any);
        remove_->setEnabled(any);
        if (!name_->isModified() || !name_->hasFocus())
            name_->setText(any ? qs(chosenName(document_.project())) : QString());
        if (const std::optional<CompiledModel>& model = document_.compiled())
            output_->setKey(qs(tasks::comparedOutput(document_.project(), *model)));
        changes_->setOverlay(chosenOverlay());
    }

    QLineEdit* name_;
    Choice* output_ = nullptr;
    Choice* which_ = nullptr;
    QPushButton* remove_ = nullptr;
    OverlayEditor* changes_;
};

} // namespace

Page* makeScenariosPage(Document& document, LiveResults& results) {
    return new ScenariosPage(document, results);
}

} // namespace episiam
