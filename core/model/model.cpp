#include "core/model/model.h"

#include "core/model/timeline.h"

#include <array>

namespace episiam {

double daysIn(TimeUnit unit) {
    constexpr std::array days{1.0, 7.0, 365.25 / 12, 365.25};
    return days.at(static_cast<std::size_t>(unit));
}

std::string_view spelling(TimeUnit unit) {
    constexpr std::array words{"day", "week", "month", "year"};
    return words.at(static_cast<std::size_t>(unit));
}

const Quantity* Model::quantity(std::string_view name) const {
    if (const auto index = indexOf(parameters, name))
        return &parameters[*index];
    if (const auto index = indexOf(compartments, name))
        return &compartments[*index];
    return nullptr;
}

std::vector<std::string> Model::quantityNames() const { return namesOf(parameters, compartments); }

std::vector<std::string> Model::outputNames() const { return namesOf(compartments, observables); }

const Definition& Model::output(std::size_t column) const {
    if (column < compartments.size())
        return compartments[column];
    return observables.at(column - compartments.size());
}

std::optional<double> fixedTime(const Model& model, const Moment& moment) {
    if (const Date* date = std::get_if<Date>(&moment))
        return model.start ? std::optional(Timeline::of(model).toModel(date->day)) : std::nullopt;
    const Expr* time = std::get_if<Expr>(&moment);
    return time != nullptr ? constantValue(*time) : std::nullopt;
}

namespace {

/// For a Model, constant or not.
template <class AnyModel, class Visit>
void visitFormulas(AnyModel& model, const Visit& visit) {
    const auto each = [&](auto& items) {
        for (auto& item : items)
            visit(item.formula);
    };
    const auto moment = [&](auto& when) {
        if (auto* time = std::get_if<Expr>(&when))
            visit(*time);
        else if (auto* trigger = std::get_if<Trigger>(&when))
            visit(trigger->condition);
    };
    each(model.parameters);
    each(model.compartments);
    each(model.lets);
    each(model.flows);
    each(model.observables);
    for (auto& change : model.changes) {
        moment(change.when);
        each(change.assignments);
    }
    for (auto& item : model.interventions) {
        moment(item.from);
        moment(item.to);
        visit(item.assignment.formula);
    }
    for (auto& item : model.compartments)
        if (item.order)
            visit(*item.order);
    if (model.end)
        moment(model.end->value);
    if (model.order)
        visit(model.order->value);
}

} // namespace

void forEachFormula(const Model& model, const std::function<void(const Expr&)>& visit) {
    visitFormulas(model, visit);
}

void editEachFormula(Model& model, const std::function<void(Expr&)>& edit) { visitFormulas(model, edit); }

std::optional<Message> checkRising(Range range) {
    if (!(range.low < range.high))
        return message("range-order", "A range must rise, but this one goes from %1 to %2.")
            .with(range.low, range.high);
    return std::nullopt;
}

} // namespace episiam
