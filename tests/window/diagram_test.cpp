#include "tests/window/driver.h"
#include "widgets/workbench/editor/diagram_view.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSlider>

namespace episiam::test {
namespace {

using testing::HasSubstr;

class DiagramEditor : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        openPage("diagramPage");
    }

    [[nodiscard]] DiagramView& view() const { return find<DiagramView>("diagram"); }
    [[nodiscard]] QWidget& canvas() const { return *view().viewport(); }

    [[nodiscard]] QRectF rectOf(const std::string& name) const {
        for (const DiagramScene::Hit& hit : view().diagram().everything())
            if (hit.name == name)
                return hit.rect;
        throw std::runtime_error("nothing drawn for " + name);
    }
    [[nodiscard]] QPoint at(const std::string& name) const {
        return view().mapFromScene(rectOf(name).center());
    }
    [[nodiscard]] QPoint knobOf(const std::string& name) const {
        return view().mapFromScene(DiagramScene::knobOf(rectOf(name)).center());
    }

    void pick(const std::string& name, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(&canvas(), Qt::LeftButton, modifiers, at(name));
    }

    void finish(const QString& text = {}) const {
        type(text);
        press(Qt::Key_Return);
        settle();
    }

    void drawBoxes(const QStringList& names) const {
        trigger("new");
        int x = -80;
        for (const QString& name : names) {
            QTest::mouseDClick(&canvas(), Qt::LeftButton, {}, {x += 190, 70});
            finish(name);
        }
    }

    /// On an empty canvas, with E and I marked as infected.
    void drawSeirBoxes() const {
        drawBoxes({"S", "E", "I", "R"});
        pick("E");
        pick("I", Qt::ControlModifier);
        press(Qt::Key_I);
    }
};

TEST_F(DiagramEditor, BuildsSeirFromNothingUndoesRedoesSavesAndReopens) {
    drawSeirBoxes();
    for (const auto& [from, to] : {std::pair("S", "E"), std::pair("E", "I"), std::pair("I", "R")}) {
        drag(canvas(), knobOf(from), at(to));
        finish();
    }
    EXPECT_THAT(project().modelText, HasSubstr("S -> E = beta * S * I / N"));
    EXPECT_THAT(project().modelText, HasSubstr("let N = S + E + I + R"));
    enter("value beta", "0.6");
    enter("value gamma", "0.25");
    EXPECT_EQ(readout("r0"), "2.4");
    openPage("analysisPage");
    EXPECT_EQ(find("formulas", &find("analysisPage")).accessibleName(), "R_0 = beta / gamma");

    const Project built = project();
    ASSERT_EQ(document().history().count(), 10);
    for (int i = 0; i < 10; ++i)
        trigger("undo");
    EXPECT_TRUE(project() == Project());
    EXPECT_EQ(readout("r0"), "—");
    for (int i = 0; i < 10; ++i)
        trigger("redo");
    EXPECT_TRUE(project() == built);

    answerWithFile(folder_.path("drawn"));
    trigger("save");
    trigger("new");
    answerWithFile(folder_.path("drawn.episiam"));
    trigger("open");
    EXPECT_TRUE(project() == built);
    EXPECT_EQ(readout("r0"), "2.4");
}

TEST_F(DiagramEditor, AcceptingEveryOfferGivesSeirInWhateverOrderItIsDrawn) {
    std::array flows{std::pair("S", "E"), std::pair("E", "I"), std::pair("I", "R")};
    for (const QStringList& boxes : {QStringList{"S", "E", "I", "R"}, QStringList{"S", "I", "R", "E"}}) {
        for (std::size_t first = 0; first < flows.size(); ++first) {
            document().history().setClean();
            drawBoxes(boxes);
            std::rotate(flows.begin(), flows.begin() + 1, flows.end());
            for (const auto& [from, to] : flows) {
                drag(canvas(), knobOf(from), at(to));
                finish();
            }
            EXPECT_THAT(project().modelText, HasSubstr("S -> E = beta * S * I / N"));
            EXPECT_EQ(readout("r0"), "5") << project().modelText;
            EXPECT_FALSE(find("runMessages").isVisible());
        }
    }
}

