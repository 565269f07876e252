#include "core/formats/zip.h"
#include "core/project/project_file.h"
#include "core/project/project_json.h"
#include "core/project/thailand.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

/// A project in which nothing has its default value.
Project fullProject() {
    Project project = must(libraryProject("thailand-2021"));
    project.modelText += "# หมายเหตุ\nhalf a line";
    project.layout = {{{"S", {-10, 20}}, {"E", {200, 20}}}, {{"E", 0x00AA11}}};
    Series cases =
        must(thailand().select("new_cases", Smoothing::SevenDayMean, must(thailand().periodNamed("alpha"))));
    project.imported.push_back(
        {std::make_shared<Dataset>(Dataset{.name = "จังหวัด", .credit = {"A survey", ""}, .series = {cases}})});
    project.matches.push_back({"I", "จังหวัด", "new_cases"});
    project.fit.method = FitOptions::Method::NelderMead;
    project.solver = {
        .method = SolverOptions::Method::Stiff, .relativeTolerance = 1e-7, .absoluteTolerance = 0.1 + 0.2};
    project.excluded[{"thailand", "new_cases"}] = {dayOf("2021-05-17")};
    project.matches.back().weight = 2;
    project.fit.loss = Loss::NegativeBinomial;
    project.fit.bounds["beta"] = {0.1, 0.9};
    project.fit.starts = 3;
    project.fit.seed = 7;
    project.fit.intervals = project.fit.logarithmic = project.fit.scaleSeries = project.fit.unbounded = true;
    project.fits.clear();
    project.fits.push_back({{{"beta", 0.5, 0.4, {0, HUGE_VAL}, {{{0.45, 0.6}, Verdict::AtBound}}}},
                            Loss::Poisson,
                            812.5,
                            0.99,
                            38,
                            2e6,
                            {0.01}});
    project.forecast = {ForecastOptions::Method::Trend, dayOf("2021-08-01"), 6, 10};
    project.plan = {PlanOptions::Method::NonlinearMpc,
                    10,
                    90,
                    14,
                    {{"beta", 2, Range{0, 0.4}, 0.1, 30}},
                    {{"I", 500}},
                    20,
                    {{"E", 100}},
                    0.5,
                    6};
    project.plan.countInterval = 7;
    project.scenarios = {{"ไม่มีมาตรการ", "compartment x = 1"}};
    project.solver.fractionalStep = 0.05;
    project.lesson = {{{"Why?", "ทำไม"}, {{"beta", 0.3}}, {"beta"}, "fitPage"}};
    project.study = "logistic";
    project.horizon = 300;
    project.logScale = true;
    project.sampling = {SamplingSettings::Topic::Sobol,
                        {"beta"},
                        std::nullopt,
                        64,
                        9,
                        Response::Kind::Peak,
                        "I",
                        true,
                        25,
                        true,
                        true};
    project.step = 0.5;
    project.serialInterval = {6, 3};
    project.logisticCap = 3500;
    project.scenarioOutput = "I";
    project.axes = {"beta", "beta", "I", "E", "I"};
    project.fits.back().r0 = {"R₀", 3.5, 0, {}, {{{3, HUGE_VAL}, Verdict::NotIdentifiable}}};
    project.overlays = {{"ปิดโรงเรียน", {{"gamma", 0.2}}, "during 5 to 9: beta = 0.1\n"}};
    project.drawnPlan = {{"beta"}, {10, 24}, {0.1, 0.3}};
    project.view = {{"workspace", "fitPage"}};
    project.results = {{"fit", std::make_shared<const std::string>("{}")}};
    return project;
}

QByteArray withPart(const QString& name, const QByteArray& content) {
    ZipParts parts =
        must(unzip(must(packProject(fullProject())), 1'000'000, [](const QString&) { return true; }));
    parts[name] = content;
    return must(zip(parts));
}

TEST(ProjectFile, HoldsEverything) {
    EXPECT_TRUE(must(unpackProject(must(packProject(fullProject())))) == fullProject());
}

