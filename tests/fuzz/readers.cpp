#include "tests/fuzz/readers.h"

#include "core/analysis/outbreak.h"
#include "core/analysis/reproduction.h"
#include "core/formats/encoding.h"
#include "core/formats/files.h"
#include "core/formats/zip.h"
#include "core/model/parser.h"
#include "core/model/printer.h"
#include "core/model/review.h"
#include "core/project/library.h"
#include "core/project/project_file.h"
#include "core/report/import_output.h"
#include "core/solve/stochastic.h"
#include "core/tasks/time_course.h"
#include "core/text/language.h"

#include <QDir>

#include <condition_variable>
#include <stdexcept>
#include <thread>

namespace episiam::fuzz {
namespace {

void require(bool holds, const char* what) {
    if (!holds)
        throw std::logic_error(what);
}

/// Asks for a stop soon, as a user would. Work that ignores it shows as a timeout.
class Deadline {
public:
    [[nodiscard]] std::stop_token token() const { return stop_.get_token(); }

private:
    std::stop_source stop_;
    std::jthread timer_{[this](const std::stop_token& done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, done, std::chrono::milliseconds(8),
                                               [] { return false; });
        stop_.request_stop();
    }};
};

void solve(const Project& project) {
    const Result<CompiledModel> model = CompiledModel::fromText(project.modelText);
    if (!model)
        return;
    reviewModel(*model);
    const Deadline deadline;
    if (const Result<TimeCourse> course = runTimeCourse(project, *model, {}, deadline.token())) {
        timeCourseFigure(project, *course);
        static_cast<void>(reproductionNumber(FlowField(*model), course->values));
        static_cast<void>(summarizeOutbreak(*model, course->values, course->horizon, {}, deadline.token()));
        const Tape triggers(model->equations().graph, model->equations().triggers);
        if (!checkStochastic(course->values))
            runStochastic(*model, course->values, std::array{0.0, 0.5, 1.0}, triggers, Chance::Leaping,
                          Random(1, 0), deadline.token());
    }
}

/// What the pages would do with the project's own settings.
void plan(const Project& project) {
    const Result<CompiledModel> model = CompiledModel::fromText(project.modelText);
    if (!model)
        return;
    const Result<Comparison> comparison = project.comparison(*model);
    const FitOptions options = project.fitOptions(model->model());
    const auto briefly = [](const auto& work) {
        const Deadline deadline;
        static_cast<void>(work(Execution{.stop = deadline.token(), .threads = 1}));
    };
    briefly([&](const Execution& execution) {
        return makePlan(*model, project.plan, project.solver, execution);
    });
    if (!comparison)
        return;
    briefly([&](const Execution& execution) { return fit(*model, *comparison, options, execution); });
    briefly([&](const Execution& execution) {
        return forecast(*model, comparison->matches(), options, project.forecast, execution);
    });
}

QByteArray asArchive(const QByteArray& bytes) {
    if (!bytes.startsWith('\f'))
        return bytes;
    ZipParts parts;
    for (const QByteArray& part : bytes.mid(1).split('\f').mid(0, 20)) {
        const qsizetype end = part.indexOf('\n');
        parts[QString::fromUtf8(part.left(std::clamp<qsizetype>(end, 0, 200)))] = part.mid(end + 1);
    }
    const Result<QByteArray> archive = zip(parts);
    return archive ? *archive : bytes;
}

QByteArray asText(const QByteArray& archive) {
    QByteArray text;
    for (const auto& [name, content] : *unzip(archive, 1'000'000, [](const QString&) { return true; }))
        text += '\f' + name.toUtf8() + '\n' + content;
    return text;
}

bool readModel(const QByteArray& bytes) {
    const Result<DecodedText> text = decodeText(bytes);
    if (!text)
        return false;
    Project project;
    project.modelText = text->utf8.toStdString();
    const ParsedModel parsed = parseModel(project.modelText);
    for (const Message& error : parsed.errors)
        require(!inWords(error).isEmpty(), "an error has no words");
    if (!parsed.errors.empty())
        return false;
    const ParsedModel again = parseModel(toText(parsed.model));
    require(again.errors.empty() && again.model == parsed.model, "the printed model reads differently");
    solve(project);
    return true;
}

bool readSeries(const Workbook& book, const ImportOptions& options) {
    const Result<SurveyedSheet> sheet = chooseSheet(book, options);
    if (!sheet)
        return false;
    describeSurvey(book, *sheet);
    previewTable(*sheet, 20);
    const Result<ImportedSeries> imported = importSeries(*sheet, options);
    if (!imported)
        return false;
    leftOutTable(*imported);
    seriesFigure(imported->series);
    // Zipping is slow under the sanitizers, so only some series make the trip.
    if (imported->series.samples.size() < 500 && book.sheets[0].text.size() % 3 == 0) {
        Project project;
        project.store("table", imported->series);
        const Result<Project> again = unpackProject(*packProject(project));
        require(again && again->imported[0].dataset->series[0].samples == imported->series.samples,
                "the series does not survive in a project");
    }
    return true;
}

bool readTable(const QByteArray& bytes) {
    const Result<Workbook> book = readWorkbook(bytes);
    if (!book)
        return false;
    // The length picks the options that a user would be asked for. Counting rows over centuries is slow, so
    // it is rare.
    const auto choice = [&](int bit) { return (bytes.size() >> bit & 1) != 0; };
    readSeries(*book, {.countRows = choice(0) && choice(4) && choice(5),
                       .decimal = choice(1) ? DecimalMark::Comma : DecimalMark::Point,
                       .datesEndIntervals = choice(2),
                       .differences = choice(3)});
    return readSeries(*book, {});
}

bool readWorkbookFile(const QByteArray& bytes) {
    const QByteArray archive = asArchive(bytes);
    return looksLikeZip(archive) && readTable(archive);
}

bool readProject(const QByteArray& bytes) {
    const Result<Project> project = unpackProject(asArchive(bytes));
    if (!project)
        return false;
    const Result<Project> again = unpackProject(*packProject(*project));
    require(again && *again == *project, "the project changes when it is saved");
    solve(*project);
    plan(*project);
    return true;
}

} // namespace

const std::vector<Reader>& readers() {
    static const std::vector<Reader> all{
        {"model", readModel}, {"table", readTable}, {"xlsx", readWorkbookFile}, {"project", readProject}};
    return all;
}

std::vector<QByteArray> seedsOf(const Reader& reader) {
    const auto filesIn = [](const QString& folder) {
        std::vector<QByteArray> contents;
        for (const QFileInfo& file : QDir(EPISIAM_SOURCE "/tests/" + folder).entryInfoList(QDir::Files))
            contents.push_back(*readFile(file.filePath(), 1'000'000));
        return contents;
    };
    std::vector<QByteArray> seeds = filesIn(QString("fuzz/seeds/") + reader.name);
    if (reader.read == readModel) {
        for (const LibraryEntry& entry : library())
            seeds.push_back(QByteArray::fromStdString(entry.project.modelText));
    } else if (reader.read == readWorkbookFile) {
        seeds.push_back(asArchive(seeds.at(0)));
    } else if (reader.read == readProject) {
        for (const QByteArray& sample : filesIn("samples"))
            seeds.insert(seeds.end(), {sample, asText(sample)});
        for (const LibraryEntry& lesson : lessons())
            seeds.push_back(asText(*packProject(lesson.project)));
    }
    return seeds;
}

} // namespace episiam::fuzz
