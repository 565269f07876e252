#include "core/report/plan_output.h"
#include "core/study/detail/composer.h"
#include "core/tasks/curves.h"
#include "core/tasks/linearizing.h"
#include "core/tasks/planning.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace episiam {
namespace {

using namespace detail;

constexpr double planStart = 291;
constexpr std::size_t daysInWeek = 7;
constexpr double planEnd = planStart + 28 * daysInWeek;
constexpr double beds = 1920;

PlanOptions paperPlan(const Workpiece& work, int number, PlanOptions::Method method) {
    const bool linear = method == PlanOptions::Method::LinearMpc;
    PlanOptions options{method, planStart, planEnd, number == 1 ? 7.0 : 14.0};
    // The paper puts no cost on its inputs. Without one, the nonlinear controller would never relax them.
    const double cost = linear || number == 1 ? 0 : 1;
    for (const std::string name : {"u_so", "u_M", "u_v", "sigma_a", "alpha_u", "q"})
        if (name != "u_v" || number == 3)
            options.inputs.push_back(
                {name, cost, Range{0, number == 1 && name[0] != 'u' ? work.valueOf(name.c_str()) : 1}});
    options.targets = {{"Iicu", number == 1 ? beds : 0}};
    for (const Compartment& item : work.model.model().compartments)
        if (number > 1 && item.infected && item.name != "Iicu")
            options.targets.push_back({item.name, 0});
    options.horizon = linear ? 35 : (number == 1 ? 10 : 6);
    // The paper's 0.01 stands beside errors in patients, and the planner's errors are shares of the target.
    if (linear && number == 1)
        options.changeWeight = 0.01 / (beds * beds);
    return options;
}

tasks::Subject withPlan(const Workpiece& work, const PlanOptions& options) {
    tasks::Subject subject = work.subject();
    subject.project.plan = options;
    return subject;
}

/// One of the paper's plans, by its controller and by ours.
struct PaperPlan {
    int number;
    tasks::LinearControlResult linear;
    tasks::PlanResult nonlinear;

