#include "widgets/workbench/editor/model_editor.h"

#include "core/expr/lexer.h"
#include "core/model/edit.h"
#include "core/model/parser.h"
#include "widgets/figure/look.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSyntaxHighlighter>
#include <QTextBlock>

namespace episiam {

class ModelEditor::Highlighter : public QSyntaxHighlighter {
public:
    explicit Highlighter(ModelEditor* editor) : QSyntaxHighlighter(editor->document()), editor_(editor) {}

protected:
    void highlightBlock(const QString& text) override {
        const Look look = Look::onScreen(editor_->font(), editor_->palette());
        const std::string line = text.toStdString();
        const std::vector<Token> tokens = tokenize(line);
        qsizetype position = 0;
        std::size_t offset = 0;
        for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
            const Span span = tokens[i].span;
            position += qs(sourceOf(line, {.begin = offset, .end = span.begin})).size();
            offset = span.begin;
            if (const QColor color = colorOf(tokens, i, look); color.isValid())
                setFormat(static_cast<int>(position), static_cast<int>(qs(sourceOf(line, span)).size()),
                          color);
        }
    }

private:
    static QColor colorOf(const std::vector<Token>& tokens, std::size_t i, const Look& look) {
        const Token& token = tokens[i];
        switch (token.kind) {
        case Token::Kind::Comment: return look.color(plainInk, 0.55);
        case Token::Kind::Number:
        case Token::Kind::Date: return look.color(0xB34700);
        case Token::Kind::Text:
        case Token::Kind::OpenText: return look.color(0x00805C);
        case Token::Kind::Name: break;
        default: return {};
        }
        const bool afterValue = i == 0 || tokens[i - 1].kind != Token::Kind::Symbol ||
                                tokens[i - 1].text == "]" || tokens[i - 1].text == ")";
        if ((i == 0 && std::ranges::count(statementWords(), token.text) > 0) ||
            (i != 1 && afterValue && std::ranges::count(attributeWords(), token.text) > 0))
            return look.color(paletteInk(0));
        return tokens[i + 1].text == "(" && functionNamed(token.text) ? look.color(paletteInk(7)) : QColor();
    }

    ModelEditor* editor_;
};

class ModelEditor::Gutter : public QWidget {
public:
    explicit Gutter(ModelEditor* editor) : QWidget(editor), editor_(editor) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        for (QTextBlock block = editor_->firstVisibleBlock(); block.isValid(); block = block.next()) {
            const QRectF line = editor_->blockBoundingGeometry(block).translated(editor_->contentOffset());
            if (line.top() > height())
                break;
            painter.drawText(
                QRectF(0, line.top(), width() - 5, line.height() / std::max(1, block.lineCount())),
                Qt::AlignRight | Qt::AlignVCenter, QString::number(block.blockNumber() + 1));
        }
    }

private:
    ModelEditor* editor_;
};

ModelEditor::ModelEditor(Document& document)
    : document_(document), gutter_(new Gutter(this)), highlighter_(new Highlighter(this)) {
    identify(this, "modelText", Tr::later("Model text"));
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setAcceptDrops(false);
    connect(this, &QPlainTextEdit::textChanged, this, &ModelEditor::giveToDocument);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &ModelEditor::layOutGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.model && isVisible())
            takeFromDocument();
    });
}

/// toPlainText() would turn no-break spaces into plain ones.
QString ModelEditor::content() const {
    return document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, '\n')
        .replace(QChar::LineSeparator, '\n');
}

QTextCursor ModelEditor::cursorOver(Span place) const {
    const std::string_view text = document_.project().modelText;
    const auto position = [&](std::size_t offset) {
        return std::min(static_cast<int>(qs(text.substr(0, offset)).size()),
                        document()->characterCount() - 1);
    };
    QTextCursor cursor(document());
    cursor.setPosition(position(place.begin));
    cursor.setPosition(position(place.end), QTextCursor::KeepAnchor);
    return cursor;
}

void ModelEditor::goTo(Span place) {
    setTextCursor(cursorOver({.begin = place.begin, .end = place.begin}));
    setFocus();
}

/// Replaces only what differs, so the caret and the scroll position stay.
void ModelEditor::takeFromDocument() {
    const QScopedValueRollback guard(syncing_, true);
    const QString wanted = qs(document_.project().modelText);
    if (const QString present = content(); present != wanted) {
        const auto head = std::mismatch(present.begin(), present.end(), wanted.begin(), wanted.end()).first -
                          present.begin();
        const auto tail =
            std::mismatch(present.rbegin(), present.rend() - head, wanted.rbegin(), wanted.rend() - head)
                .first -
            present.rbegin();
        QTextCursor cursor(document());
        cursor.setPosition(static_cast<int>(head));
        cursor.setPosition(static_cast<int>(present.size() - tail), QTextCursor::KeepAnchor);
        if (head + tail == 0)
            setPlainText(wanted);
        else
            cursor.insertText(wanted.mid(head, wanted.size() - tail - head));
    }
    QList<QTextEdit::ExtraSelection> marks;
    for (const Message& error : document_.errors()) {
        if (error.span.line == 0)
            continue;
        QTextEdit::ExtraSelection mark{cursorOver(error.span), {}};
        mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        mark.format.setUnderlineColor(QColor::fromRgb(paletteInk(2)));
        mark.format.setBackground(QColor(213, 94, 0, 45));
        marks << mark;
    }
    setExtraSelections(marks);
    viewport()->update();
}

void ModelEditor::giveToDocument() {
    // Highlighting, too, counts as a change of text, and a hidden editor's text may be out of date.
    if (!syncing_ && isVisible())
        document_.edit(
            Tr::later("typing"), [this](Project& project) { project.modelText = content().toStdString(); },
            "typing " + QString::number(textCursor().blockNumber()));
}

void ModelEditor::layOutGutter() {
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 10))) + 12;
    setViewportMargins(width, 0, 0, 0);
    gutter_->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

bool ModelEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    const bool handled = QPlainTextEdit::event(event);
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange)
        layOutGutter();
    if (event->type() == QEvent::PaletteChange) {
        const QScopedValueRollback guard(syncing_, true);
        highlighter_->rehighlight();
    }
    return handled;
}

void ModelEditor::paintEvent(QPaintEvent* event) {
    QPlainTextEdit::paintEvent(event);
    QPainter painter(viewport());
    const Look look = Look::onScreen(parentWidget()->font(), palette());
    int lastLine = 0;
    for (const Message& error : document_.errors()) {
        const QTextBlock block = document()->findBlockByNumber(error.span.line - 1);
        if (!block.isValid() || std::exchange(lastLine, error.span.line) == error.span.line)
            continue;
        QTextCursor end(block);
        end.movePosition(QTextCursor::EndOfBlock);
        look.write(painter, cursorRect(end).center() + QPointF(look.lineHeight(), 0), Qt::AlignLeft,
                   sentences(error), look.color(paletteInk(2)));
    }
}

void ModelEditor::showEvent(QShowEvent* event) {
    takeFromDocument();
    QPlainTextEdit::showEvent(event);
}

void ModelEditor::contextMenuEvent(QContextMenuEvent* event) {
    const std::unique_ptr<QMenu> menu(createStandardContextMenu());
    for (QAction* action : menu->actions())
        if (action->objectName() == "edit-undo" || action->objectName() == "edit-redo")
            menu->removeAction(action);
    menu->exec(event->globalPos());
}

} // namespace episiam
