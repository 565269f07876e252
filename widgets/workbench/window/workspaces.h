#pragma once

#include "widgets/workbench/pages/page.h"

class QAbstractButton;
class QStackedWidget;
class QTabWidget;

namespace episiam {

class Gallery;
class Rail;

/// The pages, one at a time, and the gallery in their place when it is asked for. It fills a rail with the
/// buttons that choose among them. The document remembers which page is open.
class Workspaces : public QWidget {
    Q_OBJECT

public:
    Workspaces(Document& document, LiveResults& results, Rail& rail);

    [[nodiscard]] const std::vector<Page*>& pages() const { return pages_; }
    /// While the gallery is open, the one behind it.
    [[nodiscard]] Page& current() const { return *current_; }
    /// Whether that is one of the model's views: its diagram, text or equations.
    [[nodiscard]] bool isOnModel() const;
    /// An unknown page, or one that the project has no use for, stands for the usual one.
    void open(const QString& name);

    Gallery& gallery() { return *gallery_; }
    [[nodiscard]] bool isGalleryOpen() const;
    void setGalleryOpen(bool open);

signals:
    /// Of the page, or of whether the gallery is open.
    void changed();

private:
    void addPage(Page* page, Rail& rail);
    void addModelViews(std::initializer_list<Page*> views, Rail& rail);
    void refresh(bool galleryOpen);

    Document& document_;
    QStackedWidget* stack_;
    QTabWidget* modelViews_;
    Gallery* gallery_;
    std::vector<Page*> pages_;
    std::map<QWidget*, QAbstractButton*> buttons_; ///< For each widget of the stack.
    Page* current_ = nullptr;
};

} // namespace episiam
