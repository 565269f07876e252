#include "core/project/open_project.h"

#include "core/base/limits.h"
#include "core/formats/encoding.h"
#include "core/formats/files.h"
#include "core/formats/zip.h"
#include "core/project/library.h"
#include "core/project/project_file.h"

#include <QFileInfo>

namespace episiam {

Result<Project> openProject(const QString& pathOrName, Messages& notes, SpeciesUnit unit) {
    const std::string name = pathOrName.toStdString();
    const QFileInfo info(pathOrName);
    if ((!info.exists() || info.isDir()) && !pathOrName.contains('.') && !pathOrName.contains('/'))
        return libraryProject(name);

    Result<QByteArray> bytes = readFile(pathOrName, limits::projectBytes);
    if (!bytes)
        return bytes.error();
    if (looksLikeZip(*bytes) || pathOrName.endsWith(".episiam", Qt::CaseInsensitive)) {
        const Result<Project> project = unpackProject(*bytes);
        return project ? project : project.error().in(name);
    }
    const std::size_t most = bytes->left(8).contains('<') ? limits::sbmlBytes : limits::modelBytes;
    if (std::cmp_greater(bytes->size(), most))
        return message("model-too-large", "The model is larger than %1 MB.").with(most / 1'000'000).in(name);
    Result<DecodedText> text = decodeText(std::move(*bytes));
    if (!text)
        return text.error().in(name);
    for (const Message& note : text->notes)
        notes.push_back(note.in(name));
    Project project;
    project.modelText = text->utf8.replace("\r\n", "\n").replace('\r', '\n').toStdString();
    if (looksLikeXml(project.modelText)) {
        const Result<std::string> converted = importSbml(project.modelText, notes, unit);
        if (!converted)
            return converted.error().in(name);
        project.modelText = *converted;
    }
    return project;
}

bool isProjectFile(const QString& pathOrName) {
    return QFileInfo(pathOrName).isFile() && looksLikeZip(fileHead(pathOrName));
}

bool looksLikeTable(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!QFileInfo(path).isFile() || QStringList{"epi", "episiam", "xml", "sbml"}.contains(suffix))
        return false;
    const QByteArray head = fileHead(path).replace('\0', "");
    return suffix == "xlsx" ||
           !(head.contains("<sbml") || head.contains("manifest.json") || head.contains("compartment "));
}

} // namespace episiam
