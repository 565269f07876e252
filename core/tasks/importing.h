#pragma once

#include "core/project/kept_table.h"

#include <stop_token>

namespace episiam::tasks {

/// A series that has been read, and what is to become of it.
struct ImportRequest {
    enum class Purpose : std::uint8_t {
        Compare, ///< It becomes what the model is compared with.
        Change,  ///< It takes the place of the series `changed`, in every comparison too.
        Add,     ///< It is stored beside the others, and the comparison stays.
    };

    std::string dataset;
    Series series;
    ImportOptions reading = {};
    std::optional<KeptTable> table = {}; ///< With none, the data set is left with no file.
    std::string libraryModel = {};       ///< To take the place of the project's own.
    Purpose purpose = Purpose::Compare;
    std::string changed = {};
    std::string folder = {}; ///< The name of the file's, which tells it from another file of its name.
    /// The file as it was read. With none, it is read from `table` where that is needed.
    std::shared_ptr<const Workbook> book = {};
};

struct ImportResult {
    Project project;
    Messages notes; ///< What was decided for the user, and what they should know.
    std::string dataset = {};
    std::string series = {};    ///< Its name, which has the values of the filters in it.
    bool hasOtherModel = false; ///< A library model has taken the place of the project's own.
};

/// Stores a series. Unless it is to change one, it replaces only an older version of itself, and the other
/// series of that file are then brought up to date too. Any other data of the same name is kept, and the new
/// is named apart. The notes say which happened.
///
/// The project's own model keeps its values and the date of its t = 0. A library model is
/// prepared as by withLibraryModel(). Fails only where that does.
Result<ImportResult> runImport(const Project& project, const ImportRequest& request,
                               const std::stop_token& stop = {});

/// The project's data with a library model, made ready for a first fit to the first series that is compared:
/// the start, the starting values and their ranges, what is free, and the likelihood. Fails on an unknown
/// model, or on one whose own dates leave it nothing to be compared with.
Result<ImportResult> withLibraryModel(const Project& project, const std::string& name,
                                      const std::stop_token& stop = {});

/// Where t = 0 came from the data, and a change of data would move it, this writes the earlier date into the
/// model's text and says so. Every `at`, plan and scenario then keeps its date.
std::optional<Message> keepStart(const Project& before, Project& after);

/// As Project::compareWith(), but t = 0 keeps its date if something is counted from it: an earlier series of
/// the comparison, or the model's changes when the series is an imported one.
void compareKeepingDates(Project& project, const std::optional<CompiledModel>& model,
                         const std::string& dataset, const std::string& series,
                         std::optional<std::size_t> position = std::nullopt);

} // namespace episiam::tasks
