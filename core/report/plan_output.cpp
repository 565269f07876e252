#include "core/report/plan_output.h"

#include "core/base/number.h"
#include "core/report/detail/policy_display.h"
#include "core/text/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

using detail::durationInWords;
using detail::figureThroughTime;
using detail::numberInWords;
using detail::onAxis;
using detail::timeInWords;

bool isCountIn(const PlanView& view, const Level& level) {
    return view.model.isCount(*view.model.outputNamed(level.output));
}

/// A name, with the interval if it is that of a count.
QString withInterval(const PlanView& view, const Level& level, const QString& name) {
    return isCountIn(view, level)
               ? detail::countTitle(name, view.plan.options.countInterval.value_or(1), view.timeline().unit)
               : name;
}

std::string levelName(const PlanView& view, const Level& level) {
    return withInterval(view, level, namesInWords(level.output)).toStdString();
}

void addLimitWarnings(const PlanView& view, Messages& warnings) {
    const Plan& plan = view.plan;
    const Timeline timeline = view.timeline();
    for (const Breach& breach : plan.outcome.breaches) {
        Message warning =
            message("limit-not-met", "The limit %1 ≤ %2 is not met. It is passed by most on %3, by %4.")
                .with(levelName(view, breach.limit), numberInWords(breach.limit.value),
                      timeInWords(breach.time, timeline), numberInWords(breach.excess));
        if (breach.passedAtStart)
            warning = warning.followedBy(
                message("limit-passed-at-start", "It is already passed when the plan starts."));
        warnings.push_back(warning);
    }
    if (plan.outcome.breach && plan.earliest)
        warnings.push_back(
            message("limit-earliest",
                    "The earliest that the search could meet it is %1, which is %2 after the plan starts.")
                .with(timeInWords(*plan.earliest, timeline),
                      durationInWords(*plan.earliest - plan.options.from, timeline.unit)));

    for (std::size_t k = 0; k < plan.options.limits.size() && k < plan.outcome.highest.size(); ++k) {
        const Level& limit = plan.options.limits[k];
        const double share = (plan.outcome.highest[k] - limit.value) / std::abs(limit.value);
        if (share > ridingAllowance && share <= limitAllowance)
            warnings.push_back(
                message("limit-grazed",
                        "The limit %1 ≤ %2 is passed by %3. Up to 0.5% counts as keeping within it.")
                    .with(levelName(view, limit), numberInWords(limit.value),
                          displayPercent(share).toStdString()));
    }
    if (const std::optional<Rebound>& rebound = view.rebound)
        warnings.push_back(
            message(
                "plan-rebound",
                "The plan only puts the excess off. If its measures end with it, %1 passes the limit on %2, and reaches %3 on %4.")
                .with(levelName(view, rebound->limit), timeInWords(rebound->from, timeline),
                      numberInWords(rebound->peak), timeInWords(rebound->peakTime, timeline)));
}

/// Linear MPC's prediction for the end, and what the full model gives there.
std::pair<double, double> linearAndFull(const PlanView& view) {
    const Plan& plan = view.plan;
    return {plan.linearPrediction.column(0).back(),
            plan.outcome.values.column(*view.model.outputNamed(plan.options.targets[0].output)).back()};
}

void addSearchWarnings(const PlanView& view, Messages& warnings) {
    constexpr double linearAllowance = 0.05;
    const Plan& plan = view.plan;
    const auto foundNone = [](const Message& warning) { return warning.is("no-plan-found"); };
    if (!plan.converged && std::ranges::none_of(plan.warnings, foundNone))
        warnings.push_back(
            plan.options.method == PlanOptions::Method::WholeHorizon
                ? message("plan-not-converged", "The search did not converge, so a better plan may exist.")
                : message("mpc-not-converged",
                          "The search did not converge at every move, so a better plan may exist."));
    if (plan.predictionError > limitAllowance)
        warnings.push_back(
            message(
                "plan-mispredicted",
                "The planner's own prediction differs from the full model by up to %1. The results shown are the full model's, and a better plan may exist.")
                .with(displayPercent(plan.predictionError).toStdString()));
    if (plan.linearPrediction.rows() > 0) {
        const auto [linear, full] = linearAndFull(view);
        const double scale = std::max(std::abs(full), std::abs(plan.options.targets[0].value));
        if (std::abs(linear - full) > linearAllowance * scale)
            warnings.push_back(
                message("linear-mispredicted",
                        "The linear model does not follow the full one here. Use a nonlinear method."));
    }

    const double length = *plan.options.to - plan.options.from;
    const TimeUnit unit = view.timeline().unit;
    if (unit != TimeUnit::Day && plan.options.every == PlanOptions().every && plan.options.every > length)
        warnings.push_back(
            message(
                "plan-one-move",
                "The plan has only one move, since moves are %1 apart. For several, set the time between them to about %2.")
                .with(durationInWords(plan.options.every, unit),
                      numberInWords(suitableTimeBetweenMoves(unit, length))));
}

