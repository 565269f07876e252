#include "core/report/analysis_output.h"
#include "core/study/detail/composer.h"
#include "core/tasks/analysing.h"
#include "core/tasks/curves.h"
#include "core/tasks/record.h"
#include "core/tasks/sensitivity.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

using namespace detail;

constexpr double dosePopulation = 66e6;

struct Dose {
    double tau;
    double efficacy;
    double vaccinated;
    double beta;
    double lambda;
    double r0;

    [[nodiscard]] Settings vaccine() const {
        return {{"tau", tau}, {"m", efficacy}, {"s", vaccinated / dosePopulation}};
    }
    [[nodiscard]] Settings fitted() const { return {{"beta", beta}, {"lambda", lambda}}; }
};

constexpr std::array<Dose, 3> printedDoses{{{272 / 5588615.0, 0.60, 51416846, 1.823, 2.872, 1.487},
                                            {272 / 7156006.0, 0.64, 46330080, 1.885, 2.786, 1.478},
                                            {272 / 24667292.0, 0.87, 7466139, 1.839, 1.544, 1.036}}};

/// A row of the paper's Tables 8 and 9: the PRCCs of R0, and then of I, H1, C and H2.
struct PrintedPrccs {
    const char* name;
    std::array<double, 5> values;
};

constexpr std::array<PrintedPrccs, 14> printedPrccs{
    {{"mu", {-0.578, -0.41424, -0.12297, 0.09888, 0.17965}},
     {"beta", {0.097, 0.62324, 0.013972, 0.31953, 0.24319}},
     {"tau", {0.697, -0.35394, 0.039401, -0.0689, -0.07827}},
     {"m", {0.829, 0.1955, 0.525501, -0.04724, -0.06271}},
     {"sigma", {-0.087, 0.10097, -0.093099, 0.14871, 0.16203}},
     {"eta", {0.037, 0.05438, 0.18923, 0.01225, 0.09829}},
     {"gamma", {0.153, -0.13717, 0.092663, -0.01302, 0.01711}},
     {"delta", {-0.047, 0.01373, 0.120184, 0.25436, -0.00209}},
     {"lambda", {-0.007, 0.10413, -0.046941, 0.24873, 0.22272}},
     {"omega", {0.104, 0.36603, -0.183334, -0.28501, -0.22315}},
     {"pi", {-0.118, 0.11603, -0.012812, 0.14139, 0.13556}},
     {"rho", {0.084, -0.1459, 0.041762, 0.11817, 0.12814}},
     {"alpha", {0.027, 0.15643, 0.005262, -0.16815, -0.12327}},
     {"s", {0.115, 0.59765, 0.582155, 0.14361, 0.14522}}}};
constexpr std::array infectedClasses{"I", "H1", "C", "H2"};

/// One dose as we recompute it.
struct DoseRun {
    double r0 = 0;    ///< With the third dose's β and λ.
    double ownR0 = 0; ///< With its own printed ones.
    double beta = 0;  ///< These four are of our fit.
    double lambda = 0;
    double fittedR0 = 0;
    double fittedAtStart = 0;
};

Words doseTitle(std::size_t index) { return words(Tr::later("Dose %1"), static_cast<double>(index + 1)); }

/// `work` is at the dose's printed values, and ends at ours.
void refitDose(const Section& rows, const Dose& dose, Workpiece& work) {
    const double printedRmsd = work.goodness().rmsd / dosePopulation;
    rows.add("RMSD", {}, printedRmsd, Tr::later("At the printed values."));
    const double rmsd = work.fit().goodness.rmsd / dosePopulation;
    const Phrase ourData = Tr::later(
        "Ours fits our data better. The paper's copy of the data, or the point at which its search stopped, may differ.");
    rows.compare("β", {}, dose.beta, work.valueOf("beta"), 0.001);
    rows.explain(rmsd < printedRmsd, ourData);
    rows.compare("λ", {}, dose.lambda, work.valueOf("lambda"), 0.001);
    rows.explain(rmsd < printedRmsd, ourData);
    rows.add("best RMSD", Tr::later("best RMSD"), rmsd);
}

