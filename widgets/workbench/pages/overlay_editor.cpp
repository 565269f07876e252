#include "widgets/workbench/pages/overlay_editor.h"

#include "core/base/number.h"
#include "core/model/edit.h"
#include "core/model/parser.h"
#include "core/model/printer.h"
#include "core/tasks/scenarios.h"
#include "core/text/display.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QLabel>
#include <QPushButton>

namespace episiam {

OverlayEditor::OverlayEditor(Document& document, LiveResults& results, Form& form)
    : QObject(&form), document_(document), results_(results), form_(form) {
    addFields();
    connect(which_, &Choice::activated, this, &OverlayEditor::choose);
    connect(parameter_, &Choice::activated, this, &OverlayEditor::changeParameter);
    connect(value_, &ValueBox::committed, this, &OverlayEditor::changeValue);
    for (ValueBox* box : {from_, to_})
        connect(box, &ValueBox::committed, this, [this] {
            editBar([&](Intervention& item) { setSpan(item, {*from_->value(), *to_->value()}); });
        });
}

void OverlayEditor::addFields() {
    constexpr Range anyTime{-1e7, 1e7};
    form_.addHeading(Tr::later("What it changes"));
    addBar_ = makeButton("addIntervention", Tr::later("+ For a period"), [this] { addBar(); });
    addValue_ = makeButton("addScenarioValue", Tr::later("+ From the start"), [this] { addValue(); });
    form_.addButtons({addBar_, addValue_});
    which_ = form_.addChoice("intervention", Tr::later("Change"), [this] {
        QStringList names;
        for (const Figure::Span& bar : bars())
            names << bar.label;
        for (const auto& [name, value] : overlay().values)
            names << Tr::tr("%1 from the start").arg(displaySymbol(name) + " = " + displayNumber(value));
        return Choice::numbered(names);
    });
    parameter_ = form_.addChoice("intervened", Tr::later("Parameter"), [this] {
        std::vector<std::string> names = namesOf(document_.model().parameters);
        // Each has one value at the start.
        if (const std::optional<Value> chosen = chosenValue())
            std::erase_if(names, [&, values = overlay().values](const std::string& name) {
                return name != chosen->first && values.contains(name);
            });
        return Choice::named(names);
    });
    value_ = form_.addNumber("interventionValue", Tr::later("Value"), 0, {-1e15, 1e15});
    from_ = form_.addNumber("interventionFrom", Tr::later("From"), 0, anyTime);
    to_ = form_.addNumber("interventionTo", Tr::later("To"), 0, anyTime);
    form_.addWide(
        remove_ = makeButton("removeIntervention", Tr::later("Remove this change"), [this] { remove(); }));
    form_.addWide(note_ = plainLabel({}, true));
    note_->setForegroundRole(QPalette::PlaceholderText);
}

void OverlayEditor::setOverlay(std::optional<std::size_t> overlay) {
    overlay_ = overlay;
    refresh();
}

Overlay OverlayEditor::overlay() const {
    const std::vector<Overlay>& all = document_.project().overlays;
    return overlay_ && *overlay_ < all.size() ? all[*overlay_] : Overlay();
}

const Intervention* OverlayEditor::chosenBar() const {
    const int index = which_->currentIndex();
    return index >= 0 && index < std::ssize(statements_.interventions)
               ? &statements_.interventions[static_cast<std::size_t>(index)]
               : nullptr;
}

std::optional<OverlayEditor::Value> OverlayEditor::chosenValue() const {
    const Settings values = overlay().values;
    const std::ptrdiff_t index = which_->currentIndex() - std::ssize(statements_.interventions);
    return index >= 0 && index < std::ssize(values) ? std::optional<Value>(*std::next(values.begin(), index))
                                                    : std::nullopt;
}

Timeline OverlayEditor::clock() const {
    return results_.run() != nullptr ? results_.run()->course.timeline : results_.axis();
}

/// On whole days where there are dates, and never empty.
void OverlayEditor::setSpan(Intervention& item, Range span) const {
    constexpr double leastSteps = 30;
    const Timeline axis = clock();
    const double horizon = results_.run() != nullptr ? results_.run()->course.horizon : leastSteps;
    const double grain =
        axis.start || horizon >= leastSteps ? 1 : std::pow(10, std::floor(std::log10(horizon / leastSteps)));
    const double low = std::max(axis.toAxis(0), grain * std::round(span.low / grain));
    const auto moment = [&](double x) {
        return axis.start && document_.model().start
                   ? Moment(Date::containing(x))
                   : Moment(Expr::constant(roundToDigits(axis.toModel(x), 8)));
    };
    item.from = moment(low);
    item.to = moment(std::max(low + grain, grain * std::round(span.high / grain)));
}

/// Half of a control's range, or half of any other parameter's value.
OverlayEditor::Value OverlayEditor::usualMeasure(const std::string& name) const {
    const Parameter& parameter = document_.model().parameters[*indexOf(document_.model().parameters, name)];
    return {name, parameter.control ? between(parameter.range.value_or(Range()), 0.5)
                                    : roundToDigits(document_.valueOf(parameter).value_or(0) / 2, 4)};
}

/// The first control, or else the first parameter; empty if all are taken.
std::string OverlayEditor::usualParameter(const Settings& taken) const {
    for (const bool control : {true, false})
        for (const Parameter& parameter : document_.model().parameters)
            if (parameter.control == control && !taken.contains(parameter.name))
                return parameter.name;
    return {};
}

std::vector<Figure::Span> OverlayEditor::bars() const {
    const Project& project = document_.project();
    if (!overlay_ || *overlay_ >= project.overlays.size())
        return {};
    std::vector<Figure::Span> spans = tasks::barsOf(project, *overlay_, document_.model(), clock());
    for (int handle = 0; Figure::Span & span : spans) {
        span.handle = handle;
        span.chosen = which_ != nullptr && handle == which_->currentIndex();
        ++handle;
    }
    return spans;
}

void OverlayEditor::choose(int bar) {
    which_->setCurrentIndex(bar);
    refresh();
    emit choiceChanged();
}

void OverlayEditor::moveBar(int bar, Range span) {
    which_->setCurrentIndex(bar);
    editBar([&](Intervention& item) { setSpan(item, span); }, "bar");
}

void OverlayEditor::refresh() {
    statements_ = parseModel(overlay().statements).model;
    which_->refresh();
    parameter_->refresh();
    const Intervention* bar = chosenBar();
    const std::optional<Value> value = chosenValue();
    addBar_->setEnabled(results_.run() != nullptr && !document_.model().parameters.empty());
    addValue_->setEnabled(!usualParameter(overlay().values).empty());
    for (QWidget* field : std::initializer_list<QWidget*>{which_, parameter_, value_, remove_})
        form_.showRow(field, bar != nullptr || value);
    for (ValueBox* end : {from_, to_}) {
        form_.showRow(end, bar != nullptr);
        end->setDated(clock().start.has_value());
    }
    if (bar != nullptr) {
        parameter_->setKey(qs(bar->assignment.name));
        value_->setValue(constantValue(bar->assignment.formula));
        const Range period = bars().at(static_cast<std::size_t>(which_->currentIndex())).x;
        from_->setValue(period.low);
        to_->setValue(period.high);
    } else if (value) {
        parameter_->setKey(qs(value->first));
        value_->setValue(value->second);
    }

    QStringList notes;
    if (!statements_.changes.empty())
        notes << Tr::tr("It holds the moves of a plan (%1).").arg(statements_.changes.size());
    if (!statements_.interventions.empty())
        notes << Tr::tr(
            "Drag a bar or its ends on the plot. Where bars for one parameter overlap, the one that began later holds.");
    notes << Tr::tr("A scenario is laid over the model, and changes no other result.");
    note_->setText(notes.join(' '));
}

void OverlayEditor::edit(const std::function<void(Overlay&)>& how, const QString& gesture) {
    const std::optional<std::size_t> edited = overlay_;
    document_.edit(
        Tr::later("change of a scenario"),
        [&](Project& project) {
            if (!edited)
                project.overlays.push_back({tasks::freeScenarioName(project, Tr::tr("Scenario %1"))});
            how(project.overlays.at(edited.value_or(project.overlays.size() - 1)));
        },
        gesture);
    if (!edited)
        emit overlayAdded();
}

void OverlayEditor::editBar(const std::function<void(Intervention&)>& how, const QString& gesture) {
    if (chosenBar() == nullptr)
        return;
    Intervention item = *chosenBar();
    how(item);
    edit(
        [&](Overlay& edited) {
            edited.statements = replaced(edited.statements, {{item.span, toText(item)}});
        },
        gesture);
}

void OverlayEditor::addBar() {
    const auto [name, value] = usualMeasure(usualParameter({}));
    Intervention item{{}, {}, {name, Expr::constant(value)}, {}};
    const Range whole{clock().toAxis(0), clock().toAxis(results_.run()->course.horizon)};
    setSpan(item, {between(whole, 0.25), between(whole, 0.5)});
    edit([&](Overlay& edited) { edited.statements += toText(item) + '\n'; });
    choose(static_cast<int>(statements_.interventions.size()) - 1);
}

void OverlayEditor::addValue() {
    const Value added = usualMeasure(usualParameter(overlay().values));
    edit([&](Overlay& edited) { edited.values.insert(added); });
    chooseValue(added.first);
}

void OverlayEditor::chooseValue(const std::string& name) {
    const Settings values = overlay().values;
    choose(static_cast<int>(std::ssize(statements_.interventions) +
                            std::distance(values.begin(), values.find(name))));
}

void OverlayEditor::changeParameter() {
    const Value next = usualMeasure(parameter_->name());
    if (const std::optional<Value> old = chosenValue(); old && old->first != next.first) {
        edit([&](Overlay& edited) {
            edited.values.erase(old->first);
            edited.values.insert(next);
        });
        chooseValue(next.first);
    } else if (chosenBar() != nullptr && chosenBar()->assignment.name != next.first) {
        editBar([&](Intervention& item) { item.assignment = {next.first, Expr::constant(next.second)}; });
    }
}

void OverlayEditor::changeValue() {
    const double typed = *value_->value();
    if (const std::optional<Value> old = chosenValue())
        edit([&](Overlay& edited) { edited.values[old->first] = typed; });
    else
        editBar([&](Intervention& item) { item.assignment.formula = Expr::constant(typed); });
}

void OverlayEditor::remove() {
    if (const std::optional<Value> old = chosenValue())
        edit([&](Overlay& edited) { edited.values.erase(old->first); });
    else if (const Intervention* bar = chosenBar())
        edit([span = bar->span](Overlay& edited) {
            edited.statements = replaced(edited.statements, {{span, ""}});
        });
}

} // namespace episiam
