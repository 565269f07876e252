#include "core/model/compiled_model.h"

#include "core/base/check.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/expr/evaluator.h"
#include "core/model/detail/amplification.h"
#include "core/model/detail/drains.h"
#include "core/model/dynamics.h"
#include "core/model/parser.h"
#include "core/model/structure.h"

#include <cmath>
#include <mutex>
#include <unordered_map>

namespace episiam {

namespace {

/// A value that the first thread to ask for it works out.
template <class T>
class OnFirstUse {
public:
    template <class Make>
    const T& get(Make make) const {
        std::call_once(made_, [&] { value_.emplace(make()); });
        return *value_;
    }

private:
    mutable std::once_flag made_;
    mutable std::optional<T> value_;
};

} // namespace

struct CompiledModel::Parts {
    Parts(Model source, Equations derived, bool ownEquations)
        : isAsWritten(ownEquations), model(std::move(source)), equations(std::move(derived)),
          dynamics(equations.graph, equations.derivatives, equations.triggers, model.parameters.size()),
          rates(equations.graph, equations.rates), observables(equations.graph, equations.observables) {
        std::vector<Node> roots = equations.startValues;
        roots.insert(roots.end(), equations.changeTimes.begin(), equations.changeTimes.end());
        roots.push_back(equations.order);
        roots.push_back(equations.end.value_or(Graph::zero));
        roots.insert(roots.end(), equations.orders.begin(), equations.orders.end());
        start = Tape(equations.graph, roots);
        for (const auto& assignments : equations.changes) {
            roots.clear();
            for (const Equations::Assignment& assignment : assignments)
                roots.push_back(assignment.value);
            changes.emplace_back(equations.graph, roots);
        }
        for (const Parameter& parameter : model.parameters)
            quantities.emplace(parameter.name, quantities.size());
        for (const Compartment& compartment : model.compartments)
            quantities.emplace(compartment.name, quantities.size());
    }

