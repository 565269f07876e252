#include "core/solve/ensemble.h"

#include "core/base/check.h"
#include "core/base/detail/repeated_name.h"
#include "core/base/limits.h"
#include "core/model/dynamics.h"
#include "core/solve/caputo.h"
#include "core/solve/dense_solution.h"
#include "core/solve/lanes.h"

#include <mutex>
#include <set>

namespace episiam {
namespace {

/// One thread's room for a batch.
class EnsembleWorker {
public:
    EnsembleWorker(const Ensemble& ensemble, const LaneJob& job, bool direct, std::vector<double> inputs,
                   std::size_t index)
        : ensemble_(ensemble), job_(job), direct_(direct), index_(index), inputs_(std::move(inputs)),
          drawn_(laneCount, ensemble.names.size()),
          solutions_(laneCount, Solution{Matrix(job.times.size(), job.kept.size()), {}, {}}),
          lanes_(job.kept, job.times), picked_(ensemble.columns.size(), ensemble.schedule.readings().size()),
          curves_(ensemble.columns.size()) {
        if (ensemble.peaks)
            lanes_.peaks.emplace(job.kept.size());
        const std::vector<std::string> all = ensemble.model.model().quantityNames();
        for (const std::string& name : ensemble.names)
            slots_.push_back(2 * static_cast<std::size_t>(std::ranges::find(all, name) - all.begin()) + 1);
    }

    EnsembleCounts run(std::size_t first, std::size_t last, const Draw& draw,
                       const std::function<void(const Ensemble::Member&)>& visit,
                       const std::stop_token& stop) {
        const SolverOptions& solver = ensemble_.solver;
        const bool smooth = ensemble_.model.dynamics().switchCount() == 0 && job_.triggers.outputs.empty() &&
                            solver.method != SolverOptions::Method::Stiff && (direct_ || !ensemble_.peaks);
        EnsembleCounts counts;
        std::size_t firstFailed = last;
        const auto finish = [&](std::size_t lane) {
            const std::size_t member = members_[lane];
            const std::optional<Message> failure =
                values_[lane] ? findCurves(lane, stop, counts) : values_[lane].error();
            ++counts.runs;
            counts.negative += !failure && hasNegativeCompartment() ? 1 : 0;
            if (!failure)
                return visit({member, drawn_.row(lane), curves_, index_});
            ++counts.failed;
            if (member < std::exchange(firstFailed, std::min(firstFailed, member)))
                counts.firstFailure = failure;
        };
        std::vector<std::size_t> fractional;
        integrateLanes(
            job_, solver, lanes_,
            [&](std::size_t lane) -> std::optional<LaneRun> {
                while (first < last && !stop.stop_requested()) {
                    load(lane, first++, draw);
                    const bool solvable = values_[lane] && ensemble_.chance == Chance::None;
                    if (solvable && !values_[lane]->isOrdinary() && !ensemble_.peaks) {
                        fractional.push_back(members_[lane]);
                    } else if (solvable && smooth && values_[lane]->isOrdinary()) {
                        return LaneRun{&*values_[lane], &solutions_[lane]};
                    } else {
                        solutions_[lane].report.failure = solveAlone();
                        finish(lane);
                    }
                }
                return std::nullopt;
            },
            finish);
        for (std::size_t done = 0; done < fractional.size() && !stop.stop_requested(); done += laneCount) {
            std::vector<LaneRun> runs;
            for (std::size_t lane = 0; lane < std::min(laneCount, fractional.size() - done); ++lane) {
                load(lane, fractional[done + lane], draw);
                runs.push_back({&*values_[lane], &solutions_[lane]});
            }
            integrateFractionalLanes(
                job_, runs, solver.fractionalStep.value_or(usualFractionalStep(job_.times.back())), stop);
            for (std::size_t lane = 0; lane < runs.size(); ++lane)
                finish(lane);
        }
        return counts;
    }

private:
    void load(std::size_t lane, std::size_t member, const Draw& draw) {
        draw(members_[lane] = member, drawn_.row(lane));
        for (std::size_t j = 0; j < slots_.size(); ++j)
            inputs_[slots_[j]] = drawn_(lane, j);
        values_[lane] = ensemble_.model.valuesFrom(inputs_);
        solutions_[lane].report.failure.reset();
    }

