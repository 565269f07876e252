#include "core/project/open_project.h"
#include "tests/window/driver.h"

#include <QLabel>
#include <QLineEdit>

namespace episiam::test {
namespace {

using testing::HasSubstr;

/// The keys are sent with no events between them, so no move has reached the project when the next comes.
class Sliders : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        document().reset({.modelText = "parameter a = 0 in [0, 1]\nparameter b = 0 in [0, 1]\n"
                                       "compartment x = 1\nflow x -> = (a + b) * x\n"},
                         folder_.path("decay.epi"));
        settle();
    }

    void step(const QString& name, int times) const {
        for (int i = 0; i < times; ++i) {
            QKeyEvent key(QEvent::KeyPress, Qt::Key_Right, {});
            QApplication::sendEvent(&find("slider " + name), &key);
        }
    }
};

TEST_F(Sliders, AMoveIsWrittenAndCompiledOffTheWindowsThreadAndNoneIsLost) {
    const std::string before = project().modelText;
    step("a", 3);
    step("b", 1);
    step("a", 1);
    EXPECT_EQ(project().modelText, before);
    EXPECT_EQ(find<QLineEdit>("value a").text(), "0.02");
    EXPECT_TRUE(document().isModified());
    settle();
    EXPECT_EQ(valueOf("a"), 0.02);
    EXPECT_EQ(valueOf("b"), 0.005);
    EXPECT_EQ(document().history().count(), 3);
}

TEST_F(Sliders, AnEditThatOvertakesAMoveKeepsBoth) {
    step("a", 2);
    document().edit({}, [](Project& project) { project.modelText.insert(0, "# A comment\n"); });
    settle();
    EXPECT_THAT(project().modelText, HasSubstr("# A comment\nparameter a = 0.01 in"));
}

TEST_F(Sliders, AValueThatIsSetAfterAMoveStands) {
    step("a", 2);
    step("b", 2);
    document().setValues({}, {{"a", 0.7}});
    settle();
    EXPECT_EQ(valueOf("a"), 0.7);
    EXPECT_EQ(valueOf("b"), 0.01);
}

TEST_F(Sliders, SavingAndUndoingTakeAMoveThatIsOnItsWay) {
    const QString path = folder_.path("moved.episiam");
    document().markSaved(path);
    step("a", 2);
    trigger("save");
    Messages notes;
    EXPECT_THAT(must(openProject(path, notes)).modelText, HasSubstr("a = 0.01 in"));

    step("b", 2);
    trigger("undo");
    EXPECT_EQ(valueOf("a"), 0.01);
    EXPECT_EQ(valueOf("b"), 0);
    EXPECT_EQ(find<QSlider>("slider b").value(), 0);
}

TEST_F(Sliders, TheUndoKeyInABoxUndoesTheValueThatWasEntered) {
    enter("value a", "0.2");
    press(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(valueOf("a"), 0);
    EXPECT_EQ(find<QLineEdit>("value a").text(), "0");
    press(Qt::Key_Y, Qt::ControlModifier);
    settle();
    EXPECT_EQ(valueOf("a"), 0.2);
}

TEST_F(Sliders, AValueThatIsTypedAndSavedAtOnceIsSaved) {
    const QString path = folder_.path("typed.episiam");
    document().markSaved(path);
    find("value a").setFocus();
    find<QLineEdit>("value a").selectAll();
    type("0.25");
    press(Qt::Key_S, Qt::ControlModifier);
    settle();
    Messages notes;
    EXPECT_THAT(must(openProject(path, notes)).modelText, HasSubstr("a = 0.25 in"));
}

TEST_F(Sliders, ARenamedValueCanStillBeReset) {
    enter("value a", "0.2");
    document().edit({}, [](Project& project) {
        project.modelText =
            qs(project.modelText).replace(" a = ", " c = ").replace("(a ", "(c ").toStdString();
    });
    settle();
    click("reset c");
    EXPECT_EQ(valueOf("c"), 0);
}

TEST_F(Sliders, OneThatReplacesAFormulaSaysSoUntilItIsReset) {
    document().reset(
        {.modelText = "parameter a = 1\nparameter b = a / 4\ncompartment x = 1\nflow x -> = b * x\n"}, {});
    settle();
    step("a", 1);
    settle();
    EXPECT_EQ(find<QLabel>("runMessages").text(), "");
    step("b", 1);
    settle();
    EXPECT_THAT(find<QLabel>("runMessages").text().toStdString(), HasSubstr("no longer follows a / 4"));
    click("reset b");
    EXPECT_EQ(find<QLabel>("runMessages").text(), "");
}

TEST_F(Sliders, AValueThatIsTypedBeyondTheRangeIsNotLostAtTheNextDrag) {
    enter("value a", "5");
    auto& slider = find<QSlider>("slider a");
    drag(slider, handleOf(slider), handleOf(slider) + QPoint(4, 0));
    settle();
    EXPECT_GT(valueOf("a"), 5);
    EXPECT_LT(valueOf("a"), 5.5);
    enter("value a", "-2");
    step("a", 1);
    settle();
    EXPECT_NEAR(valueOf("a"), -2, 0.1);
    click("reset a");
    step("a", 1);
    settle();
    EXPECT_EQ(valueOf("a"), 0.005);
}

TEST_F(Sliders, ExploringALibraryModelLeavesNothingToSave) {
    openFromLibrary("SIR");
    const double before = valueOf("beta");
    step("beta", 20);
    click("logScale");
    EXPECT_GT(valueOf("beta"), before);
    EXPECT_FALSE(window_->isWindowModified());
    openFromLibrary("SEIR");
    step("beta", 20);
    settle();
    enter("value gamma", "0.3");
    EXPECT_TRUE(window_->isWindowModified());
    trigger("undo");
    EXPECT_FALSE(window_->isWindowModified());
    EXPECT_TRUE(window_->close());
}

TEST_F(Sliders, AMoveDoesNotReachTheNextProject) {
    step("a", 2);
    document().reset({.modelText = "parameter a = 0.5\ncompartment x = 1\n"}, {});
    settle();
    EXPECT_EQ(valueOf("a"), 0.5);
    EXPECT_FALSE(document().isModified());
}

} // namespace
} // namespace episiam::test
