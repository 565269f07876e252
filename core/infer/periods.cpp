#include "core/infer/periods.h"

#include "core/base/number.h"
#include "core/data/series_axis.h"
#include "core/infer/detail/period_data.h"
#include "core/infer/detail/stage_reproduction.h"
#include "core/model/drawing.h"
#include "core/model/printer.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

/// A date if the time is the very start of one, and otherwise the number.
std::string momentTextAt(const Model& model, double time) {
    const Timeline timeline = Timeline::of(model);
    const Date date = Date::containing(timeline.toAxis(time));
    constexpr double rounding = 1e-6;
    const bool onTheDay = model.start && std::abs(timeline.toAxis(time) - date.day) < rounding;
    return onTheDay ? date.iso() : formatNumber(time);
}

using Candidate = std::optional<std::pair<ChangePoint, Fit>>;

double aicOf(const Candidate& candidate) { return candidate ? candidate->second.aic : HUGE_VAL; }

/// The best of the inner `times`. Where they are many it tries a spread of them, and then closes in.
Candidate bestAmong(std::span<const double> times, const std::function<Candidate(double)>& attempt,
                    const Execution& execution) {
    constexpr std::size_t mostAtOnce = 40;
    Candidate best;
    for (bool first = true; times.size() > 2 && !execution.stopped(); first = false) {
        const std::size_t inner = times.size() - 2;
        const std::size_t count = std::min(mostAtOnce, inner);
        const auto place = [&](std::size_t i) { return 1 + i * inner / count; };
        std::vector<Candidate> tried(count);
        const Execution round = first ? execution : Execution{execution.stop, {}, execution.threads};
        round.forEach(count, [&](std::size_t i) { tried[i] = attempt(times[place(i)]); });
        const auto winner =
            static_cast<std::size_t>(std::ranges::min_element(tried, {}, aicOf) - tried.begin());
        if (aicOf(tried[winner]) < aicOf(best))
            best = tried[winner];
        if (count == inner)
            break;
        const std::size_t before = winner > 0 ? place(winner - 1) : 0;
        times = times.subspan(before, place(winner + 1) - before + 1);
    }
    return best;
}

} // namespace

Result<Restart> restartedAt(const CompiledModel& model, const std::vector<Match>& matches,
                            const Period& period) {
    const Result<Comparison> whole = Comparison::create(model, matches);
    if (!whole)
        return whole.error();
    std::vector<Match> within = matches;
    for (Match& match : within) {
        match.data = match.data.within(period);
        match.origin = whole->timeline().start;
        if (match.data.samples.empty())
            return message("no-data-in-range", "“%1” has no data in that range.").with(match.data.name);
    }
    const Result<Comparison> part = Comparison::create(model, within);
    const Result<ModelStage> stage =
        part ? stageAfter(model, {model, {}}, part->schedule().times().front(), RestartState::Afresh, {})
             : part.error();
    if (!stage)
        return stage.error();
    for (Match& match : within)
        match.elapsed = stage->begin;
    return Restart{stage->model, std::move(within)};
}

Result<std::vector<PeriodFit>> fitByPeriod(const CompiledModel& model, const std::vector<Match>& matches,
                                           std::vector<double> cuts, const FitOptions& options,
                                           const Execution& execution) {
    if (auto error = options.validate())
        return *error;
    if (std::ranges::any_of(cuts, [](double cut) { return std::isnan(cut); }))
        return message("cut-not-a-number", "Each time between two periods must be a number.");
    const Result<Comparison> whole = Comparison::create(model, matches);
    if (!whole)
        return whole.error();
    for (double& cut : cuts)
        cut = SeriesAxis(matches[0].data, whole->timeline()).toModel(cut);
    cuts.insert(cuts.end(), {-HUGE_VAL, HUGE_VAL});
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());

    std::vector<PeriodFit> fits;
    Result<ModelStage> stage = ModelStage{model, options.settings};
    const auto count = static_cast<double>(cuts.size() - 1);
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
        const Result<PeriodData> part = dataBetween(model, *whole, cuts[i], cuts[i + 1]);
        if (!part)
            return part.error();
        if (i > 0)
            stage = stageAfter(model, *stage, part->begin, RestartState::Carried, options, execution.stop);
        const Result<Comparison> comparison = stage ? compareStage(*stage, part->matches) : stage.error();
        if (!comparison)
            return comparison.error();

        FitOptions own = options;
        own.settings = stage->settings;
        Result<Fit> result =
            fit(stage->model, *comparison, own,
                execution.stage(static_cast<double>(i) / count, static_cast<double>(i + 1) / count));
        if (result && i > 0)
            takeR0FromFirstState(*result, model, options.settings, *stage, *comparison, own, execution);
        if (!result || execution.stopped())
            return result ? cancelled() : result.error();
        stage->settings = result->settings(stage->settings);
        std::ranges::move(restartWarnings(*stage), std::back_inserter(result->warnings));
        result->reproductionAtStart = reproductionAtStageStart(*stage, *result);
        fits.push_back({*comparison, std::move(*result)});
    }
    return fits;
}

