#pragma once

#include "core/report/figure.h"
#include "core/text/display.h"

#include <QColor>
#include <QFont>
#include <QPainter>
#include <QPalette>

namespace episiam {

/// A Thai font and a Latin one together. The usual Thai fonts lack Greek and subscripts, so one cannot serve.
QFont bilingualFont(const QString& family = {});

/// How figures and diagrams are drawn, on screen or on paper.
struct Look {
    QFont font = bilingualFont();
    QColor text = Qt::black;
    QColor grid = QColor(0xE2, 0xE2, 0xE2);
    QColor background = Qt::white;
    double unit = 1; ///< The width of a thin line, in the painter's coordinates.
    bool greyscale = false;
    bool outlineText = false; ///< Letters as shapes, for a file that cannot embed its fonts.
    Era era = currentEra();
    /// In greyscale, the inks in the order of their dashes, where panels must agree. Otherwise a figure's
    /// own.
    std::vector<Ink> dashOrder;

    static Look onScreen(const QFont& font, const QPalette& palette);

    [[nodiscard]] QColor color(Ink ink, double opacity = 1) const;
    [[nodiscard]] double textWidth(const QString& words) const;
    [[nodiscard]] double lineHeight() const;
    [[nodiscard]] Look withFontScaled(double factor, bool bold = false) const;
    /// Cut short with an ellipsis, if they are wider.
    [[nodiscard]] QString elided(const QString& words, double width) const;
    /// Whether a figure of this width should give its ticks in thousands or millions.
    [[nodiscard]] bool isNarrow(double width) const { return width < 26 * lineHeight(); }

    /// One line of plain text, placed so that the given side of it touches `anchor`.
    void write(QPainter& painter, QPointF anchor, Qt::Alignment side, const QString& words,
               const QColor& ink = {}) const;
    /// The same in smaller type if it is wider than `width`, and cut short only if that is not enough.
    void writeWithin(QPainter& painter, QPointF anchor, Qt::Alignment side, const QString& words,
                     double width) const;
};

} // namespace episiam
