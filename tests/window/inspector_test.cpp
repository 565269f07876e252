#include "core/report/fit_output.h"
#include "tests/window/driver.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/editor/diagram_view.h"
#include "widgets/workbench/editor/initial_values.h"
#include "widgets/workbench/editor/inspector.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>

namespace episiam::test {
namespace {

using testing::HasSubstr;

constexpr const char* commentedSir = R"(# My model
parameter beta  = 0.3 in [0, 1]   # from the paper
parameter gamma = 1/7

compartment S = 1000 - I "Susceptible"  # everybody else
compartment I = 10 infected
compartment R = 0

let force = beta * I / (S + I + R)
flow infection: S -> I = force * S
flow recovery: I -> R = gamma * I
)";

class Inspecting : public WindowTest {
protected:
    void openModel(const std::string& text, const char* panel) {
        document().reset(Project{text}, {});
        settle();
        openPage("diagramPage");
        QWidget& wanted = find(panel);
        reveal(wanted);
        settle();
        ASSERT_TRUE(wanted.isVisible());
    }

    void clickInDiagram(const std::string& name) const {
        DiagramView& view = find<DiagramView>("diagram");
        for (const DiagramScene::Hit& hit : view.diagram().everything())
            if (hit.name == name)
                QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.mapFromScene(hit.rect.center()));
        settle();
    }

    [[nodiscard]] QString boxText(const char* name) const { return find<QLineEdit>(name).text(); }
    [[nodiscard]] std::string shownText(const char* label) const {
        return find<QLabel>(label).isVisible() ? find<QLabel>(label).text().toStdString() : "";
    }

    [[nodiscard]] QTableView& values() const { return find<QTableView>("initialValuesTable"); }
    [[nodiscard]] QString valuesRow(int row) const {
        QStringList cells;
        for (int column = 0; column < 3; ++column)
            cells << values().model()->index(row, column).data().toString();
        return cells.join('|');
    }

    void typeInRow(int row, const QString& text) const {
        QTest::mouseClick(values().viewport(), Qt::LeftButton, {},
                          values().visualRect(values().model()->index(row, 2)).center());
        type(text);
        press(Qt::Key_Return);
        settle();
    }
};

