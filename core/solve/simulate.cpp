#include "core/solve/simulate.h"

#include "core/base/limits.h"
#include "core/base/number.h"
#include "core/solve/detail/output_step.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {

Schedule::Schedule(std::vector<Reading> readings) : readings_(std::move(readings)) {
    for (const Reading& reading : readings_)
        times_.insert(times_.end(), {reading.from, reading.to});
    if (!std::ranges::is_sorted(times_))
        std::ranges::sort(times_);
    times_.erase(std::unique(times_.begin(), times_.end()), times_.end());
    for (const Reading& reading : readings_)
        for (const double time : {reading.from, reading.to})
            rows_.push_back(
                static_cast<std::size_t>(std::ranges::lower_bound(times_, time) - times_.begin()));
}

Result<Schedule> Schedule::regular(double end, double step) {
    if (const auto error = checkHorizon(end); error && end != 0)
        return *error;
    if (!(step > 0))
        return message("step-range", "The step must be above 0.");
    // An end that is a whole number of steps but for rounding gets no extra row; one within a step gets its
    // own.
    constexpr double rounding = 1e-12;
    const double count = std::max(std::ceil(end / step * (1 - rounding)), end > 0 ? 1.0 : 0.0);
    if (count > static_cast<double>(limits::outputTimes))
        return message("too-many-rows", "That is more than %1 rows. Use a longer step.")
            .with(limits::outputTimes);
    std::vector<Reading> readings{{0, 0}};
    for (auto row = 1; row <= static_cast<int>(count); ++row) {
        // Rounding makes the third step of 0.1 fall on a change at 0.3, and not just beside it.
        const double time = step == std::floor(step) ? row * step : roundToDigits(row * step, 14);
        readings.push_back({readings.back().to, row == static_cast<int>(count) ? end : time});
    }
    return Schedule(std::move(readings));
}

bool Schedule::readsEachTimeInTurn() const {
    for (std::size_t reading = 0; reading < readings_.size(); ++reading)
        if (toRow(reading) != reading)
            return false;
    return times_.size() == readings_.size();
}

std::optional<Message> Schedule::validate() const {
    const auto isSound = [](Reading reading) {
        return reading.from >= 0 && reading.from <= reading.to && reading.to <= limits::horizon;
    };
    if (readings_.empty() || !std::ranges::all_of(readings_, isSound))
        return message("time-range", "Times must rise, and lie between 0 and %1.").with(limits::horizon);
    return std::nullopt;
}

namespace {

/// Evaluates observables, redoing the hoisted terms only when the parameters have changed.
class ObservableReader {
public:
    ObservableReader(const CompiledModel& model, const Solution& solution)
        : solution_(solution), evaluator_(model.asSolved().observables()),
          compartments_(model.model().compartments.size()),
          inputs_(2 * solution.states.columns() - compartments_) {}

