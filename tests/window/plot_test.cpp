#include "tests/window/driver.h"
#include "widgets/figure/span_lanes.h"
#include "widgets/workbench/controls/check_list.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/findings_view.h"
#include "widgets/workbench/plot/plot_panel.h"

#include <QAbstractButton>
#include <QLabel>
#include <QScrollBar>

namespace episiam::test {
namespace {

class OneSpan : public PlotOverlay {
public:
    explicit OneSpan(PlotPanel& panel) : panel_(panel) {}

    void decorate(Figure& figure, const LiveResults::Run& /*run*/) const override {
        figure.spans.push_back({period, "Lockdown", paletteInk(1), 7, chosen == 7});
    }
    void dragSpan(int /*handle*/, Range x) override {
        period = x;
        panel_.refresh();
    }
    void chooseSpan(int handle) override {
        chosen = handle;
        panel_.refresh();
    }

    Range period;
    int chosen = -1;

private:
    PlotPanel& panel_;
};

class Plots : public WindowTest {
protected:
    static void show(QWidget& widget, QSize size) {
        widget.resize(size);
        widget.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&widget));
        QTest::qWait(20);
    }

    static bool isWhollyIn(const QWidget& part, const QWidget& whole) {
        return part.isVisible() && whole.rect().contains(QRect(part.mapTo(&whole, QPoint()), part.size()));
    }
};

TEST_F(Plots, ASpanIsChosenMovedAndStretched) {
    PlotPanel panel(document(), window_->results());
    OneSpan overlay(panel);
    const double start = window_->results().axis().toAxis(0);
    overlay.period = {start + 40, start + 100};
    panel.setOverlay(&overlay);
    show(panel, {900, 500});
    auto& chart = find<ChartView>("plot", &panel);
    const auto at = [&](double day) {
        const QRectF bar =
            SpanLanes(chart.figure(), chart.area(), Look::onScreen(chart.font(), {})).bar(0).value();
        return QPointF(chart.area().map(start + day, 0).x(), bar.center().y()).toPoint();
    };

    QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, at(70));
    EXPECT_EQ(overlay.chosen, 7);
    EXPECT_EQ(overlay.period, (Range{start + 40, start + 100}));
    drag(*chart.viewport(), at(70), at(90));
    EXPECT_EQ(overlay.period, (Range{start + 60, start + 120}));
    drag(*chart.viewport(), at(120), at(150));
    EXPECT_EQ(overlay.period, (Range{start + 60, start + 150}));
    drag(*chart.viewport(), at(60), at(200));
    EXPECT_EQ(overlay.period, (Range{start + 149, start + 150}));
    EXPECT_FALSE(document().isDragging() || chart.isZoomed());

    QTest::keyClick(&chart, Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(overlay.period.low, start + 149);
    EXPECT_GT(overlay.period.high, start + 150);
}

TEST_F(Plots, ANarrowPanelKeepsEveryControlAndACompactOneGivesItsRoomToThePlot) {
    for (const Language language : {Language::English, Language::Thai}) {
        setLanguage(language);
        PlotPanel panel(document(), window_->results());
        show(panel, {480, 500});
        EXPECT_EQ(panel.width(), 480);
        for (const char* name : {"series", "logScale", "horizon"})
            EXPECT_TRUE(isWhollyIn(find(name, &panel), panel)) << name;
        EXPECT_EQ(find<CheckList>("series", &panel).verticalScrollBar()->maximum(), 0);

        panel.setCompact(true);
        QApplication::sendPostedEvents();
        show(panel, {320, 220});
        const QRectF plot = find<ChartView>("plot", &panel).area().rect;
        EXPECT_EQ(panel.size(), QSize(320, 220));
        EXPECT_GT(plot.width() * plot.height(), 0.5 * 320 * 220);
    }
}

TEST_F(Plots, WarningsFoldAwayOnlyToKeepTheFirstTableInView) {
    const QString sentence = QString("A sentence that runs on and on. ").repeated(5);
    Findings found{
        .remarks = {sentence, "Short.", "Short."},
        .warnings = QStringList(4, sentence + sentence),
        .tables = {{{"Name", "Estimate", "95% from", "95% to", "Start", "Verdict"},
                    std::vector(9, Table::Row{"beta", 0.12345, 0.11111, 0.23456, 0.2, "determined"}),
                    "Estimates"}}};
    FindingsView view(document());
    view.present([&] { return found; });
    show(view, {520, 640});
    const auto& table = *view.findChild<TableView*>();
    EXPECT_TRUE(isWhollyIn(table, view));
    EXPECT_EQ(table.horizontalScrollBar()->maximum() + table.verticalScrollBar()->maximum(), 0);

    const auto& warnings = find<QLabel>("warnings", &view);
    EXPECT_THAT(find<QAbstractButton>("moreWarnings", &view).text().toStdString(),
                testing::HasSubstr("more"));
    click("moreWarnings", &view);
    EXPECT_GE(warnings.height(), warnings.heightForWidth(warnings.width()));
    show(view, {1250, 660});
    EXPECT_FALSE(find("moreWarnings", &view).isVisible());
}

TEST_F(Plots, FiguresFollowTheSizeOfTheirView) {
    Findings found{.figures = {Figure{.title = "One"}}};
    FindingsView view(document());
    view.present([&] { return found; });
    for (const int height : {660, 300}) {
        show(view, {900, height});
        EXPECT_GT(find("figure", &view).height(), height - 50);
        EXPECT_EQ(view.verticalScrollBar()->maximum(), 0);
    }

    found.figures.resize(2);
    view.present([&] { return found; });
    for (const int width : {1250, 500}) {
        show(view, {width, 640});
        const QList<ChartView*> charts = view.findChildren<ChartView*>();
        EXPECT_EQ(charts[0]->mapTo(&view, QPoint()).y() == charts[1]->mapTo(&view, QPoint()).y(),
                  width == 1250);
    }
}

} // namespace
} // namespace episiam::test
