#pragma once

#include "widgets/workbench/controls/background_job.h"
#include "widgets/workbench/document/document.h"

#include <QLockFile>
#include <QTimer>

#include <memory>

namespace episiam {

/// Keeps a copy of unsaved work in the user's data folder, and removes it on a save or an orderly exit.
/// A copy whose lock has no living owner was left by a crash.
class Autosave : public QObject {
    Q_OBJECT

public:
    struct Leftover {
        QString file;
        QString originalPath; ///< Empty if the project had never been saved.
        std::shared_ptr<QLockFile> lock;

        void discard() const;
    };

    explicit Autosave(Document& document);
    ~Autosave() override;

    /// Newest first. Each is locked, so that another window does not offer it too.
    static std::vector<Leftover> leftovers();
    /// Writes the copy at once, and waits for it.
    [[nodiscard]] std::optional<Message> saveNow();

signals:
    void failed(const episiam::Message& cause);

private:
    [[nodiscard]] std::function<std::optional<Message>()> snapshot() const;

    Document& document_;
    Leftover own_;
    QTimer timer_;
    std::unique_ptr<BackgroundJob> job_;
};

} // namespace episiam
