#include "core/solve/lane_job.h"

#include "core/solve/due_changes.h"
#include "core/solve/lanes.h"

#include <numeric>

namespace episiam {
namespace {

class LaneIntegration {
public:
    LaneIntegration(const LaneJob& job, std::span<const LaneRun> runs, const SolverOptions& options)
        : job_(job), runs_(runs), relative_(options.relativeTolerance), end_(job.times.back()),
          system_(job.derivatives, laneCount), step_(job.derivatives.outputs.size()),
          dense_(5 * job.kept.size()), between_(job.kept.size()) {
        for (std::size_t lane = 0; lane < runs.size(); ++lane) {
            const Values& values = *runs[lane].values;
            changes_.emplace_back(job.model, values, job.triggers);
            for (std::size_t i = 0; i < values.initial.size(); ++i)
                step_.from[i][lane] = values.initial[i];
            step_.lanes[LaneStep::Absolute][lane] =
                *withAbsoluteTolerance(options, values.initial).absoluteTolerance;
            wanted_[lane] = 1e-4 * end_;
            active_[lane] = true;
            applyChanges(lane);
        }
    }

    void run() {
        double* const time = step_.lanes[LaneStep::Time];
        double* const size = step_.lanes[LaneStep::Size];
        for (std::size_t attempt = 0; std::ranges::count(active_, true) > 0; ++attempt) {
            if (std::exchange(stale_, false)) {
                system_.hoist();
                system_.run(time, step_.from, step_.slopes[0]);
            }
            for (std::size_t lane = 0; lane < runs_.size(); ++lane)
                size[lane] = active_[lane] ? std::min(wanted_[lane], limit_[lane] - time[lane]) : 0;
            takeLaneStep(step_, system_, relative_);
            judge(attempt);
            writeRows();
            std::swap(step_.from, step_.to);
            std::swap(step_.slopes[0], step_.slopes[6]);
            for (std::size_t lane = 0; lane < runs_.size(); ++lane)
                if (active_[lane])
                    moveOn(lane);
        }
    }

private:
    void judge(std::size_t attempt) {
        // A lane that would need more steps than this is most likely stiff, and would hold up the others.
        const double pace = end_ * (static_cast<double>(attempt) - 500) / 5000;
        for (std::size_t lane = 0; lane < runs_.size(); ++lane) {
            const double time = step_.lanes[LaneStep::Time][lane];
            const double size = step_.lanes[LaneStep::Size][lane];
            const double error = step_.lanes[LaneStep::Error][lane];
            if (active_[lane] && (std::isnan(error) || time < pace)) {
                runs_[lane].solution->report.failure = Message();
                active_[lane] = false;
            }
            accepted_[lane] = active_[lane] && error <= 1;
            reached_[lane] =
                !accepted_[lane] ? -1 : (size == limit_[lane] - time ? limit_[lane] : time + size);
            wanted_[lane] = std::max(size * step_.lanes[LaneStep::Growth][lane],
                                     accepted_[lane] && size < wanted_[lane] ? wanted_[lane] : 0);
        }
    }

    void writeRows() {
        const std::size_t columns = job_.kept.size();
        double* const shares = step_.lanes[LaneStep::Share];
        std::array<std::size_t, laneCount> due{};
        std::iota(due.begin(), due.end(), std::size_t{0});
        std::size_t count = runs_.size();
        for (bool prepared = false;; prepared = true) {
            std::size_t still = 0;
            for (std::size_t k = 0; k < count; ++k) {
                due[still] = due[k];
                still += job_.times[row_[due[k]]] < reached_[due[k]] ? 1 : 0;
            }
            count = still;
            if (count == 0)
                return;
            if (!prepared)
                prepareDenseOutput(step_, job_.kept, dense_);
            for (const std::size_t lane : std::span(due).first(count))
                shares[lane] = (job_.times[row_[lane]] - step_.lanes[LaneStep::Time][lane]) /
                               step_.lanes[LaneStep::Size][lane];
            interpolateLanes(dense_, columns, shares, between_);
            for (const std::size_t lane : std::span(due).first(count)) {
                const double* const source = between_[0] + lane;
                double* const row = runs_[lane].solution->states.row(row_[lane]++).data();
                for (std::size_t k = 0; k < columns; ++k)
                    row[k] = source[k * laneCount];
            }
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
        DueChanges& changes = changes_[lane];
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
        Solution& solution = *runs_[lane].solution;
        for (std::size_t row = row_[lane]; row < job_.times.size(); ++row)
            for (std::size_t k = 0; k < job_.kept.size(); ++k)
                solution.states(row, k) = step_.from[job_.kept[k]][lane];
        solution.epochs = std::move(changes.epochs);
        active_[lane] = false;
    }

    const LaneJob& job_;
    std::span<const LaneRun> runs_;
    double relative_;
    double end_;
    LaneEvaluator system_;
    LaneStep step_;
    LaneRows dense_;
    LaneRows between_;
    std::vector<DueChanges> changes_;
    std::array<double, laneCount> wanted_{};
    std::array<double, laneCount> limit_{};
    std::array<double, laneCount> reached_{}; ///< Negative if the step was not accepted.
    std::array<std::size_t, laneCount> row_{};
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

void integrateLanes(const LaneJob& job, std::span<const LaneRun> runs, const SolverOptions& options) {
    LaneIntegration(job, runs, options).run();
}

} // namespace episiam
