#include "core/control/controller.h"

#include "core/control/detail/plan_times.h"
#include "core/control/detail/spending_windows.h"
#include "core/infer/nlopt_search.h"

namespace episiam {
namespace {

using Gradient = std::span<double>;
using Levels = std::span<const double>;

class MoveSearch {
public:
    MoveSearch(const Plant& plant, const Outlook& outlook, const std::stop_token& stop)
        : plant_(plant), options_(plant.options()), outlook_(outlook), stop_(stop),
          inputs_(options_.inputs.size()), previous_(plant.levelsOf(outlook.now)) {
        for (std::size_t k = 0; k < outlook.guess.size(); k += inputs_) {
            const double begins = outlook.now.time + static_cast<double>(durations_.size()) * options_.every;
            durations_.push_back(detail::timeInForce(options_, begins));
            const double share = std::clamp((outlook.until - begins) / options_.every, 0.0, 1.0);
            for (const PlanInput& input : options_.inputs) {
                bounds_.push_back(*input.range);
                prices_.push_back(input.cost * share);
            }
        }

        const Plant::Course& course = courseAt(admissible(outlook.guess), false);
        for (std::size_t k = 0; k < course.values.columns(); ++k) {
            floors_.push_back(floorShare * plant.scaleOf(k));
            const double first = detail::firstJudgedTime(plant.model(), options_, k);
            firstRows_.push_back(static_cast<std::size_t>(
                std::ranges::lower_bound(course.times, first - detail::instantAt(options_, first)) -
                course.times.begin()));
        }
        for (std::size_t k = 0; k < options_.limits.size(); ++k)
            for (std::size_t row = firstRows_[k]; row < course.times.size(); ++row)
                ceilings_.push_back({row, k, squashed(levelOf(k).value, k)});
        addLinearRules();
    }

    Decision run() {
        Decision result{admissible(outlook_.guess)};
        if (excess(result.levels) > 0) {
            const std::vector<double> safe = safest(result.levels);
            result.withinLimits = excess(safe) <= slack * slack;
            result.earliest = easeCeilingsTo(safe);
            result.safest = safe;
            result.levels = justFeasible(result.levels, safe);
        }
        if (!options_.targets.empty() && std::isfinite(outlook_.until))
            result.levels = bestStart(result.levels);
        result.converged = minimizeCost(result.levels);
        return result;
    }

    bool strongestFail() {
        // Each input in turn takes the end of its range that does better.
        std::vector<double> ways(inputs_, 1);
        double least = excess(extremes(ways));
        for (std::size_t j = 0; j < inputs_; ++j) {
            ways[j] = -1;
            const double over = excess(extremes(ways));
            ways[j] = over < least ? -1 : 1;
            least = std::min(least, over);
        }

        const Plant::Course& course = courseAt(extremes(ways), true);
        return std::ranges::any_of(ceilings_, [&](const Ceiling& ceiling) {
            std::vector<double> slopes(bounds_.size());
            addSlopes(ceiling.row, ceiling.output, 1, slopes);
            double gain = 0;
            for (std::size_t k = 0; k < slopes.size(); ++k)
                gain += std::max(0.0, slopes[k] * ways[k % inputs_]) * widthOf(bounds_[k]);
            const double reached = squashed(course.values(ceiling.row, ceiling.output), ceiling.output);
            return gain <= slack && reached > ceiling.most + limitAllowance;
        });
    }

private:
    /// Levels, and their excess().
    struct Candidate {
        double excess;
        std::vector<double> levels;
    };

    enum class Aim : std::uint8_t { LeastExcess, LeastCost };

    enum class SearchEnd : std::uint8_t {
        Converged,
        Strayed, ///< It stopped away from the best feasible point that it saw.
        OutOfEvaluations,
        Failed,
    };

    struct Ceiling {
        std::size_t row;
        std::size_t output;
        double most;
    };

    /// The weights times the levels may be at most `most`.
    struct LinearRule {
        std::vector<double> weights;
        double most;
    };