TEST(ProjectFile, OpensASavedSampleOfVersion1) {
    Project sample = must(unpackProject(contentOf(sourcePath("tests/samples/version-1.episiam"))));
    // The library's text may be reworded. The sample's must still run, up to its unfinished last line.
    ASSERT_TRUE(sample.modelText.ends_with("# หมายเหตุ\nhalf a line"));
    EXPECT_EQ(compiled(sample.modelText.substr(0, sample.modelText.rfind('\n'))).model().changes.size(), 6U);
    sample.modelText = fullProject().modelText;
    // It has no sampling settings, and so gets the usual ones.
    EXPECT_TRUE(std::exchange(sample.sampling, fullProject().sampling) == SamplingSettings());
    EXPECT_EQ(std::exchange(sample.plan.countInterval, fullProject().plan.countInterval), std::nullopt);
    // The sample has none of the settings that came later, so they take their defaults.
    Project expected = fullProject();
    expected.step.reset();
    expected.serialInterval = {};
    expected.logisticCap.reset();
    expected.scenarioOutput.clear();
    expected.axes = {};
    expected.fits.back().r0.reset();
    expected.overlays.clear();
    expected.drawnPlan.reset();
    expected.view.clear();
    expected.results.clear();
    EXPECT_EQ(toJsonText(projectToJson(sample)).toStdString(),
              toJsonText(projectToJson(expected)).toStdString());
    EXPECT_TRUE(sample == expected);
}

TEST(ProjectFile, RefusesWhatIsNewerDamagedOrOversized) {
    EXPECT_EQ(codeOf(unpackProject(withPart("manifest.json", R"({"format": "episiam", "version": 3})"))),
              "project-too-new");
    EXPECT_EQ(codeOf(unpackProject(withPart("manifest.json", "{}"))), "not-a-project");
    EXPECT_THAT(unpackProject(withPart("project.json", R"({"horizon": "soon"})")).error().english(),
                testing::HasSubstr("“horizon”"));
    EXPECT_EQ(codeOf(unpackProject(withPart("project.json", R"({"sampling": {"samples": 0}})"))),
              "project-damaged");
    EXPECT_EQ(codeOf(unpackProject(withPart("data/1.json", "[1"))), "project-damaged");
    EXPECT_EQ(codeOf(unzip(withPart("padding", QByteArray(3'000'000, 'x')), 1'000'000,
                           [](const QString&) { return true; })),
              "zip-too-large");
}

TEST(ProjectFile, WhatWouldNotOpenAgainLeavesTheOldFile) {
    const Folder folder;
    const QString path = folder.write("work.episiam", "old");
    Project project;
    project.store("table", {.name = "cases", .samples = {{1, 1, 1, 5}}});
    EXPECT_EQ(codeOf(saveProject(project, path)), "project-unsavable");
    EXPECT_EQ(contentOf(path), "old");
}

TEST(ProjectFile, NoCutOrChangedByteGoesUnnoticed) {
    const Project project = fullProject();
    const QByteArray archive = must(packProject(project));
    for (qsizetype at = 0; at < archive.size(); at += 7) {
        QByteArray changed = archive;
        changed[at] = static_cast<char>(changed[at] ^ 0x55);
        for (const QByteArray& damaged : {archive.left(at), changed}) {
            const Result<Project> read = unpackProject(damaged);
            ASSERT_TRUE(!read || *read == project) << at;
        }
    }
}

TEST(Project, ARenameReachesEverySetting) {
    // The JSON holds every setting, so one that is added later and forgotten fails here too.
    for (const QString name : {"beta", "I", "E"}) {
        Project project = fullProject();
        project.fit.bounds["I"] = {1, 2};
        const QByteArray quoted = '"' + name.toUtf8() + '"';
        const QByteArray before = toJsonText(projectToJson(project));
        project.rename(name.toStdString(), "renamed");
        const QByteArray after = toJsonText(projectToJson(project));
        EXPECT_GT(before.count(quoted), 2);
        EXPECT_EQ(after.count(quoted), 0) << after.toStdString();
        EXPECT_EQ(after.count("\"renamed\""), before.count(quoted));
    }
}

TEST(Project, ARenameReachesThePinnedScenarios) {
    Project project{.scenarios = {{"a", "compartment I = 1 # I\nflow I -> = I\n"},
                                  {"both", "compartment I = 1\ncompartment J = 2\n"},
                                  {"neither", "compartment x = 1\n"}}};
    const Project before = project;
    project.rename("I", "J");
    EXPECT_EQ(project.scenarios[0].modelText, "compartment J = 1 # I\nflow J -> = J\n");
    EXPECT_EQ(project.scenarios[1].modelText, "compartment J = 1\ncompartment J_old = 2\n");
    EXPECT_EQ(project.scenarios[2], before.scenarios[2]);
}

} // namespace
} // namespace episiam::test
