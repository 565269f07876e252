#pragma once

#include "core/model/attribute_edits.h"
#include "core/model/drawing.h"
#include "widgets/workbench/document/document.h"

#include <QPointF>

#include <set>

namespace episiam {

struct DiagramSelection {
    std::set<std::string> compartments;
    std::set<std::string> flows;

    [[nodiscard]] std::size_t size() const { return compartments.size() + flows.size(); }
};

/// The flow, or the parameter or compartment, of this name; or null.
const Definition* definitionOf(const Model& model, const std::string& name, bool isFlow);

/// Each gesture on the diagram, or in the inspector, as one undo step on the document.
class DiagramEdits {
public:
    explicit DiagramEdits(Document& document) : document_(document) {}

    [[nodiscard]] Drawing drawing() const { return Drawing(document_.project().modelText); }
    /// S, then I, then R and so on.
    [[nodiscard]] std::string suggestedName() const;

    std::optional<Message> addCompartment(const std::string& name, QPointF centre);
    /// Drawing an infection into a model with nothing infected marks its target as infected.
    std::optional<Message> addFlow(const std::string& from, const std::string& to,
                                   const std::string& formula);
    std::optional<Message> setFormula(const std::string& name, bool isFlow, const std::string& formula);
    std::optional<Message> rename(const std::string& name, bool isFlow, const std::string& newName);
    /// Sets a parameter's or compartment's value. Here an unknown name is a slip, and is refused, as is
    /// whatever else would keep the model from running.
    std::optional<Message> setValue(const std::string& name, const std::string& formula);
    std::optional<Message> setRange(const std::string& name, const RangeText& range);
    void setUnit(const std::string& name, const std::string& unit);
    void setLabel(const std::string& name, bool isFlow, const Label& label);
    /// Marks them all, unless they all are marked.
    void toggleInfected(const std::set<std::string>& compartments);
    void setColor(const std::set<std::string>& compartments, Ink ink);
    void move(const std::set<std::string>& compartments, QPointF by, const QString& gesture = {});
    void remove(const DiagramSelection& selection);
    void arrange();

    void copy(const std::set<std::string>& compartments) const;
    /// Returns the names that the new compartments were given.
    std::set<std::string> paste();

private:
    using Step = std::function<std::optional<Message>(Drawing&, Project&)>;

    /// Boxes that were placed automatically are pinned first, so that an edit never rearranges them.
    std::optional<Message> perform(Phrase name, const Step& step, const QString& gesture = {});

    /// For a change that leaves every box where it is.
    void rewrite(Phrase name, const std::string& text);
    [[nodiscard]] std::string textAfter(std::vector<Replacement> edits) const;
    /// The first error in the text. While the model already has some, only one in the named statement counts.
    [[nodiscard]] std::optional<Message> newFaultIn(const std::string& text, const std::string& name,
                                                    bool isFlow) const;

    Document& document_;
};

} // namespace episiam