    /// How far a ceiling may be passed, on the squashed scale: nearly a share of the limit.
    static constexpr double slack = 3e-4;
    /// An excess() that counts as none.
    static constexpr double negligibleExcess = slack * slack / 100;
    /// Below this share of its level, an output is no longer taken by its logarithm.
    static constexpr double floorShare = 1e-3;
    /// Levels that differ by this share of their range are the same.
    static constexpr double levelPrecision = 1e-7;

    static double widthOf(Range range) { return range.high - range.low; }

    [[nodiscard]] const Level& levelOf(std::size_t output) const { return detail::levelOf(options_, output); }

    /// An epidemic answers its inputs exponentially, so the search works with what is nearly a logarithm.
    [[nodiscard]] double squashed(double value, std::size_t output) const {
        return std::asinh(value / floors_[output]);
    }

    const Plant::Course& courseAt(Levels x, bool withSlopes) {
        if (!std::ranges::equal(x, courseFor_) || (withSlopes && course_.slopes.rows() == 0)) {
            course_ = plant_.run(outlook_.now, x, outlook_.until, withSlopes, stop_);
            courseFor_.assign(x.begin(), x.end());
        }
        return course_;
    }

    /// Adds `weight` times a squashed output's derivatives.
    void addSlopes(std::size_t row, std::size_t output, double weight, Gradient gradient) const {
        const double factor = weight / std::hypot(course_.values(row, output), floors_[output]);
        for (std::size_t j = 0; j < gradient.size(); ++j)
            gradient[j] += factor * course_.slopes(row * course_.values.columns() + output, j);
    }

    /// Each rule is in shares of its input's range, so that one tolerance suits them all.
    void addLinearRules() {
        for (std::size_t j = 0; j < inputs_; ++j) {
            if (options_.inputs[j].largestChange)
                addRulesOfChange(j);
            if (options_.inputs[j].budget)
                addBudgetRule(j);
        }
    }

    void addRulesOfChange(std::size_t j) {
        const PlanInput& input = options_.inputs[j];
        const double width = widthOf(*input.range);
        for (std::size_t k = j; k < bounds_.size(); k += inputs_) {
            for (const double way : {-1.0, 1.0}) {
                LinearRule rule{std::vector<double>(bounds_.size()), *input.largestChange / width};
                rule.weights[k] = way / width;
                if (k > j)
                    rule.weights[k - inputs_] = -way / width;
                else
                    rule.most += way * previous_[j] / width;
                rules_.push_back(std::move(rule));
            }
        }
    }

    void addBudgetRule(std::size_t j) {
        const PlanInput& input = options_.inputs[j];
        const double fullMove = widthOf(*input.range) * durations_.front();
        LinearRule rule{std::vector<double>(bounds_.size()),
                        std::max(0.0, *input.budget - outlook_.spent[j]) / fullMove};
        for (std::size_t move = 0; move < durations_.size(); ++move)
            rule.weights[move * inputs_ + j] = durations_[move] / fullMove;
        rules_.push_back(std::move(rule));
    }

    /// Brings one input's levels under a cap, as far as its range and its largest change allow. Returns what
    /// they then spend.
    double capLevels(std::size_t j, double cap, std::vector<double>& x) const {
        const PlanInput& input = options_.inputs[j];
        const double change = input.largestChange.value_or(HUGE_VAL);
        double last = previous_[j];
        double spent = 0;
        for (std::size_t move = 0; move < durations_.size(); ++move) {
            double& level = x[move * inputs_ + j];
            level = std::clamp(std::min(level, cap), last - change, last + change);
            level = std::clamp(level, input.range->low, input.range->high);
            spent += level * durations_[move];
            last = level;
        }
        return spent;
    }

    /// The nearest that the bounds, the rates of change and the budgets allow.
    [[nodiscard]] std::vector<double> admissible(std::vector<double> x) const {
        constexpr int halvings = 50;
        for (std::size_t j = 0; j < inputs_; ++j) {
            const PlanInput& input = options_.inputs[j];
            const double left = input.budget.value_or(HUGE_VAL) - outlook_.spent[j];
            if (capLevels(j, input.range->high, x) <= left)
                continue;
            Range caps = *input.range;
            for (int i = 0; i < halvings; ++i) {
                const double cap = between(caps, 0.5);
                std::vector<double> capped = x;
                (capLevels(j, cap, capped) <= left ? caps.low : caps.high) = cap;
            }
            capLevels(j, caps.low, x);
        }
        return x;
    }

