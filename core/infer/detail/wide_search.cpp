#include "core/infer/detail/wide_search.h"

#include <algorithm>
#include <cmath>

namespace episiam::detail {
namespace {

constexpr int widestDecades = 24;
/// A value that seems to do nothing at all in a good fit most likely does nothing anywhere.
constexpr int idleStride = 12;
constexpr int weakStride = 3;
/// Changes of the curve from one step of a scan to the next, as shares of it.
constexpr double clearChange = 1e-2;
constexpr double negligibleChange = 1e-3;
/// A fall in the deviance that is more than a search's own imprecision.
constexpr double clearGain = 1e-2;
/// A point is promising if its distance from the data is below this share of its origin's.
constexpr double promisingShare = 0.9;
/// Far from the data, freeing one of two rates that hide each other gains very little, but is still the way
/// on.
constexpr double promisingShareFarOff = 0.999;
constexpr std::size_t mostLocalSearches = 8;
constexpr std::size_t evaluationsPerValue = 40;

/// A fit is poor if it explains less than this of some series' variation, and close if it explains more than
/// that of every one's.
constexpr double poorR2 = 0.2;
constexpr double closeR2 = 0.9;
/// A rise in the deviance that rules a value out.
constexpr double decisiveRise = 20;

/// Whether some series has less than this R2, and errors above this share of its size.
bool missesSomeSeries(const Comparison& comparison, std::span<const double> predicted, double r2,
                      double share) {
    const std::vector<double> zeros(predicted.size());
    for (std::size_t match = 0; match < comparison.matches().size(); ++match) {
        const Goodness goodness = comparison.goodness(predicted, match);
        if (!(goodness.r2 >= r2) && goodness.rmsd > share * comparison.goodness(zeros, match).rmsd)
            return true;
    }
    return false;
}

/// Infinite if either is empty.
double largestDifference(std::span<const double> a, std::span<const double> b) {
    if (a.empty() || b.empty())
        return HUGE_VAL;
    double largest = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        largest = std::max(largest, std::abs(a[i] - b[i]));
    return largest;
}

} // namespace

bool Doubts::any() const {
    for (std::size_t j = 0; j < influence.size(); ++j)
        if (isWeak(j))
            return true;
    return poorFit;
}

Doubts doubtsAbout(const Optimum& optimum, const std::optional<Predictor::Linear>& slopes,
                   const Predictor& predictor, const Likelihood& likelihood) {
    // A series that hardly varies has little to explain, and a curve that stays near it is no poor fit.
    constexpr double nearShare = 0.2;
    const bool solved = !optimum.x.empty();
    Doubts doubts{
        .poorFit = !solved || missesSomeSeries(predictor.comparison, optimum.predicted, poorR2, nearShare),
        .closeFit = solved && !missesSomeSeries(predictor.comparison, optimum.predicted, closeR2, 0),
        .influence = std::vector<double>(predictor.options.free.size())};
    const std::vector<Comparison::Point>& points = predictor.comparison.points();
    for (std::size_t j = 0; slopes && j < optimum.x.size(); ++j) {
        const double size = optimum.x[j] != 0 ? optimum.x[j] : predictor.usualSize(j);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double change = size * slopes->slopes(j, i);
            doubts.influence[j] +=
                change * change /
                likelihood.variance(points[i].match, optimum.predicted[i], optimum.dispersion);
        }
    }
    return doubts;
}

WideSearch::WideSearch(const Predictor& predictor, const Likelihood& likelihood, std::vector<double> start,
                       std::vector<Range> bounds, Execution execution)
    : predictor_(predictor), likelihood_(likelihood), logDistance_(predictor), bounds_(std::move(bounds)),
      execution_(std::move(execution)), lead_(std::move(start)) {}

WideSearch::Point WideSearch::pointAt(std::vector<double> x) const {
    const Result<std::vector<double>> predicted = predictor_.values(x);
    return predicted ? pointAt(std::move(x), *predicted) : Point{std::move(x)};
}

WideSearch::Point WideSearch::pointAt(std::vector<double> x, std::span<const double> predicted) const {
    Point point{std::move(x), logDistance_.residuals(predicted)};
    point.distance = dot(point.logMisses, point.logMisses);
    point.deviance = likelihood_.deviance(predicted, likelihood_.bestDispersion(predicted));
    return point;
}

std::vector<double> WideSearch::scaled(const Scan& scan, int decades) const {
    std::vector<double> x = scan.origin->x;
    for (const std::size_t j : scan.values) {
        // Zero has no multiples, so the scan passes through the value's usual size instead.
        const double usual = bounds_[j].high > 0 ? predictor_.usualSize(j) : -predictor_.usualSize(j);
        const double from = x[j] != 0 ? x[j] : usual / std::sqrt(10.0);
        x[j] = std::clamp(from * std::pow(10.0, decades), bounds_[j].low, bounds_[j].high);
    }
    return x;
}

