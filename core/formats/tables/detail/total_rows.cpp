#include "core/formats/tables/detail/total_rows.h"

#include "core/base/number.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/count_intervals.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/label_ranges.h"
#include "core/formats/tables/detail/label_sums.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>

namespace episiam {
namespace {

/// The distinct cells of one column of names.
struct LabelColumn {
    std::vector<std::string_view> labels;
    std::vector<std::size_t> labelOfPart;
    std::vector<TotalClaim> claims;
};

LabelColumn labelColumnOf(const std::vector<std::string_view>& cells) {
    // More labels than this are remarks or names of people, and no parts.
    constexpr std::size_t mostLabels = 100'000;
    LabelColumn column;
    std::unordered_map<std::string_view, std::size_t> positions;
    for (const std::string_view cell : cells) {
        const auto [place, added] = positions.try_emplace(cell, positions.size());
        if (added) {
            column.labels.push_back(cell);
            column.claims.push_back(column.labels.size() > mostLabels ? TotalClaim::None
                                                                      : totalClaimOf(cell));
        }
        column.labelOfPart.push_back(place->second);
    }
    // Eurostat and the ECDC write the sexes as F, M and T.
    if (positions.contains("F") && positions.contains("M") && positions.contains("T") &&
        positions.size() <= 4)
        column.claims[positions["T"]] = TotalClaim::Whole;
    return column;
}

enum class RowFate : std::uint8_t { Kept, CoveredByParts, CoveredByTotal, CountedAlready };

class TotalSeparator {
public:
    TotalSeparator(GatheredRows& rows, const std::vector<std::string>& headings, bool dated, ImportLog& log)
        : rows_(rows), headings_(headings), dated_(dated), log_(log), fates_(rows.entries.size()) {
        std::ranges::transform(rows.names, std::back_inserter(columns_), labelColumnOf);
        wholeNumbers_ = std::ranges::all_of(
            rows.entries, [](const ValueEntry& entry) { return std::fmod(entry.value.value_or(0), 1) == 0; });
        for (std::size_t row = 0; row < rows.entries.size(); ++row)
            times_[*rows.momentOf(rows.entries[row]).time].push_back(row);
    }

    Result<std::set<double>> run() {
        if (times_.size() == rows_.entries.size())
            return std::set<double>();
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            findByRanges(column);
            settleColumn(column);
        }
        for (std::size_t column = 0; column < columns_.size() && !doubt_; ++column)
            if (columns_[column].labels.size() > 1 && findByArithmetic(column))
                settleColumn(column);
        if (doubt_)
            return *doubt_;
        report();
        return std::move(standIns_);
    }

private:
    using Rows = std::vector<std::size_t>;

    [[nodiscard]] std::size_t labelAt(std::size_t column, std::size_t row) const {
        return columns_[column].labelOfPart[rows_.entries[row].part];
    }
    [[nodiscard]] TotalClaim claimAt(std::size_t column, std::size_t row) const {
        return columns_[column].claims[labelAt(column, row)];
    }
    [[nodiscard]] bool counts(std::size_t row) const {
        return fates_[row] == RowFate::Kept && rows_.entries[row].value;
    }
    [[nodiscard]] std::string labelText(std::size_t column, std::size_t label) const {
        return excerpt(plainCell(columns_[column].labels[label]));
    }

    [[nodiscard]] double sumOf(const Rows& rows) const {
        double sum = 0;
        for (const std::size_t row : rows)
            sum += rows_.entries[row].value.value_or(0);
        return sum;
    }

    void setFate(const Rows& rows, RowFate fate) {
        for (const std::size_t row : rows)
            fates_[row] = fate;
    }