    /// The sum of the squared excesses over the ceilings.
    double excess(Levels x, Gradient gradient = {}) {
        const Plant::Course& course = courseAt(x, !gradient.empty());
        double sum = 0;
        for (const Ceiling& ceiling : ceilings_) {
            const double over =
                squashed(course.values(ceiling.row, ceiling.output), ceiling.output) - ceiling.most;
            if (!(over <= 0)) {
                sum += over * over;
                addSlopes(ceiling.row, ceiling.output, 2 * over, gradient);
            }
        }
        return std::isnan(sum) ? HUGE_VAL : sum;
    }

    double cost(Levels x, Gradient gradient) {
        double sum = 0;
        for (std::size_t k = 0; k < x.size(); ++k) {
            const double price = prices_[k];
            const double change = x[k] - (k < inputs_ ? previous_[k] : x[k - inputs_]);
            sum += price * x[k] * x[k] + *options_.changeWeight * change * change;
            if (gradient.empty())
                continue;
            gradient[k] += 2 * (price * x[k] + *options_.changeWeight * change);
            if (k >= inputs_)
                gradient[k - inputs_] -= 2 * *options_.changeWeight * change;
        }
        if (options_.targets.empty())
            return sum;

        const Plant::Course& course = courseAt(x, !gradient.empty());
        for (std::size_t k = options_.limits.size(); k < course.values.columns(); ++k) {
            for (std::size_t row = firstRows_[k]; row < course.times.size(); ++row) {
                const double since = row == 0 ? outlook_.now.time : course.times[row - 1];
                const double weight = (course.times[row] - since) / options_.every;
                const double error = squashed(course.values(row, k), k) - squashed(levelOf(k).value, k);
                sum += weight * error * error;
                addSlopes(row, k, 2 * weight * error, gradient);
            }
        }
        return sum;
    }

    /// Each input goes up (1) or down (-1) as fast and as far as it may, whatever that spends.
    [[nodiscard]] std::vector<double> extremes(Levels ways) const {
        std::vector<double> x(bounds_.size());
        for (std::size_t k = 0; k < x.size(); ++k)
            x[k] = ways[k % inputs_] * HUGE_VAL;
        for (std::size_t j = 0; j < inputs_; ++j)
            capLevels(j, HUGE_VAL, x);
        return x;
    }

    Candidate candidateNear(std::vector<double> levels) {
        levels = admissible(std::move(levels));
        const double over = excess(levels);
        return {over, std::move(levels)};
    }

    /// The levels that pass the limits by least.
    std::vector<double> safest(const std::vector<double>& guess) {
        constexpr std::size_t mostStarts = 8;
        // Of several ways to fail that are much alike, the plainest is kept.
        constexpr double clearlyLess = 0.99;

        Candidate best{excess(guess), guess};
        for (const double extreme : {HUGE_VAL, -HUGE_VAL})
            if (Candidate other = candidateNear(std::vector(guess.size(), extreme));
                other.excess < best.excess)
                best = std::move(other);
        reduceExcess(best);
        if (best.excess <= slack * slack || !outlook_.manyStarts)
            return best.levels;

        // The excess has many local minima: a wave may be held down, put off, or let through early. So the
        // best few starts are followed by some from further down the list.
        std::vector<Candidate> starts = timedStarts(best);
        const std::size_t stride = std::max<std::size_t>(1, starts.size() / mostStarts);
        for (std::size_t k = 0, tried = 0;
             k < starts.size() && tried < mostStarts && best.excess > slack * slack;
             k += ++tried < mostStarts / 2 ? 1 : stride) {
            reduceExcess(starts[k]);
            if (starts[k].excess < clearlyLess * best.excess)
                best = std::move(starts[k]);
        }
        return best.levels;
    }