QJsonObject levelToJson(const PlanView& view, const Level& level) {
    return {{"output", qs(level.output)},
            {"value", level.value},
            {"interval", isCountIn(view, level) ? QJsonValue(view.plan.options.countInterval.value_or(1))
                                                : QJsonValue()}};
}

bool namesLevel(const std::vector<Breach>& breaches, const Level& level) {
    return std::ranges::count(breaches, level, &Breach::limit) > 0;
}

void addLevels(const PlanView& view, QJsonObject& result) {
    const Plan& plan = view.plan;
    QJsonArray limits;
    for (std::size_t k = 0; k < plan.options.limits.size() && k < plan.outcome.highest.size(); ++k) {
        QJsonObject entry = levelToJson(view, plan.options.limits[k]);
        entry["highest"] = toJson(plan.outcome.highest[k]);
        entry["met"] = !namesLevel(plan.outcome.breaches, plan.options.limits[k]);
        limits.append(entry);
    }
    QJsonArray targets;
    for (const Level& target : plan.options.targets) {
        QJsonObject entry = levelToJson(view, target);
        entry["at_end"] = toJson(plan.outcome.values.column(*view.model.outputNamed(target.output)).back());
        entry["met"] = !namesLevel(plan.outcome.misses, target) && !namesLevel(plan.outcome.breaches, target);
        targets.append(entry);
    }
    result["limits"] = limits;
    result["targets"] = targets;
}

/// The width of an input's range; or if it has none, its largest level.
double sizeOfInput(const PlanView& view, std::size_t input) {
    const Moves& moves = view.plan.moves;
    const double largest = largestMagnitude(moves.levels.column(input));
    const Quantity* quantity = view.model.model().quantity(moves.inputs[input]);
    return quantity != nullptr && quantity->range ? quantity->range->high - quantity->range->low : largest;
}

/// A search settles only the first few digits of a level, so that 3e-11 means none and 0.9999997 means all.
double withoutNoise(double level, double size) {
    constexpr int settledDigits = 4;
    if (!(size > 0) || !std::isfinite(level))
        return level;
    const double places = std::pow(10.0, settledDigits - std::floor(std::log10(size)));
    const double rounded = std::round(level * places) / places;
    return rounded == 0 ? 0 : rounded;
}

Table settledMovesTable(const PlanView& view) {
    Table table = movesTable(view);
    const std::size_t inputs = view.plan.moves.inputs.size();
    for (std::size_t j = 0; j < inputs; ++j) {
        const double size = sizeOfInput(view, j);
        for (Table::Row& row : table.rows) {
            Table::Cell& level = row[row.size() - inputs + j];
            level = withoutNoise(std::get<double>(level), size);
        }
    }
    return table;
}

bool doesNothing(const PlanView& view) {
    const Moves& moves = view.plan.moves;
    for (std::size_t j = 0; j < moves.inputs.size(); ++j)
        if (withoutNoise(largestMagnitude(moves.levels.column(j)), sizeOfInput(view, j)) != 0)
            return false;
    return true;
}

/// Whether the highest value reads as more than the limit. An excess too small to show is the solver's.
bool showsAbove(double highest, double limit) {
    return highest > limit && displayNumber(highest) != displayNumber(limit);
}

QStringList limitsInWords(const PlanView& view) {
    const Plan& plan = view.plan;
    QStringList lines;
    bool grazed = false;
    for (std::size_t k = 0; k < plan.options.limits.size() && k < plan.outcome.highest.size(); ++k) {
        const Level& limit = plan.options.limits[k];
        const double highest = plan.outcome.highest[k];
        grazed = grazed || showsAbove(highest, limit.value);
        lines << Tr::tr("%1: at most %2, against a limit of %3.")
                     .arg(qs(levelName(view, limit)), displayNumber(highest), displayNumber(limit.value));
    }
    if (!plan.outcome.breach && !plan.options.limits.empty())
        lines.prepend(
            grazed
                ? Tr::tr(
                      "On the full model, the plan passes a limit slightly, by less than the %1 that is allowed.")
                      .arg(displayPercent(limitAllowance))
                : Tr::tr("On the full model, the plan keeps within its limits."));
    return lines;
}

Table trialTable(const PlanView& view) {
    const auto highest = [](const PlanOutcome& outcome) {
        return outcome.highest.empty() ? std::nan("") : outcome.highest.front();
    };
    Table table{
        {Tr::tr("Transmission"), Tr::tr("Plan kept"), Tr::tr("Planned again at each move"),
         Tr::tr("Its Σu²")},
        {},
        Tr::tr("The highest %1 if transmission is not as modelled").arg(qs(levelName(view, view.aim())))};
    for (const PlanTrial& trial : view.trials)
        table.rows.push_back({displayPercent(trial.factor), highest(trial.fixed), highest(trial.replanned),
                              trial.replanned.effort});
    return table;
}

} // namespace

