#include "core/analysis/outbreak.h"

#include "core/analysis/flow_field.h"

#include <algorithm>

namespace episiam {
namespace {

/// The same model with one more observable, last, for the count of each flow of new infections.
Result<CompiledModel> countingInfections(const CompiledModel& model) {
    Model counting = model.model();
    for (std::size_t flow = 0; flow < counting.flows.size(); ++flow) {
        if (!isNewInfection(model, flow))
            continue;
        Definition& total = counting.observables.emplace_back();
        total.name = '#' + counting.flows[flow].name; // No user's name can begin so.
        total.formula = Expr::named(counting.flows[flow].name);
        total.formula.op = Op::Cumulative;
    }
    return CompiledModel::compile(std::move(counting));
}

} // namespace

Result<Outbreak> summarizeOutbreak(const CompiledModel& model, const Values& values, double horizon,
                                   const SolverOptions& options, const std::stop_token& stop) {
    const std::vector<std::size_t> infected = infectedCompartments(model.model());
    if (infected.empty())
        return message("no-outbreak", "No compartment is marked as infected.");
    const Result<CompiledModel> counting = countingInfections(model);
    if (!counting)
        return counting.error();

    // One grid over the whole run finds the peak's neighbourhood, and a second one the peak.
    constexpr int points = 400;
    Outbreak result;
    double from = 0;
    double to = horizon;
    for (const bool wholeRun : {true, false}) {
        std::vector<Reading> readings;
        for (int i = 0; i <= points; ++i)
            readings.push_back({0, from + (to - from) * (static_cast<double>(i) / points)});
        const Result<Trajectory> run =
            simulate(*counting, values, Schedule(std::move(readings)), options, stop);
        if (!run || run->report.failure)
            return run ? *run->report.failure : run.error();
        double total = 0;
        for (std::size_t row = 0; row < run->times.size(); ++row) {
            total = 0;
            for (const std::size_t i : infected)
                total += run->values(row, i);
            if (total > result.peak) {
                result.peak = total;
                result.peakTime = run->times[row];
            }
        }
        if (wholeRun) {
            for (std::size_t column = model.model().outputNames().size(); column < run->values.columns();
                 ++column)
                result.finalSize += run->values(points, column);
            result.ended = total <= 0.01 * result.peak;
        }
        from = std::max(0.0, result.peakTime - horizon / points);
        to = std::min(horizon, result.peakTime + horizon / points);
    }
    for (const double people : values.initial)
        result.population += people;
    return result;
}

} // namespace episiam
