#include "core/project/sampling_settings.h"

#include <array>

namespace episiam {

std::span<const char* const> keywords(SamplingSettings::Topic /*any*/) {
    static constexpr std::array words{"bands", "chance", "prcc", "sobol", "local", "back-analysis", "abc"};
    return words;
}

} // namespace episiam
