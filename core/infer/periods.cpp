#include "core/infer/periods.h"

#include "core/base/number.h"
#include "core/model/drawing.h"
#include "core/model/printer.h"

#include <algorithm>
#include <cmath>

namespace episiam {
namespace {

std::string momentTextAt(const Model& model, double time) {
    const Timeline timeline{model.start, model.timeUnit};
    return model.start ? Date::containing(timeline.toAxis(time) + 0.5).iso() : formatNumber(time, 4);
}

} // namespace

Result<Restart> restartedAt(const CompiledModel& model, const std::vector<Match>& matches,
                            const Period& period) {
    std::vector<Match> within = matches;
    double first = HUGE_VAL;
    for (Match& match : within) {
        match.data = match.data.within(period);
        const Result<std::size_t> column = model.outputNamed(match.output);
        if (!column || match.data.samples.empty())
            return column
                       ? message("no-data-in-range", "“%1” has no data in that range.").with(match.data.name)
                       : column.error();
        first =
            std::min(first, model.isCount(*column) ? match.data.samples[0].from : match.data.samples[0].time);
    }
    Model restarted = model.model();
    restarted.changes.clear();
    restarted.end.reset();
    if (within[0].data.dated)
        restarted.start = Date::containing(first);
    for (Match& match : within)
        for (Sample& sample : match.data.dated ? std::span<Sample>() : std::span(match.data.samples))
            sample = {sample.time - first, sample.from - first, sample.to - first, sample.value};
    const Result<CompiledModel> compiled = CompiledModel::compile(std::move(restarted));
    return compiled ? Result(Restart{*compiled, std::move(within)}) : compiled.error();
}

Result<std::vector<PeriodFit>> fitByPeriod(const CompiledModel& model, const std::vector<Match>& matches,
                                           std::vector<double> cuts, const FitOptions& options,
                                           const Execution& execution) {
    std::ranges::sort(cuts);
    cuts.insert(cuts.begin(), -HUGE_VAL);
    cuts.push_back(HUGE_VAL);
    std::vector<PeriodFit> fits;
    FitOptions next = options;
    const auto count = static_cast<double>(cuts.size() - 1);
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
        const Result<Restart> part =
            restartedAt(model, matches, {cuts[i], std::nextafter(cuts[i + 1], cuts[i])});
        const Result<Comparison> comparison =
            part ? Comparison::create(part->model, part->matches) : part.error();
        if (!comparison)
            return comparison.error();
        for (const Match& match : part->matches)
            if (indexOf(model.model().compartments, match.output))
                next.settings[match.output] = match.data.samples[0].value;
        Result<Fit> result =
            fit(part->model, *comparison, next,
                execution.stage(static_cast<double>(i) / count, static_cast<double>(i + 1) / count));
        if (!result || execution.stopped())
            return result ? cancelled() : result.error();

        // On to where the next period's data begins, which is as far from its start as this one's is from its
        // own.
        const Series& data = matches[0].data;
        const auto firstFrom = [&](double cut) {
            return std::ranges::lower_bound(data.samples, cut, {}, &Sample::time);
        };
        if (firstFrom(cuts[i + 1]) != data.samples.end()) {
            const double length = (firstFrom(cuts[i + 1])->time - firstFrom(cuts[i])->time) /
                                  (data.dated ? daysIn(model.model().timeUnit) : 1);
            const Result<Solution> run =
                integrate(part->model, *part->model.values(result->settings(next.settings)),
                          std::array{length}, options.solver, execution.stop);
            if (!run || run->report.failure)
                return run ? *run->report.failure : run.error();
            for (std::size_t k = 0; k < model.model().compartments.size(); ++k)
                next.settings[model.model().compartments[k].name] = std::max(0.0, run->states(0, k));
        }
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
    const std::vector<double>& times = comparison->schedule().times();
    const std::size_t candidates = std::min<std::size_t>(40, std::max<std::size_t>(times.size(), 2) - 2);
    std::vector<std::optional<std::pair<ChangePoint, Fit>>> tried(candidates);
    execution.forEach(candidates, [&](std::size_t i) {
        const Result<ChangePoint> point =
            withChangePoint(fitted, parameter, times[1 + i * (times.size() - 2) / candidates]);
        const Result<CompiledModel> changed = point ? CompiledModel::fromText(point->text) : point.error();
        FitOptions wider = quick;
        wider.free.push_back(point ? point->level : "");
        if (const Result<Fit> result =
                changed ? fit(*changed, *comparison, wider, execution.inner()) : changed.error())
            tried[i] = {*point, *result};
    });
    if (execution.stopped())
        return cancelled();
    const auto best = std::ranges::min_element(
        tried, {}, [](const auto& entry) { return entry ? entry->second.aic : HUGE_VAL; });
    // The level and the time are two more values. AIC has already charged 2 for the level.
    const double price = 2 * std::log(static_cast<double>(comparison->points().size())) - 2;
    return best != tried.end() && *best && (*best)->second.aic + price < base->aic ? *best : std::nullopt;
}

} // namespace episiam
