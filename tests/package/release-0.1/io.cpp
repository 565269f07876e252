#include "core/io/analysis_output.h"
#include "core/io/convert.h"
#include "core/io/curve_output.h"
#include "core/io/display.h"
#include "core/io/encoding.h"
#include "core/io/ensemble_output.h"
#include "core/io/exportable.h"
#include "core/io/figure.h"
#include "core/io/files.h"
#include "core/io/findings.h"
#include "core/io/fit_output.h"
#include "core/io/forecast_output.h"
#include "core/io/identifiers.h"
#include "core/io/json.h"
#include "core/io/language.h"
#include "core/io/library.h"
#include "core/io/notation.h"
#include "core/io/open_project.h"
#include "core/io/plan_output.h"
#include "core/io/portraits.h"
#include "core/io/project.h"
#include "core/io/project_file.h"
#include "core/io/project_json.h"
#include "core/io/sampling_settings.h"
#include "core/io/sbml/sbml.h"
#include "core/io/scripts.h"
#include "core/io/table.h"
#include "core/io/tables/date_column.h"
#include "core/io/tables/import.h"
#include "core/io/tables/import_output.h"
#include "core/io/tables/number_text.h"
#include "core/io/tables/sheet.h"
#include "core/io/tables/survey.h"
#include "core/io/thailand.h"
#include "core/io/time_course.h"
#include "core/io/zip.h"
#include "expect.h"
#include "models.h"

#include <QTemporaryDir>

using namespace episiam;

