#include "widgets/workbench/editor/diagram_edits.h"

#include "core/project/project_json.h"
#include "widgets/figure/placement.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QJsonDocument>
#include <QMimeData>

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

} // namespace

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
        return drawn.setFormula(name, isFlow, formula);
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
