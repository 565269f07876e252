#include "core/formats/tables/detail/gathered_rows.h"

#include "core/base/limits.h"
#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/records.h"
#include "core/formats/tables/detail/title_year.h"
#include "core/formats/tables/detail/value_marks.h"
#include "core/solve/integrate.h"
#include "core/text/language.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace episiam {
namespace {

std::size_t hashWith(std::size_t hash, std::string_view cell) {
    constexpr std::size_t prime = 1'000'003;
    return hash * prime + (cell.empty() ? 0 : std::hash<std::string_view>()(cell));
}

std::size_t hashOfColumns(Sheet::Cells cells, const std::vector<std::size_t>& columns, std::size_t hash = 0) {
    for (const std::size_t column : columns)
        hash = hashWith(hash, cells[column]);
    return hash;
}

struct HashOfTimeCells {
    std::size_t operator()(const TimeCells& cells) const {
        return hashWith(hashWith(hashWith(hashWith(0, cells.end), cells.day), cells.year), cells.main);
    }
};

/// Without any time of day, so that a line list has few distinct dates however many rows it has. A time in
/// UTC keeps its hour and its colon, since it may fall on another day where it was counted.
std::string_view dayPart(std::string_view cell) {
    const std::size_t colon = cell.find(':');
    if (colon == std::string_view::npos)
        return cell;
    return cell.substr(0, cell.ends_with('Z') ? colon + 1 : std::min(cell.find_last_of(" T", colon), colon));
}

/// Whether two names differ only in spaces and marks, or one is cut short with the Thai sign for that.
bool areSpellingsOfOneName(const std::string& one, const std::string& other) {
    const auto squeezed = [](const std::string& name) {
        QString letters = qs(name).toLower();
        if (std::ranges::none_of(letters, [](QChar character) { return character.isDigit(); }))
            letters.removeIf([](QChar character) {
                return character.isSpace() || QStringView(u"-_.'").contains(character);
            });
        return letters;
    };
    const auto shortens = [](const QString& brief, const QString& full) {
        return brief.size() > 1 && brief.endsWith(u'ฯ') && full.startsWith(brief.chopped(1));
    };
    const QString first = squeezed(one);
    const QString second = squeezed(other);
    return !first.isEmpty() && (first == second || shortens(first, second) || shortens(second, first));
}

class RowGatherer {
public:
    RowGatherer(const SurveyedSheet& source, const ColumnRoles& roles, ImportLog& log)
        : sheet_(*source.sheet), survey_(source.survey), roles_(roles), log_(log),
          verdicts_(roles.filters.size()), index_(roles.indexColumn(survey_, survey_.rowsSeen)),
          main_(roles.mainTimeColumn()),
          qualified_(roles.value && hasQualifiedNumbers(survey_.columns[*roles.value])) {
        rows_.names.resize(roles.names.size());
        const std::vector<std::string>& times = survey_.columns[main_].values;
        const auto lacksYear = [](const std::string& value) {
            const TimeText time = scanTime(value);
            return time.isWhole(0, 54) || (time.number > 0 && !time.year);
        };
        takesYearsOfBlocks_ = (roles.time.within.empty() || roles.time.yearless) &&
                              survey_.columns.size() > 1 &&
                              2 * std::ranges::count_if(times, lacksYear) >= std::ssize(times);
    }

    Result<GatheredRows> run(const std::stop_token& stop) {
        const std::optional<Message> error = walkRecords(survey_, sheet_, [&](const TableRecord& record) {
            take(record);
            return !fault_ && rows_.moments.size() <= limits::seriesPoints && !stop.stop_requested();
        });
        if (stop.stop_requested())
            return cancelled();
        if (const std::optional<Message> fault = error ? error : (fault_ ? fault_ : checkRows()))
            return *fault;
        reportMending();
        warnOfOtherSpellings();
        if (survey_.headerLine > 1)
            log_.leftOut.push_back(
                {1, survey_.headerLine - 1, message("row-above-header", "It is above the header.")});
        return std::move(rows_);
    }

private:
    [[nodiscard]] TimeCells timeCellsOf(Sheet::Cells cells) const {
        const Survey::Time& time = roles_.time;
        TimeCells found{dayPart(cells[main_]), blockYear_};
        if (time.end)
            found.end = dayPart(cells[*time.end]);
        if (time.yearless || time.within.size() > 1)
            found.day = cells[time.within.back()];
        if (!time.yearless && !time.within.empty())
            found.year = cells[time.column];
        return found;
    }

