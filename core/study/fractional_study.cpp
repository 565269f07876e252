#include "core/study/detail/composer.h"
#include "core/tasks/calibration.h"
#include "core/tasks/record.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

using namespace detail;

/// The errors of the active, recovered, dead and vaccinated, and then the root of the sum of their squares.
using Thetas = std::array<double, 5>;

/// The paper's data has every day from 28 February to 30 August 2021. Ours lacks doses on 27 of them, nearly
/// all in the first month, when the model and the data are both small; those days count as no error.
constexpr double paperDays = 184;
/// The best of its Table 2, and each column's highest. It heads the columns of D and V the other way round.
constexpr Thetas printedBest{2.50e4, 1.83e4, 139, 3.52e6, 3.52e6};
constexpr Thetas printedWorst{10.7e4, 2.53e4, 350, 4.73e6, 4.73e6};
/// The last column of its Table 4, for the orders from 0.5 to 1.
constexpr std::array printedSweep{4.07e6, 3.89e6, 3.54e6, 3.59e6, 3.87e6, 4.10e6,
                                  4.20e6, 3.43e6, 2.58e6, 3.37e6, 3.52e6};
constexpr std::array thetaNames{"θ I", "θ R", "θ D", "θ V", "θ"};

/// A fit is of the paper's quality if it is as near to its best run as all the runs that it kept are.
double sameQuality(std::size_t column) { return printedWorst.at(column) - printedBest.at(column); }
double orderAt(std::size_t step) { return static_cast<double>(10 + step) / 20; }
double endOf2021() { return dayNumber("2021-12-31") - dayNumber("2021-02-28"); }

/// From the root of each series' summed squares.
Thetas thetasOf(const std::vector<double>& errors) {
    Thetas thetas{};
    for (std::size_t k = 0; k < errors.size(); ++k)
        thetas.at(k) = errors[k] / std::sqrt(paperDays);
    thetas.back() = std::sqrt(dot(errors, errors) / paperDays);
    return thetas;
}

Thetas thetasOf(const Workpiece& work) {
    const Comparison comparison = work.comparison();
    const std::vector<double> predicted = work.predicted();
    std::vector<double> errors;
    errors.reserve(comparison.matches().size());
    for (std::size_t match = 0; match < comparison.matches().size(); ++match)
        errors.push_back(std::sqrt(comparison.goodness(predicted, match).sse));
    return thetasOf(errors);
}

Table::Row thetaRow(const Table::Cell& name, const Thetas& thetas) {
    Table::Row row{name};
    for (const double theta : thetas)
        row.emplace_back(roundToDigits(theta, 3));
    return row;
}

QStringList thetaHeadings(const QString& first) {
    return {first,
            Tr::tr("θ, active"),
            Tr::tr("θ, recovered"),
            Tr::tr("θ, dead"),
            Tr::tr("θ, vaccinated"),
            Tr::tr("θ, total")};
}

double valueAt(Workpiece work, const std::string& output, double time) {
    work.project.horizon = time;
    return work.course().outputs[required(work.model.outputNamed(output))].values.back();
}

/// A panel for each series that the project is compared with.
std::vector<PanelSource> seriesPanels(Workpiece work) {
    work.project.logScale = false;
    std::vector<PanelSource> panels;
    panels.reserve(work.project.matches.size());
    for (const DataMatch& match : work.project.matches)
        panels.push_back(curvesPanel(work, {match.output}));
    return panels;
}

/// What several parts of the study share.
struct FractionalModels {
    Workpiece printed;
    Workpiece refitted; ///< With Q + H as the active cases.
    Words tooFast;      ///< Why the printed values miss the data, or nothing if they are not too fast.
};