    /// Among the labels of each time, since a table may change its groups of ages from one year to the next.
    void findByRanges(std::size_t column) {
        std::set<std::set<std::size_t>> groupings;
        for (const auto& [time, rows] : times_) {
            std::set<std::size_t> labels;
            for (const std::size_t row : rows)
                labels.insert(labelAt(column, row));
            groupings.insert(std::move(labels));
        }
        constexpr std::ptrdiff_t mostGroupings = 50;
        groupings.erase(std::next(groupings.begin(), std::min(mostGroupings, std::ssize(groupings))),
                        groupings.end());
        for (const std::set<std::size_t>& grouping : groupings) {
            const std::vector<std::size_t> labels(grouping.begin(), grouping.end());
            std::vector<std::string_view> texts(labels.size());
            std::ranges::transform(labels, texts.begin(),
                                   [&](std::size_t label) { return columns_[column].labels[label]; });
            const RangeNesting nesting = nestingOfRanges(texts);
            for (const std::size_t wide : nesting.madeUp)
                columns_[column].claims[labels[wide]] = TotalClaim::Subtotal;
            if (const auto pair = nesting.overlapping)
                doubt_ = message("overlapping-ranges",
                                 "“%1” and “%2” under “%3” overlap, so they were not added up.")
                             .with(labelText(column, labels[pair->first]),
                                   labelText(column, labels[pair->second]), headings_[column]);
        }
    }

    /// Thailand may stand above a few of its provinces, which then do not add up to it.
    [[nodiscard]] std::optional<LabelSums::Whole> countryAmongProvinces(std::size_t column,
                                                                        const LabelSums& sums) const {
        const std::optional<std::size_t> label = sums.dominant();
        const bool ofCountries =
            mentions(headings_[column], {"country", "countries", "nation", "ประเทศ", "สัญชาติ"});
        if (!label || ofCountries || !mentions(labelText(column, *label), {"thailand", "ประเทศ"}))
            return std::nullopt;
        return LabelSums::Whole{*label, false};
    }

    /// Returns whether it found a total.
    bool findByArithmetic(std::size_t column) {
        LabelSums sums;
        for (const auto& [time, rows] : times_)
            for (const std::size_t row : rows)
                if (counts(row))
                    sums.add(time, labelAt(column, row), *rows_.entries[row].value);
        std::vector<TotalClaim>& claims = columns_[column].claims;
        std::optional<LabelSums::Whole> whole = sums.whole();
        whole = whole ? whole : countryAmongProvinces(column, sums);
        if (whole) {
            if (!whole->certain && !log_.used.totals) {
                doubt_ =
                    message(
                        "ambiguous-total",
                        "“%1” under “%2” may be a total of the other rows, but does not always equal their sum.")
                        .with(labelText(column, whole->label), headings_[column]);
                return false;
            }
            claims[whole->label] = TotalClaim::Whole;
            log_.warn(message("total-by-sum",
                              "“%1” under “%2” is the sum of other rows, so it was taken as their total.")
                          .with(labelText(column, whole->label), headings_[column]));
            return true;
        }
        const std::vector<std::size_t> subtotals = sums.subtotals();
        for (const std::size_t label : subtotals)
            claims[label] = TotalClaim::Subtotal;
        if (!subtotals.empty())
            log_.warn(message("total-by-sum",
                              "“%1” under “%2” is the sum of other rows, so it was taken as their total.")
                          .with(labelText(column, subtotals[0]), headings_[column]));
        else
            dropLaterBreakdowns(column, sums);
        return !subtotals.empty();
    }

    void dropLaterBreakdowns(std::size_t column, const LabelSums& sums) {
        const std::optional<std::size_t> second = sums.secondBreakdown();
        if (!second)
            return;
        for (std::size_t row = 0; row < fates_.size(); ++row)
            if (fates_[row] == RowFate::Kept && labelAt(column, row) >= *second)
                fates_[row] = RowFate::CountedAlready;
        log_.warn(
            message(
                "second-breakdown",
                "From “%1” on, the rows under “%2” divide the same total in another way. They were left out, so that nothing counts twice.")
                .with(labelText(column, *second), headings_[column]));
    }

