#pragma once

#include "core/control/detail/plant_equations.h"
#include "core/expr/evaluator.h"
#include "core/numeric/shifted_solver.h"

namespace episiam::detail {

/// Single Runge-Kutta steps of a plant's variables and of their derivatives by the levels of a plan. Both are
/// one table, with a row for each variable: the first column holds the state, and each later one the
/// derivatives by one level. The caller chooses the steps.
class PlantStepper {
public:
    PlantStepper(const PlantEquations& equations, std::size_t columns);

    /// Call restart() after changing it.
    Matrix& table() { return now_; }
    /// The columns in use. Those of later moves are still zero.
    [[nodiscard]] std::size_t width() const { return width_; }
    void setWidth(std::size_t width) { width_ = width; }
    /// Says that a variable's derivatives are zero before this column, which saves work.
    void setFirstColumn(std::size_t variable, std::size_t column) { firstColumns_[variable] = column; }
    /// Conditions on time flip after this, so no later time is evaluated.
    void setLastTime(double time) { lastTime_ = time; }

    /// Takes the parameters and switches, and finds the slope anew.
    void restart(double time, std::span<const double> fixed);
    [[nodiscard]] double slopeOf(std::size_t state) const { return slope_(state, 0); }

    /// Returns the largest relative error that is estimated for any state: infinite if the step fails.
    double tryStep(double time, double step);
    [[nodiscard]] std::vector<double> triedState() const;
    void acceptStep();

    /// Goes over to the implicit method, for good, if stability is what holds the explicit one to this step.
    bool detectStiffness(double time, double step);

private:
    void loadState(const Matrix& at);
    void evaluate(double time, const Matrix& at, Matrix& slope);
    /// sum = base + weight * slope, in the rows of the states.
    void addScaled(Matrix& sum, const Matrix& base, double weight, const Matrix& slope) const;
    [[nodiscard]] double relativeError() const;

    void explicitStep(double time, double step);
    bool implicitStep(double time, double step);
    bool solveStage(double time, double shift);
    void solveStageDerivatives(double shift);

    const PlantEquations& equations_;
    Evaluator<> plain_;
    Evaluator<> full_;
    Matrix now_;
    Matrix slope_;
    Matrix next_;
    Matrix nextSlope_;
    Matrix probe_;
    Matrix stageSlope_;
    std::vector<double> state_;
    std::vector<double> error_;
    std::vector<std::size_t> firstColumns_;
    std::vector<char> matters_; ///< As the equations', and quicker to read than bits.
    std::size_t width_ = 1;
    double lastTime_ = HUGE_VAL;

    std::optional<ShiftedSolver> solver_; ///< Once the model has proved stiff.
    std::vector<Matrix> stageSlopes_;
    std::vector<double> jacobian_;
};

} // namespace episiam::detail
