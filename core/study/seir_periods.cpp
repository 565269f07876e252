#include "core/study/recipe.h"

namespace episiam {
namespace {

struct PrintedPeriod {
    int firstWeek;
    int lastWeek;
    const char* firstDay;
    const char* lastDay;
    Settings start;
    Settings printed;
    double sse; ///< These three are 0 where the report gives none.
    double r2;
    double r0;

    [[nodiscard]] std::string id() const {
        return "weeks_" + std::to_string(firstWeek) + '_' + std::to_string(lastWeek);
    }
    [[nodiscard]] std::function<QString()> title() const {
        return [first = firstWeek, last = lastWeek] { return Tr::tr("Weeks %1–%2").arg(first).arg(last); };
    }
};

Settings people(double s, double e, double i, double r) { return {{"S", s}, {"E", e}, {"I", i}, {"R", r}}; }
Settings rates(double beta, double kappa, double alpha) {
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
    return work;
}

void comparePrinted(const Section& rows, const PrintedPeriod& period, const Workpiece& work) {
    const Goodness goodness = work.goodness();
    if (period.sse > 0)
        rows.compare("SSE", {}, period.sse, goodness.sse, 0.003 * period.sse,
                     Tr::later("At the printed values. The report's solver was less exact than ours."));
    else
        rows.add("SSE", {}, goodness.sse, Tr::later("At the printed values."));
    if (period.r2 == 0) {
        rows.add("R²", {}, goodness.r2, Tr::later("At the printed values."));
        return;
    }
    rows.compare(
        "R²", {}, period.r2, goodness.r2, 5e-5,
        Tr::later(
            "The report seems to take the total sum of squares over the model's values, not the data's."));
    rows.compare("β/α", {}, period.r0, work.valueOf("beta") / work.valueOf("alpha"), 5e-4 * period.r0,
                 Tr::later("This is what the report calls R₀."));
    rows.compare("R₀", {}, period.r0, work.rAtStart(), 5e-4 * period.r0,
                 Tr::later("βSI is not divided by the population, so R₀ is βS(0)/α."));
}

void refit(StudyResult& result, const PrintedPeriod& period, Workpiece work) {
    const Section rows(result, period.id(), period.title());
    work.set(rates(3.5, 0.98, 0.5));
    Workpiece unbounded = work;
    work.project.fit.starts = 12;
    work.project.fit.intervals = true;
    const Fit best = work.fit();
    rows.add("best SSE", Tr::later("best SSE, rates from 0 to 10"), best.goodness.sse);
    rows.add("best R²", Tr::later("best R², rates from 0 to 10"), best.goodness.r2,
             period.r2 == 0 ? Tr::later("S(0) = 50,000 is too few people for these weeks.") : Phrase());
    if (const auto& interval = best.estimates[0].interval) {
        const bool open = interval->verdict == Verdict::NotIdentifiable;
        const Phrase note = open ? Tr::later("β is not identifiable: every larger value fits alike.")
                                 : Tr::later("By profile likelihood.");
        rows.add("β from", Tr::later("β, 95% from"), interval->range.low, note);
        rows.add("β to", Tr::later("β, 95% to"), interval->range.high, note);
    }
    result.figures.push_back(work.figure(period.title()));
    if (period.r2 > 0)
        return;
    unbounded.project.fit.unbounded = true;
    unbounded.project.fit.method = FitOptions::Method::NelderMead;
    const Fit free = unbounded.fit();
    const Phrase negative = Tr::later(
        "With the bounds lifted the rate is negative, which has no meaning. The report rejects it too.");
    rows.compare("κ", {}, period.printed.at("kappa"), free.estimates[1].value, 0.003, negative);
    rows.compare("α", {}, period.printed.at("alpha"), free.estimates[2].value, 0.003, negative);
    rows.add("unbounded SSE", Tr::later("best SSE with no bounds"), free.goodness.sse);
}

void betterModel(StudyResult& result, const Execution& execution) {
    Workpiece work("thailand-2021", execution);
    Settings flat;
    for (const std::string& name : work.project.fit.free)
        flat[name] = name == "seed" ? 1000 : 0.2;
    const Fit best = work.set(flat).fit();
    const auto title = [] { return Tr::tr("One SEIR for weeks 2–39"); };
    const Section rows(result, "better", title);
    const Phrase note = Tr::later("The true population, βSI/N, cases as incidence, and six changes of β.");
    const auto [lowest, highest] =
        std::ranges::minmax(std::span(best.estimates).first(7), {}, &Estimate::value);
    rows.add("R²", {}, best.goodness.r2, note);
    rows.add("min β/γ", Tr::later("lowest β/γ"), lowest.value / work.valueOf("gamma"), note);
    rows.add("max β/γ", Tr::later("highest β/γ"), highest.value / work.valueOf("gamma"), note);
    result.figures.push_back(work.figure(title));
}

} // namespace

StudyResult seirPeriodsStudy(const Execution& execution) {
    const std::vector<PrintedPeriod> periods{
        {1, 6, "2021-03-28", "2021-05-08", people(25000, 0, 168, 242), rates(0.001709, 0.4017, 0.1402), 0,
         0.99998, 0.012189},
        {7, 10, "2021-05-09", "2021-06-05", people(30000, 0, 17871, 12248), rates(7.7613, 0.5845, 0.2565),
         9.937e6, 0.7641, 30.2585},
        {11, 17, "2021-06-06", "2021-07-24", people(50000, 0, 18309, 26178),
         rates(7.6451335, -0.0739953, -0.3941995), 0, 0, 0},
        {18, 40, "2021-07-25", "2021-12-31", people(100000, 0, 115320, 64131), rates(4.2475, 0.3816, 0.1177),
         1.2024e9, 0.9689, 36.08}};
    StudyResult result{
        .remarks = {Tr::later(
            "The report fits each period of 2021 on its own, comparing the stock I with weekly new cases.")}};
    for (const PrintedPeriod& period : periods) {
        const Workpiece work = periodModel(period, execution);
        comparePrinted({result, period.id(), period.title()}, period, work);
        refit(result, period, work);
    }
    const PrintedPeriod byHand{
        1,       6,      "2021-03-28", "2021-05-08", periods[0].start, rates(0.5, 0.4017, 0.1402),
        3.748e7, 0.7785, 3.5663};
    comparePrinted({result, "by_hand", [] { return Tr::tr("Weeks 1–6, β set to 0.5"); }}, byHand,
                   periodModel(byHand, execution));

    const PrintedPeriod year{
        1, 40, "2021-03-28", "2021-12-31", people(400000, 100, 168, 242), rates(3.5, 0.9859, 0.5), 0, 0, 7};
    const Workpiece whole = periodModel(year, execution);
    const Section rows(result, year.id(), year.title());
    rows.compare("β/α", {}, year.r0, whole.valueOf("beta") / whole.valueOf("alpha"), 0.01,
                 Tr::later("This is what the report calls R₀."));
    rows.add("R²", {}, whole.goodness().r2,
             Tr::later("One set of rates for all 40 weeks fits worse than a flat line."));
    result.figures.push_back(whole.figure(year.title()));
    betterModel(result, execution);
    return result;
}

} // namespace episiam
