#include "core/text/display.h"
#include "tests/window/driver.h"

#include <QLabel>

namespace episiam::test {
namespace {

using testing::HasSubstr;

class ReadoutsAndWarnings : public WindowTest {
protected:
    void openSir(const QByteArray& more) {
        document().history().setClean();
        answerWithFile(folder_.write(
            "m.epi",
            "end 100\ncompartment S = 9990\ncompartment I = 10 infected\ncompartment R = 0\nflow S -> I = beta * S * I / 1e4\nflow I -> R = 0.1 * I\n" +
                more));
        trigger("open");
    }

    [[nodiscard]] std::string caption(const QString& name) const {
        return find(name).accessibleName().toStdString();
    }
};

TEST_F(ReadoutsAndWarnings, OneClickMakesAParameterFollowItsChange) {
    openSir("parameter R0 = 3\nparameter beta = R0 * 0.1\nat 20: R0 = 0.5");
    EXPECT_THAT(find<QLabel>("runMessages").text().toStdString(),
                HasSubstr("“β” keeps its value at the start"));
    click("makeLet");
    EXPECT_THAT(project().modelText, HasSubstr("let beta = R0 * 0.1"));
    EXPECT_FALSE(find("runMessages").isVisible());
    EXPECT_FALSE(find("makeLet").isVisible());
    EXPECT_THAT(readout("finalSize").toStdString(), HasSubstr("(11.3%)"));

    trigger("undo");
    click("keepInitial");
    EXPECT_THAT(project().modelText, HasSubstr("parameter beta = initial(R0 * 0.1)"));
    EXPECT_THAT(find<QLabel>("runMessages").text().toStdString(), HasSubstr("has no effect"));
}

TEST_F(ReadoutsAndWarnings, TheFinalSizeOfDengueCountsOnlyPeople) {
    answerWithFile(
        folder_.write("dengue.epi", QByteArray::fromStdString(must(libraryProject("dengue")).modelText)));
    trigger("open");
    const Trajectory run = solved(libraryModel("dengue"), must(libraryModel("dengue").values()).end.value());
    EXPECT_THAT(readout("finalSize").toStdString(),
                HasSubstr(displayPercent((99990 - lastOf(run, 0)) / 1e5).toStdString()));
}

TEST_F(ReadoutsAndWarnings, SayWhenTheStartDiffersAndWhenAWaveIsOnlyPutOff) {
    openSir("parameter beta = 0.3\ncompartment V = 0\nflow S -> V = 0.03 * S\nflow V -> S = 0.01 * V");
    EXPECT_EQ(readout("r0"), "0.75 (3)");
    openSir("parameter beta = 0.3\ncompartment V = 0\nflow S -> V = 0.03 * S");
    EXPECT_EQ(caption("r0"), "R at the start");
    openSir("parameter beta = 0.3\nduring 10 to 95: beta = 0");
    EXPECT_THAT(caption("peak"), HasSubstr("Peak so far"));
    EXPECT_THAT(caption("finalSize"), HasSubstr("Infections by"));
}

TEST_F(ReadoutsAndWarnings, R0KeepsItsCautionForAsLongAsItRestsOnTheUnidentifiedValue) {
    EXPECT_THAT(readout("peak").toStdString(), testing::MatchesRegex("≈ [0-9]{3},000"));
    enter("value gamma", "0.2");
    EXPECT_EQ(readout("r0"), "2.4 (β is not identifiable)");
    enter("value beta", "0.5");
    EXPECT_EQ(readout("r0"), "2.5");
}

TEST_F(ReadoutsAndWarnings, AFittedR0CarriesItsIntervalUntilTheModelChanges) {
    document().edit({}, [](Project& edited) {
        edited.fit.free = {"beta"};
        edited.fit.intervals = true;
    });
    openPage("fitPage");
    click("fit");
    click("apply");
    const Range beta = project().fits.back().estimates.at(0).interval->range;
    EXPECT_EQ(readout("r0"), "3.3 (95%: " + displayRange({7 * beta.low, 7 * beta.high}, 3) + ')');
    enter("value sigma", "0.3");
    EXPECT_EQ(readout("r0"), "3.3");
}

TEST_F(ReadoutsAndWarnings, HideWhereTheyDoNotApply) {
    EXPECT_FALSE(find("equilibria").isVisible());
    openSir("parameter beta = 0.10004");
    EXPECT_EQ(readout("r0"), "1.0004");
    EXPECT_TRUE(find("equilibria").isVisible());
    EXPECT_FALSE(find("r2").isVisible());
    document().reset({.modelText = "compartment x = 1\nflow -> x = x * (1 - x / 9)"}, {});
    settle();
    for (const char* name : {"r0", "rt", "peak", "finalSize", "equilibria"})
        EXPECT_FALSE(find(name).isVisible()) << name;
}

} // namespace
} // namespace episiam::test
