#pragma once

class QMenu;

namespace episiam {

/// Sets the style, font, language and theme as the user left them. Call it once, before making a window.
void restoreAppearance();

void toggleLanguage();

/// The choices of language and theme.
void addAppearanceActions(QMenu& menu);

} // namespace episiam
