#include "core/formats/tables/survey.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/data/date_text.h"
#include "core/formats/tables/number_text.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace episiam {
namespace {

using Kind = Survey::Column::Kind;

struct SampleRow {
    int line;
    std::vector<std::string_view> cells;
    std::ptrdiff_t filled = 0;
    std::ptrdiff_t dates = 0;
    std::ptrdiff_t numbers = 0;

    [[nodiscard]] bool hasValues() const { return dates + numbers > 0; }
};

bool isDateCell(std::string_view cell) {
    const auto text = DateText::scan(withoutMark(cell));
    // "1 234 567" is a number, and so is an eight-digit one that makes no date.
    return text && (text->date(DateOrder::DayFirst) || text->date(DateOrder::MonthFirst) ||
                    text->date(DateOrder::YearFirst));
}

bool hasWord(const std::string& name, const char* pattern) {
    return qs(name).contains(QRegularExpression(QString("(^|[^a-z])(%1)([^a-z]|$)").arg(pattern),
                                                QRegularExpression::CaseInsensitiveOption));
}

bool namesADate(const std::string& name) {
    return mentions(name, {"date", "วันที่", "วัน/เดือน", "ว/ด", "วันเดือน"});
}
bool namesATime(const std::string& name) {
    return hasWord(name, "t|time|days?|weeks?|months?|years?") || name == "วัน" || name == "เดือน" ||
           name == "ปี" || name.starts_with("เดือนที่") || name.starts_with("ปีที่") ||
           mentions(name, {"วันที่", "สัปดาห์", "เวลา"});
}

SampleRow classified(Sheet::Cells cells, int line) {
    SampleRow row{line, {cells.begin(), cells.end()}};
    for (const std::string_view cell : cells) {
        row.filled += cell.empty() ? 0 : 1;
        if (!cell.empty() && isDateCell(cell))
            ++row.dates;
        else if (!cell.empty() && isNumberText(cell))
            ++row.numbers;
    }
    return row;
}

bool isWideHeader(const SampleRow& row, const SampleRow& next) {
    return row.dates >= 2 && row.numbers == 0 && next.dates < row.dates - 1 && 2 * next.numbers >= row.dates;
}

/// The data begins with the first of three rows in a row that hold numbers or dates. The header is the
/// fullest row of words above that.
const SampleRow* findHeader(const std::vector<SampleRow>& rows) {
    std::size_t first = 0;
    while (first < rows.size() &&
           !std::ranges::all_of(std::span(rows).subspan(first, std::min<std::size_t>(3, rows.size() - first)),
                                &SampleRow::hasValues))
        ++first;
    for (std::size_t i = first; i + 1 < rows.size() && i < first + 4; ++i)
        if (isWideHeader(rows[i], rows[i + 1]))
            return &rows[i];
    if (first == rows.size())
        return rows.data();
    // A header may have a few numbers in it, such as years, above columns that are all numbers or dates.
    if (first + 1 < rows.size() && rows[first].dates == 0 &&
        rows[first].filled - rows[first].numbers >
            rows[first + 1].filled - rows[first + 1].numbers - rows[first + 1].dates &&
        std::ranges::any_of(rows[first].cells,
                            [](std::string_view cell) { return namesADate(plainCell(cell)); }) &&
        first == 0)
        return &rows[first];
    const SampleRow* header = nullptr;
    const auto merit = [&](const SampleRow& row) {
        const auto timely = [](std::string_view cell) {
            return cell.size() < 60 && (namesADate(plainCell(cell)) || namesATime(plainCell(cell)));
        };
        return std::pair(std::min(row.filled, rows[first].filled), std::ranges::any_of(row.cells, timely));
    };
    for (const SampleRow& row : std::span(rows).first(first))
        if (!row.hasValues() && 2 * row.filled >= rows[first].filled &&
            (row.filled > 1 || rows[first].cells.size() <= 2) &&
            (header == nullptr || merit(row) >= merit(*header)))
            header = &row;
    return header != nullptr && header->filled == 1 && header->cells.size() == 1 && rows[first].filled > 1 &&
                   !merit(*header).second
               ? nullptr
               : header;
}

class ColumnTally {
public:
    void add(std::string_view cell) {
        // Nan is a province, and NA is Namibia.
        if (!cell.empty() && seen_.size() < 400 && seen_.insert(cell).second)
            values_.push_back(plainCell(cell));
        if (isMissingText(cell))
            return;
        ++filled_;
        const auto number = isDash(cell) ? 0 : readNumber(cell, DecimalMark::Point);
        dates_ += isDateCell(cell) ? 1 : 0;
        numbers_ += number || isNumberText(cell) ? 1 : 0;
        rises_ = rises_ && number.value_or(last_) >= last_;
        last_ = number.value_or(last_);
    }

