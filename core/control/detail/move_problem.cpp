#include "core/control/detail/move_problem.h"

#include "core/control/detail/plan_times.h"

namespace episiam::detail {

MoveProblem::MoveProblem(const Plant& plant, const Outlook& outlook, const std::stop_token& stop)
    : plant_(plant), outlook_(outlook), stop_(stop), rules_(plant, outlook) {
    // An output below this share of its level is as good as zero, and needs no relative accuracy.
    constexpr double floorShare = 1e-3;

    // A move that is cut short by the end of the outlook pays for its share of the time.
    for (std::size_t move = 0; move < rules_.moves(); ++move) {
        const double begins = outlook.now.time + static_cast<double>(move) * options().every;
        const double share = std::clamp((outlook.until - begins) / options().every, 0.0, 1.0);
        for (const PlanInput& input : options().inputs)
            prices_.push_back(input.cost * share);
    }

    // The times of the checks are the same for any levels.
    const std::vector<double>& checks = courseAt(rules_.admissible(outlook.guess), false).times;
    for (std::size_t output = 0; output < levelCount(options()); ++output) {
        const double first = firstJudgedTime(plant.model(), options(), output);
        const auto check = std::ranges::lower_bound(checks, first - instantAt(options(), first));
        firstRows_.push_back(static_cast<std::size_t>(check - checks.begin()));
        floors_.push_back(floorShare * plant.scaleOf(output));
    }

    for (std::size_t limit = 0; limit < options().limits.size(); ++limit)
        for (std::size_t row = firstRows_[limit]; row < checks.size(); ++row)
            ceilings_.push_back({row, limit, logarithmic(options().limits[limit].value, limit)});
}

const Plant::Course& MoveProblem::courseAt(Levels levels, bool withSlopes) {
    if (!std::ranges::equal(levels, levelsOfCourse_) || (withSlopes && course_.slopes.rows() == 0)) {
        course_ = plant_.run(outlook_.now, levels, outlook_.until, withSlopes, stop_);
        levelsOfCourse_.assign(levels.begin(), levels.end());
    }
    return course_;
}

double MoveProblem::logarithmic(double value, std::size_t output) const {
    return std::asinh(value / floors_[output]);
}

double MoveProblem::heightInCourse(std::size_t row, std::size_t output) const {
    return logarithmic(course_.values(row, output), output);
}

/// Adds `weight` times the derivatives of heightInCourse().
void MoveProblem::addSlopes(std::size_t row, std::size_t output, double weight, LevelSlopes slopes) const {
    if (slopes.empty())
        return;
    const double factor = weight / std::hypot(course_.values(row, output), floors_[output]);
    const std::span<const double> own = course_.slopes.row(row * course_.values.columns() + output);
    for (std::size_t k = 0; k < slopes.size(); ++k)
        slopes[k] += factor * own[k];
}

double MoveProblem::height(const Ceiling& ceiling, Levels levels, LevelSlopes slopes) {
    courseAt(levels, !slopes.empty());
    addSlopes(ceiling.row, ceiling.output, 1, slopes);
    return heightInCourse(ceiling.row, ceiling.output);
}

double MoveProblem::excess(Levels levels, LevelSlopes slopes) {
    courseAt(levels, !slopes.empty());
    double sum = 0;
    for (const Ceiling& ceiling : ceilings_) {
        const double over = heightInCourse(ceiling.row, ceiling.output) - ceiling.most;
        if (over <= 0)
            continue;
        sum += over * over;
        addSlopes(ceiling.row, ceiling.output, 2 * over, slopes);
    }
    return std::isnan(sum) ? HUGE_VAL : sum;
}

double MoveProblem::costOfInputs(Levels levels, LevelSlopes slopes) const {
    const std::size_t inputs = rules_.inputs();
    const double changeWeight = *options().changeWeight;
    double sum = 0;
    for (std::size_t k = 0; k < levels.size(); ++k) {
        const bool isFirstMove = k < inputs;
        const double change = levels[k] - (isFirstMove ? rules_.previous(k) : levels[k - inputs]);
        sum += prices_[k] * levels[k] * levels[k] + changeWeight * change * change;
        if (slopes.empty())
            continue;
        slopes[k] += 2 * (prices_[k] * levels[k] + changeWeight * change);
        if (!isFirstMove)
            slopes[k - inputs] -= 2 * changeWeight * change;
    }
    return sum;
}

double MoveProblem::cost(Levels levels, LevelSlopes slopes) {
    double sum = costOfInputs(levels, slopes);
    if (options().targets.empty())
        return sum;

    // Each check's error counts for the share of a move that has passed since the check before.
    const std::vector<double>& checks = courseAt(levels, !slopes.empty()).times;
    for (std::size_t output = options().limits.size(); output < levelCount(options()); ++output) {
        const double target = logarithmic(levelOf(options(), output).value, output);
        for (std::size_t row = firstRows_[output]; row < checks.size(); ++row) {
            const double since = row == 0 ? outlook_.now.time : checks[row - 1];
            const double weight = (checks[row] - since) / options().every;
            const double error = heightInCourse(row, output) - target;
            sum += weight * error * error;
            addSlopes(row, output, 2 * weight * error, slopes);
        }
    }
    return sum;
}

double MoveProblem::fullCost() const {
    double sum = 0;
    for (std::size_t k = 0; k < prices_.size(); ++k)
        sum += prices_[k] * rules_.widthOf(k) * rules_.widthOf(k);
    return sum;
}

std::optional<double> MoveProblem::easeCeilingsTo(Levels levels) {
    const std::vector<double>& checks = courseAt(levels, false).times;
    std::size_t firstMet = 0;
    for (Ceiling& ceiling : ceilings_) {
        const double reached = heightInCourse(ceiling.row, ceiling.output);
        if (reached > ceiling.most + slack)
            firstMet = std::max(firstMet, ceiling.row + 1);
        if (reached > ceiling.most)
            ceiling.most = reached + slack;
    }
    if (firstMet == 0 || firstMet >= checks.size())
        return std::nullopt;
    return checks[firstMet];
}

} // namespace episiam::detail
