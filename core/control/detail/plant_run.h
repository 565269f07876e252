#pragma once

#include "core/control/detail/plant_stepper.h"
#include "core/control/plant.h"
#include "core/solve/switches.h"

namespace episiam::detail {

/// The parameters, and after them each switch at the truth of its condition.
std::vector<double> withSettledSwitches(const PlantEquations& equations, const PlantState& at);

/// One run of a plant through its moves and changes, with the derivatives by the levels so far. Its steps are
/// halved and doubled to keep to a tolerance, so a small change of a level nearly always leaves them as they
/// were, and none spans the flip of a condition.
class PlantRun {
public:
    /// With no `levels`, it finds no derivatives.
    PlantRun(const PlantEquations& equations, PlantState from, std::size_t levels, double tolerance,
             const std::stop_token& stop);

    [[nodiscard]] double time() const { return at_.time; }
    [[nodiscard]] const PlantState& state();

    /// False if the run fails or is stopped.
    bool advanceTo(double time);
    void makeMove(std::size_t move, std::span<const double> levels);
    void applyChange(std::size_t change);

    /// The counters' rows of the table.
    [[nodiscard]] Matrix counters();
    /// Fills in a row of the course. Counts are of what has passed since the counters were `before`.
    void observe(double time, const Matrix& before, std::size_t row, Plant::Course& course);

private:
    void restart();
    bool advanceSmoothly(double end);
    [[nodiscard]] std::optional<std::size_t> flippedByTriedStep(double time);
    double stepToFlip(double step);
    void crossSwitch(std::size_t condition);
    bool nudge(double step);

    const PlantEquations& equations_;
    PlantState at_;
    double tolerance_;
    const std::stop_token& stop_;
    PlantStepper stepper_;
    Switches timeSwitches_;
    Evaluator<> conditions_;
    Evaluator<> outputs_;
    std::vector<double> fixed_;
    std::vector<double> observed_;
    double step_ = HUGE_VAL;
    std::size_t attempts_ = 0;
    std::size_t nudges_ = 0;
    bool mustRestart_ = true;
    bool wasSliding_ = false; ///< A condition was still flipping back and forth in the last stretch.
};

} // namespace episiam::detail