    /// The other columns whose labels divide the totals and their parts alike, as sex does where each sex has
    /// a total of ages. A code or a remark that only the totals have does not.
    [[nodiscard]] std::vector<std::size_t> crossingColumns(std::size_t column) const {
        std::vector<std::size_t> crossing;
        for (std::size_t other = 0; other < columns_.size(); ++other) {
            std::unordered_set<std::size_t> ofParts;
            for (std::size_t row = 0; row < fates_.size(); ++row)
                if (claimAt(column, row) == TotalClaim::None &&
                    !isMissingText(columns_[other].labels[labelAt(other, row)]))
                    ofParts.insert(labelAt(other, row));
            std::ptrdiff_t balance = 0;
            for (std::size_t row = 0; row < fates_.size(); ++row)
                if (claimAt(column, row) != TotalClaim::None && counts(row))
                    balance += ofParts.contains(labelAt(other, row)) ? 1 : -1;
            if (other != column && balance >= 0)
                crossing.push_back(other);
        }
        return crossing;
    }

    void settleColumn(std::size_t column) {
        const std::vector<TotalClaim>& claims = columns_[column].claims;
        if (claims.size() < 2 || std::ranges::count(claims, TotalClaim::None) == std::ssize(claims))
            return;
        dropSumsOverAllTimes(column);
        const std::vector<std::size_t> crossing = crossingColumns(column);
        for (const auto& [time, rows] : times_) {
            const Group all = groupOf(column, rows);
            if (settleEqual(all))
                continue;
            std::map<Rows, Rows> groups;
            for (const std::size_t row : rows) {
                Rows key{rows_.entries[row].identity.replicate};
                for (const std::size_t other : crossing)
                    key.push_back(labelAt(other, row));
                groups[key].push_back(row);
            }
            for (const auto& [key, members] : groups)
                if (const Group group = groupOf(column, members); !settleEqual(group))
                    settleUnequal(group, column, time);
        }
    }

    /// The last row of a table may sum every time, and still stand under the last of them.
    void dropSumsOverAllTimes(std::size_t column) {
        double all = 0;
        std::set<double> times;
        for (std::size_t row = 0; row < fates_.size(); ++row) {
            if (counts(row) && claimAt(column, row) == TotalClaim::None && rows_.entries[row].value != 0) {
                all += *rows_.entries[row].value;
                times.insert(*rows_.momentOf(rows_.entries[row]).time);
            }
        }
        const std::size_t last = fates_.size() - 1;
        if (times.size() > 1 && counts(last) && claimAt(column, last) != TotalClaim::None &&
            sumsAgree(*rows_.entries[last].value, all))
            fates_[last] = RowFate::CoveredByParts;
    }

    struct Group {
        Rows parts;
        Rows totals;
        std::map<std::size_t, Rows> totalsByLabel;
        bool partsHaveValues = false;
    };

    [[nodiscard]] Group groupOf(std::size_t column, const Rows& rows) const {
        Group group;
        for (const std::size_t row : rows) {
            if (fates_[row] != RowFate::Kept)
                continue;
            const bool part = claimAt(column, row) == TotalClaim::None;
            (part ? group.parts : group.totals).push_back(row);
            group.partsHaveValues = group.partsHaveValues || (part && counts(row));
            if (!part && counts(row))
                group.totalsByLabel[labelAt(column, row)].push_back(row);
        }
        return group;
    }

    /// Returns whether the parts make up the totals, which are then left out.
    bool settleEqual(const Group& group) {
        if (!group.partsHaveValues || log_.used.totals == TotalRows::Total)
            return false;
        const double parts = sumOf(group.parts);
        const bool covered = group.totalsByLabel.empty() || sumsAgree(sumOf(group.totals), parts) ||
                             std::ranges::any_of(group.totalsByLabel, [&](const auto& entry) {
                                 return sumsAgree(sumOf(entry.second), parts);
                             });
        const bool exceeded = std::ranges::any_of(group.totalsByLabel, [&](const auto& entry) {
            return sumOf(entry.second) > parts && !sumsAgree(sumOf(entry.second), parts);
        });
        if (covered && !exceeded)
            setFate(group.totals, RowFate::CoveredByParts);
        return covered && !exceeded;
    }

