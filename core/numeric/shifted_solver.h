#pragma once

#include "core/numeric/matrix.h"

#include <memory>
#include <span>
#include <vector>

namespace episiam {

/// Solves (shift * I - A) x = b many times over for one pattern of entries in A, as implicit steps do.
/// It factorises densely when A is small or full, and sparsely otherwise.
class ShiftedSolver {
public:
    /// Entries at one place add up. Places outside the square are ignored.
    ShiftedSolver(std::size_t size, std::vector<MatrixPlace> places);
    ~ShiftedSolver();
    ShiftedSolver(const ShiftedSolver&) = delete;
    ShiftedSolver& operator=(const ShiftedSolver&) = delete;

    void factorize(double shift, std::span<const double> entries);

    /// Replaces b with x. A singular matrix gives values that are not finite.
    void solve(std::span<double> b);

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
};

} // namespace episiam
