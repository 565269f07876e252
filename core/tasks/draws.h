#pragma once

#include "core/tasks/subject.h"

#include <QJsonObject>

// What the sampling tasks draw, and from where.

namespace episiam::tasks {

/// The values that a project's ensembles draw: those that it names, or else those that it fits, or else
/// each parameter with a range that is neither a control nor computed from another of them.
std::vector<std::string> drawnNames(const Project& project, const CompiledModel& model);

/// Every parameter that can be drawn from its range, or from a `spread` of it, controls included. Fails if
/// there is none.
Result<std::vector<std::string>> rangedNames(const CompiledModel& model, std::optional<double> spread = {});

/// A warning for each parameter that would be drawn by default, if the spread left it any range.
Messages leftOutBySpread(const CompiledModel& model, std::optional<double> spread);

struct Draws {
    std::vector<Prior> priors;
    std::uint64_t seed = 1;
    Messages warnings;

    /// By the project's sampling settings. Fails if those are wrong, or if a value has no range.
    static Result<Draws> of(const Subject& subject);

    /// Each value with its range, and the seed; empty if nothing is drawn.
    [[nodiscard]] QString inWords() const;
    /// Adds the ranges, the seed and the warnings to a result.
    [[nodiscard]] QJsonObject addedTo(QJsonObject json) const;
};

} // namespace episiam::tasks
