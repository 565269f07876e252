#include "core/formats/tables/detail/package.h"

#include "core/base/limits.h"

#include <QDir>
#include <QUrl>

namespace episiam {
namespace {

QString keyOfPart(const QString& name) {
    const QString path = QUrl::fromPercentEncoding(name.toUtf8()).replace('\\', '/').toLower();
    return QDir::cleanPath(path.startsWith('/') ? path.mid(1) : path);
}

} // namespace

Result<Package> Package::open(const QByteArray& archive, std::size_t mostBytes) {
    Result<ZipParts> parts = unzip(archive, mostBytes, [](const QString& name) {
        return name.endsWith(".xml", Qt::CaseInsensitive) || name.endsWith(".rels", Qt::CaseInsensitive);
    });
    if (!parts)
        return parts.error();
    Package package;
    for (auto& [name, content] : *parts)
        package.parts_[keyOfPart(name)] = std::move(content);
    return package;
}

std::map<QString, Package::Relationship> Package::relationshipsOf(const QString& source) const {
    const QString folder = source.left(source.lastIndexOf('/') + 1);
    const auto list = parts_.find(keyOfPart(folder + "_rels/" + source.mid(folder.size()) + ".rels"));
    std::map<QString, Relationship> found;
    if (list == parts_.end())
        return found;
    forEachElement(list->second, [&](const QXmlStreamReader& element) {
        const QString target = xmlAttribute(element, "Target");
        if (element.name() == u"Relationship")
            found[xmlAttribute(element, "Id")] = {
                xmlAttribute(element, "Type"), keyOfPart(target.startsWith('/') ? target : folder + target)};
    });
    return found;
}

QString Package::relatedPart(const QString& source, const QString& type, const QString& usual) const {
    for (const auto& [id, relationship] : relationshipsOf(source))
        if (relationship.type.endsWith('/' + type))
            return relationship.part;
    return usual;
}

bool Package::has(const QString& part) const { return parts_.contains(keyOfPart(part)); }

QByteArray Package::take(const QString& part) {
    auto node = parts_.extract(keyOfPart(part));
    return node ? std::move(node.mapped()) : QByteArray();
}

bool forEachElement(const QByteArray& xml, const std::function<void(QXmlStreamReader&)>& visit) {
    QXmlStreamReader reader(xml);
    int depth = 0;
    while (!reader.atEnd()) {
        reader.readNext();
        depth += reader.isStartElement() ? 1 : 0;
        // A workbook never declares entities, and they are how a small file swells.
        if (reader.isDTD() || depth > limits::xmlDepth)
            return false;
        if (reader.isStartElement())
            visit(reader);
        depth -= reader.isEndElement() ? 1 : 0;
    }
    return xml.isEmpty() || !reader.hasError();
}

QString xmlAttribute(const QXmlStreamReader& reader, const char* name) {
    for (const QXmlStreamAttribute& item : reader.attributes())
        if (item.name() == QLatin1String(name))
            return item.value().toString();
    return {};
}

} // namespace episiam
