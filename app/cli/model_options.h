#pragma once

#include "app/cli/arguments.h"
#include "core/tasks/subject.h"

namespace episiam::cli {

/// --set and the solver's options.
Options modelOptions();

/// The MODEL operand. Its options are written into the text, as the window's sliders are, so that the text
/// repeats the result.
tasks::Subject openModel(const Arguments& arguments);

/// Prints every error in the model but the last, which it throws. `source` names its file.
tasks::Subject compiled(Project project, const std::string& source);

} // namespace episiam::cli
