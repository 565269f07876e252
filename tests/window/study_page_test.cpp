#include "core/project/library.h"
#include "core/study/study.h"
#include "tests/window/driver.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/pages/page.h"

#include <QLabel>
#include <QPushButton>

namespace episiam::test {
namespace {

class StudyArticle : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        openFromLibrary("Logistic growth");
        settle();
        ASSERT_TRUE(find("studyPage").isVisible());
    }

    [[nodiscard]] QPushButton& openButton(const QString& what) const {
        for (QPushButton* button : find("studyPage").findChildren<QPushButton*>("openFigure"))
            if (button->isVisible() && button->accessibleDescription().startsWith(what))
                return *button;
        throw std::runtime_error("no Open for " + what.toStdString());
    }
};

TEST_F(StudyArticle, AFigureOpensAsItsProjectAndTheArticleStays) {
    const std::vector<std::pair<std::string, Project>> projects =
        projectsIn(articleOf(must(runStudy("logistic"))));
    const auto family = std::ranges::find(projects, "figure-4b", &std::pair<std::string, Project>::first);
    ASSERT_NE(family, projects.end());
    openButton("Figure 4 (B)").click();
    settle();
    EXPECT_EQ(project().modelText, family->second.modelText);
    EXPECT_EQ(project().scenarios, family->second.scenarios);
    EXPECT_TRUE(find("scenariosPage").isVisible());
    EXPECT_FALSE(find<Page>("studyPage").findings().figures.empty());
}

TEST_F(StudyArticle, ThePrintedValuesAndTheFittedOnesAreEachOneClickAway) {
    click("openPrinted");
    EXPECT_EQ(valueOf("k"), 0.03);
    openPage("studyPage");
    openButton(" Logistic growth, fitted").click();
    settle();
    EXPECT_NEAR(valueOf("P"), 3166, 0.5);
}

TEST_F(StudyArticle, TheFullTableIsFoldedAndFollowsTheLanguage) {
    EXPECT_FALSE(find("comparison").isVisible());
    find<QAbstractButton>("fullTable").click();
    EXPECT_TRUE(find("comparison").isVisible());
    setLanguage(Language::Thai);
    settle();
    EXPECT_TRUE(find("comparison").isVisible());
    EXPECT_NE(find<TableView>("comparison").table().headings[0], "Quantity");
    setLanguage(Language::English);
}

} // namespace
} // namespace episiam::test
