#include "core/formats/files.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>

namespace episiam {
namespace {

/// Qt passes on the system's wording, which is rarely Thai. The usual causes get words of our own.
Message causeOf(const QFileDevice& file, int code) {
    switch (code) {
    case ENOENT: return message("cause-missing", "There is no such file or folder.");
    case EACCES:
    case EPERM:
    case EROFS: return message("cause-permission", "Permission is denied.");
    case ENOSPC:
    case EFBIG: return message("cause-full", "There is no room on the disk.");
    default: return message("cause-other", "The system says: %1.").with(file.errorString().toStdString());
    }
}

Message isFolder(const QString& path) {
    return message("is-folder", "This is a folder, not a file.").in(path.toStdString());
}

} // namespace

Result<QByteArray> readFile(const QString& path, std::size_t mostBytes) {
    if (QFileInfo(path).isDir())
        return isFolder(path);
    QFile file(path);
    const auto failure = [&] {
        const Message cause = causeOf(file, errno);
        return message("cannot-read", "The file cannot be read.").followedBy(cause).in(path.toStdString());
    };
    if (!file.open(QIODevice::ReadOnly))
        return failure();
    const auto most = static_cast<qint64>(mostBytes);
    QByteArray content;
    if (file.size() <= most) {
        content = file.read(file.size());
        // A pipe has no size to ask for.
        for (QByteArray more; content.size() <= most && !(more = file.read(1 << 20)).isEmpty();)
            content += more;
    }
    if (file.size() > most || content.size() > most)
        return message("file-too-large", "The file is larger than %1 MB.")
            .with(mostBytes / 1'000'000)
            .in(path.toStdString());
    if (file.error() != QFileDevice::NoError)
        return failure();
    return content;
}

QByteArray fileHead(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(8192) : QByteArray();
}

QByteArray readResource(const QString& path) {
    QFile file(":/" + path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

std::optional<Message> writeFile(const QString& path, const QByteArray& content) {
    if (QFileInfo(path).isDir())
        return isFolder(path);
    QSaveFile file(path);
    errno = 0;
    // Qt 6.4's commit() overlooks an error in its own last flush, and would rename a short file.
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.flush() &&
        file.commit())
        return std::nullopt;
    const Message cause = causeOf(file, errno);
    return message("cannot-write", "The file cannot be written.").followedBy(cause).in(path.toStdString());
}

} // namespace episiam
