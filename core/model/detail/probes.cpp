#include "core/model/detail/probes.h"

#include "core/expr/evaluator.h"
#include "core/numeric/random.h"

#include <algorithm>

namespace episiam::detail {

Probes::Probes(const CompiledModel& model, const Graph& graph) : graph_(graph) {
    if (const Result<Values> values = model.values())
        start_ = *values;
    double fewest = HUGE_VAL;
    for (const double value : start_.initial)
        fewest = value > 0 ? std::min(fewest, value) : fewest;
    fewest_ = std::isfinite(fewest) ? fewest : fewest_;

    // Values only fall, so that a share stays below 1.
    constexpr double leastShare = 0.9;
    constexpr double inPlaceOfZero = 1e-3;
    const std::vector<Parameter>& declared = model.model().parameters;
    start_.parameters.resize(declared.size());
    for (std::size_t probe = 0; probe < parameters_.size(); ++probe) {
        Settings independent;
        for (std::size_t i = 0; i < declared.size(); ++i) {
            const double value = start_.parameters[i] != 0 ? start_.parameters[i] : inPlaceOfZero;
            parameters_.at(probe).push_back(value * std::lerp(leastShare, 1.0, Random(~probe, i).uniform()));
            if (constantValue(declared[i].formula))
                independent[declared[i].name] = parameters_.at(probe).back();
        }
        const Result<Values> following = model.values(independent);
        for (std::size_t i = 0; following && i < declared.size(); ++i)
            if (following->parameters[i] != 0)
                parameters_.at(probe)[i] = following->parameters[i];
    }
}

double Probes::present(Node coefficient) const {
    const Tape tape(graph_, std::array{coefficient});
    return Evaluator<>(tape, start_.parameters)[0];
}

Probes::Sample Probes::operator()(Node node) {
    while (samples_.size() <= node) {
        const auto next = static_cast<Node>(samples_.size());
        samples_.push_back({valueOf(next, 0), valueOf(next, 1), valueOf(next, 2)});
    }
    return samples_[node];
}

double Probes::inputValue(const Graph::Entry& input, std::size_t probe, double share) const {
    if (input.input == Input::Time)
        return share * start_.end.value_or(1);
    if (input.input == Input::Fixed)
        return input.index < start_.parameters.size() ? parameters_.at(probe)[input.index] : share;
    // States only fall, so that a population stays within its capacity.
    constexpr double leastShare = 0.5;
    const double value = input.index < start_.initial.size() ? start_.initial[input.index] : 0;
    return std::lerp(leastShare, 1.0, share) * (value > 0 ? value : fewest_);
}

double Probes::valueOf(Node node, std::size_t probe) const {
    const Graph::Entry& entry = graph_[node];
    const auto shareFor = [&](Node owner) { return Random(probe, owner).uniform(); };
    if (entry.op == Op::Number)
        return entry.number;
    if (entry.op == Op::Name)
        return inputValue(entry, probe, shareFor(node));

    const double a = samples_[entry.operands[0]][probe];
    const double b = samples_[entry.operands[1]][probe];
    const double c = samples_[entry.operands[2]][probe];
    const auto blend = [](double x, double y, double share) {
        return std::isfinite(x) && std::isfinite(y) ? std::lerp(x, y, share) : (std::isfinite(x) ? x : y);
    };
    if (isComparison(entry.op) || entry.op == Op::And || entry.op == Op::Or || entry.op == Op::Not)
        return shareFor(node);
    if (entry.op == Op::If)
        return blend(b, c, shareFor(entry.operands[0]));
    return calculate(entry.op, a, b, c);
}

bool areAlike(const Probes::Sample& a, const Probes::Sample& b) {
    constexpr double rounding = 1e-11;
    return std::ranges::equal(a, b,
                              [](double x, double y) { return std::abs(x - y) < rounding * std::abs(x); });
}

bool isPositive(const Probes::Sample& sample) {
    return std::ranges::all_of(sample, [](double value) { return value > 0; });
}

} // namespace episiam::detail
