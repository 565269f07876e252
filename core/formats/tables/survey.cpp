#include "core/formats/tables/survey.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/records.h"
#include "core/formats/tables/detail/value_marks.h"
#include "core/formats/tables/detail/wide_header.h"
#include "core/formats/tables/number_text.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <algorithm>
#include <unordered_set>

namespace episiam {
namespace {

using Kind = Survey::Column::Kind;

constexpr std::size_t mostValuesKept = 400;

class ColumnTally {
public:
    void add(std::string_view cell) {
        ++rows_;
        // Nan is a province, and NA is Namibia.
        if (!cell.empty() && seen_.size() < mostValuesKept && seen_.insert(cell).second)
            values_.push_back(plainCell(cell));
        if (isMissingText(cell))
            return;
        ++filled_;
        const TimeText time = isDash(cell) ? TimeText{.shape = TimeText::Shape::Number} : scanTime(cell);
        const bool number = time.shape == TimeText::Shape::Number || time.value != 0;
        dates_ += time.isDated() ? 1 : 0;
        numbers_ += number || !numberBeforeQualifier(cell).empty() ? 1 : 0;
        serials_ += number && isLikelySerial(time.value) ? 1 : 0;
        if (number) {
            rises_ = rises_ && time.value >= last_;
            last_ = time.value;
        }
    }

    void describe(Survey::Column& column) {
        // A running total passes through numbers such as 20210401, so those are dates only if all are. A
        // spreadsheet turns some typed dates into serial numbers, and leaves the rest.
        const bool nearlyAll = dates_ > 0 && 10 * (dates_ + serials_) >= 9 * filled_;
        const bool dates = nearlyAll || (numbers_ < dates_ && 2 * dates_ >= filled_);
        column.kind = filled_ == 0
                          ? Kind::Empty
                          : (dates ? Kind::Date : (2 * numbers_ >= filled_ ? Kind::Number : Kind::Text));
        column.filled = static_cast<double>(filled_) / static_cast<double>(std::max<std::size_t>(rows_, 1));
        column.values = std::move(values_);
        column.rises = rises_;
    }

    /// For a column that first shows below the first row.
    void skip(std::size_t rows) { rows_ = std::max(rows_, rows); }

private:
    std::size_t rows_ = 0;
    std::size_t filled_ = 0;
    std::size_t dates_ = 0;
    std::size_t numbers_ = 0;
    std::size_t serials_ = 0;
    bool rises_ = true;
    double last_ = -HUGE_VAL;
    std::unordered_set<std::string_view> seen_;
    std::vector<std::string> values_;
};

/// Whether a column gives its label once for each group of rows, as merged cells do when saved as text.
bool labelsGroups(std::span<const SampleRow> data, std::size_t column,
                  const std::vector<std::string>& headings) {
    const std::string& heading = headings[column];
    std::size_t groups = 0;
    std::size_t continued = 0;
    std::size_t recurring = 0;
    std::size_t later = 0;
    std::unordered_set<std::string_view> seen;
    for (const SampleRow& row : data) {
        const std::string_view next = row.cell(column + 1);
        groups += row.cell(column).empty() ? 0 : 1;
        continued += row.cell(column).empty() && !next.empty() ? 1 : 0;
        later += groups > 1 ? 1 : 0;
        recurring += !seen.insert(next).second && groups > 1 ? 1 : 0;
    }
    const TimeText first = data[0].time(column);
    if (data[0].cell(column).empty() || continued < std::max<std::size_t>(groups, 2) - 1)
        return false;
    // Weeks or months follow a year, as days do a month, and they need not come round again.
    const bool daysFollow = strengthAsField(headings[column + 1], CalendarField::Day) == 2 &&
                            strengthAsField(heading, CalendarField::Month) == 2;
    if (first.isYear() || strengthAsField(heading, CalendarField::Year) == 2 || daysFollow)
        return true;
    const bool timeOfLabels = headsTimes(heading) || first.isDated();
    if (first.shape != TimeText::Shape::None &&
        (!timeOfLabels || data[0].time(column + 1).shape == TimeText::Shape::Number))
        return false;
    return continued >= groups && 2 * recurring >= later && (groups > 1 || column == 0);
}

/// The columns at which the same run of two headings or more begins, if the header is nothing but such runs.
std::vector<std::size_t> startsOfPanels(const std::vector<std::string>& names) {
    if (names.empty() || names[0].empty())
        return {};
    auto end = std::find(names.begin() + 1, names.end(), names[0]);
    while (std::prev(end)->empty())
        --end;
    const std::span<const std::string> run(names.begin(), end);
    std::vector<std::size_t> starts;
    for (std::size_t column = 0; column < names.size();) {
        if (names[column].empty()) {
            ++column;
            continue;
        }
        if (run.size() < 2 || column + run.size() > names.size() ||
            !std::ranges::equal(run, std::span(names).subspan(column, run.size())))
            return {};
        starts.push_back(column);
        column += run.size();
    }
    return starts;
}

class Surveyor {
public:
    Surveyor(const Sheet& sheet, const TableShape& shape) : sheet_(sheet), shape_(shape) {
        survey_.longRows = shape.longRows;
    }