    void describe(Survey::Column& column, std::size_t rows) {
        // A running total passes through numbers such as 20210401, so those are dates only if all are.
        const bool dates = numbers_ >= dates_ ? 10 * dates_ >= 9 * filled_ : 2 * dates_ >= filled_;
        column.kind = filled_ == 0
                          ? Kind::Empty
                          : (dates ? Kind::Date : (2 * numbers_ >= filled_ ? Kind::Number : Kind::Text));
        column.filled = static_cast<double>(filled_) / static_cast<double>(std::max<std::size_t>(rows, 1));
        column.values = std::move(values_);
        column.rises = rises_;
    }

private:
    std::size_t filled_ = 0;
    std::size_t dates_ = 0;
    std::size_t numbers_ = 0;
    bool rises_ = true;
    double last_ = -HUGE_VAL;
    std::unordered_set<std::string_view> seen_;
    std::vector<std::string> values_;
};

std::vector<std::string> headingsOf(Survey& survey, const SampleRow* header,
                                    const std::vector<SampleRow>& rows, std::string_view comment) {
    std::vector<std::string> names;
    if (header != nullptr)
        std::ranges::transform(header->cells, std::back_inserter(names), plainCell);
    const auto first = std::ranges::lower_bound(rows, survey.firstLine, {}, &SampleRow::line);
    if (first == rows.end())
        return names;
    if (header != nullptr && header->dates >= 2 && header->numbers == 0) {
        survey.wideHeader.assign(header->cells.begin(), header->cells.end());
        std::ranges::transform(header->cells, std::back_inserter(survey.isDateColumn), isDateCell);
        std::vector<std::string> others;
        for (std::size_t i = 0; i < names.size(); ++i)
            if (!survey.isDateColumn[i])
                others.push_back(names[i]);
        others.insert(others.end(), {"date", "value"});
        return others;
    }
    // NumPy and gnuplot put the header in a comment.
    const QStringList words = qs(comment).mid(1).split(QRegularExpression("[#,;\\s]+"), Qt::SkipEmptyParts);
    if (header == nullptr && std::cmp_equal(words.size(), first->cells.size()))
        std::ranges::transform(words, std::back_inserter(names), &QString::toStdString);
    // R leaves out the heading over its row names.
    const auto oneMore = [&](const SampleRow& row) {
        return row.cells.size() == names.size() + 1 && !row.cells.back().empty();
    };
    if (header != nullptr && std::all_of(first, rows.end(), oneMore))
        names.insert(names.begin(), "");
    return names;
}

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
    return other == column || std::ranges::count(within, other) > 0;
}

