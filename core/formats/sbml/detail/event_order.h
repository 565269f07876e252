#pragma once

#include "core/model/model.h"

#include <functional>

// SBML executes simultaneous events one at a time, by priority, and looks at every trigger again after each
// (Level 3 Version 1, section 4.12.7). We make `at` statements one at a time, and then `when` statements in
// rounds: all that are due at once, from the same values. This file decides where the two agree.

namespace episiam::sbml::detail {

/// An SBML event with no delay, in the names of a model.
struct EventRule {
    std::string name;
    episiam::Trigger trigger;
    std::vector<Definition> assignments;
    std::optional<Expr> priority;
    bool valuesFromTriggerTime = true;
    bool persistent = true;
    int line = 0;
};

/// The T of a condition t >= T, or null.
const Expr* thresholdTime(const Expr& condition);

/// Adds statements that do what SBML specifies for the events. Where `at` and `when` alone would not, the
/// events wait in a queue of parameters, which `freshName` names. Throws a Refusal if that is too long.
void addEvents(episiam::Model& model, std::vector<EventRule> events,
               const std::function<std::string(std::string)>& freshName, Messages& notes);

/// Whether SBML gives the events the meaning of `at` statements (those that take their values at execution)
/// and `when` statements (the rest).
bool actLikeStatements(const episiam::Model& model, std::vector<EventRule> events);

} // namespace episiam::sbml::detail
