#include "core/report/plan_output.h"
#include "core/study/recipe.h"
#include "core/tasks/curves.h"
#include "core/tasks/planning.h"

namespace episiam {
namespace {

constexpr double planStart = 291;
constexpr double beds = 1920;

PlanOptions paperPlan(const Workpiece& work, int number, PlanOptions::Method method) {
    const bool linear = method == PlanOptions::Method::LinearMpc;
    PlanOptions options{method, planStart, planStart + 28 * 7, number == 1 ? 7.0 : 14.0};
    // The paper puts no cost on its inputs. Without one, nothing would ever be relaxed.
    const double cost = linear || number == 1 ? 0 : 1;
    for (const std::string name : {"u_so", "u_M", "sigma_a", "alpha_u", "q"})
        options.inputs.push_back(
            {name, cost, Range{0, number == 1 && name[0] != 'u' ? work.valueOf(name.c_str()) : 1}});
    if (number == 3)
        options.inputs.push_back({"u_v", cost});
    options.targets = {{"Iicu", number == 1 ? beds : 0}};
    for (const Compartment& item : work.model.model().compartments)
        if (number > 1 && item.infected && item.name != "Iicu")
            options.targets.push_back({item.name, 0});
    options.horizon = linear ? 35 : (number == 1 ? 10 : 6);
    return options;
}

Result<PlanView> planned(const Workpiece& work, const PlanOptions& options, const Execution& execution) {
    tasks::Subject subject = work.subject();
    subject.project.plan = options;
    Result<tasks::PlanResult> result = tasks::runPlan(subject, execution);
    if (!result)
        return result.error();
    return std::move(result->view);
}

void reportPaperPlan(StudyResult& result, int number, const PlanView& view) {
    const Plan& plan = view.plan;
    const bool linear = plan.options.method == PlanOptions::Method::LinearMpc;
    const auto title = [=] {
        return (linear ? Tr::tr("Plan %1, linear MPC") : Tr::tr("Plan %1, nonlinear MPC")).arg(number);
    };
    const Section rows(result, "plan_" + std::to_string(number) + (linear ? "_linear" : "_nonlinear"), title);
    const Phrase note =
        linear
            ? Tr::later(
                  "The paper's controller, with its plan run on the full model, which starts far from the equilibrium.")
            : Tr::later(
                  "It looks 10 weeks ahead in plan 1, and 12 in the others, where each input has a cost of 1.");
    if (number == 1) {
        const std::vector<double> icu = plan.outcome.values.column(required(view.model.outputNamed("Iicu")));
        const auto [lowest, highest] = std::ranges::minmax(std::span(icu).subspan(std::size_t{11} * 7));
        rows.compare("lowest", Tr::later("lowest Iicu from week 12"), beds, lowest, 0.05 * beds, note);
        rows.compare("highest", Tr::later("highest Iicu from week 12"), beds, highest, 0.05 * beds, note);
    } else {
        double left = 0;
        for (const Level& target : plan.options.targets) {
            const std::vector<double> curve =
                plan.outcome.values.column(required(view.model.outputNamed(target.output)));
            left = std::max(left, curve.back() / curve.front());
        }
        rows.compare("left", Tr::later("largest share left of an infected class"), 0, left, 0.01, note);
        rows.add("u_so", Tr::later("distancing at the end"), plan.moves.levels.column(0).back(), note);
    }
    for (const auto draw : {planFigure, movesFigure})
        result.figures.emplace_back([=] {
            Figure figure = draw(view);
            figure.title = title();
            for (Figure::Guide& guide : figure.guides)
                guide.handle = -1;
            return figure;
        });
}

void policyForecast(StudyResult& result, Workpiece work) {
    work.project.horizon = 700;
    work.project.shown = {"Iicu"};
    for (const bool traced : {true, false}) {
        const auto title = [=] {
            return traced ? Tr::tr("With no plan") : Tr::tr("With no tracing or quarantine");
        };
        const Section rows(result, traced ? "forecast" : "untraced", title);
        if (!traced)
            work.rewrite(work.project.modelText + "\nat 291: sigma_a = 0, alpha_u = 0, q = 0\n");
        const tasks::Peak peak = required(tasks::peakOf(work.subject(), "Iicu", work.execution));
        rows.add("peak", Tr::later("peak of Iicu"), peak.value, Tr::later("At the printed values."));
        rows.add("day", Tr::later("day of the peak"), std::round(peak.time),
                 Tr::later("At the printed values."));
        result.figures.push_back(work.figure(title));
    }
}

} // namespace

StudyResult policyControlStudy(const Execution& execution) {
    StudyResult result{
        .remarks = {Tr::later(
            "The paper fits a model with tracing and quarantine, and then plans 28 weeks from 19 August 2021 by linear MPC.")}};
    const Workpiece work("policy-control", execution);
    const Section printed(result, "printed", [] { return Tr::tr("Printed values"); });
    printed.compare("R₀", {}, 1.23, work.r0(), 0.005);
    printed.add("Iicu", Tr::later("Iicu at the endemic equilibrium"), work.endemic("Iicu"));
    const Phrase cases =
        Tr::later("The paper does not say which quantity is new cases. We take the flow into isolation.");
    printed.add("R²", Tr::later("R² of cases"), work.goodness().r2, cases);

    Workpiece fitted = work;
    const Section refit(result, "cases", [] { return Tr::tr("Fit to cases"); });
    refit.add("SSE", {}, fitted.fit().goodness.sse,
              Tr::later("Only combinations of the five parameters are identifiable."));
    refit.add("R²", {}, fitted.goodness().r2, cases);
    fitted.project.matches.push_back({"deaths", "thailand", "new_deaths"});
    fitted.project.fit.free.emplace_back("m_i");
    fitted.project.fit.scaleSeries = fitted.project.logScale = true;
    fitted.project.shown = {"cases", "deaths"};
    fitted.project.horizon = 292;
    std::string text = fitted.project.modelText;
    const Span rate = fitted.model.model().quantity("m_s")->formulaSpan;
    fitted.rewrite(text.replace(rate.begin, rate.end - rate.begin, "m_i")).fit();
    const auto bothTitle = [] { return Tr::tr("Fit to cases and deaths"); };
    const Section both(result, "both", bothTitle);
    both.add("R² cases", Tr::later("R² of cases"), fitted.goodness(0).r2, cases);
    both.add("R² deaths", Tr::later("R² of deaths"), fitted.goodness(1).r2, cases);
    both.compare("m_i", {}, 0.00011, fitted.valueOf("m_i"), 5e-6,
                 Tr::later("We scale each series by its size, so that the deaths count."));
    result.figures.push_back(fitted.figure(bothTitle));
    policyForecast(result, work);

    const Section least(result, "least", [] { return Tr::tr("Least distancing"); });
    PlanOptions options = work.project.plan;
    least.add("Σu²", {}, required(planned(work, options, work.execution)).plan.outcome.effort,
              Tr::later("Weekly, with Iicu at most 1,920 from day 56."));
    options.limitFrom = planStart;
    least.add("earliest", Tr::later("days before Iicu can be under 1,920"),
              required(planned(work, options, work.execution)).plan.earliest.value_or(std::nan("")) -
                  planStart);

    std::vector<Result<PlanView>> views(6, cancelled());
    execution.forEach(views.size(), [&](std::size_t k) {
        const auto method = k % 2 == 0 ? PlanOptions::Method::LinearMpc : PlanOptions::Method::NonlinearMpc;
        views[k] = planned(work, paperPlan(work, static_cast<int>(k / 2 + 1), method), execution.inner());
    });
    for (std::size_t k = 0; k < views.size(); ++k)
        reportPaperPlan(result, static_cast<int>(k / 2 + 1), required(views[k]));
    return result;
}

} // namespace episiam
