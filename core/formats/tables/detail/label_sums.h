#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

namespace episiam {

/// Whether two sums are the same, but for the rounding of fractions.
bool sumsAgree(double a, double b);

/// The values under each label of one column at each time, in which arithmetic finds totals that no label
/// names. Labels are numbered in the order in which they first appear.
class LabelSums {
public:
    void add(double time, std::size_t label, double value);

    struct Whole {
        std::size_t label;
        bool certain; ///< Otherwise it only comes close to the sum of the rest, or is that sum only at some
                      ///< times.
    };
    /// The label whose value is the sum of all the others; or a half or a third of that sum, as that of a
    /// country is beside both its regions and its provinces.
    [[nodiscard]] std::optional<Whole> whole() const;
    /// The label that at every time is as large as all the others together.
    [[nodiscard]] std::optional<std::size_t> dominant() const;
    /// The labels whose value at every time is the sum of a run of those just after them, or just before.
    [[nodiscard]] std::vector<std::size_t> subtotals() const;
    /// Where the labels divide one total in several ways, as by sex and then by age: the first label of the
    /// second way.
    [[nodiscard]] std::optional<std::size_t> secondBreakdown() const;

private:
    std::map<double, std::map<std::size_t, double>> values_;
    std::size_t labels_ = 0;
};

} // namespace episiam
