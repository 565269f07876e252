#include "core/model/parser.h"
#include "core/model/printer.h"
#include "core/model/review.h"
#include "core/model/timeline.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string sirWith(const std::string& rate, const std::string& rest) {
    return "compartment S = 9990\ncompartment I = 10 infected\ncompartment R = 0\nflow infection: S -> I = " +
           rate + "\nflow I -> R = 0.1 * I\n" + rest;
}

std::vector<std::string> reviewOf(const std::string& rate, const std::string& rest) {
    return codesOf(reviewModel(compiled(sirWith(rate, rest))));
}

TEST(Meaning, AParameterThatReadsWhatChangesIsPointedOut) {
    for (const char* rest : {"parameter b = if(t < 20, 0.3, 0.05)", "parameter b = 0.03 * I",
                             "let x = 2 * I\nparameter a = x\nparameter b = a / 60",
                             "parameter R0 = 3\nparameter b = R0 * 0.1\nat 20: R0 = 0.5",
                             "parameter R0 = 3\nparameter b = R0 * 0.1\nduring 5 to 9: R0 = 1"})
        EXPECT_THAT(reviewOf("b * S * I / 1e4", rest), ElementsAre("parameter-holds-still")) << rest;
}

TEST(Meaning, WhatIsMeantOrHarmlessIsLeftInPeace) {
    for (const char* rest : {"parameter b = initial(0.03 * I)", "let b = 0.03 * I",
                             "parameter b = 0.3\nparameter later = b / 2\nat 20: b = later",
                             "parameter b = 0.3\nparameter rest = 1e4 - I\nwhen I >= 500: b = 0.1",
                             "let b = if(floor(t / 7) == 2, 0.3, if(S == 0, 0, 0.2))"})
        EXPECT_THAT(reviewOf("b * S * I / 1e4", rest), IsEmpty()) << rest;
    for (const LibraryEntry& entry : library())
        EXPECT_THAT(codesOf(reviewModel(libraryModel(entry.name))), IsEmpty()) << entry.name;
}

TEST(Meaning, AParameterKeepsItsStartUntilItIsMadeALet) {
    const std::string text = sirWith(
        "b * S * I / 1e4",
        "parameter R0 = 3\nparameter b = R0 * 0.1 in [0, 1] \"Rate\" th \"อัตรา\" # why\nat 20: R0 = 0.5");
    const double unchanged = lastOf(solved(compiled(sirWith("0.3 * S * I / 1e4", "")), 100), 2);
    EXPECT_THAT(lastOf(solved(compiled(text), 100), 2), isCloseTo(unchanged, 1e-7));

    const std::string asLet = withParameterAsLet(text, "b");
    EXPECT_THAT(asLet, HasSubstr("let b = R0 * 0.1 \"Rate\" th \"อัตรา\" # why"));
    EXPECT_THAT(lastOf(solved(compiled(asLet), 100), 2), isCloseTo(1134.78, 1e-5));

    const CompiledModel held = compiled(withParameterAsInitial(text, "b"));
    EXPECT_THAT(lastOf(solved(held, 100), 2), isCloseTo(unchanged, 1e-7));
    EXPECT_THAT(codesOf(reviewModel(held)), ElementsAre("change-reaches-nothing"));
    EXPECT_EQ(codeOf(CompiledModel::fromText(sirWith("0.3 * S * I / initial(S)", ""))),
              "initial-while-running");
}

TEST(Meaning, OtherTrapsArePointedOut) {
    EXPECT_THAT(reviewOf("0.3 * S * I / N", "compartment N = S + I + R"),
                ElementsAre("compartment-holds-still"));
    EXPECT_THAT(reviewOf("b * S * I", "parameter b = 3e-5\nat 9: b = 3e-5 * exp(9 - t)"),
                ElementsAre("change-holds-still"));
    EXPECT_THAT(reviewOf("b * S * I", "parameter b = 3e-5 * cos(t)\nat 9: b = 0"),
                ElementsAre("parameter-holds-still"));
    EXPECT_THAT(reviewOf("b * S * I", "parameter b = 3e-5\nwhen I == 500: b = 0"),
                ElementsAre("equality-is-missed"));
    EXPECT_THAT(reviewOf("3e-5 * S * I", "control u = 0\nduring 3 to 9: u = 1"),
                ElementsAre("change-reaches-nothing"));
    EXPECT_THAT(reviewOf("if(t < 21/1/2021, 3e-5, 0) * S * I", ""), ElementsAre("date-as-arithmetic"));
    EXPECT_THAT(
        reviewOf("3e-5 * S * I", "parameter p = 1\nat 3: p = 0.5\nobserve c = p * incidence(infection)"),
        ElementsAre("count-with-changing-factor"));
}

TEST(Meaning, ADateInAFormulaIsATime) {
    const std::string text = sirWith("if(t < 2021-01-21, 0.3, 0.05) * S * I / 1e4", "start 2021-01-01");
    EXPECT_THAT(lastOf(solved(compiled(text), 100), 2), isCloseTo(1134.78, 1e-5));
    const Model model = parseModel(text).model;
    EXPECT_THAT(toText(model), HasSubstr("t < 2021-01-21"));
    EXPECT_EQ(parseModel(toText(model)).model, model);

    EXPECT_EQ(codeOf(CompiledModel::fromText(sirWith("if(t < 2021-01-21, 1, 0)", ""))), "date-without-start");
    EXPECT_EQ(codeOf(CompiledModel::fromText(sirWith("if(t < 2564-01-21, 1, 0)", "start 2021-01-01"))),
              "date-era");
    EXPECT_EQ(must(compiled("compartment x = 1000-10-10").values()).initial[0], 980);
    EXPECT_EQ(
        must(compiled("time week\nstart 2021-01-01\ncompartment x = 1\nat 2021-01-15 + 1: x = 2").values())
            .changeTimes[0],
        3);
}

TEST(Timeline, MonthsFollowTheCalendarAndYearsShowTheirAnniversaries) {
    const Timeline months{must(Date::parse("2020-01-31")), TimeUnit::Month};
    EXPECT_EQ(months.dateAt(1).iso(), "2020-02-29");
    EXPECT_EQ(months.dateAt(-2).iso(), "2019-11-30");
    EXPECT_EQ(months.toModel(dayOf("2021-03-31")), 14);
    for (int step = -100; step < 500; ++step)
        EXPECT_NEAR(months.toModel(months.toAxis(step * 0.37)), step * 0.37, 1e-11);

    const Timeline years{must(Date::parse("1990-01-01")), TimeUnit::Year};
    EXPECT_EQ(years.dateAt(3).iso(), "1993-01-01");
    EXPECT_EQ(years.toAxis(4), dayOf("1994-01-01"));
}

} // namespace
} // namespace episiam::test