DoseRun runDose(Composer& study, std::size_t index, Workpiece& work) {
    constexpr double sameR0 = 0.005;
    const Dose& dose = printedDoses.at(index);
    const Section rows = study.section("dose_" + std::to_string(index + 1), doseTitle(index));
    DoseRun run{.r0 = work.set(dose.vaccine()).r0()};
    run.ownR0 = work.set(dose.fitted()).r0();
    rows.compare("R₀", {}, dose.r0, run.r0, sameR0, Tr::later("With the third dose's β and λ."));
    rows.compare("own R₀", Tr::later("R₀ with its own β and λ"), dose.r0, run.ownR0, sameR0);
    rows.explain(std::abs(run.r0 - dose.r0) <= sameR0,
                 Tr::later("The printed R₀ of every dose uses the third dose's β and λ."));
    // The third dose's fit is the paper's main one.
    refitDose(index + 1 == printedDoses.size() ? study.section("cases", Tr::later("Fit to cases")) : rows,
              dose, work);
    run.beta = work.valueOf("beta");
    run.lambda = work.valueOf("lambda");
    run.fittedR0 = work.r0();
    run.fittedAtStart = work.rAtStart();
    return run;
}

/// A row for each dose.
Table doseTable(QStringList headings, const std::function<Table::Row(const Dose&, const DoseRun&)>& cells,
                const std::vector<DoseRun>& runs) {
    headings.prepend("");
    Table table{std::move(headings), {}, {}};
    for (std::size_t k = 0; k < runs.size(); ++k) {
        Table::Row& row = table.rows.emplace_back(cells(printedDoses.at(k), runs[k]));
        row.emplace(row.begin(), doseTitle(k)());
    }
    return table;
}

Table startTable(const Workpiece& work) {
    Table table{{Tr::tr("Compartment"), Tr::tr("Value"), Tr::tr("Meaning")}, {}, {}, true};
    for (const Compartment& item : work.model.model().compartments)
        table.rows.push_back({qs(item.name), work.valueOf(item.name.c_str()), displayName(item)});
    return table;
}

void showDoseFit(Composer& study, const Workpiece& printed, const Workpiece& fitted) {
    study.omit(Draft::Kind::Table, "1", Tr::later("It names the compartments, which Table 3 does here."));
    study.omit(Draft::Kind::Table, "2", Tr::later("It names the parameters, which Table 4 does here."));
    study.showTable("3", Tr::later("The start on 3 January 2022, in people."), printed.project,
                    [printed] { return startTable(printed); });
    study.showTable("4", Tr::later("The printed values. The ranges are those of our sliders."),
                    printed.project, [printed] { return parameterTable(printed.model, printed.values()); });
    study.show(
        {.number = "2",
         .caption = words(
             Tr::later(
                 "Daily cases: (A) at the printed values, where R² is %1; (B) fitted again, where it is %2."),
             roughly(printed.goodness().r2), roughly(fitted.goodness().r2)),
         .panels = {curvesPanel(printed, {"cases"}, Tr::later("Printed values")),
                    curvesPanel(fitted, {"cases"}, Tr::later("Fitted again"))}});
    study.showTable("5", Tr::later("The fitted rates, per day."), fitted.project, [printed, fitted] {
        Table table{{Tr::tr("Name"), Tr::tr("Published"), Tr::tr("Computed")}, {}, {}, true};
        for (const char* name : {"beta", "lambda"})
            table.rows.push_back({QString(name), printed.valueOf(name), fitted.valueOf(name)});
        return table;
    });
    Draft classes{
        .number = "3",
        .caption = Tr::later("Every class over the 272 days of the data, in people, at the printed values.")};
    for (const Compartment& item : printed.model.model().compartments)
        classes.panels.push_back(curvesPanel(printed, {item.name}));
    study.show(std::move(classes));
}

void showDoseR0(Composer& study, const Workpiece& printed, const std::vector<DoseRun>& runs) {
    study.showTable("6", Tr::later("What differs between the doses."), printed.project, [runs] {
        return doseTable(
            {"τ", "m", "s"},
            [](const Dose& dose, const DoseRun&) {
                return Table::Row{dose.tau, dose.efficacy, dose.vaccinated / dosePopulation};
            },
            runs);
    });
    study.showTable(
        "7", Tr::later("R₀ for each dose."), openingOn(printed.project, "analysisPage", "r0"), [runs] {
            return doseTable(
                {Tr::tr("Published"), Tr::tr("With the third dose's β and λ"), Tr::tr("With its own")},
                [](const Dose& dose, const DoseRun& run) {
                    return Table::Row{dose.r0, run.r0, run.ownR0};
                },
                runs);
        });
    study.claim(
        Reproduces, study.reproduces("/R₀") && !study.reproduces("/own R₀"),
        words(
            Tr::later(
                "Its three values of R₀ reproduce when each uses the third dose's β and λ. With each dose's own, from Table 10, they are %1, %2 and %3, so the order of the doses depends on that choice."),
            roughly(runs[0].ownR0), roughly(runs[1].ownR0), roughly(runs[2].ownR0)));
}

