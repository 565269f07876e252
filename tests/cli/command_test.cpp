#include "tests/support/fixtures.h"

#include <QImage>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace episiam::test {
namespace {

const QByteArray decayModel =
    "title \"<b>&</b>\"\nparameter k = 0.5\ncompartment x = 100\nflow f: x -> = k * x\nobserve c = incidence(f)\n";

bool hasThai(const QString& text) { return text.contains(QRegularExpression("[ก-ฮ]")); }

TEST(Cli, SimulatePrintsCsvWithAtLeastTenDigits) {
    const Folder folder;
    const Outcome run = runCli({"simulate", folder.write("m.epi", decayModel), "--to", "4", "--step", "2",
                                "--set", "k=1/4", "--rtol", "1e-12"});
    ASSERT_EQ(run.status, 0) << run.errors.toStdString();
    EXPECT_TRUE(run.out.startsWith("t,x,c\n0,100,0\n"));
    EXPECT_NEAR(parseColumns(run.out).at("x").at(2), 100 * std::exp(-1), 1e-9);
    EXPECT_NEAR(parseColumns(run.out).at("c").at(2), 100 * (std::exp(-0.5) - std::exp(-1)), 1e-9);
}

TEST(Cli, AnalyzeGivesR0) {
    EXPECT_NEAR(runCli({"analyze", "policy-control", "--json"}).json().number("r0").value(), 1.22774, 1e-5);
    EXPECT_TRUE(runCli({"analyze", "sir", "--set", "beta=0.25"}).out.contains("R₀ = 2.5"));
}

TEST(Cli, FitRecoversWhatSimulateWrote) {
    const Folder folder;
    const QString model = folder.write("m.epi", decayModel);
    const QString data = folder.write(
        "d.csv", runCli({"simulate", model, "--to", "10", "--set", "k=0.2", "--set", "x=70"}).out);
    const Outcome run =
        runCli({"fit", model, "--data", data, "--match", "c=c", "--free", "k,x", "--to", "8", "--json"});
    ASSERT_EQ(run.status, 0) << run.errors.toStdString();
    EXPECT_NEAR(run.json().object("parameters").object("k").number("value").value(), 0.2, 1e-6);
    EXPECT_NEAR(run.json().object("parameters").object("x").number("value").value(), 70, 1e-4);
    EXPECT_EQ(run.json().number("points"), 8);
    EXPECT_TRUE(run.json().flag("converged"));
}

TEST(Cli, FitUsesTheBuiltInSeries) {
    const Outcome run = runCli({"fit", "seir-periods", "--data", "thailand", "--match", "I=new_cases",
                                "--smooth", "weekly", "--from", "2021-07-25", "--to", "2021-12-31", "--free",
                                "kappa,alpha", "--method", "nelder-mead", "--json"});
    EXPECT_LE(run.json().number("sse").value(), 1.2001e9);
}

TEST(Cli, PlotWritesEachFormatAndKeepsTextAsText) {
    const Folder folder;
    const QString model = folder.write("m.epi", decayModel);
    for (const char* name : {"f.png", "f.svg", "f.pdf"})
        ASSERT_EQ(
            runCli({"plot", model, "--to", "10", "--log", "--dpi", "100", "-o", folder.path(name)}).status,
            0);
    EXPECT_EQ(QImage(folder.path("f.png")).size(), QSize(669, 413));
    EXPECT_TRUE(contentOf(folder.path("f.pdf")).startsWith("%PDF"));
    QXmlStreamReader svg(contentOf(folder.path("f.svg")));
    QString title;
    while (!svg.atEnd())
        if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"title")
            title = svg.readElementText();
    EXPECT_FALSE(svg.hasError());
    EXPECT_TRUE(title.startsWith("<b>&</b>"));
}

TEST(Cli, BadInputExitsWith2AndSaysWhyInEitherLanguage) {
    const Folder folder;
    const QString bad = folder.write("bad.epi", "compartment S = 1\nflow S -> = s\n");
    const std::vector<std::pair<QStringList, QString>> cases{
        {{"simulate", bad}, "bad.epi, line 2, column 13: “s” is not defined. Did you mean “S”?"},
        {{"simulate", "sirr"}, "Did you mean “sir”?"},
        {{"simulate", "absent.epi"}, "absent.epi: The file cannot be read"},
        {{"simulat"}, "Did you mean “simulate”?"},
        {{"simulate"}, "MODEL is required"},
        {{"simulate", "sir", "--stpe", "1"}, "Did you mean “--step”?"},
        {{"simulate", "sir", "--to"}, "--to is missing its value"},
        {{"simulate", "sir", "--to", "soon"}, "--to: “soon” is not a number"},
        {{"simulate", "sir", "--to", "1/4/2021"}, "YYYY-MM-DD"},
        {{"simulate", "sir", "--to", "1e9"}, "between 0 and"},
        {{"simulate", "sir", "--set", "bta=1"}, "Did you mean “beta”?"},
        {{"fit", "sir", "--data", "thailand", "--match", "cases=new_case"}, "Did you mean “new_cases”?"},
        {{"plot", "sir", "-o", folder.path("f.bmp")}, ".png, .svg or .pdf"},
    };
    for (const auto& [arguments, words] : cases) {
        const Outcome run = runCli(arguments);
        EXPECT_EQ(run.status, 2) << words.toStdString();
        EXPECT_THAT(run.errors.toStdString(), testing::HasSubstr(words.toStdString()));
        EXPECT_TRUE(run.out.isEmpty());
        EXPECT_TRUE(hasThai(runCli(QStringList{"--lang", "th"} + arguments).errors));
    }
}

TEST(Cli, AFailedComputationExitsWith1) {
    const Folder folder;
    const Outcome run = runCli(
        {"simulate", folder.write("m.epi", "compartment x = 1\nflow growth: -> x = x^2"), "--to", "5"});
    EXPECT_EQ(run.status, 1);
    EXPECT_TRUE(run.errors.contains("“growth”"));
}

TEST(Cli, EveryCommandHasHelpInBothLanguages) {
    QRegularExpressionMatchIterator commands =
        QRegularExpression("\n  (\\w+)").globalMatch(runCli({"--help"}).out);
    ASSERT_TRUE(commands.hasNext());
    while (commands.hasNext()) {
        const QString name = commands.next().captured(1);
        EXPECT_TRUE(runCli({name, "--help"}).out.startsWith("Usage: episiam-cli " + name.toUtf8()));
        EXPECT_TRUE(hasThai(runCli({name, "--help", "--lang", "th"}).out));
    }
}

} // namespace
} // namespace episiam::test
