#pragma once

#include "widgets/workbench/document/document.h"

#include <QPlainTextEdit>

namespace episiam {

/// The model's text, highlighted, with each error marked and explained on its own line. Undo is the
/// document's, so typing and dragging share one history.
class ModelEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit ModelEditor(Document& document);

    void goTo(Span place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    class Gutter;
    class Highlighter;

    [[nodiscard]] QString content() const;
    [[nodiscard]] QTextCursor cursorOver(Span place) const;
    void takeFromDocument();
    void giveToDocument();
    void layOutGutter();

    Document& document_;
    Gutter* gutter_;
    Highlighter* highlighter_;
    bool syncing_ = false;
};

} // namespace episiam
