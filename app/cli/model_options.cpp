#include "app/cli/model_options.h"

#include "core/base/number.h"
#include "core/expr/token_reader.h"
#include "core/model/drawing.h"
#include "core/model/edit.h"
#include "core/project/open_project.h"

namespace episiam::cli {
namespace {

std::string withValuesSet(const std::string& text, const Model& model, const Arguments& arguments) {
    Settings settings;
    for (const auto& [name, formula] : arguments.pairs("set")) {
        const Quantity* quantity = model.quantity(name);
        if (quantity == nullptr)
            throw Failure(unknownQuantity(model, name).in("--set"));
        const double value = Arguments::within("set", numberFromFormula(formula.toStdString()));
        settings[name] = value;
        if (quantity->range && (value < quantity->range->low || value > quantity->range->high))
            warn({message("outside-range", "“%1” is set outside its range, %2 to %3.")
                      .with(name, quantity->range->low, quantity->range->high)});
    }
    return withValues(text, model, settings);
}

std::string withInfectedMarked(const std::string& text, const Model& model, const Arguments& arguments) {
    Drawing drawing(text);
    for (const std::string& name : arguments.list("infected")) {
        Arguments::within("infected", compartmentNamed(model, name));
        drawing.setInfected(name, true, false);
    }
    return drawing.text();
}

std::string withOrderSet(const std::string& text, const Model& model, const Arguments& arguments) {
    const double order = arguments.number("order").value_or(1);
    if (!(order > 0 && order <= 1))
        throw Failure(message("order-range", "The order must be above 0 and at most 1, not %1.")
                          .with(order)
                          .in("--order"));
    const std::string statement = "order " + formatNumber(order);
    return model.order ? replaced(text, {{model.order->span, statement}}) : text + '\n' + statement + '\n';
}

CompiledModel compiledText(const std::string& text, const std::string& source) {
    Messages errors;
    Result<CompiledModel> model = CompiledModel::fromText(text, &errors);
    if (model)
        return *std::move(model);
    for (const Message& error : std::span(errors).first(errors.size() - 1))
        warn(Tr::tr("Error: %1").arg(inWords(error.in(source))));
    throw Failure(errors.back().in(source));
}

} // namespace

Options modelOptions() {
    return {
        {{"set"}, "NAME=X", Tr::tr("Set a parameter or an initial value. May be repeated.")},
        {{"order"}, "η", Tr::tr("The Caputo order, above 0 and at most 1.")},
        {{"fractional-step"},
         "H",
         Tr::tr("A fixed step for a fractional order. By default it is halved until the curves settle.")},
        {{"infected"}, "A,B", Tr::tr("Mark these compartments as infected, as an SBML model needs.")},
        {{"species"},
         "given|amount|concentration",
         Tr::tr("What an SBML species is reported as. By default, as its initial value is given.")},
        {{"solver"},
         "auto|explicit|stiff",
         Tr::tr("The method. By default it changes when the model is stiff.")},
        {{"rtol"}, "R", Tr::tr("The relative tolerance (1e-8).")},
        {{"atol"}, "A", Tr::tr("The absolute tolerance (scaled to the initial values).")},
    };
}

tasks::Subject compiled(Project project, const std::string& source) {
    CompiledModel model = compiledText(project.modelText, source);
    Result<Values> values = model.values();
    if (!values)
        throw Failure(values.error().in(source));
    return {std::move(project), std::move(model), std::move(*values)};
}

tasks::Subject openModel(const Arguments& arguments) {
    Messages notes;
    Project project =
        must(openProject(arguments.operand(), notes, arguments.choice("species", SpeciesUnit::AsGiven)));
    warn(notes);
    const std::string source = arguments.operand().toStdString();
    // The values are not asked for until the end, since --set may be what mends one.
    for (const auto& [option, rewrite] :
         {std::pair("set", &withValuesSet), std::pair("infected", &withInfectedMarked),
          std::pair("order", &withOrderSet)})
        if (arguments.has(option))
            project.modelText =
                rewrite(project.modelText, compiledText(project.modelText, source).model(), arguments);
    return compiled(std::move(project), source);
}

} // namespace episiam::cli
