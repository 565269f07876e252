#include "core/control/plant.h"

#include "core/base/check.h"
#include "core/control/detail/plan_times.h"
#include "core/control/detail/plant_run.h"

namespace episiam {
namespace {

/// A time at which a run stops to do something.
struct PlantEvent {
    /// In the order in which they are done when they fall together.
    enum class Kind : std::uint8_t { Stop, WindowStart, Check, Change, Move };

    Kind kind;
    double time;
    std::size_t index; ///< Of the check, change or move.
    double order;      ///< The time, put off by an instant for each earlier kind.
};

/// All that happens in a run, in order.
class PlantAgenda {
public:
    explicit PlantAgenda(const PlanOptions& options) : options_(options) {}

    /// Adds each of the times that lies in [from, to], under its index. Only those of changes may be out of
    /// order.
    void add(PlantEvent::Kind kind, std::span<const double> times, double from, double to) {
        const auto known = std::ssize(events_);
        const double delay = static_cast<double>(kind) * detail::instantAt(options_, to);
        for (std::size_t k = 0; k < times.size(); ++k)
            if (times[k] >= from && times[k] <= to)
                events_.push_back({kind, times[k], k, times[k] + delay});
        if (kind == PlantEvent::Kind::Change)
            std::ranges::stable_sort(events_.begin() + known, events_.end(), {}, &PlantEvent::order);
        std::ranges::inplace_merge(events_, events_.begin() + known, {}, &PlantEvent::order);
    }

