#include "core/solve/lane_job.h"

#include "core/model/dynamics.h"
#include "core/solve/due_changes.h"
#include "core/solve/lanes.h"

#include <numeric>

namespace episiam {
namespace {

/// The highest value after the start of the cubic on [0, 1] with these ends, and these slopes at them.
double crestOf(double from, double to, double firstSlope, double lastSlope) {
    if (!(firstSlope > 0 && lastSlope < 0))
        return to;
    const double quadratic = 3 * (to - from) - 2 * firstSlope - lastSlope;
    const double cubic = firstSlope + lastSlope - 2 * (to - from);
    const double x = firstSlope / (std::sqrt(quadratic * quadratic - 3 * cubic * firstSlope) - quadratic);
    return from + x * (firstSlope + x * (quadratic + x * cubic));
}

class LaneIntegration {
public:
    LaneIntegration(const LaneJob& job, const SolverOptions& options, LaneCurves& curves)
        : job_(job), options_(options), end_(job.times.back()), system_(job.derivatives, laneCount),
          step_(job.derivatives.outputs.size()), curves_(curves),
          pulses_(laneCount, detail::PulseSearch(job.model.dynamics().forcing())) {
        if (const CompiledModel* limited = job.model.withLimitedDrains())
            mayEmpty_ = limited->equations().limited;
        if (options.absoluteTolerance)
            return;
        watched_ = job.model.selfAmplifying();
        step_.troughShare = detail::TroughGuard::shareFor(options);
        step_.guarded.resize(step_.size);
        for (const std::size_t i : watched_)
            step_.guarded[i] = 1;
    }

    void run(const std::function<std::optional<LaneRun>(std::size_t)>& next,
             const std::function<void(std::size_t)>& done) {
        double* const time = step_.lanes[LaneStep::Time];
        double* const size = step_.lanes[LaneStep::Size];
        for (bool more = true;;) {
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                while (!active_[lane] && (more || changes_[lane])) {
                    if (std::exchange(changes_[lane], std::nullopt))
                        done(lane);
                    if (const std::optional<LaneRun> fresh = more ? next(lane) : std::nullopt)
                        begin(lane, *fresh);
                    else
                        more = false;
                }
                size[lane] = active_[lane] ? nextSize(lane) : 0;
            }
            if (!more && std::ranges::count(active_, true) == 0)
                return;
            if (std::exchange(stale_, false)) {
                system_.hoist();
                system_.run(time, step_.from, step_.slopes[0]);
            }
            takeLaneStep(step_, system_, options_.relativeTolerance);
            judge();
            if (curves_.peaks)
                raisePeaks();
            extendCurves(step_, reached_, curves_);
            std::swap(step_.from, step_.to);
            std::swap(step_.slopes[0], step_.slopes[6]);
            for (std::size_t lane = 0; lane < laneCount; ++lane)
                if (active_[lane])
                    moveOn(lane);
        }
    }

private:
    double nextSize(std::size_t lane) {
        const double time = step_.lanes[LaneStep::Time][lane];
        if (pulses_[lane].isIdle())
            return std::min(wanted_[lane], limit_[lane] - time);
        const double size = std::min({wanted_[lane], limit_[lane] - time, end_ / stepsWhenForced});
        const double reach = pulses_[lane].reach(time, time + size);
        return reach < time + size ? reach - time : size;
    }

    /// By the cubic through each step's ends and slopes.
    void raisePeaks() {
        for (std::size_t k = 0; k < job_.kept.size(); ++k) {
            const std::size_t i = job_.kept[k];
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                if (!accepted_[lane])
                    continue;
                const double size = step_.lanes[LaneStep::Size][lane];
                double& peak = (*curves_.peaks)[k][lane];
                peak =
                    std::max(peak, crestOf(step_.from[i][lane], step_.to[i][lane],
                                           size * step_.slopes[0][i][lane], size * step_.slopes[6][i][lane]));
            }
        }
    }

    /// Whether the step does what only the ordinary solver handles: it empties a compartment, or rises from
    /// below the lanes' depth.
    [[nodiscard]] bool needsCare(std::size_t lane) const {
        constexpr double risingFrom = 1e10 * laneDepth;
        const auto empties = [&](std::size_t i) { return step_.to[i][lane] < 0; };
        const auto rises = [&](std::size_t i) {
            return std::abs(step_.from[i][lane]) < risingFrom && std::abs(step_.to[i][lane]) >= risingFrom &&
                   step_.troughShares[i][lane] > 0;
        };
        return std::ranges::any_of(mayEmpty_, empties) || std::ranges::any_of(watched_, rises);
    }

    void begin(std::size_t lane, LaneRun run) {
        const std::vector<double>& initial = run.values->initial;
        solutions_[lane] = run.solution;
        changes_[lane].emplace(job_.model, *run.values, job_.triggers);
        for (std::size_t i = 0; i < step_.size; ++i)
            step_.from[i][lane] = i < initial.size() ? initial[i] : 0;
        step_.lanes[LaneStep::Absolute][lane] = *withAbsoluteTolerance(options_, initial).absoluteTolerance;
        for (const std::size_t i : watched_)
            step_.troughShares[i][lane] = initial[i] != 0 ? step_.troughShare : 0;
        step_.lanes[LaneStep::Time][lane] = 0;
        step_.lanes[LaneStep::Memory][lane] = 1;
        wanted_[lane] = 1e-4 * end_;
        // A run that needs more than 5,000 steps, or falls 500 behind that pace, is most likely stiff.
        pace_[lane] = -end_ / 10;
        curves_.filled[lane] = 0;
        active_[lane] = true;
        applyChanges(lane);
    }