FractionalModels fractionalModels(Composer& study, const Execution& execution) {
    FractionalModels models{{"fractional", execution}, {"fractional-refitted", execution}, {}};
    models.refitted.project.layout.colors["active"] = paletteInk(2);
    constexpr double tenDays = 10;
    const double vaccinated = valueAt(models.printed, "V", tenDays);
    const double reported = models.printed.comparison().matches().back().data.samples.back().value;
    study.section("printed", Tr::later("Printed values"))
        .add("V", Tr::later("vaccinated after ten days"), vaccinated);
    if (vaccinated > reported / 2)
        models.tooFast =
            words(Tr::later("Under our assumptions, the printed values vaccinate %1 people in ten days."),
                  roughly(vaccinated));
    // The search takes thousands of runs along a flat valley, so it goes on from where it once ended.
    models.refitted.project.fit.mostEvaluations = 100;
    models.refitted.fit();
    models.refitted.project.fit.mostEvaluations = FitOptions().mostEvaluations;
    return models;
}

/// The largest error that a run within the band can have in the last series.
double widestErrorInBand(const Workpiece& work, double band) {
    const Comparison comparison = work.comparison();
    double squares = 0;
    for (const Sample& sample : comparison.matches().back().data.samples)
        squares += sample.value * sample.value;
    return band * std::sqrt(squares / paperDays);
}

void showBands(Composer& study, Workpiece drawn,
               const std::shared_ptr<const tasks::CalibrationResult>& calibration) {
    const auto& found = std::get<BackAnalysis>(calibration->runs);
    const auto course = std::make_shared<const TimeCourse>(drawn.set(calibration->best()).course());
    Draft bands{
        .number = "3",
        .caption = words(
            Tr::later(
                "The bands of ±15% around the data, with the best of 10,000 draws and the spread of the nearest. Runs inside the band of each series: %1, %2, %3 and %4. Inside all four: %5."),
            static_cast<double>(found.withinBand[0]), static_cast<double>(found.withinBand[1]),
            static_cast<double>(found.withinBand[2]), static_cast<double>(found.withinBand[3]),
            static_cast<double>(found.kept.size()))};
    for (const DataMatch& match : drawn.project.matches) {
        Project project = openingOn(drawn.project, "uncertaintyPage");
        project.shown = {match.output};
        project.logScale = false;
        // That workspace waits for its button, so the project carries its answer.
        tasks::keepIn(project, tasks::Record::of(tasks::topicOf(project.sampling.topic),
                                                 {project, drawn.model, drawn.values()}, calibration,
                                                 {calibration->best()}));
        const auto figure = [project, course, calibration] {
            Figure plot = timeCourseFigure(project, *course);
            calibration->draw(plot, project, *course);
            // The last curve is the band. Some of the nearest runs go many times as high.
            plot.y.range = Range{0, largestMagnitude(plot.curves.back().y)};
            return plot;
        };
        const std::size_t column = required(drawn.model.outputNamed(match.output));
        bands.panels.push_back(
            taskPanel(project, figure, [course, column] { return outputTitle(*course, column); }));
    }
    study.show(std::move(bands));
}

