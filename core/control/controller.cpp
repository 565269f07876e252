#include "core/control/controller.h"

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
            for (const PlanInput& input : options_.inputs) {
                bounds_.push_back(*input.range);
                prices_.push_back(input.cost);
            }
        }
        const Plant::Course& course = courseAt(admissible(outlook.guess), false);
        for (std::size_t k = 0; k < course.values.columns(); ++k) {
            floors_.push_back(1e-3 * plant.scaleOf(k));
            for (std::size_t row = 0; k < options_.limits.size() && row < course.times.size(); ++row)
                if (course.times[row] >= options_.limitFrom.value_or(0) - 1e-9)
                    ceilings_.push_back({row, k, squashed(levelOf(k).value, k)});
        }
        addLinearRules();
    }

    Decision run() {
        Decision result{admissible(outlook_.guess)};
        if (excess(result.levels) > 0) {
            const std::vector<double> safe = safest(result.levels);
            result.earliest = easeCeilingsTo(safe);
            result.levels = justFeasible(result.levels, safe);
        }
        double scale = options_.targets.empty() ? 0 : std::max(1.0, cost(result.levels, {}));
        for (const PlanInput& input : options_.inputs)
            scale = std::max(scale, 2 * input.cost);
        result.converged = search([&](Levels x, Gradient gradient) { return cost(x, gradient); },
                                  scale > 0 ? scale : 1, true, result.levels);
        return result;
    }

private:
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

    static constexpr double slack = 3e-4;

    [[nodiscard]] const Level& levelOf(std::size_t output) const {
        return output < options_.limits.size() ? options_.limits[output]
                                               : options_.targets[output - options_.limits.size()];
    }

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

    void addLinearRules() {
        const std::size_t size = bounds_.size();
        for (std::size_t j = 0; j < inputs_; ++j) {
            const PlanInput& input = options_.inputs[j];
            LinearRule budget{std::vector<double>(size),
                              std::max(0.0, input.budget.value_or(0) - outlook_.spent[j]) / options_.every};
            for (std::size_t k = j; k < size; k += inputs_) {
                budget.weights[k] = 1;
                for (const double way : {-1.0, 1.0}) {
                    if (!input.largestChange)
                        break;
                    LinearRule& rule = rules_.emplace_back(LinearRule{
                        std::vector<double>(size), *input.largestChange + (k == j ? way * previous_[j] : 0)});
                    rule.weights[k] = way;
                    if (k > j)
                        rule.weights[k - inputs_] = -way;
                }
            }
            if (input.budget)
                rules_.push_back(std::move(budget));
        }
    }

    /// The nearest that the bounds, the rates of change and the budgets allow.
    [[nodiscard]] std::vector<double> admissible(std::vector<double> x) const {
        for (std::size_t j = 0; j < inputs_; ++j) {
            const PlanInput& input = options_.inputs[j];
            const double change = input.largestChange.value_or(HUGE_VAL);
            const auto ramp = [&](double most) {
                double last = previous_[j];
                double total = 0;
                for (std::size_t k = j; k < x.size(); k += inputs_)
                    total += last = x[k] =
                        std::clamp(std::clamp(std::min(x[k], most), last - change, last + change),
                                   bounds_[k].low, bounds_[k].high);
                return total * options_.every;
            };
            const double left = input.budget.value_or(HUGE_VAL) - outlook_.spent[j];
            for (int cut = 0; cut <= 200 && ramp(between(*input.range, 1 - cut / 200.0)) > left;)
                ++cut;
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
        const Plant::Course& course = courseAt(x, !gradient.empty());
        const double weight = 1 / static_cast<double>(checksPerMove(plant_.model().model(), options_.every));
        for (std::size_t k = options_.limits.size(); k < course.values.columns(); ++k) {
            for (std::size_t row = 0; row < course.times.size(); ++row) {
                const double error = squashed(course.values(row, k), k) - squashed(levelOf(k).value, k);
                sum += weight * error * error;
                addSlopes(row, k, 2 * weight * error, gradient);
            }
        }
        return sum;
    }

    std::vector<double> safest(std::vector<double> best) {
        double least = excess(best);
        for (const double extreme : {1e300, -1e300}) {
            const std::vector<double> other = admissible(std::vector(best.size(), extreme));
            if (const double over = excess(other); over < least) {
                least = over;
                best = other;
            }
        }
        if (least > 0 && std::isfinite(least))
            search([&](Levels x, Gradient gradient) { return excess(x, gradient); }, least, false, best);
        return best;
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

    /// Starting where the limits just bind keeps the search from letting the epidemic burn out.
    std::vector<double> justFeasible(std::vector<double> unsafe, std::vector<double> safe) {
        for (int i = 0; i < 8; ++i) {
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

    /// NLopt's own answer and verdict cannot be relied on, so the best feasible point is tracked here.
    bool search(const NloptSearch::Objective& objective, double scale, bool withCeilings,
                std::vector<double>& best) {
        const NloptSearch optimiser(NLOPT_LD_SLSQP, bounds_);
        std::vector<double> values(rules_.size() + (withCeilings ? ceilings_.size() : 0));
        const auto call = [](unsigned count, double* results, unsigned size, const double* x,
                             double* gradient, void* self) {
            static_cast<MoveSearch*>(self)->constraints(
                {x, size}, {results, count}, {gradient, gradient != nullptr ? std::size_t{count} * size : 0});
        };
        if (!values.empty())
            nlopt_add_inequality_mconstraint(optimiser.handle(), static_cast<unsigned>(values.size()), call,
                                             this, std::vector(values.size(), slack / 30).data());
        nlopt_set_ftol_rel(optimiser.handle(), 1e-6);
        nlopt_set_xtol_abs1(optimiser.handle(), 1e-7);
        nlopt_set_maxeval(optimiser.handle(), outlook_.mostEvaluations);
        double least = HUGE_VAL;
        std::vector<double> point = best;
        const nlopt_result end = optimiser.minimize(
            [&](Levels x, Gradient gradient) {
                std::ranges::fill(gradient, 0);
                const double value = objective(x, gradient) / scale;
                for (double& slope : gradient)
                    slope /= scale;
                constraints(x, values, {});
                bool feasible = true;
                for (std::size_t k = 0; k < values.size(); ++k)
                    feasible = feasible && values[k] <= (k < rules_.size() ? 1e-7 : slack);
                if (feasible && value < least) {
                    least = value;
                    best.assign(x.begin(), x.end());
                }
                if (stop_.stop_requested() || least == 0 || !std::isfinite(value))
                    nlopt_force_stop(optimiser.handle());
                return value;
            },
            point);
        return least == 0 || (std::isfinite(least) && end != NLOPT_MAXEVAL_REACHED &&
                              (end > 0 || end == NLOPT_ROUNDOFF_LIMITED));
    }

    const Plant& plant_;
    const PlanOptions& options_;
    const Outlook& outlook_;
    const std::stop_token& stop_;
    std::size_t inputs_;
    std::vector<double> previous_;
    std::vector<Range> bounds_;
    std::vector<double> prices_;
    std::vector<double> floors_;
    std::vector<Ceiling> ceilings_;
    std::vector<LinearRule> rules_;
    Plant::Course course_;
    std::vector<double> courseFor_;
};

} // namespace

Decision decideNonlinear(const Plant& plant, const Outlook& outlook, const std::stop_token& stop) {
    return MoveSearch(plant, outlook, stop).run();
}

} // namespace episiam
