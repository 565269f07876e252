#pragma once

#include "core/solve/integrate.h"

#include <string>
#include <vector>

namespace episiam {

/// One row of output. Stocks are read at `to`; counts cover the interval from `from` up to it.
struct Reading {
    double from;
    double to;
};

/// The rows that are wanted, in any order, with the solver's times for them worked out once.
class Schedule {
public:
    explicit Schedule(std::vector<Reading> readings);

    /// 0, step, 2 step and so on, and then `end` if that was not met. Each count covers the time since
    /// the row before, so the first is zero.
    static Result<Schedule> regular(double end, double step);

    [[nodiscard]] const std::vector<Reading>& readings() const { return readings_; }
    [[nodiscard]] const std::vector<double>& times() const { return times_; }
    /// Where a reading's ends stand in times().
    [[nodiscard]] std::size_t fromRow(std::size_t reading) const { return rows_[2 * reading]; }
    [[nodiscard]] std::size_t toRow(std::size_t reading) const { return rows_[2 * reading + 1]; }
    /// Whether the readings end at each of times() in turn, so that the solver's rows are the result's.
    [[nodiscard]] bool readsEachTimeInTurn() const;

    /// Refuses a schedule with no readings, or with one that runs backwards or leaves [0, limits::horizon].
    [[nodiscard]] std::optional<Message> validate() const;

private:
    std::vector<Reading> readings_;
    std::vector<double> times_;
    std::vector<std::size_t> rows_;
};

struct Trajectory {
    std::vector<double> times; ///< The readings' ends, up to the first that the run did not reach.
    Matrix values;             ///< A row for each time, with the columns of Model::outputNames().
    RunReport report;
};

/// Solves from t = 0, and reads every compartment and observable at the schedule's rows. Fails only on bad
/// options or a bad schedule: a run that ends early gives the rows up to there, and says why in its report.
Result<Trajectory> simulate(const CompiledModel& model, const Values& values, const Schedule& schedule,
                            const SolverOptions& options = {}, const std::stop_token& stop = {});

/// The second half of simulate(), for a solution at the schedule's times.
Trajectory observe(const CompiledModel& model, const Solution& solution, const Schedule& schedule);

/// Refuses an end time that is not above 0, or that is past limits::horizon.
std::optional<Message> checkHorizon(double horizon);

/// How far to run when nobody says: to the model's `end`, or else for a span that suits its unit.
double defaultHorizon(const Model& model, const Values& values);

/// The time between rows when nobody says: 1, unless the run is too short or too long for that.
double defaultStep(double horizon);

} // namespace episiam
