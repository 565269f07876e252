#pragma once

#include "core/expr/operation.h"

namespace episiam {

/// Bounds on what a formula can be while its inputs range over intervals. The solver uses it to prove
/// that a condition on time does not change within a stretch, however brief the change would be.
/// Both bounds are NaN where the formula is undefined throughout.
struct Interval {
    double low;
    double high;

    explicit Interval(double point) : low(point), high(point) {}
    Interval(double from, double to) : low(from), high(to) {}
};

Interval calculate(Op op, Interval a, Interval b, Interval c);

inline Interval operator+(Interval a, Interval b) { return calculate(Op::Add, a, b, b); }
inline Interval operator-(Interval a, Interval b) { return calculate(Op::Subtract, a, b, b); }
inline Interval operator*(Interval a, Interval b) { return calculate(Op::Multiply, a, b, b); }
inline Interval operator/(Interval a, Interval b) { return calculate(Op::Divide, a, b, b); }

} // namespace episiam