    /// A drained compartment stays negative, so a few looks find it. The solver's own error does not count.
    [[nodiscard]] bool hasNegativeCompartment() const {
        constexpr std::size_t looks = 24;
        for (std::size_t k = 0; k < curves_.size(); ++k) {
            const std::span<const double> curve = curves_[k];
            Range seen{curve.back(), curve.back()};
            for (std::size_t row = 0; row < curve.size(); row += 1 + curve.size() / looks)
                seen = {std::min(seen.low, curve[row]), std::max(seen.high, curve[row])};
            if (seen.low <
                    -1e-3 * std::max(seen.high, ensemble_.solver.absoluteTolerance.value_or(1e-9) * 1e5) &&
                ensemble_.columns[k] < ensemble_.model.model().compartments.size())
                return true;
        }
        return false;
    }

    /// A member with a failure in its lane is solved alone.
    std::optional<Message> findCurves(std::size_t lane, const std::stop_token& stop, EnsembleCounts& counts) {
        const Values& values = *values_[lane];
        if (ensemble_.peaks)
            return findPeaks(lane, stop, counts);
        Solution& together = solutions_[lane];
        if (!together.report.failure && values.isOrdinary()) {
            for (std::size_t k = 0; k < job_.kept.size(); ++k) {
                const std::span<const double> curve(lanes_.curve(lane, k), job_.times.size());
                if (direct_)
                    curves_[k] = curve;
                for (std::size_t row = 0; !direct_ && row < curve.size(); ++row)
                    together.states(row, k) = curve[row];
            }
            return direct_ ? std::nullopt : pick(together);
        }
        if (!together.report.failure)
            return direct_ ? keep(together.states, false) : pick(together);
        if (ensemble_.chance != Chance::None) {
            if (auto error = checkStochastic(values))
                return *error;
            const StochasticRun run =
                runStochastic(ensemble_.model, values, job_.times, job_.triggers, ensemble_.chance,
                              Random(~ensemble_.seed, members_[lane]), stop);
            counts.diedOut += run.diedOut && !run.solution.report.failure ? 1 : 0;
            return pick(run.solution);
        }
        ++counts.alone;
        const Result<Solution> alone = integrate(ensemble_.model, values, job_.times, ensemble_.solver, stop);
        if (!alone)
            return alone.error();
        countWarnings(alone->report.warnings, counts);
        return pick(*alone);
    }

    std::optional<Message> findPeaks(std::size_t lane, const std::stop_token& stop, EnsembleCounts& counts) {
        std::optional<DenseSolution> alone;
        if (solutions_[lane].report.failure) {
            ++counts.alone;
            const Result<DenseSolution> run = DenseSolution::solve(ensemble_.model, *values_[lane],
                                                                   job_.times.back(), ensemble_.solver, stop);
            if (!run)
                return run.error();
            countWarnings(run->warnings(), counts);
            alone = *run;
        }
        for (std::size_t k = 0; k < curves_.size(); ++k) {
            picked_(k, 0) =
                alone ? alone->output(ensemble_.columns[k]).peak().value : (*lanes_.peaks)[k][lane];
            curves_[k] = picked_.row(k).first(1);
        }
        return std::nullopt;
    }

    static void countWarnings(const Messages& warnings, EnsembleCounts& counts) {
        const auto isEmptying = [](const Message& warning) { return warning.is("emptied"); };
        const auto isInexact = [](const Message& warning) {
            return warning.is("sliding") || warning.is("trough-too-deep") || warning.is("trough-unresolved");
        };
        counts.emptied += std::ranges::any_of(warnings, isEmptying) ? 1 : 0;
        counts.inexact += std::ranges::any_of(warnings, isInexact) ? 1 : 0;
    }

    std::optional<Message> pick(const Solution& solution) {
        return solution.report.failure
                   ? solution.report.failure
                   : keep(observe(ensemble_.model, solution, ensemble_.schedule).values, true);
    }

    std::optional<Message> keep(const Matrix& table, bool hasEveryOutput) {
        for (std::size_t k = 0; k < curves_.size(); ++k) {
            for (std::size_t row = 0; row < picked_.columns(); ++row)
                picked_(k, row) = table(row, hasEveryOutput ? ensemble_.columns[k] : k);
            curves_[k] = picked_.row(k);
        }
        return std::nullopt;
    }

