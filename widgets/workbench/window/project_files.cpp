#include "widgets/workbench/window/project_files.h"

#include "core/project/lesson_start.h"
#include "core/project/library.h"
#include "core/project/open_project.h"
#include "core/project/project_file.h"
#include "core/tasks/importing.h"
#include "widgets/workbench/controls/dialogs.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/import_dialog.h"
#include "widgets/workbench/pages/model_change.h"

#include <QFileInfo>
#include <QMenu>
#include <QSettings>

namespace episiam {
namespace {

/// Whether a model file can hold all of the project that matters.
bool isOnlyAModel(const Project& project) {
    Project bare;
    bare.modelText = project.modelText;
    bare.shown = project.shown;
    bare.logScale = project.logScale;
    return bare == project;
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : document_(document), window_(window), autosave_(document) {
    connect(&autosave_, &Autosave::failed, this,
            [this](const Message& cause) { emit notice(Tr::tr("Autosave failed.") + ' ' + inWords(cause)); });
}

void ProjectFiles::addActions(QMenu& menu) {
    menu.addAction(makeAction(
        window_, "new", Tr::later("&New"),
        [this] {
            if (mayClose())
                document_.reset({}, {});
        },
        "Ctrl+N"));
    menu.addAction(makeAction(
        window_, "open", Tr::later("&Open…"),
        [this] {
            if (const QString path = askWhatToOpen(window_, Tr::tr("Open"),
                                                   QString("*.episiam *.epi *.xml *.sbml ") + tablePatterns);
                !path.isEmpty())
                open(path);
        },
        "Ctrl+O"));
    QMenu* recent = makeMenu(&menu, Tr::later("Open &recent"));
    recent->setObjectName("recent");
    menu.addMenu(recent);
    connect(&menu, &QMenu::aboutToShow, this, [=, this] {
        recent->clear();
        for (const QString& path : QSettings().value("recent").toStringList())
            recent->addAction(asMenuText(path), this, [=, this] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu.addAction(makeAction(
        window_, "save", Tr::later("&Save"), [this] { save(false); }, "Ctrl+S"));
    menu.addAction(makeAction(
        window_, "saveAs", Tr::later("Save &as…"), [this] { save(true); }, "Ctrl+Shift+S"));
}

void ProjectFiles::open(const QString& pathOrName) {
    if (looksLikeTable(pathOrName))
        return importTable(document_, window_, pathOrName);
    Messages notes;
    Result<Project> project = openProject(pathOrName, notes);
    if (!project)
        return showError(window_, project.error());
    const QFileInfo file(pathOrName);
    const bool reopening = document_.isModified() && file.absoluteFilePath() == document_.path();
    if (!mayClose())
        return;
    if (reopening) // The answer may have been to save over it.
        if (Result<Project> saved = openProject(pathOrName, notes))
            project = std::move(saved);
    document_.reset(std::move(*project), file.isFile() ? file.absoluteFilePath() : QString());
    if (file.isFile())
        remember(file.absoluteFilePath());
    beginLesson();
    for (const Message& note : notes)
        emit notice(inWords(note));
}

/// As a step that can be undone, since the file may hold other values and results that rest on them.
void ProjectFiles::beginLesson() {
    Project begun = atFirstStep(document_.project());
    if (begun == document_.project())
        return;
    document_.edit(Tr::later("lesson step"), [&](Project& project) { project = std::move(begun); });
    document_.history().setClean();
    emit notice(
        Tr::tr("The lesson starts with its first step's values. Undo brings back those that were saved."));
}

bool ProjectFiles::openFromLibrary(const QString& name) {
    const auto entry = indexOf(library(), name.toStdString());
    const bool couldKeep = entry && library()[*entry].project.matches.empty() &&
                           library()[*entry].project.study.empty() && !document_.project().imported.empty();
    const int answer =
        couldKeep ? ask(window_, Tr::tr("This project holds data that you imported."),
                        {Tr::tr("Use this model with it"), Tr::tr("Start a new project"), Tr::tr("Cancel")})
                  : 1;
    if (answer == 1) {
        const Result<Project> project = openingProject(name.toStdString());
        if (!project || !mayClose())
            return false;
        document_.reset(*project, {});
        return true;
    }
    if (answer != 0)
        return false;
    const Result<tasks::ImportResult> prepared =
        tasks::withLibraryModel(document_.project(), name.toStdString());
    if (!prepared) {
        showError(window_, prepared.error());
        return false;
    }
    if (!takeOtherModel(document_, window_, Tr::later("change of model"), prepared->project))
        return false;
    for (const Message& note : prepared->notes)
        emit notice(inWords(note));
    return true;
}

void ProjectFiles::offerRecovery() {
    for (const Autosave::Leftover& leftover : Autosave::leftovers()) {
        const QString name = leftover.originalPath.isEmpty() ? Tr::tr("Untitled") : leftover.originalPath;
        const int answer = ask(window_, Tr::tr("EpiSiam stopped while “%1” had unsaved changes.").arg(name),
                               {Tr::tr("Recover them"), Tr::tr("Discard them"), Tr::tr("Ask next time")});
        if (answer == 1)
            leftover.discard();
        if (answer != 0)
            continue;
        Messages notes;
        const Result<Project> project = openProject(leftover.file, notes);
        if (project) {
            document_.reset(*project, leftover.originalPath, false);
            if (!autosave_.saveNow())
                leftover.discard();
            return;
        }
        showError(window_, project.error());
    }
}

bool ProjectFiles::mayClose() {
    if (hasDraft_ && hasDraft_() &&
        ask(window_, Tr::tr("A lesson step is being written, and has not been kept."),
            {Tr::tr("Discard it"), Tr::tr("Cancel")}) != 0)
        return false;
    if (!document_.isModified())
        return true;
    const int answer = ask(window_, Tr::tr("The project has unsaved changes."),
                           {Tr::tr("Save"), Tr::tr("Discard them"), Tr::tr("Cancel")});
    return answer == 1 || (answer == 0 && save(false));
}

bool ProjectFiles::save(bool askForName) {
    document_.finishSlides();
    QString path = document_.path();
    const bool fits = path.endsWith(".episiam", Qt::CaseInsensitive) ||
                      (path.endsWith(".epi", Qt::CaseInsensitive) && isOnlyAModel(document_.project()) &&
                       !document_.hasAskedResults());
    if (askForName || !fits)
        path = askWhereToSave(window_, Tr::tr("Save the project"),
                              path.isEmpty() ? "project" : QFileInfo(path).completeBaseName(),
                              {{Tr::tr("EpiSiam project"), "episiam"}});
    if (path.isEmpty())
        return false;
    if (const auto error = saveProject(document_.whole()(), path)) {
        showError(window_, *error);
        return false;
    }
    document_.markSaved(path);
    remember(path);
    return true;
}

void ProjectFiles::remember(const QString& path) {
    constexpr qsizetype mostRecent = 10;
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeAll(path);
    QSettings().setValue("recent", QStringList{path} + paths.mid(0, mostRecent - 1));
}

} // namespace episiam
