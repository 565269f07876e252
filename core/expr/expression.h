#pragma once

#include "core/base/date.h"
#include "core/base/message.h"
#include "core/expr/operation.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace episiam {

/// A formula as it was written. Graph holds the form that is simplified and computed.
struct Expr {
    Op op = Op::Number;
    double number = 0; ///< Never negative: a sign is an Op::Negate.
    std::string name;  ///< For Op::Name, and the flow of Op::Incidence and Op::Cumulative.
    std::vector<Expr> operands;
    Span span;
    /// A number that was written as a date. The model's parser sets `number` to its time, which is negative
    /// before the start.
    std::optional<Date> date;

    static Expr constant(double value);
    static Expr named(std::string name);
    static Expr apply(Op op, Expr operand);
    static Expr apply(Op op, Expr left, Expr right);

    bool operator==(const Expr& other) const;
};

/// Text that parses back to the same formula, with no bracket to spare.
std::string toText(const Expr& formula);

/// Whether an operand must be bracketed to keep its place under `parent`.
bool needsBrackets(const Expr& parent, std::size_t operand);

/// The value of a formula that uses no names.
std::optional<double> constantValue(const Expr& formula);

/// Visits, from left to right, each part that names something.
void forEachName(const Expr& formula, const std::function<void(const Expr&)>& visit);

} // namespace episiam
