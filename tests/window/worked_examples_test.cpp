// Carries out the worked example of each workspace's page in the manual. If EPISIAM_MANUAL names the
// manual's folder, as in `./run screenshots`, the pages' pictures are renewed too.

#include "tests/window/driver.h"
#include "widgets/workbench/controls/table_view.h"
#include "widgets/workbench/editor/diagram_view.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace episiam::test {
namespace {

/// With its commonest colours only, which makes the file a third of the size. Qt's own reduction uses a fixed
/// cube of colours, and tints the greys.
QImage withSmallPalette(const QImage& picture) {
    constexpr qsizetype mostColours = 96;
    constexpr int leastDifference = 24;
    constexpr int pixelsOfAFill = 1500;
    std::map<QRgb, int> counts;
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; x < picture.width(); ++x)
            ++counts[picture.pixel(x, y)];
    std::vector<std::pair<QRgb, int>> commonest(counts.begin(), counts.end());
    std::ranges::stable_sort(commonest, std::greater(), &std::pair<QRgb, int>::second);

    QList<QRgb> palette;
    for (const std::pair<QRgb, int>& entry : commonest) {
        const auto isNear = [colour = entry.first](QRgb kept) {
            return std::max({std::abs(qRed(kept) - qRed(colour)), std::abs(qGreen(kept) - qGreen(colour)),
                             std::abs(qBlue(kept) - qBlue(colour))}) < leastDifference;
        };
        if (palette.size() < mostColours &&
            (entry.second >= pixelsOfAFill || std::ranges::none_of(palette, isNear)))
            palette << entry.first;
    }
    return picture.convertToFormat(QImage::Format_Indexed8, palette);
}

class WorkedExample : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        window_->resize(1366, 700);
        settle();
    }

    /// The readouts, and the open workspace's words and tables.
    [[nodiscard]] QString wordsOnShow() const {
        QStringList words;
        for (const char* name : {"r0", "rt", "peak", "finalSize", "equilibria", "r2"})
            if (find(name).isVisible())
                words << find(name).accessibleName() << readout(name);
        for (const QLabel* label : page().findChildren<QLabel*>())
            if (label->isVisible())
                words << label->text();
        for (const TableView* view : page().findChildren<TableView*>()) {
            const QAbstractItemModel& cells = *view->model();
            for (int row = 0; view->isVisible() && row < cells.rowCount(); ++row)
                for (int column = 0; column < cells.columnCount(); ++column)
                    words << cells.index(row, column).data().toString();
        }
        return words.join(" | ");
    }

    /// Each number is on show, and is in the workspace's page in both languages.
    void expectQuoted(const QString& workspace, const QStringList& numbers) const {
        const QString shown = wordsOnShow();
        for (const QString& number : numbers) {
            const QRegularExpression whole(R"((?<![\d.,]))" + QRegularExpression::escape(number) +
                                           R"((?![.,]?\d))");
            EXPECT_TRUE(shown.contains(whole)) << number.toStdString() << " in " << shown.toStdString();
            for (const QString folder : {"docs/workspaces/", "docs/th/workspaces/"})
                EXPECT_TRUE(QString(contentOf(sourcePath(folder + workspace + ".md"))).contains(whole))
                    << number.toStdString() << " in " << (folder + workspace).toStdString();
        }
    }

    void photograph(const QString& name) const {
        const QString manual = qEnvironmentVariable("EPISIAM_MANUAL");
        if (manual.isEmpty())
            return;
        for (const char* folder : {"/", "/th/"}) {
            if (QWidget* focused = QApplication::focusWidget())
                focused->clearFocus();
            settle();
            const QImage picture = window_->grab().toImage().convertToFormat(QImage::Format_RGB32);
            EXPECT_TRUE(withSmallPalette(picture).save(manual + folder + name + ".png", "PNG", 0));
            trigger("toggleLanguage");
        }
    }
};

TEST_F(WorkedExample, TheOpeningScreen) {
    EXPECT_THAT(readout("r0").toStdString(), testing::HasSubstr("3.3 (not identifiable: 0.46 to ∞)"));
    photograph("window");
}

TEST_F(WorkedExample, Explore) {
    openFromLibrary("SIR");
    openPage("explorePage");
    expectQuoted("explore", {"3", "30,050", "49.9"});
    enter("value beta", "0.2");
    expectQuoted("explore", {"2", "15,348", "90.7"});
    photograph("workspaces/explore");
}

