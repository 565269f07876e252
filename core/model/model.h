#pragma once

#include "core/base/date.h"
#include "core/base/label.h"
#include "core/expr/expression.h"

#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace episiam {

enum class TimeUnit : std::uint8_t { Day, Week, Month, Year };

double daysIn(TimeUnit unit);
std::string_view spelling(TimeUnit unit);

/// The ends of a slider, the bounds of a fit and the prior of a sample.
struct Range {
    double low = 0;
    double high = 1;

    bool operator==(const Range&) const = default;
};

/// Refuses a range whose low end is not below its high end. Either may be infinite, but not NaN.
std::optional<Message> checkRising(Range range);

/// The range as it is sampled, evenly or by factors.
inline double between(Range range, double share, bool byFactors = false) {
    return byFactors ? range.low * std::pow(range.high / range.low, share)
                     : std::lerp(range.low, range.high, share);
}

/// What every named statement has.
struct Definition {
    std::string name;
    Expr formula; ///< A parameter's value, a compartment's initial value, a flow's rate.
    Label label;
    Span nameSpan;
    Span formulaSpan; ///< With any brackets around it.
    Span span;        ///< The whole statement, without its comment.

    bool operator==(const Definition&) const = default;
};

/// Something with a starting value, which a slider, a setting or a fit may replace.
struct Quantity : Definition {
    std::optional<Range> range;
    std::string unit;

    bool operator==(const Quantity&) const = default;
};

struct Parameter : Quantity {
    bool control = false; ///< A policy may set it.

    bool operator==(const Parameter&) const = default;
};

struct Compartment : Quantity {
    bool infected = false;
    std::optional<Expr> order; ///< A Caputo order of its own.
    bool isSigned = false;     ///< Its flows go on draining it below zero.

    bool operator==(const Compartment&) const = default;
};

struct Flow : Definition {
    /// How the next-generation matrix counts the flow.
    enum class Role : std::uint8_t { Automatic, NewInfection, Transfer };

    std::string from; ///< Empty for the outside, as is `to`.
    std::string to;
    Role role = Role::Automatic;
    Span fromSpan;
    Span toSpan;
    double batch = 1; ///< How many it moves at once in a stochastic run. The rate is still that of people.

    bool operator==(const Flow&) const = default;
};

/// Each moment at which a condition turns from false to true.
struct Trigger {
    Expr condition;
    bool atStart = true; ///< Whether being true from the start counts.

    bool operator==(const Trigger&) const = default;
};

using Moment = std::variant<Expr, Date, Trigger>;

/// New values for parameters or compartments, all computed from the values just before.
struct Change {
    Moment when;
    std::vector<Definition> assignments;
    Span span;

    bool operator==(const Change&) const = default;
};

/// A parameter's value from one moment up to another. Where two overlap, the one that begins later is applied
/// later: its formula sees the other's value.
struct Intervention {
    Moment from;
    Moment to;
    Definition assignment;
    Span span;

    bool operator==(const Intervention&) const = default;
};

/// A statement that a model makes at most once.
template <class T>
struct Stated {
    T value;
    Span span;

    bool operator==(const Stated&) const = default;
};

/// A model as data: everything else is derived from this list of flows.
struct Model {
    Label title;
    Label about;
    TimeUnit timeUnit = TimeUnit::Day;
    std::optional<Date> start;
    std::optional<Stated<Moment>> end;
    std::optional<Stated<Expr>> order;
    std::vector<Parameter> parameters;
    std::vector<Compartment> compartments;
    std::vector<Definition> lets;
    std::vector<Flow> flows;
    std::vector<Definition> observables;
    std::vector<Change> changes;
    std::vector<Intervention> interventions;

    /// The parameter or compartment with this name, or null.
    [[nodiscard]] const Quantity* quantity(std::string_view name) const;
    /// Parameters, then compartments.
    [[nodiscard]] std::vector<std::string> quantityNames() const;
    /// Compartments, then observables: the columns of a simulation.
    [[nodiscard]] std::vector<std::string> outputNames() const;
    [[nodiscard]] const Definition& output(std::size_t column) const;

    bool operator==(const Model&) const = default;
};

template <class Item>
std::optional<std::size_t> indexOf(const std::vector<Item>& items, std::string_view name) {
    for (std::size_t i = 0; i < items.size(); ++i)
        if (items[i].name == name)
            return i;
    return std::nullopt;
}

template <class... Items>
std::vector<std::string> namesOf(const std::vector<Items>&... lists) {
    std::vector<std::string> names;
    const auto add = [&](const auto& list) {
        for (const auto& item : list)
            names.push_back(item.name);
    };
    (add(lists), ...);
    return names;
}

/// The time of a date or a plain number; nothing for a formula with names, or a date with no start.
std::optional<double> fixedTime(const Model& model, const Moment& moment);

void forEachFormula(const Model& model, const std::function<void(const Expr&)>& visit);
/// The same, for changing them.
void editEachFormula(Model& model, const std::function<void(Expr&)>& edit);

} // namespace episiam
