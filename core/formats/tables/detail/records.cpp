#include "core/formats/tables/detail/records.h"

#include "core/formats/tables/detail/aligned_text.h"
#include "core/formats/tables/detail/later_header.h"
#include "core/formats/tables/detail/time_text.h"
#include "core/formats/tables/number_text.h"

#include <algorithm>
#include <array>

namespace episiam {
namespace {

bool allDigits(std::string_view cell) {
    return !cell.empty() && std::ranges::all_of(cell, [](char c) { return c >= '0' && c <= '9'; });
}

bool beginsGroups(std::string_view cell) {
    cell.remove_prefix(cell.starts_with('-') ? 1 : 0);
    return cell.size() <= 3 && allDigits(cell) && cell[0] != '0';
}

bool isGroupOfThree(std::string_view cell) {
    return cell.size() >= 3 && allDigits(cell.substr(0, 3)) &&
           (cell.size() == 3 || (cell[3] == '.' && allDigits(cell.substr(4))));
}

bool namesMonth(TimeText::Shape shape) {
    return shape == TimeText::Shape::Month || shape == TimeText::Shape::MonthAndNumber;
}

class RecordWalker {
public:
    RecordWalker(const Survey& survey, const Sheet& sheet,
                 const std::function<bool(const TableRecord&)>& visit)
        : survey_(survey), sheet_(sheet), visit_(visit), above_(survey.filledDown),
          lowestTier_(survey.wideHeader.begin(), survey.wideHeader.end()),
          spaced_(sheet.separator == Sheet::anySpace || sheet.separator == Sheet::wideSpace),
          held_(survey.laterPanels.size()) {}

    bool take(Sheet::Cells cells, int line) {
        if (line == survey_.headerLine) {
            header_.assign(cells.begin(), cells.end());
            blockHeader_ = header_;
        }
        if (line < survey_.firstLine)
            return true;
        TableRecord row{cells, line, TableRecord::Fit::Plain};
        if (!hasUsualValue(cells) && lowestTier_.empty() && isLaterHeader(header_, cells) &&
            takeHeader(cells))
            return finish() && visitPadded({cells, line, TableRecord::Fit::Header});
        if (spaced_ && !isComment(cells))
            align(row);
        if (!sources_.empty())
            reorder(row);
        else if (survey_.width > 0 && cells.size() > survey_.width && survey_.longRows != LongRows::Cut)
            mend(row);
        return held_.empty() ? visitRow(row) : visitPanels(row);
    }

    /// Visits the rows of the later panels, which follow those of the first in time.
    bool finish() {
        for (std::vector<HeldRow>& panel : held_)
            for (const HeldRow& row : std::exchange(panel, {}))
                if (!visitRow({row.cells, row.line, row.fit}))
                    return false;
        return true;
    }

private:
    struct HeldRow {
        std::vector<std::string_view> cells;
        int line;
        TableRecord::Fit fit;
    };

    bool visitRow(TableRecord row) {
        if (survey_.hasDittoMarks)
            replaceDittoMarks(row);
        if (!above_.empty() && !isComment(row.cells))
            fillDown(row);
        return lowestTier_.empty() ? visitPadded(row) : visitAcross(row);
    }

    bool visitPanels(TableRecord row) {
        const auto isBlank = [](Sheet::Cells cells) {
            return std::ranges::all_of(cells, &std::string_view::empty);
        };
        // A line of its own, such as a year, ends the block above it.
        if (row.cells.empty() || isBlank(row.cells.subspan(1)))
            return finish() && visitRow({row.cells.first(row.cells.empty() ? 0 : 1), row.line, row.fit});
        const auto panelFrom = [&](std::size_t start) {
            const Sheet::Cells rest = row.cells.subspan(std::min(start, row.cells.size()));
            return rest.first(std::min(rest.size(), survey_.panelWidth));
        };
        for (std::size_t panel = 0; panel < held_.size(); ++panel)
            if (const Sheet::Cells cells = panelFrom(survey_.laterPanels[panel]); !isBlank(cells))
                held_[panel].push_back({{cells.begin(), cells.end()}, row.line, row.fit});
        return visitRow({panelFrom(0), row.line, row.fit});
    }

    /// Most rows have a value where the last one did, so one character shows that they are no header.
    bool hasUsualValue(Sheet::Cells cells) {
        if (valueColumn_ < cells.size() && opensAsValue(cells[valueColumn_]))
            return true;
        for (valueColumn_ = 0; valueColumn_ < std::min(cells.size(), header_.size()); ++valueColumn_)
            if (opensAsValue(cells[valueColumn_]) && !opensAsValue(header_[valueColumn_]))
                break;
        return false;
    }

    /// Returns whether its columns differ from those of the first header.
    bool takeHeader(Sheet::Cells cells) {
        blockHeader_.assign(cells.begin(), cells.end());
        fullRow_.clear();
        sources_ = matchColumns(header_, cells);
        bool same = std::ranges::all_of(cells.subspan(std::min(cells.size(), header_.size())),
                                        &std::string_view::empty);
        for (std::size_t column = 0; column < sources_.size(); ++column)
            same = same && (sources_[column] == column || header_[column].empty());
        if (same)
            sources_.clear();
        return !same;
    }

