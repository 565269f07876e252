#include "core/tasks/detail/import_place.h"

#include "core/project/thailand.h"

#include <algorithm>
#include <span>
#include <utility>

namespace episiam::tasks::detail {
namespace {

/// Whether it has every time of the older one, mostly with the same value. Late reports revise the last few.
bool isNewerVersion(const Series& newer, const Series& older) {
    if (newer.dated != older.dated)
        return false;
    std::size_t same = 0;
    std::size_t revised = 0;
    for (const Sample& old : older.samples) {
        const std::span<const Sample> atItsTime(
            std::ranges::lower_bound(newer.samples, old.time, {}, &Sample::time),
            std::ranges::upper_bound(newer.samples, old.time, {}, &Sample::time));
        if (atItsTime.empty())
            return false;
        // Two places may well agree in their zeros.
        if (std::ranges::count(atItsTime, old.value, &Sample::value) == 0)
            ++revised;
        else if (old.value != 0)
            ++same;
    }
    constexpr std::size_t sameForEachRevised = 3;
    return (same > 0 && same >= sameForEachRevised * revised) || newer.samples == older.samples;
}

bool selectSameCells(const ImportOptions& one, const ImportOptions& other) {
    return one.sheet == other.sheet && one.column == other.column && one.countRows == other.countRows &&
           one.where == other.where && one.differences == other.differences;
}

std::string numberedName(const std::string& stem, std::size_t number) {
    return stem + " (" + std::to_string(number) + ')';
}

class ImportPlacer {
public:
    ImportPlacer(const Project& project, const ImportRequest& request, const std::stop_token& stop)
        : project_(project), request_(request), stop_(stop), book_(request.book) {
        if (!book_ && request.table && std::cmp_less_equal(request.table->bytes.size(), keptTableBytes))
            if (Result<Workbook> book = readWorkbook(request.table->bytes, request.table->format))
                book_ = std::make_shared<Workbook>(std::move(*book));
        stem_ = request.series.name;
        if (hasLikeSheets())
            stem_ += ", " + request.reading.sheet;
        for (const auto& filter : request.reading.where)
            stem_ += ", " + filter.second;
    }

    ImportPlace run() {
        if (request_.purpose != ImportRequest::Purpose::Compare)
            return {request_.dataset, freeNameIn(project_.dataset(request_.dataset))};
        std::optional<std::string> unused;
        for (const std::string& name : namesForFile()) {
            const Dataset* data = project_.dataset(name);
            if (data == nullptr && !unused)
                unused = name;
            else if (data != nullptr && data != &thailand() && isOfThisFile(*data))
                return placeIn(*data);
        }
        ImportPlace place{*unused, stem_};
        if (place.dataset != request_.dataset)
            place.notes.push_back(
                message("file-named-apart",
                        "The project has other data named “%1”, which is kept. This table is stored as “%2”.")
                    .with(request_.dataset, place.dataset));
        return place;
    }

private:
    [[nodiscard]] bool hasLikeSheets() const {
        if (!book_ || book_->sheets.size() < 2)
            return false;
        ImportOptions anySheet = request_.reading;
        anySheet.sheet.clear();
        const Result<SurveyedSheet> first = chooseSheet(*book_, anySheet);
        return first && (!first->otherSheets.empty() || first->sheet->name != request_.reading.sheet);
    }

    /// More than the project has data sets, so that one is unused.
    [[nodiscard]] std::vector<std::string> namesForFile() const {
        std::vector<std::string> names{request_.dataset};
        if (!request_.folder.empty())
            names.push_back(request_.dataset + " (" + request_.folder + ')');
        for (std::size_t number = 2; number <= project_.imported.size() + 2; ++number)
            names.push_back(numberedName(request_.dataset, number));
        return names;
    }

    [[nodiscard]] std::string freeNameIn(const Dataset* data) const {
        std::string name = stem_;
        for (std::size_t number = 2;
             data != nullptr && name != request_.changed && indexOf(data->series, name); ++number)
            name = numberedName(stem_, number);
        return name;
    }

    [[nodiscard]] const ImportOptions* keptReading(const Dataset& data, const Series& series) const {
        const KeptTable* table = keptTable(project_, data.name);
        return table != nullptr && table->readings.contains(series.name) ? &table->readings.at(series.name)
                                                                         : nullptr;
    }