    [[nodiscard]] const std::vector<PlantEvent>& events() const { return events_; }

private:
    const PlanOptions& options_;
    std::vector<PlantEvent> events_;
};

/// The checks after `from`: up to `end`, which is one, and on to `last`.
std::vector<double> checksAfter(const CompiledModel& model, const PlanOptions& options,
                                const PlanResolution& resolution, double from, double end, double last) {
    const std::size_t perMove = resolution.checksPerMove > 0
                                    ? resolution.checksPerMove
                                    : detail::usualChecksPerMove(model.model(), options);
    const double gap = options.every / static_cast<double>(perMove);
    const double instant = detail::instantAt(options, last);
    std::vector<double> checks = resolution.checks;
    checks.push_back(end);
    checks.push_back(options.to.value_or(end));
    for (std::size_t level = 0; level < detail::levelCount(options); ++level)
        checks.push_back(detail::firstJudgedTime(model, options, level));
    std::erase_if(checks, [&](double time) { return time <= from + instant || time > last + instant; });
    std::ranges::sort(checks);

    const auto irregular = std::ssize(checks);
    for (std::size_t k = 1; from + static_cast<double>(k) * gap <= last + instant; ++k)
        checks.push_back(from + static_cast<double>(k) * gap);
    std::ranges::inplace_merge(checks, checks.begin() + irregular);
    const auto same = [&](double earlier, double later) { return later - earlier <= instant; };
    checks.erase(std::unique(checks.begin(), checks.end(), same), checks.end());
    return checks;
}

/// The counters at a time before a run began. No level of that run moves them.
Matrix countersAt(double time, const PlantState& from, std::size_t counters) {
    const auto tally = std::ranges::lower_bound(from.tallies, time, {}, &PlantState::Tally::time);
    const std::span<const double> known =
        tally != from.tallies.end() ? std::span(tally->counters) : std::span(from.state).last(counters);
    Matrix result(counters, 1);
    std::ranges::copy(known, result.row(0).data());
    return result;
}

} // namespace

std::size_t checksPerMove(const Model& model, double every) {
    constexpr double daysInLongMonth = 31;
    return static_cast<std::size_t>(
        std::clamp(std::round(every * daysIn(model.timeUnit)), 1.0, daysInLongMonth));
}

Plant::Plant(CompiledModel model, const PlanOptions& options, const PlantState& start)
    : model_(std::move(model)), options_(options),
      equations_(std::make_shared<const detail::PlantEquations>(model_, options, start)) {
    for (std::size_t level = 0; level < detail::levelCount(options); ++level) {
        double scale = std::abs(detail::levelOf(options, level).value);
        if (scale == 0) {
            const double firstCheck =
                options.every / static_cast<double>(detail::usualChecksPerMove(model_.model(), options));
            scale = std::abs(run(start, levelsOf(start), start.time + firstCheck, false).values(0, level));
        }
        scales_.push_back(scale > 0 ? scale : 1);
    }
}

std::vector<double> Plant::levelsOf(const PlantState& at) const {
    std::vector<double> levels(options_.inputs.size());
    for (std::size_t j = 0; j < levels.size(); ++j)
        levels[j] = at.parameters[equations_->steered[j]];
    return levels;
}

Plant::Linear Plant::linearize(const PlantState& at) const {
    const detail::PlantEquations& equations = *equations_;
    const std::size_t states = equations.states;
    const std::size_t inputs = options_.inputs.size();
    const std::size_t outputs = detail::levelCount(options_);
    std::vector<double> state = at.state;
    state.resize(states + equations.counters());

    Linear result{Matrix(states, states), Matrix(states, inputs), Matrix(outputs, states),
                  Evaluator<>(equations.outputs.full, at.parameters)(at.time, state)};
    const std::vector<double> slopes =
        Evaluator<>(equations.slopes.full, detail::withSettledSwitches(equations, at))(at.time, state);
    for (std::size_t k = 0; k < equations.slopes.places.size(); ++k) {
        const auto [row, column] = equations.slopes.places[k];
        if (column < states)
            result.a(row, column) = slopes[states + k];
        else if (column < states + inputs)
            result.b(row, column - states) = slopes[states + k];
    }
    for (std::size_t k = 0; k < equations.outputs.places.size(); ++k)
        if (const auto [row, column] = equations.outputs.places[k]; column < states)
            result.c(row, column) = result.outputs[outputs + k];
    result.outputs.resize(outputs);
    return result;
}

Plant::Course Plant::run(PlantState from, std::span<const double> levels, double until, bool withSlopes,
                         const std::stop_token& stop) const {
    using enum PlantEvent::Kind;
    const std::size_t inputs = options_.inputs.size();
    EPISIAM_CHECK(inputs > 0 && levels.size() % inputs == 0);
    std::vector<double> moveTimes(levels.size() / inputs);
    for (std::size_t move = 0; move < moveTimes.size(); ++move)
        moveTimes[move] = from.time + static_cast<double>(move) * options_.every;
    const double begin = from.time;
    const double end = std::min(until, begin + static_cast<double>(moveTimes.size()) * options_.every);
    const double instant = detail::instantAt(options_, end);

    // The windows of checks after the end may begin in this run, and the next run will need their counters.
    const double window = equations_->hasCounts ? detail::countInterval(options_) : 0;
    Course course{.times = checksAfter(model_, options_, resolution_, begin, end, end + window)};
    std::vector<double> windowStarts(window > 0 ? course.times.size() : 0);
    for (std::size_t k = 0; k < windowStarts.size(); ++k)
        windowStarts[k] = course.times[k] - window;
    std::erase_if(course.times, [&](double time) { return time > end + instant; });
    course.values = Matrix(course.times.size(), detail::levelCount(options_));
    course.slopes = Matrix(withSlopes ? course.values.cells().size() : 0, levels.size());

    PlantAgenda agenda(options_);
    agenda.add(Move, moveTimes, begin, end - instant);
    agenda.add(Change, equations_->changeTimes, begin + instant, end + instant);
    agenda.add(Stop, resolution_.stops, begin, end);
    agenda.add(WindowStart, windowStarts, begin, end);
    agenda.add(Check, course.times, begin, end + instant);

    std::vector<Matrix> windowCounters(std::max(windowStarts.size(), course.times.size()));
    for (std::size_t k = 0; k < windowStarts.size() && windowStarts[k] < begin; ++k)
        windowCounters[k] = countersAt(windowStarts[k] - instant, from, equations_->counters());

    detail::PlantRun run(*equations_, std::move(from), withSlopes ? levels.size() : 0, resolution_.tolerance,
                         stop);
    std::size_t checked = 0;
    for (const PlantEvent& event : agenda.events()) {
        if (event.time > run.time() + instant && !run.advanceTo(event.time))
            break;
        if (event.kind == WindowStart) {
            windowCounters[event.index] = run.counters();
        } else if (event.kind == Check) {
            run.observe(detail::justBefore(options_, event.time), windowCounters[event.index], event.index,
                        course);
            ++checked;
        } else if (event.kind == Change) {
            run.applyChange(event.index);
        } else if (event.kind == Move) {
            run.makeMove(event.index, levels.subspan(event.index * inputs, inputs));
        }
    }
    for (std::size_t row = checked; row < course.times.size() && !stop.stop_requested(); ++row)
        std::ranges::fill(course.values.row(row), std::nan(""));

    course.end = run.state();
    course.end.tallies.clear();
    for (std::size_t k = course.times.size(); k < windowStarts.size(); ++k)
        if (windowCounters[k].rows() > 0)
            course.end.tallies.push_back({windowStarts[k], windowCounters[k].column(0)});
    return course;
}

} // namespace episiam