    void reorder(TableRecord& row) {
        const Sheet::Cells cells = row.cells;
        if (cells.size() < 2 || std::ranges::all_of(cells.subspan(1), &std::string_view::empty))
            return;
        const Sheet::Cells extra = cells.subspan(std::min(cells.size(), blockHeader_.size()));
        if (survey_.width > 0 && survey_.longRows != LongRows::Cut &&
            !std::ranges::all_of(extra, &std::string_view::empty))
            row.fit = TableRecord::Fit::TooLong;
        mended_.clear();
        for (const std::optional<std::size_t> source : sources_)
            mended_.push_back(source && *source < cells.size() ? cells[*source] : std::string_view());
        row.cells = mended_;
    }

    /// Gives a short row of spaced text its empty cells, by the header or by the last row that had them all.
    void align(TableRecord& row) {
        const std::size_t width = std::max(sources_.empty() ? survey_.width : 0, blockHeader_.size());
        if (row.cells.size() >= (width > 0 ? width : fullRow_.size())) {
            fullRow_.assign(row.cells.begin(), row.cells.end());
            return;
        }
        if (row.cells.size() < 2 || std::ranges::none_of(row.cells, isNumberText))
            return;
        const bool headerRules = blockHeader_.size() == width &&
                                 (fullRow_.empty() || alignedUnder(blockHeader_, fullRow_, sheet_));
        auto placed = headerRules ? alignedUnder(blockHeader_, row.cells, sheet_) : std::nullopt;
        // Cells with single spaces between them line up only by chance.
        const auto padded = [](std::string_view left, std::string_view right) {
            return right.data() > left.data() + left.size() + 1;
        };
        if (!placed && std::ranges::adjacent_find(fullRow_, padded) != fullRow_.end())
            placed = alignedUnder(fullRow_, row.cells, sheet_);
        if (placed) {
            aligned_ = std::move(*placed);
            row.cells = aligned_;
        } else {
            row.fit = TableRecord::Fit::Short;
        }
    }

    bool visitPadded(TableRecord row) {
        const std::size_t needed = std::max<std::size_t>(survey_.columns.size(), 1);
        if (row.cells.size() < needed) {
            record_.assign(row.cells.begin(), row.cells.end());
            record_.resize(needed);
            row.cells = record_;
        }
        return visit_(row);
    }

    /// Puts the groups of each number together, as far as they lie side by side in the text.
    void joinGroups(Sheet::Cells cells) {
        mended_.clear();
        bool open = false;
        for (const std::string_view cell : cells) {
            if (open && isGroupOfThree(cell) &&
                cell.data() == mended_.back().data() + mended_.back().size() + 1) {
                mended_.back() = {mended_.back().data(), mended_.back().size() + 1 + cell.size()};
                open = cell.size() == 3;
            } else {
                mended_.push_back(cell);
                open = beginsGroups(cell);
            }
        }
    }

    [[nodiscard]] Survey::Column::Kind kindAt(std::size_t column) const {
        return lowestTier_.empty() && column < survey_.columns.size() ? survey_.columns[column].kind
                                                                      : Survey::Column::Kind::Empty;
    }

    /// Whether each cell is still of its column's kind, so that the extra ones are remarks at the end.
    [[nodiscard]] bool keepsItsColumns(Sheet::Cells cells) const {
        using enum Survey::Column::Kind;
        for (std::size_t column = 0; column < survey_.width; ++column) {
            const std::string_view cell = cells[column];
            const bool typed = kindAt(column) == Number || kindAt(column) == Date;
            if (typed && !isMissingText(cell) && !isDash(cell) &&
                scanTime(cell).shape == TimeText::Shape::None)
                return false;
        }
        return !isNumberText(cells[survey_.width]) || kindAt(survey_.width - 1) == Text;
    }

    void mend(TableRecord& row) {
        const Sheet::Cells extra = row.cells.subspan(survey_.width);
        const bool onlySeparators = std::ranges::all_of(extra, &std::string_view::empty);
        if (onlySeparators &&
            (!lowestTier_.empty() || kindAt(survey_.width - 1) == Survey::Column::Kind::Number ||
             row.cells[survey_.width - 1].empty()) &&
            !groupAddsWidth(row.cells))
            return;
        const bool splitsNumbers = sheet_.separator == ',' || sheet_.separator == Sheet::anySpace;
        joinGroups(splitsNumbers ? row.cells : Sheet::Cells());
        const bool hasGroups = splitsNumbers && mended_.size() < row.cells.size();
        if (hasGroups && mended_.size() == survey_.width && survey_.longRows == LongRows::Join) {
            row.cells = mended_;
            row.fit = TableRecord::Fit::Joined;
        } else if (hasGroups || !keepsItsColumns(row.cells)) {
            row.fit = TableRecord::Fit::TooLong;
        }
    }