    RowTime& momentOf(Sheet::Cells cells, int line) {
        const TimeCells key = timeCellsOf(cells);
        if (last_ < rows_.moments.size() && rows_.moments[last_].cells == key)
            return rows_.moments[last_];
        const auto [place, added] = positions_.try_emplace(key, rows_.moments.size());
        if (added)
            rows_.moments.push_back({key, scanTime(key.main),
                                     roles_.witness ? cells[*roles_.witness] : std::string_view(), line});
        last_ = place->second;
        return rows_.moments[last_];
    }

    bool passes(Sheet::Cells cells) {
        for (std::size_t i = 0; i < verdicts_.size(); ++i) {
            const ColumnRoles::Filter& filter = roles_.filters[i];
            const auto [verdict, added] = verdicts_[i].try_emplace(cells[filter.column]);
            if (added)
                verdict->second = sameText(std::string(cells[filter.column]), filter.value);
            if (!verdict->second)
                return false;
        }
        return true;
    }

    /// In a list of one column, every row is a lone cell.
    [[nodiscard]] bool mayBeNote(std::string_view cell) const {
        return survey_.columns.size() > 1 && !cell.empty() && scanTime(cell).shape == TimeText::Shape::None;
    }

    /// Returns whether the row is a comment, is empty, or heads a block.
    bool takeLoneCell(Sheet::Cells cells, int line) {
        if (!std::ranges::all_of(cells.subspan(1), &std::string_view::empty))
            return false;
        if (!rows_.fiscalNote && mayBeNote(cells[0]) && namesFiscalYears(plainCell(cells[0])))
            rows_.fiscalNote = line;
        if (cells[0].starts_with('#')) {
            log_.leaveOut(line, message("row-comment", "It is a comment."));
        } else if (cells[0].empty()) {
            log_.leaveOut(line, message("row-empty", "It is empty."));
        } else if (takesYearsOfBlocks_ && yearInTitle(plainCell(cells[0]))) {
            blockYear_ = cells[0];
            log_.leaveOut(line, message("row-block-year", "It gives the year of the rows below it."));
        } else {
            return false;
        }
        return true;
    }

    /// A pivot table has each year, with its total, above its months; and some tables name the year only in
    /// its first month. Returns whether the cell is no more than a year.
    bool takeYearAmongTimes(std::string_view cell, int line) {
        const TimeText time = scanTime(cell);
        if (time.isYear() || (time.shape == TimeText::Shape::Month && time.year))
            blockYear_ = cell;
        if (time.isYear())
            log_.leaveOut(line, message("row-block-year", "It gives the year of the rows below it."));
        return time.isYear();
    }

    /// Returns whether the row can be read.
    bool takeFit(const TableRecord& record) {
        if (record.fit == TableRecord::Fit::Header) {
            log_.leaveOut(record.line, message("row-header", "It is another header."));
            if (!std::exchange(headersDiffer_, true))
                log_.warn(
                    message(
                        "header-differs",
                        "The header on line %1 has other columns than the first. The rows below it were read by its headings.")
                        .with(record.line));
            return false;
        }
        if (record.fit == TableRecord::Fit::Short && !std::exchange(hasShortRows_, true))
            log_.warn(
                message(
                    "row-too-short",
                    "Line %1 has too few cells, and its spaces do not show which are empty. In such rows the last were taken as empty.")
                    .with(record.line));
        if (record.fit == TableRecord::Fit::TooLong) {
            const Message tooLong =
                message("row-too-long",
                        "The row has more cells than the header, so its values may be in the wrong columns.");
            if (survey_.longRows == LongRows::Skip)
                log_.leaveOut(record.line, tooLong);
            else
                fault_ = tooLong.at({.line = record.line});
            return false;
        }
        if (record.fit == TableRecord::Fit::Joined &&
            (joinedLines_.empty() || joinedLines_.back() != record.line))
            joinedLines_.push_back(record.line);
        filled_ = filled_ || record.fit == TableRecord::Fit::Filled;
        return true;
    }