    void settleUnequal(const Group& group, std::size_t column, double time) {
        if (group.totalsByLabel.empty())
            return;
        const std::vector<TotalClaim>& claims = columns_[column].claims;
        const auto& [label, best] =
            *std::ranges::max_element(group.totalsByLabel, {}, [&](const auto& entry) {
                return std::pair(claims[entry.first], sumOf(entry.second));
            });
        const double total = sumOf(best);
        const double parts = sumOf(group.parts);
        const bool whole = claims[label] == TotalClaim::Whole;
        if (group.partsHaveValues && (log_.used.totals == TotalRows::Parts || (!whole && total <= parts))) {
            if (!whole && mayNameAPlace(group, column, label, total))
                noteUnlikelySubtotal(unequal(column, label, time, total, parts, true), time);
            setFate(group.totals, RowFate::CoveredByParts);
            return;
        }
        if (!whole && (group.totalsByLabel.size() > 1 || group.parts.empty())) {
            if (group.partsHaveValues && !log_.used.totals)
                doubt_ = unequal(column, label, time, total, parts, true);
            setFate(group.parts, RowFate::CoveredByTotal);
            return;
        }
        if (group.partsHaveValues && !sumsAgree(total, parts)) {
            if (std::ranges::any_of(group.parts,
                                    [&](std::size_t row) { return rows_.entries[row].value > total; }))
                noteTotalBelowAPart(unequal(column, label, time, total, parts, true), time);
            firstUnequal_ = firstUnequal_.value_or(unequal(column, label, time, total, parts, false));
            unequalTimes_.insert(time);
        }
        setFate(group.parts, RowFate::CoveredByTotal);
        setFate(group.totals, RowFate::CoveredByTotal);
        setFate(best, RowFate::Kept);
        standIns_.insert(time);
    }

    /// Some Thai places begin with the word for a total. A subtotal is the sum of a run of rows.
    [[nodiscard]] bool mayNameAPlace(const Group& group, std::size_t column, std::size_t label,
                                     double total) const {
        if (!wholeNumbers_ || log_.used.totals || total == 0 ||
            columns_[column].labels[label].find("รวม") == std::string_view::npos)
            return false;
        std::set<double> earlierSums{0};
        double sum = 0;
        for (const std::size_t row : group.parts) {
            sum += rows_.entries[row].value.value_or(0);
            if (earlierSums.contains(sum - total))
                return false;
            earlierSums.insert(sum);
        }
        return true;
    }

    void noteUnlikelySubtotal(const Message& doubt, double time) {
        unlikelySubtotalTimes_.insert(time);
        if (2 * unlikelySubtotalTimes_.size() > times_.size())
            doubt_ = doubt_.value_or(doubt);
    }

    /// A rate for all ages is below that of some, but a count is not. A slip may make it so now and then.
    void noteTotalBelowAPart(const Message& doubt, double time) {
        timesBelowAPart_.insert(time);
        if (wholeNumbers_ && !log_.used.totals && 10 * timesBelowAPart_.size() > times_.size())
            doubt_ = doubt_.value_or(doubt);
    }

    [[nodiscard]] Message unequal(std::size_t column, std::size_t label, double time, double total,
                                  double parts, bool refused) const {
        const Message pattern =
            refused
                ? message("ambiguous-total",
                          "At %1, “%2” is %3 and the other rows add up to %4, so it may not be their total.")
                : message(
                      "total-differs",
                      "At %1, “%2” is %3 and the other rows add up to %4. Where they differ, the total was used.");
        constexpr int digits = 10;
        return pattern.with(tableTimeText({.dated = dated_}, time), labelText(column, label),
                            roundToDigits(total, digits), roundToDigits(parts, digits));
    }

