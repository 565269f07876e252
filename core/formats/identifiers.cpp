#include "core/formats/identifiers.h"

#include "core/text/display.h"

#include <algorithm>

namespace episiam {

Identifiers::Identifiers(const Model& model, std::set<std::string> reserved) : taken_(std::move(reserved)) {
    std::vector<std::string> names =
        namesOf(model.compartments, model.parameters, model.lets, model.observables);
    // Those that can stay as they are choose first, so that β does not take the name of beta.
    std::stable_partition(names.begin(), names.end(), [&](const std::string& name) {
        return !taken_.contains(name) && qs(name).size() == std::ssize(name);
    });
    for (const std::string& name : names)
        if (!names_.contains(name))
            names_[name] = claim(name);
    for (const Flow& flow : model.flows) {
        flows_[flow.name] = claim(flow.name);
        counters_[flow.name] = claim("total_" + flow.name);
    }
}

std::string Identifiers::claim(const std::string& name) {
    QString ascii;
    for (const QChar letter : qs(name))
        ascii += letter.unicode() < 128 ? QString(letter)
                                        : (letter.digitValue() >= 0 ? QString::number(letter.digitValue())
                                                                    : greekLetterName(letter));
    const std::string stem = (ascii.isEmpty() || !ascii[0].isLetter() ? 'x' + ascii : ascii).toStdString();
    std::string candidate = stem;
    for (int number = 2; !taken_.insert(candidate).second; ++number)
        candidate = stem + '_' + std::to_string(number);
    return candidate;
}

const std::string& Identifiers::of(const Expr& use) const {
    if (use.op != Op::Name)
        return counters_.at(use.name);
    return names_.contains(use.name) ? names_.at(use.name) : flows_.at(use.name);
}

} // namespace episiam
