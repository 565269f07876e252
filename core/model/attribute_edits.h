#pragma once

#include "core/model/edit.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Changes to what follows a statement's formula, for Drawing::apply(). Each takes an item that was parsed
// from the text, and touches only the words that differ. What is empty is taken out.

namespace episiam {

/// The ends of a range as they are written: "1/14", and not its value.
struct RangeText {
    std::string low;
    std::string high;
};

RangeText rangeTextOf(std::string_view text, const Quantity& item);

/// Fails unless the ends are both empty, or are numbers that rise.
Result<std::vector<Replacement>> rangeEdits(std::string_view text, const Quantity& item,
                                            const RangeText& range);
std::vector<Replacement> unitEdits(std::string_view text, const Quantity& item, const std::string& unit);
std::vector<Replacement> labelEdits(std::string_view text, const Definition& item, const Label& label);

} // namespace episiam
