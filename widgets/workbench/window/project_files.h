#pragma once

#include "widgets/workbench/document/autosave.h"

class QMenu;

namespace episiam {

/// Opens, saves and recovers projects, and asks before anything is lost.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);

    void addActions(QMenu& menu);

    /// A path, or the name of something in the library. A table is imported into the open project. If it
    /// cannot be opened, the open project stays.
    void open(const QString& pathOrName);
    /// The same, but offers to put the model beside any data that the user has imported. Returns whether
    /// it went ahead.
    bool openFromLibrary(const QString& name);
    /// Offers what a crash left behind.
    void offerRecovery();
    /// Returns false if the user would rather keep the open project.
    bool mayClose();
    /// Whether a lesson step is being written. The project does not yet hold it.
    void watchDraft(std::function<bool()> hasDraft) { hasDraft_ = std::move(hasDraft); }

signals:
    void notice(const QString& text);

private:
    bool save(bool askForName);
    void beginLesson();
    void remember(const QString& path);

    Document& document_;
    QWidget* window_;
    Autosave autosave_;
    std::function<bool()> hasDraft_;
};

} // namespace episiam
