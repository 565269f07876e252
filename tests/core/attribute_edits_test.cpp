#include "core/model/attribute_edits.h"
#include "core/model/drawing.h"
#include "core/model/parser.h"
#include "tests/support/fixtures.h"

#include <random>

namespace episiam::test {
namespace {

TEST(AttributeEdits, TouchOnlyTheWordsThatDiffer) {
    Drawing drawn("parameter a = 1   in [1/14,  2]  \"Rate\" # why\n  th \"อัตรา\"  # mine\n");
    const auto item = [&] { return *drawn.model().quantity("a"); };
    EXPECT_EQ(rangeTextOf(drawn.text(), item()).low, "1/14");
    drawn.apply(must(rangeEdits(drawn.text(), item(), {"1/14", "3"})));
    drawn.apply(unitEdits(drawn.text(), item(), "per day"));
    drawn.apply(labelEdits(drawn.text(), item(), {"A \"rate\"", "อัตรา"}));
    EXPECT_EQ(
        drawn.text(),
        "parameter a = 1   in [1/14,  3] unit \"per day\"  \"A \\\"rate\\\"\" # why\n  th \"อัตรา\"  # mine\n");
    drawn.apply(labelEdits(drawn.text(), item(), {}));
    drawn.apply(unitEdits(drawn.text(), item(), ""));
    drawn.apply(must(rangeEdits(drawn.text(), item(), {})));
    EXPECT_EQ(drawn.text(), "# why\nparameter a = 1  # mine\n");
}

TEST(AttributeEdits, RefuseWhatIsNoRange) {
    const Drawing drawn("parameter a = 1");
    const auto refusal = [&](const RangeText& range) {
        return codeOf(rangeEdits(drawn.text(), *drawn.model().quantity("a"), range));
    };
    EXPECT_EQ(refusal({"1", ""}), "range-one-end");
    EXPECT_EQ(refusal({"2", "1"}), "range-order");
    EXPECT_EQ(refusal({"-1e308", "1e308"}), "range-not-constant");
    EXPECT_NE(refusal({"0", "b"}), "no error");
}

TEST(AttributeEdits, InAnyOrderLeaveAModelThatSaysJustThat) {
    Drawing drawn("parameter unit = 0.9\ncompartment S = 5 \"x\" order unit signed infected # kept\n");
    const std::vector<std::string> words{"", "in", "th", "a # b", "\"\\", "“ไทย”"};
    std::mt19937 random(3);
    const auto anyWord = [&] { return words[random() % words.size()]; };
    Compartment expected = drawn.model().compartments[0];
    for (int turn = 0; turn < 300; ++turn) {
        const Compartment item = drawn.model().compartments[0];
        if (const auto choice = random() % 4; choice == 0) {
            expected.unit = anyWord();
            drawn.apply(unitEdits(drawn.text(), item, expected.unit));
        } else if (choice == 1) {
            expected.label = {anyWord(), anyWord()};
            drawn.apply(labelEdits(drawn.text(), item, expected.label));
        } else if (choice == 2) {
            expected.range = Range{-1, static_cast<double>(turn)};
            drawn.apply(must(rangeEdits(drawn.text(), item, {"-1", std::to_string(turn)})));
        } else {
            expected.range.reset();
            drawn.apply(must(rangeEdits(drawn.text(), item, {})));
        }
        ASSERT_TRUE(parseModel(drawn.text()).errors.empty()) << drawn.text();
        ASSERT_EQ(drawn.model().compartments.at(0), expected) << drawn.text();
        ASSERT_TRUE(drawn.text().ends_with(" # kept\n")) << drawn.text();
    }
}

} // namespace
} // namespace episiam::test
