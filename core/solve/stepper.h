#pragma once

#include "core/expr/evaluator.h"
#include "core/model/dynamics.h"

#include <limits>
#include <memory>
#include <span>
#include <vector>

namespace episiam {

/// The smooth system that holds between two restarts.
class OdeSystem {
public:
    explicit OdeSystem(const Dynamics& dynamics)
        : dynamics_(&dynamics), derivatives_(dynamics.derivatives()) {}

    /// Sets the parameters and switches. They hold up to `lastTime`, so no later time is evaluated.
    void hold(std::span<const double> fixed, double lastTime = std::numeric_limits<double>::infinity()) {
        fixed_.assign(fixed.begin(), fixed.end());
        derivatives_.setFixed(fixed);
        lastTime_ = lastTime;
    }

    void operator()(double time, std::span<const double> state, std::span<double> slope) {
        derivatives_.run(std::min(time, lastTime_), state, slope);
    }

    [[nodiscard]] std::size_t size() const { return derivatives_.size(); }
    [[nodiscard]] const Dynamics& dynamics() const { return *dynamics_; }
    [[nodiscard]] std::span<const double> fixed() const { return fixed_; }

private:
    const Dynamics* dynamics_;
    Evaluator<> derivatives_;
    std::vector<double> fixed_;
    double lastTime_ = 0;
};

struct SolutionPoint {
    explicit SolutionPoint(std::size_t size) : state(size), slope(size) {}

    double time = 0;
    std::vector<double> state;
    std::vector<double> slope;
};

/// One step of a method, with an estimate of its error. The step size is the caller's concern, and a
/// stepper carries nothing from one step to the next, so a restart needs no reset.
class Stepper {
public:
    Stepper() = default;
    Stepper(const Stepper&) = delete;
    Stepper& operator=(const Stepper&) = delete;
    virtual ~Stepper() = default;

    /// Fills in the state and slope of `to`, whose time is given.
    virtual void step(const SolutionPoint& from, SolutionPoint& to, std::vector<double>& error) = 0;

    /// The state at a time within the last step.
    virtual void interpolate(const SolutionPoint& from, const SolutionPoint& to, double time,
                             std::span<double> state) = 0;

    /// An estimate of the system's fastest rate during the last step. `scale` is each state's tolerance.
    [[nodiscard]] virtual double fastestRate(const SolutionPoint& to,
                                             std::span<const double> scale) const = 0;

    /// The power of the step size that the error estimate follows.
    [[nodiscard]] virtual int errorOrder() const = 0;
};

/// Dormand-Prince 5(4) with dense output, from Boost.Odeint. The system must outlive the stepper.
std::unique_ptr<Stepper> makeDormandPrince(OdeSystem& system);

/// RODAS 4(3), L-stable and stiffly accurate, with the exact Jacobian (Hairer and Wanner 1996, IV.7).
/// Boost.Odeint 1.74's own does not compile as C++20, and has the wrong sign in one time coefficient.
std::unique_ptr<Stepper> makeRosenbrock(OdeSystem& system);

} // namespace episiam
