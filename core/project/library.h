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

/// The published models as we refitted or restated them. They are on no shelf: their studies lead to them.
const std::vector<LibraryEntry>& studyModels();

/// A model, a lesson or one of studyModels().
Result<Project> libraryProject(std::string_view name);

/// What choosing an entry of the library opens. A study opens on its page, with values that follow the Thai
/// data. Those are stored, so nothing is fitted here.
Result<Project> openingProject(std::string_view name);

/// A study's model at its printed values, counted in people.
Result<Project> printedProject(std::string_view study);

} // namespace episiam
