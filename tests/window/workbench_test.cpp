#include "tests/window/driver.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QClipboard>
#include <QJsonDocument>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>

namespace episiam::test {
namespace {

using testing::HasSubstr;

class Workbench : public WindowTest {
protected:
    [[nodiscard]] ChartView& plot() const { return find<ChartView>("plot"); }

    void dragSlider(const QString& name, int pixels) const {
        auto& slider = find<QSlider>("slider " + name);
        drag(slider, handleOf(slider), handleOf(slider) + QPoint(pixels, 0));
        settle();
    }
};

TEST_F(Workbench, OpensOnTheFittedWaveWithItsData) {
    const Figure figure = plot().figure();
    EXPECT_TRUE(figure.x.dates);
    EXPECT_EQ(figure.curves.front().name, "New cases per week");
    EXPECT_EQ(figure.curves.back().x.size(), 38);
    EXPECT_GE(readout("r2").toDouble(), 0.98);
    EXPECT_EQ(readout("r0"), "3.3 (not identifiable: 0.46 to ∞)");
    EXPECT_FALSE(document().isModified());
}

TEST_F(Workbench, MovesASliderFitsSwitchesLanguageAndExports) {
    const std::string original = project().modelText;
    dragSlider("beta_4", -25);
    EXPECT_LT(valueOf("beta_4"), 0.2);
    EXPECT_LT(readout("r2").replace(u'−', '-').toDouble(), 0.5);
    EXPECT_EQ(document().history().count(), 1);

    openPage("fitPage");
    const std::string beforeFit = project().modelText;
    click("fit");
    EXPECT_THAT(findings(), HasSubstr("Converged"));
    EXPECT_EQ(project().modelText, beforeFit);
    EXPECT_EQ(plot().figure().curves.back().name, "Fit, not yet applied");
    click("apply");
    EXPECT_NEAR(valueOf("beta_4"), 0.2272, 1e-3);
    EXPECT_GE(readout("r2").toDouble(), 0.99);
    EXPECT_EQ(document().history().count(), 2);

    click("language");
    EXPECT_EQ(find<QPushButton>("fit").text(), "ประมาณค่า");
    EXPECT_THAT(findings(), HasSubstr("ลู่เข้า"));
    EXPECT_EQ(find<QLineEdit>("from").text(), "4 เม.ย. 2564");
    EXPECT_EQ(plot().figure().curves.front().name, "ผู้ติดเชื้อรายใหม่ ต่อสัปดาห์");

    for (const char* name : {"figure.png", "figure.svg", "figure.pdf"}) {
        onDialog([&](QDialog& dialog) { click("savePicture", &dialog); });
        answerWithFile(folder_.path(name));
        trigger("exportMainFigure");
    }
    EXPECT_EQ(QImage(folder_.path("figure.png")).width(), 2008);
    EXPECT_TRUE(contentOf(folder_.path("figure.svg")).contains("ผู้ติดเชื้อรายใหม่"));
    EXPECT_TRUE(contentOf(folder_.path("figure.pdf")).contains("/FontFile2"));
    for (const char* suffix : {"csv", "json"}) {
        answerWithFile(folder_.path("curves.") + suffix);
        trigger("exportCurves");
        answerWithFile(folder_.path("fit.") + suffix);
        click("exportFit");
    }
    EXPECT_EQ(parseColumns(contentOf(folder_.path("curves.csv"))).at("cases").size(), 267);
    EXPECT_TRUE(contentOf(folder_.path("curves.json")).contains("\"2021-12-25\""));
    EXPECT_TRUE(contentOf(folder_.path("fit.csv")).contains("beta_4,0.227"));
    EXPECT_GT(QJsonDocument::fromJson(contentOf(folder_.path("fit.json")))["r2"].toDouble(), 0.99);

    trigger("undo");
    EXPECT_EQ(project().modelText, beforeFit);
    trigger("undo");
    EXPECT_EQ(project().modelText, original);
}

TEST_F(Workbench, AxesHoldStillDuringADrag) {
    auto& slider = find<QSlider>("slider beta_4");
    const Scale before = plot().area().y;
    QTest::mousePress(&slider, Qt::LeftButton, {}, handleOf(slider));
    slider.setSliderPosition(600);
    settle();
    EXPECT_EQ(plot().area().y, before);
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, handleOf(slider));
    EXPECT_GT(plot().area().y.range.high, 2 * before.range.high);
}

TEST_F(Workbench, NumberBoxesTakeFormulasRefuseJunkAndReset) {
    enter("value gamma", "1/4");
    EXPECT_EQ(valueOf("gamma"), 0.25);
    enter("value gamma", "fast");
    EXPECT_EQ(valueOf("gamma"), 0.25);
    EXPECT_THAT(find("value gamma").accessibleDescription().toStdString(), HasSubstr("not a number"));
    click("reset gamma");
    EXPECT_THAT(project().modelText, HasSubstr("gamma = 1/7 in"));
}

TEST_F(Workbench, TogglesSeriesZoomsAndShowsValuesUnderTheCursor) {
    clickRow("series", "I");
    click("logScale");
    EXPECT_EQ(plot().figure().curves.front().name, "I: Infectious");
    EXPECT_TRUE(plot().area().y.logarithmic);
    const auto at = [&](const char* date) {
        return QPoint(qRound(plot().area().map(dayOf(date), 1).x()), plot().height() / 2);
    };
    QTest::mouseMove(plot().viewport(), at("2021-08-08"));
    EXPECT_THAT(plot().markedValues(), testing::IsSupersetOf({"8 Aug 2021", "Data: New cases: 148,753"}));
    EXPECT_EQ(find("rt").accessibleName(), "Rₜ, 8 Aug 2021");
    drag(*plot().viewport(), at("2021-07-01"), at("2021-09-01"));
    EXPECT_NEAR(plot().area().x.range.low, dayOf("2021-07-01"), 1);
    click("resetZoom");
    EXPECT_EQ(plot().area().x.range.low, dayOf("2021-04-04"));
}

TEST_F(Workbench, AMistakeInTheTextIsShownInPlaceAndTheLastGoodCurveStays) {
    openPage("textPage");
    auto& editor = find<QPlainTextEdit>("modelText");
    const std::string original = project().modelText;
    editor.setFocus();
    press(Qt::Key_End, Qt::ControlModifier);
    type("flow waning: R -> S = gama * R");
    settle();
    EXPECT_THAT(find<QLabel>("runMessages").text().toStdString(), HasSubstr("Did you mean “gamma”?"));
    ASSERT_EQ(editor.extraSelections().size(), 1);
    EXPECT_EQ(editor.extraSelections()[0].cursor.selectedText(), "gama");
    EXPECT_FALSE(plot().figure().curves.empty());
    press(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(editor.toPlainText().toStdString(), original);
    EXPECT_FALSE(find("runMessages").isVisible());
    enter("value seed", "123");
    EXPECT_TRUE(editor.toPlainText().contains("seed = 123 in"));
}

TEST_F(Workbench, ChoosesASeriesAndARangeAndCancelsAFit) {
    openFromLibrary("SEIR");
    openPage("fitPage");
    choose("dataSeries", "New cases");
    choose("wave", "Omicron");
    enter("to", "31/3/2565");
    EXPECT_EQ(project().period, (Period{dayOf("2022-01-01"), dayOf("2022-03-31")}));
    EXPECT_EQ(project().matches.at(0).output, "cases");
    clickRow("free", "γ");
    EXPECT_THAT(project().fit.free, testing::ElementsAre("beta", "gamma", "population", "seed"));

    // Forcing this fast makes each run slow enough to be caught in the act.
    document().edit({},
                    [](Project& edited) { edited.modelText += "flow jitter: R -> S = R * sin(300 * t)^2"; });
    choose("method", "Nelder");
    enter("starts", "1");
    QTest::mouseClick(&find<QPushButton>("fit"), Qt::LeftButton);
    ASSERT_TRUE(QTest::qWaitFor(
        [&] { return findings().starts_with("Fitting") && find("cancel", &find("fitPage")).isVisible(); },
        100'000));
    click("cancel", &find("fitPage"));
    EXPECT_THAT(findings(), HasSubstr("Cancelled before it converged"));
}

TEST_F(Workbench, AnalysisFollowsTheSlidersAndCopiesAsLatex) {
    openFromLibrary("SEIRS with births");
    openPage("analysisPage");
    enter("value mu", "0");
    enter("value beta", "0.5");
    EXPECT_THAT(findings(), HasSubstr("R₀ = 3.5"));
    EXPECT_EQ(readout("equilibria"), "Disease-free: unstable · Endemic: stable");
    click("copyFormula");
    EXPECT_TRUE(QApplication::clipboard()->text().contains(R"(R_{0} &= \frac{\beta \sigma})"));
    for (const char* topic : {"Rₜ", "Bifurcation", "Phase", "R₀ over"}) {
        choose("topic", topic);
        EXPECT_FALSE(find<ChartView>("figure", &find("analysisPage")).figure().curves.empty())
            << topic << findings();
    }
    openPage("equationsPage");
    click("copyParameters");
    EXPECT_TRUE(QApplication::clipboard()->text().contains(R"($\beta$ & $0.5$)"));
}

} // namespace
} // namespace episiam::test
