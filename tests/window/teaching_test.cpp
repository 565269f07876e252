#include "tests/window/driver.h"
#include "widgets/workbench/editor/model_editor.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QRegularExpression>
#include <QSlider>
#include <QTextBrowser>

namespace episiam::test {
namespace {

using testing::HasSubstr;

class Teaching : public WindowTest {
protected:
    [[nodiscard]] QList<QSlider*> sliders() const {
        QList<QSlider*> found = window_->findChildren<QSlider*>();
        found.removeIf([](const QSlider* slider) {
            return !slider->isVisible() || !slider->objectName().startsWith("slider ");
        });
        return found;
    }

    [[nodiscard]] QString question() const { return find<QLabel>("lessonText").text(); }

    void openSir() {
        document().reset(must(libraryProject("sir")), {});
        settle();
        openPage("explorePage");
    }

    void writeStep(const QString& text, const QString& beta) {
        trigger("addLessonStep");
        ASSERT_EQ(QApplication::activeModalWidget(), nullptr);
        type(text);
        enter("value beta", beta);
        clickRow("stepSliders", "β");
        click("keepStep");
    }

    /// A button that the question names is there to press, and nothing on show asks for hidden ticks.
    void expectWhatItNamesToBeInView(const LessonStep& step) const {
        QStringList buttons;
        for (const QAbstractButton* button : window_->findChildren<QAbstractButton*>())
            if (button->isVisible() && button->isEnabled())
                buttons << button->text().remove('&');
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"([Pp]ress (\w+))").globalMatch(qs(step.text.text)))
            EXPECT_TRUE(buttons.contains(match.captured(1))) << match.captured(1).toStdString();
        for (const QLabel* label : window_->findChildren<QLabel*>())
            EXPECT_FALSE(label->isVisible() && label->text().startsWith("Tick the values to draw"));
    }
};

TEST_F(Teaching, EveryStepOfEveryLessonSetsItsScene) {
    ASSERT_EQ(lessons().size(), 6U);
    for (const LibraryEntry& entry : lessons()) {
        document().reset(entry.project, {});
        settle();
        for (const LessonStep& step : entry.project.lesson) {
            SCOPED_TRACE(step.text.text);
            EXPECT_EQ(question(), qs(step.text.text));
            EXPECT_FALSE(window_->results().fault());
            EXPECT_EQ(sliders().size(), std::ssize(step.sliders));
            EXPECT_TRUE(find(step.page.empty() ? "explorePage" : qs(step.page)).isVisible());
            for (const auto& [name, value] : step.values)
                EXPECT_DOUBLE_EQ(valueOf(name), value);
            expectWhatItNamesToBeInView(step);
            EXPECT_FALSE(find("lessonAnswer").isVisible());
            click("lessonReveal");
            EXPECT_TRUE(find("lessonAnswer").isVisible());
            EXPECT_TRUE(find<QLabel>("lessonAnswer").text().endsWith(qs(step.answer.text)));
            if (find<QAbstractButton>("lessonNext").isEnabled())
                click("lessonNext");
        }
        EXPECT_FALSE(document().isModified());
    }
}

TEST_F(Teaching, AClickerTurnsTheStepsButNotFromATextEditor) {
    document().reset(must(libraryProject("lesson-threshold")), {});
    settle();
    const auto turn = [&](Qt::Key key) {
        sliders().constFirst()->setFocus();
        press(key);
        settle();
        return find<QLabel>("lessonPlace").text();
    };
    EXPECT_EQ(turn(Qt::Key_PageUp), "1/3");
    EXPECT_EQ(valueOf("beta"), 0.3);
    EXPECT_EQ(turn(Qt::Key_PageDown), "2/3");
    EXPECT_EQ(turn(Qt::Key_PageDown), "3/3");
    EXPECT_EQ(turn(Qt::Key_PageDown), "3/3");
    EXPECT_EQ(valueOf("seed"), 10);
    EXPECT_EQ(turn(Qt::Key_PageUp), "2/3");
    openPage("textPage");
    window_->findChild<ModelEditor*>()->setFocus();
    press(Qt::Key_PageDown);
    EXPECT_EQ(find<QLabel>("lessonPlace").text(), "2/3");
}

