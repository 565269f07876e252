#include "core/formats/sbml/detail/annotation.h"

#include "core/model/parser.h"
#include "core/model/printer.h"
#include "core/text/language.h"

#include <algorithm>
#include <cmath>

namespace episiam::sbml::detail {
namespace {

bool agree(const Expr& a, const Expr& b) {
    // libSBML writes 15 digits.
    constexpr double rounding = 1e-14;
    return a.op == b.op && a.name == b.name && std::abs(a.number - b.number) <= rounding * a.number &&
           std::ranges::equal(a.operands, b.operands, agree);
}

} // namespace

void annotate(SBase& element, const std::map<std::string, std::string>& entries) {
    XMLAttributes attributes;
    for (const auto& [key, value] : entries)
        if (!value.empty())
            attributes.add(key, qs(value).replace("\n", qs(lineMark)).toStdString());
    XMLNamespaces namespaces;
    namespaces.add(annotationNamespace, "episiam");
    const XMLNode node(XMLTriple("details", annotationNamespace, "episiam"), attributes, namespaces);
    element.appendAnnotation(&node);
}

std::string annotated(const SBase& element, const char* key) {
    const XMLNode* annotation = element.getAnnotation();
    for (unsigned i = 0; annotation != nullptr && i < annotation->getNumChildren(); ++i)
        if (annotation->getChild(i).getURI() == annotationNamespace && annotation->getChild(i).hasAttr(key))
            return qs(annotation->getChild(i).getAttrValue(key)).replace(qs(lineMark), "\n").toStdString();
    return {};
}

episiam::Model annotatedStatement(const SBase& element, const episiam::Model& heading) {
    const std::string statement = annotated(element, "statement");
    if (statement.empty())
        return {};
    return parseModel(toText(episiam::Model{{}, {}, heading.timeUnit, heading.start}) + statement).model;
}

Expr tidied(Expr formula) {
    std::vector<Expr>& x = formula.operands;
    for (Expr& operand : x)
        operand = tidied(std::move(operand));
    for (const std::size_t i : {0U, 1U})
        if ((formula.op == Op::Multiply || (formula.op == Op::Divide && i == 1)) && x[i] == Expr::constant(1))
            return std::move(x[1 - i]);
    if (formula.op != Op::Multiply || x[1].op != Op::Divide)
        return formula;
    const Expr& divisor = x[1].operands[1];
    if (divisor.op != Op::Number || divisor.number <= 0)
        return formula;
    if (x[0] == divisor)
        return std::move(x[1].operands[0]);
    // libSBML writes a * (n * x) as one product, which is read from the left.
    if (x[0].op == Op::Multiply && x[0].operands[1] == divisor)
        return Expr::apply(Op::Multiply, std::move(x[0].operands[0]), std::move(x[1].operands[0]));
    return formula;
}

Expr asWritten(const Expr& read, const Expr& written, const SBase& where, bool asTruth) {
    std::vector<Expr> uses;
    const auto idOf = [&](const Expr& use) {
        uses.push_back(use);
        return std::to_string(uses.size() - 1);
    };
    const auto meaningOf = [&](const std::string& id) { return uses.at(std::stoul(id)); };
    const Expr expected = tidied(fromMath(toMath(written, idOf, asTruth).get(), where, meaningOf));
    return agree(expected, read) ? written : read;
}

} // namespace episiam::sbml::detail
