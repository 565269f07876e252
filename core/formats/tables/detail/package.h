#pragma once

#include "core/formats/zip.h"

#include <QXmlStreamReader>

namespace episiam {

/// The XML parts of an Office file, under the Open Packaging Conventions (ECMA-376, part 2): a part is found
/// through a relationship, and the case of its name does not matter.
class Package {
public:
    struct Relationship {
        QString type;
        QString part;
    };

    static Result<Package> open(const QByteArray& archive, std::size_t mostBytes);

    /// By their ids. The source "" is the package itself.
    [[nodiscard]] std::map<QString, Relationship> relationshipsOf(const QString& source) const;
    /// The part whose relationship's type ends in this word; or with none, the one with the usual name.
    [[nodiscard]] QString relatedPart(const QString& source, const QString& type, const QString& usual) const;

    [[nodiscard]] bool has(const QString& part) const;
    /// Hands over a part, which is empty if it is not there.
    QByteArray take(const QString& part);

private:
    ZipParts parts_;
};

/// Calls `visit` at the start of each element. Returns false if the XML is broken or nested too deeply.
bool forEachElement(const QByteArray& xml, const std::function<void(QXmlStreamReader&)>& visit);
/// In any namespace.
QString xmlAttribute(const QXmlStreamReader& reader, const char* name);

} // namespace episiam
