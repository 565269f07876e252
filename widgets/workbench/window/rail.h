#pragma once

#include "core/text/language.h"

#include <QScrollArea>

class QAbstractButton;
class QVBoxLayout;

namespace episiam {

/// The narrow column of buttons that picks a workspace. It scrolls on a screen that is too low for it.
class Rail : public QScrollArea {
    Q_OBJECT

public:
    Rail();

    /// A checkable button named "rail NAME", with the icon of that name.
    QAbstractButton* add(const QString& name, std::function<QString()> title);
    /// What is added after this goes to the foot.
    void addGap();

    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool viewportEvent(QEvent* event) override;

private:
    QVBoxLayout* column_;
};

} // namespace episiam
