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
                HasSubstr("“beta” keeps its value at the start"));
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

} // namespace
} // namespace episiam::test
