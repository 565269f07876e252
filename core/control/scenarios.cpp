#include "core/control/scenarios.h"

#include "core/analysis/outbreak.h"
#include "core/numeric/distributions.h"
#include "core/numeric/random.h"

#include <numeric>

namespace episiam {
namespace {

Result<ScenarioSummary> summarizeScenario(const CompiledModel& model, const Settings& settings,
                                          const ScenarioQuestion& question, const std::stop_token& stop) {
    const double step = defaultStep(question.horizon);
    const Result<std::size_t> column = model.outputNamed(question.output);
    const Result<Schedule> schedule = column ? Schedule::regular(question.horizon, step) : column.error();
    const Result<Values> values = schedule ? model.values(settings) : schedule.error();
    const Result<Trajectory> run =
        values ? simulate(model, *values, *schedule, question.solver, stop) : values.error();
    if (!run || run->report.failure)
        return run ? *run->report.failure : run.error();
    const auto total = [&](const char* name, bool count) {
        const Result<std::size_t> found = model.outputNamed(name);
        if (!found || model.isCount(*found) != count)
            return std::nan("");
        const std::vector<double> curve = run->values.column(*found);
        return count ? std::accumulate(curve.begin(), curve.end(), 0.0) : curve.back() - curve.front();
    };
    ScenarioSummary summary{{}, run->times, run->values.column(*column), {}};
    const auto peak = std::ranges::max_element(summary.curve);
    double cases = total("cases", true);
    if (std::isnan(cases))
        if (const Result<Outbreak> outbreak =
                summarizeOutbreak(model, *values, question.horizon, question.solver, stop))
            cases = outbreak->finalSize;
    const auto over = std::count_if(summary.curve.begin() + 1, summary.curve.end(),
                                    [&](double x) { return x > 1.005 * question.capacity.value_or(0); });
    summary.measures = {{{*peak},
                         {run->times[static_cast<std::size_t>(peak - summary.curve.begin())]},
                         {cases},
                         {std::isnan(total("deaths", true)) ? total("D", false) : total("deaths", true)},
                         {question.capacity ? step * static_cast<double>(over) : std::nan("")},
                         {0},
                         {0}}};
    return summary;
}

Result<std::vector<ScenarioSummary>> summarizeAll(const std::vector<CompiledModel>& models,
                                                  std::span<const double> shifts,
                                                  const ScenarioQuestion& question,
                                                  const std::stop_token& stop) {
    std::vector<ScenarioSummary> all;
    for (const CompiledModel& model : models) {
        Settings settings;
        const Result<Values> own = model.values();
        for (std::size_t j = 0; own && j < shifts.size(); ++j) {
            const std::string& name = question.uncertainty.names[j];
            if (model.model().quantity(name) == nullptr)
                continue;
            const double value = model.valueOf(name, *own);
            const Range bounds = question.uncertainty.bounds[j];
            settings[name] =
                std::clamp(value + shifts[j], std::min(value, bounds.low), std::max(value, bounds.high));
        }
        Result<ScenarioSummary> summary = summarizeScenario(model, settings, question, stop);
        if (!summary)
            return summary.error();
        using enum ScenarioSummary::Measure;
        auto& measures = all.emplace_back(std::move(*summary)).measures;
        measures[CasesAverted].value = all[0].measures[Cases].value - measures[Cases].value;
        measures[DeathsAverted].value = all[0].measures[Deaths].value - measures[Deaths].value;
    }
    return all;
}

} // namespace

Result<std::vector<ScenarioSummary>> compareScenarios(const std::vector<Scenario>& scenarios,
                                                      const ScenarioQuestion& question,
                                                      const Execution& execution) {
    std::vector<CompiledModel> models;
    for (const Scenario& scenario : scenarios) {
        const Result<CompiledModel> model = CompiledModel::fromText(scenario.modelText);
        if (!model)
            return model.error().in(scenario.name);
        models.push_back(*model);
    }
    Result<std::vector<ScenarioSummary>> result = summarizeAll(models, {}, question, execution.stop);
    for (std::size_t k = 0; result && k < scenarios.size(); ++k)
        (*result)[k].name = scenarios[k].name;
    const SharedUncertainty& uncertainty = question.uncertainty;
    const std::size_t size = uncertainty.names.size();
    if (!result || size == 0 || uncertainty.covariance.size() != size * size)
        return result;
    Matrix covariance(size, size);
    std::ranges::copy(uncertainty.covariance, covariance.row(0).data());
    const std::optional<Matrix> root = cholesky(covariance);

    std::vector<Result<std::vector<ScenarioSummary>>> draws(root ? uncertainty.draws : 0, cancelled());
    execution.forEach(draws.size(), [&](std::size_t draw) {
        std::vector<double> noise(size);
        for (std::size_t j = 0; j < size; ++j)
            noise[j] = normalQuantile(latinHypercube(uncertainty.seed, j, draw, draws.size()));
        draws[draw] = summarizeAll(models, *root * noise, question, execution.stop);
    });
    for (std::size_t k = 0; k < scenarios.size(); ++k) {
        for (std::size_t measure = 0; measure < ScenarioSummary::MeasureCount; ++measure) {
            std::vector<double> values;
            for (const auto& draw : draws)
                if (draw && std::isfinite((*draw)[k].measures.at(measure).value))
                    values.push_back((*draw)[k].measures.at(measure).value);
            std::ranges::sort(values);
            // An interval from only the draws that could be solved would mislead.
            if (!values.empty() && 20 * values.size() >= 19 * draws.size())
                (*result)[k].measures.at(measure).interval = {quantile(values, 0.025),
                                                              quantile(values, 0.975)};
        }
    }
    return execution.stopped() ? cancelled() : result;
}

} // namespace episiam
