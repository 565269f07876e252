#pragma once

#include "core/control/scenarios.h"
#include "core/solve/dense_solution.h"

namespace episiam::detail {

/// Converts between the time of a comparison and that of one model in it.
struct ScenarioClock {
    Timeline common;
    Timeline own; ///< It has a start exactly if the common one has.

    [[nodiscard]] double toOwn(double time) const { return converted(time, common, own); }
    [[nodiscard]] double toCommon(double time) const { return converted(time, own, common); }

private:
    static double converted(double time, const Timeline& from, const Timeline& to);
};

/// Where a total of cases or of deaths comes from.
enum class TotalSource : std::uint8_t { None, Count, NewInfections, Stock };

/// A scenario that is ready to run.
struct ScenarioModel {
    std::string name;
    CompiledModel model;
    ScenarioClock clock;
    TotalSource cases = TotalSource::None;
    TotalSource deaths = TotalSource::None;
    bool onFirstsScale = true; ///< It counts people in the same unit as the first scenario.
};

/// One run of a scenario. Every time, given or returned, is on the common clock.
class ScenarioRun {
public:
    /// The measures will cover `period`. The scenario and the question must outlive this.
    static Result<ScenarioRun> solve(const ScenarioModel& scenario, const Settings& settings,
                                     const ScenarioQuestion& question, Range period,
                                     const std::stop_token& stop);

    /// All but the numbers averted.
    [[nodiscard]] std::array<double, ScenarioSummary::MeasureCount>
    measures(const std::stop_token& stop) const;
    [[nodiscard]] ScenarioSummary::Load load(const std::string& output, std::optional<double> limit) const;
    [[nodiscard]] SampledCurve curve() const;
    [[nodiscard]] const Messages& warnings() const { return solution_.warnings(); }
    /// When the last `at` or `during` acts, which may be after this run.
    [[nodiscard]] double lastChange() const;
    /// Whether the wave has ended. Nothing if no compartment is infected.
    [[nodiscard]] std::optional<bool> hasEnded(const std::stop_token& stop) const;

private:
    ScenarioRun(const ScenarioModel& scenario, const ScenarioQuestion& question, Values values,
                DenseSolution solution, double from);

    [[nodiscard]] DenseCurve curveOf(std::size_t column) const;
    [[nodiscard]] std::vector<double> changeTimes() const;
    [[nodiscard]] double sumOfCount(const char* name) const;
    [[nodiscard]] double newInfectionsBy(double ownTime, const std::stop_token& stop) const;

    const ScenarioModel* scenario_;
    const ScenarioQuestion* question_;
    Values values_;
    DenseSolution solution_;
    double from_; ///< In the model's own time.
};

} // namespace episiam::detail
