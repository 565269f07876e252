#pragma once

#include "core/solve/dense_curve.h"
#include "core/solve/integrate.h"

#include <memory>

namespace episiam {

/// A whole run, kept as the polynomials of the solver's own steps. Copies and curves share it. A curve
/// serves one thread at a time.
class DenseSolution {
public:
    /// From t = 0 to `end`. Fails if the run does.
    static Result<DenseSolution> solve(const CompiledModel& model, const Values& values, double end,
                                       const SolverOptions& options = {}, const std::stop_token& stop = {});

    [[nodiscard]] double end() const;
    [[nodiscard]] const Messages& warnings() const;
    /// The compartments, then the flow counters; at the time of a change, just after it.
    [[nodiscard]] std::vector<double> stateAt(double time) const;
    [[nodiscard]] const std::vector<double>& parametersAt(double time) const;

    /// A compartment or observable. A count at time t covers the `interval` that ends at t, so its curve
    /// begins one interval into the run; in a run shorter than that it is one point, for the whole run.
    [[nodiscard]] DenseCurve output(std::size_t column, double interval = 1) const;
    /// A count over one interval, or the value of any other output at that interval's end.
    [[nodiscard]] double outputOver(std::size_t column, double from, double to) const;
    [[nodiscard]] DenseCurve sumOf(std::vector<std::size_t> compartments) const;

private:
    struct Record;
    class OutputReader;
    explicit DenseSolution(std::shared_ptr<const Record> record) : record_(std::move(record)) {}

    std::shared_ptr<const Record> record_;
};

} // namespace episiam
