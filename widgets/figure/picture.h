#pragma once

#include "core/base/result.h"
#include "widgets/figure/look.h"

#include <QImage>

#include <functional>
#include <memory>
#include <vector>

namespace episiam {

/// Anything that can be drawn to a file: a figure or a diagram.
struct Picture {
    QString description; ///< Its words, for those who cannot see it.
    std::function<void(QPainter&, QRectF, const Look&)> paint;
    std::shared_ptr<const Figure> figure = {}; ///< What it draws, if that is one figure.

    static Picture of(Figure figure);
    /// In a grid, lettered A, B and so on if there are several. Figures share their credit and their legend.
    static Picture panels(std::vector<Picture> pictures, int columns);
};

struct PageSetup {
    double widthMm = 170;
    double heightMm = 105;
    int dotsPerInch = 300;
    double fontPoints = 9;
    QString fontFamily;
    bool greyscale = false;
    std::optional<Era> era; ///< Otherwise that of the language.

    [[nodiscard]] std::optional<Message> validate() const;
};

/// As a part of a larger page, scaled to the width of its place.
void paintWithin(QPainter& painter, const QRectF& place, const Picture& picture, const PageSetup& setup);

QImage toImage(const Picture& picture, const PageSetup& setup);
/// Text is outlined, because SVG only names fonts, and a viewer may lack them or shape Thai wrongly.
QByteArray toSvg(const Picture& picture, const PageSetup& setup);
QByteArray toPdf(const Picture& picture, const PageSetup& setup);

/// The content of a file that ends in "png", "svg" or "pdf".
Result<QByteArray> toPictureFile(const Picture& picture, const PageSetup& setup, const QString& suffix);
/// Writes PNG, SVG or PDF, as the path ends.
[[nodiscard]] std::optional<Message> savePicture(const Picture& picture, const PageSetup& setup,
                                                 const QString& path);

} // namespace episiam
