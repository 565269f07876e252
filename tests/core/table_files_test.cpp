#include "tests/support/tables.h"

namespace episiam::test {
namespace {

using testing::Contains;

const std::string twoDays = "2019-02-04=4 2019-02-05=6";

TEST(TableFiles, AMergedLabelHoldsForEachRowAndAMergedValueCountsOnce) {
    EXPECT_EQ(pointsOf(workbookOf(
                  {{{{"ปี", "เดือน", "n"}, {"2561", "11", "4"}, {"^", "12", "6"}, {"2562", "1", "5"}}}})),
              "2018-11-01=4 2018-12-01=6 2019-01-01=5");
    const QByteArray wide = workbookOf({{{{"no", "place", "age", "2019-02-04", "2019-02-05"},
                                          {"1", "a", "young", "1", "6"},
                                          {"2", "^", "old", "3", "^"},
                                          {"3", "b", "old", "9", "9"}}}});
    EXPECT_EQ(pointsOf(wide, {.where = {{"place", "a"}}}), twoDays);
    EXPECT_EQ(pointsOf(workbookOf({{{{"date", "n"}, {"2019-02-04", "4"}, {"2019-02-05", "^"}}}})),
              "2019-02-04=4");
}

TEST(TableFiles, MergedCellsSavedAsTextAreFilledDown) {
    const QByteArray table = "place,date,n\na,2019-02-04,4\n,2019-02-05,6\nb,2019-02-04,1\n,2019-02-05,2";
    EXPECT_EQ(pointsOf(table, {.where = {{"place", "a"}}}), twoDays);
    EXPECT_THAT(warningsOf(table), Contains("filled-down"));
    EXPECT_EQ(pointsOf(table, {.where = {{"place", "a"}}, .fillDown = false}), "2019-02-04=4");
    EXPECT_EQ(pointsOf("date,place,n\n2019-02-04,a,1\n,b,3\n2019-02-05,a,4\n,b,2\n,Total,10"), twoDays);
    EXPECT_EQ(pointsOf("date,cases,,deaths,\n,m,f,m,f\n2019-02-04,9,9,9,4\n2019-02-05,9,9,9,6",
                       {.column = "deaths f"}),
              twoDays);
}

TEST(TableFiles, AHiddenSheetIsReadOnlyByName) {
    const TestSheet draft{{{"date", "n"}, {"2019-02-04", "1"}}, "draft", true};
    const TestSheet shown{{{"date", "n"}, {"2019-02-04", "4"}, {"2019-02-05", "6"}}, "final"};
    EXPECT_EQ(pointsOf(workbookOf({draft, shown})), twoDays);
    EXPECT_EQ(pointsOf(workbookOf({draft, shown}), {.sheet = "draft"}), "2019-02-04=1");
    EXPECT_THAT(warningsOf(workbookOf({shown, {draft.rows, "more"}})), Contains("other-sheets"));
}

TEST(TableFiles, AWorkbooksFormatsEscapesAndEpochFollowItsSpecification) {
    const TestSheet sheet{{{"date", "place", "new_x000D_\ncases"},
                           {"2019-02-04", "a_x005F_x0041_", "4"},
                           {"2019-02-05", "a_x005F_x0041_", "6"}}};
    for (const QString format :
         {R"(#,##0\ _D_M)", "0 \"days\"", "[Red]0;[Blue]-0", "0*d", "0.0E+00", "general", "0 วัน"})
        EXPECT_EQ(pointsOf(workbookOf({sheet}, false, format),
                           {.column = "new cases", .where = {{"place", "a_x0041_"}}}),
                  twoDays)
            << format.toStdString();
    EXPECT_EQ(pointsOf(workbookOf({{{{"date", "n"}, {"42038", "4"}, {"2019-02-05", "6"}}}}, true)), twoDays);
}

TEST(TableFiles, ASeparatorInTextSeparatesNothing) {
    for (const QByteArray note : {"\"x, y; z\"", "x; y", "\"x\ty\"", "x | y"})
        EXPECT_EQ(
            pointsOf("date,n,note\n" + ("2019-02-04,4," + note + '\n').repeated(20) + "2019-02-05,6," + note),
            twoDays)
            << note.toStdString();
    EXPECT_EQ(pointsOf("date,n\n２０１９／２／４,４\n２０１９／２／５,６"), twoDays);
}

TEST(TableFiles, ARowWithTooManyCellsIsMendedOrRefused) {
    const QByteArray groups = "date,n\n2019-02-04,950\n2019-02-05,1,050\n2019-02-06,1,234,567";
    EXPECT_EQ(pointsOf(groups), "2019-02-04=950 2019-02-05=1050 2019-02-06=1234567");
    EXPECT_THAT(warningsOf(groups), Contains("numbers-joined"));
    EXPECT_EQ(pointsOf("date,n\n2019-02-04,1,050\n2019-02-05,2,100"), "2019-02-04=1050 2019-02-05=2100");
    EXPECT_EQ(pointsOf("date,n\n2019-02-04,4,a remark\n2019-02-05,6,"), twoDays);

    const QByteArray unclear = "date,n,m\n2019-02-04,4,1\n2019-02-05,6,2\n2019-02-06,1,234,567";
    EXPECT_EQ(importBytes(unclear).error().span.line, 4);
    EXPECT_EQ(pointsOf(unclear, {.column = "n", .longRows = LongRows::Skip}), twoDays);
    EXPECT_EQ(pointsOf("date,n\n2019-02-04,4,5\n2019-02-05,6,5"), "row-too-long");
    EXPECT_EQ(pointsOf("date,place,n\n2019-02-04,Peru,4\n2019-02-05,Mali,4\n2019-02-06,Korea, South,6"),
              "row-too-long");
}

} // namespace
} // namespace episiam::test
