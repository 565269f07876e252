#include "core/formats/sbml/detail/event_order.h"

#include "core/formats/detail/dependencies.h"
#include "core/formats/sbml/mathml.h"

#include <algorithm>

namespace episiam::sbml::detail {
namespace {

using Names = std::set<std::string>;

bool overlap(const Names& a, const Names& b) {
    return std::ranges::any_of(a, [&](const std::string& name) { return b.contains(name); });
}

/// An event, with what it reads and writes.
struct Footprint {
    EventRule rule;
    episiam::detail::Reads watched; ///< By its trigger.
    Names read;                     ///< By its assignments.
    Names written;
    std::optional<double> rank; ///< Its priority, unless that is a formula. The lowest if it has none.
    bool timed = false;         ///< It happens once, at a time that is known from the start.
    std::optional<double> time; ///< That time, if no parameter can move it.
    bool alone = false;         ///< No other event can be due at that time.
    bool asAt = false;

    [[nodiscard]] bool feeds(const Footprint& other) const { return overlap(written, other.read); }
    [[nodiscard]] bool setsOff(const Footprint& other) const {
        return overlap(written, other.watched.quantities);
    }
    [[nodiscard]] bool competesWith(const Footprint& other) const { return overlap(written, other.written); }
    [[nodiscard]] bool affects(const Footprint& other) const {
        return feeds(other) || setsOff(other) || competesWith(other);
    }
};

/// The events by falling priority, each as the plainest statement that keeps its meaning.
class EventPlan {
public:
    EventPlan(const episiam::Model& model, std::vector<EventRule> rules) {
        const episiam::detail::Dependencies dependencies(model);
        Names changing;
        for (EventRule& rule : rules) {
            Footprint& event = events.emplace_back();
            event.watched = dependencies.of(rule.trigger.condition);
            for (const Definition& item : rule.assignments) {
                event.read.merge(dependencies.of(item.formula).quantities);
                event.written.insert(item.name);
                changing.insert(item.name);
            }
            event.rank = rule.priority ? constantValue(*rule.priority) : std::optional(-HUGE_VAL);
            if (event.rank && std::isnan(*event.rank))
                event.rank = -HUGE_VAL;
            event.rule = std::move(rule);
        }
        std::ranges::stable_sort(events, std::greater(), &Footprint::rank);
        for (Footprint& event : events)
            findTime(event, dependencies, changing);
        for (Footprint& event : events)
            event.alone = event.timed && std::ranges::none_of(events, [&](const Footprint& other) {
                              return &other != &event && mayShareTime(event, other);
                          });
        while (turnAtIntoWhen()) {
        }
    }

    /// Whether rounds of `when` statements could give what no order of the events does.
    [[nodiscard]] bool needsQueue() const {
        for (const Footprint& a : events)
            for (const Footprint& b : events)
                if (!a.asAt && !b.asAt && mayCoincide(a, b) && roundDiffers(a, b))
                    return true;
        return false;
    }

    /// The first two events that always happen together, in an order that matters and that SBML leaves open.
    [[nodiscard]] std::optional<Message> openOrder() const {
        const auto sways = [](const Footprint& a, const Footprint& b) {
            return a.competesWith(b) || (a.feeds(b) && !b.rule.valuesFromTriggerTime) ||
                   (a.setsOff(b) && !b.rule.persistent);
        };
        for (auto a = events.begin(); a != events.end(); ++a)
            for (auto b = std::next(a); b != events.end(); ++b)
                if ((a->rule.priority == b->rule.priority || !b->rule.priority) && mayCoincide(*a, *b) &&
                    a->rule.trigger.condition == b->rule.trigger.condition &&
                    (sways(*a, *b) || sways(*b, *a)))
                    return message(
                               "sbml-event-order",
                               "The events “%1” and “%2” happen together, and no priority says which is first. They are taken in that order; another program may differ.")
                        .with(a->rule.name, b->rule.name);
        return std::nullopt;
    }

    std::vector<Footprint> events;

private:
    static void findTime(Footprint& event, const episiam::detail::Dependencies& dependencies,
                         const Names& changing) {
        const Expr* time = thresholdTime(event.rule.trigger.condition);
        if (time == nullptr)
            return;
        const episiam::detail::Reads reads = dependencies.of(*time);
        const std::optional<double> number = constantValue(*time);
        event.timed = !reads.time && !reads.state && !overlap(reads.quantities, changing) &&
                      (event.rule.trigger.atStart || number > 0.0) && std::isfinite(number.value_or(0));
        event.asAt = event.timed;
        if (event.timed && number)
            event.time = std::max(0.0, *number);
    }

