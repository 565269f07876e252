#include "widgets/workbench/controls/retranslate.h"

#include "widgets/workbench/controls/fields.h"

#include <QAction>
#include <QLabel>
#include <QMenu>
#include <QPointer>
#include <QPushButton>

namespace episiam {
namespace {

/// The one listener on the application. Thousands of event filters would slow every event.
class LanguageRelay : public QObject {
public:
    static LanguageRelay& instance() {
        static QPointer<LanguageRelay> relay;
        if (relay.isNull())
            relay = new LanguageRelay;
        return *relay;
    }

    QAction changed;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::LanguageChange && watched == parent())
            changed.trigger();
        return false;
    }

private:
    LanguageRelay() : QObject(QCoreApplication::instance()) { parent()->installEventFilter(this); }
};

} // namespace

void whenLanguageChanges(QObject* owner, std::function<void()> update) {
    update();
    QObject::connect(&LanguageRelay::instance().changed, &QAction::triggered, owner, std::move(update));
}

QLabel* plainLabel(const QString& text, bool wraps) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(wraps);
    return label;
}

QLabel* makeLabel(Phrase text, bool wraps) {
    QLabel* label = plainLabel({}, wraps);
    whenLanguageChanges(label, [=] { label->setText(text()); });
    return label;
}

QPushButton* makeButton(const char* name, Phrase text, std::function<void()> pressed) {
    auto* button = new QPushButton;
    button->setObjectName(name);
    button->setAutoDefault(false);
    whenLanguageChanges(button, [=] { button->setText(text()); });
    if (pressed)
        QObject::connect(button, &QPushButton::clicked, button, std::move(pressed));
    return button;
}

QAction* makeAction(QWidget* owner, const char* name, Phrase text, std::function<void()> triggered,
                    const QString& shortcut) {
    auto* action = new QAction(owner);
    action->setObjectName(name);
    action->setShortcuts(QKeySequence::listFromString(shortcut));
    whenLanguageChanges(action, [=] { action->setText(text()); });
    QObject::connect(action, &QAction::triggered, owner, [triggered = std::move(triggered)] {
        ValueBox::commitTyped();
        triggered();
    });
    return action;
}

QMenu* makeMenu(QWidget* owner, Phrase title) {
    auto* menu = new QMenu(owner);
    whenLanguageChanges(menu, [=] { menu->setTitle(title()); });
    return menu;
}

void identify(QWidget* widget, const char* name, Phrase accessibleName) {
    widget->setObjectName(name);
    whenLanguageChanges(widget, [=] { widget->setAccessibleName(accessibleName()); });
}

QString asToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString asMenuText(QString text) { return text.replace('&', "&&"); }

} // namespace episiam
