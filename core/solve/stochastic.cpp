#include "core/solve/stochastic.h"

#include "core/base/check.h"
#include "core/base/limits.h"
#include "core/model/detail/events.h"
#include "core/model/structure.h"
#include "core/solve/dense_solution.h"
#include "core/solve/due_changes.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// What one event does, and how often it happens now.
struct ChainEvent {
    struct Effect {
        std::size_t state;
        double change;
    };

    std::vector<Effect> moves; ///< Of compartments.
    std::vector<Effect> counts;
    double infections = 0; ///< Among the hosts.
    std::size_t flow = 0;  ///< To name it by.
    double rate = 0;
    double way = 1;     ///< A negative rate runs it backwards.
    bool single = true; ///< It happens one at a time, and not in a leap.
    double leapt = 0;   ///< How often it happened in the last leap.
};

std::vector<ChainEvent> chainEventsOf(const CompiledModel& model, const std::vector<std::size_t>& hosts) {
    const Structure& structure = model.structure();
    const std::vector<std::size_t>& counted = model.equations().countedFlows;
    std::vector<ChainEvent> events;
    for (const Structure::Event& members : structure.events()) {
        ChainEvent& event = events.emplace_back();
        event.flow = structure.transitions()[members[0]].parts[0].flow;
        const auto move = [&](std::size_t compartment, double change) {
            const auto known = std::ranges::find(event.moves, compartment, &ChainEvent::Effect::state);
            (known != event.moves.end() ? *known
                                        : event.moves.emplace_back(ChainEvent::Effect{compartment, 0}))
                .change += change;
        };
        for (const std::size_t k : members) {
            const Structure::Transition& transition = structure.transitions()[k];
            const double batch = detail::batchOf(model.model(), transition);
            if (transition.ends.from)
                move(*transition.ends.from, -batch);
            if (transition.ends.to)
                move(*transition.ends.to, batch);
            if (transition.isNewInfection && std::ranges::binary_search(hosts, *transition.ends.to))
                event.infections += batch;
            for (const Structure::FlowPart& part : transition.parts)
                if (const auto place = std::ranges::find(counted, part.flow); place != counted.end())
                    event.counts.push_back({model.model().compartments.size() +
                                                static_cast<std::size_t>(place - counted.begin()),
                                            part.sign * batch});
        }
    }
    return events;
}

class EventChain {
public:
    EventChain(const CompiledModel& model, const Values& values, const Tape& triggers, Chance method,
               Random random)
        : model_(model), structure_(model.structure()), values_(values), method_(method), random_(random),
          changes_(model, values, triggers), rates_(structure_.eventRates(), values.parameters),
          pulses_(structure_.forcing()), state_(model.equations().derivatives.size()),
          drift_(values.initial.size()), spread_(values.initial.size()),
          events_(chainEventsOf(model, structure_.hosts())) {
        std::ranges::transform(values.initial, state_.begin(), [](double x) { return std::round(x); });
        pulses_.setFixed(values.parameters);
    }

    StochasticRun run(std::span<const double> times, const std::stop_token& stop) {

        StochasticRun result{{Matrix(times.size(), state_.size()), {}, {}}};
        std::optional<Message>& failure = result.solution.report.failure;
        end_ = times.back();
        for (std::size_t row = 0, steps = 0; row < times.size() && !failure; ++steps) {
            applyChanges();
            if (time_ >= end_)
                std::ranges::copy(state_, result.solution.states.row(row++).begin());
            else if (stop.stop_requested())
                failure = cancelled();
            else if (steps > limits::stochasticSteps)
                failure = message("too-many-steps", "The solver gave up at t = %1, after %2 steps.")
                              .with(time_, limits::stochasticSteps)
                              .inComputation();
            else
                failure = step(times, result.solution.states, row);
        }
        result.solution.epochs = std::move(changes_.epochs);
        result.diedOut = !failure && diedOut(stop);
        return result;
    }

private:
    void applyChanges() {
        if (!changes_.mayBeDue(time_) || !changes_.apply(time_, state_))
            return;
        rates_.setFixed(changes_.parameters());
        pulses_.setFixed(changes_.parameters());
        heldUntil_ = time_;
        std::ranges::transform(state_, state_.begin(), [](double x) { return std::max(0.0, std::round(x)); });
    }