    void take(const TableRecord& record) {
        const Sheet::Cells cells = record.cells;
        if (takeLoneCell(cells, record.line) || !takeFit(record))
            return;
        if (takesYearsOfBlocks_ && takeYearAmongTimes(cells[main_], record.line))
            return;
        RowTime& moment = momentOf(cells, record.line);
        const bool copy =
            roles_.value && survey_.wideHeader.empty() && sheet_.isMergedCopy(record.line, *roles_.value);
        const std::string_view value = roles_.value && !copy ? cells[*roles_.value] : std::string_view();
        moment.hasValue =
            moment.hasValue || !roles_.value ||
            (qualified_ && readNumber(numberBeforeQualifier(value), DecimalMark::Point).value_or(0) != 0) ||
            readNumber(value, DecimalMark::Point).value_or(isNumberText(value) ? 1 : 0) != 0;
        if (!passes(cells)) {
            ++rows_.rowsFiltered;
        } else if (moment.text.shape == TimeText::Shape::None) {
            takeTimeless(record, moment.cells.main, value);
        } else if (otherQuantity_) {
            log_.leaveOut(record.line,
                          message("row-other-quantity", "It is under a heading of something else."));
        } else {
            if (subheading_)
                log_.warn(*std::exchange(subheading_, std::nullopt));
            ++moment.rows;
            ++rows_.rowsRead;
            if (roles_.value)
                rows_.entries.push_back(entryOf(record, value));
        }
    }

    /// A word such as "Deaths" among the cases heads a block of something else. In the column of values it
    /// replaces their heading. On a line of its own it may be no more than a note.
    void takeSubheading(const TableRecord& record, std::string_view value) {
        const bool lone = std::ranges::all_of(record.cells.subspan(1), &std::string_view::empty);
        if (!roles_.value || rows_.rowsRead == 0 || !survey_.wideHeader.empty() ||
            (!lone && isNumberText(value)))
            return;
        const std::string words = plainCell(lone ? record.cells[0] : value);
        const Measurand named = words.empty() ? Measurand::Other : measurandNamed(words);
        if (named == Measurand::Other)
            return;
        const Measurand wanted = measurandNamed(survey_.columns[*roles_.value].name);
        const bool differs = named != wanted;
        const bool remark =
            !record.cells[main_].empty() || words.find_first_of("0123456789") != std::string::npos;
        otherQuantity_ = differs && !lone && !remark && wanted != Measurand::Other;
        subheading_.reset();
        if (otherQuantity_)
            log_.warn(message("block-left-out",
                              "“%1” on line %2 heads something else, so the rows below it were left out.")
                          .with(excerpt(words), record.line));
        else if (differs)
            subheading_ =
                message("block-read",
                        "“%1” on line %2 may head something else. The rows below it were read like the rest.")
                    .with(excerpt(words), record.line);
    }

    void takeTimeless(const TableRecord& record, std::string_view time, std::string_view value) {
        takeSubheading(record, value);
        const auto isTotal = [&](std::string_view cell) {
            const auto [claim, added] = claims_.try_emplace(cell);
            if (added)
                claim->second = !isNumberText(cell) && totalClaimOf(cell) != TotalClaim::None;
            return claim->second;
        };
        const auto isLabelOfTotal = [&](std::size_t column) { return isTotal(record.cells[column]); };
        if (isTotal(time) || (time.empty() && (isTotal(record.cells[0]) ||
                                               std::ranges::any_of(roles_.names, isLabelOfTotal)))) {
            log_.leaveOut(record.line, message("row-total", "It is a total."));
            rows_.totals.push_back({.identity = {last_}, .line = record.line, .cell = value});
        } else if (time.empty()) {
            log_.leaveOut(record.line, message("row-no-time", "It has no date or time."));
            undatedCases_ += roles_.value ? 0 : 1;
            if (!rows_.moments[last_].cells.year.empty())
                rows_.totals.push_back({.identity = {last_}, .line = record.line, .cell = value});
        } else {
            log_.leaveOut(record.line, notATime(time));
            rows_.rowsUnread += !roles_.value || isNumberText(value) ? 1 : 0;
        }
    }

    ValueEntry entryOf(const TableRecord& record, std::string_view value) {
        const Sheet::Cells cells = record.cells;
        const std::size_t name = hashOfColumns(cells, roles_.names);
        const auto [part, added] = parts_.try_emplace(name, parts_.size());
        for (std::size_t i = 0; added && i < roles_.names.size(); ++i)
            rows_.names[i].push_back(cells[roles_.names[i]]);
        std::size_t contents = hashWith(0, blockYear_);
        for (const std::string_view cell : cells)
            contents = hashWith(contents, cell);
        return {{last_, contents, hashOfColumns(cells, roles_.otherDates, name),
                 hashOfColumns(cells, roles_.replicates)},
                record.line,
                value,
                part->second,
                index_ ? cells[*index_] : std::string_view()};
    }

