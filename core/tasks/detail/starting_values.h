#pragma once

#include "core/tasks/subject.h"

#include <stop_token>

namespace episiam::tasks::detail {

struct StartingValue {
    std::string name;
    double value;
    Range range;
    bool free = true; ///< Whether a first fit should seek it.
};

/// The transmission, the size of the population and the first cases that bring the model near its data, each
/// with a range for a fit. They are found from the model's structure and a coarse search, and not by name.
/// Empty if the model has no R0, or cannot be solved beside the data.
std::vector<StartingValue> startingValues(const Subject& subject, const std::stop_token& stop);

/// The model's text with those values and ranges.
std::string withStartingValues(const Subject& subject, const std::vector<StartingValue>& values);

} // namespace episiam::tasks::detail
