// Which of a survey's columns hold the time, and which the values.

#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/records.h"
#include "core/formats/tables/detail/time_text.h"
#include "core/formats/tables/number_text.h"
#include "core/text/language.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace episiam {
namespace {

using ColumnKind = Survey::Column::Kind;

// How far each kind of evidence speaks for a column's being the time. Lesser signs add or take fractions.
constexpr double meritOfDates = 9;
constexpr double meritOfFields = 9.5; ///< A year beside a week, a month or a quarter.
constexpr double meritOfHeading = 7;  ///< Plain numbers or names under a heading such as "week".
constexpr double meritOfForm = 6; ///< Dates with no heading, or numbers such as 202301 under an unknown one.
constexpr double meritOfStamps = 4;
constexpr double meritOfOrder = 2; ///< Numbers that merely rise.

bool hasWholeWord(const std::string& name, const char* pattern) {
    return qs(name).contains(QRegularExpression(QString("(^|[^a-z])(%1)([^a-z]|$)").arg(pattern),
                                                QRegularExpression::CaseInsensitiveOption));
}

/// Whether three quarters of a column's distinct values pass, besides totals, its own heading, and stray
/// words among numbers.
bool mostValuesAre(const Survey::Column& column, const std::function<bool(const TimeText&)>& test) {
    std::size_t passed = 0;
    std::size_t failed = 0;
    for (const std::string& value : column.values) {
        const TimeText time = scanTime(value);
        const bool stray = column.kind == ColumnKind::Number && time.shape == TimeText::Shape::None;
        if (test(time))
            ++passed;
        else if (!stray && !isMissingText(value) && value != column.name &&
                 totalClaimOf(value) == TotalClaim::None)
            ++failed;
        if (4 * failed > column.values.size())
            return false;
    }
    return passed > 0 && passed >= 3 * failed;
}

struct FieldForm {
    TimeText::Shape shape;
    double least;
    double most;
};

/// From 0, how well a column's heading and values fit a field of the calendar.
int fitAsField(const Survey::Column& column, CalendarField field) {
    using enum TimeText::Shape;
    constexpr std::array<FieldForm, 5> forms{
        {{Year, 10, 99}, {Quarter, 1, 4}, {Month, 1, 12}, {Week, 0, 54}, {Day, 1, 31}}};
    const FieldForm& form = forms.at(static_cast<std::size_t>(field));
    const int strength = strengthAsField(column.name, field);
    const bool ofYears = field == CalendarField::Year;
    const auto isName = [&](const TimeText& time) {
        if (field == CalendarField::Month && time.isNumberedMonth() && column.values.size() > 1)
            return true;
        return ofYears ? time.isYear()
                       : time.shape == form.shape && !time.year && field != CalendarField::Day;
    };
    if (strength > 0)
        return mostValuesAre(
                   column,
                   [&](const TimeText& time) { return isName(time) || time.isWhole(form.least, form.most); })
                   ? 1 + strength
                   : 0;
    const bool mayHoldIt = ofYears ? !headsAmounts(column.name) && !headsStamps(column.name) &&
                                         !headsParts(column.name) && !headsRowNumbers(column.name)
                                   : column.kind != ColumnKind::Number;
    return mayHoldIt && mostValuesAre(column, isName) ? 1 : 0;
}

std::vector<double> numbersIn(const Survey::Column& column) {
    std::vector<double> numbers;
    for (const std::string& value : column.values)
        if (const TimeText time = scanTime(value); time.shape == TimeText::Shape::Number)
            numbers.push_back(time.value);
    return numbers;
}

bool stepsEvenly(const std::vector<double>& numbers) {
    for (std::size_t i = 2; i < numbers.size(); ++i)
        if (std::abs(numbers[i] - 2 * numbers[i - 1] + numbers[i - 2]) >
            0.01 * std::abs(numbers[1] - numbers[0]))
            return false;
    return numbers.size() > 2;
}

/// 1 for a column of the days of a year, 14 for one of its fortnights, and otherwise 0.
int daysInStepOf(const Survey::Column& column) {
    constexpr int fortnight = 14;
    if (hasWholeWord(column.name, "bi-?week|fortnight") &&
        mostValuesAre(column, [](const TimeText& time) { return time.isWhole(1, 26); }))
        return fortnight;
    return strengthAsField(column.name, CalendarField::Day) == 2 &&
                   mostValuesAre(column, [](const TimeText& time) { return time.isWhole(1, 366); })
               ? 1
               : 0;
}

class TimeRanking {
public:
    explicit TimeRanking(const Survey& survey) : survey_(survey), columns_(survey.columns) {}

