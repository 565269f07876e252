#pragma once

#include "core/model/model.h"

#include <set>

namespace episiam::detail {

/// Everything that an `at`, `when` or `during` statement sets.
inline std::set<std::string, std::less<>> assignedNames(const Model& model) {
    std::set<std::string, std::less<>> names;
    for (const Change& change : model.changes)
        for (const Definition& item : change.assignments)
            names.insert(item.name);
    for (const Intervention& item : model.interventions)
        names.insert(item.assignment.name);
    return names;
}

} // namespace episiam::detail
