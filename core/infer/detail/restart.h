#pragma once

#include "core/infer/fit.h"

#include <map>

namespace episiam {

/// A model from some time on. Its own t = 0 is the original's `begin`, and every formula, `at`, `during` and
/// `when` still follows the original's t.
struct ModelStage {
    CompiledModel model;
    Settings settings;
    double begin = 0;
    std::map<std::string, double> passed = {}; ///< Through each counted flow, before `begin`.
    std::vector<double> firstState = {};       ///< The original's initial values, once they have been left.
};

enum class RestartState : std::uint8_t {
    Carried, ///< The compartments and the running totals go on from where they were.
    Afresh,  ///< They take their initial values again.
};

/// The stage that follows `previous` at `time`, which must not be before its beginning.
///
/// Parameters keep the changes made so far. Those that were made from other parameters are made again, so
/// that they follow a new fit. A free parameter that was given some other value begins at that value, and it
/// is the value in force that the stage fits.
Result<ModelStage> stageAfter(const CompiledModel& original, const ModelStage& previous, double time,
                              RestartState state, const FitOptions& options,
                              const std::stop_token& stop = {});

} // namespace episiam
