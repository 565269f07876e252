#pragma once

#include "core/base/result.h"
#include "core/expr/tape.h"
#include "core/model/equations.h"
#include "core/model/model.h"

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace episiam {

class Dynamics;
class Structure;

/// Values that replace the formulas of the parameters or initial values that they name.
using Settings = std::map<std::string, double, std::less<>>;

/// The numbers that one run of a model starts from, each list in the model's order.
struct Values {
    std::vector<double> parameters;
    std::vector<double> initial;
    std::vector<double> changeTimes;
    double order = 1; ///< The highest, if the compartments differ.
    std::optional<double> end;
    std::vector<double> orders; ///< Of each compartment, if any has its own.

    [[nodiscard]] bool isOrdinary() const {
        return order == 1 && std::ranges::count(orders, 1.0) == std::ssize(orders);
    }
};

/// A model that has been checked and made ready to run. It is immutable and cheap to copy, so any
/// number of threads may use it.
class CompiledModel {
public:
    /// Gives the first error, and adds all of them to `errors` if that is given.
    static Result<CompiledModel> compile(Model model, Messages* errors = nullptr);
    static Result<CompiledModel> fromText(std::string_view text, Messages* errors = nullptr);

    /// For equations that were derived from another model's, as sensitivities are.
    static CompiledModel fromEquations(Model model, Equations equations);

    /// Fails if a setting names nothing, or if a value is not a finite number.
    [[nodiscard]] Result<Values> values(const Settings& settings = {}) const;

    /// The fixed inputs of the starting formulas: see Equations.
    [[nodiscard]] Result<std::vector<double>> startInputs(const Settings& settings) const;

    /// The same as values(), from those inputs.
    [[nodiscard]] Result<Values> valuesFrom(std::span<const double> inputs) const;

    /// The starting value of a parameter or compartment, which must exist.
    [[nodiscard]] double valueOf(std::string_view name, const Values& values) const;

    /// The column of a compartment or observable in a simulation.
    [[nodiscard]] Result<std::size_t> outputNamed(std::string_view name) const;
    /// Whether that column counts events over an interval, rather than holding at an instant.
    [[nodiscard]] bool isCount(std::size_t column) const;

    /// Carries out `at` or `when` statements together, each from the values before them all. The state holds
    /// the compartments and then the counters.
    void applyChanges(std::span<const std::size_t> changes, double time, std::span<double> parameters,
                      std::span<double> state) const;

    [[nodiscard]] const Model& model() const;
    [[nodiscard]] const Equations& equations() const;
    [[nodiscard]] const Dynamics& dynamics() const;
    [[nodiscard]] const Tape& rates() const;
    [[nodiscard]] const Tape& observables() const;

    // These are worked out on first use.

    /// The populations, the infected compartments and the events, as every analysis reads them.
    [[nodiscard]] const Structure& structure() const;
    /// The same model, in which no flow takes more from an empty compartment than comes in. Null if no flow
    /// could.
    [[nodiscard]] const CompiledModel* withLimitedDrains() const;
    /// That model if there is one, and otherwise this: its rates are the ones that a run has.
    [[nodiscard]] const CompiledModel& asSolved() const;
    /// The compartments that take part in their own growth, so that an error in a tiny value can grow large.
    [[nodiscard]] const std::vector<std::size_t>& selfAmplifying() const;

private:
    struct Parts;
    explicit CompiledModel(std::shared_ptr<const Parts> parts) : parts_(std::move(parts)) {}

    std::shared_ptr<const Parts> parts_;
};

/// The error for a name that is neither a parameter nor a compartment.
Message unknownQuantity(const Model& model, std::string_view name);

Result<std::size_t> compartmentNamed(const Model& model, const std::string& name);

} // namespace episiam
