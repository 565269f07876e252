#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace episiam {

/// A quantity at every moment of a run, so that its peaks and crossings depend on no grid.
class DenseCurve {
public:
    struct Point {
        double time;
        double value;
    };

    /// The `knots` rise, from the curve's first time to its last. The function is smooth between them and
    /// turns at most once in a quarter of each gap. At a jump it has the later value.
    DenseCurve(std::function<double(double)> function, const std::vector<double>& knots);

    [[nodiscard]] double from() const { return outline_.front().time; }
    [[nodiscard]] double to() const { return outline_.back().time; }
    [[nodiscard]] double at(double time) const { return function_(time); }

    // Each of these looks only at the part of the curve between two times.

    /// The highest point, and the first of several that are as high. NaN if the curve never has a value.
    [[nodiscard]] Point peak(double first, double last) const;
    [[nodiscard]] Point peak() const { return peak(from(), to()); }

    struct Stretch {
        double from;
        double to;
    };
    /// Where the curve is above a level, in order of time.
    [[nodiscard]] std::vector<Stretch> above(double level, double first, double last) const;
    [[nodiscard]] double timeAbove(double level, double first, double last) const;

private:
    [[nodiscard]] std::vector<Point> outlineBetween(double first, double last) const;
    void addTurns(std::vector<Point>& samples) const;

    std::function<double(double)> function_;
    std::vector<Point> outline_; ///< The curve only rises or only falls from each of these to the next.
};

} // namespace episiam
