#include "core/solve/integrate.h"

#include "core/base/check.h"
#include "core/base/limits.h"
#include "core/solve/caputo.h"
#include "core/solve/detail/change_queue.h"
#include "core/solve/diagnosis.h"
#include "core/solve/switches.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace episiam {
namespace {

class Integration {
public:
    /// The options' absolute tolerance must be set.
    Integration(const CompiledModel& model, const Values& values, std::span<const double> times,
                const SolverOptions& options, std::vector<std::size_t> guarded, const StepVisitor& visit,
                const std::stop_token& stop)
        : model_(model), values_(values), times_(times), visit_(visit), stop_(stop), changes_(model, values),
          system_(model.dynamics()), switches_(model.dynamics(), values.parameters),
          control_(system_, options, times.back(), model.equations().passengers, std::move(guarded)),
          now_(system_.size()), next_(system_.size()), probe_(system_.size()),
          relative_(options.relativeTolerance),
          slack_(model.model().compartments.size(), slackInTolerances * options.absoluteTolerance.value()),
          dwell_(times.back() * dwellShare) {
        std::ranges::copy(values.initial, now_.state.begin());
        control_.guard().noteJump(probe_, now_.state);
        if (const CompiledModel* limited = model.withLimitedDrains())
            mayEmpty_ = limited->equations().limited;
        out_.states = Matrix(times.size(), system_.size());
        out_.epochs.push_back({0, values.parameters});
    }

    /// For a model with limited drains: warns where a flow moves less than `asWritten` says.
    void compareDrainsWith(const CompiledModel& asWritten) { asWritten_ = &asWritten; }

    /// Nothing if a flow empties a compartment, so that the model needs its drains limited.
    std::optional<Solution> run() {
        applyChanges();
        while (now_.time < times_.back() && !out_.report.failure) {
            runSegment();
            if (hasEmptied_)
                return std::nullopt;
            applyChanges();
        }
        warnOfTroughs();
        if (!out_.report.failure)
            holdStateUntil(HUGE_VAL);
        out_.states.resizeRows(row_);
        if (out_.report.failure)
            out_.report.failure->computational = true;
        out_.report.statistics = control_.statistics();
        return std::move(out_);
    }

private:
    /// How many points of a step are examined for a flip or a dip that its ends would not show.
    static constexpr int looksInStep = 8;
    static constexpr std::size_t mostWarnings = 10;
    /// The global error may carry a compartment this many absolute tolerances below zero.
    static constexpr double slackInTolerances = 100;
    /// A chattering switch is held for this share of the run, which bounds the restarts at some 50,000.
    static constexpr double dwellShare = 2e-5;

    /// Gives the present state to each row before a time.
    void holdStateUntil(double time) {
        for (; row_ < times_.size() && times_[row_] < time; ++row_)
            std::ranges::copy(now_.state, out_.states.row(row_).begin());
    }

    void make(std::span<const std::size_t> changes) {
        const std::span<double> parameters = switches_.parameters();
        probe_ = now_.state;
        model_.applyChanges(changes, now_.time, parameters, now_.state);
        control_.guard().noteJump(probe_, now_.state);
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
        if (!changes_.hasTriggers())
            return {};
        return changes_.takeTriggered(Evaluator<>(model_.dynamics().triggers(), switches_.fixed()));
    }

