#pragma once

#include "core/control/detail/scenario_run.h"

namespace episiam::detail {

/// Scenarios on one clock, with their cases and deaths counted alike wherever they can be.
struct ScenarioSet {
    std::vector<ScenarioModel> scenarios;
    Timeline clock;
    Range period;     ///< From when the last of the models begins, to the horizon.
    Messages caveats; ///< Where like is not compared with like, or something had to be assumed.

    static Result<ScenarioSet> of(const std::vector<Scenario>& scenarios, const ScenarioQuestion& question);

    [[nodiscard]] bool mixesUnits() const;
};

} // namespace episiam::detail
