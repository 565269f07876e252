#pragma once

#include "core/study/detail/words.h"
#include "core/study/recipe.h"

// The plots of an article. Each is the answer of a task to the very project that goes with it.

namespace episiam::detail {

/// It has been computed, and is only worded when it is called.
using PanelSource = std::function<Article::Panel()>;

/// The project, set to open on that workspace.
Project openingOn(Project project, const char* workspace, const char* topic = nullptr);

/// The main plot of these outputs. With no title, it is named for the first of them.
PanelSource curvesPanel(Workpiece work, std::vector<std::string> outputs, Words title = {});

/// A named model to set beside another.
struct Variant {
    Words name;
    std::string modelText;
};

/// One output of the `pinned` models and then of the present one, as Scenarios compares them, with any data.
PanelSource familyPanel(Workpiece present, Words presentName, const std::vector<Variant>& pinned,
                        const std::string& output, Words title = {});

/// The figure of any other task.
PanelSource taskPanel(Project project, std::function<Figure()> figure, Words title);

/// With other axes, guides or fewer curves. The curves themselves must stay as they are.
PanelSource adjusted(PanelSource source, std::function<void(Figure&)> adjust);

} // namespace episiam::detail
