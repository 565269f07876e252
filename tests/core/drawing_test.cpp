#include "core/model/drawing.h"
#include "tests/support/fixtures.h"
#include "widgets/figure/diagram.h"
#include "widgets/figure/placement.h"

namespace episiam::test {
namespace {

const std::string commented = R"(# About S and I.
parameter k = 1 # per day
compartment S = 10 "S people"
compartment I = S / 10 infected in [0, 5] # ill
let N = S + I
flow infection: S -> I = k * S * # inside
    I / N
observe c = incidence(infection)
at 3: S = S / 2
half a line
)";

TEST(Drawing, RenamingReachesEveryFormulaAndNoCommentOrLabel) {
    Drawing drawing(commented);
    ASSERT_EQ(codeOf(drawing.rename("S", false, "เสี่ยง")), "no error");
    ASSERT_EQ(codeOf(drawing.rename("infection", true, "k")), "no error");
    EXPECT_EQ(drawing.text(), R"(# About S and I.
parameter k = 1 # per day
compartment เสี่ยง = 10 "S people"
compartment I = เสี่ยง / 10 infected in [0, 5] # ill
let N = เสี่ยง + I
flow k: เสี่ยง -> I = k * เสี่ยง * # inside
    I / N
observe c = incidence(k)
at 3: เสี่ยง = เสี่ยง / 2
half a line
)");
    EXPECT_EQ(codeOf(drawing.rename("I", false, "N")), "name-taken");
    EXPECT_EQ(codeOf(drawing.rename("I", false, "2 x")), "not-a-name");
}

TEST(Drawing, EveryEditKeepsTheCommentsAndTheUnfinishedLine) {
    Drawing drawing(commented);
    ASSERT_EQ(codeOf(drawing.addCompartment("R")), "no error");
    EXPECT_EQ(must(drawing.addFlow("I", "R", drawing.formsFor("I", "R").perCapita)), "I_to_R");
    ASSERT_EQ(codeOf(drawing.setFormula("infection", true, "b*S")), "no error");
    drawing.setInfected("I", false);
    EXPECT_THAT(drawing.text(), testing::HasSubstr("let N = S + I + R\n"));
    EXPECT_THAT(drawing.text(), testing::HasSubstr("I = S / 10 in [0, 5] # ill"));
    EXPECT_THAT(namesOf(drawing.model().parameters), testing::UnorderedElementsAre("gamma", "b"));
    drawing.remove({"I"}, {});
    EXPECT_TRUE(drawing.model().flows.empty());
    for (const char* kept :
         {"# About S and I.", "# per day", "# ill", "# inside", "half a line", "let N = S + R\n"})
        EXPECT_THAT(drawing.text(), testing::HasSubstr(kept));
}

TEST(Drawing, PastedCompartmentsGetFreeNamesAndBringWhatTheyUse) {
    Drawing sir(must(libraryProject("sir")).modelText);
    const std::string fragment = sir.copy({"I", "R"});
    EXPECT_EQ(sir.paste(fragment), (std::map<std::string, std::string>{{"I", "I2"}, {"R", "R2"}}));
    EXPECT_THAT(sir.text(), testing::HasSubstr("flow recovery2: I2 -> R2 = gamma * I2"));
    EXPECT_EQ(compiled(sir.text()).model().parameters.size(), 4);
    Drawing empty("");
    empty.paste(fragment);
    EXPECT_THAT(compiled(empty.text()).model().quantityNames(),
                testing::ElementsAre("seed", "gamma", "I", "R"));
}

TEST(AutomaticLayout, KeepsArrowsAndLabelsClearOfBoxesAndLabelsOfEachOther) {
    for (const LibraryEntry& entry : library()) {
        const Model model = compiled(entry.project.modelText).model();
        const Diagram diagram(model, {}, placeBoxes(model, {}), {});
        ASSERT_EQ(diagram.arrows.size(), model.flows.size());
        for (const Diagram::Arrow& arrow : diagram.arrows) {
            SCOPED_TRACE(entry.name + ": " + arrow.name);
            for (const Diagram::Box& box : diagram.boxes) {
                EXPECT_FALSE(box.rect.intersects(arrow.labelRect)) << box.name;
                for (qsizetype i = 1; i < arrow.path.size(); ++i)
                    EXPECT_FALSE(touches({arrow.path[i - 1], arrow.path[i]}, box.rect)) << box.name;
            }
            for (const Diagram::Arrow& other : diagram.arrows)
                EXPECT_TRUE(&other == &arrow || !other.labelRect.intersects(arrow.labelRect)) << other.name;
        }
    }
}

} // namespace
} // namespace episiam::test
