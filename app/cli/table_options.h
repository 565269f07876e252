#pragma once

#include "app/cli/arguments.h"
#include "core/project/kept_table.h"

namespace episiam::cli {

/// How to read a table, wherever one is read.
Options tableOptions();
std::optional<TableTimeUnit> chosenTimeUnit(const Arguments& arguments);
/// Whether any option asks for a table to be read in some way, as a stored series cannot be.
bool asksForReading(const Arguments& arguments);

/// A table file, opened with those options. Its errors and warnings name the option that settles them.
class TableFile {
public:
    TableFile(const QString& path, const Arguments& arguments);
    /// A project's kept table, for reading one column. An option that is not given is as it was at the
    /// import.
    TableFile(std::string name, const KeptTable& table, const std::string& column,
              const Arguments& arguments);

    /// Keeps the file in the project, for a series that was read from it, or warns that it is too large.
    void keepIn(Project& project, const std::string& dataset, const ImportedSeries& imported) const;

    [[nodiscard]] const Workbook& book() const { return book_; }
    [[nodiscard]] const ImportOptions& options() const { return options_; }
    [[nodiscard]] SurveyedSheet sheet(const std::string& column = {}) const;
    /// Prints the warnings and the rows that were left out. Values that are to be compared with a
    /// stock hold at their dates, so those are not guessed to be the ends of intervals.
    [[nodiscard]] ImportedSeries read(const std::string& column, bool forStock = false) const;

private:
    void readOptions(const Arguments& arguments);
    void open(QByteArray bytes);
    [[nodiscard]] Message explained(const Message& message) const;

    std::string path_;
    ImportOptions options_;
    std::vector<std::pair<std::string, CountInterval>> intervals_; ///< Of single columns.
    TextFormat format_;
    QByteArray bytes_; ///< Empty if there are too many to keep.
    std::size_t size_ = 0;
    Workbook book_;
};

} // namespace episiam::cli