    /// A threshold on the state alone is not crossed at exactly a given time, unless that is the start.
    static bool mayShareTime(const Footprint& timed, const Footprint& other) {
        if (timed.time && other.time)
            return *timed.time == *other.time;
        return other.watched.time || (other.rule.trigger.atStart && !(timed.time > 0.0));
    }

    static bool mayCoincide(const Footprint& a, const Footprint& b) {
        return &a != &b && !a.alone && !b.alone && !(a.time && b.time && *a.time != *b.time);
    }

    /// `at` statements see the results of those before them, and all come before any `when`.
    static bool orderDiffers(const Footprint& first, const Footprint& second) {
        if (!first.asAt || !second.asAt || !first.rank || !second.rank)
            return first.affects(second) || second.affects(first);
        return first.feeds(second) && second.rule.valuesFromTriggerTime;
    }

    bool turnAtIntoWhen() {
        bool turned = false;
        for (auto a = events.begin(); a != events.end(); ++a) {
            for (auto b = std::next(a); b != events.end(); ++b) {
                if ((a->asAt || b->asAt) && mayCoincide(*a, *b) && orderDiffers(*a, *b)) {
                    a->asAt = false;
                    b->asAt = false;
                    turned = true;
                }
            }
        }
        return turned;
    }

    /// Whether it matters that, in SBML, `a` may be executed while `b` is still waiting.
    [[nodiscard]] bool roundDiffers(const Footprint& a, const Footprint& b) const {
        if ((a.feeds(b) && !b.rule.valuesFromTriggerTime) || (a.setsOff(b) && !b.rule.persistent) ||
            (a.competesWith(b) && !a.rank))
            return true;
        return std::ranges::any_of(events, [&](const Footprint& third) {
            return a.setsOff(third) && (&third == &b ? b.setsOff(b) : b.affects(third));
        });
    }
};

/// SBML's queue of events, as `when` statements. A trigger adds to its event's count of waiting executions.
/// The first in the queue is executed, and then a round passes in which the triggers alone act.
class EventQueue {
public:
    EventQueue(episiam::Model& model, std::vector<const Footprint*> events,
               const std::function<std::string(std::string)>& freshName)
        : model_(model), events_(std::move(events)), freshName_(freshName) {}

    void write() {
        const Expr busy = addParameter("event_done");
        waiting_.reserve(events_.size());
        for (const Footprint* event : events_)
            waiting_.push_back(addParameter(event->rule.name + "_waiting"));
        for (std::size_t i = 0; i < events_.size(); ++i) {
            std::vector<Definition> effects = addTrigger(i);
            effects.push_back({waiting_[i].name, Expr::apply(Op::Subtract, waiting_[i], Expr::constant(1))});
            effects.push_back({busy.name, Expr::constant(1)});
            when({Expr::apply(Op::And, Expr::apply(Op::Not, busy), isFirst(i))}, std::move(effects));
        }
        when({busy}, {{busy.name, Expr::constant(0)}});
    }

private:
    Expr addParameter(const std::string& name) {
        episiam::Parameter& item = model_.parameters.emplace_back();
        item.name = freshName_(name);
        return Expr::named(item.name);
    }

    void when(episiam::Trigger trigger, std::vector<Definition> assignments) {
        model_.changes.push_back({std::move(trigger), std::move(assignments), {}});
    }

