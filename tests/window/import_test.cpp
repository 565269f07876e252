#include "tests/window/driver.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QFile>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QSlider>

namespace episiam::test {
namespace {

using testing::HasSubstr;
using Import = WindowTest;

TEST_F(Import, APreviewOffersTheChoiceForAMixedColumnAndPointsCanBeExcluded) {
    openFromLibrary("SIR");
    QApplication::clipboard()->setText(
        "Report\n\ndate\tprovince\tnew\n1/12/2021\tNan\t1\n1/13/2021\tNan\t2\n14/1/2021\tNan\t3\n14/1/2021\tTak\t9\n1/15/2021\tNan\t\n");
    onDialog([&](QDialog& dialog) {
        settle();
        EXPECT_THAT(find<QLabel>("importWarnings", &dialog).text().toStdString(),
                    HasSubstr("swapped in part of the column"));
        EXPECT_FALSE(find<QPushButton>("import", &dialog).isEnabled());
        choose("dateOrder", "Mixed", &dialog);
        choose("filterColumn", "province", &dialog);
        choose("filterValue", "Nan", &dialog);
        EXPECT_THAT(find<QLabel>("importSummary", &dialog).text().toStdString(),
                    HasSubstr("3 points from 12 Jan 2021 to 14 Jan 2021"));
        EXPECT_EQ(find<TableView>("leftOut", &dialog).table().rows.size(), 2);
        click("import", &dialog);
    });
    trigger("pasteTable");
    ASSERT_EQ(project().matches.size(), 1);
    EXPECT_EQ(project().matches[0].output, "cases");
    const auto points = [&] { return window_->results().run()->course.goodness->points; };
    EXPECT_EQ(points(), 3);
    openPage("dataPage");
    clickRow("points", "13 Jan 2021");
    EXPECT_EQ(project().excluded.size(), 1U);
    EXPECT_EQ(points(), 2);
    click("removeSeries");
    EXPECT_TRUE(project().imported.empty() && project().matches.empty() && project().excluded.empty());
}

TEST_F(Import, TheFirstMonthOfAFiscalYearCanBeChosen) {
    openFromLibrary("SIR");
    QApplication::clipboard()->setText("FY\tmonth\tnew\n2562\t1\t4\n2562\t2\t6\n2562\t3\t5\n");
    onDialog([&](QDialog& dialog) {
        settle();
        choose("monthOne", "The fiscal year's first", &dialog);
        EXPECT_THAT(find<QLabel>("importSummary", &dialog).text().toStdString(),
                    HasSubstr("3 points from 1 Oct 2018"));
        click("import", &dialog);
    });
    trigger("pasteTable");
    EXPECT_EQ(project().matches.size(), 1U);
}

TEST_F(Import, RivalReadingsAreOfferedAndTheChosenOneIsStated) {
    openFromLibrary("SIR");
    QApplication::clipboard()->setText("year\tmonth\tnew\n2019\t11\t4\n2019\t12\t6\n2019\t1\t5\n");
    onDialog([&](QDialog& dialog) {
        settle();
        const auto summary = [&] { return find<QLabel>("importSummary", &dialog).text().toStdString(); };
        EXPECT_FALSE(find<QPushButton>("import", &dialog).isEnabled());
        choose("rivalReadings", "Fiscal: named for the end: 3 points from 1 Nov 2018", &dialog);
        EXPECT_THAT(summary(), HasSubstr("Each fiscal year is named for the year in which it ends."));
        EXPECT_FALSE(find("rivalReadings", &dialog).isVisible());
        enter("yearBegins", "12", &dialog);
        settle();
        EXPECT_THAT(summary(), HasSubstr("from 1 Dec 2018 to 1 Nov 2019"));
        choose("yearKind", "Calendar", &dialog);
        EXPECT_THAT(summary(), HasSubstr("from 1 Jan 2019 to 1 Dec 2019"));
        click("import", &dialog);
    });
    trigger("pasteTable");
    EXPECT_EQ(project().matches.size(), 1);
}

TEST_F(Import, ATableOpenedOnTheFirstScreenGetsAModelOfItsOwnAndOutlastsAnother) {
    const Trajectory truth =
        solved(libraryModel("seir"), 210, 7, {}, {{"beta", 0.35}, {"population", 30'000}});
    QByteArray table = "week,new_cases\n";
    for (std::size_t row = 1; row < truth.times.size(); ++row)
        table += QDate(2022, 1, 2).addDays(qRound(truth.times[row - 1])).toString(Qt::ISODate).toUtf8() +
                 ',' + QByteArray::number(qRound(truth.values(row, 4))) + '\n';
    openTable(folder_.write("province.csv", table));
    openPage("fitPage");
    click("fit");
    click("apply");
    EXPECT_THAT(valueOf("beta"), isCloseTo(0.35, 0.01));
    EXPECT_THAT(valueOf("population"), isCloseTo(30'000, 0.01));

    onDialog([&](QDialog& dialog) {
        clickRow("panels", "Estimates", &dialog);
        answerWithFile(folder_.path("figure.svg"));
        click("savePicture", &dialog);
    });
    trigger("exportMainFigure");
    EXPECT_THAT(contentOf(folder_.path("figure.svg")).toStdString(), HasSubstr(". Estimates</title>"));

    const Project fitted = project();
    answerWithButton("Use this model with it");
    answerWithButton("Change the model");
    openFromLibrary("SIR");
    EXPECT_EQ(document().model().compartments.size(), 3);
    EXPECT_TRUE(project().imported == fitted.imported && project().matches == fitted.matches);
    trigger("undo");
    EXPECT_TRUE(project() == fitted);
}

TEST_F(Import, NumberedWeeksAndReplicatesAreShownAndCanBeRestated) {
    openFromLibrary("SIR");
    QApplication::clipboard()->setText(
        "week\tnew\n1\t40\n1\t50\n2\t180\n2\t190\n3\t730\n3\t750\n4\t2800\n4\t2900\n");
    onDialog([&](QDialog& dialog) {
        settle();
        const auto summary = [&] { return find<QLabel>("importSummary", &dialog).text().toStdString(); };
        EXPECT_THAT(summary(), HasSubstr("8 points"));
        choose("repeats", "Add", &dialog);
        EXPECT_THAT(summary(), HasSubstr("4 points"));
        click("import", &dialog);
    });
    trigger("pasteTable");
    const auto lastTime = [&] {
        return window_->results().run()->course.comparison->schedule().times().back();
    };
    EXPECT_EQ(lastTime(), 28);

    openPage("forecastPage");
    choose("forecastMethod", "Damped");
    const std::vector<Figure::Curve> curves = find<ChartView>("plot").figure().curves;
    const auto forecast = std::ranges::find(curves, "Forecast", &Figure::Curve::name);
    ASSERT_NE(forecast, curves.end());
    EXPECT_THAT(forecast->x, testing::ElementsAre(35, 42, 49, 56));

    openPage("dataPage");
    choose("seriesTimeUnit", "Days");
    EXPECT_EQ(lastTime(), 4);
}

TEST_F(Import, AKeptTableGivesAnotherProvinceAndAnotherColumn) {
    openFromLibrary("SIR");
    const QString file = folder_.write(
        "provinces.csv",
        "date,province,new,deaths\n2021-03-01,Tak,2,0\n2021-03-02,Nan,10,1\n"
        "2021-03-02,Tak,5,0\n2021-03-03,Nan,14,0\n2021-03-03,Tak,3,1\n2021-03-04,Nan,9,2\n2021-03-04,Tak,4,1\n");
    const auto notes = [&](QDialog& dialog) {
        return find<QLabel>("importNotes", &dialog).text().toStdString();
    };
    answerWithFile(file);
    onDialog([&](QDialog& dialog) {
        settle();
        choose("valueColumn", "new", &dialog);
        choose("filterColumn", "province", &dialog);
        choose("filterValue", "Nan", &dialog);
        EXPECT_THAT(notes(dialog), HasSubstr("personal details"));
        click("import", &dialog);
    });
    trigger("open");
    ASSERT_TRUE(QFile::remove(file));
    const Project nan = project();

    openPage("dataPage");
    onDialog([&](QDialog& dialog) {
        settle();
        choose("filterValue", "Tak", &dialog);
        EXPECT_THAT(notes(dialog), HasSubstr("t = 0 stays at 2021-03-02"));
        click("import", &dialog);
    });
    click("changeSeries");
    EXPECT_THAT(project().matches, testing::ElementsAre(DataMatch{"cases", "provinces.csv", "new, Tak"}));
    EXPECT_EQ(find<TableView>("points").table().rows.size(), 4U);

    onDialog([&](QDialog& dialog) {
        settle();
        choose("valueColumn", "deaths", &dialog);
        click("import", &dialog);
    });
    click("addSeries");
    EXPECT_THAT(namesOf(project().imported.at(0).dataset->series),
                testing::ElementsAre("new, Tak", "deaths, Tak"));
    EXPECT_EQ(project().matches.at(0).series, "new, Tak");
    EXPECT_THAT(find<QComboBox>("viewedSeries").currentText().toStdString(), HasSubstr("deaths, Tak"));
    trigger("undo");
    trigger("undo");
    EXPECT_TRUE(project() == nan);
}

TEST_F(Import, AWideTableChangesItsRow) {
    openFromLibrary("SIR");
    QApplication::clipboard()->setText(
        "province\t2021-03-01\t2021-03-02\t2021-03-03\nNan\t4\t9\t2\nTak\t7\t1\t6\n");
    onDialog([&](QDialog& dialog) {
        settle();
        choose("filterColumn", "province", &dialog);
        choose("filterValue", "Nan", &dialog);
        click("import", &dialog);
    });
    trigger("pasteTable");
    openPage("dataPage");
    onDialog([&](QDialog& dialog) {
        settle();
        choose("filterValue", "Tak", &dialog);
        click("import", &dialog);
    });
    click("changeSeries");
    EXPECT_EQ(must(project().seriesOf(project().matches.at(0), {})).samples[0].value, 7);
}

TEST_F(Import, AnUntickedTableIsNotKeptAndASecondPasteMovesNothing) {
    openFromLibrary("SIR");
    for (const char* table : {"date\tnew\n2021-03-03\t4\n2021-03-04\t9\n2021-03-05\t6\n",
                              "date\tnew\n2021-03-01\t1\n2021-03-02\t3\n2021-03-03\t2\n2021-03-04\t5\n"}) {
        QApplication::clipboard()->setText(table);
        onDialog([&](QDialog& dialog) {
            settle();
            click("keepTable", &dialog);
            click("import", &dialog);
        });
        trigger("pasteTable");
        EXPECT_EQ(window_->results().run()->course.timeline.start->iso(), "2021-03-03");
    }
    EXPECT_EQ(project().imported.size(), 2U);
    EXPECT_TRUE(project().tables.empty());
    openPage("dataPage");
    EXPECT_FALSE(find("changeSeries").isVisible());
}

TEST_F(Import, ADroppedSbmlFileGetsADiagramAndSliders) {
    openFromLibrary("SEIR");
    answerWithFile(folder_.path("seir.xml"));
    trigger("exportModel");
    trigger("new");
    QMimeData file;
    file.setUrls({QUrl::fromLocalFile(folder_.path("seir.xml"))});
    QDragEnterEvent enter({10, 10}, Qt::CopyAction, &file, Qt::LeftButton, {});
    QDropEvent drop({10, 10}, Qt::CopyAction, &file, Qt::LeftButton, {});
    QApplication::sendEvent(window_.get(), &enter);
    QApplication::sendEvent(window_.get(), &drop);
    settle();
    EXPECT_TRUE(find<QSlider>("slider sigma").isVisible());
    EXPECT_EQ(readout("r0"), "2.8");
}

} // namespace
} // namespace episiam::test