TEST_F(WorkedExample, Model) {
    trigger("new");
    auto& view = find<DiagramView>("diagram");
    const auto boxOf = [&](const std::string& name) {
        for (const DiagramScene::Hit& hit : view.diagram().everything())
            if (hit.name == name)
                return hit.rect;
        throw std::runtime_error("nothing drawn for " + name);
    };
    const auto accept = [&](const QString& text) {
        type(text);
        press(Qt::Key_Return);
        settle();
    };
    for (int x = 170; const char* name : {"S", "I", "R"}) {
        QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, {x, 200});
        accept(name);
        x += 250;
    }
    for (const auto& [from, to] : {std::pair("S", "I"), std::pair("I", "R")}) {
        drag(*view.viewport(), view.mapFromScene(DiagramScene::knobOf(boxOf(from)).center()),
             view.mapFromScene(boxOf(to).center()));
        accept({});
    }
    enter("value beta", "0.6");
    enter("value gamma", "0.2");
    expectQuoted("model", {"3", "301.1"});
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.mapFromScene(boxOf("I").center()));
    press(Qt::Key_D);
    accept("delta*I");
    enter("value delta", "0.05");
    expectQuoted("model", {"2.4", "233.3"});
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.mapFromScene(boxOf("I").center()));
    reveal(find("inspector"));
    photograph("workspaces/model");
    openPage("analysisPage");
    EXPECT_THAT(find("formulas", &page()).accessibleName().toStdString(),
                testing::AnyOf("R_0 = beta / (gamma + delta)", "R_0 = beta / (delta + gamma)"));
}

TEST_F(WorkedExample, Data) {
    openFromLibrary("SIR");
    const QString text = contentOf(sourcePath("docs/workspaces/data.md"));
    QApplication::clipboard()->setText(text.section("```", 1, 1).section('\n', 1));
    onDialog([this](QDialog& dialog) {
        settle();
        click("import", &dialog);
    });
    trigger("pasteTable");
    openPage("dataPage");
    expectQuoted("data", {"0.6746"});
    auto& points = find<TableView>("points");
    const QRect fifth = points.visualRect(points.model()->index(4, 0));
    QTest::mouseClick(points.viewport(), Qt::LeftButton, {}, {fifth.left() + 10, fifth.center().y()});
    settle();
    EXPECT_EQ(project().excluded.size(), 1U);
    expectQuoted("data", {"0.9586"});
    photograph("workspaces/data");
}

TEST_F(WorkedExample, Analysis) {
    openFromLibrary("SEIRS with births");
    openPage("analysisPage");
    expectQuoted("analysis", {"2.09906", "52.4%", "9.39"});
    choose("topic", "Equilibria");
    expectQuoted("analysis", {"476,403", "9,842.1"});
    choose("topic", "Bifurcation");
    EXPECT_FALSE(page().findings().figures.empty());
    photograph("workspaces/analysis");
}

TEST_F(WorkedExample, Fit) {
    openPage("fitPage");
    click("intervals");
    click("fit");
    expectQuoted("fit", {"0.9908", "38", "0.227", "0.216", "0.241", "−0.969"});
    photograph("workspaces/fit");
}

TEST_F(WorkedExample, Uncertainty) {
    openFromLibrary("SIR");
    openPage("uncertaintyPage");
    click("sample");
    expectQuoted("uncertainty", {"0.24", "0.36"});
    photograph("workspaces/uncertainty");
    choose("uncertaintyTopic", "Sobol");
    choose("response", "Peak");
    choose("responseOutput", "I");
    click("sample");
    expectQuoted("uncertainty", {"0.38", "0.39", "0.257"});
}

TEST_F(WorkedExample, Forecast) {
    openPage("forecastPage");
    choose("forecastMethod", "Damped");
    enter("cutoff", "2021-10-01");
    expectQuoted("forecast", {"86,384", "5,610", "13,423"});
    photograph("workspaces/forecast");
    choose("forecastTopic", "Backtest");
    expectQuoted("forecast", {"0.43755", "0.7265"});
}

TEST_F(WorkedExample, Scenarios) {
    openFromLibrary("SEIR");
    openPage("scenariosPage");
    for (const auto& [from, to] : {std::pair("30", "90"), std::pair("70", "130")}) {
        click("newScenario");
        enter("scenarioName", QString("%1-%2").arg(from, to));
        click("addIntervention");
        enter("interventionFrom", from);
        enter("interventionTo", to);
    }
    expectQuoted("scenarios", {"15,477", "14,345", "132", "9,802.5", "17,338", "16,801"});
    photograph("workspaces/scenarios");
}

TEST_F(WorkedExample, Policy) {
    openFromLibrary("SEIR");
    openPage("policyPage");
    choose("limited", "I");
    enter("limit", "5000");
    expectQuoted("policy", {"1.629", "5,001"});
    photograph("workspaces/policy");
    click("tryPlan");
    expectQuoted("policy", {"13,288", "5,320.2"});
}

TEST_F(WorkedExample, Study) {
    openFromLibrary("Logistic growth");
    openPage("studyPage");
    photograph("workspaces/study");
    click("fullTable");
    expectQuoted("study", {"3,981", "2,008", "2,000"});
}

} // namespace
} // namespace episiam::test
