#pragma once

#include "core/tasks/subject.h"

namespace episiam::tasks::detail {

/// What any task that fits is given.
struct FitRequest {
    std::vector<Match> matches; ///< On their own axes. The comparison's are in the model's unit.
    Comparison comparison;
    FitOptions options; ///< Without the free values that the model no longer has.
    Messages warnings;  ///< About those, and what the comparison assumes.

    static Result<FitRequest> of(const Subject& subject);
};

/// Whether the model has not moved from an estimate, to the digits that applying it keeps. True, too, if it
/// has no such value.
bool holdsEstimate(const CompiledModel& model, const Values& values, const Estimate& estimate);

/// A warning for each of these names that the model does not have.
Messages warningsOfLostNames(const Model& model, const std::vector<std::string>& names);

} // namespace episiam::tasks::detail
