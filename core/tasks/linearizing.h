#pragma once

#include "core/control/linear_control.h"
#include "core/control/plan_view.h"
#include "core/tasks/answer.h"
#include "core/tasks/subject.h"

namespace episiam::tasks {

/// Linear MPC with its matrices, and its closed loop on the linear model and on the full one.
struct LinearControlResult {
    Subject subject;
    LinearControl control;
    PlanView feedback; ///< Of the control's plan with feedback.

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    /// A, B, and then both over one move.
    [[nodiscard]] std::vector<Table> matrices() const;
    /// The linear model under the moves that were found on it. It begins when the plan does.
    [[nodiscard]] std::string linearText() const;
    /// The full model under the moves that were found with feedback.
    [[nodiscard]] std::string feedbackText() const;
    /// The content of a file: for epi the linear model, for episiam the project with both closed loops as
    /// scenarios, for json all of it; or else the matrices, as tables.
    [[nodiscard]] Result<QByteArray> toFile(const QString& suffix) const;
};

/// Makes the project's plan by linear MPC, whatever its method.
Result<LinearControlResult> runLinearControl(const Subject& subject, const Execution& execution = {});

} // namespace episiam::tasks