    [[nodiscard]] bool isSameReading(const Dataset& data, const Series& series) const {
        const ImportOptions* reading = keptReading(data, series);
        return reading != nullptr ? selectSameCells(*reading, request_.reading) : series.name == stem_;
    }

    [[nodiscard]] const Series* olderVersionIn(const Dataset& data) const {
        const auto found = std::ranges::find_if(data.series, [&](const Series& series) {
            return isSameReading(data, series) && isNewerVersion(request_.series, series);
        });
        return found == data.series.end() ? nullptr : &*found;
    }

    [[nodiscard]] bool hasSameBytes(const Dataset& data) const {
        const KeptTable* table = keptTable(project_, data.name);
        return table != nullptr && request_.table && table->bytes == request_.table->bytes &&
               table->format == request_.table->format;
    }

    /// A stored series as this file has it, if that is a newer version.
    [[nodiscard]] std::optional<ImportPlace::Sister> renewed(const Dataset& data,
                                                             const Series& series) const {
        const ImportOptions* reading = keptReading(data, series);
        if (reading == nullptr || !book_)
            return std::nullopt;
        const Result<SurveyedSheet> source = chooseSheet(*book_, *reading);
        Result<ImportedSeries> read = source ? importSeries(*source, *reading, stop_) : source.error();
        if (!read || !isNewerVersion(read->series, series))
            return std::nullopt;
        read->series.name = series.name;
        return ImportPlace::Sister{std::move(read->series), std::move(read->used)};
    }

    /// Whether a data set was read from this file, or from an older version of it.
    [[nodiscard]] bool isOfThisFile(const Dataset& data) const {
        if (hasSameBytes(data) || olderVersionIn(data) != nullptr)
            return true;
        return std::ranges::all_of(data.series, [&](const Series& series) {
            const bool canBeRead = book_ && keptReading(data, series) != nullptr;
            return !isSameReading(data, series) && (!canBeRead || renewed(data, series));
        });
    }

    [[nodiscard]] ImportPlace placeIn(const Dataset& data) const {
        const Series* older = olderVersionIn(data);
        ImportPlace place{data.name, older != nullptr ? older->name : freeNameIn(&data)};
        const bool replaces = older != nullptr && older->samples != request_.series.samples;
        if (replaces)
            place.notes.push_back(
                message(
                    "series-replaced",
                    "This is a newer version of “%1” in “%2”, and takes its place. It has %3 points, where that has %4.")
                    .with(older->name, data.name, request_.series.samples.size(), older->samples.size()));
        else if (older == nullptr && place.series != stem_)
            place.notes.push_back(
                message(
                    "series-named-apart",
                    "The project has another series named “%1”, which is kept. This one is stored as “%2”.")
                    .with(stem_, place.series));
        if (!hasSameBytes(data))
            bringSisters(data, replaces, place);
        return place;
    }

    void bringSisters(const Dataset& data, bool fileIsNewer, ImportPlace& place) const {
        for (const Series& series : data.series) {
            if (series.name == place.series)
                continue;
            std::optional<ImportPlace::Sister> sister = renewed(data, series);
            if (sister && sister->series.samples != series.samples)
                place.notes.push_back(
                    message("sister-renewed", "“%1” is brought up to date from this file too.")
                        .with(series.name));
            else if (!sister && (fileIsNewer || keptReading(data, series) != nullptr))
                place.notes.push_back(
                    message("sister-left", "“%1” keeps its earlier values, and is not brought up to date.")
                        .with(series.name));
            if (sister)
                place.sisters.push_back(std::move(*sister));
        }
    }

    const Project& project_;
    const ImportRequest& request_;
    const std::stop_token& stop_;
    std::shared_ptr<const Workbook> book_; ///< Null if the file is not at hand.
    std::string stem_;                     ///< The series' name, with its sheet and its filters.
};

} // namespace

ImportPlace placeImport(const Project& project, const ImportRequest& request, const std::stop_token& stop) {
    return ImportPlacer(project, request, stop).run();
}

} // namespace episiam::tasks::detail
