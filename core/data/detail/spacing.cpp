#include "core/data/detail/spacing.h"

#include "core/base/number.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace episiam {
namespace {

/// Months differ in length by a little less than this.
bool areLikeGaps(double a, double b) { return std::max(a, b) <= 1.15 * std::min(a, b); }

bool isMultipleOf(double gap, double step) {
    // Times may have been written with few digits. Nobody loses many more rows than this at every turn.
    constexpr double rounding = 0.02;
    constexpr double mostSteps = 31;
    const double steps = step > 0 ? std::round(gap / step) : 0;
    return steps >= 2 && steps <= mostSteps && std::abs(gap - steps * step) <= rounding * step;
}

/// A straight line through the logarithms of some counts.
class CountTrend {
public:
    struct Point {
        double place;
        double count;
    };

    /// There must be two places or more, and the counts must be positive.
    explicit CountTrend(const std::vector<Point>& points) : size_(static_cast<double>(points.size())) {
        constexpr double leastVariance = 0.01; // No trend is trusted to better than a tenth.
        variance_ = leastVariance;
        for (const Point& point : points) {
            middle_ += point.place / size_;
            level_ += std::log(point.count) / size_;
            variance_ += 1 / (point.count * size_);
        }
        for (const Point& point : points) {
            spread_ += std::pow(point.place - middle_, 2);
            slope_ += (point.place - middle_) * std::log(point.count);
        }
        slope_ /= spread_;
        for (const Point& point : points)
            variance_ += std::pow(std::log(point.count) - logAt(point.place), 2) / std::max(size_ - 2, 1.0);
    }

    [[nodiscard]] double logAt(double place) const { return level_ + slope_ * (place - middle_); }
    [[nodiscard]] double varianceAt(double place) const {
        return variance_ * (1 + 1 / size_ + std::pow(place - middle_, 2) / spread_);
    }

private:
    double size_;
    double middle_ = 0;
    double level_ = 0;
    double spread_ = 0;
    double slope_ = 0;
    double variance_ = 0;
};

/// Tells missing rows from a change of spacing.
class SpacingReader {
public:
    SpacingReader(std::span<const Sample> samples, const std::vector<double>& gaps, bool ahead)
        : samples_(samples), gaps_(gaps), ahead_(ahead), spacing_(gaps.size(), 0) {}

    std::vector<double> run() {
        const std::vector<GapRun> runs = runsOfLikeGaps(gaps_);
        for (std::size_t i = 0; i < runs.size(); ++i) {
            const double before = i > 0 ? spacing_[runs[i - 1].end - 1] : 0;
            const double after = i + 1 < runs.size() ? gaps_[runs[i + 1].begin] : 0;
            const std::optional<double> step = stepBehind(runs[i], before, after);
            for (std::size_t gap = runs[i].begin; gap < runs[i].end; ++gap)
                spacing_[gap] = step.value_or(gaps_[gap]);
        }
        double last = runs.empty() ? mostCommon(gaps_) : spacing_[runs[0].begin];
        for (double& spacing : spacing_) {
            last = spacing > 0 ? spacing : last;
            spacing = last;
        }
        return std::move(spacing_);
    }

private:
    /// The shorter spacing that went on through the run, if its gaps are missing rows.
    [[nodiscard]] std::optional<double> stepBehind(GapRun run, double before, double after) const {
        const double gap = gaps_[run.begin];
        const double justBefore = run.begin > 0 ? gaps_[run.begin - 1] : 0;
        const double justAfter = run.end < gaps_.size() ? gaps_[run.end] : 0;
        for (const double step : {before, after, areLikeGaps(justBefore, justAfter) ? justBefore : 0}) {
            if (!isMultipleOf(gap, step))
                continue;
            constexpr std::size_t longestLapse = 20;
            constexpr std::size_t longestLapseAtAnEnd = 4;
            const auto steps = static_cast<std::size_t>(std::lround(gap / step));
            const bool resumes = (areLikeGaps(before, step) || areLikeGaps(justBefore, step)) &&
                                 (areLikeGaps(after, step) || areLikeGaps(justAfter, step));
            const std::size_t length = run.end - run.begin;
            const bool isShort =
                resumes ? length <= longestLapse : steps == 2 && length <= longestLapseAtAnEnd;

            // The sizes overrule the length of the run at odds of 20 to 1.
            const double prior = std::log(20.0) * (isShort ? 1 : -1);
            // Where days turn into weeks, the row between may be either.
            const std::size_t inset = steps > 2 ? 1 : 0;
            const double evidence = oddsOfOneStep(run.begin + inset, run, -1, step) +
                                    oddsOfOneStep(run.end - 1 - inset, run, 1, step);
            return prior + evidence > 0 ? std::optional(step) : std::nullopt;
        }
        return std::nullopt;
    }

