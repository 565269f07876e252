#include "tests/window/driver.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/editor/diagram_view.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QScreen>
#include <QScrollBar>
#include <QTextBrowser>

namespace episiam::test {
namespace {

class Room : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        window_->resize(laptop);
        settle();
    }

    [[nodiscard]] double shareOf(const QWidget& part) const {
        EXPECT_TRUE(part.isVisible());
        EXPECT_TRUE(window_->size() == laptop);
        return 1.0 * part.width() * part.height() / (laptop.width() * laptop.height());
    }

    /// A screen of 1366 by 768, less a title bar and a panel.
    static constexpr QSize laptop{1366, 700};
};

TEST_F(Room, EachWorkspaceGivesHalfTheWindowToItsResultsOrCanvas) {
    document().edit({}, [](Project& edited) { edited.forecast.method = ForecastOptions::Method::Trend; });
    for (int language = 0; language < 2; ++language) {
        openPage("explorePage");
        EXPECT_GE(shareOf(find("plot")), 0.5);
        openPage("diagramPage");
        EXPECT_GE(shareOf(*page().findChild<DiagramView*>()), 0.5);
        for (const char* name : {"dataPage", "analysisPage", "fitPage", "uncertaintyPage", "forecastPage",
                                 "scenariosPage", "policyPage"}) {
            openPage(name);
            EXPECT_GE(shareOf(find("resultArea", &page())), 0.5) << name;
        }
        trigger("toggleLanguage");
    }
}

TEST_F(Room, AFitsEstimatesTheirVerdictsAndItsCurveAreInViewTogether) {
    openPage("fitPage");
    click("intervals");
    click("fit");
    for (int language = 0; language < 2; ++language) {
        const auto& table = *page().findChild<TableView*>();
        ASSERT_EQ(table.model()->rowCount(), 9);
        const QRect whole = table.visualRect(table.model()->index(0, 0)) |
                            table.visualRect(table.model()->index(8, table.model()->columnCount() - 1));
        EXPECT_TRUE(table.viewport()->visibleRegion().boundingRect().contains(whole));
        const QRect plot = find<ChartView>("plot").viewport()->visibleRegion().boundingRect();
        EXPECT_GT(plot.width(), 400);
        EXPECT_GT(plot.height(), 400);
        trigger("toggleLanguage");
    }
}

TEST_F(Room, TheWindowOpensWithinItsScreenWithRoomForATitleBar) {
    const MainWindow fresh;
    const QSize screen = fresh.screen()->availableSize();
    EXPECT_LE(fresh.width(), screen.width());
    EXPECT_LE(fresh.height() + 40, screen.height());
    for (int language = 0; language < 2; ++language) {
        for (const char* name : {"explorePage", "diagramPage", "dataPage", "fitPage", "policyPage"}) {
            openPage(name);
            EXPECT_LE(window_->minimumSizeHint().width(), 1016) << name;
            EXPECT_LE(window_->minimumSizeHint().height(), 552) << name;
        }
        trigger("toggleLanguage");
    }
}

TEST_F(Room, ANewProjectOpensOnTheCanvasAndTheGalleryOnlyWhenAsked) {
    EXPECT_FALSE(find("library").isVisible());
    openFromLibrary("SEIR");
    openPage("policyPage");
    trigger("toggleLibrary");
    press(Qt::Key_Escape);
    EXPECT_TRUE(find("policyPage").isVisible());
    trigger("toggleLibrary");
    trigger("new");
    EXPECT_TRUE(find("diagramPage").isVisible());
    EXPECT_FALSE(find("library").isVisible());
}

TEST_F(Room, F1OpensTheManualAtTheWorkspaceInTheLanguageAtHand) {
    document().reset(must(libraryProject("sir")), {});
    for (const Page* each : window_->workspaces().pages()) {
        if (!each->isWanted())
            continue;
        openPage(each->objectName());
        for (int language = 0; language < 2; ++language) {
            trigger("manual");
            auto& manual = find<QTextBrowser>("manualText");
            const QString title = window_->workspaces().isOnModel() ? Tr::tr("Model") : each->title();
            EXPECT_EQ(manual.toPlainText().section('\n', 0, 0), title);
            delete manual.window();
            trigger("toggleLanguage");
        }
    }
}

} // namespace
} // namespace episiam::test
