#pragma once

#include "core/formats/sbml/detail/event_order.h"
#include "core/formats/sbml/mathml.h"

namespace episiam::sbml::detail {

/// A document's events as statements. Those that we wrote become the statements that they were written for,
/// unless another program has since added to them or reordered them.
class EventImport {
public:
    using FormulaReader = std::function<Expr(const ASTNode*, const SBase&)>;
    using AssignmentReader = std::function<Definition(const EventAssignment&)>;

    /// `heading` is from our annotation of the model. Both must outlive this.
    EventImport(const SbmlModel& source, const episiam::Model& heading);

    /// Whether a parameter only kept our events in order, and so is no part of the model.
    [[nodiscard]] bool isBookkeeping(const SBase& element) const;

    /// Throws a Refusal for an event that cannot be represented.
    void read(const FormulaReader& formulaOf, const AssignmentReader& assignmentOf);

    /// The model must have all its other statements by now.
    void addTo(episiam::Model& model, const std::function<std::string(std::string)>& freshName,
               Messages& notes);

private:
    [[nodiscard]] const ASTNode* conditionOf(const Event& event) const;
    [[nodiscard]] Change ownStatement(const Event& event, EventRule rule, const Change& written) const;

    const SbmlModel& in_;
    const episiam::Model& heading_;
    bool ours_;
    std::vector<EventRule> rules_;
    std::vector<Change> statements_;
    std::vector<Change> written_; ///< What the annotation says of each of those.
};

} // namespace episiam::sbml::detail
