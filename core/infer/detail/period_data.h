#pragma once

#include "core/infer/detail/restart.h"

namespace episiam {

/// The data of one period, all of it on one model's clock.
struct PeriodData {
    std::vector<Match> matches;
    double begin = 0; ///< The earliest time at which the model is read.
};

/// The points from one of the model's times up to, but not including, another. A count belongs where its
/// interval begins, with dates or without. Fails if a series has none.
Result<PeriodData> dataBetween(const CompiledModel& model, const Comparison& whole, double from, double to);

/// Lays the data on the stage's time. A compartment with a value at the stage's very beginning starts at that
/// value, unless it is one of `kept`.
Result<Comparison> compareStage(ModelStage& stage, std::vector<Match> matches,
                                const std::vector<std::string>& kept = {});

/// What a restart costs this model, if anything.
Messages restartWarnings(const ModelStage& stage);

} // namespace episiam
