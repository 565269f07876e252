#pragma once

#include "core/control/plant.h"

namespace episiam {

/// x[k + 1] = A x[k] + B u[k].
struct DiscreteSystem {
    Matrix a;
    Matrix b;
};

/// Exact for inputs that hold over each step, also where A is singular (Van Loan 1978). A is square,
/// and B has as many rows.
DiscreteSystem discretize(const Matrix& a, const Matrix& b, double step);

/// The least x'Hx/2 + g'x within bounds, by a primal active-set method from `x`. H must be positive definite.
/// Returns whether the optimality conditions were met.
bool solveBoxQp(const Matrix& h, std::span<const double> g, const std::vector<Range>& bounds,
                std::vector<double>& x);

/// The controller of Jankhonkhan and Sawangtong (2021), for any model: a condensed quadratic programme over
/// the model linearised at its endemic equilibrium.
class LinearMpc {
public:
    /// Fails if there is no such equilibrium at the parameters in force.
    static Result<LinearMpc> create(const Plant& plant, const PlantState& start, const std::stop_token& stop);

    /// Improves `levels`, which holds the inputs of one move after another over the horizon. `previous` holds
    /// the inputs now in force. Returns whether the optimum was reached.
    bool decide(const PlantState& now, std::span<const double> previous, std::vector<double>& levels) const;
    /// Moves the state on by the linear model, and returns the targets' outputs there.
    std::vector<double> predict(PlantState& now, std::span<const double> levels) const;
    /// The same, but no further than the plan's end.
    std::vector<double> predictWithinPlan(PlantState& now, std::span<const double> levels) const;

    /// The equilibrium, the levels that hold it, and the model linearised there.
    [[nodiscard]] const std::vector<double>& rest() const { return rest_; }
    [[nodiscard]] const std::vector<double>& restLevels() const { return restLevels_; }
    [[nodiscard]] const Plant::Linear& linear() const { return linear_; }
    [[nodiscard]] const DiscreteSystem& discrete() const { return system_; }

private:
    explicit LinearMpc(const Plant& plant) : plant_(&plant) {}
    void condense();
    std::vector<double> advance(const DiscreteSystem& system, PlantState& now,
                                std::span<const double> levels) const;

    const Plant* plant_;
    std::vector<double> rest_;
    std::vector<double> restLevels_;
    Plant::Linear linear_;
    DiscreteSystem system_;
    Matrix response_; ///< Of each scaled target after each move, to each level.
    Matrix hessian_;
};

} // namespace episiam