    /// Returns the assignments that are left for the execution.
    std::vector<Definition> addTrigger(std::size_t i) {
        const Footprint& event = *events_[i];
        const auto anyOther = [&](auto relation) {
            return std::ranges::any_of(events_, [&](const Footprint* other) {
                return other != &event && std::invoke(relation, *other, event);
            });
        };
        const bool mayWaitTwice = event.rule.persistent && anyOther(&Footprint::setsOff);
        const bool keepsValues = event.rule.valuesFromTriggerTime &&
                                 (anyOther(&Footprint::feeds) || (mayWaitTwice && event.feeds(event)));

        std::vector<Definition> onTrigger{
            {waiting_[i].name, Expr::apply(Op::Add, waiting_[i], Expr::constant(1))}};
        std::vector<Definition> effects = event.rule.assignments;
        for (Definition& effect : effects) {
            if (!keepsValues || constantValue(effect.formula))
                continue;
            const Expr kept = addParameter(event.rule.name + '_' + effect.name);
            onTrigger.push_back(
                {kept.name, mayWaitTwice ? unlessTaken(effect.formula, kept, waiting_[i]) : effect.formula});
            effect.formula = kept;
        }
        when(event.rule.trigger, std::move(onTrigger));
        if (!event.rule.persistent)
            when({Expr::apply(Op::Not, event.rule.trigger.condition), false},
                 {{waiting_[i].name, Expr::constant(0)}});
        return effects;
    }

    /// There is room for one kept value. If a second is ever needed, the run stops and does not guess.
    static Expr unlessTaken(const Expr& value, const Expr& kept, const Expr& waiting) {
        Expr result =
            Expr::apply(Op::If, Expr::apply(Op::And, waiting, Expr::apply(Op::NotEqual, kept, value)),
                        Expr::apply(Op::Divide, Expr::constant(0), Expr::constant(0)));
        result.operands.push_back(value);
        return result;
    }

    [[nodiscard]] Expr isFirst(std::size_t i) const {
        Expr first = waiting_[i];
        for (std::size_t k = 0; k < events_.size(); ++k) {
            const Footprint& own = *events_[i];
            const Footprint& other = *events_[k];
            const bool byFormula = own.rule.priority && other.rule.priority && !(own.rank && other.rank);
            const bool behind = own.rule.priority.has_value() == other.rule.priority.has_value()
                                    ? k < i
                                    : other.rule.priority.has_value();
            if (k == i || (!byFormula && !behind))
                continue;
            Expr ahead = waiting_[k];
            if (byFormula)
                ahead = Expr::apply(Op::And, std::move(ahead),
                                    Expr::apply(k < i ? Op::GreaterEqual : Op::Greater, *other.rule.priority,
                                                *own.rule.priority));
            first = Expr::apply(Op::And, std::move(first), Expr::apply(Op::Not, std::move(ahead)));
        }
        return first;
    }

    episiam::Model& model_;
    std::vector<const Footprint*> events_;
    const std::function<std::string(std::string)>& freshName_;
    std::vector<Expr> waiting_;
};

} // namespace

const Expr* thresholdTime(const Expr& condition) {
    if (condition.op == Op::GreaterEqual && condition.operands[0] == Expr::named("t"))
        return &condition.operands[1];
    if (condition.op == Op::LessEqual && condition.operands[1] == Expr::named("t"))
        return condition.operands.data();
    return nullptr;
}

void addEvents(episiam::Model& model, std::vector<EventRule> events,
               const std::function<std::string(std::string)>& freshName, Messages& notes) {
    const EventPlan plan(model, std::move(events));
    if (const std::optional<Message> note = plan.openOrder())
        notes.push_back(*note);

    const bool queues = plan.needsQueue();
    std::vector<const Footprint*> queued;
    for (const Footprint& event : plan.events) {
        if (event.asAt)
            model.changes.push_back(
                {event.time == 0.0 ? Expr::constant(0) : *thresholdTime(event.rule.trigger.condition),
                 event.rule.assignments,
                 {}});
        else if (queues)
            queued.push_back(&event);
        else
            model.changes.push_back({event.rule.trigger, event.rule.assignments, {}});
    }

    // Each event in the queue names all that are ahead of it.
    constexpr std::size_t longestQueue = 200;
    if (queued.size() > longestQueue)
        throw Refusal(message("sbml-unsupported", "This SBML feature is not supported: %1.")
                          .with("priority among more than " + std::to_string(longestQueue) + " events")
                          .at({.line = queued.back()->rule.line}));
    if (queues)
        EventQueue(model, std::move(queued), freshName).write();
}

bool actLikeStatements(const episiam::Model& model, std::vector<EventRule> events) {
    const EventPlan plan(model, std::move(events));
    const auto keepsItsTurn = [](const Footprint& event) {
        return event.asAt || event.rule.valuesFromTriggerTime;
    };
    return std::ranges::all_of(plan.events, keepsItsTurn) && !plan.needsQueue();
}

} // namespace episiam::sbml::detail
