#include "widgets/figure/look.h"

#include <QFontDatabase>
#include <QFontMetricsF>
#include <QPainterPath>

namespace episiam {

QFont bilingualFont(const QString& family) {
    QFont font;
    QStringList families{family.contains("Serif") ? "Noto Serif Thai" : "Noto Sans Thai", "Noto Sans",
                         "Noto Sans Math", "Leelawadee UI", "Thonburi"};
    if (!family.isEmpty()) {
        // A Thai font must come first. Behind another, Qt 6.4 passes it over for the system's fallback, and
        // Debian 12's Noto Looped Thai draws tone marks on top of the vowels.
        families.insert(QFontDatabase::writingSystems(family).contains(QFontDatabase::Thai) ? 0 : 1, family);
        // Qt's cache tells fonts apart by their first family alone. A style that matches none keeps these
        // apart.
        font.setStyleName(family);
    }
    font.setFamilies(families);
    return font;
}

Look Look::onScreen(const QFont& font, const QPalette& palette) {
    Look look;
    look.font = font;
    look.text = palette.color(QPalette::Active, QPalette::Text);
    look.background = palette.color(QPalette::Active, QPalette::Base);
    look.grid = look.color(plainInk, 0.11);
    // Lines thicken with the type, as a projector needs.
    look.unit = std::clamp(std::pow(look.lineHeight() / 20, 2), 1.0, 3.0);
    return look;
}

QColor Look::color(Ink ink, double opacity) const {
    QColor result = ink == plainInk ? text : QColor::fromRgb(ink);
    if (greyscale) {
        const int level = qGray(result.rgb()) * 2 / 3;
        result = QColor(level, level, level);
    } else if (background.lightness() < 128 && ink != plainInk) {
        // Dark inks are mixed with white, until they stand out from a dark ground.
        result = result.lighter(125);
        const float white = std::max(0.0F, (145.0F - static_cast<float>(qGray(result.rgb()))) / 250);
        result.setRgbF(std::lerp(result.redF(), 1.0F, white), std::lerp(result.greenF(), 1.0F, white),
                       std::lerp(result.blueF(), 1.0F, white));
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

QString Look::elided(const QString& words, double width) const {
    return QFontMetricsF(font).elidedText(words, Qt::ElideRight, width);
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

void Look::writeWithin(QPainter& painter, QPointF anchor, Qt::Alignment side, const QString& words,
                       double width) const {
    constexpr double smallest = 0.7;
    const double share = 0.97 * width / std::max(textWidth(words), 1.0);
    const Look fitted = share < 1 ? withFontScaled(std::max(share, smallest), font.bold()) : *this;
    fitted.write(painter, anchor, side, fitted.elided(words, width));
}

} // namespace episiam
