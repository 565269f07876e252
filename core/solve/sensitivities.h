#pragma once

#include "core/solve/simulate.h"

#include <optional>
#include <string>
#include <vector>

namespace episiam {

/// A model together with the derivatives of its outputs by some of its parameters and initial values.
/// The variational equations are derived symbolically, and ride along on the model's own steps.
class Sensitivities {
public:
    /// Nothing where the derivatives would jump: if the moment of a change or of a switch can move with
    /// those values. Nothing, too, for a fractional model, or one whose flows can empty a compartment.
    static std::optional<Sensitivities> create(const CompiledModel& model,
                                               const std::vector<std::string>& names,
                                               const std::vector<std::size_t>& columns);

    /// The settings must set every one of the names. The trajectory has the model's columns, and then those
    /// of slopeColumn().
    [[nodiscard]] Result<Trajectory> run(const Settings& settings, const Schedule& schedule,
                                         const SolverOptions& options = {},
                                         const std::stop_token& stop = {}) const;

    /// Where to find the derivative of the i-th of the columns by the j-th of the names.
    [[nodiscard]] std::size_t slopeColumn(std::size_t column, std::size_t name) const {
        return firstSlope_ + name * columnCount_ + column;
    }

private:
    Sensitivities(CompiledModel model, CompiledModel extended)
        : model_(std::move(model)), extended_(std::move(extended)) {}

    CompiledModel model_;
    CompiledModel extended_;
    Tape startSlopes_; ///< For each name, of every parameter and then every initial value.
    std::size_t nameCount_ = 0;
    std::size_t firstSlope_ = 0;
    std::size_t columnCount_ = 0;
};

} // namespace episiam