    std::vector<Survey::Time> run() {
        addFields();
        for (std::size_t i = 0; i < columns_.size(); ++i)
            if (const double merit = meritOf(i); merit > 0)
                ranked_.emplace_back(merit, Survey::Time{.column = i, .end = endOfPeriodsFrom(i)});
        if (!survey_.wideHeader.empty())
            favourTheHeader();
        std::ranges::stable_sort(ranked_, std::greater(), [](const auto& entry) { return entry.first; });
        std::vector<Survey::Time> times(ranked_.size());
        std::ranges::transform(ranked_, times.begin(), [](const auto& entry) { return entry.second; });
        return times;
    }

private:
    std::optional<std::size_t> takeField(CalendarField field) {
        std::optional<std::size_t> best;
        int bestFit = 0;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const int fit =
                isValueOfWide(i) || std::ranges::count(fields_, i) > 0 ? 0 : fitAsField(columns_[i], field);
            if (fit > bestFit) {
                best = i;
                bestFit = fit;
            }
        }
        if (best)
            fields_.push_back(*best);
        return best;
    }

    [[nodiscard]] bool isValueOfWide(std::size_t column) const {
        return !survey_.wideHeader.empty() && column + 1 == columns_.size();
    }

    void addFields() {
        const auto week = takeField(CalendarField::Week);
        const auto month = takeField(CalendarField::Month);
        const auto quarter = takeField(CalendarField::Quarter);
        const auto day = takeField(CalendarField::Day);
        const auto year = takeField(CalendarField::Year);
        if (!year) {
            if (month && day)
                ranked_.emplace_back(meritOfDates,
                                     Survey::Time{.column = *month, .within = {*day}, .yearless = true});
            return;
        }
        // The finer field comes first, unless the weeks are numbered within each month.
        const double weeksInMonth = month && columns_[*month].values.size() > 2 ? 6 : 4;
        const bool weeksOfMonths = week && month && columns_[*month].values.size() > 1 &&
                                   mostValuesAre(columns_[*week], [&](const TimeText& time) {
                                       return time.isWhole(1, weeksInMonth);
                                   });
        if (month && day)
            ranked_.emplace_back(meritOfFields + 0.1, Survey::Time{*year, {*month, *day}});
        if (week && !weeksOfMonths)
            ranked_.emplace_back(meritOfFields, Survey::Time{*year, {*week}, true});
        if (month)
            ranked_.emplace_back(meritOfFields - 0.1, Survey::Time{*year, {*month}});
        if (quarter)
            ranked_.emplace_back(meritOfFields - 0.2,
                                 Survey::Time{.column = *year, .within = {*quarter}, .quarters = true});
        for (std::size_t i = 0; i < columns_.size() && ranked_.empty(); ++i)
            if (const int step = daysInStepOf(columns_[i]); step > 0)
                ranked_.emplace_back(meritOfDates,
                                     Survey::Time{.column = *year, .within = {i}, .daysInStep = step});
        if (!ranked_.empty())
            distinctInFields_ = columns_[ranked_[0].second.within.back()].values.size();
    }

    [[nodiscard]] double meritOf(std::size_t index) const {
        const Survey::Column& column = columns_[index];
        if (column.kind == ColumnKind::Empty || isValueOfWide(index))
            return 0;
        const bool stamp = headsStamps(column.name) || (column.values.size() == 1 && survey_.rowsSeen > 1);
        if (column.kind == ColumnKind::Date && std::ranges::count(fields_, index) > 0)
            return meritOfHeading + 1;
        if (column.kind == ColumnKind::Date)
            return meritAsDates(column, stamp);
        const bool headed = column.named && headsTimes(column.name);
        if (stamp && !(headed && survey_.rowsSeen >= mostRowsSurveyed))
            return 0;
        // Of two columns that will do, the one with more values is the finer.
        const double fineness = static_cast<double>(column.values.size()) / 1000;
        if (column.kind == ColumnKind::Text) {
            const bool names = mostValuesAre(column, [&](const TimeText& time) {
                return time.shape != TimeText::Shape::None && (headed || time.shape != TimeText::Shape::Pair);
            });
            return names ? meritOfHeading + 1 + fineness : 0;
        }
        const bool coded = mostValuesAre(column, [&](const TimeText& time) {
            const bool instant = isLikelySerial(time.value) || daysOfEpochTime(time.value);
            return time.asYearAndNumber().number > 0 ||
                   (headed ? instant : instant && std::fmod(time.value, 3.6e6) == 0);
        });
        if (headed)
            return coded ? meritOfFields - 0.05 : meritOfHeading + (column.rises ? 1 : 0) + fineness;
        if (headsAmounts(column.name) || headsRowNumbers(column.name) || headsParts(column.name))
            return 0;
        return coded && column.values.size() > 2 ? meritOfForm : meritAsPlainNumbers(index);
    }

