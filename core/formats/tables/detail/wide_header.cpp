#include "core/formats/tables/detail/wide_header.h"

#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/title_year.h"
#include "core/formats/tables/detail/value_marks.h"
#include "core/formats/tables/number_text.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace episiam {
namespace {

enum class TierKind : std::uint8_t { Date, Year, Quarter, Month, Week, Day, Number, Label };
constexpr std::array tierNames{"date", "year", "quarter", "month", "week", "day", "time", "series"};

constexpr std::array headingsOfMonths{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                      "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};

TierKind tierKindOf(const TimeText& time) {
    using enum TimeText::Shape;
    if (time.isDated() || time.asYearAndNumber().isDated() || isSerialOfThisCentury(time.value))
        return TierKind::Date;
    if (time.isYear())
        return TierKind::Year;
    static const std::map<TimeText::Shape, TierKind> kinds{{Quarter, TierKind::Quarter},
                                                           {Month, TierKind::Month},
                                                           {Week, TierKind::Week},
                                                           {CountedDay, TierKind::Day},
                                                           {Number, TierKind::Number}};
    const auto kind = kinds.find(time.shape);
    return kind == kinds.end() ? TierKind::Label : kind->second;
}

/// A row of a header, with the columns in which it has cells of its kind.
struct TierRow {
    std::size_t row;
    TierKind kind;
    std::vector<std::size_t> columns;
    std::vector<std::string> completed = {}; ///< Their headings, if they had to be written out.
};

/// Whether the numbers go up or down in ones or sevens for the most part, as times do and counts do not.
bool countsOff(const SampleRow& row, const std::vector<std::size_t>& columns) {
    std::map<double, std::size_t> steps;
    for (std::size_t i = 1; i < columns.size(); ++i)
        ++steps[row.time(columns[i]).value - row.time(columns[i - 1]).value];
    const std::size_t moves = columns.size() - 1 - steps[0];
    return moves > 0 && 4 * std::max({steps[1], steps[-1], steps[7], steps[-7]}) >= 3 * moves;
}

/// A week, month or quarter in a header, whose year may be left to a neighbour.
struct HeaderPeriod {
    TimeText::Shape unit;
    int number;
    std::optional<int> year; ///< As written.
};

HeaderPeriod headerPeriodOf(const TimeText& time) {
    return time.shape == TimeText::Shape::MonthAndNumber
               ? HeaderPeriod{TimeText::Shape::Month, time.month, time.number}
               : HeaderPeriod{time.shape, time.number, time.year};
}

/// Of headings such as "Dec 2022, Jan, Feb", each written out with its year. Nothing unless they are periods
/// of one unit, some with a year and some without, and the years agree with their order.
std::optional<std::vector<std::string>> withYearsOfNeighbours(const SampleRow& row,
                                                              const std::vector<std::size_t>& columns) {
    std::vector<HeaderPeriod> periods;
    std::vector<int> turns;
    std::optional<int> firstYear;
    for (const std::size_t column : columns) {
        const HeaderPeriod period = headerPeriodOf(row.time(column));
        if (!periods.empty() &&
            (period.unit != periods.back().unit || period.number == periods.back().number))
            return std::nullopt;
        turns.push_back(periods.empty() ? 0 : turns.back() + (period.number < periods.back().number ? 1 : 0));
        periods.push_back(period);
        if (period.year && firstYear.value_or(*period.year - turns.back()) != *period.year - turns.back())
            return std::nullopt;
        firstYear = period.year ? *period.year - turns.back() : firstYear;
    }
    // Where most steps go down, the latest comes first.
    if (!firstYear ||
        std::ranges::all_of(periods, [](const HeaderPeriod& period) { return period.year.has_value(); }) ||
        2 * static_cast<std::ptrdiff_t>(turns.back()) > std::ssize(periods))
        return std::nullopt;
    std::vector<std::string> headings;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const int year = *firstYear + turns[i];
        const auto month = static_cast<std::size_t>(periods[i].number - 1);
        const std::string period =
            periods[i].unit == TimeText::Shape::Month && month < headingsOfMonths.size()
                ? headingsOfMonths.at(month)
                : (periods[i].unit == TimeText::Shape::Week ? "Week " : "Q") +
                      std::to_string(periods[i].number);
        headings.push_back(period + (year < 10 ? " 0" : " ") + std::to_string(year));
    }
    return headings;
}

/// Twelve headings of one word and a month's number, as databases have in result10, result11 … result09. From
/// 1 to 12 they may as well number ages or zones, so those count only with `insist`.
std::optional<TierRow> numberedMonthsIn(const SampleRow& row, std::size_t index, bool insist) {
    static const QRegularExpression numbered(R"(^(\D+)(0?[1-9]|1[0-2])$)");
    std::map<QString, std::vector<std::pair<std::size_t, std::size_t>>> stems;
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        if (const QRegularExpressionMatch match = numbered.match(qs(row.cells[column])); match.hasMatch())
            stems[match.captured(1)].emplace_back(column, match.captured(2).toUInt() - 1);
    std::vector<TierRow> found;
    for (const auto& [stem, columns] : stems) {
        TierRow tier{index, TierKind::Month, {}};
        for (const auto& [column, month] : columns) {
            if (month != (columns[0].second + tier.columns.size()) % headingsOfMonths.size())
                break;
            tier.columns.push_back(column);
            tier.completed.emplace_back(headingsOfMonths.at(month));
        }
        if (tier.columns.size() == headingsOfMonths.size() && (insist || columns[0].second > 0))
            found.push_back(std::move(tier));
    }
    return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

class WideHeaderFinder {
public:
    WideHeaderFinder(std::span<const SampleRow> rows, bool insist) : rows_(rows), insist_(insist) {}

    [[nodiscard]] std::optional<WideHeader> startingAt(std::size_t row) const {
        const std::optional<TierRow> top = timesIn(row);
        if (!top)
            return std::nullopt;
        std::vector<TierRow> tiers{*top};
        while (const std::optional<TierRow> next = tierBelow(tiers))
            tiers.push_back(*next);
        const TierRow& lowest = tiers.back();
        if (!hasValuesBelow(lowest) || (tiers.size() == 1 && isUnderAHeader(*top)))
            return std::nullopt;
        if (const std::optional<TierRow> labels = labelsAbove(*top))
            tiers.insert(tiers.begin(), *labels);
        return assembled(tiers);
    }

private:
    /// The row, if most of it is times of one kind and it has no other numbers.
    [[nodiscard]] std::optional<TierRow> timesIn(std::size_t index) const {
        const SampleRow& row = rows_[index];
        std::map<TierKind, std::vector<std::size_t>> kinds;
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            kinds[tierKindOf(row.time(column))].push_back(column);
        kinds.erase(TierKind::Label);
        if (kinds.empty())
            return numberedMonthsIn(row, index, insist_);
        for (const TierKind bare : {TierKind::Month, TierKind::Week, TierKind::Quarter}) {
            if (!kinds.contains(bare) || !kinds.contains(TierKind::Date) || kinds.contains(TierKind::Number))
                continue;
            std::vector<std::size_t> both;
            std::ranges::merge(kinds[bare], kinds[TierKind::Date], std::back_inserter(both));
            if (auto completed = withYearsOfNeighbours(row, both))
                return TierRow{index, TierKind::Date, both, std::move(*completed)};
        }
        const auto& [kind, columns] =
            *std::ranges::max_element(kinds, {}, [](const auto& entry) { return entry.second.size(); });
        if (columns.size() < 2 || (kind != TierKind::Number && kinds.contains(TierKind::Number) && !insist_))
            return std::nullopt;
        const TierRow tier{index, kind, columns};
        const bool numeric = row.time(columns[0]).shape == TimeText::Shape::Number;
        if (!numeric)
            return tier;
        if (insist_) {
            const auto number = [&](std::size_t column) { return row.time(column).value; };
            const bool inOrder = std::ranges::is_sorted(tier.columns, {}, number) ||
                                 std::ranges::is_sorted(tier.columns, std::greater(), number);
            return inOrder || countsOff(row, tier.columns) ? std::optional(tier) : std::nullopt;
        }
        constexpr std::size_t fewestNumbers = 4;
        const bool plausible =
            kind != TierKind::Number || (columns.size() >= fewestNumbers && unitOfNumbers(tier));
        return plausible && countsOff(row, columns) ? std::optional(tier) : std::nullopt;
    }

    /// What a header's 1, 2, 3 … count: by a word beside or above them, or by how many there are.
    [[nodiscard]] std::optional<std::string> unitOfNumbers(const TierRow& tier) const {
        const SampleRow& row = rows_[tier.row];
        if (tier.columns[0] == 0 || !std::ranges::all_of(tier.columns, [&](std::size_t column) {
                return row.time(column).isWhole(0, 1000);
            }))
            return std::nullopt;
        double most = 0;
        for (const std::size_t column : tier.columns)
            most = std::max(most, row.time(column).value);
        const std::string corner = plainCell(row.cell(tier.columns[0] - 1));
        if (most == 31 && strengthAsField(corner, CalendarField::Month) == 2)
            return "day";
        std::string words = corner.find_first_of("/\\") == std::string::npos ? "" : corner;
        for (const SampleRow& above : rows_.first(tier.row))
            for (const std::string_view cell : above.cells)
                words += ' ' + plainCell(cell);
        if (mentions(words, {"week", "สัปดาห์"}) && most <= 54)
            return "week";
        constexpr double shortestMonth = 28;
        // A row of data that has a stray calendar beside it also has its own values before the days.
        const auto number = [&](std::size_t column) { return row.time(column).value; };
        const bool onlyDays =
            number(tier.columns[0]) >= 1 &&
            std::ranges::adjacent_find(tier.columns, std::greater_equal(), number) == tier.columns.end();
        if (onlyDays && most <= 31 && monthInTitle(words) &&
            (most >= shortestMonth || mentions(words, {"daily", "รายวัน"})))
            return "day";
        if (mentions(words, {"month", "เดือน"}) && most <= 12)
            return "month";
        // A row of data could count up by chance, but hardly from 1 to the end of a year.
        const bool whole = static_cast<double>(tier.columns.size()) >= most && !row.cell(0).empty() &&
                           row.time(0).shape == TimeText::Shape::None;
        if (whole && (most == 52 || most == 53))
            return "week";
        return whole && most == 12 && !mentions(words, {"zone", "region", "เขต"})
                   ? std::optional<std::string>("month")
                   : std::nullopt;
    }

    [[nodiscard]] std::optional<TierRow> tierBelow(const std::vector<TierRow>& tiers) const {
        const TierRow& above = tiers.back();
        if (insist_ || above.row + 2 >= rows_.size() || above.kind == TierKind::Label)
            return std::nullopt;
        const std::optional<TierRow> times = timesIn(above.row + 1);
        if (times && times->kind != above.kind &&
            (times->columns.size() > above.columns.size() || above.kind == TierKind::Year))
            return times;

        // Labels come round again under each time.
        const SampleRow& row = rows_[above.row + 1];
        TierRow labels{above.row + 1, TierKind::Label, {}};
        std::set<std::string_view> distinct;
        for (std::size_t column = above.columns[0]; column < row.cells.size() && !row.hasValues(); ++column) {
            if (isMissingText(row.cells[column]) || isDash(row.cells[column]))
                continue;
            labels.columns.push_back(column);
            distinct.insert(row.cells[column]);
        }
        return distinct.size() > 1 && 3 * distinct.size() <= 2 * labels.columns.size() ? std::optional(labels)
                                                                                       : std::nullopt;
    }

    /// Labels that each span one round of the times below them.
    [[nodiscard]] std::optional<TierRow> labelsAbove(const TierRow& times) const {
        std::set<std::string_view> distinct;
        for (const std::size_t column : times.columns)
            distinct.insert(rows_[times.row].cells[column]);
        if (times.row == 0 || distinct.size() == times.columns.size())
            return std::nullopt;
        TierRow labels{times.row - 1, TierKind::Label, {}};
        std::ranges::copy_if(times.columns, std::back_inserter(labels.columns),
                             [&](std::size_t column) { return !rows_[labels.row].cell(column).empty(); });
        return labels.columns.size() > 1 && labels.columns[0] == times.columns[0] ? std::optional(labels)
                                                                                  : std::nullopt;
    }

    [[nodiscard]] bool hasValuesBelow(const TierRow& tier) const {
        constexpr std::size_t rowsToTry = 5;
        std::size_t numbers = 0;
        for (std::size_t row = tier.row + 1; row < std::min(rows_.size(), tier.row + 1 + rowsToTry); ++row) {
            std::size_t words = 0;
            for (const std::size_t column : tier.columns) {
                const std::string_view cell = rows_[row].cell(column);
                const bool number =
                    isNumberText(cell) || isDash(cell) || !numberBeforeQualifier(cell).empty();
                numbers += number ? 1 : 0;
                words += number || isMissingText(cell) ? 0 : 1;
            }
            if (2 * words >= tier.columns.size() && numbers < 2)
                return false;
        }
        return numbers >= 2;
    }

    /// Whether it is a row of data that happens to hold times, under headings of its own.
    [[nodiscard]] bool isUnderAHeader(const TierRow& tier) const {
        if (insist_ || tier.row == 0)
            return false;
        std::set<std::string_view> above;
        for (const std::size_t column : tier.columns)
            above.insert(rows_[tier.row - 1].cell(column));
        return above.size() == tier.columns.size() && !above.contains("");
    }

    [[nodiscard]] WideHeader assembled(const std::vector<TierRow>& tiers) const {
        WideHeader header{tiers.front().row, tiers.back().row, {}, {}, {}};
        std::size_t width = 0;
        for (const TierRow& tier : tiers)
            width = std::max(width, rows_[tier.row].cells.size());
        header.across.assign(width, true);
        for (const TierRow& tier : tiers) {
            const char* const name = tierNames.at(static_cast<std::size_t>(tier.kind));
            WideHeader::Tier& made = header.tiers.emplace_back();
            made.name = tier.kind == TierKind::Number ? unitOfNumbers(tier).value_or(name) : name;
            std::size_t source = 0;
            for (std::size_t column = 0; column < width; ++column) {
                if (&tier == &tiers.back() || !rows_[tier.row].cell(column).empty())
                    source = column;
                const auto found = std::ranges::lower_bound(tier.columns, source);
                const bool isTime = found != tier.columns.end() && *found == source;
                made.cells.emplace_back(
                    isTime && !tier.completed.empty()
                        ? std::string_view(
                              tier.completed[static_cast<std::size_t>(found - tier.columns.begin())])
                        : rows_[tier.row].cell(source));
                header.across[column] = header.across[column] && isTime;
            }
        }
        for (std::size_t column = 0; column < width; ++column)
            if (!header.across[column])
                header.others.push_back(headingOfOther(header, column));
        return header;
    }

    [[nodiscard]] std::string headingOfOther(const WideHeader& header, std::size_t column) const {
        std::string name;
        for (std::size_t row = header.firstRow; row <= header.lastRow; ++row)
            if (const std::string part = plainCell(rows_[row].cell(column)); !name.ends_with(part))
                name += (name.empty() ? "" : " ") + part;
        // Headings may stand a row higher, beside a word such as "Month" that spans the times.
        const bool higher = name.empty() && header.firstRow > 0 && rows_[header.firstRow - 1].filled > 1;
        return higher ? plainCell(rows_[header.firstRow - 1].cell(column)) : name;
    }

    std::span<const SampleRow> rows_;
    bool insist_;
};

} // namespace

std::optional<WideHeader> findWideHeader(std::span<const SampleRow> rows, std::size_t fromRow, bool insist) {
    // Titles may hold a date or a number, but after a few such rows the data has begun.
    constexpr int mostRowsOfValues = 4;
    constexpr std::size_t mostTiers = 3;
    const WideHeaderFinder finder(rows, insist);
    int rowsOfValues = 0;
    for (std::size_t row = fromRow - std::min(fromRow, mostTiers - 1);
         row + 1 < rows.size() && rowsOfValues < mostRowsOfValues; ++row) {
        std::optional<WideHeader> header = finder.startingAt(row);
        if (header && header->lastRow >= fromRow && std::ranges::count(header->across, true) > 1)
            return header;
        rowsOfValues += row >= fromRow && rows[row].hasValues() ? 1 : 0;
    }
    return std::nullopt;
}

} // namespace episiam
