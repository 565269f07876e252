#include "core/formats/tables/detail/column_roles.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/stated_period.h"
#include "core/formats/tables/detail/time_text.h"

#include <algorithm>

namespace episiam {
namespace {

class RoleAssigner {
public:
    RoleAssigner(const SurveyedSheet& source, ImportLog& log)
        : sheet_(*source.sheet), survey_(source.survey), log_(log), used_(log.used) {}

    Result<ColumnRoles> run() {
        if (auto error = chooseTime())
            return *error;
        for (const auto& [name, value] : used_.where) {
            const Result<std::size_t> column = survey_.columnNamed(name);
            if (!column)
                return column.error();
            roles_.filters.push_back({*column, value});
        }
        roles_.seriesName = used_.column.empty() ? "count" : used_.column;
        if (auto error = used_.countRows ? std::nullopt : chooseValues())
            return *error;
        for (std::size_t column = 0; column < survey_.columns.size(); ++column)
            if (!roles_.time.uses(column) && column != roles_.value && !isFiltered(column))
                sortOther(column);
        warnOfUnreadColumns();
        return std::move(roles_);
    }

private:
    using Kind = Survey::Column::Kind;

    [[nodiscard]] bool isFiltered(std::size_t column) const {
        return std::ranges::count(roles_.filters, column, &ColumnRoles::Filter::column) > 0;
    }

    std::optional<Message> chooseTime() {
        if (!used_.time.empty()) {
            const Result<Survey::Time> named = survey_.timeNamed(used_.time);
            if (!named)
                return named.error();
            roles_.time = *named;
        } else {
            std::vector<Survey::Time> times = survey_.possibleTimes();
            if (const Result<std::size_t> values = survey_.columnNamed(used_.column);
                values && !used_.countRows)
                std::erase_if(times, [&](const Survey::Time& time) { return time.uses(*values); });
            if (times.empty())
                return message("no-time-column", "No column of dates or times was found.");
            roles_.time = times[0];
            roles_.timeIsGuessed = true;
            takeTimeBesideValues();
            if (!weighStatedPeriods(times))
                warnOfOtherDates(times);
        }
        used_.time = survey_.nameOf(roles_.time);
        return std::nullopt;
    }

    /// The columns that have this one's heading, itself among them. The survey adds their numbers to the
    /// later.
    [[nodiscard]] std::vector<std::size_t> twinsOf(std::size_t column) const {
        const auto headingOf = [&](std::size_t index) {
            const std::string_view name = survey_.columns[index].name;
            const std::string number = " (" + std::to_string(index + 1) + ')';
            return name.substr(0, name.size() - (name.ends_with(number) ? number.size() : 0));
        };
        std::vector<std::size_t> twins;
        for (std::size_t other = 0; other < survey_.columns.size(); ++other)
            if (headingOf(other) == headingOf(column))
                twins.push_back(other);
        return twins;
    }

    /// Of tables side by side, each has its own times.
    void takeTimeBesideValues() {
        const Result<std::size_t> values = survey_.columnNamed(used_.column);
        if (!values || used_.countRows || !survey_.wideHeader.empty())
            return;
        const std::vector<std::size_t> ofValues = twinsOf(*values);
        const auto move = [&](std::size_t& column) {
            const std::vector<std::size_t> twins = twinsOf(column);
            const auto after = std::ranges::lower_bound(twins, *values);
            if (twins.size() == ofValues.size())
                column =
                    twins[static_cast<std::size_t>(std::ranges::find(ofValues, *values) - ofValues.begin())];
            else if (after != twins.begin() && twins.size() > 1)
                column = *std::prev(after);
        };
        move(roles_.time.column);
        std::ranges::for_each(roles_.time.within, move);
        if (roles_.time.end)
            move(*roles_.time.end);
    }