    /// Rates that follow time are held at their middle value over stretches in which they change little.
    void holdTime() {
        if (pulses_.isIdle()) {
            heldUntil_ = end_;
            return;
        }
        constexpr double shortestShare = 1e-10;
        const double wanted =
            stretch_ > 0 ? std::min(2 * stretch_, end_ / stepsWhenForced) : end_ / stepsWhenForced;
        heldUntil_ = pulses_.steadyReach(time_, std::min({time_ + wanted, changes_.nextTime(), end_}),
                                         shortestShare * end_);
        stretch_ = heldUntil_ - time_;
        heldTime_ = time_ + stretch_ / 2;
    }

    /// How often the event could happen before a compartment that it draws on is empty.
    [[nodiscard]] double room(const ChainEvent& event) const {
        double times = HUGE_VAL;
        for (const auto& [compartment, change] : event.moves)
            if (event.way * change < 0)
                times = std::min(times, state_[compartment] / std::abs(change));
        return times;
    }

    /// The longest leap in which no large compartment changes by more than about a hundredth.
    double longestLeap() {
        constexpr double few = 50;
        constexpr double shareInLeap = 0.01;
        constexpr double fewestEventsInLeap = 10;
        std::ranges::fill(drift_, 0);
        std::ranges::fill(spread_, 0);
        double total = 0;
        for (ChainEvent& event : events_) {
            event.single =
                room(event) < few || std::ranges::any_of(event.moves, [&](const ChainEvent::Effect& move) {
                    return structure_.isInfected(move.state) && state_[move.state] < few;
                });
            if (event.single)
                continue;
            total += event.rate;
            for (const auto& [compartment, change] : event.moves) {
                drift_[compartment] += event.way * change * event.rate;
                spread_[compartment] += change * change * event.rate;
            }
        }
        double leap = HUGE_VAL;
        for (std::size_t i = 0; i < drift_.size(); ++i) {
            const double allowed = std::max(shareInLeap * state_[i], 1.0);
            leap = std::min({leap, allowed / std::abs(drift_[i]), allowed * allowed / spread_[i]});
        }
        return total > 0 && total * leap >= fewestEventsInLeap ? leap : 0;
    }

    std::optional<Message> findRates() {
        constexpr double fastest = 1e15;
        rates_.run(heldTime_, state_);
        for (std::size_t k = 0; k < events_.size(); ++k) {
            ChainEvent& event = events_[k];
            event.way = rates_[k] < 0 ? -1 : 1;
            // With nobody left to move, a rate such as S * I / N may be 0/0.
            const bool isPossible = room(event) >= 1;
            if (isPossible && !(std::abs(rates_[k]) < fastest))
                return message("flow-undefined", "The flow “%1” has no usable rate at t = %2.")
                    .with(model_.model().flows[event.flow].name, time_)
                    .inComputation();
            event.rate = isPossible ? std::abs(rates_[k]) : 0;
        }
        return std::nullopt;
    }

    /// Goes on to the next event or the end of a leap, and fills in the rows on the way. They have no say in
    /// the steps, so the same seed gives the same run whatever rows are asked for.
    std::optional<Message> step(std::span<const double> times, Matrix& rows, std::size_t& row) {
        if (time_ >= heldUntil_)
            holdTime();
        if (auto failure = findRates())
            return failure;
        const double leap = method_ == Chance::Leaping ? longestLeap() : 0;
        double singles = 0;
        for (ChainEvent& event : events_) {
            event.single = event.single || leap == 0;
            singles += event.single ? event.rate : 0;
        }
        const double next = time_ - std::log(random_.uniform()) / singles;
        const double reached =
            std::min({next, heldUntil_, changes_.nextTime(), leap > 0 ? time_ + leap : HUGE_VAL});

        if (times[row] < reached)
            before_ = state_;
        for (ChainEvent& event : events_)
            event.leapt = !event.single && event.rate > 0
                              ? fire(event, random_.poisson(event.rate * (reached - time_)))
                              : 0;
        for (; times[row] < reached; ++row)
            writeRow((times[row] - time_) / (reached - time_), rows.row(row));
        if (reached == next)
            fireOneOf(singles);

        time_ = reached;
        double infected = 0;
        for (const std::size_t i : structure_.infectedHosts())
            infected += state_[i];
        peak_ = std::max(peak_, infected);
        return std::nullopt;
    }

