#include "core/formats/tables/detail/label_ranges.h"

#include "core/formats/tables/sheet.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <set>

namespace episiam {
namespace {

struct LabelRange {
    std::size_t label;
    int from;
    int until; ///< The first number past it.
};

std::vector<LabelRange> rangesAmong(std::span<const std::string_view> labels) {
    constexpr int open = 1000;
    static const QRegularExpression form(
        R"(^(?:(\d\d?) ?[-–] ?(\d\d?)|(\d\d?) ?\+|< ?(\d\d?)) ?(?:years?|yrs?|y|ปี)?$)");
    std::vector<LabelRange> ranges;
    for (std::size_t label = 0; label < labels.size(); ++label) {
        const QRegularExpressionMatch match = form.match(qs(plainCell(labels[label])));
        const auto number = [&](int group) { return match.captured(group).toInt(); };
        if (match.capturedLength(1) > 0 && number(1) <= number(2))
            ranges.push_back({label, number(1), number(2) + 1});
        else if (match.capturedLength(3) > 0)
            ranges.push_back({label, number(3), open});
        else if (match.capturedLength(4) > 0)
            ranges.push_back({label, 0, number(4)});
    }
    return ranges;
}

bool isMadeUp(const LabelRange& whole, const std::vector<LabelRange>& ranges) {
    std::set<int> reached{whole.from};
    for (const int from : reached)
        for (const LabelRange& range : ranges)
            if (range.from == from && range.until <= whole.until && range.until > from &&
                (range.from != whole.from || range.until != whole.until))
                reached.insert(range.until);
    return reached.contains(whole.until);
}

} // namespace

RangeNesting nestingOfRanges(std::span<const std::string_view> labels) {
    constexpr std::size_t mostGroups = 200;
    const std::vector<LabelRange> ranges =
        labels.size() <= mostGroups ? rangesAmong(labels) : std::vector<LabelRange>();
    RangeNesting nesting;
    std::vector<LabelRange> finest;
    for (const LabelRange& range : ranges) {
        if (isMadeUp(range, ranges))
            nesting.madeUp.push_back(range.label);
        else
            finest.push_back(range);
    }
    // 0-5 and 5-10 only share an end.
    for (const LabelRange& first : finest)
        for (const LabelRange& second : finest)
            if (first.label < second.label &&
                std::min(first.until, second.until) - std::max(first.from, second.from) > 1)
                nesting.overlapping = {first.label, second.label};
    return nesting;
}

} // namespace episiam
