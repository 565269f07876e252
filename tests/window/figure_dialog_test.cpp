#include "core/project/project_file.h"
#include "core/report/findings_json.h"
#include "tests/window/driver.h"
#include "widgets/workbench/plot/chart_view.h"
#include "widgets/workbench/plot/findings_view.h"
#include "widgets/workbench/plot/paper_preview.h"

#include <QCheckBox>
#include <QJsonDocument>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace episiam::test {
namespace {

using testing::HasSubstr;

class FigureEditing : public WindowTest {
protected:
    [[nodiscard]] Figure shown() const { return find<ChartView>("plot").figure(); }

    void editThePlot() {
        onDialog([this](QDialog& dialog) {
            enter("figureTitle", "The Delta wave", &dialog);
            enter("yLabel", "Cases a week", &dialog);
            enter("xLow", "1/6/2021", &dialog);
            enter("yHigh", "90000", &dialog);
            enter("curveName0", "SEIR model", &dialog);
            find<QPushButton>("curveColor0", &dialog).menu()->actions().at(3)->trigger();
            choose("legendPlace", "Inside, top left", &dialog);
            EXPECT_EQ(dialog.findChild<PaperPreview*>()->figure().y.title, "Cases a week");
            EXPECT_NE(shown().y.title, "Cases a week");
            click("acceptFigure", &dialog);
        });
        click("editPlot");
    }
};

TEST_F(FigureEditing, EditsShowOnScreenInExportsAndOnTheCommandLineAndUndoAsOne) {
    const Figure before = shown();
    editThePlot();
    EXPECT_EQ(shown().title, "The Delta wave");
    EXPECT_EQ(shown().curves.at(0).ink, paletteInk(3));
    EXPECT_EQ(shown().legend, LegendPlace::TopLeft);
    EXPECT_EQ(find<ChartView>("plot").area().x.range.low, dayOf("2021-06-01"));
    EXPECT_EQ(find<ChartView>("plot").area().y.range.high, 90'000);
    EXPECT_THAT(readout("plot").toStdString(), HasSubstr("outside the range"));

    onDialog([this](QDialog& dialog) {
        answerWithFile(folder_.path("figure.svg"));
        click("savePicture", &dialog);
    });
    trigger("exportMainFigure");
    const std::string svg = contentOf(folder_.path("figure.svg")).toStdString();
    EXPECT_THAT(svg, HasSubstr("The Delta wave; Cases a week; SEIR model"));
    EXPECT_THAT(svg, HasSubstr("#009e73"));

    const QString file = folder_.path("wave.episiam");
    ASSERT_EQ(codeOf(saveProject(project(), file)), "no error");
    const Outcome outcome = runCli({"plot", file, "--json"});
    EXPECT_TRUE(QJsonDocument::fromJson(outcome.out).object() == figureToJson(shown()));
    EXPECT_THAT(outcome.errors.toStdString(), HasSubstr("outside the range"));
    const JsonFields other = runCli({"plot", file, "--json", "--title", "Mine", "--x-label", "Date"}).json();
    EXPECT_EQ(other.text("title") + other.object("x").text("title") + other.object("y").text("title"),
              "MineDateCases a week");

    setLanguage(Language::Thai);
    settle();
    EXPECT_EQ(shown().curves.at(0).name, "SEIR model");
    setLanguage(Language::English);
    trigger("undo");
    EXPECT_TRUE(figureToJson(shown()) == figureToJson(before));
}

TEST_F(FigureEditing, AnotherOutputGetsNeitherTheLabelNorTheRange) {
    editThePlot();
    document().edit({}, [](Project& changed) { changed.shown = std::vector<std::string>{"S"}; });
    settle();
    EXPECT_NE(shown().y.title, "Cases a week");
    EXPECT_GT(find<ChartView>("plot").area().y.range.high, 1e6);
    EXPECT_NE(readout("plot"), "");
    trigger("undo");
    EXPECT_EQ(shown().y.title, "Cases a week");
}

TEST_F(FigureEditing, ABadRangeIsRefusedInWords) {
    onDialog([this](QDialog& dialog) {
        const auto expectRefusal = [&](const char* words) {
            click("acceptFigure", &dialog);
            EXPECT_TRUE(dialog.isVisible());
            EXPECT_THAT(find<QLabel>("figureFault", &dialog).text().toStdString(), HasSubstr(words));
        };
        enter("yLow", "0", &dialog);
        click("yLog", &dialog);
        expectRefusal("cannot reach zero");
        enter("yLow", "50", &dialog);
        enter("yHigh", "5", &dialog);
        expectRefusal("must lie below its end");
        enter("yHigh", "5e6", &dialog);
        enter("xHigh", "soon", &dialog);
        expectRefusal("“soon” is not a date");
        click("resetFigure", &dialog);
        click("yLog", &dialog);
        click("acceptFigure", &dialog);
    });
    click("editPlot");
    EXPECT_TRUE(shown().y.logarithmic && find<QCheckBox>("logScale").isChecked());
    click("logScale");
    EXPECT_FALSE(shown().y.logarithmic);
}

TEST_F(FigureEditing, AResultsFigureIsEditedInPlace) {
    FindingsView view(document());
    view.present(
        [] {
            return Findings{.figures = {{.title = Tr::tr("Residuals")}, {.title = "Second"}}};
        },
        "topic");
    view.show();
    onDialog([this](QDialog& dialog) {
        enter("figureTitle", "What is left", &dialog);
        click("acceptFigure", &dialog);
    });
    click("editFigure", &view);
    const QList<ChartView*> charts = view.findChildren<ChartView*>();
    EXPECT_EQ(charts.at(0)->figure().title + '|' + charts.at(1)->figure().title, "What is left|Second");
    trigger("undo");
    EXPECT_EQ(charts[0]->figure().title, "Residuals");
}

} // namespace
} // namespace episiam::test
