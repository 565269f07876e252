#include "core/model/edit.h"
#include "core/text/display.h"
#include "widgets/figure/placement.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/editor/diagram_view.h"
#include "widgets/workbench/editor/ink_names.h"
#include "widgets/workbench/editor/inline_editor.h"
#include "widgets/workbench/pages/import_dialog.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/plot/player.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>

namespace episiam {
namespace {

class DiagramPage : public Page {
public:
    DiagramPage(Document& document, LiveResults& results)
        : Page("diagramPage", Tr::later("Diagram"), document, results), edits_(document),
          view_(new DiagramView(document, results)), editor_(new InlineEditor(view_)), menu_(new QMenu(this)),
          tools_(new QHBoxLayout) {
        addCreatingActions();
        addEditingActions();
        addViewActions();
        tools_->setSpacing(2);
        tools_->addWidget(new Player(results), 1);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(2, 2, 2, 2);
        column->setSpacing(2);
        column->addLayout(tools_);
        column->addWidget(view_, 1);

        view_->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view_, &QWidget::customContextMenuRequested, this,
                [this](QPoint at) { menu_->exec(view_->viewport()->mapToGlobal(at)); });
        connect(view_, &DiagramView::emptySpaceOpened, this, &DiagramPage::askForCompartment);
        connect(view_, &DiagramView::itemOpened, this,
                [this] { chosen().flows.empty() ? askForName() : askForFormula(); });
        connect(view_, &DiagramView::flowDrawn, this, &DiagramPage::askForFlow);
        connect(view_, &DiagramView::moved, this, [this](QPointF by) {
            // A run of arrow keys is one step; each drag is one of its own.
            edits_.move(chosen().compartments, by, by.manhattanLength() == gridStep ? "nudge" : "");
        });
        connect(view_, &DiagramView::pressed, this, [this] {
            document_.endGesture();
            editor_->accept();
            editor_->dismiss();
        });
        // Queued, so that the press has chosen its item by then.
        connect(
            view_, &DiagramView::pressed, this, [this] { document_.select(singleChoice()); },
            Qt::QueuedConnection);
        connect(&document, &Document::changed, editor_, &InlineEditor::dismiss);
        connect(&view_->diagram(), &QGraphicsScene::selectionChanged, this, &DiagramPage::announceSelection);
        connect(&document, &Document::selectionChanged, this, &DiagramPage::followSelection);
        enableActions();
    }

    ~DiagramPage() override { view_->diagram().disconnect(this); }

private:
    enum class Needs : std::uint8_t { Nothing, Something, OneItem, Boxes, OneBox };

    [[nodiscard]] DiagramSelection chosen() const { return view_->diagram().selection(); }

    QAction* addAction(const char* name, Phrase text, const QString& keys, Needs needs,
                       std::function<void()> triggered, bool asButton = false) {
        QAction* action = makeAction(
            this, name, text,
            [this, triggered = std::move(triggered)] {
                view_->setFocus();
                triggered();
            },
            keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setShortcutVisibleInContextMenu(true);
        view_->addAction(action);
        menu_->addAction(action);
        needs_.emplace_back(action, needs);
        if (asButton) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setAutoRaise(true);
            tools_->addWidget(button);
        }
        return action;
    }

    /// The one box or arrow that is selected; or with none or several, an empty name.
    [[nodiscard]] Document::Selection singleChoice() const {
        const DiagramSelection selection = chosen();
        if (selection.size() != 1)
            return {};
        const bool isFlow = selection.compartments.empty();
        return {*(isFlow ? selection.flows : selection.compartments).begin(), isFlow};
    }

    /// Each rebuilding of the scene selects again, which must not displace a parameter chosen elsewhere.
    void announceSelection() {
        enableActions();
        const Document::Selection now = singleChoice();
        const Document::Selection before = std::exchange(announced_, now);
        if (!following_ && now != before)
            document_.select(now);
    }

    void followSelection() {
        const Document::Selection& wanted = document_.selection();
        if (wanted == announced_)
            return;
        const QScopedValueRollback guard(following_, true);
        view_->diagram().select(wanted.isFlow ? DiagramSelection{{}, {wanted.name}}
                                              : DiagramSelection{{wanted.name}, {}});
        for (const DiagramScene::Hit& hit : view_->diagram().everything())
            if (hit.name == wanted.name && hit.isFlow == wanted.isFlow)
                view_->ensureVisible(hit.rect, 0, 0);
    }

