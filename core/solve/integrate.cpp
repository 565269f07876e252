#include "core/solve/integrate.h"

#include "core/base/limits.h"
#include "core/solve/caputo.h"
#include "core/solve/diagnosis.h"
#include "core/solve/switches.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace episiam {
namespace {

class Integration {
public:
    Integration(const CompiledModel& model, const Values& values, std::span<const double> times,
                const SolverOptions& options, const StepVisitor& visit, const std::stop_token& stop)
        : model_(model), values_(values), times_(times), visit_(visit), stop_(stop),
          changes_(changesByTime(values)), system_(model.dynamics()),
          switches_(model.dynamics(), values.parameters),
          control_(system_, options, times.back(), model.equations().passengers), now_(system_.size()),
          next_(system_.size()), probe_(system_.size()), relative_(options.relativeTolerance),
          slack_(model.model().compartments.size(), 100 * options.absoluteTolerance.value()),
          dwell_(times.back() * 2e-5) {
        std::ranges::copy(values.initial, now_.state.begin());
        out_.states = Matrix(times.size(), system_.size());
        out_.epochs.push_back({0, values.parameters});
        for (const std::size_t change : model.equations().triggeredChanges)
            wasTrue_.push_back(!std::get<Trigger>(model.model().changes[change].when).atStart);
    }

    Solution run() {
        applyChanges();
        while (now_.time < times_.back() && !out_.report.failure) {
            runSegment();
            applyChanges();
        }
        while (!out_.report.failure && row_ < times_.size())
            std::ranges::copy(now_.state, out_.states.row(row_++).begin());
        out_.states.resizeRows(row_);
        if (out_.report.failure)
            out_.report.failure->computational = true;
        out_.report.statistics = control_.statistics();
        return std::move(out_);
    }

private:
    [[nodiscard]] double nextChangeTime() const {
        return changesMade_ < changes_.size() ? values_.changeTimes[changes_[changesMade_]]
                                              : std::numeric_limits<double>::infinity();
    }

    void make(std::span<const std::size_t> changes) {
        const std::span<double> parameters = switches_.parameters();
        model_.applyChanges(changes, now_.time, parameters, now_.state);
        out_.epochs.push_back({now_.time, {parameters.begin(), parameters.end()}});
        if (!allFinite(parameters) || !allFinite(now_.state))
            out_.report.failure = message("change-not-a-number",
                                          "The change at t = %1 gives a value that is not a finite number.")
                                      .with(now_.time)
                                      .at(model_.model().changes[changes[0]].span);
    }

    /// Those whose condition has just turned true.
    std::vector<std::size_t> triggeredChanges() {
        switches_.settle(now_.time, now_.state);
        std::vector<std::size_t> due;
        if (wasTrue_.empty())
            return due;
        const Evaluator<> conditions(model_.dynamics().triggers(), switches_.fixed());
        for (std::size_t i = 0; i < wasTrue_.size(); ++i) {
            if (conditions[i] == 1 && !wasTrue_[i])
                due.push_back(model_.equations().triggeredChanges[i]);
            wasTrue_[i] = conditions[i] == 1;
        }
        return due;
    }

    /// Leaves the switches settled.
    void applyChanges() {
        while (nextChangeTime() <= now_.time && !out_.report.failure)
            make(std::span(changes_).subspan(changesMade_++, 1));
        constexpr std::size_t mostChanges = 100'000;
        for (std::vector<std::size_t> due; !out_.report.failure && !(due = triggeredChanges()).empty();) {
            make(due);
            if (out_.epochs.size() > changes_.size() + mostChanges)
                out_.report.failure =
                    message("endless-changes", "By t = %1 this statement has been set off too many times.")
                        .with(now_.time)
                        .at(model_.model().changes[due[0]].span);
        }
        for (std::size_t i = 0; i < slack_.size(); ++i)
            if (now_.state[i] < -slack_[i])
                warnNegative(i, now_.time, now_.state);
    }

