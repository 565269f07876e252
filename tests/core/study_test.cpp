#include "core/project/library.h"
#include "core/project/project_file.h"
#include "core/study/recipe.h"
#include "core/tasks/analysing.h"
#include "core/tasks/calibration.h"
#include "core/tasks/curves.h"
#include "core/tasks/main_plot.h"
#include "core/tasks/planning.h"
#include "core/tasks/record.h"
#include "core/tasks/scenarios.h"
#include "core/tasks/sensitivity.h"
#include "tests/support/fixtures.h"

#include <QRegularExpression>

#include <set>

// Each study is computed once, so its test holds all that is claimed of it.

namespace episiam::test {
namespace {

using enum StudyRow::Verdict;

/// A study's result, with its article in English.
class Recomputed {
public:
    explicit Recomputed(std::string name)
        : name_(std::move(name)), result_(must(runStudy(name_))), article_(articleOf(result_)) {}

    double operator[](const std::string& id) const { return row(id).computed; }

    [[nodiscard]] const StudyRow& row(const std::string& id) const {
        const auto found = std::ranges::find(result_.rows, id, &StudyRow::id);
        if (found == result_.rows.end())
            throw std::runtime_error("no row " + id);
        return *found;
    }

    [[nodiscard]] const Article::Exhibit& exhibit(const std::string& id) const {
        for (const Article::Chapter& chapter : article_.chapters)
            for (const Article::Exhibit& item : chapter.exhibits)
                if (item.id == id)
                    return item;
        throw std::runtime_error("no exhibit " + id);
    }

    void expectVerdict(StudyRow::Verdict verdict, const std::vector<std::string>& ids) const {
        for (const std::string& id : ids)
            EXPECT_EQ(row(id).verdict(), verdict) << id;
    }

    /// The paper's figures and tables, each with the number of plots that it must have; and those that hold
    /// no result, which must be listed with the reason.
    void expectComplete(const std::map<std::string, std::size_t>& given,
                        const std::vector<std::string>& listed = {}) const {
        for (const auto& [id, panels] : given) {
            const Article::Exhibit& item = exhibit(id);
            EXPECT_EQ(item.panels.size(), panels) << id;
            EXPECT_TRUE(panels > 0 ||
                        (item.project && (item.diagram || !item.tables.empty() || !item.formulas.empty())))
                << id;
        }
        for (const std::string& id : listed)
            EXPECT_TRUE(exhibit(id).panels.empty() && exhibit(id).caption.size() > 20) << id;
    }

    /// A sentence that the numbers did not bear out would be missing from these counts.
    void expectParagraphs(qsizetype reproduces, qsizetype improvement) const {
        ASSERT_EQ(article_.chapters.size(), 4);
        EXPECT_TRUE(article_.chapters[0].exhibits.at(0).diagram);
        EXPECT_EQ(article_.chapters[2].paragraphs.size(), reproduces);
        EXPECT_EQ(article_.chapters[3].paragraphs.size(), improvement);
    }

    [[nodiscard]] std::string prose(std::size_t chapter) const {
        return article_.chapters.at(chapter).paragraphs.join(' ').toStdString();
    }

    /// The R² of a series at the values that the study opens with.
    [[nodiscard]] double openingR2(std::size_t match) const {
        const Project project = must(openingProject(name_));
        EXPECT_EQ(project.study, name_);
        return goodnessOf(project, match).r2;
    }

    void expectSound() const {
        expectEveryDifferenceExplained();
        expectEveryOpenReproduces();
        expectThaiThroughout();
    }

    static Goodness goodnessOf(const Project& project, std::size_t match) {
        const tasks::Subject subject = must(tasks::Subject::of(project));
        return must(subject.comparison()).goodness(must(tasks::predictData(subject)), match);
    }

private:
    void expectEveryDifferenceExplained() const {
        std::set<std::string> ids;
        for (const StudyRow& item : result_.rows) {
            EXPECT_TRUE(ids.insert(item.id).second) << item.id;
            EXPECT_TRUE(std::isfinite(item.computed)) << item.id;
            if (item.verdict() == Differs) {
                EXPECT_TRUE(item.reason && item.reason() != "The cause is not known.") << item.id;
            }
        }
    }