/// Returns the values of the best draw.
Settings showBackAnalysis(Composer& study, const FractionalModels& models) {
    Workpiece drawn = models.printed;
    drawn.project.sampling = SamplingSettings().about(SamplingSettings::Topic::BackAnalysis);
    const auto calibration = std::make_shared<const tasks::CalibrationResult>(
        required(tasks::runCalibration(drawn.subject(), drawn.execution)));
    const auto& found = std::get<BackAnalysis>(calibration->runs);
    const double widest = widestErrorInBand(drawn, calibration->options.band);
    const Words tooNarrow = words(
        Tr::later(
            "A band of ±15% allows the vaccinated an error of at most %1, which every run in the paper's Table 2 exceeds. Its filter may have been looser than we read it."),
        roughly(widest));
    const Section rows = study.section("back", Tr::later("Back analysis"));
    rows.add("band", Tr::later("largest θ of V within the band"), widest);
    // Twice the standard deviation of a count of 40.
    constexpr double chanceOfCount = 13;
    rows.compare("kept", Tr::later("runs kept"), 40, static_cast<double>(found.kept.size()), chanceOfCount);
    rows.explain(widest < printedBest[3], tooNarrow);
    const Thetas best = thetasOf(found.best().errors);
    rows.compare("θ", Tr::later("θ of the best draw"), printedBest.back(), best.back(), sameQuality(4));
    rows.explain(true, Tr::later("Other draws, or our assumptions, may account for it."));
    rows.compare("η", Tr::later("best order of that draw"), 0.9,
                 std::ranges::min(found.orderSweep, {}, &std::pair<double, double>::second).first, 0.01);
    rows.explain(true,
                 Tr::later("Ours is another draw than the paper's, and each may have its own best order."));
    study.claim(Reproduces, !study.reproduces("/kept") && widest < printedBest[3],
                words(Tr::later("Its 40 kept runs do not reproduce: we keep %1 of 10,000. %2"),
                      static_cast<double>(found.kept.size()), tooNarrow));

    study.omit(Draft::Kind::Figure, "2",
               Tr::later("It is a sketch of the sampling, with no result to recompute."));
    showBands(study, drawn, calibration);
    study.omit(Draft::Kind::Figure, "4",
               Tr::later("It is a sketch of the filter, with no result to recompute."));
    study.showTable(
        "2",
        Tr::later(
            "The root mean square error θ of each series. We read the paper's columns of the dead and the vaccinated as swapped, since deaths were in thousands and doses in millions."),
        openingOn(drawn.project, "uncertaintyPage"), [calibration, refitted = thetasOf(models.refitted)] {
            Table table{thetaHeadings(""),
                        {thetaRow(Tr::tr("The paper's best"), printedBest),
                         thetaRow(Tr::tr("The highest of its 40"), printedWorst),
                         thetaRow(Tr::tr("Our fit"), refitted)},
                        {}};
            for (int rank = 1; const ScoredRun& run : std::get<BackAnalysis>(calibration->runs).nearest)
                table.rows.push_back(thetaRow(Tr::tr("Our draw %1").arg(rank++), thetasOf(run.errors)));
            return table;
        });
    return calibration->best();
}

void compareQuality(Composer& study, const FractionalModels& models) {
    Workpiece least = models.printed;
    least.project.fit.mostEvaluations = 300;
    least.set({{"beta", 1}, {"alpha", 0.005}, {"gamma", 0.045}, {"delta", 0.45}, {"rho", 0.001}}).fit();
    const Thetas lowest = thetasOf(least);
    const Section rows = study.section("back", Tr::later("Back analysis"));
    rows.compare("best θ", Tr::later("least θ within the ranges"), printedBest.back(), lowest.back(),
                 sameQuality(4), Tr::later("The tolerance is the spread of the paper's own 40 runs."));
    rows.add("V share", Tr::later("share of θ² that is V"), std::pow(lowest[3] / lowest.back(), 2));
    rows.add(
        "reported days", Tr::later("θ of V over the days with a report"), least.goodness(3).rmsd,
        Tr::later("Our data has no doses on 27 of the 184 days. The other rows count those as no error."));

    const Thetas refitted = thetasOf(models.refitted);
    const Section each = study.section("refitted", Tr::later("Our fit"));
    for (std::size_t k = 0; k < refitted.size(); ++k) {
        each.compare(thetaNames.at(k), {}, printedBest.at(k), refitted.at(k), sameQuality(k),
                     Tr::later("The tolerance is the spread of the paper's own 40 runs."));
        each.explain(true, Tr::later("Other draws, or our assumptions, may account for it."));
    }
    const bool everySeries = std::ranges::all_of(
        thetaNames, [&](const char* name) { return study.reproduces(std::string("refitted/") + name); });
    study.claim(
        Reproduces, study.reproduces("/best θ") && everySeries,
        words(
            Tr::later(
                "The quality of its fit reproduces. The least total error θ within its ranges is %1, against the printed 3,520,000. With Q + H as the active cases, and each series weighted by its printed error, none of the four errors of one fit is further from the paper's best run than the worst of its 40 is."),
            roughly(lowest.back())));
}

