#include "core/control/detail/scenario_run.h"

#include "core/analysis/outbreak.h"
#include "core/control/detail/sampled_curve.h"
#include "core/model/structure.h"

namespace episiam::detail {

double ScenarioClock::converted(double time, const Timeline& from, const Timeline& to) {
    if (from == to)
        return time;
    return from.start ? to.toModel(from.toAxis(time)) : convertedDuration(time, from.unit, to.unit);
}

Result<ScenarioRun> ScenarioRun::solve(const ScenarioModel& scenario, const Settings& settings,
                                       const ScenarioQuestion& question, Range period,
                                       const std::stop_token& stop) {
    const Result<std::size_t> column = scenario.model.outputNamed(question.output);
    const Result<Values> values = column ? scenario.model.values(settings) : column.error();
    const Result<DenseSolution> solution =
        values ? DenseSolution::solve(scenario.model, *values, scenario.clock.toOwn(period.high),
                                      question.solver, stop)
               : values.error();
    if (!solution)
        return solution.error().in(scenario.name);
    return ScenarioRun(scenario, question, *values, *solution,
                       std::max(0.0, scenario.clock.toOwn(period.low)));
}

ScenarioRun::ScenarioRun(const ScenarioModel& scenario, const ScenarioQuestion& question, Values values,
                         DenseSolution solution, double from)
    : scenario_(&scenario), question_(&question), values_(std::move(values)), solution_(std::move(solution)),
      from_(from) {}

DenseCurve ScenarioRun::curveOf(std::size_t column) const {
    const ScenarioClock& clock = scenario_->clock;
    return solution_.output(column,
                            convertedDuration(question_->countInterval, clock.common.unit, clock.own.unit));
}

ScenarioSummary::Load ScenarioRun::load(const std::string& output, std::optional<double> limit) const {
    const double unknown = std::nan("");
    const Result<std::size_t> column = scenario_->model.outputNamed(output);
    if (!column)
        return {unknown, unknown, unknown, unknown};

    // A count's curve begins one interval in, as does the first window that lies wholly in the period.
    const DenseCurve curve = curveOf(*column);
    const double first = from_ + curve.from();
    const DenseCurve::Point peak = curve.peak(first, curve.to());
    const ScenarioClock& clock = scenario_->clock;
    ScenarioSummary::Load result{peak.value, clock.toCommon(peak.time), unknown, unknown,
                                 scenario_->model.isCount(*column)};
    if (!limit)
        return result;

    constexpr double solverNoise = 1e-7;
    result.timeOver = 0;
    result.timeRiding = 0;
    for (const DenseCurve::Stretch stretch : curve.above(*limit, first, curve.to())) {
        const double excess = curve.peak(stretch.from, stretch.to).value - *limit;
        const double duration = clock.toCommon(stretch.to) - clock.toCommon(stretch.from);
        if (excess > ridingAllowance * std::abs(*limit))
            result.timeOver += duration;
        else if (excess > solverNoise * std::abs(*limit))
            result.timeRiding += duration;
    }
    return result;
}

SampledCurve ScenarioRun::curve() const {
    SampledCurve points =
        sampleCurve(curveOf(*scenario_->model.outputNamed(question_->output)), 0, solution_.end());
    for (double& time : points.times)
        time = scenario_->clock.toCommon(time);
    return points;
}

std::vector<double> ScenarioRun::changeTimes() const {
    std::vector<double> times = values_.changeTimes;
    const Model& model = scenario_->model.model();
    for (const Intervention& item : model.interventions)
        for (const Moment* moment : {&item.from, &item.to})
            times.push_back(fixedTime(model, *moment).value_or(0));
    std::erase_if(times, [](double time) { return !std::isfinite(time); });
    return times;
}

/// Unit by unit, as a simulation prints it, and apart on each side of a change, which may be of a reporting
/// share.
double ScenarioRun::sumOfCount(const char* name) const {
    const double end = solution_.end();
    const double step = defaultStep(end - from_);
    std::vector<double> bounds = changeTimes();
    std::erase_if(bounds, [&](double time) { return time <= from_ || time >= end; });
    for (std::size_t k = 1; from_ + static_cast<double>(k) * step < end; ++k)
        bounds.push_back(from_ + static_cast<double>(k) * step);
    bounds.push_back(end);
    std::ranges::sort(bounds);

    const std::size_t column = *scenario_->model.outputNamed(name);
    double total = 0;
    double since = from_;
    for (const double time : bounds) {
        total += time > since ? solution_.outputOver(column, since, time) : 0;
        since = time;
    }
    return total;
}

double ScenarioRun::newInfectionsBy(double ownTime, const std::stop_token& stop) const {
    if (ownTime == 0)
        return 0;
    const Result<Outbreak> outbreak =
        summarizeOutbreak(scenario_->model, values_, ownTime, question_->solver, stop);
    return outbreak ? outbreak->finalSize : std::nan("");
}

double ScenarioRun::lastChange() const {
    double last = 0;
    for (const double time : changeTimes())
        last = std::max(last, time);
    return scenario_->clock.toCommon(last);
}

std::array<double, ScenarioSummary::MeasureCount> ScenarioRun::measures(const std::stop_token& stop) const {
    std::array<double, ScenarioSummary::MeasureCount> result{};
    result.fill(std::nan(""));
    const ScenarioSummary::Load lead = load(question_->output, question_->capacity);
    result[ScenarioSummary::Peak] = lead.peak;
    result[ScenarioSummary::PeakTime] = lead.peakTime;
    result[ScenarioSummary::TimeOver] = lead.timeOver;

    const double end = solution_.end();
    if (scenario_->cases == TotalSource::Count)
        result[ScenarioSummary::Cases] = sumOfCount("cases");
    else if (scenario_->cases == TotalSource::NewInfections)
        result[ScenarioSummary::Cases] = newInfectionsBy(end, stop) - newInfectionsBy(from_, stop);

    if (scenario_->deaths == TotalSource::Count) {
        result[ScenarioSummary::Deaths] = sumOfCount("deaths");
    } else if (scenario_->deaths == TotalSource::Stock) {
        const std::size_t column = *scenario_->model.outputNamed("D");
        result[ScenarioSummary::Deaths] =
            solution_.outputOver(column, end, end) - solution_.outputOver(column, from_, from_);
    }
    return result;
}

std::optional<bool> ScenarioRun::hasEnded(const std::stop_token& stop) const {
    if (scenario_->model.structure().infectedHosts().empty())
        return std::nullopt;
    const Result<Outbreak> outbreak =
        summarizeOutbreak(scenario_->model, values_, solution_.end(), question_->solver, stop);
    return outbreak && outbreak->ended;
}

} // namespace episiam::detail