Result<Survey> Survey::of(const Sheet& sheet, std::optional<int> headerLine) {
    std::vector<SampleRow> rows;
    std::string_view comment;
    const auto error = sheet.forEachRow([&](Sheet::Cells cells, int line) {
        if (isComment(cells))
            comment = rows.empty() ? cells[0] : comment;
        else if (line >= headerLine.value_or(0) && !std::ranges::all_of(cells, &std::string_view::empty) &&
                 !(line == 1 && cells[0].starts_with("sep=")))
            rows.push_back(classified(cells, line));
        return rows.size() < 60;
    });
    if (error || rows.empty())
        return error.value_or(message("empty-table", "The file is empty."));

    const SampleRow* header = headerLine ? (*headerLine > 0 ? rows.data() : nullptr) : findHeader(rows);
    Survey survey;
    survey.headerLine = header != nullptr ? header->line : 0;
    survey.firstLine = survey.headerLine + 1;
    std::vector<std::string> names = headingsOf(survey, header, rows, comment);
    survey.columns.resize(names.size());

    constexpr std::size_t cellsToSee = 200'000;
    std::vector<ColumnTally> tallies;
    std::size_t seen = 0;
    const auto later = survey.forEachRecord(sheet, [&](Sheet::Cells cells, int /*line*/) {
        if (isComment(cells.first(1)) || std::ranges::all_of(cells, &std::string_view::empty))
            return true;
        tallies.resize(std::max(tallies.size(), cells.size()));
        for (std::size_t i = 0; i < cells.size(); ++i)
            tallies[i].add(cells[i]);
        seen += cells.size();
        return ++survey.rowsSeen < 20 ||
               (seen < cellsToSee && (survey.rowsSeen < 5000 || !survey.wideHeader.empty()));
    });
    if (later || survey.rowsSeen == 0)
        return later.value_or(message("no-rows", "The table has a header but no rows."));
    survey.columns.resize(tallies.size());
    std::unordered_set<std::string> taken;
    for (std::size_t i = 0; i < tallies.size(); ++i) {
        Column& column = survey.columns[i];
        column.named = i < names.size() && !names[i].empty();
        column.name = column.named ? names[i] : std::to_string(i + 1);
        if (!taken.insert(column.name).second)
            column.name += " (" + std::to_string(i + 1) + ')';
        tallies[i].describe(column, survey.rowsSeen);
    }
    return survey;
}

std::optional<Message> Survey::forEachRecord(const Sheet& sheet,
                                             const std::function<bool(Sheet::Cells, int line)>& visit) const {
    std::vector<std::string_view> record;
    return sheet.forEachRow([&](Sheet::Cells cells, int line) {
        if (line < firstLine)
            return true;
        if (wideHeader.empty() && cells.size() >= std::max<std::size_t>(columns.size(), 1))
            return visit(cells, line);
        if (wideHeader.empty() || isComment(cells) || std::ranges::all_of(cells, &std::string_view::empty)) {
            record.assign(cells.begin(),
                          wideHeader.empty() || isComment(cells) ? cells.end() : cells.begin());
            record.resize(std::max<std::size_t>(columns.size(), 1));
            return visit(record, line);
        }
        const auto cell = [&](std::size_t i) { return i < cells.size() ? cells[i] : std::string_view(); };
        record.clear();
        for (std::size_t i = 0; i < wideHeader.size(); ++i)
            if (!isDateColumn[i])
                record.push_back(cell(i));
        record.resize(record.size() + 2);
        for (std::size_t i = 0; i < wideHeader.size(); ++i) {
            record[record.size() - 2] = wideHeader[i];
            record.back() = cell(i);
            if (isDateColumn[i] && !visit(record, line))
                return false;
        }
        return true;
    });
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

Result<Survey::Time> Survey::timeNamed(const std::string& name) const {
    const Result<std::size_t> single = columnNamed(name);
    const QStringList parts = qs(name).split(QRegularExpression("[+,]"));
    if (single || parts.size() < 2 || parts.size() > 3) {
        // A week's number means nothing without its year.
        for (const Time& time : single ? possibleTimes() : std::vector<Time>())
            if (time.weeks && time.within[0] == *single && columns[time.column].values.size() > 1)
                return time;
        return single ? Result(Time{*single, {}}) : single.error();
    }
    std::vector<std::size_t> found;
    for (const QString& part : parts) {
        const Result<std::size_t> column = columnNamed(part.trimmed().toStdString());
        if (!column)
            return column.error();
        found.push_back(*column);
    }
    return Time{found[0],
                {found.begin() + 1, found.end()},
                found.size() == 2 && !mentions(columns[found[1]].name, {"month", "เดือน"})};
}

std::string Survey::nameOf(const Time& time) const {
    std::string name = columns[time.column].name;
    for (const std::size_t part : time.within)
        name += '+' + columns[part].name;
    return name;
}

std::vector<Survey::Time> Survey::possibleTimes() const {
    std::vector<std::pair<double, Time>> ranked;
    const auto numbered = [&](const char* english, const char* thai) -> std::optional<std::size_t> {
        for (std::size_t i = 0; i < columns.size(); ++i)
            if (columns[i].kind == Kind::Number &&
                (hasWord(columns[i].name, english) || columns[i].name.starts_with(thai)))
                return i;
        return std::nullopt;
    };
    if (const auto year = numbered("(epi|iso)?year|yr", "ปี")) {
        const auto month = numbered("month", "เดือน");
        const auto day = numbered("day", "วัน");
        if (const auto week = numbered("(epi|iso)?week(num|no|number)?|wk", "สัปดาห์"))
            ranked.emplace_back(9.5, Time{*year, {*week}, true});
        if (month)
            ranked.emplace_back(day ? 9.6 : 9.4,
                                Time{*year, day ? std::vector{*month, *day} : std::vector{*month}});
    }
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const Column& column = columns[i];
        const bool stamp =
            mentions(column.name, {"update", "modified", "retrieved", "birth", "ปรับปรุง", "เกิด"}) ||
            (column.values.size() == 1 && rowsSeen > 1);
        const double official =
            mentions(column.name, {"announce", "report", "confirm", "ประกาศ", "รายงาน"}) ? 0.5 : 0;
        if (column.kind == Kind::Date)
            ranked.emplace_back((stamp ? 4 : (column.named || headerLine == 0 ? 9 : 6)) + column.filled +
                                    official,
                                Time{i, {}});
        else if (column.kind == Kind::Number && (namesADate(column.name) || namesATime(column.name)) &&
                 !stamp)
            ranked.emplace_back(7 + (column.rises ? 1 : 0), Time{i, {}});
        else if (column.kind == Kind::Number && column.rises && column.filled > 0.9)
            ranked.emplace_back(column.named || headerLine == 0 ? 2 : 1, Time{i, {}});
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const auto& entry) { return entry.first; });
    std::vector<Time> times(ranked.size());
    std::ranges::transform(ranked, times.begin(), [](const auto& entry) { return entry.second; });
    return times;
}

