#include "widgets/workbench/window/appearance.h"

#include "widgets/figure/look.h"
#include "widgets/workbench/controls/retranslate.h"

#include <QApplication>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QTableView>

namespace episiam {
namespace {

/// Fusion, with more air around words, and with check boxes that show on a dark ground.
class RoomyStyle : public QProxyStyle {
public:
    RoomyStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || option->palette.color(QPalette::Base).lightness() > 128)
            return;
        painter->save();
        painter->setPen(option->palette.color(QPalette::PlaceholderText));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        painter->restore();
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        const bool cellMargin =
            metric == PM_FocusFrameHMargin && qobject_cast<const QTableView*>(widget) != nullptr;
        return cellMargin ? 4 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override {
        return QProxyStyle::sizeFromContents(type, option, type == CT_PushButton ? size + QSize(12, 0) : size,
                                             widget);
    }
};

void applyTheme(bool dark) {
    QPalette palette(dark ? QColor(0x3A, 0x3D, 0x42) : QColor(0xF0, 0xF1, 0xF3),
                     dark ? QColor(0x2E, 0x31, 0x35) : QColor(0xF0, 0xF1, 0xF3));
    const QColor text = dark ? QColor(0xEA, 0xEA, 0xEA) : QColor(0x1A, 0x1A, 0x1A);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x90, 0x90, 0x90));
    }
    palette.setColor(QPalette::PlaceholderText, dark ? QColor(0xA0, 0xA0, 0xA0) : QColor(0x70, 0x70, 0x70));
    palette.setColor(QPalette::Base, dark ? QColor(0x1F, 0x21, 0x24) : Qt::white);
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x28, 0x2B, 0x2F) : QColor(0xF6, 0xF7, 0xF9));
    palette.setColor(QPalette::Highlight, QColor::fromRgb(paletteInk(0)));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor::fromRgb(paletteInk(dark ? 5 : 0)));
    QApplication::setPalette(palette);
}

bool isDark() { return QApplication::palette().color(QPalette::Window).lightness() < 128; }

} // namespace

void restoreAppearance() {
    QApplication::setOrganizationName("EpiSiam");
    QApplication::setApplicationName("EpiSiam");
    const QSettings settings;
    const bool dark = settings.value("dark", isDark()).toBool();
    QApplication::setStyle(new RoomyStyle);
    applyTheme(dark);
    QFont font = bilingualFont();
    font.setPointSizeF(std::max(9.5, QApplication::font().pointSizeF()));
    QApplication::setFont(font);
    setLanguage(settings.value("thai", systemLanguage() == Language::Thai).toBool() ? Language::Thai
                                                                                    : Language::English);
}

void toggleLanguage() {
    const bool thai = currentLanguage() == Language::English;
    QSettings().setValue("thai", thai);
    setLanguage(thai ? Language::Thai : Language::English);
}

void addAppearanceActions(QMenu& menu) {
    QAction* dark = makeAction(&menu, "dark", Tr::later("&Dark theme"), [] {
        QSettings().setValue("dark", !isDark());
        applyTheme(!isDark());
    });
    dark->setCheckable(true);
    dark->setChecked(isDark());
    menu.addAction(dark);
    menu.addAction(makeAction(&menu, "toggleLanguage", Tr::later("ภาษาไทย"), toggleLanguage, "Ctrl+L"));
}

} // namespace episiam
