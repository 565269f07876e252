#include "core/project/lesson_start.h"

#include "core/model/edit.h"
#include "core/model/parser.h"

namespace episiam {

Settings changesFor(const LessonStep& step, const Model& model) {
    Settings values = step.values;
    std::erase_if(values, [&](const auto& entry) {
        const Quantity* quantity = model.quantity(entry.first);
        return quantity == nullptr || constantValue(quantity->formula) == entry.second;
    });
    return values;
}

Project atFirstStep(Project project) {
    if (project.lesson.empty())
        return project;
    const Model model = parseModel(project.modelText).model;
    project.modelText = withValues(project.modelText, model, changesFor(project.lesson.front(), model));
    return project;
}

} // namespace episiam
