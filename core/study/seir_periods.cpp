#include "core/model/printer.h"
#include "core/study/detail/composer.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace episiam {
namespace {

using namespace detail;

constexpr double sameSquares = 0.003;

struct PrintedPeriod {
    const char* figure;
    int firstWeek;
    int lastWeek;
    const char* firstDay;
    const char* lastDay;
    Settings start;
    Settings printed;
    double sse = 0; ///< These four are 0 where the report gives none.
    double sst = 0;
    double r2 = 0;
    double r0 = 0;

    [[nodiscard]] std::string id() const {
        return "weeks_" + std::to_string(firstWeek) + '_' + std::to_string(lastWeek);
    }
    [[nodiscard]] Words title() const { return words(Tr::later("Weeks %1–%2"), firstWeek, lastWeek); }
};

Settings seirPeople(double s, double e, double i, double r) {
    return {{"S", s}, {"E", e}, {"I", i}, {"R", r}};
}
Settings seirRates(double beta, double kappa, double alpha) {
    return {{"beta", beta}, {"kappa", kappa}, {"alpha", alpha}};
}

Workpiece periodModel(const PrintedPeriod& period, const Execution& execution) {
    Workpiece work("seir-periods", execution);
    // Week 1 has only 1 to 3 April, but stands a whole week before week 2.
    work.during(period.firstDay, period.lastDay).set(period.start).set(period.printed);
    if (period.firstWeek == 1) {
        auto weeks = std::make_shared<Dataset>(
            Dataset{.name = "weeks",
                    .series = {required(work.project.seriesOf(
                        work.project.matches[0], {dayNumber("2021-04-01"), dayNumber(period.lastDay)}))}});
        weeks->credit = work.project.dataset("thailand")->credit;
        weeks->series[0].samples[0].time = dayNumber(period.firstDay);
        work.project.imported = {{weeks}};
        work.project.matches = {{"I", "weeks", "new_cases"}};
    }
    // The library's description is of one period only.
    Model model = work.model.model();
    model.about = {};
    return work.rewrite(toText(model));
}

/// A rate that is lost at the foot of its slider gets a range of a few times its value. A range also bounds a
/// fit, so this is only for the project of a figure.
Workpiece withUsableSliders(Workpiece work) {
    constexpr double smallestShare = 0.01;
    constexpr double headroom = 4;
    Model model = work.model.model();
    for (Parameter& rate : model.parameters) {
        const double value = work.valueOf(rate.name.c_str());
        if (rate.range && value > 0 && value < smallestShare * rate.range->high)
            rate.range = Range{0, roundToDigits(headroom * value, 1)};
    }
    return work.rewrite(toText(model));
}

/// The total sum of squares with the model's values in place of the data's, about the data's mean.
double squaresOfModel(const Workpiece& work) {
    const Comparison comparison = work.comparison();
    double mean = 0;
    for (const Comparison::Point& point : comparison.points())
        mean += point.sample.value / static_cast<double>(comparison.points().size());
    double squares = 0;
    for (const double value : work.predicted())
        squares += (value - mean) * (value - mean);
    return squares;
}

void compareSquares(const Section& rows, const PrintedPeriod& period, const Workpiece& work) {
    // MATLAB's ode23s has this relative tolerance unless it is given another.
    constexpr double reportsTolerance = 1e-3;
    constexpr double sameTotal = 0.005;
    const Goodness goodness = work.goodness();
    const std::vector<double> predicted = work.predicted();
    const double shift =
        std::abs(std::sqrt(goodness.sse) - std::sqrt(period.sse)) / std::sqrt(dot(predicted, predicted));
    rows.compare("SSE", {}, period.sse, goodness.sse, sameSquares * period.sse,
                 Tr::later("At the printed values."));
    rows.explain(
        shift < reportsTolerance,
        words(
            Tr::later(
                "A change of %1 in the curve would close the gap, so the cause may be the tolerance of the report's solver."),
            percent(shift)));

    const double sst = squaresOfModel(work);
    rows.compare("SST", Tr::later("total sum of squares"), period.sst, sst, sameTotal * period.sst,
                 Tr::later("Taken over the model's values, not the data's."));
    const bool overModel = std::abs(sst - period.sst) <= sameTotal * period.sst;
    rows.compare("R²", {}, period.r2, goodness.r2, 5e-5);
    rows.explain(
        overModel,
        words(
            Tr::later(
                "With the total sum of squares over the model's values, as the report seems to take it, R² is %1."),
            1 - goodness.sse / sst));
}

void comparePrinted(const Section& rows, const PrintedPeriod& period, const Workpiece& work) {
    if (period.sse == 0) {
        rows.add("SSE", {}, work.goodness().sse, Tr::later("At the printed values."));
        rows.add("R²", {}, work.goodness().r2, Tr::later("At the printed values."));
        return;
    }
    compareSquares(rows, period, work);
    const double ratio = work.valueOf("beta") / work.valueOf("alpha");
    const double r0 = work.rAtStart();
    rows.compare("β/α", {}, period.r0, ratio, 5e-4 * period.r0,
                 Tr::later("This is what the report calls R₀."));
    rows.compare("R₀", {}, period.r0, r0, 5e-4 * period.r0);
    rows.explain(std::abs(r0 / (ratio * work.valueOf("S")) - 1) < 1e-6,
                 Tr::later("βSI is not divided by the population, so R₀ is βS(0)/α."));
    rows.add("project R₀", Tr::later("R₀ in the figure's project"), work.r0(),
             Tr::later("At the disease-free state. The row above is the project's “R at the start”."));
}

/// As the report fits: by Nelder and Mead's method, with no bounds.
Fit fitAsReported(Workpiece& work) {
    work.project.fit.unbounded = true;
    work.project.fit.method = FitOptions::Method::NelderMead;
    return work.fit();
}

void refitPeriod(const Section& rows, const PrintedPeriod& period, Workpiece work) {
    constexpr double poorFit = 0.9;
    Workpiece unbounded = work;
    work.project.fit.starts = 12;
    work.project.fit.intervals = true;
    const Fit best = work.fit();
    rows.add("best SSE", Tr::later("best SSE, rates from 0 to 10"), best.goodness.sse);
    rows.explain(
        period.sse > 0 && best.goodness.sse > (1 + sameSquares) * period.sse,
        Tr::later(
            "We find no rates that reach the printed sum, so their rounding does not explain the gap."));
    rows.add("best R²", Tr::later("best R², rates from 0 to 10"), best.goodness.r2);
    const Comparison comparison = work.comparison();
    const double highest = std::ranges::max(comparison.matches()[0].data.samples, {}, &Sample::value).value;
    const double reachable = work.valueOf("S") + work.valueOf("E") + work.valueOf("I");
    rows.explain(
        best.goodness.r2 < poorFit && highest > reachable,
        words(Tr::later("I can never pass %1, which is S + E + I at the start, but the data reaches %2."),
              reachable, highest));
    if (const auto& interval = best.estimates[0].interval) {
        const bool open = interval->verdict == Verdict::NotIdentifiable;
        rows.add("β from", Tr::later("β, 95% from"), interval->range.low,
                 Tr::later("By profile likelihood."));
        rows.add("β to", Tr::later("β, 95% to"), interval->range.high, Tr::later("By profile likelihood."));
        rows.explain(open, Tr::later("β is not identifiable: every larger value fits alike."));
    }
    if (period.sse > 0)
        return;
    const Fit free = fitAsReported(unbounded);
    const Phrase lifted = Tr::later("Fitted as the report does, with no bounds.");
    rows.compare("κ", {}, period.printed.at("kappa"), free.estimates[1].value, 0.003, lifted);
    rows.compare("α", {}, period.printed.at("alpha"), free.estimates[2].value, 0.003, lifted);
    rows.add("unbounded SSE", Tr::later("best SSE with no bounds"), free.goodness.sse);
}

void showPeriod(Composer& study, const PrintedPeriod& period, const Execution& execution) {
    const Workpiece printed = periodModel(period, execution);
    Workpiece before = printed;
    before.set(seirRates(3.5, 0.98, 0.5));
    const Section rows = study.section(period.id(), period.title());
    comparePrinted(rows, period, printed);
    refitPeriod(rows, period, before);
    study.show(
        {.number = period.figure,
         .caption = words(
             Tr::later(
                 "%1: I against weekly new cases, (A) at the starting values and (B) at the printed fit, where R² is %2."),
             period.title(), verbatim(displayNumber(printed.goodness().r2, 5))),
         .panels = {curvesPanel(before, {"I"}, Tr::later("Before fitting")),
                    curvesPanel(withUsableSliders(printed), {"I"}, Tr::later("Printed values"))}});
}

void showByHand(Composer& study, PrintedPeriod period, const Execution& execution) {
    period.printed["beta"] = 0.5;
    period.sse = 3.748e7;
    period.sst = 1.6923e8;
    period.r2 = 0.7785;
    period.r0 = 3.5663;
    const Workpiece work = periodModel(period, execution);
    const Phrase title = Tr::later("Weeks 1–6, β set to 0.5");
    comparePrinted(study.section("by_hand", title), period, work);
    study.show(
        {.number = "6",
         .caption =
             words(Tr::later("Weeks 1–6 with β set to 0.5 by hand, which brings β/α above 1. R² becomes %1."),
                   work.goodness().r2),
         .panels = {curvesPanel(work, {"I"}, title)}});
}

void showWholeYear(Composer& study, const Execution& execution) {
    const PrintedPeriod year{"4",
                             1,
                             40,
                             "2021-03-28",
                             "2021-12-31",
                             seirPeople(400000, 100, 168, 242),
                             seirRates(3.5, 0.9859, 0.5)};
    const Workpiece before = periodModel(year, execution);
    study.showDiagram(
        Draft::Kind::Figure, "3", before,
        Tr::later("The report's model. βSI is not divided by the population, and time is in weeks."));
    study.omit(Draft::Kind::Figure, "1-2",
               Tr::later("They are the textbook SIR and SEIR diagrams, with no result to recompute."));
    study.showTable("2", Tr::later("The values from which the report starts."), before.project,
                    [before] { return parameterTable(before.model, before.values()); });
    const Section rows = study.section(year.id(), year.title());
    rows.compare("β/α", {}, 7, before.valueOf("beta") / before.valueOf("alpha"), 0.01,
                 Tr::later("This is what the report calls R₀."));
    rows.add("R²", {}, before.goodness().r2, Tr::later("At the printed values."));

    Workpiece local = before;
    const double localR2 = fitAsReported(local).goodness.r2;
    rows.add("refit R²", Tr::later("R² after fitting"), localR2,
             Tr::later("Fitted as the report does, with no bounds."));
    study.show(
        {.number = "4",
         .caption = words(
             Tr::later(
                 "All 40 weeks: (A) at the values of Table 2, where R² is %1; (B) fitted from there by the report's method, where it is %2, with β = %3. We found no printed values of that fit to compare."),
             roughly(before.goodness().r2), roughly(localR2), roughly(local.valueOf("beta"))),
         .panels = {curvesPanel(before, {"I"}, Tr::later("Before fitting")),
                    curvesPanel(withUsableSliders(local), {"I"}, Tr::later("After fitting"))}});
}

void showBetterSeir(Composer& study, const Execution& execution) {
    Workpiece work("thailand-2021", execution);
    work.project.fits.clear();
    Settings flat;
    for (const std::string& name : work.project.fit.free)
        flat[name] = name == "seed" ? 1000 : 0.2;
    const Fit best = work.set(flat).fit();
    const Phrase title = Tr::later("One SEIR for weeks 2–39");
    const Section rows = study.section("better", title);
    const Phrase note = Tr::later("The true population, βSI/N, cases as incidence, and six changes of β.");
    const auto [lowest, highest] =
        std::ranges::minmax(std::span(best.estimates).first(7), {}, &Estimate::value);
    const double recovery = work.valueOf("gamma");
    rows.add("R²", {}, best.goodness.r2, note);
    rows.add("min β/γ", Tr::later("lowest β/γ"), lowest.value / recovery, note);
    rows.add("max β/γ", Tr::later("highest β/γ"), highest.value / recovery, note);
    study.say(
        Improvement,
        words(
            Tr::later(
                "We fit one SEIR over the true population, with βSI/N, new cases as the flow into I, and six changes of β. Over weeks 2–39 it reaches R² = %1, with β/γ between %2 and %3."),
            roughly(best.goodness.r2), roughly(lowest.value / recovery), roughly(highest.value / recovery)));
    study.show({.kind = Draft::Kind::Addition,
                .number = "1",
                .caption = note,
                .panels = {curvesPanel(work, {"cases"}, title)}});
}

void judgeSeirReport(Composer& study) {
    const bool squaresAgree =
        study.reproduces("7_10/SSE") && study.reproduces("18_40/SSE") && study.reproduces("by_hand/SSE");
    study.claim(
        Reproduces, squaresAgree && study.reproduces("/κ") && study.reproduces("17/α"),
        words(
            Tr::later(
                "The fits reproduce. At the printed values our sums of squares agree within 0.3%, but for that of the nearly exact fit of weeks 1–6, and we find the same negative rates in weeks 11–17. With rates that are not negative, those weeks reach only R² = %1."),
            roughly(study.computed("weeks_11_17/best R²"))));
    study.claim(
        Reproduces, study.reproduces("/SST"),
        Tr::later(
            "Its total sums of squares reproduce, within 0.5%, when they are taken over the model's values. Ours are over the data, as is usual, so our R² differs a little."));
    study.claim(
        Reproduces, study.reproduces("/β/α") && !study.reproduces("/R₀"),
        words(
            Tr::later(
                "What it calls R₀ reproduces as β/α. Since βSI is not divided by the population, the R₀ of these equations is βS(0)/α: %1 in weeks 1–6, where β/α is %2."),
            roughly(study.computed("weeks_1_6/R₀")), roughly(study.computed("weeks_1_6/β/α"))));
    const double atStart = study.computed("weeks_18_40/R₀");
    const double diseaseFree = study.computed("weeks_18_40/project R₀");
    study.claim(
        Reproduces, diseaseFree > atStart,
        words(
            Tr::later(
                "R₀ in this article is that βS(0)/α, which the figures' projects call “R at the start”. The R₀ that they show beside it is larger, since it is taken at the disease-free state, where those infected at the start count as susceptible. In weeks 18–40 the two are %1 and %2."),
            roughly(atStart), roughly(diseaseFree)));
    constexpr double largestBeta = 10;
    study.claim(
        Reproduces,
        study.computed("weeks_7_10/β to") == largestBeta && study.computed("weeks_18_40/β to") == largestBeta,
        Tr::later(
            "In weeks 7–10 and 18–40 the data does not fix β: any large value fits alike, so neither ratio says how fast the disease spread."));
}

} // namespace

