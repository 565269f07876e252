#pragma once

#include "core/infer/detail/log_distance.h"

namespace episiam::detail {

/// Signs that a local search ended far from the best fit.
struct Doubts {
    bool poorFit = false;  ///< Some series is followed little better than by a flat line.
    bool closeFit = false; ///< Every series is followed so well that a brief look elsewhere is enough.
    /// For each free value, how much the deviance would rise if it alone doubled, to first order. Near zero,
    /// the value is on a plateau.
    std::vector<double> influence;

    /// Whether a value's standard error exceeds the value, even with all the others known.
    [[nodiscard]] bool isWeak(std::size_t value) const { return !(influence[value] >= 1); }
    [[nodiscard]] bool any() const;
};

/// `slopes` are those at the optimum, if they could be computed.
Doubts doubtsAbout(const Optimum& optimum, const std::optional<Predictor::Linear>& slopes,
                   const Predictor& predictor, const Likelihood& likelihood);

/// Looks for a better fit orders of magnitude away, where no local search would go: a rate far too high or
/// too low gives much the same curve as any other such rate.
///
/// The doubtful values are scanned by powers of ten, singly and together, and short local searches start from
/// the most promising points.
class WideSearch {
public:
    /// The predictor and the likelihood must outlive it. The start need not be solvable.
    WideSearch(const Predictor& predictor, const Likelihood& likelihood, std::vector<double> start,
               std::vector<Range> bounds, Execution execution);

    /// A point that fits clearly better than `best`, which is empty if nothing has been solved yet. Another
    /// call goes on from what this one learnt.
    std::optional<std::vector<double>> improveOn(const Optimum& best, const Doubts& doubts);
    [[nodiscard]] std::size_t evaluations() const { return evaluations_; }

private:
    struct Point {
        std::vector<double> x;
        std::vector<double> logMisses; ///< Empty if the model cannot be solved there.
        double distance = HUGE_VAL;
        double deviance = HUGE_VAL;
    };

    /// Some values, multiplied together by powers of ten.
    struct Scan {
        const Point* origin = nullptr;
        std::vector<std::size_t> values;
        int stride = 1;                  ///< In decades, for as long as the curve does not change.
        double worstDeviance = HUGE_VAL; ///< The scan turns back at a point that is worse.
        Point nearest = {};
        Point likeliest = {};
        bool startsFlat = true;
        std::size_t evaluations = 0;
    };

    [[nodiscard]] Point pointAt(std::vector<double> x) const;
    [[nodiscard]] Point pointAt(std::vector<double> x, std::span<const double> predicted) const;
    [[nodiscard]] std::vector<double> scaled(const Scan& scan, int decades) const;
    void walk(Scan& scan, int way) const;
    void run(std::span<Scan> scans);
    std::vector<Scan> scansFrom(const Point& origin, const Doubts& doubts);
    std::vector<Point> promisingPoints(const Point& origin, const Doubts& doubts, bool originIsOptimum);
    std::optional<std::vector<double>> searchFrom(const std::vector<Point>& points, double deviance);

    const Predictor& predictor_;
    const Likelihood& likelihood_;
    LogDistance logDistance_;
    std::vector<Range> bounds_;
    Execution execution_;
    std::optional<std::vector<double>> lead_; ///< Not yet scanned: the start, and later the nearest point.
    double leastDistance_ = HUGE_VAL;
    std::size_t evaluations_ = 0;
};

} // namespace episiam::detail
