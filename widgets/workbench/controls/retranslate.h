#pragma once

#include "core/text/language.h"

#include <functional>

class QAction;
class QLabel;
class QMenu;
class QPushButton;
class QWidget;

// Widgets whose words follow the language.

namespace episiam {

/// Calls `update` now, and after every change of language for as long as `owner` lives.
void whenLanguageChanges(QObject* owner, std::function<void()> update);

/// A label that shows its text as it is, never as HTML.
QLabel* plainLabel(const QString& text = {}, bool wraps = false);
QLabel* makeLabel(Phrase text, bool wraps = false);
QPushButton* makeButton(const char* name, Phrase text, std::function<void()> pressed);
QAction* makeAction(QWidget* owner, const char* name, Phrase text, std::function<void()> triggered,
                    const QString& shortcut = {});
QMenu* makeMenu(QWidget* owner, Phrase title);

/// Gives a control its name for tests, and its name for screen readers.
void identify(QWidget* widget, const char* name, Phrase accessibleName);

/// Users' text, made safe for a tool tip or a menu.
QString asToolTip(const QString& text);
QString asMenuText(QString text);

} // namespace episiam
