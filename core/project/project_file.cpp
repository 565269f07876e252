#include "core/project/project_file.h"

#include "core/base/limits.h"
#include "core/formats/files.h"
#include "core/formats/zip.h"
#include "core/project/detail/table_json.h"
#include "core/project/project_json.h"
#include "core/text/language.h"

#include <QJsonDocument>

#include <array>

namespace episiam {
namespace {

constexpr std::array<std::pair<const char*, double Sample::*>, 4> sampleFields{
    {{"time", &Sample::time}, {"from", &Sample::from}, {"to", &Sample::to}, {"value", &Sample::value}}};

QJsonObject datasetToJson(const Dataset& data) {
    QJsonArray list;
    for (const Series& series : data.series) {
        QJsonObject entry{{"name", qs(series.name)},
                          {"label", toJson(series.label)},
                          {"measure", keyword(series.measure)},
                          {"dated", series.dated},
                          {"per_day", series.perDay}};
        for (const auto& [key, field] : sampleFields) {
            QJsonArray numbers;
            for (const Sample& sample : series.samples)
                numbers.append(sample.*field);
            entry[key] = numbers;
        }
        list.append(entry);
    }
    return {{"name", qs(data.name)},
            {"label", toJson(data.label)},
            {"credit", toJson(data.credit)},
            {"series", list}};
}

Dataset datasetFromJson(const JsonFields& fields) {
    Dataset data{fields.text("name"), fields.label("label"), fields.label("credit"), {}, {}, {}};
    for (const JsonFields& entry : fields.objects("series")) {
        Series series{
            entry.text("name"),  entry.label("label"),  entry.choice("measure", Series::Measure::Unknown),
            entry.flag("dated"), entry.flag("per_day"), {}};
        series.samples.resize(entry.numbers("time").size());
        for (const auto& [key, field] : sampleFields) {
            const std::vector<double> numbers = entry.numbers(key);
            if (numbers.size() != series.samples.size())
                throw JsonError(key);
            for (std::size_t i = 0; i < numbers.size(); ++i)
                series.samples[i].*field = numbers[i];
        }
        const auto backward = [](const Sample& sample) {
            return !(sample.from < sample.to) || std::abs(sample.from) + std::abs(sample.to) > 1e9;
        };
        if (!std::ranges::is_sorted(series.samples, {}, &Sample::time) ||
            std::ranges::any_of(series.samples, backward))
            throw JsonError("time");
        data.series.push_back(std::move(series));
    }
    return data;
}

const QByteArray& partNamed(const ZipParts& parts, const QString& name) {
    if (!parts.contains(name))
        throw JsonError(name);
    return parts.at(name);
}

JsonFields jsonPart(const ZipParts& parts, const QString& name) {
    const QJsonDocument document = QJsonDocument::fromJson(partNamed(parts, name));
    if (!document.isObject())
        throw JsonError(name);
    return JsonFields(document.object());
}

/// The tables have room of their own beyond the project's limit, with as much again for their readings.
constexpr std::size_t roomForTables = 2 * keptTableBytes;

void addKeptTables(const Project& project, ZipParts& parts) {
    QJsonArray list;
    for (const auto& [dataset, kept] : project.tables) {
        // No result needs a table, so in a full archive it gives way rather than make the save fail.
        if (parts.size() + 2 > limits::zipEntries)
            break;
        const QString part = QString("tables/%1").arg(list.size() + 1);
        parts[part] = kept.table->bytes;
        QJsonObject entry = detail::keptTableToJson(*kept.table);
        entry["dataset"] = qs(dataset);
        entry["part"] = part;
        list.append(entry);
    }
    if (!list.isEmpty())
        parts["tables.json"] = toJsonText({{"tables", list}});
}

void readKeptTables(const ZipParts& parts, Project& project) {
    if (!parts.contains("tables.json"))
        return;
    for (const JsonFields& entry : jsonPart(parts, "tables.json").objects("tables")) {
        const std::string dataset = entry.text("dataset");
        KeptTable table = detail::keptTableFromJson(entry, partNamed(parts, qs(entry.text("part"))));
        if (project.dataset(dataset) == nullptr || keepTable(project, dataset, std::move(table)))
            throw JsonError("tables");
    }
}

/// Results too have room of their own, so that no analysis can keep a project from being saved.
constexpr std::size_t mostResults = 32;
constexpr std::size_t roomForResults = mostResults * storedResultBytes;

QString partOfResult(const std::string& topic) { return "results/" + qs(topic) + ".json"; }

void readResults(const ZipParts& parts, const std::vector<std::string>& topics, Project& project) {
    for (const std::string& topic : topics) {
        if (topics.size() > mostResults || std::ranges::count(topics, topic) > 1)
            throw JsonError("results");
        project.results.push_back({topic, std::make_shared<const std::string>(
                                              partNamed(parts, partOfResult(topic)).toStdString())});
    }
}

} // namespace

Result<QByteArray> packProject(const Project& project) {
    ZipParts parts{{"model.epi", QByteArray::fromStdString(project.modelText)},
                   {"project.json", toJsonText(projectToJson(project))}};
    QJsonArray dataParts;
    for (const ImportedData& data : project.imported) {
        const QString name = QString("data/%1.json").arg(dataParts.size() + 1);
        parts[name] = QJsonDocument(datasetToJson(*data.dataset)).toJson(QJsonDocument::Compact);
        dataParts.append(name);
    }
    QJsonArray topics;
    for (const StoredResult& result : project.results)
        topics.append(qs(result.topic));
    const QJsonObject manifest{{"format", "episiam"},
                               {"version", static_cast<int>(projectFormatVersion)},
                               {"data", dataParts},
                               {"results", topics}};
    parts["manifest.json"] = toJsonText(manifest);
    std::size_t size = 0;
    for (const auto& part : parts)
        size += static_cast<std::size_t>(part.second.size());
    // What could not be opened again must not be called saved.
    if (size > limits::projectBytes || parts.size() + project.results.size() > limits::zipEntries)
        return message("project-too-large", "The project holds more than %1 MB. Remove some of its data.")
            .with(limits::projectBytes / 1'000'000);
    for (const StoredResult& result : project.results)
        parts[partOfResult(result.topic)] = QByteArray::fromStdString(*result.content);
    addKeptTables(project, parts);
    return zip(parts);
}

Result<Project> unpackProject(const QByteArray& archive) {
    const Result<ZipParts> parts = unzip(archive, limits::projectBytes + roomForTables + roomForResults,
                                         [](const QString& /*name*/) { return true; });
    if (!parts)
        return parts.error();
    try {
        if (!parts->contains("manifest.json") ||
            jsonPart(*parts, "manifest.json").text("format") != "episiam")
            return message("not-a-project", "This is not an EpiSiam project.");
        const JsonFields manifest = jsonPart(*parts, "manifest.json");
        if (const std::size_t version = manifest.count("version", 0); version > projectFormatVersion)
            return message(
                       "project-too-new",
                       "The project has format %1, and this version of EpiSiam reads up to %2. Open it with a newer one.")
                .with(version, projectFormatVersion);
        Project project = projectFromJson(jsonPart(*parts, "project.json"));
        project.modelText = partNamed(*parts, "model.epi").toStdString();
        std::vector<std::string> names = manifest.texts("data");
        for (const std::string& name : names) {
            if (std::ranges::count(names, name) > 1)
                throw JsonError("data");
            project.imported.push_back(
                {std::make_shared<Dataset>(datasetFromJson(jsonPart(*parts, qs(name))))});
        }
        readKeptTables(*parts, project);
        readResults(*parts, manifest.texts("results"), project);
        return project;
    } catch (const JsonError& error) {
        return message("project-damaged", "The project is damaged: “%1” is missing or wrong.")
            .with(error.key.left(80).toStdString());
    }
}

std::optional<Message> saveProject(const Project& project, const QString& path) {
    if (path.endsWith(".epi", Qt::CaseInsensitive))
        return writeFile(path, QByteArray::fromStdString(project.modelText));
    const Result<QByteArray> archive = packProject(project);
    if (!archive)
        return archive.error().in(path.toStdString());
    // A file that cannot be opened must never take the place of one that can.
    if (const Result<Project> check = unpackProject(*archive); !check)
        return message("project-unsavable", "The project was not saved, because it would not open again.")
            .followedBy(check.error())
            .in(path.toStdString());
    return writeFile(path, *archive);
}

} // namespace episiam
