#include "core/solve/lane_job.h"

#include "core/solve/due_changes.h"
#include "core/solve/lanes.h"

#include <numeric>

namespace episiam {
namespace {

class LaneIntegration {
public:
    LaneIntegration(const LaneJob& job, const SolverOptions& options, LaneCurves& curves)
        : job_(job), options_(options), end_(job.times.back()), system_(job.derivatives, laneCount),
          step_(job.derivatives.outputs.size()), curves_(curves) {}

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
                size[lane] = active_[lane] ? std::min(wanted_[lane], limit_[lane] - time[lane]) : 0;
            }
            if (!more && std::ranges::count(active_, true) == 0)
                return;
            if (std::exchange(stale_, false)) {
                system_.hoist();
                system_.run(time, step_.from, step_.slopes[0]);
            }
            takeLaneStep(step_, system_, options_.relativeTolerance);
            judge();
            extendCurves(step_, reached_, curves_);
            std::swap(step_.from, step_.to);
            std::swap(step_.slopes[0], step_.slopes[6]);
            for (std::size_t lane = 0; lane < laneCount; ++lane)
                if (active_[lane])
                    moveOn(lane);
        }
    }

private:
    void begin(std::size_t lane, LaneRun run) {
        const std::vector<double>& initial = run.values->initial;
        solutions_[lane] = run.solution;
        changes_[lane].emplace(job_.model, *run.values, job_.triggers);
        for (std::size_t i = 0; i < step_.size; ++i)
            step_.from[i][lane] = i < initial.size() ? initial[i] : 0;
        step_.lanes[LaneStep::Absolute][lane] = *withAbsoluteTolerance(options_, initial).absoluteTolerance;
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
        const double stride = end_ / 5000;
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const double time = step_.lanes[LaneStep::Time][lane];
            const double size = step_.lanes[LaneStep::Size][lane];
            const double error = step_.lanes[LaneStep::Error][lane];
            pace_[lane] += stride;
            if (active_[lane] && (std::isnan(error) || time < pace_[lane])) {
                solutions_[lane]->report.failure = solveAlone();
                active_[lane] = false;
            }
            accepted_[lane] = active_[lane] && error <= 1;
            reached_[lane] =
                !accepted_[lane] ? -1 : (size == limit_[lane] - time ? limit_[lane] : time + size);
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
            system_.setFixed(lane, changes.parameters());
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