    void judge() {
        // A lane that is on course to need more steps than this is stiff, and would hold up the others.
        constexpr double mostSteps = 5000;
        const double stride = end_ / mostSteps;
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const double time = step_.lanes[LaneStep::Time][lane];
            const double size = step_.lanes[LaneStep::Size][lane];
            const double error = step_.lanes[LaneStep::Error][lane];
            pace_[lane] += stride;
            if (active_[lane] &&
                (std::isnan(error) || time < pace_[lane] || (error <= 1 && needsCare(lane)))) {
                solutions_[lane]->report.failure = solveAlone();
                active_[lane] = false;
            }
            accepted_[lane] = active_[lane] && error <= 1;
            const double stepEnd = size == limit_[lane] - time ? limit_[lane] : time + size;
            reached_[lane] = accepted_[lane] ? stepEnd : -1;
            wanted_[lane] = std::max(size * step_.lanes[LaneStep::Growth][lane],
                                     accepted_[lane] && size < wanted_[lane] ? wanted_[lane] : 0);
        }
    }

    void moveOn(std::size_t lane) {
        if (!accepted_[lane]) {
            for (std::size_t i = 0; i < step_.size; ++i) {
                step_.from[i][lane] = step_.to[i][lane];
                step_.slopes[0][i][lane] = step_.slopes[6][i][lane];
            }
            return;
        }
        step_.lanes[LaneStep::Time][lane] = reached_[lane];
        if (reached_[lane] == limit_[lane])
            applyChanges(lane);
    }

    void applyChanges(std::size_t lane) {
        const double time = step_.lanes[LaneStep::Time][lane];
        DueChanges& changes = *changes_[lane];
        if (time == 0 || changes.mayBeDue(time)) {
            std::vector<double> state(step_.size);
            for (std::size_t i = 0; i < state.size(); ++i)
                state[i] = step_.from[i][lane];
            changes.apply(time, state);
            for (std::size_t i = 0; i < state.size(); ++i)
                step_.from[i][lane] = state[i];
            for (std::size_t k = 0; curves_.peaks && k < job_.kept.size(); ++k) {
                double& peak = (*curves_.peaks)[k][lane];
                peak = time == 0 ? state[job_.kept[k]] : std::max(peak, state[job_.kept[k]]);
            }
            system_.setFixed(lane, changes.parameters());
            pulses_[lane].setFixed(changes.parameters());
            stale_ = true;
        }
        limit_[lane] = std::min(end_, changes.nextTime());
        if (time < end_)
            return;
        for (std::size_t k = 0; k < job_.kept.size(); ++k)
            std::fill(curves_.curve(lane, k) + curves_.filled[lane], curves_.curve(lane, k + 1),
                      step_.from[job_.kept[k]][lane]);
        solutions_[lane]->epochs = std::move(changes.epochs);
        active_[lane] = false;
    }

    const LaneJob& job_;
    const SolverOptions& options_;
    double end_;
    LaneEvaluator system_;
    LaneStep step_;
    LaneCurves& curves_;
    std::vector<detail::PulseSearch> pulses_;
    std::vector<std::size_t> mayEmpty_;
    std::vector<std::size_t> watched_;
    std::array<Solution*, laneCount> solutions_{};
    std::array<std::optional<DueChanges>, laneCount> changes_; ///< Nothing in a free lane.
    std::array<double, laneCount> pace_{};
    std::array<double, laneCount> wanted_{};
    std::array<double, laneCount> limit_{};
    std::array<double, laneCount> reached_{}; ///< Negative if the step was not accepted.
    std::array<bool, laneCount> active_{};
    std::array<bool, laneCount> accepted_{};
    bool stale_ = true;
};

} // namespace

LaneJob::LaneJob(const CompiledModel& source, std::span<const double> outputTimes,
                 std::vector<std::size_t> wanted)
    : model(source), times(outputTimes), kept(std::move(wanted)),
      triggers(source.equations().graph, source.equations().triggers) {
    const Equations& equations = model.equations();
    const std::size_t compartments = model.model().compartments.size();
    if (!kept.empty() && equations.changes.empty())
        derivatives = Tape(equations.graph, std::span(equations.derivatives).first(compartments));
    if (derivatives.outputs.empty() || derivatives.stateCount > compartments)
        derivatives = Tape(equations.graph, equations.derivatives);
    if (kept.empty()) {
        kept.resize(equations.derivatives.size());
        std::iota(kept.begin(), kept.end(), std::size_t{0});
    }
}

void integrateLanes(const LaneJob& job, const SolverOptions& options, LaneCurves& curves,
                    const std::function<std::optional<LaneRun>(std::size_t lane)>& next,
                    const std::function<void(std::size_t lane)>& done) {
    LaneIntegration(job, options, curves).run(next, done);
}

} // namespace episiam
