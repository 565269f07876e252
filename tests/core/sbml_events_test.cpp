#include "core/numeric/random.h"
#include "tests/support/sbml_text.h"

namespace episiam::test::xml {
namespace {

using testing::HasSubstr;

struct EventText {
    std::string trigger;
    std::string assignments;
    bool valuesFromTriggerTime = true;
    bool persistent = true;
    std::string priority;
    bool initialValue = true;
};

/// The variables a, b and x start at `start`, and c is a clock.
std::string withEvents(const std::vector<EventText>& events, double start = 0) {
    const auto flag = [](const std::string& name, bool value) {
        return name + (value ? "='true' " : "='false' ");
    };
    std::string list;
    for (const EventText& event : events)
        list += tag("event",
                    tag("trigger", mathOf(event.trigger),
                        flag("initialValue", event.initialValue) + flag("persistent", event.persistent)) +
                        (event.priority.empty() ? "" : tag("priority", mathOf(event.priority))) +
                        tag("listOfEventAssignments", event.assignments),
                    flag("useValuesFromTriggerTime", event.valuesFromTriggerTime));
    return document(tag("listOfParameters",
                        variable("a", start) + variable("b", start) + variable("x", start) + variable("c")) +
                    tag("listOfRules", setting("rateRule", "c", cn(1))) + tag("listOfEvents", list));
}

std::string assign(const std::string& id, const std::string& formula) {
    return setting("eventAssignment", id, formula);
}
std::string fromTime(double time) { return call("geq", symbol("time") + cn(time)); }

TEST(SbmlEvents, AtOneTimeTakeTheirValuesFromBeforeThemAll) {
    const std::string half = call("times", cn(0.5) + ci("a"));
    const CompiledModel model = imported(withEvents(
        {{fromTime(2), assign("a", half)}, {fromTime(2), assign("b", call("plus", ci("b") + half))}}, 1000));
    EXPECT_EQ(finalValue(model, "a", 10), 500);
    EXPECT_EQ(finalValue(model, "b", 10), 1500);
    EXPECT_EQ(model.model().parameters.size(), 3);
}

TEST(SbmlEvents, ThatTakeValuesAtExecutionBuildOnEachOther) {
    const std::string late = call("geq", ci("c") + cn(1.5));
    const auto adding = [&](double n) {
        return EventText{late, assign("x", call("plus", ci("x") + cn(n))), false};
    };
    EXPECT_EQ(finalValue(imported(withEvents({adding(10), adding(5)})), "x", 10), 15);
}

TEST(SbmlEvents, ThatAreNotPersistentAreCancelledAndAnOpenOrderIsNoted) {
    const std::string undone = call("and", call("geq", ci("c") + cn(1.5)) + call("lt", ci("x") + cn(0.5)));
    std::vector<EventText> events{{undone, assign("a", cn(1)) + assign("x", cn(1)), true, false},
                                  {undone, assign("b", cn(1)) + assign("x", cn(1)), true, false}};
    Messages notes;
    const CompiledModel model = compiled(must(importSbml(withEvents(events), notes)));
    EXPECT_EQ(finalValue(model, "a", 10) + finalValue(model, "b", 10), 1);
    EXPECT_THAT(codesOf(notes), testing::ElementsAre("sbml-event-order"));

    events[0].priority = cn(1);
    events[1].priority = call("times", cn(2) + ci("c"));
    notes.clear();
    const CompiledModel ranked = compiled(must(importSbml(withEvents(events), notes)));
    EXPECT_EQ(finalValue(ranked, "a", 10), 0);
    EXPECT_EQ(finalValue(ranked, "b", 10), 1);
    EXPECT_THAT(notes, testing::IsEmpty());
}

TEST(SbmlEvents, ThatCannotMeetStayPlainStatements) {
    Messages notes;
    const std::string text =
        must(importSbml(withEvents({{fromTime(2), assign("a", ci("b")), false, false, cn(1)},
                                    {fromTime(3), assign("b", ci("a")), false, false, cn(2)},
                                    {call("gt", ci("c") + cn(5)), assign("a", cn(7))}}),
                        notes));
    EXPECT_THAT(text, testing::EndsWith("at 3: b = a\nat 2: a = b\nwhen c > 5 after start: a = 7\n"));
}

/// An event on three small whole numbers: target = (source + shift) mod 4.
struct DrawnEvent {
    int from = -1;    ///< The trigger needs this time, unless negative,
    int watched = -1; ///< and this variable to be at least `level`, unless negative.
    int level = 0;
    int target = 0;
    int source = 0;
    int shift = 0;
    double priority = 0;
    int ranking = -1; ///< A variable that adds to the priority, unless negative.
    EventText text;
};

DrawnEvent drawEvent(Random& random, int index) {
    const auto below = [&](int count) { return static_cast<int>(random.uniform() * count); };
    const auto name = [](int i) { return std::string(1, "abx"[i]); };
    DrawnEvent event{
        below(4) - 1,           below(2) == 0 ? -1 : below(3), 1 + below(3), below(3), below(3), below(4),
        below(3) + index / 8.0, below(6) == 0 ? below(3) : -1};
    if (event.watched < 0)
        event.from = std::max(event.from, 1);
    const std::string high = event.watched < 0 ? "" : call("geq", ci(name(event.watched)) + cn(event.level));
    const std::string late = event.from < 0 ? "" : fromTime(event.from);
    event.text = {high.empty() || late.empty() ? high + late : call("and", high + late),
                  assign(name(event.target),
                         call("rem", call("plus", ci(name(event.source)) + cn(event.shift)) + cn(4))),
                  below(2) == 0,
                  below(3) > 0,
                  event.ranking < 0 ? cn(event.priority)
                                    : call("plus", cn(event.priority) + ci(name(event.ranking))),
                  below(2) == 0};
    return event;
}

/// The specification's algorithm, followed to the letter. Nothing if the events go on without end.
std::optional<std::array<int, 3>> bySpecification(const std::vector<DrawnEvent>& events, int end,
                                                  bool& waitedTwice) {
    std::array<int, 3> values{1, 1, 1};
    const auto at = [&](int i) -> int& { return values.at(static_cast<std::size_t>(i)); };
    const auto result = [&](const DrawnEvent& event) { return (at(event.source) + event.shift) % 4; };
    using Waiting = std::pair<const DrawnEvent*, int>;
    std::map<const DrawnEvent*, bool> wasTrue;
    std::vector<Waiting> queue;
    for (int time = 0, executed = 0; time <= end;) {
        for (const DrawnEvent& event : events) {
            const bool holds = time >= event.from && (event.watched < 0 || at(event.watched) >= event.level);
            if (holds && !wasTrue.try_emplace(&event, event.text.initialValue).first->second) {
                waitedTwice = waitedTwice || std::ranges::count(queue, &event, &Waiting::first) > 0;
                queue.emplace_back(&event, result(event));
            }
            if (!holds && !event.text.persistent)
                std::erase_if(queue, [&](const Waiting& entry) { return entry.first == &event; });
            wasTrue[&event] = holds;
        }
        if (queue.empty()) {
            ++time;
            continue;
        }
        if (++executed > 100)
            return std::nullopt;
        const auto first = std::ranges::max_element(queue, {}, [&](const Waiting& entry) {
            return entry.first->priority + (entry.first->ranking < 0 ? 0 : at(entry.first->ranking));
        });
        at(first->first->target) =
            first->first->text.valuesFromTriggerTime ? first->second : result(*first->first);
        queue.erase(first);
    }
    return values;
}

TEST(SbmlEvents, DrawnAtRandomFollowTheSpecification) {
    int compared = 0;
    int queued = 0;
    for (std::uint64_t seed = 0; seed < 600; ++seed) {
        Random random(seed, 0);
        std::vector<DrawnEvent> events(2 + seed % 4);
        std::vector<EventText> texts(events.size());
        for (std::size_t i = 0; i < events.size(); ++i) {
            events[i] = drawEvent(random, static_cast<int>(i));
            texts[i] = events[i].text;
        }
        bool waitedTwice = false;
        const auto expected = bySpecification(events, 3, waitedTwice);
        if (!expected)
            continue;
        Messages notes;
        const std::string text = must(importSbml(withEvents(texts, 1), notes));
        const CompiledModel model = compiled(text);
        const Trajectory run = solved(model, 3);
        if (waitedTwice && codeOf(run.report.failure) == "change-not-a-number")
            continue;
        for (std::size_t i = 0; i < 3; ++i) {
            if (const Result<std::size_t> column = model.outputNamed(std::string(1, "abx"[i]))) {
                ASSERT_EQ(lastOf(run, *column), expected->at(i)) << "seed " << seed << '\n' << text;
            }
        }
        ++compared;
        queued += text.find("_waiting") != std::string::npos ? 1 : 0;
    }
    EXPECT_GT(queued, 100);
    EXPECT_GT(compared - queued, 100);
}

TEST(SbmlEvents, OursAreExportedSoThatTheSpecificationGivesOurResult) {
    int latched = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        Random random(seed, 1);
        const auto any = [&](const QStringList& choices) {
            return choices[static_cast<qsizetype>(random() % 60) % choices.size()];
        };
        const QStringList names{"a", "b", "x"};
        QString text = "compartment a = 1\ncompartment b = 2\ncompartment x = 3\n";
        for (std::uint64_t i = 0; i < 2 + seed % 4; ++i) {
            text += any({"at 1", "at 2", "at -1", "when t >= 1", "when @ > 2", "when @ < 2 after start",
                         "when t >= 1 and @ > 1"});
            text += ": @ = " + any({"@ + 1", "2 * @", "4 - @"}) + '\n';
        }
        for (qsizetype place = 0; (place = text.indexOf('@')) >= 0;)
            text.replace(place, 1, any(names));
        SCOPED_TRACE(text.toStdString());
        const CompiledModel model = compiled(text.toStdString());
        const Trajectory expected = solved(model, 3);
        if (expected.report.failure)
            continue;

        Messages notes;
        const std::string exported = must(exportSbml(model, notes));
        ASSERT_THAT(exported, HasSubstr("<priority>"));
        latched += exported.find("renew_conditions") != std::string::npos ? 1 : 0;
        ASSERT_TRUE(imported(exported).model() == model.model());
        const Trajectory foreign = solved(imported(withoutAnnotations(exported)), 3);
        for (std::size_t column = 0; column < 3; ++column)
            ASSERT_EQ(foreign.values.column(column), expected.values.column(column));
    }
    EXPECT_GT(latched, 30);
    EXPECT_LT(latched, 170);
}

TEST(SbmlEvents, ReorderedByAnotherProgramAreReadAsTheyNowStand) {
    Messages notes;
    QString text =
        qs(must(exportSbml(compiled("compartment x = 1\nat 1: x = x + 3\nat 1: x = x * 5"), notes)));
    EXPECT_EQ(finalValue(imported(text.toStdString()), "x", 2), 20);
    text.replace(QRegularExpression(R"((<priority>\s*<math[^>]*>\s*<cn> )2)"), "\\1-2");
    EXPECT_EQ(finalValue(imported(text.toStdString()), "x", 2), 8);
}

} // namespace
} // namespace episiam::test::xml
