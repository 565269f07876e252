#pragma once

#include "core/formats/sbml/sbml.h"
#include "tests/support/fixtures.h"

#include <QRegularExpression>

/// Small SBML documents for tests.
namespace episiam::test::xml {

inline std::string tag(const std::string& name, const std::string& content,
                       const std::string& attributes = {}) {
    return '<' + name + ' ' + attributes + '>' + content + "</" + name + '>';
}

inline std::string cn(double value) { return tag("cn", QString::number(value, 'g', 17).toStdString()); }
inline std::string ci(const std::string& id) { return tag("ci", id); }
inline std::string call(const std::string& function, const std::string& arguments) {
    return tag("apply", '<' + function + "/>" + arguments);
}
inline std::string symbol(const std::string& name) {
    return tag("csymbol", name,
               "encoding='text' definitionURL='http://www.sbml.org/sbml/symbols/" + name + "'");
}
inline std::string mathOf(const std::string& content) {
    return tag("math", content, "xmlns='http://www.w3.org/1998/Math/MathML'");
}

inline std::string variable(const std::string& id, double value = 0) {
    return tag("parameter", "", "id='" + id + "' constant='false' value='" + std::to_string(value) + "'");
}
/// `kind` is rateRule, assignmentRule or eventAssignment.
inline std::string setting(const std::string& kind, const std::string& id, const std::string& formula) {
    return tag(kind, mathOf(formula), "variable='" + id + "'");
}

inline std::string document(const std::string& body, const std::string& ofModel = {},
                            const std::string& ofRoot = {}) {
    return tag("sbml", tag("model", body, ofModel),
               "xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2' " + ofRoot);
}

inline CompiledModel imported(const std::string& text) {
    Messages notes;
    return compiled(must(importSbml(text, notes)));
}

/// What a program that does not know our annotations sees.
inline std::string withoutAnnotations(const std::string& text) {
    static const QRegularExpression annotation("<annotation>.*?</annotation>",
                                               QRegularExpression::DotMatchesEverythingOption);
    return qs(text).remove(annotation).toStdString();
}

inline double finalValue(const CompiledModel& model, const std::string& name, double end) {
    return lastOf(solved(model, end), must(model.outputNamed(name)));
}

} // namespace episiam::test::xml
