#include "widgets/workbench/editor/typed_field.h"

#include "core/text/language.h"

#include <QKeyEvent>

#include <utility>

namespace episiam {
namespace {

bool movesThroughHistory(const QKeyEvent& key) {
    return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo) ||
           key.keyCombination() == QKeyCombination(Qt::ControlModifier, Qt::Key_Y);
}

} // namespace

TypedField::TypedField(Accept accept) : accept_(std::move(accept)) {
    connect(this, &QLineEdit::editingFinished, this, &TypedField::commit);
}

void TypedField::follow(const std::string& stored) {
    if (std::exchange(stored_, qs(stored)) != stored_)
        revert();
}

void TypedField::revert() {
    if (text() != stored_) {
        setText(stored_);
        setCursorPosition(0);
    }
    setModified(false);
    setFault(std::nullopt);
}

void TypedField::commit() {
    if (!isModified())
        return;
    // Accepting may hide this box, and the loss of its focus must not enter the text again.
    setModified(false);
    if (std::optional<Message> error = accept_(typed())) {
        setModified(true);
        setFault(std::move(error));
    } else {
        revert();
    }
}

void TypedField::setFault(std::optional<Message> fault) {
    if (!fault && !fault_)
        return;
    fault_ = std::move(fault);
    setAccessibleDescription(fault_ ? sentences(*fault_) : QString());
    setStyleSheet(fault_ ? "QLineEdit { border: 2px solid #D55E00; }" : "");
    emit faultChanged();
}

bool TypedField::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return QLineEdit::event(event);
    const auto& key = *static_cast<QKeyEvent*>(event);
    // Once the text has been entered, undoing it is the document's work.
    if (!isModified() && movesThroughHistory(key)) {
        event->ignore();
        return false;
    }
    const bool handled = QLineEdit::event(event);
    // A shortcut such as Ctrl+S does not take the focus away, but should see what has been typed.
    const bool isCommand = key.modifiers().testFlag(Qt::ControlModifier) && key.key() < Qt::Key_Escape;
    if (isCommand && !event->isAccepted())
        commit();
    return handled;
}

void TypedField::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && isModified())
        revert();
    else if (isModified() || !movesThroughHistory(*event))
        QLineEdit::keyPressEvent(event);
}

} // namespace episiam
