#pragma once

#include "app/cli/arguments.h"
#include "core/formats/tables/import.h"

namespace episiam::cli {

/// How to read a table, wherever one is read.
Options tableOptions();
std::optional<TableTimeUnit> chosenTimeUnit(const Arguments& arguments);

/// A table file, opened with those options. Its errors and warnings name the option that settles them.
class TableFile {
public:
    TableFile(const QString& path, const Arguments& arguments);

    [[nodiscard]] const Workbook& book() const { return book_; }
    [[nodiscard]] const ImportOptions& options() const { return options_; }
    [[nodiscard]] SurveyedSheet sheet(const std::string& column = {}) const;
    /// Prints the warnings and the rows that were left out. Values that are to be compared with a
    /// stock hold at their dates, so those are not guessed to be the ends of intervals.
    [[nodiscard]] ImportedSeries read(const std::string& column, bool forStock = false) const;

private:
    [[nodiscard]] Message explained(const Message& message) const;

    std::string path_;
    ImportOptions options_;
    std::vector<std::pair<std::string, CountInterval>> intervals_; ///< Of single columns.
    Workbook book_;
};

} // namespace episiam::cli