    const Ensemble& ensemble_;
    const LaneJob& job_;
    bool direct_;
    std::size_t index_;
    std::vector<double> inputs_;
    std::vector<std::size_t> slots_;
    Matrix drawn_;
    std::array<std::size_t, laneCount> members_{};
    std::vector<Result<Values>> values_{laneCount, Values()};
    std::vector<Solution> solutions_;
    LaneCurves lanes_;
    Matrix picked_;
    std::vector<std::span<const double>> curves_;
};

/// Whether the solver's own rows are just what is wanted.
bool needsNoObserving(const Ensemble& ensemble) {
    const std::size_t compartments = ensemble.model.model().compartments.size();
    return !ensemble.columns.empty() && ensemble.schedule.readsEachTimeInTurn() &&
           std::ranges::all_of(ensemble.columns, [&](std::size_t column) { return column < compartments; });
}

std::optional<Message> checkDrawnOnce(const std::vector<std::string>& names) {
    if (const std::optional<std::string> name = detail::repeatedName(names))
        return message("drawn-twice", "“%1” is named twice among the values to vary.").with(*name);
    return std::nullopt;
}

} // namespace

std::optional<Message> checkPriors(const std::vector<Prior>& priors) {
    if (priors.empty())
        return message("nothing-drawn", "Choose at least one value to vary.");
    for (const auto& [name, range] : priors)
        if (!(range.low <= range.high && std::isfinite(range.high - range.low)))
            return message("prior-range",
                           "“%1” cannot be drawn from %2 to %3. Its range must be finite, and must not fall.")
                .with(name, range.low, range.high);
    return checkDrawnOnce(namesOf(priors));
}

std::optional<Message> checkKeptValues(std::size_t members, std::size_t valuesEach) {
    // The product could overflow.
    if (valuesEach > 0 && members > limits::storedSampleValues / valuesEach)
        return message("too-many-samples", "That would keep more than %1 numbers. Use fewer samples.")
            .with(limits::storedSampleValues);
    return std::nullopt;
}

OverriddenFormulas overriddenFormulas(const Model& model, const std::vector<Prior>& priors) {
    OverriddenFormulas found;
    for (const Prior& prior : priors) {
        std::vector<std::string> pending{prior.name};
        std::set<std::string> seen;
        while (!pending.empty()) {
            const std::string name = pending.back();
            pending.pop_back();
            const auto let = indexOf(model.lets, name);
            const Definition* definition = let ? &model.lets[*let] : model.quantity(name);
            if (definition == nullptr || !seen.insert(name).second)
                continue;
            forEachName(definition->formula, [&](const Expr& use) {
                if (indexOf(priors, use.name))
                    found.try_emplace(prior.name, use.name);
                pending.push_back(use.name);
            });
        }
    }
    return found;
}

Messages cautionsAbout(const Model& model, const std::vector<Prior>& priors) {
    Messages cautions;
    for (const auto& [derived, source] : overriddenFormulas(model, priors))
        cautions.push_back(message("drawn-over-formula",
                                   "“%1” is varied by itself, so “%2” no longer acts through its formula.")
                               .with(derived, source));
    return cautions;
}

Result<std::vector<Prior>> priorsOf(const CompiledModel& model, const std::vector<std::string>& names,
                                    std::optional<double> spread) {
    const Result<Values> values = model.values();
    if (!values)
        return values.error();
    if (spread && !(*spread > 0 && *spread <= 1))
        return message("spread-range", "The spread must be above 0 and at most 1.");
    std::vector<Prior> priors;
    for (const std::string& name : names.empty() ? namesOf(model.model().parameters) : names) {
        const Quantity* quantity = model.model().quantity(name);
        if (quantity == nullptr)
            return unknownQuantity(model.model(), name);
        Range range = quantity->range.value_or(Range{-HUGE_VAL, HUGE_VAL});
        if (const double value = model.valueOf(name, *values); spread)
            range = {std::max(range.low, value - *spread * std::abs(value)),
                     std::min(range.high, value + *spread * std::abs(value))};
        const bool usable = range.low < range.high && std::isfinite(range.high);
        if (!usable && !names.empty())
            return message("no-range", "“%1” has no range to draw from.").with(name);
        if (usable && (quantity->range || !names.empty()) && !indexOf(priors, name))
            priors.push_back({name, range});
    }
    // A range on beta = R0 * gamma is for its slider. To draw it as well would cut it loose from them.
    for (const auto& [derived, source] :
         names.empty() ? overriddenFormulas(model.model(), priors) : OverriddenFormulas())
        priors.erase(priors.begin() + static_cast<std::ptrdiff_t>(indexOf(priors, derived).value()));
    if (priors.empty())
        return message("no-ranges", "No parameter has a range to draw from. Give one with “in [low, high]”.");
    return priors;
}

Draw latinDraw(std::vector<Prior> priors, std::size_t members, std::uint64_t seed) {
    return [priors = std::move(priors), members, seed](std::size_t member, std::span<double> values) {
        for (std::size_t j = 0; j < priors.size(); ++j)
            values[j] = between(priors[j].range, latinHypercube(seed, j, member, members));
    };
}

void EnsembleCounts::add(const EnsembleCounts& later) {
    runs += later.runs;
    alone += later.alone;
    failed += later.failed;
    diedOut += later.diedOut;
    negative += later.negative;
    emptied += later.emptied;
    inexact += later.inexact;
    firstFailure = firstFailure ? firstFailure : later.firstFailure;
}

std::optional<Message> Ensemble::validate() const {
    if (auto error = solver.validate())
        return error;
    if (auto error = schedule.validate())
        return error;
    if (auto error = checkDrawnOnce(names))
        return error;
    for (const std::string& name : names)
        if (model.model().quantity(name) == nullptr)
            return unknownQuantity(model.model(), name);
    const std::size_t outputs = model.model().compartments.size() + model.model().observables.size();
    for (const std::size_t column : columns)
        if (column >= outputs)
            return message("no-such-column",
                           "There is no column %1: the model has %2 outputs, counted from 0.")
                .with(column, outputs);
    if (peaks && chance != Chance::None)
        return message("stochastic-peaks",
                       "An ensemble of stochastic simulations gives curves, and not peaks.");

    const std::vector<double>& times = schedule.times();
    if (times.size() * model.equations().derivatives.size() * laneCount > limits::outputValues)
        return message("too-many-values", "The result would hold more than %1 numbers. Use a longer step.")
            .with(limits::outputValues);
    return solver.fractionalStep ? checkFractionalStep(times.back(), *solver.fractionalStep) : std::nullopt;
}

Result<EnsembleCounts> Ensemble::run(std::size_t first, std::size_t last, const Draw& draw,
                                     const std::function<void(const Member&)>& visit,
                                     const Execution& execution) const {
    EPISIAM_CHECK(first <= last);
    if (auto error = validate())
        return *error;
    Settings drawn;
    for (const std::string& name : names)
        drawn[name] = 0;
    const Result<std::vector<double>> inputs = model.startInputs(drawn);

    const bool direct = needsNoObserving(*this);
    const LaneJob job(model, schedule.times(), direct ? columns : std::vector<std::size_t>());
    // Long parts keep the lanes full, and short ones keep the threads even and the progress moving.
    const std::size_t batches = (last - first) / laneCount;
    const std::size_t share =
        laneCount *
        std::max(batches / 4096, std::clamp<std::size_t>(batches / 24 / execution.threadCount(), 1, 64));
    std::vector<EnsembleCounts> parts((last - first + share - 1) / share);
    std::mutex mutex;
    std::vector<std::unique_ptr<EnsembleWorker>> idle;
    std::size_t workers = 0;
    execution.forEach(parts.size(), [&](std::size_t part) {
        std::unique_lock lock(mutex);
        if (idle.empty())
            idle.push_back(std::make_unique<EnsembleWorker>(*this, job, direct, *inputs, workers++));
        std::unique_ptr<EnsembleWorker> worker = std::move(idle.back());
        idle.pop_back();
        lock.unlock();
        parts[part] = worker->run(first + part * share, std::min(last, first + (part + 1) * share), draw,
                                  visit, execution.stop);
        lock.lock();
        idle.push_back(std::move(worker));
    });
    if (execution.stopped())
        return cancelled();
    EnsembleCounts counts;
    for (const EnsembleCounts& part : parts)
        counts.add(part);
    return counts.runs > 0 && counts.failed == counts.runs ? Result<EnsembleCounts>(*counts.firstFailure)
                                                           : counts;
}

} // namespace episiam
