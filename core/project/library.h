#pragma once

#include "core/project/project.h"

#include <string>
#include <vector>

namespace episiam {

/// A built-in model, with the data and view that it opens with.
struct LibraryEntry {
    std::string name;
    std::string shelf;
    Label title;
    Label about;
    Project project;
};

/// The first entry is the one that the window opens on.
const std::vector<LibraryEntry>& library();

/// Guided lessons, each an ordinary project at its first step.
const std::vector<LibraryEntry>& lessons();

/// A model or a lesson.
Result<Project> libraryProject(std::string_view name);

} // namespace episiam
