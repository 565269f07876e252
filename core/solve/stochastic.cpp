#include "core/solve/stochastic.h"

#include "core/solve/due_changes.h"

#include <numeric>

namespace episiam {
namespace {

class EventChain {
public:
    EventChain(const CompiledModel& model, const Values& values, const Tape& triggers, Chance method,
               Random random)
        : model_(model), method_(method), random_(random), changes_(model, values, triggers),
          rates_(model.rates(), values.parameters), state_(model.equations().derivatives.size()),
          drift_(values.initial.size()), spread_(values.initial.size()),
          events_(model.equations().rates.size()) {
        std::ranges::transform(values.initial, state_.begin(), [](double x) { return std::round(x); });
        people_ = std::accumulate(state_.begin(), state_.end(), 0.0);
        const std::vector<std::size_t>& counted = model.equations().countedFlows;
        for (std::size_t k = 0; k < counted.size(); ++k)
            events_[counted[k]].counter = drift_.size() + k;
    }

    StochasticRun run(std::span<const double> times, const std::stop_token& stop) {
        const Equations& equations = model_.equations();
        // Rates that follow time are held for only so long.
        const auto readsTime = [&](Node node) { return equations.graph[node].readsTime; };
        const bool forced = std::ranges::any_of(equations.rates, readsTime) ||
                            std::ranges::any_of(equations.triggers, readsTime);
        const double longest = forced ? times.back() / 4000 : HUGE_VAL;
        constexpr std::size_t mostSteps = 200'000'000;
        StochasticRun result{{Matrix(times.size(), state_.size()), {}, {}}};
        std::optional<Message>& failure = result.solution.report.failure;
        for (std::size_t row = 0, steps = 0; row < times.size() && !failure; ++steps) {
            if (changes_.mayBeDue(time_) && changes_.apply(time_, state_)) {
                rates_.setFixed(changes_.parameters());
                std::ranges::transform(state_, state_.begin(),
                                       [](double x) { return std::max(0.0, std::round(x)); });
            }
            if (time_ >= times[row])
                std::ranges::copy(state_, result.solution.states.row(row++).begin());
            else if (stop.stop_requested())
                failure = cancelled();
            else if (steps > mostSteps)
                failure = message("too-many-steps", "The solver gave up at t = %1, after %2 steps.")
                              .with(time_, mostSteps)
                              .inComputation();
            else
                failure = step(std::min({times[row], changes_.nextTime(), time_ + longest}));
        }
        result.solution.epochs = std::move(changes_.epochs);
        result.diedOut = infections_ < 0.1 * people_;
        for (std::size_t i = 0; i < drift_.size(); ++i)
            result.diedOut = result.diedOut && !(isInfected(i) && state_[i] > 0);
        return result;
    }

private:
    struct Event {
        Equations::Ends ends;
        double rate = 0;
        double sign = 1; ///< A negative flow runs backwards.
        bool single = true;
        std::optional<std::size_t> counter;
    };

    [[nodiscard]] bool isInfected(std::optional<std::size_t> i) const {
        return i && model_.model().compartments[*i].infected;
    }

    /// The longest leap in which no large compartment changes by more than about a hundredth.
    double longestLeap() {
        constexpr double few = 50;
        std::ranges::fill(drift_, 0);
        std::ranges::fill(spread_, 0);
        double total = 0;
        for (Event& event : events_) {
            const auto [from, to] = event.ends;
            event.single = (from && state_[*from] < few) || (isInfected(to) && state_[*to] < few);
            if (event.single)
                continue;
            total += event.rate;
            for (const auto& [end, way] : {std::pair(from, -1.0), std::pair(to, 1.0)}) {
                if (end) {
                    drift_[*end] += way * event.rate;
                    spread_[*end] += event.rate;
                }
            }
        }
        double leap = HUGE_VAL;
        for (std::size_t i = 0; i < drift_.size(); ++i) {
            const double allowed = std::max(0.01 * state_[i], 1.0);
            leap = std::min({leap, allowed / std::abs(drift_[i]), allowed * allowed / spread_[i]});
        }
        return total > 0 && total * leap >= 10 ? leap : 0;
    }

    std::optional<Message> step(double limit) {
        rates_.run(time_, state_);
        for (std::size_t k = 0; k < events_.size(); ++k) {
            if (!(std::abs(rates_[k]) < 1e15))
                return message("flow-undefined", "The flow “%1” has no usable rate at t = %2.")
                    .with(model_.model().flows[k].name, time_)
                    .inComputation();
            Event& event = events_[k];
            event.ends = model_.equations().ends[k];
            event.sign = rates_[k] < 0 ? -1 : 1;
            if (rates_[k] < 0)
                std::swap(event.ends.from, event.ends.to);
            event.rate = event.ends.from && state_[*event.ends.from] < 1 ? 0 : std::abs(rates_[k]);
        }
        const double leap = method_ == Chance::Leaping ? longestLeap() : 0;
        double singles = 0;
        for (Event& event : events_) {
            event.single = event.single || leap == 0;
            singles += event.single ? event.rate : 0;
        }
        const double next = time_ - std::log(random_.uniform()) / singles;
        const double reached = std::min({next, limit, leap > 0 ? time_ + leap : HUGE_VAL});
        double pick = reached == next ? random_.uniform() * singles : -1;
        for (const Event& event : events_) {
            if (!event.single && event.rate > 0)
                fire(event, random_.poisson(event.rate * (reached - time_)));
            else if (event.single && pick >= 0 && (pick -= event.rate) < 0)
                fire(event, 1);
        }
        time_ = reached;
        return std::nullopt;
    }

    void fire(const Event& event, double count) {
        if (event.ends.from) {
            count = std::min(count, state_[*event.ends.from]);
            state_[*event.ends.from] -= count;
        }
        if (event.ends.to)
            state_[*event.ends.to] += count;
        if (event.counter)
            state_[*event.counter] += event.sign * count;
        infections_ += isInfected(event.ends.to) && !isInfected(event.ends.from) ? count : 0;
    }

    const CompiledModel& model_;
    Chance method_;
    Random random_;
    DueChanges changes_;
    Evaluator<> rates_;
    std::vector<double> state_;
    std::vector<double> drift_;
    std::vector<double> spread_;
    std::vector<Event> events_;
    double time_ = 0;
    double people_ = 0;
    double infections_ = 0;
};

} // namespace

std::optional<Message> checkStochastic(const Values& values) {
    if (!values.isOrdinary())
        return message("needs-ordinary", "This needs a model of order 1.");
    if (std::ranges::any_of(values.initial, [](double x) { return x < 0 || (x > 0 && x < 0.5); }))
        return message("needs-people", "Runs by chance need compartments that count people, and not shares.");
    return std::nullopt;
}

StochasticRun runStochastic(const CompiledModel& model, const Values& values, std::span<const double> times,
                            const Tape& triggers, Chance method, Random random, const std::stop_token& stop) {
    return EventChain(model, values, triggers, method, random).run(times, stop);
}

} // namespace episiam