    /// The main plot, and the figures of the task that the project's workspace runs.
    static std::vector<Figure> figuresOnOpening(const Project& project) {
        const tasks::Subject subject = must(tasks::Subject::of(project));
        const std::string& workspace = project.view.at("workspace");
        std::vector<Figure> figures;
        if (workspace == "scenariosPage")
            figures = must(tasks::runScenarios(subject, {"now"})).findings().figures;
        else if (workspace == "policyPage")
            figures = must(tasks::runPlan(subject)).findings().figures;
        else if (workspace == "analysisPage" && project.view.at(workspace) == "phase")
            figures = must(tasks::runPortrait(subject, tasks::PortraitKind::Phase)).findings().figures;
        else if (workspace == "uncertaintyPage" && project.sampling.searches())
            figures = {must(tasks::mainPlot(subject, must(tasks::runCalibration(subject))))};
        else if (workspace == "uncertaintyPage")
            figures = must(tasks::runSensitivity(subject)).findings().figures;
        else
            EXPECT_EQ(workspace, "explorePage");
        if (workspace == "uncertaintyPage") {
            EXPECT_TRUE(tasks::recordsOf(project).at(0).isCurrent(project, subject.model.model()));
        }
        const TimeCourse course = must(runTimeCourse(project, subject.model));
        EXPECT_FALSE(course.report.failure);
        figures.push_back(timeCourseFigure(project, course));
        return figures;
    }

    static bool holdsCurve(const std::vector<Figure>& figures, const Figure::Curve& wanted) {
        const auto same = [&](const Figure::Curve& curve) {
            return curve.x == wanted.x && curve.y == wanted.y && curve.base == wanted.base;
        };
        return std::ranges::any_of(
            figures, [&](const Figure& figure) { return std::ranges::any_of(figure.curves, same); });
    }

    /// After a trip through a file, the project gives every curve of its panel, to the last bit.
    void expectEveryOpenReproduces() const {
        Project last;
        std::vector<Figure> figures;
        for (const Article::Chapter& chapter : article_.chapters) {
            for (const Article::Exhibit& item : chapter.exhibits) {
                SCOPED_TRACE(item.id);
                if (item.project)
                    must(tasks::Subject::of(must(unpackProject(must(packProject(*item.project))))));
                for (const Article::Panel& panel : item.panels) {
                    EXPECT_EQ(panel.project.study, name_);
                    if (panel.project != std::exchange(last, panel.project))
                        figures = figuresOnOpening(must(unpackProject(must(packProject(panel.project)))));
                    EXPECT_FALSE(panel.figure.curves.empty());
                    for (const Figure::Curve& curve : panel.figure.curves)
                        EXPECT_TRUE(holdsCurve(figures, curve))
                            << panel.figure.title.toStdString() << ": " << curve.name.toStdString();
                }
            }
        }
    }

    void expectThaiThroughout() const {
        const LanguageScope scope(Language::Thai);
        const Article thai = articleOf(result_);
        const QRegularExpression thaiLetter("[ก-ฮ]");
        const QRegularExpression unfilled(R"(%\d)");
        QStringList texts{thai.title};
        for (const Article::Chapter& chapter : thai.chapters) {
            texts << chapter.heading << chapter.paragraphs;
            for (const Article::Exhibit& item : chapter.exhibits)
                texts << item.label << item.caption;
        }
        for (const Table::Row& cells : thai.comparison.rows)
            texts << std::get<QString>(cells.back());
        for (const QString& text : texts)
            EXPECT_TRUE(text.contains(thaiLetter) && !text.contains(unfilled)) << text.toStdString();
    }

