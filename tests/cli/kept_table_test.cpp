#include "core/project/kept_table.h"
#include "core/project/project_file.h"
#include "tests/support/fixtures.h"

#include <QFile>

namespace episiam::test {
namespace {

using testing::ElementsAre;

/// Its dates could be read two ways, so a second reading must remember which was chosen.
class CliKeptTable : public testing::Test {
protected:
    void SetUp() override {
        const QString file = folder_.write(
            "t.csv", "date,province,new,deaths\n1/3/2021,Tak,2,0\n2/3/2021,Nan,10,1\n2/3/2021,Tak,5,0\n"
                     "3/3/2021,Nan,14,0\n3/3/2021,Tak,3,1\n4/3/2021,Nan,9,2\n4/3/2021,Tak,4,1\n");
        first_ = runCli({"convert", "sir", "--data", file, "--match", "cases=new", "--where", "province=Nan",
                         "--date-order", "mdy", "-o", folder_.path("nan.episiam")});
        ASSERT_EQ(first_.status, 0) << first_.errors.toStdString();
        ASSERT_TRUE(QFile::remove(file));
    }

    Project converted(const QStringList& options) {
        last_ =
            runCli(QStringList{"convert", folder_.path("nan.episiam"), "-o", folder_.path("next.episiam")} +
                   options);
        EXPECT_EQ(last_.status, 0) << last_.errors.toStdString();
        return must(unpackProject(contentOf(folder_.path("next.episiam"))));
    }

    static std::vector<double> comparedValues(const Project& project) {
        std::vector<double> values;
        for (const Sample& sample : must(project.seriesOf(project.matches.at(0), {})).samples)
            values.push_back(sample.value);
        return values;
    }

    Folder folder_;
    Outcome first_{};
    Outcome last_{};
};

TEST_F(CliKeptTable, AnotherProvinceOrColumnNeedsNoFile) {
    EXPECT_TRUE(first_.errors.contains("--no-tables"));
    const Project tak = converted({"--data", "t.csv", "--match", "cases=new", "--where", "province=Tak"});
    EXPECT_THAT(comparedValues(tak), ElementsAre(2, 5, 3, 4));
    EXPECT_EQ(tak.dataset("t.csv")->series[0].samples[0].time, dayOf("2021-01-03"));
    EXPECT_EQ(compiled(tak.modelText).model().start->iso(), "2021-02-03");

    EXPECT_THAT(comparedValues(converted({"--data", "t.csv", "--match", "cases=deaths"})),
                ElementsAre(1, 0, 2));
    EXPECT_TRUE(last_.errors.contains("only the rows where “province” is “Nan”"));
    EXPECT_TRUE(converted({"--data", "t.csv", "--match", "cases=new"}) == converted({}));
}

TEST_F(CliKeptTable, WithoutItsTableAProjectRefusesAnotherFilter) {
    const Project bare = converted({"--no-tables"});
    EXPECT_TRUE(bare.tables.empty());
    EXPECT_THAT(comparedValues(bare), ElementsAre(10, 14, 9));
    const Outcome run = runCli({"fit", folder_.path("next.episiam"), "--data", "t.csv", "--match",
                                "cases=new", "--where", "province=Tak"});
    EXPECT_EQ(run.status, 2);
    EXPECT_TRUE(run.errors.contains("not the table")) << run.errors.toStdString();
}

} // namespace
} // namespace episiam::test
