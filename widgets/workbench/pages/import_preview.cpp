#include "widgets/workbench/pages/import_preview.h"

#include "core/report/import_output.h"
#include "core/text/display.h"

namespace episiam {
namespace {

std::vector<RivalReading> rivalsInDoubt(const ImportPreview& preview) {
    for (const Message& doubt : preview.error ? Messages{*preview.error} : preview.imported->warnings)
        if (std::vector<RivalReading> rivals = rivalReadings(doubt, *preview.source, preview.asked);
            !rivals.empty())
            return rivals;
    return {};
}

QString outcomeOf(const QString& choice, const Series& series) {
    double sum = 0;
    for (const Sample& sample : series.samples)
        sum += sample.value;
    return Tr::tr("%1: %2 points from %3 to %4, with a sum of %5")
        .arg(choice, displayNumber(static_cast<double>(series.samples.size())),
             timeOfSample(series, series.samples.front()), timeOfSample(series, series.samples.back()),
             displayNumber(sum));
}

void tryRivals(ImportPreview& preview, const std::stop_token& stop) {
    constexpr std::size_t mostRivals = 5;
    // Each rival costs a pass over the file, so those of a large one are only named.
    constexpr qsizetype mostBytesToTry = 20'000'000;
    const bool tries = preview.source->sheet->text.size() <= mostBytesToTry;
    std::vector<RivalReading> rivals = rivalsInDoubt(preview);
    rivals.resize(std::min(rivals.size(), mostRivals));
    for (RivalReading& rival : rivals) {
        const Result<SurveyedSheet> source =
            tries ? chooseSheet(*preview.book, rival.options) : *preview.source;
        if (tries && source) {
            const Result<ImportedSeries> read = importSeries(*source, rival.options, stop);
            // A rival may well lead on to another question.
            const bool asksMore = !read && !optionsThatSettle(read.error()).empty() &&
                                  !(preview.error && read.error().is(preview.error->code));
            if (!read && !asksMore)
                continue;
            rival.choice = read ? outcomeOf(rival.choice, read->series) : rival.choice;
        }
        preview.rivals.push_back(std::move(rival));
    }
}

} // namespace

void completePreview(ImportPreview& preview, const std::stop_token& stop) {
    constexpr std::size_t rowsShown = 200;
    Result<SurveyedSheet> source = chooseSheet(*preview.book, preview.asked);
    if (!source) {
        preview.error = source.error();
        return;
    }
    preview.source = std::move(*source);
    preview.rows = previewTable(*preview.source, rowsShown);
    const Survey& survey = preview.source->survey;
    if (const auto times = survey.possibleTimes();
        preview.asked.column.empty() && !preview.asked.countRows && !times.empty())
        preview.asked.countRows = survey.looksLikeLineList(times[0]);
    if (Result<ImportedSeries> imported = importSeries(*preview.source, preview.asked, stop))
        preview.imported = std::move(*imported);
    else
        preview.error = imported.error();
    tryRivals(preview, stop);
}

QString timeOfSample(const Series& series, const Sample& sample) {
    return series.dated ? displayDate(Date::containing(sample.time)) : displayNumber(sample.time);
}

} // namespace episiam