void showBestValues(Composer& study, const FractionalModels& models, const Settings& bestDraw) {
    study.showTable("3", Tr::later("The best values: as printed, of our best draw, and of our fit."),
                    models.refitted.project, [models, bestDraw] {
                        Table table{
                            {Tr::tr("Name"), Tr::tr("Published"), Tr::tr("Our best draw"), Tr::tr("Our fit")},
                            {},
                            {},
                            true};
                        for (const std::string& name : models.printed.project.fit.free)
                            table.rows.push_back({qs(name), models.printed.valueOf(name.c_str()),
                                                  bestDraw.at(name), models.refitted.valueOf(name.c_str())});
                        return table;
                    });
    Draft fit{
        .number = "5",
        .caption = Tr::later(
            "The model against the data: (A) to (D) at our fit, with Q + H as the active cases; (E) all four series at the printed values of Table 3."),
        .panels = seriesPanels(models.refitted)};
    fit.panels.push_back(adjusted(
        curvesPanel(models.printed, {"I", "R", "D", "V"}, Tr::later("Printed values")), [](Figure& figure) {
            // The points have their curves' colours, and would double the legend.
            for (Figure::Curve& curve : figure.curves)
                if (curve.style != Figure::Curve::Style::Line)
                    curve.name.clear();
        }));
    study.show(std::move(fit));
}

void showOrders(Composer& study, const FractionalModels& models) {
    std::vector<Table::Row> cells;
    std::vector<Variant> variants;
    std::vector<double> atPrinted;
    std::vector<double> atFit;
    for (std::size_t step = 0; step < printedSweep.size(); ++step) {
        const Settings order{{"eta", orderAt(step)}};
        const Workpiece refitted = Workpiece(models.refitted).set(order);
        const Thetas thetas = thetasOf(refitted);
        atFit.push_back(thetas.back());
        atPrinted.push_back(thetasOf(Workpiece(models.printed).set(order)).back());
        cells.push_back(thetaRow(orderAt(step), thetas));
        cells.back().emplace_back(roundToDigits(atPrinted.back(), 3));
        cells.back().emplace_back(printedSweep.at(step));
        variants.push_back({verbatim("η = " + displayNumber(orderAt(step))), refitted.project.modelText});
    }
    const Section printed = study.section("printed", Tr::later("Printed values"));
    constexpr std::size_t paperBest = 8;
    for (const auto& [name, step] :
         {std::pair("θ, η = 1", printedSweep.size() - 1), {"θ, η = 0.9", paperBest}}) {
        printed.compare(name, {}, printedSweep.at(step), atPrinted[step], sameQuality(4));
        printed.explain(bool(models.tooFast), models.tooFast);
    }
    const double bestOrder =
        orderAt(static_cast<std::size_t>(std::ranges::min_element(atFit) - atFit.begin()));
    const Section rows = study.section("refitted", Tr::later("Our fit"));
    rows.compare("η", Tr::later("best order"), orderAt(paperBest), bestOrder, 0.01);
    rows.explain(bestOrder == 1, Tr::later("The other values were fitted at order 1, which favours it."));
    study.claim(
        Reproduces,
        !study.reproduces("printed/θ, η = 1") && models.tooFast && !study.reproduces("refitted/η"),
        words(
            Tr::later(
                "Its printed parameters do not reproduce. %1 Nor do we find its gain at order 0.9: with our fit, the best order is %2."),
            models.tooFast, bestOrder));

    study.showTable(
        "4",
        Tr::later(
            "θ at each order, with the other values held at our fit. The last two columns are the total at the values of Table 3, and as the paper gives it."),
        models.refitted.project, [cells] {
            return Table{
                thetaHeadings("η") + QStringList{Tr::tr("From Table 3"), Tr::tr("Published")}, cells, {}};
        });
    const Words last = variants.back().name;
    variants.pop_back();
    Workpiece present = models.refitted;
    present.project.logScale = true;
    Draft curves{.number = "6",
                 .caption = Tr::later(
                     "The curves at each order from 0.5 to 1, with the other values held at our fit."),
                 .columns = 1};
    for (const char* output : {"active", "R", "D"})
        curves.panels.push_back(adjusted(familyPanel(present, last, variants, output),
                                         [](Figure& figure) { figure.y.logarithmic = true; }));
    study.show(std::move(curves));
}

