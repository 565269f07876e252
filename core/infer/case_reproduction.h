#pragma once

#include "core/data/series.h"
#include "core/model/model.h"

namespace episiam {

/// In days. The defaults are those that Nishiura, Linton and Akhmetzhanov (2020) found for COVID-19.
struct SerialInterval {
    double mean = 4.7;
    double deviation = 2.9;

    /// Refuses a mean that is not above one day, a deviation that is not above 0, and either above 100.
    [[nodiscard]] std::optional<Message> validate() const;
    /// The probability of each whole number of days, from 0 up. The interval must be valid.
    [[nodiscard]] std::vector<double> weights() const;

    bool operator==(const SerialInterval&) const = default;
};

struct CaseReproduction {
    double time; ///< The last day of its window.
    double mean;
    Range interval; ///< 95%.
};

/// Rt from daily counts alone, over sliding weeks, with a gamma prior of mean 5 and deviation 5 (Cori,
/// Ferguson, Fraser and Cauchemez 2013). A week with a missing day or fewer than 12 cases gives nothing.
/// Undated times with no unit are taken as days. Fails, with the cause, if no week gives anything.
Result<std::vector<CaseReproduction>> reproductionFromCases(const Series& daily, SerialInterval serial = {});

} // namespace episiam
