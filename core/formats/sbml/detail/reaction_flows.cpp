#include "core/formats/sbml/detail/reaction_flows.h"

#include <algorithm>
#include <cmath>

namespace episiam::sbml::detail {

Expr scaledBy(Op op, Expr value, const Expr& factor) {
    return factor == Expr::constant(1) ? value : Expr::apply(op, std::move(value), factor);
}

bool isOneFlow(std::vector<Share> shares) {
    std::erase_if(shares, [](const Share& share) { return share.amount == 0; });
    return shares.size() < 2 || (shares.size() == 2 && shares[0].amount == -shares[1].amount &&
                                 shares[0].scale == shares[1].scale);
}

std::vector<Flow> pairedFlows(const Flow& pattern, std::vector<Share> shares,
                              const std::function<std::string(std::string)>& freshName) {
    std::vector<Flow> flows;
    const auto add = [&](const std::string& from, const std::string& to, double amount, const Expr& scale) {
        Flow& flow = flows.emplace_back(pattern);
        flow.name =
            flows.size() == 1 ? pattern.name : freshName(pattern.name + '_' + std::to_string(flows.size()));
        flow.batch = amount;
        flow.from = from;
        flow.to = to;
        flow.formula =
            scaledBy(Op::Multiply,
                     amount == 1 ? pattern.formula
                                 : Expr::apply(Op::Multiply, Expr::constant(amount), pattern.formula),
                     scale);
    };
    for (Share& loss : shares) {
        for (Share& gain : shares) {
            if (const double amount = std::min(-loss.amount, gain.amount);
                amount > 0 && loss.scale == gain.scale) {
                add(loss.compartment, gain.compartment, amount, loss.scale);
                loss.amount += amount;
                gain.amount -= amount;
            }
        }
    }
    for (const Share& share : shares)
        if (share.amount != 0)
            add(share.amount < 0 ? share.compartment : "", share.amount > 0 ? share.compartment : "",
                std::abs(share.amount), share.scale);
    return flows;
}

} // namespace episiam::sbml::detail
