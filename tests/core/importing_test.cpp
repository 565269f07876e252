#include "core/formats/zip.h"
#include "core/numeric/random.h"
#include "core/project/project_file.h"
#include "core/tasks/fitting.h"
#include "core/tasks/importing.h"
#include "tests/support/tables.h"

#include <QDate>

namespace episiam::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::Not;
using ImportPurpose = tasks::ImportRequest::Purpose;

constexpr const char* twoProvinces = "date,province,cases,deaths\n"
                                     "2021-03-01,Tak,2,0\n2021-03-02,Tak,3,0\n"
                                     "2021-03-03,Nan,10,1\n2021-03-03,Tak,5,0\n"
                                     "2021-03-04,Nan,14,0\n2021-03-04,Tak,8,1\n"
                                     "2021-03-05,Nan,19,2\n2021-03-05,Tak,13,1\n";

tasks::ImportRequest requestFor(const std::string& name, const QByteArray& bytes,
                                const ImportOptions& options) {
    const Workbook book = must(readWorkbook(bytes));
    const ImportedSeries read = must(importSeries(must(chooseSheet(book, options)), options));
    return {name, read.series, read.used, KeptTable{bytes, {}}};
}

tasks::ImportRequest requestForProvince(const std::string& province, const std::string& column = "cases") {
    return requestFor("provinces.csv", twoProvinces, {.column = column, .where = {{"province", province}}});
}

Project projectOfNan() {
    Project project{must(libraryProject("sir")).modelText + "at 2: beta = 0.1\n"};
    return must(tasks::runImport(project, requestForProvince("Nan"))).project;
}

std::vector<double> modelTimesOf(const Project& project) {
    return must(must(tasks::Subject::of(project)).comparison()).schedule().times();
}

struct KnownEpidemic {
    std::string model;
    double beta;
    double population;
    double seed;
    TimeUnit every;
    int reports;
};

/// Poisson counts about the model's own curve, by the calendar from 1 January 2023.
QByteArray tableOf(const KnownEpidemic& truth) {
    const QDate first(2023, 1, 1);
    const auto dateOf = [&](int report) {
        return truth.every == TimeUnit::Month
                   ? first.addMonths(report)
                   : first.addDays(truth.every == TimeUnit::Week ? 7 * report : report);
    };
    const CompiledModel model = libraryModel(truth.model);
    const Trajectory run =
        solved(model, static_cast<double>(first.daysTo(dateOf(truth.reports))), 1, {},
               {{"beta", truth.beta}, {"population", truth.population}, {"seed", truth.seed}});
    Random random(1, 0);
    QByteArray table = "date,new_cases\n";
    for (int report = 0; report < truth.reports; ++report) {
        double mean = 0;
        for (qint64 day = first.daysTo(dateOf(report)); day < first.daysTo(dateOf(report + 1)); ++day)
            mean += run.values(static_cast<std::size_t>(day + 1), must(model.outputNamed("cases")));
        table += dateOf(report).toString(Qt::ISODate).toUtf8() + ',' +
                 QByteArray::number(random.poisson(mean), 'f', 0) + '\n';
    }
    return table;
}