    [[nodiscard]] const Sample& countOver(std::size_t gap) const { return samples_[ahead_ ? gap : gap + 1]; }

    /// The log-likelihood ratio that the count over this gap covers one step and not all of it, from the
    /// trend of the counts on one side of the run.
    [[nodiscard]] double oddsOfOneStep(std::size_t gap, GapRun run, int side, double step) const {
        const Sample& sample = countOver(gap);
        const auto steps = static_cast<int>(std::lround(gaps_[gap] / step));
        // On the samples' own axis, which is not that of the gaps if those are in months.
        const double stepLength = (samples_[gap + 1].time - samples_[gap].time) / steps;
        std::vector<CountTrend::Point> points;
        std::ptrdiff_t next =
            side < 0 ? static_cast<std::ptrdiff_t>(run.begin) - 1 : static_cast<std::ptrdiff_t>(run.end);
        for (int left = 2 * steps; left > 0 && next >= 0 && next < std::ssize(gaps_); --left, next += side) {
            const auto index = static_cast<std::size_t>(next);
            if (const Sample& other = countOver(index); areLikeGaps(gaps_[index], step) && other.value > 0)
                points.push_back({(other.time - sample.time) / stepLength, other.value});
        }
        if (points.size() < 2 || !(sample.value > 0))
            return 0;

        const CountTrend trend(points);
        double whole = 0;
        for (int k = 0; k < steps; ++k)
            whole += std::exp(trend.logAt(ahead_ ? k : -k));
        const double missOfOne = std::log(sample.value) - trend.logAt(0);
        const double missOfWhole = std::log(sample.value / whole);
        const double odds = (missOfWhole * missOfWhole - missOfOne * missOfOne) / (2 * trend.varianceAt(0));
        return std::isfinite(odds) ? odds : 0;
    }

    std::span<const Sample> samples_;
    const std::vector<double>& gaps_;
    bool ahead_;
    std::vector<double> spacing_;
};

} // namespace

std::vector<GapRun> runsOfLikeGaps(std::span<const double> gaps) {
    constexpr std::size_t shortestRun = 3;
    std::vector<GapRun> runs;
    for (std::size_t begin = 0; begin < gaps.size();) {
        std::size_t end = begin + 1;
        while (end < gaps.size() && areLikeGaps(gaps[begin], gaps[end]))
            ++end;
        const bool isRun = end - begin >= shortestRun;
        if (isRun)
            runs.push_back({begin, end});
        begin = isRun ? end : begin + 1;
    }
    return runs;
}

double mostCommon(const std::vector<double>& lengths) {
    std::map<double, int> counts;
    for (const double length : lengths)
        ++counts[roundToDigits(length, 9)];
    const auto best = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
    return best == counts.end() ? 1 : best->first;
}

std::vector<double> localSpacing(std::span<const Sample> samples, const std::vector<double>& gaps,
                                 bool ahead) {
    return SpacingReader(samples, gaps, ahead).run();
}

} // namespace episiam
