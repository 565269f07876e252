#include "core/formats/tables/import.h"
#include "core/formats/zip.h"
#include "core/report/findings.h"
#include "core/text/display.h"
#include "tests/support/fixtures.h"
#include "tests/support/tables.h"

#include <QStringEncoder>

namespace episiam::test {
namespace {

using testing::Contains;
using testing::ElementsAre;

QString inThaiDigits(QString text) {
    for (QChar& c : text)
        c = c.isDigit() ? QChar(u'๐' + c.digitValue()) : c;
    return text;
}

TEST(Tables, OneTableReadsAlikeInEveryEncodingSeparatorAndSpelling) {
    const std::vector<QStringList> dates{
        {"2020-02-28", "2020-02-29", "2020-03-01"},
        {"28/02/2563", "29/02/2563", "01/03/2563"},
        {"2/28/20", "2/29/20", "3/1/20"},
        {"28.2.2020", "29.2.2020", "1.3.2020"},
        {"28 ก.พ. 63", "29 ก.พ. 63", "1 มี.ค. 63"},
        {"วันที่ 28 กุมภาพันธ์ พ.ศ. 2563", "29 กุมภาพันธ์ 2563", "1มี.ค.2563"},
        {"Feb 28, 2020", "Saturday, February 29th 2020", "1-Mar-20"},
        {"2020-02-28T23:59:00+07:00", "2020/02/29 08:00", "2563-03-01 1:05 PM"},
        {"20200228", "20200229", "20200301"},
        {"๒๘/๒/๒๕๖๓", "๒๙/๒/๒๕๖๓", "๑/๓/๒๕๖๓"}};
    const std::vector<QStringList> numbers{{"0.5", "1234.5", "7"},
                                           {"0.5", "1,234.5", "7"},
                                           {"0,5", "1.234,5", "7"},
                                           {"0,5", "1 234,5", "7,0"},
                                           {"5e-1", "1.2345E+03", inThaiDigits("7")}};
    for (std::size_t i = 0; i < dates.size() * numbers.size(); ++i) {
        for (const QString separator : {",", ";", "\t", "|", " ", "   "}) {
            const auto cell = [&](const QString& text) {
                return text.contains(separator) || text.contains(',') ? '"' + text + '"' : text;
            };
            QString text = "วันที่" + separator + "ผู้ป่วย\r\n";
            for (int row = 0; row < 3; ++row)
                text += cell(dates[i % dates.size()][row]) + separator +
                        cell(numbers[i / dates.size()][row]) + "\r\n";
            for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-874"})
                ASSERT_EQ(pointsOf(QStringEncoder(encoding)(text)),
                          "2020-02-28=0.5 2020-02-29=1234.5 2020-03-01=7")
                    << encoding << '\n'
                    << text.toStdString();
        }
    }
}

TEST(Tables, OneTableReadsAlikeInEveryLayout) {
    const Table sheet{{"Date", "Cases"}, {{QString("13/4/2021"), 5.0}, {QString("14/4/2021"), 8.0}}, "Daily"};
    const std::vector<QByteArray> files{
        "2021-04-13,5\n2021-04-14,8",
        "# date cases\n2021-04-13 5\n2021-04-14 8\n",
        "date,cases\r2021-04-14,8\r2021-04-13,5\r",
        "sep=;\ndate;cases\n2021-04-13;5\n2021-04-14;8",
        "A report,,\nUpdated,2021-05-01,\n,,\nNo.,Date,Cases\n1,2021-04-13,5\n\n2,2021-04-14,8\n,Total,13\n# the end",
        "place,13/4/21,14/4/21\nNan,5,8\n",
        "year,month,day,cases\n2564,4,13,5\n2564,4,14,8",
        "date,cases\n44299,5\n44300,8",
        "date,cases,note\n2021-04-13,5,\"two\nlines, \"\"quoted\"\"\"\n2021-04-14,8",
        R"({"updated": "2021-05-01", "result": {"rows": [{"date": "2021-04-13", "n": {"cases": 5}}, {"date": "2021-04-14", "n": {"cases": "8"}}]}})",
        R"({"date": ["2021-04-13", "2021-04-14"], "cases": [5, 8]})",
        R"({"2021-04-13": 5, "2021-04-14": 8})",
        "{\"d\": \"2021-04-13\", \"x\": 5}\n{\"d\": \"2021-04-14\", \"x\": 8}\n",
        must(toXlsx({{{"Notes only"}, {}, "Cover"}, sheet}))};
    for (const QByteArray& file : files)
        EXPECT_EQ(pointsOf(file), "2021-04-13=5 2021-04-14=8") << file.left(200).toStdString();
}

TEST(Tables, ReadsTimesWeeksAndLineLists) {
    EXPECT_EQ(pointsOf("\"\",\"time\",\"S\",\"I\"\n\"1\",0,9,1\n\"2\",0.5,7,3"), "0=1 0.5=3");
    EXPECT_EQ(pointsOf("year,week,cases\n2021,52,4\n2022,1,6"), "2021-12-26=4 2022-01-02=6");
    EXPECT_EQ(
        pointsOf("id,onset\n1,2021-04-15 10:00\n2,2021-04-13\n3,2021-04-15 11:30\n4,", {.countRows = true}),
        "2021-04-13=1 2021-04-14=0 2021-04-15=2");
    EXPECT_EQ(pointsOf("date,total\n2021-04-13,5\n2021-04-14,8\n2021-04-15,9", {.differences = true}),
              "2021-04-14=3 2021-04-15=1");
}

TEST(Tables, ExtremeTimesAndValuesStillGiveASeriesThatAProjectCanHold) {
    for (const Sample& sample :
         must(importBytes("t,x\n0,1\n1e-300,2\n2e-300,3\n3e-300,3\n50,4")).series.samples)
        EXPECT_LT(sample.from, sample.to);
    EXPECT_EQ(pointsOf("t,x\n1,-1e308\n2,1e308\n3,1e308", {.differences = true}), "3=0");
}

TEST(Tables, ListsEveryRowLeftOutAndNeverTakesMissingForZero) {
    const QByteArray file =
        "Title\ndate,cases\n2021-04-13,5\n2021-04-14,\n2021-04-15,few\nunknown,2\n2021-02-30,1\n\n\n2021-04-16,-\n2021-04-13,5\nรวม,12\n";
    EXPECT_EQ(pointsOf(file), "2021-04-13=5 2021-04-16=0");
    EXPECT_EQ(pointsOf(file, {.dashIsZero = false}), "2021-04-13=5");
    std::vector<std::string> reasons;
    for (const LeftOut& rows : must(importBytes(file)).leftOut)
        reasons.push_back(std::to_string(rows.firstLine) + '-' + std::to_string(rows.lastLine) + ' ' +
                          rows.reason.code);
    EXPECT_THAT(reasons, ElementsAre("1-1 row-above-header", "4-4 row-no-value", "5-5 not-a-number",
                                     "6-6 row-bad-time", "7-7 row-bad-time", "8-9 row-empty",
                                     "11-11 row-duplicate", "12-12 row-total"));
}

TEST(Tables, FiltersAndNeverCountsTheWholeCountryTwice) {
    const QByteArray file =
        "date,province,cases\n2021-04-13,น่าน,1\n2021-04-13,ตาก ,2\n2021-04-13,ทั้งประเทศ,3\n2021-04-14,น่าน,4\n2021-04-14,ทั้งประเทศ,4";
    EXPECT_EQ(pointsOf(file, {.where = {{"Province", "ตาก"}}}), "2021-04-13=2");
    EXPECT_EQ(pointsOf(file), "2021-04-13=3 2021-04-14=4");
    EXPECT_THAT(warningsOf(file), ElementsAre("whole-among-parts", "groups-added"));
    EXPECT_THAT(importBytes(file, {.where = {{"province", "นาน"}}}).error().english(),
                testing::HasSubstr("Did you mean “น่าน”?"));
}

TEST(Tables, AWeeklyTotalIsNeverADays) {
    QByteArray file = "date,new\n";
    for (const int day : {0, 1, 2, 3, 5, 6, 13, 20, 27, 41})
        file += QByteArray::fromStdString(Date{19000 + day}.iso()) + (day < 13 ? ",10\n" : ",70\n");
    std::vector<double> spans;
    for (const Sample& sample : must(importBytes(file)).series.samples)
        spans.push_back(sample.to - sample.from);
    EXPECT_THAT(spans, ElementsAre(1, 1, 1, 1, 1, 1, 7, 7, 7, 7));
    EXPECT_THAT(warningsOf(file), ElementsAre("interval-changes", "gaps", "dates-start-intervals"));
    EXPECT_EQ(must(importBytes(file, {.datesEndIntervals = true})).series.samples.at(7).from, 19014);
    EXPECT_THAT(warningsOf("date,cumulative\n2021-04-13,5\n2021-04-14,4"), ElementsAre("falling-total"));
}

TEST(Tables, NamesWhatIsAmbiguousAndTakesTheChoice) {
    const QByteArray mixed = "date,n\n1/12/2021,1\n1/13/2021,2\n14/1/2021,3";
    EXPECT_EQ(codeOf(importBytes(mixed)), "mixed-date-order");
    EXPECT_EQ(pointsOf(mixed, {.dateOrder = DateReading::Mixed}), "2021-01-12=1 2021-01-13=2 2021-01-14=3");
    const QByteArray swapped =
        "date,n\n30/1/2021,1\n31/1/2021,2\n2/1/2021,3\n2/2/2021,4\n2/3/2021,5\n13/2/2021,6";
    EXPECT_EQ(codeOf(importBytes(swapped + "\n3/1/2021,7\n3/5/2021,8\n14/3/2021,9")), "swapped-dates");
    EXPECT_EQ(codeOf(importBytes("date,n\n1/1/2021,1\n2/1/2021,2\n3/1/2021,3")), "ambiguous-date-order");
    EXPECT_THAT(warningsOf("date,n\n1/4/2021,1\n2/4/2021,2\n3/4/2021,3"), Contains("assumed-date-order"));
    EXPECT_EQ(pointsOf("date,n\n21-04-01,1\n21-04-02,2"), "2021-04-01=1 2021-04-02=2");
    EXPECT_EQ(codeOf(importBytes("day;n\n1;950\n2;1.234")), "ambiguous-decimal");
    EXPECT_EQ(pointsOf("day;n\n1;950\n2;1.234", {.decimal = DecimalMark::Comma}), "1=950 2=1234");
}

QByteArray workbookWith(const QByteArray& cells, const QByteArray& sharedText = "",
                        const QByteArray& properties = "") {
    return must(zip(
        {{"xl/workbook.xml",
          "<workbook xmlns:r='r'>" + properties + "<sheets><sheet name='A' r:id='1'/></sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='1' Target='sheet.xml'/></Relationships>"},
         {"xl/styles.xml",
          "<s><numFmt numFmtId='164' formatCode='[$-107041E]d mmm bbbb'/><cellXfs><xf/><xf numFmtId='164'/></cellXfs></s>"},
         {"xl/sharedStrings.xml", "<sst><si><t>" + sharedText + "</t></si></sst>"},
         {"xl/sheet.xml", "<sheetData>" + cells + "</sheetData>"}}));
}

TEST(Tables, ReadsAWorkbooksSerialDatesInEitherEpochAndEra) {
    const auto row = [](int serial) {
        return "<row><c s='1'><v>" + QByteArray::number(serial) +
               "</v></c><c><f>1+1</f><v>2.125</v></c></row>";
    };
    EXPECT_EQ(pointsOf(workbookWith(row(44299) + row(242627))), "2021-04-13=2.125 2021-04-14=2.125");
    EXPECT_EQ(pointsOf(workbookWith(row(42837), "", "<workbookPr date1904='1'/>")), "2021-04-13=2.125");
    EXPECT_EQ(pointsOf(workbookWith(row(23480)), {.years = ShortYears::Buddhist}), "2021-04-13=2.125");
}

TEST(Tables, RefusesWhatIsBrokenOrPastTheLimits) {
    EXPECT_EQ(codeOf(importBytes("")), "empty-table");
    EXPECT_EQ(codeOf(importBytes("date,n\n")), "no-rows");
    EXPECT_EQ(
        importBytes("date,n\n2021-04-13,1\n2021-04-14,2\n2021-04-15,\"3\n2021-04-16,4").error().span.line, 4);
    EXPECT_EQ(codeOf(importBytes("[{\"a\": 1},\n{\"a\": }]")), "json-broken");
    EXPECT_EQ(codeOf(importBytes(QByteArray(100, '[') + QByteArray(100, ']'))), "json-too-deep");
    EXPECT_EQ(codeOf(importBytes("a,b\n1,2\n" + QByteArray(30'000, ','))), "too-many-columns");
    EXPECT_EQ(codeOf(importBytes(workbookWith("<row>"))), "zip-damaged");
    EXPECT_EQ(codeOf(importBytes(workbookWith(QByteArray("<row><c t='s'><v>0</v></c></row>").repeated(600),
                                              QByteArray(1'000'000, 'x')))),
              "workbook-too-large");
}

} // namespace
} // namespace episiam::test
