#include "core/control/scenarios.h"

#include "core/base/limits.h"
#include "core/control/detail/plan_options.h"
#include "core/control/detail/scenario_set.h"
#include "core/model/review.h"
#include "core/model/structure.h"
#include "core/numeric/distributions.h"
#include "core/numeric/random.h"

namespace episiam {
namespace {

using detail::ScenarioRun;
using detail::ScenarioSet;
using Measures = std::array<double, ScenarioSummary::MeasureCount>;

/// Every scenario, run to one horizon.
struct ScenarioRuns {
    double horizon;
    std::vector<ScenarioRun> runs;
    std::vector<Measures> measures;
};

/// The fit's bounds say nothing about a value that a scenario has taken beyond them. That keeps to its own
/// range, or else only to its sign.
Range boundsOfShift(const Quantity& quantity, double value, Range fitted) {
    const auto holds = [&](Range range) { return range.low <= value && value <= range.high; };
    if (holds(fitted))
        return fitted;
    if (quantity.range && holds(*quantity.range))
        return *quantity.range;
    return {value >= 0 && fitted.low >= 0 ? 0 : -HUGE_VAL, HUGE_VAL};
}

Settings shiftedValues(const CompiledModel& model, const SharedUncertainty& uncertainty,
                       std::span<const double> shifts) {
    Settings settings;
    const Result<Values> own = model.values();
    for (std::size_t j = 0; own && j < shifts.size(); ++j) {
        const std::string& name = uncertainty.names[j];
        if (model.model().quantity(name) == nullptr)
            continue;
        const double value = model.valueOf(name, *own);
        const Range bounds = boundsOfShift(*model.model().quantity(name), value, uncertainty.bounds[j]);
        settings[name] = std::clamp(value + shifts[j], bounds.low, bounds.high);
    }
    return settings;
}

Result<ScenarioRuns> runScenarios(const ScenarioSet& set, const ScenarioQuestion& question, double horizon,
                                  std::span<const double> shifts, const std::stop_token& stop) {
    ScenarioRuns result{horizon, {}, {}};
    const detail::ScenarioModel& first = set.scenarios.front();
    for (const detail::ScenarioModel& scenario : set.scenarios) {
        Result<ScenarioRun> run =
            ScenarioRun::solve(scenario, shiftedValues(scenario.model, question.uncertainty, shifts),
                               question, {set.period.low, horizon}, stop);
        if (!run)
            return run.error();
        result.measures.push_back(run->measures(stop));
        result.runs.push_back(std::move(*run));

        Measures& own = result.measures.back();
        if (scenario.onFirstsScale && scenario.cases == first.cases)
            own[ScenarioSummary::CasesAverted] =
                result.measures.front()[ScenarioSummary::Cases] - own[ScenarioSummary::Cases];
        if (scenario.onFirstsScale && scenario.deaths == first.deaths)
            own[ScenarioSummary::DeathsAverted] =
                result.measures.front()[ScenarioSummary::Deaths] - own[ScenarioSummary::Deaths];
    }
    return result;
}

/// Where no compartment is marked as infected, a wave has ended once a run twice as long adds nearly no
/// cases.
bool haveWavesEnded(const ScenarioRuns& now, const ScenarioRuns& before, const std::stop_token& stop) {
    constexpr double negligibleShare = 1e-3;
    for (std::size_t k = 0; k < now.runs.size(); ++k) {
        const double cases = now.measures[k][ScenarioSummary::Cases];
        const bool settled =
            std::abs(cases - before.measures[k][ScenarioSummary::Cases]) <= negligibleShare * cases;
        if (!now.runs[k].hasEnded(stop).value_or(settled && now.horizon > before.horizon))
            return false;
    }
    return true;
}

/// Runs on, doubling the period, to find what the measures come to once every wave has ended.
void addSequels(const ScenarioSet& set, const ScenarioQuestion& question, const ScenarioRuns& asked,
                std::vector<ScenarioSummary>& summaries, const std::stop_token& stop) {
    constexpr double periodsAhead = 8;
    constexpr double yearsAhead = 10;
    const double length = set.period.high - set.period.low;
    // A fractional run costs too much, and its tail never ends.
    const bool ordinary = std::ranges::all_of(set.scenarios, [](const detail::ScenarioModel& scenario) {
        return scenario.model.values()->isOrdinary();
    });
    const double furthest =
        set.period.low + (ordinary ? std::max(periodsAhead * length,
                                              convertedDuration(yearsAhead, TimeUnit::Year, set.clock.unit))
                                   : 2 * length);

    // A measure that is lifted later may let a wave go, but one that is meant to last for ever is not waited
    // for.
    double lastChange = -HUGE_VAL;
    for (const ScenarioRun& run : asked.runs)
        lastChange = run.lastChange() < furthest / 2 ? std::max(lastChange, run.lastChange()) : lastChange;

    const auto keep = [&](const ScenarioRuns& longer, bool ended) {
        for (std::size_t k = 0; k < summaries.size(); ++k)
            summaries[k].sequel = {longer.horizon, ended, longer.measures[k]};
    };
    ScenarioRuns before = asked;
    bool endedBefore = asked.horizon > lastChange && haveWavesEnded(asked, asked, stop);
    while (before.horizon < furthest) {
        const double horizon = std::min(2 * before.horizon - set.period.low, limits::horizon);
        Result<ScenarioRuns> longer =
            horizon > before.horizon ? runScenarios(set, question, horizon, {}, stop) : cancelled();
        if (!longer)
            return;
        const bool ended = horizon > lastChange && haveWavesEnded(*longer, before, stop);
        if (ended || !summaries.front().sequel)
            keep(*longer, ended);
        // One doubling after the end takes in the waves' tails, or shows that infection comes back.
        if (endedBefore)
            return;
        endedBefore = ended;
        before = std::move(*longer);
    }
}

/// Returns why there can be none, if so.
std::optional<Message> addIntervals(const ScenarioSet& set, const ScenarioQuestion& question,
                                    std::vector<ScenarioSummary>& summaries, const Execution& execution) {
    // An interval from only the draws that could be solved would mislead.
    constexpr double leastSolvedShare = 0.95;
    constexpr double tail = 0.025;

    if (set.mixesUnits())
        return message(
            "intervals-in-units",
            "No intervals are given: the fit's uncertainty is in one unit of time, and the models are in several.");
    const SharedUncertainty& uncertainty = question.uncertainty;
    const std::size_t size = uncertainty.names.size();
    Matrix covariance(size, size);
    std::ranges::copy(uncertainty.covariance, covariance.row(0).data());
    const std::optional<Matrix> root = cholesky(covariance);
    if (!root)
        return message("bad-covariance",
                       "No intervals are given: the fit's covariance is not positive definite.");

    std::vector<std::vector<Measures>> draws(uncertainty.draws);
    execution.forEach(draws.size(), [&](std::size_t draw) {
        std::vector<double> noise(size);
        for (std::size_t j = 0; j < size; ++j)
            noise[j] = normalQuantile(latinHypercube(uncertainty.seed, j, draw, draws.size()));
        if (Result<ScenarioRuns> runs =
                runScenarios(set, question, question.horizon, *root * noise, execution.stop))
            draws[draw] = std::move(runs->measures);
    });

    for (std::size_t k = 0; k < summaries.size(); ++k) {
        for (std::size_t measure = 0; measure < ScenarioSummary::MeasureCount; ++measure) {
            std::vector<double> values;
            for (const std::vector<Measures>& draw : draws)
                if (!draw.empty() && std::isfinite(draw[k].at(measure)))
                    values.push_back(draw[k].at(measure));
            std::ranges::sort(values);
            if (!values.empty() &&
                static_cast<double>(values.size()) >= leastSolvedShare * static_cast<double>(draws.size()))
                summaries[k].measures.at(measure).interval = {quantile(values, tail),
                                                              quantile(values, 1 - tail)};
        }
    }
    return std::nullopt;
}

ScenarioSummary summarizeScenario(const detail::ScenarioModel& scenario, const ScenarioRun& run,
                                  const Measures& measures, const ScenarioQuestion& question) {
    SampledCurve curve = run.curve();
    ScenarioSummary summary{scenario.name, std::move(curve.times), std::move(curve.values), {}};
    for (std::size_t measure = 0; measure < measures.size(); ++measure)
        summary.measures.at(measure).value = measures.at(measure);

    summary.loads.push_back(run.load(question.output, question.capacity));
    for (const Level& limit : question.otherLimits)
        summary.loads.push_back(run.load(limit.output, limit.value));

    summary.warnings = reviewModel(scenario.model);
    if (scenario.cases == detail::TotalSource::NewInfections)
        std::ranges::copy(scenario.model.structure().warnings(), std::back_inserter(summary.warnings));
    summary.warnings.insert(summary.warnings.end(), run.warnings().begin(), run.warnings().end());
    return summary;
}

} // namespace

std::optional<Message> SharedUncertainty::validate() const {
    if (covariance.empty())
        return std::nullopt;
    if (covariance.size() != names.size() * names.size() || bounds.size() != names.size())
        return message("uncertainty-shape",
                       "The uncertainty of %1 values needs bounds for each, and a covariance for each pair.")
            .with(names.size());
    for (const Range range : bounds)
        if (!(range.low <= range.high))
            return checkRising(range);
    if (draws < 1 || draws > limits::scenarioDraws)
        return message("whole-number", "The intervals need from 1 to %1 draws.").with(limits::scenarioDraws);
    return std::nullopt;
}

std::optional<Message> ScenarioQuestion::validate() const {
    if (auto error = checkHorizon(horizon))
        return error;
    if (!(countInterval > 0))
        return message("count-interval", "The interval of a count must be longer than zero.");
    if (auto error = detail::checkLevel({output, capacity.value_or(0)}))
        return error;
    for (const Level& limit : otherLimits)
        if (auto error = detail::checkLevel(limit))
            return error;
    if (auto error = uncertainty.validate())
        return error;
    return solver.validate();
}

ScenarioQuestion ScenarioQuestion::about(const std::string& name) const {
    ScenarioQuestion other = *this;
    if (name == output)
        return other;
    if (capacity)
        other.otherLimits.insert(other.otherLimits.begin(), {output, *capacity});
    other.output = name;
    other.capacity.reset();
    if (const auto own = std::ranges::find(other.otherLimits, name, &Level::output);
        own != other.otherLimits.end()) {
        other.capacity = own->value;
        other.otherLimits.erase(own);
    }
    return other;
}

bool ScenarioSummary::peaksLater(double horizon) const {
    constexpr double riseAtEnd = 0.001;
    constexpr double riseInLaterWave = 0.05;
    constexpr double rounding = 1e-9;
    const double peak = measures[Peak].value;
    const bool atEnd = measures[PeakTime].value >= horizon - rounding * (horizon - from);
    if (!sequel)
        return atEnd;
    return sequel->measures[Peak] - peak > (atEnd ? riseAtEnd : riseInLaterWave) * std::abs(peak);
}

bool ScenarioSummary::changesLater(Measure averted) const {
    constexpr double noticeableShare = 0.01;
    // A difference of two totals is no more accurate than they are.
    constexpr double noiseInTotal = 1e-6;
    if (!sequel)
        return false;
    const double now = measures.at(averted).value;
    const double later = sequel->measures.at(averted);
    const double total = sequel->measures.at(averted == CasesAverted ? Cases : Deaths);
    return std::abs(later - now) > noticeableShare * std::abs(now) + noiseInTotal * std::abs(total);
}

Result<std::vector<ScenarioSummary>> compareScenarios(const std::vector<Scenario>& scenarios,
                                                      const ScenarioQuestion& question,
                                                      const Execution& execution) {
    std::vector<ScenarioSummary> summaries;
    if (scenarios.empty())
        return summaries;
    if (auto error = question.validate())
        return *error;
    Result<ScenarioSet> set = ScenarioSet::of(scenarios, question);
    const Result<ScenarioRuns> asked =
        set ? runScenarios(*set, question, question.horizon, {}, execution.stop) : set.error();
    if (!asked)
        return execution.stopped() ? cancelled() : asked.error();

    summaries.reserve(scenarios.size());
    for (std::size_t k = 0; k < scenarios.size(); ++k)
        summaries.push_back(
            summarizeScenario(set->scenarios[k], asked->runs[k], asked->measures[k], question));
    addSequels(*set, question, *asked, summaries, execution.stop);

    if (!question.uncertainty.covariance.empty())
        if (std::optional<Message> caveat = addIntervals(*set, question, summaries, execution))
            set->caveats.push_back(std::move(*caveat));
    for (ScenarioSummary& summary : summaries) {
        summary.from = set->period.low;
        summary.caveats = set->caveats;
    }
    if (execution.stopped())
        return cancelled();
    return summaries;
}

} // namespace episiam
