#pragma once

#include "core/analysis/global_sensitivity.h"
#include "core/tasks/answer.h"
#include "core/tasks/draws.h"

#include <variant>

namespace episiam::tasks {

struct SensitivityResult {
    using LocalIndices = std::vector<double>;

    SensitivityOptions options;
    Draws draws;
    std::variant<RankSensitivity, SobolIndices, LocalIndices> indices;

    [[nodiscard]] Findings findings() const;
    [[nodiscard]] QJsonObject json() const;
    /// The runs behind a PRCC, with the response in the last column. The other indices keep none.
    [[nodiscard]] std::optional<Table> sampleTable() const;
};

/// Sobol or local indices if that is the project's topic, and otherwise PRCC.
Result<SensitivityResult> runSensitivity(const Subject& subject, const Execution& execution = {});

} // namespace episiam::tasks
