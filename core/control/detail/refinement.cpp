#include "core/control/detail/refinement.h"

#include "core/control/detail/plan_times.h"

namespace episiam::detail {
namespace {

double highestPredicted(const Plant::Course& predicted, std::size_t level, DenseCurve::Stretch stretch) {
    double highest = -HUGE_VAL;
    for (std::size_t row = 0; row < predicted.times.size(); ++row)
        if (predicted.times[row] >= stretch.from && predicted.times[row] <= stretch.to)
            highest = std::max(highest, predicted.values(row, level));
    return highest;
}

/// A check sees what comes just before a change, so a peak that a change brings about needs one just after.
bool jumpsUpAt(const PlanOptions& options, const DenseCurve& curve, double time, double scale) {
    return time <= justAfter(options, options.from) ||
           curve.at(time) - curve.at(justBefore(options, time)) > ridingAllowance * scale / 2;
}

} // namespace

double predictionError(const Plant& plant, const Plant::Course& predicted, const Replay& replay) {
    const PlanOptions& options = plant.options();
    double largest = 0;
    for (std::size_t level = 0; level < levelCount(options); ++level) {
        const double first = justBefore(options, firstJudgedTime(plant.model(), options, level));
        const DenseCurve& curve = replay.curve(level);
        for (std::size_t row = 0; row < predicted.times.size(); ++row) {
            if (predicted.times[row] < first)
                continue;
            const double actual = curve.at(std::max(curve.from(), justBefore(options, predicted.times[row])));
            const double error = std::abs(predicted.values(row, level) - actual) /
                                 std::max(std::abs(actual), plant.scaleOf(level));
            if (!std::isnan(actual))
                largest = std::isnan(error) ? HUGE_VAL : std::max(largest, error);
        }
    }
    return largest;
}

void refineSteps(const PlanOptions& options, const Replay& replay, const SolverOptions& solver,
                 PlanResolution& resolution, const std::stop_token& stop) {
    constexpr double tightening = 30;
    constexpr std::size_t mostStops = 5'000;
    resolution.tolerance /= tightening;

    // A pulse that falls between the plant's stages escapes its estimate of the error.
    if (!replay.model().dynamics().isForced())
        return;
    std::vector<double> stops;
    const auto note = [&](double from, double /*to*/, const StateWithinStep& /*stateAt*/) {
        if (from > options.from)
            stops.push_back(from);
    };
    const Result<Solution> run = integrateVisiting(replay.model(), *replay.model().values(),
                                                   std::array{*options.to}, note, solver, stop);
    sortDistinct(options, stops);
    if (run && stops.size() <= mostStops)
        resolution.stops = std::move(stops);
}

bool refineChecks(const Plant& plant, const Plant::Course& predicted, const Replay& replay,
                  PlanResolution& resolution) {
    // A little inside the allowance, so that a saved plan rides its limit in any later run too.
    constexpr double aimedShare = 0.8 * ridingAllowance;
    // Where a limit is known not to be met, a peak that is only this much higher changes nothing.
    constexpr double unimportantShare = 0.02;
    // A wave this far over a limit slipped between the checks, and would slip past a few more.
    constexpr double missedWaveShare = 0.05;
    constexpr double mostChecksInSearch = 4'000;
    constexpr int partsOfExcursion = 4;

    const PlanOptions& options = plant.options();
    std::vector<double> added;
    bool missedWave = false;
    for (std::size_t k = 0; k < options.limits.size(); ++k) {
        const double scale = replay.scaleOfLimit(k);
        for (const DenseCurve::Stretch excursion : replay.excursions(k, aimedShare)) {
            const DenseCurve::Point peak = replay.curve(k).peak(excursion.from, excursion.to);
            const double seen = highestPredicted(predicted, k, excursion);
            const bool known = seen > options.limits[k].value + aimedShare * scale;
            if (known && peak.value - seen <= unimportantShare * std::abs(peak.value))
                continue;

            const bool jumps = jumpsUpAt(options, replay.curve(k), peak.time, scale);
            added.push_back(jumps ? justAfter(options, peak.time) : peak.time);
            for (int part = 1; part < partsOfExcursion; ++part)
                added.push_back(
                    std::lerp(excursion.from, excursion.to, static_cast<double>(part) / partsOfExcursion));
            missedWave =
                missedWave || (!jumps && peak.value > options.limits[k].value + missedWaveShare * scale);
        }
    }

    const std::size_t perMove =
        std::max(resolution.checksPerMove, usualChecksPerMove(plant.model().model(), options));
    const bool doubles =
        missedWave && 2 * static_cast<double>(perMove) * movesInSearch(options) <= mostChecksInSearch;
    if (doubles)
        resolution.checksPerMove = 2 * perMove;

    const std::size_t before = resolution.checks.size();
    if (static_cast<double>(before + added.size()) <= mostChecksInSearch)
        resolution.checks.insert(resolution.checks.end(), added.begin(), added.end());
    sortDistinct(options, resolution.checks);
    return doubles || resolution.checks.size() > before;
}

} // namespace episiam::detail