TEST_F(Inspecting, EachEditOfACompartmentIsOneStepAndKeepsTheComments) {
    openModel(commentedSir, "initialValues");
    clickInDiagram("R");
    EXPECT_TRUE(find("inspector").isVisible());
    EXPECT_EQ(boxText("inspectorName"), "R");
    clickInDiagram("S");
    EXPECT_EQ(boxText("inspectorFormula"), "1000 - I");
    EXPECT_EQ(shownText("inspectorOutcome"), "= 990");
    enter("inspectorName", "Sus");
    enter("inspectorFormula", "2,000");
    enter("inspectorMeaning", "At \"risk\"");
    enter("inspectorThai", "ผู้ที่ไว");
    enter("inspectorUnit", "heads");
    enter("inspectorLow", "0");
    EXPECT_THAT(shownText("inspectorLowFault"), HasSubstr("both"));
    enter("inspectorHigh", "5e3");
    EXPECT_EQ(shownText("inspectorLowFault"), "");
    click("inspectorInfected");
    choose("inspectorColour", "Teal");
    EXPECT_THAT(
        project().modelText,
        HasSubstr(
            R"(compartment Sus = 2000 infected in [0, 5000] unit "heads" "At \"risk\"" th "ผู้ที่ไว"  # everybody else)"));
    EXPECT_THAT(project().modelText, HasSubstr("flow infection: Sus -> I = force * Sus"));
    EXPECT_EQ(project().inkOf(document().model(), 0), paletteInk(8));
    EXPECT_TRUE(find<DiagramView>("diagram").diagram().selection().compartments.contains("Sus"));
    ASSERT_EQ(document().history().count(), 8);
    for (int step = 0; step < 8; ++step)
        trigger("undo");
    EXPECT_EQ(project().modelText, commentedSir);
    EXPECT_EQ(boxText("inspectorName"), "S");
}

TEST_F(Inspecting, BadInputStaysInItsBoxWithTheReason) {
    openModel(commentedSir, "inspector");
    choose("inspected", "Parameter γ");
    for (const auto& [typed, reason] : {std::pair("1 +", "ends here"),
                                        {"bta", "Did you mean “beta”"},
                                        {"2 * gamma", "itself"},
                                        {"1 / 0", "finite"}}) {
        enter("inspectorFormula", typed);
        EXPECT_EQ(boxText("inspectorFormula"), typed);
        EXPECT_THAT(shownText("inspectorFormulaFault"), HasSubstr(reason));
    }
    press(Qt::Key_Escape);
    EXPECT_EQ(boxText("inspectorFormula"), "1/7");
    EXPECT_EQ(shownText("inspectorFormulaFault"), "");
    enter("inspectorName", "beta");
    EXPECT_THAT(shownText("inspectorNameFault"), HasSubstr("taken"));
    enter("inspectorLow", "2");
    enter("inspectorHigh", "1");
    EXPECT_THAT(shownText("inspectorLowFault"), HasSubstr("must rise"));
    choose("inspected", "Parameter β");
    EXPECT_EQ(boxText("inspectorHigh") + boxText("inspectorName"), "1beta");
    EXPECT_EQ(shownText("inspectorLowFault") + shownText("inspectorNameFault"), "");
    EXPECT_EQ(project().modelText, commentedSir);
}

TEST_F(Inspecting, AFlowLeadsToItsParametersAndARenamingReachesTheSettings) {
    openModel(commentedSir, "inspector");
    document().edit({}, [](Project& project) {
        project.lesson = {{{"Why?", ""}, {{"beta", 0.3}}, {}, "diagramPage"}};
    });
    clickInDiagram("recovery");
    enter("inspectorFormula", "(gamma + alpha) * I");
    EXPECT_EQ(shownText("inspectorOutcome"), "I → R\nα is a new parameter.");
    clickInDiagram("infection");
    EXPECT_FALSE(find("inspectorUnit").isVisible());
    QWidget& links = find("inspectorParameters");
    QTest::mouseClick(&links, Qt::LeftButton, {}, {6, links.height() / 2});
    settle();
    ASSERT_EQ(boxText("inspectorName"), "beta");
    EXPECT_EQ(find<DiagramView>("diagram").diagram().selection().size(), 0U);
    enter("inspectorName", "b");
    EXPECT_THAT(project().modelText, HasSubstr("parameter b  = 0.3 in [0, 1]   # from the paper"));
    EXPECT_TRUE(project().lesson[0].values.contains("b"));
    EXPECT_EQ(boxText("inspectorName"), "b");
    press(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(boxText("inspectorName"), "beta");
}

TEST_F(Inspecting, WhatIsTypedGoesToItsOwnItemWhenAnotherIsClicked) {
    openModel(commentedSir, "inspector");
    clickInDiagram("R");
    find("inspectorMeaning").setFocus();
    type("Recovered");
    clickInDiagram("I");
    EXPECT_THAT(project().modelText, HasSubstr("infected\ncompartment R = 0 \"Recovered\"\n"));
    EXPECT_EQ(boxText("inspectorName") + boxText("inspectorMeaning"), "I");
}

TEST_F(Inspecting, InitialValuesAreEditedInOneTable) {
    openModel(commentedSir, "initialValues");
    EXPECT_EQ(valuesRow(0), "S|1000 - I|990");
    typeInRow(1, "25");
    typeInRow(2, "1,500");
    EXPECT_EQ(valuesRow(0), "S|1000 - I|975");
    EXPECT_EQ(valuesRow(3), "Total|S + I + R|2,500");
    EXPECT_EQ(document().history().count(), 2);
    typeInRow(1, "S");
    EXPECT_EQ(valuesRow(1), "I|S|25");
    EXPECT_THAT(shownText("initialValuesFault"), HasSubstr("itself"));
    press(Qt::Key_Escape);
    EXPECT_EQ(valuesRow(1), "I|25|25");
    EXPECT_EQ(shownText("initialValuesFault"), "");
}

TEST_F(Inspecting, PeopleAndMosquitoesHaveTotalsOfTheirOwn) {
    openModel(must(libraryProject("dengue")).modelText, "initialValues");
    QStringList totals;
    for (int row = 0; row < values().model()->rowCount(); ++row)
        if (valuesRow(row).startsWith("Total"))
            totals << valuesRow(row).section('|', 1, 1);
    EXPECT_EQ(totals, (QStringList{"Sh + Eh + Ih + Rh", "Sv + Ev + Iv"}));
    openModel(must(libraryProject("lesson-herd-immunity")).modelText, "initialValues");
    EXPECT_EQ(valuesRow(4), "Total|S + I + R + V|100,010");
}

TEST(InitialValuesTable, FindsOneOfThousands) {
    constexpr int count = 3000;
    QString text = "parameter k = 0.1\n";
    for (int i = 0; i < count; ++i)
        text += QString("compartment X%1 = 2\nflow X%1 -> X%2 = k * X%1\n").arg(i).arg((i + 1) % count);
    Document document;
    InitialValues table(document);
    document.reset(Project{text.toStdString()}, {});
    table.show();
    QAbstractItemModel& rows = *table.findChild<QTableView*>()->model();
    EXPECT_EQ(rows.rowCount(), count + 1);
    QTest::keyClicks(table.findChild<QLineEdit*>("findCompartment"), "x2999");
    ASSERT_EQ(rows.rowCount(), 2);
    EXPECT_TRUE(rows.setData(rows.index(0, 1), "12"));
    EXPECT_EQ(rows.index(1, 2).data().toString(), "6,010");
}

TEST_F(Inspecting, TheEstimatesOfAFitNeedLittleRoomAndAreSpelledAsOnTheSliders) {
    const FitRecord& record = library().front().project.fits.at(0);
    std::vector<Estimate> estimates = record.estimates;
    estimates.push_back(record.r0.value());
    estimates.back().name = "R₀";
    for (const Language language : {Language::English, Language::Thai}) {
        setLanguage(language);
        TableView view(true);
        view.setFont(window_->font());
        view.setFixedWidth(500);
        view.setTable(estimateTable(document().model(), estimates));
        view.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&view));
        EXPECT_LE(view.horizontalHeader()->length(), view.viewport()->width());
        EXPECT_LE(view.height(), 235);
        EXPECT_EQ(view.model()->index(3, 0).data().toString(), "β₄");
        EXPECT_EQ(view.model()->index(3, 1).data().toString(), "0.227");
        EXPECT_THAT(toCsv(view.table()).toStdString(), HasSubstr("beta_4,0.22723"));
    }
}

} // namespace
} // namespace episiam::test
