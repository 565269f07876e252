#include "core/tasks/detail/ensembles.h"

#include "core/report/ensemble_output.h"
#include "core/solve/detail/output_step.h"
#include "core/tasks/detail/sliding_interval.h"

namespace episiam::tasks::detail {
namespace {

using episiam::detail::outputStep;
using episiam::detail::SlidingInterval;

/// Enough to draw smooth bands.
constexpr double mostBandRows = 500;

bool covers(const SlidingInterval& interval, const Reading& reading) {
    return std::abs(interval.endFrom(reading.from) - reading.to) <= 1e-9 * reading.to;
}

/// One of a fan's outputs, from those of its rows that are the interval's.
OutputBands bandsOver(const SlidingInterval& interval, const Fan& fan, std::size_t output,
                      const Schedule& schedule) {
    const std::vector<Reading>& readings = schedule.readings();
    const bool stock = interval.span() == 0;
    OutputBands bands{fan.outputs[output]};
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < readings.size(); ++row) {
        if (stock || covers(interval, readings[row])) {
            rows.push_back(row);
            bands.times.push_back(stock ? readings[row].to : interval.placeOf(readings[row]));
        }
    }
    for (std::size_t level = 0; level < Fan::levels.size(); ++level) {
        const std::vector<double> curve = fan.curve(output, Fan::levels.at(level));
        for (const std::size_t row : rows)
            bands.levels.at(level).push_back(curve[row] / interval.divisor());
    }
    return bands;
}

/// The first row has no interval, and the last may be a part of a step.
bool hasRowsOver(const SlidingInterval& interval, const Schedule& schedule) {
    const std::vector<Reading>& readings = schedule.readings();
    return readings.size() > 2 &&
           std::all_of(readings.begin() + 1, readings.end() - 1,
                       [&](const Reading& reading) { return covers(interval, reading); });
}

std::vector<Reading> slidingReadings(const SlidingInterval& interval, double end) {
    std::vector<Reading> readings;
    const double step = outputStep(end, mostBandRows);
    for (std::size_t i = 0;; ++i) {
        const double from = static_cast<double>(i) * step;
        if (!(interval.endFrom(from) <= end))
            return readings;
        readings.push_back({from, interval.endFrom(from)});
    }
}

} // namespace

Result<Ensemble> ensembleOf(const Subject& subject, const std::vector<Prior>& drawn,
                            const std::vector<std::string>& outputs) {
    const Project& project = subject.project;
    const double end = subject.end();
    Result<Schedule> schedule = Schedule::regular(end, project.step.value_or(outputStep(end, mostBandRows)));
    if (!schedule)
        return schedule.error();
    Ensemble ensemble{subject.model,        namesOf(drawn),
                      std::move(*schedule), {},
                      project.solver,       project.sampling.chance(),
                      project.sampling.seed};
    for (const std::string& name : outputs) {
        const Result<std::size_t> column = subject.model.outputNamed(name);
        if (!column)
            return column.error();
        ensemble.columns.push_back(*column);
    }
    if (outputs.empty())
        ensemble.columns = shownColumns(project, subject.model.model());
    if (ensemble.columns.empty())
        return message("nothing-shown", "No curve is on show. Choose those whose bands are wanted.");
    return ensemble;
}

Result<std::vector<OutputBands>> bandsForPlot(const Subject& subject, const Ensemble& ensemble,
                                              const Draw& draw, const Fan& fan, const Execution& execution) {
    const TimeCourse course = episiam::detail::emptyCourse(subject.project, subject.model, subject.values);
    std::vector<OutputBands> bands;
    for (std::size_t k = 0; k < ensemble.columns.size(); ++k) {
        const SlidingInterval interval(course, ensemble.columns[k]);
        if (interval.span() == 0 || hasRowsOver(interval, ensemble.schedule)) {
            bands.push_back(bandsOver(interval, fan, k, ensemble.schedule));
            continue;
        }
        const std::vector<Reading> readings = slidingReadings(interval, course.horizon);
        if (readings.empty())
            continue;
        Ensemble sliding = ensemble;
        sliding.schedule = Schedule(readings);
        sliding.columns = {ensemble.columns[k]};
        const Result<Fan> own = fanOf(sliding, 0, fan.counts.runs, draw, execution);
        if (!own)
            return own.error();
        bands.push_back(bandsOver(interval, *own, 0, sliding.schedule));
    }
    return bands;
}

} // namespace episiam::tasks::detail