    Result<Survey> run() {
        if (auto error = sampleRows())
            return *error;
        const auto stated = static_cast<std::size_t>(
            std::ranges::lower_bound(rows_, shape_.headerLine.value_or(0), {}, &SampleRow::line) -
            rows_.begin());
        if (stated == rows_.size())
            return message("empty-table", "The file is empty.");
        placeHeader(stated);
        if (shape_.layout == TableLayout::Wide && survey_.wideHeader.empty())
            return message("no-times-across", "No header with times across it was found.");
        survey_.firstLine = survey_.headerLine + 1;
        const auto data = std::span<const SampleRow>(
            std::ranges::lower_bound(rows_, survey_.firstLine, {}, &SampleRow::line), rows_.end());
        if (data.empty())
            return message("no-rows", "The table has a header but no rows.");
        if (survey_.wideHeader.empty())
            nameUnheadedColumns(data);
        measureWidth(data);
        if (shape_.joinPanels && survey_.wideHeader.empty())
            joinPanels(data);
        findDittoMarks(data);
        findLabelsOfGroups(data);
        if (auto error = tallyColumns())
            return *error;
        return std::move(survey_);
    }

private:
    std::optional<Message> sampleRows() {
        constexpr std::size_t fewestRows = 60;
        constexpr std::size_t cellsToSee = 5'000;
        // Of the lines above a stated header, only the last few can be its title.
        const int header = shape_.headerLine.value_or(0);
        std::size_t rows = 0;
        std::size_t cells = 0;
        return sheet_.forEachRow([&](Sheet::Cells row, int line) {
            if (isComment(row)) {
                comment_ = rows_.empty() ? row[0] : comment_;
            } else if (line >= header - static_cast<int>(fewestRows) &&
                       !std::ranges::all_of(row, &std::string_view::empty) &&
                       !(line == 1 && row[0].starts_with("sep="))) {
                rows_.emplace_back(row, line);
                rows += line >= header ? 1 : 0;
                cells += row.size();
            }
            return rows < fewestRows || cells < cellsToSee;
        });
    }

    void placeHeader(std::size_t stated) {
        if (shape_.headerLine == 0)
            return;
        std::optional<WideHeader> wide = findWideHeader(rows_, stated, false);
        if (!wide && shape_.layout == TableLayout::Wide)
            wide = findWideHeader(rows_, stated, true);
        if (wide && shape_.headerLine && wide->firstRow > stated)
            wide.reset();
        const std::optional<std::size_t> header =
            wide ? wide->lastRow : (shape_.headerLine ? stated : findHeader(rows_));
        if (!header)
            return;
        survey_.headerLine = rows_[*header].line;
        survey_.width = rows_[*header].cells.size();
        survey_.title = plainCell(comment_);
        for (const SampleRow& row : std::span(rows_).first(wide ? wide->firstRow : *header)) {
            survey_.title += '\n';
            for (const std::string_view cell : row.cells)
                survey_.title += cell.empty() ? "" : plainCell(cell) + ' ';
        }
        if (wide && shape_.layout != TableLayout::Long)
            takeWideHeader(std::move(*wide));
        else
            names_ = headingsAt(rows_, *header);
    }

    void takeWideHeader(WideHeader header) {
        names_ = std::move(header.others);
        for (WideHeader::Tier& tier : header.tiers) {
            names_.push_back(tier.name);
            survey_.upperTiers.push_back(std::move(tier.cells));
        }
        names_.emplace_back("value");
        survey_.wideHeader = std::move(survey_.upperTiers.back());
        survey_.upperTiers.pop_back();
        survey_.isDateColumn = std::move(header.across);
        survey_.width = survey_.wideHeader.size();
    }

