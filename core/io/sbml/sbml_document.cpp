#include "core/io/sbml/sbml_document.h"

#include "core/base/limits.h"
#include "core/io/language.h"
#include "core/io/sbml/sbml.h"

#include <QXmlStreamReader>

namespace episiam {
namespace sbml {
namespace {

/// libSBML recurses without limit, and does not name the packages that it was built without.
std::optional<Message> screen(const std::string& xml) {
    QXmlStreamReader reader(qs(xml));
    const auto place = [&] { return Span{.line = static_cast<int>(reader.lineNumber())}; };
    for (int depth = 0; !reader.atEnd();) {
        reader.readNext();
        depth += reader.isStartElement() ? 1 : (reader.isEndElement() ? -1 : 0);
        if (depth > limits::xmlDepth || reader.isDTD())
            return message("xml-too-deep",
                           "The XML declares entities, or is nested more than %1 levels deep.")
                .with(limits::xmlDepth)
                .at(place());
        if (depth != 1 || !reader.isStartElement())
            continue;
        if (reader.name() != u"sbml")
            return message("not-sbml", "This XML file is not SBML.");
        for (const QXmlStreamAttribute& attribute : reader.attributes())
            if (attribute.name() == u"required" && attribute.value() == u"true")
                return message("sbml-unsupported", "This SBML feature is not supported: %1.")
                    .with("package " + attribute.prefix().toString().toStdString())
                    .at(place());
    }
    return reader.hasError() ? std::optional(message("xml-broken", "The XML is broken here.").at(place()))
                             : std::nullopt;
}

} // namespace

Result<std::unique_ptr<Document>> readDocument(const std::string& xml) {
    // The text is UTF-8 by now, whatever its declaration says.
    const std::size_t start = xml.find('<');
    const std::size_t body =
        start != std::string::npos && xml.compare(start, 5, "<?xml") == 0 ? xml.find("?>") + 2 : 0;
    const std::string text = R"(<?xml version="1.0" encoding="UTF-8"?>)" + xml.substr(body);
    if (auto error = screen(text))
        return *error;
    std::unique_ptr<Document> document(Reader().readSBMLFromString(text));
    for (unsigned i = 0; i < document->getNumErrors(); ++i)
        if (const auto* error = document->getError(i); error->isFatal() ||
                                                       error->getCategoryAsString().starts_with("MathML") ||
                                                       (document->getModel() == nullptr && error->isError()))
            return message("sbml-invalid", "The SBML is not valid. libSBML says: %1.")
                .with(error->getShortMessage())
                .at({.line = static_cast<int>(error->getLine())});
    if (document->getModel() == nullptr)
        return message("not-sbml", "This XML file is not SBML.");
    return {std::move(document)};
}

} // namespace sbml

bool looksLikeXml(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size())).starts_with('<');
}

} // namespace episiam