TEST_F(Teaching, StepsAreWrittenBesideTheSlidersAndThenEditedMovedAndRemoved) {
    openSir();
    writeStep("First", "0.5");
    writeStep("Second", "0.7");
    ASSERT_EQ(project().lesson.size(), 2U);
    EXPECT_EQ(project().lesson[1].values.at("beta"), 0.7);
    EXPECT_FALSE(find("lessonReveal").isVisible());

    trigger("editLessonStep");
    EXPECT_EQ(sliders().size(), 4);
    enter("value beta", "0.9");
    enter("stepAnswer", "Because");
    EXPECT_EQ(project().lesson[1].answer.text, "Because");
    EXPECT_EQ(project().lesson[1].values.at("beta"), 0.7);
    trigger("editLessonStep");
    click("stepTakesScene");
    click("keepStep");
    EXPECT_EQ(project().lesson[1].values.at("beta"), 0.9);

    trigger("insertLessonStep");
    click("keepStep");
    EXPECT_TRUE(find("stepFault").isVisible());
    click("cancelStep");
    trigger("moveLessonStepEarlier");
    EXPECT_EQ(project().lesson[0].text.text + project().lesson[1].text.text, "SecondFirst");
    EXPECT_EQ(question(), "Second");
    trigger("removeLessonStep");
    EXPECT_EQ(question(), "First");
    EXPECT_EQ(valueOf("beta"), 0.5);
    trigger("undo");
    EXPECT_EQ(question(), "Second");
}

TEST_F(Teaching, AReopenedLessonStartsAtItsFirstStepWithNothingToSave) {
    openSir();
    writeStep("First", "0.5");
    writeStep("Second", "0.7");
    trigger("editLessonStep");
    enter("stepAnswerThai", "เพราะ");
    const std::vector<LessonStep> written = project().lesson;
    answerWithFile(folder_.path("lesson.episiam"));
    trigger("save");
    trigger("new");
    answerWithFile(folder_.path("lesson.episiam"));
    trigger("open");
    EXPECT_EQ(project().lesson, written);
    EXPECT_EQ(question(), "First");
    EXPECT_EQ(valueOf("beta"), 0.5);
    EXPECT_FALSE(document().isModified());
    trigger("undo");
    EXPECT_EQ(valueOf("beta"), 0.7);
}

TEST_F(Teaching, AStepThatReplacesAFormulaAsksAndAnEarlierStepHasItBack) {
    document().reset(
        {.modelText = "parameter a = 1\nparameter b = a / 4\ncompartment x = 1\nflow x -> = b * x\n"}, {});
    settle();
    trigger("addLessonStep");
    type("First");
    click("keepStep");
    trigger("addLessonStep");
    type("Second");
    enter("value b", "0.1");
    answerWithButton("Keep the step");
    click("keepStep");
    click("lessonBack");
    EXPECT_EQ(valueOf("b"), 0.25);
    click("lessonNext");
    EXPECT_EQ(valueOf("b"), 0.1);
}

TEST_F(Teaching, AStepThatIsBeingWrittenIsNotDroppedUnasked) {
    openSir();
    trigger("addLessonStep");
    type("Why?");
    answerWithButton("Cancel");
    trigger("new");
    click("keepStep");
    EXPECT_EQ(question(), "Why?");
}

TEST_F(Teaching, ATeacherWritesAStepAndPresentsItWithAGhost) {
    openSir();
    trigger("addLessonStep");
    type("<b>Why?</b>");
    clickRow("stepSliders", "γ");
    click("keepStep");
    const int height = window_->fontMetrics().height();
    trigger("present");
    EXPECT_GT(find("lessonText").fontMetrics().height(), height);
    EXPECT_FALSE(find("library").isVisible());
    ASSERT_EQ(sliders().size(), 1);
    const std::size_t curves = find<ChartView>("plot").figure().curves.size();
    QSlider& slider = *sliders().constFirst();
    drag(slider, handleOf(slider), handleOf(slider) + QPoint(20, 0));
    settle();
    EXPECT_EQ(find<ChartView>("plot").figure().curves.size(), 2 * curves);
    const ChartView& plot = find<ChartView>("plot");
    EXPECT_GE(plot.area().y.range.high, std::ranges::max(plot.figure().curves.at(0).y));
    QTest::keyClick(&slider, Qt::Key_Escape);
    settle();
    EXPECT_EQ(window_->fontMetrics().height(), height);
}

TEST_F(Teaching, TheReportKeepsUsersTextAsText) {
    document().edit({}, [](Project& project) { project.modelText += "# <script>\n"; });
    openPage("analysisPage");
    answerWithButton("Save…");
    answerWithFile(folder_.path("r.html"));
    trigger("exportReport");
    const std::string html = contentOf(folder_.path("r.html")).toStdString();
    EXPECT_THAT(html, testing::AllOf(HasSubstr("&lt;script&gt;"), testing::Not(HasSubstr("<script>")),
                                     HasSubstr("R₀ = 3.30"), HasSubstr("image/svg+xml")));
}

TEST_F(Teaching, TheManualIsBuiltIn) {
    trigger("manual");
    auto& browser = find<QTextBrowser>("manualText");
    browser.setSource(QUrl("qrc:/manual/docs/language.md"));
    EXPECT_TRUE(browser.toPlainText().contains("A model is a list of flows"));
}

} // namespace
} // namespace episiam::test