    [[nodiscard]] double meritAsDates(const Survey::Column& column, bool stamp) const {
        // A spreadsheet turns the ages 5-9 and 10-14 into dates.
        if (stamp || (hasWholeWord(column.name, "ages?|agegroup") || mentions(column.name, {"อายุ"})))
            return meritOfStamps + column.filled;
        const bool days =
            mostValuesAre(column, [](const TimeText& time) { return time.shape == TimeText::Shape::Day; });
        const bool official = mentions(column.name, {"announce", "report", "confirm", "ประกาศ", "รายงาน"});
        const bool coarser =
            column.values.size() < distinctInFields_ && 2 * column.values.size() < survey_.rowsSeen;
        return (column.named || survey_.headerLine == 0 ? meritOfDates : meritOfForm) + column.filled +
               (official ? 0.5 : 0) + (headsOnsets(column.name) ? 0.25 : 0) - (days ? 0 : 0.3) -
               (headsEnds(column.name) ? 0.01 : 0) - (coarser ? 1.5 : 0);
    }

    /// With nothing else to go by, time rises, and either comes first or moves in even steps.
    [[nodiscard]] double meritAsPlainNumbers(std::size_t index) const {
        const Survey::Column& column = columns_[index];
        const std::vector<double> numbers = numbersIn(column);
        if (!column.rises || column.filled <= 0.9 || numbers.empty())
            return 0;
        const bool unheaded = !column.named && survey_.headerLine > 0;
        const bool numbersRows = unheaded && numbers[0] <= 1 &&
                                 numbers.back() - numbers[0] + 1 == static_cast<double>(numbers.size());
        const bool first = index == 0 || (index == 1 && (headsRowNumbers(columns_[0].name) ||
                                                         (!columns_[0].named && survey_.headerLine > 0)));
        if (numbersRows || !(first || stepsEvenly(numbers)))
            return 0;
        return unheaded ? meritOfOrder - 1 : meritOfOrder;
    }

    [[nodiscard]] std::optional<std::size_t> endOfPeriodsFrom(std::size_t start) const {
        const Survey::Column& starts = columns_[start];
        if (starts.kind != ColumnKind::Date || headsEnds(starts.name))
            return std::nullopt;
        for (std::size_t i = 0; i < columns_.size(); ++i)
            if (columns_[i].kind == ColumnKind::Date && columns_[i].filled > 0.9 &&
                headsEnds(columns_[i].name) && headsStarts(starts.name))
                return i;
        return std::nullopt;
    }

    /// A wide sheet's values differ by the time above them, so that must be part of the time.
    void favourTheHeader() {
        const std::size_t lowest = columns_.size() - 2;
        const std::size_t tier = lowest - (columns_[lowest].name.starts_with("series") ? 1 : 0);
        for (auto& [merit, time] : ranked_)
            merit += time.uses(tier) ? meritOfDates : 0;
    }

    const Survey& survey_;
    const std::vector<Survey::Column>& columns_;
    std::vector<std::size_t> fields_;
    std::size_t distinctInFields_ = 0;
    std::vector<std::pair<double, Survey::Time>> ranked_;
};