TEST(FirstFit, RecoversSmallAndHugeEpidemicsByDayWeekAndMonth) {
    using enum TimeUnit;
    for (const KnownEpidemic& truth : std::vector<KnownEpidemic>{{"seir", 0.9, 2'000, 3, Day, 70},
                                                                 {"seir", 0.35, 6e7, 2'000, Day, 220},
                                                                 {"seir", 0.5, 900, 2, Week, 20},
                                                                 {"seir", 0.3, 1.4e9, 50, Week, 60},
                                                                 {"seir", 0.25, 5'000, 5, Month, 12},
                                                                 {"seir", 0.18, 3e6, 300, Month, 24},
                                                                 {"sir", 0.25, 2e7, 400, Week, 26}}) {
        SCOPED_TRACE(truth.population);
        tasks::ImportRequest request = requestFor("cases.csv", tableOf(truth), {.column = "new_cases"});
        request.libraryModel = truth.model;
        const Project project = must(tasks::runImport({}, request)).project;
        EXPECT_EQ(project.fit.loss, Loss::NegativeBinomial);
        const Fit fit = must(tasks::runFit(must(tasks::Subject::of(project)))).fit;
        EXPECT_TRUE(fit.converged());
        EXPECT_GT(fit.goodness.r2, 0.9);
        EXPECT_THAT(fit.settings().at("beta"), isCloseTo(truth.beta, 0.1));
        EXPECT_THAT(fit.settings().at("population"), isCloseTo(truth.population, 0.1));
        EXPECT_THAT(codesOf(fit.warnings), Not(Contains("at-bound")));
    }
}

TEST(FirstFit, EveryLibraryModelTakesATableOrSaysWhatItLacks) {
    tasks::ImportRequest request = requestFor(
        "cases.csv", tableOf({"seir", 0.4, 3e6, 300, TimeUnit::Week, 26}), {.column = "new_cases"});
    for (const LibraryEntry& entry : library()) {
        SCOPED_TRACE(entry.name);
        request.libraryModel = entry.name;
        const tasks::ImportResult result = must(tasks::runImport({}, request));
        const tasks::Subject subject = must(tasks::Subject::of(result.project));
        EXPECT_EQ(must(subject.comparison()).points().size(), 26U);
        EXPECT_EQ(result.project.study, "");
        const std::vector<std::string> codes = codesOf(result.notes);
        EXPECT_THAT(codes, Contains(testing::AnyOf("starting-values", "own-starting-values")));
        const Comparison comparison = must(subject.comparison());
        if (comparison.goodness(must(comparison.predict(subject.model, subject.values))).r2 <= 0) {
            EXPECT_THAT(codes, Contains(testing::AnyOf("poor-start", "own-starting-values")));
        }
        if (std::ranges::count(codes, "model-keeps-dates") == 0) {
            EXPECT_EQ(subject.timeline().start->iso(), "2023-01-01");
        }
        if (entry.shelf == "textbook") {
            EXPECT_GT(must(tasks::runFit(subject)).fit.goodness.r2, 0.9);
        }
    }
}

TEST(FirstFit, OnlyWholeCountsGetACountLikelihood) {
    for (const char* table : {"date,new\n2021-03-01,2.5\n2021-03-02,4\n2021-03-03,3\n",
                              "date,new\n2021-03-01,2\n2021-03-02,-1\n2021-03-03,3\n"}) {
        tasks::ImportRequest request = requestFor("t", table, {.column = "new"});
        request.libraryModel = "seir";
        EXPECT_EQ(must(tasks::runImport({}, request)).project.fit.loss, Loss::Squares);
    }
    // The user's own model and settings stay, and get only advice.
    const Project own = must(libraryProject("sir"));
    const tasks::ImportResult result = must(tasks::runImport(own, requestForProvince("Nan")));
    EXPECT_TRUE(result.project.modelText == own.modelText && result.project.fit == own.fit);
    EXPECT_THAT(codesOf(result.notes), ElementsAre("suggest-counts"));
}

TEST(SecondImport, LeavesTheFirstSeriesAndEveryChangeOnTheirDates) {
    const Project first = projectOfNan();
    for (const char* table :
         {"date,new\n2021-02-28,1\n2021-03-01,2\n2021-03-02,4\n2021-03-03,3\n2021-03-04,9\n",
          "date,new\n2021-04-01,4\n2021-04-02,3\n", "date,new\n2020-04-01,4\n2020-04-02,3\n"}) {
        SCOPED_TRACE(table);
        Project second =
            must(tasks::runImport(first, requestFor("other.csv", table, {.column = "new"}))).project;
        const tasks::Subject subject = must(tasks::Subject::of(second));
        EXPECT_EQ(subject.timeline().dateAt(subject.values.changeTimes.at(0)).iso(), "2021-03-05");
        EXPECT_EQ(codeOf(subject.comparison()), "no error");
        second.matches = first.matches;
        EXPECT_EQ(modelTimesOf(second), modelTimesOf(first));
    }
}

TEST(SecondImport, ComparingAnAddedSeriesLaterMovesNoChange) {
    tasks::ImportRequest request = requestForProvince("Tak");
    request.purpose = ImportPurpose::Add;
    for (const std::optional<std::size_t> position :
         {std::optional<std::size_t>(), std::optional<std::size_t>(1)}) {
        Project project = must(tasks::runImport(projectOfNan(), request)).project;
        tasks::compareKeepingDates(project, compiled(project.modelText), "provinces.csv", "cases, Tak",
                                   position);
        EXPECT_EQ(project.matches.back().series, "cases, Tak");
        EXPECT_EQ(must(tasks::Subject::of(project)).timeline().start->iso(), "2021-03-03");
    }
}

TEST(SecondImport, AnotherFileOfTheSameNameIsKeptApart) {
    const Project first = projectOfNan();
    const QByteArray otherYear = QByteArray(twoProvinces).replace("2021-", "2022-");
    const QByteArray otherCounts = QByteArray(twoProvinces).replace("Nan,1", "Nan,7");
    const QByteArray shorter = QByteArray(twoProvinces).replace("2021-03-03,Nan,10,1\n", "");
    for (const QByteArray& bytes : {otherYear, otherCounts, shorter}) {
        for (const char* column : {"cases", "deaths"}) {
            tasks::ImportRequest request =
                requestFor("provinces.csv", bytes, {.column = column, .where = {{"province", "Nan"}}});
            request.folder = "march";
            const tasks::ImportResult second = must(tasks::runImport(first, request));
            EXPECT_EQ(second.dataset, "provinces.csv (march)");
            EXPECT_THAT(codesOf(second.notes), Contains("file-named-apart"));
            EXPECT_TRUE(*second.project.dataset("provinces.csv") == *first.dataset("provinces.csv"));
            EXPECT_EQ(keptTable(second.project, "provinces.csv")->bytes, twoProvinces);
            EXPECT_EQ(must(tasks::runImport(second.project, request)).project.imported.size(), 2U);
        }
    }
}

TEST(SecondImport, EachSheetGivesASeriesOfItsName) {
    const QByteArray book = workbookOf(
        {{{{"day", "n"}, {"1", "4"}, {"2", "6"}}, "Loei"}, {{{"day", "n"}, {"1", "1"}, {"2", "2"}}, "Tak"}});
    Project project = must(libraryProject("sir"));
    for (const char* sheet : {"Loei", "Tak", "Loei"})
        project = must(tasks::runImport(project, requestFor("b.xlsx", book, {.sheet = sheet}))).project;
    EXPECT_THAT(namesOf(project.dataset("b.xlsx")->series), ElementsAre("n, Loei", "n, Tak"));
    EXPECT_EQ(project.dataset("b.xlsx")->series[1].samples[0].value, 1);
}

TEST(SecondImport, AnotherReadingOfOneFileReplacesNothing) {
    const tasks::ImportResult second = must(tasks::runImport(
        projectOfNan(),
        requestFor("provinces.csv", twoProvinces,
                   {.column = "cases", .where = {{"province", "Nan"}}, .differences = true})));
    EXPECT_THAT(namesOf(second.project.dataset("provinces.csv")->series),
                ElementsAre("cases, Nan", "cases, Nan (2)"));
    EXPECT_THAT(codesOf(second.notes), Contains("series-named-apart"));
}

TEST(SecondImport, ANewerVersionSaysSoAndBringsItsSisters) {
    tasks::ImportRequest deaths = requestForProvince("Nan", "deaths");
    deaths.purpose = ImportPurpose::Add;
    const Project first = must(tasks::runImport(projectOfNan(), deaths)).project;
    const auto update = [&](const QByteArray& bytes) {
        return must(tasks::runImport(
            first, requestFor("provinces.csv", bytes, {.column = "cases", .where = {{"province", "Nan"}}})));
    };
    QByteArray newer = QByteArray(twoProvinces) + "2021-03-06,Nan,25,3\n";
    const tasks::ImportResult both = update(newer);
    EXPECT_THAT(codesOf(both.notes), testing::IsSupersetOf({"series-replaced", "sister-renewed"}));
    ASSERT_EQ(both.project.imported.size(), 1U);
    EXPECT_EQ(both.project.dataset("provinces.csv")->series.at(0).samples.back().value, 25);
    EXPECT_EQ(both.project.dataset("provinces.csv")->series.at(1).samples.back().value, 3);
    EXPECT_EQ(keptTable(both.project, "provinces.csv")->readings.size(), 2U);

    const tasks::ImportResult one = update(newer.replace("deaths", "tests"));
    EXPECT_THAT(codesOf(one.notes), testing::IsSupersetOf({"series-replaced", "sister-left"}));
    EXPECT_EQ(one.project.dataset("provinces.csv")->series.at(1).samples.size(), 3U);
}

TEST(KeptTable, AnotherProvinceTakesOverTheComparison) {
    Project project = projectOfNan();
    project.matches[0].weight = 3;
    project.excluded[{"provinces.csv", "cases, Nan"}] = {dayOf("2021-03-04")};
    tasks::ImportRequest request = requestForProvince("Tak");
    request.purpose = ImportPurpose::Change;
    request.changed = "cases, Nan";
    const tasks::ImportResult result = must(tasks::runImport(project, request));
    EXPECT_THAT(result.project.matches,
                ElementsAre(DataMatch{"cases", "provinces.csv", "cases, Tak", Smoothing::None, 3}));
    EXPECT_THAT(namesOf(result.project.dataset("provinces.csv")->series), ElementsAre("cases, Tak"));
    EXPECT_THAT(keptTable(result.project, "provinces.csv")->readings,
                ElementsAre(testing::Key("cases, Tak")));
    EXPECT_TRUE(result.project.excluded.empty());
    EXPECT_THAT(codesOf(result.notes), testing::IsSupersetOf({"start-kept", "points-before-start"}));
}

TEST(KeptTable, AnAddedSeriesOverwritesNothingAndTheFileGoesWithTheLast) {
    const Project first = projectOfNan();
    tasks::ImportRequest request = requestForProvince("Nan");
    request.purpose = ImportPurpose::Add;
    Project project = must(tasks::runImport(first, request)).project;
    EXPECT_TRUE(project.matches == first.matches && project.modelText == first.modelText);
    project.forget("provinces.csv", "cases, Nan");
    EXPECT_THAT(keptTable(project, "provinces.csv")->readings, ElementsAre(testing::Key("cases, Nan (2)")));
    project.forget("provinces.csv", "cases, Nan (2)");
    EXPECT_TRUE(project.tables.empty());
}

TEST(KeptTable, OneThatIsDeclinedOrTooLargeLeavesOnlyItsSeries) {
    tasks::ImportRequest request = requestForProvince("Tak");
    request.table->bytes = QByteArray(keptTableBytes + 1, 'x');
    const tasks::ImportResult large = must(tasks::runImport(projectOfNan(), request));
    EXPECT_THAT(codesOf(large.notes), Contains("table-not-kept"));
    request.table.reset();
    EXPECT_TRUE(must(tasks::runImport(projectOfNan(), request)).project == large.project);
    EXPECT_TRUE(large.project.tables.empty());
    EXPECT_EQ(large.project.dataset("provinces.csv")->series.size(), 2U);

    // The limit is on all the tables together.
    EXPECT_EQ(codeOf(checkRoomForTable(projectOfNan(), "other", keptTableBytes)), "table-not-kept");
    EXPECT_EQ(checkRoomForTable(projectOfNan(), "provinces.csv", keptTableBytes), std::nullopt);
}

TEST(KeptTable, EveryOptionIsSaved) {
    const ImportOptions options{"แผ่น",
                                3,
                                "year+week",
                                "n",
                                true,
                                {{"a", "b"}, {"c", ""}},
                                DateReading::Mixed,
                                ShortYears::Buddhist,
                                DecimalMark::Comma,
                                false,
                                true,
                                Series::Measure::Stock,
                                true,
                                TableTimeUnit::Model,
                                RepeatedTimes::Replicates,
                                true,
                                CountInterval{2, TimeUnit::Week},
                                WeekRule::Spreadsheet,
                                2566,
                                YearKind::Season,
                                40,
                                TotalRows::Add,
                                TableLayout::Wide,
                                false,
                                LongRows::Skip,
                                5.5,
                                MonthOne::Opening};
    Project project = projectOfNan();
    for (const char separator : {Sheet::oneColumn, Sheet::wideSpace, ';'}) {
        const KeptTable table{QByteArray("\xFF\0\xA1", 3),
                              {Encoding::Windows1252, separator},
                              {{"cases, Nan", options}, {"guessed", {}}}};
        ASSERT_EQ(keepTable(project, "provinces.csv", table), std::nullopt);
        EXPECT_TRUE(must(unpackProject(must(packProject(project)))) == project);
    }

    ZipParts parts = must(unzip(must(packProject(project)), 1'000'000, [](const QString&) { return true; }));
    parts["tables.json"].replace("spreadsheet", "lunar");
    EXPECT_THAT(unpackProject(must(zip(parts))).error().english(), testing::HasSubstr("“weeks”"));
}

TEST(KeptTable, TheSavedSampleStillGivesItsSeriesAndOthers) {
    const Project sample =
        must(unpackProject(contentOf(sourcePath("tests/samples/version-1-table.episiam"))));
    const KeptTable* table = keptTable(sample, "provinces.csv");
    ASSERT_NE(table, nullptr);
    EXPECT_EQ(table->bytes, twoProvinces);
    EXPECT_TRUE(requestFor("", table->bytes, table->readings.at("cases")).series ==
                sample.dataset("provinces.csv")->series.at(0));
    ImportOptions other = forAnotherColumn(table->readings.at("cases"));
    other.column = "deaths";
    EXPECT_EQ(requestFor("", table->bytes, other).series.samples.back().value, 2);
}

} // namespace
} // namespace episiam::test
