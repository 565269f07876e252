#include "core/report/findings_json.h"
#include "tests/window/driver.h"
#include "widgets/workbench/plot/chart_view.h"

#include <QJsonDocument>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace episiam::test {
namespace {

using testing::HasSubstr;

class KeptResults : public WindowTest {
protected:
    void saveAndReopen() {
        if (document().path().isEmpty())
            answerWithFile(folder_.path("work.episiam"));
        trigger("save");
        const QString path = document().path();
        trigger("new");
        window_->files().open(path);
        settle();
    }

    [[nodiscard]] QJsonObject onShow() const {
        return {{"findings", findingsToJson(page().findings())},
                {"plot", figureToJson(find<ChartView>("plot").figure())}};
    }

    [[nodiscard]] std::string caution() const {
        const auto& label = find<QLabel>("stale", &page());
        return label.isVisible() ? label.text().toStdString() : "";
    }

    void appendToText(const QString& line) {
        const QString back = page().objectName();
        openPage("textPage");
        find<QPlainTextEdit>("modelText").setFocus();
        press(Qt::Key_End, Qt::ControlModifier);
        press(Qt::Key_Return);
        type(line);
        openPage(back);
    }
};

TEST_F(KeptResults, AFitWithIntervalsIsThereAfterReopeningInEitherLanguageAndCanBeApplied) {
    enter("value beta_4", "0.2");
    openPage("fitPage");
    click("intervals");
    click("fit");
    const QJsonObject english = onShow();
    trigger("toggleLanguage");
    const QJsonObject thai = onShow();
    saveAndReopen();
    EXPECT_EQ(page().objectName(), "fitPage");
    EXPECT_TRUE(onShow() == thai);
    trigger("toggleLanguage");
    EXPECT_TRUE(onShow() == english);
    EXPECT_THAT(findings(), HasSubstr("is not identifiable"));
    EXPECT_FALSE(document().isModified());

    answerWithFile(folder_.path("fit.json"));
    click("exportFit");
    EXPECT_EQ(QJsonDocument::fromJson(contentOf(folder_.path("fit.json")))["data"].toArray().size(), 38);
    click("apply");
    EXPECT_NEAR(valueOf("beta_4"), 0.2272, 1e-3);
    EXPECT_EQ(caution(), "");
    EXPECT_FALSE(find("apply").isEnabled());
    EXPECT_THAT(readout("r0").toStdString(), HasSubstr("not identifiable"));
}

TEST_F(KeptResults, AreMarkedByWhatBearsOnThemAndByNothingElse) {
    openPage("fitPage");
    click("fit");
    const QJsonObject fitted = onShow();
    appendToText("# A comment");
    click("logScale");
    click("logScale");
    EXPECT_EQ(caution(), "");
    EXPECT_TRUE(onShow() == fitted);
    EXPECT_TRUE(find("apply").isEnabled());

    choose("loss", "Poisson");
    EXPECT_THAT(caution(), HasSubstr("the settings have changed"));
    trigger("undo");
    enter("to", "1 Dec 2021");
    EXPECT_THAT(caution(), HasSubstr("the model or its data has changed"));
    trigger("undo");
    EXPECT_EQ(caution(), "");

    enter("value gamma", "0.2");
    saveAndReopen();
    EXPECT_THAT(caution(), HasSubstr("the model or its data has changed"));
    EXPECT_THAT(findings(), HasSubstr("Converged"));
    EXPECT_FALSE(find("apply").isEnabled());
}

TEST_F(KeptResults, AFailedRunLeavesTheEarlierOneAndQuittingAsks) {
    openPage("uncertaintyPage");
    enter("samples", "50");
    answerWithFile(folder_.path("work.episiam"));
    trigger("save");
    click("sample");
    answerWithButton("Cancel");
    EXPECT_FALSE(window_->close());
    appendToText("flow");
    click("sample");
    EXPECT_THAT(findings(), HasSubstr("Runs: 50"));
    EXPECT_THAT(findings(), HasSubstr("line"));
}

TEST_F(KeptResults, ASecondRunCanBeSwappedWithTheFirstWhoseFileOutlastsReopening) {
    openPage("fitPage");
    click("fit");
    const QJsonObject first = onShow();
    answerWithFile(folder_.path("before.csv"));
    click("exportFit");
    EXPECT_FALSE(find("otherResult", &page()).isVisible());
    choose("loss", "Poisson");
    click("fit");
    click("otherResult");
    trigger("undo");
    EXPECT_TRUE(onShow() == first);
    saveAndReopen();
    answerWithFile(folder_.path("after.csv"));
    click("exportFit");
    EXPECT_EQ(contentOf(folder_.path("after.csv")), contentOf(folder_.path("before.csv")));
}

TEST_F(KeptResults, AVersion2SampleOpensWithEveryResultCurrent) {
    window_->files().open(sourcePath("tests/samples/version-2.episiam"));
    settle();
    EXPECT_EQ(page().objectName(), "fitPage");
    EXPECT_EQ(page().findings().tables.at(0).headings.size(), 6);
    EXPECT_TRUE(project().overlays ==
                (std::vector<Overlay>{{"หน้ากาก", {{"gamma", 0.5}}, "during 3 to 9: beta = 0.1\n"}}));
    EXPECT_TRUE(project().drawnPlan.has_value());
    EXPECT_EQ(project().tables.size(), 1U);
    EXPECT_EQ(project().figures.reportTitle, "A school");
    EXPECT_EQ(project().figures.edits.at("plot").legend, LegendPlace::Below);
    std::vector<std::string> current;
    for (const tasks::Record& record : document().records())
        if (document().standing(record) == tasks::Record::Standing::Current &&
            !record.findings().tables.empty())
            current.push_back(record.key());
    EXPECT_THAT(current, testing::ElementsAre("r0", "fit", "bands", "scenarios", "plan"));
}

TEST_F(KeptResults, EachTopicKeepsItsOwn) {
    openFromLibrary("SIR");
    openPage("uncertaintyPage");
    enter("samples", "50");
    click("sample");
    const QJsonObject bands = onShow();
    choose("uncertaintyTopic", "PRCC");
    EXPECT_THAT(findings(), HasSubstr("press Run"));
    click("sample");
    const QJsonObject ranks = findingsToJson(page().findings());
    openPage("analysisPage");
    choose("topic", "Phase");
    saveAndReopen();
    EXPECT_EQ(page().findings().figures.at(0).x.title.left(1), "S");
    openPage("uncertaintyPage");
    EXPECT_TRUE(findingsToJson(page().findings()) == ranks);
    choose("uncertaintyTopic", "Bands");
    EXPECT_TRUE(onShow() == bands);
}

TEST_F(KeptResults, AnotherModelKeepsWhatSuitsItAndAsksAboutTheRest) {
    openFromLibrary("SEIR");
    openTable(folder_.write("cases.csv",
                            "day,new_cases\n1,3\n2,5\n3,9\n4,14\n5,20\n6,22\n7,19\n8,12\n9,8\n10,4\n"));
    openPage("fitPage");
    click("fit");
    click("apply");
    document().edit({}, [](Project& edited) {
        edited.overlays = {{"Masks", {}, "during 3 to 9: beta = 0.1\n"}, {"Slower", {{"sigma", 0.1}}, {}}};
        edited.plan.limits = {{"I", 30}, {"E", 20}};
    });
    const Project before = project();
    answerWithButton("Use this model with it");
    answerWithButton("Cancel");
    openFromLibrary("SIR");
    EXPECT_TRUE(project() == before);
    for (const char* lost : {"Slower", "limit on E", "applied fits"})
        EXPECT_THAT(lastQuestion_.toStdString(), HasSubstr(lost));

    answerWithButton("Use this model with it");
    answerWithButton("Change the model");
    openFromLibrary("SIR");
    EXPECT_EQ(document().model().compartments.size(), 3U);
    EXPECT_THAT(namesOf(project().overlays), testing::ElementsAre("Masks"));
    EXPECT_TRUE(project().plan.limits == (std::vector<Level>{{"I", 30}}));
    EXPECT_THAT(findings(), HasSubstr("Converged"));
    EXPECT_THAT(caution(), HasSubstr("Out of date"));
    trigger("undo");
    EXPECT_TRUE(project() == before);
    EXPECT_EQ(caution(), "");
}

} // namespace
} // namespace episiam::test
