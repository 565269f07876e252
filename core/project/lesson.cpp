#include "core/project/lesson.h"

#include <algorithm>

namespace episiam {

void LessonStep::rename(const std::string& name, const std::string& newName) {
    if (auto entry = values.extract(name))
        values[newName] = entry.mapped();
    std::ranges::replace(sliders, name, newName);
}

} // namespace episiam
