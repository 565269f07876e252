#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <vector>

namespace episiam {

/// Which parts, such as ages or provinces, went into the total at each time.
class PartTotals {
public:
    /// With no value, the row is there and its cell is empty.
    void add(double time, std::size_t part, std::optional<double> value);

    /// The times that lack a part which is nearly always there.
    struct Lacking {
        std::set<double> incomplete;  ///< The part is missing, so the total is too low.
        std::set<double> takenAsZero; ///< The table may list only what is not zero.
    };
    [[nodiscard]] Lacking lacking() const;

private:
    struct Part {
        std::map<double, double> values;
        std::set<double> empty;
        bool reachesOne = false;
    };

    struct Total {
        double value = 0;
        std::size_t parts = 0; ///< That have a value.
    };

    [[nodiscard]] bool isMissingAt(const Part& part, double time, bool mayBeAbsent) const;

    std::map<std::size_t, Part> parts_;
    std::map<double, Total> totals_;
    bool listsZeros_ = false;
    bool hasFractions_ = false;
};

} // namespace episiam