/// Goes up or down until the curve has changed and settled again, or a bound or a failure is met.
void WideSearch::walk(Scan& scan, int way) const {
    // Larger rates seldom cure a failure, and each failure can take long.
    constexpr int mostFailuresUpward = 3;
    Point last = *scan.origin;
    int stride = scan.stride;
    bool hasChanged = false;
    for (int decades = 0; decades < widestDecades && !execution_.stopped();) {
        std::vector<double> x = scaled(scan, way * (decades + stride));
        if (x == last.x)
            return;
        Point point = pointAt(std::move(x));
        ++scan.evaluations;
        const double change = largestDifference(point.logMisses, last.logMisses);
        // Beside a close fit, only a change that the data can see is worth shorter strides.
        const bool passedSomething = std::isfinite(scan.worstDeviance)
                                         ? !(std::abs(point.deviance - last.deviance) < 1)
                                         : change > negligibleChange;
        if (stride > 1 && passedSomething) {
            stride = 1;
            continue;
        }
        decades += stride;
        if (decades == 1 && change > clearChange && !last.logMisses.empty())
            scan.startsFlat = false;
        if (point.distance < scan.nearest.distance)
            scan.nearest = point;
        if (point.deviance < scan.likeliest.deviance)
            scan.likeliest = point;

        const bool failed = point.logMisses.empty();
        if (failed && (!last.logMisses.empty() || (way > 0 && decades >= mostFailuresUpward)))
            return;
        if (point.deviance > scan.worstDeviance || (hasChanged && change < negligibleChange))
            return;
        hasChanged = hasChanged || (change > clearChange && std::isfinite(change));
        last = std::move(point);
    }
}

void WideSearch::run(std::span<Scan> scans) {
    execution_.forEach(scans.size(), [&](std::size_t i) {
        walk(scans[i], -1);
        walk(scans[i], 1);
    });
    for (const Scan& scan : scans)
        evaluations_ += scan.evaluations;
}

std::vector<WideSearch::Scan> WideSearch::scansFrom(const Point& origin, const Doubts& doubts) {
    const double worst = doubts.closeFit ? origin.deviance + decisiveRise : HUGE_VAL;
    std::vector<Scan> scans;
    for (std::size_t j = 0; j < origin.x.size(); ++j) {
        if (doubts.poorFit)
            scans.push_back({&origin, {j}});
        else if (doubts.isWeak(j))
            scans.push_back({&origin, {j}, doubts.influence[j] == 0 ? idleStride : weakStride, worst});
    }
    run(scans);

    // Where either of two rates is enough to saturate the curve, they must come down together; and a mistaken
    // unit of time puts every rate out by the same factor.
    std::vector<std::size_t> all;
    std::vector<std::size_t> flat;
    int stride = idleStride;
    for (const Scan& scan : scans) {
        all.push_back(scan.values[0]);
        stride = std::min(stride, scan.stride);
        if (scan.startsFlat)
            flat.push_back(scan.values[0]);
    }
    if (flat.size() > 1)
        scans.push_back({&origin, flat, stride, worst});
    if (all.size() > 1 && all != flat)
        scans.push_back({&origin, all, stride, worst});
    run(std::span(scans).subspan(all.size()));
    return scans;
}

std::vector<WideSearch::Point> WideSearch::promisingPoints(const Point& origin, const Doubts& doubts,
                                                           bool originIsOptimum) {
    std::vector<Point> points;
    if (doubts.poorFit && !origin.logMisses.empty())
        points.push_back(origin);
    const double share = doubts.poorFit ? promisingShareFarOff : promisingShare;
    for (Scan& scan : scansFrom(origin, doubts)) {
        const bool nearer = scan.nearest.distance < share * origin.distance;
        const bool likelier = originIsOptimum && scan.likeliest.deviance < origin.deviance - clearGain;
        if (likelier && !(nearer && scan.nearest.x == scan.likeliest.x))
            points.push_back(std::move(scan.likeliest));
        if (nearer)
            points.push_back(std::move(scan.nearest));
    }
    return points;
}

/// From each point, the loss is minimised both at once and after the distance by factors has been.
std::optional<std::vector<double>> WideSearch::searchFrom(const std::vector<Point>& points, double deviance) {
    const std::size_t budget = evaluationsPerValue * (bounds_.size() + 1);
    std::vector<Optimum> found(2 * points.size());
    std::vector<Point> descended(points.size());
    execution_.forEach(found.size(), [&](std::size_t i) {
        SearchRequest request{
            .start = points[i / 2].x, .bounds = bounds_, .tolerance = 1e-6, .mostEvaluations = budget};
        std::size_t spent = 0;
        if (i % 2 == 0) {
            request.start = logDistance_.descend(request.start, bounds_, budget, spent);
            descended[i / 2] = pointAt(request.start);
        }
        found[i] = minimizeDeviance(predictor_, likelihood_, std::move(request));
        found[i].evaluations += spent;
    });

    for (Point& point : descended) {
        if (point.distance < promisingShareFarOff * leastDistance_) {
            leastDistance_ = point.distance;
            lead_ = std::move(point.x);
        }
    }
    std::optional<std::vector<double>> better;
    for (Optimum& optimum : found) {
        evaluations_ += optimum.evaluations;
        if (optimum.deviance < deviance - clearGain) {
            deviance = optimum.deviance;
            better = std::move(optimum.x);
        }
    }
    return better;
}

std::optional<std::vector<double>> WideSearch::improveOn(const Optimum& best, const Doubts& doubts) {
    constexpr int mostLeads = 3;
    std::vector<Point> points;
    if (!best.x.empty()) {
        const Point optimum = pointAt(best.x, best.predicted);
        leastDistance_ = std::min(leastDistance_, optimum.distance);
        points = promisingPoints(optimum, doubts, true);
    }
    for (int leads = 0; leads < mostLeads && !execution_.stopped(); ++leads) {
        const std::optional<std::vector<double>> lead = std::exchange(lead_, std::nullopt);
        if (lead && !doubts.closeFit && *lead != best.x)
            std::ranges::move(promisingPoints(pointAt(*lead), doubts, false), std::back_inserter(points));
        std::ranges::stable_sort(points, {}, &Point::distance);
        points.resize(std::min(points.size(), mostLocalSearches));
        if (auto better = searchFrom(points, best.deviance))
            return better;
        points.clear();
    }
    return std::nullopt;
}

} // namespace episiam::detail
