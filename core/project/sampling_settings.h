#pragma once

#include "core/analysis/global_sensitivity.h"
#include "core/solve/stochastic.h"

namespace episiam {

/// The question that a project puts to an ensemble.
struct SamplingSettings {
    enum class Topic : std::uint8_t { Bands, Chance, Prcc, Sobol, Local, BackAnalysis, Abc };

    Topic topic = Topic::Bands;
    std::vector<std::string> varied;          ///< If empty, see tasks::drawnNames().
    std::optional<double> spreadPercent = 20; ///< Around each present value; with none, its whole range.
    std::size_t samples = 1000;
    std::uint64_t seed = 1;
    Response::Kind response = Response::Kind::R0;
    std::string output;
    bool everyEvent = false; ///< Simulate every event, with no leaps.
    double bandPercent = 15; ///< How near the data a run must stay.
    bool scaleSeries = false;
    bool drawsWithChance = false; ///< Stochastic simulations also draw the varied values.

    [[nodiscard]] std::optional<Message> validate() const;
    /// As a share.
    [[nodiscard]] std::optional<double> spread() const;
    [[nodiscard]] Chance chance() const;
    /// Whether the topic is a search for the runs that follow the data.
    [[nodiscard]] bool searches() const { return topic >= Topic::BackAnalysis; }
    /// The same for another topic. A search needs many more runs than the others, from the whole ranges, so
    /// between the two kinds those go back to what is usual.
    [[nodiscard]] SamplingSettings about(Topic other) const;

    bool operator==(const SamplingSettings&) const = default;
};

/// The words for the topics, in files.
std::span<const char* const> keywords(SamplingSettings::Topic);

} // namespace episiam