    void report() {
        if (firstUnequal_)
            log_.warn(firstUnequal_->followedBy(
                message("times-in-all", "Times in all: %1.").with(unequalTimes_.size())));
        if (std::ranges::count(fates_, RowFate::CoveredByParts) > 0)
            log_.warn(message(
                "whole-among-parts",
                "A whole-country or total row stands among its parts. It was left out, so that nothing counts twice."));
        if (std::ranges::count(fates_, RowFate::CoveredByTotal) > 0)
            log_.state(message("reading-totals", "A total stands for its parts."));
        const std::array reasons{
            Message(), message("row-whole", "It is for the whole country, or a total of other rows."),
            message("row-in-total", "A total that includes it was used."),
            message("row-subset", "Another row includes it.")};
        std::size_t kept = 0;
        for (std::size_t row = 0; row < fates_.size(); ++row) {
            if (fates_[row] == RowFate::Kept)
                rows_.entries[kept++] = rows_.entries[row];
            else
                log_.leaveOut(rows_.entries[row].line, reasons.at(static_cast<std::size_t>(fates_[row])));
        }
        rows_.entries.resize(kept);
    }

    GatheredRows& rows_;
    const std::vector<std::string>& headings_;
    bool dated_;
    ImportLog& log_;
    std::vector<RowFate> fates_;
    std::vector<LabelColumn> columns_;
    std::map<double, Rows> times_;
    std::set<double> standIns_;
    std::set<double> unequalTimes_;
    std::set<double> timesBelowAPart_;
    std::set<double> unlikelySubtotalTimes_;
    bool wholeNumbers_ = false;
    std::optional<Message> firstUnequal_;
    std::optional<Message> doubt_;
};

} // namespace

Result<std::set<double>> separateTotals(GatheredRows& rows, const std::vector<std::string>& headings,
                                        bool dated, ImportLog& log) {
    if (log.used.totals == TotalRows::Add || headings.empty())
        return std::set<double>();
    return TotalSeparator(rows, headings, dated, log).run();
}

std::optional<Message> separateNestedPeriods(GatheredRows& rows, TimeAxis& axis, ImportLog& log) {
    using Days = std::pair<double, double>;
    const auto daysOf = [&](const ValueEntry& entry) {
        return Days(*rows.momentOf(entry).time, *rows.momentOf(entry).end);
    };
    std::map<Days, double> sums;
    for (const ValueEntry& entry : rows.entries)
        if (entry.value)
            sums[daysOf(entry)] += *entry.value;

    std::set<Days> covered;
    for (const auto& [outer, total] : sums) {
        std::vector<Days> inner;
        double parts = 0;
        for (auto next = sums.lower_bound({outer.first, outer.first});
             next != sums.end() && next->first.first < outer.second; ++next) {
            if (next->first != outer && next->first.second <= outer.second &&
                !covered.contains(next->first)) {
                inner.push_back(next->first);
                parts += next->second;
            }
        }
        if (inner.empty())
            continue;
        if (log.used.totals == TotalRows::Total)
            covered.insert(inner.begin(), inner.end());
        else if (log.used.totals == TotalRows::Parts || sumsAgree(total, parts))
            covered.insert(outer);
        else
            return message(
                       "nested-periods",
                       "The period from %1 to %2 has the value %3, and shorter periods within it add up to %4.")
                .with(Date::containing(outer.first).iso(), Date::containing(outer.second - 1).iso(), total,
                      parts);
    }
    if (covered.empty())
        return std::nullopt;
    rows.drop(log, message("row-nested", "Other rows cover the same days."),
              [&](const ValueEntry& entry) { return covered.contains(daysOf(entry)); });
    log.warn(
        message("periods-covered",
                "Some periods lie within others. Only one of each was used, so that nothing counts twice."));
    for (RowTime& moment : rows.moments)
        if (moment.time && covered.contains({*moment.time, *moment.end}))
            moment.rows = 0;
    for (const ValueEntry& entry : rows.entries)
        axis.ends[daysOf(entry).first] = daysOf(entry).second;
    return std::nullopt;
}

} // namespace episiam
