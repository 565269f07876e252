#include "core/tasks/detail/fit_request.h"

#include "core/tasks/detail/warnings.h"

namespace episiam::tasks::detail {

Result<FitRequest> FitRequest::of(const Subject& subject) {
    Result<Comparison> comparison = subject.comparison();
    if (!comparison)
        return comparison.error();
    const Model& model = subject.model.model();
    Messages warnings = comparison->notes();
    append(warnings, warningsOfLostNames(model, subject.project.fit.free));
    return FitRequest{*subject.project.selectedMatches(), std::move(*comparison),
                      subject.project.fitOptions(model), std::move(warnings)};
}

bool holdsEstimate(const CompiledModel& model, const Values& values, const Estimate& estimate) {
    constexpr double rounding = 1e-6;
    return model.model().quantity(estimate.name) == nullptr ||
           std::abs(model.valueOf(estimate.name, values) - estimate.value) <=
               rounding * std::abs(estimate.value);
}

Messages warningsOfLostNames(const Model& model, const std::vector<std::string>& names) {
    Messages warnings;
    for (const std::string& name : names)
        if (model.quantity(name) == nullptr)
            warnings.push_back(
                message("lost-name", "The settings name “%1”, which the model no longer has. It is left out.")
                    .with(name));
    return warnings;
}

} // namespace episiam::tasks::detail