    void nameUnheadedColumns(std::span<const SampleRow> data) {
        if (survey_.headerLine == 0) {
            // NumPy and gnuplot put the header in a comment.
            const QStringList words =
                qs(comment_).mid(1).split(QRegularExpression("[#,;\\s]+"), Qt::SkipEmptyParts);
            if (std::cmp_equal(words.size(), data[0].cells.size()))
                std::ranges::transform(words, std::back_inserter(names_), &QString::toStdString);
            return;
        }
        // R leaves out the heading over its row names. If the first heading fits its cells, it is not that.
        const auto oneMore = [&](const SampleRow& row) {
            return row.cells.size() == names_.size() + 1 && !row.cells.back().empty();
        };
        const bool firstFits =
            data[0].time(0).isDated() && !data[0].time(1).isDated() && headsDates(names_[0]);
        if (std::ranges::all_of(data, oneMore) && !firstFits)
            names_.insert(names_.begin(), "");
        survey_.width = std::max(survey_.width, names_.size());
    }

    void measureWidth(std::span<const SampleRow> data) {
        // A workbook's cells cannot slip into the next column.
        if (sheet_.separator == Sheet::converted)
            survey_.width = 0;
        // Some programs end every row with a separator.
        const auto endsEmpty = [&](const SampleRow& row) {
            return row.cells.size() > survey_.width && row.cells.back().empty();
        };
        if (survey_.width > 0 && std::ranges::all_of(data, endsEmpty))
            ++survey_.width;
    }

    /// To save paper, a table may go on beside itself, under the same headings and with other times.
    void joinPanels(std::span<const SampleRow> data) {
        const std::vector<std::size_t> starts = startsOfPanels(names_);
        if (starts.size() < 2)
            return;
        std::size_t width = starts[1];
        while (names_[width - 1].empty())
            --width;
        std::map<std::string, std::size_t> panelOfTime;
        for (const std::size_t start : starts) {
            for (const SampleRow& row : data) {
                std::string time;
                for (std::size_t column = start; column < start + width; ++column)
                    if (row.time(column).shape != TimeText::Shape::None && headsTimes(names_[column]))
                        time += plainCell(row.cell(column)) + ' ';
                if (!time.empty() && panelOfTime.try_emplace(time, start).first->second != start)
                    return;
            }
        }
        if (panelOfTime.empty())
            return;
        survey_.laterPanels.assign(starts.begin() + 1, starts.end());
        survey_.panelWidth = width;
        names_.resize(width);
    }

    void findDittoMarks(std::span<const SampleRow> data) {
        survey_.hasDittoMarks =
            shape_.fillDown != false && std::ranges::any_of(data, [](const SampleRow& row) {
                return std::ranges::any_of(row.cells, isDittoMark);
            });
    }

    void findLabelsOfGroups(std::span<const SampleRow> data) {
        // A time and a value, at the least, must follow them.
        const std::size_t most =
            survey_.wideHeader.empty()
                ? std::max<std::size_t>(names_.size(), 2) - 2
                : static_cast<std::size_t>(std::ranges::find(survey_.isDateColumn, true) -
                                           survey_.isDateColumn.begin());
        std::size_t& count = survey_.filledDown;
        if (shape_.fillDown == false)
            return;
        const auto hasGaps = [&](std::size_t column) {
            return std::ranges::any_of(data, [&](const SampleRow& row) { return row.cell(column).empty(); });
        };
        const std::size_t limit = survey_.wideHeader.empty() ? most : std::max<std::size_t>(most, 1) - 1;
        while (count < limit &&
               (labelsGroups(data, count, names_) || (shape_.fillDown == true && hasGaps(count))))
            ++count;
    }

