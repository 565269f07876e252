#include "core/formats/zip.h"

#include "core/base/limits.h"

#include <QBuffer>
#include <quazip.h>
#include <quazipfile.h>

namespace episiam {
namespace {

/// A damaged archive points past its own end, of which QBuffer would print a warning.
class QuietBuffer : public QBuffer {
public:
    bool seek(qint64 position) override {
        return position >= 0 && position <= size() && QBuffer::seek(position);
    }
};

} // namespace

bool looksLikeZip(const QByteArray& bytes) { return bytes.startsWith("PK\3\4"); }

Result<ZipParts> unzip(const QByteArray& archive, std::size_t mostBytes,
                       const std::function<bool(const QString&)>& wanted) {
    const Message damaged = message("zip-damaged", "The file is damaged or incomplete.");
    const Message tooLarge =
        message("zip-too-large", "The file unpacks to more than %1 MB, or has more than %2 parts.")
            .with(mostBytes / 1'000'000, limits::zipEntries);
    QuietBuffer buffer;
    buffer.setData(archive);
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    if (!looksLikeZip(archive) || !zip.open(QuaZip::mdUnzip))
        return damaged;
    ZipParts parts;
    auto room = static_cast<qint64>(mostBytes);
    std::size_t entries = 0;
    for (bool more = zip.goToFirstFile(); more; more = zip.goToNextFile()) {
        QuaZipFileInfo64 info;
        if (!zip.getCurrentFileInfo(&info))
            return damaged;
        if (++entries > limits::zipEntries ||
            (wanted(info.name) && info.uncompressedSize > static_cast<quint64>(room)))
            return tooLarge;
        if (!wanted(info.name))
            continue;
        QuaZipFile file(&zip);
        if (!file.open(QIODevice::ReadOnly))
            return damaged;
        QByteArray& content = parts[info.name];
        const auto step = static_cast<qint64>(std::min<quint64>(info.uncompressedSize + 1, 1 << 18));
        for (QByteArray piece; !(piece = file.read(step)).isEmpty(); content += piece)
            if ((room -= piece.size()) < 0)
                return tooLarge;
        // A wrong checksum shows only after close().
        const bool whole =
            file.getZipError() == UNZ_OK && static_cast<quint64>(content.size()) == info.uncompressedSize;
        file.close();
        if (!whole || file.getZipError() != UNZ_OK)
            return damaged;
    }
    if (zip.getZipError() != UNZ_OK)
        return damaged;
    return parts;
}

Result<QByteArray> zip(const ZipParts& parts) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    bool written = zip.open(QuaZip::mdCreate);
    for (const auto& [name, content] : parts) {
        QuaZipFile file(&zip);
        QuaZipNewInfo info(name);
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        written = written && file.open(QIODevice::WriteOnly, info) && file.write(content) == content.size();
        if (file.isOpen())
            file.close();
        written = written && file.getZipError() == ZIP_OK;
    }
    zip.close();
    if (!written || zip.getZipError() != ZIP_OK)
        return message("cannot-write", "The file cannot be written.");
    return buffer.data();
}

} // namespace episiam
