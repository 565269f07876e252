#include "core/solve/step_control.h"

#include <algorithm>
#include <cmath>

namespace episiam {

StepControl::StepControl(OdeSystem& system, const SolverOptions& options, double horizon,
                         std::size_t passengers)
    : system_(system), automatic_(options.method == SolverOptions::Method::Automatic),
      stiff_(options.method == SolverOptions::Method::Stiff), relative_(options.relativeTolerance),
      absolute_(options.absoluteTolerance.value()), horizon_(horizon),
      // While nothing happens steps grow without limit, and could leap over a smooth pulse of forcing.
      longestStep_(system.dynamics().isForced() ? horizon / 250 : horizon), error_(system.size()),
      scale_(system.size() - passengers) {}

void StepControl::chooseStepper() {
    std::unique_ptr<Stepper>& chosen = stiff_ ? implicit_ : explicit_;
    if (!chosen)
        chosen = stiff_ ? makeRosenbrock(system_) : makeDormandPrince(system_);
    stepper_ = chosen.get();
}

double StepControl::firstStep(const SolutionPoint& from) const {
    double step = horizon_ / 100;
    const double share = std::pow(relative_, 0.2);
    for (std::size_t i = 0; i < scale_.size(); ++i)
        if (std::abs(from.state[i]) > absolute_ && from.slope[i] != 0)
            step = std::min(step, share * std::abs(from.state[i] / from.slope[i]));
    return step;
}

double StepControl::errorRatio(const SolutionPoint& from, const SolutionPoint& to) {
    double worst = 0;
    double total = 0; // Carries a NaN, which max() would drop.
    for (std::size_t i = 0; i < scale_.size(); ++i) {
        scale_[i] = absolute_ + relative_ * std::max(std::abs(from.state[i]), std::abs(to.state[i]));
        worst = std::max(worst, std::abs(error_[i]) / scale_[i]);
        total += error_[i] + to.state[i] + to.slope[i];
    }
    return std::isfinite(total) ? worst : std::numeric_limits<double>::infinity();
}

bool StepControl::advance(const SolutionPoint& from, SolutionPoint& to, double limit) {
    chooseStepper();
    const double shortest = std::max(8 * std::numeric_limits<double>::epsilon() * from.time, 1e-100);
    step_ = std::clamp(step_ > 0 ? step_ : firstStep(from), shortest, std::max(shortest, longestStep_));
    for (double mostGrowth = 10;; mostGrowth = 1) {
        const bool cutShort = from.time + 1.01 * step_ >= limit;
        to.time = cutShort ? limit : from.time + step_;
        stepper_->step(from, to, error_);
        const double ratio = errorRatio(from, to);
        const double factor =
            std::clamp(0.9 * std::pow(ratio, -1.0 / stepper_->errorOrder()), 0.1, mostGrowth);
        const double next = (to.time - from.time) * factor;
        if (ratio <= 1) {
            step_ = cutShort ? std::max(step_, next) : next;
            ++statistics_.steps;
            statistics_.stiffSteps += stiff_ ? 1 : 0;
            if (automatic_ && !cutShort)
                judgeStiffness(from, to);
            return true;
        }
        ++statistics_.rejectedSteps;
        step_ = next;
        if (step_ < shortest) {
            step_ = 0;
            return false;
        }
    }
}

/// Dormand-Prince is stable up to a step of about 3.3 over the fastest rate. Steps that keep near that
/// limit are set by stability and not by accuracy (Hairer and Wanner 1996, IV.2).
void StepControl::judgeStiffness(const SolutionPoint& from, const SolutionPoint& to) {
    constexpr int enough = 12;
    constexpr double fewSteps = 200;
    const double step = to.time - from.time;
    if (!stiff_ && horizon_ - to.time < fewSteps * step)
        return;
    const double reach = step * stepper_->fastestRate(to, scale_);
    const bool otherIsBetter = stiff_ ? reach < 0.5 : reach > 1.5;
    evidence_ = otherIsBetter ? evidence_ + 1 : std::max(0, evidence_ - 1);
    if (evidence_ >= enough) {
        stiff_ = !stiff_;
        evidence_ = 0;
    }
}

} // namespace episiam
