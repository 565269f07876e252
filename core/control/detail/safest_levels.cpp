#include "core/control/detail/safest_levels.h"

#include "core/control/detail/level_search.h"
#include "core/control/detail/spending_windows.h"

namespace episiam::detail {
namespace {

struct JudgedLevels {
    double excess;
    std::vector<double> levels;

    [[nodiscard]] bool meetLimits() const { return excess <= MoveProblem::allowedExcess; }
};

/// Infinite levels stand for the ends of their ranges.
JudgedLevels judgeNear(MoveProblem& problem, std::vector<double> wanted) {
    std::vector<double> levels = problem.rules().admissible(std::move(wanted));
    const double excess = problem.excess(levels);
    return {excess, std::move(levels)};
}

/// That of the parabola which has the excess's value and slope here, and just reaches zero.
double curvatureOfExcess(MoveProblem& problem, const JudgedLevels& at) {
    std::vector<double> slopes(at.levels.size());
    problem.excess(at.levels, slopes);
    for (std::size_t k = 0; k < slopes.size(); ++k)
        slopes[k] *= unitOfLevel(problem.rules(), k, LevelAim::LeastExcess);
    return dot(slopes, slopes) / (2 * at.excess);
}

/// A local search, which starts afresh for as long as that pays.
void reduceExcess(MoveProblem& problem, JudgedLevels& candidate) {
    constexpr int mostSearches = 6;
    constexpr double worthwhileShare = 0.1;
    for (int attempt = 0; attempt < mostSearches && !problem.stopped(); ++attempt) {
        const double before = candidate.excess;
        if (before <= MoveProblem::negligibleExcess || !std::isfinite(before))
            return;
        const double curvature = curvatureOfExcess(problem, candidate);
        if (!std::isnormal(curvature))
            return;

        searchLevels(problem, LevelAim::LeastExcess, curvature, candidate.levels);
        candidate.excess = problem.excess(candidate.levels);
        if (!(candidate.excess < (1 - worthwhileShare) * before))
            return;
    }
}

/// Bang-bang starts, the best first. Each input in turn is at one end of its range for a window of moves and
/// at the other end elsewhere, while the others keep their best levels so far.
std::vector<JudgedLevels> timedStarts(MoveProblem& problem, JudgedLevels base) {
    const MoveRules& rules = problem.rules();
    std::vector<JudgedLevels> starts;
    for (std::size_t input = 0; input < rules.inputs(); ++input) {
        for (const SpendingWindow window : spendingWindows(rules.moves())) {
            for (const double within : {HUGE_VAL, -HUGE_VAL}) {
                if (problem.stopped())
                    return {};
                std::vector<double> levels = base.levels;
                for (std::size_t move = 0; move < rules.moves(); ++move)
                    levels[move * rules.inputs() + input] = window.holds(move) ? within : -within;
                starts.push_back(judgeNear(problem, std::move(levels)));

                if (starts.back().excess < base.excess)
                    base = starts.back();
                if (base.excess == 0)
                    return {base};
            }
        }
    }

    std::ranges::stable_sort(starts, {}, &JudgedLevels::excess);
    const auto same = [](const JudgedLevels& a, const JudgedLevels& b) { return a.excess == b.excess; };
    starts.erase(std::unique(starts.begin(), starts.end(), same), starts.end());
    return starts;
}

/// The excess has many local minima: a wave may be held down, put off, or let through early. So the best few
/// starts are followed by some from further down the list.
void searchFromTimedStarts(MoveProblem& problem, JudgedLevels& best) {
    constexpr std::size_t mostStarts = 8;
    constexpr std::size_t leadingStarts = mostStarts / 2;
    // Of several ways to fail that are much alike, the plainest is kept.
    constexpr double clearlyLess = 0.99;

    std::vector<JudgedLevels> starts = timedStarts(problem, best);
    const std::size_t stride = std::max<std::size_t>(1, starts.size() / mostStarts);
    std::size_t next = 0;
    for (std::size_t tried = 1; tried <= mostStarts && next < starts.size() && !best.meetLimits(); ++tried) {
        JudgedLevels& start = starts[next];
        reduceExcess(problem, start);
        if (start.excess < clearlyLess * best.excess)
            best = std::move(start);
        next += tried < leadingStarts ? 1 : stride;
    }
}

} // namespace

std::vector<double> safestLevels(MoveProblem& problem, const std::vector<double>& guess) {
    JudgedLevels best{problem.excess(guess), guess};
    for (const double extreme : {HUGE_VAL, -HUGE_VAL}) {
        JudgedLevels steady = judgeNear(problem, std::vector(guess.size(), extreme));
        if (steady.excess < best.excess)
            best = std::move(steady);
    }

    reduceExcess(problem, best);
    if (!best.meetLimits() && problem.outlook().manyStarts)
        searchFromTimedStarts(problem, best);
    return best.levels;
}

} // namespace episiam::detail