    [[nodiscard]] std::optional<Message> checkRows() const {
        if (rows_.moments.size() > limits::seriesPoints)
            return tooManyPoints();
        if (rows_.rowsRead > 0)
            return std::nullopt;
        for (std::size_t i = 0; i < verdicts_.size(); ++i) {
            if (std::ranges::any_of(verdicts_[i], [](const auto& entry) { return entry.second; }))
                continue;
            std::vector<std::string> values;
            for (const auto& entry : verdicts_[i])
                values.push_back(plainCell(entry.first));
            std::ranges::sort(values);
            const ColumnRoles::Filter& filter = roles_.filters[i];
            return suggesting(message("no-such-value", "No row has “%1” under “%2”.")
                                  .with(excerpt(filter.value), survey_.columns[filter.column].name),
                              filter.value, values);
        }
        return message("no-dates", "No row has a date or time under “%1”.").with(log_.used.time);
    }

    void warnOfOtherSpellings() {
        // More labels than this are numbers of cases or remarks, and no places.
        constexpr std::size_t mostLabels = 10'000;
        for (std::size_t i = 0; i < verdicts_.size(); ++i) {
            if (verdicts_[i].size() > mostLabels)
                continue;
            const std::string& wanted = roles_.filters[i].value;
            std::set<std::string> spellings;
            for (const auto& [cell, passed] : verdicts_[i])
                if (!passed && areSpellingsOfOneName(plainCell(cell), wanted))
                    spellings.insert(plainCell(cell));
            for (const std::string& spelling : spellings)
                log_.warn(message("other-spelling",
                                  "Rows with “%1” were left out, though it may be another spelling of “%2”.")
                              .with(excerpt(spelling), excerpt(wanted)));
        }
    }

    void reportMending() {
        if (!joinedLines_.empty())
            log_.warn(
                message(
                    "numbers-joined",
                    "On line %1 a number with groups of thousands has no quotation marks, and was put together again. Such lines in all: %2.")
                    .with(joinedLines_[0], joinedLines_.size()));
        if (undatedCases_ > 0)
            log_.warn(message("rows-undated", "Rows with nothing under “%1” were not counted: %2.")
                          .with(log_.used.time, undatedCases_));
        if (filled_)
            log_.warn(message("filled-down", "Empty cells under “%1” were taken to repeat the cell above.")
                          .with(survey_.columns[0].name));
        if (survey_.hasDittoMarks)
            log_.warn(message("ditto-marks", "Ditto marks were taken to repeat the cell above."));
        if (sheet_.hiddenRows > 0)
            log_.warn(message("hidden-rows", "The sheet has hidden rows, which were read like the rest: %1.")
                          .with(sheet_.hiddenRows));
    }

    const Sheet& sheet_;
    const Survey& survey_;
    const ColumnRoles& roles_;
    ImportLog& log_;
    std::vector<std::unordered_map<std::string_view, bool>> verdicts_; ///< Of each filter.
    std::optional<std::size_t> index_;
    std::size_t main_;
    bool qualified_; ///< Some values have a unit or a rate after them.
    bool takesYearsOfBlocks_ = false;
    std::string_view blockYear_;

    GatheredRows rows_;
    std::unordered_map<TimeCells, std::size_t, HashOfTimeCells> positions_;
    std::size_t last_ = 0;
    std::unordered_map<std::size_t, std::size_t> parts_;
    std::unordered_map<std::string_view, bool> claims_;
    std::vector<int> joinedLines_;
    bool filled_ = false;
    bool headersDiffer_ = false;
    bool hasShortRows_ = false;
    bool otherQuantity_ = false;        ///< The rows are under a heading of something that is not wanted.
    std::optional<Message> subheading_; ///< To be given if rows of values follow.
    std::size_t undatedCases_ = 0;
    std::optional<Message> fault_;
};

} // namespace

std::string TimeCells::text() const {
    std::string whole;
    for (const std::string_view cell : {year, main, day, end})
        if (!cell.empty())
            whole += (whole.empty() ? "" : " ") + plainCell(cell);
    return excerpt(whole);
}

int GatheredRows::lineAt(double time) const {
    const auto found =
        std::ranges::find_if(entries, [&](const ValueEntry& entry) { return momentOf(entry).time == time; });
    return found == entries.end() ? 0 : found->line;
}

std::size_t GatheredRows::drop(ImportLog& log, const Message& reason,
                               const std::function<bool(const ValueEntry&)>& unwanted) {
    return std::erase_if(entries, [&](const ValueEntry& entry) {
        const bool dropped = unwanted(entry);
        if (dropped)
            log.leaveOut(entry.line, reason);
        return dropped;
    });
}

Result<GatheredRows> gatherRows(const SurveyedSheet& source, const ColumnRoles& roles, ImportLog& log,
                                const std::stop_token& stop) {
    return RowGatherer(source, roles, log).run(stop);
}

} // namespace episiam
