#include "core/infer/detail/stage_reproduction.h"

#include "core/analysis/reproduction.h"
#include "core/infer/profile.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// The stage's values, with the compartments as they were when the original began.
Result<Values> valuesAtFirstState(const CompiledModel& original, const Settings& given,
                                  const ModelStage& stage, Settings settings) {
    const std::vector<Compartment>& compartments = original.model().compartments;
    for (std::size_t i = 0; i < compartments.size(); ++i) {
        const std::string& name = compartments[i].name;
        settings.erase(name);
        if (!stage.firstState.empty())
            settings[name] = stage.firstState[i];
        else if (given.contains(name))
            settings[name] = given.at(name);
    }
    const Result<Values> first = original.values(settings);
    Result<Values> values = first ? stage.model.values(settings) : first;
    if (values)
        values->initial = afterOpeningChanges(original, *first).initial;
    return values;
}

} // namespace

void takeR0FromFirstState(Fit& fit, const CompiledModel& original, const Settings& given,
                          const ModelStage& stage, const Comparison& comparison, const FitOptions& options,
                          const Execution& execution) {
    const FlowField field(stage.model);
    const auto from = [&](const Result<Values>& values) -> Result<Reproduction> {
        return values ? reproductionNumber(field, *values) : values.error();
    };
    const auto under = [&](const Settings& settings) {
        return from(valuesAtFirstState(original, given, stage, settings));
    };

    const Settings fitted = fit.settings(options.settings);
    if (const Result<Reproduction> restarted = from(stage.model.values(fitted)))
        for (const Message& doubt : restarted->diseaseFree.warnings)
            std::erase_if(fit.warnings, [&](const Message& warning) { return warning.is(doubt.code); });
    fit.r0.reset();
    fit.r0Profile.reset();
    const Result<Reproduction> reproduction = under(fitted);
    if (!reproduction)
        return;
    fit.r0 = reproduction->r0;
    std::ranges::copy(reproduction->diseaseFree.warnings, std::back_inserter(fit.warnings));

    const Result<Likelihood> likelihood = Likelihood::create(comparison, options.loss, options.scaleSeries);
    if (fit.profiles.empty() || !likelihood)
        return;
    const Predictor predictor(stage.model, comparison, options, execution.stop);
    addR0Profile(fit, predictor, *likelihood, [&](std::span<const double> x) {
        const Result<Reproduction> found = under(predictor.settingsAt(x));
        return found ? found->r0 : std::nan("");
    });
}

std::optional<double> reproductionAtStageStart(const ModelStage& stage, const Fit& fit) {
    const Result<Values> values = stage.model.values(fit.settings(stage.settings));
    const double value = values ? reproductionAtStart(stage.model, *values) : std::nan("");
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace episiam