Figure planFigure(const PlanView& view) {
    using enum Figure::Curve::Style;
    const Plan& plan = view.plan;
    const std::size_t column = *view.model.outputNamed(view.aim().output);
    const Timeline timeline = view.timeline();
    Figure figure = figureThroughTime(
        withInterval(view, view.aim(), displayName(view.model.model().output(column))), timeline);
    figure.key = "plan";
    figure.y.title = figure.title;
    figure.y.quantity =
        drawingKey("output", {view.aim().output}, formatNumber(plan.options.countInterval.value_or(1), 6));
    figure.x.range = {timeline.toAxis(plan.options.from), timeline.toAxis(*plan.options.to)};
    figure.add(Tr::tr("With the plan"), Line, paletteInk(0), onAxis(plan.outcome.aim.times, timeline),
               plan.outcome.aim.values);
    // The curve with no plan is often many times the limit, and would flatten the rest.
    constexpr double headroom = 1.5;
    constexpr double leastHeight = 1e-12;
    figure.y.range = {0, headroom *
                             std::max({largestMagnitude(figure.curves[0].y), view.aim().value, leastHeight})};
    figure.add(Tr::tr("With no plan"), Line, paletteInk(2), onAxis(view.uncontrolled.aim.times, timeline),
               view.uncontrolled.aim.values);
    if (plan.linearPrediction.rows() > 0 && plan.options.targets[0].output == view.aim().output) {
        Figure::Curve& linear = figure.add(Tr::tr("Linear prediction"), Dashed, paletteInk(3));
        for (std::size_t move = 0; move < plan.moves.times.size(); ++move)
            linear.add(
                timeline.toAxis(std::min(plan.moves.times[move] + plan.options.every, *plan.options.to)),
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
    figure.key = "moves";
    figure.y.quantity = drawingKey("levels", moves.inputs);
    for (std::size_t j = 0; j < moves.inputs.size(); ++j) {
        Figure::Curve& curve = figure.add(displayName(*view.model.model().quantity(moves.inputs[j])),
                                          Figure::Curve::Style::Steps, paletteInk(j),
                                          onAxis(moves.times, view.timeline()), moves.levels.column(j));
        curve.add(view.timeline().toAxis(*view.plan.options.to), curve.y.back());
        curve.key = drawingKey("level", {moves.inputs[j]});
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

Messages planWarnings(const PlanView& view) {
    const Plan& plan = view.plan;
    Messages warnings;
    addLimitWarnings(view, warnings);
    const Message missed =
        plan.options.method == PlanOptions::Method::LinearMpc
            ? message(
                  "target-missed",
                  "The plan misses the target %1 = %2: on %3 it is %4. The linear model may mislead the controller, or the inputs' ranges and costs may not allow it.")
            : message(
                  "target-missed",
                  "The plan misses the target %1 = %2: on %3 it is %4. The inputs may be too weak, or their costs too high.");
    for (const Breach& miss : plan.outcome.misses)
        warnings.push_back(Message(missed).with(levelName(view, miss.limit), numberInWords(miss.limit.value),
                                                timeInWords(miss.time, view.timeline()),
                                                numberInWords(miss.limit.value + miss.excess)));
    for (const Messages* more : {&plan.outcome.brokenRules, &plan.warnings, &plan.outcome.warnings})
        warnings.insert(warnings.end(), more->begin(), more->end());
    // The search's verdict does not carry over to moves that were since changed by hand.
    std::erase_if(warnings, [&](const Message& warning) {
        return (warning.is("no-plan-found") && plan.converged) ||
               (warning.is("strongest-measures-fail") && !plan.outcome.breach);
    });
    addSearchWarnings(view, warnings);
    return warnings;
}

Findings describePlan(const PlanView& view) {
    const Plan& plan = view.plan;
    Findings findings{.tables = {settledMovesTable(view)}, .figures = {planFigure(view), movesFigure(view)}};
    for (Figure::Guide& guide : findings.figures[0].guides)
        guide.handle = -1;
    detail::warnWithPlaces(findings, planWarnings(view));

    findings.remarks << limitsInWords(view);
    for (const Level& target : plan.options.targets)
        if (std::ranges::count(plan.options.limits, target) == 0)
            findings.remarks
                << Tr::tr("%1: %2 at the end, against a target of %3.")
                       .arg(qs(levelName(view, target)),
                            displayNumber(
                                plan.outcome.values.column(*view.model.outputNamed(target.output)).back()),
                            displayNumber(target.value));
    findings.remarks << "Σu² = " + displayNumber(doesNothing(view) ? 0 : plan.outcome.effort);
    if (plan.linearPrediction.rows() > 0) {
        const auto [linear, full] = linearAndFull(view);
        findings.remarks << Tr::tr("Linear MPC predicts %1 for the end. The full model gives %2.")
                                .arg(displayNumber(linear), displayNumber(full));
    }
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
                       {"earliest", toJson(plan.earliest)},
                       {"time_unit", qs(spelling(view.timeline().unit))},
                       {"prediction_error", toJson(plan.predictionError)},
                       {"warnings", toJson(planWarnings(view))}};
    addLevels(view, result);
    if (const std::optional<Rebound>& rebound = view.rebound)
        result["rebound"] = QJsonObject{{"output", qs(rebound->limit.output)},
                                        {"from", rebound->from},
                                        {"t", rebound->peakTime},
                                        {"peak", toJson(rebound->peak)}};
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

} // namespace episiam