    std::string name_;
    StudyResult result_;
    Article article_;
};

/// The slider of a tiny β suits its value, and the curve is still the one that the row was computed from.
void expectUsableSliders(const Recomputed& study) {
    for (const auto& [figure, row] :
         {std::pair("figure-4", "weeks_1_40/refit R²"), {"figure-5", "weeks_1_6/R²"}}) {
        const Project& project = study.exhibit(figure).panels.at(1).project;
        const CompiledModel model = compiled(project.modelText);
        const double beta = model.valueOf("beta", must(model.values()));
        EXPECT_LT(beta, 0.01) << figure;
        EXPECT_NEAR(beta / model.model().parameters.at(0).range.value().high, 0.25, 0.15) << figure;
        EXPECT_DOUBLE_EQ(Recomputed::goodnessOf(project, 0).r2, study[row]) << figure;
    }
}

TEST(Study, SeirPeriods) {
    const Recomputed study("seir-periods");
    for (const std::string weeks : {"weeks_1_6", "weeks_7_10", "weeks_11_17", "weeks_18_40"}) {
        const JsonFields expected = referenceValues("seir-periods").object(qs(weeks));
        EXPECT_THAT(study[weeks + "/SSE"],
                    isCloseTo(expected.object("at_printed_parameters").number("sse").value(), 2e-5))
            << weeks;
        EXPECT_LE(study[weeks + "/best SSE"],
                  expected.object("best_found_in_0_to_10").number("sse").value() * (1 + 1e-6))
            << weeks;
    }
    for (const std::string weeks : {"by_hand", "weeks_7_10", "weeks_18_40"})
        EXPECT_THAT(study[weeks + "/SSE"], isCloseTo(study.row(weeks + "/SSE").published.value(), 0.003))
            << weeks;
    for (const std::string weeks : {"weeks_1_6", "by_hand", "weeks_7_10", "weeks_18_40"}) {
        EXPECT_THAT(study[weeks + "/SST"], isCloseTo(study.row(weeks + "/SST").published.value(), 0.005))
            << weeks;
        study.expectVerdict(Reproduced, {weeks + "/β/α"});
        study.expectVerdict(Differs, {weeks + "/R₀"});
    }
    study.expectVerdict(Reproduced, {"weeks_11_17/κ", "weeks_11_17/α"});
    EXPECT_LT(std::max(study["weeks_11_17/κ"], study["weeks_11_17/α"]), 0);
    EXPECT_NEAR(study["weeks_1_6/SSE"], 3561, 0.5);
    EXPECT_GT(study["weeks_1_6/best SSE"], 3191 * 1.003);
    EXPECT_TRUE(study.row("weeks_1_6/best SSE").reason);
    EXPECT_FALSE(study.row("weeks_7_10/best SSE").reason);
    EXPECT_FALSE(study.row("weeks_1_6/SSE").reason().contains("rounding"));
    EXPECT_NEAR(study["weeks_1_6/R₀"], 305, 0.5);
    EXPECT_NEAR(study["weeks_11_17/best R²"], 0.81, 0.005);
    EXPECT_NEAR(study["weeks_1_40/refit R²"], 0.93, 0.005);
    EXPECT_FALSE(study.row("weeks_1_6/β to").reason);
    for (const std::string weeks : {"weeks_7_10", "weeks_18_40"}) {
        EXPECT_EQ(study[weeks + "/β to"], 10);
        EXPECT_THAT(study.row(weeks + "/β to").reason().toStdString(),
                    testing::HasSubstr("not identifiable"));
    }
    EXPECT_NEAR(study["better/R²"], 0.991, 5e-4);
    EXPECT_NEAR(study["better/min β/γ"], 0.7, 0.05);
    EXPECT_NEAR(study["better/max β/γ"], 3.3, 0.05);
    EXPECT_NEAR(study.openingR2(0), 0.968, 5e-4);

    study.expectComplete({{"figure-3", 0},
                          {"table-2", 0},
                          {"figure-4", 2},
                          {"figure-5", 2},
                          {"figure-6", 1},
                          {"figure-7", 2},
                          {"figure-8", 2},
                          {"figure-9", 2},
                          {"addition-1", 1}},
                         {"figure-1-2"});
    EXPECT_THAT(study["weeks_18_40/R₀"], isCloseTo(4.2475 * 100'000 / 0.1177, 1e-6));
    EXPECT_THAT(study["weeks_18_40/project R₀"], isCloseTo(4.2475 * (100'000 + 115'320) / 0.1177, 1e-6));
    EXPECT_THAT(study.prose(2), testing::HasSubstr("“R at the start”"));
    expectUsableSliders(study);
    study.expectParagraphs(5, 1);
    study.expectSound();
}

/// The paper's 16 forecasts, by the model that its Figure 1 opens as, against the closed forms of its
/// Table 1.
void expectFigureHoldsTable(const Recomputed& study, const char* output, const std::string& section) {
    const tasks::Subject subject = must(tasks::Subject::of(study.exhibit("figure-1").panels.at(0).project));
    const tasks::Curves curves = must(tasks::runCurves(subject));
    const std::vector<double> forecasts = curves.run.values.column(must(subject.model.outputNamed(output)));
    for (std::size_t t = 209; t <= 224; ++t) {
        const std::string id = section + "/t = " + std::to_string(t);
        EXPECT_THAT(forecasts.at(forecasts.size() - 1 - (224 - t)), isCloseTo(study[id], 1e-9)) << id;
        EXPECT_NEAR(study[id], study.row(id).published.value(), section == "logistic" ? 0.01 : 0.4) << id;
    }
}

TEST(Study, Logistic) {
    const Recomputed study("logistic");
    for (const std::string method :
         {"logistic", "removal_as_printed", "removal_corrected", "same_as_yesterday"})
        EXPECT_THAT(study[method + "/RMSPE"],
                    isCloseTo(referenceValues("logistic").object(qs(method)).number("rmspe").value(), 1e-8))
            << method;
    expectFigureHoldsTable(study, "model_1", "logistic");
    expectFigureHoldsTable(study, "model_2", "removal_as_printed");
    EXPECT_NEAR(study["logistic/RMSPE"], 0.001521, 5e-7);
    EXPECT_NEAR(study["removal_corrected/RMSPE"], 0.001521, 5e-7);
    EXPECT_NEAR(study["same_as_yesterday/RMSPE"], 0.001523, 5e-7);
    EXPECT_NEAR(study["logistic/R²"], 1.06, 0.005);
    EXPECT_NEAR(study["removal_as_printed/R²"], 1366, 0.5);
    study.expectVerdict(Reproduced,
                        {"removal/N", "removal/T", "logistic/inflection", "removal_as_printed/RMSPE"});
    study.expectVerdict(Differs, {"removal/inflection", "logistic/R²", "removal_as_printed/R²", "logistic/±",
                                  "removal_as_printed/±"});
    EXPECT_NEAR(study["removal/removal for cap"], 0.03 * 3500 * 500, 1e-6);
    study.expectVerdict(Added,
                        {"removal/removal for cap", "removal/formula for cap", "removal_corrected/RMSPE"});
    EXPECT_NEAR(study["logistic/correlation"], 0.999, 5e-4);
    EXPECT_NEAR(study["removal_as_printed/correlation"], 0.965, 5e-4);
    study.expectVerdict(Reproduced, {"logistic/correlation", "removal_as_printed/correlation"});
    EXPECT_NEAR(study["unrounded/threshold"], 18.6, 1e-6);
    EXPECT_LT(study["unrounded/gap"], 0.01);
    EXPECT_NEAR(study["fitted/R²"], 0.993, 5e-4);
    EXPECT_NEAR(study.openingR2(0), study["fitted/R²"], 1e-6);

    study.expectComplete(
        {{"figure-1", 1}, {"table-1", 0}, {"figure-2", 1}, {"figure-3", 1}, {"figure-4", 2}});
    for (const Table& table : study.exhibit("table-1").tables)
        EXPECT_EQ(table.rows.size(), 16);
    study.expectParagraphs(6, 2);
    study.expectSound();
}

void expectDosesMatch(const Recomputed& study, const JsonFields& expected) {
    for (std::size_t k = 0; k < 3; ++k) {
        const std::string dose = "dose_" + std::to_string(k + 1);
        EXPECT_NEAR(study[dose + "/R₀"], expected.numbers("r0_with_dose_3_beta_lambda")[k], 1e-6);
        EXPECT_NEAR(study[dose + "/own R₀"], expected.numbers("r0_with_own_beta_lambda")[k], 1e-6);
        study.expectVerdict(Reproduced, {dose + "/R₀"});
        for (const char* rate : {"/β", "/λ"}) {
            const StudyRow& row = study.row((k < 2 ? dose : "cases") + rate);
            EXPECT_THAT(row.computed, isCloseTo(row.published.value(), 0.07)) << row.id;
        }
    }
}

TEST(Study, VaccineDoses) {
    const Recomputed study("vaccine-doses");
    const JsonFields expected = referenceValues("vaccine-doses");
    expectDosesMatch(study, expected);
    EXPECT_NEAR(study["elasticity/lambda"], expected.object("r0_elasticity").number("lam").value(), 1e-6);
    EXPECT_THAT(study["endemic/I"], isCloseTo(expected.numbers("endemic_S_Sv_I_H1_C_H2_R")[2], 1e-5));
    study.expectVerdict(Added, {"endemic/root", "endemic/quadratic", "region/living"});
    EXPECT_THAT(study["endemic/quadratic"], isCloseTo(study["endemic/root"], 1e-6));
    EXPECT_LE(study["region/living"], 1 + 1e-6);
    EXPECT_EQ(study["repaired/λ"], 0);
    EXPECT_EQ(study["repaired/π"], 0);
    EXPECT_NEAR(study["region/everybody"], 1.0007, 5e-5);
    EXPECT_EQ(study.row("region/everybody").published, 1);
    study.expectVerdict(Differs, {"region/everybody"});
    EXPECT_THAT(study.prose(2), testing::HasSubstr("holds only for the living"));
    EXPECT_TRUE(study.exhibit("table-10").caption.contains("our fitted β and λ"));
    EXPECT_THAT(study["cases/RMSD"], isCloseTo(expected.number("rmsd_at_printed_parameters").value(), 1e-5));
    EXPECT_LE(study["cases/best RMSD"], expected.object("best_found").number("rmsd").value() * (1 + 1e-6));
    study.expectVerdict(Differs, {"prcc/beta", "prcc/mu", "prcc/tau", "prcc/m", "prcc/lambda"});
    EXPECT_NEAR(study["prcc/beta"], 0.98, 0.005);
    EXPECT_THAT(study["cases/deaths"], isCloseTo(expected.number("deaths_implied").value(), 1e-4));
    EXPECT_EQ(study["cases/reported"], 11051);
    EXPECT_NEAR(study["repaired/deaths"], 10754, 0.5);
    EXPECT_NEAR(study["repaired/R² cases"], 0.89, 0.005);
    EXPECT_NEAR(study["repaired/R² deaths"], 0.81, 0.005);
    EXPECT_NEAR(study.openingR2(0), study["repaired/R² cases"], 1e-4);
    EXPECT_NEAR(study.openingR2(1), study["repaired/R² deaths"], 1e-4);

    study.expectComplete({{"figure-1", 0},
                          {"section-2.3", 1},
                          {"section-2.4", 0},
                          {"section-2.6", 0},
                          {"table-3", 0},
                          {"table-4", 0},
                          {"figure-2", 2},
                          {"table-5", 0},
                          {"figure-3", 8},
                          {"table-6", 0},
                          {"table-7", 0},
                          {"table-8", 0},
                          {"figure-4", 1},
                          {"table-9", 0},
                          {"figure-5", 4},
                          {"table-10", 2}},
                         {"table-1", "table-2"});
    EXPECT_EQ(study.exhibit("table-8").tables.at(0).rows.size(), 14);
    EXPECT_EQ(study.exhibit("table-9").tables.at(0).rows.size(), 14);
    for (const Article::Panel& panel : study.exhibit("figure-5").panels)
        EXPECT_EQ(panel.project.sampling.response, Response::Kind::Equilibrium);
    study.expectParagraphs(5, 2);
    study.expectSound();
}

TEST(Study, Fractional) {
    const Recomputed study("fractional");
    // The reference has roots of sums, over the paper's 184 days.
    const auto reference = [](const char* key) {
        return referenceValues("fractional").number(key).value() / std::sqrt(184);
    };
    EXPECT_THAT(study["printed/θ, η = 1"], isCloseTo(reference("theta_t_at_printed_parameters"), 1e-6));
    EXPECT_LE(study["back/best θ"], reference("best_theta_t_found_at_order_1") * (1 + 1e-5));
    EXPECT_NEAR(study["back/best θ"], 3.72e6, 5e3);
    EXPECT_NEAR(study["back/reported days"], 4.02e6, 5e3);
    EXPECT_NEAR(study["back/θ"], 5e6, 1e5);
    EXPECT_NEAR(study["refitted/θ I"], 2.67e4, 50);
    EXPECT_NEAR(study["refitted/θ R"], 2.33e4, 50);
    EXPECT_NEAR(study["refitted/θ D"], 111, 0.5);
    EXPECT_NEAR(study["refitted/θ V"], 3.77e6, 5e3);
    study.expectVerdict(Reproduced,
                        {"back/best θ", "refitted/θ I", "refitted/θ R", "refitted/θ D", "refitted/θ V"});
    study.expectVerdict(Differs, {"printed/θ, η = 1", "printed/θ, η = 0.9", "back/kept", "projected/I",
                                  "projected/R", "projected/D"});
    EXPECT_EQ(study["printed/N"], 66'190'000);
    EXPECT_EQ(study["repaired/N"], 66'190'000);
    EXPECT_EQ(study["refitted/N"], 69'800'000);
    EXPECT_THAT(study.prose(0), testing::ContainsRegex("N = 66,190,000.*N = 69,800,000"));
    EXPECT_EQ(study["back/kept"], 0);
    EXPECT_EQ(study["refitted/η"], 1);
    EXPECT_NEAR(study["back/band"], 1.35e6, 5e3);
    EXPECT_NEAR(study["printed/V"], 20.7e6, 5e4);
    EXPECT_NEAR(study["projected/fitted D"], 153'000, 500);
    EXPECT_EQ(study["projected/reported D"], 21698);
    for (std::size_t match = 0; const std::string series : {"I", "R", "D", "V"}) {
        EXPECT_GT(study["repaired/R² " + series], 0.99) << series;
        EXPECT_NEAR(study.openingR2(match++), study["repaired/R² " + series], 1e-3) << series;
    }

    study.expectComplete({{"figure-1", 0},
                          {"table-1", 0},
                          {"figure-3", 4},
                          {"table-2", 0},
                          {"table-3", 0},
                          {"figure-5", 5},
                          {"table-4", 0},
                          {"figure-6", 3},
                          {"section-4", 3}},
                         {"figure-2", "figure-4"});
    EXPECT_EQ(study.exhibit("table-4").tables.at(0).rows.size(), 11);
    EXPECT_EQ(study.exhibit("figure-6").panels[0].project.scenarios.size(), 10);
    study.expectParagraphs(4, 2);
    study.expectSound();
}

TEST(Study, TheStoredFractionalFitIsFoundFromAfar) {
    Workpiece work("fractional-refitted", {});
    const Project stored = work.project;
    const Workpiece printed("fractional", {});
    Settings start{{"beta", 1}, {"alpha", 0.005}, {"gamma", 0.045}, {"delta", 0.45}, {"rho", 0.001}};
    for (const std::string& name : work.project.fit.free)
        start.emplace(name, printed.valueOf(name.c_str()));
    work.set(start).fit();
    for (std::size_t match = 0; match < stored.matches.size(); ++match)
        EXPECT_THAT(work.goodness(match).rmsd, isCloseTo(Recomputed::goodnessOf(stored, match).rmsd, 0.005))
            << match;
}

void expectPlansHold(const Recomputed& study) {
    EXPECT_NEAR(study["plan_1_linear/peak"], 12205, 0.5);
    for (const auto& [time, icu] : {std::pair("466", 1921), {"473", 1879}, {"480", 1920}, {"487", 1920}})
        EXPECT_NEAR(study[std::string("plan_1_linear/t = ") + time], icu, 0.5) << time;
    study.expectVerdict(Reproduced, {"plan_1_linear/settled"});
    study.expectVerdict(Added, {"plan_1_linear/t = 473", "plan_1_linear/lowest", "plan_1_linear/highest",
                                "plan_2_linear/left", "plan_3_linear/left"});
    EXPECT_NEAR(study["plan_2_linear/u_so"], 0.11, 0.005);
    EXPECT_EQ(study["plan_3_linear/u_so"], 0);
    EXPECT_LT(std::max(study["plan_2_linear/left"], study["plan_3_linear/left"]), 0.03);

    EXPECT_GE(study["plan_1_feedback/lowest"], 1140);
    EXPECT_LE(study["plan_1_feedback/highest"], 1840);
    EXPECT_LT(study["plan_1_replayed/highest"], 50);
    for (const char* id : {"plan_1_nonlinear/lowest", "plan_1_nonlinear/highest"})
        EXPECT_THAT(study[id], isCloseTo(1920, 1e-3)) << id;
    study.expectVerdict(Added,
                        {"plan_1_feedback/lowest", "plan_1_nonlinear/lowest", "plan_1_nonlinear/highest",
                         "plan_2_nonlinear/left", "plan_3_nonlinear/left"});

    // The linear model that Figure 4 opens with passes through the controller's own weekly predictions.
    const std::string linear = study.exhibit("figure-4").panels.at(0).project.scenarios.at(0).modelText;
    const CompiledModel model = compiled(linear);
    const std::vector<double> icu = solved(model, 196, 7).values.column(must(model.outputNamed("Iicu")));
    EXPECT_NEAR(icu.at(26), study["plan_1_linear/t = 473"], 0.01);
}

/// The figure of each plan's classes opens with the settings that give the schedule in the next figure.
void expectFiguresHoldTheirPlans(const Recomputed& study) {
    for (std::size_t k = 0; k < 3; ++k) {
        const PlanOptions& plan =
            study.exhibit("figure-" + std::to_string(5 + 2 * k)).panels.at(0).project.plan;
        EXPECT_EQ(plan.method, PlanOptions::Method::LinearMpc);
        for (const Article::Panel& panel : study.exhibit("figure-" + std::to_string(4 + 2 * k)).panels)
            EXPECT_TRUE(panel.project.plan == plan) << k;
        EXPECT_TRUE(study.exhibit("addition-1").panels.at(k).project.plan == plan) << k;
    }
    EXPECT_TRUE(study.exhibit("addition-1").panels.at(3).project.plan == PlanOptions());
}

void expectBothReadings(const Recomputed& study) {
    EXPECT_NEAR(study["stocks/R² cases"], 0.96, 0.005);
    EXPECT_NEAR(study["stocks/R² deaths"], 0.92, 0.005);
    EXPECT_NEAR(study["stocks/β"], 0.9519, 0.001);
    study.expectVerdict(Reproduced, {"stocks/β"});
    EXPECT_NEAR(study["printed/R² deaths"], -0.20, 0.005);
    study.expectVerdict(Added, {"both/m_i"});
}

void expectDerivedValues(const Table& table) {
    std::map<QString, double> values;
    for (const Table::Row& row : table.rows)
        values[std::get<QString>(row.at(0))] = std::get<double>(row.at(1));
    EXPECT_NEAR(values["N"], 66'190'000, 1e-3);
    EXPECT_NEAR(values["Lambda"], 1522.37, 1e-6);
    EXPECT_NEAR(values["m_a"], 0.000055, 1e-12);
    EXPECT_NEAR(values["m_icu"], 0.000165, 1e-12);
}

TEST(Study, PolicyControl) {
    const Recomputed study("policy-control");
    const JsonFields expected = referenceValues("policy-control");
    EXPECT_NEAR(study["printed/R₀"], 1.228, 5e-4);
    study.expectVerdict(Reproduced, {"printed/R₀"});
    EXPECT_NEAR(study["printed/R²"], expected.object("at_printed_parameters").number("r2").value(), 1e-5);
    EXPECT_NEAR(study["printed/R²"], 0.32, 0.005);
    EXPECT_LE(study["cases/SSE"], expected.object("best_found").number("sse").value() * (1 + 1e-6));
    EXPECT_NEAR(study["cases/R²"], 0.96, 0.005);
    EXPECT_THAT(study["forecast/peak"],
                isCloseTo(expected.object("uncontrolled_icu_peak").number("patients").value(), 1e-4));
    EXPECT_EQ(study["least/earliest"], 37);
    EXPECT_NEAR(study["least/Σu²"], 2.021, 5e-4);
    expectPlansHold(study);
    expectFiguresHoldTheirPlans(study);
    expectBothReadings(study);
    expectDerivedValues(study.exhibit("table-1").tables.at(0));
    EXPECT_NEAR(study.openingR2(0), study["both/R² cases"], 2e-3);
    EXPECT_NEAR(study.openingR2(1), study["both/R² deaths"], 2e-3);

    study.expectComplete({{"figure-1", 0},
                          {"table-1", 0},
                          {"figure-2", 6},
                          {"figure-3", 4},
                          {"figure-4", 9},
                          {"figure-5", 5},
                          {"figure-6", 9},
                          {"figure-7", 5},
                          {"figure-8", 9},
                          {"figure-9", 6},
                          {"equations-11-13", 0}});
    EXPECT_EQ(study.exhibit("equations-11-13").tables.size(), 6);
    EXPECT_THAT(study.prose(2), testing::HasSubstr("highest weekly value is 12,205"));
    for (const char* figure : {"figure-4", "figure-6", "figure-8"})
        EXPECT_TRUE(study.exhibit(figure).caption.contains("The paper's (a)")) << figure;
    EXPECT_EQ(study.exhibit("figure-6").panels.at(6).project.scenarioOutput, "Su");
    EXPECT_EQ(study.exhibit("figure-6").panels.at(8).project.scenarioOutput, "R");
    study.expectParagraphs(4, 4);
    study.expectSound();
}

TEST(Study, AReasonIsGivenOnlyWhereTheNumbersBearItOut) {
    StudyResult result;
    const Section rows(result, "rows");
    const auto reason = [] { return QString("The units differ."); };
    for (const auto& [computed, borneOut] : {std::pair(2.0, true), {2.0, false}, {1.0, true}}) {
        rows.compare("x", {}, 1, computed, 0.1);
        rows.explain(borneOut, reason);
    }
    QStringList reasons;
    for (const Table::Row& row : articleOf(result).comparison.rows)
        reasons << std::get<QString>(row.back());
    EXPECT_THAT(reasons, testing::ElementsAre("The units differ.", "The cause is not known.",
                                              "The gap is within the tolerance of 0.1."));
}

TEST(Study, TheModelInPeopleIsTheLibrarysInShares) {
    const Trajectory shares = solved(libraryModel("vaccine-doses"), 272);
    const Trajectory people = solved(compiled(must(printedProject("vaccine-doses")).modelText), 272);
    for (std::size_t column = 0; column < 8; ++column) {
        std::vector<double> scaled = shares.values.column(column);
        for (double& value : scaled)
            value *= 66e6;
        EXPECT_TRUE(followsCurve(people.values.column(column), scaled, 1e-6)) << column;
    }
}

TEST(Study, OnlyAStudyOpensOnOtherValuesThanTheLibrarys) {
    EXPECT_EQ(must(openingProject("sir")), must(libraryProject("sir")));
    EXPECT_EQ(must(printedProject("logistic")), must(libraryProject("logistic")));
    EXPECT_EQ(Workpiece("logistic", {}).valueOf("k"), 0.03);
    EXPECT_EQ(codeOf(openingProject("logistik")), "unknown-model");
    for (const std::string& name : studyNames())
        EXPECT_EQ(must(openingProject(name)).view.at("workspace"), "studyPage") << name;
}

TEST(Study, ItReportsProgressAndCanBeStopped) {
    std::stop_source stop;
    const Execution execution{stop.get_token(), [&](double /*share*/) { stop.request_stop(); }};
    EXPECT_EQ(codeOf(runStudy("logistic", execution)), "cancelled");
}

} // namespace
} // namespace episiam::test