    bool isAsWritten; ///< The equations are those of the model, and no variant of them.
    Model model;
    Equations equations;
    Dynamics dynamics;
    Tape rates;
    Tape observables;
    Tape start;
    std::vector<Tape> changes;
    std::unordered_map<std::string_view, std::size_t> quantities;
    OnFirstUse<Structure> structure;
    OnFirstUse<std::optional<CompiledModel>> limited;
    OnFirstUse<std::vector<std::size_t>> selfAmplifying;
};

namespace {

Message firstOf(const Messages& found, Messages* errors) {
    if (errors != nullptr)
        errors->insert(errors->end(), found.begin(), found.end());
    return found.front();
}

std::optional<Message> checkFinite(const Model& model, const Values& values) {
    const auto refusal = [](std::string_view name, Span place) {
        return message("not-finite", "The value of “%1” is not a finite number.").with(name).at(place);
    };
    for (std::size_t i = 0; i < values.parameters.size(); ++i)
        if (!std::isfinite(values.parameters[i]))
            return refusal(model.parameters[i].name, model.parameters[i].formulaSpan);
    for (std::size_t i = 0; i < values.initial.size(); ++i)
        if (!std::isfinite(values.initial[i]))
            return refusal(model.compartments[i].name, model.compartments[i].formulaSpan);
    for (std::size_t i = 0; i < values.changeTimes.size(); ++i)
        if (!std::isfinite(values.changeTimes[i]) && !std::holds_alternative<Trigger>(model.changes[i].when))
            return refusal("at", model.changes[i].span);
    return std::nullopt;
}

} // namespace

Result<CompiledModel> CompiledModel::compile(Model model, Messages* errors) {
    Messages found;
    Equations equations = deriveEquations(model, found);
    if (!found.empty())
        return firstOf(found, errors);
    return CompiledModel(std::make_shared<const Parts>(std::move(model), std::move(equations), true));
}

CompiledModel CompiledModel::fromEquations(Model model, Equations equations) {
    return CompiledModel(std::make_shared<const Parts>(std::move(model), std::move(equations), false));
}

Result<CompiledModel> CompiledModel::fromText(std::string_view text, Messages* errors) {
    ParsedModel parsed = parseModel(text);
    if (!parsed.errors.empty())
        return firstOf(parsed.errors, errors);
    return compile(std::move(parsed.model), errors);
}

Result<std::vector<double>> CompiledModel::startInputs(const Settings& settings) const {
    std::vector<double> inputs(2 * parts_->quantities.size());
    for (const auto& [name, value] : settings) {
        const auto found = parts_->quantities.find(name);
        if (found == parts_->quantities.end())
            return unknownQuantity(model(), name);
        inputs[2 * found->second] = 1;
        inputs[2 * found->second + 1] = value;
    }
    return inputs;
}

Result<Values> CompiledModel::values(const Settings& settings) const {
    const Result<std::vector<double>> inputs = startInputs(settings);
    return inputs ? valuesFrom(*inputs) : inputs.error();
}

Result<Values> CompiledModel::valuesFrom(std::span<const double> inputs) const {
    EPISIAM_CHECK(inputs.size() == 2 * parts_->quantities.size());
    const Evaluator<> start(parts_->start, inputs);
    std::size_t next = 0;
    const auto take = [&](std::size_t count) {
        std::vector<double> list(count);
        for (double& value : list)
            value = start[next++];
        return list;
    };
    Values result{take(model().parameters.size()), take(model().compartments.size()),
                  take(model().changes.size()), start[next], std::nullopt};
    if (model().end)
        result.end = start[next + 1];
    next += 2;
    result.orders = take(equations().orders.size());

    if (auto error = checkFinite(model(), result))
        return *error;
    if (model().order && !(result.order > 0 && result.order <= 1))
        return message("order-range", "The order must be above 0 and at most 1, not %1.")
            .with(result.order)
            .at(model().order->span);
    for (std::size_t i = 0; i < result.orders.size(); ++i) {
        if (!(result.orders[i] > 0 && result.orders[i] <= 1))
            return message("order-range", "The order must be above 0 and at most 1, not %1.")
                .with(result.orders[i])
                .at(model().compartments[i].span);
        result.order = std::max(i > 0 ? result.order : 0, result.orders[i]);
    }
    if (result.end && !(*result.end > 0))
        return message("end-before-start", "The end must come after the start.").at(model().end->span);
    return result;
}

double CompiledModel::valueOf(std::string_view name, const Values& values) const {
    const std::size_t index = parts_->quantities.at(name);
    return index < values.parameters.size() ? values.parameters[index]
                                            : values.initial[index - values.parameters.size()];
}

Result<std::size_t> CompiledModel::outputNamed(std::string_view name) const {
    if (const auto index = indexOf(model().compartments, name))
        return *index;
    if (const auto index = indexOf(model().observables, name))
        return model().compartments.size() + *index;
    const Message error = message("unknown-output", "There is no compartment or observable named “%1”.");
    return suggesting(error.with(excerpt(name)), name, model().outputNames());
}

bool CompiledModel::isCount(std::size_t column) const {
    const std::size_t compartments = model().compartments.size();
    return column >= compartments && equations().observableIsCount[column - compartments];
}

void CompiledModel::applyChanges(std::span<const std::size_t> changes, double time,
                                 std::span<double> parameters, std::span<double> state) const {
    std::vector<std::vector<double>> values;
    for (const std::size_t change : changes)
        values.push_back(Evaluator<>(parts_->changes[change], parameters)(time, state));
    for (std::size_t k = 0; k < changes.size(); ++k) {
        const auto& assignments = equations().changes[changes[k]];
        for (std::size_t i = 0; i < assignments.size(); ++i)
            (assignments[i].toCompartment ? state : parameters)[assignments[i].index] = values[k][i];
    }
}

const Model& CompiledModel::model() const { return parts_->model; }
const Equations& CompiledModel::equations() const { return parts_->equations; }
const Dynamics& CompiledModel::dynamics() const { return parts_->dynamics; }
const Tape& CompiledModel::rates() const { return parts_->rates; }
const Tape& CompiledModel::observables() const { return parts_->observables; }

const Structure& CompiledModel::structure() const {
    return parts_->structure.get([&] { return Structure(*this); });
}

const CompiledModel* CompiledModel::withLimitedDrains() const {
    const std::optional<CompiledModel>& limited = parts_->limited.get([&]() -> std::optional<CompiledModel> {
        if (!parts_->isAsWritten || detail::overdrawingFlows(model(), equations()).empty())
            return std::nullopt;
        return fromEquations(model(), detail::deriveLimitedEquations(model()));
    });
    return limited ? &*limited : nullptr;
}

const CompiledModel& CompiledModel::asSolved() const {
    const CompiledModel* limited = withLimitedDrains();
    return limited != nullptr ? *limited : *this;
}

const std::vector<std::size_t>& CompiledModel::selfAmplifying() const {
    return parts_->selfAmplifying.get(
        [&] { return detail::selfAmplifyingCompartments(equations(), model().compartments.size()); });
}

Message unknownQuantity(const Model& model, std::string_view name) {
    const Message error = message("unknown-quantity", "There is no parameter or compartment named “%1”.");
    return suggesting(error.with(excerpt(name)), name, model.quantityNames());
}

Result<std::size_t> compartmentNamed(const Model& model, const std::string& name) {
    if (const auto index = indexOf(model.compartments, name))
        return *index;
    return suggesting(message("unknown-compartment", "There is no compartment named “%1”.").with(name), name,
                      namesOf(model.compartments));
}

} // namespace episiam
