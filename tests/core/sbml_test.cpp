#include "core/analysis/reproduction.h"
#include "core/formats/sbml/sbml.h"
#include "core/model/drawing.h"
#include "core/project/convert.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace episiam::test {
namespace {

const std::string awkward = R"(parameter β = 2
parameter lambda = 0.5
parameter pi = 3
compartment ป่วย = 10 * β infected
compartment y = 1
let T = min(ป่วย, 15) + (t > 2) + (t > 1 and not(t > 3))
flow lambda: ป่วย -> y = lambda * sqrt(T) - -0.1^2 + if(cumulative(lambda) > 3, log(pi), floor(t) / 9)
observe c = incidence(lambda)
observe T = T
at 2.5: β = 1, y = y + β, lambda = lambda / 2
end 4)";

CompiledModel fromSbml(const std::string& xml, SpeciesUnit unit = SpeciesUnit::AsGiven) {
    Messages notes;
    return compiled(must(importSbml(xml, notes, unit)));
}

std::vector<std::string> ordinaryModels() {
    std::vector<std::string> texts{awkward};
    for (const LibraryEntry& entry : library())
        if (must(compiled(entry.project.modelText).values()).isOrdinary())
            texts.push_back(entry.project.modelText);
    return texts;
}

Trajectory wholeRun(const CompiledModel& model) {
    const double end = defaultHorizon(model.model(), must(model.values()));
    return solved(model, end, defaultStep(end));
}

TEST(Sbml, EveryModelSurvivesARoundTrip) {
    std::vector<std::string> texts = ordinaryModels();
    texts.push_back(awkward + "\nwhen y > 3: lambda = 0.1\nwhen t >= 0 after start: y = 0");
    for (const std::string& text : texts) {
        Messages notes;
        const CompiledModel before = compiled(text);
        const CompiledModel after = fromSbml(must(exportSbml(before, notes)));
        SCOPED_TRACE(before.model().title.text);
        ASSERT_EQ(after.model().outputNames(), before.model().outputNames());
        for (std::size_t column = 0; column < before.model().outputNames().size(); ++column)
            EXPECT_TRUE(followsCurve(wholeRun(after).values.column(column),
                                     wholeRun(before).values.column(column), 1e-4));
        EXPECT_TRUE(after.model().parameters == before.model().parameters &&
                    after.model().compartments == before.model().compartments);
        EXPECT_TRUE(after.model().title == before.model().title &&
                    after.model().start == before.model().start);
    }
}

class Scripts : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Export, Scripts, testing::Values("py", "R"));

TEST_P(Scripts, ReproduceEveryModelsCurves) {
    const Folder folder;
    for (const std::string& text : ordinaryModels()) {
        Messages notes;
        const QString script =
            folder.write("model", must(convertProject({.modelText = text}, GetParam(), notes)));
        const Outcome run =
            runProgram(GetParam() == std::string("R") ? "Rscript" : "/usr/bin/python3", {script});
        ASSERT_EQ(run.status, 0) << run.errors.toStdString() << contentOf(script).toStdString();
        const CompiledModel model = compiled(text);
        const Trajectory expected = wholeRun(model);
        const Columns printed = parseColumns(run.out);
        for (std::size_t column = 0; column < expected.values.columns(); ++column)
            EXPECT_TRUE(followsCurve(printed.at(model.model().output(column).name),
                                     expected.values.column(column), 1e-4))
                << model.model().title.text << ' ' << column;
    }
}

TEST(When, FiresEachTimeItsConditionTurnsTrue) {
    const std::string ramp = "parameter n = 0\ncompartment x = 0\nflow -> x = 1\nobserve n = n\n";
    const Trajectory saw = solved(compiled(ramp + "when x > 1.5: x = 0, n = n + 1"), 10);
    EXPECT_NEAR(lastOf(saw, 0), 1, 1e-9);
    EXPECT_EQ(lastOf(saw, 1), 6);
    EXPECT_EQ(
        lastOf(
            solved(compiled(ramp +
                            "when x < 1: n = n + 1\nwhen x < 1 after start: n = 50\nwhen t == 2: n = n + 10"),
                   5),
            1),
        11);
    EXPECT_EQ(codeOf(solved(compiled(ramp + "when n == 0: n = 1\nwhen n == 1: n = 0"), 5).report.failure),
              "endless-changes");
}

std::string sbmlWith(const std::string& body) {
    return R"(<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model>
<listOfCompartments><compartment id="c" size="2"/></listOfCompartments>
<listOfSpecies><species id="S" compartment="c" initialAmount="100"/><species id="t" compartment="c" initialAmount="1"/></listOfSpecies>)" +
           body + "</model></sbml>";
}

std::string math(const std::string& content) {
    return R"(<math xmlns="http://www.w3.org/1998/Math/MathML">)" + content + "</math>";
}

TEST(Sbml, AReactionBecomesAFlowAndGivesR0OnceMarked) {
    const std::string xml = sbmlWith(
        R"(<listOfReactions><reaction id="a"><listOfReactants><speciesReference species="S"/><speciesReference species="t"/></listOfReactants>
<listOfProducts><speciesReference species="t" stoichiometry="2"/></listOfProducts><kineticLaw>)" +
        math("<apply><times/><cn>0.04</cn><ci>S</ci><ci>t</ci></apply>") +
        R"(</kineticLaw></reaction><reaction id="b"><listOfReactants><speciesReference species="t"/></listOfReactants><kineticLaw>)" +
        math("<ci>t</ci>") + "</kineticLaw></reaction></listOfReactions>");
    Messages notes;
    Drawing drawing(must(importSbml(xml, notes)));
    EXPECT_THAT(drawing.text(), testing::HasSubstr("flow a: S -> t_ ="));
    drawing.setInfected("t_", true);
    const CompiledModel model = compiled(drawing.text());
    EXPECT_NEAR(must(reproductionNumber(FlowField(model), must(model.values()))).r0, 2.02, 1e-12);
    EXPECT_NEAR(2 * lastOf(solved(fromSbml(xml, SpeciesUnit::Concentration), 5), 0),
                lastOf(solved(model, 5), 0), 1e-6);
}

