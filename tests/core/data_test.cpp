#include "core/formats/encoding.h"
#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/project/thailand.h"
#include "core/text/display.h"
#include "tests/support/fixtures.h"
#include "widgets/figure/look.h"

#include <QPainterPath>
#include <QStringEncoder>

namespace episiam::test {
namespace {

using testing::ElementsAre;

std::vector<double> valuesOf(const Series& series) {
    std::vector<double> values;
    for (const Sample& sample : series.samples)
        values.push_back(sample.value);
    return values;
}

Series thai(const char* name, Smoothing smoothing, const char* from, const char* to) {
    return must(thailand().select(name, smoothing, {dayOf(from), dayOf(to)}));
}

TEST(ThaiData, WeeklyCasesAreThoseOfTheSeirStudy) {
    const Series weeks = thai("new_cases", Smoothing::Weekly, "2021-04-01", "2021-12-31");
    EXPECT_EQ(valuesOf(weeks), referenceValues("seir-periods").numbers("weekly_new_cases"));
    EXPECT_EQ(weeks.samples.front().to - weeks.samples.front().from, 3);
    EXPECT_EQ(weeks.samples[1].time, dayOf("2021-04-04"));
    EXPECT_EQ(weeks.usualSpan(), 7);
}

TEST(ThaiData, DerivedSeriesMatchPublishedFigures) {
    EXPECT_THAT(valuesOf(thai("new_recovered", Smoothing::None, "2022-01-03", "2022-01-03")),
                ElementsAre(2903));
    EXPECT_THAT(valuesOf(thai("active", Smoothing::None, "2021-12-31", "2021-12-31")), ElementsAre(33243));
    const Series mean = thai("new_cases", Smoothing::SevenDayMean, "2021-07-25", "2021-07-31");
    EXPECT_THAT(valuesOf(mean), ElementsAre(115320.0 / 7));
    EXPECT_EQ(mean.samples[0].time, dayOf("2021-07-28"));
}

TEST(ThaiData, MissingDaysAreNotZero) {
    EXPECT_EQ(thai("severe", Smoothing::None, "2021-10-16", "2021-10-18").samples.size(), 2);
    const Sample afterGap = thai("new_dose1", Smoothing::None, "2021-06-02", "2021-06-03").samples.at(0);
    EXPECT_EQ(afterGap.to - afterGap.from, 2);
    EXPECT_EQ(codeOf(thailand().select("new_cases", Smoothing::None, {dayOf("2022-11-01"), {}})),
              "no-data-in-range");
}

TEST(ThaiData, NamesItsWavesAndTheirAnomalies) {
    const auto anomalies = [](const char* wave) {
        return thailand().anomaliesIn(
            must(thailand().select("new_cases", Smoothing::None, must(thailand().periodNamed(wave)))));
    };
    EXPECT_THAT(anomalies("alpha").at(0).text, testing::HasSubstr("Prison"));
    EXPECT_TRUE(anomalies("delta").empty());
}

TEST(Display, ShowsNumbersAndDatesAsReadersWriteThem) {
    const std::vector<std::pair<double, QString>> numbers{
        {0, "0"},       {1234567.8, "1,234,568"}, {0.123456, "0.1235"},
        {-2.5, "−2.5"}, {2.3e-5, "2.3e−5"},       {1e20, "1e20"}};
    for (const auto& [value, text] : numbers)
        EXPECT_EQ(displayNumber(value), text);
    EXPECT_EQ(displaySymbol("beta_2") + displaySymbol("Lambda") + displaySymbol("betas"), "β₂Λbetas");
    EXPECT_EQ(displayDate(must(Date::parse("2020-02-29"))), "29 Feb 2020");
    const LanguageScope inThai(Language::Thai);
    EXPECT_EQ(displayDate(must(Date::parse("2020-02-29"))), "29 ก.พ. 2563");
    EXPECT_EQ(inWords(CompiledModel::fromText("compartment S = a").error()).left(8), "บรรทัด 1");
}

TEST(Display, AThaiToneMarkStandsAboveItsVowel) {
    const auto top = [](const QString& text) {
        QFont font = bilingualFont();
        font.setPixelSize(100);
        QPainterPath letters;
        letters.addText({}, font, text);
        return letters.boundingRect().top();
    };
    EXPECT_LT(top("ที่"), top("ที") - 12);
}

TEST(Encoding, TheSameTextReadsAlikeHoweverItWasSaved) {
    const QString text = "title \"ผู้ป่วย – “ใหม่”\"\n";
    for (const char* name : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-874"}) {
        for (const auto flag : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
            const DecodedText decoded = must(decodeText(QStringEncoder(name, flag)(text)));
            EXPECT_EQ(decoded.utf8, text.toUtf8()) << name;
            EXPECT_EQ(decoded.notes.empty(), decoded.encoding != Encoding::Windows874) << name;
        }
    }
    EXPECT_EQ(must(decodeText("Cura\xE7"
                              "ao"))
                  .utf8,
              "Curaçao");
    EXPECT_EQ(codeOf(decodeText(QByteArray("PK\3\4\0\0\0\0\1", 9))), "not-text");
    EXPECT_EQ(decodeText("ผู้ป่วย\n\xFF").error().span.line, 2);
}

TEST(Files, TextStaysTextInASpreadsheet) {
    EXPECT_EQ(csvLine({QString("=1+1"), QString("a,\"b\""), -2.5, std::nan("")}),
              "'=1+1,\"a,\"\"b\"\"\",-2.5,\n");
}

TEST(Files, FaultsNameTheirCause) {
    const Folder folder;
    EXPECT_EQ(codeOf(readFile(folder.write("large", "12345"), 4)), "file-too-large");
    EXPECT_THAT(readFile(folder.path("absent"), 4).error().english(), testing::HasSubstr("no such file"));
    EXPECT_EQ(codeOf(writeFile(folder.path("absent/file"), "x")), "cannot-write");
}

} // namespace
} // namespace episiam::test
