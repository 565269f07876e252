#include "core/analysis/bifurcation.h"

#include "core/analysis/disease_free_state.h"
#include "core/analysis/equilibria.h"
#include "core/analysis/steady_state.h"
#include "core/base/limits.h"
#include "core/solve/integrate.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace episiam {
namespace {

/// A point is the unknowns followed by the parameter. Directions are in units of `scale_`.
using Point = std::vector<double>;

class Continuation {
public:
    Continuation(const FlowField& field, std::string parameter, Range range, const Values& typical,
                 const std::stop_token& stop)
        : field_(field), parameter_(std::move(parameter)), range_(range), stop_(stop),
          problem_(field, typical), size_(problem_.compartments().size()),
          hasInfected_(!infectedCompartments(field.model().model()).empty()) {}

    std::vector<Branch> run() {
        if (hasInfected_)
            addDiseaseFreeBranch();
        const std::vector<Point> seeds = findSeeds();
        for (const Point& seed : seeds) {
            if (isTraced(seed) || stop_.stop_requested())
                continue;
            endemic_ = problem_.infectedIn(seed) > 0;
            Branch branch = follow(seed, -1);
            std::ranges::reverse(branch);
            const Branch onward = follow(seed, 1);
            branch.insert(branch.end(), onward.begin() + 1, onward.end());
            branches_.push_back(std::move(branch));
        }
        return std::move(branches_);
    }

private:
    [[nodiscard]] Result<Values> valuesAt(double parameter) const {
        return field_.model().values({{parameter_, parameter}});
    }

    std::optional<BranchPoint> diseaseFreeAt(double parameter) {
        const Result<Values> values = valuesAt(parameter);
        const auto state = values ? diseaseFreeEquilibrium(field_, *values) : std::nullopt;
        if (!state)
            return std::nullopt;
        problem_.setValues(*values);
        return BranchPoint{parameter, *state, problem_.stability(problem_.unknownsOf(*state)).holds()};
    }

    /// The first point with the stability of `after`, by bisection. A point of the grid would show a stretch
    /// in which both this branch and the endemic one are stable.
    BranchPoint thresholdBetween(double before, BranchPoint after) {
        constexpr int halvings = 24;
        for (int i = 0; i < halvings && !stop_.stop_requested(); ++i) {
            const std::optional<BranchPoint> middle = diseaseFreeAt(std::midpoint(before, after.parameter));
            if (!middle)
                break;
            if (middle->stable == after.stable)
                after = *middle;
            else
                before = middle->parameter;
        }
        return after;
    }

    void addDiseaseFreeBranch() {
        constexpr int steps = 200;
        Branch branch;
        for (int i = 0; i <= steps && !stop_.stop_requested(); ++i) {
            const double parameter = std::lerp(range_.low, range_.high, static_cast<double>(i) / steps);
            const std::optional<BranchPoint> point = diseaseFreeAt(parameter);
            if (!point)
                continue;
            if (!branch.empty() && branch.back().stable != point->stable)
                branch.push_back(thresholdBetween(branch.back().parameter, *point));
            branch.push_back(*point);
        }
        if (!branch.empty())
            branches_.push_back(std::move(branch));
    }

    std::vector<Point> findSeeds() {
        std::vector<Point> seeds;
        scale_.assign(size_, 0);
        for (int i = 0; i <= 8; ++i) {
            // Just inside the ends, where a rate of zero would change the kind of model.
            const double parameter = std::lerp(range_.low, range_.high, std::clamp(i / 8.0, 1e-3, 1 - 1e-3));
            const Result<Values> values = valuesAt(parameter);
            for (const Equilibrium& point :
                 values ? findEquilibria(field_, *values, stop_).found : std::vector<Equilibrium>()) {
                if (hasInfected_ && !point.endemic)
                    continue;
                seeds.push_back(problem_.unknownsOf(point.state));
                std::ranges::transform(scale_, seeds.back(), scale_.begin(), std::ranges::max);
                seeds.back().push_back(parameter);
            }
        }
        std::ranges::replace(scale_, 0.0, largestMagnitude(scale_) > 0 ? 1e-3 * largestMagnitude(scale_) : 1);
        scale_.push_back(range_.high - range_.low);
        return seeds;
    }

    [[nodiscard]] bool isTraced(const Point& seed) const {
        for (const Branch& branch : branches_) {
            for (std::size_t k = 1; k < branch.size(); ++k) {
                const double share =
                    (seed.back() - branch[k - 1].parameter) / (branch[k].parameter - branch[k - 1].parameter);
                bool near = share >= 0 && share <= 1 &&
                            (prevalence(field_.model().model(), branch[k].state) > 0) ==
                                (largestMagnitude(std::span(seed).first(size_)) > 0);
                for (std::size_t i = 0; i < size_ && near; ++i) {
                    const std::size_t compartment = problem_.compartments()[i];
                    near = std::abs(std::lerp(branch[k - 1].state[compartment], branch[k].state[compartment],
                                              share) -
                                    seed[i]) < 0.01 * scale_[i];
                }
                if (near)
                    return true;
            }
        }
        return false;
    }

