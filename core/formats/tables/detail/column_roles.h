#pragma once

#include "core/formats/tables/detail/import_log.h"

namespace episiam {

/// What each of a survey's columns does in one reading.
struct ColumnRoles {
    struct Filter {
        std::size_t column;
        std::string value;
    };

    Survey::Time time;
    bool timeIsGuessed = false;
    std::optional<std::size_t> value; ///< Nothing if the rows are counted.
    std::string seriesName;
    std::vector<Filter> filters;
    std::vector<std::size_t> names;      ///< Words, ages and codes, which may name the parts of a count.
    std::vector<std::size_t> otherDates; ///< They may tell parts apart too.
    std::vector<std::size_t> replicates;
    std::vector<std::size_t> others;
    /// Dates beside numbered weeks, or names beside numbered months, which show how those are numbered.
    std::optional<std::size_t> witness;

    /// Of the weeks or months if there are any, and otherwise of the whole time.
    [[nodiscard]] std::size_t mainTimeColumn() const;
    /// A column of numbers with so few values that it may well number the rows of each time.
    [[nodiscard]] std::optional<std::size_t> indexColumn(const Survey& survey, std::size_t mostRows) const;
    /// Whether some column of numbers may tell apart the rows of one time.
    [[nodiscard]] bool numbersRows(const Survey& survey) const;
};

Result<ColumnRoles> assignRoles(const SurveyedSheet& source, ImportLog& log);

} // namespace episiam