void showDoseFits(Composer& study, const std::vector<Workpiece>& fitted, const std::vector<DoseRun>& runs) {
    double furthest = 0;
    Draft fits{
        .kind = Draft::Kind::Table,
        .number = "10",
        .caption = Tr::later(
            "Each dose fitted on its own, from the start of Table 3. That start is not the disease-free equilibrium, so R there may pass 1 where R₀ does not. Both are at our fitted β and λ, where Table 7 has the printed ones.")};
    for (std::size_t k = 0; k < runs.size(); ++k) {
        const Dose& dose = printedDoses.at(k);
        furthest = std::max(
            {furthest, std::abs(runs[k].beta / dose.beta - 1), std::abs(runs[k].lambda / dose.lambda - 1)});
        if (k + 1 < runs.size())
            fits.panels.push_back(curvesPanel(fitted[k], {"cases"}, doseTitle(k)));
    }
    fits.details = [runs] {
        const QStringList headings{"β: " + Tr::tr("Published"),
                                   "β: " + Tr::tr("Computed"),
                                   "λ: " + Tr::tr("Published"),
                                   "λ: " + Tr::tr("Computed"),
                                   "R₀",
                                   Tr::tr("R at the start")};
        const auto cells = [](const Dose& dose, const DoseRun& run) {
            return Table::Row{dose.beta, run.beta, dose.lambda, run.lambda, run.fittedR0, run.fittedAtStart};
        };
        return Findings{.tables = {doseTable(headings, cells, runs)}};
    };
    study.show(std::move(fits));
    study.say(
        Reproduces,
        words(
            Tr::later(
                "Fitted again on our copy of the data, β and λ of all three doses come within %1 of the printed values."),
            percent(std::ceil(100 * furthest) / 100)));
}

/// The formulas of the quadratic, as the model's text has them.
std::vector<Equation> quadraticOf(const Model& model) {
    std::vector<Equation> formulas;
    for (const std::vector<Definition>* list : {&model.lets, &model.observables})
        for (const Definition& item : *list)
            if (item.name == "k" || item.name == "K" || item.name.starts_with("a_") || item.name == "I_root")
                formulas.push_back({item.name, false, item.formula});
    return formulas;
}

