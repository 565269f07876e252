#include "tests/window/driver.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace episiam::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class Reporting : public WindowTest {
protected:
    /// With a fit and a forecast among its results.
    void SetUp() override {
        WindowTest::SetUp();
        document().edit({}, [](Project& changed) {
            changed.fit = {.free = {"beta_7"}};
            changed.forecast.method = ForecastOptions::Method::Trend;
        });
        settle();
        openPage("forecastPage");
        openPage("fitPage");
        click("fit");
    }

    std::string report(const std::function<void(QDialog&)>& choose = {}) {
        onDialog([&](QDialog& dialog) {
            if (choose)
                choose(dialog);
            answerWithFile(folder_.path("window.html"));
            find<QPushButton>("saveReport", &dialog).click();
        });
        QFile::remove(folder_.path("window.html"));
        trigger("exportReport");
        return contentOf(folder_.path("window.html")).toStdString();
    }

    void outdate() {
        document().setValues({}, {{"gamma", 0.15}});
        settle();
    }

    const QString file_ = folder_.path("wave.episiam");
};

TEST_F(Reporting, AReportHoldsR0AndWhatIsTickedAndTheCommandLineGivesTheSame) {
    onDialog([this](QDialog& dialog) {
        enter("yLabel", "Weekly cases", &dialog);
        EXPECT_THAT(dialog.findChildren<QLineEdit*>().back()->text().toStdString(),
                    HasSubstr("not yet applied"));
        click("acceptFigure", &dialog);
    });
    click("editPlot");
    const std::string html = report([this](QDialog& dialog) {
        find<QLineEdit>("reportTitle", &dialog).setText("My <own> title");
        clickRow("reportResults", "Forecast", &dialog);
    });
    for (const char* part : {"<h1>My &lt;own&gt; title", "<h2>R₀", "R₀ = 3.30", "<h2>Fit<", "Weekly cases",
                             "Relative tolerance"})
        EXPECT_TRUE(html.find(part) != std::string::npos) << part;
    for (const char* part : {"<h2>Forecast", "&quot;:", "out of date"})
        EXPECT_TRUE(html.find(part) == std::string::npos) << part;

    answerWithFile(file_);
    trigger("saveAs");
    ASSERT_EQ(runCli({"report", file_, "-o", folder_.path("command.html")}).status, 0);
    EXPECT_TRUE(contentOf(folder_.path("command.html")).toStdString() == html);
    ASSERT_EQ(runCli({"fit", file_, "--figures", folder_.path("fit.json")}).status, 0);
    EXPECT_TRUE(contentOf(folder_.path("fit.json")).contains("Weekly cases"));
    window_->files().open(file_);
    settle();
    EXPECT_TRUE(report() == html);
}

TEST_F(Reporting, AnOutOfDateResultSaysSo) {
    outdate();
    const std::string html =
        report([this](QDialog& dialog) { clickRow("reportResults", "[out of date] Forecast", &dialog); });
    EXPECT_TRUE(html.find("<h2>[out of date] Fit<") != std::string::npos);
    EXPECT_TRUE(html.find("Warning: Out of date") != std::string::npos);

    onDialog([this](QDialog& dialog) {
        clickRow("panels", "[out of date] Fit: Residuals", &dialog);
        EXPECT_THAT(find<QLabel>("exportCautions", &dialog).text().toStdString(), HasSubstr("Out of date"));
        dialog.reject();
    });
    trigger("exportMainFigure");
}

TEST_F(Reporting, ResultsOfDifferentWorkspacesShareAFigure) {
    const auto saved = [this](const QString& name, const QString& arrangement) {
        onDialog([&, this](QDialog& dialog) {
            clickRow("panels", "Forecast", &dialog);
            choose("arrangement", arrangement, &dialog);
            answerWithFile(folder_.path(name));
            click("savePicture", &dialog);
        });
        trigger("exportMainFigure");
        return contentOf(folder_.path(name)).split('\n').mid(0, 8).join().toStdString();
    };
    const std::string panels = saved("panels.svg", "Panels");
    const std::string common = saved("common.svg", "Curves on common axes");
    for (const std::string& svg : {panels, common})
        EXPECT_THAT(svg,
                    testing::AllOf(HasSubstr("Fit, not yet applied"), HasSubstr("Same as the last value")));
    EXPECT_THAT(panels, testing::ContainsRegex("Data: New cases.*Data: New cases"));
    EXPECT_THAT(common, Not(testing::ContainsRegex("Data: New cases.*Data: New cases")));

    onDialog([this](QDialog& dialog) {
        for (const char* setting : {"arrangement", "width", "language"})
            EXPECT_FALSE(find(setting, &dialog).visibleRegion().isEmpty()) << setting;
        clickRow("panels", "Diagram", &dialog);
        choose("arrangement", "Curves on common axes", &dialog);
        EXPECT_THAT(find<QLabel>("preview", &dialog).text().toStdString(),
                    HasSubstr("cannot share its axes"));
        EXPECT_FALSE(find("savePicture", &dialog).isEnabled());
        dialog.reject();
    });
    trigger("exportMainFigure");
}

} // namespace
} // namespace episiam::test