    /// Leaves the switches settled.
    void applyChanges() {
        while (changes_.nextTime() <= now_.time && !out_.report.failure)
            make(changes_.takeNext());

        // One change may set off another at the same moment.
        while (!out_.report.failure) {
            const std::vector<std::size_t> due = triggeredChanges();
            if (due.empty())
                break;
            make(due);
            if (out_.epochs.size() > values_.changeTimes.size() + limits::triggeredChanges)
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
        double limit = std::min({times_.back(), changes_.nextTime(), held ? begin + dwell_ : times_.back()});
        limit = switches_.nextFlipInTime(begin, limit).value_or(limit);
        system_.hold(switches_.fixed(), std::nextafter(limit, begin));
        system_(now_.time, now_.state, now_.slope);
        warnOfCutFlows();

        bool flipped = false;
        while (now_.time < limit && !flipped && !hasEmptied_ && mayGoOn())
            flipped = takeStep(limit, held);

        // A hold that ends with no flip lets the switch go, but one more quick flip takes it up again.
        if (held && !switches_.flippedByState(now_.time, now_.state))
            quickFlips_ = chattering - 1;
        else if (flipped && !held)
            quickFlips_ = now_.time - begin < dwell_ ? quickFlips_ + 1 : 0;
        if (held && !warnedOfSliding_)
            warnOfSliding(begin);
    }

    void warnOfSliding(double time) {
        out_.report.warnings.push_back(
            message("sliding",
                    "From t = %1 a condition flips back and forth, which holds the model at its threshold.")
                .with(time));
        warnedOfSliding_ = true;
    }

    bool mayGoOn() {
        ++attempts_;
        if (stop_.stop_requested())
            out_.report.failure = cancelled();
        else if (attempts_ > limits::solverSteps)
            out_.report.failure = message("too-many-steps", "The solver gave up at t = %1, after %2 steps.")
                                      .with(now_.time, limits::solverSteps);
        return !out_.report.failure;
    }

    /// Returns whether a condition on the state cut the step short.
    bool takeStep(double limit, bool held) {
        // The product of two larger values would soon overflow.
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

        if (!mayEmpty_.empty())
            hasEmptied_ = std::ranges::any_of(mayEmpty_, [&](std::size_t i) { return empties(i, reached); });
        const std::vector<std::size_t> emptied = limitedThatEmpty(reached);
        watchForNegatives(reached, held);

        if (flip) {
            now_.state = stateAt(reached);
            now_.time = reached;
        } else {
            std::swap(now_, next_);
        }
        // The search for the moment ends just past it.
        for (const std::size_t i : emptied)
            now_.state[i] = 0;
        return flip.has_value() || !emptied.empty();
    }

    /// A compartment that dips below zero and recovers within the step counts too.
    bool empties(std::size_t compartment, double reached) {
        if (now_.state[compartment] < 0)
            return false;
        const double end = stateAt(reached)[compartment];
        if (end < 0 || (end == 0 && now_.state[compartment] > 0))
            return true;
        for (int i = 1; i < looksInStep && now_.slope[compartment] <= 0; ++i)
            if (stateAt(now_.time + (reached - now_.time) * i / looksInStep)[compartment] < 0)
                return true;
        return false;
    }

    std::vector<std::size_t> limitedThatEmpty(double reached) {
        std::vector<std::size_t> emptied;
        for (const std::size_t i : model_.equations().limited)
            if (now_.state[i] > 0 && stateAt(reached)[i] <= 0)
                emptied.push_back(i);
        return emptied;
    }

    void warnOfCutFlows() {
        if (asWritten_ == nullptr)
            return;
        for (const std::size_t i : model_.equations().limited) {
            if (now_.state[i] > 0 || warnedOfEmptying_.contains(i) ||
                out_.report.warnings.size() >= mostWarnings)
                continue;
            if (auto warning = diagnoseCutFlow(*asWritten_, model_, switches_.parameters(), i, now_)) {
                out_.report.warnings.push_back(std::move(*warning));
                warnedOfEmptying_.insert(i);
            }
        }
    }

    void warnOfTroughs() {
        if (const auto lost = control_.guard().lostCompartment())
            out_.report.warnings.push_back(
                message(
                    "trough-too-deep",
                    "“%1” falls below %2, past what the solver can follow, and then rises. What comes after is not to be trusted.")
                    .with(model_.model().compartments[*lost].name, detail::TroughGuard::deepest));
        if (control_.guard().gaveUp())
            out_.report.warnings.push_back(message(
                "trough-unresolved",
                "Very small values could not be followed accurately, so a wave that grows from them may be mistimed."));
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
        // This leaves a few roundings of the step's length.
        constexpr int halvings = 48;
        for (int i = 0; i < halvings; ++i) {
            const double middle = before + (after - before) / 2;
            if (holds(middle))
                after = middle;
            else
                before = middle;
        }
        return after;
    }

    std::optional<double> locateFlip() {
        const auto flipped = [&](double time) { return switches_.flippedByState(time, stateAt(time)); };
        double before = now_.time;
        for (int i = 1; i <= looksInStep; ++i) {
            const double time =
                i == looksInStep ? next_.time : now_.time + (next_.time - now_.time) * i / looksInStep;
            if (flipped(time))
                return bisect(before, time, flipped);
            before = time;
        }
        return std::nullopt;
    }

    /// In if(x > 0, sqrt(x), 0) the held branch is undefined past its threshold, so no step can reach
    /// the flip. A tiny step along the slope gets across.
    bool crossThresholdOrFail(double limit) {
        constexpr double tinyShare = 1e-10;
        const double time = std::min(limit, now_.time + tinyShare * std::max(1.0, now_.time));
        for (std::size_t i = 0; i < probe_.size(); ++i)
            probe_[i] = now_.state[i] + (time - now_.time) * now_.slope[i];
        if (!switches_.watchesState() || !allFinite(probe_) || !switches_.flippedByState(time, probe_)) {
            out_.report.failure = diagnoseFailure(model_, switches_.parameters(), now_);
            return false;
        }
        holdStateUntil(time);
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
    detail::ChangeQueue changes_;
    OdeSystem system_;
    Switches switches_;
    StepControl control_;
    SolutionPoint now_;
    SolutionPoint next_;
    std::vector<double> probe_;
    double relative_;
    std::vector<double> slack_; ///< How far below zero each compartment may go before it is reported.
    double dwell_;              ///< How long a chattering switch is held.
    std::size_t row_ = 0;
    std::size_t attempts_ = 0;
    int quickFlips_ = 0;
    bool warnedOfSliding_ = false;
    std::vector<std::size_t> mayEmpty_;
    bool hasEmptied_ = false;
    const CompiledModel* asWritten_ = nullptr;
    std::set<std::size_t> warnedOfEmptying_;
    Solution out_;
};

Solution integrateOrdinary(const CompiledModel& model, const Values& values, std::span<const double> times,
                           const StepVisitor& visit, const SolverOptions& given,
                           const std::stop_token& stop) {
    const SolverOptions options =
        withAbsoluteTolerance(given, std::span(values.initial).first(model.model().compartments.size()));
    // An absolute tolerance that was asked for says what is too small to matter.
    const std::vector<std::size_t> guarded =
        given.absoluteTolerance ? std::vector<std::size_t>() : model.selfAmplifying();
    if (std::optional<Solution> solution =
            Integration(model, values, times, options, guarded, visit, stop).run())
        return std::move(*solution);

    const CompiledModel& limited = *model.withLimitedDrains();
    Integration again(limited, values, times, options, guarded, visit, stop);
    again.compareDrainsWith(model);
    return again.run().value();
}

} // namespace

std::vector<std::size_t> changesByTime(const Values& values) {
    std::vector<std::size_t> order(values.changeTimes.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t change) { return values.changeTimes[change]; });
    return order;
}

SolverOptions withAbsoluteTolerance(SolverOptions options, std::span<const double> initial) {
    constexpr double shareOfRelative = 0.1;
    double smallest = 1;
    for (const double value : initial)
        if (value > 0)
            smallest = std::min(smallest, value);
    if (!options.absoluteTolerance)
        options.absoluteTolerance =
            std::max(shareOfRelative * options.relativeTolerance * smallest, detail::TroughGuard::deepest);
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
    EPISIAM_CHECK(values.parameters.size() >= model.model().parameters.size());
    EPISIAM_CHECK(values.initial.size() >= model.model().compartments.size());
    EPISIAM_CHECK(values.initial.size() <= model.equations().derivatives.size());
    EPISIAM_CHECK(values.changeTimes.size() <= model.model().changes.size());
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
    return integrateOrdinary(model, values, times, visit, options, stop);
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