/// What the data has for a series on the last day of 2021.
double reportedAtYearEnd(const Project& project, std::size_t match) {
    const double day = dayNumber("2021-12-31");
    return required(project.seriesOf(project.matches[match], {day - 1, day})).samples.back().value;
}

void showProjection(Composer& study, const FractionalModels& models, const Workpiece& repaired) {
    constexpr std::array published{4300.0, 4.65e6, 36'000.0};
    const Workpiece fractional = Workpiece(models.printed).set({{"eta", 0.9}});
    const Section rows = study.section("projected", Tr::later("End of 2021"));
    std::vector<Table::Row> cells;
    Draft projection{
        .kind = Draft::Kind::Section,
        .number = "4",
        .caption = Tr::later(
            "The projection to the end of 2021, at our fit, beside what was later reported. The table has the last day, and also the printed values at order 0.9 and the repaired model below.")};
    Workpiece onward = models.refitted;
    onward.project.horizon = endOf2021();
    for (std::size_t k = 0; k < published.size(); ++k) {
        const std::string& name = fractional.project.matches[k].output;
        const std::string& ours = onward.project.matches[k].output;
        const double computed = valueAt(fractional, name, endOf2021());
        rows.compare(name.c_str(), {}, published.at(k), computed, 0.02 * published.at(k));
        rows.explain(bool(models.tooFast), models.tooFast);
        cells.push_back(
            {qs(name), published.at(k), std::round(computed), std::round(valueAt(onward, ours, endOf2021())),
             std::round(valueAt(repaired, name, endOf2021())), reportedAtYearEnd(fractional.project, k)});
        projection.panels.push_back(curvesPanel(onward, {ours}));
    }
    const double fittedDeaths = valueAt(onward, "D", endOf2021());
    const double reportedDeaths = reportedAtYearEnd(fractional.project, 2);
    rows.add("fitted D", Tr::later("deaths at our fit"), fittedDeaths);
    rows.add("repaired D", Tr::later("deaths in the repaired model"), valueAt(repaired, "D", endOf2021()));
    rows.add("reported D", Tr::later("deaths reported"), reportedDeaths);
    projection.details = [cells] {
        return Findings{.tables = {{{Tr::tr("Name"), Tr::tr("Published"), Tr::tr("From Table 3"),
                                     Tr::tr("Our fit"), Tr::tr("Repaired"), Tr::tr("Reported")},
                                    cells,
                                    {},
                                    true}}};
    };
    study.show(std::move(projection));
    study.claim(
        Reproduces,
        !study.reproduces("projected/D") && fittedDeaths > 2 * published[2] && published[2] > reportedDeaths,
        words(
            Tr::later(
                "Its projections do not reproduce. Our fit gives %1 deaths by the end of 2021, against the paper's 36,000. In the event %2 were reported, so the paper's figure was the nearer."),
            roughly(fittedDeaths), reportedDeaths));
}

Workpiece repairFractional(Composer& study, const Execution& execution) {
    Workpiece work("fractional-repaired", execution);
    Settings start{{"alpha", 0},      {"gamma", 0.05}, {"delta", 0.08}, {"lambda0", 0.3}, {"lambda1", 0.3},
                   {"kappa0", 0.003}, {"kappa1", 0},   {"zeta", 0.01},  {"psi", 0.001},   {"phi", 0.0015}};
    for (const std::string& name : work.project.fit.free)
        start.emplace(name, name.starts_with("beta") ? 0.25 : 2e-4);
    work.set(start).fit();
    const Section rows = study.section("repaired", Tr::later("Repaired"));
    const Phrase how =
        Tr::later("At η = 1, with each series scaled by its size, and three changes each of ρ and β.");
    constexpr std::array names{"R² I", "R² R", "R² D", "R² V"};
    double lowest = 1;
    for (std::size_t match = 0; match < names.size(); ++match) {
        const double r2 = work.goodness(match).r2;
        rows.add(names.at(match), {}, r2, how);
        lowest = std::min(lowest, r2);
    }
    const double theta = thetasOf(work).back();
    rows.add("θ", {}, theta, how);
    study.claim(
        Improvement, study.computed("back/V share") > 0.9,
        Tr::later(
            "Nearly all of the total θ is the error of the vaccinated: they are counted in millions, and a constant ρ cannot follow a roll-out that speeds up."));
    study.say(
        Improvement,
        words(
            Tr::later(
                "We scale each series by its size, and let ρ and β change three times each. At order 1, the lowest R² of the four series is then %1, and θ is %2. With 18 free values, this describes the curves, and does not measure each rate."),
            roughly(lowest), roughly(theta)));
    study.show({.kind = Draft::Kind::Addition, .number = "1", .caption = how, .panels = seriesPanels(work)});
    return work;
}

double populationOf(const Workpiece& work) {
    double people = 0;
    for (const Compartment& item : work.model.model().compartments)
        people += work.valueOf(item.name.c_str());
    return people;
}

void statePopulations(Composer& study, const FractionalModels& models, const Workpiece& repaired) {
    const double printed = populationOf(models.printed);
    const double refitted = populationOf(models.refitted);
    const Phrase assumed = Tr::later("Assumed, since the paper does not give it.");
    study.section("printed", Tr::later("Printed values")).add("N", {}, printed, assumed);
    study.section("refitted", Tr::later("Our fit")).add("N", {}, refitted, assumed);
    study.section("repaired", Tr::later("Repaired")).add("N", {}, populationOf(repaired), assumed);
    study.claim(
        Question, populationOf(repaired) == printed && refitted > printed,
        words(
            Tr::later(
                "Nor does it give the population N. The printed values, our draws, the least θ and the repaired model have N = %1, the registered population. “Our fit” is a second reading of the paper, with Q + H as the active cases, and has N = %2, the United Nations' estimate. That is %3 more, so the values that stand side by side below are not of quite the same model."),
            printed, refitted, percent(refitted / printed - 1)));
}

} // namespace