    /// Within a leap, each kind of event has happened in proportion to the time gone.
    void writeRow(double share, std::span<double> row) const {
        std::ranges::copy(before_, row.begin());
        for (const ChainEvent& event : events_) {
            const double count = event.way * std::round(share * event.leapt);
            for (const std::vector<ChainEvent::Effect>* effects : {&event.moves, &event.counts})
                for (const auto& [state, change] : *effects)
                    row[state] += count * change;
        }
    }

    void fireOneOf(double totalRate) {
        double pick = random_.uniform() * totalRate;
        for (const ChainEvent& event : events_) {
            pick -= event.single ? event.rate : 0;
            if (pick < 0) {
                fire(event, 1);
                return;
            }
        }
    }

    /// Returns how often it could happen.
    double fire(const ChainEvent& event, double count) {
        count = std::min(count, std::floor(room(event)));
        for (const std::vector<ChainEvent::Effect>* effects : {&event.moves, &event.counts})
            for (const auto& [state, change] : *effects)
                state_[state] += event.way * count * change;
        infections_ += event.way * count * event.infections;
        return count;
    }

    [[nodiscard]] double susceptibleHostsAtStart() const {
        const std::vector<std::size_t> hosts = structure_.hosts();
        std::vector<bool> catchesIt(values_.initial.size());
        for (const Structure::Transition& transition : structure_.transitions())
            if (transition.isNewInfection && transition.ends.from)
                catchesIt[*transition.ends.from] = true;
        double total = 0;
        for (const std::size_t i : hosts)
            total += catchesIt[i] ? values_.initial[i] : 0;
        return total > 0 ? total : HUGE_VAL;
    }

    [[nodiscard]] bool diedOut(const std::stop_token& stop) const {
        constexpr double smallShare = 0.1;
        const std::vector<std::size_t> infected = structure_.infected();
        if (infected.empty() || std::ranges::any_of(infected, [&](std::size_t i) { return state_[i] > 0; }) ||
            infections_ >= smallShare * susceptibleHostsAtStart())
            return false;

        // An epidemic may run its whole course and still be small: near R = 1, under control, or among the
        // mostly protected.
        constexpr double leastWave = 12;
        constexpr double shareOfWave = 1.0 / 3;
        if (peak_ < shareOfWave * leastWave)
            return true;
        const Result<DenseSolution> usual = DenseSolution::solve(model_, values_, end_, {}, stop);
        if (!usual)
            return true;
        const DenseCurve wave = usual->sumOf(structure_.infectedHosts());
        const double height = wave.peak().value;
        return height < std::max(leastWave, 2 * wave.at(0) / shareOfWave) || peak_ < shareOfWave * height;
    }

    const CompiledModel& model_;
    const Structure& structure_;
    const Values& values_;
    Chance method_;
    Random random_;
    DueChanges changes_;
    Evaluator<> rates_;
    detail::PulseSearch pulses_;
    std::vector<double> state_;
    std::vector<double> before_;
    std::vector<double> drift_;
    std::vector<double> spread_;
    std::vector<ChainEvent> events_;
    double time_ = 0;
    double end_ = 0;
    double heldTime_ = 0;
    double heldUntil_ = 0;
    double stretch_ = 0;
    double infections_ = 0;
    double peak_ = 0;
};

} // namespace

std::optional<Message> checkStochastic(const Values& values) {
    if (!values.isOrdinary())
        return message("needs-ordinary", "This needs a model of order 1.");
    const bool hasFraction =
        std::ranges::any_of(values.initial, [](double x) { return x < 0 || (x > 0 && x < 0.5); });
    if (hasFraction)
        return message("needs-people", "Runs by chance need compartments that count people, and not shares.");
    return std::nullopt;
}

StochasticRun runStochastic(const CompiledModel& model, const Values& values, std::span<const double> times,
                            const Tape& triggers, Chance method, Random random, const std::stop_token& stop) {
    EPISIAM_CHECK(method != Chance::None);
    EPISIAM_CHECK(!times.empty() && std::ranges::is_sorted(times));
    return EventChain(model, values, triggers, method, random).run(times, stop);
}

} // namespace episiam