    /// Each input in turn is at one end of its range for a window of moves and at the other end elsewhere,
    /// while the others keep their best levels so far. The best come first.
    std::vector<Candidate> timedStarts(Candidate base) {
        std::vector<Candidate> starts;
        for (std::size_t j = 0; j < inputs_; ++j) {
            for (const detail::SpendingWindow window : detail::spendingWindows(durations_.size())) {
                for (const double within : {HUGE_VAL, -HUGE_VAL}) {
                    if (stop_.stop_requested())
                        return {};
                    std::vector<double> levels = base.levels;
                    for (std::size_t move = 0; move < durations_.size(); ++move)
                        levels[move * inputs_ + j] = window.holds(move) ? within : -within;
                    starts.push_back(candidateNear(std::move(levels)));
                    if (starts.back().excess < base.excess)
                        base = starts.back();
                    if (base.excess == 0)
                        return {base};
                }
            }
        }
        std::ranges::stable_sort(starts, {}, &Candidate::excess);
        const auto same = [](const Candidate& a, const Candidate& b) { return a.excess == b.excess; };
        starts.erase(std::unique(starts.begin(), starts.end(), same), starts.end());
        return starts;
    }

    /// A local search, which starts afresh for as long as that pays.
    void reduceExcess(Candidate& candidate) {
        constexpr int mostSearches = 6;
        constexpr double progress = 0.1;
        for (int attempt = 0; attempt < mostSearches && !stop_.stop_requested(); ++attempt) {
            const double before = candidate.excess;
            if (before <= negligibleExcess || !std::isfinite(before))
                return;
            std::vector<double> slopes(bounds_.size());
            excess(candidate.levels, slopes);
            for (std::size_t k = 0; k < slopes.size(); ++k)
                slopes[k] *= unitOf(k, Aim::LeastExcess);
            // That of a parabola with this slope which just reaches zero. SLSQP first assumes that it is 1.
            const double curvature = dot(slopes, slopes) / (2 * before);
            if (!std::isnormal(curvature))
                return;

            search([&](Levels x, Gradient gradient) { return excess(x, gradient); }, curvature,
                   Aim::LeastExcess, candidate.levels);
            candidate.excess = excess(candidate.levels);
            if (!(candidate.excess < (1 - progress) * before))
                return;
        }
    }

    /// Returns the first check from which no ceiling had to be eased by much, if some had and there is one.
    std::optional<double> easeCeilingsTo(Levels safe) {
        const Plant::Course& course = courseAt(safe, false);
        std::size_t firstGood = 0;
        for (Ceiling& ceiling : ceilings_) {
            const double reached = squashed(course.values(ceiling.row, ceiling.output), ceiling.output);
            firstGood = reached > ceiling.most + slack ? std::max(firstGood, ceiling.row + 1) : firstGood;
            ceiling.most = reached > ceiling.most ? reached + slack : ceiling.most;
        }
        return firstGood > 0 && firstGood < course.times.size() ? std::optional(course.times[firstGood])
                                                                : std::nullopt;
    }

    /// Far from a target, an epidemic that burns out or is held at a threshold gives the search no slope to
    /// follow. So it starts from steady levels, if any of a few do better than the guess.
    std::vector<double> bestStart(std::vector<double> best) {
        constexpr int parts = 8;
        double least = cost(best, {});
        for (int part = 1; part <= parts; ++part) {
            std::vector<double> steady(best.size());
            std::ranges::transform(bounds_, steady.begin(), [&](Range range) {
                return between(range, static_cast<double>(part) / parts);
            });
            steady = admissible(std::move(steady));
            if (const double value = cost(steady, {}); value < least && excess(steady) == 0) {
                least = value;
                best = std::move(steady);
            }
        }
        return best;
    }

    /// SLSQP may stall where an epidemic is very sensitive, and call that success. It is then started afresh.
    bool minimizeCost(std::vector<double>& levels) {
        constexpr int mostSearches = 6;
        constexpr int closeHalvings = 24;
        constexpr double progress = 1e-4;

        // On this scale the cost's curvature is about 1, as SLSQP first assumes.
        double scale = options_.targets.empty() ? 0 : std::max(1.0, cost(levels, {}));
        for (const PlanInput& input : options_.inputs)
            scale = std::max(scale, 2 * input.cost);
        const auto objective = [&](Levels x, Gradient gradient) { return cost(x, gradient); };

        const std::vector<double> idle = admissible(std::vector<double>(levels.size()));
        double before = HUGE_VAL;
        for (int attempt = 0; attempt < mostSearches && !stop_.stop_requested(); ++attempt) {
            const SearchEnd end = search(objective, scale > 0 ? scale : 1, Aim::LeastCost, levels);
            const bool wasteful = couldDoLess(levels, idle);
            if (end == SearchEnd::OutOfEvaluations || (end == SearchEnd::Converged && !wasteful))
                return end == SearchEnd::Converged;
            if (wasteful)
                levels = justFeasible(idle, levels, closeHalvings);

            const double reached = cost(levels, {});
            if (!(reached < (1 - progress) * before))
                return std::isfinite(reached) && !couldDoLess(levels, idle) && end != SearchEnd::Failed;
            before = reached;
        }
        return false;
    }