StudyResult fractionalStudy(const Execution& execution) {
    Composer study(
        "fractional", Tr::later("A fractional model, fitted by back analysis"),
        Tr::later(
            "Sioofy Khoojine, Mahsuli, Shadabfar, Hosseini and Kordestani (2022), “A proposed fractional dynamic system and Monte Carlo-based back analysis for simulating the spreading profile of COVID-19”."),
        execution);
    study.say(
        Question,
        Tr::later(
            "Does a fractional order help a model of nine classes to follow Thailand's active cases, recoveries, deaths and first doses, from 28 February to 30 August 2021? The paper draws 10,000 sets of values, keeps the runs that stay near the data, and then varies the order of the best."));
    study.say(
        Question,
        Tr::later(
            "It does not give λ(t), κ(t) or the initial state, so we assume them, as each model's text shows. Any difference below may come from those assumptions."));
    study.say(
        Found,
        Tr::later(
            "Forty runs were kept. The best had a total root mean square error θ of 3,520,000, which fell to 2,580,000 at order 0.9. It projected 4,300 active cases, 4.65 million recoveries and 36,000 deaths by the end of 2021."));
    const FractionalModels models = fractionalModels(study, execution);
    study.showDiagram(Draft::Kind::Figure, "1", models.printed,
                      Tr::later("The model. Every derivative is Caputo's, of the order η."));
    study.showTable("1", Tr::later("The ranges from which the values are drawn, with the printed best."),
                    models.printed.project,
                    [printed = models.printed] { return parameterTable(printed.model, printed.values()); });
    compareQuality(study, models);
    study.reached(0.2);
    const Settings bestDraw = showBackAnalysis(study, models);
    study.reached(0.4);
    showBestValues(study, models, bestDraw);
    showOrders(study, models);
    study.reached(0.8);
    const Workpiece repaired = repairFractional(study, execution);
    showProjection(study, models, repaired);
    statePopulations(study, models, repaired);
    return study.finish();
}

} // namespace episiam
