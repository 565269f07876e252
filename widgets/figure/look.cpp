#include "widgets/figure/look.h"

#include <QFontMetricsF>
#include <QPainterPath>

namespace episiam {

QFont bilingualFont(const QString& family) {
    QFont font;
    // The Thai font must come first. Behind another, Qt 6.4 passes it over for the system's fallback, and
    // Debian 12's Noto Looped Thai draws tone marks on top of the vowels.
    font.setFamilies({family.contains("Serif") ? "Noto Serif Thai" : "Noto Sans Thai",
                      family.isEmpty() ? "Noto Sans" : family, "Noto Sans", "Noto Sans Math", "Leelawadee UI",
                      "Thonburi"});
    return font;
}

Look Look::onScreen(const QFont& font, const QPalette& palette) {
    Look look;
    look.font = font;
    look.text = palette.color(QPalette::Active, QPalette::Text);
    look.background = palette.color(QPalette::Active, QPalette::Base);
    look.grid = look.color(plainInk, 0.11);
    // Lines thicken with the type, as a projector needs.
    look.unit = std::max(1.0, look.lineHeight() / 21);
    return look;
}

QColor Look::color(Ink ink, double opacity) const {
    QColor result = ink == plainInk ? text : QColor::fromRgb(ink);
    if (greyscale) {
        const int level = qGray(result.rgb()) * 2 / 3;
        result = QColor(level, level, level);
    } else if (background.lightness() < 128 && ink != plainInk) {
        result = result.lighter(125);
    }
    result.setAlphaF(static_cast<float>(opacity));
    return result;
}

double Look::textWidth(const QString& words) const { return QFontMetricsF(font).horizontalAdvance(words); }

double Look::lineHeight() const { return QFontMetricsF(font).height(); }

Look Look::withFontScaled(double factor, bool bold) const {
    Look scaled = *this;
    if (font.pixelSize() > 0)
        scaled.font.setPixelSize(std::max(1, qRound(font.pixelSize() * factor)));
    else
        scaled.font.setPointSizeF(font.pointSizeF() * factor);
    scaled.font.setBold(bold);
    return scaled;
}

void Look::write(QPainter& painter, QPointF anchor, Qt::Alignment side, const QString& words,
                 const QColor& ink) const {
    const QFontMetricsF metrics(font);
    if (!side.testFlag(Qt::AlignLeft))
        anchor.rx() -= metrics.horizontalAdvance(words) * (side.testFlag(Qt::AlignRight) ? 1 : 0.5);
    if (side.testFlag(Qt::AlignTop))
        anchor.ry() += metrics.ascent();
    else if (side.testFlag(Qt::AlignBottom))
        anchor.ry() -= metrics.descent();
    else if (!side.testFlag(Qt::AlignBaseline))
        anchor.ry() += metrics.capHeight() / 2;
    const QColor pen = ink.isValid() ? ink : text;
    if (outlineText) {
        QPainterPath letters;
        letters.setFillRule(Qt::WindingFill);
        letters.addText(anchor, font, words);
        painter.fillPath(letters, pen);
    } else {
        painter.setFont(font);
        painter.setPen(pen);
        painter.drawText(anchor, words);
    }
}

} // namespace episiam
