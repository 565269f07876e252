#include "core/expr/interval.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace episiam {
namespace {

Interval anything() {
    return {-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
}
bool holdsZero(Interval x) { return x.low <= 0 && x.high >= 0; }
bool isPoint(Interval x) { return x.low == x.high || std::isnan(x.low); }
Interval hull(Interval a, Interval b) { return {std::fmin(a.low, b.low), std::fmax(a.high, b.high)}; }

/// For an operation that is monotonic in each operand, the extremes lie at the corners.
Interval corners(Op op, Interval a, Interval b) {
    Interval result(std::numeric_limits<double>::quiet_NaN());
    int undefined = 0;
    for (const double x : {a.low, a.high}) {
        for (const double y : {b.low, b.high}) {
            const double value = calculate(op, x, y);
            undefined += std::isnan(value) ? 1 : 0;
            result = hull(result, Interval(value));
        }
    }
    // Infinity times zero is undefined at every corner, but not between them.
    const bool unbounded = std::isinf(a.high - a.low) || std::isinf(b.high - b.low);
    return undefined == 0 || (undefined == 4 && !unbounded) ? result : anything();
}

/// Sine or cosine, whose crests lie at `crest` plus whole turns.
Interval wave(Op op, Interval x, double crest) {
    constexpr double turn = 2 * std::numbers::pi;
    const auto passes = [&](double phase) {
        return std::ceil((x.low - phase) / turn) * turn + phase <= x.high;
    };
    const Interval ends = corners(op, x, x);
    return {passes(crest + turn / 2) ? -1 : ends.low, passes(crest) ? 1 : ends.high};
}

/// For an operation that is monotonic on each side of a = 0.
Interval splitAtZero(Op op, Interval a, Interval b) {
    return holdsZero(a) ? hull(corners(op, {a.low, -0.0}, b), corners(op, {0.0, a.high}, b))
                        : corners(op, a, b);
}

} // namespace

Interval calculate(Op op, Interval a, Interval b, Interval c) {
    if (isPoint(a) && isPoint(b) && isPoint(c))
        return Interval(calculate(op, a.low, b.low, c.low));
    switch (op) {
    case Op::Divide: return holdsZero(b) ? anything() : corners(op, a, b);
    case Op::Power: return a.low < 0 && !isPoint(b) ? anything() : splitAtZero(op, a, b);
    case Op::Abs:
    case Op::Not: return splitAtZero(op, a, b);
    case Op::Sin: return wave(op, a, std::numbers::pi / 2);
    case Op::Cos: return wave(op, a, 0);
    case Op::Equal:
    case Op::NotEqual: return holdsZero(a - b) ? Interval(0, 1) : corners(op, a, b);
    case Op::And:
    case Op::Or: return hull(splitAtZero(op, a, b), splitAtZero(op, b, a));
    case Op::If:
        if (std::isnan(a.low))
            return a;
        if (!holdsZero(a))
            return b;
        return isPoint(a) ? c : hull(b, c);
    default: return corners(op, a, b);
    }
}

} // namespace episiam
