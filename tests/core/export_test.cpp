#include "core/formats/tables/sheet.h"
#include "core/formats/zip.h"
#include "core/report/findings.h"
#include "core/tasks/time_course.h"
#include "tests/support/fixtures.h"
#include "widgets/figure/report.h"

#include <QXmlStreamReader>

namespace episiam::test {
namespace {

using testing::ElementsAre;

TEST(Xlsx, KeepsTextAsTextAndGivesEachSheetANameThatExcelAccepts) {
    Table table{{"=1+1", "จังหวัด"}, {{QString("<a & \x01 %1"), 0.125}, {std::nan(""), QString("@x")}}, "a/b"};
    while (table.headings.size() < 28)
        table.headings << QString::number(table.headings.size());
    const QByteArray file =
        must(toXlsx({table, {{}, {}, "AB"}, {{}, {}, "Sheet2"}, {{}, {}, QString(40, 'x')}}));
    const ZipParts parts = must(unzip(file, 1'000'000, [](const QString&) { return true; }));
    for (const auto& [name, content] : parts) {
        QXmlStreamReader reader(content);
        while (!reader.atEnd())
            EXPECT_FALSE(reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"f");
        EXPECT_FALSE(reader.hasError()) << name.toStdString();
    }
    const std::vector<Sheet> sheets = must(readXlsx(file));
    EXPECT_THAT(namesOf(sheets), ElementsAre("ab", "Sheet2", "Sheet3", std::string(31, 'x')));
    std::vector<std::vector<std::string>> rows;
    sheets[0].forEachRow([&](Sheet::Cells cells, int /*line*/) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), plainCell);
        return true;
    });
    ASSERT_EQ(rows.size(), 3);
    EXPECT_EQ(rows[0].at(0) + rows[0].at(1) + rows[0].at(27), "=1+1จังหวัด27");
    EXPECT_THAT(rows[1], ElementsAre("<a & \uFFFD %1", "0.125"));
    EXPECT_THAT(rows[2], ElementsAre("", "@x"));
    table.rows.resize(1'048'576);
    EXPECT_EQ(codeOf(toXlsx({table})), "sheet-too-large");
}

TEST(Report, DrawsItsFiguresAsVectorsAndCanBeStopped) {
    const Project project = must(libraryProject("thailand-2021"));
    const TimeCourse course = must(runTimeCourse(project, compiled(project.modelText)));
    const QString pdf = QString::fromLatin1(must(toReport(project, course, {}, "pdf")));
    EXPECT_TRUE(pdf.contains("/FontFile"));
    // The only image is the one pixel that keeps the figures' places.
    EXPECT_EQ(pdf.count("/Subtype /Image"), pdf.count("/Width 1\n"));
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_EQ(codeOf(toReport(project, course, {}, "pdf", stop.get_token())), cancelled().code);
}

} // namespace
} // namespace episiam::test