    [[nodiscard]] Section rows(Composer& study, const char* kind, Phrase heading) const {
        return study.section("plan_" + std::to_string(number) + '_' + kind, words(heading, number));
    }
};

std::vector<PaperPlan> makePaperPlans(const Workpiece& work, const Execution& execution) {
    constexpr std::size_t count = 3;
    std::vector<Result<tasks::LinearControlResult>> linear(count, cancelled());
    std::vector<Result<tasks::PlanResult>> nonlinear(count, cancelled());
    execution.forEach(2 * count, [&](std::size_t job) {
        using enum PlanOptions::Method;
        const std::size_t k = job % count;
        const int number = static_cast<int>(k + 1);
        if (job < count)
            nonlinear[k] =
                tasks::runPlan(withPlan(work, paperPlan(work, number, NonlinearMpc)), execution.inner());
        else
            linear[k] = tasks::runLinearControl(withPlan(work, paperPlan(work, number, LinearMpc)),
                                                execution.inner());
    });
    std::vector<PaperPlan> plans;
    plans.reserve(count);
    for (std::size_t k = 0; k < count; ++k)
        plans.push_back(
            {static_cast<int>(k + 1), required(std::move(linear[k])), required(std::move(nonlinear[k]))});
    return plans;
}

/// The lowest and the highest number in the ICU on any day from the end of a week of the plan.
Range icuFromWeek(const Plan& plan, const CompiledModel& model, std::size_t week) {
    const std::vector<double> icu = plan.outcome.values.column(required(model.outputNamed("Iicu")));
    const auto [lowest, highest] = std::ranges::minmax(std::span(icu).subspan(week * daysInWeek));
    return {lowest, highest};
}

/// Of the targets at the end, as shares of their values at the start.
double largestShareLeft(const Plan& plan, const CompiledModel& model, bool onLinearModel) {
    double left = 0;
    for (std::size_t k = 0; k < plan.options.targets.size(); ++k) {
        const std::vector<double> curve =
            plan.outcome.values.column(required(model.outputNamed(plan.options.targets[k].output)));
        const double last = onLinearModel ? plan.linearPrediction.column(k).back() : curve.back();
        left = std::max(left, std::abs(last) / curve.front());
    }
    return left;
}

void compareIcuPlan(Composer& study, const PaperPlan& plan) {
    constexpr double held = 0.05 * beds;
    constexpr std::size_t settledWeek = 25;
    const CompiledModel& model = plan.linear.subject.model;
    const LinearControl& control = plan.linear.control;
    const std::vector<double> weekly = control.onLinear.linearPrediction.column(0);
    const auto [lowest, highest] = std::ranges::minmax(std::span(weekly).subspan(settledWeek - 1));
    const Section rows = plan.rows(study, "linear", Tr::later("Plan %1, linear MPC"));
    const Phrase own = Tr::later("On the linearised model, as in the paper.");
    rows.add("peak", Tr::later("highest weekly Iicu"), std::ranges::max(weekly), own);
    for (std::size_t week = settledWeek; week <= weekly.size(); ++week)
        rows.add(("t = " + formatNumber(planStart + static_cast<double>(week * daysInWeek))).c_str(), {},
                 weekly[week - 1], own);
    rows.add("lowest", Tr::later("lowest Iicu from week 25"), lowest, own);
    rows.add("highest", Tr::later("highest Iicu from week 25"), highest, own);
    rows.compare(
        "settled", Tr::later("level at which Iicu settles"), beds, weekly.back(), held,
        Tr::later(
            "The paper says that it converges to the number of beds. Ours is the last week on the linearised model."));
    study.claim(
        Reproduces, lowest >= beds - held && highest <= beds + held,
        words(
            Tr::later(
                "Its controller reproduces on its own terms, which are those of the linearised model. In plan 1 the ICU's highest weekly value is %1. It then falls, and settles at the 1,920 beds: it is between %2 and %3 in weeks 25 to 28."),
            std::ranges::max(weekly), lowest, highest));

    const Range fed = icuFromWeek(control.withFeedback, model, 6);
    const Section feedback = plan.rows(study, "feedback", Tr::later("Plan %1, with feedback"));
    feedback.add("lowest", Tr::later("lowest Iicu after week 6"), fed.low);
    feedback.add("highest", Tr::later("highest Iicu after week 6"), fed.high);
    const Range replayed = icuFromWeek(control.onLinear, model, 11);
    plan.rows(study, "replayed", Tr::later("Plan %1, with no feedback"))
        .add("highest", Tr::later("highest Iicu from week 12"), replayed.high);
    const Range exact = icuFromWeek(plan.nonlinear.view.plan, model, 11);
    const Section ours = plan.rows(study, "nonlinear", Tr::later("Plan %1, nonlinear MPC"));
    ours.add("lowest", Tr::later("lowest Iicu from week 12"), exact.low);
    ours.add("highest", Tr::later("highest Iicu from week 12"), exact.high);
    study.say(
        Improvement,
        words(
            Tr::later(
                "The plans start with %1 in the ICU, far from the %2 of the equilibrium at which the model is linearised, so we also try the controller on the full model. Given the true state each week, it keeps the ICU between %3 and %4 after week 6."),
            control.start[required(model.outputNamed("Iicu"))], roughly(study.computed("printed/Iicu")),
            fed.low, fed.high));
    study.claim(
        Improvement, replayed.high < held,
        Tr::later(
            "The ICU empties only if the linear plan is replayed with no feedback, which is no fault of the controller."));
    study.say(
        Improvement,
        words(
            Tr::later(
                "Our nonlinear controller plans on the full model itself. From week 12 it keeps the ICU between %1 and %2."),
            std::floor(exact.low), std::ceil(exact.high)));
}

void compareEndingPlan(Composer& study, const PaperPlan& plan) {
    const CompiledModel& model = plan.linear.subject.model;
    const Phrase left = Tr::later("largest share left of an infected class");
    const auto addRows = [&](const Section& rows, const Plan& made) {
        rows.add("left", left, largestShareLeft(made, model, false));
        rows.add("u_so", Tr::later("distancing at the end"), made.moves.levels.column(0).back());
    };
    const Plan& own = plan.linear.control.onLinear;
    const Section rows = plan.rows(study, "linear", Tr::later("Plan %1, linear MPC"));
    const Phrase weights = Tr::later(
        "On the linearised model. The paper gives no weights for the classes; we scale each by its size at the start.");
    rows.add("left", left, largestShareLeft(own, model, true), weights);
    rows.add("u_so", Tr::later("distancing at the end"), own.moves.levels.column(0).back(), weights);
    addRows(plan.rows(study, "feedback", Tr::later("Plan %1, with feedback")),
            plan.linear.control.withFeedback);
    addRows(plan.rows(study, "nonlinear", Tr::later("Plan %1, nonlinear MPC")), plan.nonlinear.view.plan);
}

/// Looks at the plan's weeks only. A `closeUp` goes no higher than the controlled curves need: with no plan,
/// the infected are many times as many.
PanelSource duringPlan(PanelSource source, const Timeline& clock, bool closeUp,
                       std::optional<double> target = {}) {
    return adjusted(std::move(source), [=](Figure& figure) {
        constexpr double headroom = 1.5;
        figure.x.range = {clock.toAxis(planStart), clock.toAxis(planEnd)};
        figure.guides.clear();
        if (target)
            figure.guides.push_back({false, *target, Tr::tr("Target")});
        if (!closeUp)
            return;
        Range reach{0, 0};
        for (const Figure::Curve& curve : std::span(figure.curves).first(figure.curves.size() - 1))
            for (const double value : curve.y)
                reach = {std::min(reach.low, value), std::max(reach.high, value)};
        figure.y.range = Range{reach.low, headroom * reach.high};
    });
}

std::optional<double> targetOf(const PaperPlan& plan, const std::string& output) {
    return plan.number == 1 && output == "Iicu" ? std::optional(beds) : std::nullopt;
}

/// With the paper's plan as its Policy settings, so that a figure's project can be planned again.
Workpiece setToPlan(Workpiece work, const PaperPlan& plan) {
    work.project.plan = plan.linear.subject.project.plan;
    return work;
}

void showPaperPlan(Composer& study, const Workpiece& work, const PaperPlan& plan, Phrase aim,
                   Phrase letters) {
    const int figure = 2 + 2 * plan.number;
    const std::vector<Variant> controlled{{Tr::later("With the plan"), plan.linear.linearText()}};
    Draft classes{
        .number = std::to_string(figure),
        .caption = words(
            Tr::later(
                "Plan %1: %2 Every class of the linearised model under the plan, beside the full model with no plan. A linear model may go below zero. %3"),
            plan.number, aim, letters),
        .columns = 3};
    for (const char* name : {"Iicu", "Ii", "Is", "Ia", "Eu", "Eq", "Su", "Ssq", "R"}) {
        // Holding the ICU at its beds would be too small to see beside the wave.
        const bool small = plan.number == 1 && name != std::string("Su") && name != std::string("R");
        const PanelSource panel = familyPanel(setToPlan(work, plan), Tr::later("With no plan"), controlled,
                                              name, verbatim(displaySymbol(name)));
        classes.panels.push_back(
            adjusted(duringPlan(panel, work.subject().timeline(), small, targetOf(plan, name)),
                     [](Figure& drawn) { drawn.y.title.clear(); }));
    }
    study.show(std::move(classes));

    const Project planned = openingOn(plan.linear.subject.project, "policyPage");
    const PlanView view{plan.linear.control.onLinear, work.model, {}, {}};
    Draft schedule{
        .number = std::to_string(figure + 1),
        .caption = words(
            plan.number == 3
                ? Tr::later("The schedule of plan %1.")
                : Tr::later(
                      "The schedule of plan %1. Vaccination stays at zero and is not drawn, so (C) to (E) are the paper's (d) to (f)."),
            plan.number),
        .columns = 3};
    for (std::size_t input = 0; input < view.plan.moves.inputs.size(); ++input) {
        const auto one = [view, input] {
            Figure moves = movesFigure(view);
            moves.curves = {moves.curves.at(input)};
            moves.curves[0].name.clear();
            moves.y = {};
            return moves;
        };
        schedule.panels.push_back(
            taskPanel(planned, one, verbatim(displaySymbol(view.plan.moves.inputs[input]))));
    }
    study.show(std::move(schedule));
}

/// To three digits, and without the dead, who have no equilibrium and are not in the paper's state.
Table matrixAsPrinted(Table table) {
    const qsizetype dead = table.headings.indexOf("D");
    table.rows.pop_back();
    if (dead >= 0)
        table.headings.removeAt(dead);
    for (QString& heading : table.headings)
        heading = displaySymbol(heading.toStdString());
    for (Table::Row& row : table.rows) {
        row.resize(static_cast<std::size_t>(table.headings.size()));
        for (Table::Cell& cell : row)
            if (const double* number = std::get_if<double>(&cell))
                cell = roundToDigits(*number, 3);
    }
    return table;
}

void showMatrices(Composer& study, const std::vector<PaperPlan>& plans) {
    const tasks::LinearControlResult& allInputs = plans.back().linear;
    study.show(
        {.kind = Draft::Kind::Equations,
         .number = "11-13",
         .caption = Tr::later(
             "The model linearised at its endemic equilibrium, A and B, and made discrete for moves a week and two weeks apart. The paper defines these matrices, and does not print them."),
         .details =
             [weekly = plans.front().linear, allInputs] {
                 std::vector<Table> tables = allInputs.matrices();
                 const std::vector<Table> shorter = weekly.matrices();
                 tables.insert(tables.begin() + 2, shorter.begin() + 2, shorter.end());
                 std::ranges::transform(tables, tables.begin(), matrixAsPrinted);
                 return Findings{.tables = std::move(tables)};
             },
         .project = openingOn({.modelText = allInputs.linearText()}, "explorePage")});
}

void showFullModel(Composer& study, const Workpiece& work, const std::vector<PaperPlan>& plans) {
    Draft icu{
        .kind = Draft::Kind::Addition,
        .number = "1",
        .caption = Tr::later(
            "The ICU on the full model: under the paper's controller with feedback, under its linear plan with none, and under our nonlinear controller. (D) The distancing that the paper's controller chooses with feedback, in plan 1.")};
    const Timeline clock = work.subject().timeline();
    for (const PaperPlan& plan : plans) {
        const std::vector<Variant> controlled{
            {Tr::later("With feedback"), plan.linear.feedbackText()},
            {Tr::later("With no feedback"),
             tasks::PlanResult{plan.linear.subject, {plan.linear.control.onLinear, work.model, {}, {}}}
                 .modelText()},
            {Tr::later("Nonlinear MPC"), plan.nonlinear.modelText()}};
        icu.panels.push_back(
            duringPlan(familyPanel(setToPlan(work, plan), Tr::later("With no plan"), controlled, "Iicu",
                                   words(Tr::later("Plan %1"), plan.number)),
                       clock, true, targetOf(plan, "Iicu")));
    }
    Workpiece steered = work;
    // Its moves are in its text, and the library's plan is another.
    steered.project.plan = {};
    steered.rewrite(plans.front().linear.feedbackText() + "observe distancing = u_so\n");
    icu.panels.push_back(adjusted(
        duringPlan(curvesPanel(steered, {"distancing"}, verbatim(displaySymbol("u_so"))), clock, false),
        [](Figure& figure) {
            figure.y.title.clear();
            figure.curves.front().name.clear();
        }));
    study.show(std::move(icu));
}

void showLeastDistancing(Composer& study, const Workpiece& work) {
    const Section rows = study.section("least", Tr::later("Least distancing"));
    const auto least =
        std::make_shared<const tasks::PlanResult>(required(tasks::runPlan(work.subject(), work.execution)));
    const double effort = least->view.plan.outcome.effort;
    rows.add("Σu²", {}, effort, Tr::later("Weekly, with Iicu at most 1,920 from day 56."));
    PlanOptions atOnce = work.project.plan;
    atOnce.limitFrom = planStart;
    const double earliest = required(tasks::runPlan(withPlan(work, atOnce), work.execution))
                                .view.plan.earliest.value_or(std::nan("")) -
                            planStart;
    rows.add("earliest", Tr::later("days before Iicu can be under 1,920"), earliest);
    const Project project = openingOn(work.project, "policyPage");
    study.show(
        {.kind = Draft::Kind::Addition,
         .number = "2",
         .caption = words(
             Tr::later(
                 "The beds as a limit, not a level to hold: the least distancing that keeps to it from day 56 has Σu² = %1. Even total distancing needs %2 days to bring the ICU under it."),
             effort, earliest),
         .panels = {
             taskPanel(
                 project, [least] { return planFigure(least->view); }, verbatim("Iicu")),
             taskPanel(
                 project, [least] { return movesFigure(least->view); }, Tr::later("Least distancing"))}});
}

/// The parameters, and the four values of the paper's table that the model has as formulas.
std::function<Table()> printedValuesTable(const Workpiece& work) {
    const std::vector<std::array<std::string, 3>> formulas{{"N", "Lambda / mu", ""},
                                                           {"Lambda", "Lambda", "μN"},
                                                           {"m_a", "m_a", "0.5 mₛ"},
                                                           {"m_icu", "m_icu", "1.5 mₛ"}};
    std::vector<Table::Row> derived;
    for (const auto& [name, formula, meaning] : formulas) {
        Workpiece probe = work;
        probe.rewrite(work.project.modelText + "\nobserve derived = " + formula + '\n');
        const double value =
            probe.course().outputs[required(probe.model.outputNamed("derived"))].values.front();
        derived.push_back({qs(name), value, QString(), QString(), qs(meaning)});
    }
    return [work, derived] {
        Table table = parameterTable(work.model, work.values());
        table.rows.insert(table.rows.end(), derived.begin(), derived.end());
        return table;
    };
}

/// Sets stocks against the daily counts: Is + Ia against cases, and all the dead so far against deaths.
Workpiece compareStocks(Composer& study, Workpiece work) {
    constexpr double goodFit = 0.85;
    constexpr double sameBeta = 0.001;
    work.rewrite(work.project.modelText + "\nobserve at_large = Is + Ia \"Is + Ia\" th \"Is + Ia\"\n");
    work.project.matches = {{"at_large", "thailand", "new_cases"}};
    work.project.horizon = planStart + 1;
    Workpiece refitted = work;
    refitted.project.fit.free = {"beta"};
    refitted.fit();
    work.project.matches.push_back({"D", "thailand", "new_deaths"});
    const double ofCases = work.goodness(0).r2;
    const double ofDeaths = work.goodness(1).r2;

    const Section rows = study.section("stocks", Tr::later("Stocks against daily counts"));
    rows.add("R² cases", Tr::later("R² of cases"), ofCases,
             Tr::later("Is + Ia against daily cases, at the printed values."));
    rows.add("R² deaths", Tr::later("R² of deaths"), ofDeaths,
             Tr::later("Cumulative deaths against daily deaths, at the printed values."));
    rows.compare("β", {}, work.valueOf("beta"), refitted.valueOf("beta"), sameBeta,
                 Tr::later("Fitted alone, with Is + Ia against daily cases."));
    study.claim(
        Reproduces, std::min(ofCases, ofDeaths) > goodFit && study.reproduces("stocks/β"),
        words(
            Tr::later(
                "Its fit reproduces if the stock Is + Ia is set against daily cases, and cumulative deaths against daily deaths. The printed values then have R² = %1 and %2, and β fitted alone is %3, against the printed 0.9519. The paper does not say which quantities it fitted, so it is our guess that they were these."),
            roughly(ofCases), roughly(ofDeaths), verbatim(displayNumber(refitted.valueOf("beta"), 4))));
    return work;
}

void showPolicyFit(Composer& study, const Workpiece& work) {
    const Section printed = study.section("printed", Tr::later("Printed values"));
    printed.compare("R₀", {}, 1.23, work.r0(), 0.005);
    printed.add("Iicu", Tr::later("Iicu at the endemic equilibrium"), work.endemic("Iicu"));
    study.claim(Reproduces, study.reproduces("printed/R₀"),
                words(Tr::later("R₀ reproduces, as %1."), work.r0()));
    const Workpiece stocks = compareStocks(study, work);
    const Phrase cases =
        Tr::later("Our reading: new cases are the flow into isolation, and new deaths the flow into D.");
    printed.add("R²", Tr::later("R² of cases"), work.goodness().r2, cases);
    Workpiece toCases = work;
    const Section refit = study.section("cases", Tr::later("Fit to cases"));
    refit.add("SSE", {}, toCases.fit().goodness.sse);
    refit.add("R²", {}, toCases.goodness().r2, cases);

    Workpiece both("policy-control-fitted", work.execution);
    Settings start;
    for (const std::string& name : both.project.fit.free)
        start[name] = toCases.valueOf(name.c_str());
    both.set(start).fit();
    Workpiece shown = work;
    shown.project.matches = both.project.matches;
    shown.project.horizon = planStart + 1;
    printed.add("R² deaths", Tr::later("R² of deaths"), shown.goodness(1).r2, cases);
    const Section rows = study.section("both", Tr::later("Fit to cases and deaths"));
    rows.add("R² cases", Tr::later("R² of cases"), both.goodness(0).r2, cases);
    rows.add("R² deaths", Tr::later("R² of deaths"), both.goodness(1).r2, cases);
    rows.add("m_i", {}, both.valueOf("m_i"),
             Tr::later("We scale each series by its size, so that the deaths count."));

    study.showTable("1", Tr::later("The printed values. The ranges are those of our sliders."), work.project,
                    printedValuesTable(work));
    study.show(
        {.number = "2",
         .caption = Tr::later(
             "Daily cases and deaths. At the printed values: (A) and (B) against the stocks Is + Ia and D; (C) and (D) against the daily flows. (E) and (F) are the flows fitted again, each series scaled by its size."),
         .panels = {curvesPanel(stocks, {"at_large"}), curvesPanel(stocks, {"D"}),
                    curvesPanel(shown, {"cases"}), curvesPanel(shown, {"deaths"}),
                    curvesPanel(both, {"cases"}), curvesPanel(both, {"deaths"})}});
    study.claim(
        Improvement, both.goodness(0).r2 > shown.goodness(0).r2 && both.goodness(1).r2 > shown.goodness(1).r2,
        words(
            Tr::later(
                "A daily count is a flow, so we set cases against the flow into isolation, and deaths against the flow into D. Read so, the printed values have R² = %1 and %2, and a new fit has %3 and %4."),
            roughly(shown.goodness(0).r2), roughly(shown.goodness(1).r2), roughly(both.goodness(0).r2),
            roughly(both.goodness(1).r2)));
}

void showPolicyForecast(Composer& study, const Workpiece& work) {
    Workpiece untraced = work;
    untraced.rewrite(work.project.modelText + "\nat 291: sigma_a = 0, alpha_u = 0, q = 0\n");
    const Phrase without = Tr::later("With no tracing or quarantine");
    const auto addPeak = [&](const Section& rows, const Workpiece& run) {
        const tasks::Peak peak = required(tasks::peakOf(run.subject(), "Iicu", run.execution));
        rows.add("peak", Tr::later("peak of Iicu"), peak.value, Tr::later("At the printed values."));
        rows.add("day", Tr::later("day of the peak"), std::round(peak.time),
                 Tr::later("At the printed values."));
    };
    addPeak(study.section("forecast", Tr::later("With no plan")), work);
    addPeak(study.section("untraced", without), untraced);
    Draft forecast{
        .number = "3",
        .caption = words(
            Tr::later(
                "The infected over the next 28 weeks, with tracing and quarantine at the printed values, and with none. The ICU peaks at %1 with them, and at %2 without."),
            roughly(study.computed("forecast/peak")), roughly(study.computed("untraced/peak")))};
    for (const char* name : {"Is", "Ii", "Ia", "Iicu"})
        forecast.panels.push_back(duringPlan(
            familyPanel(work, Tr::later("Printed values"), {{without, untraced.project.modelText}}, name),
            work.subject().timeline(), false));
    study.show(std::move(forecast));
}

} // namespace

