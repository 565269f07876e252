#include "widgets/workbench/window/main_window.h"

#include "core/project/library.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/import_dialog.h"
#include "widgets/workbench/window/appearance.h"
#include "widgets/workbench/window/exports.h"
#include "widgets/workbench/window/gallery.h"
#include "widgets/workbench/window/help_window.h"
#include "widgets/workbench/window/lesson_bar.h"
#include "widgets/workbench/window/rail.h"
#include "widgets/workbench/window/readouts.h"
#include "widgets/workbench/window/side_dock.h"
#include "widgets/workbench/window/slider_panel.h"
#include "widgets/workbench/window/solver_dialog.h"
#include "widgets/workbench/window/workspaces.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QStatusBar>
#include <QTimer>

namespace episiam {

namespace {

constexpr int dockWidthInLetters = 44;

} // namespace

MainWindow::MainWindow()
    : results_(document_), files_(document_, this), rail_(new Rail), readouts_(new Readouts(results_)),
      lesson_(new LessonBar(document_)), plot_(new PlotPanel(document_, results_)),
      workspaces_(new Workspaces(document_, results_, *rail_)), dock_(new SideDock(document_)) {
    rail_->addGap();
    dockButton_ = rail_->add("sliders", Tr::later("Sliders"));
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    column->addWidget(readouts_);
    column->addWidget(lesson_);
    column->addWidget(workspaces_, 1);
    auto* row = new QHBoxLayout(centralWidget());
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(rail_);
    row->addLayout(column, 1);
    addDockWidget(Qt::RightDockWidgetArea, dock_);
    // Its only entry would be the dock, which the rail shows and hides.
    setContextMenuPolicy(Qt::NoContextMenu);
    addMenus();
    connectPanels();
    setAcceptDrops(true);
    fitToScreen();
    document_.reset(library().front().project, {});
    workspaces_->setFocus();
    resizeDocks({dock_}, {dockWidthInLetters * fontMetrics().horizontalAdvance('0')}, Qt::Horizontal);
}

/// Work refers to its page, and the panels refer to the document, which as a member would go before them.
MainWindow::~MainWindow() {
    for (BackgroundJob* job : findChildren<BackgroundJob*>())
        job->finish();
    setPresenting(false);
    workspaces_->disconnect(this);
    delete plot_;
    delete dock_;
    delete takeCentralWidget();
}

/// The frame is not known until the window is shown, so it is allowed what the larger themes take.
void MainWindow::fitToScreen() {
    constexpr QSize frame(8, 48);
    constexpr QSize roomy(1600, 900);
    resize(roomy.boundedTo(screen()->availableSize() - frame));
}

void MainWindow::connectPanels() {
    Gallery& gallery = workspaces_->gallery();
    connect(&gallery, &Gallery::projectChosen, this, [this](const QString& name) {
        if (files_.openFromLibrary(name))
            workspaces_->setGalleryOpen(false);
    });
    connect(&gallery, &Gallery::seriesChosen, this, [this](const QString& name) {
        document_.edit(Tr::later("choice of data"), [&](Project& project) {
            project.compareWith(document_.compiled(), "thailand", name.toStdString());
        });
        workspaces_->open("explorePage");
    });
    for (Page* page : workspaces_->pages()) {
        connect(page, &Page::overlayChanged, this, [=, this] {
            if (page == &workspaces_->current())
                plot_->refresh();
        });
        connect(page, &Page::openRequested, this, [this](Project project) {
            if (files_.mayClose())
                document_.reset(std::move(project), {});
        });
    }
    connect(workspaces_, &Workspaces::changed, this, &MainWindow::followWorkspace);
    connect(dockButton_, &QAbstractButton::clicked, this, &MainWindow::setDockWanted);
    connect(lesson_, &LessonBar::stepChanged, this, &MainWindow::followLesson);
    connect(&document_, &Document::opened, this, &MainWindow::followLesson);
    files_.watchDraft([this] { return lesson_->isWriting(); });
    statusBar()->hide();
    connect(statusBar(), &QStatusBar::messageChanged, this,
            [this](const QString& text) { statusBar()->setVisible(!text.isEmpty()); });
    connect(&files_, &ProjectFiles::notice, this,
            [this](const QString& text) { statusBar()->showMessage(text, 20'000); });
    connect(&document_, &Document::statusChanged, this, &MainWindow::updateTitle);
    whenLanguageChanges(this, [this] { updateTitle(); });
}

QString MainWindow::dockKey() const {
    return workspaces_->isOnModel() ? "model" : workspaces_->current().objectName();
}

void MainWindow::setDockWanted(bool wanted) {
    dockChoices_[dockKey()] = wanted;
    followWorkspace();
}

void MainWindow::followWorkspace() {
    Page& page = workspaces_->current();
    QWidget* place = page.plotPlace() != nullptr ? page.plotPlace() : dock_->plotPlace();
    if (plot_->parentWidget() != place)
        place->layout()->addWidget(plot_);
    plot_->setCompact(page.plotPlace() == nullptr);
    plot_->setOverlay(&page);
    lesson_->setPresentPage(page.objectName().toStdString());
    dock_->plotPlace()->setVisible(page.plotPlace() == nullptr);
    dock_->setEditing(workspaces_->isOnModel());

    // A workspace with a column of settings needs the dock's room for its results.
    const bool usual = QStringList{"explorePage", "model", "analysisPage"}.contains(dockKey()) ||
                       lesson_->isWriting() || !lesson_->step().sliders.empty();
    const bool wanted = dockChoices_.contains(dockKey()) ? dockChoices_[dockKey()] : usual;
    const bool working = !workspaces_->isGalleryOpen();
    dock_->setVisible(wanted && working);
    dockButton_->setChecked(wanted && working);
    dockButton_->setEnabled(working);
    readouts_->setVisible(working && page.objectName() != "studyPage");
}

void MainWindow::addMenus() {
    QMenu* file = makeMenu(this, Tr::later("&File"));
    files_.addActions(*file);
    file->addSeparator();
    auto* exports = new Exports(document_, results_, *plot_, this);
    exports->addActions(*file);
    connect(exports, &Exports::notice, &files_, &ProjectFiles::notice);
    file->addSeparator();
    file->addAction(makeAction(
        this, "quit", Tr::later("&Quit"), [this] { close(); }, "Ctrl+Q"));
    menuBar()->addMenu(file);
    addEditMenu();

    addViewMenu();
    QMenu* help = makeMenu(this, Tr::later("&Help"));
    help->addAction(makeAction(
        this, "manual", Tr::later("&Manual"), [this] { showManual(this, dockKey()); }, "F1"));
    menuBar()->addMenu(help);
    QPushButton* language = makeButton("language", Tr::later("ภาษาไทย"), toggleLanguage);
    language->setFlat(true);
    // The bar measures its corner only when it is set.
    whenLanguageChanges(language, [=, this] { menuBar()->setCornerWidget(language); });
}

void MainWindow::addViewMenu() {
    QMenu* view = makeMenu(this, Tr::later("&View"));
    view->addAction(makeAction(
        this, "toggleLibrary", Tr::later("Show or hide the &library"),
        [this] { workspaces_->setGalleryOpen(!workspaces_->isGalleryOpen()); }, "F9"));
    view->addAction(makeAction(
        this, "toggleSliders", Tr::later("Show or hide the &sliders"), [this] { dockButton_->click(); },
        "F8"));
    view->addAction(makeAction(
        this, "present", Tr::later("Start or end a &presentation"), [this] { setPresenting(!usualFont_); },
        "F5"));
    addAppearanceActions(*view);
    view->addSeparator();
    const QString keys = "`1234567890-";
    for (qsizetype index = 0; Page * page : workspaces_->pages()) {
        QAction* open = view->addAction({}, QKeySequence("Alt+" + keys.mid(index, 1)), this,
                                        [=, this] { workspaces_->open(page->objectName()); });
        whenLanguageChanges(open, [=] { open->setText(page->title()); });
        connect(&document_, &Document::changed, open, [=] { open->setVisible(page->isWanted()); });
        ++index;
    }
    menuBar()->addMenu(view);
}

void MainWindow::addEditMenu() {
    QUndoStack* history = &document_.history();
    QAction* undo = makeAction(
        this, "undo", {},
        [=, this] {
            document_.finishSlides();
            history->undo();
        },
        "Ctrl+Z");
    QAction* redo = makeAction(
        this, "redo", {},
        [=, this] {
            document_.finishSlides();
            history->redo();
        },
        "Ctrl+Shift+Z; Ctrl+Y");
    const auto update = [=] {
        undo->setText(Tr::tr("&Undo %1").arg(Phrase{history->undoText().toUtf8().constData()}()));
        redo->setText(Tr::tr("&Redo %1").arg(Phrase{history->redoText().toUtf8().constData()}()));
        undo->setEnabled(history->canUndo());
        redo->setEnabled(history->canRedo());
    };
    connect(history, &QUndoStack::indexChanged, this, update);
    whenLanguageChanges(this, update);
    QMenu* edit = makeMenu(this, Tr::later("&Edit"));
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addAction(makeAction(
        this, "pasteTable", Tr::later("&Paste a table…"),
        [this] { importTable(document_, this, {}, QApplication::clipboard()->text().toUtf8()); },
        "Ctrl+Shift+V"));
    edit->addAction(makeAction(this, "solverSettings", Tr::later("&Solver settings…"),
                               [this] { editSolverSettings(document_, this); }));
    edit->addAction(makeAction(this, "addLessonStep", Tr::later("Add a &lesson step…"), [this] {
        lesson_->addStep(workspaces_->current().objectName().toStdString());
    }));
    menuBar()->addMenu(edit);
}

void MainWindow::followLesson() {
    const LessonStep step = lesson_->step();
    dock_->sliders().showOnly(step.sliders);
    plot_->forgetGhost();
    if (step.text.empty())
        return followWorkspace();
    // The step may ask for a slider where the dock has been put away.
    dockChoices_.clear();
    workspaces_->open(qs(step.page));
}

void MainWindow::setPresenting(bool presenting) {
    if (presenting == usualFont_.has_value())
        return;
    QFont font = usualFont_.value_or(QApplication::font());
    usualFont_ = presenting ? std::optional(font) : std::nullopt;
    font.setPointSizeF(font.pointSizeF() * (presenting ? 1.45 : 1));
    QApplication::setFont(font);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    rail_->setVisible(!presenting);
    resizeDocks({dock_}, {dockWidthInLetters * QFontMetrics(font).horizontalAdvance('0')}, Qt::Horizontal);
    plot_->setPresenting(presenting);
}

void MainWindow::updateTitle() {
    const QString name = document_.path().isEmpty() ? inWords(document_.model().title)
                                                    : QFileInfo(document_.path()).fileName();
    setWindowTitle((name.isEmpty() ? Tr::tr("Untitled") : name) + "[*] — EpiSiam");
    setWindowModified(document_.isModified());
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && workspaces_->isGalleryOpen())
        workspaces_->setGalleryOpen(false);
    else if (event->key() == Qt::Key_Escape && usualFont_)
        setPresenting(false);
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    ValueBox::commitTyped();
    event->setAccepted(files_.mayClose());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() && event->mimeData()->urls().constFirst().isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // After the drop has ended, so that a dialog does not hold up the program that it came from.
    QTimer::singleShot(
        0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files_.open(path); });
}

} // namespace episiam
