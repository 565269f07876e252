#pragma once

#include "core/expr/derivative.h"
#include "core/expr/tape.h"

#include <mutex>
#include <span>
#include <vector>

namespace episiam {

/// The right-hand side as a solver needs it: smooth. Each condition that can change during a run is
/// replaced by a switch, a fixed input after the parameters, which the solver holds between restarts.
class Dynamics {
public:
    /// Derivatives by each state, and in one more column by time.
    struct Jacobian {
        std::vector<MatrixPlace> places;
        Tape values;
    };

    Dynamics(Graph graph, std::span<const Node> derivatives, std::span<const Node> triggers,
             std::size_t parameterCount);

    [[nodiscard]] const Tape& derivatives() const { return derivatives_; }
    /// Made on first use, since most models never need it.
    [[nodiscard]] const Jacobian& jacobian() const;
    /// The conditions of the `when` statements. They read only switches, so they change only at a restart.
    [[nodiscard]] const Tape& triggers() const { return triggers_; }
    /// Whether time enters other than through switches.
    [[nodiscard]] bool isForced() const { return forced_; }
    /// The formulas through which it does.
    [[nodiscard]] const Tape& forcing() const { return forcing_; }

    [[nodiscard]] std::size_t switchCount() const { return timeSwitches_.size() + stateSwitches_.size(); }
    /// The truth of the conditions that read time alone, and the fixed input that holds each.
    [[nodiscard]] const Tape& timeConditions() const { return timeConditions_; }
    [[nodiscard]] const std::vector<std::size_t>& timeSwitches() const { return timeSwitches_; }
    /// The same for those that read the state.
    [[nodiscard]] const Tape& stateConditions() const { return stateConditions_; }
    [[nodiscard]] const std::vector<std::size_t>& stateSwitches() const { return stateSwitches_; }

private:
    Graph graph_;
    std::vector<Node> nodes_;
    Tape derivatives_;
    Tape triggers_;
    Tape forcing_;
    Tape timeConditions_;
    Tape stateConditions_;
    std::vector<std::size_t> timeSwitches_;
    std::vector<std::size_t> stateSwitches_;
    bool forced_ = false;
    mutable std::once_flag jacobianMade_;
    mutable Jacobian jacobian_;
};

} // namespace episiam
