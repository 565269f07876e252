#pragma once

#include "core/model/model.h"

#include <cstdint>

namespace episiam::test {

/// One way to write a model down. None of these should change an answer.
struct Writing {
    TimeUnit unit = TimeUnit::Day;
    bool dated = false;
    double scale = 1;         ///< Of every population.
    bool asEquations = false; ///< One net flow for each compartment, as SBML's rate rules give.
};

/// A seeded epidemic model: one or two groups of people, or people and vectors; closed or open; with or
/// without latency, waning, vaccination and a schedule. It is held in days, as data of its own, so that it
/// can be solved with none of the program's code.
class RandomEpidemic {
public:
    static constexpr double days = 280;

    explicit RandomEpidemic(std::uint64_t seed);

    /// With the parameters `beta` and `gamma`, which have ranges, the control `u`, and the count `cases`.
    [[nodiscard]] std::string text(const Writing& writing = {}) const;
    /// Every compartment at each whole day, by the classical Runge-Kutta method in short fixed steps.
    [[nodiscard]] std::vector<std::vector<double>> solved() const;

    std::vector<std::string> names;
    std::vector<double> initial;
    std::vector<std::vector<std::size_t>> conserved; ///< The populations whose totals never change.
    std::vector<std::size_t> people;

private:
    using End = std::optional<std::size_t>;

    /// Its rate is the product of a number, a parameter and some compartments, over the sum of others.
    struct Movement {
        End from;
        End to;
        double number;
        std::string parameter;
        std::vector<std::size_t> factors;
        std::vector<std::size_t> divisor = {};
    };

    struct Group {
        std::size_t susceptible;
        std::size_t entry;
        std::size_t infectious;
        std::vector<std::size_t> members;
    };

    class Builder;

    [[nodiscard]] std::string formulaOf(const Movement& movement, const Writing& writing) const;
    [[nodiscard]] std::vector<double> slopeAt(double day, const std::vector<double>& state) const;

    std::vector<bool> infected_;
    std::vector<Movement> movements_;
    double beta_ = 0;
    double gamma_ = 0;
    std::optional<Range> lockdown_; ///< In which beta is a fifth of itself.
    std::optional<double> care_;    ///< From when gamma is half as much again.
};

} // namespace episiam::test