void showProofs(Composer& study, Workpiece work, const tasks::AnalysisResult& analysed) {
    constexpr double solverError = 1e-6;
    const Project plain = work.project;
    work.rewrite(work.project.modelText + '\n' + modelResource("vaccine-doses-proofs.part"));
    const auto highest = [&](const char* output) {
        return required(tasks::peakOf(work.subject(), output, work.execution)).value;
    };
    const double living = highest("living") / dosePopulation;
    const double everybody = highest("everybody") / dosePopulation;
    const Section region = study.section("region", Tr::later("Invariant region"));
    region.add("living", Tr::later("highest share living"), living);
    region.compare("everybody", Tr::later("highest share, with the dead"), 1, everybody, solverError);
    const bool boundsLiving = living <= 1 + solverError;
    region.explain(boundsLiving,
                   Tr::later("The paper's bound includes the dead, D. It holds only for the living."));
    study.show(
        {.kind = Draft::Kind::Section,
         .number = "2.3",
         .caption = words(
             Tr::later(
                 "The invariant region, in which the paper's total, which includes the dead, is at most the first population. Births are μN, and the living die at a rate of at least μ, so it holds only for the living. Their highest share is %1; with the dead it is %2."),
             living, verbatim(displayNumber(everybody, 5))),
         .panels = {adjusted(curvesPanel(work, {"living", "everybody"}, Tr::later("Invariant region")),
                             [](Figure& figure) {
                                 figure.y.range = Range{0.95 * dosePopulation, 1.01 * dosePopulation};
                             })}});

    const TimeCourse course = work.course();
    const auto constant = [&](const char* output) {
        return course.outputs[required(work.model.outputNamed(output))].values.front();
    };
    const Equilibrium endemic = analysed.analysis.equilibria.found.back();
    const Section rows = study.section("endemic", Tr::later("Endemic"));
    for (const char* name : {"S", "Sv", "I"})
        rows.add(name, {}, endemic.state[required(work.model.outputNamed(name))] / dosePopulation,
                 Tr::later("As a share, at the printed values."));
    const double infected = endemic.state[required(work.model.outputNamed("I"))];
    const double root = constant("I_root");
    rows.add("root", Tr::later("people in I, by the paper's quadratic"), root);
    rows.add("quadratic", Tr::later("people in I, by a numerical search"), infected);
    study.show(
        {.kind = Draft::Kind::Section,
         .number = "2.4",
         .caption = words(
             Tr::later(
                 "The endemic share of I is the positive root of a₂I² + a₁I + a₀, whose coefficients the paper calls A, B and C. They are %1, %2 and %3, which gives %4 people. A numerical search of the full model gives %5."),
             constant("a_2"), constant("a_1"), constant("a_0"), root, infected),
         .details = [formulas = quadraticOf(work.model.model())] { return Findings{.formulas = formulas}; },
         .project = openingOn(work.project, "analysisPage", "equilibria")});

    const bool freeIsStable = analysed.analysis.equilibria.found.front().stability.holds();
    const auto stability = [](const Equilibrium& point) -> Words {
        return [kind = point.stability.kind] { return displayName(kind); };
    };
    study.show(
        {.kind = Draft::Kind::Section,
         .number = "2.6",
         .caption = words(
             Tr::later(
                 "Both equilibria in people, with their eigenvalues and Routh–Hurwitz determinants Δ. Disease-free: %1. Endemic: %2."),
             stability(analysed.analysis.equilibria.found.front()), stability(endemic)),
         .details = [analysed] { return analysed.equilibria(); },
         .project = openingOn(plain, "analysisPage", "equilibria")});
    study.claim(
        Reproduces,
        std::abs(infected - root) <= solverError * root && !freeIsStable && endemic.stability.holds(),
        Tr::later(
            "Its equilibria reproduce at the printed values: the quadratic for the endemic state, and the stability of that state where R₀ is above 1."));
    study.claim(
        Reproduces, boundsLiving && !study.reproduces("region/everybody"),
        words(
            Tr::later(
                "Its bound of 1 on the total share includes the dead, and holds only for the living. Nobody leaves D, so with the dead the share reaches %1 within the days of the data."),
            verbatim(displayNumber(everybody, 5))));
}

struct PrccRun {
    std::vector<double> values; ///< In the order of printedPrccs.
    PanelSource panel;
};

/// Of R0, or of a compartment at the equilibrium.
PrccRun prccOf(const Workpiece& work, const std::string& output) {
    // Each draw of an equilibrium is a search from many starts, so there are fewer of those.
    constexpr std::size_t drawsOfR0 = 2000;
    constexpr std::size_t drawsOfEquilibrium = 300;
    tasks::Subject subject = work.subject();
    SamplingSettings& sampling = subject.project.sampling;
    sampling = {.topic = SamplingSettings::Topic::Prcc,
                .spreadPercent = 25,
                .samples = output.empty() ? drawsOfR0 : drawsOfEquilibrium,
                .response = output.empty() ? Response::Kind::R0 : Response::Kind::Equilibrium,
                .output = output};
    for (const PrintedPrccs& row : printedPrccs)
        sampling.varied.emplace_back(row.name);
    const auto found = std::make_shared<const tasks::SensitivityResult>(
        required(tasks::runSensitivity(subject, work.execution)));
    // That workspace waits for its button, so the project carries its answer.
    tasks::keepIn(subject.project, tasks::Record::of(tasks::topicOf(sampling.topic), subject, found));
    PrccRun run;
    for (const SensitivityIndex& index : std::get<RankSensitivity>(found->indices).indices[0])
        run.values.push_back(index.value);
    run.panel = taskPanel(
        openingOn(subject.project, "uncertaintyPage"), [found] { return found->findings().figures[0]; },
        [found] { return found->findings().figures[0].title; });
    return run;
}

constexpr double samePrcc = 0.05;

/// Where R0 only rises or only falls with a parameter, its PRCC has the elasticity's sign whatever the
/// ranges.
void explainPrccOfR0(const Section& rows, double printed, double elasticity) {
    if (elasticity == 0)
        rows.explain(true,
                     Tr::later("It is not in the formula of R₀, so any PRCC is the noise of the sample."));
    else if (printed * elasticity < 0)
        rows.explain(true, words(Tr::later("The printed sign is opposite to that of the elasticity, %1."),
                                 roughly(elasticity)));
    else
        rows.explain(
            true,
            words(
                Tr::later(
                    "The elasticity is %1. The paper's ranges, which it does not give, may differ from our ±25%."),
                roughly(elasticity)));
}

