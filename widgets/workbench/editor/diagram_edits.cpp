#include "widgets/workbench/editor/diagram_edits.h"

#include "core/expr/token_reader.h"
#include "core/model/parser.h"
#include "core/project/project_json.h"
#include "widgets/figure/placement.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QJsonDocument>
#include <QMimeData>
#include <QRegularExpression>

namespace episiam {
namespace {

constexpr const char* layoutMimeType = "application/x-episiam-layout";

Layout pinned(const Model& model, const Project& project) {
    Layout layout = project.layout;
    const std::vector<QPointF> centres = placeBoxes(model, layout);
    for (std::size_t i = 0; i < centres.size(); ++i)
        layout.positions[model.compartments[i].name] = {centres[i].x(), centres[i].y()};
    return layout;
}

Layout clipboardLayout(const QMimeData& content) {
    try {
        return projectFromJson(JsonFields(QJsonDocument::fromJson(content.data(layoutMimeType)).object()))
            .layout;
    } catch (const JsonError&) {
        return {};
    }
}

/// A number may be typed as it is shown, with its thousands grouped.
std::string ungrouped(const std::string& typed) {
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$)");
    return grouped.match(qs(typed)).hasMatch() ? qs(typed).remove(',').toStdString() : typed;
}

} // namespace

const Definition* definitionOf(const Model& model, const std::string& name, bool isFlow) {
    if (!isFlow)
        return model.quantity(name);
    const std::optional<std::size_t> flow = indexOf(model.flows, name);
    return flow ? &model.flows[*flow] : nullptr;
}

std::optional<Message> DiagramEdits::perform(Phrase name, const Step& step, const QString& gesture) {
    Project next = document_.project();
    next.layout = pinned(document_.model(), next);
    const Project before = next;
    Drawing drawn = drawing();
    if (auto error = step(drawn, next))
        return error;
    next.modelText = drawn.text();
    if (next == before)
        return std::nullopt;
    // A compartment that the user has just drawn should have its curve on show.
    for (const std::string& compartment : namesOf(drawn.model().compartments))
        if (next.shown && next.matches.empty() && !indexOf(document_.model().compartments, compartment) &&
            std::ranges::count(*next.shown, compartment) == 0)
            next.shown->push_back(compartment);
    document_.edit(
        name, [&](Project& project) { project = std::move(next); }, gesture);
    return std::nullopt;
}

std::string DiagramEdits::suggestedName() const {
    const Drawing drawn = drawing();
    for (const char* name : {"S", "I", "R", "E", "V", "D", "H", "Q"})
        if (drawn.freeName(name) == name)
            return name;
    return drawn.freeName("X");
}

std::optional<Message> DiagramEdits::addCompartment(const std::string& name, QPointF centre) {
    return perform(Tr::later("new compartment"), [&](Drawing& drawn, Project& project) {
        project.layout.positions[name] = {centre.x(), centre.y()};
        return drawn.addCompartment(name);
    });
}

std::optional<Message> DiagramEdits::addFlow(const std::string& from, const std::string& to,
                                             const std::string& formula) {
    return perform(Tr::later("new flow"), [&](Drawing& drawn, Project& /*project*/) {
        drawn.markInfectedBy(from, to, formula);
        const Result<std::string> added = drawn.addFlow(from, to, formula);
        return added ? std::nullopt : std::optional(added.error());
    });
}

std::optional<Message> DiagramEdits::setFormula(const std::string& name, bool isFlow,
                                                const std::string& formula) {
    return perform(Tr::later("change of formula"), [&](Drawing& drawn, Project& /*project*/) {
        if (auto error = drawn.setFormula(name, isFlow, ungrouped(formula)))
            return error;
        return newFaultIn(drawn.text(), name, isFlow);
    });
}

std::optional<Message> DiagramEdits::rename(const std::string& name, bool isFlow,
                                            const std::string& newName) {
    return perform(Tr::later("renaming"), [&](Drawing& drawn, Project& project) {
        if (!isFlow)
            project.rename(name, newName);
        return drawn.rename(name, isFlow, newName);
    });
}

std::string DiagramEdits::textAfter(std::vector<Replacement> edits) const {
    Drawing drawn = drawing();
    drawn.apply(std::move(edits));
    return drawn.text();
}

void DiagramEdits::rewrite(Phrase name, const std::string& text) {
    document_.edit(name, [&](Project& project) { project.modelText = text; });
}

std::optional<Message> DiagramEdits::newFaultIn(const std::string& text, const std::string& name,
                                                bool isFlow) const {
    // Lines that do not parse are left out, so that they cannot hide a fault of this one.
    const Model model = parseModel(text).model;
    Messages errors;
    if (const Result<CompiledModel> compiled = CompiledModel::compile(model, &errors))
        if (const Result<Values> values = compiled->values(); !values)
            errors.push_back(values.error());
    const Definition* item = definitionOf(model, name, isFlow);
    for (const Message& error : errors) {
        const bool own =
            item != nullptr && error.span.begin >= item->span.begin && error.span.begin < item->span.end;
        if (own || document_.errors().empty())
            return error;
    }
    return std::nullopt;
}

