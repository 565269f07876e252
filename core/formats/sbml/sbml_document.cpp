#include "core/formats/sbml/sbml_document.h"

#include "core/base/limits.h"
#include "core/formats/sbml/sbml.h"
#include "core/text/language.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <map>

namespace episiam {
namespace sbml {
namespace {

/// The prefix of each package, by its namespace.
using Packages = std::map<QString, QString>;

Packages requiredPackages(const QXmlStreamReader& root) {
    Packages packages;
    for (const QXmlStreamAttribute& attribute : root.attributes())
        if (const QStringView value = attribute.value().trimmed();
            attribute.name() == u"required" && (value == u"true" || value == u"1"))
            packages[attribute.namespaceUri().toString()] = attribute.prefix().toString();
    // Submodels are part of the mathematics, whatever the file says.
    for (const QXmlStreamNamespaceDeclaration& declared : root.namespaceDeclarations())
        if (declared.namespaceUri().startsWith(u"http://www.sbml.org/") &&
            declared.namespaceUri().contains(u"/comp/"))
            packages[declared.namespaceUri().toString()] = "comp";
    packages.erase(QString());
    return packages;
}

/// A package that is declared and never used changes nothing.
std::optional<QString> packageUsed(const QXmlStreamReader& element, const Packages& packages) {
    if (packages.empty())
        return std::nullopt;
    QStringList namespaces{element.namespaceUri().toString()};
    for (const QXmlStreamAttribute& attribute : element.attributes())
        namespaces << attribute.namespaceUri().toString();
    for (const QString& uri : namespaces)
        if (packages.contains(uri))
            return packages.at(uri);
    return std::nullopt;
}

/// libSBML recurses without limit, and does not name the packages that it was built without.
std::optional<Message> screen(const std::string& xml) {
    QXmlStreamReader reader(qs(xml));
    const auto place = [&] { return Span{.line = static_cast<int>(reader.lineNumber())}; };
    Packages required;
    for (int depth = 0; !reader.atEnd();) {
        reader.readNext();
        depth += reader.isStartElement() ? 1 : (reader.isEndElement() ? -1 : 0);
        if (depth > limits::xmlDepth || reader.isDTD())
            return message("xml-too-deep",
                           "The XML declares entities, or is nested more than %1 levels deep.")
                .with(limits::xmlDepth)
                .at(place());
        if (!reader.isStartElement())
            continue;
        if (depth == 1 && reader.name() != u"sbml")
            return message("not-sbml", "This XML file is not SBML.");
        if (depth == 1)
            required = requiredPackages(reader);
        else if (const auto package = packageUsed(reader, required))
            return message("sbml-unsupported", "This SBML feature is not supported: %1.")
                .with("package " + package->toStdString())
                .at(place());
    }
    return reader.hasError() ? std::optional(message("xml-broken", "The XML is broken here.").at(place()))
                             : std::nullopt;
}

/// libSBML's message is the rule, a reference, and then what it found. The last is what names the fault.
QString faultOf(const SBMLError& error) {
    const QString whole = qs(error.getMessage());
    static const QRegularExpression reference("\nReference:[^\n]*\n");
    const QString found = whole.split(reference).last().simplified();
    QString fault = found.isEmpty() ? whole.split(reference).first().simplified() : found;
    fault.chop(fault.endsWith('.') ? 1 : 0);
    // libSBML skips the whole list without naming it.
    if (fault.contains("replaced the <parameter> within a <kineticLaw>"))
        fault += " (<listOfParameters>, <listOfLocalParameters>)";
    return fault;
}

/// Whether all the mathematics was read in spite of the error.
bool leavesModelWhole(const SBMLError& error) {
    const unsigned rule = error.getErrorId();
    const auto within = [&](unsigned first, unsigned last) { return rule >= first && rule <= last; };
    if (error.isFatal() || error.getCategoryAsString().starts_with("MathML"))
        return false;
    if (within(DuplicateMetaId, InvalidUnitIdSyntax) ||
        within(MissingAnnotationNamespace, MultipleAnnotations) ||
        within(NotesNotInXHTMLNamespace, OnlyOneNotesElementAllowed) || rule == RequiredPackagePresent ||
        rule == IncorrectOrderInModel || rule == IncorrectOrderInReaction || rule == IncorrectOrderInEvent ||
        rule == IncorrectOrderInKineticLaw || rule == EmptyListElement || rule == EmptyListInReaction ||
        rule == EmptyListInKineticLaw || rule == EmptyListOfUnits)
        return true;
    // One rule covers both an attribute that is missing, which has a default, and one that is misspelt.
    static const QRegularExpression missing("attribute.* missing|missing.* attribute",
                                            QRegularExpression::CaseInsensitiveOption);
    const bool ofPackage = !error.getPackage().empty() && error.getPackage() != "core";
    return ofPackage || faultOf(error).contains(missing);
}

std::optional<Message> reportErrors(const Document& document, Messages& notes) {
    constexpr std::size_t mostNotes = 5;
    Messages lesser;
    for (unsigned i = 0; i < document.getNumErrors(); ++i) {
        const SBMLError& error = *document.getError(i);
        if (!error.isError() && !error.isFatal())
            continue;
        const Message report = message("sbml-invalid", "The SBML is not valid. libSBML says: %1.")
                                   .with(faultOf(error).toStdString())
                                   .at({.line = static_cast<int>(error.getLine())});
        if (document.getModel() == nullptr || !leavesModelWhole(error))
            return report;
        if (lesser.size() < mostNotes)
            lesser.push_back(report);
    }
    notes.insert(notes.end(), lesser.begin(), lesser.end());
    return std::nullopt;
}

} // namespace

Result<std::unique_ptr<Document>> readDocument(const std::string& xml) {
    Messages notes;
    return readDocument(xml, notes);
}

Result<std::unique_ptr<Document>> readDocument(const std::string& xml, Messages& notes) {
    // The text is UTF-8 by now, whatever its declaration says.
    const std::size_t start = xml.find('<');
    const std::size_t body =
        start != std::string::npos && xml.compare(start, 5, "<?xml") == 0 ? xml.find("?>") + 2 : 0;
    const std::string text = R"(<?xml version="1.0" encoding="UTF-8"?>)" + xml.substr(body);
    if (auto error = screen(text))
        return *error;
    std::unique_ptr<Document> document(Reader().readSBMLFromString(text));
    if (auto error = reportErrors(*document, notes))
        return *error;
    if (document->getModel() == nullptr)
        return message("not-sbml", "This XML file is not SBML.");
    return {std::move(document)};
}

} // namespace sbml

bool looksLikeXml(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size())).starts_with('<');
}

} // namespace episiam