StudyResult policyControlStudy(const Execution& execution) {
    Composer study("policy-control", Tr::later("Planning isolation and vaccination by predictive control"),
                   Tr::later("Jankhonkhan and Sawangtong (2021), Axioms 10, 274."), execution);
    study.say(
        Question,
        Tr::later(
            "What schedule of distancing, masks, tracing and vaccination would control the epidemic over the 28 weeks from 19 August 2021? The paper fits a model with quarantine and intensive care, linearises it at its endemic equilibrium, and steers that linear model by model predictive control (MPC)."));
    study.say(
        Found,
        Tr::later(
            "R₀ is 1.23. Plan 1 brings the ICU down to its 1,920 beds. Plan 2 takes every infected class near zero with no vaccine, but its measures must go on. Plan 3 adds vaccination, and can then relax them."));
    const Workpiece work("policy-control", execution);
    study.showDiagram(Draft::Kind::Figure, "1", work,
                      Tr::later("The model, with its quarantined, isolated and intensive-care classes."));
    showPolicyFit(study, work);
    showPolicyForecast(study, work);
    study.reached(0.3);

    const std::vector<PaperPlan> plans = makePaperPlans(work, work.execution);
    study.reached(0.7);
    compareIcuPlan(study, plans[0]);
    compareEndingPlan(study, plans[1]);
    compareEndingPlan(study, plans[2]);
    const double lasting = study.computed("plan_2_linear/u_so");
    const double relaxed = study.computed("plan_3_linear/u_so");
    // The paper says only that the classes come near zero.
    constexpr double nearZero = 0.05;
    const double left = std::max(study.computed("plan_2_linear/left"), study.computed("plan_3_linear/left"));
    study.claim(
        Reproduces, left <= nearZero && relaxed < lasting / 2,
        words(
            Tr::later(
                "Plans 2 and 3 reproduce too: every infected class ends near zero. With no vaccine, distancing is still %1 at the end; with vaccination it is %2."),
            roughly(lasting), roughly(relaxed)));
    showPaperPlan(study, work, plans[0], Tr::later("hold the ICU at 1,920, with weekly moves."),
                  Tr::later("The paper's (a) is (A) here, and its (b) is among (B) to (F)."));
    showPaperPlan(
        study, work, plans[1],
        Tr::later("bring the infected to zero, with moves every two weeks and no vaccine."),
        Tr::later("The paper's (a) is among (A) to (F) here, and its (b) and (c) are (G) and (I)."));
    showPaperPlan(study, work, plans[2], Tr::later("the same, with vaccination."),
                  Tr::later("The paper's (a) is among (A) to (F) here, and its (b) among (G) to (I)."));
    showMatrices(study, plans);
    study.reached(0.85);
    showFullModel(study, work, plans);
    showLeastDistancing(study, work);
    return study.finish();
}

} // namespace episiam
