#include "core/io/plan_output.h"

#include "core/io/display.h"

namespace episiam {
namespace {

std::vector<double> onAxis(std::vector<double> times, const Timeline& timeline) {
    for (double& time : times)
        time = timeline.toAxis(time);
    return times;
}

Figure figureThroughTime(QString title, const Timeline& timeline) {
    return {.title = std::move(title),
            .x = {timeline.start ? QString() : timeAxisTitle(timeline.unit), timeline.start.has_value()}};
}

QString timeAndDate(double time, const Timeline& timeline) {
    return timeline.start ? displayTime(time, timeline) + " (t = " + displayNumber(time) + ')'
                          : displayTime(time, timeline);
}

Table trialTable(const PlanView& view) {
    const std::size_t column = *view.model.outputNamed(view.aim().output);
    const auto highest = [&](const PlanOutcome& outcome) {
        double most = -HUGE_VAL;
        for (std::size_t row = 1; row < outcome.times.size(); ++row)
            most = outcome.times[row] >= view.plan.options.limitFrom.value_or(0)
                       ? std::max(most, outcome.values(row, column))
                       : most;
        return most;
    };
    Table table{{Tr::tr("Transmission"), Tr::tr("Plan kept"), Tr::tr("Planned again at each move"),
                 Tr::tr("Its Σu²")},
                {},
                Tr::tr("The highest %1 if transmission is not as modelled").arg(qs(view.aim().output))};
    for (const PlanTrial& trial : view.trials)
        table.rows.push_back({displayPercent(trial.factor), highest(trial.fixed), highest(trial.replanned),
                              trial.replanned.effort});
    return table;
}

} // namespace

Result<PlanView> PlanView::of(const CompiledModel& model, Plan plan, const SolverOptions& solver,
                              const std::stop_token& stop) {
    Result<PlanOutcome> uncontrolled = replay(model, plan.options, {}, solver, stop);
    return uncontrolled ? Result(PlanView{std::move(plan), model, std::move(*uncontrolled), {}})
                        : uncontrolled.error();
}

Figure planFigure(const PlanView& view) {
    using enum Figure::Curve::Style;
    const Plan& plan = view.plan;
    const std::size_t column = *view.model.outputNamed(view.aim().output);
    const std::vector<double> times = onAxis(plan.outcome.times, view.timeline());
    Figure figure = figureThroughTime(displayName(view.model.model().output(column)), view.timeline());
    figure.y.title = figure.title;
    figure.x.range = {times.front(), times.back()};
    figure.add(Tr::tr("With the plan"), Line, paletteInk(0), times, plan.outcome.values.column(column));
    // It is often many times the limit, and would flatten the rest.
    figure.y.range = {0, 1.5 * std::max({largestMagnitude(figure.curves[0].y), view.aim().value, 1e-12})};
    figure.add(Tr::tr("With no plan"), Line, paletteInk(2), times, view.uncontrolled.values.column(column));
    if (plan.linearPrediction.rows() > 0 && plan.options.targets[0].output == view.aim().output) {
        Figure::Curve& linear = figure.add(Tr::tr("Linear prediction"), Dashed, paletteInk(3));
        for (std::size_t move = 0; move < plan.moves.times.size(); ++move)
            linear.add(view.timeline().toAxis(plan.moves.times[move] + plan.options.every),
                       plan.linearPrediction(move, 0));
    }
    figure.guides.push_back(
        {false, view.aim().value, plan.options.limits.empty() ? Tr::tr("Target") : Tr::tr("Limit"), 0});
    if (plan.options.limitFrom && !plan.options.limits.empty())
        figure.guides.push_back(
            {true, view.timeline().toAxis(*plan.options.limitFrom), Tr::tr("Limit from"), 1});
    return figure;
}

Figure movesFigure(const PlanView& view) {
    const Moves& moves = view.plan.moves;
    Figure figure = figureThroughTime(Tr::tr("The plan"), view.timeline());
    for (std::size_t j = 0; j < moves.inputs.size(); ++j) {
        Figure::Curve& curve = figure.add(displayName(*view.model.model().quantity(moves.inputs[j])),
                                          Figure::Curve::Style::Steps, paletteInk(j),
                                          onAxis(moves.times, view.timeline()), moves.levels.column(j));
        curve.add(view.timeline().toAxis(*view.plan.options.to), curve.y.back());
    }
    return figure;
}

Table movesTable(const PlanView& view) {
    const Moves& moves = view.plan.moves;
    Table table{{"t"}, {}, Tr::tr("The plan")};
    if (view.timeline().start)
        table.headings << Tr::tr("From");
    for (const std::string& name : moves.inputs)
        table.headings << qs(name);
    for (std::size_t move = 0; move < moves.times.size(); ++move) {
        Table::Row& row = table.rows.emplace_back(Table::Row{moves.times[move]});
        if (view.timeline().start)
            row.emplace_back(displayTime(moves.times[move], view.timeline()));
        row.insert(row.end(), moves.levels.row(move).begin(), moves.levels.row(move).end());
    }
    return table;
}

Findings describePlan(const PlanView& view) {
    const Plan& plan = view.plan;
    Findings findings{.tables = {movesTable(view)}, .figures = {planFigure(view), movesFigure(view)}};
    for (Figure::Guide& guide : findings.figures[0].guides)
        guide.handle = -1;
    if (const std::optional<Breach>& breach = plan.outcome.breach) {
        findings.warnings << Tr::tr("The limit %1 ≤ %2 is not met. It is passed by most on %3, by %4.")
                                 .arg(qs(breach->limit.output), displayNumber(breach->limit.value),
                                      timeAndDate(breach->time, view.timeline()),
                                      displayNumber(breach->excess));
        if (plan.earliest)
            findings.warnings
                << Tr::tr("The earliest that it can be met is %1, which is %2 after the plan starts.")
                       .arg(timeAndDate(*plan.earliest, view.timeline()),
                            displayDuration(*plan.earliest - plan.options.from, view.timeline().unit));
    } else if (!plan.options.limits.empty()) {
        findings.remarks << Tr::tr("On the full model, the plan keeps within its limits.");
    }
    findings.remarks << "Σu² = " + displayNumber(plan.outcome.effort);
    if (!plan.converged)
        findings.warnings << Tr::tr("The search did not converge, so a better plan may exist.");
    if (plan.linearPrediction.rows() > 0)
        findings.remarks << Tr::tr("Linear MPC predicts %1 for the end. The full model gives %2.")
                                .arg(displayNumber(plan.linearPrediction.column(0).back()),
                                     displayNumber(
                                         plan.outcome.values
                                             .column(*view.model.outputNamed(plan.options.targets[0].output))
                                             .back()));
    if (!view.trials.empty())
        findings.tables.insert(findings.tables.begin(), trialTable(view));
    return findings;
}

QJsonObject planToJson(const PlanView& view) {
    const Plan& plan = view.plan;
    QJsonObject levels;
    for (std::size_t j = 0; j < plan.moves.inputs.size(); ++j)
        levels[qs(plan.moves.inputs[j])] = toJson(plan.moves.levels.column(j));
    QJsonObject result{{"plan", levels},
                       {"times", toJson(plan.moves.times)},
                       {"feasible", plan.feasible()},
                       {"converged", plan.converged},
                       {"sum_of_squares", plan.outcome.effort},
                       {"earliest", toJson(plan.earliest)}};
    if (const std::optional<Breach>& breach = plan.outcome.breach)
        result["breach"] = QJsonObject{
            {"output", qs(breach->limit.output)}, {"t", breach->time}, {"excess", breach->excess}};
    QJsonArray trials;
    const auto excess = [](const PlanOutcome& outcome) {
        return outcome.breach ? outcome.breach->excess : 0;
    };
    for (const PlanTrial& trial : view.trials)
        trials.append(QJsonObject{{"transmission", trial.factor},
                                  {"excess_fixed", excess(trial.fixed)},
                                  {"excess_replanned", excess(trial.replanned)}});
    result["trials"] = trials;
    return result;
}

ScenarioQuestion scenarioQuestionOf(const Project& project, const Model& model, double horizon) {
    ScenarioQuestion question{model.output(0).name, {}, horizon, project.solver};
    for (const Compartment& item : model.compartments)
        question.output = item.infected && question.output != "I" ? item.name : question.output;
    if (!project.plan.limits.empty()) {
        question.output = project.plan.limits[0].output;
        question.capacity = project.plan.limits[0].value;
    }
    if (!project.fits.empty()) {
        question.uncertainty = {namesOf(project.fits.back().estimates), {}, project.fits.back().covariance};
        for (const Estimate& estimate : project.fits.back().estimates)
            question.uncertainty.bounds.push_back(estimate.bounds);
    }
    return question;
}

Figure scenarioFigure(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                      const Timeline& timeline) {
    Figure figure = figureThroughTime(Tr::tr("Scenarios"), timeline);
    figure.y.title = qs(question.output);
    figure.x.range = {timeline.toAxis(0), timeline.toAxis(question.horizon)};
    for (const ScenarioSummary& summary : summaries)
        figure.add(qs(summary.name), Figure::Curve::Style::Line, paletteInk(figure.curves.size()),
                   onAxis(summary.times, timeline), summary.curve);
    if (question.capacity)
        figure.guides.push_back({false, *question.capacity, Tr::tr("Limit")});
    return figure;
}

Findings describeScenarios(const std::vector<ScenarioSummary>& summaries, const ScenarioQuestion& question,
                           const Timeline& timeline) {
    const std::array names{Tr::tr("Peak of %1").arg(qs(question.output)),
                           Tr::tr("Time of the peak"),
                           Tr::tr("Total cases"),
                           Tr::tr("Deaths"),
                           Tr::tr("Time over the limit"),
                           Tr::tr("Cases averted"),
                           Tr::tr("Deaths averted")};
    Findings findings{.tables = {{{""}, {}, Tr::tr("Scenarios")}},
                      .figures = {scenarioFigure(summaries, question, timeline)}};
    Table& table = findings.tables[0];
    for (const ScenarioSummary& summary : summaries)
        table.headings << qs(summary.name);
    for (std::size_t measure = 0; measure < names.size(); ++measure) {
        if (std::isnan(summaries[0].measures.at(measure).value))
            continue;
        Table::Row values{names.at(measure)};
        Table::Row intervals{"  95%"};
        const bool isTime = measure == ScenarioSummary::PeakTime;
        for (const ScenarioSummary& summary : summaries) {
            const auto& [value, interval] = summary.measures.at(measure);
            values.push_back(isTime ? Table::Cell(displayTime(value, timeline)) : value);
            intervals.emplace_back(!interval ? QString()
                                             : (isTime ? displayTime(interval->low, timeline) + " – " +
                                                             displayTime(interval->high, timeline)
                                                       : displayRange(*interval)));
        }
        table.rows.push_back(values);
        if (summaries[0].measures.at(measure).interval)
            table.rows.push_back(intervals);
    }
    findings.remarks << Tr::tr("Numbers averted are against “%1”.").arg(qs(summaries[0].name));
    if (summaries[0].measures[0].interval)
        findings.remarks << Tr::tr(
            "Intervals come from the last fit, with the same draws for every scenario.");
    return findings;
}

QJsonObject scenariosToJson(const std::vector<ScenarioSummary>& summaries) {
    constexpr std::array keys{"peak",      "peak_time",     "cases",         "deaths",
                              "time_over", "cases_averted", "deaths_averted"};
    QJsonArray list;
    for (const ScenarioSummary& summary : summaries) {
        QJsonObject entry{{"name", qs(summary.name)}};
        for (std::size_t measure = 0; measure < keys.size(); ++measure) {
            const auto& [value, interval] = summary.measures.at(measure);
            entry[keys.at(measure)] = QJsonObject{{"value", toJson(value)},
                                                  {"lower", interval ? interval->low : QJsonValue()},
                                                  {"upper", interval ? interval->high : QJsonValue()}};
        }
        list.append(entry);
    }
    return {{"scenarios", list}};
}

} // namespace episiam
