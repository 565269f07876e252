#include "core/project/kept_table.h"

namespace episiam {

bool ImportedTable::operator==(const ImportedTable& other) const {
    return table == other.table || *table == *other.table;
}

const KeptTable* keptTable(const Project& project, const std::string& dataset) {
    const auto found = project.tables.find(dataset);
    return found == project.tables.end() ? nullptr : found->second.table.get();
}

std::optional<Message> checkRoomForTable(const Project& project, const std::string& dataset,
                                         std::size_t bytes) {
    for (const auto& [name, other] : project.tables)
        if (name != dataset)
            bytes += static_cast<std::size_t>(other.table->bytes.size());
    if (bytes <= keptTableBytes)
        return std::nullopt;
    return message(
               "table-not-kept",
               "A project keeps at most %1 MB of tables, so only the series is saved, and not the whole table.")
        .with(keptTableBytes / 1'000'000);
}

std::optional<Message> keepTable(Project& project, const std::string& dataset, KeptTable table) {
    const KeptTable* earlier = keptTable(project, dataset);
    if (earlier != nullptr && earlier->bytes == table.bytes && earlier->format == table.format) {
        table.bytes = earlier->bytes; // The steps of undo then share one copy.
        table.readings.insert(earlier->readings.begin(), earlier->readings.end());
    }
    project.tables.erase(dataset);
    if (auto refusal = checkRoomForTable(project, dataset, static_cast<std::size_t>(table.bytes.size())))
        return refusal;
    project.tables[dataset] = {std::make_shared<KeptTable>(std::move(table))};
    return std::nullopt;
}

ImportOptions forAnotherColumn(ImportOptions options) {
    options.column.clear();
    options.countRows = false;
    options.measure.reset();
    options.decimal.reset();
    options.differences = false;
    return options;
}

} // namespace episiam