Result<ChangePoint> withChangePoint(const std::string& text, const std::string& parameter, double time) {
    const Result<CompiledModel> model = CompiledModel::fromText(text);
    const Result<Values> values = model ? model->values() : model.error();
    const Result<Solution> run =
        values ? integrate(*model, *values, std::array{std::max(time, 0.0)}) : values.error();
    if (!run)
        return run.error();
    const auto index = indexOf(model->model().parameters, parameter);
    if (!index)
        return unknownQuantity(model->model(), parameter);
    Drawing drawing(text);
    Parameter level = model->model().parameters[*index];
    for (int number = 2; drawing.freeName(level.name) != level.name; ++number)
        level.name = parameter + '_' + std::to_string(number);
    level.formula = Expr::constant(roundToDigits(run->parametersAt(std::max(time, 0.0))[*index], 8));
    level.label = {};
    level.control = false;
    drawing.add(toText(level));
    drawing.add("at " + momentTextAt(model->model(), time) + ": " + parameter + " = " + level.name);
    return ChangePoint{drawing.text(), level.name, time};
}

std::string withChangeMoved(const std::string& text, std::size_t change, std::optional<double> time) {
    Drawing drawing(text);
    const Change moved = drawing.model().changes.at(change);
    if (time) {
        // The moment lies between "at" and the colon.
        drawing.apply(
            {{{.begin = moved.span.begin, .end = text.rfind(':', moved.assignments[0].nameSpan.begin)},
              "at " + momentTextAt(drawing.model(), *time)}});
        return drawing.text();
    }
    drawing.erase({moved.span});
    const std::string& level = moved.assignments[0].formula.name;
    bool used = false;
    forEachFormula(drawing.model(), [&](const Expr& formula) {
        forEachName(formula, [&](const Expr& use) { used = used || use.name == level; });
    });
    if (const auto index = indexOf(drawing.model().parameters, level); index && !used)
        drawing.erase({drawing.model().parameters[*index].span});
    return drawing.text();
}

Result<std::optional<std::pair<ChangePoint, Fit>>>
suggestChangePoint(const std::string& text, const std::vector<Match>& matches, const std::string& parameter,
                   const FitOptions& options, const Execution& execution) {
    FitOptions quick = options;
    quick.intervals = false;
    quick.starts = 1;
    const Result<CompiledModel> model = CompiledModel::fromText(text);
    const Result<Comparison> comparison = model ? Comparison::create(*model, matches) : model.error();
    const Result<Fit> base =
        comparison ? fit(*model, *comparison, quick, execution.inner()) : comparison.error();
    if (!base)
        return base.error();
    const std::string fitted = withValues(text, model->model(), base->settings());
    const auto attempt = [&](double time) -> Candidate {
        const Result<ChangePoint> point = withChangePoint(fitted, parameter, time);
        const Result<CompiledModel> changed = point ? CompiledModel::fromText(point->text) : point.error();
        FitOptions wider = quick;
        wider.free.push_back(point ? point->level : "");
        const Result<Fit> result =
            changed ? fit(*changed, *comparison, wider, execution.inner()) : changed.error();
        return result ? Candidate({*point, *result}) : std::nullopt;
    };
    const Candidate best = bestAmong(comparison->schedule().times(), attempt, execution);
    if (execution.stopped())
        return cancelled();
    // The level and the time are two more values. AIC has already charged 2 for the level.
    const double price = 2 * std::log(static_cast<double>(comparison->points().size())) - 2;
    return aicOf(best) + price < base->aic ? best : std::nullopt;
}

} // namespace episiam