void showSensitivityOfR0(Composer& study, const Workpiece& work, const tasks::AnalysisResult& analysed) {
    if (!analysed.analysis.invasion)
        throw RecipeStopped(analysed.analysis.notes.at(0));
    const PrccRun run = prccOf(work, "");
    const Section local = study.section("elasticity", Tr::later("Elasticity of R₀"));
    const Section rows = study.section("prcc", verbatim("PRCC, R₀"));
    std::vector<Table::Row> cells;
    double opposed = 0;
    for (std::size_t j = 0; j < printedPrccs.size(); ++j) {
        const auto& [name, printed] = printedPrccs.at(j);
        const double elasticity =
            analysed.analysis.invasion
                ->elasticities[indexOf(work.model.model().parameters, name).value_or(0)];
        rows.compare(name, {}, printed[0], run.values[j], samePrcc);
        explainPrccOfR0(rows, printed[0], elasticity);
        opposed += printed[0] * elasticity < 0 ? 1 : 0;
        cells.push_back({QString(name), printed[0], run.values[j], elasticity});
    }
    for (const Table::Row& row : cells)
        if (const double elasticity = std::get<double>(row.back()); elasticity != 0)
            local.add(qUtf8Printable(std::get<QString>(row[0])), {}, elasticity,
                      Tr::later("At the printed values."));
    study.showTable(
        "8",
        Tr::later(
            "The sensitivity of R₀. Our PRCCs are from 2,000 draws within ±25% of each value; the paper does not give its ranges."),
        run.panel().project, [cells] {
            return Table{
                {Tr::tr("Name"), Tr::tr("Published"), "PRCC", Tr::tr("Elasticity of R₀")}, cells, {}, true};
        });
    study.show({.number = "4", .caption = Tr::later("Our PRCCs of R₀."), .panels = {run.panel}});
    study.claim(
        Reproduces, !study.reproduces("prcc/beta") && opposed > 0,
        words(
            Tr::later(
                "Its PRCCs do not reproduce. R₀ is proportional to β, whose PRCC we find to be %1, against the printed 0.097; and for %2 parameters the printed sign is opposite to the one that the formula of R₀ gives."),
            roughly(study.computed("prcc/beta")), opposed));
}

void showSensitivityOfClasses(Composer& study, const Workpiece& work) {
    Draft bars{.number = "5", .caption = Tr::later("Our PRCCs of each infected class at the equilibrium.")};
    std::vector<Table::Row> cells;
    cells.reserve(printedPrccs.size());
    for (const PrintedPrccs& row : printedPrccs)
        cells.push_back({QString(row.name)});
    for (std::size_t k = 0; k < infectedClasses.size(); ++k) {
        study.reached(0.2 + 0.18 * static_cast<double>(k));
        const std::string output = infectedClasses.at(k);
        const PrccRun run = prccOf(work, output);
        const Section rows = study.section("prcc_" + output, verbatim("PRCC, " + qs(output)));
        for (std::size_t j = 0; j < printedPrccs.size(); ++j) {
            const double printed = printedPrccs.at(j).values.at(k + 1);
            rows.compare(printedPrccs.at(j).name, {}, printed, run.values[j], samePrcc);
            constexpr double samplingNoise = 0.12;
            rows.explain(
                true,
                std::abs(run.values[j]) < samplingNoise
                    ? Tr::later(
                          "Ours is within sampling noise of zero, so the class may not depend on this parameter at all.")
                    : Tr::later("The paper's ranges may differ from ours."));
            cells[j].emplace_back(printed);
            cells[j].emplace_back(std::round(1000 * run.values[j]) / 1000);
        }
        bars.panels.push_back(run.panel);
    }
    study.showTable(
        "9",
        Tr::later(
            "PRCCs at the stable equilibrium, as printed and as ours, from 300 draws within ±25%. Where R₀ is below 1 that equilibrium has nobody infected. One of ours within about ±0.12 of zero may be noise."),
        bars.panels[0]().project, [cells] {
            Table table{{Tr::tr("Name")}, cells, {}, true};
            for (const char* output : infectedClasses)
                table.headings << QString(output) << Tr::tr("Ours");
            return table;
        });
    study.show(std::move(bars));
}

