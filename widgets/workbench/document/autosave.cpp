#include "widgets/workbench/document/autosave.h"

#include "core/formats/files.h"
#include "core/project/project_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace episiam {
namespace {

QDir autosaveFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/autosave"};
}

std::shared_ptr<QLockFile> lockFor(const QString& file) {
    auto lock = std::make_shared<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0); // Only a dead owner makes a lock stale, never its age.
    return lock;
}

} // namespace

void Autosave::Leftover::discard() const {
    QFile::remove(file);
    QFile::remove(file + ".origin");
}

Autosave::Autosave(Document& document) : document_(document), job_(std::make_unique<BackgroundJob>()) {
    autosaveFolder().mkpath(".");
    own_.file = autosaveFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".episiam");
    own_.lock = lockFor(own_.file);
    own_.lock->tryLock(0);

    timer_.setSingleShot(true);
    timer_.setInterval(2000);
    connect(&timer_, &QTimer::timeout, this, [this] {
        job_->run([write = snapshot()](const auto& /*context*/) { return write(); },
                  [this](const std::optional<Message>& error) {
                      if (error)
                          emit failed(*error);
                  });
    });
    // Not restarted by each change, so that steady typing cannot put the copy off for ever.
    const auto soon = [this] {
        if (!timer_.isActive())
            timer_.start();
    };
    connect(&document, &Document::changed, this, soon);
    connect(&document, &Document::recordsChanged, this, soon);
    connect(&document, &Document::statusChanged, this, [this] {
        if (!document_.isModified())
            job_->start([write = snapshot()](const auto& /*context*/) { write(); });
    });
}

Autosave::~Autosave() {
    job_.reset();
    own_.discard();
}

std::function<std::optional<Message>()> Autosave::snapshot() const {
    return [own = own_, project = document_.whole(), path = document_.path(),
            modified = document_.isModified()]() -> std::optional<Message> {
        if (!modified) {
            own.discard();
            return std::nullopt;
        }
        const auto error = writeFile(own.file + ".origin", path.toUtf8());
        return error ? error : saveProject(project(), own.file);
    };
}

std::optional<Message> Autosave::saveNow() {
    job_ = std::make_unique<BackgroundJob>();
    return snapshot()();
}

std::vector<Autosave::Leftover> Autosave::leftovers() {
    std::vector<Leftover> found;
    for (const QFileInfo& entry : autosaveFolder().entryInfoList({"*.episiam"}, QDir::Files, QDir::Time)) {
        Leftover leftover{entry.filePath(), {}, lockFor(entry.filePath())};
        if (!leftover.lock->tryLock(0))
            continue;
        if (const Result<QByteArray> origin = readFile(leftover.file + ".origin", 100'000))
            leftover.originalPath = QString::fromUtf8(*origin);
        found.push_back(std::move(leftover));
    }
    return found;
}

} // namespace episiam