    void enableActions() {
        const DiagramSelection selection = chosen();
        const std::array met{true, selection.size() > 0, selection.size() == 1,
                             !selection.compartments.empty(), selection.compartments.size() == 1};
        for (const auto& [action, needs] : needs_)
            action->setEnabled(met.at(static_cast<std::size_t>(needs)));
    }

    void addCreatingActions() {
        addAction(
            "addCompartment", Tr::later("+ Compartment"), "N; Ins", Needs::Nothing,
            [this] { askForCompartment(freePlace()); }, true);
        addAction(
            "addFlow", Tr::later("+ Flow"), "F", Needs::OneBox, [this] { askForTarget(); }, true);
        addAction(
            "addBirth", Tr::later("+ Birth"), "B", Needs::OneBox,
            [this] { askForFlow("", *chosen().compartments.begin(), chosenPlace()); }, true);
        addAction(
            "addDeath", Tr::later("+ Death"), "D", Needs::OneBox,
            [this] { askForFlow(*chosen().compartments.begin(), "", chosenPlace()); }, true);
        menu_->addSeparator();
    }

    void addEditingActions() {
        addAction(
            "toggleInfected", Tr::later("Infected"), "I", Needs::Boxes,
            [this] { edits_.toggleInfected(chosen().compartments); }, true);
        addAction("rename", Tr::later("Rename"), "F2", Needs::OneItem, [this] { askForName(); });
        addAction("editFormula", Tr::later("Rate or initial value"), "Return; Enter", Needs::OneItem,
                  [this] { askForFormula(); });
        addAction("recolor", Tr::later("Colour…"), "C", Needs::Boxes, [this] { askForColor(); });
        addAction(
            "delete", Tr::later("Delete"), "Del; Backspace", Needs::Something,
            [this] { edits_.remove(chosen()); }, true);
        menu_->addSeparator();
        addAction("cutItems", Tr::later("Cut"), "Ctrl+X", Needs::Boxes, [this] {
            edits_.copy(chosen().compartments);
            edits_.remove(chosen());
        });
        addAction("copyItems", Tr::later("Copy"), "Ctrl+C", Needs::Boxes,
                  [this] { edits_.copy(chosen().compartments); });
        addAction("pasteItems", Tr::later("Paste"), "Ctrl+V", Needs::Nothing, [this] {
            const QString text = QApplication::clipboard()->text();
            if (!text.contains("compartment ") && text.contains('\n'))
                return importTable(document_, this, {}, text.toUtf8());
            view_->diagram().select({edits_.paste(), {}});
            view_->showAll();
        });
        addAction("selectAll", Tr::later("Select all"), "Ctrl+A", Needs::Nothing, [this] {
            const std::vector<std::string> names = namesOf(document_.model().compartments);
            view_->diagram().select({{names.begin(), names.end()}, {}});
        });
        menu_->addSeparator();
    }

    void addViewActions() {
        addAction(
            "arrange", Tr::later("Arrange"), "A", Needs::Nothing,
            [this] {
                edits_.arrange();
                view_->showAll();
            },
            true);
        addAction(
            "showAll", Tr::later("Show all"), "0", Needs::Nothing, [this] { view_->showAll(); }, true);
        addAction("zoomIn", Tr::later("Zoom in"), "+; =", Needs::Nothing, [this] { view_->zoomBy(1.25); });
        addAction("zoomOut", Tr::later("Zoom out"), "-", Needs::Nothing, [this] { view_->zoomBy(0.8); });
    }

    [[nodiscard]] QPointF chosenPlace() const {
        const DiagramSelection selection = chosen();
        for (const DiagramScene::Hit& hit : view_->diagram().everything())
            if ((hit.isFlow ? selection.flows : selection.compartments).contains(hit.name))
                return hit.rect.center();
        return {};
    }

    /// To the right of the last box.
    [[nodiscard]] QPointF freePlace() const {
        const std::vector<QPointF> centres = placeBoxes(document_.model(), document_.project().layout);
        QPointF place = centres.empty() ? QPointF() : centres.back();
        while (std::ranges::any_of(centres,
                                   [&](QPointF centre) { return (centre - place).manhattanLength() < 200; }))
            place.rx() += 22 * gridStep;
        return place;
    }