TEST_F(DiagramEditor, ThePlannerWorksOnADrawnModel) {
    drawSeirBoxes();
    for (const auto& [from, to, formula] :
         {std::tuple("S", "E", "0.4 * (1 - u) * S * I / 1000"), {"E", "I", "E / 5"}, {"I", "R", "I / 7"}}) {
        drag(canvas(), knobOf(from), at(to));
        finish(formula);
    }
    enter("value u", "0");
    openPage("policyPage");
    clickRow("planInputs", "u");
    choose("limited", "I");
    enter("limit", "40");
    EXPECT_THAT(findings(), testing::AllOf(HasSubstr("I: at most 40"), testing::Not(HasSubstr("not met"))));
    EXPECT_THAT(largestMagnitude(find<ChartView>("plot").figure().curves.at(0).y), isCloseTo(40, 0.005));
    EXPECT_GT(largestMagnitude(find<ChartView>("plot").figure().curves.at(1).y), 100);
}

TEST_F(DiagramEditor, MovesSnapsCopiesAndDeletesSeveralBoxesAtOnce) {
    openFromLibrary("SIR");
    openPage("diagramPage");
    const QPointF before = rectOf("I").center();
    drag(canvas(), at("I") - QPoint(80, 50), at("R") + QPoint(20, 20));
    EXPECT_EQ(view().diagram().selection().compartments, (std::set<std::string>{"I", "R"}));
    drag(canvas(), at("I"), at("I") + QPoint(3, 42));
    EXPECT_EQ(rectOf("I").center() - before, QPointF(0, 40));
    EXPECT_EQ(rectOf("R").center().y(), rectOf("I").center().y());
    press(Qt::Key_Right);
    press(Qt::Key_Right);
    EXPECT_EQ(rectOf("I").center() - before, QPointF(20, 40));
    EXPECT_EQ(document().history().count(), 2);

    press(Qt::Key_C, Qt::ControlModifier);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_GT(rectOf("I2").top(), rectOf("I").bottom());
    EXPECT_EQ(document().model().flows.size(), 3);
    press(Qt::Key_Delete);
    EXPECT_EQ(document().model().compartments.size(), 3);
    EXPECT_TRUE(document().errors().empty());
}

TEST_F(DiagramEditor, WorksByKeyboardAloneWithCompletion) {
    openFromLibrary("SIR");
    openPage("diagramPage");
    view().setFocus();
    press(Qt::Key_Tab);
    press(Qt::Key_F2);
    finish("I");
    EXPECT_THAT(find<QLabel>("inlineFault").text().toStdString(), HasSubstr("taken"));
    press(Qt::Key_A, Qt::ControlModifier);
    finish("Well");
    EXPECT_THAT(project().modelText, HasSubstr("beta * Well * I / N"));

    press(Qt::Key_D);
    type("decay * gam");
    press(Qt::Key_Tab);
    finish(" * Well");
    EXPECT_THAT(project().modelText, HasSubstr("Well -> = decay * gamma * Well"));
    EXPECT_NE(window_->findChild<QSlider*>("slider decay"), nullptr);

    QTimer::singleShot(0, [] {
        auto* colors = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        colors->setActiveAction(colors->actions().at(3));
        QTest::keyClick(colors, Qt::Key_Return);
    });
    press(Qt::Key_C);
    EXPECT_EQ(project().inkOf(document().model(), 0), paletteInk(3));
}

TEST_F(DiagramEditor, AHalfDrawnModelShowsWhatIsMissing) {
    openFromLibrary("SIR");
    openPage("diagramPage");
    pick("I");
    press(Qt::Key_Delete);
    settle();
    EXPECT_THAT(find<QLabel>("runMessages").text().toStdString(), HasSubstr("no flow named “infection”"));
    EXPECT_EQ(view().diagram().everything().size(), 2);
    drag(canvas(), at("S") - QPoint(0, 70), at("S"), Qt::ShiftModifier);
    finish();
    EXPECT_THAT(project().modelText, HasSubstr("-> S = mu * N"));
    EXPECT_THAT(project().modelText, HasSubstr("observe cases"));
}

TEST_F(DiagramEditor, PlayMovesTheCursorThroughTheEpidemic) {
    openFromLibrary("SIR");
    openPage("diagramPage");
    const QImage still = canvas().grab().toImage();
    click("play");
    ASSERT_TRUE(QTest::qWaitFor([&] { return window_->results().cursor() > 1.0; }, 60'000));
    click("play");
    find<QSlider>("timeCursor").setValue(150);
    EXPECT_EQ(find("rt").accessibleName(), "Rₜ, day 80");
    EXPECT_NE(canvas().grab().toImage(), still);
}

} // namespace
} // namespace episiam::test