namespace {

void text() {
    const Date day = must(Date::parse("2021-04-01"));
    setLanguage(Language::English);
    EXPECT(currentLanguage() == Language::English && Tr::later("Mine")() == "Mine");
    EXPECT(displayNumber(12345) == "12,345" && displayDate(day, Era::Buddhist).contains("2564"));
    EXPECT(displaySymbol("beta_2") == "β₂" && displayTime(12, Timeline{}).contains("12"));
    {
        const LanguageScope thai(Language::Thai);
        EXPECT(inWords(Label{"Cases", "ผู้ป่วย"}) == "ผู้ป่วย" && currentEra() == Era::Buddhist);
        EXPECT(sentences(cancelled()) != qs(cancelled().english()));
    }

    const Model model = must(CompiledModel::fromText(sirText)).model();
    const std::vector<Equation> equations = equationsOf(model);
    EXPECT(Symbol("beta_2").subscript == "2" && termsOf(equations[1].right).size() == 2);
    EXPECT(toLatex(equations).contains("\\beta") && escapedForLatex("%") == "\\%");
}

void files(const QTemporaryDir& folder) {
    const QString path = folder.filePath("a.zip");
    const ZipParts parts{{"a.txt", "text"}};
    EXPECT(!writeFile(path, must(zip(parts))) && looksLikeZip(fileHead(path)));
    EXPECT(must(unzip(must(readFile(path, 1000)), 1000, [](const QString&) { return true; })) == parts);
    EXPECT(must(decodeText("\xA1", Encoding::Windows874)).utf8 == "ก");

    const JsonFields fields(
        QJsonObject{{"loss", keyword(Loss::Poisson)}, {"x", toJson(std::vector{1.0, 2.0})}});
    EXPECT(fields.choice("loss", Loss::Squares) == Loss::Poisson && fields.numbers("x").at(1) == 2);
    try {
        EXPECT(fields.flag("x") && !"the wrong type is refused");
    } catch (const JsonError& error) {
        EXPECT(error.key == "x");
    }

    const Table table{{"t", "n"}, {{1.0, 2.0}, {2.0, 3.0}}, "Title", false};
    EXPECT(toCsv(table).contains("2,3") && toLatex(table).contains("tabular") &&
           toPlainText(table).contains('n'));
    EXPECT(must(readXlsx(must(toXlsx({table})))).size() == 1 && toFileContent({table}, "csv"));
}

void tables() {
    EXPECT(readNumber("1.234,5", DecimalMark::Comma) == 1234.5 && isMissingText("NA") && isDash("-"));
    const std::vector<WrittenDate> written{{"13/4/2021", *DateText::scan("13/4/2021"), 1}};
    EXPECT(must(readDates(written, DateReading::DayFirst, ShortYears::Automatic)).dates[0]->iso() ==
           "2021-04-13");

    const Workbook book =
        must(readWorkbook("date,cases\n2021-04-01,5\n2021-04-02,3\n2021-04-03,8\n", TextFormat{}));
    const Survey survey = must(Survey::of(book.sheets[0]));
    EXPECT(survey.columns[0].kind == Survey::Column::Kind::Date && must(survey.columnNamed("Cases")) == 1);
    const ImportOptions options{"",    {},   "date", "cases",
                                false, {},   {},     ShortYears::Automatic,
                                {},    true, false,  Series::Measure::Count,
                                false};
    const SurveyedSheet source = must(chooseSheet(book, options));
    const ImportedSeries imported = must(importSeries(source, options));
    EXPECT(imported.rowsRead == 3 && imported.series.samples[2].value == 8 && linesOf({7, 9, {}}) == "7–9");
    EXPECT(seriesTable(imported.series).rows.size() == 3 && previewTable(source, 2).rows.size() == 2);
    EXPECT(!describeSurvey(book, source).tables.empty() && !importToJson(imported).isEmpty());
}

void otherLanguages() {
    const CompiledModel model = must(CompiledModel::fromText(decayText));
    Messages notes;
    const std::string xml = must(exportSbml(model, notes));
    EXPECT(looksLikeXml(xml));
    const CompiledModel back =
        must(CompiledModel::fromText(must(importSbml(xml, notes, SpeciesUnit::AsGiven))));
    EXPECT(back.valueOf("k", must(exportableValues(back))) == 0.5);

    const Identifiers identifiers(model.model(), {"k"});
    EXPECT(identifiers.of(Expr::named("k")) != "k" && identifiers.ofFlow("loss") == "loss");

    EXPECT(must(toScript(model, ScriptLanguage::R, 10, 1)).find("deSolve") != std::string::npos);
    EXPECT(must(convertProject({.modelText = decayText}, "py", notes)).contains("scipy"));
}

void projects(const QTemporaryDir& folder) {
    EXPECT(!library().empty() && !lessons().empty() &&
           must(thailand().select("cases")).samples.size() > 1000);
    Project project = must(libraryProject("sir"));
    project.matches = {DataMatch{"cases", "thailand", "cases", Smoothing::Weekly, 2}};
    project.layout.colors["I"] = paletteInk(3);
    project.sampling = {SamplingSettings::Topic::Prcc, {"beta"}, 10,    50, 2,
                        Response::Kind::Peak,          "I",      false, 5,  true};
    EXPECT(must(unpackProject(must(packProject(project)))) == project && projectFormatVersion >= 1);
    EXPECT(projectFromJson(JsonFields(projectToJson(project))).sampling.bandPercent == 5);

    const QString path = folder.filePath("a.episiam");
    Messages notes;
    EXPECT(!saveProject(project, path) && !looksLikeTable(path) && must(openProject(path, notes)) == project);
}

void figures() {
    const Project project{sisText};
    const CompiledModel model = must(CompiledModel::fromText(project.modelText));
    const TimeCourse course = must(runTimeCourse(project, model));
    EXPECT(course.horizon == 56 && outputCurve(project, course, 1).y.front() == 10);
    Figure figure = timeCourseFigure(project, course);
    const Figure::Curve& line = figure.add("Mine", Figure::Curve::Style::Dashed, plainInk, {0, 2}, {0, 4});
    EXPECT(interpolated(line.x, line.y, 1) == 2);

    const Trajectory run = must(simulate(model, course.values, must(Schedule::regular(2, 1))));
    EXPECT(curvesToCsv(model.model(), run).startsWith("t,S,I") &&
           !curvesToJson(model.model(), run).isEmpty());

    for (const Portrait& portrait :
         {must(bifurcationDiagram(model, "beta")), must(reproductionCurve(project, model)),
          must(phasePortrait(project, model, "S", "I"))})
        EXPECT(!portrait().curves.empty());
    EXPECT(must(reproductionMap(model, "beta", "u"))().heatMap);

    const Analysis analysis = must(analyze(model));
    Findings findings = describeInvasion(analysis);
    findings.append(describeEquilibria(analysis));
    EXPECT(toPlainText(findings).contains("666.") && near(analysisToJson(analysis)["r0"].toDouble(), 3));
    EXPECT(parameterTable(model, course.values).rows.size() == 3);

    const PlanView view = must(PlanView::of(model, must(makePlan(model, {.limits = {{"I", 100}}})), {}));
    EXPECT(view.aim().value == 100 && movesTable(view).rows.size() == 8 && !planFigure(view).guides.empty());
    EXPECT(!describePlan(view).remarks.isEmpty() && !planToJson(view).isEmpty());
    const ScenarioQuestion question = scenarioQuestionOf(project, model.model(), 56);
    const auto summaries = must(compareScenarios({{"As it is", sisText}}, question));
    EXPECT(question.output == "I" && !describeScenarios(summaries, question, view.timeline()).tables.empty());
    EXPECT(!scenariosToJson(summaries).isEmpty());
}

void inference() {
    Project project{decayText};
    Series data{"x", {}, Series::Measure::Stock, false};
    for (int t = 0; t <= 12; ++t)
        data.samples.push_back({1.0 * t, t - 1.0, 1.0 * t, std::round(100 * std::exp(-0.3 * t))});
    const CompiledModel model = must(CompiledModel::fromText(project.modelText));
    project.compareWith(model, project.store("mine", data), "x");
    project.fit.free = {"k"};

    const Comparison comparison = must(project.comparison(model));
    const Fit found = must(fit(model, comparison, project.fitOptions()));
    EXPECT(near(recordOf(comparison, found).estimates[0].value, 0.3, 0.02));
    EXPECT(estimateTable(model.model(), found.estimates).rows.size() == 1);
    EXPECT(!describeFit(model.model(), comparison, found).tables.empty());
    EXPECT(fitToJson(project, model.model(), found).contains("parameters"));
    EXPECT(must(fitToFile(project, model.model(), comparison, found, "json")).contains("parameters"));

    const Forecast next =
        must(forecast(model, must(project.selectedMatches()), project.fitOptions(), {.cutoff = 8}));
    EXPECT(describeForecast(next, data).tables.at(0).rows.size() == 4 &&
           !forecastToJson(next, false).isEmpty());
    const Project logistic = must(libraryProject("logistic-removal"));
    const LogisticQuestion question =
        must(logisticQuestionOf(logistic, must(CompiledModel::fromText(logistic.modelText))));
    EXPECT(near(question.capacity, 4000) && describeLogistic(question));

    const std::vector<Prior> priors = must(priorsOf(model, {"k"}));
    const Ensemble ensemble{
        model, {"k"}, must(Schedule::regular(2, 1)), shownColumns(project, model.model())};
    const Fan fan = must(fanOf(ensemble, 0, 8, latinDraw(priors, 8, 1)));
    const Shard shard = must(shardFromJson(toJsonText(shardToJson(Shard{fan, "job", 1, 1}))));
    EXPECT(toCsv(fanTable(must(mergeShards({shard})))) == toCsv(fanTable(fan)));
    const SensitivityOptions sensitivity{{Response::Kind::Final, "x"}, priors, 2, 50};
    EXPECT(!describePrcc(must(prcc(model, sensitivity)), sensitivity).tables.empty());
    const BackAnalysisOptions sampling{priors, 50};
    EXPECT(!backAnalysisToJson(must(backAnalysis(model, comparison, sampling)), sampling).isEmpty());
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    text();
    files(folder);
    tables();
    otherLanguages();
    projects(folder);
    figures();
    inference();
    return failures;
}
