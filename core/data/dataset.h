#pragma once

#include "core/data/series.h"
#include "core/data/transforms.h"

#include <string>
#include <vector>

namespace episiam {

/// Series from one source, with what is known about them.
struct Dataset {
    struct NamedPeriod {
        std::string name;
        Label label;
        Period period;

        bool operator==(const NamedPeriod&) const = default;
    };

    struct Anomaly {
        std::vector<std::string> series;
        Period period;
        Label text;

        bool operator==(const Anomaly&) const = default;
    };

    std::string name;
    Label label;
    Label credit;
    std::vector<Series> series;
    std::vector<NamedPeriod> periods;
    std::vector<Anomaly> anomalies;

    /// Without the samples at the `excluded` times. Fails if there is no such series, or if nothing of it is
    /// left.
    [[nodiscard]] Result<Series> select(std::string_view seriesName, Smoothing smoothing = Smoothing::None,
                                        const Period& period = {},
                                        const std::vector<double>& excluded = {}) const;
    [[nodiscard]] Result<Period> periodNamed(std::string_view periodName) const;
    [[nodiscard]] std::vector<Label> anomaliesIn(const Series& selected) const;

    bool operator==(const Dataset&) const = default;
};

} // namespace episiam
