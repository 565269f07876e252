#pragma once

#include "core/control/plan.h"
#include "core/model/timeline.h"

namespace episiam {

/// A model as it stood when it was pinned.
struct Scenario {
    std::string name;
    std::string modelText;

    bool operator==(const Scenario&) const = default;
};

/// A fit's covariance, as shifts that every scenario's own values share.
struct SharedUncertainty {
    std::vector<std::string> names;
    std::vector<Range> bounds;
    std::vector<double> covariance; ///< By rows. With none, there are no intervals.
    std::size_t draws = 200;
    std::uint64_t seed = 1;

    /// If there is a covariance: refuses one that is not square over the names, bounds that are missing or
    /// fall, and no draws or too many.
    [[nodiscard]] std::optional<Message> validate() const;
};

struct ScenarioQuestion {
    std::string output; ///< Whose peak is wanted.
    std::optional<double> capacity;
    double horizon = 365;
    SolverOptions solver = {};
    SharedUncertainty uncertainty = {};
    /// The clock of the horizon, and of every time in the answer; by default, the first scenario's. A model
    /// with no date of its own begins at this clock's t = 0.
    std::optional<Timeline> timeline = {};
    std::vector<Level> otherLimits = {};
    double countInterval = 1; ///< What the peak or the limit of a count is per.

    /// Refuses a bad horizon, count interval, solver options or uncertainty, and limits that are not finite.
    [[nodiscard]] std::optional<Message> validate() const;
    /// The same question, led by another output. Its limit, if it has one, becomes the capacity.
    [[nodiscard]] ScenarioQuestion about(const std::string& name) const;
};

struct ScenarioSummary {
    enum Measure : std::uint8_t {
        Peak,
        PeakTime,
        Cases,
        Deaths,
        TimeOver,
        CasesAverted,
        DeathsAverted,
        MeasureCount
    };

    struct Value {
        double value;                  ///< NaN if the model does not say.
        std::optional<Range> interval; ///< At 95%.
    };

    /// An output against a limit. All is NaN if the model has no such output.
    struct Load {
        double peak;
        double peakTime;
        /// From crossing to crossing, of each excursion that passes the limit by more than ridingAllowance.
        double timeOver;
        double timeRiding;    ///< The same of the other excursions, as a plan that rides its limit has them.
        bool isCount = false; ///< It is per the question's interval.
    };

    /// The same measures over a longer run.
    struct Sequel {
        double horizon;
        bool ended; ///< Every scenario's wave is over by then. If not, it is twice as long a run.
        std::array<double, MeasureCount> measures;
    };

    std::string name;
    std::vector<double> times;
    std::vector<double> curve;
    std::array<Value, MeasureCount> measures;
    double from = 0;              ///< The measures cover the time from when the last of the models begins.
    std::vector<Load> loads = {}; ///< Of the output, and then of each of the other limits.

    std::optional<Sequel> sequel = {}; ///< Unless the longer run fails.
    Messages warnings = {};            ///< About this scenario's model and run.
    Messages caveats = {};             ///< About the comparison. Every summary has the same.

    /// Whether the longer run has a peak that makes this one's misleading.
    [[nodiscard]] bool peaksLater(double horizon) const;
    /// Whether a number averted is more than 1% different in the longer run.
    [[nodiscard]] bool changesLater(Measure averted) const;
};

/// Compares the scenarios over one real period, whatever their units and dates. Cases are the sum of the
/// count named `cases` if every model has it, or else of all new infections; deaths are the sum of the count
/// `deaths`, or else the rise of `D`. Numbers averted are against the first scenario, draw by draw, and are
/// NaN between totals of different kinds. Fails on a bad question, or if a scenario cannot be read or solved.
Result<std::vector<ScenarioSummary>> compareScenarios(const std::vector<Scenario>& scenarios,
                                                      const ScenarioQuestion& question,
                                                      const Execution& execution = {});

} // namespace episiam