Survey::Time timeOfPair(const Survey& survey, std::size_t first, std::size_t second) {
    const auto fits = [&](std::size_t column, CalendarField field) {
        return fitAsField(survey.columns[column], field) > 0;
    };
    if (survey.columns[first].kind == ColumnKind::Date && survey.columns[second].kind == ColumnKind::Date &&
        !fits(first, CalendarField::Year))
        return {.column = first, .end = second};
    if (fits(first, CalendarField::Month) && fits(second, CalendarField::Day))
        return {.column = first, .within = {second}, .yearless = true};
    if (!fits(first, CalendarField::Year) && fits(second, CalendarField::Year))
        std::swap(first, second);
    if (const int step = daysInStepOf(survey.columns[second]); step > 0)
        return {.column = first, .within = {second}, .daysInStep = step};
    const bool months = fits(second, CalendarField::Month) ||
                        strengthAsField(survey.columns[second].name, CalendarField::Month) > 0;
    const bool quarters = fits(second, CalendarField::Quarter);
    return {first, {second}, !months && !quarters, quarters};
}

} // namespace

std::vector<Survey::Time> Survey::possibleTimes() const { return TimeRanking(*this).run(); }

Result<Survey::Time> Survey::timeNamed(const std::string& name) const {
    const Result<std::size_t> single = columnNamed(name);
    const QStringList parts = qs(name).split(QRegularExpression("[+,]"));
    if (single) {
        // The number of a week or month means nothing without its year, if there are several.
        for (const Time& time : possibleTimes()) {
            const bool yearsVary = columns[time.column].values.size() > 1 || rowsSeen >= mostRowsSurveyed ||
                                   columns[*single].kind == ColumnKind::Text;
            if (time.within.empty() ? time.column == *single
                                    : time.within == std::vector{*single} && !time.yearless && yearsVary)
                return time;
        }
        return Time{*single, {}};
    }
    if (parts.size() < 2 || parts.size() > 3)
        return single.error();
    std::vector<std::size_t> found;
    for (const QString& part : parts) {
        const Result<std::size_t> column = columnNamed(part.trimmed().toStdString());
        if (!column)
            return column.error();
        found.push_back(*column);
    }
    return found.size() == 2 ? timeOfPair(*this, found[0], found[1]) : Time{found[0], {found[1], found[2]}};
}

std::string Survey::nameOf(const Time& time) const {
    std::string name = columns[time.column].name;
    for (const std::size_t part : time.within)
        name += '+' + columns[part].name;
    return time.end ? name + '+' + columns[*time.end].name : name;
}

std::vector<std::size_t> Survey::valueColumns(const Time& time) const {
    std::vector<std::size_t> found(columns.size());
    std::iota(found.begin(), found.end(), std::size_t{0});
    std::erase_if(found, [&](std::size_t i) {
        return time.uses(i) || columns[i].kind != ColumnKind::Number ||
               (!columns[i].named && headerLine > 0 && (i == 0 || columns[i].filled < 0.5)) ||
               (!wideHeader.empty() && i + 1 < columns.size());
    });
    std::ranges::stable_sort(found, std::greater(), [&](std::size_t i) {
        const std::string& name = columns[i].name;
        const bool cases = name == "I" || mentions(name, {"case", "confirm", "positive", "infect", "count",
                                                          "ป่วย", "ติดเชื้อ", "จำนวน"});
        const bool label = hasWholeWord(name, "no|id|age|code|year|lat|long|province") ||
                           mentions(name, {"ลำดับ", "อายุ", "รหัส", "week", "update"}) ||
                           headsRowNumbers(name) || headsTimes(name);
        return std::tuple(cases, !label, cases && mentions(name, {"new", "ใหม่"}),
                          columns[i].values.size() > 1);
    });
    return found;
}

bool Survey::looksLikeLineList(const Time& time) const {
    const auto personal = [](const Column& column) {
        return hasWholeWord(column.name, "age|sex|gender|id|no|nationality") ||
               mentions(column.name, {"อายุ", "เพศ", "สัญชาติ"});
    };
    const auto counts = [](const Column& column) {
        return column.kind == ColumnKind::Number &&
               mentions(column.name, {"cases", "new", "total", "count", "จำนวน", "ป่วย"});
    };
    const bool repeats = 3 * columns[time.column].values.size() < 2 * std::min<std::size_t>(rowsSeen, 601);
    return valueColumns(time).empty() ||
           (repeats && time.within.empty() && wideHeader.empty() && std::ranges::any_of(columns, personal) &&
            std::ranges::none_of(columns, counts));
}

} // namespace episiam
