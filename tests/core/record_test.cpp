#include "core/project/project_file.h"
#include "core/report/findings_json.h"
#include "core/tasks/fitting.h"
#include "core/tasks/overview.h"
#include "core/tasks/planning.h"
#include "core/tasks/reporting.h"
#include "core/tasks/scenarios.h"
#include "core/tasks/time_course.h"
#include "tests/support/fixtures.h"

namespace episiam::test {
namespace {

using Standing = tasks::Record::Standing;

struct LongAnswer {
    std::size_t rows;

    [[nodiscard]] Findings findings() const {
        const Table table{{"x"}, std::vector<Table::Row>(rows, {1.0 / 3})};
        return {.remarks = {"A remark"}, .tables = {{{"short"}, {{2.0}}}, table}};
    }
    [[nodiscard]] QJsonObject json() const { return {{"rows", static_cast<double>(rows)}}; }
};

tasks::Subject openingSubject() { return must(tasks::Subject::of(must(libraryProject("thailand-2021")))); }

tasks::Record recordOn(tasks::ResultTopic topic, std::size_t rows = 1) {
    return tasks::Record::of(topic, openingSubject(), std::make_shared<const LongAnswer>(LongAnswer{rows}));
}

Standing standingAfter(tasks::ResultTopic topic, const std::function<void(Project&)>& edit) {
    Project project = openingSubject().project;
    edit(project);
    return tasks::Record::restored(recordOn(topic).stored())
        ->standing(project, compiled(project.modelText).model());
}

std::function<void(Project&)> replacing(const QString& old, const QString& with) {
    return [=](Project& project) {
        ASSERT_TRUE(qs(project.modelText).contains(old));
        project.modelText = qs(project.modelText).replace(old, with).toStdString();
    };
}

TEST(Records, GoOutOfDateByMeaningAndNotByWording) {
    for (std::size_t i = 0; i < keywords(tasks::ResultTopic()).size(); ++i) {
        const auto topic = static_cast<tasks::ResultTopic>(i);
        EXPECT_EQ(standingAfter(topic, replacing("let N", "# A comment\n\nlet   N")), Standing::Current) << i;
        EXPECT_EQ(standingAfter(topic, replacing("Recovery rate", "Removal")), Standing::Current) << i;
        EXPECT_EQ(standingAfter(topic, [](Project& project) { project.layout.colors["I"] = 1; }),
                  Standing::Current)
            << i;
        EXPECT_EQ(standingAfter(topic, replacing("0.47175", "0.471750000001")), Standing::OutOfDate) << i;
        EXPECT_EQ(standingAfter(topic, replacing("at 2021-04-18", "at 2021-04-19")), Standing::OutOfDate)
            << i;
    }
}

TEST(Records, FollowTheirOwnDataAndSettingsOnly) {
    using enum tasks::ResultTopic;
    const auto exclude = [](Project& project) {
        project.excluded[{"thailand", "new_cases"}] = {dayOf("2021-05-17")};
    };
    EXPECT_EQ(standingAfter(Fit, exclude), Standing::OutOfDate);
    EXPECT_EQ(standingAfter(Invasion, exclude), Standing::Current);
    const auto reseed = [](Project& project) { project.sampling.seed = 2; };
    EXPECT_EQ(standingAfter(Bands, reseed), Standing::OtherSettings);
    EXPECT_EQ(standingAfter(Fit, reseed), Standing::Current);
    const auto addScenario = [](Project& project) { project.overlays.push_back({"A", {{"beta", 0.1}}, {}}); };
    EXPECT_EQ(standingAfter(Scenarios, addScenario), Standing::OtherSettings);
    EXPECT_EQ(standingAfter(Forecast, addScenario), Standing::Current);
}

TEST(Records, OneThatIsTooLargeOrDamagedSaysSo) {
    const Findings kept =
        tasks::Record::restored(recordOn(tasks::ResultTopic::Bands, 300'000).stored())->findings();
    EXPECT_EQ(kept.remarks, QStringList{"A remark"});
    EXPECT_EQ(kept.tables.size(), 1U);
    EXPECT_TRUE(kept.warnings.value(0).contains("too large"));

    const std::optional<tasks::Record> damaged =
        tasks::Record::restored({"fit", std::make_shared<const std::string>("{")});
    EXPECT_TRUE(damaged->findings().warnings.value(0).contains("damaged"));
    const tasks::Subject subject = openingSubject();
    EXPECT_FALSE(damaged->isCurrent(subject.project, subject.model.model()));
    EXPECT_FALSE(damaged->canBeApplied(subject.project, subject.model.model()));
}

TEST(Records, TheOpeningModelsRecordIsWhatItsFitFinds) {
    tasks::Subject subject = openingSubject();
    const FitRecord shipped = subject.project.fits.at(0);
    subject.project.fit.intervals = true;
    FitRecord found = *must(tasks::runFit(subject)).proposal().fit;
    EXPECT_NEAR(found.aic, shipped.aic, 1e-3);
    EXPECT_NEAR(found.r2, shipped.r2, 1e-6);
    EXPECT_EQ(found.dataTotal, shipped.dataTotal);
    found.estimates.push_back(*found.r0);
    for (std::size_t i = 0; i < found.estimates.size(); ++i) {
        const Estimate& stated = i < shipped.estimates.size() ? shipped.estimates[i] : *shipped.r0;
        const ConfidenceInterval interval = *found.estimates[i].interval;
        EXPECT_NEAR(found.estimates[i].value / stated.value, 1, 1e-4) << stated.name;
        EXPECT_EQ(interval.verdict, stated.interval->verdict) << stated.name;
        EXPECT_NEAR(interval.range.low / stated.interval->range.low, 1, 5e-3) << stated.name;
        EXPECT_NEAR(1 / interval.range.high, 1 / stated.interval->range.high,
                    5e-3 / stated.interval->range.high)
            << stated.name;
    }
}

TEST(Records, AnAppliedFitIsNotOfferedAsCurrentOnceItsDataChange) {
    tasks::Subject subject = openingSubject();
    const auto cautions = [&] {
        return must(tasks::runReport(subject, {})).sections.back().findings.warnings;
    };
    const auto tables = [&] {
        return tasks::valueTables(subject.project, must(runTimeCourse(subject.project, subject.model)))
            .size();
    };
    EXPECT_TRUE(cautions().isEmpty());
    EXPECT_EQ(tables(), 2U);
    subject.project.period.to = dayOf("2021-06-26");
    EXPECT_TRUE(cautions().value(0).startsWith("Out of date"));
    EXPECT_EQ(tables(), 1U);
}

std::string scenarioWarningsOf(const Project& project) {
    return must(tasks::runScenarios(must(tasks::Subject::of(project)), {}))
        .findings()
        .warnings.join(' ')
        .toStdString();
}

TEST(Overlays, WarnOfAValueOutsideItsRange) {
    Project project = must(libraryProject("sir"));
    project.overlays = {{"A", {{"gamma", 0.5}}, "during 5 to 9: beta = 3\n"}};
    EXPECT_THAT(scenarioWarningsOf(project), testing::Not(testing::HasSubstr("outside its range")));
    project.overlays = {{"A", {{"gamma", 2}}, "during 5 to 9: beta = 50\n"}};
    EXPECT_THAT(scenarioWarningsOf(project), testing::HasSubstr("set to 2, outside its range"));
    EXPECT_THAT(scenarioWarningsOf(project), testing::HasSubstr("set to 50, outside its range"));
}

TEST(Overlays, HaveIntervalsThatSaySoOnceTheirFitIsOutOfDate) {
    tasks::Subject subject = openingSubject();
    subject.project.fit = {.free = {"beta_7"}, .intervals = true};
    Project project = must(tasks::runFit(subject)).appliedTo(subject.project);
    EXPECT_THAT(scenarioWarningsOf(project), testing::Not(testing::HasSubstr("since the last fit")));
    replacing("at 2021-08-15", "at 2021-08-22")(project);
    EXPECT_THAT(scenarioWarningsOf(project), testing::HasSubstr("since the last fit"));
}

TEST(PlannedRates, SayThatEffortIsCountedFromZero) {
    Project project = must(libraryProject("sir"));
    project.plan = {.to = 28, .inputs = {{"beta"}}, .limits = {{"I", 500}}};
    EXPECT_THAT(
        must(tasks::runPlan(must(tasks::Subject::of(project)))).findings().warnings.join(' ').toStdString(),
        testing::HasSubstr("is 0.3 with no plan"));
}

TEST(Overlays, FollowARenameAndAreRefusedByNameOnceTheyNoLongerSuit) {
    Project project = must(libraryProject("sir"));
    project.overlays = {{"Masks", {{"beta", 0.2}}, "during 5 to 9: beta = beta / 2\n"}};
    project.rename("beta", "b");
    EXPECT_TRUE(project.overlays[0] == (Overlay{"Masks", {{"b", 0.2}}, "during 5 to 9: b = b / 2\n"}));
    EXPECT_THAT(tasks::runScenarios(must(tasks::Subject::of(project)), {}).error().english(),
                testing::HasSubstr("“Masks”"));
}

} // namespace
} // namespace episiam::test
