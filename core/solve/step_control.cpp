#include "core/solve/step_control.h"

#include <algorithm>
#include <cmath>

namespace episiam {

StepControl::StepControl(OdeSystem& system, const SolverOptions& options, double horizon,
                         std::size_t passengers, std::vector<std::size_t> guarded)
    : system_(system), automatic_(options.method == SolverOptions::Method::Automatic),
      stiff_(options.method == SolverOptions::Method::Stiff), relative_(options.relativeTolerance),
      absolute_(options.absoluteTolerance.value()), horizon_(horizon),

      longestStep_(system.dynamics().isForced() ? horizon / stepsWhenForced : horizon), error_(system.size()),
      scale_(system.size() - passengers), guard_(std::move(guarded), options, system.size()),
      pulses_(system.dynamics().forcing()) {}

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
        const double size = std::max(std::abs(from.state[i]), std::abs(to.state[i]));
        scale_[i] = guard_.absoluteTolerance(i, size) + relative_ * size;
        if (std::abs(error_[i]) > worst * scale_[i]) {
            worst = std::abs(error_[i]) / scale_[i];
            worstState_ = i;
        }
        total += error_[i] + to.state[i] + to.slope[i];
    }
    return std::isfinite(total) ? worst : std::numeric_limits<double>::infinity();
}

double StepControl::endOfStep(double from, double limit) {
    const double wanted = from + 1.01 * step_ >= limit ? limit : from + step_;
    if (pulses_.isIdle())
        return wanted;
    pulses_.setFixed(system_.fixed());
    return pulses_.reach(from, wanted);
}

/// Returns whether the guard alone refused any state's error.
bool StepControl::releaseGuarded() {
    bool any = false;
    for (std::size_t i = 0; i < scale_.size(); ++i) {
        if (scale_[i] < absolute_ && std::abs(error_[i]) > scale_[i]) {
            guard_.release(i);
            any = true;
        }
    }
    return any;
}

bool StepControl::advance(const SolutionPoint& from, SolutionPoint& to, double limit) {
    chooseStepper();
    const double shortest = std::max(8 * std::numeric_limits<double>::epsilon() * from.time, 1e-100);
    step_ = std::clamp(step_ > 0 ? step_ : firstStep(from), shortest, std::max(shortest, longestStep_));
    for (double mostGrowth = 10;; mostGrowth = 1) {
        to.time = endOfStep(from.time, limit);
        const bool cutShort = to.time == limit;
        stepper_->step(from, to, error_);
        const double ratio = errorRatio(from, to);
        const double factor =
            std::clamp(0.9 * std::pow(ratio, -1.0 / stepper_->errorOrder()), 0.1, mostGrowth);
        const double next = (to.time - from.time) * factor;
        if (ratio <= 1) {
            step_ = cutShort ? std::max(step_, next) : next;
            guard_.noteStep(to.state);
            if (!scale_.empty() && scale_[worstState_] < absolute_)
                guard_.noteBinding();
            ++statistics_.steps;
            statistics_.stiffSteps += stiff_ ? 1 : 0;
            if (automatic_ && !cutShort)
                judgeStiffness(from, to);
            return true;
        }
        ++statistics_.rejectedSteps;
        // No trough needs so short a step. A tiny compartment is being filled from elsewhere.
        constexpr double shortestGuardedShare = 1e-10;
        if (next < shortestGuardedShare * horizon_ && releaseGuarded())
            continue;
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
