#pragma once

#include "widgets/workbench/document/live_results.h"
#include "widgets/workbench/window/project_files.h"

#include <QMainWindow>

class QAbstractButton;

namespace episiam {

class LessonBar;
class PlotPanel;
class Rail;
class Readouts;
class SideDock;
class Workspaces;

/// Assembles the panels around one document.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    LiveResults& results() { return results_; }
    ProjectFiles& files() { return files_; }
    Workspaces& workspaces() { return *workspaces_; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectPanels();
    void addMenus();
    void addEditMenu();
    void addViewMenu();
    void fitToScreen();
    void followWorkspace();
    [[nodiscard]] QString dockKey() const;
    void setDockWanted(bool wanted);
    void updateTitle();
    void followLesson();
    void setPresenting(bool presenting);

    Document document_;
    LiveResults results_;
    ProjectFiles files_;
    Rail* rail_;
    Readouts* readouts_;
    LessonBar* lesson_;
    PlotPanel* plot_;
    Workspaces* workspaces_;
    SideDock* dock_;
    QAbstractButton* dockButton_;
    std::map<QString, bool> dockChoices_; ///< Where the user has shown or hidden the dock.
    std::optional<QFont> usualFont_;      ///< Only while presenting.
};

} // namespace episiam