TEST(Sbml, RefusesByName) {
    const auto refusal = [](const std::string& xml) {
        Messages notes;
        const Result<std::string> result = importSbml(xml, notes);
        return result ? "" : result.error().english();
    };
    const auto rule = [](const std::string& content) {
        return sbmlWith("<listOfRules><rateRule variable='S'>" + math(content) + "</rateRule></listOfRules>");
    };
    const std::vector<std::pair<std::string, const char*>> cases{
        {sbmlWith("<listOfRules><algebraicRule>" + math("<ci>S</ci>") + "</algebraicRule></listOfRules>"),
         "algebraic rule"},
        {rule("<apply><ci>unwritten</ci><ci>S</ci></apply>"), "unwritten"},
        {rule("<ci>nothing</ci>"), "nothing"},
        {rule(QString("<apply><minus/>").repeated(5000).toStdString()), "nested"},
        {sbmlWith("<listOfEvents><event><trigger>" + math("<true/>") + "</trigger><delay>" +
                  math("<cn>1</cn>") + "</delay></event></listOfEvents>"),
         "delay"},
        {"<html></html>", "not SBML"},
        {"<sbml", "broken"}};
    for (const auto& [xml, words] : cases)
        EXPECT_THAT(refusal(xml), testing::HasSubstr(words));
}

/// Other people's files, read where they are.
class Outside : public testing::Test {
protected:
    void SetUp() override {
        if (!qEnvironmentVariableIsSet("EPISIAM_OUTSIDE"))
            GTEST_SKIP() << "EPISIAM_OUTSIDE is not set";
    }

    static QByteArray read(const QString& name) {
        return contentOf(qEnvironmentVariable("EPISIAM_OUTSIDE") + "/sbml/" + name);
    }

    /// A column, or the constant of that name.
    static std::vector<double> curveOf(const CompiledModel& model, const Trajectory& run,
                                       const std::string& id) {
        const std::string name = id == "t" ? "t_" : id;
        if (const Result<std::size_t> column = model.outputNamed(name))
            return run.values.column(*column);
        return std::vector<double>(run.times.size(), model.model().quantity(name) != nullptr
                                                         ? model.valueOf(name, must(model.values()))
                                                         : 1);
    }
};

TEST_F(Outside, SbmlSuiteCasesPassOrAreRefusedByName) {
    int passed = 0;
    for (const QByteArray& line : read("suite/index.tsv").trimmed().split('\n').mid(1)) {
        const QList<QByteArray> entry = line.trimmed().split('\t');
        SCOPED_TRACE(entry[0].toStdString());
        const QStringList files =
            QDir(qEnvironmentVariable("EPISIAM_OUTSIDE") + "/sbml/suite").entryList({entry[0] + "-sbml*"});
        const std::string xml = read("suite/" + files.value(0)).toStdString();
        if (Messages notes; entry[2].startsWith("refuse") || entry[2].endsWith("delayed")) {
            EXPECT_EQ(codeOf(importSbml(xml, notes)), "sbml-unsupported");
            continue;
        }
        std::map<QByteArray, QByteArray> settings;
        for (const QByteArray& setting : read("suite/" + entry[0] + "-settings.txt").split('\n'))
            settings[setting.split(':')[0]] = setting.split(':').value(1).trimmed();
        const Columns expected = parseColumns("first " + read("suite/" + entry[0] + "-results.csv"));
        for (const QByteArray& variable : settings["variables"].replace(' ', "").split(',')) {
            const CompiledModel model =
                fromSbml(xml, settings["concentration"].replace(' ', "").split(',').contains(variable)
                                  ? SpeciesUnit::Concentration
                                  : SpeciesUnit::Amount);
            const double duration = settings["duration"].toDouble();
            const std::vector<double> actual =
                curveOf(model, solved(model, duration, duration / settings["steps"].toDouble()),
                        variable.toStdString());
            const std::vector<double>& wanted = expected.at(variable.toStdString());
            const auto close = [&](double a, double b) {
                return std::abs(a - b) <=
                       settings["absolute"].toDouble() + settings["relative"].toDouble() * std::abs(b);
            };
            EXPECT_TRUE(std::ranges::equal(actual, wanted, close))
                << variable.toStdString() << ' ' << followsCurve(actual, wanted, 1e-4).message();
        }
        ++passed;
    }
    EXPECT_GT(passed, 100);
}

TEST_F(Outside, BioModelsMatchTheirTimeCourses) {
    int compared = 0;
    for (const QByteArray& line : read("published/index.tsv").split('\n')) {
        if (!line.startsWith("BIOMD"))
            continue;
        const CompiledModel model = fromSbml(read("published/" + line.split('\t')[0]).toStdString());
        Columns expected = parseColumns(read("published/" + line.split('\t')[6]));
        const std::vector<double> times = expected.extract("time").mapped();
        const Trajectory run = solved(model, times.back(), times[1]);
        for (const auto& [name, curve] : expected)
            EXPECT_TRUE(followsCurve(run.values.column(must(model.outputNamed(name))), curve, 1e-5))
                << line.left(15).toStdString() << ' ' << name;
        ++compared;
    }
    EXPECT_EQ(compared, 10);
}

} // namespace
} // namespace episiam::test
