#include "core/project/sampling_settings.h"

#include "core/base/limits.h"
#include "core/infer/back_analysis.h"

#include <array>

namespace episiam {

std::optional<Message> SamplingSettings::validate() const {
    if (samples < 1 || samples > limits::samples)
        return message("samples-range", "The number of runs must be from 1 to %1.").with(limits::samples);
    if (spreadPercent && !(*spreadPercent > 0 && *spreadPercent <= 100))
        return message("spread-range", "The spread must be above 0 and at most 1.");
    return std::nullopt;
}

std::optional<double> SamplingSettings::spread() const {
    return spreadPercent ? std::optional(*spreadPercent / 100) : std::nullopt;
}

Chance SamplingSettings::chance() const {
    if (topic != Topic::Chance)
        return Chance::None;
    return everyEvent ? Chance::Exact : Chance::Leaping;
}

SamplingSettings SamplingSettings::about(Topic other) const {
    SamplingSettings next = *this;
    next.topic = other;
    if (next.searches() == searches())
        return next;
    const SamplingSettings usual;
    next.samples = next.searches() ? BackAnalysisOptions().samples : usual.samples;
    next.spreadPercent = next.searches() ? std::nullopt : usual.spreadPercent;
    return next;
}

std::span<const char* const> keywords(SamplingSettings::Topic /*any*/) {
    static constexpr std::array words{"bands", "chance", "prcc", "sobol", "local", "back-analysis", "abc"};
    return words;
}

} // namespace episiam