    const Evaluator<>& read(const Schedule& schedule, std::size_t reading, bool justBefore) {
        const double time = schedule.readings()[reading].to;
        const std::vector<double>* parameters = &solution_.parametersAt(time, justBefore);
        if (std::exchange(parameters_, parameters) != parameters)
            evaluator_.setFixed(*parameters);
        const auto before = solution_.states.row(schedule.fromRow(reading));
        const auto after = solution_.states.row(schedule.toRow(reading));
        std::ranges::copy(after, inputs_.begin());
        for (std::size_t i = compartments_; i < after.size(); ++i)
            inputs_[after.size() + i - compartments_] = after[i] - before[i];
        evaluator_.run(justBefore ? std::nextafter(time, 0.0) : time, inputs_);
        return evaluator_;
    }

private:
    const Solution& solution_;
    Evaluator<> evaluator_;
    std::size_t compartments_;
    std::vector<double> inputs_;
    const std::vector<double>* parameters_ = nullptr;
};

void warnOfUndefined(const Model& model, Trajectory& result) {
    for (std::size_t column = model.compartments.size(); column < result.values.columns(); ++column) {
        // A ratio of counts is 0/0 in the first row, whose interval is empty. That is no fault.
        for (std::size_t row = 0; row < result.times.size(); ++row) {
            if (!std::isfinite(result.values(row, column)) && result.times[row] > 0) {
                const Definition& item = model.output(column);
                result.report.warnings.push_back(
                    message("observable-not-a-number", "“%1” is not a number at t = %2.")
                        .with(item.name, result.times[row])
                        .at(item.formulaSpan));
                break;
            }
        }
    }
}

std::size_t rowsReached(const Solution& solution, const Schedule& schedule) {
    std::size_t rows = 0;
    while (rows < schedule.readings().size() && schedule.toRow(rows) < solution.states.rows())
        ++rows;
    return rows;
}

/// A column for each observable.
Matrix observablesOf(const CompiledModel& model, const Solution& solution, const Schedule& schedule) {
    const std::size_t compartments = model.model().compartments.size();
    Matrix result(rowsReached(solution, schedule), model.model().observables.size());
    // A count belongs to the interval that ends at its time, so a change at that very time comes too late.
    for (const bool counts : {false, true}) {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < result.columns(); ++column)
            if (model.isCount(compartments + column) == counts)
                columns.push_back(column);
        if (columns.empty())
            continue;
        ObservableReader reader(model, solution);
        for (std::size_t row = 0; row < result.rows(); ++row) {
            const Evaluator<>& values = reader.read(schedule, row, counts);
            for (const std::size_t column : columns)
                result(row, column) = values[column];
        }
    }
    return result;
}

/// `table` has the result's shape, and its compartments are filled in.
Trajectory completed(const CompiledModel& model, Matrix table, const Matrix& observables, RunReport report,
                     const Schedule& schedule) {
    Trajectory result{std::vector<double>(table.rows()), std::move(table), std::move(report)};
    for (std::size_t row = 0; row < result.times.size(); ++row) {
        result.times[row] = schedule.readings()[row].to;
        std::ranges::copy(observables.row(row), result.values.row(row).last(observables.columns()).begin());
    }
    warnOfUndefined(model.model(), result);
    return result;
}

} // namespace

Trajectory observe(const CompiledModel& model, const Solution& solution, const Schedule& schedule) {
    const std::size_t compartments = model.model().compartments.size();
    const Matrix observables = observablesOf(model, solution, schedule);
    Matrix table(observables.rows(), compartments + observables.columns());
    for (std::size_t row = 0; row < table.rows(); ++row)
        std::copy_n(solution.states.row(schedule.toRow(row)).begin(), compartments, table.row(row).begin());
    return completed(model, std::move(table), observables, solution.report, schedule);
}

Result<Trajectory> simulate(const CompiledModel& model, const Values& values, const Schedule& schedule,
                            const SolverOptions& options, const std::stop_token& stop) {
    if (auto error = schedule.validate())
        return *error;
    Result<Solution> solution = integrate(model, values, schedule.times(), options, stop);
    if (!solution)
        return solution.error();
    // Often the solver's table has the result's shape, and a large one is then worth keeping.
    const std::size_t outputs = model.model().compartments.size() + model.model().observables.size();
    const bool reusable = solution->states.rows() == schedule.readings().size() &&
                          solution->states.columns() == outputs && schedule.readsEachTimeInTurn();
    if (!reusable)
        return observe(model, *solution, schedule);
    const Matrix observables = observablesOf(model, *solution, schedule);
    return completed(model, std::move(solution->states), observables, std::move(solution->report), schedule);
}

std::optional<Message> checkHorizon(double horizon) {
    if (!(horizon > 0 && horizon <= limits::horizon))
        return message("end-range", "The end time must lie between 0 and %1.").with(limits::horizon);
    return std::nullopt;
}

double defaultHorizon(const Model& model, const Values& values) {
    constexpr std::array spans{365.0, 52.0, 24.0, 20.0};
    return values.end.value_or(spans.at(static_cast<std::size_t>(model.timeUnit)));
}

double defaultStep(double horizon) {
    constexpr double mostRows = 20'000;
    return detail::outputStep(horizon, mostRows);
}

} // namespace episiam