    std::optional<Message> tallyColumns() {
        constexpr std::size_t cellsToSee = 200'000;
        constexpr std::size_t fewestRows = 20;
        constexpr std::size_t mostWideValues = 2'000'000;
        const bool wide = !survey_.wideHeader.empty();
        // The labels of a wide row are the same for all its values, so they are seen once.
        const auto labels = static_cast<std::size_t>(std::ranges::count(survey_.isDateColumn, false));
        survey_.columns.resize(names_.size());
        std::vector<ColumnTally> tallies(wide ? names_.size() : 0);
        std::size_t seen = 0;
        int lastLine = 0;
        const auto error = walkRecords(survey_, sheet_, [&](const TableRecord& record) {
            const Sheet::Cells cells = record.cells;
            // A footnote is no value of the first column.
            const bool lone = std::ranges::all_of(cells.subspan(1), &std::string_view::empty);
            const bool note = lone && names_.size() > 1 && survey_.rowsSeen > 0 &&
                              scanTime(cells[0]).shape == TimeText::Shape::None;
            if (isComment(cells.first(1)) || (lone && cells[0].empty()) || note ||
                record.fit == TableRecord::Fit::Header)
                return true;
            tallies.resize(std::max(tallies.size(), cells.size()));
            const std::size_t first = std::exchange(lastLine, record.line) == record.line ? labels : 0;
            const std::size_t last = wide && seen >= cellsToSee ? labels : cells.size();
            for (std::size_t i = first; i < last; ++i) {
                tallies[i].skip(wide ? 0 : survey_.rowsSeen);
                tallies[i].add(cells[i]);
            }
            seen += last - first;
            ++survey_.rowsSeen;
            return wide ? survey_.rowsSeen < mostWideValues
                        : survey_.rowsSeen < fewestRows ||
                              (seen < cellsToSee && survey_.rowsSeen < mostRowsSurveyed);
        });
        if (error || survey_.rowsSeen == 0)
            return error.value_or(message("no-rows", "The table has a header but no rows."));
        describeColumns(tallies);
        return std::nullopt;
    }

    void describeColumns(std::vector<ColumnTally>& tallies) {
        survey_.columns.resize(tallies.size());
        std::unordered_set<std::string> taken;
        for (std::size_t i = 0; i < tallies.size(); ++i) {
            Survey::Column& column = survey_.columns[i];
            column.named = i < names_.size() && !names_[i].empty();
            column.name = column.named ? names_[i] : std::to_string(i + 1);
            if (!taken.insert(column.name).second)
                column.name += " (" + std::to_string(i + 1) + ')';
            tallies[i].skip(survey_.wideHeader.empty() ? survey_.rowsSeen : 0);
            tallies[i].describe(column);
        }
    }

    const Sheet& sheet_;
    const TableShape& shape_;
    std::vector<SampleRow> rows_;
    std::string_view comment_; ///< The last one above the first row.
    std::vector<std::string> names_;
    Survey survey_;
};

} // namespace

bool mentions(const std::string& name, std::initializer_list<const char*> words) {
    return std::ranges::any_of(words, [text = qs(name)](const char* word) {
        return text.contains(QString::fromUtf8(word), Qt::CaseInsensitive);
    });
}

bool sameText(const std::string& a, const std::string& b) {
    return qs(plainCell(a)).compare(qs(plainCell(b)), Qt::CaseInsensitive) == 0;
}

std::string_view withoutMark(std::string_view cell) {
    return cell.substr(cell.starts_with(Sheet::storedDate) || cell.starts_with(Sheet::storedNumber) ? 1 : 0);
}

bool Survey::Time::uses(std::size_t other) const {
    return other == column || other == end || std::ranges::count(within, other) > 0;
}

Result<Survey> Survey::of(const Sheet& sheet, std::optional<int> headerLine) {
    return shaped(sheet, {.headerLine = headerLine});
}

Result<Survey> Survey::shaped(const Sheet& sheet, const TableShape& shape) {
    return Surveyor(sheet, shape).run();
}

std::optional<Message> Survey::forEachRecord(const Sheet& sheet,
                                             const std::function<bool(Sheet::Cells, int line)>& visit) const {
    return walkRecords(*this, sheet,
                       [&](const TableRecord& record) { return visit(record.cells, record.line); });
}

Result<std::size_t> Survey::columnNamed(const std::string& name) const {
    auto found = std::ranges::find(columns, name, &Column::name);
    if (found == columns.end())
        found =
            std::ranges::find_if(columns, [&](const Column& column) { return sameText(column.name, name); });
    if (found != columns.end())
        return static_cast<std::size_t>(found - columns.begin());
    if (const uint number = qs(name).toUInt(); number >= 1 && number <= columns.size())
        return number - 1;
    std::vector<std::string> names;
    for (const Column& column : columns)
        if (column.kind != Kind::Empty && (column.named || headerLine == 0))
            names.push_back(column.name);
    return suggesting(message("unknown-column", "The table has no column “%1”.").with(excerpt(name)), name,
                      names);
}

} // namespace episiam
