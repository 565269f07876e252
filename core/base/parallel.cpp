#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace episiam {

unsigned Execution::threadCount() const {
    return threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency());
}

Execution Execution::stage(double from, double to) const {
    Execution part = *this;
    if (progress)
        part.progress = [whole = progress, from, to](double share) { whole(from + share * (to - from)); };
    return part;
}

void Execution::forEach(std::size_t count, const std::function<void(std::size_t)>& work) const {
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    const auto serve = [&] {
        try {
            for (std::size_t index = next++; index < count && !stopped(); index = next++) {
                work(index);
                if (progress)
                    progress(static_cast<double>(++done) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    // These futures wait for their threads when they are destroyed, so none outlives an exception.
    std::vector<std::future<void>> helpers;
    for (std::size_t i = 1; i < std::min<std::size_t>(threadCount(), count); ++i)
        helpers.push_back(std::async(std::launch::async, serve));
    serve();
    for (std::future<void>& helper : helpers)
        helper.get();
}

} // namespace episiam
