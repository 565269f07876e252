#include "core/model/detail/hosts.h"

#include <algorithm>
#include <cctype>

namespace episiam::detail {
namespace {

std::string inLowerCase(std::string text) {
    for (char& c : text)
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    return text;
}

/// The h of Sh, I_h and Rh2, if the population's names have such a letter in common; otherwise nothing.
char subscriptOf(const Model& model, const HostCandidate& candidate) {
    char common = 0;
    for (const std::size_t i : candidate.population->members) {
        const std::string name = inLowerCase(model.compartments[i].name);
        const std::size_t last = name.find_last_not_of("0123456789_");
        // A class such as D may go without.
        if (last == 0 || last == std::string::npos)
            continue;
        if (common != 0 && common != name[last])
            return 0;
        common = name[last];
    }
    return common;
}

bool mentions(const Model& model, const HostCandidate& candidate,
              std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(candidate.population->members, [&](std::size_t i) {
        const Compartment& item = model.compartments[i];
        const std::string text = inLowerCase(item.name + ' ' + item.label.text + ' ' + item.label.thai);
        return std::ranges::any_of(
            words, [&](std::string_view word) { return text.find(word) != std::string::npos; });
    });
}

} // namespace

bool isNamedForTheDead(const Compartment& compartment) {
    const std::string name = inLowerCase(compartment.name);
    return name.starts_with("dea") || name.starts_with("d_") || (name.starts_with('d') && name.size() <= 2);
}

void chooseHosts(const Model& model, const std::vector<HostCandidate>& candidates) {
    const auto anyHasSubscript = [&](char letter) {
        return std::ranges::any_of(
            candidates, [&](const HostCandidate& other) { return subscriptOf(model, other) == letter; });
    };
    const auto isAnimal = [&](const HostCandidate& candidate) {
        return mentions(model, candidate,
                        {"mosq", "vector", "tick", "snail", "bird", "poultry", "animal", "rodent", "cattle",
                         "dog", "ยุง", "สัตว์", "สุนัข"});
    };
    const auto isHuman = [&](const HostCandidate& candidate) {
        // Beside an l, an h stands for high risk.
        return !isAnimal(candidate) && (mentions(model, candidate, {"human", "มนุษย์"}) ||
                                        (subscriptOf(model, candidate) == 'h' && !anyHasSubscript('l')));
    };
    const auto isOneSex = [&](const HostCandidate& candidate) {
        const char subscript = subscriptOf(model, candidate);
        return !isAnimal(candidate) &&
               (mentions(model, candidate, {"male", "women", "ชาย", "หญิง"}) ||
                ((subscript == 'm' || subscript == 'f' || subscript == 'w') && anyHasSubscript('m') &&
                 (anyHasSubscript('f') || anyHasSubscript('w')) &&
                 candidate.recovers == candidates[0].recovers));
    };
    const auto passesItOn = [&](const HostCandidate& candidate) {
        return !isAnimal(candidate) && (candidate.infectsItself || isOneSex(candidate));
    };
    const auto markAll = [&](const auto& qualifies) {
        for (const HostCandidate& candidate : candidates)
            candidate.population->isHost = qualifies(candidate);
        return std::ranges::any_of(candidates, qualifies);
    };
    if (candidates.empty() || markAll(isHuman) || markAll(passesItOn))
        return;

    // Vectors stay infected for life.
    const auto likeness = [&](const HostCandidate& candidate) {
        const char subscript = subscriptOf(model, candidate);
        return std::tuple(!isAnimal(candidate), subscript != 'v' && subscript != 'm', candidate.becomesImmune,
                          candidate.recovers);
    };
    const auto best = likeness(*std::ranges::max_element(candidates, {}, likeness));
    // Several groups that recover, beside vectors that do not, are all hosts.
    const bool beatsVectors = std::get<3>(best) && !std::ranges::all_of(candidates, &HostCandidate::recovers);
    for (const HostCandidate& candidate : candidates) {
        candidate.population->isHost = likeness(candidate) == best;
        if (candidate.population->isHost && !beatsVectors)
            return;
    }
}

} // namespace episiam::detail