    /// Whether no limit binds, although a step towards doing nothing would cost less.
    bool couldDoLess(Levels levels, Levels idle) {
        constexpr double shareOfWay = 0.01;
        constexpr double leastSaving = 1e-3;
        constexpr double negligibleCost = 1e-9;
        if (!options_.targets.empty())
            return false;
        const Plant::Course& course = courseAt(levels, false);
        for (const Ceiling& ceiling : ceilings_)
            if (squashed(course.values(ceiling.row, ceiling.output), ceiling.output) >
                ceiling.most - limitAllowance)
                return false;

        std::vector<double> less(levels.size());
        double dearest = 0;
        for (std::size_t k = 0; k < less.size(); ++k) {
            less[k] = std::lerp(levels[k], idle[k], shareOfWay);
            dearest += prices_[k] * widthOf(bounds_[k]) * widthOf(bounds_[k]);
        }
        return cost(less, {}) < (1 - leastSaving) * cost(levels, {}) - negligibleCost * dearest;
    }

    /// Starting where the limits just bind keeps the search from letting the epidemic burn out.
    std::vector<double> justFeasible(std::vector<double> unsafe, std::vector<double> safe, int halvings = 8) {
        for (int i = 0; i < halvings; ++i) {
            std::vector<double> middle(safe.size());
            std::ranges::transform(safe, unsafe, middle.begin(),
                                   [](double a, double b) { return (a + b) / 2; });
            (excess(middle) > 0 ? unsafe : safe) = middle;
        }
        return safe;
    }

    void constraints(Levels x, std::span<double> values, Gradient gradient) {
        std::ranges::fill(gradient, 0);
        const std::size_t width = gradient.empty() ? 0 : x.size();
        for (std::size_t k = 0; k < rules_.size(); ++k) {
            values[k] = dot(rules_[k].weights, x) - rules_[k].most;
            std::copy_n(rules_[k].weights.begin(), width, gradient.subspan(k * width).begin());
        }
        for (std::size_t k = rules_.size(); k < values.size(); ++k) {
            const Ceiling& ceiling = ceilings_[k - rules_.size()];
            values[k] = squashed(courseAt(x, width > 0).values(ceiling.row, ceiling.output), ceiling.output) -
                        ceiling.most;
            addSlopes(ceiling.row, ceiling.output, 1, gradient.subspan(k * width, width));
        }
    }

    /// What the optimiser counts a level in. The excess answers to a level's share of its range, which is
    /// rounded to a power of two so that scaling is exact. Costs are in the levels' own units.
    [[nodiscard]] double unitOf(std::size_t k, Aim aim) const {
        return aim == Aim::LeastExcess ? std::exp2(std::round(std::log2(widthOf(bounds_[k])))) : 1;
    }

    [[nodiscard]] std::vector<double> levelsAt(Levels point) const {
        std::vector<double> levels(point.size());
        std::ranges::transform(point, units_, levels.begin(), std::multiplies());
        return levels;
    }

    /// Turns rows of derivatives by the levels into those by the optimiser's variables.
    void scaleSlopes(Gradient slopes, double divisor) const {
        for (std::size_t row = 0; row < slopes.size(); row += units_.size())
            for (std::size_t k = 0; k < units_.size(); ++k)
                slopes[row + k] = slopes[row + k] * units_[k] / divisor;
    }

