#include "core/formats/tables/detail/column_roles.h"

#include "core/base/suggestion.h"
#include "core/base/utf8.h"
#include "core/formats/tables/detail/headings.h"
#include "core/formats/tables/detail/time_text.h"

#include <algorithm>

namespace episiam {
namespace {

class RoleAssigner {
public:
    RoleAssigner(const Survey& survey, ImportLog& log) : survey_(survey), log_(log), used_(log.used) {}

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
            warnOfOtherDates(times);
        }
        used_.time = survey_.nameOf(roles_.time);
        return std::nullopt;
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
        if (column.kind == Kind::Date && !roles_.witness && !headsStamps(column.name) && column.filled > 0.9)
            roles_.witness = index;
    }

    const Survey& survey_;
    ImportLog& log_;
    ImportOptions& used_;
    ColumnRoles roles_;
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

Result<ColumnRoles> assignRoles(const Survey& survey, ImportLog& log) {
    return RoleAssigner(survey, log).run();
}

} // namespace episiam
