#pragma once

#include "widgets/workbench/document/live_results.h"
#include "widgets/workbench/window/project_files.h"

#include <QMainWindow>

class QSplitter;
class QTabWidget;

namespace episiam {

class LessonBar;
class LibraryPanel;
class Page;
class PlotPanel;
class SliderPanel;

/// Assembles the panels around one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    LiveResults& results() { return results_; }
    ProjectFiles& files() { return files_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPages();
    void addMenus();
    void addEditMenu();
    void showPage(int index);
    void updateTitle();
    void followLesson();
    void setPresenting(bool presenting);

    Document document_;
    LiveResults results_;
    ProjectFiles files_;
    LibraryPanel* library_;
    LessonBar* lesson_;
    PlotPanel* plot_;
    QTabWidget* tabs_;
    SliderPanel* sliders_;
    QSplitter* across_;
    QSplitter* centre_;
    std::vector<Page*> pages_;
    std::map<int, QList<int>> chosenSplits_;
    std::optional<QFont> usualFont_; ///< Only while presenting.
};

} // namespace episiam