    /// Runs until something changes the right-hand side. No step may span that: it could miss a pulse.
    void runSegment() {
        ++control_.statistics().restarts;
        // A switch that flips back at once is held for a moment. The run then slides along the
        // threshold, as the averaged model would.
        constexpr int chattering = 8;
        const bool held = quickFlips_ >= chattering;
        const double begin = now_.time;
        double limit = std::min({times_.back(), nextChangeTime(), held ? begin + dwell_ : times_.back()});
        limit = switches_.nextFlipInTime(begin, limit).value_or(limit);
        system_.hold(switches_.fixed(), std::nextafter(limit, begin));
        system_(now_.time, now_.state, now_.slope);

        bool flipped = false;
        while (now_.time < limit && !flipped && mayGoOn())
            flipped = takeStep(limit, held);
        if (held && !switches_.flippedByState(now_.time, now_.state))
            quickFlips_ = chattering - 1;
        else if (flipped && !held)
            quickFlips_ = now_.time - begin < dwell_ ? quickFlips_ + 1 : 0;
        if (held && !std::exchange(warnedOfSliding_, true))
            out_.report.warnings.push_back(
                message(
                    "sliding",
                    "From t = %1 a condition flips back and forth, which holds the model at its threshold.")
                    .with(begin));
    }

    bool mayGoOn() {
        if (stop_.stop_requested())
            out_.report.failure = cancelled();
        else if (++attempts_ > limits::solverSteps)
            out_.report.failure = message("too-many-steps", "The solver gave up at t = %1, after %2 steps.")
                                      .with(now_.time, limits::solverSteps);
        return !out_.report.failure;
    }

    /// Returns whether a condition on the state cut the step short.
    bool takeStep(double limit, bool held) {
        constexpr double blownUp = 1e150;
        if (!control_.advance(now_, next_, limit) ||
            largestMagnitude(std::span(next_.state).first(slack_.size())) > blownUp)
            return crossThresholdOrFail(limit);
        const std::optional<double> flip = held || !switches_.watchesState() ? std::nullopt : locateFlip();
        const double reached = flip.value_or(next_.time);
        for (; row_ < times_.size() && times_[row_] < reached; ++row_)
            control_.interpolate(now_, next_, times_[row_], out_.states.row(row_));
        if (visit_ && reached > now_.time)
            visit_(now_.time, reached, [&](double time, std::span<double> state) {
                control_.interpolate(now_, next_, time, state);
            });
        watchForNegatives(reached, held);
        if (flip) {
            now_.state = stateAt(reached);
            now_.time = reached;
        } else {
            std::swap(now_, next_);
        }
        return flip.has_value();
    }

    const std::vector<double>& stateAt(double time) {
        if (time == next_.time)
            return next_.state;
        control_.interpolate(now_, next_, time, probe_);
        return probe_;
    }

    /// The first time after `before`, up to `after`, at which `holds` does.
    template <class Condition>
    double bisect(double before, double after, Condition holds) {
        for (int i = 0; i < 48; ++i) {
            const double middle = before + (after - before) / 2;
            (holds(middle) ? after : before) = middle;
        }
        return after;
    }

    std::optional<double> locateFlip() {
        constexpr int looks = 8;
        const auto flipped = [&](double time) { return switches_.flippedByState(time, stateAt(time)); };
        double before = now_.time;
        for (int i = 1; i <= looks; ++i) {
            const double time = i == looks ? next_.time : now_.time + (next_.time - now_.time) * i / looks;
            if (flipped(time))
                return bisect(before, time, flipped);
            before = time;
        }
        return std::nullopt;
    }

    /// In if(x > 0, sqrt(x), 0) the held branch is undefined past its threshold, so no step can reach
    /// the flip. A tiny step along the slope gets across.
    bool crossThresholdOrFail(double limit) {
        const double time = std::min(limit, now_.time + 1e-10 * std::max(1.0, now_.time));
        for (std::size_t i = 0; i < probe_.size(); ++i)
            probe_[i] = now_.state[i] + (time - now_.time) * now_.slope[i];
        if (!switches_.watchesState() || !allFinite(probe_) || !switches_.flippedByState(time, probe_)) {
            out_.report.failure = diagnoseFailure(model_, switches_.parameters(), now_);
            return false;
        }
        for (; row_ < times_.size() && times_[row_] < time; ++row_)
            std::ranges::copy(now_.state, out_.states.row(row_).begin());
        if (visit_)
            visit_(now_.time, time,
                   [&](double, std::span<double> state) { std::ranges::copy(now_.state, state.begin()); });
        now_.time = time;
        now_.state = probe_;
        return true;
    }

