#include "widgets/workbench/window/rail.h"

#include "widgets/workbench/controls/retranslate.h"
#include "widgets/workbench/window/rail_icons.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QEvent>
#include <QPainter>

namespace episiam {
namespace {

class RailButton : public QAbstractButton {
public:
    explicit RailButton(QString icon) : icon_(std::move(icon)) {
        setCheckable(true);
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    }

    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint() + QSize(0, 2 * padding); }

    [[nodiscard]] QSize minimumSizeHint() const override {
        const QFontMetrics small(smallFont());
        return {std::max(small.horizontalAdvance(text()), 3 * iconSide()) + 2 * padding,
                iconSide() + small.height() + padding};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr int chosenOpacity = 50;
        constexpr int hoveredOpacity = 22;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        QColor ground = palette().color(QPalette::Link);
        ground.setAlpha(isChecked() ? chosenOpacity : hoveredOpacity);
        painter.setPen(hasFocus() ? QPen(palette().color(QPalette::Link)) : QPen(Qt::NoPen));
        painter.setBrush(isChecked() || underMouse() ? QBrush(ground) : QBrush());
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), padding, padding);

        painter.setPen(palette().color(isChecked() ? QPalette::Link : QPalette::WindowText));
        painter.setFont(smallFont());
        const int top = (height() - iconSide() - painter.fontMetrics().height()) / 2 + 1;
        paintRailIcon(painter, QRectF((width() - iconSide()) / 2.0, top, iconSide(), iconSide()), icon_);
        painter.drawText(rect().adjusted(0, top + iconSide(), 0, 0), Qt::AlignHCenter | Qt::AlignTop, text());
    }

private:
    static constexpr int padding = 5;

    [[nodiscard]] int iconSide() const { return QFontInfo(font()).pixelSize() * 3 / 2; }
    [[nodiscard]] QFont smallFont() const {
        QFont small = font();
        small.setPointSizeF(0.9 * small.pointSizeF());
        return small;
    }

    QString icon_;
};

} // namespace

Rail::Rail() {
    auto* sheet = new QWidget;
    column_ = new QVBoxLayout(sheet);
    column_->setContentsMargins(3, 3, 3, 3);
    column_->setSpacing(1);
    setWidget(sheet);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setBackgroundRole(QPalette::Base);
    sheet->setBackgroundRole(QPalette::Base);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    identify(this, "rail", Tr::later("Workspaces"));
}

QAbstractButton* Rail::add(const QString& name, std::function<QString()> title) {
    auto* button = new RailButton(name);
    button->setObjectName("rail " + name);
    whenLanguageChanges(button, [button, words = std::move(title)] { button->setText(words()); });
    column_->addWidget(button);
    return button;
}

void Rail::addGap() { column_->addStretch(1); }

QSize Rail::sizeHint() const { return widget()->sizeHint(); }

bool Rail::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest)
        updateGeometry();
    return QScrollArea::viewportEvent(event);
}

} // namespace episiam