    /// A row that states its period is dated by that, and not by the day on which it was sent in. Returns
    /// whether the table has both.
    bool weighStatedPeriods(const std::vector<Survey::Time>& times) {
        const Survey::Time dates = roles_.time;
        const Survey::Column& column = survey_.columns[dates.column];
        if (!dates.within.empty() || dates.end || column.kind != Kind::Date || !survey_.wideHeader.empty())
            return false;
        const auto period = std::ranges::find_if(times, [&](const Survey::Time& time) {
            return !time.uses(dates.column) && datesFollowPeriods(survey_, sheet_, dates.column, time);
        });
        if (period == times.end())
            return false;
        // Where a year has many dates, they are the finer time even if they run past its end.
        const bool finer = period->within.empty() && survey_.columns[period->column].kind == Kind::Number &&
                           column.values.size() > 2 * survey_.columns[period->column].values.size();
        if (headsSubmissions(column.name) && !used_.countRows && !finer) {
            roles_.time = *period;
            submitted_ = dates.column;
        }
        log_.warn(
            message("other-times", "The time was taken from “%1”, though there are also dates under %2.")
                .with(survey_.nameOf(roles_.time), "“" + survey_.nameOf(submitted_ ? dates : *period) + "”"));
        return true;
    }

    void warnOfUnreadColumns() {
        if (!survey_.wideHeader.empty())
            warnOfStrayHeadings();
        else if (!roles_.value)
            warnOfCounts();
        else if (twinsOf(*roles_.value).size() > 1)
            log_.warn(
                message("heading-repeated", "Several columns have the heading “%1”. Only column %2 was read.")
                    .with(survey_.columns[twinsOf(*roles_.value)[0]].name, *roles_.value + 1));
    }

    void warnOfCounts() {
        const auto isSeveral = [](const std::string& value) { return scanTime(value).value > 1; };
        for (const std::size_t index : roles_.others)
            if (const Survey::Column& column = survey_.columns[index];
                column.kind == Kind::Number && headsCaseCounts(column.name) &&
                std::ranges::any_of(column.values, isSeveral))
                log_.warn(message("counts-ignored",
                                  "Each row was counted as one, though “%1” seems to hold counts.")
                              .with(column.name));
    }

    /// A column of numbers among a wide sheet's times, or next to them, may be a time with a slip in its
    /// heading.
    void warnOfStrayHeadings() {
        const std::vector<bool>& across = survey_.isDateColumn;
        const auto first = static_cast<std::size_t>(std::ranges::find(across, true) - across.begin());
        const auto end =
            static_cast<std::size_t>(across.rend() - std::find(across.rbegin(), across.rend(), true));
        std::vector<std::string> strays;
        std::size_t label = 0;
        for (std::size_t place = 0; place < across.size() && place <= end; ++place) {
            if (across[place])
                continue;
            const std::size_t index = label++;
            const Survey::Column& column = survey_.columns[index];
            const TimeText time = scanTime(column.name);
            const bool subtotal =
                time.shape == TimeText::Shape::Quarter || time.shape == TimeText::Shape::Year;
            const bool inside = place > first && place < end;
            const bool beside = column.named && place > 0 && place + 1 >= first;
            if ((inside || beside) && column.kind == Kind::Number && !roles_.time.uses(index) &&
                !isFiltered(index) && !subtotal && !headsRowAttributes(column.name))
                strays.push_back(column.name);
        }
        if (!strays.empty())
            log_.warn(
                message(
                    "heading-not-time",
                    "The numbers under “%1” were left out, since that heading could not be read like the times beside it.")
                    .with(excerpt(joined(strays, "”, “"))));
    }

    /// Onset and report give different curves, and nothing in the table says which is wanted.
    void warnOfOtherDates(const std::vector<Survey::Time>& times) {
        std::vector<std::string> others;
        for (const Survey::Time& time : times) {
            const Survey::Column& column = survey_.columns[time.column];
            if (time.within.empty() && column.kind == Kind::Date && column.named &&
                column.values.size() > 1 && !headsStamps(column.name) && !roles_.time.uses(time.column) &&
                (used_.countRows || headsDates(column.name)) && !headsEnds(column.name))
                others.push_back("“" + column.name + "”");
        }
        if (!others.empty() && roles_.time.within.empty())
            log_.warn(
                message("other-times", "The time was taken from “%1”, though there are also dates under %2.")
                    .with(survey_.nameOf(roles_.time), joined(others)));
    }

