#include "core/tasks/forecasting.h"

#include "core/analysis/flow_field.h"

namespace episiam {

Result<Series> casesForReproduction(const Project& project, const Model& model, const Period& period) {
    DataMatch daily = project.matches.at(0);
    daily.smoothing = Smoothing::None;
    Result<Series> series = project.seriesOf(daily, period);
    if (series && !series->dated && !series->timeUnit)
        series->timeUnit = model.timeUnit;
    return series;
}

Result<LogisticQuestion> logisticQuestionOf(const Project& project, const CompiledModel& model) {
    const Message refusal = message(
        "not-logistic",
        "These tools are for a model of one compartment that grows as kx(P − x) − R, such as the library's logistic ones.");
    const Result<Values> values = model.values();
    const FlowField field(model);
    if (!values || field.size() != 1 || field.changesWithTime(*values))
        return values ? refusal : values.error();
    const double unit = 1000 * std::max(1.0, values->initial[0]);
    const auto rate = [&](double x) {
        return field.balance(field.rates(values->parameters, std::array{x * unit}))[0];
    };
    const double bend = rate(2) - 2 * rate(1) + rate(0);
    if (!(bend < 0 && std::abs(rate(3) - 2 * rate(2) + rate(1) - bend) < -1e-8 * bend))
        return refusal;
    LogisticQuestion question{-bend / (2 * unit * unit), unit * (1 - 2 * (rate(1) - rate(0)) / bend),
                              -rate(0), values->initial[0]};
    if (const Result<Comparison> comparison = project.comparison(model)) {
        question.totals = meansOfReplicates(comparison->matches()[0].data);
        question.origin = question.totals->dated ? comparison->timeline().toAxis(0) : 0;
    }
    return question;
}

} // namespace episiam
