#include "core/project/thailand.h"
#include "core/report/forecast_output.h"
#include "core/study/recipe.h"
#include "core/tasks/analysing.h"

#include <array>

namespace episiam {
namespace {

void compareEquilibria(StudyResult& result, const Workpiece& removal) {
    const Section rows(result, "removal", [] { return Tr::tr("Model 2"); });
    const std::vector<Equilibrium> found =
        required(tasks::runAnalysis(removal.subject(), removal.execution)).analysis.equilibria.found;
    for (const Equilibrium& point : found) {
        const bool stable = point.stability.holds();
        rows.compare(stable ? "N" : "T",
                     stable ? Tr::later("stable equilibrium N") : Tr::later("unstable equilibrium T"),
                     stable ? 3981 : 19, point.state[0], 0.5,
                     Tr::later("The paper does not print R. We take kNT, which gives its N and T."));
    }
    const double k = removal.valueOf("k");
    const double capacity = removal.valueOf("P");
    const Logistic curve = required(Logistic::create(k, capacity, removal.valueOf("R")));
    rows.compare("inflection", Tr::later("inflection point"), 2008, curve.inflection(), 0.5,
                 Tr::later("A constant removal does not move it: it is P/2 exactly."));
    rows.add("inflection time", Tr::later("time of the inflection"),
             curve.inflectionTime(removal.valueOf("x")),
             Tr::later("In days, at the printed k, which means growth of kP = 120 a day."));
    constexpr double cap = 3500;
    rows.compare(
        "removal for cap", Tr::later("removal for a cap of 3,500"),
        k / 4 * (capacity * capacity - std::pow(2 * cap / capacity - capacity, 2)),
        required(Logistic::removalForCap(k, capacity, cap)), 0.5,
        Tr::later("The printed formula does not give that cap. The removal that does is kM(P − M)."));
    rows.add("threshold for cap", Tr::later("threshold under that removal"),
             required(Logistic::create(k, capacity, result.rows.back().computed)).threshold);
}

void compareForecasts(StudyResult& result, const Workpiece& removal) {
    const Series totals = required(
        thailand().select("cases", Smoothing::None, {dayNumber("2020-08-07"), dayNumber("2020-08-24")}));
    const double origin = removal.model.model().start->day;
    const LogisticQuestion question{removal.valueOf("k"), removal.valueOf("P"), 0, 1, {}, totals, origin};
    const Logistic plain = required(Logistic::create(question.k, question.capacity, 0));
    const Logistic reduced = required(Logistic::create(question.k, question.capacity, removal.valueOf("R")));
    const auto compareTable = [&](const Section& rows, const std::vector<Prediction>& made,
                                  std::array<double, 5> printed, double tolerance) {
        const Phrase how = Tr::later("With x₀ and x_b the totals two days and one day before.");
        rows.compare("t = 209", {}, printed[0], made.front().value, tolerance, how);
        rows.compare("t = 224", {}, printed[1], made.back().value, tolerance, how);
        rows.compare("RMSPE", {}, printed[2], scoreOf(made).rmspe, 1e-3 * printed[2]);
        rows.compare("R²", {}, printed[3], scoreOf(made).r2, 0.005,
                     Tr::later("Ours is 1 − SSE/SST. The paper does not say how it computed its own."));
        rows.compare(
            "±", Tr::later("half-width of the 95% interval"), printed[4],
            made[0].quantiles.back() - made[0].value, 0.005 * printed[4],
            Tr::later(
                "Ours is Student's t times the root mean square error. The paper does not define its standard error."));
    };
    const Section first(result, "logistic", [] { return Tr::tr("Model 1"); });
    first.compare("inflection", Tr::later("inflection point"), 2000, plain.inflection(), 0.5);
    compareTable(first, plain.oneStepForecasts(totals, 2, origin), {3348.01, 3395.02, 0.001521, 0.99, 4.94},
                 0.01);
    compareTable({result, "removal_as_printed", [] { return Tr::tr("Model 2 as printed"); }},
                 reduced.oneStepForecasts(totals, 2, origin, true),
                 {3954.43, 3960.66, 0.172782, 0.97, 1253.5}, 0.4);
    Section(result, "removal_corrected", [] { return Tr::tr("Model 2 corrected"); })
        .compare(
            "RMSPE", {}, 0.172782, scoreOf(reduced.oneStepForecasts(totals, 2, origin)).rmspe, 2e-4,
            Tr::later(
                "Equations 13 and 14 multiply where the algebra divides. Corrected, model 2 is as good as model 1."));
    Section(result, "same_as_yesterday", [] { return Tr::tr("Same as the last value"); })
        .add("RMSPE", {}, scoreOf(lastValueForecasts(totals, 2)).rmspe,
             Tr::later("The paper's forecast is in effect yesterday's total."));
    result.figures.emplace_back([question] { return describeLogistic(question)->figures[0]; });
}

void fitGrowth(StudyResult& result, const Execution& execution) {
    Workpiece work("logistic", execution);
    work.during("2020-01-13", "2020-08-24").set({{"k", 3e-5}});
    work.project.matches = {{"x", "thailand", "cases"}};
    work.project.fit = {.free = {"k", "P", "x"}, .logarithmic = true};
    const Fit best = work.fit();
    const auto title = [] { return Tr::tr("Model 1 fitted to the first wave"); };
    const Section rows(result, "fitted", title);
    rows.compare(
        "k", {}, 0.03, best.estimates[0].value, 0.005,
        Tr::later(
            "The printed k would reach the ceiling within hours. The paper's forecasts do not use it."));
    rows.compare("P", {}, 4000, best.estimates[1].value, 0.5,
                 Tr::later("The paper assumes P. We fit it to the totals up to 24 August 2020."));
    rows.add("R²", {}, best.goodness.r2);
    result.figures.push_back(work.figure(title));
}

} // namespace

StudyResult logisticStudy(const Execution& execution) {
    StudyResult result{
        .remarks = {Tr::later(
            "The paper forecasts total cases one day ahead for 9 to 24 August 2020, by logistic growth without and with a constant removal.")}};
    const Workpiece removal("logistic-removal", execution);
    compareForecasts(result, removal);
    compareEquilibria(result, removal);
    fitGrowth(result, execution);
    return result;
}

} // namespace episiam