std::optional<Message> DiagramEdits::setValue(const std::string& name, const std::string& formula) {
    const Quantity* item = document_.model().quantity(name);
    if (item == nullptr)
        return unknownQuantity(document_.model(), name);
    const Result<Expr> parsed = parseFormula(ungrouped(formula));
    if (!parsed)
        return parsed.error();
    const std::string text = textAfter({{item->formulaSpan, toText(*parsed)}});
    if (auto error = newFaultIn(text, name, false))
        return error;
    rewrite(Tr::later("change of value"), text);
    return std::nullopt;
}

std::optional<Message> DiagramEdits::setRange(const std::string& name, const RangeText& range) {
    const Quantity* item = document_.model().quantity(name);
    if (item == nullptr)
        return unknownQuantity(document_.model(), name);
    const Result<std::vector<Replacement>> edits =
        rangeEdits(document_.project().modelText, *item, {ungrouped(range.low), ungrouped(range.high)});
    if (!edits)
        return edits.error();
    rewrite(Tr::later("change of range"), textAfter(*edits));
    return std::nullopt;
}

void DiagramEdits::setUnit(const std::string& name, const std::string& unit) {
    if (const Quantity* item = document_.model().quantity(name))
        rewrite(Tr::later("change of unit"),
                textAfter(unitEdits(document_.project().modelText, *item, unit)));
}

void DiagramEdits::setLabel(const std::string& name, bool isFlow, const Label& label) {
    if (const Definition* item = definitionOf(document_.model(), name, isFlow))
        rewrite(Tr::later("change of meaning"),
                textAfter(labelEdits(document_.project().modelText, *item, label)));
}

void DiagramEdits::toggleInfected(const std::set<std::string>& compartments) {
    const auto unmarked = [&](const Compartment& item) {
        return compartments.contains(item.name) && !item.infected;
    };
    const bool infected = std::ranges::any_of(document_.model().compartments, unmarked);
    perform(Tr::later("marking as infected"), [&](Drawing& drawn, Project& /*project*/) {
        for (const std::string& name : compartments)
            drawn.setInfected(name, infected,
                              drawn.model().flows.empty()); // A finished model has its own cases.
        return std::nullopt;
    });
}

void DiagramEdits::setColor(const std::set<std::string>& compartments, Ink ink) {
    perform(Tr::later("change of colour"), [&](Drawing& /*drawn*/, Project& project) {
        for (const std::string& name : compartments)
            project.layout.colors[name] = ink;
        return std::nullopt;
    });
}

void DiagramEdits::move(const std::set<std::string>& compartments, QPointF by, const QString& gesture) {
    perform(
        Tr::later("move"),
        [&](Drawing& /*drawn*/, Project& project) {
            for (const std::string& name : compartments) {
                project.layout.positions[name].x += by.x();
                project.layout.positions[name].y += by.y();
            }
            return std::nullopt;
        },
        gesture);
}

void DiagramEdits::remove(const DiagramSelection& selection) {
    perform(Tr::later("deletion"), [&](Drawing& drawn, Project& project) {
        // Colours follow the order of declaration, and must not shift among the compartments that stay.
        for (std::size_t i = 0; i < drawn.model().compartments.size() && !selection.compartments.empty(); ++i)
            project.layout.colors[drawn.model().compartments[i].name] = project.inkOf(drawn.model(), i);
        drawn.remove(selection.compartments, selection.flows);
        for (const std::string& name : selection.compartments) {
            project.layout.positions.erase(name);
            project.layout.colors.erase(name);
        }
        return std::nullopt;
    });
}

void DiagramEdits::arrange() {
    document_.edit(Tr::later("arranging"), [](Project& project) { project.layout.positions.clear(); });
}

void DiagramEdits::copy(const std::set<std::string>& compartments) const {
    if (compartments.empty())
        return;
    Project looks;
    looks.layout = pinned(document_.model(), document_.project());
    auto* content = new QMimeData;
    content->setText(qs(drawing().copy(compartments)));
    content->setData(layoutMimeType, toJsonText(projectToJson(looks)));
    QGuiApplication::clipboard()->setMimeData(content);
}

std::set<std::string> DiagramEdits::paste() {
    std::set<std::string> added;
    const QMimeData* content = QGuiApplication::clipboard()->mimeData();
    if (content == nullptr)
        return added;
    const Layout source = clipboardLayout(*content);
    perform(Tr::later("pasting"), [&](Drawing& drawn, Project& project) {
        double bottom = 0;
        for (const Compartment& item : drawn.model().compartments)
            bottom = std::max(bottom, project.layout.positions[item.name].y);
        const std::map<std::string, std::string> renamed = drawn.paste(content->text().toStdString());
        double top = HUGE_VAL;
        for (const auto& entry : renamed)
            top = source.positions.contains(entry.first) ? std::min(top, source.positions.at(entry.first).y)
                                                         : top;
        for (const auto& [old, name] : renamed) {
            added.insert(name);
            if (source.positions.contains(old))
                project.layout.positions[name] = {source.positions.at(old).x,
                                                  source.positions.at(old).y - top + bottom + 14 * gridStep};
        }
        return std::nullopt;
    });
    return added;
}

} // namespace episiam
