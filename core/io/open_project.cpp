#include "core/io/open_project.h"

#include "core/base/limits.h"
#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/library.h"
#include "core/io/project_file.h"
#include "core/io/zip.h"

#include <QFileInfo>

namespace episiam {

Result<Project> openProject(const QString& pathOrName, Messages& notes) {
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
    if (std::cmp_greater(bytes->size(), limits::modelBytes))
        return message("model-too-large", "The model is larger than %1 MB.")
            .with(limits::modelBytes / 1'000'000)
            .in(name);
    Result<DecodedText> text = decodeText(std::move(*bytes));
    if (!text)
        return text.error().in(name);
    for (const Message& note : text->notes)
        notes.push_back(note.in(name));
    Project project;
    project.modelText = text->utf8.replace("\r\n", "\n").replace('\r', '\n').toStdString();
    return project;
}

} // namespace episiam
