// These headers bring libSBML's own Model and Date, so this program does not use the whole of our namespace.

#include "core/io/sbml/sbml.h"
#include "core/io/sbml/mathml.h"
#include "core/io/sbml/sbml_document.h"
#include "expect.h"
#include "models.h"

using episiam::Expr;
namespace sbml = episiam::sbml;

int main() {
    const auto model = must(episiam::CompiledModel::fromText(decayText));
    episiam::Messages notes;
    const std::unique_ptr<sbml::Document> document = must(sbml::readDocument(must(exportSbml(model, notes))));
    EXPECT(document->getModel()->getNumReactions() == 1);

    const Expr rate = model.model().flows[0].formula;
    const auto math = sbml::toMath(rate, [](const Expr& name) { return name.name; });
    EXPECT(sbml::fromMath(math.get(), *document->getModel(), Expr::named) == rate);
    try {
        sbml::refuse("delay", *document->getModel());
    } catch (const sbml::Refusal& refusal) {
        EXPECT(refusal.cause.english().find("delay") != std::string::npos);
    }
    return failures;
}
