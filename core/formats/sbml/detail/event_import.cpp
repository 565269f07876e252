#include "core/formats/sbml/detail/event_import.h"

#include "core/base/number.h"
#include "core/formats/sbml/detail/annotation.h"
#include "core/model/compiled_model.h"
#include "core/model/timeline.h"

namespace episiam::sbml::detail {
namespace {

/// The first release gave its events no priorities.
bool isAsExported(const Event& event) {
    const ASTNode* priority = event.isSetPriority() ? event.getPriority()->getMath() : nullptr;
    const std::optional<double> exported = parseNumber(annotated(event, "priority"));
    if (priority == nullptr ? exported.has_value()
                            : !priority->isNumber() || priority->getValue() != exported)
        return false;
    return !annotated(event, "latch").empty() ||
           (event.isSetTrigger() && event.getTrigger()->getPersistent());
}

bool hasOnlyOurEvents(const SbmlModel& model) {
    for (unsigned i = 0; i < model.getNumEvents(); ++i)
        if (!isAsExported(*model.getEvent(i)) ||
            model.getEvent(i)->isSetPriority() != model.getEvent(0)->isSetPriority())
            return false;
    return !annotated(model, "statements").empty();
}

/// The time of an `at` is exported as a number if it reads something that changes. This gives it back its
/// formula, if that still comes to the same.
void restoreTimes(episiam::Model& model, const std::vector<Change>& written) {
    for (std::size_t i = 0; i < written.size(); ++i) {
        const Expr* read = std::get_if<Expr>(&model.changes[i].when);
        const Expr* stated = std::get_if<Expr>(&written[i].when);
        const std::optional<double> time = read != nullptr ? constantValue(*read) : std::nullopt;
        if (!time || stated == nullptr || *stated == *read)
            continue;
        episiam::Model restored = model;
        restored.changes[i].when = *stated;
        const Result<CompiledModel> compiled = CompiledModel::compile(restored);
        const Result<Values> values = compiled ? compiled->values() : compiled.error();
        // libSBML writes 15 digits.
        constexpr double rounding = 1e-14;
        if (values && std::abs(values->changeTimes[i] - *time) <= rounding * std::abs(*time))
            model = std::move(restored);
    }
}

} // namespace

EventImport::EventImport(const SbmlModel& source, const episiam::Model& heading)
    : in_(source), heading_(heading), ours_(hasOnlyOurEvents(source)) {}

bool EventImport::isBookkeeping(const SBase& element) const {
    return ours_ && !annotated(element, "latch").empty();
}

/// A latched trigger is `copy != 0`, and the copy is renewed as `1 if condition, otherwise 0`.
const ASTNode* EventImport::conditionOf(const Event& event) const {
    const auto child = [](const ASTNode* node, unsigned i) {
        return node != nullptr ? node->getChild(i) : nullptr;
    };
    const ASTNode* condition = event.getTrigger()->getMath();
    const ASTNode* copy = child(condition, 0);
    if (copy == nullptr || copy->getType() != AST_NAME)
        return condition;
    for (unsigned i = 0; i < in_.getNumEvents(); ++i)
        if (const EventAssignment* renewal = in_.getEvent(i)->getEventAssignment(copy->getName());
            renewal != nullptr && isBookkeeping(*in_.getEvent(i)))
            return child(renewal->getMath(), 1);
    return condition;
}

void EventImport::read(const FormulaReader& formulaOf, const AssignmentReader& assignmentOf) {
    for (unsigned i = 0; i < in_.getNumEvents(); ++i) {
        const Event& event = *in_.getEvent(i);
        if (isBookkeeping(event))
            continue;
        if (event.isSetDelay() && constantValue(formulaOf(event.getDelay()->getMath(), event)) != 0.0)
            refuse("event with a delay", event);
        if (event.getNumEventAssignments() == 0)
            continue;
        if (!event.isSetTrigger())
            refuse("event with no trigger", event);

        EventRule rule;
        rule.name = event.isSetId() ? event.getId() : "event_" + std::to_string(i + 1);
        rule.line = static_cast<int>(event.getLine());
        rule.trigger = {formulaOf(conditionOf(event), *event.getTrigger()),
                        in_.getLevel() > 2 && !event.getTrigger()->getInitialValue()};
        rule.persistent = in_.getLevel() < 3 || event.getTrigger()->getPersistent();
        rule.valuesFromTriggerTime = event.getUseValuesFromTriggerTime();
        if (event.isSetPriority() && event.getPriority()->isSetMath())
            rule.priority = formulaOf(event.getPriority()->getMath(), event);
        for (unsigned k = 0; k < event.getNumEventAssignments(); ++k)
            rule.assignments.push_back(assignmentOf(*event.getEventAssignment(k)));

        if (!ours_) {
            rules_.push_back(std::move(rule));
            continue;
        }
        const std::vector<Change> parsed = annotatedStatement(event, heading_).changes;
        written_.push_back(parsed.empty() ? Change() : parsed[0]);
        statements_.push_back(ownStatement(event, std::move(rule), written_.back()));
    }
}

Change EventImport::ownStatement(const Event& event, EventRule rule, const Change& written) const {
    for (Definition& item : rule.assignments)
        if (const auto same = indexOf(written.assignments, item.name))
            item.formula = asWritten(item.formula, written.assignments[*same].formula, event);

    const Expr* time = thresholdTime(rule.trigger.condition);
    if (time == nullptr || rule.valuesFromTriggerTime || !rule.trigger.atStart) {
        if (const auto* trigger = std::get_if<episiam::Trigger>(&written.when))
            rule.trigger.condition = asWritten(rule.trigger.condition, trigger->condition, event, true);
        return {std::move(rule.trigger), std::move(rule.assignments), {}};
    }

    // The first release annotated only the date.
    const Result<Date> annotatedDate = Date::parse(annotated(event, "date"));
    const Date* date = annotatedDate ? &*annotatedDate : std::get_if<Date>(&written.when);
    constexpr double rounding = 1e-9;
    if (date != nullptr && heading_.start &&
        std::abs(Timeline::of(heading_).toModel(date->day) - constantValue(*time).value_or(HUGE_VAL)) <
            rounding)
        return {*date, std::move(rule.assignments), {}};
    const Expr* stated = std::get_if<Expr>(&written.when);
    return {stated != nullptr ? asWritten(*time, *stated, event) : *time, std::move(rule.assignments), {}};
}

void EventImport::addTo(episiam::Model& model, const std::function<std::string(std::string)>& freshName,
                        Messages& notes) {
    model.changes = std::move(statements_);
    restoreTimes(model, written_);
    addEvents(model, std::move(rules_), freshName, notes);
}

} // namespace episiam::sbml::detail
