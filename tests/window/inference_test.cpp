#include "tests/window/driver.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace episiam::test {
namespace {

using testing::HasSubstr;

class Inference : public WindowTest {
protected:
    [[nodiscard]] ChartView& plot() const { return find<ChartView>("plot"); }
    [[nodiscard]] QPoint at(const char* date) const {
        return {qRound(plot().area().map(dayOf(date), 0).x()), plot().height() / 2};
    }

    [[nodiscard]] QStringList curveNames() const {
        QStringList names;
        for (const Figure::Curve& curve : plot().figure().curves)
            names << curve.name;
        return names;
    }
};

TEST_F(Inference, AChangePointIsDroppedDraggedAndFittedWithIntervals) {
    openPage("fitPage");
    QTimer::singleShot(0, [] {
        qobject_cast<QMenu*>(QApplication::activePopupWidget())->actions().at(0)->trigger();
        QApplication::activePopupWidget()->close();
    });
    QContextMenuEvent menu(QContextMenuEvent::Mouse, at("2021-10-20"), {});
    QApplication::sendEvent(plot().viewport(), &menu);
    settle();
    EXPECT_THAT(project().modelText, HasSubstr("at 2021-10-20: beta = beta_8"));
    drag(*plot().viewport(), at("2021-10-20"), at("2021-11-14"));
    settle();
    EXPECT_THAT(project().modelText, HasSubstr("at 2021-11-14: beta = beta_8"));
    EXPECT_EQ(document().history().count(), 2);

    click("intervals");
    click("fit");
    EXPECT_TRUE(curveNames().contains("95% of observations"));
    click("apply");
    EXPECT_LT(valueOf("beta_8"), valueOf("beta_7"));
    EXPECT_EQ(project().fits.back().estimates.back().interval->verdict, Verdict::Determined);
    choose("loss", "Negative");
    click("fit");
    EXPECT_TRUE(std::ranges::any_of(find("fitPage").findChildren<TableView*>(), [](const TableView* view) {
        return view->table().headings.contains("ΔAIC") && view->table().rows.size() == 3;
    }));
}

TEST_F(Inference, AStudyOpensWithItsTableAndItsModelShowsWhatIsNotIdentifiable) {
    openFromLibrary("SEIR by period");
    settle();
    ASSERT_TRUE(find("studyPage").isVisible());
    EXPECT_GT(find<TableView>("comparison").table().rows.size(), 30);
    openPage("fitPage");
    click("intervals");
    click("fit");
    EXPECT_THAT(findings(), HasSubstr("“β” is not identifiable"));
}

TEST_F(Inference, TheForecastFollowsItsCutOff) {
    openPage("forecastPage");
    choose("forecastMethod", "Damped");
    enter("cutoff", "1 Oct 2021");
    drag(*plot().viewport(), at("2021-10-01"), at("2021-07-20"));
    settle();
    EXPECT_THAT(findings(), HasSubstr("The last value before the cut-off is 65,157"));
    EXPECT_TRUE(curveNames().contains("Same as the last value"));
    choose("forecastTopic", "Backtest");
    EXPECT_EQ(find("forecastPage").findChild<TableView*>()->table().rows.size(), 8);
    choose("forecastTopic", "Rₜ");
    EXPECT_EQ(find<ChartView>("figure", &find("forecastPage")).figure().curves.size(), 3);
}

TEST_F(Inference, AForecastSaysWhenItsDataEndEarlyAndNamesThemOnItsAxis) {
    document().edit({}, [](Project& edited) {
        edited.forecast.method = ForecastOptions::Method::Trend;
        edited.matches[0].series = "new_deaths";
    });
    openPage("forecastPage");
    EXPECT_EQ(plot().figure().y.title, "New deaths per week");
    enter("cutoff", "28 Dec 2021");
    EXPECT_THAT(findings(), testing::Not(HasSubstr("before the cut-off, so")));
    enter("cutoff", "1 Mar 2022");
    EXPECT_THAT(findings(), HasSubstr("before the cut-off, so"));
}

TEST_F(Inference, InfluenzaFilesAreOpenedAndFittedByClicksAlone) {
    if (!qEnvironmentVariableIsSet("EPISIAM_OUTSIDE"))
        GTEST_SKIP() << "EPISIAM_OUTSIDE is not set";
    for (const QString file : {"boarding-school-flu-1978.txt", "sf-flu-1918-no-header.txt"}) {
        if (document().isModified()) {
            answerWithButton("Start a new project");
            answerWithButton("Discard them");
        }
        openFromLibrary("SIR");
        openTable(qEnvironmentVariable("EPISIAM_OUTSIDE") + "/tables/" + file);
        openPage("fitPage");
        click("fit");
        click("apply");
        EXPECT_GT(readout("r2").toDouble(), 0.9) << file.toStdString() << findings();
    }
}

} // namespace
} // namespace episiam::test
