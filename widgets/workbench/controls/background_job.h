#pragma once

#include "core/base/message.h"
#include "core/base/parallel.h"

#include <QObject>

#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>

namespace episiam {

/// Runs work on a thread of its own. The newest request wins: it stops the one before, and nothing that
/// an overtaken request produces reaches the window. Work must capture by value.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    class Context {
    public:
        Context(BackgroundJob& job, std::stop_token token, quint64 request)
            : stop(std::move(token)), job_(job), request_(request) {}

        /// Runs `action` on the window's thread, unless the request has been overtaken by then.
        void post(std::function<void()> action) const;
        /// Whether it is time for another report: the window needs no more than about 25 a second.
        [[nodiscard]] bool isDue() const;
        /// Stops with this request, and reports its progress to the window.
        [[nodiscard]] Execution execution() const;

        const std::stop_token stop;

    private:
        BackgroundJob& job_;
        quint64 request_;
        mutable std::atomic<std::chrono::steady_clock::time_point> due_{};
    };

    explicit BackgroundJob(QObject* parent = nullptr);
    ~BackgroundJob() override;

    /// `work` takes a Context and returns what `done` is given on the window's thread.
    template <class Work, class Done>
    void run(Work work, Done done) {
        start([work = std::move(work), done = std::move(done)](const Context& context) {
            context.post([result = std::make_shared<decltype(work(context))>(work(context)), done] {
                done(std::move(*result));
            });
        });
    }

    /// For work that posts its own results.
    void start(std::function<void(const Context&)> work);

    /// Asks the work to stop. What it returns is still delivered.
    void cancel();
    /// Stops the work, and forgets it.
    void drop();
    /// Stops the work and waits for it, so that whatever it refers to may be destroyed.
    void finish();
    [[nodiscard]] bool isBusy() const { return busy_; }

signals:
    void busyChanged(bool busy);
    void progressed(double share);
    /// The work threw, as it does when memory runs out.
    void failed(const episiam::Message& cause);
    void actionPosted(QPrivateSignal);

private:
    void deliver();
    void serve(const std::stop_token& closing);
    void setBusy(bool busy);

    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::function<void()> pending_;
    /// Handed over under our own lock, since ThreadSanitizer cannot see those inside Qt.
    std::deque<std::pair<quint64, std::function<void()>>> posted_;
    std::stop_source stop_;
    quint64 request_ = 0;
    bool busy_ = false;
    std::jthread thread_;
};

} // namespace episiam
