#pragma once

#include "core/model/model.h"

#include <optional>

namespace episiam {

/// Converts between a model's time and days since 1970-01-01. With no start date they are the same axis.
struct Timeline {
    std::optional<Date> start;
    TimeUnit unit = TimeUnit::Day;

    [[nodiscard]] double toModel(double day) const { return start ? (day - start->day) / daysIn(unit) : day; }
    [[nodiscard]] double toAxis(double time) const { return start ? start->day + time * daysIn(unit) : time; }

    bool operator==(const Timeline&) const = default;
};

} // namespace episiam
