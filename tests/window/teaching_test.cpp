#include "tests/window/driver.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QAbstractButton>
#include <QLabel>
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
};

TEST_F(Teaching, EveryStepOfEveryLessonSetsItsScene) {
    ASSERT_EQ(lessons().size(), 6U);
    for (const LibraryEntry& entry : lessons()) {
        document().reset(entry.project, {});
        settle();
        for (const LessonStep& step : entry.project.lesson) {
            SCOPED_TRACE(step.text.text);
            EXPECT_EQ(find<QLabel>("lessonText").text(), qs(step.text.text));
            EXPECT_FALSE(step.text.thai.empty() || window_->results().fault());
            EXPECT_EQ(sliders().size(), std::ssize(step.sliders));
            EXPECT_TRUE(find(step.page.empty() ? "diagramPage" : qs(step.page)).isVisible());
            for (const auto& [name, value] : step.values)
                EXPECT_DOUBLE_EQ(valueOf(name), value);
            if (find<QAbstractButton>("lessonNext").isEnabled())
                click("lessonNext");
        }
    }
}

TEST_F(Teaching, ATeacherWritesAStepAndPresentsItWithAGhost) {
    clickRow("library", "SIR");
    onDialog([&](QDialog& dialog) {
        QTest::keyClicks(&find("stepText", &dialog), "<b>Why?</b>");
        clickRow("stepSliders", "γ", &dialog);
        click("addStep", &dialog);
    });
    trigger("addLessonStep");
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
    answerWithFile(folder_.path("r.html"));
    trigger("exportReport");
    const std::string html = contentOf(folder_.path("r.html")).toStdString();
    EXPECT_THAT(html, testing::AllOf(HasSubstr("&lt;script&gt;"), testing::Not(HasSubstr("<script>")),
                                     HasSubstr("R₀ = 3.30"), HasSubstr("image/svg+xml")));
}

TEST_F(Teaching, TheManualIsBuiltIn) {
    trigger("manual");
    auto& browser = find<QTextBrowser>("manualText");
    browser.setSource(QUrl("language.md"));
    EXPECT_TRUE(browser.toPlainText().contains("A model is a list of flows"));
}

} // namespace
} // namespace episiam::test