    /// A group such as 050 is no number of its own.
    static bool groupAddsWidth(Sheet::Cells cells) {
        return std::ranges::adjacent_find(cells, [](std::string_view first, std::string_view second) {
                   return beginsGroups(first) && isGroupOfThree(second) && second[0] == '0';
               }) != cells.end();
    }

    void replaceDittoMarks(TableRecord& row) {
        if (row.cells.size() < 2)
            return;
        lastRow_.resize(row.cells.size());
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            if (!isDittoMark(row.cells[column]))
                lastRow_[column] = row.cells[column];
        row.cells = lastRow_;
    }

    void fillDown(TableRecord& row) {
        filled_.assign(row.cells.begin(), row.cells.end());
        filled_.resize(std::max(filled_.size(), above_.size() + 1));
        const bool continues = !filled_[above_.size()].empty();
        for (std::size_t column = 0; column < above_.size(); ++column) {
            if (!filled_[column].empty()) {
                above_[column] = filled_[column];
            } else if (continues) {
                filled_[column] = above_[column];
                row.fit = row.fit == TableRecord::Fit::Plain ? TableRecord::Fit::Filled : row.fit;
            }
        }
        row.cells = filled_;
    }

    /// A long table is printed in blocks, each under the header again, or under later times.
    [[nodiscard]] bool isAnotherHeader(Sheet::Cells cells) const {
        std::size_t seen = 0;
        for (std::size_t column = 0; column < std::min(cells.size(), lowestTier_.size()) && seen < 2;
             ++column) {
            if (!survey_.isDateColumn[column])
                continue;
            const TimeText::Shape shape = scanTime(cells[column]).shape;
            const TimeText::Shape above = scanTime(lowestTier_[column]).shape;
            const bool laterTime = shape != TimeText::Shape::None && !isNumberText(cells[column]) &&
                                   (shape == above || (namesMonth(shape) && namesMonth(above)));
            if (!laterTime)
                return std::ranges::equal(cells, survey_.wideHeader);
            ++seen;
        }
        return seen > 0;
    }

    bool visitAcross(const TableRecord& row) {
        const Sheet::Cells cells = row.cells;
        const auto cell = [&](std::size_t i) { return i < cells.size() ? cells[i] : std::string_view(); };
        if (std::ranges::equal(cells, header_)) {
            lowestTier_.assign(survey_.wideHeader.begin(), survey_.wideHeader.end());
            return true;
        }
        if (isAnotherHeader(cells)) {
            for (std::size_t column = 0; column < lowestTier_.size(); ++column)
                lowestTier_[column] = cell(column);
            return true;
        }
        if (cells.size() < 2 || std::ranges::all_of(cells.subspan(1), &std::string_view::empty))
            return visitPadded({cells.first(std::min<std::size_t>(cells.size(), 1)), row.line, row.fit});

        record_.clear();
        for (std::size_t column = 0; column < lowestTier_.size(); ++column)
            if (!survey_.isDateColumn[column])
                record_.push_back(cell(column));
        const std::size_t labels = record_.size();
        for (std::size_t column = 0; column < lowestTier_.size(); ++column) {
            if (!survey_.isDateColumn[column] || lowestTier_[column].empty())
                continue;
            record_.resize(labels);
            for (const std::vector<std::string>& tier : survey_.upperTiers)
                record_.emplace_back(tier[column]);
            record_.push_back(lowestTier_[column]);
            record_.push_back(sheet_.isMergedCopy(row.line, column) ? std::string_view() : cell(column));
            if (!visit_({record_, row.line, row.fit}))
                return false;
        }
        return true;
    }

    const Survey& survey_;
    const Sheet& sheet_;
    const std::function<bool(const TableRecord&)>& visit_;
    std::vector<std::string_view> above_;
    std::vector<std::string_view> lowestTier_;
    bool spaced_;
    std::size_t valueColumn_ = SIZE_MAX;
    std::vector<std::vector<HeldRow>> held_; ///< By later panel.
    std::vector<std::string_view> header_;
    std::vector<std::string_view> blockHeader_;
    std::vector<std::optional<std::size_t>> sources_; ///< Of each column, under a header that differs.
    std::vector<std::string_view> fullRow_;
    std::vector<std::string_view> aligned_;
    std::vector<std::string_view> mended_;
    std::vector<std::string_view> filled_;
    std::vector<std::string_view> lastRow_; ///< With its ditto marks replaced.
    std::vector<std::string_view> record_;
};

} // namespace

bool isDittoMark(std::string_view cell) {
    // Text in quotes has its own quotation marks doubled.
    constexpr std::array<std::string_view, 8> marks{"\"", "\"\"", "''", "”", "“", "″", "〃", "ditto"};
    return std::ranges::count(marks, cell) > 0;
}

std::optional<Message> walkRecords(const Survey& survey, const Sheet& sheet,
                                   const std::function<bool(const TableRecord&)>& visit) {
    RecordWalker walker(survey, sheet, visit);
    bool wanted = true;
    std::optional<Message> error = sheet.forEachRow([&](Sheet::Cells cells, int line) {
        wanted = walker.take(cells, line);
        return wanted;
    });
    if (wanted && !error)
        walker.finish();
    return error;
}

} // namespace episiam
