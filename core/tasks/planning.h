#pragma once

#include "core/control/plan_view.h"
#include "core/tasks/answer.h"
#include "core/tasks/subject.h"

namespace episiam::tasks {

struct PlanResult {
    Subject subject;
    PlanView view;
    std::shared_ptr<const PlanView> found = {}; ///< What the search gave, if `view` is the project's drawing.
    bool drawingUnused = false;                 ///< The project has a drawing, but for other moves.

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    /// The model's text, with the moves as `at` statements.
    [[nodiscard]] std::string modelText() const;
    /// The project with that text as one more scenario.
    [[nodiscard]] Project keptIn(Project project) const;
    /// The moves as a scenario over the model.
    [[nodiscard]] Overlay overlay(std::string name) const;
    /// The moves, for changing by hand.
    [[nodiscard]] DrawnPlan drawing() const;
    /// Whether a drawing has this plan's inputs and times, and keeps to the inputs' ranges.
    [[nodiscard]] bool suits(const DrawnPlan& drawn) const;
    /// The content of a file that ends in epi, episiam or json; or else the moves, as a table.
    [[nodiscard]] Result<QByteArray> toFile(const QString& suffix) const;
};

/// Finds the least that must be done to meet the project's limits and targets. A limit that cannot be met is
/// still a result. If the project has a drawing that suits the plan, the result is that of the drawing.
Result<PlanResult> runPlan(const Subject& subject, const Execution& execution = {});

/// What follows from other levels at the same times, as when a plan is drawn by hand.
Result<PlanResult> runDrawnPlan(PlanResult plan, Matrix levels, const Execution& execution = {});

/// The same as runPlan() without the search, for a subject that differs from the plan's only in its drawing.
Result<PlanResult> runRedrawnPlan(const PlanResult& plan, const Subject& subject,
                                  const Execution& execution = {});

/// Adds how the plan holds when transmission is 10% and 20% off.
Result<PlanResult> runPlanTrials(PlanResult plan, const Execution& execution = {});

/// The time between moves that suits the length of the project's plan, if it has any length.
std::optional<double> timeBetweenMovesFor(const Subject& subject);

} // namespace episiam::tasks