    /// NLopt's own answer and verdict cannot be relied on, so the best feasible point is tracked here.
    SearchEnd search(const NloptSearch::Objective& objective, double scale, Aim aim,
                     std::vector<double>& best) {
        std::vector<Range> bounds;
        std::vector<double> point;
        units_.clear();
        for (std::size_t k = 0; k < best.size(); ++k) {
            units_.push_back(unitOf(k, aim));
            bounds.push_back({bounds_[k].low / units_[k], bounds_[k].high / units_[k]});
            point.push_back(std::clamp(best[k] / units_[k], bounds[k].low, bounds[k].high));
        }
        const double goodEnough = aim == Aim::LeastExcess ? negligibleExcess / scale : 0;

        const NloptSearch optimiser(NLOPT_LD_SLSQP, bounds);
        std::vector<double> values(rules_.size() + (aim == Aim::LeastCost ? ceilings_.size() : 0));
        const auto call = [](unsigned count, double* results, unsigned size, const double* x,
                             double* gradient, void* data) {
            MoveSearch& self = *static_cast<MoveSearch*>(data);
            const Gradient slopes(gradient, gradient != nullptr ? std::size_t{count} * size : 0);
            self.constraints(self.levelsAt({x, size}), {results, count}, slopes);
            self.scaleSlopes(slopes, 1);
        };
        if (!values.empty())
            nlopt_add_inequality_mconstraint(optimiser.handle(), static_cast<unsigned>(values.size()), call,
                                             this, std::vector(values.size(), slack / 30).data());
        constexpr double costPrecision = 1e-6;
        nlopt_set_ftol_rel(optimiser.handle(), costPrecision);
        std::vector<double> precisions(bounds_.size());
        std::ranges::transform(bounds, precisions.begin(),
                               [](Range range) { return levelPrecision * widthOf(range); });
        nlopt_set_xtol_abs(optimiser.handle(), precisions.data());
        nlopt_set_maxeval(optimiser.handle(), outlook_.mostEvaluations);
        double least = HUGE_VAL;
        double last = HUGE_VAL;
        const nlopt_result end = optimiser.minimize(
            [&](Levels at, Gradient gradient) {
                const std::vector<double> x = levelsAt(at);
                std::ranges::fill(gradient, 0);
                const double value = objective(x, gradient) / scale;
                scaleSlopes(gradient, scale);
                constraints(x, values, {});
                bool feasible = true;
                for (std::size_t k = 0; k < values.size(); ++k)
                    feasible = feasible && values[k] <= (k < rules_.size() ? levelPrecision : slack);
                last = value;
                if (feasible && value < least) {
                    least = value;
                    best = x;
                }
                if (stop_.stop_requested() || least <= goodEnough || !std::isfinite(value))
                    nlopt_force_stop(optimiser.handle());
                return value;
            },
            point);

        if (least <= goodEnough)
            return SearchEnd::Converged;
        if (end == NLOPT_MAXEVAL_REACHED)
            return SearchEnd::OutOfEvaluations;
        if (!std::isfinite(least) || (end < 0 && end != NLOPT_ROUNDOFF_LIMITED))
            return SearchEnd::Failed;
        constexpr double sameCost = 1e-3;
        return std::abs(last - least) <= sameCost * least ? SearchEnd::Converged : SearchEnd::Strayed;
    }

    const Plant& plant_;
    const PlanOptions& options_;
    const Outlook& outlook_;
    const std::stop_token& stop_;
    std::size_t inputs_;
    std::vector<double> previous_;
    std::vector<Range> bounds_;
    std::vector<double> prices_;
    std::vector<double> durations_; ///< How long each move is in force before the plan ends.
    std::vector<double> floors_;
    std::vector<std::size_t> firstRows_; ///< The first check at which each output is judged.
    std::vector<Ceiling> ceilings_;
    std::vector<LinearRule> rules_;
    std::vector<double> units_; ///< Of the search that is under way.
    Plant::Course course_;
    std::vector<double> courseFor_;
};

} // namespace

Decision decideNonlinear(const Plant& plant, const Outlook& outlook, const std::stop_token& stop) {
    return MoveSearch(plant, outlook, stop).run();
}

bool strongestMeasuresFail(const Plant& plant, const Outlook& outlook, const std::stop_token& stop) {
    return MoveSearch(plant, outlook, stop).strongestFail();
}

} // namespace episiam