std::vector<std::size_t> Survey::valueColumns(const Time& time) const {
    std::vector<std::size_t> found(columns.size());
    std::iota(found.begin(), found.end(), std::size_t{0});
    std::erase_if(found, [&](std::size_t i) {
        return time.uses(i) || columns[i].kind != Kind::Number ||
               (!columns[i].named && headerLine > 0 && (i == 0 || columns[i].filled < 0.5)) ||
               (!wideHeader.empty() && i + 1 < columns.size());
    });
    std::ranges::stable_sort(found, std::greater(), [&](std::size_t i) {
        const std::string& name = columns[i].name;
        const bool cases = name == "I" || mentions(name, {"case", "confirm", "positive", "infect", "count",
                                                          "ป่วย", "ติดเชื้อ", "จำนวน"});
        const bool label = hasWord(name, "no|id|age|code|year|lat|long|province") ||
                           mentions(name, {"ลำดับ", "อายุ", "รหัส", "week", "update"}) || name == "#";
        return std::tuple(cases, !label, cases && mentions(name, {"new", "ใหม่"}),
                          columns[i].values.size() > 1);
    });
    return found;
}

bool Survey::looksLikeLineList(const Time& time) const {
    const auto personal = [](const Column& column) {
        return hasWord(column.name, "age|sex|gender|id|no|nationality") ||
               mentions(column.name, {"อายุ", "เพศ", "สัญชาติ"});
    };
    const auto counts = [](const Column& column) {
        return column.kind == Kind::Number &&
               mentions(column.name, {"cases", "new", "total", "count", "จำนวน", "ป่วย"});
    };
    const bool repeats = 3 * columns[time.column].values.size() < 2 * std::min<std::size_t>(rowsSeen, 601);
    return valueColumns(time).empty() ||
           (repeats && time.within.empty() && wideHeader.empty() && std::ranges::any_of(columns, personal) &&
            std::ranges::none_of(columns, counts));
}

} // namespace episiam
