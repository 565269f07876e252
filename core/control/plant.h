#pragma once

#include "core/control/plan.h"
#include "core/expr/evaluator.h"

namespace episiam {

namespace detail {
struct PlantEquations;
}

struct PlantState {
    /// The flow counters at an earlier time, where the window of a later count begins.
    struct Tally {
        double time;
        std::vector<double> counters;
    };

    double time = 0;
    std::vector<double> parameters;
    std::vector<double> state;       ///< Compartments, then counters.
    std::vector<Tally> tallies = {}; ///< In order of time. With none, counts begin at `time`.
};

/// A model as a controller sees it: inputs go in, and the limits' and then the targets' outputs come out. It
/// differentiates its own Runge-Kutta steps, so that the derivatives are exactly those of its predictions.
class Plant {
public:
    /// The options must have been checked and filled in. They must outlive this.
    Plant(CompiledModel model, const PlanOptions& options, const PlantState& start);

    void setResolution(PlanResolution resolution) { resolution_ = std::move(resolution); }

    struct Course {
        std::vector<double>
            times;     ///< Every check after the start. It sees what is there just before any change.
        Matrix values; ///< A row for each time, and a column for each output.
        Matrix slopes; ///< A row for each of those values, and a column for each level of each move.
        PlantState end;
    };

    /// `levels` holds the inputs of one move after another. The course stops at `until`, if that is sooner.
    /// After a request to stop, the rest of it is zeros; after a failure to solve, NaN.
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
    CompiledModel model_;
    const PlanOptions& options_;
    std::shared_ptr<const detail::PlantEquations> equations_;
    PlanResolution resolution_;
    std::vector<double> scales_;
};

/// About one check a day, from 1 to 31 in a move. A plan with few moves has more.
std::size_t checksPerMove(const Model& model, double every);

} // namespace episiam
