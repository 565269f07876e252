#pragma once

#include "core/formats/tables/detail/header.h"

namespace episiam {

/// A header along which time runs, in one row or several: years above months, or months above cases and
/// deaths.
struct WideHeader {
    struct Tier {
        std::string name;               ///< Of the column that it becomes.
        std::vector<std::string> cells; ///< Each is repeated over the columns that it spans.
    };

    std::size_t firstRow = 0;
    std::size_t lastRow = 0;
    std::vector<Tier> tiers;         ///< From the top.
    std::vector<bool> across;        ///< Which columns have a time.
    std::vector<std::string> others; ///< The headings of the rest.
};

/// The first such header that does not end above `fromRow`. With `insist`, plain numbers will do for times.
std::optional<WideHeader> findWideHeader(std::span<const SampleRow> rows, std::size_t fromRow, bool insist);

} // namespace episiam
