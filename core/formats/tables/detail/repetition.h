#pragma once

#include <cstddef>
#include <vector>

namespace episiam {

/// What tells one row from another. All but the moment are hashes of cells.
struct RowIdentity {
    std::size_t moment = 0;    ///< The index of its time.
    std::size_t contents = 0;  ///< Of the whole row.
    std::size_t part = 0;      ///< Of the cells that could name a part of the count.
    std::size_t replicate = 0; ///< Of those that name a replicate.
};

/// How the rows of a table that share a time differ.
class Repetition {
public:
    explicit Repetition(std::size_t moments) : tallies_(moments) {}

    void add(const RowIdentity& row);

    /// Of the times, the share that have rows which are not all the same.
    [[nodiscard]] double repeatedShare() const;
    /// Whether most times have the same number of differing rows.
    [[nodiscard]] bool isEven() const;
    [[nodiscard]] std::size_t mostRows() const;
    [[nodiscard]] bool hasNamedParts() const { return namedParts_; }
    [[nodiscard]] bool hasNamedReplicates() const { return namedReplicates_; }

private:
    struct Tally {
        RowIdentity first;
        std::size_t rows = 0;
        bool varied = false;
    };

    std::vector<Tally> tallies_;
    std::size_t times_ = 0;
    bool namedParts_ = false;
    bool namedReplicates_ = false;
};

} // namespace episiam
