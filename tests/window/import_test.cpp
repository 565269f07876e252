#include "tests/window/driver.h"
#include "widgets/workbench/controls/table_view.h"

#include <QClipboard>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QSlider>

namespace episiam::test {
namespace {

using testing::HasSubstr;
using Import = WindowTest;

TEST_F(Import, APreviewOffersTheChoiceForAMixedColumnAndPointsCanBeExcluded) {
    clickRow("library", "SIR");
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

TEST_F(Import, ADroppedSbmlFileGetsADiagramAndSliders) {
    clickRow("library", "SEIR");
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