StudyResult seirPeriodsStudy(const Execution& execution) {
    Composer study(
        "seir-periods", Tr::later("An SEIR model of 2021, period by period"),
        Tr::later("“Mathematical simulation of COVID-19 pandemic in Thailand”, an independent-study report."),
        execution);
    study.say(
        Question,
        Tr::later(
            "Can an SEIR model follow Thailand's cases from April to December 2021? The report compares the stock I with weekly new cases, and fits β, κ and α by least squares: first to all 40 weeks, and then to four periods, each on its own."));
    study.say(
        Found,
        Tr::later(
            "Its starting values did not describe the year. Period by period, three of the four fits were good. In weeks 11–17 the best rates were negative, and the report rejects them. It gives R₀ as β/α."));

    const std::vector<PrintedPeriod> periods{
        {"5", 1, 6, "2021-03-28", "2021-05-08", seirPeople(25000, 0, 168, 242),
         seirRates(0.001709, 0.4017, 0.1402), 3191, 1.8261e8, 0.99998, 0.012189},
        {"7", 7, 10, "2021-05-09", "2021-06-05", seirPeople(30000, 0, 17871, 12248),
         seirRates(7.7613, 0.5845, 0.2565), 9.937e6, 4.212e7, 0.7641, 30.2585},
        {"8", 11, 17, "2021-06-06", "2021-07-24", seirPeople(50000, 0, 18309, 26178),
         seirRates(7.6451335, -0.0739953, -0.3941995)},
        {"9", 18, 40, "2021-07-25", "2021-12-31", seirPeople(100000, 0, 115320, 64131),
         seirRates(4.2475, 0.3816, 0.1177), 1.2024e9, 3.8703e10, 0.9689, 36.08}};
    showWholeYear(study, execution);
    for (std::size_t k = 0; k < periods.size(); ++k) {
        study.reached(static_cast<double>(k + 1) / static_cast<double>(periods.size() + 2));
        showPeriod(study, periods[k], execution);
        if (k == 0)
            showByHand(study, periods[k], execution);
    }
    showBetterSeir(study, execution);
    judgeSeirReport(study);
    return study.finish();
}

} // namespace episiam
