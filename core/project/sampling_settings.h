#pragma once

#include "core/analysis/global_sensitivity.h"

namespace episiam {

/// The question that a project puts to an ensemble.
struct SamplingSettings {
    enum class Topic : std::uint8_t { Bands, Chance, Prcc, Sobol, Local, BackAnalysis, Abc };

    Topic topic = Topic::Bands;
    std::vector<std::string> varied; ///< If empty, the values that are fitted, or else all that have a range.
    std::optional<double> spreadPercent = 20; ///< Around each present value; with none, its whole range.
    std::size_t samples = 1000;
    std::uint64_t seed = 1;
    Response::Kind response = Response::Kind::R0;
    std::string output;
    bool everyEvent = false; ///< By chance, with no leaps.
    double bandPercent = 15; ///< How near the data a run must stay.
    bool scaleSeries = false;

    bool operator==(const SamplingSettings&) const = default;
};

/// The words for the topics, in files.
std::span<const char* const> keywords(SamplingSettings::Topic);

} // namespace episiam
