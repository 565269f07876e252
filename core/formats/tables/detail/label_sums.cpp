#include "core/formats/tables/detail/label_sums.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace episiam {
namespace {

/// A count of about n equals a given sum by chance about once in n times or less. Agreement counts as proof
/// when the product of those odds passes this.
const double proofOfSum = std::log(100.0);

struct WholeVotes {
    std::size_t exact = 0;
    std::size_t close = 0;
    double evidence = 0;
};

/// What is known of one label over all times.
struct LabelPrint {
    double weighted = 0; ///< Its values, each under a weight that is peculiar to its time.
    double evidence = 0;
};

std::vector<LabelPrint> printsOf(const std::map<double, std::map<std::size_t, double>>& byTime,
                                 std::size_t labels) {
    std::vector<LabelPrint> prints(labels);
    double turn = 0;
    for (const auto& [time, values] : byTime) {
        // No sum of whole multiples of these weights is zero, so equal prints mean equal values at every
        // time.
        const double weight = 2 + std::sin(++turn);
        for (const auto& [label, value] : values) {
            prints[label].weighted += weight * value;
            prints[label].evidence += std::log(1 + std::abs(value));
        }
    }
    return prints;
}

/// Whether the labels from this one on fall into runs of two or more that each have this sum.
bool fallIntoRuns(const std::vector<LabelPrint>& prints, std::size_t from, double wanted) {
    double sum = 0;
    int members = 0;
    for (std::size_t label = from; label < prints.size(); ++label) {
        sum += prints[label].weighted;
        members += prints[label].weighted != 0 ? 1 : 0;
        if (members > 1 && sumsAgree(sum, wanted)) {
            sum = 0;
            members = 0;
        }
    }
    return members == 0;
}

bool sumsARun(const std::vector<LabelPrint>& prints, std::ptrdiff_t label, std::ptrdiff_t direction) {
    constexpr std::ptrdiff_t longestRun = 200;
    const double wanted = prints[static_cast<std::size_t>(label)].weighted;
    double sum = 0;
    int members = 0;
    for (std::ptrdiff_t other = label + direction;
         other >= 0 && other < std::ssize(prints) && std::abs(other - label) <= longestRun && sum < wanted;
         other += direction) {
        const double value = prints[static_cast<std::size_t>(other)].weighted;
        sum += value;
        members += value != 0 ? 1 : 0;
        if (members > 1 && sumsAgree(sum, wanted))
            return true;
    }
    return false;
}

} // namespace

bool sumsAgree(double a, double b) {
    constexpr double rounding = 1e-11;
    return std::abs(a - b) <= rounding * std::max(std::abs(a), std::abs(b));
}

void LabelSums::add(double time, std::size_t label, double value) {
    values_[time][label] += value;
    labels_ = std::max(labels_, label + 1);
}

std::optional<LabelSums::Whole> LabelSums::whole() const {
    constexpr double mostLevels = 4;
    constexpr double closeShare = 0.03;
    std::map<std::pair<std::size_t, double>, WholeVotes> votes;
    std::map<std::size_t, std::size_t> timesOf;
    std::size_t telling = 0;
    for (const auto& [time, values] : values_) {
        const auto& [label, largest] =
            *std::ranges::max_element(values, {}, [](const auto& entry) { return entry.second; });
        double rest = -largest;
        double members = -1;
        for (const auto& entry : values) {
            rest += entry.second;
            members += entry.second != 0 ? 1 : 0;
        }
        // With one other value, either could be the total.
        if (members < 2 || largest <= 0)
            continue;
        ++telling;
        for (const auto& entry : values)
            ++timesOf[entry.first];
        const double levels = std::round(rest / largest);
        if (levels < 1 || levels > mostLevels || members < 2 * levels)
            continue;
        WholeVotes& vote = votes[{label, levels}];
        const bool exact = sumsAgree(rest, levels * largest);
        vote.exact += exact ? 1 : 0;
        vote.evidence += exact ? std::log(1 + largest) / levels : 0;
        vote.close += levels == 1 && std::abs(rest - largest) <= closeShare * largest ? 1 : 0;
    }
    std::optional<Whole> doubtful;
    for (const auto& [key, vote] : votes) {
        const std::size_t times = timesOf[key.first];
        // Among many labels that each come once or twice, some will match by chance.
        if (times < 3 && times < telling)
            continue;
        if (vote.evidence >= proofOfSum && 5 * vote.exact >= 4 * times)
            return Whole{key.first, true};
        const bool always = key.second == 1 && vote.exact == times && times > 1;
        if (always || (vote.evidence >= proofOfSum && 2 * vote.exact >= times) ||
            (times > 2 && 5 * vote.close >= 4 * times))
            doubtful = Whole{key.first, false};
    }
    return doubtful;
}

std::optional<std::size_t> LabelSums::dominant() const {
    std::optional<std::size_t> found;
    for (const auto& [time, values] : values_) {
        const auto& [label, largest] =
            *std::ranges::max_element(values, {}, [](const auto& entry) { return entry.second; });
        double all = 0;
        for (const auto& entry : values)
            all += entry.second;
        // Where two tie, or all are zero, the order of the labels would decide.
        if (2 * largest < all || (2 * largest > all && found.value_or(label) != label))
            return std::nullopt;
        found = 2 * largest > all ? label : found;
    }
    return found;
}

std::vector<std::size_t> LabelSums::subtotals() const {
    const std::vector<LabelPrint> prints = printsOf(values_, labels_);
    // Many runs are tried for each label, so chance has more room than with one sum.
    const double proof = 1.5 * proofOfSum + std::log(static_cast<double>(std::max<std::size_t>(labels_, 1)));
    std::vector<std::size_t> found;
    for (std::ptrdiff_t label = 0; label < std::ssize(prints); ++label)
        if (prints[static_cast<std::size_t>(label)].evidence >= proof &&
            (sumsARun(prints, label, 1) || sumsARun(prints, label, -1)))
            found.push_back(static_cast<std::size_t>(label));
    return found;
}

std::optional<std::size_t> LabelSums::secondBreakdown() const {
    constexpr std::size_t mostLabels = 200;
    if (labels_ > mostLabels || values_.size() < 2)
        return std::nullopt;
    const std::vector<LabelPrint> prints = printsOf(values_, labels_);
    // Labels with the same values make equal sums that prove nothing.
    std::set<double> distinct;
    std::size_t filled = 0;
    for (const LabelPrint& print : prints) {
        if (print.weighted != 0) {
            distinct.insert(print.weighted);
            ++filled;
        }
    }
    if (2 * distinct.size() <= filled)
        return std::nullopt;
    double sum = 0;
    double evidence = 0;
    for (std::size_t label = 0; label < prints.size(); ++label) {
        if (label > 1 && prints[label].weighted != 0 && evidence >= 2 * proofOfSum &&
            fallIntoRuns(prints, label, sum))
            return label;
        sum += prints[label].weighted;
        evidence = std::max(evidence, prints[label].evidence);
    }
    return std::nullopt;
}

} // namespace episiam