    std::optional<Message> chooseValues() {
        std::string& name = used_.column;
        const bool wide = !survey_.wideHeader.empty();
        const std::vector<std::size_t> candidates = survey_.valueColumns(roles_.time);
        if (name.empty() && candidates.empty())
            return message("no-value-column", "No column of numbers was found.");
        const Result<std::size_t> column = name.empty() ? candidates[0] : survey_.columnNamed(name);
        // A wide sheet's other columns, such as its totals, have one value for all times.
        if (column && (!wide || *column + 1 == survey_.columns.size())) {
            roles_.value = *column;
            name = name.empty() ? survey_.columns[*column].name : name;
            roles_.seriesName = name;
            return std::nullopt;
        }
        // In a wide sheet, a row's label names a series, and so does a year or a label in the header.
        const TimeText wanted = scanTime(name);
        const auto matches = [&](const std::string& value) {
            return sameText(value, name) ||
                   (wanted.isYear() && wanted.value > 0 && scanTime(value).isYear() &&
                    scanTime(value).year == wanted.value);
        };
        std::vector<std::string> labels;
        for (std::size_t label = 0; wide && label + 1 < survey_.columns.size(); ++label) {
            const std::vector<std::string>& values = survey_.columns[label].values;
            if (const auto found = std::ranges::find_if(values, matches); found != values.end()) {
                roles_.filters.push_back({label, *found});
                roles_.value = survey_.columns.size() - 1;
                return std::nullopt;
            }
            if (survey_.columns[label].kind == Kind::Text && !roles_.time.uses(label))
                labels.insert(labels.end(), values.begin(), values.end());
        }
        if (labels.empty() && !column)
            return column.error();
        labels.push_back(survey_.columns.back().name);
        return suggesting(
            (column
                 ? message(
                       "not-a-series",
                       "Time runs across this table, so its column “%1” is no series. Name one of its rows.")
                 : message("unknown-column", "The table has no column “%1”."))
                .with(excerpt(name)),
            name, labels);
    }

    void sortOther(std::size_t index) {
        const Survey::Column& column = survey_.columns[index];
        const bool words = column.kind == Kind::Text && (column.named || column.filled >= 0.5);
        const bool tier =
            !survey_.wideHeader.empty() && index + 2 + survey_.upperTiers.size() >= survey_.columns.size();
        if (headsReplicates(column.name) && 2 * column.values.size() <= survey_.rowsSeen + 1)
            roles_.replicates.push_back(index);
        else if (column.kind == Kind::Date)
            roles_.otherDates.push_back(index);
        else if (words || tier || headsParts(column.name))
            roles_.names.push_back(index);
        else
            roles_.others.push_back(index);
        if (column.kind == Kind::Date && !roles_.witness && !headsStamps(column.name) &&
            column.filled > 0.9 && index != submitted_)
            roles_.witness = index;
        if (namesTheNumberedMonths(index))
            roles_.witness = index;
    }

    [[nodiscard]] bool namesTheNumberedMonths(std::size_t index) const {
        const std::size_t main = roles_.mainTimeColumn();
        const std::vector<std::string>& values = survey_.columns[index].values;
        const auto isName = [](const std::string& value) {
            return scanTime(value).shape == TimeText::Shape::Month;
        };
        // Another column of months may be those of some other event, such as the report.
        const std::string& heading = survey_.columns[index].name;
        const bool ofNames =
            strengthAsField(heading, CalendarField::Month) > 1 || mentions(heading, {"ชื่อ", "name"});
        return ofNames && index != main && roles_.time.within.size() < 2 && !values.empty() &&
               strengthAsField(survey_.columns[main].name, CalendarField::Month) > 0 &&
               std::ranges::all_of(values, isName);
    }

    const Sheet& sheet_;
    const Survey& survey_;
    ImportLog& log_;
    ImportOptions& used_;
    ColumnRoles roles_;
    std::optional<std::size_t> submitted_; ///< The dates on which the periods were reported.
};

} // namespace

std::size_t ColumnRoles::mainTimeColumn() const {
    return time.within.empty() || time.yearless ? time.column : time.within[0];
}

std::optional<std::size_t> ColumnRoles::indexColumn(const Survey& survey, std::size_t mostRows) const {
    for (const std::size_t column : others)
        if (const std::size_t count = survey.columns[column].values.size();
            count > 1 && count <= mostRows + 1 && 2 * count <= survey.rowsSeen)
            return column;
    return std::nullopt;
}

bool ColumnRoles::numbersRows(const Survey& survey) const {
    return !replicates.empty() || indexColumn(survey, survey.rowsSeen);
}

Result<ColumnRoles> assignRoles(const SurveyedSheet& source, ImportLog& log) {
    return RoleAssigner(source, log).run();
}

} // namespace episiam
