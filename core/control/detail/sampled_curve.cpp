#include "core/control/detail/sampled_curve.h"

namespace episiam::detail {

SampledCurve sampleCurve(const DenseCurve& curve, double from, double to) {
    constexpr double fewestGaps = 100;
    constexpr std::size_t gapsInWave = 20;
    constexpr double footOfWave = 0.02;
    constexpr std::size_t mostWaves = 200;

    from = std::clamp(from, curve.from(), curve.to());
    to = std::clamp(to, from, curve.to());
    const double step = std::min(defaultStep(to - from), (to - from) / fewestGaps);
    SampledCurve points{{to}, {}};
    for (std::size_t k = 0; step > 0 && from + static_cast<double>(k) * step < to; ++k)
        points.times.push_back(from + static_cast<double>(k) * step);

    const DenseCurve::Point peak = curve.peak(from, to);
    points.times.push_back(peak.time);
    std::vector<DenseCurve::Stretch> waves = curve.above(footOfWave * peak.value, from, to);
    waves.resize(std::min(waves.size(), mostWaves));
    for (const DenseCurve::Stretch& wave : waves)
        for (std::size_t k = 0; k <= gapsInWave && wave.to - wave.from < gapsInWave * step; ++k)
            points.times.push_back(std::lerp(wave.from, wave.to, static_cast<double>(k) / gapsInWave));

    std::ranges::sort(points.times);
    points.times.erase(std::unique(points.times.begin(), points.times.end()), points.times.end());
    for (const double time : points.times)
        points.values.push_back(curve.at(time));
    return points;
}

} // namespace episiam::detail
