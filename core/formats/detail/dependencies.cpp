#include "core/formats/detail/dependencies.h"

namespace episiam::detail {

void Reads::add(const Reads& other) {
    quantities.insert(other.quantities.begin(), other.quantities.end());
    time = time || other.time;
    state = state || other.state;
    incidence = incidence || other.incidence;
}

Dependencies::Dependencies(const Model& model) {
    const auto declare = [&](const auto& items) {
        for (const Definition& item : items)
            formulas_.try_emplace(item.name, &item);
    };
    // Where a name has two meanings, it stands for the first of these.
    for (const std::string& name : model.quantityNames())
        formulas_[name] = nullptr;
    declare(model.lets);
    declare(model.observables);
    declare(model.flows);
    for (const Compartment& item : model.compartments)
        compartments_.insert(item.name);
}

const Definition* Dependencies::formulaNamed(const std::string& name) const {
    const auto found = formulas_.find(name);
    return found == formulas_.end() ? nullptr : found->second;
}

Reads Dependencies::of(const Expr& formula) const {
    Reads reads;
    std::set<const Definition*> seen;
    std::vector<const Expr*> pending{&formula};
    const auto visit = [&](const Expr& use) {
        if (use.op != Op::Name) {
            reads.state = true;
            reads.incidence = reads.incidence || use.op == Op::Incidence;
        } else if (use.name == "t") {
            reads.time = true;
        } else if (const Definition* item = formulaNamed(use.name); item == nullptr) {
            reads.quantities.insert(use.name);
            reads.state = reads.state || compartments_.contains(use.name);
        } else if (seen.insert(item).second) {
            pending.push_back(&item->formula);
        }
    };
    while (!pending.empty()) {
        const Expr* next = pending.back();
        pending.pop_back();
        forEachName(*next, visit);
    }
    return reads;
}

} // namespace episiam::detail
