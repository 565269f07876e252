#include "core/model/printer.h"
#include "core/project/thailand.h"
#include "core/study/detail/composer.h"
#include "core/tasks/analysing.h"
#include "core/tasks/forecasting.h"

#include <QLocale>

#include <algorithm>
#include <array>
#include <cmath>

namespace episiam {
namespace {

using namespace detail;

/// One model's part of the paper's Table 1.
struct PrintedForecasts {
    std::array<double, 16> values;
    double tolerance;
    double halfWidth;
    double r2;
    double rmspe;
};

constexpr PrintedForecasts printedModel1{{3348.01, 3351.01, 3351.00, 3351.00, 3356.02, 3359.01, 3376.08,
                                          3376.00, 3377.00, 3378.00, 3381.01, 3382.00, 3389.03, 3390.00,
                                          3390.00, 3395.02},
                                         0.01,
                                         4.94,
                                         0.99,
                                         0.001521};
constexpr PrintedForecasts printedModel2{{3954.43, 3954.88, 3955.17, 3955.17, 3955.41, 3956.04, 3957.13,
                                          3958.67, 3958.71, 3958.84, 3959.06, 3959.36, 3959.75, 3960.37,
                                          3960.46, 3960.66},
                                         0.4,
                                         1253.5,
                                         0.97,
                                         0.172782};
constexpr std::size_t firstForecastDay = 209;

Series totalsBetween(double firstDay, double lastDay) {
    return required(thailand().select("cases", Smoothing::None, {firstDay, lastDay}));
}

/// The paper's R²: the forecasts' squares about the data's mean, over the data's own.
double explainedOverTotal(const std::vector<Prediction>& made) {
    double mean = 0;
    for (const Prediction& point : made)
        mean += point.sample.value / static_cast<double>(made.size());
    double explained = 0;
    double total = 0;
    for (const Prediction& point : made) {
        explained += std::pow(point.value - mean, 2);
        total += std::pow(point.sample.value - mean, 2);
    }
    return explained / total;
}

double squaredCorrelation(const std::vector<Prediction>& made) {
    const auto count = static_cast<double>(made.size());
    double meanForecast = 0;
    double meanReported = 0;
    for (const Prediction& point : made) {
        meanForecast += point.value / count;
        meanReported += point.sample.value / count;
    }
    std::vector<double> forecast;
    std::vector<double> reported;
    for (const Prediction& point : made) {
        forecast.push_back(point.value - meanForecast);
        reported.push_back(point.sample.value - meanReported);
    }
    return std::pow(dot(forecast, reported), 2) / (dot(forecast, forecast) * dot(reported, reported));
}

/// `made` are the table's 16 days, and `wholeWave` every day of Figure 1.
void compareForecasts(const Section& rows, const std::vector<Prediction>& made,
                      const std::vector<Prediction>& wholeWave, const PrintedForecasts& printed) {
    for (std::size_t k = 0; k < made.size(); ++k)
        rows.compare(("t = " + std::to_string(firstForecastDay + k)).c_str(), {}, printed.values.at(k),
                     made[k].value, printed.tolerance);
    rows.compare("RMSPE", {}, printed.rmspe, scoreOf(made).rmspe, 1e-3 * printed.rmspe);
    const double explained = explainedOverTotal(made);
    rows.compare("R²", {}, printed.r2, explained, 0.005,
                 Tr::later("By the paper's definition: explained over total variance."));
    rows.explain(
        explained > 1,
        Tr::later("On these 16 days that ratio passes 1. The printed value may be for a longer period."));
    // One unit of the last printed digit, which may have been cut and not rounded.
    constexpr double lastDigit = 0.01;
    rows.compare("correlation", Tr::later("R² as a squared correlation"), printed.r2,
                 squaredCorrelation(wholeWave), lastDigit,
                 Tr::later("From 6 February to 24 August 2020. This reading is our guess."));
    rows.add("usual R²", Tr::later("R² as 1 − SSE/SST"), scoreOf(made).r2);
    rows.compare(
        "±", Tr::later("half-width of the 95% interval"), printed.halfWidth,
        made[0].quantiles.back() - made[0].value, 0.005 * printed.halfWidth,
        Tr::later(
            "The published one is half the width of the printed intervals. Ours is Student's t times the root mean square error."));
    rows.explain(
        true,
        Tr::later("The paper does not say how it found its standard error, and may have used another."));
}

Table forecastTable(const QString& title, const std::vector<Prediction>& made,
                    const PrintedForecasts& printed) {
    // The paper gives hundredths, which a table's usual digits would hide.
    const auto exactly = [](double value) { return QLocale(QLocale::English).toString(value, 'f', 2); };
    const auto interval = [&](double low, double high) {
        return QString(exactly(low) + " – " + exactly(high));
    };
    Table table{{"t", Tr::tr("Reported"), Tr::tr("Published"), Tr::tr("Computed"), Tr::tr("Rebuilt interval"),
                 Tr::tr("Computed interval")},
                {},
                title};
    for (std::size_t k = 0; k < made.size(); ++k) {
        const double value = printed.values.at(k);
        table.rows.push_back({static_cast<double>(firstForecastDay + k), made[k].sample.value, exactly(value),
                              exactly(made[k].value),
                              interval(value - printed.halfWidth, value + printed.halfWidth),
                              interval(made[k].quantiles.front(), made[k].quantiles.back())});
    }
    return table;
}

/// The forecasts as a model of their own, which is handed each day's total.
Workpiece forecastingModel(const Execution& execution) {
    Workpiece work("logistic-fitted", execution);
    std::string text = modelResource("logistic-forecasts.part");
    const double firstDay = work.rewrite(text).project.timeline(work.model).toAxis(0);
    const double lastDay = dayNumber("2020-08-24");
    for (const Sample& total : totalsBetween(firstDay, lastDay - 1).samples)
        text += "at " + Date::containing(total.time + 1).iso() +
                ": x_0 = x_b, x_b = " + formatNumber(total.value) + '\n';
    work.project.matches = {{"model_1", "thailand", "cases"}};
    work.project.period = {firstDay, lastDay};
    work.project.fit = {};
    return work.rewrite(text);
}

/// The paper prints N and T as whole numbers. This seeks the tenths that its forecasts imply.
void explainRounding(Composer& study, const Logistic& rounded, const Series& totals, double origin) {
    constexpr int mostTenths = 5;
    const auto largestGap = [&](const Logistic& curve) {
        const std::vector<Prediction> made = curve.oneStepForecasts(totals, 2, origin, true);
        double gap = 0;
        for (std::size_t k = 0; k < made.size(); ++k)
            gap = std::max(gap, std::abs(made[k].value - printedModel2.values.at(k)));
        return gap;
    };
    std::vector<Logistic> candidates;
    for (int tenths = -mostTenths; tenths <= mostTenths; ++tenths)
        candidates.push_back(
            {rounded.growth, rounded.ceiling - tenths / 10.0, rounded.threshold + tenths / 10.0});
    const Logistic nearest = std::ranges::min(candidates, {}, largestGap);
    const double gap = largestGap(nearest);
    const Section rows = study.section("unrounded", Tr::later("Model 2 as printed"));
    const Phrase how =
        Tr::later("Of the values that round to the printed N and T, we take those nearest to its forecasts.");
    rows.add("threshold", Tr::later("T before rounding"), nearest.threshold, how);
    rows.add("gap", Tr::later("largest gap in the forecasts at that T"), gap, how);
    study.claim(
        Reproduces, gap <= printedModel1.tolerance && largestGap(rounded) > printedModel1.tolerance,
        words(
            Tr::later(
                "Our forecasts of model 2 are up to %1 from the printed ones, probably because N and T are printed as whole numbers. With N = %2 and T = %3, all 16 agree to 0.01."),
            roughly(largestGap(rounded)), verbatim(displayNumber(nearest.ceiling, 5)),
            roughly(nearest.threshold)));
}

void showForecasts(Composer& study, const Workpiece& removal) {
    const Series totals = totalsBetween(dayNumber("2020-08-07"), dayNumber("2020-08-24"));
    const double origin = removal.subject().timeline().toAxis(0);
    const Logistic plain =
        required(tasks::runLogistic(Workpiece("logistic", removal.execution).subject())).curve;
    const Logistic reduced = required(tasks::runLogistic(removal.subject())).curve;
    const std::vector<Prediction> first = plain.oneStepForecasts(totals, 2, origin);
    const std::vector<Prediction> second = reduced.oneStepForecasts(totals, 2, origin, true);
    const Section firstRows = study.section("logistic", Tr::later("Model 1"));
    firstRows.compare("inflection", Tr::later("inflection point"), 2000, plain.inflection(), 0.5);
    const Series wave = totalsBetween(dayNumber("2020-02-04"), dayNumber("2020-08-24"));
    compareForecasts(firstRows, first, plain.oneStepForecasts(wave, 2, origin), printedModel1);
    compareForecasts(study.section("removal_as_printed", Tr::later("Model 2 as printed")), second,
                     reduced.oneStepForecasts(wave, 2, origin, true), printedModel2);

    const double corrected = scoreOf(reduced.oneStepForecasts(totals, 2, origin)).rmspe;
    const bool slipExplains =
        study.reproduces("printed/RMSPE") && std::abs(corrected / scoreOf(first).rmspe - 1) < 1e-3;
    const Section correctedRows = study.section("removal_corrected", Tr::later("Model 2 corrected"));
    correctedRows.add("RMSPE", {}, corrected);
    correctedRows.explain(
        slipExplains,
        Tr::later(
            "Equations 13 and 14 multiply where the algebra divides. Corrected, model 2 is as good as model 1."));
    const double baseline = scoreOf(lastValueForecasts(totals, 2)).rmspe;
    study.section("same_as_yesterday", Tr::later("Same as the last value")).add("RMSPE", {}, baseline);

    study.claim(
        Reproduces,
        study.reproduces("logistic/RMSPE") && study.reproduces("printed/RMSPE") &&
            study.reproduces("t = 224"),
        Tr::later(
            "The forecasts of both models and their errors reproduce, when x₀ and x_b are the totals two days and one day before."));
    explainRounding(study, reduced, totals, origin);
    study.claim(
        Reproduces, slipExplains,
        words(
            Tr::later(
                "Model 2's larger error comes from equations 13 and 14, which multiply where the algebra divides. Corrected, its RMSPE is %1, the same as model 1's."),
            corrected));
    study.claim(
        Reproduces,
        !study.reproduces("logistic/R²") && !study.reproduces("printed/R²") &&
            study.reproduces("/correlation"),
        words(
            Tr::later(
                "Its R² is met to 0.01 as a squared correlation from 6 February to 24 August, which is %1 and %2, so we guess that it was taken so. By its stated definition, explained over total variance, R² is %3 and %4 on the 16 days of its table."),
            roughly(study.computed("logistic/correlation")),
            roughly(study.computed("removal_as_printed/correlation")), roughly(explainedOverTotal(first)),
            explainedOverTotal(second)));
    study.claim(
        Reproduces, !study.reproduces("/±"),
        Tr::later("Its intervals do not reproduce. It does not say how it found their standard error."));
    study.claim(
        Improvement, std::abs(baseline / scoreOf(first).rmspe - 1) < 0.01,
        words(
            Tr::later(
                "A forecast should stand beside a baseline. Repeating yesterday's total has an RMSPE of %1, against model 1's %2, so on these quiet days the model adds almost nothing to it."),
            baseline, scoreOf(first).rmspe));

    Workpiece forecasts = forecastingModel(removal.execution);
    study.show(
        {.number = "1",
         .caption = Tr::later(
             "Both models over the data, each day forecast from the two before it. Model 2 follows equation 14 as it is printed."),
         .panels = {curvesPanel(forecasts, {"model_1", "model_2"}, Tr::later("Cumulative cases"))}});
    study.show(
        {.kind = Draft::Kind::Table,
         .number = "1",
         .caption = Tr::later(
             "The forecasts for 9 to 24 August 2020, with their 95% intervals. The published intervals are rebuilt from their half-widths, to within 0.01. R² and RMSPE are in the full table."),
         .details =
             [first, second] {
                 return Findings{
                     .tables = {forecastTable(Tr::tr("Model 1"), first, printedModel1),
                                forecastTable(Tr::tr("Model 2 as printed"), second, printedModel2)}};
             },
         .project = openingOn(forecasts.project, "explorePage")});
    forecasts.project.matches[0].output = "corrected";
    study.show({.kind = Draft::Kind::Addition,
                .number = "1",
                .caption = Tr::later("Model 2 as printed, and with equation 14 corrected."),
                .panels = {curvesPanel(forecasts, {"corrected", "model_2"}, Tr::later("Cumulative cases"))}});
}

void showLogisticEquilibria(Composer& study, const Workpiece& removal) {
    const Section rows = study.section("removal", Tr::later("Model 2"));
    for (const Equilibrium& point :
         required(tasks::runAnalysis(removal.subject(), removal.execution)).analysis.equilibria.found) {
        const bool stable = point.stability.holds();
        rows.compare(stable ? "N" : "T",
                     stable ? Tr::later("stable equilibrium N") : Tr::later("unstable equilibrium T"),
                     stable ? 3981 : 19, point.state[0], 0.5,
                     Tr::later("The paper does not print R. We take kNT, which gives its N and T."));
    }
    constexpr double cap = 3500;
    tasks::Subject capped = removal.subject();
    capped.project.logisticCap = cap;
    const tasks::LogisticResult forms = required(tasks::runLogistic(capped));
    const double k = removal.valueOf("k");
    const double capacity = removal.valueOf("P");
    rows.compare("inflection", Tr::later("inflection point"), 2008, forms.curve.inflection(), 0.5);
    rows.explain(std::abs(forms.curve.inflection() - capacity / 2) < 1e-6,
                 Tr::later("A constant removal does not move it: it is P/2 exactly."));
    rows.add("inflection time", Tr::later("time of the inflection"),
             forms.curve.inflectionTime(removal.valueOf("x")),
             Tr::later("In days, at the printed k, which means growth of kP = 120 a day."));

    const double printedRemoval = k / 4 * (capacity * capacity - std::pow(2 * cap / capacity - capacity, 2));
    const double printedCeiling = required(Logistic::create(k, capacity, printedRemoval)).ceiling;
    const double needed = forms.removalForCap.value_or(std::nan(""));
    const Phrase ourCap = Tr::later("The cap is our example, and is not in the paper.");
    rows.add("removal for cap", Tr::later("removal for a cap of 3,500"), needed, ourCap);
    rows.add("formula for cap", Tr::later("the paper's formula at that cap"), printedRemoval, ourCap);
    rows.explain(
        std::abs(printedCeiling - cap) > 1,
        words(
            Tr::later(
                "The printed formula gives a ceiling of %1. The removal that gives the cap M is kM(P − M)."),
            printedCeiling));
    rows.add("threshold for cap", Tr::later("threshold under that removal"),
             required(Logistic::create(k, capacity, needed)).threshold);

    study.claim(
        Reproduces, study.reproduces("/N") && study.reproduces("/T"),
        Tr::later(
            "Its equilibria and their stability reproduce. It does not print the removal R, so we take the one that gives its N and T."));
    tasks::Subject line = removal.subject();
    line.project.axes = {.acrossCompartment = "x", .upCompartment = "x"};
    const Portrait phase =
        required(tasks::runPortrait(line, tasks::PortraitKind::Phase, removal.execution)).figure;
    study.show(
        {.number = "2",
         .caption = words(
             Tr::later("The phase line of model 2. Growth stops at T = %1 and N = %2, and is fastest at %3."),
             forms.curve.threshold, forms.curve.ceiling, forms.curve.inflection()),
         .panels = {
             taskPanel(openingOn(line.project, "analysisPage", "phase"), phase, Tr::later("Phase line"))}});
}

/// The model from each of these totals. It has no dates, since all of it passes within a day.
PanelSource fromEachStart(Workpiece work, const std::vector<double>& starts, double days, Phrase title) {
    Model model = work.model.model();
    model.start.reset();
    model.compartments[0].range = Range{0, 2 * starts.back()};
    work.rewrite(toText(model)).project.horizon = days;
    std::vector<Variant> variants;
    variants.reserve(starts.size());
    for (const double start : starts)
        variants.push_back(
            {verbatim("x₀ = " + displayNumber(start)), work.set({{"x", start}}).project.modelText});
    const Words last = variants.back().name;
    variants.pop_back();
    return familyPanel(work, last, variants, "x", title);
}

void showLogisticFamilies(Composer& study, const Workpiece& removal) {
    study.show(
        {.number = "3",
         .caption = Tr::later("Model 1 from several starts, at the printed k. Each curve approaches P."),
         .panels = {fromEachStart(Workpiece("logistic", removal.execution), {1, 25, 500, 2000, 4000, 6000},
                                  0.12, Tr::later("Model 1"))}});
    study.show(
        {.number = "4",
         .caption = Tr::later(
             "Model 2 from several starts: (A) those above T approach N; (B) close up, those below T fall to zero."),
         .panels = {fromEachStart(removal, {10, 25, 500, 2000, 6000}, 0.12, Tr::later("Model 2")),
                    fromEachStart(removal, {10, 15, 18, 20, 23}, 0.02, Tr::later("Near the threshold"))}});
}

void fitGrowth(Composer& study, const Execution& execution) {
    Workpiece work("logistic-fitted", execution);
    const Fit best = work.set({{"k", 3e-5}, {"P", 4000}, {"x", 1}}).fit();
    const double growth = work.valueOf("k") * work.valueOf("P");
    const Phrase title = Tr::later("Model 1 fitted to the first wave");
    const Section rows = study.section("fitted", title);
    rows.compare("k", {}, 0.03, work.valueOf("k"), 0.005);
    rows.explain(
        study.computed("removal/inflection time") < 1,
        Tr::later(
            "The printed k would reach the ceiling within hours. The paper's forecasts do not use it."));
    rows.compare("P", {}, 4000, work.valueOf("P"), 0.5);
    rows.explain(true, Tr::later("The paper assumes P. We fit it to the totals up to 24 August 2020."));
    rows.add("R²", {}, best.goodness.r2);
    study.say(
        Improvement,
        words(
            Tr::later(
                "The forecasts do not use k, and the printed k means growth of 120 a day. Fitted to the first wave, the curve itself has a growth rate kP of %1 a day and a ceiling of %2, with R² = %3."),
            roughly(growth), work.valueOf("P"), roughly(best.goodness.r2)));
    study.show({.kind = Draft::Kind::Addition,
                .number = "2",
                .caption = Tr::later(
                    "One logistic curve through the whole first wave, with k, P and the start fitted."),
                .panels = {curvesPanel(work, {"x"}, title)}});
}

} // namespace

StudyResult logisticStudy(const Execution& execution) {
    Composer study(
        "logistic", Tr::later("Logistic forecasts of the first wave"),
        Tr::later("Areepong and Sunthornwat (2021), Science, Engineering and Health Studies 15, 21020004."),
        execution);
    study.say(
        Question,
        Tr::later(
            "How well does logistic growth forecast Thailand's total cases in 2020? Model 1 grows towards a ceiling P. Model 2 also has a constant removal R, for recoveries and deaths. Each forecasts one day ahead, for 9 to 24 August."));
    study.say(
        Found,
        Tr::later(
            "Model 1 forecast far better, with an RMSPE of 0.001521 against 0.172782. Model 2 has a stable ceiling at 3,981 cases, and a threshold at 19, below which cases die out."));
    const Workpiece removal("logistic-removal", execution);
    study.showDiagram(Draft::Kind::Section, "2.3", removal, Tr::later("Model 2. With R = 0 it is model 1."));
    showForecasts(study, removal);
    study.reached(0.5);
    showLogisticEquilibria(study, removal);
    showLogisticFamilies(study, removal);
    fitGrowth(study, execution);
    return study.finish();
}

} // namespace episiam
