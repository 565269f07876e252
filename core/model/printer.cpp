#include "core/model/printer.h"

#include "core/base/number.h"
#include "core/model/detail/in_quotes.h"

namespace episiam {
namespace {

using detail::inQuotes;

std::string labelText(const Label& label) {
    if (label.empty())
        return "";
    return ' ' + inQuotes(label.text) + (label.thai.empty() ? "" : " th " + inQuotes(label.thai));
}

std::string assignmentText(const Definition& item) { return item.name + " = " + toText(item.formula); }

std::string attributeText(const Quantity& item) {
    std::string text;
    if (item.range)
        text += " in [" + formatNumber(item.range->low) + ", " + formatNumber(item.range->high) + ']';
    if (!item.unit.empty())
        text += " unit " + inQuotes(item.unit);
    return text + labelText(item.label);
}

std::string momentText(const Moment& moment) {
    if (const Date* date = std::get_if<Date>(&moment))
        return date->iso();
    if (const Trigger* trigger = std::get_if<Trigger>(&moment))
        return toText(trigger->condition) + (trigger->atStart ? "" : " after start");
    // The brackets keep a subtraction or division of numbers from being taken for a date.
    const Expr& time = std::get<Expr>(moment);
    return time.operands.empty() ? toText(time) : '(' + toText(time) + ')';
}

std::string headingText(const Model& model) {
    std::string text;
    if (!model.title.empty())
        text += "title" + labelText(model.title) + '\n';
    if (!model.about.empty())
        text += "about" + labelText(model.about) + '\n';
    text.append("time ").append(spelling(model.timeUnit)).append("\n");
    if (model.start)
        text += "start " + model.start->iso() + '\n';
    if (model.end)
        text += "end " + momentText(model.end->value) + '\n';
    if (model.order)
        text += "order " + toText(model.order->value) + '\n';
    return text;
}

std::string changeText(const Change& change) {
    std::string text =
        (std::holds_alternative<Trigger>(change.when) ? "when " : "at ") + momentText(change.when);
    for (const Definition& assignment : change.assignments)
        text += (&assignment == change.assignments.data() ? ": " : ", ") + assignmentText(assignment);
    return text;
}

} // namespace

std::string toText(const Parameter& parameter) {
    return (parameter.control ? "control " : "parameter ") + assignmentText(parameter) +
           attributeText(parameter);
}

std::string toText(const Compartment& compartment) {
    return "compartment " + assignmentText(compartment) + (compartment.infected ? " infected" : "") +
           (compartment.isSigned ? " signed" : "") +
           (compartment.order ? " order " + toText(*compartment.order) : "") + attributeText(compartment);
}

std::string toText(const Flow& flow) {
    const auto spaced = [](const std::string& name) { return name.empty() ? name : name + ' '; };
    std::string text = "flow " + flow.name + ": " + spaced(flow.from) + "-> " + spaced(flow.to) + "= " +
                       toText(flow.formula);
    if (flow.role != Flow::Role::Automatic)
        text += flow.role == Flow::Role::NewInfection ? " new" : " transfer";
    if (flow.batch != 1)
        text += " batch " + formatNumber(flow.batch);
    return text + labelText(flow.label);
}

std::string toText(const Intervention& item) {
    return "during " + momentText(item.from) + " to " + momentText(item.to) + ": " +
           assignmentText(item.assignment);
}

std::string toText(const Model& model) {
    std::string text = headingText(model);
    const auto paragraph = [&](const auto& items, const auto& line) {
        text += items.empty() ? "" : "\n";
        for (const auto& item : items)
            text += line(item) + '\n';
    };
    const auto whole = [](const auto& item) { return toText(item); };
    const auto after = [](const char* word) {
        return [word](const Definition& item) { return word + assignmentText(item) + labelText(item.label); };
    };
    paragraph(model.parameters, whole);
    paragraph(model.compartments, whole);
    paragraph(model.lets, after("let "));
    paragraph(model.flows, whole);
    paragraph(model.observables, after("observe "));
    paragraph(model.changes, changeText);
    paragraph(model.interventions, whole);
    return text;
}

} // namespace episiam
