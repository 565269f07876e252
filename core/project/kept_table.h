#pragma once

#include "core/formats/tables/import.h"
#include "core/project/project.h"

namespace episiam {

/// Of all a project's kept tables together. Each save compresses them again, and must stay quick.
inline constexpr std::size_t keptTableBytes = 10'000'000;

/// An imported file, whole, so that other rows and columns can be read from it later. The series that were
/// read are stored apart from it, and are never read again unless the user asks.
struct KeptTable {
    QByteArray bytes;
    TextFormat format;
    std::map<std::string, ImportOptions> readings = {}; ///< By the name of the series.

    bool operator==(const KeptTable&) const = default;
};

/// The file behind a data set, or null.
const KeptTable* keptTable(const Project& project, const std::string& dataset);

/// Says why a file of this size cannot be kept as that data set's, if it cannot.
[[nodiscard]] std::optional<Message> checkRoomForTable(const Project& project, const std::string& dataset,
                                                       std::size_t bytes);

/// Keeps the file of a data set, in place of any that it had. The earlier readings stay if it is the same
/// file. With no room for it, the data set is left with no file, and the result says so.
[[nodiscard]] std::optional<Message> keepTable(Project& project, const std::string& dataset, KeptTable table);

/// The same reading, without what was settled for its own column of values.
ImportOptions forAnotherColumn(ImportOptions options);

} // namespace episiam