    /// The equations' slopes in scaled units, with `direction` as one more row; and their residuals.
    std::optional<SteadyState::Linearization> bordered(const Point& point, const Point& direction) {
        const double nudge = 1e-7 * scale_.back();
        const Result<Values> here = valuesAt(point.back());
        const Result<Values> beyond = valuesAt(point.back() + nudge);
        if (!here || !beyond)
            return std::nullopt;
        problem_.setValues(*beyond);
        const std::vector<double> moved = problem_.linearize(point, endemic_).residual;
        problem_.setValues(*here);
        const SteadyState::Linearization local = problem_.linearize(point, endemic_);
        SteadyState::Linearization result{local.residual, Matrix(size_ + 1, size_ + 1)};
        for (std::size_t i = 0; i < size_; ++i) {
            for (std::size_t j = 0; j < size_; ++j)
                result.jacobian(i, j) = local.jacobian(i, j) * scale_[j];
            result.jacobian(i, size_) = (moved[i] - local.residual[i]) / 1e-7;
        }
        std::ranges::copy(direction, result.jacobian.row(size_).begin());
        result.residual.push_back(0);
        return result;
    }

    std::optional<Point> tangent(const Point& point, const Point& previous) {
        Point last(size_ + 1);
        last.back() = 1;
        const auto system = bordered(point, previous);
        auto direction = system ? solveLinear(system->jacobian, last) : std::nullopt;
        if (direction) {
            const double length = std::sqrt(dot(*direction, *direction));
            for (double& part : *direction)
                part /= length;
        }
        return direction;
    }

    /// Steps along the tangent, and comes back to the branch at right angles to it.
    std::optional<Point> stepFrom(Point point, const Point& direction, double length) {
        for (std::size_t i = 0; i <= size_; ++i)
            point[i] += length * direction[i] * scale_[i];
        for (int iteration = 0; iteration < 8; ++iteration) {
            const auto system = bordered(point, direction);
            const auto correction = system ? solveLinear(system->jacobian, system->residual) : std::nullopt;
            if (!correction || largestMagnitude(*correction) > length / 2)
                return std::nullopt;
            bool allowed = true;
            for (std::size_t i = 0; i <= size_; ++i) {
                point[i] -= (*correction)[i] * scale_[i];
                allowed = allowed && (i < size_ ? point[i] >= -1e-10 * scale_[i]
                                                : point[i] >= range_.low && point[i] <= range_.high);
            }
            if (largestMagnitude(*correction) < 1e-9)
                return allowed ? std::optional(point) : std::nullopt;
        }
        return std::nullopt;
    }

    Branch follow(Point point, double way) {
        constexpr double longest = 0.02;
        Point direction(size_ + 1);
        direction.back() = way;
        Branch branch;
        double length = longest;
        while (branch.size() < limits::branchPoints && (branch.empty() || !stop_.stop_requested())) {
            const auto next = tangent(point, direction);
            branch.push_back({point.back(), problem_.stateOf(point), problem_.stability(point).holds()});
            if (!next)
                break;
            // Short steps through a bend place the fold well.
            if (branch.size() > 1)
                length = dot(*next, direction) < 0.995 ? length / 2 : std::min(longest, 1.5 * length);
            direction = *next;
            std::optional<Point> reached;
            while (length > 1e-6 && !(reached = stepFrom(point, direction, length)))
                length /= 2;
            if (!reached)
                break;
            point = std::move(*reached);
            for (std::size_t i = 0; i < size_; ++i)
                scale_[i] = std::max(scale_[i], point[i]);
        }
        return branch;
    }

    const FlowField& field_;
    std::string parameter_;
    Range range_;
    const std::stop_token& stop_;
    SteadyState problem_;
    std::size_t size_;
    bool hasInfected_;
    bool endemic_ = false;
    std::vector<double> scale_;
    std::vector<Branch> branches_;
};

} // namespace

Result<std::vector<Branch>> traceBranches(const FlowField& field, const std::string& parameter, Range range,
                                          const std::stop_token& stop) {

    if (field.size() > limits::bifurcationCompartments)
        return message("too-large-for-branches",
                       "Bifurcations are followed only in models of up to %1 compartments.")
            .with(limits::bifurcationCompartments);
    if (auto error = checkRising(range))
        return *error;
    const Result<Values> typical =
        field.model().values({{parameter, std::lerp(range.low, range.high, 0.437)}});
    if (!typical)
        return typical.error();
    std::vector<Branch> branches = Continuation(field.restated(), parameter, range, *typical, stop).run();
    if (stop.stop_requested())
        return cancelled();
    return branches;
}

Range rangeOrDefault(const Quantity& quantity, double value) {
    return quantity.range.value_or(value == 0 ? Range{0, 1}
                                              : Range{std::min(0.0, 2 * value), std::max(0.0, 2 * value)});
}

} // namespace episiam
