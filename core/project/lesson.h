#pragma once

#include "core/base/label.h"
#include "core/model/compiled_model.h"

#include <string>
#include <vector>

namespace episiam {

/// One scene of a guided lesson.
struct LessonStep {
    Label text; ///< It sets the scene, and asks a question.
    Settings values;
    std::vector<std::string> sliders; ///< The only ones on show; if empty, all.
    std::string page;                 ///< The page to open, if any.
    Label answer = {};                ///< A model answer, which is hidden until it is asked for.

    /// Follows a change of name in the model.
    void rename(const std::string& name, const std::string& newName);

    bool operator==(const LessonStep&) const = default;
};

} // namespace episiam
