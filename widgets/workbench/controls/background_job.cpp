#include "widgets/workbench/controls/background_job.h"

#include <utility>

namespace episiam {

void BackgroundJob::Context::post(std::function<void()> action) const {
    {
        const std::lock_guard lock(job_.mutex_);
        job_.posted_.emplace_back(request_, std::move(action));
    }
    emit job_.actionPosted(QPrivateSignal());
}

bool BackgroundJob::Context::isDue() const {
    const auto now = std::chrono::steady_clock::now();
    if (now < due_.load())
        return false;
    due_ = now + std::chrono::milliseconds(40);
    return true;
}

Execution BackgroundJob::Context::execution() const {
    return {stop, [this](double share) {
                if (isDue())
                    post([&job = job_, share] { emit job.progressed(share); });
            }};
}

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
    connect(this, &BackgroundJob::actionPosted, this, &BackgroundJob::deliver, Qt::QueuedConnection);
}

BackgroundJob::~BackgroundJob() { stop_.request_stop(); }

void BackgroundJob::start(std::function<void(const Context&)> work) {
    stop_.request_stop();
    stop_ = {};
    {
        const std::lock_guard lock(mutex_);
        pending_ = [this, work = std::move(work), token = stop_.get_token(), request = ++request_] {
            const Context context(*this, token, request);
            try {
                work(context);
            } catch (const std::exception& error) {
                context.post([this, cause = message("internal-error", "The computation failed: %1.")
                                                .with(error.what())] { emit failed(cause); });
            }
            context.post([this] { setBusy(false); });
        };
    }
    if (!thread_.joinable())
        thread_ = std::jthread([this](const std::stop_token& closing) { serve(closing); });
    wake_.notify_one();
    setBusy(true);
}

void BackgroundJob::serve(const std::stop_token& closing) {
    for (;;) {
        std::unique_lock lock(mutex_);
        if (!wake_.wait(lock, closing, [this] { return static_cast<bool>(pending_); }))
            return;
        const std::function<void()> work = std::exchange(pending_, nullptr);
        lock.unlock();
        work();
    }
}

void BackgroundJob::deliver() {
    std::unique_lock lock(mutex_);
    const auto [request, action] = std::move(posted_.front());
    posted_.pop_front();
    lock.unlock();
    if (request == request_)
        action();
}

void BackgroundJob::cancel() { stop_.request_stop(); }

void BackgroundJob::drop() {
    cancel();
    ++request_;
    setBusy(false);
}

void BackgroundJob::finish() {
    cancel();
    thread_ = {};
}

void BackgroundJob::setBusy(bool busy) {
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged(busy);
}

} // namespace episiam
