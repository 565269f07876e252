#include "tests/support/fixtures.h"

#include <cmath>

namespace episiam::test {
namespace {

/// A model of growth beside a table of X = 100 exp(rate × row), or of two such rates in turn.
class GrowthFiles {
public:
    GrowthFiles(const QByteArray& heading, const QByteArray& column,
                const std::function<QByteArray(int)>& timeOf, double rate, double laterRate) {
        QByteArray table = column + ",X\n";
        for (int row = 0; row <= 20; ++row)
            table +=
                timeOf(row) + ',' +
                QByteArray::number(
                    100 * std::exp(rate * std::min(row, 10) + laterRate * std::max(row - 10, 0)), 'g', 12) +
                '\n';
        files_ = {
            folder_.write(
                "m.epi", heading + "\nparameter r = 0.01 in [-1, 1]\ncompartment X = 100\nflow -> X = r * X"),
            "--data",
            folder_.write("d.csv", table),
            "--match",
            "X=X",
            "--free",
            "r",
            "--json"};
    }

    [[nodiscard]] Outcome run(const QString& command, const QStringList& options = {}) const {
        return runCli(QStringList{command} + files_ + options);
    }

private:
    Folder folder_;
    QStringList files_;
};

double estimateIn(const JsonFields& fit, const char* name = "r") {
    return fit.object("parameters").object(name).number("value").value();
}

QByteArray rowNumber(int row) { return QByteArray::number(row); }

TEST(CliClock, AStockUnderEndDatesStartsTheModelOnItsFirstDate) {
    const Folder folder;
    const Outcome run =
        runCli({"fit", folder.write("m.epi", "parameter r = 2\ncompartment X = 100\nflow -> X = r"), "--data",
                folder.write("d.csv", "date,beds\n2021-01-31,100\n2021-02-28,128\n2021-03-31,159"), "--match",
                "X=beds", "--free", "r", "--json"});
    EXPECT_NEAR(estimateIn(run.json()), 1, 1e-6);
}

TEST(CliClock, TheIntervalOfACountCanBeStated) {
    const Folder folder;
    const QStringList read{"data",     folder.write("d.csv", "date,cases\n2021-02-01,5\n2021-04-01,6"),
                           "--column", "cases",
                           "--json",   "--interval"};
    for (const auto& [text, days] : {std::pair{"7", 7}, {"2w", 14}, {"cases=1 month", 28}})
        EXPECT_EQ(runCli(read + QStringList{text}).json().objects("points").at(0).number("interval"), days);
    for (const char* text : {"0", "7x", "deaths=7"})
        EXPECT_EQ(runCli(read + QStringList{text}).status, 2);
}

TEST(CliClock, WeeksAreNotDays) {
    const GrowthFiles files("", "week", rowNumber, 0.14, 0.14);
    const Outcome converted = files.run("fit");
    EXPECT_NEAR(estimateIn(converted.json()), 0.02, 1e-6);
    EXPECT_TRUE(converted.errors.contains("time 1 is t = 7"));
    EXPECT_NEAR(estimateIn(files.run("fit", {"--time-unit", "model"}).json()), 0.14, 1e-6);

    const Outcome ahead = files.run("forecast", {"--cutoff", "12"});
    const JsonFields first = ahead.json().objects("forecast").at(0);
    EXPECT_EQ(first.number("time"), 13);
    EXPECT_THAT(first.number("value").value(), isCloseTo(first.number("observed").value(), 1e-5));
    EXPECT_TRUE(ahead.errors.contains("time 1 is t = 7"));
}

TEST(CliClock, ATimeInAnOptionIsTheDatasOwn) {
    const GrowthFiles files("", "week", rowNumber, 0.14, -0.07);
    EXPECT_NEAR(estimateIn(files.run("fit", {"--vary", "r", "--at", "10"}).json(), "r_2"), -0.01, 1e-6);
    EXPECT_NEAR(estimateIn(files.run("fit", {"--periods", "10"}).json().objects("periods").at(1)), -0.01,
                1e-6);
    const JsonFields atChanges =
        files.run("fit", {"--vary", "r", "--at", "10", "--periods", "changes"}).json();
    EXPECT_EQ(atChanges.objects("periods").at(1).number("points"),
              files.run("fit", {"--periods", "10"}).json().objects("periods").at(1).number("points"));
    EXPECT_TRUE(files.run("fit", {"--vary", "r", "--at", "70"}).errors.contains("outside the data"));
}

TEST(CliClock, CalendarYearsAreDatesInTablesAndOptions) {
    for (const int first : {1990, 2533}) {
        const GrowthFiles files(
            "time year\nstart 1990-01-01", "year", [=](int row) { return rowNumber(first + row); }, 0.2,
            -0.1);
        EXPECT_NEAR(estimateIn(files.run("fit", {"--to", rowNumber(first + 10)}).json()), 0.2, 1e-4);
        EXPECT_EQ(files.run("fit", {"--from", "1", "--to", "10"}).json().number("points"), 10);
        EXPECT_NEAR(
            estimateIn(files.run("fit", {"--vary", "r", "--at", rowNumber(first + 10)}).json(), "r_2"), -0.1,
            1e-4);
    }
}

TEST(CliClock, ReplicatesAreFittedOneByOne) {
    const Folder folder;
    const Outcome run =
        runCli({"fit", folder.write("m.epi", "parameter a = 1\ncompartment X = 10\nflow -> X = a"), "--data",
                folder.write("d.csv", "day,n\n0,9\n0,11\n5,19\n5,21\n10,29\n10,31"), "--match", "X=n",
                "--free", "a", "--json"});
    EXPECT_NEAR(estimateIn(run.json(), "a"), 2, 1e-6);
    EXPECT_EQ(run.json().number("points"), 6);
    EXPECT_TRUE(run.errors.contains("--repeats"));
}

TEST(CliClock, AParameterThatReadsTimeIsWarnedOfOnceByEachCommand) {
    const GrowthFiles files("parameter season = sin(t)\nflow -> X = season", "t", rowNumber, 0.05, 0.05);
    for (const char* command : {"fit", "forecast"})
        EXPECT_EQ(files.run(command).errors.split('\n').filter("season").filter("m.epi").size(), 1)
            << command;
}

TEST(CliClock, AModelWithNoStartHasOneOrigin) {
    const auto dateOf = [](int row) { return QByteArray::fromStdString(Date{18700 + row}.iso()); };
    const GrowthFiles files("", "date", dateOf, 0.05, 0.05);
    EXPECT_NEAR(estimateIn(files.run("fit", {"--from", "8"}).json()), 0.05, 1e-6);
    // A date says where the model begins, and the other times count from there.
    const Outcome run = files.run("forecast", {"--from", dateOf(5), "--cutoff", "6"});
    EXPECT_EQ(run.json().objects("forecast").at(0).text("time"), dateOf(11).toStdString());
}

} // namespace
} // namespace episiam::test