    void watchForNegatives(double reached, bool held) {
        const std::vector<double>& state = stateAt(reached);
        std::vector<std::size_t> negative;
        for (std::size_t i = 0; i < slack_.size(); ++i) {
            // Rounding and held switches may dip below zero by so much without any fault in the model.
            const double overshoot = held ? 2 * dwell_ * std::abs(now_.slope[i]) : 0;
            slack_[i] = std::max({slack_[i], relative_ * now_.state[i], overshoot});
            if (state[i] < -slack_[i])
                negative.push_back(i);
        }
        for (const std::size_t i : negative) {
            const double time = now_.state[i] <= 0
                                    ? now_.time
                                    : bisect(now_.time, reached, [&](double t) { return stateAt(t)[i] < 0; });
            warnNegative(i, time, stateAt(time));
        }
    }

    void warnNegative(std::size_t compartment, double time, std::span<const double> state) {
        constexpr std::size_t mostWarnings = 10;
        if (out_.report.warnings.size() < mostWarnings)
            out_.report.warnings.push_back(
                diagnoseNegative(model_, switches_.parameters(), compartment, time, state));
        slack_[compartment] = std::numeric_limits<double>::infinity();
    }

    const CompiledModel& model_;
    const Values& values_;
    std::span<const double> times_;
    const StepVisitor& visit_;
    const std::stop_token& stop_;
    std::vector<std::size_t> changes_;
    OdeSystem system_;
    Switches switches_;
    StepControl control_;
    SolutionPoint now_;
    SolutionPoint next_;
    std::vector<double> probe_;
    double relative_;
    std::vector<double> slack_; ///< How far below zero each compartment may go before it is reported.
    double dwell_;
    std::vector<bool> wasTrue_;
    std::size_t changesMade_ = 0;
    std::size_t row_ = 0;
    std::size_t attempts_ = 0;
    int quickFlips_ = 0;
    bool warnedOfSliding_ = false;
    Solution out_;
};

} // namespace

std::vector<std::size_t> changesByTime(const Values& values) {
    std::vector<std::size_t> order(values.changeTimes.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t change) { return values.changeTimes[change]; });
    return order;
}

SolverOptions withAbsoluteTolerance(SolverOptions options, std::span<const double> initial) {
    double smallest = 1;
    for (const double value : initial)
        if (value > 0)
            smallest = std::min(smallest, value);
    if (!options.absoluteTolerance)
        options.absoluteTolerance = std::max(0.1 * options.relativeTolerance * smallest, 1e-250);
    return options;
}

const std::vector<double>& Solution::parametersAt(double time, bool justBefore) const {
    const auto later = std::partition_point(epochs.begin(), epochs.end(), [&](const Epoch& epoch) {
        return epoch.from < time || (epoch.from == time && (!justBefore || time == 0));
    });
    return std::prev(later)->parameters;
}

Result<Solution> integrate(const CompiledModel& model, const Values& values, std::span<const double> times,
                           const SolverOptions& options, const std::stop_token& stop) {
    return integrateVisiting(model, values, times, {}, options, stop);
}

Result<Solution> integrateVisiting(const CompiledModel& model, const Values& values,
                                   std::span<const double> times, const StepVisitor& visit,
                                   const SolverOptions& options, const std::stop_token& stop) {
    if (auto error = options.validate())
        return *error;
    if (times.empty() || !allFinite(times) || !std::ranges::is_sorted(times) || times.front() < 0 ||
        times.back() > limits::horizon)
        return message("time-range", "Times must rise, and lie between 0 and %1.").with(limits::horizon);
    if (times.size() * (model.equations().derivatives.size() + model.model().observables.size()) >
        limits::outputValues)
        return message("too-many-values", "The result would hold more than %1 numbers. Use a longer step.")
            .with(limits::outputValues);
    if (!values.isOrdinary())
        return integrateFractional(model, values, times, options, stop);
    return Integration(model, values, times,
                       withAbsoluteTolerance(
                           options, std::span(values.initial).first(model.model().compartments.size())),
                       visit, stop)
        .run();
}

Values afterOpeningChanges(const CompiledModel& model, Values values) {
    const std::size_t compartments = values.initial.size();
    values.initial.resize(model.equations().derivatives.size());
    for (const std::size_t change : changesByTime(values))
        if (values.changeTimes[change] <= 0)
            model.applyChanges({&change, 1}, 0, values.parameters, values.initial);
    values.initial.resize(compartments);
    return values;
}

Message cancelled() { return message("cancelled", "Cancelled."); }

} // namespace episiam