    [[nodiscard]] QStringList knownNames() const {
        const Model& model = document_.model();
        QStringList names;
        for (const std::string& name : namesOf(model.parameters, model.compartments, model.lets))
            names << qs(name);
        for (const std::string& name : functionNames())
            names << qs(name) + '(';
        return names;
    }

    void askForCompartment(QPointF centre) {
        const auto accept = [=, this](const std::string& name) {
            view_->holdStill();
            auto error = edits_.addCompartment(name, centre);
            if (!error)
                view_->diagram().select({{name}, {}});
            if (!view_->viewport()->rect().contains(
                    view_->mapFromScene(centre + QPointF(boxSize.width() / 2, 0))))
                view_->showAll();
            return error;
        };
        editor_->open({Tr::tr("Name of the new compartment"), qs(edits_.suggestedName()), {}, {}, accept},
                      view_->mapFromScene(centre));
    }

    void askForTarget() {
        const std::string from = *chosen().compartments.begin();
        QMenu targets(this);
        for (const Compartment& item : document_.model().compartments)
            if (item.name != from)
                targets.addAction(Tr::tr("To %1").arg(displaySymbol(item.name)))->setData(qs(item.name));
        targets.addAction(Tr::tr("To the outside"));
        if (const QAction* target = targets.exec(view_->mapToGlobal(view_->mapFromScene(chosenPlace()))))
            askForFlow(from, target->data().toString().toStdString(), chosenPlace());
    }

    void askForFlow(const std::string& from, const std::string& to, QPointF place) {
        const Drawing::Forms usual = edits_.drawing().formsFor(from, to);
        std::vector<InlineEditor::Form> forms;
        for (const std::string& formula : usual.infection)
            forms.push_back({qs(formula), Tr::tr("Infection")});
        forms.insert(usual.isLikelyInfection ? forms.end() : forms.begin(),
                     {qs(usual.perCapita), Tr::tr("Per person")});
        forms.push_back({qs(usual.constant), Tr::tr("Constant")});
        const auto accept = [=, this](const std::string& formula) {
            return edits_.addFlow(from, to, formula);
        };
        editor_->open(
            {Tr::tr("Rate of the flow %1").arg((displaySymbol(from) + " → " + displaySymbol(to)).trimmed()),
             forms[0].text, forms, knownNames(), accept},
            view_->mapFromScene(place));
    }

    void askForName() {
        const bool isFlow = chosen().compartments.empty();
        const std::string name = *(isFlow ? chosen().flows : chosen().compartments).begin();
        const auto accept = [=, this](const std::string& newName) {
            auto error = edits_.rename(name, isFlow, newName);
            if (!error)
                document_.select({newName, isFlow});
            return error;
        };
        editor_->open({Tr::tr("Name"), qs(name), {}, {}, accept}, view_->mapFromScene(chosenPlace()));
    }

    void askForFormula() {
        const Model& model = document_.model();
        const bool isFlow = chosen().compartments.empty();
        const std::string name = *(isFlow ? chosen().flows : chosen().compartments).begin();
        const Expr& formula =
            isFlow ? model.flows[*indexOf(model.flows, name)].formula : model.quantity(name)->formula;
        const auto accept = [=, this](const std::string& text) {
            return edits_.setFormula(name, isFlow, text);
        };
        editor_->open({(isFlow ? Tr::tr("Rate of the flow %1") : Tr::tr("Initial value of %1"))
                           .arg(displaySymbol(name)),
                       qs(toText(formula)),
                       {},
                       knownNames(),
                       accept},
                      view_->mapFromScene(chosenPlace()));
    }

    void askForColor() {
        QMenu colors(this);
        for (const QString& name : inkNames()) {
            QPixmap swatch(16, 16);
            swatch.fill(QColor::fromRgb(paletteInk(static_cast<std::size_t>(colors.actions().size()))));
            colors.addAction(swatch, name);
        }
        if (QAction* color = colors.exec(view_->mapToGlobal(view_->mapFromScene(chosenPlace()))))
            edits_.setColor(chosen().compartments,
                            paletteInk(static_cast<std::size_t>(colors.actions().indexOf(color))));
    }

    DiagramEdits edits_;
    DiagramView* view_;
    InlineEditor* editor_;
    QMenu* menu_;
    QHBoxLayout* tools_;
    std::vector<std::pair<QAction*, Needs>> needs_;
    Document::Selection announced_;
    bool following_ = false;
};

} // namespace

Page* makeDiagramPage(Document& document, LiveResults& results) { return new DiagramPage(document, results); }

} // namespace episiam
