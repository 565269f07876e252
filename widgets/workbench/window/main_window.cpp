#include "widgets/workbench/window/main_window.h"

#include "core/project/library.h"
#include "widgets/workbench/controls/fields.h"
#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/pages/import_dialog.h"
#include "widgets/workbench/pages/pages.h"
#include "widgets/workbench/window/appearance.h"
#include "widgets/workbench/window/exports.h"
#include "widgets/workbench/window/help_window.h"
#include "widgets/workbench/window/lesson_bar.h"
#include "widgets/workbench/window/library_panel.h"
#include "widgets/workbench/window/readouts.h"
#include "widgets/workbench/window/slider_panel.h"
#include "widgets/workbench/window/solver_dialog.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QTimer>

namespace episiam {

MainWindow::MainWindow()
    : results_(document_), files_(document_, this), library_(new LibraryPanel),
      lesson_(new LessonBar(document_)), plot_(new PlotPanel(document_, results_)), tabs_(new QTabWidget),
      sliders_(new SliderPanel(document_)), across_(new QSplitter), centre_(new QSplitter(Qt::Vertical)) {
    centre_->addWidget(plot_);
    centre_->addWidget(tabs_);
    across_->addWidget(library_);
    across_->addWidget(centre_);
    across_->addWidget(sliders_);
    across_->setStretchFactor(1, 1);
    across_->setCollapsible(1, false);
    across_->setSizes({190, 850, 305});
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(4, 2, 4, 4);
    column->setSpacing(4);
    column->addWidget(new Readouts(results_));
    column->addWidget(lesson_);
    column->addWidget(across_, 1);
    addPages();
    addMenus();
    setAcceptDrops(true);
    resize(QSize(1366, 768).boundedTo(screen()->availableSize().expandedTo({1024, 700})));

    connect(library_, &LibraryPanel::projectChosen, &files_, &ProjectFiles::openFromLibrary);
    connect(library_, &LibraryPanel::seriesChosen, this, [this](const QString& name) {
        document_.edit(Tr::later("choice of data"), [&](Project& project) {
            project.compareWith(document_.compiled(), "thailand", name.toStdString());
        });
    });
    connect(lesson_, &LessonBar::stepChanged, this, &MainWindow::followLesson);
    statusBar()->hide();
    connect(statusBar(), &QStatusBar::messageChanged, this,
            [this](const QString& text) { statusBar()->setVisible(!text.isEmpty()); });
    connect(&files_, &ProjectFiles::notice, this,
            [this](const QString& text) { statusBar()->showMessage(text, 20'000); });
    connect(&document_, &Document::statusChanged, this, &MainWindow::updateTitle);
    whenLanguageChanges(this, [this] { updateTitle(); });
    document_.reset(library().front().project, {});
    showPage(0);
}

/// Work refers to its page, and the panels refer to the document, which as a member would go before them.
MainWindow::~MainWindow() {
    for (BackgroundJob* job : findChildren<BackgroundJob*>())
        job->finish();
    setPresenting(false);
    tabs_->disconnect(this);
    plot_->setOverlay(nullptr);
    delete takeCentralWidget();
}

void MainWindow::addPages() {
    identify(tabs_, "pages", Tr::later("Pages"));
    for (const auto make :
         {makeDiagramPage, makeTextPage, makeEquationsPage, makeDataPage, makeAnalysisPage, makeFitPage,
          makeUncertaintyPage, makeForecastPage, makeScenariosPage, makePolicyPage, makeStudyPage}) {
        Page* page = pages_.emplace_back(make(document_, results_));
        const int index = tabs_->addTab(page, {});
        whenLanguageChanges(page, [=, this] { tabs_->setTabText(index, page->title()); });
        new QShortcut(QString("Alt+") + "1234567890-"[index], this, [=, this] {
            if (page->isWanted())
                tabs_->setCurrentIndex(index);
        });
        connect(&document_, &Document::changed, page, [=, this] {
            if (tabs_->isTabVisible(index) == page->isWanted())
                return;
            tabs_->setTabVisible(index, page->isWanted());
            if (page->isWanted() || tabs_->currentIndex() == index)
                tabs_->setCurrentIndex(page->isWanted() ? index : 0);
        });
        connect(page, &Page::shareChanged, this, [this] { showPage(tabs_->currentIndex()); });
        connect(page, &Page::openRequested, this, [this](Project project) {
            if (files_.mayClose())
                document_.reset(std::move(project), {});
        });
        connect(page, &Page::overlayChanged, plot_, &PlotPanel::refresh);
    }
    connect(tabs_, &QTabWidget::currentChanged, this, &MainWindow::showPage);
    connect(centre_, &QSplitter::splitterMoved, this,
            [this] { chosenSplits_[tabs_->currentIndex()] = centre_->sizes(); });
    connect(&results_, &LiveResults::runChanged, this, [this] {
        // A large diagram needs more of the height than a chain of four boxes.
        if (!document_.isDragging() && !document_.isModified())
            showPage(tabs_->currentIndex());
    });
}

void MainWindow::showPage(int index) {
    Page* page = pages_.at(static_cast<std::size_t>(index));
    const int below = qRound((usualFont_ ? 8'200 : 10'000) * page->share());
    centre_->setSizes(chosenSplits_.contains(index) ? chosenSplits_[index] : QList{10'000 - below, below});
    plot_->setOverlay(page);
}

void MainWindow::addMenus() {
    QMenu* file = makeMenu(this, Tr::later("&File"));
    files_.addActions(*file);
    file->addSeparator();
    auto* exports = new Exports(document_, results_, *plot_, pages_, this);
    exports->addActions(*file);
    connect(exports, &Exports::notice, &files_, &ProjectFiles::notice);
    file->addSeparator();
    file->addAction(makeAction(
        this, "quit", Tr::later("&Quit"), [this] { close(); }, "Ctrl+Q"));
    menuBar()->addMenu(file);
    addEditMenu();

    QMenu* view = makeMenu(this, Tr::later("&View"));
    view->addAction(makeAction(
        this, "toggleLibrary", Tr::later("Show or hide the &library"),
        [this] { library_->setVisible(library_->isHidden()); }, "F9"));
    QAction* present = makeAction(
        this, "present", Tr::later("Start or end a &presentation"), [this] { setPresenting(!usualFont_); },
        "F5");
    view->addAction(present);
    addAction(present);
    addAppearanceActions(*view);
    menuBar()->addMenu(view);
    QMenu* help = makeMenu(this, Tr::later("&Help"));
    help->addAction(makeAction(
        this, "manual", Tr::later("&Manual"), [this] { showManual(this); }, "F1"));
    menuBar()->addMenu(help);
    QPushButton* language = makeButton("language", Tr::later("ภาษาไทย"), toggleLanguage);
    language->setFlat(true);
    // The bar measures its corner only when it is set.
    whenLanguageChanges(language, [=, this] { menuBar()->setCornerWidget(language); });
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
        lesson_->addStep(tabs_->currentIndex() > 0 ? tabs_->currentWidget()->objectName().toStdString() : "");
    }));
    menuBar()->addMenu(edit);
}

void MainWindow::followLesson() {
    const LessonStep step = lesson_->step();
    sliders_->showOnly(step.sliders);
    plot_->forgetGhost();
    const auto page = std::ranges::find(pages_, qs(step.page), &Page::objectName);
    if (page != pages_.end())
        tabs_->setCurrentWidget(*page);
    else if (!step.text.empty())
        tabs_->setCurrentIndex(0);
    tabs_->setVisible(!usualFont_ || page != pages_.end() || tabs_->currentIndex() > 0);
}

void MainWindow::setPresenting(bool presenting) {
    if (presenting == usualFont_.has_value())
        return;
    QFont font = usualFont_.value_or(QApplication::font());
    usualFont_ = presenting ? std::optional(font) : std::nullopt;
    font.setPointSizeF(font.pointSizeF() * (presenting ? 1.45 : 1));
    QApplication::setFont(font);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    library_->setVisible(!presenting);
    across_->setSizes({190, 850, presenting ? 400 : 305});
    plot_->setPresenting(presenting);
    showPage(tabs_->currentIndex());
    followLesson();
}

void MainWindow::updateTitle() {
    const QString name = document_.path().isEmpty() ? inWords(document_.model().title)
                                                    : QFileInfo(document_.path()).fileName();
    setWindowTitle((name.isEmpty() ? Tr::tr("Untitled") : name) + "[*] — EpiSiam");
    setWindowModified(document_.isModified());
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Escape&& usualFont_ ? setPresenting(false) : QMainWindow::keyPressEvent(event);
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
