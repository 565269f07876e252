#pragma once

#include "core/formats/tables/detail/period_label.h"

namespace episiam {

/// What the order of a table's weeks or months shows of where its years begin.
struct YearOrder {
    /// The week or month with which each year begins, if the years run on past December.
    std::optional<int> begins;
    /// Some year's number changes just where January comes, and none runs past it.
    bool changesAtJanuary = false;
};

/// The labels are in the order in which they first appear, which may be the latest first.
YearOrder yearOrderOf(const std::vector<PeriodLabel>& labels, PeriodUnit unit);

/// For labels in no order: the week or month with which they begin, if they lie close on both sides of New
/// Year and leave much of the rest of the year empty.
std::optional<int> beginningAcrossNewYear(const std::vector<PeriodLabel>& labels, PeriodUnit unit);

} // namespace episiam
