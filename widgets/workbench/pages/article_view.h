#pragma once

#include "core/report/article.h"

#include <QScrollArea>

#include <functional>

class QBoxLayout;

namespace episiam {

class Document;

/// An article in one readable column, with its comparison folded at the end.
class ArticleView : public QScrollArea {
    Q_OBJECT

public:
    /// Asked again in each language.
    using Source = std::function<Article()>;

    /// The document keeps the edits that are made to figures as they are exported.
    explicit ArticleView(Document& document);
    /// Keeps the reader's place.
    void present(Source source);

signals:
    void openRequested(const episiam::Project& project);

protected:
    void changeEvent(QEvent* event) override;

private:
    void rebuild();
    void addExhibit(QBoxLayout& column, const Article::Exhibit& exhibit);
    void addPanels(QBoxLayout& column, const Article::Exhibit& exhibit);
    void addComparison(QBoxLayout& column, const Table& table);
    QWidget* openButton(const Project& project, const QString& what);
    void exportExhibit(const std::string& id);

    Document& document_;
    Source source_;
    bool unfolded_ = false;
};

} // namespace episiam
