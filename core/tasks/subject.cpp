#include "core/tasks/subject.h"

#include <algorithm>

namespace episiam::tasks {

Result<Subject> Subject::of(Project project, Messages* errors) {
    Result<CompiledModel> model = CompiledModel::fromText(project.modelText, errors);
    if (!model)
        return model.error();
    Result<Values> values = model->values();
    if (!values) {
        if (errors != nullptr)
            errors->push_back(values.error());
        return values.error();
    }
    return Subject{std::move(project), std::move(*model), std::move(*values)};
}

double Subject::end() const {
    if (project.horizon)
        return *project.horizon;
    const double own = defaultHorizon(model.model(), values);
    const Result<Comparison> compared = comparison();
    return compared ? std::max(own, compared->schedule().times().back()) : own;
}

Result<Comparison> Subject::comparison() const { return project.comparison(model); }

} // namespace episiam::tasks
