#pragma once

#include "core/control/plan.h"
#include "core/expr/evaluator.h"

namespace episiam {

struct PlantState {
    double time = 0;
    std::vector<double> parameters;
    std::vector<double> state; ///< Compartments, then counters.
};

/// A model as a controller sees it: inputs go in, and the limits' and then the targets' outputs come out. It
/// takes fixed Runge-Kutta steps, so that the derivatives are exactly those of its own predictions.
class Plant {
public:
    /// The options must have been checked and filled in. They must outlive this.
    Plant(CompiledModel model, const PlanOptions& options, const PlantState& start);

    struct Course {
        std::vector<double> times; ///< Every check after the start.
        Matrix values;             ///< A row for each time, and a column for each output.
        Matrix slopes; ///< A row for each of those values, and a column for each level of each move.
        PlantState end;
    };

    /// `levels` holds the inputs of one move after another. The course stops at `until`, if that is sooner.
    /// After a request to stop, the rest of it is zeros.
    [[nodiscard]] Course run(PlantState from, std::span<const double> levels, double until, bool withSlopes,
                             const std::stop_token& stop = {}) const;

    /// x' = A x + B u and y = C x, over the states and inputs, from the symbolic derivatives.
    struct Linear {
        Matrix a;
        Matrix b;
        Matrix c;
        std::vector<double> outputs;
    };
    [[nodiscard]] Linear linearize(const PlantState& at) const;

    [[nodiscard]] std::vector<double> levelsOf(const PlantState& at) const;
    /// An output's level; or where that is zero, its value at the start.
    [[nodiscard]] double scaleOf(std::size_t output) const { return scales_[output]; }
    [[nodiscard]] const CompiledModel& model() const { return model_; }
    [[nodiscard]] const PlanOptions& options() const { return options_; }

private:
    class Stepping;

    /// Values, and after them their derivatives by the states, the counters' rises and the inputs.
    struct Differentiated {
        Tape plain;
        Tape full;
        std::vector<MatrixPlace> places;
    };

    CompiledModel model_;
    const PlanOptions& options_;
    std::vector<std::size_t> inputs_;
    std::size_t size_;
    std::size_t firstInput_;
    Differentiated slopes_;
    Differentiated outputs_;
    std::vector<bool> matters_; ///< Whether any output depends on a state.
    std::vector<double> changeTimes_;
    std::vector<double> scales_;
    std::size_t substeps_ = 1;
};

/// Limits are checked about once a day, and at least once a move.
std::size_t checksPerMove(const Model& model, double every);

} // namespace episiam
