#include "core/formats/sbml/detail/event_export.h"

#include "core/base/number.h"
#include "core/formats/detail/dependencies.h"
#include "core/formats/sbml/detail/annotation.h"
#include "core/formats/sbml/detail/derived_functions.h"
#include "core/formats/sbml/detail/event_order.h"
#include "core/model/printer.h"

#include <numeric>

namespace episiam::sbml::detail {
namespace {

class EventWriter {
public:
    EventWriter(const CompiledModel& model, const Values& values, SbmlModel& out, Identifiers& ids,
                const MathWriter& math)
        : in_(model.model()), values_(values), out_(out), ids_(ids), math_(math), dependencies_(in_) {
        for (const Change& change : in_.changes)
            for (const Definition& assignment : change.assignments)
                changing_.insert(assignment.name);
    }

    void run() {
        std::vector<EventRule> events(in_.changes.size());
        for (std::size_t i = 0; i < events.size(); ++i)
            events[i] = eventFor(i);
        setPriorities(events);
        const std::vector<EventRule> latches =
            actLikeStatements(in_, events) ? std::vector<EventRule>() : latch(events);

        for (std::size_t i = 0; i < events.size(); ++i) {
            episiam::Model single;
            single.changes.push_back(in_.changes[i]);
            write(events[i], {{"statement", toText(single).substr(toText(episiam::Model()).size())}});
        }
        for (const EventRule& event : latches)
            write(event, {{"latch", "true"}});
    }

private:
    static constexpr double latchPriority = 0;

    /// A time is worked out once, at the start; so one that reads something that changes is given as its
    /// number.
    [[nodiscard]] Expr timeOf(std::size_t index) const {
        if (const Expr* stated = std::get_if<Expr>(&in_.changes[index].when)) {
            const episiam::detail::Reads reads = dependencies_.of(*stated);
            if (!reads.time && !reads.state &&
                std::ranges::none_of(reads.quantities,
                                     [&](const std::string& name) { return changing_.contains(name); }))
                return *stated;
        }
        return Expr::constant(values_.changeTimes[index]);
    }

    EventRule eventFor(std::size_t index) {
        const Change& change = in_.changes[index];
        const auto* trigger = std::get_if<episiam::Trigger>(&change.when);
        EventRule event;
        event.name = ids_.claim((trigger != nullptr ? "when_" : "at_") + std::to_string(index + 1));
        event.trigger =
            trigger != nullptr
                ? *trigger
                : episiam::Trigger{Expr::apply(Op::GreaterEqual, Expr::named("t"), timeOf(index))};
        event.assignments = change.assignments;
        event.valuesFromTriggerTime = trigger != nullptr;
        return event;
    }

    /// `at` comes before `when`, and each kind in the order of the text. Times before the start all fall due
    /// at the start, the earliest first.
    void setPriorities(std::vector<EventRule>& events) const {
        std::vector<std::size_t> order(events.size());
        std::iota(order.begin(), order.end(), std::size_t{0});
        std::ranges::stable_sort(order, {}, [&](std::size_t i) {
            return std::pair(events[i].valuesFromTriggerTime, std::min(values_.changeTimes[i], 0.0));
        });
        for (std::size_t place = 0; place < order.size(); ++place)
            events[order[place]].priority =
                Expr::constant(latchPriority + static_cast<double>(order.size() - place));
    }

    Expr addFlag(const std::string& name, bool value) {
        SbmlParameter& flag = *out_.createParameter();
        flag.setId(ids_.claim(name));
        flag.setValue(value ? 1 : 0);
        flag.setConstant(false);
        annotate(flag, {{"latch", "true"}});
        return Expr::named(identifierMark + flag.getId());
    }

    /// SBML looks at every trigger after each event, and we only after a whole round. So each `when` is made
    /// to watch a copy of its condition, and the copies are renewed together once no other event is waiting.
    std::vector<EventRule> latch(std::vector<EventRule>& events) {
        const Expr renewed = addFlag("conditions_renewed", false);
        EventRule renew{ids_.claim("renew_conditions"), {}, {}, Expr::constant(latchPriority), false, false};
        std::optional<Expr> outdated;
        for (EventRule& event : events) {
            if (!event.valuesFromTriggerTime)
                continue;
            const Expr copy = addFlag(event.name + "_condition", !event.trigger.atStart);
            const Expr& condition = event.trigger.condition;
            const Expr differs =
                Expr::apply(Op::Or, Expr::apply(Op::And, condition, Expr::apply(Op::Not, copy)),
                            Expr::apply(Op::And, Expr::apply(Op::Not, condition), copy));
            outdated = outdated ? Expr::apply(Op::Or, std::move(*outdated), differs) : differs;
            renew.assignments.push_back(
                {copy.name, conditional(condition, Expr::constant(1), Expr::constant(0))});
            event.trigger.condition = copy;
        }
        renew.trigger.condition =
            Expr::apply(Op::And, outdated.value_or(Expr::constant(0)), Expr::apply(Op::Not, renewed));
        renew.assignments.push_back({renewed.name, Expr::constant(1)});
        const EventRule rearm{ids_.claim("end_round"),
                              {renewed},
                              {{renewed.name, Expr::constant(0)}},
                              Expr::constant(latchPriority)};
        return {renew, rearm};
    }

    void write(const EventRule& rule, std::map<std::string, std::string> annotation) {
        Event& event = *out_.createEvent();
        event.setId(rule.name);
        event.setUseValuesFromTriggerTime(rule.valuesFromTriggerTime);
        event.createPriority()->setMath(math_(*rule.priority, false).get());
        annotation["priority"] = formatNumber(rule.priority->number);
        annotate(event, annotation);

        auto& trigger = *event.createTrigger();
        trigger.setPersistent(rule.persistent);
        trigger.setInitialValue(!rule.trigger.atStart);
        trigger.setMath(math_(rule.trigger.condition, true).get());
        for (const Definition& item : rule.assignments) {
            const Expr target = Expr::named(item.name);
            const std::string id = isIdentifier(target) ? item.name.substr(1) : ids_.of(target);
            // SBML allows one assignment to each variable, and our last is the one that counts.
            EventAssignment* assignment = event.getEventAssignment(id);
            if (assignment == nullptr)
                assignment = event.createEventAssignment();
            assignment->setVariable(id);
            assignment->setMath(math_(item.formula, false).get());
        }
    }

    const episiam::Model& in_;
    const Values& values_;
    SbmlModel& out_;
    Identifiers& ids_;
    const MathWriter& math_;
    episiam::detail::Dependencies dependencies_;
    std::set<std::string> changing_;
};

} // namespace

void exportEvents(const CompiledModel& model, const Values& values, SbmlModel& out, Identifiers& ids,
                  const MathWriter& math) {
    EventWriter(model, values, out, ids, math).run();
}

} // namespace episiam::sbml::detail
