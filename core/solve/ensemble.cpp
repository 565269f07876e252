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
        // The starting formulas take two inputs for each quantity: whether it is set, and then its value.
        for (const std::string& name : ensemble.names)
            slots_.push_back(2 * static_cast<std::size_t>(std::ranges::find(all, name) - all.begin()) + 1);
    }

    /// Ordinary members stream through the lanes. Fractional ones share a step, so they follow in batches.
    EnsembleCounts run(std::size_t first, std::size_t last, const Draw& draw,
                       const std::function<void(const Ensemble::Member&)>& visit,
                       const std::stop_token& stop) {
        Part part{draw, visit, stop, first, last, last};
        integrateLanes(
            job_, ensemble_.solver, lanes_, [&](std::size_t lane) { return nextRunFor(lane, part); },
            [&](std::size_t lane) { finish(lane, part); });
        solveFractional(part);
        return std::move(part.counts);
    }

private:
    /// The members of one call of run(), and how far it has come.
    struct Part {
        const Draw& draw;
        const std::function<void(const Ensemble::Member&)>& visit;
        const std::stop_token& stop;
        std::size_t next;
        std::size_t last;
        std::size_t
            firstFailed; ///< Lanes end in any order, and the failure to report is the lowest member's.
        EnsembleCounts counts = {};
        std::vector<std::size_t> fractional = {};
    };

    /// The lanes have one explicit method and no switches, and find the peaks of compartments only.
    [[nodiscard]] bool suitsLanes() const {
        return ensemble_.model.dynamics().switchCount() == 0 && job_.triggers.outputs.empty() &&
               ensemble_.solver.method != SolverOptions::Method::Stiff && (direct_ || !ensemble_.peaks);
    }

    /// Goes through the members until one can run in the lane. Those before it are solved alone, or put off.
    std::optional<LaneRun> nextRunFor(std::size_t lane, Part& part) {
        while (part.next < part.last && !part.stop.stop_requested()) {
            load(lane, part.next, part.draw);
            ++part.next;
            const bool deterministic = values_[lane] && ensemble_.chance == Chance::None;
            if (deterministic && values_[lane]->isOrdinary() && suitsLanes())
                return LaneRun{&*values_[lane], &solutions_[lane]};

            if (deterministic && !values_[lane]->isOrdinary() && !ensemble_.peaks) {
                part.fractional.push_back(members_[lane]);
            } else {
                solutions_[lane].report.failure = solveAlone();
                finish(lane, part);
            }
        }
        return std::nullopt;
    }

    void solveFractional(Part& part) {
        const double step = ensemble_.solver.fractionalStep.value_or(usualFractionalStep(job_.times.back()));
        for (std::size_t done = 0; done < part.fractional.size() && !part.stop.stop_requested();
             done += laneCount) {
            std::vector<LaneRun> runs;
            for (std::size_t lane = 0; lane < std::min(laneCount, part.fractional.size() - done); ++lane) {
                load(lane, part.fractional[done + lane], part.draw);
                runs.push_back({&*values_[lane], &solutions_[lane]});
            }
            integrateFractionalLanes(job_, runs, step, part.stop);
            for (std::size_t lane = 0; lane < runs.size(); ++lane)
                finish(lane, part);
        }
    }

    /// Counts a lane's member, and visits it unless it has failed.
    void finish(std::size_t lane, Part& part) {
        const std::size_t member = members_[lane];
        const std::optional<Message> failure =
            values_[lane] ? findCurves(lane, part.stop, part.counts) : values_[lane].error();
        ++part.counts.runs;
        if (failure) {
            ++part.counts.failed;
            if (member < part.firstFailed) {
                part.firstFailed = member;
                part.counts.firstFailure = failure;
            }
            return;
        }

        if (hasNegativeCompartment())
            ++part.counts.negative;
        part.visit({member, drawn_.row(lane), curves_, index_});
    }

    void load(std::size_t lane, std::size_t member, const Draw& draw) {
        members_[lane] = member;
        draw(member, drawn_.row(lane));
        for (std::size_t j = 0; j < slots_.size(); ++j)
            inputs_[slots_[j]] = drawn_(lane, j);
        values_[lane] = ensemble_.model.valuesFrom(inputs_);
        solutions_[lane].report.failure.reset();
    }

    /// A drained compartment stays negative, so a few looks find it.
    [[nodiscard]] bool hasNegativeCompartment() const {
        constexpr std::size_t looks = 24;
        // A dip within this share of a curve's height may be the solver's own error. A curve counts as at
        // least so many absolute tolerances high, which allows a dip of a hundred of them.
        constexpr double errorShare = 1e-3;
        constexpr double leastHeightInTolerances = 1e5;
        constexpr double usualTolerance = 1e-9;

        const double leastHeight =
            ensemble_.solver.absoluteTolerance.value_or(usualTolerance) * leastHeightInTolerances;
        for (std::size_t k = 0; k < curves_.size(); ++k) {
            const std::span<const double> curve = curves_[k];
            Range seen{curve.back(), curve.back()};
            for (std::size_t row = 0; row < curve.size(); row += 1 + curve.size() / looks)
                seen = {std::min(seen.low, curve[row]), std::max(seen.high, curve[row])};
            if (seen.low < -errorShare * std::max(seen.high, leastHeight) &&
                ensemble_.columns[k] < ensemble_.model.model().compartments.size())
                return true;
        }
        return false;
    }

    /// Points `curves_` at a member's curves, or returns why it has none. A member with a failure in its lane
    /// is solved alone.
    std::optional<Message> findCurves(std::size_t lane, const std::stop_token& stop, EnsembleCounts& counts) {
        if (ensemble_.peaks)
            return findPeaks(lane, stop, counts);
        Solution& together = solutions_[lane];
        if (together.report.failure)
            return findCurvesAlone(lane, stop, counts);
        if (!values_[lane]->isOrdinary())
            return direct_ ? keep(together.states, false) : pick(together);

        if (direct_) {
            for (std::size_t k = 0; k < job_.kept.size(); ++k)
                curves_[k] = {lanes_.curve(lane, k), job_.times.size()};
            return std::nullopt;
        }
        for (std::size_t k = 0; k < job_.kept.size(); ++k) {
            const double* const curve = lanes_.curve(lane, k);
            for (std::size_t row = 0; row < job_.times.size(); ++row)
                together.states(row, k) = curve[row];
        }
        return pick(together);
    }

    std::optional<Message> findCurvesAlone(std::size_t lane, const std::stop_token& stop,
                                           EnsembleCounts& counts) {
        const Values& values = *values_[lane];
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
    bool direct_; ///< The solver's own rows are just what is wanted.
    std::size_t index_;
    std::vector<double> inputs_;
    std::vector<std::size_t> slots_; ///< Where each drawn value goes among the inputs.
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

/// Long parts keep the lanes full, and short ones keep the threads even and the progress moving.
std::size_t membersInPart(std::size_t members, unsigned threads) {
    constexpr std::size_t partsPerThread = 24;
    constexpr std::size_t longestUsualPart = 64; // In batches.
    // Each part keeps its own counts, so a huge ensemble has longer parts and not more of them.
    constexpr std::size_t mostParts = 4096;
    const std::size_t batches = members / laneCount;
    const std::size_t usual =
        std::clamp<std::size_t>(batches / partsPerThread / threads, 1, longestUsualPart);
    return laneCount * std::max(batches / mostParts, usual);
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
    const std::size_t share = membersInPart(last - first, execution.threadCount());
    std::vector<EnsembleCounts> parts((last - first + share - 1) / share);

    // A worker is costly to set up, so each is used again for part after part.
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
    if (counts.runs > 0 && counts.failed == counts.runs)
        return counts.firstFailure.value();
    return counts;
}

} // namespace episiam
