#pragma once

#include "core/control/plan.h"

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
    std::vector<double> covariance; ///< By rows.
    std::size_t draws = 200;
    std::uint64_t seed = 1;
};

struct ScenarioQuestion {
    std::string output; ///< Whose peak is wanted.
    std::optional<double> capacity;
    double horizon = 365;
    SolverOptions solver = {};
    SharedUncertainty uncertainty = {};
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

    std::string name;
    std::vector<double> times;
    std::vector<double> curve;
    std::array<Value, MeasureCount> measures;
};

/// Cases are the sum of the count named `cases`, or else of all new infections; deaths are the sum of the
/// count `deaths`, or else the rise of `D`. Numbers averted are against the first scenario, draw by draw.
Result<std::vector<ScenarioSummary>> compareScenarios(const std::vector<Scenario>& scenarios,
                                                      const ScenarioQuestion& question,
                                                      const Execution& execution = {});

} // namespace episiam
