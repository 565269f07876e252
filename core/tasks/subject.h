#pragma once

#include "core/project/project.h"

namespace episiam::tasks {

/// A project with its model compiled: what every task works on. A task's request is among the project's
/// settings, so that it means the same in a file, in a page and on the command line.
struct Subject {
    Project project;
    CompiledModel model; ///< Of the project's text.
    Values values;       ///< The model's own.

    /// Fails with the text's first error. `errors` receives them all.
    static Result<Subject> of(Project project, Messages* errors = nullptr);

    /// The model's clock, whose start may come from the data.
    [[nodiscard]] Timeline timeline() const { return project.timeline(model); }
    /// Where runs end, in the model's time: at the project's horizon, or else at the later of the model's
    /// own end and the data's.
    [[nodiscard]] double end() const;
    /// The data beside the model. Fails if none has been chosen.
    [[nodiscard]] Result<Comparison> comparison() const;
};

} // namespace episiam::tasks
