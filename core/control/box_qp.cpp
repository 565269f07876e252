#include "core/base/check.h"
#include "core/control/linear_mpc.h"

// The primal active-set method for a convex quadratic programme (Nocedal and Wright 2006, section 16.5). With
// bounds alone, each variable is either free or held at one of its bounds.

namespace episiam {
namespace {

class ActiveSet {
public:
    /// Moves `x` into the bounds, and holds whatever then lies on one.
    ActiveSet(const Matrix& h, std::span<const double> g, const std::vector<Range>& bounds,
              std::vector<double>& x)
        : h_(h), g_(g), bounds_(bounds), x_(x) {
        for (std::size_t i = 0; i < x.size(); ++i) {
            x[i] = std::clamp(x[i], bounds[i].low, bounds[i].high);
            if (x[i] > bounds[i].low && x[i] < bounds[i].high)
                free_.push_back(i);
        }
    }

    bool solve() {
        // A variable is seldom held and freed more than once or twice, so only cycling uses these up.
        constexpr std::size_t iterationsPerVariable = 20;
        for (std::size_t iteration = 0; iteration < iterationsPerVariable * (x_.size() + 1); ++iteration) {
            const std::optional<std::vector<double>> step = newtonStep();
            if (!step)
                return false;
            if (!takeWholeStep(*step))
                continue;
            const std::optional<std::size_t> released = variableToRelease();
            if (!released)
                return true;
            free_.push_back(*released);
        }
        return false;
    }

private:
    [[nodiscard]] std::vector<double> gradient() const {
        std::vector<double> slope = h_ * x_;
        std::ranges::transform(slope, g_, slope.begin(), std::plus());
        return slope;
    }

    /// The step to the least point over the free variables.
    [[nodiscard]] std::optional<std::vector<double>> newtonStep() const {
        const std::vector<double> slope = gradient();
        Matrix reduced(free_.size(), free_.size());
        std::vector<double> downhill(free_.size());
        for (std::size_t i = 0; i < free_.size(); ++i) {
            downhill[i] = -slope[free_[i]];
            for (std::size_t j = 0; j < free_.size(); ++j)
                reduced(i, j) = h_(free_[i], free_[j]);
        }
        return solveLinear(reduced, downhill);
    }

    /// Returns false if a bound cut the step short. That variable is then held there.
    bool takeWholeStep(std::span<const double> step) {
        const auto boundAhead = [&](std::size_t k) {
            return step[k] > 0 ? bounds_[free_[k]].high : bounds_[free_[k]].low;
        };
        double share = 1;
        std::optional<std::size_t> blocking;
        for (std::size_t k = 0; k < free_.size(); ++k) {
            const double room = (boundAhead(k) - x_[free_[k]]) / step[k];
            if (step[k] != 0 && room < share) {
                share = room;
                blocking = k;
            }
        }

        for (std::size_t k = 0; k < free_.size(); ++k)
            x_[free_[k]] += share * step[k];
        if (!blocking)
            return true;
        x_[free_[*blocking]] = boundAhead(*blocking);
        free_.erase(free_.begin() + static_cast<std::ptrdiff_t>(*blocking));
        return false;
    }

    /// The held variable whose Lagrange multiplier is most negative, so that it gains most by leaving its
    /// bound. Nothing if the optimality conditions are met.
    [[nodiscard]] std::optional<std::size_t> variableToRelease() const {
        constexpr double roundingShare = 1e-12;
        constexpr double smallestGradient = 1e-300;

        const std::vector<double> slope = gradient();
        double strongest = roundingShare * std::max(largestMagnitude(g_), smallestGradient);
        std::optional<std::size_t> chosen;
        for (std::size_t i = 0; i < x_.size(); ++i) {
            const double inwardPull = x_[i] == bounds_[i].low ? -slope[i] : slope[i];
            if (inwardPull > strongest && std::ranges::count(free_, i) == 0) {
                strongest = inwardPull;
                chosen = i;
            }
        }
        return chosen;
    }

    const Matrix& h_;
    std::span<const double> g_;
    const std::vector<Range>& bounds_;
    std::vector<double>& x_;
    std::vector<std::size_t> free_;
};

} // namespace

bool solveBoxQp(const Matrix& h, std::span<const double> g, const std::vector<Range>& bounds,
                std::vector<double>& x) {
    EPISIAM_CHECK(h.rows() == x.size() && h.columns() == x.size());
    EPISIAM_CHECK(g.size() == x.size() && bounds.size() == x.size());
    ActiveSet search(h, g, bounds, x);
    return allFinite(h.cells()) && allFinite(g) && search.solve();
}

} // namespace episiam