double totalOver(const Workpiece& work, std::size_t match, bool reported) {
    const Comparison comparison = work.comparison();
    const std::vector<double> predicted = work.predicted();
    double total = 0;
    for (std::size_t i = 0; i < predicted.size(); ++i)
        if (const Comparison::Point& point = comparison.points()[i]; point.match == match)
            total += reported ? point.sample.value : predicted[i];
    return total;
}

void repairDoses(Composer& study, Workpiece printed) {
    printed.project.matches.push_back({"deaths", "thailand", "new_deaths"});
    const double implied = totalOver(printed, 1, false);
    const double reported = totalOver(printed, 1, true);
    const Section rows = study.section("cases", Tr::later("Fit to cases"));
    rows.add("deaths", Tr::later("deaths in the model"), implied, Tr::later("At the printed values."));
    rows.explain(implied > totalOver(printed, 0, false) / 2,
                 Tr::later("λ = 1.544 a day means that most cases die."));
    rows.add("reported", Tr::later("deaths reported"), reported);

    Workpiece work("vaccine-doses-repaired", printed.execution);
    Settings flat{{"lambda", 0.001}, {"pi", 0.001}, {"rho", 0.01}};
    for (const std::string& name : work.project.fit.free)
        flat.emplace(name, 0.27);
    work.set(flat).fit();
    const Section repaired = study.section("repaired", Tr::later("Repaired"));
    const Phrase how =
        Tr::later("Cases and deaths together, each scaled by its size, with six changes of β.");
    repaired.add("R² cases", Tr::later("R² of cases"), work.goodness(0).r2, how);
    repaired.add("R² deaths", Tr::later("R² of deaths"), work.goodness(1).r2, how);
    repaired.add("λ", {}, work.valueOf("lambda"), how);
    repaired.add("π", {}, work.valueOf("pi"), how);
    repaired.add("deaths", Tr::later("deaths in the model"), totalOver(work, 1, false), how);
    study.say(
        Improvement,
        words(
            Tr::later(
                "The paper fits its death rate λ to cases alone. At the printed value the model has %1 deaths, where %2 were reported. We fit cases and deaths together, and let β change six times. That gives %3 deaths, with R² of %4 for cases and %5 for deaths."),
            roughly(implied), reported, totalOver(work, 1, false), roughly(work.goodness(0).r2),
            roughly(work.goodness(1).r2)));
    study.claim(
        Improvement, work.valueOf("lambda") == 0 && work.valueOf("pi") == 0,
        Tr::later(
            "That fit puts λ and π at zero, their lower bound, so all its deaths are in intensive care. This does not show that no others died."));
    study.show({.kind = Draft::Kind::Addition,
                .number = "1",
                .caption = how,
                .panels = {curvesPanel(work, {"cases"}), curvesPanel(work, {"deaths"})}});
}

} // namespace

StudyResult vaccineDosesStudy(const Execution& execution) {
    Composer study("vaccine-doses", Tr::later("One, two and three doses in the Omicron wave"),
                   Tr::later("The SSvIH1CH2RD model, Journal of Science Ladkrabang 33(1), 2024."), execution);
    study.say(
        Question,
        Tr::later(
            "How much does each dose of vaccine hold back the Omicron wave of 2022? The model follows mild cases through hospital and intensive care. The paper analyses its equilibria, and fits β and λ to 272 days of new cases. It counts in shares of 66 million; we show people."));
    study.say(
        Found,
        Tr::later(
            "The endemic state is stable when R₀ is above 1. One and two doses give nearly the same R₀, 1.487 and 1.478, and three bring it down to 1.036. R₀ is most sensitive to m, τ and μ."));
    const Workpiece printed("vaccine-doses-people", execution);
    study.showDiagram(Draft::Kind::Figure, "1", printed,
                      Tr::later("The model. Severe outcomes are scaled by k = (1 − m)s + (1 − s)."));
    const tasks::AnalysisResult analysed = required(tasks::runAnalysis(printed.subject(), printed.execution));
    showProofs(study, printed, analysed);

    std::vector<Workpiece> fitted(printedDoses.size(), printed);
    std::vector<DoseRun> runs;
    runs.reserve(fitted.size());
    for (std::size_t k = 0; k < fitted.size(); ++k)
        runs.push_back(runDose(study, k, fitted[k]));
    showDoseFit(study, printed, fitted.back());
    showDoseR0(study, printed, runs);
    study.reached(0.1);
    showSensitivityOfR0(study, printed, analysed);
    showSensitivityOfClasses(study, printed);
    showDoseFits(study, fitted, runs);
    repairDoses(study, printed);
    return study.finish();
}

} // namespace episiam
