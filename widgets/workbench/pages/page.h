#pragma once

#include "core/report/findings.h"
#include "widgets/workbench/plot/plot_panel.h"

#include <QWidget>

namespace episiam {

/// One way of working on the document. It has the whole window but for the rail and the dock.
class Page : public QWidget, public PlotOverlay {
    Q_OBJECT

public:
    Page(const char* name, Phrase title, Document& document, LiveResults& results);

    [[nodiscard]] QString title() const { return title_(); }

    /// Whether the project has any use for the page.
    [[nodiscard]] virtual bool isWanted() const { return true; }
    /// Where the main plot goes while the page is open. With no place, the dock shows it small.
    [[nodiscard]] QWidget* plotPlace() const { return plotPlace_; }

    /// What the page has on show.
    [[nodiscard]] virtual Findings findings() const { return {}; }

signals:
    /// The main plot should ask decorate() again.
    void overlayChanged();
    /// The user wants to work on this project in place of the open one.
    void openRequested(const episiam::Project& project);

protected:
    /// For the page to put into its layout.
    QWidget* makePlotPlace();
    /// Calls `update` after each change of the document, but puts that off while the page is hidden.
    void followDocument(std::function<void(Document::Changes)> update);
    void showEvent(QShowEvent* event) override;

    Document& document_;
    LiveResults& results_;

private:
    Phrase title_;
    QWidget* plotPlace_ = nullptr;
    std::function<void(Document::Changes)> update_;
    std::optional<Document::Changes> missed_ = Document::Changes{true, true, true};
};

} // namespace episiam
