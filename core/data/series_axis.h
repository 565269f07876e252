#pragma once

#include "core/data/series.h"
#include "core/model/timeline.h"

namespace episiam {

/// Converts between a series' own times and those of a model. Undated times count from the model's start,
/// so their months are those of the calendar if it has a start date.
class SeriesAxis {
public:
    SeriesAxis(const Series& series, const Timeline& model);

    [[nodiscard]] double toModel(double time) const;
    [[nodiscard]] double toSeries(double modelTime) const;

private:
    Timeline model_;
    bool dated_;
    TimeUnit unit_;
};

} // namespace episiam
