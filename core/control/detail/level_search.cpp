#include "core/control/detail/level_search.h"

#include "core/infer/nlopt_search.h"

namespace episiam::detail {
namespace {

/// NLopt's own answer and verdict cannot be relied on, so the best feasible point is tracked here.
class LevelSearch {
public:
    LevelSearch(MoveProblem& problem, LevelAim aim, double curvature, std::vector<double>& best)
        : problem_(problem), inequalities_(problem.rules().inequalities()), aim_(aim), curvature_(curvature),
          goodEnough_(aim == LevelAim::LeastExcess ? MoveProblem::negligibleExcess / curvature : 0),
          best_(best),
          violations_(inequalities_.size() + (aim == LevelAim::LeastCost ? problem.ceilings().size() : 0)) {
        for (std::size_t k = 0; k < best.size(); ++k)
            units_.push_back(unitOfLevel(problem.rules(), k, aim));
    }

    LevelSearchEnd run() {
        std::vector<Range> bounds;
        std::vector<double> start;
        std::vector<double> precisions;
        for (std::size_t k = 0; k < units_.size(); ++k) {
            const Range own = problem_.rules().bounds()[k];
            const Range scaled{own.low / units_[k], own.high / units_[k]};
            bounds.push_back(scaled);
            start.push_back(std::clamp(best_[k] / units_[k], scaled.low, scaled.high));
            precisions.push_back(levelPrecision * (scaled.high - scaled.low));
        }

        NloptSearch optimiser(NLOPT_LD_SLSQP, bounds);
        nlopt_set_ftol_rel(optimiser.handle(), objectivePrecision);
        nlopt_set_xtol_abs(optimiser.handle(), precisions.data());
        nlopt_set_maxeval(optimiser.handle(), problem_.outlook().mostEvaluations);
        optimiser.constrain(
            violations_.size(), constraintTolerance,
            [&](std::span<const double> point, std::span<double> values, std::span<double> slopes) {
                findViolations(levelsAt(point), values, slopes);
                scaleSlopes(slopes, 1);
            });

        const auto objective = [&](std::span<const double> point, std::span<double> slopes) {
            evaluate(levelsAt(point), slopes);
            if (problem_.stopped() || least_ <= goodEnough_ || !std::isfinite(last_))
                nlopt_force_stop(optimiser.handle());
            return last_;
        };
        return verdict(optimiser.minimize(objective, start));
    }

private:
    /// Levels that differ by this share of their range are the same.
    static constexpr double levelPrecision = 1e-7;
    /// The search ends when a step changes the objective by less than this share.
    static constexpr double objectivePrecision = 1e-6;
    /// NLopt aims well within the slack, so that where it ends is feasible.
    static constexpr double constraintTolerance = MoveProblem::slack / 30;
    /// The last point is as good as the best if their objectives differ by this share.
    static constexpr double sameObjective = 1e-3;

    [[nodiscard]] std::vector<double> levelsAt(std::span<const double> point) const {
        std::vector<double> levels(point.size());
        std::ranges::transform(point, units_, levels.begin(), std::multiplies());
        return levels;
    }

    /// Turns rows of derivatives by the levels into those by the optimiser's variables.
    void scaleSlopes(std::span<double> slopes, double divisor) const {
        for (std::size_t row = 0; row < slopes.size(); row += units_.size())
            for (std::size_t k = 0; k < units_.size(); ++k)
                slopes[row + k] = slopes[row + k] * units_[k] / divisor;
    }

    /// By how much each of the inputs' rules is passed, and then each ceiling that there is room for.
    void findViolations(Levels levels, std::span<double> values, std::span<double> slopes) {
        const std::size_t width = slopes.empty() ? 0 : levels.size();
        std::ranges::fill(slopes, 0);
        for (std::size_t k = 0; k < inequalities_.size(); ++k) {
            values[k] = dot(inequalities_[k].weights, levels) - inequalities_[k].most;
            std::copy_n(inequalities_[k].weights.begin(), width, slopes.subspan(k * width).begin());
        }
        for (std::size_t k = inequalities_.size(); k < values.size(); ++k) {
            const MoveProblem::Ceiling& ceiling = problem_.ceilings()[k - inequalities_.size()];
            values[k] = problem_.height(ceiling, levels, slopes.subspan(k * width, width)) - ceiling.most;
        }
    }

    bool isFeasible(Levels levels) {
        findViolations(levels, violations_, {});
        for (std::size_t k = 0; k < violations_.size(); ++k) {
            const double allowed = k < inequalities_.size() ? levelPrecision : MoveProblem::slack;
            if (!(violations_[k] <= allowed))
                return false;
        }
        return true;
    }

    void evaluate(const std::vector<double>& levels, LevelSlopes slopes) {
        std::ranges::fill(slopes, 0);
        const double value =
            aim_ == LevelAim::LeastExcess ? problem_.excess(levels, slopes) : problem_.cost(levels, slopes);
        last_ = value / curvature_;
        scaleSlopes(slopes, curvature_);

        if (isFeasible(levels) && last_ < least_) {
            least_ = last_;
            best_ = levels;
        }
    }

    [[nodiscard]] LevelSearchEnd verdict(nlopt_result result) const {
        if (least_ <= goodEnough_)
            return LevelSearchEnd::Converged;
        if (result == NLOPT_MAXEVAL_REACHED)
            return LevelSearchEnd::OutOfEvaluations;
        if (!std::isfinite(least_) || (result < 0 && result != NLOPT_ROUNDOFF_LIMITED))
            return LevelSearchEnd::Failed;
        return std::abs(last_ - least_) <= sameObjective * least_ ? LevelSearchEnd::Converged
                                                                  : LevelSearchEnd::Strayed;
    }

    MoveProblem& problem_;
    const std::vector<MoveRules::Inequality>& inequalities_;
    LevelAim aim_;
    double curvature_;
    double goodEnough_; ///< An objective that ends the search at once.
    std::vector<double>& best_;
    std::vector<double> violations_;
    std::vector<double> units_;
    double least_ = HUGE_VAL; ///< The objective at `best_`.
    double last_ = HUGE_VAL;  ///< The objective at the latest point.
};

} // namespace

double unitOfLevel(const MoveRules& rules, std::size_t level, LevelAim aim) {
    return aim == LevelAim::LeastExcess ? std::exp2(std::round(std::log2(rules.widthOf(level)))) : 1;
}

LevelSearchEnd searchLevels(MoveProblem& problem, LevelAim aim, double curvature,
                            std::vector<double>& levels) {
    return LevelSearch(problem, aim, curvature, levels).run();
}

} // namespace episiam::detail
