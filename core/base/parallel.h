#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>

namespace episiam {

/// How a long computation is run and watched. No result depends on the number of threads.
struct Execution {
    std::stop_token stop;
    std::function<void(double)> progress; ///< The share that is done. Any thread may call it.
    unsigned threads = 0;                 ///< 0 for one on each core.

    [[nodiscard]] bool stopped() const { return stop.stop_requested(); }
    [[nodiscard]] unsigned threadCount() const;
    /// For a part of the work, whose progress from 0 to 1 is this stretch of the whole.
    [[nodiscard]] Execution stage(double from, double to) const;
    /// For work inside a parallel loop: one thread, and no progress.
    [[nodiscard]] Execution inner() const { return {stop, {}, 1}; }

    /// Calls `work` with each index below `count`, until stopped. If a call throws, no more are begun,
    /// and the exception reaches the caller once those under way have ended.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& work) const;
};

} // namespace episiam
